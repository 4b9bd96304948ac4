"""Loading rule packs: folders of YAML, checked as they load."""

from __future__ import annotations

import math
import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker.core import resources
from checker.core.errors import BadValue, InputError, Location, Problem, quoted, suggest
from checker.core.files import InputFile, reason
from checker.core.flags import parse_flag
from checker.core.units import find_unit
from checker.core.validation import shape_problems
from checker.core.yaml_reader import Map, Seq, read_tree
from checker.engine.compiler import compile_expression
from checker.engine.constants import Constant, read_constant
from checker.engine.rules import (
    IS_SET,
    Citation,
    Loan,
    Reader,
    Rule,
    options_of,
    read_rule,
    unknown_collection,
)
from checker.engine.scope import Expression, Scope
from checker.engine.tightening import Change, tighten, title_in_force
from checker.engine.vocabulary import FLAG, NUMBER, ROOT, TEXT, Term, Type, Vocabulary, quantity

WORDS = "vocabulary.yaml"
"""Words for the table reader, which a pack may carry beside its rules."""
MANIFEST = "pack.yaml"
_YES = Constant(True, FLAG)
_PLAIN_TYPES = {"yes/no": FLAG, "text": TEXT, "number": NUMBER}


@dataclass(eq=False)
class Pack:
    id: str
    folder: Path
    shipped: bool
    vocabulary: Vocabulary
    manifest: Map = field(default_factory=Map)
    manifest_file: InputFile | None = None
    files: list[InputFile] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    left_out: list[Rule] = field(default_factory=list)
    fields: dict[str, dict[str, Term]] = field(default_factory=dict)
    applies: Expression | None = None
    scope: dict[str, Expression] = field(default_factory=dict)
    expects: dict[str, Expression] = field(default_factory=dict)
    lenient: dict[str, Expression] = field(default_factory=dict)
    """By schedule: whether a record is one that the manifest's `leniency` covers."""

    is_lender: bool = False
    """It was not chosen, and holds only the rules that chosen packs borrow."""

    @property
    def is_optional(self) -> bool:
        """Whether it runs only when it is named."""
        return self.shipped and parse_flag(self.manifest.get("optional", "no"))

    @property
    def source(self) -> str:
        """The name that citations give."""
        return self.manifest.get("source") or self.manifest.get("title") or self.id

    def describe(self) -> dict[str, Any]:
        words = {
            k: " ".join(self.manifest.get(k, "").split()) for k in ("title", "edition", "status")
        }
        return {"id": self.id, "source": self.source, **words, "shipped": self.shipped}

    def new_scope(self, collection: str) -> Scope:
        collections = self.vocabulary.collections
        if collection not in collections and collection != ROOT:
            raise unknown_collection(collection, collections)
        return Scope(self.vocabulary, collections.get(collection, ROOT), self.fields, pack=self.id)

    def read(self, raw: Map, file: InputFile, overrides: dict[str, Constant] | None = None) -> Rule:
        return read_rule(raw, file, self.id, self.source, self.new_scope, overrides or {})

    def build(
        self, raw: Map, file: InputFile, overrides: dict[str, Constant] | None = None
    ) -> Rule:
        """A rule that is compiled at once, so that its faults are found. Raises InputError."""
        rule = self.read(raw, file, overrides)
        _ = rule.bodies
        return rule


@dataclass(eq=False)
class RuleBook:
    """The packs of one run, with what was left out and what was changed."""

    packs: list[Pack]
    skipped: list[str] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    unchosen: list[str] = field(default_factory=list)
    """The optional packs, if none of them was chosen."""

    @property
    def chosen(self) -> list[Pack]:
        return [pack for pack in self.packs if not pack.is_lender]

    def answerable_for(self, rule: Rule) -> list[Pack]:
        """Its own pack, or those that borrow it."""
        sources = {loan.citation.source for loan in rule.loans}
        return [p for p in self.chosen if p.id == rule.pack or p.source in sources]

    @property
    def rules(self) -> dict[str, Rule]:
        return {rule.id: rule for pack in self.packs for rule in pack.rules}

    def only(self, ids: Collection[str]) -> RuleBook:
        packs = [replace(p, rules=[rule for rule in p.rules if rule.id in ids]) for p in self.packs]
        return replace(self, packs=packs)

    def pack_of(self, rule: Rule) -> Pack:
        return next(pack for pack in self.packs if pack.id == rule.pack)


def load_rule_book(
    vocabulary: Vocabulary,
    folders: Sequence[Path] = (),
    skip: Sequence[str] = (),
    criteria: Sequence[str] = (),
    every: bool = False,
) -> RuleBook:
    """The chosen shipped packs and the user's. Raises InputError with every fault in them.

    With `every`, the packs that were not chosen are there too, to be listed and not run.
    """
    problems: list[Problem] = []
    shipped = _shipped(vocabulary)
    _vet_criteria(criteria, shipped)
    chosen = [p for p in shipped if (p.id in criteria if criteria else not p.is_optional)]
    packs = [_load(pack, problems) for pack in chosen]
    for folder in folders:
        name = Path(os.path.abspath(folder)).name
        if any(pack.id == name for pack in (*packs, *(p for p in shipped if not p.is_optional))):
            message = f"There is already a pack named {quoted(name)}."
            problems.append(Problem(message, Location(str(folder)), "Rename the folder."))
        else:
            packs.append(_load(Pack(name, folder, False, vocabulary), problems))
    book = RuleBook(list(packs))
    _refuse_repeats(book, problems)
    others = [pack for pack in shipped if all(pack.id != each.id for each in packs)]
    if every or _names_others(book, skip):
        _add_lenders(book, others, problems)
    if not problems:
        for pack in packs:
            _apply_tightening(book, pack, skip, problems)
            _check_exceptions(pack, problems)
        for pack in packs:
            _apply_concurrence(book, pack, skip, problems)
    if problems:
        raise InputError(dict.fromkeys(problems))
    _leave_out(book, skip)
    _settle_lenders(book, every)
    if not any(pack.is_optional for pack in chosen):
        book.unchosen = [pack.id for pack in others if pack.is_optional]
    return book


def _shipped(vocabulary: Vocabulary) -> list[Pack]:
    """Each with its manifest read, and no more."""
    packs = []
    for path in sorted(resources.RULES.glob(f"*/{MANIFEST}")):
        pack = Pack(path.parent.name, path.parent, True, vocabulary)
        pack.manifest_file = InputFile(path, f"rules/{pack.id}/{MANIFEST}")
        pack.manifest = read_tree(pack.manifest_file)
        packs.append(pack)
    return sorted(packs, key=lambda pack: int(pack.manifest.get("order", 0)))


def _vet_criteria(criteria: Sequence[str], shipped: list[Pack]) -> None:
    ids = [pack.id for pack in shipped]
    for name in (name for name in criteria if name not in ids):
        message = f"--criteria: there is no shipped pack {quoted(name)}."
        raise InputError(Problem(message, None, f"The packs are {', '.join(ids)}."))


def _names_others(book: RuleBook, skip: Sequence[str]) -> bool:
    entries = (
        e for p in book.packs for key in ("tighten", "concurs") for e in p.manifest.get(key, ())
    )
    named = {*skip, *(entry["rule"] for entry in entries)}
    return bool(named - book.rules.keys() - {pack.id for pack in book.packs})


def _add_lenders(book: RuleBook, others: list[Pack], problems: list[Problem]) -> None:
    """A user's rule keeps its id, though a pack that was not chosen has one like it."""
    taken = book.rules
    for pack in others:
        _load(pack, problems).is_lender = True
        pack.rules = [rule for rule in pack.rules if rule.id not in taken]
    book.packs = sorted(
        [*book.packs, *others],
        key=lambda pack: int(pack.manifest.get("order", 0)) if pack.shipped else math.inf,
    )


def _settle_lenders(book: RuleBook, every: bool) -> None:
    """A pack that was not chosen runs only what it lends, and its leniency does not go along."""
    for pack in (pack for pack in book.packs if pack.is_lender):
        if every:
            pack.is_lender = False
            continue
        pack.rules, pack.left_out, pack.lenient = [r for r in pack.rules if r.loans], [], {}
        for rule in pack.rules:
            rule.citation = rule.loans[0].citation
    book.packs = [pack for pack in book.packs if pack.rules or not pack.is_lender]
    known = {rule.id for pack in book.packs for rule in (*pack.rules, *pack.left_out)}
    book.changes = [change for change in book.changes if change.rule in known]


def _load(pack: Pack, problems: list[Problem]) -> Pack:
    try:
        paths = sorted(p for p in pack.folder.iterdir() if p.suffix.lower() in (".yaml", ".yml"))
    except OSError as error:
        message = f"This rule folder cannot be read: {reason(error)}."
        problems.append(Problem(message, Location(str(pack.folder)), "Name the pack's folder."))
        return pack
    before = len(problems)
    for path in sorted(paths, key=lambda path: path.stem.lower() != "pack"):
        try:
            if path.name == WORDS:
                pack.files.append(InputFile(path))
            else:
                _load_file(pack, path, problems)
        except InputError as error:
            problems += error.problems
    has_words = any(path.name == WORDS for path in paths)
    has_others = pack.manifest.get("tighten") or pack.manifest.get("concurs")
    if len(problems) == before and not (pack.shipped or pack.rules or has_others or has_words):
        hint = "Rules go in .yaml files directly in the folder."
        problems.append(Problem("This folder holds no rules.", Location(str(pack.folder)), hint))
    return pack


def _load_file(pack: Pack, path: Path, problems: list[Problem]) -> None:
    is_manifest = path.stem.lower() == "pack"
    tree: Any
    if is_manifest and pack.shipped and pack.manifest_file:
        file, tree = pack.manifest_file, pack.manifest
    else:
        file = InputFile(path, f"rules/{pack.id}/{path.name}" if pack.shipped else None)
        tree = read_tree(file)
    pack.files.append(file)
    if tree is None:
        if not is_manifest and not file.text.strip():
            raise file.error("This file of rules is empty.", "Restore its rules, or delete it.")
        return
    if not is_manifest:
        _lower_severities(tree)
    # The tests hold the shipped packs to the schemas, which spares each run that import.
    schema = "pack" if is_manifest else "rule"
    if not pack.shipped and (faults := shape_problems(file, tree, resources.schema(schema))):
        raise InputError(faults)
    if is_manifest:
        pack.manifest, pack.manifest_file = tree, file
        _read_manifest(pack, Reader(file, problems))
        return
    for raw in tree:
        try:
            # The tests compile every shipped rule, so a run compiles only those that it uses.
            pack.rules.append((pack.read if pack.shipped else pack.build)(raw, file))
        except InputError as error:
            problems += error.problems


def _lower_severities(entries: Any) -> None:
    """Of rules and of their cases, whose shape is not yet checked."""
    for entry in entries if isinstance(entries, list) else ():
        if isinstance(entry, dict):
            if isinstance(entry.get("severity"), str):
                entry["severity"] = entry["severity"].lower()
            _lower_severities(entry.get("cases"))


def _read_manifest(pack: Pack, reader: Reader) -> None:
    manifest = pack.manifest
    for collection, declared in manifest.get("fields", {}).items():
        for name, kind in declared.items():
            with reader.at(declared, name):
                type = _field_type(kind)
                schedule = pack.new_scope(collection).schedule
                pack.fields.setdefault(schedule, {})[name] = Term(type, "")
    pack.applies = reader.expression(manifest, "applies", pack.new_scope(ROOT), FLAG)
    for key, conditions in (("scope", pack.scope), ("expects", pack.expects)):
        for collection, text in manifest.get(key, {}).items():
            with reader.at(manifest[key], collection):
                scope = pack.new_scope(collection)
                conditions[collection] = compile_expression(
                    text, scope if key == "scope" else pack.new_scope(ROOT), FLAG
                )
    leniency = manifest.get("leniency", {})
    for schedule in leniency.get("schedules", ()):
        with reader.at(leniency, "when"):
            pack.lenient[schedule] = compile_expression(
                leniency["when"], pack.new_scope(schedule), FLAG
            )


def _field_type(kind: str) -> Type:
    try:
        return _PLAIN_TYPES.get(kind) or quantity(find_unit(kind).name)
    except BadValue as error:
        hint = f"{error.hint} A field is yes/no, text, number, or a unit such as ft."
        raise BadValue(error.message, hint.strip(), kind) from None


def _refuse_repeats(book: RuleBook, problems: list[Problem]) -> None:
    seen: dict[str, Rule] = {}
    for rule in (rule for pack in book.packs for rule in pack.rules):
        first = seen.setdefault(rule.id, rule)
        if first is not rule:
            message = f"The rule id {quoted(rule.id)} is repeated; it is first at {first.location}."
            hint = (
                "Choose another id. To change a shipped rule's values, use 'tighten' in pack.yaml."
            )
            problems.append(rule.file.problem(message, rule.raw.line_of("id"), hint, rule.id))


def _named_rule(book: RuleBook, name: str) -> Rule:
    rules = book.rules
    if name not in rules:
        raise BadValue(f"there is no rule {quoted(name)}.", suggest(name, rules), name)
    return rules[name]


def _check_exceptions(pack: Pack, problems: list[Problem]) -> None:
    """A misspelt exception to leniency would let its rule's errors be lowered."""
    ids = [rule.id for rule in pack.rules]
    for outcome in ("fail", "missing"):
        names = pack.manifest.get("leniency", {}).get(outcome, {}).get("except_rules", Seq())
        for index, name in enumerate(names):
            if name not in ids:
                assert pack.manifest_file
                message = f"leniency: this pack has no rule {quoted(name)}."
                line, hint = names.line_of(index), suggest(name, ids)
                problems.append(pack.manifest_file.problem(message, line, hint, name))


def _apply_tightening(
    book: RuleBook, pack: Pack, skip: Sequence[str], problems: list[Problem]
) -> None:
    for entry in pack.manifest.get("tighten", Seq()):
        assert pack.manifest_file
        reader = Reader(pack.manifest_file, problems, "tighten")
        with reader.at(entry, "rule"):
            rule = _named_rule(book, entry["rule"])
            changes = tighten(rule, entry, pack.source, reader)
            owner, values = book.pack_of(rule), {c.name: c.new for c in changes}
            values |= {f"{name}{IS_SET}": _YES for name in values if name in options_of(rule.raw)}
            try:
                stricter = owner.build(rule.raw, rule.file, rule.constants | values)
            except InputError as error:
                raise BadValue(error.problems[0].message, error.problems[0].hint) from None
            if pack.id not in skip:
                stricter.also = rule.also + [("", change.citation) for change in changes]
                owner.rules[owner.rules.index(rule)] = stricter
                book.changes += changes
                stricter.title = title_in_force(stricter, book.changes)


def _apply_concurrence(
    book: RuleBook, pack: Pack, skip: Sequence[str], problems: list[Problem]
) -> None:
    """Add a pack's citation to another pack's rule that asks the same thing."""
    for entry in pack.manifest.get("concurs", Seq()):
        assert pack.manifest_file
        reader = Reader(pack.manifest_file, problems, "concurs")
        with reader.at(entry, "rule"):
            rule, note = _named_rule(book, entry["rule"]), " ".join(entry.get("note", "").split())
            scope = pack.new_scope(rule.collections[0])
            for name, value in entry.get("values", {}).items():
                scope.define(name, read_constant(value))
            when = reader.expression(entry, "when", scope.tracking(), FLAG)
            use = "borrow" if book.pack_of(rule).is_lender else "cite"
            if pack.id not in skip and entry.get("use", use) == use:
                citation = Citation(pack.source, entry["paragraph"], note, entry.get("amended", ""))
                only = entry.get("only", "")
                if use == "borrow":
                    fails_when = reader.expression(entry, "fails_when", scope, FLAG)
                    text = reader.template(entry, "message", scope) if "message" in entry else None
                    is_firm = not note or parse_flag(entry.get("stricter", "no"))
                    plain = citation._replace(note="")
                    rule.loans.append(Loan(plain, only, when, is_firm, fails_when, note, text))
                else:
                    rule.also.append((only, citation))
                    rule.also_when |= {citation: when} if when else {}


def _leave_out(book: RuleBook, skip: Sequence[str]) -> None:
    known = [*(pack.id for pack in book.packs), *book.rules]
    for name in skip:
        if name not in known:
            hint = suggest(name, known) or "'gascheck rules' lists them."
            raise InputError(
                Problem(f"--skip: there is no pack or rule {quoted(name)}.", None, hint)
            )
    book.skipped = list(dict.fromkeys(skip))
    for pack in book.packs:
        pack.left_out = [rule for rule in pack.rules if pack.id in skip or rule.id in skip]
        pack.rules = [rule for rule in pack.rules if rule not in pack.left_out]

"""The packs of one run: which are chosen, and how they tighten, cite and borrow from each other."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from pathlib import Path

from checker.core import first_release, resources
from checker.core.advice import Advice
from checker.core.errors import BadValue, InputError, Location, Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.flags import parse_flag
from checker.core.yaml_reader import Map, Seq, read_tree
from checker.engine.constants import Constant, read_constant
from checker.engine.packs import MANIFEST, Pack, RuleBook, load_pack
from checker.engine.rules import (
    IS_SET,
    Citation,
    Loan,
    Reader,
    Rule,
    options_of,
)
from checker.engine.tightening import tighten, title_in_force
from checker.engine.vocabulary import FLAG, Vocabulary

_YES = Constant(True, FLAG)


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
    packs = [load_pack(pack, problems) for pack in chosen]
    for folder in folders:
        name = Path(os.path.abspath(folder)).name
        if any(pack.id == name for pack in (*packs, *(p for p in shipped if not p.is_optional))):
            message = f"There is already a pack named {quoted(name)}."
            problems.append(Problem(message, Location(str(folder)), "Rename the folder."))
        else:
            packs.append(load_pack(Pack(name, folder, False, vocabulary), problems))
    book = RuleBook(list(packs))
    own = (rule for pack in chosen for rule in pack.rules)
    _make_way(packs, [rule for rule in own if not first_release.had_rule(rule.id)])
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
    book.is_narrowed = any(not pack.is_optional for pack in others)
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
        lack = f"no shipped pack {quoted(name)}."
        message = Advice(f"There is {lack}", f"--criteria: there is {lack}")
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
    cited = {e["rule"] for p in book.packs if p.shipped for e in p.manifest.get("concurs", ())}
    for pack in others:
        load_pack(pack, problems).is_lender = True
        _make_way(book.packs, [rule for rule in pack.rules if rule.id in cited])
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


def _make_way(packs: list[Pack], rules: list[Rule]) -> None:
    """A user's rule keeps its id. Any of these shipped rules with that id gains its pack's."""
    taken = {rule.id for pack in packs if not pack.shipped for rule in pack.rules}
    shipped, renamed = [pack for pack in packs if pack.shipped], {}
    for rule in rules:
        if rule.id in taken:
            renamed[rule.id] = f"{rule.pack}-{rule.id}"
            rule.id = rule.raw["id"] = renamed[rule.id]
    for pack in shipped if renamed else ():
        for entry in (e for key in ("tighten", "concurs") for e in pack.manifest.get(key, ())):
            entry["rule"] = renamed.get(entry["rule"], entry["rule"])
        for outcome in ("fail", "missing"):
            names = pack.manifest.get("leniency", {}).get(outcome, {}).get("except_rules", [])
            names[:] = [renamed.get(name, name) for name in names]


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


def _entries(pack: Pack, key: str, problems: list[Problem]) -> list[tuple[Map, Reader]]:
    """What a pack's manifest says of other packs' rules, each with what reports its faults."""
    file = pack.manifest_file
    return [(e, Reader(file, problems, key)) for e in pack.manifest.get(key, ())] if file else []


def _apply_tightening(
    book: RuleBook, pack: Pack, skip: Sequence[str], problems: list[Problem]
) -> None:
    for entry, reader in _entries(pack, "tighten", problems):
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
    for entry, reader in _entries(pack, "concurs", problems):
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
            hint = suggest(name, known) or Advice("", "'gascheck rules' lists them.")
            lack = f"no pack or rule {quoted(name)}."
            message = Advice(f"There is {lack}", f"--skip: there is {lack}")
            raise InputError(Problem(message, None, hint))
    book.skipped = list(dict.fromkeys(skip))
    for pack in book.packs:
        pack.left_out = [rule for rule in pack.rules if pack.id in skip or rule.id in skip]
        pack.rules = [rule for rule in pack.rules if rule not in pack.left_out]

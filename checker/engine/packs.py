"""Loading rule packs: folders of YAML, checked as they load."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from checker.core import resources
from checker.core.errors import BadValue, InputError, Location, Problem
from checker.core.files import InputFile, reason
from checker.core.flags import parse_flag
from checker.core.units import find_unit
from checker.core.validation import shape_problems
from checker.core.yaml_reader import Map, read_tree
from checker.engine.compiler import compile_expression
from checker.engine.constants import Constant
from checker.engine.rules import (
    Reader,
    Rule,
    read_rule,
    unknown_collection,
)
from checker.engine.scope import Expression, Scope
from checker.engine.tightening import Change
from checker.engine.vocabulary import FLAG, NUMBER, ROOT, TEXT, Term, Type, Vocabulary, quantity

WORDS = "vocabulary.yaml"
"""Words for the table reader, which a pack may carry beside its rules."""
MANIFEST = "pack.yaml"
_PLAIN_TYPES = {"yes/no": FLAG, "text": TEXT, "number": NUMBER}


@dataclass(eq=False, repr=False)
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
        rule.vet()
        return rule


@dataclass(eq=False, repr=False)
class RuleBook:
    """The packs of one run, with what was left out and what was changed."""

    packs: list[Pack]
    skipped: list[str] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    unchosen: list[str] = field(default_factory=list)
    """The optional packs, if none of them was chosen."""
    is_narrowed: bool = False
    """Whether any of the usual packs was not chosen."""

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


def holds_words(path: Path) -> bool:
    """A list under that name is a file of rules, like any other."""
    return path.name == WORDS and path.is_file() and not _is_list(path)


def _is_list(path: Path) -> bool:
    try:
        return isinstance(read_tree(InputFile(path)), list)
    except InputError:
        return False  # reported when its words are read


def load_pack(pack: Pack, problems: list[Problem]) -> Pack:
    try:
        paths = sorted(p for p in pack.folder.iterdir() if p.suffix.lower() in (".yaml", ".yml"))
    except OSError as error:
        message = f"This rule folder cannot be read: {reason(error)}."
        problems.append(Problem(message, Location(str(pack.folder)), "Name the pack's folder."))
        return pack
    before = len(problems)
    for path in sorted(paths, key=lambda path: path.stem.lower() != "pack"):
        try:
            if holds_words(path):
                pack.files.append(InputFile(path))
            else:
                _load_file(pack, path, problems)
        except InputError as error:
            problems += error.problems
    has_words = any(map(holds_words, paths))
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

"""One rule, from its YAML to checked expressions."""

from __future__ import annotations

import keyword
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from checker.core import first_release
from checker.core.errors import BadValue, InputError, Location, Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.yaml_reader import Map
from checker.engine.compiler import compile_expression
from checker.engine.constants import Constant, read_constant
from checker.engine.functions import FUNCTIONS
from checker.engine.runtime import remembered
from checker.engine.scope import Code, Expression, Scope
from checker.engine.templates import Template
from checker.engine.vocabulary import FLAG, POINT, Type

IS_SET = "_is_set"
SHOWN_KINDS = ("flag", "number", "text")


class Citation(NamedTuple):
    source: str
    paragraph: str
    note: str = ""
    """How this source bears on a finding that cites another first."""
    amended: str = ""

    def __str__(self) -> str:
        """A paragraph that repeats the source's last number, as 192.121 does, stands for it."""
        name, _, number = self.source.rpartition(" ")
        source = name if self.paragraph.startswith(f"{number}.") else self.source
        return f"{source} {self.paragraph}".strip()

    @property
    def paragraphs(self) -> list[str]:
        """Each paragraph that it names. `5i(1), (2)` is one, with two of its items."""
        return re.split(r", (?!\()", self.paragraph)

    def to_dict(self) -> dict[str, str]:
        return {k: v for k, v in self._asdict().items() if v or k in ("source", "paragraph")}


class Loan(NamedTuple):
    """A chosen pack's use of a rule whose own pack was not chosen."""

    citation: Citation
    only: str
    """The paragraph of the rule that it is limited to, if any."""
    when: Expression | None
    is_firm: bool
    """If not, the borrower may ask less, so a failure goes to the reviewer."""
    fails_when: Expression | None
    """Where it is firm all the same."""
    note: str
    message: Template | None
    """What a firm finding says, where the rule's own words are not true of the borrower."""


def options_of(raw: Map) -> list[str]:
    """The values that an office is to set for its project."""
    return list(raw.get("options", ()))


class Wording(NamedTuple):
    message: Template
    fix: Template
    values: dict[str, Expression]
    """The design's values that the requirement and the message name."""


@dataclass(eq=False, repr=False)
class Case:
    """One branch of a rule. The first whose `when` holds decides."""

    when: Expression | None
    require: Expression | None
    outcome: str
    """The outcome if `require` does not hold, or if there is none."""
    severity: str
    citation: Citation
    raw: Map
    compile_wording: Callable[[], Wording]

    @cached_property
    def wording(self) -> Wording:
        """Half of a rule's compiling, which a review seldom needs."""
        return self.compile_wording()

    @property
    def message(self) -> Template:
        return self.wording.message


@dataclass(eq=False, repr=False)
class Body:
    """A rule as it applies to one collection of records."""

    collection: str
    schedule: str
    scope: Expression | None
    when: Expression | None
    cases: list[Case]
    related: Expression | None
    place: Expression | None
    names: Scope

    @property
    def needs(self) -> set[tuple[str, str]]:
        """Every field and fact that it names, in its wording too."""
        _ = [case.wording for case in self.cases]
        return self.names.needs


@dataclass(eq=False, repr=False)
class Rule:
    id: str
    title: str
    pack: str
    citation: Citation
    level: str
    """`error`, `warning`, or `review` for a matter of engineering judgement."""
    reading: str
    constants: dict[str, Constant]
    raw: Map
    file: InputFile
    new_scope: Callable[[str], Scope]
    also: list[tuple[str, Citation]] = field(default_factory=list)
    """Further citations, each with the paragraph of this rule that it is limited to, if any."""
    also_when: dict[Citation, Expression] = field(default_factory=dict)
    """For those that bear on only some records: which."""
    loans: list[Loan] = field(default_factory=list)

    @property
    def collections(self) -> list[str]:
        named = self.raw["for_each"]
        return named if isinstance(named, list) else [named]

    @cached_property
    def bodies(self) -> list[Body]:
        """One for each collection, compiled when first asked for. Raises InputError."""
        return self._compiled(with_wording=False)

    def vet(self) -> None:
        """Compile all of it now. Raises InputError with every fault."""
        self.bodies = self._compiled(with_wording=True)

    def _compiled(self, with_wording: bool) -> list[Body]:
        reader, bodies = Reader(self.file, [], f"rule {self.id}"), []
        for collection in self.collections:
            with reader.at(self.raw, "for_each"):
                bodies += _body(self, collection, self.new_scope(collection), reader)
        _ = [body.needs for body in bodies if with_wording]
        if reader.problems:
            raise InputError(dict.fromkeys(reader.problems))
        return bodies

    @property
    def location(self) -> Location:
        return Location(self.file.name, self.raw.line)

    @property
    def severity(self) -> str:
        return "error" if self.level == "error" else "warning"

    def also_cites(self, citation: Citation) -> tuple[Citation, ...]:
        return tuple(c for only, c in self.also if only in ("", citation.paragraph))


class Reader:
    """Reads the entries of one YAML mapping, putting a line to each fault."""

    def __init__(self, file: InputFile, problems: list[Problem], owner: str = "") -> None:
        self.file, self.problems, self.owner = file, problems, owner

    @contextmanager
    def at(self, node: Any, key: Any) -> Iterator[None]:
        try:
            yield
        except BadValue as error:
            self.refuse(node, key, error)

    def refuse(self, node: Any, key: Any, error: BadValue) -> None:
        line, culprit = node.line_of(key), error.culprit
        if culprit:
            # A folded expression spans lines: point at the one that holds the fault.
            span = range(line, line + str(node[key]).count(" ") // 4 + 2)
            line = next((n for n in span if culprit in self.file.problem("", n).excerpt), line)
        label = f"{self.owner}, {key}" if self.owner else str(key)
        self.problems.append(
            self.file.problem(f"{label}: {error.message}", line, error.hint, culprit)
        )

    def expression(self, node: Map, key: str, scope: Scope, type: Type | None) -> Expression | None:
        if node.get(key) is not None:
            with self.at(node, key):
                return compile_expression(node[key], scope, type)
        return None

    def template(self, node: Map, key: str, scope: Scope) -> Template:
        with self.at(node, key):
            return Template(node.get(key) or "", scope)
        return Template("", scope)


def read_rule(
    raw: Map,
    file: InputFile,
    pack: str,
    source: str,
    new_scope: Callable[[str], Scope],
    overrides: dict[str, Constant],
) -> Rule:
    """A rule whose shape is already known to be right, not yet compiled. Raises InputError."""
    problems: list[Problem] = []
    reader = Reader(file, problems, f"rule {raw['id']}")
    citation = Citation(source, raw["paragraph"], "", raw.get("amended", ""))
    level, reading = raw.get("severity", "error"), " ".join(raw.get("reading", "").split())
    rule = Rule(raw["id"], raw["title"], pack, citation, level, reading, {}, raw, file, new_scope)
    for name, value in raw.get("values", {}).items():
        with reader.at(raw["values"], name):
            rule.constants[name] = overrides.get(name) or read_constant(value)
    for name in options_of(raw):
        if name not in rule.constants:
            reader.refuse(raw, "options", BadValue(f"{quoted(name)} is not one of its values."))
        rule.constants[name + IS_SET] = overrides.get(name + IS_SET) or Constant(False, FLAG)
    if problems:
        raise InputError(dict.fromkeys(problems))
    return rule


def _body(rule: Rule, collection: str, scope: Scope, reader: Reader) -> list[Body]:
    raw = rule.raw
    if collection not in scope.vocabulary.collections:
        raise unknown_collection(collection, scope.vocabulary.collections)
    for name, constant in rule.constants.items():
        with reader.at(*((raw["values"], name) if name in raw["values"] else (raw, "options"))):
            scope.define(_free_name(name, scope), constant)
    for name in raw.get("let", {}):
        with reader.at(raw["let"], name):
            expression = compile_expression(raw["let"][name], scope.tracking())
            source, type, _, field = expression.code
            if field is None:
                source = f"{scope.hold(remembered(expression))}(r, g)"
            scope.names[_free_name(name, scope)] = Code(source, type, None, field)
    if reader.problems:
        return []
    for key in ("require", "outcome"):
        if "cases" in raw and key in raw:
            reader.refuse(raw, key, BadValue(f"with 'cases', each case has its own '{key}'."))
    body = Body(
        collection,
        scope.schedule,
        reader.expression(raw, "scope", scope, FLAG),
        reader.expression(raw, "when", scope, FLAG),
        [_case(rule, node, scope.tracking(), reader) for node in raw.get("cases", [raw])],
        reader.expression(raw, "related", scope, None),
        reader.expression(raw, "place", scope, POINT),
        scope,
    )
    if body.related and (body.related.type.item or body.related.type).kind != "record":
        reader.refuse(raw, "related", BadValue("it must give a record or a list of records."))
    for index, case in enumerate(body.cases[:-1]):
        if "when" not in case.raw:
            error = BadValue("a case without 'when' hides those after it.", "Put it last.")
            reader.refuse(raw["cases"], index, error)
    return [body]


def _free_name(name: str, scope: Scope) -> str:
    if not re.fullmatch("[a-z][a-z0-9_]*", name) or keyword.iskeyword(name):
        raise BadValue(f"{quoted(name)} cannot be a name.", "Use a-z, digits and underscores.")
    is_term = name in scope.terms(scope.schedule)
    if (
        name in scope.names
        or (is_term and not first_release.is_later_term(scope.schedule, name))
        or (name in FUNCTIONS and first_release.had_function(name))
    ):
        raise BadValue(f"{quoted(name)} is already a name here.", "Choose another.", name)
    return name


def _case(rule: Rule, node: Map, scope: Scope, reader: Reader) -> Case:
    def holder(key: str) -> Map:
        return node if key in node else rule.raw

    level = holder("severity").get("severity", "error")
    outcome = node.get("outcome") or ("review" if level == "review" else "fail")
    if "require" not in node and "outcome" not in node and level != "review":
        error = BadValue("nothing is required.", "Add 'require', or an 'outcome'.")
        reader.refuse(node, next(iter(node)), error)
    if "require" in node and outcome == "pass":
        reader.refuse(node, "outcome", BadValue("with 'require', this could never fail."))
    when = None if node is rule.raw else reader.expression(node, "when", scope.tracking(), FLAG)
    require = reader.expression(node, "require", scope, FLAG)

    def wording() -> Wording:
        message = reader.template(holder("message"), "message", scope)
        values = {
            name: Expression(code, scope)
            for name, code in scope.used.items()
            if code.type.kind in SHOWN_KINDS and name != "id"
        }
        return Wording(message, reader.template(holder("fix"), "fix", scope.tracking()), values)

    citation = rule.citation._replace(
        paragraph=holder("paragraph")["paragraph"], amended=holder("amended").get("amended", "")
    )
    severity = "error" if level == "error" else "warning"
    return Case(when, require, outcome, severity, citation, node, wording)


def unknown_collection(name: str, known: dict[str, str]) -> BadValue:
    return BadValue(f"{quoted(name)} is not a schedule.", suggest(name, known), name)

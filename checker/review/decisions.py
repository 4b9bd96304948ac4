"""The reviewer's decisions: reading them, and applying them to findings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from checker.core import resources
from checker.core.errors import InputError, Location, Problem, suggest
from checker.core.files import InputFile
from checker.core.units import UnitSystem
from checker.core.validation import shape_problems
from checker.core.words import listed
from checker.core.yaml_reader import Map, read_tree
from checker.engine.evaluate import Evaluation
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.facts import Element
from checker.review.grounds import Grounds, Written, element_named, entries

EFFECTS = {
    "waived": ("fail", "waived"),
    "accepted": ("review", "pass"),
    "rejected": ("review", "fail"),
}
"""The outcome that each decision is for, and the outcome that it gives."""
_MOST_NAMED = 10


class Decision(NamedTuple):
    rule: str
    element: str
    decision: str
    reason: str
    by: str
    date: str
    values: Written
    related: list[str]
    location: Location

    @property
    def id(self) -> str:
        return f"{self.rule}:{self.element}"

    def record(self) -> dict[str, Any]:
        """What a finding keeps of it."""
        names = ("decision", "reason", "by", "date", "values", "related")
        kept = {name: value for name in names if (value := getattr(self, name))}
        return kept if self.values else kept | {"unconditional": True}


class Ruling(NamedTuple):
    """What came of a decision: `applied`, `lapsed` or `unmatched`, and why."""

    decision: Decision
    status: str
    why: str = ""
    finding: Finding | None = None

    def notice(self) -> Problem:
        fate = "has lapsed" if self.status == "lapsed" else "matches nothing"
        return Problem(
            f"The decision on {self.decision.id} {fate}.", self.decision.location, self.why
        )

    def to_dict(self) -> dict[str, Any]:
        subject = {"rule": self.decision.rule, "element": self.decision.element}
        return subject | self.decision.record() | {"status": self.status, "why": self.why}


@dataclass(eq=False, repr=False)
class Decisions:
    file: InputFile
    project: dict[str, str]
    entries: list[Decision]


def load_decisions(path: Path) -> Decisions:
    file = InputFile(path)
    if _is_spreadsheet(file):
        return _from_sheets(file)
    tree = read_tree(file)
    given = tree.get("decisions") if isinstance(tree, Map) else None
    for raw in given if isinstance(given, list) else ():
        if isinstance(raw, Map) and isinstance(raw.get("decision"), str):
            raw["decision"] = raw["decision"].lower().rstrip(". ")
    if problems := shape_problems(file, tree, resources.schema("decisions")):
        raise InputError(problems)
    by_id: dict[str, Decision] = {}
    for raw in (raw for raw in tree["decisions"] or () if raw["decision"]):
        texts = (" ".join((raw.get(name) or "").split()) for name in Decision._fields[2:6])
        decision, reason, by, date = texts
        grounds = raw.get("values") or {}, raw.get("related") or []
        place = Location(file.name, raw.line)
        entry = Decision(raw["rule"], raw["element"], decision, reason, by, date, *grounds, place)
        problems += _incomplete(file, raw, entry)
        if by_id.setdefault(entry.id, entry) is not entry:
            message = f"{entry.id} is decided twice; first at {by_id[entry.id].location}."
            problems.append(file.problem(message, raw.line, "Keep one of them."))
    if problems:
        raise InputError(problems)
    project = tree.get("project") or {}
    return Decisions(
        file, {"name": project} if isinstance(project, str) else project, [*by_id.values()]
    )


def _is_spreadsheet(file: InputFile) -> bool:
    """By its contents, since YAML has been written under any name."""
    if file.data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return True
    return file.path.suffix.lower() == ".csv" and not re.search(r"(?m)^decisions:", file.text)


def _from_sheets(file: InputFile) -> Decisions:
    from checker.review.decision_sheets import read_sheets

    project, rows = read_sheets(file)
    by_id: dict[str, Decision] = {}
    for raw, place in rows:
        texts = (raw[name] for name in Decision._fields[:6])
        rule, element, decision, reason, by, date = texts
        grounds = raw.get("values", {}), raw.get("related", [])
        entry = Decision(rule, element, decision, reason, by, date, *grounds, place)
        if by_id.setdefault(entry.id, entry) is not entry:
            message = f"{entry.id} is decided twice; first at {by_id[entry.id].location}."
            raise InputError(Problem(message, place, "Keep one of them."))
    return Decisions(file, project, [*by_id.values()])


def _incomplete(file: InputFile, raw: Map, entry: Decision) -> list[Problem]:
    hint = "Every decision records its reason and who made it."
    return [
        file.problem(f"The decision on {entry.id} needs '{name}'.", raw.line_of(name), hint)
        for name in ("reason", "by")
        if not getattr(entry, name)
    ]


def apply_decisions(
    decisions: Decisions, result: Evaluation, book: RuleBook, units: UnitSystem
) -> list[Ruling]:
    by_id = {finding.id: finding for finding in result.findings if finding.outcome != "pass"}
    return [_apply(entry, by_id.get(entry.id), result, book, units) for entry in decisions.entries]


def _apply(
    entry: Decision, finding: Finding | None, result: Evaluation, book: RuleBook, units: UnitSystem
) -> Ruling:
    before, after = EFFECTS[entry.decision]
    if entry.rule not in result.counts:
        why = f"No rule {entry.rule} was run. {suggest(entry.rule, result.counts, 0)}"
        return Ruling(entry, "unmatched", why.strip())
    if finding is None:
        return Ruling(entry, "unmatched", "There is no such finding.")
    if entry.decision == "accepted" and finding.outcome == "fail":
        why = f"It now fails, and 'accepted' is only for review items: {finding.message}"
        return Ruling(entry, "lapsed", why, finding)
    if finding.outcome != before:
        why = f"Its outcome is {finding.outcome}, and '{entry.decision}' is only for {before}."
        return Ruling(entry, "unmatched", why, finding)
    if changes := list(filter(None, _changes(entry, finding, book, units))):
        if len(changes) > _MOST_NAMED + 1:
            changes[_MOST_NAMED:] = [f"{len(changes) - _MOST_NAMED:,} more values differ"]
        return Ruling(entry, "lapsed", f"{'; '.join(changes)}.", finding)
    finding.outcome, finding.decision = after, entry.record()
    if after == "fail":
        finding.severity, finding.lowered = "error", ""
    counts = result.counts[entry.rule]
    counts[before] -= 1
    counts[after] += 1
    return Ruling(entry, "applied", "", finding)


def _changes(entry: Decision, finding: Finding, book: RuleBook, units: UnitSystem) -> Iterator[str]:
    """How a finding differs from the one that was decided.

    A decision covers each of its related elements, so it holds for the rest when one goes.
    """
    if entry.values and isinstance(subject := finding.subject, Element):
        grounds = Grounds(book, finding.rule, subject, finding)
        left = set(entry.related) - {other.id for other in finding.related}
        for ground, was in entries(entry.values):
            is_gone = ground.owner and element_named(subject.model, ground.owner) is None
            if is_gone and ground.owner.partition(" ")[2] in left:
                continue
            changed = grounds.change(ground, was, units)
            rest = ", ".join(id for id in was.split(", ") if id not in left)
            if changed is None:
                yield f"The finding has no value named {ground}"
            elif changed and (rest == was or grounds.change(ground, rest, units)):
                yield changed
    seen = set(entry.related)
    if seen and (unseen := [other.id for other in finding.related if other.id not in seen]):
        yield f"It now involves {listed(unseen, _MOST_NAMED)} too"

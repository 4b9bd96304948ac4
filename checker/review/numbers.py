"""The number of each comment and question, which it keeps for as long as its review lasts."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from itertools import count, groupby
from typing import Any

from checker.core.words import listed
from checker.engine.findings import Finding
from checker.engine.rules import Rule
from checker.review.order import by_kind

_MOST_RUNS = 12


@dataclass(eq=False, repr=False)
class Register:
    """Every number given so far, by id. One that has dropped out is never given again."""

    comments: dict[str, int] = field(default_factory=dict)
    questions: dict[str, int] = field(default_factory=dict)

    def adopt(self, other: Register) -> None:
        """Take its numbers too, where neither the id nor the number is taken."""
        for ours, theirs in ((self.comments, other.comments), (self.questions, other.questions)):
            taken = set(ours.values())
            for id, number in theirs.items():
                if id not in ours and number not in taken:
                    ours[id] = number
                    taken.add(number)

    def enter(self, findings: Iterable[Finding], shared: Collection[Rule] = ()) -> None:
        """Number the failures and review items. Done before any decision, none can move them.

        A failure under a `shared` rule is left for later if another source's stands for it.
        """
        spoken = by_kind(f for f in findings if f.outcome not in ("missing", "pass"))
        leads: dict[object, str] = {}
        ids = []
        for f in (finding for group in spoken.values() for finding in group):
            if f.rule in shared and f.outcome == "fail":
                point = f.rule.raw["point"], f.schedule, f.element
                if leads.setdefault(point, f.citation.source) != f.citation.source:
                    continue
            ids.append(f.id)
        _extend(self.comments, ids)

    def enter_questions(self, ids: Iterable[str]) -> None:
        _extend(self.questions, ids)

    def to_dict(self) -> dict[str, Any]:
        return {"comments": dict(self.comments), "questions": dict(self.questions)}


def _extend(numbers: dict[str, int], ids: Iterable[str]) -> None:
    following = count(max(numbers.values(), default=0) + 1)
    for id in ids:
        if id not in numbers:
            numbers[id] = next(following)


def runs(numbers: Iterable[int], prefix: str = "") -> list[str]:
    """`1`, `3-6`, with an en dash."""
    steps = groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])
    each = ([f"{prefix}{number}" for _, number in run] for _, run in steps)
    return [f"{run[0]}\u2013{run[-1]}" if run[1:] else run[0] for run in each]


def _told(comments: list[int], questions: list[int], fate: str) -> str:
    """`no. 2 is waived`, which cannot be taken for a count."""
    lead = "nos. " if comments[1:] else "no. " if comments else ""
    names = listed(runs(comments) + runs(questions, "Q"), _MOST_RUNS)
    verb = "are" if len(comments) + len(questions) > 1 else "is"
    return names and f"{lead}{names} {verb} {fate or 'no longer listed'}"


def explain_gaps(
    register: Register, comments: Iterable[Finding], questions: Iterable[str]
) -> list[str]:
    """Where the numbers are that a reader will not find in their turn."""
    standing, asked = {finding.id: finding for finding in comments}, set(questions)
    fates: dict[str, list[int]] = {"waived": [], "accepted": [], "rejected": [], "": []}
    for id, number in sorted(register.comments.items(), key=lambda item: item[1]):
        if id not in standing:
            fates[""].append(number)
        elif decision := standing[id].decision:
            fates[decision["decision"]].append(number)
    settled = sorted(number for id, number in register.questions.items() if id not in asked)
    parts = [_told(numbers, [] if fate else settled, fate) for fate, numbers in fates.items()]
    parts = [part for part in parts if part]
    return [f"Gaps in the numbering: {'; '.join(parts)}."] if parts else []

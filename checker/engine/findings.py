"""What one rule found about one element."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from checker.core.errors import Location
from checker.core.unknown import Need
from checker.core.words import called, counted, listed, singular
from checker.engine.rules import Citation, Rule
from checker.engine.vocabulary import Subject, Type

OUTCOMES = ("pass", "fail", "missing", "review", "waived")
OWN: tuple[Any, ...] = (object(),)
"""As the ids of a need: the element of whichever finding holds it."""


@dataclass(slots=True)
class Detail:
    """The part of a finding that a `missing` or a `pass`, of which there are many, goes without."""

    message: str
    fix: str
    values: dict[str, tuple[Any, Type]]
    related: tuple[Subject, ...] = ()
    place: tuple[float, float] | None = None


@dataclass(slots=True, eq=False, repr=False)
class Finding:
    rule: Rule
    outcome: str
    severity: str
    citation: Citation
    schedule: str
    wants: tuple[Need, ...]
    """Its needs, in a form that like findings share: see OWN."""
    also: tuple[Citation, ...]
    """The other sources that ask the same of this element."""
    element: str
    subject: Subject | None
    """None if the finding is that the whole schedule was not submitted."""
    anchor: Subject
    """The subject, or the whole design if there is none."""
    detail: Detail | None = None
    lowered: str = ""
    """Why an error is only a warning here."""
    qualifier: str = ""
    """Sets the id apart where a rule's schedules hold two elements of one name."""
    decision: dict[str, Any] | None = None
    history: str = ""
    earlier_number: int | None = None
    changed: tuple[str, ...] = ()
    """What made an earlier failure into something less, though it is still open."""
    disagreement: str = ""
    """Which of the other sources would allow it."""
    is_surmised: bool = False
    """A failure that rests on doubtful words, and so is for the reviewer."""

    @property
    def id(self) -> str:
        return f"{self.rule.id}:{self.element}{self.qualifier}"

    @property
    def name(self) -> str:
        """The element, to open a sentence or to stand beside a comment's number."""
        return called(self.schedule, self.element)

    @property
    def needs(self) -> tuple[Need, ...]:
        ids = (self.element,)
        return tuple([Need(n.schedule, n.field, ids) if n.ids is OWN else n for n in self.wants])

    @property
    def location(self) -> Location:
        if self.subject is None:
            return Location(self.anchor.locate().file, 1)
        return self.anchor.locate(*(self.detail.values if self.detail else ()))

    @property
    def related(self) -> tuple[Subject, ...]:
        return self.detail.related if self.detail else ()

    @property
    def sheet(self) -> str:
        """The drawing that shows the element."""
        return self.subject["sheet"] if self.subject and self.subject.stated("sheet") else ""

    @property
    def drafted_from(self) -> str:
        subject = self.subject
        return subject["drafted_from"] if subject and subject.stated("drafted_from") else ""

    @property
    def message(self) -> str:
        if self.detail:
            return self.detail.message
        if not self.needs:
            return f"{self.name} meets this: {self.rule.title}."
        lacks = listed(describe_need(need, self._is_own(need)) for need in self.needs)
        return (
            f"{self.name} cannot be checked: {lacks}." if self.subject else f"Not checked: {lacks}."
        )

    @property
    def fix(self) -> str:
        if self.detail:
            return self.detail.fix
        fields = [name for name, need in zip(self.missing, self.needs, strict=True) if need.field]
        steps = [f"State {listed(dict.fromkeys(fields))}."] if fields else []
        steps += [
            f"List its {n.schedule}."
            if n.ids
            else f"Submit {n.schedule}, or state that there are none."
            for n in self.needs
            if not n.field
        ]
        return " ".join(steps)

    @property
    def missing(self) -> list[str]:
        """A field of the element by its name, another's as `schedule.field`, or a schedule."""
        return [
            need.field if self._is_own(need) else ".".join(filter(None, need[:2]))
            for need in self.needs
        ]

    def _is_own(self, need: Need) -> bool:
        return need.schedule == self.schedule and need.ids == (self.element,)


def describe_need(need: Need, own: bool = False, most: int | None = 3) -> str:
    """`joint is not stated for 41 pipes (P1, P2, P3 and 38 more)`"""
    schedule, name, ids = need
    if not name:
        return (
            f"the {schedule} schedule was not submitted"
            if not ids
            else f"{ids[0]} has no {schedule}"
        )
    if own:
        return f"{name} is not stated"
    if ids == (schedule,):
        return f"{name} is not stated under {schedule}"
    if len(ids) == 1:
        return f"{name} is not stated for {singular(schedule)} {ids[0]}"
    shown = (
        ids if most is None or len(ids) <= most + 1 else (*ids[:most], f"{len(ids) - most:,} more")
    )
    return f"{name} is not stated for {counted(len(ids), '', schedule)} ({listed(shown)})"

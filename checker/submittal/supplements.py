"""Values that fill what a submittal does not state: a reviewer's answers, and then readings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from checker.core.errors import Location, Problem
from checker.core.words import singular
from checker.submittal.records import Origin, Record, Submittal
from checker.submittal.schema import sections
from checker.submittal.writing.spelling import spelled


class Supplied(NamedTuple):
    """One value, for some records of a schedule; or with no ids, for any that lacks it."""

    source: Record
    """It holds the value, and knows where that stands."""
    name: str
    ids: tuple[str, ...] = ()

    @property
    def schedule(self) -> str:
        return self.source.schedule

    @property
    def value(self) -> object:
        return self.source.own[self.name]

    @property
    def shown(self) -> str:
        return spelled(self.schedule, self.name, self.value)

    @property
    def location(self) -> Location:
        return self.source.locate(self.name)

    def to_dict(self) -> dict[str, object]:
        entry = {"schedule": self.schedule, "field": self.name, "value": self.shown}
        return entry | {"elements": list(self.ids), "location": self.location.to_dict()}


@dataclass
class Reading:
    """A value that is taken from free text, or by inference."""

    id: str
    supplied: Supplied
    text: str
    """What it was read from."""
    is_confirmed: bool = False
    is_query: bool = False
    """It is stated, but probably in the wrong unit, and `text` says what is suspected."""
    is_cell: bool = False
    """As `Inference.is_cell`."""

    def to_dict(self) -> dict[str, object]:
        own = {"id": self.id, "text": self.text, "confirmed": self.is_confirmed}
        return own | self.supplied.to_dict()


@dataclass
class Supplements:
    """What a submittal was filled with."""

    stated: Submittal
    """As it was, without them."""
    by: str = ""
    answers: list[Supplied] = field(default_factory=list)
    readings: list[Reading] = field(default_factory=list)

    def with_confirmed_only(self) -> Submittal:
        confirmed = [reading.supplied for reading in self.readings if reading.is_confirmed]
        return Filler(self.stated).filled([*self.answers, *confirmed])


class Filler:
    """Each value fills only what is still open, so the first that is offered stands."""

    def __init__(self, stated: Submittal) -> None:
        self.stated = stated
        self.conflicts: list[tuple[Supplied, Record]] = []
        """Each value that a record already states otherwise."""
        self._origins: dict[Origin, Origin] = {}
        self._schedules = dict(stated.schedules)
        self._copied: set[str] = set()
        self._headers = dict(stated.headers)
        self._defaults = dict(stated.defaults)

    def filled(self, values: list[Supplied]) -> Submittal:
        for supplied in values:
            self.offer(supplied)
        return replace(
            self.stated, headers=self._headers, schedules=self._schedules, defaults=self._defaults
        )

    def offer(self, supplied: Supplied) -> Supplied | None:
        """Fill what it can. Gives the value for just the records that took it; None if none did."""
        if not sections()[supplied.schedule].is_schedule:
            is_used = self._fill_header(supplied)
        elif supplied.ids:
            supplied = supplied._replace(ids=tuple(self._fill_records(supplied)))
            is_used = bool(supplied.ids)
        else:
            is_used = self._fill_default(supplied)
        return supplied if is_used else None

    def _is_open(self, record: Record, supplied: Supplied) -> bool:
        name = supplied.name
        is_given = name in record.own or name in record.origin.default_sources
        if not is_given or record.get(name) is None:
            return True
        if record.get(name) != supplied.value and self._is_stated(record, name):
            self.conflicts.append((supplied, record))
        return False

    def _is_stated(self, record: Record, name: str) -> bool:
        first = self.stated.headers.get(record.schedule)
        first = first or self.stated.records(record.schedule).get(record.id)
        return bool(
            first and (first.own.get(name) is not None or name in first.origin.default_sources)
        )

    def _fill_header(self, supplied: Supplied) -> bool:
        record = self._headers[supplied.schedule]
        if is_open := self._is_open(record, supplied):
            self._headers[supplied.schedule] = _given(record, supplied)
        return is_open

    def _records(self, schedule: str) -> dict[str, Record]:
        """A copy of a schedule, whose records have origins that may be changed."""
        if schedule not in self._copied and schedule in self._schedules:
            self._copied.add(schedule)
            records = self._schedules[schedule].items()
            self._schedules[schedule] = {
                id: replace(r, origin=self._own(r.origin)) for id, r in records
            }
        return self._schedules.get(schedule, {})

    def _own(self, origin: Origin) -> Origin:
        if origin not in self._origins:
            sources = dict(origin.default_sources)
            self._origins[origin] = replace(
                origin, defaults=dict(origin.defaults), default_sources=sources
            )
        return self._origins[origin]

    def _fill_records(self, supplied: Supplied) -> Iterator[str]:
        records = self._records(supplied.schedule)
        for id in supplied.ids:
            if id in records and self._is_open(records[id], supplied):
                records[id] = _given(records[id], supplied)
                yield id

    def _fill_default(self, supplied: Supplied) -> bool:
        schedule, name = supplied.schedule, supplied.name
        records = self._records(schedule)
        origins = dict.fromkeys(record.origin for record in records.values())
        open_origins = {
            o for o in origins if o.defaults.get(name) is None or name not in o.default_sources
        }
        for origin in open_origins:
            origin.defaults[name], origin.default_sources[name] = supplied.value, supplied.source
        is_used = False
        compared: set[Origin] = set()
        for id, record in records.items():
            if record.origin not in open_origins:
                if name in record.own and record.own[name] is None:  # TBD
                    records[id], is_used = _given(record, supplied), True
                elif name not in record.own and record.origin not in compared:
                    compared.add(record.origin)
                    self._is_open(record, supplied)
            elif record.own.get(name) is None:
                is_used = True
                if name in record.own:  # TBD
                    records[id] = replace(
                        record, own={n: v for n, v in record.own.items() if n != name}
                    )
        is_for_unlisted = not records or schedule == "nodes"
        if self._defaults[schedule].get(name) is None:
            self._defaults[schedule] = self._defaults[schedule] | {name: supplied.value}
            return is_used or is_for_unlisted
        return is_used


def _given(record: Record, supplied: Supplied) -> Record:
    sources = (record.sources or {}) | {supplied.name: supplied.source}
    return replace(record, own=record.own | {supplied.name: supplied.value}, sources=sources)


def conflict(supplied: Supplied, record: Record) -> Problem:
    owner = (
        record.id if record.id == record.schedule else f"{singular(record.schedule)} {record.id}"
    )
    stated = spelled(record.schedule, supplied.name, record.get(supplied.name))
    message = (
        f"The answer {supplied.shown} for {supplied.name} of {owner} conflicts with the submittal, "
        f"which states {stated} at {record.locate(supplied.name)}."
    )
    return Problem(message, supplied.location, "The submittal's statement stands.")

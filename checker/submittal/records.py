"""A submittal once it is read."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from types import NoneType
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.core.errors import Location, Problem
from checker.core.files import InputFile
from checker.core.numbers import DecimalMark

if TYPE_CHECKING:
    from checker.submittal.supplements import Supplements


class Converted(float):
    """A flow stated for a field of heat rate, or the reverse. It takes a heating value to use."""

    __slots__ = ()


@dataclass(eq=False, repr=False)
class Origin:
    """What the records of one schedule in one file have in common."""

    file: InputFile
    sheet: str | None = None
    columns: dict[str, str] = field(default_factory=dict)
    """A workbook's column letter for each field."""
    positions: dict[str, int] = field(default_factory=dict)
    """A table's column number for each field."""
    header_line: int = 1
    delimiter: str = ","
    units: dict[str, str] = field(default_factory=dict)
    """The units that stand in a table's header."""
    mark: DecimalMark = "point"
    defaults: dict[str, Any] = field(default_factory=dict)
    """The values that fill what a record omits: the submittal's over the built-in ones."""
    default_sources: dict[str, Record] = field(default_factory=dict)

    def locate(self, line: int, name: str = "id") -> Location:
        column = self.columns.get(name) or next(iter(self.columns.values()), None)
        return Location(self.file.name, line, self.sheet, f"{column}{line}" if column else None)

    def problem(self, message: str, line: int, name: str, hint: str, culprit: str) -> Problem:
        if self.sheet is None:
            return self.file.problem(message, line, hint, culprit)
        return Problem(message, self.locate(line, name), hint, culprit, culprit)


@dataclass(eq=False, slots=True, repr=False)
class Record:
    schedule: str
    id: str
    own: dict[str, Any]
    """What the record itself states. None stands for `TBD`, which no default fills."""
    origin: Origin
    line: int
    lines: dict[str, int] | None = None
    sources: dict[str, Record] | None = None
    """For each of its values that is an answer or a reading, the record that holds it."""

    def get(self, name: str) -> Any:
        own = self.own
        return own[name] if name in own else self.origin.defaults.get(name)

    def values(self) -> dict[str, Any]:
        merged = self.origin.defaults | self.own
        if NoneType in map(type, self.own.values()):
            return {name: value for name, value in merged.items() if value is not None}
        return merged

    def _stated_in(self, name: str) -> tuple[Origin, int]:
        record = self if name in self.own else self.origin.default_sources.get(name, self)
        record = self.sources.get(name, record) if self.sources else record
        return record.origin, record.lines.get(name, record.line) if record.lines else record.line

    def locate(self, name: str = "id") -> Location:
        """Where a field's value stands, be that in `defaults`; else where the record does."""
        origin, line = self._stated_in(name)
        return origin.locate(line, name)

    def problem(self, name: str, message: str, hint: str = "", culprit: str = "") -> Problem:
        origin, line = self._stated_in(name)
        culprit = culprit or (name if origin.sheet is None else "")
        return origin.problem(message, line, name, hint, culprit)

    def changed(self, **values: Any) -> Record:
        return replace(self, own=self.own | values)


class Remark(NamedTuple):
    """Free text of a table that no field holds."""

    text: str
    location: Location
    schedule: str = ""
    id: str = ""
    """Of the record that it is on, if any."""
    is_shown: bool = True
    """Whether the reviewer must see it if it is not understood."""


@dataclass(eq=False, repr=False)
class Submittal:
    file: InputFile
    headers: dict[str, Record]
    schedules: dict[str, dict[str, Record]]
    """Records by id. A schedule that was not submitted has no entry."""
    defaults: dict[str, dict[str, Any]]
    """By schedule, for records that are named but not listed, as nodes may be."""
    crs: str | None
    crs_location: Location | None
    sources: list[InputFile]
    warnings: list[Problem]
    supplements: Supplements | None = None
    """The answers and readings that it has been filled with."""
    written: Submittal | None = None
    """As its designer wrote it, if it has been filled."""
    withheld: frozenset[str] = frozenset()
    """The queried figures that were taken out, by their readings' ids. Nothing stands in."""
    text_fields: frozenset[tuple[str, str]] = frozenset()
    """The fields of free text that any record has, each with its schedule."""
    remarks: tuple[Remark, ...] = ()

    def records(self, schedule: str) -> dict[str, Record]:
        return self.schedules.get(schedule, {})

    def with_records(self, *records: Record) -> Submittal:
        """A copy with these records put in, each in place of the one with its id."""
        schedules = dict(self.schedules)
        headers = self.headers | {r.schedule: r for r in records if r.schedule in self.headers}
        for schedule in {record.schedule for record in records} - set(headers):
            changes = {record.id: record for record in records if record.schedule == schedule}
            schedules[schedule] = self.records(schedule) | changes
        return replace(self, headers=headers, schedules=schedules)

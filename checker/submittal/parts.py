"""What every kind of file comes down to before its values are read: blocks of raw rows."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.core import limits
from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile
from checker.core.yaml_reader import Map
from checker.submittal.records import Origin, Remark
from checker.submittal.schema import sections

if TYPE_CHECKING:
    from checker.submittal.tables.contractor.layout import Layout


class Numeric(str):
    """The text of a number that its file stored as a number, so no decimal mark is in doubt."""

    __slots__ = ()


class DateCell(str):
    """The text of a date that a workbook stored as one. Only a remark can have meant it."""

    __slots__ = ()


class Block(NamedTuple):
    """Rows for one section from one file: field name to text."""

    section: str
    rows: Iterable[Map]
    origin: Origin


class Setting(NamedTuple):
    """A top-level entry such as `crs`."""

    name: str
    value: Any
    origin: Origin
    line: int

    def problem(self, message: str, hint: str = "") -> Problem:
        culprit = self.value if isinstance(self.value, str) else ""
        return self.origin.problem(message, self.line, self.name, hint, culprit)


class Inference(NamedTuple):
    """A value that a file implies, or gives in free text. It becomes a reading if it is needed."""

    section: str
    name: str
    value: str
    """As a submittal would state it, with its unit."""
    text: str
    """What it was read from."""
    location: Location
    ids: tuple[str, ...] = ()
    """The records that it is for. With none, any that lack the field."""
    is_cell: bool = False
    """It is a record's own cell on a drawing, which only an answer for that record outranks."""


@dataclass(eq=False, repr=False)
class Part:
    """One file of a submittal."""

    file: InputFile
    blocks: list[Block] = field(default_factory=list)
    defaults: list[Block] = field(default_factory=list)
    settings: list[Setting] = field(default_factory=list)
    inferences: list[Inference] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    implied: list[Block] = field(default_factory=list)
    """Records that it takes for granted. They are used if no file lists their schedule."""
    titled: list[Block] = field(default_factory=list)
    """Those of its blocks whose schedule is named only by a title."""
    layouts: list[Layout] = field(default_factory=list)
    """A contractor's grids, with the tables in them and the meaning given to each column."""
    companions: list[InputFile] = field(default_factory=list)
    """Other files that it was read with, as a shapefile is."""
    layer_systems: list[Setting] = field(default_factory=list)
    """The coordinate system of each GIS layer that has shapes; None where it states none."""
    parent: Part | None = None
    records: int = 0

    def hold_rows(self) -> None:
        """Let the rows of its blocks be gone through more than once."""
        self.blocks[:] = [block._replace(rows=list(block.rows)) for block in self.blocks]

    @property
    def is_general_notes(self) -> bool:
        """Whether it has no records for its defaults to fill, and includes no file that may."""
        has_records = any(sections()[block.section].is_schedule for block in self.blocks)
        return not has_records and all(setting.name != "include" for setting in self.settings)


class Problems(list[Problem]):
    """The errors found so far, kept so that all are reported at once."""

    def add(self, problem: Problem) -> None:
        self.append(problem)
        if len(self) >= limits.PROBLEMS:
            self.stop()

    def stop(self) -> None:
        raise InputError([*self._in_order(), Problem("Too many errors; reading stopped here.")])

    def raise_any(self) -> None:
        if self:
            raise InputError(self._in_order())

    def _in_order(self) -> list[Problem]:
        tables: dict[object, int] = {}

        def position(problem: Problem) -> tuple[int, int]:
            place = problem.location
            table = tables.setdefault(place and (place.file, place.sheet), len(tables))
            return table, (place and place.line) or 0

        return sorted(dict.fromkeys(self), key=position)

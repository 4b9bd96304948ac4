"""A way of sizing building piping, as a pack declares it in `tables/method.yaml`."""

from __future__ import annotations

import csv
import math
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from checker.core.errors import BadValue, InputError, quoted, suggest
from checker.core.files import InputFile
from checker.core.numbers import parse_number
from checker.core.units import convert, split_quantity
from checker.core.yaml_reader import Map, read_tree

T = TypeVar("T")
METHOD = Path("tables", "method.yaml")
LENGTHS = ("longest_length", "branch_length", "hybrid")
_KEYS = (
    *("lengths", "tables", "equations", "gases", "high_pressure_from", "tables_up_to"),
    *("tables_gravity", "gravity_factor_above", "gravity_factors", "typical_inputs"),
    *("drop_rounding", "bore_rounding"),
)
_TABLE_KEYS = (
    *("name", "file", "gas", "materials", "form", "drop", "inlet_from", "inlet_up_to", "unit"),
    "notes",
)
_BORES = "# Bores, in:"


class Column(NamedTuple):
    """A table's figures for one size."""

    bore_in: float | None
    capacities: dict[float, float]
    """By length, shortest first."""


@dataclass(eq=False, repr=False)
class Table:
    name: str
    path: Path
    is_lpg: bool
    materials: list[str]
    """Empty for any smooth metal."""
    form: str
    drop_psi: float
    inlet_psig: tuple[float, float]
    unit: str

    @cached_property
    def file(self) -> InputFile:
        return InputFile(self.path)

    @property
    def is_by_outside_diameter(self) -> bool:
        return self._read[0]

    @property
    def sizes(self) -> dict[float, Column]:
        """By nominal size, outside diameter or EHD."""
        return self._read[1]

    @cached_property
    def _read(self) -> tuple[bool, dict[float, Column]]:
        """Lengths run down the first column if it is headed `length_ft`, and otherwise across."""
        head: list[str] = []
        bores: list[float] = []
        cells: dict[float, dict[float, float]] = {}
        for number, line in enumerate(self.file.text.splitlines(), 1):
            try:
                if line.startswith(_BORES):
                    bores = [_positive(bore) for bore in line.removeprefix(_BORES).split()]
                if line.startswith("#") or not line.strip(", "):
                    continue
                row = [cell.strip() for cell in next(csv.reader([line]))]
                head = head or row
                if row is not head:
                    _add_row(head, row, cells)
            except (BadValue, csv.Error) as error:
                raise InputError(self.file.problem(_sentence(error), number)) from None
        if not cells or len(bores) not in (0, len(cells)):
            raise self.file.error("A table needs capacities, and one bore for each size or none.")
        by_size = dict(zip(sorted(cells), bores, strict=False))
        sizes = {s: Column(by_size.get(s), dict(sorted(c.items()))) for s, c in cells.items()}
        return head[0] == "outside_diameter", sizes


def _add_row(head: list[str], row: list[str], cells: dict[float, dict[float, float]]) -> None:
    if head[0] not in ("length_ft", "size", "outside_diameter"):
        raise BadValue("the first column must be headed length_ft, size or outside_diameter.")
    if len(row) > len(head):
        raise BadValue("this row has more cells than there are headings.")
    key = _positive(row[0])
    for heading, cell in zip(head[1:], row[1:], strict=False):
        if heading != "inside_diameter":
            other = _positive(heading)
            size, length = (other, key) if head[0] == "length_ft" else (key, other)
            column = cells.setdefault(size, {})
            if length in column:
                raise BadValue("this size and length are already in the table.")
            if cell not in ("", "NA"):
                column[length] = _positive(cell)


def _positive(text: str) -> float:
    if (number := parse_number(text)) <= 0:
        raise BadValue(f"{quoted(text)} must be more than nothing.")
    return number


def _sentence(error: Exception) -> str:
    text = error.message if isinstance(error, BadValue) else str(error)
    return text[:1].upper() + text[1:]


@dataclass(eq=False, repr=False)
class Method:
    """As it stands, with no tables and no equations, it gives no pipe a capacity."""

    pack: str = ""
    files: list[InputFile] = field(default_factory=list)
    """Its own file, and after `read_every_file` the others."""
    lengths: Collection[str] = LENGTHS
    tables: list[Table] = field(default_factory=list)
    equations: dict[str, str] = field(default_factory=dict)
    """What reports call each of those that it uses: `low`, `high` and `polyethylene`."""
    gases: dict[bool, tuple[float, float]] = field(default_factory=dict)
    """Cr and Y, by whether the gas is LPG."""
    high_pressure_from: float = math.inf
    tables_up_to: float = 0.0
    tables_gravity: float = 0.6
    gravity_factor_above: float = 0.6
    gravity_factors: Path | None = None
    typical_inputs: Path | None = None
    drop_rounding: float = 0.0
    bore_rounding: float = 0.0

    @cached_property
    def multipliers(self) -> list[tuple[float, float]]:
        """Gravities with their multipliers, lightest first."""
        pairs = self._pairs(self.gravity_factors, "specific_gravity", "multiplier", _positive)
        return sorted(pairs)

    @cached_property
    def inputs(self) -> dict[str, float]:
        """In Btu/h by the type of appliance; the largest, where it has several."""
        return dict(sorted(self._pairs(self.typical_inputs, "type", "input_btu_per_hour", str)))

    def _pairs(
        self, path: Path | None, key: str, value: str, read: Callable[[str], T]
    ) -> list[tuple[T, float]]:
        if path is None:
            return []
        file = InputFile(path)
        lines = (line for line in file.text.splitlines() if not line.startswith("#"))
        try:
            rows = list(csv.DictReader(lines, restval=""))
            return [(read(row[key]), _positive(row[value])) for row in rows]
        except KeyError:
            raise file.error(f"This table needs the columns {key} and {value}.") from None
        except (BadValue, csv.Error) as error:
            raise file.error(_sentence(error)) from None

    def read_every_file(self) -> None:
        """So that their faults are found now. Raises InputError."""
        _ = self.multipliers, self.inputs, [table.sizes for table in self.tables]
        others = filter(None, (self.gravity_factors, self.typical_inputs))
        self.files += [*(table.file for table in self.tables), *map(InputFile, others)]


class _Entries:
    """One mapping of the file, whose faults are reported at their lines."""

    def __init__(self, file: InputFile, raw: Any, line: int, keys: Collection[str] = ()) -> None:
        if not isinstance(raw, Map):
            raise InputError(file.problem("Names with their values belong here.", line))
        self.file, self.raw, self.line = file, raw, line
        for key in (key for key in raw if keys and key not in keys):
            raise self.fault(key, "there is no such key.", suggest(key, keys))

    def fault(self, key: str, message: str, hint: str = "") -> InputError:
        line = self.raw.line_of(key) if key in self.raw else self.line
        return InputError(self.file.problem(f"{key}: {message}", line, hint))

    def under(self, key: str, keys: Collection[str] = ()) -> _Entries:
        line = self.raw.line_of(key) if key in self.raw else self.line
        return _Entries(self.file, self.raw.get(key, Map()), line, keys)

    def text(self, key: str, choices: Collection[str] = ()) -> str:
        text = self.raw.get(key)
        if not text or not isinstance(text, str):
            raise self.fault(key, "one value is needed.")
        if choices and text not in choices:
            raise self.fault(key, f"it cannot be {quoted(text)}.", suggest(text, choices))
        return text

    def words(self, key: str, choices: Collection[str]) -> list[str]:
        words = self.raw.get(key, [])
        if not isinstance(words, list) or not all(word in [*choices] for word in words):
            raise self.fault(key, f"a list is needed, from {', '.join(choices)}.")
        return list(words)

    def figure(self, key: str, measure: str = "number", usual: float | None = None) -> float:
        if usual is not None and key not in self.raw:
            return usual
        try:
            number, unit = split_quantity(self.text(key))
            if number <= 0 or (unit is None and measure != "number"):
                raise BadValue("it must be more than nothing, and a pressure needs its unit.")
            return convert(number, unit, measure) if unit else number
        except BadValue as error:
            raise self.fault(key, error.message, error.hint) from None

    def path(self, key: str) -> Path:
        name = self.text(key)
        if "/" in name or "\\" in name:
            raise self.fault(key, "name a file in the same folder as this one.")
        return self.file.path.parent / name


def read_method(pack: str, file: InputFile, materials: Collection[str]) -> Method:
    """Raises InputError. The tables' own files are read when they are first used."""
    top = _Entries(file, read_tree(file), 1, _KEYS)
    method = Method(pack, [file], top.words("lengths", LENGTHS))
    method.tables_up_to = top.figure("tables_up_to", "pressure")
    method.tables_gravity = top.figure("tables_gravity")
    method.gravity_factor_above = top.figure("gravity_factor_above", usual=method.tables_gravity)
    method.drop_rounding = top.figure("drop_rounding", usual=0.005)
    method.bore_rounding = top.figure("bore_rounding", usual=0.002)
    method.gravity_factors, method.typical_inputs = (
        top.path(key) if key in top.raw else None for key in ("gravity_factors", "typical_inputs")
    )
    tables = top.under("tables")
    method.tables = [_table(tables.under(n, _TABLE_KEYS), method, materials) for n in tables.raw]
    equations = top.under("equations", ("low", "high", "polyethylene"))
    method.equations = {name: equations.text(name) for name in equations.raw}
    if method.equations:
        method.high_pressure_from = top.figure("high_pressure_from", "pressure")
        for name in ("lpg", "other"):
            gas = top.under("gases", ("lpg", "other")).under(name, ("cr", "y"))
            method.gases[name == "lpg"] = gas.figure("cr"), gas.figure("y")
    return method


def _table(entry: _Entries, method: Method, materials: Collection[str]) -> Table:
    is_lpg = entry.text("gas", ("lpg", "other")) == "lpg"
    least = entry.figure("inlet_from", "pressure", 0.0)
    most = entry.figure("inlet_up_to", "pressure", None if least else method.tables_up_to)
    return Table(
        entry.text("name"),
        entry.path("file"),
        is_lpg,
        entry.words("materials", materials),
        entry.text("form", ("pipe", "tubing")),
        entry.figure("drop", "pressure"),
        (least, most),
        entry.text("unit", ("cfh", "MBH")),
    )

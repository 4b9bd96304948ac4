"""The records and readings that are gathered from a contractor's tables."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from checker.core.errors import BadValue, Location, Problem, quoted
from checker.core.numbers import DecimalMark
from checker.core.yaml_reader import Map
from checker.submittal.parts import Block, Inference, Numeric, Part, Problems
from checker.submittal.records import Converted, Origin
from checker.submittal.schema import sections
from checker.submittal.tables.cells import cell_at, column_letters, infer_mark
from checker.submittal.tables.contractor.columns import LENGTHS, LOADS, Column, is_load_unit
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import Vocabulary

ROUNDING = 0.02
_BLANK = re.compile(r"(?i)[-\u2013\u2014]+|n/a")
_THOUSANDS = re.compile(r"(?i)([0-9.,]+) ?k(?: ?btu(?:/?hr?)?)?")
_LEAST_BARE_BTUH = 10_000


class Cell(NamedTuple):
    text: str
    column: Column
    at: int
    location: Location
    mark: DecimalMark


class Amount(NamedTuple):
    value: float
    """In feet or Btu/h; or in cfh, if it is `Converted`."""
    cell: Cell
    is_guess: bool = False
    """Whether its unit is taken for granted."""

    @property
    def text(self) -> str:
        if self.cell.column.meaning not in LOADS:
            return f"{self.value:.12g} ft"
        return f"{self.value:.12g} {'cfh' if type(self.value) is Converted else 'Btu/h'}"

    def times(self, factor: float) -> Amount:
        return self._replace(value=type(self.value)(self.value * factor))


@dataclass(eq=False)
class Item:
    """A row of a table, and the record that it becomes."""

    table: Table
    line: int
    cells: list[Cell]
    id: str = ""
    values: dict[str, str] = field(default_factory=dict)
    places: dict[str, int] = field(default_factory=dict)

    def all(self, *meanings: str) -> list[Cell]:
        return [c for meaning in meanings for c in self.cells if c.column.meaning == meaning]

    def first(self, *meanings: str) -> Cell | None:
        return next(iter(self.all(*meanings)), None)

    def text(self, *meanings: str) -> str:
        return cell.text if (cell := self.first(*meanings)) else ""

    def state(self, name: str, value: str, cell: Cell | None = None) -> None:
        self.values[name], self.places[name] = value, (cell or self.cells[0]).at


class Draft:
    def __init__(self, part: Part, problems: Problems, vocabulary: Vocabulary) -> None:
        self.part, self.problems, self.vocabulary = part, problems, vocabulary
        self.items: dict[str, list[Item]] = {}
        self.readings: dict[tuple[str, str, str, bool], Inference] = {}
        self.regulators: list[Item] = []
        self.listed: dict[str, dict[str, str]] = {}
        """For each schedule that a sheet gives in gascheck's own form, its ids and their nodes."""
        self.heating_value: float | None = None
        self.longest_run: float | None = None

    def note_listed(self) -> None:
        self.part.hold_rows()
        for block in self.part.blocks:
            nodes = {str(row["id"]): str(row.get("node", "")) for row in block.rows if "id" in row}
            self.listed.setdefault(block.section, {}).update(nodes)

    def warn(self, message: str, location: Location, hint: str = "") -> None:
        problem, warnings = Problem(message, location, hint), self.part.file.warnings
        if len(warnings) < 100 and problem not in warnings:
            warnings.append(problem)

    def rows(self, table: Table) -> Iterator[Item]:
        columns = {i: c for i, c in table.columns.items() if c.meaning not in ("", "ignore")}
        columns = table.columns if table.schedule == "stations" else columns
        numeric = [i for i, c in columns.items() if c.meaning in (*LOADS, *LENGTHS, "size")]
        figures = [cell_at(cells, i) for _, cells in table.rows for i in numeric]
        mark = infer_mark(figures, table.grid.origin.mark)
        for line, cells in table.rows:
            item = Item(table, line, [])
            for i, column in columns.items():
                raw, place = cell_at(cells, i), table.grid.locate(line, i)
                if isinstance(raw, BadValue):
                    self.problems.add(Problem(f"{column.heading}: {raw.message}", place, raw.hint))
                elif raw and not _BLANK.fullmatch(raw):
                    own: DecimalMark = "point" if type(raw) is Numeric else mark
                    item.cells.append(Cell(raw, column, i, place, own))
            if item.cells:
                yield item

    def add(self, schedule: str, item: Item, name: str) -> None:
        """Two rows may bear one name, as two furnaces do."""
        items = self.items.setdefault(schedule, [])
        is_taken = name in self.listed.get(schedule, ()) or any(other.id == name for other in items)
        item.id = f"{name} (row {item.line})" if is_taken else name
        items.append(item)

    def value(self, schedule: str, name: str, cell: Cell) -> Any:
        """A cell as a field's value. What cannot be read is left unknown, with a warning."""
        try:
            context = Context(cell.column.unit, cell.mark)
            return read_value(sections()[schedule].fields[name], cell.text, context)
        except BadValue as error:
            message = f"{quoted(cell.column.heading)} was left unknown: {error.message}"
            self.warn(message, cell.location, error.hint)
            return None

    def amount(self, cell: Cell) -> Amount | None:
        is_load, unit = cell.column.meaning in LOADS, cell.column.unit
        if re.fullmatch(r"0+([.,]0+)?", cell.text):
            return None
        if is_load and re.search(r"(?i)[0-9 ]btu'?s?$", cell.text):
            cell = cell._replace(text=re.sub(r"(?i)btu'?s?$", "Btu/h", cell.text))
        if is_load and unit in ("", "Btu/h", "MBH") and (short := _THOUSANDS.fullmatch(cell.text)):
            cell = cell._replace(text=f"{short[1]} MBH")
        is_guess = not unit and bool(re.fullmatch(r"[0-9.,]+", cell.text))
        if is_guess and is_load:
            whole = re.sub(r"\D", "", re.sub(r"[.,][0-9]{1,2}$", "", cell.text))
            is_large = len(whole) >= len(str(_LEAST_BARE_BTUH)) and "." not in cell.text
            unit = "Btu/h" if is_large else ""
        elif is_guess and not any(c.unit in ("mm", "DN", "m") for c in self.columns()):
            unit = "ft"
        if is_load and unit != "?" and not is_load_unit(unit):
            unit = ""
        field = ("appliances", "input") if is_load else ("pipes", "length")
        value = self.value(*field, cell._replace(column=cell.column._replace(unit=unit)))
        return None if value is None else Amount(value, cell, is_guess)

    def columns(self) -> Iterator[Column]:
        for layout in self.part.layouts:
            for table in layout.tables:
                yield from table.columns.values()

    def amounts(self, item: Item, *meanings: str) -> list[Amount]:
        return [amount for amount in map(self.amount, item.all(*meanings)) if amount]

    def heat(self, amount: Amount) -> float | None:
        if type(amount.value) is not Converted:
            return amount.value
        return amount.value * self.heating_value if self.heating_value else None

    def greatest(self, amounts: list[Amount]) -> Amount | None:
        """Columns that say one thing check each other, and the less favourable is used."""
        amounts = [amount for amount in amounts if not amount.is_guess] or amounts
        amounts = sorted(amounts, key=lambda amount: type(amount.value) is Converted)
        best = next(iter(amounts), None)
        for other in amounts[1:]:
            assert best
            is_alike = type(best.value) is type(other.value)
            a, b = (best.value, other.value) if is_alike else map(self.heat, (best, other))
            slack = 0 if is_alike else self.heating_value or 0  # a whole cfh
            if a and b and abs(a - b) > max(slack, ROUNDING * max(a, b)):
                both = " and ".join(quoted(each.cell.column.heading) for each in (best, other))
                self.warn(f"{both} disagree, and the greater was used.", other.cell.location)
                best = other if b > a else best
        return best

    def put(self, schedule: str, item: Item, name: str, amount: Amount | None) -> None:
        if amount and amount.is_guess:
            self.read_cell(schedule, name, amount.text, amount.cell, item.id)
        elif amount:
            item.state(name, amount.text, amount.cell)

    def copy_fields(self, schedule: str, item: Item, *but: str) -> None:
        """The columns that are simply fields of the schedule."""
        fields = sections()[schedule].fields
        for cell in item.cells:
            name = {"notes": "note"}.get(cell.column.meaning, cell.column.meaning)
            is_open = name in fields and name not in but and name not in item.values
            if is_open and self.value(schedule, name, cell) is not None:
                item.state(name, _in_full(cell, fields[name].kind), cell)

    def read(self, field: str, value: str, text: str, place: Location, *ids: str) -> None:
        """Take a reading. Records that have one value share one."""
        schedule, name = field.split(".")
        found = Inference(schedule, name, value, text, place)
        found = self.readings.get(key := (schedule, name, value, bool(ids)), found)
        self.readings[key] = found._replace(ids=tuple(dict.fromkeys((*found.ids, *ids))))

    def read_cell(self, schedule: str, name: str, value: str, cell: Cell, id: str) -> None:
        self.read(f"{schedule}.{name}", value, cell.text, cell.location, id)

    def imply(self, schedule: str, id: str, item: Item) -> None:
        """A record that must exist, though no row lists it."""
        row = Map(_line(item))
        row["id"] = id
        self.part.implied.append(Block(schedule, [row], _origin(item, {"id": item.cells[0].at})))

    def finish(self) -> None:
        for schedule, items in self.items.items():
            origins: dict[object, Origin] = {}
            for item in items:
                row, places = Map(_line(item)), {"id": item.cells[0].at} | item.places
                row.update({n: Numeric(v) for n, v in ({"id": item.id} | item.values).items()})
                alike = item if item.table.grid.is_turned else item.table
                origin = origins.setdefault((alike, *places.items()), _origin(item, places))
                self.part.blocks.append(Block(schedule, [row], origin))
            self.part.records += len(items)
        for reading in self.readings.values():
            # What holds for the whole job does not hold for a row that says something else.
            items = self.items.get(reading.section, [])
            ids = tuple(item.id for item in items if item.values.get(reading.name) != "TBD")
            if reading.ids or len(ids) == len(items):
                self.part.inferences.append(reading)
            elif ids:
                self.part.inferences.append(reading._replace(ids=ids))


def _in_full(cell: Cell, kind: str) -> str:
    """A cell's text with its heading's unit, and a point for its decimal mark."""
    text, unit = cell.text, cell.column.unit
    if kind in ("id", "ids", "text", "line", "polygon"):
        return text
    if cell.mark != "point" and "," in text:
        text = text.replace(".", "").replace(",", ".")
    if kind == "size" and (series := re.search(r"(?i)\b(cts|od|ehd)\b", cell.column.heading)):
        unit = f"{unit} {series[1]}"
    return f"{text} {unit}" if unit and re.fullmatch(r"[0-9.,/ \xbc-\xbe-]+", text) else text


def _line(item: Item) -> int:
    return item.cells[0].location.line or item.line


def _origin(item: Item, places: dict[str, int]) -> Origin:
    if item.table.grid.is_turned:
        places = dict.fromkeys(places, item.line - 1)
    blank = item.table.grid.origin
    letters = {name: column_letters(i) for name, i in places.items()} if blank.sheet else {}
    return replace(
        blank,
        columns=letters,
        positions=places,
        header_line=item.table.line,
        units={},
        default_sources={},
    )

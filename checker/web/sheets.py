"""A submittal laid out to be looked over: a contractor's sheets, and the records that were read."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from checker.core.errors import BadValue, InputError, Location
from checker.core.files import InputFile
from checker.submittal.includes import read_parts
from checker.submittal.parts import Problems
from checker.submittal.records import Origin, Record, Submittal
from checker.submittal.schema import SHAPES, sections
from checker.submittal.supplements import Reading
from checker.submittal.tables.cells import column_letters, filled
from checker.submittal.tables.contractor.columns import Column, column_of
from checker.submittal.tables.contractor.layout import Layout, layout_of
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.sheet_rows import read_sheets
from checker.submittal.vocabulary import Extra, Vocabulary
from checker.submittal.writing.spelling import spelled

MOST_ROWS = 300
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TABULAR = (*_WORKBOOKS, ".csv", ".tsv", ".txt", ".pdf")
MEANINGS = {
    "Piping": {
        "section": "Pipe section",
        "from": "From",
        "to": "To",
        "upstream": "Fed from",
        "serves": "Serves",
        "level": "Outline level",
        "size": "Pipe size",
        "required_size": "Required size",
        "inside_diameter": "Inside diameter",
        "material": "Material",
        "dr": "Dimension ratio",
        "cover": "Depth of cover",
    },
    "Lengths": {
        "section_length": "Section length",
        "length": "Length",
        "run_length": "Longest run",
        "developed_length": "Developed length",
        "equivalent_length": "Length with fittings",
        "fittings_length": "Fitting allowance",
    },
    "Appliances and loads": {
        "tag": "Tag",
        "appliance": "Appliance",
        "description": "Description",
        "quantity": "Quantity",
        "input": "Input of each",
        "load": "Load",
        "total_load": "Total load",
        "node": "Outlet",
        "inlet_size": "Gas inlet size",
        "location": "Location",
    },
    "Pressures": {
        "stage": "Pressure zone",
        "stage_pressure": "Pressure",
        "stage_drop": "Allowed drop",
        "least_pressure": "Least pressure",
    },
    "Site": {"building": "Building", "station": "Station", "valve": "Valve"},
    "Other": {"notes": "Notes", "ignore": "Not needed"},
}
WORDS_FOR = {name: words for group in MEANINGS.values() for name, words in group.items()}
Marks = list[tuple[int, Reading]]
"""Readings, with the numbers that the page gives them."""


@dataclass
class Cell:
    text: str = ""
    kind: str = ""
    span: int = 1
    column: Column | None = None
    """Where the cell offers the meaning of a column."""
    marks: Marks = field(default_factory=list)


class Sheet(NamedTuple):
    title: str
    head: list[str]
    rows: list[tuple[str, list[Cell]]]
    left_off: int


def in_words(name: str) -> str:
    return name.removeprefix("x_").replace("_", " ").capitalize()


def layouts_of(submittal: Path, originals: Sequence[Path], words: Extra) -> list[Layout]:
    """Those that were read; and of a workbook that gave nothing, its sheets as they stand."""
    try:
        parts = read_parts(submittal, Problems(), words)
    except InputError:
        parts = []
    found = [layout for part in parts for layout in part.layouts]
    read = {part.file.path.name for part in parts if part.layouts or part.blocks}
    for path in (p for p in originals if p.suffix.lower() in _WORKBOOKS and p.name not in read):
        try:
            sheets = read_sheets(file := InputFile(path), lambda names: dict.fromkeys(names, False))
        except InputError:
            continue
        grids = (Grid(Origin(file, s.name), s.rows[:MOST_ROWS], s.spans) for s in sheets)
        found += [layout_of(grid, Vocabulary(words)) for grid in grids]
    return [layout for layout in found if layout.grid.rows]


def _text(cell: Any) -> str:
    return f"Unreadable: {cell.message}" if isinstance(cell, BadValue) else str(cell)


def _likely_headings(layout: Layout, words: Extra) -> dict[tuple[int, int], Column]:
    """Where no table was found, the first row of words that stands over figures."""
    for (line, upper), (_, lower) in pairwise(layout.grid.rows):
        texts = filled(upper)
        is_words = all(type(text) is str and not text[0].isdigit() for text in texts.values())
        if len(texts) > 2 and is_words and any(str(cell)[:1].isdigit() for cell in lower):
            vocabulary = Vocabulary(words)
            return {(line, i): column_of([text], vocabulary) for i, text in texts.items()}
    return {}


def sheet_of(layout: Layout, readings: Marks, words: Extra) -> Sheet:
    grid, origin = layout.grid, layout.grid.origin
    width = max(max(filled(cells), default=0) for _, cells in grid.rows) + 1
    marks: dict[Location, Marks] = defaultdict(list)
    for number, reading in readings:
        marks[reading.supplied.location].append((number, reading))
    above = {} if layout.tables else _likely_headings(layout, words)
    beside, kinds = {}, dict.fromkeys(above, "heading")
    for table in layout.tables:
        records = {line for line, _ in table.rows}
        for i, column in table.columns.items():
            for line in (*range(table.line, min(records)), *records):
                kind = "unread" if column.meaning in ("", "ignore") else "record"
                at = (i + 1, line - 1) if table.grid.is_turned else (line, i)
                kinds[at] = kind if line in records else "heading"
            if table.grid.is_turned:
                beside[i + 1, table.line - 1] = column
            elif column.heading or column.meaning:
                above[table.line, i] = column
    rows = []
    for line, cells in grid.rows[:MOST_ROWS]:
        if any((line, i) in above for i in range(width)):
            rows.append(("", [Cell("", "meaning", 1, above.get((line, i))) for i in range(width)]))
        texts, row = filled(cells), list[Cell]()
        for i in range(width):
            kind, found = kinds.get((line, i), ""), marks.pop(grid.locate(line, i), [])
            if row and not (i in texts or kind or found or row[-1].kind) and row[-1].text:
                row[-1].span += 1
            else:
                row.append(Cell(_text(texts.get(i, "")), kind, 1, beside.get((line, i)), found))
        rows.append((str(line), row))
    title = ": ".join(filter(None, (PurePath(origin.file.name).name, origin.sheet)))
    return Sheet(title, [*map(column_letters, range(width))], rows, len(grid.rows[MOST_ROWS:]))


def record_sheets(submittal: Submittal, readings: Marks) -> Iterator[Sheet]:
    """Each schedule as the rules see it, whatever kind of file stated it."""
    marks: dict[tuple[str, str, Location], Marks] = defaultdict(list)
    for number, reading in readings:
        given = reading.supplied
        marks[given.schedule, given.name, given.location].append((number, reading))

    def cell(record: Record, name: str) -> Cell:
        if (value := record.get(name)) is None:
            return Cell("not stated", "unread")
        text, known = spelled(record.schedule, name, value), section.field(name)
        found = marks.get((record.schedule, name, record.locate(name)), [])
        own = [(n, r) for n, r in found if not r.supplied.ids or record.id in r.supplied.ids]
        return Cell(text.replace("_", " ") if known and known.choices else text, marks=own)

    for schedule, section in sections().items():
        header = submittal.headers.get(schedule)
        every = {"": header} if header else submittal.records(schedule)
        records = dict(islice(every.items(), MOST_ROWS))
        stated = {name for record in records.values() for name in record.values()} - {"id"}
        names = [n for n, f in section.fields.items() if n in stated and f.kind not in SHAPES]
        if names and schedule != "unread_layers":
            rows = [(id, [cell(record, name) for name in names]) for id, record in records.items()]
            yield Sheet(in_words(schedule), [*map(in_words, names)], rows, len(every) - len(rows))

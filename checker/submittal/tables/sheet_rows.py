"""The rows of a workbook's sheets, as a spreadsheet program shows them."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from lzma import LZMAError
from typing import Any, NamedTuple
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetVisibleEnum

from checker.core import limits, memory
from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile
from checker.core.words import listed
from checker.core.yaml_reader import CHARACTERS_PER_VALUE
from checker.submittal.parts import DateCell, Numeric
from checker.submittal.tables.cells import Cell, Row, Spans, cell_at, column_letters, typed_text
from checker.submittal.tables.junk import Unwanted, Watch
from checker.submittal.tables.number_formats import as_shown
from checker.submittal.tables.ods_survey import surveyed_cells
from checker.submittal.tables.xlsx_package import Package
from checker.submittal.tables.xlsx_survey import STRUCK, Survey

Grid = dict[int, list[Any]]
Choose = Callable[[dict[str, bool]], dict[str, bool]]
"""Takes each sheet's name with whether it holds any value, and gives the sheets to read with
whether each is needed. One that is not is left out if it is hidden, or past the limits."""
Vet = Callable[[str], Watch | None]
"""Gives what watches a sheet's rows. Either may raise Unwanted, to have the sheet left out."""
_BYTES_PER_CELL = 160
"""What calamine holds while it lays a sheet out. It ends the process if it cannot have that."""
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, LZMAError, EOFError, NotImplementedError, RuntimeError),
    *(OSError, LookupError, ValueError, OverflowError, ExpatError, CalamineError),
)
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ANY_VALUE = re.compile(rb"</(?:\w{1,20}:)?(?:v|is)>")


class SheetRows(NamedTuple):
    name: str
    rows: list[Row]
    spans: Spans
    warnings: list[Problem]
    """To be given if the sheet is used."""


def read_sheets(
    file: InputFile, choose: Choose = dict, vet: Vet = lambda _: None
) -> list[SheetRows]:
    """Every sheet, or the chosen ones. Raises InputError if the workbook cannot be opened."""
    is_xlsx = file.path.suffix.lower() not in (".xls", ".ods")
    if is_xlsx and file.data.startswith(_OLE_SIGNATURE):
        message = "This workbook has a password, or is in the old .xls format."
        raise file.error(message, "Save it as .xlsx, with no password.")
    try:
        return _from_xlsx(file, choose, vet) if is_xlsx else _from_values(file, choose, vet)
    except BaseException as error:
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        kind = ".xlsx" if is_xlsx else file.path.suffix.lower()
        message = f"This is not an {kind} workbook, or it is damaged."
        raise file.error(
            message, "Open it in a spreadsheet program, and save it as .xlsx."
        ) from None


def _from_xlsx(file: InputFile, choose: Choose, vet: Vet) -> list[SheetRows]:
    package = Package(file, measures=False)
    has_values = {
        name: any(map(_ANY_VALUE.search, package.chunks(sheet.member)))
        for name, sheet in package.sheets.items()
    }
    chosen, surveys = choose(has_values), list[Survey]()
    for sheet in _in_turn(chosen, package.size_of):
        if chosen[sheet]:
            surveys.append(Survey(package, sheet, surveys, vet(sheet)))
        elif not package.sheets[sheet].is_hidden:
            with suppress(InputError, Unwanted):
                surveys.append(Survey(package, sheet, surveys, vet(sheet)))
    if chosen and not surveys:
        return []
    strings = package.measure_strings() + _BYTES_PER_CELL * len(package.strings)
    package.strings.clear()
    memory.require(2 * len(file.data) + strings + 2**22)
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
    characters = surveys[-1].characters if surveys else 0
    file.values = max(sum(s.rows * s.columns for s in surveys), characters // CHARACTERS_PER_VALUE)
    surveys.sort(key=lambda survey: list(chosen).index(survey.sheet))
    return [_surveyed(book, survey) for survey in surveys]


def _in_turn(chosen: dict[str, bool], size: Callable[[str], int]) -> list[str]:
    """Those that are needed, then the rest from the smallest, since room for them may run out."""
    return sorted(chosen, key=lambda name: 0 if chosen[name] else 1 + size(name))


def _from_values(file: InputFile, choose: Choose, vet: Vet) -> list[SheetRows]:
    """An .xls or .ods file, of which calamine gives the values but not the formats."""
    if zipfile.is_zipfile(io.BytesIO(file.data)):
        cells = surveyed_cells(file)
        if cells > limits.VALUES:
            raise _past_the_limit(file)
        memory.require(_BYTES_PER_CELL * cells)
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
    sheets = {name: book.get_sheet_by_name(name) for name in book.sheet_names}
    hidden = {s.name for s in book.sheets_metadata if s.visible != SheetVisibleEnum.Visible}
    found: list[SheetRows] = []
    chosen = choose({name: sheet.end is not None for name, sheet in sheets.items()})
    for name in _in_turn(chosen, lambda name: sheets[name].height * sheets[name].width):
        if name in hidden and not chosen[name]:
            continue
        height, width = (last + 1 for last in sheets[name].end or (0, 0))
        if file.values + height * width > limits.VALUES:
            raise _past_the_limit(file)
        try:
            grid = _grid(_values(sheets[name], height, width), width, vet(name))
        except Unwanted:
            continue
        file.values += height * width
        spans = _unmerge(grid, sheets[name].merged_cell_ranges or [], height, width)
        message = "Hidden, but read with the rest: the whole sheet."
        warnings = [Problem(message, Location(file.name, None, name))] if name in hidden else []
        found.append(SheetRows(name, _rows(grid), spans, warnings))
    message = (
        "Only the values of this workbook were read. Strikethrough, hidden rows, error cells and "
        "units in number formats were not seen."
    )
    file.warnings.append(Problem(message, Location(file.name), "If it has any, save it as .xlsx."))
    return sorted(found, key=lambda sheet: list(chosen).index(sheet.name))


def _past_the_limit(file: InputFile) -> InputError:
    return file.error(f"The workbook is past the limit of {limits.VALUES:,} cells.")


def _values(sheet: CalamineSheet, height: int, width: int) -> Iterator[list[Any]]:
    """Calamine gives rows only from the first, so ever more of them are asked for."""
    done, most = 0, 2 * limits.BY_HAND // max(width, 1) + 1
    while done < height:
        yield from sheet.to_python(skip_empty_area=False, nrows=most)[done:]
        done, most = most, 4 * most


def _hidden(survey: Survey, rows: list[Row]) -> Iterator[Problem]:
    """What is hidden is still read, but whoever opens the workbook does not see it."""
    lines = [str(line) for line, _ in rows if line - 1 in survey.hidden_rows]
    columns = [
        column_letters(i)
        for i in sorted(survey.hidden_columns)
        if i < survey.columns and sum(cells[i] != "" for _, cells in rows) > 1
    ]
    hidden = [
        f"{noun}{'s' * (len(names) > 1)} {listed(names, 5)}"
        for noun, names in (("row", lines), ("column", columns))
        if names
    ]
    if survey.package.sheets[survey.sheet].is_hidden and len(rows) > 1:
        hidden = ["the whole sheet"]
    if hidden:
        file, hint = survey.package.file, "Delete whatever is no part of the design."
        message = f"Hidden, but read with the rest: {'; '.join(hidden)}."
        yield Problem(message, Location(file.name, None, survey.sheet), hint)


def _grid(values: Iterable[list[Any]], width: int, watch: Watch | None = None) -> Grid:
    grid = {}
    for index, row in enumerate(values):
        if row.count("") < len(row):
            grid[index] = cells = [_text(value) for value in row] + [""] * (width - len(row))
            if watch and any(cells):
                watch((index + 1, cells))
    return grid


def _rows(grid: Grid) -> list[Row]:
    return [(index + 1, cells) for index, cells in grid.items() if any(cells)]


def _surveyed(book: CalamineWorkbook, survey: Survey) -> SheetRows:
    memory.require(_BYTES_PER_CELL * survey.rows * survey.columns + 2 * survey.characters)
    values = book.get_sheet_by_name(survey.sheet).to_python(skip_empty_area=False)
    grid = _grid(values, survey.columns)
    warnings = _strike_by_rule(grid, survey)
    for (index, column), style in survey.styled.items():
        if index in grid and type(grid[index][column]) is Numeric:
            grid[index][column] = Numeric(as_shown(float(grid[index][column]), style.number_format))
    for (index, column), error in survey.unreadable.items():
        grid.setdefault(index, [""] * survey.columns)[column] = error
    grid = {index: grid[index] for index in sorted(grid) if any(grid[index])}
    spans = _unmerge(grid, survey.merged, survey.rows, survey.columns)
    rows = _rows(grid)
    return SheetRows(survey.sheet, rows, spans, [*_hidden(survey, rows), *warnings])


def _strike_by_rule(grid: Grid, survey: Survey) -> list[Problem]:
    """Mark the cells that a conditional format strikes out, and warn of those that it may."""

    def text_at(cell: Cell) -> str:
        return str(cell_at(grid.get(cell[0], ()), cell[1]))

    warnings, work = [], 0
    for rule in survey.strike_rules:
        holds = rule.test(text_at)
        if holds is None:
            message = f"A conditional format may strike out cells in {rule.ranges[:60]}."
            where = Location(survey.package.file.name, None, survey.sheet)
            warnings.append(Problem(message, where, "All were read. Delete any that are struck."))
            continue
        for (top, left), (bottom, right) in rule.areas:
            rows = range(top, min(bottom + 1, survey.rows))
            columns = range(left, min(right + 1, survey.columns))
            work += len(rows) * max(1, len(columns))
            if work > limits.VALUES:
                raise survey.package.past(f"{limits.VALUES:,} conditionally formatted cells")
            cells = ((row, column) for row in rows for column in columns)
            survey.unreadable.update({c: STRUCK for c in cells if text_at(c) and holds(c)})
    return warnings


def _unmerge(grid: Grid, merged: list[tuple[Cell, Cell]], height: int, width: int) -> Spans:
    """Give each row the value that is merged down over it, and note what is merged across."""
    spans: Spans = {}
    area = 0
    for (top, left), (bottom, right) in merged:
        if top not in grid or left >= width:
            continue
        rows = range(top, min(bottom + 1, height))
        columns = range(left, min(right + 1, width))
        area += len(rows) * max(1, len(columns))
        if area > limits.VALUES:
            raise ValueError  # the ranges overlap
        value = grid[top][left]
        for index in rows:
            cells = grid.get(index, [])
            # LibreOffice can keep the values that a merged cell covers. Nobody sees them.
            cells[left : columns.stop] = [""] * len(columns) if cells else []
            if index == top or any(cells):
                cells[left] = value
                if len(columns) > 1:
                    spans.setdefault(index + 1, []).append(columns)
    for index in [index for index, cells in grid.items() if not any(cells)] if area else ():
        del grid[index]
    return spans


def _text(value: Any) -> Any:
    kind = type(value)
    if kind is str:
        return typed_text(value) if value else ""
    if kind is float or kind is int:
        return Numeric(f"{value:.15g}")
    if kind is bool:
        return "yes" if value else "no"
    return DateCell(str(value).removesuffix(" 00:00:00"))

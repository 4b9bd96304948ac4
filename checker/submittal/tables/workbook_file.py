"""An Excel workbook as a part of a submittal: a sheet for each schedule."""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from contextlib import suppress
from lzma import LZMAError
from typing import Any
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineWorkbook

from checker.core import limits
from checker.core.errors import InputError, Location, Problem, nearest, quoted
from checker.core.files import InputFile
from checker.core.words import listed
from checker.core.yaml_reader import CHARACTERS_PER_VALUE
from checker.submittal.parts import DateCell, Numeric, Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import sections, squash
from checker.submittal.tables.cells import Row, Spans, column_letters, typed_text
from checker.submittal.tables.choice import is_own_form, read_grids
from checker.submittal.tables.contractor.layout import Grid
from checker.submittal.tables.headings import NEAR_MISS, is_slip, table_named
from checker.submittal.tables.xlsx_package import Package, Style
from checker.submittal.tables.xlsx_survey import Survey
from checker.submittal.vocabulary import Extra

GUIDE_SHEETS = ("Help", "Lists")
"""The template's own sheets, which hold no design."""
_ORDINARY_SHEETS = ("notes", "codes", "values", "services", "roofs", "options", "statistics")
"""Names that resemble a schedule's, and are no misspelling of it."""
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, LZMAError, EOFError, NotImplementedError, RuntimeError),
    *(OSError, LookupError, ValueError, OverflowError, ExpatError, CalamineError),
)
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_ANY_VALUE = re.compile(rb"</(?:\w{1,20}:)?(?:v|is)>")


def read_workbook(file: InputFile, problems: Problems, vocabulary: Extra = ()) -> Part:
    if file.data.startswith(_OLE_SIGNATURE):
        message = "This workbook has a password, or is in the old .xls format."
        raise file.error(message, "Save it as .xlsx, with no password.")
    try:
        package = Package(file)
        names, others = _tables_in(package)
        surveys: list[Survey] = []
        for sheet in names:
            surveys.append(Survey(package, sheet, surveys))
        for sheet in () if is_own_form(list(names.values())) else others:
            if not package.sheets[sheet].is_hidden:
                with suppress(InputError):  # one that is past the limits is ignored
                    surveys.append(Survey(package, sheet, surveys))
        book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
        tables = [_table(book, survey) for survey in surveys]
    except BaseException as error:
        if not isinstance(error, _DAMAGE) and type(error).__name__ != "PanicException":
            raise
        message = "This is not an .xlsx workbook, or it is damaged."
        raise file.error(
            message, "Open it in a spreadsheet program, and save it as .xlsx."
        ) from None
    part, characters = Part(file), surveys[-1].characters if surveys else 0
    file.values = max(sum(s.rows * s.columns for s in surveys), characters // CHARACTERS_PER_VALUE)
    grids = [
        (Grid(Origin(file, survey.sheet), *table), names.get(survey.sheet))
        for survey, table in zip(surveys, tables, strict=True)
    ]
    unread = {grid.origin.sheet for grid in read_grids(part, grids, problems, vocabulary)}
    read = {survey.sheet for survey in surveys} - unread
    _warn_of_ignored(part, [s for s in (*names, *others) if s not in read], problems)
    for survey, (rows, _) in zip(surveys, tables, strict=True):
        if survey.sheet in read:
            _warn_of_hidden(survey, rows)
    return part


def _tables_in(package: Package) -> tuple[dict[str, str], list[str]]:
    """The section that each sheet is named for, and the rest. A lone one may go by its file."""
    file = package.file
    names = {sheet: name for sheet in package.sheets if (name := table_named(sheet))}
    others = [
        name
        for name, sheet in package.sheets.items()
        if name not in (*names, *GUIDE_SHEETS) and not name.lower().startswith("x_")
        if any(map(_ANY_VALUE.search, package.chunks(sheet.member)))
    ]
    if not names and len(others) == 1 and (name := table_named(file.path.stem)):
        return {others[0]: name}, []
    return names, others


def _warn_of_ignored(part: Part, others: list[str], problems: Problems) -> None:
    file, known = part.file, [*sections(), "defaults"]
    for sheet in others:
        word, place = squash(sheet), Location(file.name, None, sheet)
        message = f"The sheet {quoted(sheet)} names no schedule"
        slips = (name for name in known if is_slip(word, name))
        meant = nearest(word, known, NEAR_MISS) or next(slips, None)
        if meant and word not in _ORDINARY_SHEETS and not part.layouts:
            hint = (
                f"Did you mean '{meant.title()}'? If it is a sheet of your own, begin it with x_."
            )
            problems.add(Problem(f"{message}.", place, hint))
        else:
            hint = "To have it read, put the schedule in its name, as in 'Kitchen appliances'."
            file.warnings.append(Problem(f"{message}, and was ignored.", place, hint))


def _warn_of_hidden(survey: Survey, rows: list[Row]) -> None:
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
        file.warnings.append(Problem(message, Location(file.name, None, survey.sheet), hint))


def _table(book: CalamineWorkbook, survey: Survey) -> tuple[list[Row], Spans]:
    values = book.get_sheet_by_name(survey.sheet).to_python(skip_empty_area=False)
    grid: dict[int, list[Any]] = {}
    for index, row in enumerate(values):
        if row.count("") < len(row):
            grid[index] = [_text(value) for value in row] + [""] * (survey.columns - len(row))
    for (index, column), style in survey.styled.items():
        if index in grid and type(grid[index][column]) is Numeric:
            grid[index][column] = _as_shown(float(grid[index][column]), style)
    for (index, column), error in survey.unreadable.items():
        grid.setdefault(index, [""] * survey.columns)[column] = error
    grid = {index: grid[index] for index in sorted(grid) if any(grid[index])}
    spans = _unmerge(grid, survey)
    return [(index + 1, cells) for index, cells in grid.items()], spans


def _unmerge(grid: dict[int, list[Any]], survey: Survey) -> Spans:
    """Give each row the value that is merged down over it, and note what is merged across."""
    spans: Spans = {}
    area = 0
    for (top, left), (bottom, right) in survey.merged:
        if top not in grid or left >= survey.columns:
            continue
        rows = range(top, min(bottom + 1, survey.rows))
        columns = range(left, min(right + 1, survey.columns))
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


def _as_shown(number: float, style: Style) -> Numeric:
    """A number with what its format shows beside it, but with all its digits."""
    digits = f"{number * style.scale:.{15 if style.scale == 1 else 12}g}".zfill(style.digits)
    return Numeric(f"{style.before}{digits}{style.after}")


def _text(value: Any) -> Any:
    kind = type(value)
    if kind is str:
        return typed_text(value) if value else ""
    if kind is float or kind is int:
        return Numeric(f"{value:.15g}")
    if kind is bool:
        return "yes" if value else "no"
    return DateCell(str(value).removesuffix(" 00:00:00"))

"""An Excel workbook as a part of a submittal: a sheet for each schedule."""

from __future__ import annotations

from checker.core import first_release
from checker.core.errors import Location, Problem, nearest, quoted
from checker.core.files import InputFile
from checker.submittal.parts import Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import sections, squash
from checker.submittal.tables.choice import is_own_form, read_grids
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.headings import NEAR_MISS, is_slip, table_named
from checker.submittal.tables.junk import Screen
from checker.submittal.tables.sheet_rows import read_sheets
from checker.submittal.vocabulary import Extra

GUIDE_SHEETS = ("Help", "Lists")
"""The template's own sheets, which hold no design."""
_ORDINARY_SHEETS = ("notes", "codes", "values", "services", "roofs", "options", "statistics")
"""Names that resemble a schedule's, and are no misspelling of it."""


def read_workbook(file: InputFile, problems: Problems, vocabulary: Extra = ()) -> Part:
    part, names, others = Part(file), dict[str, str](), list[str]()
    places: dict[str, int] = {}

    def choose(has_values: dict[str, bool]) -> dict[str, bool]:
        places.update({sheet: place for place, sheet in enumerate(has_values)})
        names.update(_tables_in(file, has_values, others))
        optional = [] if is_own_form(list(names.values())) else others
        return dict.fromkeys(names, True) | dict.fromkeys(optional, False)

    screen = Screen()
    sheets = read_sheets(file, choose, lambda s: screen.watch(names.get(s), Origin(file, s)))
    sheets = sorted(sheets, key=lambda sheet: places[sheet.name])
    grids = [(Grid(Origin(file, s.name), s.rows, s.spans), names.get(s.name)) for s in sheets]
    unread = {grid.origin.sheet for grid in read_grids(part, grids, problems, vocabulary)}
    read = {sheet.name: sheet.warnings for sheet in sheets if sheet.name not in unread}
    _warn_of_ignored(file, [name for name in others if name not in read], problems)
    for name in (name for name in names if name not in read):
        message = f"The sheet {quoted(name)} could not be read as a header, and was ignored."
        file.warnings.append(Problem(message, Location(file.name, None, name)))
    file.warnings += [warning for warnings in read.values() for warning in warnings]
    return part


def _tables_in(file: InputFile, has_values: dict[str, bool], others: list[str]) -> dict[str, str]:
    """The section that each sheet is named for. A lone one may go by the name of its file."""
    names = {sheet: name for sheet in has_values if (name := table_named(sheet))}
    others += [
        name
        for name in has_values
        if name not in (*names, *GUIDE_SHEETS) and not name.lower().startswith("x_")
        if has_values[name]
    ]
    if not names and len(others) == 1 and (name := table_named(file.path.stem)):
        return {others.pop(): name}
    return names


def _warn_of_ignored(file: InputFile, others: list[str], problems: Problems) -> None:
    known = [*filter(first_release.had_schedule, sections()), "defaults"]
    for sheet in others:
        word, place = squash(sheet), Location(file.name, None, sheet)
        message = f"The sheet {quoted(sheet)} names no schedule"
        slips = (name for name in known if is_slip(word, name))
        meant = nearest(word, known, NEAR_MISS) or next(slips, None)
        if meant and word not in _ORDINARY_SHEETS:
            hint = (
                f"Did you mean '{meant.title()}'? If it is a sheet of your own, begin it with x_."
            )
            problems.add(Problem(f"{message}.", place, hint))
        else:
            hint = "To have it read, put the schedule in its name, as in 'Kitchen appliances'."
            file.warnings.append(Problem(f"{message}, and was ignored.", place, hint))

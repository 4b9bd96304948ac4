"""An Excel workbook as a part of a submittal: a sheet for each schedule."""

from __future__ import annotations

from checker.core.errors import Location, Problem, nearest, quoted
from checker.core.files import InputFile
from checker.submittal.parts import Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import sections, squash
from checker.submittal.tables.headings import NEAR_MISS, is_slip, table_named
from checker.submittal.tables.labelled_values import read_table
from checker.submittal.tables.sheet_rows import read_sheets

GUIDE_SHEETS = ("Help", "Lists")
"""The template's own sheets, which hold no design."""
_ORDINARY_SHEETS = ("notes", "codes", "values", "services", "roofs", "options", "statistics")
"""Names that resemble a schedule's, and are no misspelling of it."""


def read_workbook(file: InputFile, problems: Problems) -> Part:
    part, names = Part(file), dict[str, str]()

    def choose(has_values: dict[str, bool]) -> dict[str, str]:
        names.update(_tables_in(file, has_values, problems))
        return names

    for sheet, rows, spans, warnings in read_sheets(file, choose):
        file.warnings += warnings
        read_table(part, names[sheet], rows, Origin(file, sheet), problems, spans)
    return part


def _tables_in(file: InputFile, has_values: dict[str, bool], problems: Problems) -> dict[str, str]:
    """The section that each sheet holds. A lone sheet may go by the name of its file."""
    names = {sheet: name for sheet in has_values if (name := table_named(sheet))}
    others = [
        name
        for name in has_values
        if name not in (*names, *GUIDE_SHEETS) and not name.lower().startswith("x_")
        if has_values[name]
    ]
    if not names and len(others) == 1 and (name := table_named(file.path.stem)):
        return {others[0]: name}
    known = [*sections(), "defaults"]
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
    return names

"""Decisions in a spreadsheet: a decisions workbook, or a comment log that has been marked up."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.core import limits
from checker.core.advice import Advice
from checker.core.csv_cells import as_written
from checker.core.errors import BadValue, InputError, Location, Problem, printable, quoted
from checker.core.files import InputFile
from checker.submittal.tables.cells import cell_at, column_letters

COLUMNS = {"Decision": 12, "Reason": 36, "Decided by": 18, "Date": 12, "Grounds": 12}
"""Each heading, with its width in characters."""
CHOICES = {"fail": ("Waived",), "review": ("Accepted", "Rejected")}
_NEEDED = ("Finding", "Decision", "Reason", "Decided by", "Grounds")
_WORDS = {
    "waived": "waive|waived|waiver|(waiver|variance|exception) (granted|approved)",
    "accepted": "accept|accepted|acceptable|approve|approved|confirm|confirmed|verified|ok|okay"
    "|no exceptions? taken",
    "rejected": "reject|rejected|not (accepted|acceptable|approved|ok)|unacceptable|disapproved"
    "|denied|revise and resubmit",
    "": "|open|pending|undecided|tbd|stands|not waived|waiver denied",
}
_ADVICE = {
    "fail": "A violation or a warning can be Waived. To let it stand, leave the cell blank.",
    "review": "A checklist item can be Accepted or Rejected.",
}
_AFRESH = "Use a comment log, or a decisions workbook, with all of its columns."
_MOST_TITLE_ROWS = 20


class Row(NamedTuple):
    place: Location
    cells: dict[str, Any]
    columns: dict[str, int]

    def at(self, heading: str) -> Location:
        return self.place._replace(cell=f"{column_letters(self.columns[heading])}{self.place.line}")

    def error(self, heading: str, message: str, hint: str) -> InputError:
        place = self.at(heading)
        lead = "" if place.sheet else f"Cell {place.cell}: "
        return InputError(Problem(lead + message, place, hint))

    def text(self, heading: str) -> str:
        cell = self.cells.get(heading, "")
        if isinstance(cell, BadValue):
            raise self.error(heading, f"{heading} cannot be read: {cell.message}", cell.hint)
        return re.sub(r"^'(?=[-=+@＝＋－＠])", "", " ".join(cell.split()))


def cells_for(
    project: Mapping[str, str], outcome: str, entries: Sequence[Mapping[str, Any]]
) -> list[str]:
    """The cells under COLUMNS. `entries` are as in a YAML file, and are decided together."""
    kept = ("rule", "element", "values", "related")
    grounds = {
        "for": outcome,
        "project": {name: project[name] for name in ("name", "number") if name in project},
        "findings": [{name: entry[name] for name in kept if entry.get(name)} for entry in entries],
    }
    decision, *rest = (str(entries[0].get(n) or "") for n in ("decision", "reason", "by", "date"))
    return [decision.title(), *rest, json.dumps(grounds)]


def choices_for(grounds: str) -> tuple[str, ...]:
    """What can be decided in the row that has this cell."""
    return next((c for o, c in CHOICES.items() if grounds.startswith(f'{{"for": "{o}"')), ())


def read_sheets(file: InputFile) -> tuple[dict[str, str], list[tuple[dict[str, Any], Location]]]:
    """The project, and each decision as a YAML file would give it."""
    grids = _workbook(file) if file.data.startswith((b"PK", b"\xd0\xcf")) else _csv(file)
    tables = [rows for sheet, grid in grids if (rows := _rows(file, sheet, grid)) is not None]
    if not tables:
        raise file.error("No row of headings has both Finding and Decision.", _AFRESH)
    project: dict[str, str] = {}
    entries, problems = [], []
    for row in (row for rows in tables for row in rows):
        try:
            if decision := _decision(file, row):
                grounds = _grounds(row)
                given = _given(row, decision, grounds["for"])
                entries += [(each | given, row.at("Decision")) for each in grounds["findings"]]
                project = project or grounds["project"]
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return project, entries


def _decision(file: InputFile, row: Row) -> str:
    written = row.text("Decision")
    words = written.lower().strip(".!- ")
    decision = next((name for name, said in _WORDS.items() if re.fullmatch(said, words)), None)
    if decision is None:
        hint = " ".join(_ADVICE.values())
        raise row.error("Decision", f"{quoted(written)} is not a decision.", hint)
    if not written and row.cells["Reason"]:
        message = "This row has a reason but no decision, so it does nothing."
        file.warnings.append(Problem(message, row.at("Decision")))
    return decision


def _given(row: Row, decision: str, outcome: str) -> dict[str, str]:
    if decision.title() not in CHOICES[outcome]:
        message = f"{quoted(row.text('Decision'))} is not a decision for this kind of comment."
        raise row.error("Decision", message, _ADVICE[outcome])
    for heading in ("Reason", "Decided by"):
        if not row.text(heading):
            hint = "Every decision records its reason and who made it."
            raise row.error(heading, f"This decision needs '{heading}'.", hint)
    reason, by, date = map(row.text, ("Reason", "Decided by", "Date"))
    return {"decision": decision, "reason": reason, "by": by, "date": date}


def _grounds(row: Row) -> dict[str, Any]:
    if not row.text("Grounds"):
        hint: str = Advice(
            f"A question is answered, and cannot be waived. {_AFRESH}",
            f"A question is answered with --answers, and cannot be waived. {_AFRESH}",
        )
        raise row.error("Decision", "This row has no grounds, so it cannot be decided.", hint)
    try:
        grounds: dict[str, Any] = json.loads(row.cells["Grounds"])
        ids = ", ".join(f"{each['rule']}:{each['element']}" for each in grounds["findings"])
        is_sound = grounds["for"] in CHOICES and all(map(_is_entry, grounds["findings"]))
        is_sound = is_sound and all(type(text) is str for text in grounds["project"].values())
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        is_sound = False
    if not is_sound:
        hint = "Write the file afresh, and leave that column as it is."
        raise row.error("Grounds", "The grounds have been altered or cut short.", hint)
    if " ".join(printable(ids).split()) != row.text("Finding"):
        message = f"The grounds in this row are those of {quoted(ids)}."
        raise row.error("Finding", message, "Sort or copy whole rows, hidden columns included.")
    return grounds


def _is_entry(entry: dict[str, Any]) -> bool:
    related = entry.get("related", [])
    texts = [entry["rule"], entry["element"], *related]
    is_shaped = type(related) is list and type(entry.get("values", {})) is dict
    return is_shaped and all(type(text) is str for text in texts)


def _rows(file: InputFile, sheet: str | None, grid: list[list[Any]]) -> list[Row] | None:
    """None if this is no table of decisions."""
    headings = {name.lower(): name for name in ("Finding", *COLUMNS)}
    for top, cells in enumerate(grid[:_MOST_TITLE_ROWS], 1):
        names = [headings.get(str(cell).strip().lower()) for cell in cells]
        if "Finding" not in names or "Decision" not in names:
            continue
        for name in _NEEDED:
            if names.count(name) != 1:
                message = f"There must be one column headed {name}, not {names.count(name)}."
                raise InputError(Problem(message, Location(file.name, top, sheet), _AFRESH))
        columns = {name: index for index, name in enumerate(names) if name}
        rows: list[Row] = []
        for line, row in enumerate(grid[top:], top + 1):
            found = {name: cell_at(row, index) for name, index in columns.items()}
            goes_on = not (cell_at(row, 0) or found["Decision"] or found["Finding"])
            if rows and goes_on and sheet:  # what is too long for a cell goes on in the next row
                for name, cell in found.items():
                    if type(cell) is str and len(str(rows[-1].cells[name])) > 10_000:
                        rows[-1].cells[name] += cell
            else:
                rows.append(Row(Location(file.name, line, sheet), found, columns))
        return rows
    return None


def _csv(file: InputFile) -> Iterator[tuple[str | None, list[list[Any]]]]:
    head = next((line for line in io.StringIO(file.text) if "Decision" in line), "")
    csv.field_size_limit(max(csv.field_size_limit(), limits.FILE_BYTES))
    reader = csv.reader(io.StringIO(file.text), delimiter=max(",;\t", key=head.count), strict=True)
    try:
        yield None, [[as_written(cell) for cell in row] for row in reader]
    except csv.Error:
        raise InputError(
            file.problem("A quotation mark is not matched.", reader.line_num)
        ) from None


def _workbook(file: InputFile) -> Iterator[tuple[str | None, list[list[Any]]]]:
    from python_calamine import CalamineWorkbook

    from checker.submittal.tables.xlsx_package import Package
    from checker.submittal.tables.xlsx_survey import Survey

    grids = []
    try:
        package, book = Package(file), CalamineWorkbook.from_filelike(io.BytesIO(file.data))
        for sheet in package.sheets:
            unreadable = Survey(package, sheet, []).unreadable
            values = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
            grid = [
                [unreadable.get((r, c)) or _text(value) for c, value in enumerate(row)]
                for r, row in enumerate(values)
            ]
            grids.append((sheet, grid))
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException:  # calamine's panic is no Exception
        message = "This is not an .xlsx workbook, or it is damaged or has a password."
        raise file.error(message, "Save it again as .xlsx, with no password.") from None
    yield from grids


def _text(value: object) -> str:
    if isinstance(value, str):
        return value
    return f"{value:.15g}" if type(value) is float else str(value).removesuffix(" 00:00:00")

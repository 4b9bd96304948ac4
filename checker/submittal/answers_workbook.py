"""Reading back the workbook that `gascheck questions` writes."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator
from typing import Any

from python_calamine import CalamineWorkbook

from checker.core.advice import Advice
from checker.core.errors import BadValue, InputError, Location, Problem, quoted
from checker.core.files import InputFile
from checker.core.flags import parse_flag
from checker.submittal.answers import Answer, Confirmation
from checker.submittal.parts import Problems
from checker.submittal.tables.xlsx_package import Package
from checker.submittal.tables.xlsx_survey import Survey

SHEET = "Questions"
ANSWER, UNIT, EXCEPTIONS, KEY = 2, 3, 4, 6
"""Columns. From KEY on they are hidden, and say in JSON what the row is for."""


def _rows(file: InputFile) -> list[list[Any]]:
    try:
        Survey(Package(file), SHEET, [])
        sheet = CalamineWorkbook.from_filelike(io.BytesIO(file.data)).get_sheet_by_name(SHEET)
        return sheet.to_python(skip_empty_area=False)
    except BaseException as error:
        if isinstance(error, InputError | KeyboardInterrupt | MemoryError):
            raise
        hint = Advice(
            "Start from the exported questions for the contractor.",
            "Start from the one that 'gascheck questions' writes.",
        )
        raise file.error("This is not a workbook of questions, or it is damaged.", hint) from None


def _text(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()


def _key(cells: list[str]) -> dict[str, Any]:
    try:
        key = json.loads("".join(cells[KEY:]))
        texts = [key["row"], key.get("field", ""), key.get("id", ""), key.get("value", "")]
        if all(isinstance(text, str) for text in (*texts, *key.get("elements", ()))):
            return dict(key)
    except (ValueError, TypeError, LookupError, RecursionError):
        pass
    raise BadValue("This row is not one of the questions.", "Answer on a question's own row.")


def _answers(key: dict[str, Any], cells: list[str], place: Location) -> Iterator[Answer]:
    schedule, _, name = key.get("field", "").partition(".")
    given = [(tuple(key.get("elements", ())), cells[ANSWER], place)]
    for exception in filter(str.strip, re.split("[;\n]", cells[EXCEPTIONS])):
        ids, _, value = (part.strip() for part in exception.rpartition("="))
        if not (ids and value):
            raise BadValue(f"{quoted(exception)} is not an exception.", "Write TAG = answer.")
        names = [ids] if ids in given[0][0] else [id.strip() for id in ids.split(",")]
        if strange := [id for id in names if given[0][0] and id not in given[0][0]]:
            raise BadValue(f"This question is not about {quoted(strange[0])}.", "Check the tag.")
        given += [((id,), value, place._replace(cell=f"E{place.line}")) for id in names]
    for elements, value, where in given:
        if value:
            unit = cells[UNIT] if re.fullmatch(r"[-+0-9.,/ ]*[0-9]", value) else ""
            yield Answer(schedule, name, elements, f"{value} {unit}".strip(), where)


def read_answers_workbook(
    file: InputFile, problems: Problems
) -> tuple[str, list[Confirmation], list[Answer]]:
    by, confirms_all = "", False
    offered: list[Confirmation] = []
    confirmed: list[Confirmation] = []
    answers: list[Answer] = []
    for number, row in enumerate(_rows(file), 1):
        cells = [*map(_text, row[:KEY]), *map(str, row[KEY:]), *[""] * KEY]
        place, value = Location(file.name, number, SHEET, f"C{number}"), cells[ANSWER]
        if not (value or cells[EXCEPTIONS] or cells[KEY]):
            continue
        try:
            key = _key(cells)
            confirmation = Confirmation(key.get("id", ""), key.get("value", ""), place)
            if key["row"] == "by":
                by = " ".join(value.split())
            elif key["row"] == "all":
                confirms_all = bool(value) and parse_flag(value)
            elif key["row"] == "confirmed":
                confirmed += [confirmation] if value and parse_flag(value) else []
            elif key["row"] != "heading":
                answers += _answers(key, cells, place)
                offered += [confirmation] if key["row"] == "reading" and not value else []
        except BadValue as error:
            problems.add(Problem(error.message, place, error.hint))
    return by, confirmed + offered * confirms_all, answers

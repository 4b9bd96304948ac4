"""The open questions as an answers file to fill in, with the earlier answers carried forward."""

from __future__ import annotations

import io
import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePath
from typing import Any

from checker.core.errors import printable
from checker.core.units import UnitSystem, display_unit
from checker.core.words import is_made_up, listed
from checker.reports import question_tables
from checker.reports.wording import OPTIONAL
from checker.review.questions import Ask, Question
from checker.review.questions.places import candidates, whereabouts
from checker.review.questions.topics import wording_of
from checker.review.report import Report
from checker.submittal.answers import Answer
from checker.submittal.answers_file import AnswersFile, answer_lines, scalar
from checker.submittal.schema import sections

_MOST_OWN_LINES, _MOST_NAMED, _KEY_CHARACTERS = 200, 20, 30_000
_WIDTHS = (52, 34, 20, 9, 28, 44)
_MOST_PLACED = 3
_YES_NO = ("yes", "no")


def _blanks(ask: Ask) -> list[Answer]:
    apart = ask.is_for_each and 1 < len(ask.elements) <= _MOST_OWN_LINES
    groups = [(id,) for id in ask.elements] if apart else [tuple(ask.elements)]
    return [Answer(ask.schedule, ask.field, ids, "") for ids in groups]


def _places(report: Report, schedule: str, ids: Iterable[str]) -> dict[str, str]:
    found = ((id, whereabouts(report.model, schedule, id, report.units)) for id in ids)
    return {id: where for id, where in found if where}


def _offered(report: Report, blank: Answer) -> dict[str, str]:
    return _places(report, "nodes", candidates(report.model, *blank[:3]))


def _unit(ask: Ask, units: UnitSystem) -> str:
    return ask.unit and (ask.unit if units == "us" else display_unit(ask.unit, units).name)


def _parts(report: Report) -> Iterator[tuple[str, Question, list[Ask]]]:
    """Each question under its title, with all that is optional kept for the end."""
    for is_needed, aside in ((True, ""), (False, " (optional)")):
        for number, question in report.numbered_questions:
            asks = [ask for ask in question.asks if ask.holds_verdict == is_needed]
            if asks or (is_needed and not question.asks):
                yield f"Q{number}. {question.text}{aside}", question, asks


def _yaml_lines(report: Report, earlier: AnswersFile) -> Iterator[str]:
    yield printable(f"# Questions on {' '.join(report.title.split())}")
    yield "# Put each answer after 'value:', with its unit. A blank is no answer."
    yield "# For elements that differ, add a line such as    except: {UH-1: flexible}"
    for line in earlier.lines():
        yield line
        for reading in report.readings if line == "confirmed:" else ():
            if not reading.is_confirmed:
                source = f"{scalar(reading.text)} at {scalar(str(reading.supplied.location))}"
                yield f"  # Read from {source}. To confirm it, take the # off the next line."
                yield f"  # - {scalar(reading.id)}: {scalar(reading.supplied.shown)}"
    for title, question, asks in _parts(report):
        yield f"\n  # {title} {'; '.join(question.citations)}".rstrip()
        for ask in asks:
            form = ", ".join(ask.choices) or _unit(ask, report.units)
            yield printable(f"  # {ask.prompt}" + (f" [{form}]" if form else ""))
            for blank in _blanks(ask):
                made_up = filter(is_made_up, blank.elements[:_MOST_NAMED])
                for id, where in _places(report, ask.schedule, made_up).items():
                    yield printable(f"  #   {id}: {where}")
                for id, where in _offered(report, blank).items():
                    yield printable(f"  #   Loose end {id}: {where}")
                yield from answer_lines(blank)
        for reading in report.readings if not question.asks else ():
            if not reading.is_confirmed:
                read = reading.supplied
                yield f"  # Read as {scalar(read.shown)}. Confirm it above, or correct it here."
                yield from answer_lines(Answer(read.schedule, read.name, read.ids, ""))


def as_yaml(report: Report, earlier: AnswersFile) -> bytes:
    return "".join(f"{line}\n" for line in _yaml_lines(report, earlier)).encode()


class _Sheet:
    def __init__(self, stream: io.BytesIO, report: Report) -> None:
        import xlsxwriter

        from checker.submittal import answers_workbook

        self.layout, self.row, self.lists = answers_workbook, 0, 0
        self.report = report
        self.places: dict[str, str] = {}
        self.book = book = xlsxwriter.Workbook(stream, {"in_memory": True})
        self.sheet = book.add_worksheet(answers_workbook.SHEET)
        self.choices = book.add_worksheet("Lists")
        self.choices.hide()
        cell = {"valign": "top", "text_wrap": True, "num_format": "@"}
        boxed = cell | {"border": 1, "border_color": "#D0D5DB"}
        self.plain = book.add_format(boxed)
        self.open = book.add_format(boxed | {"bg_color": "#FFF9DB"})
        self.head = book.add_format({"bold": True, "bg_color": "#22364D", "color": "white"})
        self.band = book.add_format({"bold": True, "bg_color": "#DDE5EE"})
        for column, width in enumerate(_WIDTHS):
            self.sheet.set_column(column, column, width)
        self.sheet.set_column(self.layout.KEY, self.layout.KEY + 99, None, None, {"hidden": True})
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.hide_gridlines(2)

    def heading(self, cells: Sequence[str], style: Any = None) -> None:
        for column, text in enumerate([*cells, *[""] * len(_WIDTHS)][: len(_WIDTHS)]):
            self._write(column, text, style)
        self._end({"row": "heading"})

    def line(self, cells: Sequence[str], key: dict[str, Any], choices: Sequence[str] = ()) -> None:
        has_several = len(key.get("elements", ())) > 1
        for column, text in enumerate(cells):
            is_open = column == self.layout.ANSWER or (
                column == self.layout.EXCEPTIONS and has_several
            )
            self._write(column, text, self.open if is_open else self.plain)
        lines = max(len(text) * 11 // (10 * w) + 1 for text, w in zip(cells, _WIDTHS, strict=True))
        self.sheet.set_row(self.row, min(409, 15 * lines + 3))
        if choices:
            self.lists += 1
            self.choices.write_row(self.lists - 1, 0, [word.replace("_", " ") for word in choices])
            from xlsxwriter.utility import xl_range_abs

            source = "=Lists!" + xl_range_abs(self.lists - 1, 0, self.lists - 1, len(choices) - 1)
            at = self.row, self.layout.ANSWER
            self.sheet.data_validation(*at, *at, {"validate": "list", "source": source})
        self._end(key)

    def _write(self, column: int, text: str, style: Any) -> None:
        if text:
            text = printable(text) + " " * text.startswith("<r>")  # XlsxWriter's own markup
            self.sheet.write_string(self.row, column, text, style)
        else:
            self.sheet.write_blank(self.row, column, None, style)

    def _end(self, key: dict[str, Any]) -> None:
        text = json.dumps(key, separators=(",", ":"))
        for column, start in enumerate(range(0, len(text), _KEY_CHARACTERS), self.layout.KEY):
            self.sheet.write_string(self.row, column, text[start : start + _KEY_CHARACTERS])
        self.row += 1

    def answer(
        self, prompt: str, answer: Answer, unit: str = "", note: str = "", **more: Any
    ) -> None:
        choices = more.pop("choices", ())
        key = {"row": "answer", "field": answer.key, "elements": answer.elements} | more
        made_up = [id for id in answer.elements if is_made_up(id)]
        unplaced = (id for id in made_up if id not in self.places)
        self.places |= _places(self.report, answer.schedule, unplaced)
        names = listed(answer.elements, _MOST_NAMED)
        if len(answer.elements) <= _MOST_PLACED:
            names = listed(question_tables.names(self.report, answer.schedule, answer.elements))
        elif not self.places.keys().isdisjoint(made_up):
            names += ". The Places sheet says where each is."
        self.line([prompt, names, answer.value, unit, "", note], key, choices)

    def list_places(self) -> None:
        sheet = self.book.add_worksheet("Places")
        sheet.set_column(0, 0, 14)
        sheet.set_column(1, 1, 100)
        for row, cells in enumerate([("Element", "Where it is"), *self.places.items()]):
            for column, text in enumerate(cells):
                sheet.write_string(row, column, printable(text), self.plain if row else self.head)


def _readings(sheet: _Sheet, report: Report) -> None:
    prompt = "Are they all right, but for any that you correct below?"
    sheet.line([prompt, "", "", "", "", ""], {"row": "all"}, _YES_NO)
    for reading in (reading for reading in report.readings if not reading.is_confirmed):
        read = reading.supplied
        place = read.location._replace(file=PurePath(read.location.file).name)
        known = sections()[read.schedule].fields[read.name]
        sheet.answer(
            f"{question_tables.label(read)} — read as {read.shown}",
            Answer(read.schedule, read.name, read.ids, ""),
            note=f'{place}: "{reading.text}"',
            choices=_YES_NO if known.kind == "flag" else known.choices,
            row="reading",
            id=reading.id,
            value=read.shown,
        )


def as_workbook(report: Report, earlier: AnswersFile) -> bytes:
    stream = io.BytesIO()
    sheet = _Sheet(stream, report)
    sheet.heading([f"Questions on {report.title}"], sheet.band)
    sheet.heading(
        ["Fill in the yellow cells. A blank is no answer. Exceptions: UH-1 = no; R-1 = no"]
    )
    sheet.heading(["Question", "Applies to", "Answer", "Unit", "Exceptions", "Source"], sheet.head)
    sheet.sheet.freeze_panes(sheet.row, 0)
    sheet.line(["Answered by", "", earlier.by, "", "", ""], {"row": "by"})
    for title, question, asks in _parts(report):
        sheet.heading([title, *[""] * 4, "; ".join(question.citations)], sheet.band)
        if not question.asks:
            _readings(sheet, report)
        for ask in asks:
            note = "" if ask.holds_verdict else OPTIONAL.capitalize()
            for blank in _blanks(ask):
                ends = [f"{id} ({where})" for id, where in _offered(report, blank).items()]
                is_offered = ends and not all(end in ask.prompt for end in ends)
                prompt = (
                    f"{ask.prompt}. Loose ends: {'; '.join(ends)}" if is_offered else ask.prompt
                )
                sheet.answer(prompt, blank, _unit(ask, report.units), note, choices=ask.choices)
    if earlier.answers or earlier.confirmed:
        sheet.heading(["Answered earlier"], sheet.band)
    for answer in earlier.answers:
        is_known = answer.schedule in sections()
        sheet.answer(wording_of(*answer[:2]).prompt if is_known else "Coordinate system", answer)
    labels = {reading.id: question_tables.label(reading.supplied) for reading in report.readings}
    for each in earlier.confirmed:
        prompt = f"Confirmed: {labels.get(each.id, each.id)} {each.value}".strip()
        key = {"row": "confirmed", "id": each.id, "value": each.value}
        sheet.line([prompt, "", "yes", "", "", ""], key, _YES_NO)
    sheet.sheet.print_area(0, 0, sheet.row - 1, len(_WIDTHS) - 1)
    if sheet.places:
        sheet.list_places()
    sheet.book.close()
    return stream.getvalue()


FORMS = {".xlsx": as_workbook, ".yaml": as_yaml, ".yml": as_yaml}

"""A starter submittal as a workbook, written from the schema."""

from __future__ import annotations

import io
import math
import textwrap
from typing import Any

import xlsxwriter

from checker.core.units import UnitSystem, display_unit
from checker.submittal.schema import Field, Section, settings
from checker.submittal.tables.cells import column_letters
from checker.submittal.tables.workbook_file import GUIDE_SHEETS
from checker.submittal.writing.yaml_starter import field_hint, template_sections

_GUIDE = (
    "Fill in the sheets, save the workbook, and run: gascheck check YOUR-FILE.xlsx",
    "Each row of a schedule is one item, with an id that no other row of that sheet has.",
    "Pipes join at nodes. Make up a name for each supply, tee and outlet, for from, to and node.",
    "A blank cell is unknown, and the report asks for it if a rule needs it. TBD is unknown too.",
    "A sheet that you leave untouched counts as not submitted.",
    "If there are no such items, type none under the first heading (cell A2).",
    "A number is in the unit of its heading. To use another, type it: 2'-6\", 7 inWC, 250 cfh.",
    "The Defaults sheet holds general notes, which fill blank cells: pipes | material | steel.",
    "Select a heading for its help. You may delete columns that you do not need.",
    "Begin the name of a column or a sheet of your own with x_.",
)
_LAST_ROW = 20_000
_NUMBER_KINDS = ("number", "count")
_HELP_WIDTH, _LINE_HEIGHT = 90, 15
_WIDTH_OF_KIND = {"id": 14, "ids": 14, "text": 14, "line": 40, "lines": 40, "polygon": 40}
_PAGE_WIDTH = 170
"""In characters: what a printed page holds while it can still be read."""


def _unit(field: Field, units: UnitSystem, only: str | None = None) -> str:
    if field.kind == "size":
        return "in"  # a nominal size is in inches everywhere, unless it says DN
    if field.name == "operating_pressure" and only != "site":
        # With both kinds of system on one sheet, a bare 7 could be either unit.
        return display_unit("inWC", units).name if only else ""
    return display_unit(field.unit, units).name if field.unit else ""


class Template:
    def __init__(self, only: str | None, units: UnitSystem = "us") -> None:
        self.stream, self.units, self.only = io.BytesIO(), units, only
        self.book = book = xlsxwriter.Workbook(self.stream, {"in_memory": True})
        self.head = book.add_format(
            {"bold": True, "bg_color": "#22364D", "color": "white", "valign": "vcenter"}
        )
        self.title = book.add_format({"bold": True, "font_size": 14})
        self.group = book.add_format(
            {"bold": True, "bg_color": "#E4EAF2", "text_wrap": True, "valign": "top"}
        )
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        # Text cells, so that Excel leaves 3/4 and 007 as they are typed.
        self.text = book.add_format({"num_format": "@"})
        self.number = book.add_format({"align": "center"})
        self.blank = book.add_format(
            {"num_format": "@", "bg_color": "#FFFBE6", "valign": "top", "border": 1}
        )
        self.blank.set_border_color("#C8CDD4")
        self.lists: dict[tuple[str, ...], str] = {}
        chosen = template_sections(only)
        self._help(chosen)
        for section, fields in chosen:
            if not section.is_schedule:
                self._header(section, fields)
        self._defaults([(section, fields) for section, fields in chosen if section.is_schedule])
        for section, fields in chosen:
            if section.is_schedule:
                self._schedule(section, fields)
        self._lists()

    def content(self) -> bytes:
        self.book.close()
        return self.stream.getvalue()

    def _sheet(self, name: str, columns: dict[str, int], top: int = 0) -> Any:
        sheet = self.book.add_worksheet(name.title())
        for column, (heading, width) in enumerate(columns.items()):
            sheet.set_column(column, column, width)
            sheet.write_string(top, column, heading, self.head)
        sheet.set_row(top, 22)
        sheet.set_landscape()
        sheet.fit_to_pages(math.ceil(sum(columns.values()) / _PAGE_WIDTH), 0)
        sheet.set_header("&L&A")
        sheet.repeat_rows(top)
        return sheet

    def _help(self, chosen: list[tuple[Section, list[Field]]]) -> None:
        top = len(_GUIDE) + 3
        columns = {"Sheet": 14, "Column": 28, "What it holds": _HELP_WIDTH}
        sheet = self._sheet(GUIDE_SHEETS[0], columns, top)
        sheet.hide_gridlines(2)
        sheet.write_string(0, 0, "A gascheck submittal", self.title)
        sheet.write_column(2, 0, _GUIDE)
        rows = []
        for section, fields in chosen:
            rows.append((section.name.title(), "", section.help))
            rows += [("", field.name, field_hint(field)) for field in fields if section.is_schedule]
        for number, row in enumerate(rows, top + 1):
            sheet.write_row(number, 0, row, self.group if row[0] else self.wrapped)
            sheet.set_row(number, _height(row[2]))

    def _header(self, section: Section, fields: list[Field]) -> None:
        columns = {"Field": 24, "Value": 36, "Unit": 11, "Help": _HELP_WIDTH}
        sheet = self._sheet(section.name, columns)
        if section.name == "project":
            fields = [
                *fields,
                Field("crs", "text", settings()["crs"]),
                Field("format", "text", settings()["format"]),
            ]
        for row, field in enumerate(fields, 1):
            sheet.write_row(
                row, 0, [field.name, "", _unit(field, self.units), field_hint(field)], self.wrapped
            )
            sheet.write(row, 1, "1" if field.name == "format" else "", self.blank)
            sheet.set_row(row, _height(field_hint(field)))
            self._offer_choices(sheet, field, (row, 1, row, 1))

    def _defaults(self, chosen: list[tuple[Section, list[Field]]]) -> None:
        sheet = self._sheet("defaults", {"Schedule": 16, "Field": 26, "Value": 30})
        sheet.set_column(2, 2, 30, self.text)
        sheet.freeze_panes(1, 0)
        names = sorted({field.name for _, fields in chosen for field in fields} - {"id"})
        for column, choices in enumerate(([section.name for section, _ in chosen], names)):
            field = Field("", "choice", choices=tuple(choices))
            self._offer_choices(sheet, field, (1, column, 200, column))
        _prompt(sheet, 2, "Value", "With its unit, as in this row: pipes | cover | 30 in")

    def _schedule(self, section: Section, fields: list[Field]) -> None:
        headings = [
            f"{f.name} ({unit})" if (unit := _unit(f, self.units, self.only)) else f.name
            for f in fields
        ]
        widths = list(map(_width, fields, headings))
        sheet = self._sheet(section.name, dict(zip(headings, widths, strict=True)))
        sheet.repeat_columns(0)
        for column, (field, width) in enumerate(zip(fields, widths, strict=True)):
            is_number = field.measure or field.kind in _NUMBER_KINDS
            sheet.set_column(column, column, width, self.number if is_number else self.text)
            _prompt(sheet, column, field.name, field_hint(field))
            self._offer_choices(sheet, field, (1, column, _LAST_ROW, column))
        sheet.freeze_panes(1, 1)

    def _offer_choices(self, sheet: Any, field: Field, cells: tuple[int, int, int, int]) -> None:
        choices = ("yes", "no") if field.kind == "flag" else field.choices
        if choices:
            column = self.lists.setdefault(choices, column_letters(len(self.lists)))
            source = f"={GUIDE_SHEETS[1]}!${column}$1:${column}${len(choices)}"
            # The reader knows other spellings too, and TBD, so the list only offers.
            sheet.data_validation(
                *cells, {"validate": "list", "source": source, "show_error": False}
            )

    def _lists(self) -> None:
        sheet = self.book.add_worksheet(GUIDE_SHEETS[1])
        for column, choices in enumerate(self.lists):
            sheet.write_column(0, column, choices)
        sheet.hide()


def _width(field: Field, heading: str) -> int:
    least = 32 if field.name == "note" else _WIDTH_OF_KIND.get(field.kind, 9)
    return max(least, len(heading) + 4, *(len(choice) + 1 for choice in field.choices))


def _height(help: str) -> int:
    """Not every spreadsheet program fits a row to its wrapped text."""
    return _LINE_HEIGHT * len(textwrap.wrap(help, _HELP_WIDTH - 8)) + 2


def _prompt(sheet: Any, column: int, title: str, help: str) -> None:
    """Help that shows when a heading is selected. Excel allows 32 and 255 characters."""
    text = help if len(help) <= 255 else f"{help[:230].rpartition(' ')[0]} ... (see Help)"
    prompt = {"validate": "any", "input_title": title[:32], "input_message": text}
    sheet.data_validation(0, column, 0, column, prompt)

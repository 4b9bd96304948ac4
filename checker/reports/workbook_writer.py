"""Tables as the sheets of a workbook."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

import xlsxwriter

from checker.core.errors import printable
from checker.reports.tables import Table
from checker.review.decision_sheets import choices_for

_MOST_ROWS, _MOST_CHARACTERS = 1_048_575, 16_000
"""Excel's limits; it counts some characters twice. Past them, another sheet or row goes on."""
_WIDEST, _LINE_POINTS, _TALLEST_POINTS = 60, 15, 409
_FIGURE = re.compile(r"-?[0-9,]+(\.[0-9]+)?")
_FILLS = {
    "Violation": "#FBE3E0",
    "Warning": "#FDF1D3",
    "Missing data": "#EFE4F7",
    "Question": "#EFE4F7",
    "too small": "#FBE3E0",
    "Resolved": "#E1F2E4",
}


class Writer:
    def __init__(self, title: str) -> None:
        self.stream = io.BytesIO()
        self.book = book = xlsxwriter.Workbook(self.stream, {"in_memory": True})
        book.set_properties({"title": printable(title)[:250]})
        self.title = printable(title)[:100].replace("&", "&&")
        cell = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#D0D5DB"}
        self.plain = book.add_format(cell | {"num_format": "@"})
        right = cell | {"align": "right"}
        # _W leaves a letter's width after a figure. LibreOffice loses an indent in some cells.
        self.styled = cache(lambda pattern: book.add_format(right | {"num_format": f"{pattern}_W"}))
        head = {"bold": True, "bg_color": "#22364D", "color": "white"}
        self.head = book.add_format(cell | head)
        self.figure_head = book.add_format(right | head | {"indent": 2})
        self.filled = {word: book.add_format(cell | {"bg_color": c}) for word, c in _FILLS.items()}

    def add(self, table: Table, widths: Sequence[int] = (), frozen_columns: int = 0) -> None:
        rows = [list(part) for row in table.rows for part in _within_cells(row)]
        if not rows:
            rows = [["None", *[""] * (len(table.head) - 1)]]
        if not widths:
            columns = zip([f"{name}    " for name in table.head], *rows, strict=True)
            widths = [min(_WIDEST, max(map(len, column)) + 2) for column in columns]
        for start in range(0, len(rows), _MOST_ROWS):
            name = f"{table.title} {start // _MOST_ROWS + 1}" if start else table.title
            sheet, page = self.book.add_worksheet(name), rows[start : start + _MOST_ROWS]
            for column, (heading, width) in enumerate(zip(table.head, widths, strict=True)):
                sheet.set_column(column, column, width, None, {"hidden": heading == "Grounds"})
                style = self.figure_head if column in table.numeric else self.head
                sheet.write_string(0, column, heading, style)
            for number, row in enumerate(page, 1):
                self._write_row(sheet, number, row, table, widths)
            sheet.freeze_panes(1, frozen_columns)
            sheet.autofilter(0, 0, len(page), len(widths) - 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
            sheet.set_margins(0.4, 0.4)
            # set_header would take the escaped ampersand of O&&G for its code for a picture.
            sheet.header = f"&L&B {self.title}"
            sheet.set_footer("&L&A&RPage &P of &N")
            if frozen_columns:
                sheet.print_area(0, 0, len(page), table.head.index("Outcome"))

    def finish(self) -> bytes:
        self.book.close()
        return self.stream.getvalue()

    def _write_row(
        self, sheet: Any, number: int, row: list[str], table: Table, widths: Sequence[int]
    ) -> None:
        shown = row[:-1] if table.head[-1] == "Grounds" else row
        if shown is not row and (choices := choices_for(row[-1])):
            cell = number, table.head.index("Decision")
            dropdown = {"validate": "list", "source": list(choices), "show_error": False}
            sheet.data_validation(*cell, *cell, dropdown)
        lines = max(map(_lines, shown, widths))
        if lines > 1:
            sheet.set_row(number, min(_TALLEST_POINTS, _LINE_POINTS * lines + 3))
        for column, text in enumerate(row):
            if column in table.numeric and _FIGURE.fullmatch(text):
                decimals = "0" * len(text.partition(".")[2])
                style = self.styled(f"#,##0.{decimals}".rstrip("."))
                sheet.write_number(number, column, float(text.replace(",", "")), style)
            elif not text:
                sheet.write_blank(number, column, None, self.plain)
            else:
                style = self.styled("@") if column in table.numeric else self.plain
                is_outcome = table.head[column] in ("Outcome", "Result")
                style = self.filled.get(text, style) if is_outcome else style
                sheet.write_string(number, column, _not_markup(text), style)


def _lines(text: str, width: int) -> int:
    """About how many lines a cell takes, allowing for what wrapping leaves blank."""
    return 1 if len(text) <= width else math.ceil(1.1 * len(text) / width)


def _not_markup(text: str) -> str:
    """XlsxWriter takes text that is wrapped in <r> and </r> for its own XML."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _within_cells(row: Iterable[str]) -> Iterator[Iterable[str]]:
    cells = [printable(cell) for cell in row]
    for start in range(0, max(map(len, cells)) or 1, _MOST_CHARACTERS):
        yield (cell[start : start + _MOST_CHARACTERS] for cell in cells)

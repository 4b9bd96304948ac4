"""What every kind of table file is read into."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from checker.core.errors import Location
from checker.submittal.records import Origin
from checker.submittal.tables.cells import Row, Spans, column_letters


class Grid(NamedTuple):
    """Rows of cells, from a sheet, a CSV file or a page. No row is blank."""

    origin: Origin
    rows: Sequence[Row]
    spans: Spans
    is_turned: bool = False
    """Whether its rows are the sheet's columns."""

    def locate(self, line: int, column: int) -> Location:
        if self.is_turned:
            line, column = column + 1, line - 1
        sheet = self.origin.sheet
        cell = f"{column_letters(column)}{line}" if sheet else None
        return Location(self.origin.file.name, line, sheet, cell)

"""Watching a file's rows go by, to stop at those that are not worth reading to their end."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count

from checker.core import limits
from checker.submittal.parts import Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import sections
from checker.submittal.tables.cells import Row
from checker.submittal.tables.choice import MOST_ROWS
from checker.submittal.tables.finding import MOST_TITLE_ROWS, find_tables
from checker.submittal.tables.labelled_values import read_table

Watch = Callable[[Row], None]
"""Takes each row that is not blank. Raises InputError to refuse the file, or Unwanted."""


class Unwanted(Exception):
    """A grid that names no schedule is too large to have been laid out by hand."""


class Screen:
    """A file's grids are tried in gascheck's own form once they are too large for any other."""

    def __init__(self) -> None:
        self._problems = Problems()
        self._room = limits.BY_HAND
        """The cells of named grids that may go by before the next trial."""
        self._unnamed = 0
        self._last: tuple[str, list[Row], Origin] | None = None

    def watch(self, name: str | None, origin: Origin) -> Watch:
        """For one grid, by the section that it is named for."""
        if self._last and self._room < 0:  # it had few rows, but long ones
            self._try(*self._last)
        rows: list[Row] = []
        seen = count(1)

        def named(row: Row) -> None:
            rows.append(row)
            self._room -= len(row[1]) - row[1].count("")
            number = next(seen)
            if number == MOST_ROWS + 1 or (self._room < 0 and number > MOST_TITLE_ROWS):
                rows[:] = self._try(name or "", rows, origin)

        def unnamed(row: Row) -> None:
            self._unnamed += len(row[1]) - row[1].count("")
            if self._unnamed > limits.BY_HAND or next(seen) > MOST_ROWS:
                raise Unwanted

        self._last = (name, rows, origin) if name else None
        if not name and self._unnamed > limits.BY_HAND:
            raise Unwanted
        return named if name else unnamed

    def _try(self, name: str, rows: list[Row], origin: Origin) -> list[Row]:
        """Gives the rows that the next batch needs: the headings that it stands under."""
        from checker.submittal.trial import try_batch

        def read(some: Sequence[Row], problems: Problems) -> Part:
            part = Part(origin.file)
            read_table(part, name, some, replace(origin), problems)
            return part

        self._room, section = limits.BY_HAND // 4, sections().get(name)
        is_schedule = section and section.is_schedule
        tables = find_tables(section, rows)[1] if section and is_schedule else []
        if not tables:
            if is_schedule or len(rows) > limits.ENTRIES:
                try_batch(origin.file, lambda _, found: read(rows, found), self._problems)
            return rows
        line, header, body = tables[-1]
        head: list[Row] = [(line, header)]
        try_batch(origin.file, lambda some, found: read(head + body[some], found), self._problems)
        return head

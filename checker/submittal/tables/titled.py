"""The schedules of a grid that only their titles name, as on a tab that is a drawing's number."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.submittal.schema import schedules
from checker.submittal.tables.cells import Row, filled
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.headings import table_named

_TITLE = re.compile(r"(?i)(?!.*\b(?:see|refer|per)\b)(?:.{0,80}[:-] )?(.{0,60}\bschedules?\b\D*)")
_ASIDE = re.compile(r"\(.*\)|(?<=(?i:schedule)) ?[:-] .*")
_NOTES = re.compile(r"(?i)(\w+ )?(notes?|legend)\s*(:|$)")


def schedule_titled(text: str) -> str | None:
    """The schedule in a title such as `ROOM SCHEDULE`, `SCHEDULE OF VALVES` or `UTILITIES`."""
    text = _ASIDE.sub("", text[:200]).strip()
    title = _TITLE.fullmatch(text)
    is_plural = text.isalpha() and text.lower() in schedules()
    name = table_named(title[1] if title else text) if title or is_plural else None
    return name if name in schedules() else None


def titled_tables(grid: Grid) -> Iterator[tuple[Grid, str]]:
    """Each from its title to its last row, with the schedule that the title names."""
    texts = [list(dict.fromkeys(map(str, filled(cells).values()))) for _, cells in grid.rows]
    names = {i: schedule_titled(each[0]) for i, each in enumerate(texts) if len(each) == 1}
    starts = [i for i, name in names.items() if name or _TITLE.fullmatch(texts[i][0])]
    for start, stop in zip(starts, [*starts[1:], len(texts)], strict=False):
        if (name := names[start]) and (rows := _table(grid.rows[start:stop], texts[start:stop])):
            origin = replace(grid.origin, columns={}, positions={}, units={})
            yield Grid(origin, rows, grid.spans), name


def _table(rows: Sequence[Row], texts: list[list[str]]) -> Sequence[Row]:
    """Without the notes and labelled values that follow it. Empty if it has no headings."""
    top = next((i for i, each in enumerate(texts) if len(each) > 1), len(rows))
    for i in range(top + 2, len(rows)):
        is_apart = rows[i][0] > rows[i - 1][0] + 1 and len(texts[i]) < min(3, len(texts[top]))
        if is_apart or texts[i][0].endswith(":") or _NOTES.match(texts[i][0]):
            return rows[:i]
    return rows if top + 1 < len(rows) else ()

"""Where the tables of a grid stand, and which of its cells are free text."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from checker.submittal.tables.cells import Row, cell_at, filled
from checker.submittal.tables.contractor.columns import (
    LENGTHS,
    LOADS,
    Column,
    column_of,
    may_head,
    schedule_of,
    split_unit,
    with_fields,
    with_own_unit,
)
from checker.submittal.tables.contractor.contents import by_contents, with_loose_headings
from checker.submittal.tables.contractor.turned import turned_blocks
from checker.submittal.tables.grid import Grid
from checker.submittal.vocabulary import Vocabulary, says

_TOTAL = re.compile(r"(?i)(\w+ ){0,2}(sub-? ?)?totals?\b|sum\b|[\u03a3\u2211]|tot\b|ttl\b")
_NOTES = re.compile(r"(?i)(\w+ )?(notes?|remarks?|legend)\s*(:|$)")
_NAMES = ("tag", "appliance", "description", "node", "section", "building")
_FIGURE = re.compile(r"[.(]?[0-9\xbc-\xbe]")
_NOT_HEADINGS = re.compile(r"[0-9\xbc-\xbe.]|.*:$")


@dataclass(eq=False)
class Table:
    grid: Grid
    schedule: str
    line: int
    columns: dict[int, Column]
    rows: list[Row] = field(default_factory=list)
    skipped: list[Row] = field(default_factory=list)
    """Rows among its records that are none, and no total, note or title either."""
    last: int = 0
    is_closed: bool = False

    def has(self, *meanings: str) -> bool:
        return any(column.meaning in meanings for column in self.columns.values())


class Layout(NamedTuple):
    grid: Grid
    tables: list[Table]
    text: list[tuple[int, dict[int, str]]]
    """By line, the cells that are in no table."""


def layout_of(grid: Grid, vocabulary: Vocabulary) -> Layout:
    upright = _upright(grid, vocabulary)
    taken = {line for table in upright.tables for line, _ in table.rows}
    taken |= {table.line for table in upright.tables}
    tables, text = list(upright.tables), upright.text
    for lines, rows in turned_blocks([r for r in grid.rows if r[0] not in taken], vocabulary):
        for table in _upright(Grid(grid.origin, rows, {}, True), vocabulary).tables:
            if len(table.rows) > 1 and _has_figures(table):
                tables.append(table)
                own = {line for line in lines if len(filled(dict(grid.rows).get(line, ()))) > 2}
                own |= {i + 1 for i, c in table.columns.items() if c.meaning in LOADS}
                table.columns = {i: c for i, c in table.columns.items() if i + 1 in own}
                text = [(line, cells) for line, cells in text if line not in own]
    return Layout(grid, tables, text)


def _has_figures(table: Table) -> bool:
    """Whether its loads, lengths and sizes are mostly figures, as a form's labels are not."""
    at = [i for i, column in table.columns.items() if column.meaning in (*LOADS, *LENGTHS, "size")]
    texts = [str(cell_at(cells, i)).strip("-") for _, cells in table.rows for i in at]
    texts = [text for text in texts if text.upper() not in ("TBD", "N/A")]
    figures = [bool(_FIGURE.match(text) or text[:2] == "DN") for text in texts if text]
    return sum(figures) > len(figures) * 3 / 4


def _upright(grid: Grid, vocabulary: Vocabulary) -> Layout:
    layout, current = Layout(grid, [], []), list[Table]()
    title, heads = f"{grid.origin.sheet or grid.origin.file.path.stem}", dict[Table, int]()
    is_telling = cache(lambda index: may_head(grid.rows[index][1], vocabulary))
    for index, (line, cells) in enumerate(grid.rows):
        free = filled(cells)
        for table in current:
            if line <= heads[table]:
                free = {i: cell for i, cell in free.items() if i not in table.columns}
        tiers = range(len(grid.rows))[index : index + 3]
        may_be_header = len(free) > 1 and any(map(is_telling, tiers))
        for table in _headed_at(grid, index, free, title, vocabulary) if may_be_header else ():
            current = [t for t in current if not t.columns.keys() & table.columns.keys()]
            current.append(table)
            layout.tables.append(table)
            heads[table] = table.last
        for table in current:
            own = {i: cell for i, cell in free.items() if i in table.columns}
            if own and (line <= heads[table] or _takes(table, (line, cells), own, vocabulary)):
                free = {i: cell for i, cell in free.items() if i not in own}
        if texts := {i: cell for i, cell in free.items() if isinstance(cell, str)}:
            layout.text.append((line, texts))
            title = next(iter(texts.values())) if "schedule" in str(texts).lower() else title
    layout.tables[:] = [table for table in layout.tables if table.rows]
    for table in layout.tables:
        title = _title_of(table, layout)
        table.columns = with_loose_headings(
            table.columns, table.schedule, table.rows, title, vocabulary
        )
    return layout


def _title_of(table: Table, layout: Layout) -> str:
    """The words just above it, or else the name of a sheet that holds no other table."""
    above = (texts for line, texts in layout.text if 0 < table.line - line <= 2)
    title = " ".join(text for texts in above for i, text in texts.items() if i in table.columns)
    return title or ("" if layout.tables[1:] else table.grid.origin.sheet or "")


def _takes(table: Table, row: Row, own: dict[int, Any], vocabulary: Vocabulary) -> bool:
    """Add a row to a table if it is a record."""
    texts = [str(cell) for cell in own.values()]
    read = [i for i in own if table.columns[i].meaning not in ("", "ignore", "notes")]
    width = sum(column.meaning not in ("", "ignore", "notes") for column in table.columns.values())
    is_full = len(read) >= max(2, min(4, width - 1), width * 0.6)
    has_ends = sum(table.columns[i].meaning in ("from", "to") for i in own) == 2
    first = next((text for text in texts if not _FIGURE.match(text)), "")
    is_total = _TOTAL.match(texts[0]) or (_TOTAL.match(first) and not is_full)
    is_piped = any(table.columns[i].meaning in ("size", *LENGTHS) for i in own)
    is_total = is_total or (
        not (is_piped or has_ends) and vocabulary.words(first) in vocabulary.totals
    )
    is_label = texts[0].endswith(":") or says(
        texts[0], ("pressure", "gravity", "heating value", "material", *vocabulary["longest_run"])
    )
    is_label = is_label and len(own) <= 3 and not says(texts[0], ("washer", "cooker", "fryer"))
    if is_total or _NOTES.match(texts[0]) or (is_label and not has_ends):
        table.is_closed = True
        return False
    is_next = not table.is_closed and row[0] <= table.last + 1
    is_bare = len(own) == 1 and bool(re.fullmatch(r"[A-Za-z]{1,4}-?[0-9]{1,3}", texts[0]))
    # A row that names something and says more of it is a record, though its figures are missing.
    is_named = any(table.columns[i].meaning in _NAMES for i in own) and len(texts[0]) < 30
    is_bare = is_bare or (is_named and any(text not in ("0", "-") for text in texts[1:]))
    # A building that takes no gas may yet stand over a main.
    is_unloaded = table.schedule == "buildings" and "0" in texts[1:] and texts[0] not in ("0", "-")
    is_bare = is_bare or (is_named and is_unloaded)
    if not (is_bare and is_next) and (len(read) < 2 or all(t in ("0", "-") for t in texts[1:])):
        if is_next and read and len(texts[0]) < 30 and row[0] not in table.grid.spans:
            table.skipped.append(row)
        table.last = row[0] if is_next else table.last
        return False
    is_note = len(own) == 2 and len(texts[0]) < 4 and len(texts[1].split()) > 4
    has_figure = any(_FIGURE.match(text) for text in texts[1:])
    if is_note or not (is_next or (is_full and has_figure)):
        if has_figure and not table.is_closed:
            table.skipped.append(row)
        return False
    table.rows.append(row)
    table.last, table.is_closed = row[0], False
    return True


def _is_heading(cell: Any) -> bool:
    return type(cell) is str and not _NOT_HEADINGS.match(split_unit(cell)[0].strip(" .") or "-")


def _runs(columns: Sequence[int]) -> Iterator[list[int]]:
    """Columns that stand side by side."""
    run: list[int] = []
    for i in sorted(columns):
        if run and i > run[-1] + 1:
            yield run
            run = []
        run.append(i)
    if run:
        yield run


def _repeats(run: list[int], headings: dict[int, Any]) -> list[list[int]]:
    """A table may carry on beside itself under the same headings, with no gap."""
    texts = [headings.get(i) for i in run]
    width = texts.index(texts[0], 1) if texts[0] and texts[0] in texts[1:] else 0
    if width < 3 or texts != texts[:width] * (len(run) // width):
        return [run]
    return [run[i : i + width] for i in range(0, len(run), width)]


def _spread(grid: Grid, row: Row) -> dict[int, Any]:
    cells = filled(row[1])
    for span in grid.spans.get(row[0], ()):
        cells |= dict.fromkeys(span, cell_at(row[1], span.start))
    return cells


def _tiers(grid: Grid, index: int, run: list[int], vocabulary: Vocabulary) -> list[dict[int, Any]]:
    """The rows of a header: its first, then those of second lines and units."""
    line, top = grid.rows[index][0], _spread(grid, grid.rows[index])
    tiers = [{i: top[i] for i in run if i in top}]
    for row in grid.rows[index + 1 : index + 3]:
        lower = {i: cell for i, cell in filled(row[1]).items() if i in run}
        if row[0] != line + len(tiers) or not all(map(_is_heading, lower.values())):
            break
        known = [
            c for c in (column_of([t], vocabulary) for t in lower.values()) if c.meaning or c.unit
        ]
        if not known or len(known) < len(lower) / 3 or (len(lower) == 1 and not known[0].unit):
            break
        for i in lower:  # a group's name may stand over only the first of its columns
            if i not in tiers[0] and i - 1 in lower and i - 1 in tiers[0] and len(tiers) == 1:
                tiers[0][i] = tiers[0][i - 1]
        tiers.append(lower)
    return tiers


def _headed_at(
    grid: Grid, index: int, free: dict[int, Any], title: str, vocabulary: Vocabulary
) -> list[Table]:
    line = grid.rows[index][0]
    if sum(map(_is_heading, free.values())) < 2:
        return []
    top = {
        i
        for i in _spread(grid, grid.rows[index])
        if i in free or not cell_at(grid.rows[index][1], i)
    }
    beneath = grid.rows[index + 1][1] if index + 1 < len(grid.rows) else ()
    lower = {i for i, cell in filled(beneath).items() if _is_heading(cell)}
    found: list[Table] = []
    for run in [part for whole in _runs(list(top | lower)) for part in _repeats(whole, free)]:
        texts = [free[i] for i in run if i in free]
        if not texts or not all(map(_is_heading, texts)):
            continue
        tiers = _tiers(grid, index, run, vocabulary)
        columns = {i: column_of([tier.get(i, "") for tier in tiers], vocabulary) for i in run}
        for span in grid.spans.get(line, ()):
            for i in span[1:]:
                if i in columns and columns[i] == columns.get(span.start):
                    columns[i] = Column("")
        is_title = len(set(tiers[0].values())) == 1 and len(tiers) > 1 and len(run) > 2
        if any(column.meaning for column in columns.values()):
            columns = by_contents(columns, grid.rows[index + len(tiers) : index + 40])
        if not is_title and sum(bool(c.meaning) for c in columns.values()) >= len(texts) / 3:
            schedule = schedule_of(columns.values(), title) or ""
            found.append(Table(grid, schedule, line, columns, last=line + len(tiers) - 1))
    if sum(bool(table.schedule) for table in found) < 2 <= len(found):
        # Blank columns may only be spacing within one table.
        columns = {i: column for table in found for i, column in table.columns.items()}
        schedule = schedule_of(columns.values(), title) or ""
        found = [Table(grid, schedule, line, columns, last=max(table.last for table in found))]
    for table in found:
        if table.schedule:
            named = {i: with_fields(c, table.schedule) for i, c in table.columns.items()}
            table.columns = {i: with_own_unit(c) for i, c in named.items()}
    return [table for table in found if table.schedule]

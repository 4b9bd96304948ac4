"""A sizing table with a column for each appliance, ticked on the sections that carry it."""

from __future__ import annotations

import re
from dataclasses import replace

from checker.submittal.tables.cells import cell_at
from checker.submittal.tables.contractor.columns import LOADS, Column, is_load_unit, split_unit
from checker.submittal.tables.contractor.draft import Cell, Draft, Item
from checker.submittal.tables.contractor.layout import Table

_FIGURE = re.compile(r"[0-9][0-9,.]*")
_LOAD = re.compile(r"(?i)[\s(]+([0-9][0-9,.]* ?(?:mbh|cfh|btu\S*?|kw))\)?$")
_OPEN = ("", "ignore", "serves", "appliance", *LOADS)


def unfold(draft: Draft, table: Table) -> list[Item]:
    """Make each tick the name of what is served. Gives a row for each appliance with a load."""
    ids = [i for i, c in table.columns.items() if c.meaning in ("section", "from", "tag")]
    sizes = [i for i, c in table.columns.items() if c.meaning.endswith("size")]
    rows = [r for r in table.rows if all(any(cell_at(r[1], i) for i in s) for s in (ids, sizes))]
    # A heading that is merged downwards stands in the row of loads too.
    rows = [r for r in rows if not any(cell_at(r[1], i) == table.columns[i].heading for i in ids)]
    ticks, blanks = draft.vocabulary["ticks"], ("", "-", "\u2013", "\u2014", "0")
    marks: dict[int, str] = {}
    for i, column in table.columns.items():
        texts = {str(cell_at(cells, i)).lower() for _, cells in rows}.difference(blanks)
        is_open = column.meaning in _OPEN and len(texts) == 1
        if is_open and ((mark := texts.pop()) in ticks or _FIGURE.fullmatch(mark)):
            marks[i] = mark
    ticked = [{i for i in marks if str(cell_at(cells, i)) not in blanks} for _, cells in rows]
    for i in [i for i in marks if all(i in some for some in ticked)]:
        del marks[i]  # a column of checks
    ticked = [some & marks.keys() for some in ticked]
    if len(marks) < 2 or set(marks) not in ticked or not any(len(some) == 1 for some in ticked):
        return []
    head = [row for row in table.grid.rows if table.line <= row[0] < rows[0][0]]
    foot = [row for row in table.grid.rows if 0 < row[0] - rows[-1][0] <= 2]
    units = [split_unit(str(cell_at(cells, i)))[1] for _, cells in head for i in (min(marks), 0)]
    units += [c.unit for i, c in table.columns.items() if c.meaning in LOADS and i not in marks]
    unit = next(filter(is_load_unit, units), "")
    own = replace(table, schedule="appliances", columns={}, rows=[], skipped=[])
    names, found = {}, []
    for i, mark in marks.items():
        above = [(line, str(cell_at(cells, i))) for line, cells in head if cell_at(cells, i)]
        worded = [
            (line, text)
            for line, text in above
            if re.search(r"[^\W\d_]", split_unit(text)[0]) and not _LOAD.fullmatch(f" {text}")
        ]
        if not worded:
            return []
        line, name = worded[-1]
        figures = [(line, said[1])] if (said := _LOAD.search(name)) else []
        figures += [pair for pair in above if pair not in worded and _FIGURE.match(pair[1])]
        figures += [] if mark in ticks else [(rows[0][0], mark)]
        figures += [(n, str(cell_at(c, i))) for n, c in foot if _FIGURE.match(str(cell_at(c, i)))]
        names[i] = " ".join(_LOAD.sub("", name).split())
        place = table.grid.locate(line, i)
        cells = [Cell(names[i], Column("Appliance", "appliance"), i, place, "point")]
        for at, text in figures[:1]:
            column = Column(names[i], "input", table.columns[i].unit or unit)
            cells.append(Cell(text, column, i, table.grid.locate(at, i), "point"))
            found.append(Item(own, line, cells))
    table.columns |= {i: Column(name, "serves") for i, name in names.items()}
    lines = {line for line, _ in head + foot}
    table.skipped = [row for row in table.skipped if row[0] not in lines]
    table.rows = [
        (line, [(names[i] if i in some else "") if i in names else c for i, c in enumerate(cells)])
        for (line, cells), some in zip(rows, ticked, strict=True)
    ] + [row for row in table.rows if row not in rows and row[0] not in lines]
    return found

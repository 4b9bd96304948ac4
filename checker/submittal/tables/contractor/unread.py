"""What was not read from a contractor's tables. None of it is dropped in silence."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.core.advice import Advice
from checker.core.errors import quoted
from checker.submittal.pipe_phrases import read_phrase
from checker.submittal.tables.cells import cell_at, filled
from checker.submittal.tables.contractor.columns import Column, is_load_unit, is_read
from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import key, names_in
from checker.submittal.tables.contractor.statements import Statement
from checker.submittal.vocabulary import says, words_of

_NAMING = ("tag", "appliance", "serves", "building", "valve", "location")
_FIGURE = re.compile(r"(?i)[0-9.,/ -]*(?:k|k? ?btu\S*|mbh|s?cfh|kw)?|n/a")
_WORD = re.compile(r"[^\W\d]{3}")
_LONGEST_MAKE = 2
_MANUAL = 'see "Adding your own words" in docs/workbooks.md.'
_GIVE_MEANING = Advice(
    f"If one matters, choose its meaning above the column in the browser, or {_MANUAL}",
    f"If one matters, give its meaning in a vocabulary.yaml: {_MANUAL}",
)


def warn_of_unread(draft: Draft, table: Table) -> list[int]:
    """Gives the columns that were not read, but for those that the user has set aside."""
    became = (name for name, items in draft.items.items() for i in items if i.table is table)
    schedule = next(became, table.schedule) if table.schedule == "appliances" else table.schedule
    unread = {i: c for i, c in table.columns.items() if _is_unread(draft, table, schedule, i, c)}
    if unread:
        names = ", ".join(quoted(column.heading) for column in unread.values())
        place = table.grid.locate(table.line, min(unread))
        draft.warn(f"These columns were not read: {names}.", place, _GIVE_MEANING)
    for line, cells in table.skipped:
        at, text = next((i, c) for i, c in filled(cells).items() if i in table.columns)
        message = f"The row {quoted(str(text))} is no record, and was ignored."
        draft.warn(message, table.grid.locate(line, at))
    placed = [station.cells for station in draft.items.get("stations", [])]
    for row in (row for row in draft.regulators if row.table is table and row.cells not in placed):
        message = f"The regulator {quoted(row.cells[0].text)} divides no piping, and was ignored."
        draft.warn(message, row.cells[0].location, "Name it at the end of a section.")
    return [i for i, column in unread.items() if not draft.vocabulary.is_set_aside(column.heading)]


def _is_unread(draft: Draft, table: Table, schedule: str, at: int, column: Column) -> bool:
    if not column.heading or is_read(column.meaning, schedule):
        return False
    if schedule == "stations":
        words = draft.vocabulary["regulators"]
        known = (*words["inlet"], *words["outlet"], *words["capacity"])
        return at != min(table.columns) and not says(column.heading, known)
    if column.meaning != "ignore":
        return True
    # An output, or what a pipe can carry, is a figure that is never wanted.
    is_rate = is_load_unit(column.unit) or says(column.heading, ("output", "capacity"))
    cells = (str(cell_at(cells, at)) for _, cells in table.rows)
    is_unwanted = is_rate and all(map(_FIGURE.fullmatch, cells))
    return not (is_unwanted or draft.vocabulary.is_set_aside(column.heading))


def names_held(draft: Draft) -> set[str]:
    """What the records and their nodes are called, and the words for all of them or none."""
    items = [item for each in draft.items.values() for item in each]
    held = [i.values.get(name, "") for i in items for name in ("from", "to", "description")]
    held += [item.id for item in items]
    held += [read.value for read in draft.readings.values() if read.name == "room"]
    return set(map(key, (*held, *draft.vocabulary["everything"], *draft.vocabulary["trunks"])))


def other_words(draft: Draft, item: Item, names: set[str]) -> Iterator[tuple[Statement, bool]]:
    """A row's free text outside its notes, and whether it is shown if it is not understood."""
    for cell in item.cells:
        meaning, said = cell.column.meaning, Statement(cell.text, cell.location)
        is_route = meaning == "location" and item.table.schedule == "pipes"
        if meaning == "description" or is_route:
            yield said, True
        elif meaning in _NAMING:
            unknown = [name for name in names_in(cell.text) if key(name) not in names]
            is_more = key(cell.text) not in names and any(map(_WORD.search, unknown))
            if is_more or meaning == "location":
                yield said, is_more
        elif meaning == "material" and _says_more_than_a_make(draft, cell.text):
            yield said, True
    yield from ((said, True) for said in _unheaded(draft, item))


def _says_more_than_a_make(draft: Draft, text: str) -> bool:
    is_long = len(words_of(text)) > _LONGEST_MAKE
    return is_long and not read_phrase(f"1 in {draft.vocabulary.spelled(text)}")


def _unheaded(draft: Draft, item: Item) -> Iterator[Statement]:
    """Words under no heading: within the table, or in the column next after it."""
    table = item.table
    cells = next((cells for line, cells in table.rows if line == item.line), ())
    beside = max(table.columns, default=-1) + 1
    is_free = any(
        beside in texts
        for layout in draft.part.layouts
        for line, texts in (layout.text if layout.grid is table.grid else ())
        if line == item.line
    )
    within = [i for i, column in table.columns.items() if not column.heading]
    for at in (*within, *[beside] * is_free):
        if isinstance(text := cell_at(cells, at), str) and _WORD.search(text):
            yield Statement(text, table.grid.locate(item.line, at))

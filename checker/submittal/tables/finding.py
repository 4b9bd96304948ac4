"""Where a schedule's tables stand in a grid, and which of their rows are not records."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

from checker.core.errors import BadValue
from checker.core.units import split_quantity
from checker.submittal.schema import Section
from checker.submittal.tables.cells import Row, cell_at, filled
from checker.submittal.tables.headings import (
    Heading,
    is_unit,
    names_id,
    read_heading,
    stack_headings,
    under_groups,
)

MOST_TITLE_ROWS = 40
_REMARK = re.compile(r"(?i)#|\*|```|(\S+\s+){4}|.{0,80}\bschedules?\b")
_NOTES = re.compile(r"(?i)((general|key|schedule) )?(notes?|remarks?|legend)\s*(:|$)")
_NUMBERING = re.compile(r"\(?[0-9A-Za-z]{1,2}[.)]|[0-9]{1,2}|[-*\u2022]")
_TOTAL = re.compile(
    r"(?i)(.{0,60}\W)?(sub)?totals?"
    r"(\W+(connected|gas|pipe|developed|load|demand|input|length|volume|mbh|btuh|cfh|ft|kw|m))*\W*"
)
_FILLER = re.compile(r"[-\u2013\u2014=_:. ]+|(?i:n/?a)")
_NONE = re.compile(r"(?i)\W{0,5}(none( (required|used|provided|proposed))?|no [a-z]{3,12}s)\W{0,5}")
_UNDECIDED = re.compile(r"(?i)n/?a|tb[da]|not (applicable|used)")


class Table(NamedTuple):
    line: int
    header: Sequence[Any]
    body: list[Row]


def headings_in(section: Section, cells: Sequence[Any]) -> dict[int, Heading]:
    texts = ((i, cell) for i, cell in enumerate(cells) if isinstance(cell, str) and cell)
    return {i: heading for i, text in texts if (heading := read_heading(section, text))}


def _fields_in(section: Section, cells: Sequence[Any]) -> set[str]:
    return {heading.field.name for heading in headings_in(section, cells).values()}


def _id_column(section: Section, cells: Sequence[Any]) -> int | None:
    ids = [(h.rank, i) for i, h in headings_in(section, cells).items() if h.field.name == "id"]
    return min(ids)[1] if ids else None


def find_header(section: Section, rows: Sequence[Row]) -> tuple[int, int]:
    """Which row names the most fields, and how many it names."""
    scores = [len(_fields_in(section, cells)) for _, cells in rows[:MOST_TITLE_ROWS]]
    best = max(scores, default=0)
    return scores.index(best) if scores else 0, best


def find_tables(section: Section, rows: Sequence[Row]) -> tuple[Sequence[Row], list[Table]]:
    """The rows above the first headings, and each table. One may stand beneath another."""
    top, score = find_header(section, rows)
    if not score:
        return rows, []
    if top and _is_upper_tier(section, rows[top - 1][1], rows[top][1]):
        top -= 1
    column = _id_column(section, rows[top][1])
    label = "" if column is None else rows[top][1][column].lower()
    tables: list[Table] = []
    first = index = 0
    while index < len(rows):
        line, cells = rows[index]
        index += 1
        if index - 1 == top or (label and _heads_another(section, cells, column or 0, label)):
            above = rows[index - 2][1] if index > 1 else ()
            if index < len(rows) and _is_lower_tier(section, cells, rows[index][1]):
                above = cells
                pairs = zip_longest(cells, rows[index][1], fillvalue="")
                cells = [stack_headings(section, str(a), str(b)) for a, b in pairs]
                index += 1
            cells = under_groups(section, above, cells)
            if not tables or cells != tables[-1].header:
                tables.append(Table(line, cells, []))
        elif tables:
            tables[-1].body.append((line, cells))
        else:
            first = index
    return rows[:first], tables


def _heads_another(section: Section, cells: Sequence[Any], column: int, label: str) -> bool:
    text = cell_at(cells, column) or next(iter(cells), "")
    if type(text) is not str or not names_id(section, text):
        return False
    fields, width = len(_fields_in(section, cells)), len(filled(cells))
    return fields >= min(2, width) if text.lower() == label else fields > max(1, width / 2)


def _is_upper_tier(section: Section, upper: Sequence[Any], lower: Sequence[Any]) -> bool:
    return _id_column(section, upper) is not None and _is_lower_tier(section, upper, lower)


def _is_lower_tier(section: Section, upper: Sequence[Any], lower: Sequence[Any]) -> bool:
    """Whether a row carries on the headings above it, with their units or their second lines."""
    column = _id_column(section, upper)
    if column is None or list(upper) == list(lower):
        return False
    id = str(cell_at(lower, column))
    if id.strip("()[]-: ").lower() not in ("", "unit", "units", "no", "no.", upper[column].lower()):
        return False
    texts = {i: cell for i, cell in filled(lower).items() if i != column}
    if any(type(cell) is not str or cell[0].isdigit() for cell in texts.values()):
        return False
    for i, text in texts.items():
        above = str(cell_at(upper, i))
        before = read_heading(section, above)
        after = read_heading(section, stack_headings(section, above, text))
        if after and (not before or before.field is not after.field):
            return True
        if after and (after.field.measure or after.field.kind in ("size", "number")):
            names_unit = text[0] in "([" or is_unit(text, after.field.measure)
            return names_unit or bool(after.unit and not after.field.measure)
    return False


def _lone_word(cells: Sequence[Any], note: int | None) -> str:
    """The one thing that a row says, apart from a note and dashes."""
    texts = [str(cell) for i, cell in filled(cells).items() if i != note]
    words = {text.lower() for text in texts if not _FILLER.fullmatch(text)} or set(texts[:1])
    return words.pop() if len(words) == 1 else ""


def says_none(cells: Sequence[Any], note: int | None = None) -> bool:
    return bool(_NONE.fullmatch(_lone_word(cells, note)))


class Sieve:
    """Tells records from the totals, titles and remarks that stand among them."""

    def __init__(self, columns: dict[int, Heading]) -> None:
        fields = {i: heading.field for i, heading in columns.items()}
        self.fields = fields
        self.id = next((i for i, field in fields.items() if field.name == "id"), 0)
        self.note = next((i for i, field in fields.items() if field.name == "note"), None)
        self.links = [i for i, field in fields.items() if field.refers_to]

    def sort(self, body: Sequence[Row]) -> Iterator[tuple[Row, str]]:
        """Each row, as a `record`, `none`, `blank`, `bare` (an id alone) or `other`."""
        in_notes, telling = False, self.links or [i for i in self.fields if i != self.id]
        for index, row in enumerate(body):
            cells = row[1]
            id = cell_at(cells, self.id)
            is_plain = isinstance(id, str) and id[-1:].isdigit() and id[0] != "#"
            if is_plain and not in_notes and any(cell_at(cells, i) != "" for i in telling):
                yield row, "record"
                continue
            texts = [str(cell) for cell in cells if cell != ""]
            opens_notes = id in ("", texts[0]) and bool(_NOTES.match(texts[0]))
            in_notes |= opens_notes
            is_note = opens_notes or (in_notes and (len(texts) == 1 or _is_numbered_note(texts)))
            is_sum = id == "" and index == len(body) - 1 and self._is_sum(cells, body[:-1])
            yield row, "other" if is_note or is_sum else self._kind(cells, texts)

    def _kind(self, cells: Sequence[Any], texts: list[str]) -> str:
        word = _lone_word(cells, self.note)
        if _NONE.fullmatch(word):
            return "none"
        if _UNDECIDED.fullmatch(word) or texts[0].startswith("# ") or self._is_total(cells):
            return "other"
        stated = [i for i in self.fields if cell_at(cells, i) != ""]
        if _FILLER.fullmatch(word):
            return "blank"
        if len(texts) == 1 < len(self.fields) and _REMARK.match(texts[0]):
            return "other"
        if stated in ([], [self.note]):
            return "other"
        return "bare" if len(texts) == 1 and self.links and stated == [self.id] else "record"

    def _is_total(self, cells: Sequence[Any]) -> bool:
        labels = [i for i, c in filled(cells).items() if type(c) is str and _TOTAL.fullmatch(c)]
        if not labels or (cell_at(cells, self.id) != "" and self.id not in labels):
            return False
        rest = (cell_at(cells, i) for i in self.links if i not in labels)
        return all(c == "" or _FILLER.fullmatch(str(c)) for c in rest)

    def _is_sum(self, cells: Sequence[Any], above: Sequence[Row]) -> bool:
        """Whether a row holds only the sums of its columns, as AutoSum leaves it."""
        stated = [i for i in self.fields if cell_at(cells, i) != ""]
        return len(above) > 1 and all(
            self.fields[i].measure
            and math.isclose(_amount(cells[i]), sum(_amount(cell_at(c, i)) for _, c in above))
            and _amount(cells[i]) > 0
            for i in stated
        )


def _is_numbered_note(texts: list[str]) -> bool:
    return len(texts) == 2 and bool(_NUMBERING.fullmatch(texts[0])) and " " in texts[1]


def _amount(cell: Any) -> float:
    try:
        return split_quantity(str(cell))[0]
    except BadValue:
        return 0.0

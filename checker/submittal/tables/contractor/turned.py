"""Tables that lie on their side, with headings down a column and a record in each column after."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

from checker.submittal.tables.cells import Row, cell_at, filled
from checker.submittal.tables.contractor.columns import column_of, may_head
from checker.submittal.vocabulary import Vocabulary

_FEWEST_RECORDS = 2


def _after_gaps(block: list[Row]) -> list[int]:
    used = {i for _, cells in block for i in filled(cells)}
    return [i for i in used if i - 1 not in used and i > min(used)]


def turned_blocks(rows: Sequence[Row], vocabulary: Vocabulary) -> Iterator[tuple[range, list[Row]]]:
    """The lines of each block that may be one, and its columns as rows, numbered from 1."""

    @cache
    def has_meaning(text: str) -> bool:
        return may_head([text], vocabulary) and bool(column_of([text], vocabulary).meaning)

    def is_heading(cell: object) -> bool:
        return type(cell) is str and not cell[:1].isdigit() and bool(cell) and has_meaning(cell)

    done = 0
    for index, (line, cells) in enumerate(rows):
        top = filled(cells)
        if line <= done or len(top) <= _FEWEST_RECORDS:
            continue
        left, right = min(top), max(top)
        if sum(is_heading(cell_at(row, left)) for _, row in rows[index : index + 40]) < 2:
            continue
        names = [cell for i, cell in top.items() if i > left]
        if len({str(name) for name in names}) < len(names):
            continue
        if sum(is_heading(name) and not str(name)[-1].isdigit() for name in names) > len(names) / 2:
            continue
        block = [rows[index]]
        for row in rows[index + 1 : index + 40]:
            own = filled(row[1])
            is_next = row[0] == block[-1][0] + 1
            if row[0] > block[-1][0] + 2 or min(own, default=-1) != left:
                break
            if not is_next and (len(own) < len(top) or not is_heading(own[left])):
                break
            block.append(row)
        labels = [cell_at(row, left) for _, row in block]
        known = {column_of([label], vocabulary).meaning for label in labels if is_heading(label)}
        if len(known) < 2 or sum(map(is_heading, labels)) < len(labels) / 2:
            continue
        if any(is_heading(cell_at(row, i)) for _, row in block for i in _after_gaps(block)):
            continue  # a form, with a second column of labels
        done, by_line = block[-1][0], dict(block)
        lines = range(1, done + 1)
        columns = [
            (i + 1, [cell_at(by_line.get(n, ()), i) for n in lines]) for i in range(left, right + 1)
        ]
        yield range(line, done + 1), [column for column in columns if filled(column[1])]

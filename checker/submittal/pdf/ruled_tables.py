"""The ruled tables of a sheet, as rows of text."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from pdfplumber import table as plumber
from scipy.sparse.csgraph import connected_components

from checker.submittal.pdf.page_content import Box, Word, around

_SLACK = 2
"""How near two strokes must come to be one, or to meet, in points."""
_LEAST_RULE = 6
_TALLEST_CELL = 300
_MOST_RULES, _MOST_CROSSINGS = 5_000, 4_000
_FIGURE = re.compile(r"[0-9][0-9,./ -]*[\"']?")


@dataclass
class RuledTable:
    box: Box
    rows: list[tuple[list[str], list[range]]]
    """Each row's cells, and the columns of those that are merged across."""

    @property
    def text(self) -> str:
        return " ".join(cell for cells, _ in self.rows for cell in cells if cell)


def holds(box: Box, word: Word) -> bool:
    left, bottom, right, top = word.box
    return box[0] <= (left + right) / 2 < box[2] and box[1] <= (bottom + top) / 2 < box[3]


def ruled_tables(lines: Sequence[Box], words: Sequence[Word]) -> tuple[list[RuledTable], bool]:
    """The tables from the top down, and whether some linework was too dense to search."""
    edges = [edge for edge in map(_edge, lines) if edge["width"] + edge["height"] > 1]
    # Snapping waits for each lattice: over a whole page, a plan's strokes drag a table's along.
    edges = plumber.merge_edges(edges, 0, 0, _SLACK, _SLACK)
    edges.sort(key=lambda edge: edge["x0"] - edge["x1"] + edge["top"] - edge["bottom"])
    edges = [e for e in edges if e["x1"] - e["x0"] + e["bottom"] - e["top"] >= _LEAST_RULE]
    found, is_dense = list[RuledTable](), len(edges) > _MOST_RULES
    for lattice, crossings in _lattices(edges[:_MOST_RULES]):
        if crossings > _MOST_CROSSINGS:
            is_dense = True
            continue
        rules = plumber.merge_edges(lattice, _SLACK, _SLACK, _SLACK, _SLACK)
        corners = plumber.edges_to_intersections(rules, _SLACK, _SLACK)
        cells = [c for c in plumber.intersections_to_cells(corners) if c[3] - c[1] < _TALLEST_CELL]
        for group in plumber.cells_to_tables(cells):
            boxes = [(left, -bottom, right, -top) for left, top, right, bottom in group]
            found += (_table(stack, words) for stack in _unstacked(boxes))
    found = [table for table in found if len(table.rows) > 1]
    return sorted(found, key=lambda table: (-table.box[3], table.box[0])), is_dense


def _edge(line: Box) -> dict[str, Any]:
    """pdfplumber measures down the page."""
    left, bottom, right, top = (round(side * 2) / 2 for side in line)
    is_level = right - left > top - bottom
    right, bottom = (right, top) if is_level else (left, bottom)
    sides = {"x0": left, "x1": right, "top": -top, "bottom": -bottom, "doctop": -top}
    size = {"width": right - left, "height": top - bottom}
    return sides | size | {"orientation": "h" if is_level else "v", "object_type": "line"}


def _lattices(edges: list[dict[str, Any]]) -> Iterator[tuple[list[dict[str, Any]], int]]:
    """Each set of rules that meet, with how often: a search of all at once is far slower."""
    if not edges:
        return
    x0, x1, top, bottom = (np.array([e[k] for e in edges]) for k in ("x0", "x1", "top", "bottom"))
    is_level = top == bottom
    meets = is_level[:, None] & ~is_level
    meets &= (x0[:, None] - _SLACK <= x0) & (x0 <= x1[:, None] + _SLACK)
    meets &= (top - _SLACK <= top[:, None]) & (top[:, None] <= bottom + _SLACK)
    labels = connected_components(meets, directed=False)[1]
    for label, crossings in enumerate(np.bincount(labels, meets.sum(axis=1))):
        if crossings > 4:
            yield [edges[i] for i in np.flatnonzero(labels == label)], int(crossings)


def _unstacked(cells: list[Box]) -> Iterator[list[Box]]:
    """A title across the whole width begins another table, if the columns change beneath it."""
    left, _, right, _ = reduce(around, cells)
    stacks: list[list[Box]] = [[]]
    for cell in sorted(cells, key=lambda cell: -cell[3]):
        if (cell[0], cell[2]) == (left, right) and len({c[0] for c in stacks[-1]}) > 1:
            stacks.append([])
        stacks[-1].append(cell)
    current = stacks[0]
    for stack in stacks[1:]:
        if {cell[0] for cell in stack} == {cell[0] for cell in current}:
            current += stack
        else:
            yield current
            current = stack
    yield current


def _table(cells: list[Box], words: Sequence[Word]) -> RuledTable:
    box = reduce(around, cells)
    words = [word for word in words if holds(box, word)]
    lefts, rows = sorted({cell[0] for cell in cells}), list[tuple[list[str], list[range]]]()
    carried: dict[Box, list[Word]] = {}
    for top in sorted({cell[3] for cell in cells}, reverse=True) if words else ():
        own = {c: [w for w in words if holds(c, w)] for c in cells if c[3] == top}
        columns = {c: [i for i, x in enumerate(lefts) if c[0] <= x < c[2]] for c in own}
        spans = [range(at[0], at[-1] + 1) for at in columns.values() if len(at) > 1]
        for row in _records(own):
            row = row | {cell: said for cell, said in carried.items() if cell[1] < top}
            texts = {cell[0]: _text(said) for cell, said in row.items()}
            if any(texts.values()):
                rows.append(([texts.get(left, "") for left in lefts], spans))
        if any(_FIGURE.fullmatch(_text(said)) for said in own.values()):
            carried |= own  # below the headings, a cell merged down holds for each of its rows
    return RuledTable(box, rows)


def _records(row: dict[Box, list[Word]]) -> list[dict[Box, list[Word]]]:
    """Figures one above another in a cell are records with no rule between them."""
    for said in row.values():
        lines = _lines(said)
        if len(lines) > 1 and all(_FIGURE.fullmatch(_text(line)) for line in lines):
            split: dict[int, dict[Box, list[Word]]] = defaultdict(lambda: defaultdict(list))
            for cell, words in row.items():
                for word in words:
                    begun = sum(word.box[1] + word.box[3] < 2 * line[0].box[3] for line in lines)
                    split[max(begun, 1)][cell].append(word)
            return [split[index] for index in sorted(split)]
    return [row]


def _lines(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: -word.box[3]):
        if not lines or (word.box[1] + word.box[3]) / 2 < lines[-1][0].box[1]:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line, key=lambda word: word.box[0]) for line in lines]


def _text(words: list[Word]) -> str:
    is_turned = any(len(text) > 3 and b[3] - b[1] > 1.5 * (b[2] - b[0]) for text, b in words)
    ordered = words if is_turned else [word for line in _lines(words) for word in line]
    return " ".join(word.text for word in ordered)

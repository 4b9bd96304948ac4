"""What a workbook says of its pressures, with the words that tell which stage each is for."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Location
from checker.core.numbers import tidy
from checker.submittal.tables.contractor.basis import PRESSURE, Basis, typed
from checker.submittal.tables.contractor.draft import Cell, Draft, Item
from checker.submittal.tables.contractor.layout import Layout
from checker.submittal.tables.contractor.statements import Statement, statements
from checker.submittal.vocabulary import Vocabulary, says

SUPPLY, DROP = "operating_pressure", "allowable_drop"
_UNIT = re.compile(r'(?i)psig?|kpa|mbar|\bbar\b|(?:"|in\.?|inches)? ?w\.? ?c\b')
_SENTENCE = re.compile(r"[;|]|(?<=\w{4})\. |\. (?=[A-Z][a-z]{2})")
_CAPTION_LINES = 3


class Figure(NamedTuple):
    role: str
    psi: float
    value: str
    text: str
    """Its sentence, with the labels of its row and column."""
    location: Location


def figures_in(text: str, place: Location, vocabulary: Vocabulary) -> list[Figure]:
    """Each drop, and each pressure that is not plainly a test's or a limit."""
    text, found = tidy(text), list[Figure]()
    general = Basis([Statement(text, place)], vocabulary).general
    for role in (SUPPLY, DROP):
        for psi, (value, _) in general.get(f"systems.{role}", {}).items():
            found.append(Figure(role, psi, value, text, place))
    for clause in re.split(r"[;|]|, | - ", text):
        values = [f"{match[1]} {match[3] or 'inWC'}" for match in PRESSURE.finditer(clause)]
        pairs = sorted(
            (psi, value) for value in values if (psi := typed(f"systems.{SUPPLY}", value))
        )
        is_drop = says(clause, vocabulary["pressures"][DROP])
        if says(re.sub(r"(?i)\bmax\w*" * is_drop, "", clause), vocabulary["no_stage"]):
            continue
        # Of two pressures beside the word "drop", the drop is the smaller.
        roles = [SUPPLY] * len(pairs) if not is_drop else [DROP, SUPPLY] * (len(pairs) == 2)
        for role, (psi, value) in zip(roles, pairs, strict=False):
            if all(abs(psi - other.psi) > 1e-9 for other in found):
                found.append(Figure(role, psi, value, text, place))
    return found


def with_unit(text: str, label: str) -> str:
    unit = _UNIT.search(label) if re.fullmatch(r"[0-9./]+", text) else None
    return f"{text} {'inWC' if 'w' in unit[0].lower() else unit[0]}" if unit else text


def cell_figure(role: str, cell: Cell | None) -> list[Figure]:
    found = PRESSURE.findall(tidy(with_unit(cell.text, cell.column.heading))) if cell else []
    if not cell or len(found) != 1:
        return []
    value = f"{found[0][0]} {found[0][2] or 'inWC'}"
    psi = typed(f"systems.{role}", value)
    return [Figure(role, psi, value, cell.text, cell.location)] if psi else []


def stated_figures(draft: Draft) -> list[Figure]:
    """From every note, and from each cell of a small table of stages, across or down."""
    found: list[Figure] = []
    for layout in draft.part.layouts:
        tabled = list(_tabled(layout, draft.vocabulary))
        lines = {figure.location.line for figure in tabled}
        found += tabled
        for said in statements(layout):
            for sentence in _SENTENCE.split(said.text) if said.location.line not in lines else ():
                found += figures_in(sentence, said.location, draft.vocabulary)
    return found


def _tabled(layout: Layout, vocabulary: Vocabulary) -> Iterator[Figure]:
    heads: dict[int, str] = {}
    last = 0
    for line, cells in layout.text:
        heads, last = heads if line == last + 1 else {}, line
        is_figure = any(
            re.fullmatch(r"[0-9.,/]+", t) or PRESSURE.fullmatch(t) for t in cells.values()
        )
        if not is_figure:
            heads = cells if len(cells) > 1 and not heads else heads
            continue
        (_, label), *rest = cells.items()
        for at, text in rest if len(rest) > 1 else ():
            if at in heads:
                value = with_unit(text, f"{heads[at]} {label}")
                place = layout.grid.locate(line, at)
                roles = (*vocabulary["pressures"][DROP], *vocabulary["no_stage"], "pressure")
                name, what = (heads[at], label) if says(label, roles[:-1]) else (label, heads[at])
                for figure in figures_in(f"{what}: {value}", place, vocabulary):
                    yield figure._replace(text=f"{name}, {figure.text}")


def captions(draft: Draft, pipes: list[Item]) -> dict[Item, list[Statement]]:
    """For each row, the lines that head its block of rows, nearest first; none for a lone block."""
    found: dict[Item, list[Statement]] = {}
    for layout in draft.part.layouts:
        rows = sorted((p for p in pipes if p.table.grid is layout.grid), key=lambda p: p.line)
        said, before = list(statements(layout)), 0
        caption: list[Statement] = []
        for index, pipe in enumerate(rows):
            is_first = not index or rows[index - 1].table is not pipe.table
            above, edge = list[Statement](), pipe.table.line if is_first else pipe.line
            for each in reversed(said):
                line = each.location.line or 0
                if not before < line < pipe.line or says(each.text, ("total", "subtotal")):
                    continue
                if line < edge - (1 if above else 2) or line < pipe.table.line - _CAPTION_LINES > 0:
                    break
                above.append(each)
                edge = min(edge, line)
            if not index and (sheet := layout.grid.origin.sheet):
                is_alone = all(other.table is pipe.table for other in rows)
                above += [Statement(sheet, pipe.cells[0].location)] * (is_alone and rows != pipes)
            caption = above if above or is_first else caption
            found[pipe], before = caption, pipe.line
    return found if len({tuple(each) for each in found.values()}) > 1 else {}

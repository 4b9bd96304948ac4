"""The trees in which each section's load is the sum of those that it feeds."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

_MOST_SECTIONS, _MOST_STEPS, _MOST_TREES = 80, 50_000, 200
_SHARE = 0.004
Tree = dict[int, int]
"""Each section's feeder, by their rows. The first from the supply has none."""


class Section(NamedTuple):
    load: float
    rounding: float
    """How far its figure may be from the truth."""
    taken: float = 0.0
    """What an appliance on its own row takes at its end."""
    is_end: bool | None = None


def trees(sections: Sequence[Section]) -> list[Tree]:
    """Every such tree; or none, if there are too many to try."""
    if not 1 < len(sections) <= _MOST_SECTIONS:
        return []
    order = sorted(
        range(len(sections)), key=lambda i: (-sections[i].load, sections[i].is_end is True)
    )
    steps = 0

    def grow(tree: Tree, at: int, waiting: tuple[int, ...]) -> Iterator[Tree]:
        if at == len(order):
            yield tree
            return
        row = order[at]
        if row in waiting:  # nothing greater feeds it
            return
        own = sections[row]
        rest = own.load - own.taken
        if own.is_end is not False or rest <= own.rounding:
            yield from grow(tree, at + 1, waiting)
        if own.is_end is not True and rest > own.rounding:
            for fed in making(rest, own.rounding + _SHARE * own.load, waiting):
                left = tuple(i for i in waiting if i not in fed)
                yield from grow(tree | dict.fromkeys(fed, row), at + 1, left)

    def making(load: float, slack: float, rows: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
        nonlocal steps
        for n, row in enumerate(rows):
            if (steps := steps + 1) > _MOST_STEPS:
                return
            rest, more = load - sections[row].load, slack + sections[row].rounding
            if abs(rest) <= more:
                yield (row,)
            elif rest > 0:
                yield from ((row, *others) for others in making(rest, more, rows[n + 1 :]))

    found = []
    for tree in grow({}, 0, tuple(order[1:])):
        found.append(tree)
        if len(found) > _MOST_TREES:
            return []
    return found if steps <= _MOST_STEPS else []


def follows_rows(tree: Tree) -> bool:
    """Whether the rows walk the tree, each branch to its end, from the supply or towards it."""
    rows = range(len(tree) + 1)
    return any(_walks(tree, list(order)) for order in (rows, reversed(rows)))


def _walks(tree: Tree, rows: list[int]) -> bool:
    path = rows[:1]
    for row in rows[1:]:
        if tree.get(row) not in path:
            return False
        path[path.index(tree[row]) + 1 :] = [row]
    return True


def runs(tree: Tree, lengths: Sequence[float]) -> tuple[float, ...]:
    """For each section, the run to the farthest end that it feeds."""
    farthest = [0.0] * len(lengths)
    for end in range(len(lengths)):
        path = [end]
        while path[-1] in tree:
            path.append(tree[path[-1]])
        run = round(sum(lengths[row] for row in path), 3)
        for row in path:
            farthest[row] = max(farthest[row], run)
    return tuple(farthest)

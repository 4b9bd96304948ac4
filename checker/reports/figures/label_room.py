"""Finding room on a plan for each label, at every zoom at which it shows."""

from __future__ import annotations

import math
import unicodedata
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from functools import cache
from itertools import pairwise, product, tee

from checker.reports.figures.scene import MARKER_RADIUS, MOST_DOUBLINGS, Label, Point, Scene

Box = tuple[float, float, float, float]
"""Left, top, right and bottom, from the place that a label or marker stands for."""
_CELL = 64
_GAPS = (3, 8, 14, 20)
_MOST_LEGS_AVOIDED = 3000
_WIDE, _NARROW = "MW@%mw", " ()-/.,:Iijl"


def _box(label: Label) -> Box:
    """Generous, since the reader's machine chooses the type."""
    half = label.size * sum(map(_ems, label.text)) / 2 + 1
    return -half, -0.85 * label.size, half, 0.25 * label.size


@cache
def _ems(character: str) -> float:
    if character in _WIDE or unicodedata.east_asian_width(character) in "WF":
        return 1
    return 0.4 if character in _NARROW else 0.75 if character.isupper() else 0.62


def _choices(label: Label) -> Iterator[tuple[Point, Box]]:
    """Nearest first. A name that is written on a thing stays, lest it name a neighbour."""
    left, top, right, bottom = _box(label)
    for gap, (across, down) in product(_GAPS, label.sides) if label.sides else [(0, (0, 0))]:
        wide, high = abs(across) * right, abs(down) * (bottom - top) / 2
        if abs(across * down) < 1:  # square to a line, and not off a corner
            wide = high = wide + high
        x, y = round(across * (gap + wide), 1), round(down * (gap + high) - (top + bottom) / 2, 1)
        yield (x, y), (left + x, top + y, right + x, bottom + y)


class _Sheet:
    """What is taken at one zoom. Places move apart as the view nears, and type keeps its size."""

    def __init__(self, zoom: int) -> None:
        self.scale = 2**zoom
        self.taken: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def _placed(self, at: Point, box: Box) -> tuple[Box, Iterable[tuple[int, int]]]:
        """The box on this sheet, and the cells that it lies in."""
        x, y = at[0] * self.scale, at[1] * self.scale
        left, top, right, bottom = placed = x + box[0], y + box[1], x + box[2], y + box[3]
        columns = range(int(left // _CELL), int(right // _CELL) + 1)
        return placed, product(columns, range(int(top // _CELL), int(bottom // _CELL) + 1))

    def met(self, at: Point, box: Box) -> Iterator[Box]:
        (left, top, right, bottom), cells = self._placed(at, box)
        for cell in cells:
            for b in self.taken.get(cell, ()):
                if left < b[2] and b[0] < right and top < b[3] and b[1] < bottom:
                    yield b

    def take(self, at: Point, box: Box) -> None:
        placed, cells = self._placed(at, box)
        for cell in cells:
            self.taken[cell].append(placed)


def _lines(scene: Scene) -> _Sheet:
    """What the lines cover in the whole view. A crowded plan has no clear ground to look for."""
    sheet, parts = _Sheet(0), [part for path in scene.paths for part in path.parts]
    for part in parts if sum(map(len, parts)) <= _MOST_LEGS_AVOIDED else ():
        for (x, y), end in pairwise(part):
            steps = math.ceil(math.dist((x, y), end) / 8)
            for share in (step / steps for step in range(steps)):
                sheet.take((x + (end[0] - x) * share, y + (end[1] - y) * share), (-1, -1, 1, 1))
    return sheet


def _ranked(label: Label, scene: Scene, lines: _Sheet) -> Iterable[tuple[Point, Box]]:
    """Inside the frame first, and then by how little of the lines it would hide."""

    def harm(choice: tuple[Point, Box]) -> tuple[bool, int]:
        x, box = label.at[0], choice[1]
        return x + box[0] < 0 or x + box[2] > scene.width, len(set(lines.met(label.at, box)))

    return _choices(label) if label.zoom else sorted(_choices(label), key=harm)


def spread_labels(scene: Scene, first: Container[str]) -> None:
    """Stand each label clear of markers, symbols and labels, or keep it for a nearer view."""

    def claim(label: Label) -> tuple[bool, int, bool]:
        is_first = label.element in first
        return not is_first, label.zoom, is_first and bool(label.sides)

    sheets, lines = [_Sheet(zoom) for zoom in range(MOST_DOUBLINGS + 1)], _lines(scene)
    for marker, sheet in product(scene.markers, sheets):
        (x, y), half = marker.head, marker.half_width
        sheet.take(marker.at, (x - half, y - MARKER_RADIUS, x + half, y + MARKER_RADIUS))
    for symbol, sheet in product([s for s in scene.symbols if s.shape != "building"], sheets):
        sheet.take(symbol.at, (-6, -6, 6, 6))
    # The elements that come first have first claim; then stations and supplies, drawn last.
    scene.labels.reverse()
    wanted, scene.labels = sorted(scene.labels, key=claim), []
    for label in wanted:
        zooms = range(label.zoom, len(sheets))
        places = tee(_ranked(label, scene, lines), len(zooms))
        tries = ((zoom, each) for zoom, same in zip(zooms, places, strict=True) for each in same)
        for zoom, (offset, box) in tries:
            if not any(any(sheet.met(label.at, box)) for sheet in sheets[zoom:]):
                for sheet in sheets[zoom:]:
                    sheet.take(label.at, box)
                scene.labels.append(label._replace(zoom=zoom, offset=offset))
                break

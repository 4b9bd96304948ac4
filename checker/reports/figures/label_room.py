"""Finding room on a plan for each label, at every zoom at which it shows."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from checker.reports.figures.scene import MARKER_RADIUS, MOST_DOUBLINGS, Label, Point, Scene

Box = tuple[float, float, float, float]
"""Left, top, right and bottom, from the place that a label or marker stands for."""
_CELL = 64
_WIDE, _NARROW = "MW@%mw", " ()-/.,:Iijl"


def _box(label: Label) -> Box:
    """Generous, since the reader's machine chooses the type."""
    half = label.size * sum(map(_ems, label.text)) / 2 + 1
    return -half, -0.85 * label.size, half, 0.25 * label.size


def _ems(character: str) -> float:
    if character in _WIDE or unicodedata.east_asian_width(character) in "WF":
        return 1
    return 0.4 if character in _NARROW else 0.75 if character.isupper() else 0.62


def _choices(label: Label) -> list[tuple[Point, Box]]:
    """Its own offset first. A name that is written on a thing stays, lest it name a neighbour."""
    left, top, right, bottom = _box(label)
    x, y = label.offset
    offsets = [(x, y)]
    if not top + y < 0 < bottom + y:
        aside = right + MARKER_RADIUS + 1
        offsets += [(x, 7 - y), *product((aside, -aside), (y, 7 - y, 3.5))]
    return [((x, y), (left + x, top + y, right + x, bottom + y)) for x, y in offsets]


class _Sheet:
    """What is taken at one zoom. Places move apart as the view nears, and type keeps its size."""

    def __init__(self, zoom: int) -> None:
        self.scale = 2**zoom
        self.taken: dict[tuple[int, int], list[Box]] = defaultdict(list)

    def _cells(self, at: Point, box: Box) -> Iterator[tuple[Box, tuple[int, int]]]:
        x, y = at[0] * self.scale, at[1] * self.scale
        left, top, right, bottom = placed = x + box[0], y + box[1], x + box[2], y + box[3]
        columns = range(int(left // _CELL), int(right // _CELL) + 1)
        rows = range(int(top // _CELL), int(bottom // _CELL) + 1)
        return ((placed, cell) for cell in product(columns, rows))

    def is_free(self, at: Point, box: Box) -> bool:
        return not any(
            a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
            for a, cell in self._cells(at, box)
            for b in self.taken.get(cell, ())
        )

    def take(self, at: Point, box: Box) -> None:
        for placed, cell in self._cells(at, box):
            self.taken[cell].append(placed)


def spread_labels(scene: Scene) -> None:
    """Shift each label clear of the markers and other labels, or keep it for a nearer view."""
    sheets = [_Sheet(zoom) for zoom in range(MOST_DOUBLINGS + 1)]
    for marker, sheet in product(scene.markers, sheets):
        (x, y), half = marker.head, marker.half_width
        sheet.take(marker.at, (x - half, y - MARKER_RADIUS, x + half, y + MARKER_RADIUS))
    # Stations and supplies are drawn last, and have first claim.
    scene.labels.reverse()
    wanted, scene.labels = sorted(scene.labels, key=lambda label: label.zoom), []
    for label in wanted:
        for zoom, (offset, box) in product(range(label.zoom, len(sheets)), _choices(label)):
            if all(sheet.is_free(label.at, box) for sheet in sheets[zoom:]):
                for sheet in sheets[zoom:]:
                    sheet.take(label.at, box)
                scene.labels.append(label._replace(zoom=zoom, offset=offset))
                break

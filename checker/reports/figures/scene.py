"""A drawing as plain shapes. x runs right and y down, in units of about a screen pixel."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

Point = tuple[float, float]

INK, FAINT, TROUBLE = "#1c2530", "#8a939e", "#b3261e"
KIND_COLOURS = {
    "violation": TROUBLE,
    "warning": "#8f5b00",
    "missing": "#6b3fa0",
    "review": "#0b6584",
    "waived": "#55606c",
    "pass": "#1f6b34",
}
SYMBOLS: dict[str, list[Point]] = {
    "valve": [(-5, -4), (5, 4), (5, -4), (-5, 4)],
    "station": [(-6, -6), (6, -6), (6, 6), (-6, 6)],
    "supply": [(-7, 6), (0, -7), (7, 6)],
    "odorizer": [(-6, 0), (0, -6), (6, 0), (0, 6)],
    "drip": [(-4, -3), (4, -3), (0, 5)],
    "appliance": [(0, -5), (10, -5), (10, 5), (0, 5)],
    "building": [(-2.5, 2.5), (-2.5, -1), (0, -3.5), (2.5, -1), (2.5, 2.5)],
    "marker": [(6 * math.cos(n * math.pi / 8), 6 * math.sin(n * math.pi / 8)) for n in range(16)],
}
MARKER_RADIUS = 9
MOST_DOUBLINGS = 6
_CLEAR = 2 * MARKER_RADIUS + 1
_HEADS = [(0, -20), (-18, -16), (18, -16), (0, 22), (-20, 14), (20, 14), (-16, -36), (16, -36)]
CHARACTER_WIDTH = 0.58
"""Of the type size, on average."""


class Path(NamedTuple):
    """Lines, or with a fill, the rings of an area."""

    parts: list[list[Point]]
    stroke: str
    width: float = 1.0
    fill: str = ""
    dashed: bool = False
    element: str = ""
    title: str = ""


class Symbol(NamedTuple):
    at: Point
    shape: str
    fill: str = "#ffffff"
    element: str = ""
    title: str = ""


class Label(NamedTuple):
    at: Point
    text: str
    anchor: str = "middle"
    colour: str = INK
    size: float = 11
    offset: Point = (0, 0)
    zoom: int = 0
    """How many times the view must be doubled before there is room for it."""
    sides: tuple[Point, ...] = ()
    """On a plan, the directions in which it may stand off from its place, best first."""
    element: str = ""


class Marker(NamedTuple):
    at: Point
    kind: str
    number: int
    title: str
    head: Point = (0, 0)
    """Where its number stands, from the place that it marks."""

    @property
    def half_width(self) -> float:
        return max(MARKER_RADIUS, 3.5 * len(str(self.number)) + 2)


class Key(NamedTuple):
    """One entry of a legend: a symbol, an area, or a line in one or more colours."""

    text: str
    colours: tuple[str, ...]
    shape: str = "line"


@dataclass(eq=False)
class Scene:
    title: str
    width: float
    height: float
    paths: list[Path] = field(default_factory=list)
    symbols: list[Symbol] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    markers: list[Marker] = field(default_factory=list)
    legend: list[Key] = field(default_factory=list)
    spots: dict[Any, Point] = field(default_factory=dict)
    """Where a schematic shows each record."""
    feet_per_unit: float = 0
    """0 if it is not to scale."""
    corner_ft: Point = (0, 0)
    _heads: dict[tuple[int, int], list[Point]] = field(default_factory=dict)

    def locate(self, feet: Point) -> Point:
        (x, y), (left, top) = feet, self.corner_ft
        return (x - left) / self.feet_per_unit, (top - y) / self.feet_per_unit

    def keep_clear(self, label: Label) -> None:
        """Keep the heads of markers off a label that cannot move."""
        half = len(label.text) * label.size * CHARACTER_WIDTH / 2
        for x in (label.at[0] - half, label.at[0], label.at[0] + half):
            self._take(x, label.at[1] - 0.3 * label.size)

    def _take(self, x: float, y: float) -> None:
        self._heads.setdefault((round(x / _CLEAR), round(y / _CLEAR)), []).append((x, y))

    def mark(self, marker: Marker) -> None:
        """Add a marker, with its head in the first place that is clear of the others."""
        stretch = marker.half_width / MARKER_RADIUS
        for head in ((across * stretch, up) for across, up in _HEADS):
            x, y = marker.at[0] + head[0], marker.at[1] + head[1]
            column, row = round(x / _CLEAR), round(y / _CLEAR)
            cells = ((column + i, row + j) for i in range(-2, 3) for j in (-1, 0, 1))
            others = (other for cell in cells for other in self._heads.get(cell, ()))
            if all(math.hypot((x - a) / stretch, y - b) >= _CLEAR for a, b in others):
                self._take(x, y)
                break
        self.markers.append(marker._replace(head=head))


def short(name: str, most: int = 32) -> str:
    """A name as a drawing has room for it. The findings and tables give it whole."""
    return name if len(name) <= most else f"{name[: most - 1]}\u2026"


def round_step(most: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is no more than this."""
    digit, _, power = f"{most:e}".partition("e")
    return max(step for step in (1, 2, 5) if step <= float(digit)) * 10.0 ** int(power)

"""Blank room on a sheet for the comments."""

from __future__ import annotations

import io
import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import shapely
from PIL import Image, ImageDraw, ImageStat

from checker.reports.markups.placing import Place, Sheet
from checker.submittal.pdf.sheets import Box, Point

_PIXELS = 600
_DIRECTIONS, _RINGS = 16, 14
_INK_COST = 30
"""A comment goes this many times its size further off to avoid solid black."""
_WORD_COST, _TANGLE_COST, _ASIDE_COST = 5, 100, 0.1
"""Likewise to avoid one word, another comment or its leader, and a target that is not the best."""
_ASTRAY_COST = 12
"""Likewise to leave the room that is nearer to another marked tag for that tag's comment."""
_CLEAR = 2
"""Points round each word."""


class Callout(NamedTuple):
    box: Box
    tip: Point
    tail: Point


class Room:
    def __init__(self, sheet: Sheet, places: list[Place]) -> None:
        self.size = sheet.set.size(sheet.page)
        self._zoom = _PIXELS / max(self.size)
        self._ink = Image.open(io.BytesIO(sheet.set.png(sheet.page, self._zoom))).convert("L")
        self._taken: list[Callout] = []
        boxes = (word.box for word in sheet.set.words(sheet.page))
        self._words = shapely.STRtree(
            [shapely.box(a - _CLEAR, b - _CLEAR, c + _CLEAR, d + _CLEAR) for a, b, c, d in boxes]
        )
        self._tags = shapely.STRtree(
            [shapely.box(*p.points[0], *p.points[1]) for p in places if p.is_tag]
        )
        for place in places:
            points = [self._pixel(point) for point in place.points]
            ImageDraw.Draw(self._ink).line([*points, points[-1]], fill=0, width=8)

    def take(self, targets: list[Box], width: float, height: float) -> Callout | None:
        """The clearest box near one of the targets, which overlaps no other comment."""
        if width > self.size[0] or height > self.size[1]:
            return None
        best, least = None, math.inf
        own = set(self._tags.query(shapely.box(*targets[0]), "contains"))
        for cost, callout in sorted(self._choices(targets, width, height)):
            if cost >= least:
                break
            if (cost := cost + self._harm(callout, own)) < least:
                best, least = callout, cost
        if best:
            self._taken.append(best)
        return best

    def between_words(self, tip: Point, tail: Point) -> list[tuple[Point, Point]]:
        """The pieces of a leader. One that has no way round the sheet's words breaks at them."""
        line = shapely.LineString([tip, tail])
        crossed = self._words.geometries.take(self._words.query(line, "intersects"))
        pieces = shapely.get_parts(
            line.difference(shapely.union_all(crossed)) if len(crossed) else line
        )
        return [(piece.coords[0], piece.coords[-1]) for piece in pieces if not piece.is_empty]

    def _choices(
        self, targets: list[Box], width: float, height: float
    ) -> Iterator[tuple[float, Callout]]:
        """Each with the cost of its distance."""
        for (rank, target), ring, step in product(
            enumerate(targets), range(1, _RINGS + 1), range(_DIRECTIONS)
        ):
            near = (target[0] + target[2]) / 2, (target[1] + target[3]) / 2
            angle, gap = math.tau * step / _DIRECTIONS, ring * width / 6
            across, up = math.cos(angle), math.sin(angle)
            reach = max(abs(across), abs(up))
            x = near[0] + across * (gap + width / 2 / reach) - width / 2
            y = near[1] + up * (gap + height / 2 / reach) - height / 2
            x, y = min(max(x, 0), self.size[0] - width), min(max(y, 0), self.size[1] - height)
            box = (x, y, x + width, y + height)
            if not (
                _overlap(box, (*near, *near)) or any(_overlap(box, c.box) for c in self._taken)
            ):
                tail = nearest(box, near)
                yield gap / width + _ASIDE_COST * rank, Callout(box, nearest(target, tail), tail)

    def _harm(self, callout: Callout, own: set[int]) -> float:
        """The cost of what its box would hide and its leader would cross."""
        area, leader = shapely.box(*callout.box), shapely.LineString(callout[1:])
        words = sum(len(self._words.query(shape, "intersects")) for shape in (area, leader))
        tangles: int = any(
            leader.intersects(shapely.box(*other.box))
            or area.intersects(shapely.LineString(other[1:]))
            or leader.crosses(shapely.LineString(other[1:]))
            for other in self._taken
        )
        # A leader that ran by another marked tag would seem to end there.
        passed = self._tags.query(shapely.union(area, leader), "dwithin", 2 * _CLEAR)
        tangles += not own.issuperset(passed)
        is_astray = own and own.isdisjoint(self._tags.query_nearest(area))
        cost = _WORD_COST * words + _TANGLE_COST * tangles + _ASTRAY_COST * bool(is_astray)
        return _INK_COST * self._darkness(callout.box) + cost

    def _pixel(self, point: Point) -> tuple[int, int]:
        x, y = nearest((0, 0, *self.size), point)
        return round(x * self._zoom), round((self.size[1] - y) * self._zoom)

    def _darkness(self, box: Box) -> float:
        (left, bottom), (right, top) = self._pixel(box[:2]), self._pixel(box[2:])
        part = self._ink.crop((left, top, right + 1, bottom + 1))
        return math.sqrt(1 - ImageStat.Stat(part).mean[0] / 255)


def nearest(box: Box, point: Point) -> Point:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def _overlap(one: Box, other: Box) -> bool:
    return max(one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3]) < 4

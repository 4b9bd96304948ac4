"""Blank room on a sheet for the comments."""

from __future__ import annotations

import io
import math
from typing import Any

import shapely
from PIL import Image, ImageDraw, ImageStat

from checker.reports.markups.placing import Place, Sheet
from checker.submittal.pdf.sheets import Box, Point

_PIXELS = 600
_DIRECTIONS, _RINGS = 16, 14
_INK_COST = 30
"""A comment goes this many times its size further off to avoid solid black."""


class Room:
    def __init__(self, sheet: Sheet, places: list[Place]) -> None:
        self.size = sheet.set.size(sheet.page)
        self._zoom = _PIXELS / max(self.size)
        self._ink = Image.open(io.BytesIO(sheet.set.png(sheet.page, self._zoom))).convert("L")
        self._taken: list[Box] = []
        self._leaders: list[Any] = []
        for place in places:
            points = [self._pixel(point) for point in place.points]
            ImageDraw.Draw(self._ink).line([*points, points[-1]], fill=0, width=8)

    def take(self, near: Point, width: float, height: float) -> Box | None:
        """The clearest box near a point, which overlaps no other comment."""
        if width > self.size[0] or height > self.size[1]:
            return None
        costs = {}
        for ring in range(1, _RINGS + 1):
            for step in range(_DIRECTIONS):
                angle, gap = math.tau * step / _DIRECTIONS, ring * width / 6
                across, up = math.cos(angle), math.sin(angle)
                reach = max(abs(across), abs(up))
                x = near[0] + across * (gap + width / 2 / reach) - width / 2
                y = near[1] + up * (gap + height / 2 / reach) - height / 2
                x, y = min(max(x, 0), self.size[0] - width), min(max(y, 0), self.size[1] - height)
                box = (x, y, x + width, y + height)
                if not any(_overlap(box, other) for other in (*self._taken, (*near, *near))):
                    costs[box] = gap / width + _INK_COST * self._darkness(box)
        if not costs:
            return None
        ranked = sorted(costs, key=costs.__getitem__)
        box = next((box for box in ranked if self._is_clear(near, box)), ranked[0])
        self._taken.append(box)
        self._leaders.append(_leader(near, box))
        return box

    def _is_clear(self, near: Point, box: Box) -> bool:
        """Whether no leader would run through a comment."""
        leader = _leader(near, box)
        crossed = [(leader, other) for other in self._taken] + [(o, box) for o in self._leaders]
        return not any(line.intersects(shapely.box(*area)) for line, area in crossed)

    def _pixel(self, point: Point) -> tuple[int, int]:
        x, y = nearest((0, 0, *self.size), point)
        return round(x * self._zoom), round((self.size[1] - y) * self._zoom)

    def _darkness(self, box: Box) -> float:
        (left, bottom), (right, top) = self._pixel(box[:2]), self._pixel(box[2:])
        part = self._ink.crop((left, top, right + 1, bottom + 1))
        return math.sqrt(1 - ImageStat.Stat(part).mean[0] / 255)


def nearest(box: Box, point: Point) -> Point:
    return min(max(point[0], box[0]), box[2]), min(max(point[1], box[1]), box[3])


def _leader(near: Point, box: Box) -> Any:
    return shapely.LineString([near, nearest(box, near)])


def _overlap(one: Box, other: Box) -> bool:
    return max(one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3]) < 4

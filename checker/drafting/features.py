"""What a plan holds, whichever format held it, and the list of what became of it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.core.advice import with_flag
from checker.core.errors import Location

NOT_READ = "Not read"
UNKNOWN_LAYERS = with_flag("Layers whose names are not known, and were not read", "see --mapping")
NOT_SHOWN = "Not shown on the drawing, and so left out"
SYMBOL_FT = 10.0
"""A block or a closed figure no larger than this, among pipes, is a symbol and not a route."""
LINES, AREAS, POINTS = (1, 5), (3, 6), (0, 4)
"""Shapely's numbers for the kinds of geometry, single and multiple."""


@dataclass(frozen=True, eq=False)
class Use:
    """What a layer or a block stands for."""

    schedule: str = ""
    """Empty if its shapes are not read."""
    subject: str = ""
    """What its text may speak of: `gas`, `buildings`, `pavements` or `any`."""
    values: dict[str, str] = field(default_factory=dict)
    attributes: dict[str, str] = field(default_factory=dict)
    """The heading that the mapping file gives each attribute, by its name in lower case."""
    why: str = ""
    """Why its shapes are not read. Empty for a name that means nothing here."""
    is_clue: bool = False
    """Its lines show that something of the schedule is there, but not its shape: a centreline."""
    translations: dict[str, dict[str, str]] = field(default_factory=dict)
    """By attribute, what the mapping file says that each value means. Keys are in lower case."""


@dataclass(eq=False, slots=True)
class Feature:
    """A thing on a plan. Once its values are read, it is a record of the draft."""

    use: Use
    place: Location
    shape: Any = None
    attributes: dict[str, str] = field(default_factory=dict)
    radius: float = 0.0
    """How far a symbol reaches from its point; for text, its height."""
    text: str = ""
    values: dict[str, str] = field(default_factory=dict)
    id: str = ""
    remark: str = ""
    """A comment for the end of its line."""
    is_void: bool = False
    """Text that gives no value, as when it is struck out, yet keeps other labels off its pipe."""
    half: tuple[float, ...] = (0.0, 0.0)
    """From a text's middle to the end of its line, in feet east and north."""
    profile: Any = None
    """A pipe's line with its heights, in feet, if the plan gives them."""

    @property
    def is_of_drawing(self) -> bool:
        """There a point is only a mark, and an area may be drawn as its edge."""
        return self.place.cell is not None

    def get(self, name: str) -> str | None:
        return self.values.get(name) or self.use.values.get(name)


class Note(NamedTuple):
    subject: str | Feature
    detail: str = ""
    point: Any = None
    """Where on the plan, in feet."""


class Notes:
    """What was not read, not placed or left for the user to settle, under headings."""

    def __init__(self) -> None:
        self.by_heading: dict[str, list[Note]] = defaultdict(list)
        self.unread: dict[str, list[str]] = defaultdict(list)
        """What `check` is to ask about, by layer, with an account of it from each file."""

    def in_order(self) -> list[tuple[str, list[Note]]]:
        """An unknown layer may hold anything, so those come first."""
        return sorted(self.by_heading.items(), key=lambda item: item[0] != UNKNOWN_LAYERS)

    def add(self, heading: str, subject: str | Feature, detail: str = "", at: Any = None) -> None:
        if isinstance(at, shapely.Geometry):
            at = None if at.is_empty else shapely.get_coordinates(at)[0]
        self.by_heading[heading].append(Note(subject, detail, at))


def shapes_of(features: Iterable[Feature]) -> Any:
    return np.array([feature.shape for feature in features], dtype=object)


def span(shapes: Any) -> Any:
    """The longer side of each shape's bounding box."""
    bounds = shapely.bounds(shapes)
    return np.maximum(bounds[..., 2] - bounds[..., 0], bounds[..., 3] - bounds[..., 1])


def neighbours(shapes: Any, others: Any, reach: Any) -> list[list[tuple[float, int]]]:
    """For each shape, the distance and the number of each other within reach, nearest first."""
    found: list[list[tuple[float, int]]] = [[] for _ in shapes]
    if len(shapes) and len(others):
        one, other = shapely.STRtree(others).query(shapes, "dwithin", reach)
        distances = shapely.distance(shapes[one], others[other]).round(6)
        for index, *pair in sorted(
            zip(one.tolist(), distances.tolist(), other.tolist(), strict=True)
        ):
            found[index].append((pair[0], pair[1]))
    return found


def stands_out(near: list[tuple[float, int]], count: int = 1) -> bool:
    """Whether the nearest few are beyond doubt: the next is over twice as far off."""
    return len(near) == count or (len(near) > count and near[count][0] > 2 * near[count - 1][0])

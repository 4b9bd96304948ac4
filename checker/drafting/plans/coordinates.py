"""Choosing the draft's coordinate system, and bringing each plan into it."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.core.advice import with_flag
from checker.core.errors import BadValue, InputError, Location, Problem, quoted
from checker.core.units import FT_PER_M, find_unit
from checker.submittal.gis.plane import Plane, Points
from checker.submittal.gis.reprojection import Reprojection
from checker.submittal.schema import squash

LOCAL = ("ft", "m")
_FT_PER_DEGREE = 364_000.0
_CRS_HINT = with_flag("Give ft, in, m, mm, or a code such as EPSG:2276.", "--crs")


class System(NamedTuple):
    """What a plan's coordinates are in."""

    crs: str
    scale: float = 1.0
    """The plan's unit in that of `crs`, as inches are 1/12 on a grid of feet."""

    @property
    def is_local(self) -> bool:
        return self.crs in LOCAL

    @property
    def is_geographic(self) -> bool:
        import pyproj

        return not self.is_local and pyproj.CRS(self.crs).is_geographic

    @property
    def unit_ft(self) -> float:
        """Rough, for degrees."""
        import pyproj

        if self.is_local:
            return self.scale * (1.0 if self.crs == "ft" else FT_PER_M)
        if self.is_geographic:
            return _FT_PER_DEGREE
        return pyproj.CRS(self.crs).axis_info[0].unit_conversion_factor * FT_PER_M


def parse_system(text: str) -> System:
    """The value of --crs."""
    try:
        if code := re.fullmatch("epsg([0-9]{4,6})", squash(text)):
            return System(Plane(f"EPSG:{code[1]}", np.empty((0, 2))).crs)
        unit = find_unit(text)
    except BadValue as error:
        message = error.message if code else f"{quoted(text)} is not a coordinate system."
        raise InputError(Problem(message, hint=_CRS_HINT)) from None
    if unit.measure != "length":
        raise InputError(Problem(f"{unit.name} is not a unit of length.", hint=_CRS_HINT))
    if unit.name.endswith("m"):
        return System("m", round(unit.factor / FT_PER_M, 12))
    return System("ft", unit.factor)


def common_crs(systems: dict[Location, System], asked: System | None) -> str:
    """The system that was asked for, else the first plan's that has a code."""
    local = [place for place, system in systems.items() if system.is_local]
    placed = [place for place, system in systems.items() if not system.is_local]
    if placed and (local or (asked and asked.is_local)):
        message = "This is placed on the earth, so it cannot be put on a local grid"
        message += f" with {local[0]}." if local else "."
        hint = with_flag(
            "Give the EPSG code of the system that the other plans are drawn in.", "--crs"
        )
        raise InputError(Problem(message, placed[0], hint))
    if asked or not placed:
        return (asked or next(iter(systems.values()), System("ft"))).crs
    coded = [system for system in systems.values() if system.crs.startswith("EPSG:")]
    return min(coded, key=lambda system: system.is_geographic).crs if coded else "EPSG:4326"


def converter(system: System, crs: str, sample: Points) -> Callable[[Points], Points]:
    if system.is_local or system.crs == crs:
        factor = system.unit_ft / System(crs).unit_ft
        return lambda points: points * factor
    return Reprojection(system.crs, crs, sample)


class Grid:
    """The draft's coordinates, and the plane in feet on which the work is done."""

    def __init__(self, crs: str, sample: Points) -> None:
        self.crs, self._plane = crs, Plane(crs, sample)
        self.decimals = 9 if System(crs).is_geographic else 3 if System(crs).unit_ft < 2 else 4

    def to_feet(self, shapes: Any) -> Any:
        return shapely.transform(shapes, self._plane.to_feet)

    def points(self, feet: Points) -> Points:
        return self._plane.from_feet(feet).round(self.decimals) + 0.0  # no negative zero

    def shapes(self, in_feet: Any) -> Any:
        """In the draft's coordinates, and still valid once those are rounded."""
        shapes = shapely.transform(in_feet, self.points)
        spoilt = ~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)
        exact = shapely.transform(in_feet[spoilt], self._plane.from_feet)
        exact = shapely.make_valid(exact, method="structure", keep_collapsed=False)
        shapes[spoilt] = shapely.set_precision(exact, 10.0**-self.decimals)
        return shapes

    def number(self, value: float) -> str:
        return f"{value:.{self.decimals}f}".rstrip("0").rstrip(".")

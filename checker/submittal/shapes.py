"""Reading and vetting geometry. Only a submittal that has some imports shapely."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
import shapely

from checker.core import limits
from checker.core.errors import BadValue, quoted
from checker.core.numbers import parse_number

_ALLOWED = {
    "line": ("LineString",),
    "lines": ("LineString", "MultiLineString"),
    "polygon": ("Polygon", "MultiPolygon"),
}
_WKT = re.compile(r"(?i)(multi)?(linestring|polygon|point)[ zm]*\(")
_HINT = "Give WKT, such as LINESTRING (0 0, 10 0), or a list of [x, y] points."


def read_shape(raw: Any, kind: str) -> Any:
    """A valid shapely geometry from WKT, a list of points, or a GIS feature.

    Only a pipe's route keeps its heights.
    """
    with np.errstate(all="ignore"):
        if isinstance(raw, str):
            shape = _from_points(_points_in(raw), kind) if raw.startswith("[") else _from_wkt(raw)
        else:
            shape = raw if isinstance(raw, shapely.Geometry) else _from_points(raw, kind)
        return _vetted(shape, kind)


def _points_in(text: str) -> list[list[str]]:
    if not re.fullmatch(r"\[(\s*\[[^][]*\]\s*,?)+\s*\]", text):
        raise BadValue(f"{quoted(text)} is not a list of points.", _HINT)
    return [point.split(",") for point in re.findall(r"\[([^][]*)\]", text)]


def _from_wkt(text: str) -> Any:
    if not _WKT.match(text):
        raise BadValue(f"{quoted(text)} is not a line or a polygon.", _HINT)
    try:
        return shapely.from_wkt(text)
    except (shapely.errors.ShapelyError, ValueError) as error:
        cause = str(error).rpartition("Exception: ")[2].strip()
        raise BadValue(f"the WKT cannot be read ({cause}).", _HINT) from None


def _from_points(raw: Any, kind: str) -> Any:
    if not isinstance(raw, list) or not all(
        isinstance(point, list) and len(point) in (2, 3) and all(isinstance(n, str) for n in point)
        for point in raw
    ):
        raise BadValue("it is not a list of [x, y] points.", _HINT)
    width = 3 if kind == "line" and all(len(point) == 3 for point in raw) else 2
    points = [tuple(map(parse_number, point[:width])) for point in raw]
    least = 3 if kind == "polygon" else 2
    if len({point[:2] for point in points}) < least:
        name = "polygon" if kind == "polygon" else "line"
        raise BadValue(f"the {name} is invalid: it needs {least} different points.")
    return shapely.polygons(points) if kind == "polygon" else shapely.linestrings(points)


def _vetted(shape: Any, kind: str) -> Any:
    form = shape.geom_type
    if kind == "line" and form == "MultiLineString":
        shape = shapely.line_merge(shape)
        form = shape.geom_type
        if form != "LineString":
            raise BadValue("the line is in separate pieces.", "Give each piece its own record.")
    if form not in _ALLOWED[kind]:
        raise BadValue(f"it is a {form}, where a {_ALLOWED[kind][0]} is needed.")
    if shape.has_z and kind != "line":
        shape = shapely.force_2d(shape)
    if not all(abs(edge) < limits.MAGNITUDE for edge in shape.bounds):
        raise BadValue("it is empty, or a coordinate is not a usable number.")
    if not shape.is_valid:
        name = "polygon" if kind == "polygon" else "line"
        hint = "Give the points in order; an outline must not cross or touch itself."
        raise BadValue(f"the {name} is invalid: {shapely.is_valid_reason(shape)}.", hint)
    return shape

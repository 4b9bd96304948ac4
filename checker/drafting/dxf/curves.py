"""A drawing's entities as lists of points, in the coordinates of the block that holds them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from ezdxf import path
from ezdxf.math import Vec3

CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
FILLS = ("HATCH", "MPOLYGON")
_MOST_CHORDS = 720
"""To a full circle."""
_FINEST = 1e-5
"""The least sag of a chord, as a share of its curve's size."""
_SPLINE_FRAME = 16


def curve_points(entity: Any, sag: float) -> list[Vec3]:
    """Chords that stray from the curve by no more than `sag`. A closed one ends where it began."""
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return [dxf.start, dxf.end]
    if kind == "LWPOLYLINE":
        flat = _bulged(entity.get_points("xyb"), entity.closed, sag)
        return _in_world(entity, flat, dxf.elevation)
    if kind == "POLYLINE":
        if not (entity.is_2d_polyline or entity.is_3d_polyline):
            raise ValueError("a mesh")
        on_curve = (v.dxf for v in entity.vertices if not v.dxf.flags & _SPLINE_FRAME)
        flat = _bulged([(*v.location.vec2, v.bulge) for v in on_curve], entity.is_closed, sag)
        if entity.is_3d_polyline:
            return Vec3.list(flat)
        return _in_world(entity, flat, Vec3(dxf.elevation).z)
    if kind in ("ARC", "CIRCLE"):
        start = dxf.start_angle if kind == "ARC" else 0
        sweep = ((dxf.end_angle - start) % 360 if kind == "ARC" else 0) or 360
        x, y = dxf.center.vec2
        flat = _arc(x, y, abs(dxf.radius), math.radians(start), math.radians(sweep), sag)
        return _in_world(entity, flat if sweep < 360 else [*flat[:-1], flat[0]], dxf.center.z)
    if kind == "ELLIPSE":
        return list(entity.flattening(_bounded(sag, [Vec3(), dxf.major_axis])))
    spline = entity.construction_tool()
    points = list(spline.flattening(_bounded(sag, spline.control_points)))
    return [*points[:-1], points[0]] if points[0].isclose(points[-1], abs_tol=sag / 100) else points


def fill_loops(entity: Any, sag: float) -> list[list[Vec3]]:
    """The boundaries of a hatch, outer and inner alike."""
    loops, height = [], Vec3(entity.dxf.elevation).z
    for boundary in entity.paths:
        if boundary.path_type_flags & 8:  # the box that keeps the pattern off a text
            continue
        if hasattr(boundary, "vertices"):
            loops.append(_in_world(entity, _bulged(boundary.vertices, True, sag), height))
        else:
            for loop in path.from_hatch_boundary_path(boundary, entity.ocs(), height).sub_paths():
                loops.append(list(loop.flattening(_bounded(sag, loop.control_vertices()))))
    return loops


def _bounded(sag: float, frame: Iterable[Vec3]) -> float:
    points = list(frame)
    size = sum(point.distance(points[0]) for point in points) / len(points)
    if not math.isfinite(size):
        raise ValueError("a coordinate is not a number")
    return max(sag, size * _FINEST, points[0].magnitude * 1e-12)


def _in_world(entity: Any, flat: list[tuple[float, float]], height: float) -> list[Vec3]:
    """A mirrored entity is drawn on a plane that faces down."""
    return list(entity.ocs().points_to_wcs(Vec3(x, y, height) for x, y in flat))


def _arc(
    x: float, y: float, radius: float, start: float, sweep: float, sag: float
) -> list[tuple[float, float]]:
    step = 2 * math.acos(1 - sag / radius) if radius > sag else math.pi
    count = math.ceil(abs(sweep) / min(math.pi / 4, max(step, math.tau / _MOST_CHORDS)))
    angles = (start + sweep * index / count for index in range(count + 1))
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def _bulged(vertices: Any, is_closed: bool, sag: float) -> list[tuple[float, float]]:
    """A vertex's bulge is the tangent of a quarter of the arc that leaves it."""
    corners = [*vertices, *vertices[:1]] if is_closed else list(vertices)
    points = []
    for (x, y, bulge), (to_x, to_y, _) in pairwise(corners):
        points.append((x, y))
        if abs(bulge) > 1e-9 and (x, y) != (to_x, to_y):
            aside = (1 / bulge - bulge) / 4
            mid_x, mid_y = (x + to_x) / 2 - aside * (to_y - y), (y + to_y) / 2 + aside * (to_x - x)
            radius, start = math.hypot(x - mid_x, y - mid_y), math.atan2(y - mid_y, x - mid_x)
            points += _arc(mid_x, mid_y, radius, start, 4 * math.atan(bulge), sag)[1:-1]
    return [*points, *((x, y) for x, y, _ in corners[-1:])]

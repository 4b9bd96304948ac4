"""Buildings and pavements from polygons, hatches, closed polylines and loose lines."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from checker.core.words import counted
from checker.drafting.features import AREAS, NOT_READ, Feature, Notes, shapes_of, span
from checker.drafting.network.noding import join_lines

_LEAST_AREA_FT2 = 0.1
_CURB_FT = 3.0
"""How far outside an outline its curb or its eaves may be drawn."""
_WALL_FT = 4.0
"""A hatched ring no thicker than this is a building's walls, and not its floor."""
_STRIPE_FT = 1.0
_SAME_OUTLINE = 1e-3
"""As a share of its size. A hatch's arcs are not cut into the same chords as its outline's."""


def read_outlines(
    features: list[Feature], tolerance: float, notes: Notes
) -> tuple[list[Feature], list[Feature]]:
    """One schedule's areas, and the features that show one without giving its outline."""
    filled, rings, lost, clues = [], [], [], []
    loose: dict[tuple[str, str | None], list[Feature]] = defaultdict(list)
    for feature in features:
        is_area = shapely.get_type_id(feature.shape) in AREAS
        # In a GIS, a road that is a line is its centreline, and what it encloses is not paved.
        is_road = feature.use.schedule == "pavements" and not (is_area or feature.is_of_drawing)
        if feature.use.is_clue or is_road:
            clues.append(feature)
            continue
        if is_area:
            areas = _areas(feature, feature.shape, notes)
            filled += areas
            lost += [] if areas else [feature]
            continue
        for line in shapely.get_parts(feature.shape):
            if line.is_closed and len(line.coords) > 3:
                areas = _areas(feature, shapely.polygons(shapely.get_coordinates(line)), notes)
                rings += areas
                lost += [] if areas else [feature]
            elif feature.use.schedule == "pavements":  # curbs enclose blocks as well as streets
                clues.append(_with(feature, line))
            elif line.length > tolerance / 100:
                loose[feature.place.file, feature.place.sheet].append(_with(feature, line))
    for lines in loose.values():
        rings += _enclosed(lines, tolerance)
    rings = _without_repeats(filled, rings, tolerance)
    if features and features[0].use.schedule == "buildings":
        areas = _footprints(filled, rings, notes)
    else:
        areas = _without_stripes(filled, rings, notes)
    lost += _outside([line for lines in loose.values() for line in lines], areas, 2 * tolerance)
    lost += _outside(clues, areas, _CURB_FT)
    for feature in lost:
        feature.remark = "it is not a closed outline, nor within one"
    return areas, lost


def _with(feature: Feature, shape: Any) -> Feature:
    return replace(feature, shape=shape, values=dict(feature.values))


def _areas(feature: Feature, shape: Any, notes: Notes) -> list[Feature]:
    """One hatch may fill many buildings. Only attributes make its parts one record."""
    if not shape.is_valid:
        notes.add("Outlines that cross themselves, and were mended", str(feature.place), "", shape)
        shape = shapely.make_valid(shape, method="structure", keep_collapsed=False)
        parts = [shape]
    else:
        parts = [shape] if feature.values else shapely.get_parts(shape)
    return [_with(feature, part) for part in parts if part.area >= _LEAST_AREA_FT2]


def _enclosed(lines: list[Feature], tolerance: float) -> list[Feature]:
    shapes = shapes_of(lines)
    pieces = join_lines(shapes, np.empty((0, 2)), tolerance).pieces
    walls = shapely.node(shapely.MultiLineString([piece.points for piece in pieces]))
    faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(walls)))
    rings = shapely.get_exterior_ring(faces[shapely.area(faces) >= _LEAST_AREA_FT2])
    sides = shapely.line_interpolate_point(shapes, 0.5, normalized=True)
    bounding = defaultdict(list)
    for ring, side in (
        shapely.STRtree(sides).query(rings, "dwithin", 2 * tolerance + 0.01).T.tolist()
    ):
        bounding[ring].append(side)
    found = []
    for index, ring in enumerate(rings):
        first, *others = (lines[side] for side in sorted(bounding[index]) or [0])
        area = _with(first, shapely.polygons(ring))
        is_stated = bounding[index] and all(other.values == first.values for other in others)
        area.values = area.values if is_stated else {}
        found.append(area)
    return found


def _without_repeats(
    filled: list[Feature], rings: list[Feature], tolerance: float
) -> list[Feature]:
    """The rings that are not the edge of a hatch, nor another ring drawn again."""
    parts, part_owner = shapely.get_parts(shapes_of([*filled, *rings]), return_index=True)
    edges, edge_part = shapely.get_rings(parts, return_index=True)
    owner, everything = part_owner[edge_part], [*filled, *rings]
    slack = np.maximum(tolerance, _SAME_OUTLINE * span(edges)) + 1e-6
    one, other = shapely.STRtree(edges).query(edges)
    is_like = np.abs(shapely.bounds(edges[one]) - shapely.bounds(edges[other])).max(
        axis=1, initial=0
    )
    keep = (owner[one] >= len(filled)) & (owner[other] < owner[one]) & (is_like <= slack[one])
    one, other = one[keep], other[keep]
    keep = shapely.hausdorff_distance(edges[one], edges[other]) <= slack[one]
    repeats = set()
    for ring, first in zip(owner[one[keep]].tolist(), owner[other[keep]].tolist(), strict=True):
        if everything[first].shape.intersects(everything[ring].shape.representative_point()):
            stated = everything[ring].use.values | everything[ring].values
            everything[first].values = stated | everything[first].values
        elif everything[ring].values.get("id") not in (None, everything[first].values.get("id")):
            continue  # a building of its own, which fills another's courtyard
        repeats.add(everything[ring])
    return [ring for ring in rings if ring not in repeats]


def _is_thin(shape: Any, width: float) -> bool:
    return bool(shape.buffer(-width / 2, join_style="mitre").is_empty)


def _footprints(filled: list[Feature], rings: list[Feature], notes: Notes) -> list[Feature]:
    """What lies within an outline is its walls and rooms, unless it is named as another."""
    for area in filled:
        if area.is_of_drawing and _is_thin(area.shape, _WALL_FT):
            shells = shapely.get_exterior_ring(shapely.get_parts(area.shape))
            area.shape = shapely.union_all(shapely.polygons(shells))
    areas = [*filled, *rings]
    shapes, parts = shapes_of(areas), {}
    for outer, inner in shapely.STRtree(shapes).query(shapes, "covers").T.tolist():
        around, within = areas[outer], areas[inner]
        is_drawn = inner >= len(filled) or within.is_of_drawing
        is_alike = around.place.file == within.place.file and all(
            around.get(name) == within.get(name) for name in (*within.values, "status")
        )
        if is_drawn and is_alike and within.shape.area < around.shape.area:
            parts[within] = around
    for around, count in Counter(a for a in parts.values() if a not in parts).items():
        heading = "Outlines within a building's, taken as its walls and rooms"
        notes.add(heading, around, counted(count, "outline"))
    return [area for area in areas if area not in parts]


def _without_stripes(filled: list[Feature], rings: list[Feature], notes: Notes) -> list[Feature]:
    """A figure as narrow as a painted line, on a pavement, is neither a pavement nor an island."""
    areas = [*filled, *rings]
    shapes = shapes_of(areas)
    stripes = {
        areas[inner]
        for outer, inner in shapely.STRtree(shapes).query(shapes, "covers").T.tolist()
        if shapes[inner].area < shapes[outer].area and _is_thin(shapes[inner], _STRIPE_FT)
    }
    for layer, count in Counter(
        f"{a.place.file}:{a.place.sheet}" for a in areas if a in stripes
    ).items():
        notes.add(NOT_READ, layer, f"{counted(count, 'item')}; stripes on a pavement")
    kept = [area for area in filled if area not in stripes]
    return kept + _with_islands([ring for ring in rings if ring not in stripes], notes)


def _with_islands(rings: list[Feature], notes: Notes) -> list[Feature]:
    """A ring inside another on its layer is a hole, and a ring inside a hole is an area again."""
    shapes = shapes_of(rings)
    sizes = shapely.area(shapes).tolist()
    parent: dict[int, int] = {}
    for outer, inner in shapely.STRtree(shapes).query(shapes, "contains_properly").T.tolist():
        around, within = rings[outer], rings[inner]
        is_alike = (around.place.file, around.place.sheet) == (
            within.place.file,
            within.place.sheet,
        )
        if is_alike and within.values.get("id") in (None, around.values.get("id")):
            parent[inner] = min(parent.get(inner, outer), outer, key=sizes.__getitem__)
    holes = set()
    for inner in sorted(parent, key=lambda index: -sizes[index]):
        if parent[inner] not in holes:
            holes.add(inner)
            area = rings[parent[inner]]
            area.shape = area.shape.difference(shapes[inner])
            notes.add("Outlines within outlines, taken as open ground", area, "", shapes[inner])
    return [ring for index, ring in enumerate(rings) if index not in holes]


def _outside(lines: list[Feature], areas: list[Feature], margin: float) -> list[Feature]:
    """The loose lines that are neither an area's edge nor within one."""
    if not lines:
        return []
    grown = shapely.buffer(shapes_of(areas), margin + 0.01, join_style="mitre")
    blocks = shapely.get_parts(shapely.disjoint_subset_union_all(grown)) if areas else grown
    covered = set(shapely.STRtree(shapes_of(lines)).query(blocks, "covers")[1].tolist())
    return [line for index, line in enumerate(lines) if index not in covered]

"""Keeping apart the lines that touch in plan, but are at different pressures or depths."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from checker.drafting.attributes import PRESSURE, pressure_of, typed
from checker.drafting.features import Feature
from checker.drafting.network.noding import Noded, Piece, join_lines
from checker.sizing.graph import components
from checker.submittal.gis.plane import Points

_HEIGHT_STEP_FT = 1.5
_COVER_STEP_FT = 3.0
"""Cover is the least along a whole pipe, and a service rises from its main."""
_CROSSING_STEP_FT = 0.5


def join_by_pressure(lines: Any, drawn: list[Feature], stops: Points, tolerance: float) -> Noded:
    """As `join_lines`, but each pressure has nodes of its own."""
    groups = _pressure_groups(lines, drawn, tolerance)
    if len(groups) < 2:
        return join_lines(lines, stops, tolerance)
    nodes: list[Points] = []
    pieces: list[Piece] = []
    at_stops: list[int] = []
    for group in groups:
        first, noded = sum(map(len, nodes)), join_lines(lines[group], stops, tolerance)
        nodes.append(noded.nodes)
        own = [Piece(group[n], a + first, b + first, route) for n, a, b, route in noded.pieces]
        used = {node for piece in own for node in (piece.start, piece.end)}
        found = [node + first for node in noded.stops]
        pairs = zip(found, at_stops or found, strict=True)
        at_stops = [new if new in used else old for new, old in pairs]
        pieces += own
    return Noded(np.vstack(nodes), pieces, at_stops)


def _pressure_groups(lines: Any, drawn: list[Feature], tolerance: float) -> list[list[int]]:
    """Lines that state no pressure go with the one pressure that they touch, if there is one."""
    keys = [pressure_of(line.get(PRESSURE)) for line in drawn]
    if len(set(keys) - {None}) < 2:
        return []
    one, other = shapely.STRtree(lines).query(shapely.boundary(lines), "dwithin", tolerance + 1e-4)
    pairs = [*zip([*one, *other], [*other, *one], strict=True)]
    leaders = components(len(keys), ((a, b) for a, b in pairs if keys[a] is keys[b] is None))
    touched = defaultdict(set)
    for a, b in pairs:
        if keys[a] is None and keys[b] is not None:
            touched[leaders[a]].add(keys[b])
    groups = defaultdict(list)
    for index, key in enumerate(keys):
        near = touched[leaders[index]]
        groups[next(iter(near)) if key is None and len(near) == 1 else key].append(index)
    return list(groups.values())


def by_depth(lines: list[Feature], point: Any) -> list[list[int]]:
    """The lines that meet at a point, by number, in groups that lie at one depth."""
    heights = [_height(line, point) for line in lines]
    if len(groups := _steps(heights, _HEIGHT_STEP_FT)) > 1 or None not in heights:
        return groups
    covers = [typed("pipes", "cover", line.get("cover")) for line in lines]
    groups = _steps(covers, _CROSSING_STEP_FT)
    are_mains = all(line.get("role") != "service" for line in lines)
    if are_mains and all(len(group) > 1 for group in groups):  # each runs on at its own depth
        return groups
    return _steps(covers, _COVER_STEP_FT)


def _height(line: Feature, point: Any) -> float | None:
    profile = line.profile
    return None if profile is None else float(profile.interpolate(profile.project(point)).z)


def _steps(depths: list[float | None], step: float) -> list[list[int]]:
    """Where the depths part, a line that states none cannot be given to either."""
    stated = sorted((depth, index) for index, depth in enumerate(depths) if depth is not None)
    groups = [[index] for _, index in stated[:1]]
    for (above, _), (depth, index) in pairwise(stated):
        if depth - above > step + 1e-6:
            groups.append([])
        groups[-1].append(index)
    if len(groups) < 2:
        return [list(range(len(depths)))]
    unstated = [index for index, depth in enumerate(depths) if depth is None]
    return [*groups, unstated] if unstated else groups

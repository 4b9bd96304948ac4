"""Joining lines where their ends meet one another, or meet the side of a line."""

from __future__ import annotations

from collections import defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely
from scipy.spatial import cKDTree

from checker.submittal.gis.plane import Points

_SAME_FT = 1e-4
_SAME_PLACE = 3
"""Along a line, in tolerances: nearer than this, a node meets it once and not twice."""


class Piece(NamedTuple):
    line: int
    start: int
    end: int
    points: Points


class Noded(NamedTuple):
    nodes: Points
    pieces: list[Piece]
    """In order along each line. A line that is shorter than the tolerance has none."""
    stops: list[int]
    """The node of each stop."""


def join_lines(lines: Any, stops: Points, tolerance: float) -> Noded:
    """Snap ends together, and split lines at tees and at stops. Lines that cross stay apart."""
    points, owner = shapely.get_coordinates(lines, return_index=True)
    first = np.searchsorted(owner, np.arange(len(lines)))
    last = np.searchsorted(owner, np.arange(len(lines)), side="right") - 1
    nodes, node_of = _gather(np.vstack([points[first], points[last]]), stops, tolerance)
    starts, ends, at_stops = np.split(node_of, [len(lines), 2 * len(lines)])
    steps = np.hypot(*np.diff(points, axis=0, prepend=points[:1]).T)
    steps[first] = 0
    along = np.cumsum(steps)
    lengths = along[last] - along[first]
    along -= along[first][owner]
    tees = _tees(nodes, points, owner, along, (starts, ends, lengths), tolerance)
    pieces = []
    rows = zip(*(a.tolist() for a in (first, last + 1, starts, ends, lengths)), strict=True)
    for line, (a, b, start, end, length) in enumerate(rows):
        cuts = [(0.0, start), *tees.get(line, ()), (length, end)]
        for (since, one), (until, other) in pairwise(cuts):
            if one == other and until - since <= _SAME_PLACE * tolerance:
                continue
            route = nodes[[one, other]]
            if b - a > 2:
                inner = points[a:b][
                    (along[a:b] > since + _SAME_FT) & (along[a:b] < until - _SAME_FT)
                ]
                route = np.concatenate([route[:1], inner, route[1:]])
            if one != other or len(route) > 3:
                pieces.append(Piece(line, one, other, route))
    return Noded(nodes, pieces, at_stops.tolist())


def _gather(ends: Points, stops: Points, tolerance: float) -> tuple[Points, Any]:
    """Each end goes to a node within the tolerance, so that a chain of near ends cannot shrink."""
    points = np.vstack([ends, stops])
    keys = (points / _SAME_FT).round() @ np.array([1, 1j])
    _, sample, spot_of = np.unique(keys, return_index=True, return_inverse=True)
    spots, leader = points[sample], np.arange(len(sample))
    if len(spots) > 1:
        tree = cKDTree(spots)
        crowded = np.flatnonzero(tree.query(spots, k=2)[0][:, 1] <= tolerance)
        weight = np.bincount(spot_of[: len(ends)], minlength=len(spots))
        is_free = np.ones(len(spots), dtype=bool)
        for spot in crowded[np.argsort(-weight[crowded], kind="stable")].tolist():
            if is_free[spot]:
                near = [i for i in tree.query_ball_point(spots[spot], tolerance) if is_free[i]]
                leader[near], is_free[near] = spot, False
    leaders, node_of = np.unique(leader, return_inverse=True)
    return spots[leaders], node_of[spot_of]


def _tees(
    nodes: Points, points: Points, owner: Any, along: Any, lines: Any, tolerance: float
) -> dict[int, list[tuple[float, int]]]:
    """For each line, the nodes along its side. Each is moved onto the nearest such line."""
    starts, ends, lengths = lines
    heads = np.flatnonzero((owner[:-1] == owner[1:]) & (np.diff(along) > 0))
    segments = shapely.linestrings(np.stack([points[heads], points[heads + 1]], axis=1))
    reach = max(tolerance, _SAME_FT)
    node, segment = shapely.STRtree(segments).query(shapely.points(nodes), "dwithin", reach)
    head = heads[segment]
    line, ahead = owner[head], points[head + 1] - points[head]
    share = (((nodes[node] - points[head]) * ahead).sum(axis=1) / (ahead**2).sum(axis=1)).clip(0, 1)
    feet = points[head] + ahead * share[:, None]
    measure = along[head] + share * (along[head + 1] - along[head])
    gap, apart = np.hypot(*(feet - nodes[node]).T), _SAME_PLACE * reach
    is_own_end = (node == starts[line]) & (measure <= apart)
    is_own_end |= (node == ends[line]) & (lengths[line] - measure <= apart)
    hits = np.flatnonzero(~is_own_end)
    met: dict[tuple[int, int], list[float]] = defaultdict(list)
    tees: dict[int, list[tuple[float, int]]] = defaultdict(list)
    moved = set()
    for hit in hits[np.argsort(gap[hits], kind="stable")].tolist():
        its_line, its_node, at = int(line[hit]), int(node[hit]), float(measure[hit])
        if all(abs(at - other) > apart for other in met[its_line, its_node]):
            met[its_line, its_node].append(at)
            tees[its_line].append((at, its_node))
            if its_node not in moved and _SAME_FT < at < lengths[its_line] - _SAME_FT:
                nodes[its_node] = feet[hit]
                moved.add(its_node)
    return {number: sorted(found) for number, found in tees.items()}

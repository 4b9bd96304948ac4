"""Where distribution pipes lie against buildings, paving and other utilities.

Each function answers for every pipe at once, through a spatial index.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.core.numbers import RELATIVE_TOLERANCE
from checker.model.elements import Element
from checker.model.linking import Model
from checker.model.plan.shapes import Plan, Point
from checker.sizing.graph import components

_TOUCH_FT = 1e-6


class Overlap(NamedTuple):
    others: list[Element]
    length_ft: float
    place: Point


class _Layers:
    def __init__(self, model: Model, others: Sequence[Element]) -> None:
        self.plan = plan = model.analysis(Plan)
        self.pipes = [pipe for pipe in model.members("pipes") if pipe in plan.shapes]
        self.others = [other for other in others if other in plan.shapes]
        self.lines = np.array([plan.shapes[pipe] for pipe in self.pipes], dtype=object)
        self.shapes = np.array([plan.shapes[other] for other in self.others], dtype=object)

    def pairs(self, predicate: str, distance: float | None = None) -> tuple[Any, Any]:
        """The numbers of the pipes and of the others that meet them, in the pipes' order."""
        tree = self.plan.model.analysis(_pipe_index)
        other, pipe = tree.query(self.shapes, predicate, distance)
        order = np.lexsort((other, pipe))
        return pipe[order], other[order]


def _pipe_index(model: Model) -> Any:
    shapes = model.analysis(Plan).shapes
    return shapely.STRtree([shapes[pipe] for pipe in model.members("pipes") if pipe in shapes])


def _middles(pieces: Any) -> Any:
    """A point on each piece, near its centre."""
    return shapely.get_point(shapely.shortest_line(pieces, shapely.centroid(pieces)), 0)


def under(model: Model, areas: Sequence[Element], margin_ft: float) -> dict[Element, Overlap]:
    """The pipes that reach more than a margin inside an area, with all their length under it."""
    layers = _Layers(model, areas)
    index = shapely.STRtree(layers.shapes)
    met = np.unique(layers.pairs("dwithin", margin_ft)[1])
    nearby = np.unique(index.query(layers.shapes[met], "dwithin", margin_ft)[1])
    # Areas that all but touch are one block, or a pipe could hide along their shared wall.
    grown = shapely.buffer(layers.shapes[nearby], margin_ft / 2, join_style="mitre")
    blocks = shapely.get_parts(shapely.disjoint_subset_union_all(grown))
    cores = shapely.buffer(blocks, -1.5 * margin_ft - _TOUCH_FT, join_style="mitre")
    block, pipe = model.analysis(_pipe_index).query(cores, "intersects")
    entered, slots = np.unique(block, return_inverse=True)
    insides = shapely.buffer(blocks[entered], -margin_ft / 2 - _TOUCH_FT, join_style="mitre")
    pieces = shapely.intersection(layers.lines[pipe], insides[slots])
    pieces, pair = shapely.get_parts(pieces, return_index=True)
    is_line = shapely.length(pieces) > 0
    pieces, pipe = pieces[is_line], pipe[pair[is_line]]
    shares: dict[int, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    piece, area = shapely.STRtree(grown).query(pieces, "intersects")
    lengths = shapely.length(shapely.intersection(pieces[piece], grown[area]))
    for number, other, feet in zip(pipe[piece], nearby[area], lengths, strict=True):
        shares[number][other] += feet
    lengths, found = shapely.length(pieces), {}
    totals, places = np.bincount(pipe, lengths), shapely.get_coordinates(_middles(pieces)).tolist()
    for piece in np.argsort(lengths, kind="stable").tolist():
        number, (x, y) = pipe[piece], places[piece]
        # A pipe that only ends at a neighbour's wall is not under the neighbour.
        least = min(2 * margin_ft, max(shares[number].values()))
        others = [layers.others[n] for n, feet in sorted(shares[number].items()) if feet >= least]
        found[layers.pipes[number]] = Overlap(others, float(totals[number]), (x, y))
    return found


def near(
    model: Model, utilities: Sequence[Element], within_ft: float
) -> dict[Element, list[Element]]:
    """For each pipe, the utilities that come nearer than a distance, or touch it."""
    layers, found = _Layers(model, utilities), defaultdict(list)
    pipe, other = layers.pairs("dwithin", max(within_ft * (1 - RELATIVE_TOLERANCE), _TOUCH_FT))
    for number, utility in zip(pipe.tolist(), other.tolist(), strict=True):
        found[layers.pipes[number]].append(layers.others[utility])
    return found


def beside(model: Model, utilities: Sequence[Element], within_ft: float) -> dict[Element, Overlap]:
    """Each pipe's longest run near one utility. A run carries on through the pipe's joints."""
    layers, reach = _Layers(model, utilities), within_ft * (1 - RELATIVE_TOLERANCE)
    pipe, other = layers.pairs("dwithin", reach)
    in_ground = np.array([p.get("placement", "buried") == "buried" for p in layers.pipes], bool)
    pipe, other = pipe[in_ground[pipe]], other[in_ground[pipe]]
    met, slots = np.unique(other, return_inverse=True)
    strips = shapely.buffer(layers.shapes[met], reach)
    overlaps = shapely.line_merge(shapely.intersection(layers.lines[pipe], strips[slots]))
    pieces, pair = shapely.get_parts(overlaps, return_index=True)
    first, second = shapely.STRtree(pieces).query(pieces, "dwithin", _TOUCH_FT * 1e3)
    is_along = _is_along(pieces, layers.shapes[other[pair]])
    joined = other[pair[first]] == other[pair[second]]
    links = zip(first[joined].tolist(), second[joined].tolist(), strict=True)
    leaders = np.array(components(len(pieces), links), dtype=int)
    lengths = shapely.length(pieces)
    runs = np.where(is_along, np.bincount(leaders, lengths * is_along)[leaders], lengths)
    places = shapely.get_coordinates(_middles(pieces)).tolist()
    found = {}
    for piece in np.argsort(runs, kind="stable").tolist():
        utility, (x, y) = layers.others[other[pair[piece]]], places[piece]
        found[layers.pipes[pipe[pair[piece]]]] = Overlap([utility], float(runs[piece]), (x, y))
    return found


def _is_along(pieces: Any, utilities: Any) -> Any:
    """Whether each piece follows its utility, rather than crossing it or teeing off."""
    feet = [
        shapely.get_point(shapely.shortest_line(utilities, shapely.get_point(pieces, end)), 0)
        for end in (0, -1)
    ]
    return shapely.distance(*feet) > shapely.length(pieces) / 2

"""Where a plan's shapes and its nodes disagree."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from checker.model.elements import Building, Element, Pipe
from checker.model.plan.shapes import Plan


def pipe_gaps(plan: Plan) -> Iterator[tuple[Pipe, float]]:
    """Each pipe with a route of its own, and how far the worse end of that is from its node."""
    pipes = [pipe for pipe in plan.model.pipes if "geometry" in pipe]
    lines, nowhere = np.array([plan.shapes[pipe] for pipe in pipes], dtype=object), (np.nan, np.nan)
    drawn = np.stack([shapely.get_coordinates(shapely.get_point(lines, end)) for end in (0, -1)])
    nodes = np.array([[plan.node_of(p, end) or nowhere for p in pipes] for end in ("from", "to")])
    nodes = nodes.reshape(drawn.shape)
    ways = [np.nan_to_num(np.linalg.norm(ends - nodes, axis=2)) for ends in (drawn, drawn[::-1])]
    return zip(pipes, np.minimum(*(way.max(axis=0) for way in ways)).tolist(), strict=True)


def service_gaps(plan: Plan) -> Iterator[tuple[Element, float]]:
    """Each building with a footprint and a placed node, and the distance between them."""
    buildings = plan.model.members("buildings")
    placed = [b for b in buildings if b in plan.shapes and plan.node_of(b, "node")]
    points = shapely.points(np.array([plan.points[b["node"]] for b in placed]).reshape(-1, 2))
    footprints = np.array([plan.shapes[building] for building in placed], dtype=object)
    return zip(placed, shapely.distance(footprints, points).tolist(), strict=True)


def joined_to_nodes(plan: Plan, pipe: Pipe) -> object:
    """A pipe's own route, carried on to its nodes, in the submittal's coordinates."""
    route = shapely.get_coordinates(pipe["geometry"]).tolist()
    route = route[::-1] if plan.is_drawn_backwards(pipe) else route
    first, last = (
        [[pipe[end]["x"], pipe[end]["y"]]] if plan.node_of(pipe, end) else []
        for end in ("from", "to")
    )
    return shapely.linestrings([*first, *route, *last])


def outside_every_building(plan: Plan, distance_ft: float) -> list[Pipe]:
    """The interior pipes with an end that far from any footprint, if all of those are drawn."""
    buildings = list(plan.model.elements["buildings"].values())
    pipes = [pipe for pipe in plan.model.pipes if pipe.get("placement") == "interior"]
    ends = [
        (p, plan.points[p[e]]) for p in pipes for e in ("from", "to") if p.get(e) in plan.points
    ]
    if not ends or not buildings or not all(building in plan.shapes for building in buildings):
        return []
    if plan.is_of_several_sheets:
        return []
    footprints = shapely.STRtree([plan.shapes[building] for building in buildings])
    points = shapely.points([point for _, point in ends])
    near = set(footprints.query(points, "dwithin", distance_ft)[0].tolist())
    return list(dict.fromkeys(pipe for n, (pipe, _) in enumerate(ends) if n not in near))


def meters_inside(plan: Plan, buildings: Sequence[Building], depth_ft: float) -> list[Building]:
    """The buildings whose nodes lie that far within their footprints."""
    placed = [b for b in buildings if b in plan.shapes and plan.node_of(b, "node")]
    points = shapely.points(np.array([plan.points[b["node"]] for b in placed]).reshape(-1, 2))
    footprints = np.array([plan.shapes[building] for building in placed], dtype=object)
    is_deep = shapely.distance(shapely.boundary(footprints), points) > depth_ft
    return [placed[n] for n in np.flatnonzero(is_deep & shapely.contains(footprints, points))]

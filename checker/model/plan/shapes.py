"""The site plan: every record's geometry, in feet."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from checker.core.errors import BadValue, InputError, Location, Problem
from checker.core.numbers import at_most
from checker.model.elements import Element, Node
from checker.model.linking import Model
from checker.model.plan.site_sheets import place_marks
from checker.submittal.gis.plane import Plane

Point = tuple[float, float]
_DRAWN = ("pipes", "buildings", "utilities", "pavements")


class Plan:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.sheets = model.analysis(place_marks)
        """The drawing of each record, if the plan is traced."""
        self.is_of_several_sheets = len(set(self.sheets.values())) > 1
        nodes = [node for node in model.elements["nodes"].values() if "x" in node and "y" in node]
        drawn = [e for name in _DRAWN for e in model.elements[name].values() if "geometry" in e]
        points = np.array([(node["x"], node["y"]) for node in nodes], dtype=float).reshape(-1, 2)
        shapes = np.array([element["geometry"] for element in drawn], dtype=object)
        climbing = {e: shape for e, shape in zip(drawn, shapes, strict=True) if shape.has_z}
        shapes = shapely.force_2d(shapes) if climbing else shapes
        try:
            self.plane = Plane(
                model.submittal.crs or "ft", np.vstack([points, shapely.get_coordinates(shapes)])
            )
            if self.plane.crs != "ft":
                points = self.plane.to_feet(points)
                shapes = shapely.transform(shapes, self.plane.to_feet)
        except BadValue as error:
            place = model.submittal.crs_location or Location(model.submittal.file.name)
            raise InputError(Problem(error.message, place, error.hint)) from None
        self.points: dict[Any, Point] = dict(
            zip(nodes, zip(*points.T.tolist(), strict=True), strict=True)
        )
        self.shapes: dict[Any, Any] = dict(zip(drawn, shapes, strict=True))
        if not self.sheets:
            self._add_straight_pipes()
        pipes = [pipe for pipe in model.elements["pipes"].values() if pipe in self.shapes]
        lengths = shapely.length([self.shapes[pipe] for pipe in pipes]).tolist()
        self.lengths: dict[Element, float] = dict(zip(pipes, lengths, strict=True))
        """On plan."""
        self.lengths_in_space: dict[Element, float] = {}
        """Of the routes that give heights. On a map grid, the unit of those is not known."""
        for pipe, shape in climbing.items() if self.plane.crs in ("ft", "m") else ():
            steps = np.diff(shapely.get_coordinates(shape, include_z=True), axis=0)
            length = np.linalg.norm(np.nan_to_num(steps), axis=1).sum(keepdims=True)
            self.lengths_in_space[pipe] = float(self.plane.to_feet(length)[0])

    def _add_straight_pipes(self) -> None:
        at = self.points
        straight = [
            pipe
            for pipe in self.model.elements["pipes"].values()
            if "geometry" not in pipe and pipe.get("from") in at and pipe.get("to") in at
        ]
        if straight:
            lines = shapely.linestrings([(at[pipe["from"]], at[pipe["to"]]) for pipe in straight])
            self.shapes.update(zip(straight, lines, strict=True))

    def together(self, one: Any, other: Any) -> bool:
        """Whether a distance between two placed records means anything."""
        return self.sheets.get(one) is self.sheets.get(other)

    def node_of(self, element: Element, name: str) -> Point | None:
        """Where a node that it names lies, if that is on its own sheet."""
        node = element.get(name)
        return self.points.get(node) if self.together(element, node) else None

    def along(self, pipe: Element, offset_ft: float) -> Point:
        """The point that lies a distance from a pipe's `from` end, whichever way it was drawn."""
        line, length = self.shapes[pipe], pipe["length"]
        share = min(1.0, offset_ft / length) if isinstance(length, float) and length else 0.0
        share = 1 - share if self.is_drawn_backwards(pipe) else share
        return _xy(line.interpolate(share, normalized=True)) if self.lengths[pipe] else _xy(line)

    def is_drawn_backwards(self, pipe: Element) -> bool:
        ends = shapely.get_coordinates(self.shapes[pipe])[[0, -1]]
        for name, (near, far) in (("from", ends), ("to", ends[::-1])):
            if point := self.node_of(pipe, name):
                return not at_most(np.hypot(*(near - point)), np.hypot(*(far - point)))
        return False

    def place(self, element: Any) -> Point | None:
        """Where to mark a record, if it has a place."""
        if not isinstance(element, Element):
            return None
        if isinstance(element, Node):
            return self.points.get(element) or self._end_of_pipe(element)
        if (
            element.schedule == "valves"
            and element.get("pipe") in self.shapes
            and "offset" in element
        ):
            return self.along(element["pipe"], element["offset"])
        if (shape := self.shapes.get(element)) is not None:
            is_line = shape.geom_type == "LineString" and shape.length
            return _xy(
                shape.interpolate(0.5, normalized=True) if is_line else shape.representative_point()
            )
        names = ("node", "outlet", "inlet", "station", "pipe", "building")
        anchors = [element[name] for name in names if element.stated(name)]
        anchors += element.get("supply", ())
        return next(filter(None, map(self.place, anchors)), None)

    def _end_of_pipe(self, node: Node) -> Point | None:
        for pipe in self.model.pipes_at(node):
            if pipe in self.shapes:
                at_start = (pipe.get("from") is node) != self.is_drawn_backwards(pipe)
                x, y = self.shapes[pipe].coords[0 if at_start else -1]
                return x, y
        return None

    def nearest(self, pipe: Element, others: list[Element]) -> Point | None:
        """The point of a pipe that is nearest to some other records, if they are drawn."""
        shapes = [self.shapes[other] for other in others if other in self.shapes]
        if pipe not in self.shapes or not shapes:
            return None
        links = shapely.shortest_line(self.shapes[pipe], shapes)
        return _xy(links[np.argmin(shapely.length(links))])

    def distance_to_outline(self, node: Element, area: Element) -> float:
        return float(self.shapes[area].boundary.distance(shapely.Point(self.points[node])))


def _xy(shape: Any) -> Point:
    x, y = shapely.get_coordinates(shape)[0].tolist()
    return x, y

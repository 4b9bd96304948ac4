"""The site plan, to scale, with north up."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import TYPE_CHECKING, Any

from checker.facts import Element
from checker.model.plan import plan_of
from checker.reports.figures.scene import (
    CHARACTER_WIDTH,
    FAINT,
    INK,
    MOST_DOUBLINGS,
    Key,
    Label,
    Path,
    Point,
    Scene,
    Symbol,
    short,
)
from checker.reports.figures.shading import Shading
from checker.review.report import Report

if TYPE_CHECKING:
    from checker.model.plan.shapes import Plan

_WIDTH, _TALLEST, _LOWEST, _MARGIN = 1000, 720, 560, 36
_AREAS = {
    "pavements": ("Paving", "#e6e8eb", "#d3d7dc"),
    "buildings": ("Building", "#f3e7d3", "#a8946f"),
}
_UTILITIES = {
    "water": "#3aa6b9",
    "sewer": "#8c8a3a",
    "storm": "#7fa08c",
    "steam": "#d9779b",
    "hot_water": "#d9779b",
    "power": "#e08a3c",
    "communications": "#a58fc4",
}
_FEW_PIPES = 30
"""With no more than this, the whole view names them and their valves, in larger type."""
AROUND = ((0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1))


def site_plan(report: Report) -> Scene | None:
    plan = plan_of(report.model)
    if plan is None or not any(
        pipe in plan.shapes for pipe in report.model.elements["pipes"].values()
    ):
        return None
    return _Draughtsman(report, plan).draw()


class _Draughtsman:
    def __init__(self, report: Report, plan: Plan) -> None:
        import shapely

        self.report, self.plan, self.model = report, plan, report.model
        left, bottom, right, top = shapely.total_bounds(list(plan.shapes.values())).tolist()
        across, up = right - left, top - bottom
        scale = max(across / (_WIDTH - 2 * _MARGIN), up / (_TALLEST - 2 * _MARGIN), 1e-3)
        height = max(_LOWEST, up / scale + 2 * _MARGIN)
        corner = ((left + right - _WIDTH * scale) / 2, (top + bottom + height * scale) / 2)
        self.scene = Scene("Site plan", _WIDTH, height, feet_per_unit=scale, corner_ft=corner)
        self.keys: dict[Key, None] = {}
        self.is_small = len(self._drawn("pipes")) <= _FEW_PIPES
        self.type_size = 16 if self.is_small else 13

    def draw(self) -> Scene:
        shading = Shading(self.report)
        self._areas()
        self._utilities()
        self._pipes(shading)
        self._fittings()
        self.scene.legend = [*shading.legend(), *self.keys]
        return self.scene

    def _drawn(self, schedule: str) -> list[Element]:
        return [e for e in self.model.elements[schedule].values() if e in self.plan.shapes]

    def _outlines(self, elements: list[Element]) -> Iterator[tuple[Element, list[list[Point]]]]:
        """Each record with its lines, or with the rings of its area."""
        import shapely

        shapes = [self.plan.shapes[element] for element in elements]
        areas = zip(shapes, shapely.area(shapes).tolist(), strict=True)
        lines = [shape.boundary if area else shape for shape, area in areas]
        lines, owners = shapely.get_parts(lines, return_index=True) if lines else ([], [])
        points = map(self.scene.locate, shapely.get_coordinates(lines).tolist())
        parts: list[list[list[Point]]] = [[] for _ in elements]
        for owner, count in zip(owners, shapely.get_num_coordinates(lines), strict=True):
            parts[owner].append(list(islice(points, count)))
        return zip(elements, parts, strict=True)

    def _label(
        self, at: Point, text: str, room_ft: float, along: Point = (1, 0), **style: Any
    ) -> None:
        """A label that shows once the view is near enough for it to fit along its element."""
        ems = abs(along[0]) * len(text) * CHARACTER_WIDTH + abs(along[1])
        needed = (ems * self.type_size + 2) * self.scene.feet_per_unit
        zoom = max(style.pop("zoom", 0), math.ceil(math.log2(needed / max(room_ft, 1e-6))))
        if zoom <= MOST_DOUBLINGS:
            self.scene.labels.append(Label(at, text, size=self.type_size, zoom=zoom, **style))

    def _areas(self) -> None:
        for schedule, (name, fill, stroke) in _AREAS.items():
            for area, parts in self._outlines(self._drawn(schedule)):
                self.keys[Key(name, (fill, stroke), "area")] = None
                label = area.plan_label
                title = f"{name} {area.id}" + f" ({label})" * bool(label)
                self.scene.paths.append(Path(parts, stroke, 0.8, fill, False, area.id, title))
                if schedule == "buildings" and (place := self.plan.place(area)):
                    self._name_building(area, place)

    def _name_building(self, area: Element, middle: Point) -> None:
        import shapely

        shape, style = self.plan.shapes[area], {"colour": "#5c4d30", "element": area.id}
        left, _, right, top = shape.bounds
        if not (words := short(area.plan_label)):
            self._label(self.scene.locate(middle), area.id, right - left, (1, 0), **style)
            return
        # Words are longer than a number, so they stand at its north wall, and may overhang it.
        wall = shapely.shortest_line(shape, shapely.Point(middle[0], top)).coords[0]
        at, sides = self.scene.locate(wall), ((0, -1), (0, 1))
        self._label(at, words, 3 * (right - left), (1, 0), sides=sides, **style)

    def _utilities(self) -> None:
        for utility, parts in self._outlines(self._drawn("utilities")):
            kind = utility.get("kind", "utility")
            name, colour = kind.replace("_", " ").capitalize(), _UTILITIES.get(kind, FAINT)
            self.keys[Key(name, (colour,), "dashed")] = None
            title = f"{name} {utility.id}"
            self.scene.paths.append(Path(parts, colour, 1.1, "", True, utility.id, title))

    def _pipes(self, shading: Shading) -> None:
        live = set(self.report.network.pipes)
        zoom = int(not self.is_small)
        mains_last = sorted(self._drawn("pipes"), key=lambda pipe: pipe.get("role") == "main")
        for pipe, parts in self._outlines(mains_last):
            is_abandoned, width = (
                pipe["status"] == "abandoned",
                1.5 + 1.5 * (pipe.get("role") != "service"),
            )
            colour, title = (
                (shading.colour(pipe), shading.describe(pipe)) if pipe in live else (INK, pipe.id)
            )
            if is_abandoned:
                self.keys[Key("Abandoned", (INK,), "dashed")] = None
            self.scene.paths.append(Path(parts, colour, width, "", is_abandoned, pipe.id, title))
            text = f"{pipe.id} ({pipe['size']})" if "size" in pipe else pipe.id
            at, (x, y) = _middle(parts[0])
            room, sides = self.plan.lengths[pipe] / 1.2, ((y, -x), (-y, x))
            self._label(at, text, room, (x, y), sides=sides, zoom=zoom, element=pipe.id)

    def _fittings(self) -> None:
        members = self.model.members
        supplies = [
            node for system in self.report.network.systems for node in system.get("supply", ())
        ]
        undrawn = [building for building in members("buildings") if "geometry" not in building]
        groups = (
            ("building", "Building with no footprint", "#f3e7d3", undrawn),
            ("drip", "Drip", "#ffffff", [n for n in members("nodes") if n.get("drip") is True]),
            (
                "valve",
                "Valve",
                "#ffffff",
                [v for v in members("valves") if v["closed"] is not True],
            ),
            ("valve", "Closed valve", INK, [v for v in members("valves") if v["closed"] is True]),
            ("odorizer", "Odorizer", "#ffffff", members("odorizers")),
            ("supply", "Supply", "#ffd54a", supplies),
            ("station", "Station", "#ffd54a", members("stations")),
        )
        for shape, name, fill, elements in groups:
            for element in elements:
                if place := self.plan.place(element):
                    at = self.scene.locate(place)
                    self.keys[Key(name, (fill,), shape)] = None
                    self.scene.symbols.append(
                        Symbol(at, shape, fill, element.id, f"{name}: {element.id}")
                    )
                    zoom = {"station": 0, "supply": 0, "building": 4}.get(shape, 2)
                    label = Label(
                        at, short(element.id), size=self.type_size, sides=AROUND, element=element.id
                    )
                    if zoom and self.is_small:
                        self.scene.labels.insert(0, label)  # with the last claim to room
                    else:
                        self.scene.labels.append(label._replace(zoom=zoom))


def _middle(line: list[Point]) -> tuple[Point, Point]:
    """A line's middle, and which way it runs there, rightwards."""
    legs = [(math.dist(a, b), a, b) for a, b in pairwise(line)]
    to_go = sum(leg[0] for leg in legs) / 2
    for length, start, end in legs:
        if length and (to_go := to_go - length) <= 0:
            x, y = (end[0] - start[0]) / length, (end[1] - start[1]) / length
            return (end[0] + x * to_go, end[1] + y * to_go), max((x, y), (-x, -y))
    return line[0], (1, 0)

"""A GIS file as a part of a submittal: a layer for each schedule."""

from __future__ import annotations

import re
from typing import Any

from checker.core import first_release
from checker.core.advice import Advice
from checker.core.errors import BadValue, Location, Problem, nearest, quoted, suggest
from checker.core.files import InputFile
from checker.core.words import listed
from checker.submittal.gis.formats import Layer, read_layers
from checker.submittal.gis.layer import WITHIN, cell, is_bookkeeping
from checker.submittal.parts import Part, Problems, Setting
from checker.submittal.records import Origin
from checker.submittal.schema import schedules, sections, squash
from checker.submittal.tables.cells import Row
from checker.submittal.tables.grid_reader import ScheduleTable
from checker.submittal.tables.headings import NEAR_MISS, read_heading, table_named, uncut_headings


def read_gis(file: InputFile, problems: Problems) -> Part:
    dataset = read_layers(file)
    part = Part(file, companions=dataset.companions)
    for layer in dataset.layers:
        name = _schedule_named(layer.name)
        if name is None and len(dataset.layers) == 1 and not _names_utility(layer.name):
            name = _schedule_named(file.path.stem)
        if name:
            _LayerTable(part, sections()[name], Origin(file, layer.name), problems).add(layer)
            continue
        message = f"The layer {quoted(layer.name)} names no schedule"
        place = Location(file.name, None, layer.name)
        known = list(filter(first_release.had_schedule, schedules()))
        if len(dataset.layers) == 1 or nearest(squash(layer.name), known, NEAR_MISS):
            near = suggest(layer.name, schedules())
            hint = Advice(
                near, f"{near} 'gascheck import' drafts a submittal from layers of any name."
            )
            problems.add(Problem(f"{message}.", place, hint))
        else:
            file.warnings.append(Problem(f"{message}, and was ignored.", place))
    return part


def _schedule_named(text: str) -> str | None:
    name = table_named(text.rpartition(WITHIN)[2])
    is_foreign = name != "utilities" and _names_utility(text)
    return name if name in schedules() and not is_foreign else None


def _names_utility(text: str) -> bool:
    """A package of a site's layers may hold `water_pipes` beside the gas pipes."""
    kind = sections()["utilities"].fields["kind"]
    return not {*kind.choices, *kind.synonyms}.isdisjoint(re.findall("[a-z]+", text.lower()))


class _LayerTable(ScheduleTable):
    """A table whose headings are known, and whose every row is a record."""

    def problem(self, message: str, line: int, column: int, hint: str, text: str = "") -> Problem:
        place = Location(self.origin.file.name, line or None, self.origin.sheet)
        return Problem(message, place, hint)

    def add(self, layer: Layer) -> None:
        if not layer.numbers:
            message = f"The layer has no features, so {self.section.name} count as not submitted."
            self.warn(message, 0, 0, f"If there are none, write '{self.section.name}: []'.")
            return
        drawn = self._drawn(layer)
        columns = []
        for name, cells in layer.columns.items():
            text = self._whole_name(name) if layer.has_cut_names else name
            heading = read_heading(self.section, text)
            if heading and heading.field.name in drawn:
                self.warn(f"The column {quoted(name)} was ignored: the geometry gives that.", 0)
            elif not is_bookkeeping(name):
                columns.append((text, cells))
        columns += drawn.items()
        header = [text for text, _ in columns]
        headings = enumerate(read_heading(self.section, text) for text in header)
        self.columns = {i: heading for i, heading in headings if heading}
        rows = zip(*(cells for _, cells in columns), strict=True)
        body: list[Row] = list(zip(layer.numbers, rows, strict=False)) or [(0, ())]
        if self._vet_columns(0, header, body):
            self._add_block(header, body)

    def _whole_name(self, name: str) -> str:
        names = uncut_headings(self.section, name)
        if len(names) > 1:
            message = f"The shapefile has cut a name to {quoted(name)}, which fits {listed(names)}."
            self.problems.add(self.problem(message, 0, 0, "Use a GeoPackage, which keeps names."))
        return names[0]

    def _drawn(self, layer: Layer) -> dict[str, list[Any]]:
        """The columns that the geometry stands for."""
        shapes = [None if getattr(s, "is_empty", False) else s for s in layer.shapes]
        if all(shape is None for shape in shapes):
            return {}
        if self.section.name != "nodes" and "geometry" not in self.section.fields:
            message = f"The geometry was ignored: {self.section.name} are placed by their fields."
            self.warn(message, 0, 0, Advice("", "'gascheck import' works those out from a plan."))
            return {}
        self.part.layer_systems.append(Setting("crs", layer.crs, self.origin, 0))
        if self.section.name != "nodes":
            return {"geometry": ["" if shape is None else shape for shape in shapes]}
        xs, ys = zip(*map(_coordinates, shapes), strict=True)
        return {"x": list(xs), "y": list(ys)}


def _coordinates(shape: Any) -> tuple[Any, Any]:
    if shape is None:
        return "", ""
    if isinstance(shape, BadValue):
        return shape, "TBD"
    if shape.geom_type == "MultiPoint" and len(shape.geoms) == 1:
        shape = shape.geoms[0]
    if shape.geom_type != "Point":
        return BadValue(f"it is a {shape.geom_type}, where a Point is needed."), "TBD"
    return cell(shape.x), cell(shape.y)

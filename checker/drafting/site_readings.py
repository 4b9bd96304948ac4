"""What a site plan implies without stating it, which `check` asks the reviewer to confirm."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import shapely

from checker.core.units import format_quantity
from checker.drafting.attributes import PRESSURE, pressure_of
from checker.drafting.features import Feature, Notes, neighbours, shapes_of

Schedules = dict[str, list[Feature]]
_Within = dict[Feature, dict[Feature, float]]
"""The feet of a pipe that lie in each building."""


class SiteReading(NamedTuple):
    field: str
    elements: list[str]
    value: str
    text: str


def read_site_plan(found: Schedules, tolerance: float, notes: Notes) -> Iterator[SiteReading]:
    pipes, buildings = found.get("pipes", []), found.get("buildings", [])
    within = _within(pipes, buildings, tolerance)
    for pipe, lengths in within.items():
        for building, feet in lengths.items():
            detail = f"{format_quantity(round(feet, 1), 'ft')} in building {building.id}"
            notes.add("Pipes drawn within a building's outline", pipe, detail)
    if not (sign := _sign_of_a_site(pipes, buildings, within)):
        return
    # With no system, no rule can judge what the plans show. Several are for the user to list.
    pressures = {pressure_of(pipe.get(PRESSURE)) for pipe in pipes}
    if not ("stations" in found or len(pressures) > 1 or any(p.get("system") for p in pipes)):
        yield SiteReading("systems.kind", ["gas"], "distribution", sign)
    buried = [
        pipe.id
        for pipe in pipes
        if pipe.shape is not None and not pipe.get("placement")
        if pipe.get("role") == "main" or _outside(pipe, within) > tolerance or pipe not in within
    ]
    if buried:
        yield SiteReading("pipes.placement", buried, "buried", "drawn on a site plan")


def _within(pipes: list[Feature], buildings: list[Feature], tolerance: float) -> _Within:
    pipes, buildings = ([f for f in some if f.shape is not None] for some in (pipes, buildings))
    found: _Within = {}
    for pipe, near in zip(
        pipes, neighbours(shapes_of(pipes), shapes_of(buildings), 0), strict=True
    ):
        for building in (buildings[index] for _, index in near):
            part = pipe.shape.intersection(building.shape).difference(building.shape.boundary)
            if part.length > tolerance:
                found.setdefault(pipe, {})[building] = part.length
    return found


def _outside(pipe: Feature, within: _Within) -> float:
    return float(pipe.shape.length - sum(within.get(pipe, {}).values()))


def _sign_of_a_site(pipes: list[Feature], buildings: list[Feature], within: _Within) -> str | None:
    """What tells it from the plan of one building's piping."""
    if (served := sum("node" in building.values for building in buildings)) > 1:
        return f"lines to {served:,} buildings"
    if {"main", "service"} <= {pipe.get("role") for pipe in pipes}:
        return "mains and service lines"
    mains = [pipe for pipe in pipes if pipe.get("role") == "main" and pipe.shape is not None]
    if buildings and sum(2 * _outside(main, within) - main.shape.length for main in mains) > 0:
        return "a main among buildings"
    for pipe, lengths in within.items():
        ends = shapely.multipoints(shapely.get_coordinates(pipe.shape)[[0, -1]])
        if not all(building.shape.intersects(ends) for building in lengths):
            return "a line that runs on past a building"
    return None

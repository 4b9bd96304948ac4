"""Errors that show only across fields or records."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from checker.core import limits
from checker.core.errors import Problem, quoted, suggest
from checker.core.numbers import at_most
from checker.core.units import find_unit, format_quantity
from checker.core.words import singular
from checker.submittal import drawings
from checker.submittal.records import Submittal
from checker.submittal.schema import sections

_MOST_IDS_TO_SUGGEST_FROM = 2_000


def errors(submittal: Submittal) -> list[Problem]:
    checks = (_dangling, _coordinates, _systems, _stations, _valves, _rooms, drawings.errors)
    found = (islice(check(submittal), limits.PROBLEMS) for check in (*checks, _answered_nodes))
    return [problem for problems in found for problem in problems]


def _answered_nodes(submittal: Submittal) -> Iterator[Problem]:
    """A reviewer's slip must not come out as the designer's missing pipe."""
    answers = submittal.supplements.answers if submittal.supplements else []
    joining = ("pipes", "stations")
    for given in (given for given in answers if given.schedule not in joining):
        field = sections()[given.schedule].field(given.name)
        if not (field and field.refers_to == "nodes" and submittal.records("pipes")):
            continue
        records = [record for name in joining for record in submittal.records(name).values()]
        ends = {r.get(end) for r in records for end in ("from", "to", "inlet", "outlet")} - {None}
        value: Any = given.value
        for name in (n for n in ([value] if isinstance(value, str) else value) if n not in ends):
            hint = suggest(name, sorted(ends)[:_MOST_IDS_TO_SUGGEST_FROM], 12)
            yield Problem(f"No pipe starts or ends at {quoted(name)}.", given.location, hint)


def _dangling(submittal: Submittal) -> Iterator[Problem]:
    """A name must be in its schedule, if that was submitted. Nodes need no listing."""
    for schedule, records in submittal.schedules.items():
        for field in sections()[schedule].fields.values():
            targets = submittal.schedules.get(field.refers_to)
            if targets is None or field.refers_to == "nodes":
                continue
            for record in records.values():
                value = record.get(field.name) or ()
                for name in [value] if isinstance(value, str) else value:
                    if name not in targets:
                        message = f"There is no {singular(field.refers_to)} {quoted(name)}."
                        hint = f"Add it to '{field.refers_to}', or correct the name."
                        if len(targets) <= _MOST_IDS_TO_SUGGEST_FROM:
                            hint = suggest(name, targets, 6) or hint
                        yield record.problem(field.name, message, hint, name)


def _coordinates(submittal: Submittal) -> Iterator[Problem]:
    for node in submittal.records("nodes").values():
        for has, lacks in ("xy", "yx"):
            if node.get(has) is not None and node.get(lacks) is None and lacks not in node.own:
                yield node.problem(has, f"Node {node.id} has {has} but no {lacks}.")
    for node in {node.origin: node for node in submittal.records("nodes").values()}.values():
        for unit, axis in {node.origin.units.get(axis): axis for axis in "yx"}.items():
            if unit and submittal.crs in ("ft", "m") and find_unit(unit).name != submittal.crs:
                message = f"Coordinates are headed {quoted(unit)}, but 'crs' is {submittal.crs}."
                yield node.problem(axis, message, "Make them agree.")
    if submittal.crs is None:
        for schedule, records in submittal.schedules.items():
            name = "x" if schedule == "nodes" else "geometry"
            if placed := next((r for r in records.values() if r.get(name) is not None), None):
                hint = (
                    "Add 'crs: ft', 'crs: m' or a code such as 'crs: EPSG:2276'. "
                    "In a workbook, crs is a row of the Project sheet."
                )
                yield placed.problem(name, "There are coordinates, but no 'crs' for them.", hint)
                return


def _systems(submittal: Submittal) -> Iterator[Problem]:
    for system in submittal.records("systems").values():
        drop, pressure = system.get("allowable_drop"), system.get("operating_pressure")
        if drop and pressure and at_most(pressure, drop):
            message = f"System {system.id} allows a drop of all its operating pressure, or more."
            yield system.problem("allowable_drop", message, "Check the units of both.")


def _stations(submittal: Submittal) -> Iterator[Problem]:
    for station in submittal.records("stations").values():
        if station.get("inlet") and station.get("inlet") == station.get("outlet"):
            message = f"Station {station.id} has one node as both inlet and outlet."
            yield station.problem("outlet", message, "Give each side a node of its own.")


def _valves(submittal: Submittal) -> Iterator[Problem]:
    for valve in submittal.records("valves").values():
        pipe, offset = submittal.records("pipes").get(valve.get("pipe")), valve.get("offset")
        length = pipe and pipe.get("length")
        if pipe and length and offset and not at_most(offset, length):
            message = (
                f"Valve {valve.id} is {format_quantity(offset, 'ft')} along pipe {pipe.id}, "
                f"which is only {format_quantity(length, 'ft')} long."
            )
            yield valve.problem("offset", message)


def _rooms(submittal: Submittal) -> Iterator[Problem]:
    for room in submittal.records("rooms").values():
        if room.get("use") == "outdoors" and room.own.get("volume"):
            message = f"Room {room.id} is the outdoors, which has no volume."
            yield room.problem("volume", message, "Leave it out, or give the room another use.")

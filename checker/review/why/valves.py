"""The working of what valves do: who loses gas in a shutdown, and how far off a station's are."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.unknown import known, sure
from checker.core.words import counted
from checker.gas_path import path_of
from checker.gas_path.loads import loads_of
from checker.gas_path.site.valve_sections import Sections
from checker.model import Element, Station, System, Valve
from checker.review.why.origins import ABOVE, Origins, Step, behind, entry, named
from checker.review.why.recording import reads_of
from checker.review.why.ways import feet_of, lengths, shortest_way


def _losing_gas(origins: Origins, owner: Element, vertex: int) -> Iterator[Step]:
    sections, loads = owner.model.analysis(Sections), loads_of(owner)
    cut = {vertex}
    for other, above in sections.above.items():
        if above in cut:
            cut.add(other)
    on_it: list[Element] = []
    beyond: list[Element] = []
    for load in (x for zone in path_of(owner).live_site for x in loads.on_site.get(zone, ())):
        number = sections.section_of[load.node].number
        if load.building and number in cut:
            (on_it if number == vertex else beyond).append(load.building)
    for buildings, where in ((on_it, "on it"), (beyond, "beyond it, with no other way to gas")):
        if buildings:
            steps = origins.some(buildings, lambda each: origins.value(each, "node"))
            yield Step(f"{counted(len(buildings), 'building')} {where}", steps=steps)
    if not (on_it or beyond):
        yield entry(owner, "No building depends on it alone.")


@behind("systems", "largest_shutdown", "largest_shutdown_valves")
def _shutdown(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    sections, most = system.model.analysis(Sections), known(system["largest_shutdown"])
    mains = (pipe for pipe in sure(system["pipes"]) if pipe.role != "service")
    ends = (known(end) for pipe in mains for end in (pipe.start, pipe.end))
    held = (sections.section_of[node] for node in ends if node in sections.section_of)
    worst = next((each for each in held if sections.cut_off[each.number] == most), None)
    if worst is None:
        return
    if not origins.is_new("shutdown", system):
        yield Step("The section", ABOVE)
        return
    pipes, valves = counted(len(worst.pipes), "pipe"), counted(len(worst.valves), "valve")
    yield Step(f"The worst section has {pipes}.", steps=origins.some(worst.pipes, entry))
    shut = origins.values((valve, "pipe") for valve in worst.valves)
    yield Step(f"It is shut off by {valves}." if shut else "No valve divides it.", steps=shut)
    yield from _losing_gas(origins, system, worst.number)


@behind("stations", "buildings_cut_off")
def _station_shut(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    vertex = station.model.analysis(Sections).vertex.get(station)
    yield origins.value(station, "outlet")
    if vertex is None:
        yield Step("It is not shown to pass gas from one part of the site to another.")
    else:
        yield from _losing_gas(origins, station, vertex)


def _valves(origins: Origins, station: Station, name: str) -> Iterator[Step]:
    """The valves that the fact looked at, each with the way to it."""
    yield from origins.definition(station, name)
    yield origins.value(station, "inlet")
    inlet, reads = known(station.inlet), reads_of(station, name)
    if inlet is None:
        return

    walked = {each for each, read in reads if read == "length"}

    def step(valve: Valve) -> Step:
        pipe = valve["pipe"]
        offset, others = known(valve.offset, 0.0), walked - {pipe}
        along = {pipe.start: offset, pipe.end: known(pipe.length, 0.0) - offset}
        ways = {end: shortest_way([inlet], [end], others.__contains__) for end in along}
        runs = {end: feet_of(way) + along[end] for end, way in ways.items() if way is not None}
        near = min(runs, key=runs.__getitem__, default=pipe.start)
        way = ways[near] or []
        steps = [*lengths(origins, way), origins.value(valve, "offset")]
        if near is pipe.start:
            part = "its offset"
        else:
            part = "its pipe's length less its offset"
            steps.append(origins.value(pipe, "length"))
        before = f"the pipes to {near.id}, and " if way else ""
        return Step(f"{named(valve)}, on pipe {pipe.id}: {before}{part}", steps=steps)

    valves = [each for each, read in reads if isinstance(each, Valve) and read == "offset"]
    if not valves:
        pipes = origins.some(station.model.pipes_at(inlet), entry)
        yield Step("No such valve is on the pipes that come to it.", steps=pipes)
    elif origins.is_new("valves", station, *valves):
        yield from origins.some(valves, step)
    else:
        yield Step("The valves", ABOVE)


def _declare(name: str) -> None:
    behind("stations", name)(lambda origins, station, pack: _valves(origins, station, name))


for _name in ("inlet_is_valved", "inlet_valve_distance", "upstream_valve_distances"):
    _declare(_name)

"""The valves upstream of a station, with distances along the pipe."""

from __future__ import annotations

import math

from checker.core.errors import InputError
from checker.core.units import format_quantity
from checker.core.unknown import Maybe, Unknown, blame, bounds, doubt_in, known, least
from checker.gas_path.path import path_of
from checker.gas_path.zone import Zone
from checker.model import Model, Node, Pipe, Station, Valve
from checker.sizing.graph import distances, dominators

_OVERRUN_FT = 1.0
"""How far past the end of a drawn pipe a rounded offset may fall."""


def _along(valve: Valve, start: Node) -> Maybe[float]:
    """The distance to a valve from one end of its pipe."""
    pipe, offset = valve["pipe"], valve["offset"]
    longest = bounds(pipe["length"])[1]
    if known(offset, 0.0) > longest + _OVERRUN_FT:
        message = (
            f"Valve {valve.id} is {format_quantity(offset, 'ft')} along pipe {pipe.id}, "
            f"which is drawn only {format_quantity(longest, 'ft')} long."
        )
        raise InputError(valve.problem("offset", message))
    run = offset if pipe["from"] is start else pipe["length"] - offset
    return run.within(0, longest) if type(run) is Unknown else min(max(run, 0.0), longest)


def _entries(model: Model) -> set[Maybe[Node]]:
    """The nodes where gas comes into the site's piping."""
    zones = path_of(model.root).zones
    supplies = (supply.node for zone in zones if zone.on_site for supply in zone.supplies)
    return {*supplies, *(station.outlet for station in model.stations)}


def _tees(model: Model) -> set[Maybe[Node]]:
    """The nodes where gas comes or goes other than by a pipe."""
    inlets = (station.inlet for station in model.stations)
    return {*model.analysis(_entries), *inlets, *(building.node for building in model.buildings)}


def _valves_on(model: Model) -> dict[Maybe[Pipe], list[Valve]]:
    found: dict[Maybe[Pipe], list[Valve]] = {}
    for valve in model.valves:
        found.setdefault(valve.pipe, []).append(valve)
    return found


def _first_valve(inlet: Node, pipe: Pipe) -> Maybe[float] | None:
    """The distance to a valve that stands before the first branch. None if none does."""
    model, node = inlet.model, inlet
    run: Maybe[float] = 0.0
    while True:
        if valves := model.analysis(_valves_on).get(pipe):
            return run + least(*(_along(valve, node) for valve in valves))
        node, run = pipe["to" if pipe.start is node else "from"], run + pipe.length
        onward = [other for other in model.pipes_at(node) if other is not pipe]
        if len(onward) != 1 or node in model.analysis(_tees):
            return None
        pipe = onward[0]


def inlet_valves(station: Station) -> list[Maybe[float] | None]:
    """For each pipe to its inlet, the distance to that pipe's valve."""
    inlet = known(station.inlet)
    if inlet is None or inlet in station.model.analysis(_entries):
        return []
    return [_first_valve(inlet, pipe) for pipe in station.model.pipes_at(inlet)]


def valve_doubt(station: Station) -> Unknown | None:
    model = station.model
    unplaced = [valve.pipe for valve in model.valves]
    return doubt_in([path_of(station).site_doubt, *unplaced, *model.unsubmitted("valves")])


def _upstream_pipes(zone: Zone, inlet: int) -> list[Pipe]:
    """The pipes of a zone that lie on some way from its sources to the inlet."""
    sources = zone.tree.root
    onward = [[other for other, _ in links] for links in zone.tree.links] + [[sources, inlet]]
    # From a root joined to the sources and to the inlet, no one node cuts off a node on a way.
    on_way = {n for n, above in dominators(onward, sources + 1).items() if above == sources + 1}
    return [p for p, ends in zip(zone.pipes, zone.ends, strict=True) if on_way.issuperset(ends)]


def upstream_valves(station: Station) -> list[Maybe[float]]:
    """How far along the pipe each valve is that its gas may pass, nearest first."""
    path, inlet, doubt = path_of(station), station["inlet"], valve_doubt(station)
    zone = path.live_site_zone(inlet)
    if zone is None and path.site_doubt is not None:
        return [blame(doubt)]
    if zone is None:
        runs = [run for run in inlet_valves(station) if run is not None]
        doubt = doubt_in([doubt, path.reaches(inlet)])
    else:
        lengths = [known(pipe.length, math.inf) for pipe in zone.pipes]
        pipes = _upstream_pipes(zone, zone.index[inlet])
        to = distances(zone.tree.links, lengths, [zone.index[inlet]])
        runs = []
        for pipe in pipes:
            ends = [end for end in pipe.ends if to[zone.index[end]] < math.inf]
            for valve in station.model.analysis(_valves_on).get(pipe, ()):
                ways = [to[zone.index[end]] + _along(valve, end) for end in ends]
                runs.append(least(*ways) if ways else blame(doubt_in(p.length for p in pipes)))
    runs.sort(key=lambda run: known(run, math.inf))
    return runs if doubt is None else [*runs, doubt]

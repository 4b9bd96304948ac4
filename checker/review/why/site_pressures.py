"""The working of a pressure on the site: what is lost, pipe by pipe, on the way from the source."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from checker.core.unknown import bounds, known, total
from checker.core.words import counted
from checker.gas_path import path_of
from checker.gas_path.site import hydraulics_of
from checker.model import Node, System
from checker.review.why.flow_equations import equation_of, law_of
from checker.review.why.layout import way_from_supply
from checker.review.why.origins import ABOVE, FEW, Origins, Step, behind, named
from checker.review.why.site_flows import demand
from checker.review.why.ways import Leg

if TYPE_CHECKING:
    from checker.gas_path.site.zone_flow import ZoneFlow


def _main_way(solved: ZoneFlow, node: Node) -> list[Leg]:
    zone, way = solved.zone, list[Leg]()
    nodes, at = list(zone.index), zone.index[node]
    while at in solved.inflow and len(way) < len(nodes):
        edge, high = solved.inflow[at]
        way.append(Leg(zone.pipes[edge], nodes[high], nodes[at]))
        at = high
    return way[::-1]


def _source(origins: Origins, solved: ZoneFlow, node: Node) -> Iterator[Step]:
    yield from (
        origins.value(supply.system, "operating_pressure")
        for supply in solved.zone.supplies
        if supply.node is node
    )
    for station in (each for each in solved.zone.feeding_stations if each.outlet is node):
        yield origins.value(station, "set_pressure")
        for device in (d for d in station.model.devices if d.get("station") is station):
            is_lower = known(device.set_pressure, math.inf) < known(station.set_pressure, 0.0)
            if is_lower and device.get("type") in ("series_regulator", "monitor_regulator"):
                yield origins.value(device, "set_pressure")
        if station in solved.starved:
            steps = [origins.value(station["inlet"], "pressure")]
            yield Step(f"Less than its setting reaches {named(station)}.", steps=steps)


def _drops(origins: Origins, solved: ZoneFlow, way: list[Leg]) -> Iterator[Step]:
    """On a long way, the pipes that lose the most, and the runs between them."""

    def loss(legs: Sequence[Leg]) -> float:
        return bounds(solved.gauge(legs[0].start))[1] - bounds(solved.gauge(legs[-1].end))[1]

    def between(legs: Sequence[Leg]) -> str:
        ends = [(node, solved.gauge(node)) for node in (legs[0].start, legs[-1].end)]
        start, end = (
            f"{node.id} at {'no pressure' if bounds(p)[1] < 0 else origins.amount(p, 'psig')}"
            for node, p in ends
        )
        if not all(known(psig, -1.0) >= 0 for _, psig in ends):
            return f"from {start} to {end}"
        change = "gaining" if loss(legs) < 0 else "losing"
        return f"from {start} to {end}, {change} {origins.amount(abs(loss(legs)), 'psi')}"

    def step(leg: Leg) -> Step:
        pipe, flow = leg.pipe, known(solved.flow(leg.pipe))
        carried = "gas" if flow is None else origins.amount(abs(flow), "cfh")
        show = origins.value if leg is worst[0] else origins.brief
        inputs = [show(pipe, name) for name in ("length", "inside_diameter")]
        inputs += [origins.value(pipe, "fittings_length")] if pipe.fittings_length != 0 else []
        if solved.network.elevation_ft.any():
            inputs += [origins.value(end, "elevation") for end in (leg.start, leg.end)]
        law = law_of(solved, pipe).replace("_", " ").replace("igt", "IGT")
        return Step(f"{named(pipe)} carries {carried} {between([leg])} ({law})", steps=inputs)

    worst = sorted(way, key=lambda leg: -loss([leg]))
    worst = worst[:FEW] if origins.cuts(len(way)) else worst
    kept = set(worst)
    for is_kept, group in groupby(way, kept.__contains__):
        legs = list(group)
        if is_kept:
            yield from map(step, legs)
        else:
            feet = origins.amount(total(leg.pipe.full_length for leg in legs), "ft")
            yield Step(f"{counted(len(legs), 'pipe')}, of {feet}, {between(legs)}")
    yield from equation_of(origins, solved, [leg.pipe for leg in worst])


def _pressure(origins: Origins, solved: ZoneFlow, node: Node) -> Iterator[Step]:
    if solved.solution is None:
        yield Step("Its zone cannot be solved.")
        yield from _source(origins, solved, node)
        return
    if not origins.is_new("way", solved, node):
        yield Step("The way of its gas", ABOVE)
        return
    way = _main_way(solved, node)
    if way:
        yield Step(
            "It comes from a solution of the whole network. This is the main way of its gas."
        )
    yield from _source(origins, solved, way[0].start if way else node)
    yield from _drops(origins, solved, way)
    if way and origins.is_new("zone's loads", solved.zone):
        yield Step("The loads on its zone", steps=list(demand(origins, node, solved.zone)))


@behind("nodes", "pressure", "greatest_losses")
def _node_pressure(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    if solved := known(hydraulics_of(node.model).at(node)):
        yield from _pressure(origins, solved, node)
    else:
        yield Step("No gas of the site is shown to get there.")
        yield from way_from_supply(origins, node)


@behind("nodes", "pressure_drop")
def _pressure_drop(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    if solved := known(hydraulics_of(node.model).at(node)):
        highest = origins.amount(max(source.psig for source in solved.sources), "psig")
        yield Step(f"The highest source of its zone, at {highest}, less its own pressure.")
    yield origins.value(node, "pressure")


def _greatest_drop(origins: Origins, system: System, in_either_regime: bool) -> Iterator[Step]:
    for zone in (z for z in path_of(system).zones_of(system) if z.on_site and z.is_live):
        solved = hydraulics_of(system.model, in_either_regime).zones[zone]
        if solved.solution:
            lowest = list(zone.index)[int(solved.solution.gauge_psig.argmin())]
            steps = list(_pressure(origins, solved, lowest))
            yield Step(
                f"From the highest source to the lowest pressure, at {lowest.id}", steps=steps
            )


behind("systems", "greatest_drop")(lambda origins, s, pack: _greatest_drop(origins, s, False))
behind("systems", "greatest_drop_by_regime")(lambda origins, s, _: _greatest_drop(origins, s, True))

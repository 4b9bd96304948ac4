"""The working of the pressure that reaches an appliance: where it starts, and each pipe's loss."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.numbers import close
from checker.core.unknown import known, sure
from checker.gas_path import Zone, path_of
from checker.gas_path.building.outlet_pressures import OutletPressures
from checker.gas_path.building.runs import Runs, piping_of
from checker.gas_path.building.sizing import drop_used, methods_for, sized
from checker.model import Appliance, Node, System
from checker.review.why.origins import Origins, Step, behind, named
from checker.review.why.ways import Leg, shortest_way
from checker.sizing.capacity import FLOW_POWER

_SHARE = (
    "A pipe's share of the allowable drop is its length over the length that it is rated for, "
    f"times (demand / capacity)^{FLOW_POWER:.3f}."
)
_AFTER_LOSS = (
    "With pressures absolute, at an atmosphere of 14.7 psia: end^2 = start^2 - share x drop x "
    "(2 x operating pressure - drop)."
)


def _shares(origins: Origins, runs: Runs, node: Node, pack: str) -> Iterator[Step]:
    """What each pipe on the way to a node takes of the allowable drop."""
    model, zone = node.model, runs.zone
    used = known(model.analysis(drop_used, runs, pack))
    way = shortest_way(zone.sources, [node], zone.edge.__contains__)
    if used is None or not way:
        return
    whole, as_heat = used[zone.index[node]], model.gas.kind == "lpg"
    for method in methods_for(model, pack):
        own = known(model.analysis(drop_used, runs, method.pack))
        if own and close(own[zone.index[node]], whole):
            used, pack = own, method.pack
            break
    shares = {leg: used[zone.index[leg.end]] - used[zone.index[leg.start]] for leg in way}
    worst = max(way, key=shares.__getitem__)

    def step(leg: Leg) -> Step:
        pipe, found = leg.pipe, known(sized(leg.pipe, pack))
        text = f"{named(pipe)} takes {shares[leg]:.2%}"
        rating = known(found.rated.rating) if found else None
        if found and rating and not runs.is_looped:
            own, rated = (
                origins.amount(n, "ft")
                for n in (pipe.full_length, rating.column_ft or found.length)
            )
            flow, most = (
                origins.amount(n, "MBH" if as_heat else "cfh")
                for n in (found.demand, found.rated.amount(as_heat))
            )
            text += f" = {own} / {rated} x ({flow} / {most})^{FLOW_POWER:.3f}"
        steps = [origins.value(pipe, "length")]
        steps += [origins.value(pipe, "fittings_length")] if pipe.fittings_length != 0 else []
        if leg is worst or not origins.abridges():
            steps += [
                origins.value(pipe, "heat_" * as_heat + n, pack) for n in ("demand", "capacity")
            ]
        return Step(text, steps=steps)

    yield from origins.once(_SHARE)
    if runs.is_looped:
        yield Step("The piping is looped, so a network solution gives each pipe's flow.")
    text = f"The way to {node.id} takes {whole:.2%} of the allowable drop."
    yield Step(text, steps=list(map(step, way)))
    yield from origins.values((system, "allowable_drop") for system in zone.systems)


def _reaching(origins: Origins, zone: Zone, node: Node, seen: set[Zone]) -> Iterator[Step]:
    if zone.on_site:
        yield origins.value(node, "pressure")
        return
    if not zone.sources or zone in seen:
        return
    seen.add(zone)
    pressures, start = node.model.analysis(OutletPressures), list[Step]()
    for link in zone.entries:
        if link.station:
            start += origins.stated(link.station, "set_pressure")
            devices = sure(link.station["devices"])
            start += origins.values(
                (d, "set_pressure") for d in devices if d.stated("set_pressure")
            )
        if link in zone.feeds:
            arriving = origins.amount(pressures.at(link.upstream, link.inlet), "psig")
            steps = list(_reaching(origins, link.upstream, link.inlet, seen))
            start.append(Step(f"{arriving} reaches {link.inlet.id}.", steps=steps))
    start += origins.values((system, "operating_pressure") for system in zone.systems)
    held = origins.amount(pressures.at(zone, zone.sources[0]), "psig")
    yield Step(
        f"The piping starts at {held}: its setting, or what reaches it if less.", steps=start
    )
    if shares := list(_shares(origins, piping_of(node).runs(zone), node, "")):
        yield from shares
        yield from origins.once(_AFTER_LOSS)


@behind("appliances", "inlet_pressure")
def _inlet_pressure(origins: Origins, appliance: Appliance, pack: str) -> Iterator[Step]:
    zone, node = known(appliance["zone"]), known(appliance.node)
    if zone and node:
        yield origins.value(appliance, "node")
        yield from _reaching(origins, zone.of, node, set())


@behind("systems", "computed_drop")
def _computed_drop(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    for zone in (z for z in path_of(system).zones_of(system) if z.sources and not z.on_site):
        runs = piping_of(system).runs(zone)
        if used := known(system.model.analysis(drop_used, runs, pack)):
            worst = list(zone.index)[max(used, key=used.__getitem__)]
            yield from _shares(origins, runs, worst, pack)

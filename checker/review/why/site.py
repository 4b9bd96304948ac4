"""The working of pressures: what sets a zone's, and what is lost on the way to a node."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.unknown import known
from checker.engine.vocabulary import quantity
from checker.facts.zones import ZoneRecord, as_record
from checker.gas_path import path_of
from checker.gas_path.loads import loads_of
from checker.gas_path.pressures import pressures_of
from checker.gas_path.site import hydraulics_of
from checker.model import Device, Node, Pipe, Station, System
from checker.review.why.origins import Origins, Step, behind, named, shown


@behind("zones", "pressure")
def _zone_pressure(origins: Origins, zone: ZoneRecord, pack: str) -> Iterator[Step]:
    pressures = pressures_of(zone)
    yield Step("The highest of these.")
    for system in pressures.stating(zone.of):
        yield origins.value(system, "operating_pressure")
    for station in path_of(zone).stations_into(zone.of):
        if zone.of.on_site or station.stated("set_pressure"):
            yield origins.value(station, "set_pressure")
    for link in zone.of.entries:
        if pressures.through(link) is not None:
            upstream = origins.value(as_record(zone, link.upstream), "pressure")
            yield Step(f"No regulator is shown at {link.inlet.id}.", steps=[upstream])


@behind("zones", "failure_pressure")
def _failure_pressure(origins: Origins, zone: ZoneRecord, pack: str) -> Iterator[Step]:
    pressures = pressures_of(zone)
    yield origins.value(zone, "pressure")
    for station in path_of(zone).stations_into(zone.of):
        devices = (each for each in pressures.devices(station) if isinstance(each, Device))
        limits = [origins.value(device, "set_pressure") for device in devices]
        if upstream := known(station["inlet_zone"]):
            limits.append(origins.value(upstream, "pressure"))
            limits += [step for s in upstream["systems"] for step in origins.stated(s, "maop")]
        past = shown(pressures.past_failed(station), quantity("psig"), origins.units)
        text = f"If {named(station)} fails open, {past} gets past: what is upstream, or a "
        yield Step(text + "device's setting if that is less.", steps=limits)


@behind("zones", "maop")
def _maop(origins: Origins, zone: ZoneRecord, pack: str) -> Iterator[Step]:
    yield Step("The lowest of these.")
    for system in zone.of.systems:
        yield from origins.stated(system, "maop", *["design_pressure"] * (not zone.of.on_site))


@behind("systems", "working_pressure")
def _system_pressure(origins: Origins, system: System, pack: str) -> list[Step]:
    zones = [origins.value(zone, "pressure") for zone in system["zones"]]
    return zones or [origins.value(system, "operating_pressure")]


@behind("pipes", "working_pressure")
def _pipe_pressure(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    if zone := known(pipe["zone"]):
        yield origins.value(zone, "pressure")
    elif system := known(pipe.system):
        yield origins.value(system, "working_pressure")


@behind("stations", "inlet_pressure")
def _inlet_pressure(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    if inlet := known(station.inlet):
        yield origins.value(inlet, "pressure")
    for device in pressures_of(station).devices(station):
        if isinstance(device, Device) and device.get("type") == "series_regulator":
            yield origins.value(device, "set_pressure")


@behind("nodes", "pressure", "pressure_drop")
def _node_pressure(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    solved = known(hydraulics_of(node.model).at(node))
    if solved is None or solved.solution is None:
        return
    zone = solved.zone
    way: list[tuple[Pipe, Node, Node]] = []
    nodes, at = list(zone.index), zone.index[node]
    while at in solved.inflow and len(way) < len(nodes):
        edge, high = solved.inflow[at]
        way.append((zone.pipes[edge], nodes[high], nodes[at]))
        at = high
    yield Step("It comes from a solution of the whole network. This is the main way of its gas.")
    yield origins.value(as_record(node, zone), "pressure")
    for pipe, *ends in reversed(way):
        start, end = (
            f"{n.id} at {shown(n['pressure'], quantity('psig'), origins.units)}" for n in ends
        )
        flow = known(pipe["flow"])
        carried = "gas" if flow is None else origins.amount(abs(flow), "cfh")
        inputs = [origins.value(pipe, name) for name in ("length", "inside_diameter")]
        inputs += [origins.value(pipe, "fittings_length")] if pipe.fittings_length != 0 else []
        yield Step(f"{named(pipe)} carries {carried} from {start} to {end}", steps=inputs)
    for system in zone.systems:
        yield from origins.stated(system, "flow_equation", "demand_factor")
    yield from origins.stated(node.model.gas, "specific_gravity", "heating_value")
    yield Step("The loads on its zone", steps=list(_loads(origins, as_record(node, zone))))


def _loads(origins: Origins, zone: ZoneRecord) -> Iterator[Step]:
    for load in loads_of(zone).on_site.get(zone.of, ()):
        flow = shown(load.flow, quantity("cfh"), origins.units)
        stated = origins.stated(load.building, "connected_load") if load.building else []
        yield Step(f"{named(load.building or load.node)} takes {flow}", steps=stated)
    for link in zone.of.site_draws:
        if link.station:
            yield origins.value(link.station, "flow")

"""The working of the pressures that need no flow: what sets a zone's, and what it may see."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.unknown import known, sure
from checker.facts.zones import ZoneRecord, as_record
from checker.gas_path import path_of
from checker.gas_path.pressures import pressures_of
from checker.model import Pipe, Station, System
from checker.review.why.origins import Origins, Step, behind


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
    yield Step("The highest of these.")
    yield origins.value(zone, "pressure")
    stations = path_of(zone).stations_into(zone.of)
    yield from origins.values((station, "failure_pressure") for station in stations)
    for link in zone.of.feeds:
        if link.is_regulated is False:
            upstream = origins.value(as_record(zone, link.upstream), "failure_pressure")
            yield Step(f"No regulator is shown at {link.inlet.id}.", steps=[upstream])


@behind("zones", "maop")
def _maop(origins: Origins, zone: ZoneRecord, pack: str) -> Iterator[Step]:
    yield Step("The lowest of these.")
    for system in zone.of.systems:
        names = ("maop",) if zone.of.on_site else ("maop", "design_pressure")
        yield from origins.stated(system, *names) or [origins.value(system, names[-1])]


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


@behind("stations", "failure_pressure")
def _past_failed(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    yield Step("The pressure or the MAOP upstream, or a device's setting if that is less.")
    if upstream := known(station["inlet_zone"]):
        yield origins.value(upstream, "pressure")
        yield from (step for s in upstream["systems"] for step in origins.stated(s, "maop"))
    devices = sure(pressures_of(station).devices(station))
    yield from (origins.value(device, "set_pressure") for device in devices)

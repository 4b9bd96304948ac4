"""Pressure zones as rules see them, and the zone of each thing that stands on the gas path."""

from __future__ import annotations

from dataclasses import replace

from checker.core.unknown import (
    Listed,
    Maybe,
    Unknown,
    blame,
    bounds,
    doubt_in,
    greatest,
    known,
    lacking,
)
from checker.core.words import listed
from checker.engine.vocabulary import FLAG, quantity, record, records
from checker.facts.registry import ZONES, fact
from checker.gas_path import Zone, path_of
from checker.gas_path.loads import loads_of
from checker.gas_path.pressures import pressures_of
from checker.gas_path.zone import downstream
from checker.model import Appliance, Building, Device, Element, Model, Node, Pipe, Station, System

_PSIG = quantity("psig")


class ZoneRecord(Element):
    """No one states a zone. It is named for its systems, and stands where the first does."""

    __slots__ = ("of",)

    def __init__(self, model: Model, zone: Zone) -> None:
        first = zone.systems[0] if zone.systems else next(iter(zone.index))
        super().__init__(replace(first.record, schedule=ZONES), model)
        self.clear()
        self.id = self["id"] = listed(system.id for system in zone.systems) or first.id
        self.of = zone


def as_record(element: Element, zone: Zone) -> ZoneRecord:
    return element.model.analysis(ZoneRecord, zone)


def _or_unknown(zone: ZoneRecord, psig: Maybe[float] | None) -> Maybe[float]:
    """A zone with no pipe has no system to state its figures."""
    return lacking("pipes", "", zone.id) if psig is None else psig


@fact(ZONES, _PSIG)
def pressure(zone: ZoneRecord) -> Maybe[float]:
    """The most that any supply, regulator or open joint puts on it in normal running."""
    return _or_unknown(zone, pressures_of(zone).pressure(zone.of))


@fact(ZONES, _PSIG)
def failure_pressure(zone: ZoneRecord) -> Maybe[float]:
    """The most that it sees if a station's regulator fails open, by its devices' settings."""
    return _or_unknown(zone, pressures_of(zone).failure_pressure(zone.of))


@fact(ZONES, _PSIG)
def maop(zone: ZoneRecord) -> Maybe[float]:
    """The lowest MAOP of its systems; in a building, the lowest design pressure."""
    return _or_unknown(zone, pressures_of(zone).maop(zone.of))


@fact(ZONES, _PSIG)
def lowest_rating(zone: ZoneRecord) -> Maybe[float]:
    """That, or the rating of a valve or station that it presses on, if that is lower."""
    return _or_unknown(zone, pressures_of(zone).lowest_rating(zone.of))


@fact(ZONES, FLAG)
def on_site(zone: ZoneRecord) -> bool:
    """Whether it is distribution piping, and not a building's."""
    return zone.of.on_site


@fact(ZONES, records("systems"))
def systems(zone: ZoneRecord) -> list[System]:
    """The systems that have pipe or a supply in it."""
    return zone.of.systems


@fact(ZONES, records("stations"))
def regulators(zone: ZoneRecord) -> Listed[Station]:
    """The stations and line regulators that feed it."""
    path = path_of(zone)
    unlisted = [] if zone.of.supplies else zone.model.unsubmitted("stations")
    unplaced = path.unplaced_stations if zone.of.on_site else []
    return [*path.stations_into(zone.of), *unplaced, *unlisted]


@fact(ZONES, records("devices"))
def protection(zone: ZoneRecord) -> Listed[Device]:
    """The protective devices at those."""
    stations = path_of(zone).stations_into(zone.of)
    return [d for station in stations for d in pressures_of(zone).devices(station)]


@fact(ZONES, records(ZONES))
def feeds(zone: ZoneRecord) -> list[ZoneRecord]:
    """The zones that its gas goes on to."""
    return [as_record(zone, other) for other in downstream([zone.of])[1:]]


@fact(ZONES, records("buildings"))
def buildings(zone: ZoneRecord) -> Listed[Building]:
    """The buildings that take their gas from it, if it is on the site."""
    loads = loads_of(zone)
    found: Listed[Building] = [x.building for x in loads.on_site.get(zone.of, ()) if x.building]
    return found if loads.site_doubt is None else [*found, loads.site_doubt]


@fact(ZONES, FLAG)
def regulates_every_service(zone: ZoneRecord) -> bool:
    """Whether it has loads, and each is stated to be behind a service regulator."""
    loads = loads_of(zone).on_site.get(zone.of, ())
    return bool(loads) and all(x.building and x.building.service_regulator is True for x in loads)


@fact("systems", records(ZONES))
def zones(system: System) -> list[ZoneRecord]:
    """The pressure zones that it has pipe or a supply in."""
    return [as_record(system, zone) for zone in path_of(system).zones_of(system)]


@fact("systems", _PSIG)
def working_pressure(system: System) -> Maybe[float]:
    """The highest pressure of its zones, and at least its own operating pressure."""
    pressures = [zone["pressure"] for zone in system["zones"]]
    return greatest(*pressures) if pressures else system.operating_pressure


def _site_zone(element: Element, node: Maybe[Node] | None) -> Maybe[ZoneRecord] | None:
    path = path_of(element)
    if node is None or type(node) is Unknown:
        return node
    zone = path.site_zone_of.get(node)
    return as_record(element, zone) if zone else path.site_doubt


@fact("pipes", record(ZONES), "zone")
def _pipe_zone(pipe: Pipe) -> Maybe[ZoneRecord] | None:
    """Its pressure zone. None for a building's pipe that is shut off."""
    zone = path_of(pipe).zone_of(pipe)
    return as_record(pipe, zone) if zone else doubt_in([pipe.kind, pipe.start, pipe.end])


@fact("pipes", _PSIG, "working_pressure")
def _pipe_pressure(pipe: Pipe) -> Maybe[float]:
    """The pressure of its zone; if it is shut off, the highest of its system."""
    zone = pipe["zone"]
    found: Maybe[float] = pipe["system"]["working_pressure"] if zone is None else zone["pressure"]
    return found


@fact("buildings", record(ZONES), "zone")
def _building_zone(building: Building) -> Maybe[ZoneRecord] | None:
    """The site's zone that serves it: the highest, if its piping taps others. None if none does."""
    own = _site_zone(building, building["service_node"])
    taps = [as_record(building, zone) for zone in loads_of(building).zones_tapped(building)]
    if not taps or not isinstance(own, ZoneRecord):
        return own
    return max([own, *taps], key=lambda zone: bounds(zone["pressure"])[0])


@fact("appliances", record(ZONES), "zone")
def _appliance_zone(appliance: Appliance) -> Maybe[ZoneRecord] | None:
    """The zone at its node. None if there is none, or its node is a building's meter."""
    path = path_of(appliance)
    if zone := path.building_zone_at(appliance.node):
        return as_record(appliance, zone)
    node = known(appliance.node)
    is_on_site = node in path.site_zone_of and node not in path.metered
    return _site_zone(appliance, node) if is_on_site else None


def _beside(station: Station, end: str) -> Maybe[ZoneRecord]:
    if link := path_of(station).link_of.get(station):
        return as_record(station, link.upstream if end == "inlet" else link.downstream)
    found = _site_zone(station, station[end])
    return blame(station.inlet, station.outlet) if found is None else found


@fact("stations", record(ZONES))
def inlet_zone(station: Station) -> Maybe[ZoneRecord]:
    """The zone that it takes gas from."""
    return _beside(station, "inlet")


@fact("stations", record(ZONES))
def outlet_zone(station: Station) -> Maybe[ZoneRecord]:
    """The zone that it feeds."""
    return _beside(station, "outlet")

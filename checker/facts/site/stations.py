"""Facts of stations: the systems beside them, their valves, and what hangs on them."""

from __future__ import annotations

from checker.core.unknown import (
    Listed,
    Maybe,
    Unknown,
    doubt_in,
    extreme,
    given,
    lacking,
    least,
    sure,
    unless,
)
from checker.engine.vocabulary import FLAG, NUMBER, list_of, quantity, record, records
from checker.facts.registry import fact
from checker.gas_path import path_of
from checker.gas_path.pressures import pressures_of
from checker.gas_path.site import inlet_valves, low_points
from checker.gas_path.site.valve_sections import Sections
from checker.model import Device, Node, Station, System, Valve

_PSIG = quantity("psig")


def _side(station: Station, end: str) -> Maybe[System]:
    path, node = path_of(station), station[end]
    if type(node) is Unknown:
        return node
    link = path.link_of.get(station)
    zone = (link.upstream if end == "inlet" else link.downstream) if link else None
    if (zone is None or zone.on_site) and (system := path.site_system_at(node)) is not None:
        return system
    pipes = station.model.pipes_at(node)
    here = [pipe.system for pipe in pipes if zone and pipe in zone.edge]
    here += [*(zone.systems if zone else ()), *(pipe.system for pipe in pipes)]
    return next(iter(here), lacking("pipes", "", f"the {end} of {station.id}"))


@fact("stations", record("systems"))
def upstream(station: Station) -> Maybe[System]:
    """The system at its inlet."""
    return _side(station, "inlet")


@fact("stations", record("systems"))
def downstream(station: Station) -> Maybe[System]:
    """The system at its outlet."""
    return _side(station, "outlet")


@fact("stations", records("devices"))
def devices(station: Station) -> Listed[Device]:
    """Its protective devices."""
    return pressures_of(station).devices(station)


@fact("stations", _PSIG)
def inlet_pressure(station: Station) -> Maybe[float] | None:
    """The computed pressure at its inlet, or the setting of a series regulator ahead of it if that
    is less. None if no gas gets there at design demand.
    """
    pressure = station["inlet"]["pressure"]
    if pressure is None:
        return given(lambda _: None, station["upstream"])
    ahead = (d for d in sure(station["devices"]) if d.type == "series_regulator")
    return least(pressure, *(device.set_pressure for device in ahead))


@fact("stations", _PSIG, "maop")
def _station_maop(station: Station) -> Maybe[float]:
    """The MAOP that it sees: that of the system at its inlet."""
    maop: Maybe[float] = station["upstream"]["maop"]
    return maop


@fact("valves", _PSIG, "maop")
def _valve_maop(valve: Valve) -> Maybe[float]:
    """The MAOP that it sees: that of its pipe's system."""
    maop: Maybe[float] = valve["pipe"]["system"]["maop"]
    return maop


@fact("stations", _PSIG)
def failure_pressure(station: Station) -> Maybe[float]:
    """The most that gets past it if its regulator fails open, by its devices' settings."""
    return pressures_of(station).past_failed(station)


@fact("stations", FLAG)
def feeds_itself(station: Station) -> bool:
    """Whether its outlet leads back to its own inlet, so that it is solved as shut."""
    path = path_of(station)
    return path.link_of.get(station) in path.circular


@fact("stations", FLAG)
def piped_round(station: Station) -> Maybe[bool]:
    """Whether pipe joins its inlet to its outlet, with or without a closed valve in it."""
    return path_of(station).is_bypassed(station)


@fact("stations", FLAG)
def inlet_is_valved(station: Station) -> Maybe[bool]:
    """Whether each pipe to its inlet has a valve before the first branch."""
    found = inlet_valves.inlet_valves(station)
    if found and all(run is not None for run in found):
        return unless(path_of(station).site_doubt, True)
    return unless(inlet_valves.valve_doubt(station), False)


@fact("stations", quantity("ft"))
def inlet_valve_distance(station: Station) -> Maybe[float] | None:
    """The distance to the nearest of those valves. None if there is none."""
    return extreme(min, (run for run in inlet_valves.inlet_valves(station) if run is not None))


@fact("stations", list_of(quantity("ft")))
def upstream_valve_distances(station: Station) -> list[Maybe[float]]:
    """How far along the pipe each valve is that its gas may pass, nearest first."""
    return inlet_valves.upstream_valves(station)


@fact("stations", records("nodes"))
def first_low_point(station: Station) -> Maybe[list[Node]]:
    """The nodes of the low point in the mains that is nearest its outlet. Empty if none."""
    return low_points.first_low_point(station)


@fact("stations", NUMBER)
def buildings_cut_off(station: Station) -> Maybe[float]:
    """How many buildings have no other way to gas when it shuts."""
    found, path = station.model.analysis(Sections), path_of(station)
    if path.site_doubt is not None or station not in found.vertex:
        doubt = doubt_in([found.doubt, path.reaches(station.inlet), station["upstream"]])
        return 0.0 if doubt is None else doubt.within(0)
    count = found.cut_off[found.vertex[station]]
    return count if found.doubt is None else found.doubt.within(count)

"""What pressure each zone holds, may hold, and sees if a regulator fails. No flow is needed."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from checker.core.numbers import close
from checker.core.unknown import (
    Listed,
    Maybe,
    Possibly,
    Unknown,
    blame,
    bounds,
    greatest,
    known,
    least,
)
from checker.gas_path.path import GasPath
from checker.gas_path.zone import Link, Zone
from checker.model import Device, Element, Model, Station, System
from checker.model.linking import ABANDONED_VALVES
from checker.sizing.fluid import figures

_IN_SERIES = ("series_regulator", "monitor_regulator")


class ZonePressures:
    def __init__(self, model: Model) -> None:
        self.model, self.path = model, model.analysis(GasPath)
        self._pressures: dict[Zone, Maybe[float] | None] = {}
        for zone in self.path.live:  # Upstream first, so that no chain of zones recurses.
            self.pressure(zone)

    def pressure(self, zone: Zone) -> Maybe[float] | None:
        """The most that any supply, regulator or open joint puts on it in normal running."""
        if zone not in self._pressures:
            self._pressures[zone] = None
            claims = [system.operating_pressure for system in self.stating(zone)]
            for station in self.path.stations_into(zone):
                if zone.on_site or station.stated("set_pressure") or not claims:
                    claims.append(station.set_pressure)
            through = map(self.through, zone.entries)
            claims += [psig for psig in through if psig is not None]
            if claims and zone.on_site and self.path.site_doubt is not None:
                claims.append(self.path.site_doubt.within(0, self._highest_stated))
            self._pressures[zone] = greatest(*map(_unrounded, claims)) if claims else None
        return self._pressures[zone]

    @cached_property
    def _highest_stated(self) -> float:
        """What piping that cannot be placed might bring to a zone."""
        stated = [system.operating_pressure for system in self.path.site_systems]
        stated += [station.set_pressure for station in self.model.stations]
        return max((known(psig, 0.0) for psig in stated), default=0.0)

    def stating(self, zone: Zone) -> list[System]:
        """The systems whose operating pressure is the zone's, and not that ahead of a regulator."""
        if zone.supplies or not zone.entries:
            return zone.systems
        ahead = [link.upstream for link in zone.entries if link.station]
        return [s for s in zone.systems if not any(s in z.systems and z is not zone for z in ahead)]

    def through(self, link: Link) -> Maybe[float] | None:
        """What a link lets by with no regulator. None if it has one."""
        upstream = None if link.is_regulated is True else self.pressure(link.upstream)
        if upstream is None or link.is_regulated is False:
            return upstream
        return blame(link.is_regulated, upstream).within(0, bounds(upstream)[1])

    def maop(self, zone: Zone) -> Maybe[float] | None:
        """The lowest that its systems state. Building piping goes by its design pressure too."""
        limits = [system.maop for system in zone.systems if zone.on_site or system.stated("maop")]
        limits += [] if zone.on_site else [system.design_pressure for system in zone.systems]
        return least(*limits) if limits else None

    def lowest_rating(self, zone: Zone) -> Maybe[float] | None:
        """Its MAOP, or the rating of a valve or station that it presses on, if that is lower."""
        valves = (*self.model.valves, *self.model.members(ABANDONED_VALVES))
        parts: list[Element | None] = [v for v in valves if v["pipe"] in zone.edge]
        parts += [link.station for link in zone.exits]
        ratings = [part["rated_pressure"] for part in parts if part]
        maop = self.maop(zone)
        return None if maop is None else least(maop, *ratings)

    @cached_property
    def _devices(self) -> dict[Station | None, Listed[Device]]:
        found: dict[Station | None, Listed[Device]] = defaultdict(list)
        for device in self.model.devices:
            station = device.station
            if type(station) is Unknown:
                found[None].append(Possibly(device, station))
            else:
                found[station].append(device)
        return found

    def devices(self, station: Station) -> Listed[Device]:
        own, unplaced = self._devices.get(station, []), self._devices.get(None, [])
        return [*own, *unplaced, *self.model.unsubmitted("devices")]

    def held(self, station: Station) -> Maybe[float]:
        """What a station's outlet gets: a regulator in series that is set lower takes over."""
        devices = (d for d in self._devices.get(station, []) if type(d) is Device)
        settings = [d.set_pressure for d in devices if d.type in _IN_SERIES and "set_pressure" in d]
        return least(station.set_pressure, *settings)

    def inlet_limit(self, link: Link) -> Maybe[float] | None:
        """The most that the upstream zone may put on a link."""
        pressure = self.pressure(link.upstream)
        pipes = [p for p in self.model.pipes_at(link.inlet) if p in link.upstream.edge]
        systems = [pipe["system"] for pipe in pipes] or link.upstream.systems
        limits = [system["maop"] for system in systems if link.upstream.on_site]
        return None if pressure is None else greatest(pressure, *limits)

    def past_failed(self, station: Station) -> Maybe[float]:
        """The most that gets past a station whose regulator fails open."""
        link = self.path.link_of.get(station)
        upstream = self.inlet_limit(link) if link else blame(station.inlet, station.outlet)
        limits = [station.lacks("inlet") if upstream is None else upstream]
        for device in self.devices(station):
            if isinstance(device, Device):
                limits.append(device.set_pressure)
            else:
                limits.append((device.doubt if isinstance(device, Possibly) else device).within(0))
        return least(*limits)

    def failure_pressure(self, zone: Zone) -> Maybe[float] | None:
        pressure = self.pressure(zone)
        past = (self.past_failed(station) for station in self.path.stations_into(zone))
        joints = (link for link in zone.entries if link.is_regulated is False)
        onward = [self.failure_pressure(link.upstream) for link in joints if link in zone.feeds]
        others = [psig for psig in (*past, *onward) if psig is not None]
        return None if pressure is None else greatest(pressure, *others)


def _unrounded(psig: Maybe[float]) -> Maybe[float]:
    """The metric figure for a limit, such as 414 kPa for 60 psig, stands for that limit."""
    for pair in figures()["metric_pressures"].values():
        if close(known(psig, 0.0), pair["metric"]):
            return float(pair["limit"])
    return psig


def pressures_of(element: Element) -> ZonePressures:
    return element.model.analysis(ZonePressures)

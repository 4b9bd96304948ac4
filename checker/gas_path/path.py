"""What the linked zones say of a node, a pipe, a station or a system."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from checker.core.unknown import Maybe, Possibly, Unknown, doubt_in, known, lacking, unless
from checker.gas_path.linking import LinkedZones
from checker.gas_path.zone import Link, Zone
from checker.model import Element, Node, Pipe, Station, System
from checker.sizing.graph import components


class GasPath(LinkedZones):
    def live_site_zone(self, node: Maybe[Node] | None) -> Zone | None:
        zone = self.site_zone_of.get(node) if type(node) is Node else None
        return zone if zone and zone.is_live else None

    def sole_system(self, zone: Zone) -> System | None:
        """The system of every node of a site's zone, if that is certain."""
        is_plain = len(zone.systems) == 1 and self.site_doubt is None and not self.shut
        return zone.systems[0] if is_plain else None

    def site_systems_at(self, node: Node) -> Sequence[Maybe[System]]:
        """The distribution systems that have a pipe or a supply at a node."""
        if (zone := self.site_zone_of.get(node)) and self.sole_system(zone):
            return zone.systems
        systems = dict.fromkeys([pipe["system"] for pipe in self.model.pipes_at(node)])
        systems.update(dict.fromkeys(self._supplied_by.get(node, ())))
        return [
            system if kind == "distribution" else kind
            for system in systems
            if (kind := system["kind"]) != "building"
        ]

    def site_system_at(self, node: Node) -> Maybe[System] | None:
        """That with the highest pressure, if there are several."""
        systems = self.site_systems_at(node)
        if len(systems) < 2:
            return next(iter(systems), None)
        pressures: list[Any] = [system["operating_pressure"] for system in systems]
        return (
            doubt
            if (doubt := doubt_in(pressures)) is not None
            else systems[pressures.index(max(pressures))]
        )

    def building_zone_at(self, node: Maybe[Node] | None) -> Zone | None:
        """The building zone that brings gas to a node: the last, where one hands on to another."""
        if type(node) is not Node:
            return None
        zones = [zone for zone in self.building_zones_at.get(node, ()) if zone.sources]
        return next((z for z in zones if node in z.sources), zones[0] if zones else None)

    def zone_of(self, pipe: Pipe) -> Zone | None:
        """None for a pipe that cannot be placed, or that is shut off in a building."""
        start, system = known(pipe.start), known(pipe.system)
        if start is None or system is None or "to" not in pipe:
            return None
        if system.kind == "distribution":
            return self.site_zone_of.get(start)
        zone = self._of_system.get((start, system))
        return zone if zone and pipe in zone.edge else None

    @cached_property
    def site_numbers(self) -> dict[Node, int]:
        """A number for each node of the site, whatever its zone."""
        return {node: number for number, node in enumerate(self.site_zone_of)}

    def working_links(self) -> list[Link]:
        """The stations that pass gas from one zone of the site to another."""
        return [link for zone in self.live_site for link in zone.site_draws]

    def site_sources(self) -> list[Node]:
        """Where gas comes onto the site."""
        nodes = [supply.node for zone in self.live_site for supply in zone.supplies]
        feeds = (link for zone in self.live_site for link in zone.feeds)
        return nodes + [link.outlet for link in feeds if link.station and not link.upstream.on_site]

    def reaches(self, node: Maybe[Node]) -> Maybe[bool]:
        """Whether the site's gas gets to a node."""
        if type(node) is Unknown:
            return node
        if self.live_site_zone(node):
            return unless(self.valve_doubt, True)
        return unless(self.source_doubt, False)

    def stations_on(self, system: System) -> list[Station]:
        """The stations whose outlets are on a system's zones, whether or not gas reaches them."""
        zones = self.zones_of(system)
        return list(dict.fromkeys(s for zone in zones for s in self.stations_into(zone)))

    @cached_property
    def _by_outlet(self) -> dict[Zone, list[Station]]:
        found: dict[Zone, list[Station]] = defaultdict(list)
        for station in self.model.stations:
            if outlet := known(station.outlet):
                site = self.site_zone_of.get(outlet) if self.feeds_site(station) else None
                for zone in [site] if site else self.building_zones_at.get(outlet, ()):
                    found[zone].append(station)
        return found

    @cached_property
    def unplaced_stations(self) -> list[Possibly]:
        """The stations that may feed any of the site's zones."""
        found = []
        for station in (station for station in self.model.stations if self.feeds_site(station)):
            zone = self.site_zone_of.get(station["outlet"])
            if self.site_doubt is not None and not (zone and zone.systems):
                found.append(Possibly(station, self.site_doubt))
        return found

    def stations_into(self, zone: Zone) -> list[Station]:
        return self._by_outlet.get(zone, [])

    def missing_source(self, system: System) -> Unknown | None:
        """What keeps it from being told where a system gets its gas."""
        if system.stated("supply") or any(zone.is_live for zone in self.zones_of(system)):
            return None
        stations = self.stations_on(system)
        doubts: list[object] = [station.inlet for station in stations]
        doubts += [
            lacking("pipes", "", f"the inlet of {station.id}")
            for station in stations
            if "inlet" in station and station.inlet not in self._drawn
        ]
        if (doubt := doubt_in(doubts)) is not None:
            return doubt
        is_fed = stations or any(zone.entries for zone in self.zones_of(system))
        return None if is_fed and self._has_supply else system.lacks("supply")

    @cached_property
    def source_doubt(self) -> Unknown | None:
        """What could bring gas to the site where none is seen to come."""
        return doubt_in([self.site_doubt, *map(self.missing_source, self.site_systems)])

    def is_bypassed(self, station: Station) -> bool:
        """Whether pipe joins its inlet to its outlet, even pipe with a closed valve in it."""
        inlet, outlet = known(station.inlet), known(station.outlet)
        joined = self._joined_by_pipe
        return inlet in joined and outlet in joined and joined[inlet] == joined[outlet]

    @cached_property
    def _joined_by_pipe(self) -> dict[Node | None, int]:
        index: dict[Node | None, int] = {}
        ends = [
            (index.setdefault(pipe["from"], len(index)), index.setdefault(pipe["to"], len(index)))
            for pipe in (*self.site.pipes, *self.indoors.pipes)
        ]
        return dict(zip(index, components(len(index), ends), strict=True))


def path_of(element: Element) -> GasPath:
    return element.model.analysis(GasPath)

"""Linking the zones, and following the gas through them from its supplies."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import filterfalse

from checker.core.unknown import Maybe, doubt_in, known, sure, unless
from checker.gas_path.joining import (
    building_zones,
    pipes_of_kind,
    same_pressure,
    shut_pipes,
    site_zones,
)
from checker.gas_path.zone import Link, Supply, Zone
from checker.model import Building, Element, Model, Node, Pipe, Station, System


class LinkedZones:
    """Nodes, pipes and stations in `without` are out of service."""

    def __init__(self, model: Model, without: frozenset[Element] = frozenset()) -> None:
        self.model = model
        self.site_systems = [s for s in model.systems if s.kind == "distribution"]
        self.building_systems = [s for s in model.systems if s.kind == "building"]
        self.site = model.analysis(pipes_of_kind, "distribution")
        self.indoors = model.analysis(pipes_of_kind, "building")
        self.shut, self.valve_doubt = shut_pipes(model)
        self._divide(self.shut | without)
        self.link_of: dict[Station, Link] = {}
        self._supply()
        self._link_stations()
        self._link_touching_zones()
        self._drop_supplies_that_are_handed_on()
        self._has_supply = any(zone.supplies for zone in self.zones)
        for zone in self.zones:
            zone.supplies = [supply for supply in zone.supplies if supply.node not in without]
        self.live, self.circular = self._follow_gas(without)
        """The zones that gas reaches, each after those that feed it; and links that lead back."""
        for zone in self.live:
            zone.is_live = True
            for link in zone.exits:
                if link.station not in without and link not in self.circular:
                    zone.draws.append(link)
                    link.downstream.feeds.append(link)
        self.live_site = [zone for zone in self.live if zone.on_site]
        ends = [s[end] for s in model.stations if self.feeds_site(s) for end in ("inlet", "outlet")]
        kinds = [system.kind for system in model.systems]
        self.site_doubt = doubt_in([self.site.doubt, self.valve_doubt, *ends, *kinds])
        """What could join the site otherwise than it is seen to be joined."""

    def _divide(self, cut: set[Pipe | Element]) -> None:
        outlets = {s["outlet"] for s in self.model.stations if "outlet" in s}
        indoors = [pipe for pipe in self.indoors.pipes if pipe not in cut]
        self._of_system = building_zones(indoors, self.building_systems, outlets)
        self.building_zones_at: dict[Node, list[Zone]] = defaultdict(list)
        for (node, _), zone in self._of_system.items():
            if zone not in self.building_zones_at[node]:
                self.building_zones_at[node].append(zone)
        self.site_pipes = list(filterfalse(cut.__contains__, self.site.pipes))
        cut_on_site = list(filter(cut.__contains__, self.site.pipes)) if cut else []
        lone = [node for system in self.site_systems for node in known(system.supply, [])]
        lone += [node for pipe in cut_on_site for node in pipe.ends]
        lone += [
            station[end]
            for station in self.model.stations
            for end in ("inlet", "outlet")
            if end in station
            and station[end] not in self.building_zones_at
            and self.feeds_site(station)
        ]
        self.site_zone_of = site_zones(self.site_pipes, lone)
        for pipe in cut_on_site:
            for zone in (self.site_zone_of[node] for node in pipe.ends):
                zone.systems = zone.systems or [pipe["system"]]
        self.zones = list(dict.fromkeys([*self.site_zone_of.values(), *self._of_system.values()]))

    def feeds_site(self, station: Station) -> bool:
        """By the piping at its outlet. Its stated kind counts only if there is none."""
        outlet = known(station.outlet)
        kinds = [pipe.kind for pipe in self.model.pipes_at(outlet)] if outlet else []
        kinds += [system.kind for system in self._supplied_by.get(outlet, ())] if outlet else []
        if "distribution" in kinds:
            return True
        return station.kind != "line" and outlet not in self.building_zones_at

    def _supply(self) -> None:
        for system in (*self.site_systems, *self.building_systems):
            for node in known(system.supply, []):
                zone = self._of_system.get((node, system)) or self.site_zone_of[node]
                zone.supplies.append(Supply(node, system))
                if system not in zone.systems:
                    zone.systems.insert(0, system)

    def _link(self, link: Link) -> None:
        link.upstream.exits.append(link)
        link.downstream.entries.append(link)

    def _indoors_at(self, node: Node) -> list[Zone]:
        """The building zones at a node; one of its own, if only regulators meet there."""
        if node not in self.building_zones_at:
            zone = Zone(False, {node: 0})
            self.building_zones_at[node].append(zone)
            self.zones.append(zone)
        return self.building_zones_at[node]

    def _link_stations(self) -> None:
        for station in self.model.stations:
            inlet, outlet = known(station.inlet), known(station.outlet)
            if inlet is None or outlet is None:
                continue
            to_site = self.feeds_site(station)
            upstream = self.site_zone_of.get(inlet)
            if upstream is None or (not to_site and self._is_behind_a_meter(inlet, outlet)):
                upstream = self._last_stage(inlet, self._indoors_at(inlet))
            fed = [self.site_zone_of[outlet]] if to_site else self._indoors_at(outlet)
            for zone in [zone for zone in fed if zone is not upstream] or fed:
                self._link(link := Link(upstream, inlet, zone, outlet, station))
                self.link_of.setdefault(station, link)

    def _is_behind_a_meter(self, inlet: Node, outlet: Node) -> bool:
        """Whether a regulator at the site's node is on other building piping that starts there."""
        fed = {s for zone in self.building_zones_at.get(outlet, ()) for s in zone.systems}
        return any(fed.isdisjoint(zone.systems) for zone in self.building_zones_at.get(inlet, ()))

    def _starts_at(self, zone: Zone, node: Node) -> bool:
        if any(link.outlet is node and link.station for link in zone.entries):
            return True
        supplied = [supply.system for supply in zone.supplies if supply.node is node]
        pipes = (pipe for pipe in self.model.pipes_at(node) if pipe in zone.edge)
        return bool(supplied) and all(pipe.system in supplied for pipe in pipes)

    def _last_stage(self, node: Node, zones: list[Zone]) -> Zone:
        return next((zone for zone in zones if self._starts_at(zone, node)), zones[0])

    def _link_touching_zones(self) -> None:
        for node, zones in self.building_zones_at.items():
            if len(zones) > 1:
                self._link_stages(node, zones)
            if site := self.site_zone_of.get(node):
                for zone in zones:
                    if self._is_supplied_by(site, zone, node):
                        self._link(Link(zone, node, site, node, None, False))
                    else:
                        self._link(Link(site, node, zone, node, None, self._regulated(node, zone)))
        # Piping that is drawn apart from the site still takes its gas from its building's service.
        for zone in (zone for zone in self.zones if not zone.on_site and not zone.entries):
            for node, system in zone.supplies:
                building = known(system.building)
                meter = building.stated_node if building else None
                if building and meter in self.site_zone_of:
                    site = self.site_zone_of[meter]
                    self._link(Link(site, meter, zone, node, None, building.service_regulator))

    def _link_stages(self, node: Node, zones: list[Zone]) -> None:
        """Where building zones meet, gas goes to those that start there, or down in pressure."""
        starting = [zone for zone in zones if self._starts_at(zone, node)]
        passing = [zone for zone in zones if zone not in starting]
        if passing:
            unlisted = doubt_in(self.model.unsubmitted("stations"))
            first = max(passing, key=lambda zone: known(zone.systems[0].operating_pressure, 0.0))
            for zone in (zone for zone in zones if zone is not first):
                self._link(Link(first, node, zone, node, None, unless(unlisted, False)))

    def _is_supplied_by(self, site: Zone, zone: Zone, node: Node) -> bool:
        """Whether distribution pipe claims its one supply part of the way along building piping."""
        is_only_source = not site.entries and {s.node for s in site.supplies} == {node}
        has_own_gas = any(supply.node not in self.site_zone_of for supply in zone.supplies)
        return is_only_source and has_own_gas and not self._starts_at(zone, node)

    def _regulated(self, node: Node, zone: Zone) -> Maybe[bool]:
        """A service regulator stands at its building's node, or at the end of another service."""
        owners = [b for system in zone.systems if (b := known(system.building))]
        site = self.site_zone_of[node]
        if any(x.station and x.inlet is node and not x.downstream.on_site for x in site.exits):
            return False  # The listed regulator is the service's, and this joint is ahead of it.
        if building := self.metered.get(node):
            return building.service_regulator
        pipes = [pipe for pipe in self.model.pipes_at(node) if pipe in site.edge]
        is_service_end = [pipe.role for pipe in pipes] == ["service"]
        for building in owners:
            if not building.stated("node") or is_service_end:
                return building.service_regulator
        return False if owners or not zone.systems else zone.systems[0].lacks("building")

    @cached_property
    def metered(self) -> dict[Node | None, Building]:
        """The buildings by their stated nodes."""
        return {b["node"]: b for b in reversed(self.model.buildings) if b.stated("node")}

    def _drop_supplies_that_are_handed_on(self) -> None:
        """A supply at a station's outlet, or on another system, has only what that brings."""
        suspects = [
            zone
            for zone in self.zones
            if zone.supplies and (zone.entries or len(zone.systems) > 1 or self.shut)
        ]
        circular = self._follow_gas(frozenset())[1] if suspects else set()
        for zone in suspects:
            links = [link for link in zone.entries if link not in circular and self._hands_on(link)]
            outlets = {link.outlet for link in links}
            own = [supply for supply in zone.supplies if supply.node not in outlets]
            hosts = {supply: self._systems_under(zone, supply) for supply in own}
            apart = [supply for supply in own if not hosts[supply]]
            elsewhere = (z for some in hosts.values() for s in some for z in self.zones_of(s))
            has_other_gas = (
                apart
                or any(link.station or not zone.on_site for link in zone.entries)
                or any(z is not zone and (z.supplies or z.entries) for z in elsewhere)
            )
            zone.supplies = apart if has_other_gas else own

    def _hands_on(self, link: Link) -> bool:
        if link.station is None:
            return not (link.upstream.on_site or link.downstream.on_site)
        if link.downstream.on_site:
            return link.inlet in self._drawn
        return not link.upstream.on_site and link.inlet in self._drawn

    @cached_property
    def _drawn(self) -> set[Node]:
        """The nodes that are more than a station's inlet."""
        pipes = self.model.elements["pipes"].values()
        nodes = {pipe.get(end) for pipe in pipes for end in ("from", "to")}
        nodes.update(station.get("outlet") for station in self.model.stations)
        return nodes.union(s.node for zone in self.zones for s in zone.supplies)

    def _systems_under(self, zone: Zone, supply: Supply) -> list[System]:
        """The other systems at its pressure that a supply lies part of the way along."""
        pipes = (p for p in self.model.pipes_at(supply.node) if p in zone.edge or p in self.shut)
        return [
            other
            for other in sure(pipe.system for pipe in pipes)
            if other.kind == supply.system.kind
            and supply.node not in known(other.supply, [])
            and same_pressure(other, supply.system)
        ]

    def _follow_gas(self, without: frozenset[Element]) -> tuple[list[Zone], set[Link]]:
        def onward(zone: Zone) -> Iterator[Link]:
            return (link for link in zone.exits if link.station not in without)

        def rank(zone: Zone) -> tuple[bool, float]:
            pressures = (known(supply.system.operating_pressure, 0.0) for supply in zone.supplies)
            return not zone.on_site, -max(pressures)

        circular: set[Link] = set()
        finished: list[Zone] = []
        is_open: dict[Zone, bool] = {}
        for first in sorted((zone for zone in self.zones if zone.supplies), key=rank):
            stack = [] if first in is_open else [(first, onward(first))]
            while stack:
                zone, links = stack[-1]
                is_open[zone] = True
                if (link := next(links, None)) is None:
                    is_open[zone] = False
                    finished.append(stack.pop()[0])
                elif is_open.get(link.downstream):
                    circular.add(link)
                elif link.downstream not in is_open:
                    stack.append((link.downstream, onward(link.downstream)))
        return finished[::-1], circular

    @cached_property
    def _supplied_by(self) -> dict[Node, list[System]]:
        systems = defaultdict(list)
        for system in self.model.systems:
            for node in known(system.supply, []):
                systems[node].append(system)
        return systems

    @cached_property
    def _by_system(self) -> dict[System, list[Zone]]:
        found: dict[System, list[Zone]] = defaultdict(list)
        for zone in self.zones:
            for system in zone.systems:
                found[system].append(zone)
        return found

    def zones_of(self, system: System) -> list[Zone]:
        return self._by_system.get(system, [])

"""Where each load stands. It counts once: at its listed appliance, or else at its building."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from checker.core.numbers import at_most
from checker.core.unknown import (
    Listed,
    Maybe,
    Possibly,
    Unknown,
    blame,
    bounds,
    doubt_in,
    greatest,
    known,
    sure,
    total,
)
from checker.engine.runtime import sum_of
from checker.gas_path.path import GasPath
from checker.gas_path.zone import Link, Zone, indoors_upstream
from checker.model import Appliance, Building, Element, Model, Node, System
from checker.model.loads import as_flow

_GAS_FIELDS = ("connected_load", "service_regulator", "overpressure_protection", "meter_capacity")


@dataclass(slots=True, eq=False, repr=False)
class SiteLoad:
    node: Node
    flow: Maybe[float]
    building: Building | None
    """The building that it makes one of those served, if it does."""
    has_meter: bool = True
    """Not so for a building behind another's meter."""


class Loads:
    def __init__(self, model: Model) -> None:
        self.model, self.path = model, model.analysis(GasPath)
        self._systems_in: dict[Building | None, list[System]] = defaultdict(list)
        for system in model.systems:
            self._systems_in[known(system.building)].append(system)
        self._inside: dict[Building | None, Listed[Appliance]] = defaultdict(list)
        for appliance in model.appliances:
            building = self.building_of(appliance)
            if type(building) is Unknown:
                self._inside[None].append(Possibly(appliance, building))
            elif building:
                self._inside[building].append(appliance)

    def system_of(self, appliance: Appliance) -> System | None:
        """The building system whose piping reaches it."""
        zone = self.path.building_zone_at(appliance.node)
        if zone is None or not zone.systems:
            return None
        pipes = (pipe for pipe in self.model.pipes_at(appliance["node"]) if pipe in zone.edge)
        return next((pipe["system"] for pipe in pipes), zone.systems[0])

    def building_of(self, appliance: Appliance) -> Maybe[Building] | None:
        """Its room's, or its system's, or the one at its node. None for one out on the site."""
        room, system = known(appliance.room), self.system_of(appliance)
        by_room: Maybe[Building] = appliance["room"]["building"]
        if type(by_room) is not Unknown:
            return by_room
        if system:
            return system.building
        if building := self.path.metered.get(appliance.get("node")):
            return building
        is_apart = room and room.is_outdoors and appliance.node in self.path.site_zone_of
        return None if is_apart else by_room

    def appliances_in(self, building: Building) -> Listed[Appliance]:
        unplaced = [*self._inside.get(None, ()), *self.model.unsubmitted("appliances")]
        return [*self._inside.get(building, ()), *unplaced]

    def lists_appliances(self, building: Building) -> bool:
        return building in self._inside

    def takes_gas(self, building: Building) -> bool:
        """Whether it has a service, a load or piping, and is more than a footprint on the plan."""
        if building.stated("node") or building in self._inside:
            return True
        if (load := building.record.get("connected_load")) is not None:
            return bool(load > 0)
        own = building.record.own
        is_described = any(own.get(name, False) is not False for name in _GAS_FIELDS)
        return is_described or building in self._systems_in

    @cached_property
    def served(self) -> list[Building]:
        return [b for b, node in self._stated_nodes.items() if node or self.takes_gas(b)]

    @cached_property
    def _stated_nodes(self) -> dict[Building, Node | None]:
        return {building: building.stated_node for building in self.model.buildings}

    def listed(self, building: Building, measure: str) -> Maybe[float]:
        """The sum of its appliances' `sizing_input` or `sizing_flow`."""
        return sum_of(self.appliances_in(building), None, lambda appliance: appliance[measure])

    def connected(self, building: Building, measure: str) -> Maybe[float]:
        """Its stated load, or its appliances' if that is more."""
        is_flow = measure == "sizing_flow"
        stated: Maybe[float]
        if is_flow:
            stated = as_flow(building, "connected_load")
        elif building.stated("connected_load"):
            stated = building["connected_load"]
        else:
            stated = building.lacks("connected_load")
        if not self._inside:
            return stated
        if not building.stated("connected_load"):
            return self.listed(building, measure) if building in self._inside else stated
        # The stated load answers for appliances of unknown input, but not for those of known input.
        entries = self.appliances_in(building)
        least = sum(bounds(appliance[measure])[0] for appliance in sure(entries))
        strays = [e for e in entries if type(e) is Possibly]
        most = least + sum(bounds(stray.item[measure])[0] for stray in strays)
        room = sum(bounds(self._stated(b, measure))[0] for b in self.served) if strays else 0.0
        if strays and not at_most(most, room):
            return blame(*(stray.doubt for stray in strays)).within(max(least, known(stated, 0.0)))
        return greatest(stated, least)

    def _stated(self, building: Building, measure: str) -> Maybe[float]:
        if measure == "sizing_flow":
            return as_flow(building, "connected_load")
        return building["connected_load"] if building.stated("connected_load") else 0.0

    def _deliveries(self, zone: Zone) -> list[Link]:
        """The links from the site that a building zone's gas comes through."""
        zones = indoors_upstream(zone)
        return [link for each in zones for link in each.entries if link.upstream.on_site]

    def service_node(self, building: Building) -> Maybe[Node] | None:
        """Where the site delivers its gas. None if that comes through another building's meter."""
        if stated := building.stated_node:
            zone = None if stated in self.path.site_zone_of else self.path.building_zone_at(stated)
            links = self._deliveries(zone) if zone else []
            own = [link.inlet for link in links if link.inlet not in self.path.metered]
            return own[0] if own else None if zone else stated
        zones = [z for s in self._systems_in.get(building, ()) for z in self.path.zones_of(s)]
        inside = sure(self._inside.get(building, ()))
        zones += [z for a in inside if (z := self.path.building_zone_at(a.node))]
        links = [link for zone in zones if not zone.on_site for link in self._deliveries(zone)]
        for link in links:
            owners = [known(system.building, building) for system in link.downstream.systems]
            if building in owners or not owners:
                return link.inlet
        return None if links else building.lacks("node")

    def zones_tapped(self, building: Building) -> list[Zone]:
        """The site's zones that its piping starts on, with no listed regulator between."""
        zones = (z for s in self._systems_in.get(building, ()) for z in self.path.zones_of(s))
        links = (link for zone in zones for link in zone.entries if not link.station)
        return [link.upstream for link in links if link.upstream.on_site]

    def _tap(self, appliance: Appliance) -> Node | None:
        """The site's node that an appliance's gas leaves from, where the piping shows it."""
        if zone := self.path.building_zone_at(appliance.node):
            inlets = [link.inlet for link in self._deliveries(zone)]
            building = known(self.building_of(appliance))
            meter = building.stated_node if building else None
            return meter if meter in inlets else next(iter(inlets), None)
        node = known(appliance.node)
        return node if node in self.path.site_zone_of else None

    def meter_of(self, building: Building) -> Maybe[Node] | None:
        """The site's node that its load is taken from."""
        node = self.service_node(building)
        if node is not None:
            return node
        taps = [self._tap(appliance) for appliance in sure(self._inside.get(building, ()))]
        zones = [z for s in self._systems_in.get(building, ()) for z in self.path.zones_of(s)]
        zones += filter(None, [self.path.building_zone_at(building.stated_node)])
        taps += [link.inlet for z in zones if not z.on_site for link in self._deliveries(z)]
        return next(filter(None, taps), None)

    @cached_property
    def on_site(self) -> dict[Zone, list[SiteLoad]]:
        found: dict[Zone, list[SiteLoad]] = defaultdict(list)
        zone_of = self.path.site_zone_of
        apart: dict[Building | None, list[Maybe[float]]] = defaultdict(list)
        for appliance in self.model.appliances if zone_of else ():
            building, tap = known(self.building_of(appliance)), self._tap(appliance)
            meter = self.meter_of(building) if building else None
            is_in_a_stated_load = not building and tap in self.path.metered
            if tap and tap is not meter and not is_in_a_stated_load:
                found[zone_of[tap]].append(SiteLoad(tap, appliance.sizing_flow, None))
                apart[building].append(appliance.sizing_flow)
        at_node: dict[Node, list[Building]] = defaultdict(list)
        for building in self.served:
            stated = self._stated_nodes[building]
            node = stated if stated in zone_of else self.meter_of(building)
            if type(node) is Node and node in zone_of:
                whole = flow = self.connected(building, "sizing_flow")
                if building in apart:
                    flow = greatest(whole - total(apart[building]), 0.0)
                others = at_node[node]
                is_counted = whole != 0 and not (others and _is_listed_twice(building, others))
                others.append(building)
                has_meter = node is stated or self.service_node(building) is node
                load = SiteLoad(node, flow, building if is_counted else None, has_meter)
                found[zone_of[node]].append(load)
        return found

    @cached_property
    def site_doubt(self) -> Unknown | None:
        """Loads that may stand anywhere on the site."""
        nodes = (self.meter_of(b) for b in self.served if not self._stated_nodes[b])
        return doubt_in([*nodes, *self.model.unsubmitted("buildings")])

    def unlisted(self, building: Building) -> tuple[Maybe[float], Maybe[float]]:
        """The heat and the flow of its stated load that no listed appliance accounts for."""
        inside = sure(self._inside.get(building, ()))
        heat, flow = (
            greatest(self.connected(building, m) - total(a[m] for a in inside), 0.0)
            for m in ("sizing_input", "sizing_flow")
        )
        return heat, flow


def _is_listed_twice(building: Building, neighbours: list[Building]) -> bool:
    """Two records with one footprint, as for two floors, are one building."""
    footprint = building.get("geometry")
    return footprint is not None and any(b.get("geometry") == footprint for b in neighbours[-20:])


def loads_of(element: Element) -> Loads:
    return element.model.analysis(Loads)

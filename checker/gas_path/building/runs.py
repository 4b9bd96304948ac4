"""A building zone's pipes from its supply or regulators: what each feeds, and over what length."""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property
from typing import NamedTuple

from checker.core.numbers import close
from checker.core.unknown import (
    Maybe,
    Unknown,
    doubt_in,
    greatest,
    known,
    lacking,
    least,
    total,
)
from checker.gas_path.loads import Loads
from checker.gas_path.path import GasPath
from checker.gas_path.pressures import ZonePressures
from checker.gas_path.zone import Zone, downstream
from checker.model import Element, Model, Node, Pipe, Station
from checker.model.traces import is_traced
from checker.sizing.graph import distances


class Load(NamedTuple):
    """Some appliances, summed: heat in Btu/h, flow in cfh."""

    appliances: int = 0
    heat: Maybe[float] = 0.0
    flow: Maybe[float] = 0.0
    largest_heat: Maybe[float] = 0.0
    largest_flow: Maybe[float] = 0.0
    owner: Element | None = None
    """The appliance or building, if this is a single load."""

    @classmethod
    def of(cls, heat: Maybe[float], flow: Maybe[float], owner: Element | None = None) -> Load:
        return cls(1, heat, flow, heat, flow, owner)

    @classmethod
    def joined(cls, loads: list[Load]) -> Load:
        if len(loads) < 2:
            return loads[0] if loads else cls()
        counts, heats, flows, *largest, _ = zip(*loads, strict=True)
        heat, flow = (greatest(*each) for each in largest)
        return cls(sum(counts), total(heats), total(flows), heat, flow)

    def diversified(self, factor: Maybe[float], as_heat: bool) -> Maybe[float]:
        """8b(6): the factor applies to several appliances, and never goes below the largest."""
        whole, largest = (
            (self.heat, self.largest_heat) if as_heat else (self.flow, self.largest_flow)
        )
        return whole if self.appliances < 2 else greatest(whole * factor, largest)


class Piping:
    """Every building zone of a design, with the loads that stand on it."""

    def __init__(self, model: Model) -> None:
        self.model, self.path = model, model.analysis(GasPath)
        self._runs: dict[Zone, Runs] = {}
        self.standing: dict[Zone, dict[int, list[Load]]] = defaultdict(lambda: defaultdict(list))
        loads = model.analysis(Loads)
        for appliance in model.appliances:
            load = Load.of(appliance.sizing_input, appliance.sizing_flow, appliance)
            self._place(appliance.node, load)
        for building in model.buildings if self.path.building_systems else ():
            zone = self.path.building_zone_at(building.stated_node)
            is_along = zone and building.node not in (*zone.sources, *self.path.site_zone_of)
            if is_along and building.stated("connected_load"):
                rest = Load.of(*loads.unlisted(building), building)
                if rest.flow != 0:
                    self._place(building.node, rest)
        self.unplaced = doubt_in(
            [*model.unsubmitted("appliances"), *(a.node for a in model.appliances)]
        )
        self.doubt = doubt_in([self.path.indoors.doubt, self.path.valve_doubt, *self._loose_ends()])

    def _place(self, node: Maybe[Node], load: Load) -> None:
        if (zone := self.path.building_zone_at(node)) and type(node) is Node:
            self.standing[zone][zone.index[node]].append(load)

    def _loose_ends(self) -> list[Maybe[Node]]:
        """The far ends of the regulators that touch building piping."""
        at, found = self.path.building_zones_at, []
        for station in self.model.stations:
            inlet = station["inlet"]
            if station.get("outlet") in at:
                found.append(station.inlet)
            if any(inlet not in zone.sources for zone in at.get(inlet, ())):
                found.append(station.outlet)
        return found

    def runs(self, zone: Zone) -> Runs:
        if zone not in self._runs:
            self._runs[zone] = Runs(zone, self)
        return self._runs[zone]

    def whole_load(self, zones: list[Zone]) -> Load:
        """Everything that some zones feed, through other zones too."""
        return Load.joined(self.loads_in(zones))

    def loads_in(self, zones: list[Zone]) -> list[Load]:
        every, loads = downstream(zones), self.model.analysis(Loads)
        found = [load for z in every for some in self.standing.get(z, {}).values() for load in some]
        for zone in (zone for zone in every if zone.on_site):
            per_volume = self.model.gas.heating_value
            on_site = loads.on_site.get(zone, ())
            found += [Load.of(x.flow * per_volume, x.flow, x.building or x.node) for x in on_site]
        return found

    def flow_through(self, station: Station) -> Maybe[float] | None:
        """The full load behind a regulator, in cfh. None if it feeds no building piping."""
        outlet = known(station.outlet)
        if self.path.feeds_site(station):
            return None
        zones = self.path.building_zones_at.get(outlet, []) if outlet else []
        if not zones:
            return self.doubt
        doubt = doubt_in(self.runs(zone).doubt for zone in zones)
        return self.whole_load(zones).flow if doubt is None else doubt


class Runs:
    def __init__(self, zone: Zone, piping: Piping) -> None:
        self.zone, self.piping, self.tree = zone, piping, zone.tree
        self.own = piping.standing.get(zone, {})
        self.fed: dict[int, list[Zone]] = defaultdict(list)
        """The zones that this one feeds, by the node where it does."""
        for link in zone.draws if zone.is_live else zone.exits:
            if link.downstream is not zone:
                self.fed[zone.index[link.inlet]].append(link.downstream)
        self.outlets = list(dict.fromkeys([*self.own, *self.fed]))

    @cached_property
    def doubt(self) -> Unknown | None:
        """Why its demands cannot be told, if they cannot."""
        zone, piping = self.zone, self.piping
        doubts: list[object] = [piping.doubt, piping.unplaced]
        for system in zone.systems:
            zones = piping.path.zones_of(system)
            if not any(z.sources and z.pipes for z in zones):
                doubts.append(system.lacks("supply"))
            elif piping.model.submitted("appliances") and not any(
                z in piping.standing or z.exits for z in zones
            ):
                doubts.append(lacking("appliances", "", system.id))
        for link in zone.entries:
            if not link.station and not link.upstream.on_site and not link.upstream.sources:
                doubts += [system.lacks("supply") for system in link.upstream.systems]
        if zone.systems and not piping.model.analysis(ZonePressures).stating(zone):
            stations = piping.path.stations_into(zone)
            doubts += [lacking("systems", "", f"the piping behind {s.id}") for s in stations]
        return doubt_in(doubts)

    @cached_property
    def allowable_drop(self) -> Maybe[float]:
        return least(*(system.allowable_drop for system in self.zone.systems))

    @cached_property
    def sizing_pressure(self) -> Maybe[float]:
        return least(*(system.operating_pressure for system in self.zone.systems))

    @cached_property
    def is_looped(self) -> bool:
        """Whether gas has more than one way to some pipe."""
        return bool(self.zone.sources) and len(self.zone.pipes) > len(self.tree.beyond)

    @cached_property
    def _beyond(self) -> dict[int, tuple[Load, list[Zone]]]:
        """At and beyond each node: the zone's own loads, and the zones that it feeds."""
        own = defaultdict(list, {node: list(loads) for node, loads in self.own.items()})
        fed = defaultdict(list, {node: list(zones) for node, zones in self.fed.items()})
        found = {}
        for node in reversed(self.tree.order[1:]):
            load, zones = found[node] = Load.joined(own.pop(node, [])), fed.pop(node, [])
            own[self.tree.parent[node]].append(load)
            fed[self.tree.parent[node]] += zones
        return found

    def _with_zones(self, own: Load, fed: list[Zone]) -> Load:
        return Load.joined([own, self.piping.whole_load(fed)]) if fed else own

    def load_at(self, node: int) -> Load:
        return self._with_zones(Load.joined(self.own.get(node, [])), self.fed.get(node, []))

    def load_on(self, pipe: Pipe) -> Load | None:
        """What lies beyond a pipe; None in a loop, where it takes a solution to tell."""
        far_end = self.tree.beyond.get(self.zone.edge[pipe])
        return None if far_end is None else self._with_zones(*self._beyond[far_end])

    def _nodes_beyond(self, far_end: int) -> set[int]:
        found = {far_end}
        for node in self.tree.order[self.tree.rank[far_end] :]:
            if self.tree.parent[node] in found:
                found.add(node)
        return found

    def loads_beyond(self, pipe: Pipe) -> list[Load]:
        """The single loads that `load_on` sums. For a pipe in a loop, all those of the zone."""
        nodes = self._nodes_beyond(self.tree.beyond.get(self.zone.edge[pipe], self.tree.root))
        own = [load for node, loads in self.own.items() if node in nodes for load in loads]
        fed = [zone for node, zones in self.fed.items() if node in nodes for zone in zones]
        return own + self.piping.loads_in(fed)

    def route(self, pipe: Pipe, length: float) -> list[Pipe]:
        """The pipes from a source to an outlet that is this far away; beyond `pipe` if one is."""
        beyond = self._nodes_beyond(self.tree.beyond.get(self.zone.edge[pipe], self.tree.root))
        runs = {node: run for node, run in self._runs.items() if type(run) is not Unknown}
        ends = [node for node in self.outlets if node in runs and close(runs[node], length)]
        if not ends:
            return []
        ways: dict[int, tuple[int, Pipe] | None] = {
            self.zone.index[n]: None for n in self.zone.sources
        }
        for node in (queue := list(ways)):
            for other, edge in self.tree.links[node]:
                if other in runs and other not in ways and other != self.tree.root:
                    step = self.zone.pipes[edge]
                    if close(runs[node] + known(step.full_length, 0.0), runs[other]):
                        ways[other] = node, step
                        queue.append(other)
        found, way = [], ways.get(max(ends, key=beyond.__contains__))
        while way:
            found.append(way[1])
            way = ways[way[0]]
        return found[::-1]

    def ends_unused(self, pipe: Pipe) -> bool:
        far_end = self.tree.beyond.get(self.zone.edge[pipe])
        if far_end is None or len(self.tree.links[far_end]) > 1:
            return False
        return far_end not in self.own and far_end not in self.fed

    @cached_property
    def _runs(self) -> dict[int, Maybe[float]]:
        """The shortest length from a source to each node, fittings included."""
        lengths = [pipe.full_length for pipe in self.zone.pipes]
        roots, tree = [self.zone.index[node] for node in self.zone.sources], self.tree
        if self.is_looped:
            if (doubt := doubt_in(lengths)) is not None:
                return dict.fromkeys(tree.order, doubt)
            return dict(distances(tree.links, [known(n, 0.0) for n in lengths], roots))
        runs: dict[int, Maybe[float]] = dict.fromkeys(roots, 0.0)
        for edge, node in tree.beyond.items():
            runs[node] = total([runs[tree.parent[node]], lengths[edge]])
        return runs

    @cached_property
    def _farthest(self) -> dict[int, Maybe[float]]:
        """For each node, and for the root, the run to the most remote outlet at or beyond it."""
        gathered = defaultdict(list, {node: [self._runs[node]] for node in self.outlets})
        farthest = {}
        for node in reversed(self.tree.order):
            if node in gathered:
                farthest[node] = greatest(*gathered.pop(node))
                gathered[self.tree.parent[node]].append(farthest[node])
        return farthest

    def sizing_length(self, pipe: Pipe, by_branch: bool) -> Maybe[float]:
        edge = self.zone.edge[pipe]
        far_end = self.tree.beyond.get(edge, self.zone.ends[edge][0])
        branch = self._farthest.get(far_end) if by_branch and edge in self.tree.beyond else None
        run = self._farthest.get(self.tree.root, self._runs[far_end]) if branch is None else branch
        if type(run) is not Unknown or self.is_looped:
            return run
        # With no lengths to add up, the designer's own figure for the run is all there is.
        stated = self._stated_runs.get(far_end) if by_branch else None
        if stated is None:
            whole = [system.get("stated_longest_run") for system in self.zone.systems]
            stated = max(
                filter(None, [self._stated_runs.get(self.tree.root), *whole]), default=None
            )
        if stated is None:
            return run
        return run.within(max(stated, run.low)) if self.is_traced else max(stated, run.low)

    @cached_property
    def is_traced(self) -> bool:
        """Whether some of its lengths are taken from marks, and so may be lower bounds."""
        return any(map(is_traced, self.zone.pipes))

    @cached_property
    def _stated_runs(self) -> dict[int, float | None]:
        """For each node, the longest run stated at or beyond it, if every outlet has one."""
        own = {
            n: self.zone.pipes[edge].get("stated_length") for edge, n in self.tree.beyond.items()
        }
        gathered = defaultdict(list, {node: [own.get(node, 0.0)] for node in self.outlets})
        longest: dict[int, float | None] = {}
        for node in reversed(self.tree.order):
            if runs := gathered.pop(node, None):
                longest[node] = (
                    None if None in runs else max(r or 0.0 for r in (own.get(node), *runs))
                )
                gathered[self.tree.parent[node]].append(longest[node])
        return longest

    @property
    def longest(self) -> Maybe[float] | None:
        """The run to the most remote outlet, by the sections' own lengths."""
        return self._farthest.get(self.tree.root)


def piping_of(element: Element) -> Piping:
    return element.model.analysis(Piping)


def runs_of(pipe: Pipe) -> Maybe[Runs] | None:
    """Those of a building pipe's zone. None if no supply reaches it, or it is on the site."""
    if pipe.kind != "building":
        return pipe.kind if type(pipe.kind) is Unknown else None
    piping = piping_of(pipe)
    zone = piping.path.zone_of(pipe)
    if zone is None:
        return piping.doubt
    runs = piping.runs(zone)
    return (runs if zone.sources else None) if runs.doubt is None else runs.doubt

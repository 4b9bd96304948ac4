"""Solving a submittal's distribution network, zone by zone.

Flows pass upstream through the stations, so the last zone is solved first. Pressures then pass
downstream: a station whose inlet is under its set pressure holds only what it gets. If its
zone has other sources, load moves from it to them, which in turn moves the pressures upstream.
"""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np

from checker.core.unknown import Maybe, Unknown, doubt_in, given, known
from checker.gas_path.building.runs import Piping
from checker.gas_path.loads import Loads
from checker.gas_path.path import GasPath
from checker.gas_path.site.demand import Draw
from checker.gas_path.site.zone_flow import ZoneFlow
from checker.gas_path.zone import Zone, downstream
from checker.model import Node, Pipe, Station, System

_MOST_MOVES = 500
"""Stopping early leaves a share of the load that the stations can carry, at lower pressures."""
_EVEN = 1e-6
"""Of the squared pressure: sources whose headroom differs by less share the load rightly."""


class Hydraulics:
    def __init__(self, path: GasPath, in_either_regime: bool = False) -> None:
        self.path, self.in_either_regime = path, in_either_regime
        self.zones: dict[Zone, ZoneFlow] = {}
        self.station_flows: dict[Station, Maybe[float]] = {}
        self._draws: dict[Station, Draw] = {}
        self._doubts = self._layout_doubts()
        self._sweep()
        # Doubt about how stations share a load passes upstream, and from there down again.
        unsure: set[ZoneFlow] = set()
        while more := {s for s in self.zones.values() if s.share_doubt is not None} - unsure:
            unsure |= more
            self._sweep()
        for _ in range(_MOST_MOVES):
            if not sum(map(self._move_load, self.zones.values())):
                break

    def _sweep(self) -> None:
        for zone in reversed(self.path.live_site):
            if zone in self.zones:
                self.zones[zone].load(self._draws)
            else:
                doubt = doubt_in(self._doubts.get(owner) for owner in (None, zone, *zone.systems))
                self.zones[zone] = ZoneFlow(
                    self.path, zone, self._draws, doubt, self.in_either_regime
                )
            for station, (flow, draw) in self.zones[zone].passed().items():
                self.station_flows[station], self._draws[station] = flow, draw
        for zone in self.path.live_site:
            # What building piping gives a station is for the building's rules to judge.
            inlets = [
                self.zones[link.upstream].gauge(link.inlet) if link.upstream.on_site else math.inf
                for link in zone.feeds
                if link.station
            ]
            self.zones[zone].limit(inlets)

    def _move_load(self, solved: ZoneFlow) -> bool:
        """Move load from a zone's weakest source to its strongest, until they are even."""
        if solved.solution is None:
            return False
        weak, strong = solved.weakest_source(), int(solved.headroom.argmax())
        scale = solved.solution.scale.top**2 + abs(solved.headroom[weak])
        if solved.headroom[strong] - solved.headroom[weak] <= _EVEN * scale:
            return False
        from scipy.optimize import brentq

        flows = np.array(solved.solution.delivered_cfh)

        def gap(moved: float) -> float:
            shares = flows.copy()
            shares[[weak, strong]] += (-moved, moved)
            solved.share(shares)
            self._sweep()
            return float(solved.headroom[strong] - solved.headroom[weak])

        most = flows[weak] if solved.sources[weak].one_way else np.abs(flows).sum() + 1
        if gap(most) < 0:
            gap(brentq(gap, 0, most, xtol=1e-10 * most, disp=False))
        return True

    def _layout_doubts(self) -> dict[System | Zone | None, Unknown | None]:
        """What may add pipe or load: to one system or zone, or under None, to any."""
        path, model = self.path, self.path.model
        found: dict[System | Zone | None, list[object]] = defaultdict(list)
        found[None].append(model.analysis(Loads).site_doubt)
        for zone in path.live_site:
            for link in (link for link in zone.draws if not link.downstream.on_site):
                found[zone] += self._unaccounted(link.downstream)
        if path.site_doubt is not None:
            found[None].append(path.valve_doubt)
            found[None] += [end for s in model.stations for end in (s.inlet, s.outlet)]
            live = {system for zone in path.live_site for system in zone.systems}
            for pipe in (pipe for pipe in model.pipes if pipe.kind != "building"):
                system, ends = known(pipe.system), (pipe.start, pipe.end)
                zones = filter(None, map(path.live_site_zone, ends))
                for owner in (system if system in live else None, *zones):
                    found[owner] += [pipe.kind, *ends]
        return {owner: doubt_in(doubts) for owner, doubts in found.items()}

    def _unaccounted(self, indoors: Zone) -> list[object]:
        """Doubts about the load of building piping that no building's stated load answers for."""
        model, doubts = self.path.model, list[object]()
        for zone in downstream([indoors]):
            if zone.on_site:
                doubts += [system.lacks("kind") for system in indoors.systems]
            elif unnamed := [s.building for s in zone.systems if not s.stated("building")]:
                piping = model.analysis(Piping)
                has_loads = piping.unplaced is None and piping.doubt is None and model.appliances
                doubts += [] if has_loads else unnamed
        return doubts

    def at(self, node: Maybe[Node]) -> Maybe[ZoneFlow] | None:
        """The solved zone that holds a node; None if no gas gets there."""
        zone = self.path.live_site_zone(node)
        return self.zones[zone] if zone else given(lambda _: None, self.path.reaches(node))

    def pressure(self, node: Maybe[Node]) -> Maybe[float] | None:
        solved = self.at(node)
        if type(solved) is ZoneFlow and type(node) is Node:
            return solved.pressure(node)
        return solved if type(solved) is Unknown else None

    def greatest_losses(self, node: Node) -> list[Pipe]:
        """The three greatest losers on the way to a node, back through any starved stations."""
        found: list[tuple[float, Pipe]] = []
        while type(solved := self.at(node)) is ZoneFlow and solved.solution:
            number, pipes = solved.zone.index[node], solved.zone.pipes
            found += [(loss, pipes[edge]) for loss, edge in solved.greatest_losses.get(number, ())]
            if number not in solved.starved_by:
                break
            node = solved.starved_by[number]["inlet"]
        return [pipe for _, pipe in sorted(found, key=lambda pair: -pair[0])[:3]]

    def flow(self, pipe: Pipe) -> Maybe[float]:
        solved = self.at(pipe["from"])
        if type(solved) is ZoneFlow and pipe in solved.zone.edge:
            return solved.flow(pipe)
        return given(lambda *_: 0.0, solved, pipe.end, pipe.kind)

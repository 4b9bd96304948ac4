"""One zone's flows and pressures, and which of them hang on something unknown."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter

import numpy as np

from checker.core.errors import InputError
from checker.core.unknown import Maybe, Unknown, blame, bounds, doubt_in, given, known, unless
from checker.gas_path.fluid import fluid_of
from checker.gas_path.path import GasPath
from checker.gas_path.pressures import ZonePressures
from checker.gas_path.site.demand import Draw, zone_demand
from checker.gas_path.zone import Zone
from checker.model import Node, Pipe, Station, System
from checker.sizing.fluid import EITHER, FOR_ONE_REGIME, NEED_ROUGHNESS
from checker.sizing.losses import Floats, Pipes
from checker.sizing.network import Network, Solution, Source

_STAND_IN = (12.0, 100.0, 0.001)
"""For a pipe that lacks its bore, length or roughness. No result that depends on it is given."""


def _lack(pipe: Pipe, equation: Maybe[str]) -> Unknown | None:
    """What a pipe's loss cannot be found without."""
    roughness = pipe.roughness if equation in NEED_ROUGHNESS else 0.0
    return given(lambda *_: None, pipe.inside_diameter, pipe.full_length, roughness)


def _column(pipes: list[Pipe], name: str) -> Floats:
    """NaN where a value is unknown."""
    values = pipes[0].peek(pipes, name) if pipes else []
    if set(map(type, values)) != {float}:
        values = [value if isinstance(value, float) else np.nan for value in values]
    return np.fromiter(values, float, len(values))


def _dimensions(pipes: list[Pipe], equations: list[Maybe[str]]) -> tuple[Pipes, list[int]]:
    """The pipes' figures, and the edges that lack one."""
    bore, roughness = _column(pipes, "inside_diameter"), _column(pipes, "roughness")
    if not set(equations).issubset(NEED_ROUGHNESS):
        roughness[[equation not in NEED_ROUGHNESS for equation in equations]] = 0.0
    length = _column(pipes, "length") + _column(pipes, "fittings_length")
    columns = np.array([bore * 12, length, roughness * 12])
    unsure = np.isnan(columns).any(axis=0)
    for edge in np.flatnonzero((roughness > bore / 2) & ~unsure):
        message = f"The roughness of {pipes[edge].id} fills its bore."
        raise InputError(pipes[edge].problem("roughness", message, "Check the units of both."))
    columns.T[unsure] = _STAND_IN
    return Pipes(*columns), np.flatnonzero(unsure).tolist()


def _equation(system: System, in_either_regime: bool) -> Maybe[str]:
    name = system.flow_equation
    is_widened = in_either_regime and name in FOR_ONE_REGIME
    return f"{name}{EITHER}" if is_widened else name


class ZoneFlow:
    """One zone's solution. `Hydraulics` may load and limit it many times before it is read."""

    def __init__(
        self,
        path: GasPath,
        zone: Zone,
        draws: dict[Station, Draw],
        doubt: Unknown | None,
        in_either_regime: bool = False,
    ) -> None:
        self.path, self.zone, self.fluid = path, zone, fluid_of(path.model.gas)
        self.layout_doubt = doubt
        self.upstream_doubt: Unknown | None = None
        self._equations = {s: _equation(s, in_either_regime) for s in zone.systems}
        settings = path.model.analysis(ZonePressures)
        held = [(node, system.operating_pressure, False) for node, system in zone.supplies]
        held += [(s["outlet"], settings.held(s), True) for s in zone.feeding_stations]
        self._held = [psig for _, psig, _ in held]
        self.sources = [Source(zone.index[n], known(p, 0.0), one_way) for n, p, one_way in held]
        systems = map(itemgetter("system"), zone.pipes)
        self._by_edge = equations = list(map(self._equations.__getitem__, systems))
        self.pipes, unsure = _dimensions(zone.pipes, equations)
        lacks = (_lack(zone.pipes[edge], equations[edge]) for edge in unsure)
        self.pipe_doubt = self._taint_doubt = doubt_in(lacks)
        self._unsure_blocks: set[int] = set()
        self._last_known: dict[int, int] = {}
        """For each node that hangs on a pipe of unknown dimensions, the node ahead of that."""
        if unsure:
            self._taint(unsure)
        self.shares: Floats | None = None
        """Each source's flow, where a starved station keeps the set pressures from deciding it."""
        self.headroom = np.zeros(len(self.sources))
        """How far above the solution's potential each source could hold its node."""
        self.starved: list[Station] = []
        self._loaded: list[Draw] | None = None
        self.load(draws)

    def load(self, draws: dict[Station, Draw]) -> None:
        """Solve for what the stations draw from it, unless that is as it was."""
        zone = self.zone
        if (
            loaded := [draws[link.station] for link in zone.site_draws if link.station]
        ) == self._loaded:
            return
        self._loaded, self.demand = loaded, zone_demand(self.path, zone, draws)
        self.demand_cfh = np.array(self.demand.at_node)
        self._load_doubt = doubt_in([self.layout_doubt, *self.demand.doubts.values()])
        self.doubt = doubt_in(
            [
                *(self._load_doubt, self.fluid, *self._held),
                *self._equations.values(),
                *(self._elevations if Unknown in map(type, self._elevations) else ()),
            ]
        )
        """What keeps every pressure in the zone from being known."""
        if self.doubt is not None or (self._last_known and zone.tree.order[1] in self._last_known):
            self.doubt = doubt_in([self.doubt, self.pipe_doubt])
        self.share(self.shares)

    def share(self, shares: Floats | None) -> None:
        """Solve with these flows from its sources, scaled to the demand; or at their pressures."""
        self.shares = shares
        self.solution: Solution | None = None
        try:
            with np.errstate(all="raise", under="ignore"):
                self.solution = self._solve() if self.doubt is None else None
        except ArithmeticError:
            pipe = self.zone.pipes[self.pipes.bore_in.argmin()]
            message = f"The network that holds {pipe.id} has figures too extreme to solve."
            hint = "Check the units of its bores, lengths and loads. This is its narrowest pipe."
            raise InputError(pipe.problem("id", message, hint)) from None
        self._gauge = self.solution.gauge_psig if self.solution else np.empty(0)

    def _solve(self) -> Solution:
        if self.shares is None:
            return self.network.solve(self.pipes, self.demand_cfh, self.sources)
        weights = np.maximum(self.shares, 0) if self.shares.max() > 0 else np.ones(len(self.shares))
        flows = self.shares + (self.demand_cfh.sum() - self.shares.sum()) * weights / weights.sum()
        return self.network.solve_for_shares(self.pipes, self.demand_cfh, self.sources, flows)

    @cached_property
    def _elevations(self) -> list[Maybe[float]]:
        asked = [system["elevation_correction"] for system in self.zone.systems]
        if all(wanted is False for wanted in asked):
            return []
        undecided: list[Maybe[float]] = [wanted for wanted in asked if type(wanted) is Unknown]
        return undecided or list(map(itemgetter("elevation"), self.zone.index))

    @cached_property
    def network(self) -> Network:
        zone = self.zone
        equations = [name if type(name) is str else "auto" for name in self._by_edge]
        ends = np.array(zone.ends.flat, np.intp)
        heights = np.array(self._elevations) if self._elevations else None
        assert type(self.fluid) is not Unknown
        return Network(len(zone.index), ends, self.fluid, equations or "auto", heights)

    def _taint(self, unsure: list[int]) -> None:
        """An unknown pipe hides the flows of its loops, and the pressures from there on."""
        zone, tree = self.zone, self.zone.tree
        self._unsure_blocks = {zone.block_of(e) for e in unsure if len(set(zone.ends[e])) == 2}
        for node in tree.order[1:]:
            parent = tree.parent[node]
            if node in self._unsure_blocks or parent in self._last_known:
                self._last_known[node] = self._last_known.get(parent, parent)

    def limit(self, inlets: list[Maybe[float]]) -> None:
        """Lower the pressures, if a station's inlet is under its set pressure.

        An inlet is as `gauge` gives it.
        """
        self.upstream_doubt = doubt_in(inlets)
        self._taint_doubt = doubt_in([self.pipe_doubt, self.upstream_doubt])
        if self.solution is None:
            return
        solution, offered = self.solution, [source.psig for source in self.sources]
        self.starved = []
        feeds = zip(self.zone.feeding_stations, inlets, strict=True)
        for number, (station, inlet) in enumerate(feeds, len(self.zone.supplies)):
            if (most := bounds(inlet)[1]) < offered[number]:
                offered[number] = most
                self.starved.append(station)
        if self.starved or self.shares is not None:
            nodes = np.array([source.node for source in self.sources])
            reach = solution.scale.potential(np.array(offered), nodes)
            self.headroom = reach - solution.potential[nodes]
            rise = self.headroom[self.weakest_source()]
            self._gauge = solution.scale.gauge(solution.potential + rise)
        else:
            self.headroom = np.zeros(len(offered))
            self._gauge = solution.gauge_psig

    def weakest_source(self) -> int:
        """Of the sources that are not shut, the one with the least headroom."""
        flows = self.solution.delivered_cfh if self.solution else []
        giving = [n for n, flow in enumerate(flows) if flow > 0 or not self.sources[n].one_way]
        return min(giving, key=self.headroom.__getitem__, default=int(self.headroom.argmax()))

    @property
    def share_doubt(self) -> Unknown | None:
        """A station that may be starved leaves it open how the sources share the load."""
        return self.upstream_doubt if len(self.sources) > 1 else None

    def gauge(self, node: Node) -> Maybe[float]:
        """As `pressure`, but below zero by as much as the demand cannot be delivered."""
        number = self.zone.index[node]
        if self.doubt is not None:
            held = [s.system.operating_pressure for s in self.zone.supplies if s.node is node]
            return held[0] if len(held) == 1 else self.doubt
        doubt = self._taint_doubt if number in self._last_known else self.upstream_doubt
        if doubt is None:
            return float(self._gauge[number])
        if number in self._last_known and self._elevations:
            return doubt
        return doubt.within(high=float(self._gauge[self._last_known.get(number, number)]))

    def pressure(self, node: Node) -> Maybe[float] | None:
        """In psig; None where the demand cannot be delivered."""
        psig = self.gauge(node)
        return None if bounds(psig)[1] < 0 else psig

    @cached_property
    def _beyond(self) -> tuple[Sequence[float], Sequence[float]]:
        """The demand at and beyond each node, and how many of the draws there are unknown."""
        tree = self.zone.tree
        doubtful = [float(node in self.demand.doubts) for node in range(tree.root)]
        return tree.totals(self.demand.at_node), tree.totals(doubtful)

    @cached_property
    def _flows(self) -> list[float]:
        return self.solution.flow_cfh.tolist() if self.solution else []

    def flow(self, pipe: Pipe) -> Maybe[float]:
        """In cfh, from `from` to `to`. On a pipe that all must pass, it takes only the loads."""
        edge = self.zone.edge[pipe]
        (start, end), far = self.zone.ends[edge], self.zone.tree.beyond.get(edge)
        if start == end:
            return 0.0
        if self.solution:
            if far is None and self._taint_doubt is not None:
                block = self.zone.block_of(edge)
                if block in self._unsure_blocks:
                    return blame(self.pipe_doubt)
                if block == self.zone.tree.order[1] and self.share_doubt is not None:
                    return self.share_doubt
            return self._flows[edge]
        if far is None:
            return blame(self.doubt)
        demand, doubtful = self._beyond
        if doubtful[far] or self.layout_doubt is not None:
            return blame(self._load_doubt)
        return demand[far] if far == end else -demand[far]

    @cached_property
    def regimes(self) -> list[str]:
        return self.solution.losses.regimes(self.solution.flow_cfh) if self.solution else []

    def regime(self, pipe: Pipe) -> Maybe[str]:
        if self.solution is None:
            return blame(self.doubt)
        edge = self.zone.edge[pipe]
        lack = None if self.pipe_doubt is None else _lack(pipe, self._by_edge[edge])
        return unless(lack, self.regimes[edge])

    def passed(self) -> dict[Station, tuple[Maybe[float], Draw]]:
        """The flow through each station that feeds it, and how that counts upstream."""
        feeds, drawn = self.zone.feeding_stations, sum(self.demand.at_node)
        doubt = self.share_doubt if self.solution else self.doubt
        if len(self.sources) == 1:
            doubt = self._load_doubt
        # However they share it, stations with one inlet take the whole load from there.
        has_one_inlet = not self.zone.supplies and len({s["inlet"] for s in feeds}) == 1
        if doubt is not None and not (has_one_inlet and self._load_doubt is None):
            return dict.fromkeys(feeds, (doubt, Draw(doubt, doubt)))
        evenly = [drawn / len(self.sources)] * len(self.sources)
        delivered = self.solution.delivered_cfh if self.solution else evenly
        entering = sum(flow for flow in delivered if flow > 0) or 1.0
        return {
            station: (
                flow if doubt is None else doubt,
                Draw(*(flow + flow / entering * (x - drawn) for x in self.demand[1:3])),
            )
            for station, flow in zip(feeds, delivered[len(self.zone.supplies) :], strict=True)
        }

    @cached_property
    def inflow(self) -> dict[int, tuple[int, int]]:
        """For each node, the pipe that brings it the most gas and its other end; upstream first."""
        if self.solution is None:
            return {}
        potential, largest = self.solution.potential.tolist(), {}
        for edge in np.argsort(np.abs(self.solution.flow_cfh), kind="stable").tolist():
            low, high = sorted(self.zone.ends[edge], key=potential.__getitem__)
            if not self._flows[edge] and edge in self.zone.tree.beyond:
                low = self.zone.tree.beyond[edge]
                largest[low] = (edge, self.zone.tree.parent[low])
            elif self._flows[edge] and potential[high] > potential[low]:
                largest[low] = (edge, high)
        rank = self.zone.tree.rank
        return dict(sorted(largest.items(), key=lambda item: (-potential[item[0]], rank[item[0]])))

    @cached_property
    def starved_by(self) -> dict[int, Station]:
        """The nodes whose gas comes mainly through a starved station, each with that station."""
        found = {self.zone.index[station["outlet"]]: station for station in self.starved}
        for node, (_, high) in self.inflow.items() if found else ():
            if high in found:
                found[node] = found[high]
            else:
                found.pop(node, None)
        return found

    @cached_property
    def greatest_losses(self) -> dict[int, list[tuple[float, int]]]:
        """For each node, the three greatest losses on the main way of its gas, with their pipes."""
        found: dict[int, list[tuple[float, int]]] = {}
        potential = self.solution.potential.tolist() if self.solution else []
        for node, (edge, high) in self.inflow.items():
            own = [(potential[high] - potential[node], edge)] if self._flows[edge] else []
            found[node] = sorted([*found.get(high, ()), *own], reverse=True)[:3]
        return found

"""Attaching valves, stations, odorizers and buildings to the network."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any

import numpy as np
import shapely

from checker.core.words import listed
from checker.drafting.attributes import PRESSURE, pressure_of, typed
from checker.drafting.features import Feature, Notes, neighbours, shapes_of, stands_out
from checker.drafting.network.levels import by_depth
from checker.drafting.network.runs import Network, Run
from checker.sizing.graph import components

_SERVICE_REACH_FT = 10.0
_STATION_REACH_FT = 25.0
"""From a station's symbol to the ends of pipes that stop short of it."""
_UNPLACED = "Not on a pipe, and so not placed"

Links = dict[Feature, dict[str, Feature]]
"""For a record, the record that each of its fields names. Ids are given later."""


def gather_symbols(features: list[Feature]) -> list[Feature]:
    """Each symbol as a point with a radius. The strokes of an exploded one are one symbol."""
    symbols = [f for f in features if f.shape is None or f.shape.geom_type == "Point"]
    strokes = [f for f in features if f.shape is not None and f.shape.geom_type != "Point"]
    shapes = shapes_of(strokes)
    one, other = shapely.STRtree(shapes).query(shapes, "dwithin", 0.01)
    pairs = zip(one.tolist(), other.tolist(), strict=True)
    links = ((a, b) for a, b in pairs if strokes[a].values == strokes[b].values)
    groups = defaultdict(list)
    for index, leader in enumerate(components(len(strokes), links)):
        groups[leader].append(index)
    for group in groups.values():
        (west, south, east, north), first = shapely.total_bounds(shapes[group]), strokes[group[0]]
        first.shape = shapely.Point((west + east) / 2, (south + north) / 2)
        first.radius = math.hypot(east - west, north - south) / 2
        symbols.append(first)
    return symbols


def stops_for(symbols: list[Feature], lines: list[Feature], tolerance: float) -> list[Any]:
    """Where each symbol needs a node: on the nearest pipe that it covers, else where it stands."""
    shapes = shapes_of(lines)
    reaches = np.array([symbol.radius + tolerance for symbol in symbols])
    return [
        shapely.get_point(shapely.shortest_line(shapes[near[0][1]], s.shape), 0)
        if near
        else s.shape
        for s, near in zip(symbols, neighbours(shapes_of(symbols), shapes, reaches), strict=True)
    ]


class Fitter:
    def __init__(self, network: Network, notes: Notes) -> None:
        self.network, self.notes = network, notes
        self.links: Links = defaultdict(dict)
        self.sides: dict[Feature, list[Feature]] = {}
        """The two nodes of each station, in no known order."""

    def _ends_near(
        self, symbols: list[Feature], beyond: float
    ) -> list[list[tuple[float, Feature]]]:
        ends = self.network.loose_ends() if symbols else []
        reaches = np.array([symbol.radius + beyond for symbol in symbols])
        found = neighbours(shapes_of(symbols), shapes_of(ends), reaches)
        return [[(distance, ends[index]) for distance, index in near] for near in found]

    def close_valve_gaps(self, valves: list[Feature]) -> None:
        """Drafters break a line at a valve's symbol. The pipe runs on through it."""
        network = self.network
        for valve, near in zip(valves, self._ends_near(valves, network.tolerance), strict=True):
            ends = [node for _, node in near if len(network.live_at(node)) == 1]
            runs = [network.live_at(node)[0] for node in ends]
            if len(ends) != 2 or runs[0] is runs[1] or set(runs[0].ends) & set(runs[1].ends):
                continue
            pressures = {pressure_of(run.record.get(PRESSURE)) for run in runs} - {None}
            if len(pressures) > 1 or len(by_depth([run.drawn for run in runs], valve.shape)) > 1:
                continue
            middle = network.twin(ends[0])
            middle.shape = valve.shape
            for run, node in zip(runs, ends, strict=True):
                added = [shapely.get_coordinates(valve.shape), run.points]
                run.points = np.concatenate(added if run.ends[0] is node else added[::-1])
                network.move_end(run, node, middle)
            network.reshape(runs)
            self.notes.add("Gaps in a pipe that were closed through a valve's symbol", valve)

    def place_stations(
        self, stops: dict[Feature, Feature], buildings: list[Feature]
    ) -> set[Feature]:
        """Give each station a node on either side. Returns those that are only a building's."""
        network, stations, dropped = self.network, list(stops), set()
        at_buildings = neighbours(shapes_of(stations), shapes_of(buildings), _SERVICE_REACH_FT)
        found = self._ends_near(stations, _STATION_REACH_FT)
        for station, near, walls in zip(stations, found, at_buildings, strict=True):
            node, runs = stops[station], network.live_at(stops[station])
            taken = {side for sides in self.sides.values() for side in sides} if near else set()
            near = _one_to_a_pipe(network, [pair for pair in near if pair[1] not in taken])
            if len(runs) == 2:
                self.sides[station] = [node, network.twin(node)]
                network.move_end(runs[1], node, self.sides[station][1])
            elif len(runs) < 2 and stands_out(near, 2):  # type: ignore[arg-type]
                self.sides[station] = [end for _, end in near[:2]]
            elif len(runs) < 2 and len(near) == 1 and walls and not station.get("kind"):
                heading = (
                    "Regulators at a building, left out (state the building's service_regulator)"
                )
                self.notes.add(heading, str(station.place), "", station.shape)
                dropped.add(station)
            elif len(runs) < 2 and len(near) == 1:
                self.sides[station] = [near[0][1], network.twin(near[0][1])]
            elif runs or near:
                heading = "Stations among more than two pipes (give each side its own node)"
                self.notes.add(heading, station, "", station.shape)
            else:
                self.notes.add(_UNPLACED, station, "", station.shape)
        return dropped

    def place_at_nodes(self, stops: dict[Feature, Feature]) -> None:
        for odorizer, node in stops.items():
            if node in self.network.at:
                self.links[odorizer]["node"] = node
            else:
                self.notes.add(_UNPLACED, odorizer, "", odorizer.shape)

    def place_valves(self, valves: list[Feature]) -> None:
        runs = self.network.runs
        reaches = np.array([valve.radius + self.network.tolerance for valve in valves])
        found = neighbours(shapes_of(valves), shapes_of(run.record for run in runs), reaches)
        for valve, near in zip(valves, found, strict=True):
            tied = [runs[index] for distance, index in near if distance <= near[0][0] + 0.01]
            is_live = valve.get("status") != "abandoned"
            tied = [run for run in tied if run.is_live == is_live] or tied
            stated = {text for name, text in valve.attributes.items() if name.lower() == "pipe"}
            tied = [run for run in tied if run.record.get("id") in stated] or tied
            if not tied:
                self.notes.add(_UNPLACED, valve, "", valve.shape)
            elif len(tied) == 1 or (len(tied) == 2 and set(tied[0].ends) & set(tied[1].ends)):
                run = min(tied, key=lambda each: each.record.shape.bounds)
                self.links[valve]["pipe"] = run.record
                valve.values["offset"] = _offset(run, valve)
                valve.values.pop("x_offset", None)
                if run.record.get("id") == valve.values.get("x_pipe"):
                    valve.values.pop("x_pipe", None)
            else:
                heading = "Valves where several pipes meet (say which pipe each is on)"
                self.notes.add(heading, valve, "", valve.shape)

    def place_services(self, buildings: list[Feature]) -> None:
        """A building's node is the one loose end, of no main, that is plainly at that building."""
        network = self.network
        taken = {node for sides in self.sides.values() for node in sides}
        ends = [
            node
            for node in (network.loose_ends() if buildings else ())
            if node not in taken and network.live_at(node)[0].record.get("role") != "main"
        ]
        served: dict[Feature, list[Feature]] = defaultdict(list)
        found = neighbours(shapes_of(ends), shapes_of(buildings), 2 * _SERVICE_REACH_FT)
        for end, near in zip(ends, found, strict=True):
            pipe, is_near = network.live_at(end)[0].record, near and near[0][0] <= _SERVICE_REACH_FT
            if is_near and stands_out(near):
                served[buildings[near[0][1]]].append(end)
            elif is_near or pipe.get("role") == "service":
                why = "it ends between two" if is_near else "none is near its end"
                self.notes.add("Services that were given to no building", pipe, why, end.shape)
        for building, nodes in served.items():
            if len(nodes) == 1:
                self.links[building]["node"] = nodes[0]
            elif "node" not in building.values:
                heading = "Buildings at which several pipes end (say which is the node)"
                self.notes.add(heading, building, f"{len(nodes)} ends", nodes[0].shape)

    def orient_stations(self) -> None:
        """Once nodes are named. Only names tell the inlet: a plan does not show the flow."""
        names = {node.id for node in self.network.at}
        for station, sides in self.sides.items():
            inlet, outlet = station.get("inlet"), station.get("outlet")
            if inlet != outlet and inlet in names and outlet in names:
                continue
            for one, other in (sides, sides[::-1]):
                by_suffix = one.id.lower().endswith("-in") and other.id.lower().endswith("-out")
                if by_suffix or one.id == inlet or (other.id == outlet and outlet != inlet):
                    self.links[station] |= {"inlet": one, "outlet": other}
                    break
            else:
                ways = (f"{node.id} ({self._pipes_at(node)})" for node in sides)
                station.remark = f"add inlet and outlet: its sides are {listed(ways)}"
                heading = "Stations whose inlet the plan does not show (add inlet and outlet)"
                self.notes.add(heading, station, station.remark.partition(": ")[2])

    def _pipes_at(self, node: Feature) -> str:
        runs = self.network.live_at(node)
        return f"on {listed(run.record.id for run in runs)}" if runs else "on no pipe"


def _one_to_a_pipe(
    network: Network, near: list[tuple[float, Feature]]
) -> list[tuple[float, Feature]]:
    """Both ends of a short pipe may be in reach. The nearer one counts."""
    nearest: dict[Run, tuple[float, Feature]] = {}
    for distance, node in near:
        for run in network.live_at(node):
            nearest.setdefault(run, (distance, node))
    return list(nearest.values())


def _offset(run: Run, valve: Feature) -> str:
    """In proportion, where the pipe states a length other than the one drawn."""
    line = run.record.shape
    length = typed("pipes", "length", run.record.get("length")) or line.length
    feet = line.project(valve.shape, normalized=True) * length
    return f"{min(round(feet, 2), math.floor(length * 100 + 1e-7) / 100):.12g} ft"

"""Dividing pipes into zones by what is joined. A system's name divides nothing."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, count
from operator import itemgetter
from typing import NamedTuple

from checker.core.unknown import Unknown, doubt_in, known
from checker.gas_path.zone import Zone
from checker.model import Model, Node, Pipe, System
from checker.sizing.graph import Ends, components

_SYSTEM, _ENDS = itemgetter("system"), itemgetter("from", "to")
_SAME_PRESSURE = 0.01
"""Of the higher: 1.75 kPa is 7 inWC."""


class Sorted(NamedTuple):
    """The live pipes of one kind of system, and what may add to them."""

    pipes: list[Pipe]
    doubt: Unknown | None


def pipes_of_kind(model: Model, kind: str) -> Sorted:
    pipes: list[Pipe] = []
    doubts: list[object] = [*model.unsubmitted("pipes")]
    kinds = model.analysis(_kinds)
    if kinds == {kind} and set(map(type, _ends(model.pipes))) == {Node}:
        return Sorted(list(model.pipes), doubt_in(doubts))
    for pipe in model.pipes if kind in kinds or Unknown in map(type, kinds) else ():
        its_kind, start, end = pipe["system"]["kind"], pipe["from"], pipe["to"]
        if its_kind == kind and type(start) is type(end) is Node:
            pipes.append(pipe)
        elif its_kind == kind or type(its_kind) is Unknown:
            doubts += [its_kind, start, end]
    return Sorted(pipes, doubt_in(doubts))


def _kinds(model: Model) -> set[object]:
    return {system["kind"] for system in set(map(_SYSTEM, model.pipes))}


def _ends(pipes: list[Pipe]) -> Iterator[Node]:
    return chain.from_iterable(map(_ENDS, pipes))


def shut_pipes(model: Model) -> tuple[set[Pipe], Unknown | None]:
    """The pipes that a closed valve cuts, and doubts about any others that one might."""
    shut: set[Pipe] = set()
    doubts: list[object] = []
    for valve in model.valves:
        if valve.closed is True and type(valve.pipe) is Pipe:
            shut.add(valve.pipe)
        elif valve.closed is not False:
            doubts += [valve.closed, valve.pipe]
    return shut, doubt_in(doubts)


def site_zones(pipes: list[Pipe], lone_nodes: Iterable[Node]) -> dict[Node, Zone]:
    """Each node's zone. A node that no pipe joins is a zone by itself."""
    nodes = list(_ends(pipes))
    index = dict(zip(dict.fromkeys(chain(nodes, lone_nodes)), count()))
    ends = Ends()
    ends.flat.extend(map(index.__getitem__, nodes))
    leaders = components(len(index), ends)
    if len(set(leaders)) == 1:
        systems = list(dict.fromkeys(map(_SYSTEM, pipes)))
        return dict.fromkeys(index, Zone(True, index, list(pipes), ends, systems))
    by_leader: dict[int, Zone] = defaultdict(lambda: Zone(True))
    zone_of = {}
    for node, leader in zip(index, leaders, strict=True):
        zone = zone_of[node] = by_leader[leader]
        zone.index[node] = len(zone.index)
    for pipe in pipes:
        start, end = pipe["from"], pipe["to"]
        zone = zone_of[start]
        zone.pipes.append(pipe)
        zone.ends.append((zone.index[start], zone.index[end]))
    for zone in by_leader.values():
        zone.systems = list(dict.fromkeys(map(_SYSTEM, zone.pipes)))
    return zone_of


def same_pressure(a: System, b: System) -> bool:
    one, other = known(a.operating_pressure), known(b.operating_pressure)
    if one is None or other is None:
        return False
    return abs(one - other) <= _SAME_PRESSURE * max(one, other)


def building_zones(
    pipes: list[Pipe], systems: list[System], outlets: set[Node]
) -> dict[tuple[Node, System], Zone]:
    """The zone of each system at each of its nodes.

    Systems that touch are one zone, unless each starts there, or they state different pressures:
    then each has its own allowable drop, and a link joins them.
    """
    index: dict[tuple[Node, System], int] = {}
    ends = [
        (
            index.setdefault((pipe["from"], pipe["system"]), len(index)),
            index.setdefault((pipe["to"], pipe["system"]), len(index)),
        )
        for pipe in pipes
    ]
    for system in systems:
        for node in known(system.supply, []):
            index.setdefault((node, system), len(index))
    meeting: dict[Node, list[System]] = defaultdict(list)
    for node, system in index:
        meeting[node].append(system)
    for node, here in meeting.items():
        if len(here) > 1 and node not in outlets:
            passing = [system for system in here if node not in known(system.supply, [])]
            ends += [
                (index[node, a], index[node, b])
                for a in passing
                for b in here
                if same_pressure(a, b)
            ]
    by_leader: dict[int, Zone] = defaultdict(lambda: Zone(False))
    zone_of = {}
    for (node, system), leader in zip(index, components(len(index), ends), strict=True):
        zone = zone_of[node, system] = by_leader[leader]
        zone.number(node)
        if system not in zone.systems:
            zone.systems.append(system)
    for pipe in pipes:
        zone = zone_of[pipe["from"], pipe["system"]]
        zone.pipes.append(pipe)
        zone.ends.append((zone.index[pipe["from"]], zone.index[pipe["to"]]))
    return zone_of

"""The demand that a zone is solved for, by TM 5-848-1 9a.

Buildings draw their design demand, but their full load in services and isolated areas. The excess
of full load over design demand is put back in where such a part hangs, so one solution gives the
full-load flows inside it and the design flows outside.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, repeat
from typing import NamedTuple

from checker.core.unknown import Maybe, Unknown, doubt_in, given, known
from checker.gas_path.loads import Loads, SiteLoad
from checker.gas_path.path import GasPath
from checker.gas_path.zone import Zone, downstream
from checker.model import Node, Station, System
from checker.sizing.fluid import figures


class Draw(NamedTuple):
    """What leaves a node, in cfh."""

    full: Maybe[float]
    design: Maybe[float]


class Demand(NamedTuple):
    at_node: list[float]
    full: float
    design: float
    doubts: dict[int, Unknown]
    """The nodes whose draw is unknown."""


def loads_on(path: GasPath, zone: Zone) -> list[SiteLoad]:
    """An outage divides the zones afresh, but moves no load."""
    loads = path.model.analysis(Loads)
    if path is loads.path:
        return loads.on_site.get(zone, [])
    usual = dict.fromkeys(loads.path.site_zone_of[node] for node in zone.index)
    return [x for each in usual for x in loads.on_site.get(each, ()) if x.node in zone.index]


def _factors(system: System | None) -> Draw:
    """What a load of 1 cfh draws."""
    factor = system.demand_factor if system else 1.0
    if type(factor) is Unknown:
        return Draw(factor, factor)
    return Draw(max(factor, 1.0), max(factor, figures()["least_demand_factor"]))


def _draws(path: GasPath, zone: Zone) -> Iterator[tuple[Node, Maybe[float], Maybe[float]]]:
    """Each load's node, with its full and its design draw."""
    loads, factors_of, sole = loads_on(path, zone), cache(_factors), path.sole_system(zone)
    systems = repeat(sole) if sole else (known(path.site_system_at(x.node)) for x in loads)
    for load, (full, design) in zip(loads, map(factors_of, systems), strict=False):
        if type(design) is Unknown:
            yield load.node, full, design
        else:
            yield load.node, load.flow * full, load.flow * design


def zone_demand(path: GasPath, zone: Zone, by_station: dict[Station, Draw]) -> Demand:
    index = zone.index
    full, design = [0.0] * len(index), [0.0] * len(index)
    doubts: dict[int, list[Unknown]] = defaultdict(list)
    passed = [(link.inlet, *by_station[link.station]) for link in zone.site_draws if link.station]
    for at, in_full, by_design in chain(_draws(path, zone), passed):
        if type(by_design) is Unknown:
            doubts[index[at]].append(by_design)
        else:
            number = index[at]
            full[number] += 0.0 if type(in_full) is Unknown else in_full
            design[number] += by_design
    whole = sum(full), sum(design)
    served = _buildings_beyond(path, zone) if whole[0] != whole[1] else None
    most = figures()["most_isolated_buildings"]
    if served is None or served[zone.tree.root] <= most:
        return Demand(full, *whole, _merged(doubts))
    tree, at_node, is_full = zone.tree, list(design), [False] * (len(index) + 1)
    excess = tree.totals([f - d for f, d in zip(full, design, strict=True)])
    put_back = [0.0] * len(index)
    for node in tree.order[1:]:
        parent, edge = tree.parent[node], tree.parent_edge[node]
        is_full[node] = is_full[parent]
        if edge in tree.beyond and not is_full[node]:
            role = zone.pipes[edge]["role"]
            if served[node] <= most or role == "service":
                is_full[node] = True
                put_back[parent] += excess[node]
    for node in tree.order[1:]:
        if is_full[node]:
            at_node[node] = full[node]
        elif put_back[node] or full[node] != design[node]:
            # Services that form a loop hang on no one pipe, yet they too carry the full load.
            is_served = _on_services_alone(zone, node)
            if type(is_served) is Unknown:
                doubts[node].append(is_served)
            at_node[node] = full[node] if is_served is True else design[node] - put_back[node]
    return Demand(at_node, *whole, _merged(doubts))


def _merged(doubts: dict[int, list[Unknown]]) -> dict[int, Unknown]:
    return {node: doubt for node, d in doubts.items() if (doubt := doubt_in(d)) is not None}


def _on_services_alone(zone: Zone, node: int) -> Maybe[bool]:
    """Whether a node that is no source has only services at it."""
    edges = [edge for _, edge in zone.tree.links[node]]
    if max(edges) >= len(zone.pipes):
        return False
    roles = [zone.pipes[edge]["role"] for edge in edges]
    return "main" not in roles and given(lambda *_: True, *roles)


def _buildings_beyond(path: GasPath, zone: Zone) -> Sequence[float]:
    """For each node, the buildings with gas at and beyond it, with those behind its stations."""
    tree, own = zone.tree, [0.0] * len(zone.index)
    for load in loads_on(path, zone):
        own[zone.index[load.node]] += load.building is not None
    counts = tree.totals(own)
    counted: dict[Zone, set[int]] = defaultdict(set)
    for link in zone.site_draws:
        for fed in (fed for fed in downstream([link.downstream]) if fed.on_site):
            node = zone.index[link.inlet]
            count = sum(load.building is not None for load in loads_on(path, fed))
            while node >= 0 and node not in counted[fed]:
                counted[fed].add(node)
                counts[node] += count
                node = tree.parent[node]
    return counts

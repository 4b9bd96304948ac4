"""Kinds, roles, bypasses and loads, against what is joined to what."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from checker.contradictions.evidence import Alternative, limits
from checker.core.numbers import at_most
from checker.core.unknown import bounds, known
from checker.gas_path import GasPath, Link
from checker.gas_path.loads import Loads
from checker.gas_path.site.services import mains_called_services
from checker.model import Model, Node, Pipe, Station, System
from checker.model.plan import plan_of
from checker.sizing.fluid import figures


def correct_systems(model: Model) -> None:
    """Piping ahead of the meters is distribution, and piping behind them a building's."""
    if not model.appliances and not any(system.kind == "building" for system in model.systems):
        return
    burners = {appliance.get("node") for appliance in model.appliances}
    meters = {building.get("node") for building in model.buildings}
    pipes: dict[System | None, list[Pipe]] = defaultdict(list)
    for pipe in model.pipes:
        pipes[known(pipe.system)].append(pipe)
    outlets = {station.get("outlet") for station in model.stations}
    for system in model.systems:
        own = pipes[system]
        nodes: set[Node] = {pipe[end] for pipe in own for end in ("from", "to") if end in pipe}
        onward = nodes - outlets - set(known(system.supply, []))
        has_meters, has_burners = bool(onward & meters), bool((onward - meters) & burners)
        if system.kind == "distribution":
            is_indoors = any(pipe.placement == "interior" for pipe in own)
            if has_burners and is_indoors and not has_meters:
                system.correct("kind", "building")
        elif system.kind == "building" and not (onward & burners):
            has_lines = any(pipe.stated("role") and pipe.placement == "buried" for pipe in own)
            is_between = len(_on_distribution(model, nodes)) > 1
            leads_on = has_meters or _on_distribution(model, onward)
            if (has_lines and leads_on) or (is_between and not nodes & meters):
                system.correct("kind", "distribution")


def _on_distribution(model: Model, nodes: set[Node]) -> list[Node]:
    """Those of some nodes, or of the outlets of stations on them, that have distribution pipe."""
    beyond = [s["outlet"] for s in model.stations if s.get("inlet") in nodes and "outlet" in s]
    every = (*nodes, *beyond)
    return [n for n in every if any(pipe.kind == "distribution" for pipe in model.pipes_at(n))]


def _true_kind(path: GasPath, station: Station) -> str | None:
    link = path.link_of.get(station)
    if station.kind == "line":
        return "district" if path.feeds_site(station) else None
    if link is None:
        return None
    if not (link.upstream.on_site or link.downstream.on_site):
        return "line"
    is_behind_another = any(other.station for other in link.upstream.feeds)
    return "district" if station.kind == "central" and is_behind_another and _shares(link) else None


def _shares(link: Link) -> bool:
    """Whether a station feeds its zone together with others, as a district's do."""
    return len(link.downstream.feeding_stations) > 1


def correct_by_the_gas_path(model: Model) -> None:
    path, loads = model.analysis(GasPath), model.analysis(Loads)
    for station in model.stations:
        if station.stated("kind") and (kind := _true_kind(path, station)):
            station.correct("kind", kind)
        if path.is_bypassed(station):
            if station.get("bypass", "unregulated") != "unregulated":
                station.correct("bypass", "unregulated")
            station["bypass"] = "unregulated"
    for pipe in list(mains_called_services(model)):
        pipe.correct("role", "main")
    for building in filter(loads.lists_appliances, model.buildings):
        stated = known(building["connected_load"]) if building.stated("connected_load") else None
        listed = bounds(loads.connected(building, "sizing_input"))[0]
        if stated is not None and listed > stated:
            if listed > stated * (1 + limits()["rounding"]):
                building.contradict("connected_load", stated, listed)
            building["connected_load"] = listed


def _may_be_a_buildings(model: Model) -> Iterator[System]:
    """Distribution that leads to no meter, but to an appliance in a room, or that names its
    building and starts at that building's meter.
    """
    housed = (a for a in model.appliances if "room" in a and a["room"].get("use") != "outdoors")
    meters = {building["node"] for building in model.buildings if "node" in building}
    burners = {appliance["node"] for appliance in housed if "node" in appliance} - meters

    def systems_at(nodes: set[Node]) -> set[System | None]:
        pairs = ((node, known(pipe.system)) for node in nodes for pipe in model.pipes_at(node))
        return {system for node, system in pairs if system and node not in known(system.supply, [])}

    unmetered = systems_at(burners)
    for system in model.systems:
        if "building" in system and system["building"].get("node") in known(system.supply, []):
            unmetered.add(system)
    if unmetered:
        unmetered -= systems_at(meters)
    site = (s for s in model.systems if s.kind == "distribution" and not s.get("customer_piping"))
    return (system for system in site if system in unmetered)


def _behind_a_meter(model: Model) -> Iterator[System]:
    """Distribution that is said not to be the customer's, but whose gas comes from a building."""
    denied = [s for s in model.systems if s.get("customer_piping") is False]
    meters = {building.get("node") for building in model.buildings} if denied else set()
    for system in (system for system in denied if system.kind == "distribution"):
        if supply := known(system.supply, []):
            if any(node in meters or _is_past_a_supply(model, node) for node in supply):
                yield system
        else:
            own = (pipe for pipe in model.pipes if pipe.system is system)
            nodes = {pipe[end] for pipe in own for end in ("from", "to") if end in pipe}
            inlets = [s.get("inlet") for s in model.stations if s.get("outlet") in nodes]
            if any(node and _is_past_a_supply(model, node) for node in inlets or nodes):
                yield system


def _is_past_a_supply(model: Model, node: Node) -> bool:
    """Whether a node is on a building's piping that is stated to begin elsewhere."""
    systems = (known(pipe.system) for pipe in model.pipes_at(node) if pipe.kind == "building")
    return any(system and node not in known(system.supply, [node]) for system in systems)


def _stands_indoors(model: Model, *nodes: Node | None) -> bool:
    """Whether pipe comes to each of some nodes, and all of it is interior."""
    at = [model.pipes_at(node) if node else [] for node in nodes]
    return all(at) and all(pipe.get("placement") == "interior" for each in at for pipe in each)


def mistagged_utilities(model: Model) -> Iterator[Alternative]:
    """Those whose tag, such as STM-1, never stands for their kind."""
    tags = limits()["utility_tags"]
    for utility in model.stating("utilities", "kind"):
        named = (tags[t].split() for t in re.findall("[A-Z]+", utility.id.upper()) if t in tags)
        if (kinds := next(named, None)) and utility["kind"] not in kinds:
            yield Alternative.of(utility, "kind", kinds[0])


def alternatives(model: Model) -> Iterator[Alternative]:
    yield from mistagged_utilities(model)
    for system in _behind_a_meter(model):
        yield Alternative.of(system, "customer_piping", True)
    for station in (each for each in model.stations if each.get("location") == "outdoors"):
        if _stands_indoors(model, station.get("inlet"), station.get("outlet")):
            yield Alternative.of(station, "location", "indoors")
    for system in _may_be_a_buildings(model):
        yield Alternative.of(system, "kind", "building")
    loads, plan = model.analysis(Loads), plan_of(model)
    for station, link in model.analysis(GasPath).link_of.items():
        is_first = not any(other.station for other in link.upstream.feeds)
        has_central_details = station.stated("owner") or station.stated("enclosure")
        if station.get("as stated:kind") == "line" and is_first and has_central_details:
            yield Alternative.of(station, "kind", "central")
    small, outdoors = figures()["small_customer"], []
    for building in model.buildings:
        rated = known(building["meter_capacity"]) if "meter_capacity" in building else None
        if rated and model.analysis(GasPath).site_systems:
            load = bounds(loads.connected(building, "sizing_flow"))[0]
            if at_most(rated, small) and not at_most(load, small):
                yield Alternative.of(building, "meter_capacity", load)
        if building.get("meter_location") == "outdoors":
            ends = model.pipes_at(building["node"]) if "node" in building else ()
            if building.record.own.get("meter_ventilated") is False or any(
                p.get("placement") == "interior" and p.get("role") == "service" for p in ends
            ):
                yield Alternative.of(building, "meter_location", "indoors")
            else:
                outdoors.append(building)
    if plan and outdoors:
        from checker.model.plan import gaps

        for inside in gaps.meters_inside(plan, outdoors, limits()["inside_the_wall"]):
            yield Alternative.of(inside, "meter_location", "indoors")

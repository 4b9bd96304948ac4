"""The working of what is joined to what: zones, the way from a supply, loops and low points."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.unknown import known, sure
from checker.core.words import listed
from checker.facts.schedules import joined_to
from checker.facts.zones import ZoneRecord, as_record
from checker.gas_path import Link, Zone, path_of
from checker.gas_path.building.runs import runs_of
from checker.gas_path.site.branches import Branches, is_main
from checker.gas_path.zone import downstream
from checker.model import Appliance, Building, Element, Node, Pipe, Station, System
from checker.review.why.origins import ABOVE, FEW, Origins, Step, behind, entry, named
from checker.review.why.ways import Leg, joints, lengths, shortest_way


def _link(origins: Origins, link: Link) -> Step:
    if station := link.station:
        return entry(station, f"{named(station)} feeds {link.outlet.id} from {link.inlet.id}")
    names = ", ".join(system.id for system in link.upstream.systems)
    building = path_of(link.inlet).metered.get(link.inlet)
    steps = origins.stated(building, "node", "service_regulator") if building else []
    steps = steps or [entry(system) for system in link.upstream.systems]
    text = f"Gas comes from {names} at {link.inlet.id}."
    return Step(text, steps=steps) if origins.is_new(text) else Step(text, ABOVE)


def _sources(origins: Origins, zone: Zone) -> list[Step]:
    supplies = origins.values((supply.system, "supply") for supply in zone.supplies)
    found = [*supplies, *origins.some(zone.entries, lambda link: _link(origins, link))]
    return found or [Step("No supply, regulator or other piping is joined to it.")]


def _zones_at(node: Node) -> list[Zone]:
    path = path_of(node)
    site = path.site_zone_of.get(node)
    return [*path.building_zones_at.get(node, ()), *([site] if site else [])]


def way_from_supply(origins: Origins, node: Node, zone: Zone | None = None) -> list[Step]:
    """One way by which gas gets to a node; or, where it stops, what is joined there."""
    steps: list[Step] = []
    zone = zone or max(_zones_at(node), key=lambda z: (z.is_live, bool(z.sources)), default=None)
    if zone is None:
        return [entry(node, f"No open pipe of a known system ends at {named(node)}.")]
    seen: set[Zone] = set()
    while zone not in seen:
        seen.add(zone)
        way = shortest_way(zone.sources, [node], zone.edge.__contains__)
        if way is None:
            break
        start = way[0].start if way else node
        if origins.cuts(len(way), FEW):
            ids = listed([leg.pipe.id for leg in way], FEW)
            steps.insert(0, Step(f"Pipes {ids} join {start.id} to {node.id}."))
        else:
            steps[:0] = joints(origins, way)
        link = next((x for x in (*zone.feeds, *zone.entries) if x.outlet is start), None)
        supply = next((each for each in zone.supplies if each.node is start), None)
        if supply and link not in zone.feeds:
            return [origins.value(supply.system, "supply"), *steps]
        if link is None:
            break
        steps.insert(0, _link(origins, link))
        zone, node = link.upstream, link.inlet
    shut = [
        valve
        for valve in node.model.valves
        if valve.get("closed") and (pipe := known(valve.pipe))
        if pipe.get("from") in zone.index or pipe.get("to") in zone.index
    ]
    why_not = origins.some(zone.pipes, entry) + origins.values((v, "closed") for v in shut)
    return [Step(f"No supply is shown to reach the piping at {node.id}.", steps=why_not), *steps]


@behind("nodes", "connected")
def _node_connected(origins: Origins, node: Node, pack: str) -> list[Step]:
    return way_from_supply(origins, node)


@behind("appliances", "connected")
def _appliance_connected(origins: Origins, appliance: Appliance, pack: str) -> Iterator[Step]:
    if node := known(appliance.node):
        yield from way_from_supply(origins, node)
    yield origins.value(appliance, "node")


@behind("pipes", "supplied")
def _supplied(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    zone = path_of(pipe).zone_of(pipe)
    if zone and not zone.on_site:
        yield from _sources(origins, zone)
        way = shortest_way(zone.sources, pipe.ends, zone.edge.__contains__)
        yield from joints(origins, way or [])
    elif system := known(pipe.system):
        yield origins.value(system, "kind")
        yield from origins.values((valve, "closed") for valve in sure(pipe["valves"]))


@behind("systems", "zones", "supplies", "fed_by_other_piping", "direct_feeders")
def _fed(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    for zone in path_of(system).zones_of(system):
        yield from _sources(origins, zone)


@behind("systems", "cut_off_on_site")
def _cut_off(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from origins.definition(system, "cut_off_on_site")
    for zone in path_of(system).zones_of(system):
        yield from _sources(origins, zone)
        for link in (link for link in zone.entries if link.upstream.on_site and not zone.on_site):
            yield from way_from_supply(origins, link.inlet, link.upstream)


@behind("systems", "unregulated_pressure")
def _unregulated(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from origins.definition(system, "unregulated_pressure")
    yield from _fed(origins, system, pack)
    for zone in path_of(system).zones_of(system):
        for link in (link for link in zone.entries if link.is_regulated is not True):
            yield origins.value(as_record(system, link.upstream), "pressure")


@behind("systems", "delivered_pressure")
def _delivered(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from origins.recorded(system, "delivered_pressure")
    yield from _fed(origins, system, pack)


@behind("pipes", "system")
def _only_system(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    if system := known(pipe.system):
        yield entry(system, "The pipe names none, and this is the design's only system.")


@behind("pipes", "zone")
def _pipe_zone(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield origins.value(pipe, "system")
    if (zone := known(pipe["zone"])) and origins.is_new("sources", zone):
        yield from _sources(origins, zone.of)


@behind("stations", "inlet_zone", "upstream")
def _inlet_side(origins: Origins, station: Station, pack: str) -> list[Step]:
    return _at_node(origins, station, "inlet")


@behind("stations", "outlet_zone", "downstream")
def _outlet_side(origins: Origins, station: Station, pack: str) -> list[Step]:
    return _at_node(origins, station, "outlet")


@behind("appliances", "zone", "system")
def _appliance_side(origins: Origins, appliance: Appliance, pack: str) -> list[Step]:
    return _at_node(origins, appliance, "node")


def _at_node(origins: Origins, element: Element, name: str) -> list[Step]:
    node = known(element[name])
    pipes = element.model.pipes_at(node) if node else []
    one_of_each = {known(pipe.system): pipe for pipe in reversed(pipes)}.values()
    return [origins.value(element, name), *origins.values((p, "system") for p in one_of_each)]


@behind("zones", "on_site")
def _on_site(origins: Origins, zone: ZoneRecord, pack: str) -> list[Step]:
    return origins.values((system, "kind") for system in zone.of.systems) or _sources(
        origins, zone.of
    )


@behind("zones", "regulators")
def _regulators(origins: Origins, zone: ZoneRecord, pack: str) -> list[Step]:
    stations = sure(zone["regulators"])
    return origins.values((s, "outlet") for s in stations) or _sources(origins, zone.of)


@behind("zones", "feeds")
def _feeds(origins: Origins, zone: ZoneRecord, pack: str) -> list[Step]:
    links = [link for each in downstream([zone.of]) for link in each.exits]
    found = origins.some(links, lambda link: _link(origins, link))
    return found or [entry(zone, "No regulator or other piping takes gas from it.")]


@behind("zones", "pipes", "nodes")
def _zone_pipes(origins: Origins, zone: ZoneRecord, pack: str) -> list[Step]:
    return joints(origins, [Leg(pipe, *pipe.ends) for pipe in zone.of.pipes])


@behind("zones", "regulates_every_service")
def _regulated(origins: Origins, zone: ZoneRecord, pack: str) -> list[Step]:
    buildings = origins.values((each, "service_regulator") for each in sure(zone["buildings"]))
    steps = buildings or [entry(zone, "No building takes its gas from it.")]
    return [*origins.definition(zone, "regulates_every_service"), *steps]


@behind("buildings", "service_pipes")
def _service(origins: Origins, building: Building, pack: str) -> Iterator[Step]:
    yield from origins.definition(building, "service_pipes")
    yield origins.value(building, "node" if building.stated("node") else "service_node")
    yield from origins.values((pipe, "role") for pipe in sure(building["service_pipes"]))


def _loop(origins: Origins, pipe: Pipe, zone: Zone) -> Iterator[Step]:
    """The other way round a pipe that is on no branch."""
    start, end = pipe.ends
    way = shortest_way([end], [start], lambda other: other is not pipe and other in zone.edge)
    if way is None:
        yield Step(f"Pipe {pipe.id} lies between two feeds.", steps=_sources(origins, zone))
    else:
        yield Step("These make a loop.", steps=joints(origins, [Leg(pipe, start, end), *way]))


@behind("systems", "looped")
def _looped(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield origins.value(system, "kind")
    for zone in (z for z in path_of(system).zones_of(system) if z.sources and not z.on_site):
        if loop := [p for edge, p in enumerate(zone.pipes) if edge not in zone.tree.beyond]:
            yield from _loop(origins, loop[0], zone)
        else:
            yield Step("Gas has one way to each pipe.", steps=origins.some(zone.pipes, entry))


@behind("pipes", "in_loop")
def _in_loop(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    if pipe["in_loop"] is True and (zone := path_of(pipe).zone_of(pipe)):
        yield from _loop(origins, pipe, zone)


@behind("pipes", "ends_unused")
def _ends_unused(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    runs = known(runs_of(pipe))
    far = runs.zone.tree.beyond.get(runs.zone.edge[pipe]) if runs else None
    if runs and far is not None:
        yield from _standing_at(origins, list(runs.zone.index)[far], pipe)
    elif runs:
        yield from _loop(origins, pipe, runs.zone)


def _standing_at(origins: Origins, node: Node, by: Pipe | None = None) -> Iterator[Step]:
    model = node.model
    here: list[Element] = [pipe for pipe in model.pipes_at(node) if pipe is not by]
    here += [s for s in model.stations if node in (s.get("inlet"), s.get("outlet"))]
    here += [e for e in (*model.appliances, *model.buildings) if e.get("node") is node]
    here += [system for system in model.systems if node in system.get("supply", ())]
    steps = origins.some(here, lambda each: origins.member(each, node))
    if by:
        text = f"Pipe {by.id} ends at {node.id}, with {'these' if here else 'nothing else'} there."
        yield entry(by, text)._replace(steps=steps)
    else:
        yield Step(f"This is all that stands at {node.id}.", steps=steps or [entry(node)])


@behind("nodes", "loose_end")
def _loose_end(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    yield from origins.definition(node, "loose_end")
    yield from _standing_at(origins, node)


@behind("pipes", "ends_at_one_meter")
def _one_meter(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield from origins.definition(pipe, "ends_at_one_meter")
    for node in filter(None, (known(pipe.start), known(pipe.end))):
        yield from _standing_at(origins, node, pipe)


@behind("pipes", "leads_to_loop", "dead_end")
def _to_a_loop(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    mains, path = pipe.model.analysis(Branches, True), path_of(pipe)
    yield origins.value(pipe, "role")
    if not (is_main(pipe) and pipe in mains.edge):
        return
    far = mains.far_end(pipe)
    edges = [mains.tree.parent_edge[node] for node in ([] if far is None else mains.below(far))]
    beyond = [mains.pipes[edge] for edge in edges if edge < len(mains.pipes)]
    if pipe in mains.dead_ends:
        first = "It is the first main" if mains.dead_ends[pipe] else "It is part way along"
        steps = joints(origins, [Leg(each, *each.ends) for each in beyond if is_main(each)])
        yield Step(f"{first} of a branch whose mains make no loop.", steps=steps)
    for each in [pipe, *beyond] if pipe not in mains.dead_ends else ():
        if mains.far_end(each) is None and (zone := path.zone_of(each)):
            yield from _loop(origins, each, zone)
            break


@behind("stations", "piped_round", "feeds_itself")
def _piped_round(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    yield from (origins.value(station, end) for end in ("inlet", "outlet"))
    inlet, outlet = known(station.inlet), known(station.outlet)
    if inlet and outlet and station["piped_round"] is True:
        way = shortest_way([inlet], [outlet], lambda _: True)
        yield Step("Pipe joins the two.", steps=joints(origins, way or []))
    elif station["feeds_itself"]:
        links = [x for x in path_of(station).circular if x.station is not station]
        yield Step("Its gas comes back round.", steps=[_link(origins, link) for link in links])
    else:
        yield Step("No run of pipe joins the two.")


@behind("stations", "bypass")
def _bypass(origins: Origins, station: Station, pack: str) -> list[Step]:
    return [origins.value(station, "piped_round")]


@behind("nodes", "ahead_of_central_station")
def _ahead(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    zone = path_of(node).live_site_zone(node)
    links = [x for fed in downstream([zone] if zone else []) for x in fed.draws]
    kinds = origins.values((link.station, "kind") for link in links if link.station)
    text = f"The gas at {node.id} goes on to {'these stations' if kinds else 'no station'}."
    yield entry(node, text)._replace(steps=kinds)


@behind("odorizers", "buildings_missed")
def _missed(origins: Origins, odorizer: Element, pack: str) -> Iterator[Step]:
    yield from origins.definition(odorizer, "buildings_missed")
    yield from origins.values((each, "node") for each in odorizer.model.members("odorizers"))
    systems = path_of(odorizer).site_systems
    yield from origins.values((each, "supply") for each in systems if each.stated("supply"))
    yield from origins.values((each, "node") for each in sure(odorizer["buildings_missed"]))


@behind("nodes", "low_point", "level_stretch")
def _low_point(origins: Origins, node: Node, pack: str) -> Iterator[Step]:
    stretch = node["level_stretch"]
    ends = (end for n in stretch for pipe in n.model.pipes_at(n) for end in (pipe.start, pipe.end))
    beside = [end for end in map(known, ends) if end and end not in stretch]
    yield from origins.values((each, "elevation") for each in stretch)
    yield Step("The nodes next to it", steps=origins.values((n, "elevation") for n in beside))


@behind("stations", "first_low_point")
def _first_low_point(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    yield from origins.definition(station, "first_low_point")
    yield origins.value(station, "outlet")
    outlet, nodes = known(station.outlet), known(station["first_low_point"])
    zone = path_of(station).site_zone_of.get(outlet) if outlet else None
    if outlet and zone and nodes:
        way = shortest_way([outlet], nodes, zone.edge.__contains__)
        yield Step("The way to it", steps=lengths(origins, way or []))
        yield from _low_point(origins, nodes[0], pack)
    elif zone:
        yield from origins.values((node, "elevation") for node in zone.index)


@behind("systems", "abandoned_parts")
def _abandoned_parts(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    yield from origins.values((part, "status") for part in joined_to(system))

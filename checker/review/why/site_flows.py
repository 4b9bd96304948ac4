"""The working of the site's flows: the buildings that make a demand, and the speed of the gas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checker.core.numbers import close
from checker.core.unknown import bounds, known, total
from checker.core.words import counted
from checker.gas_path import Link, Zone, path_of
from checker.gas_path.loads import SiteLoad, loads_of
from checker.gas_path.site import hydraulics_of
from checker.gas_path.site.branches import Branches
from checker.gas_path.zone import downstream
from checker.model import Element, Node, Pipe, Station
from checker.review.why.building import regulator_flow
from checker.review.why.flow_equations import equation_of
from checker.review.why.origins import ABOVE, Origins, Step, behind, entry, named
from checker.sizing.fluid import figures


def _loads(origins: Origins, loads: Sequence[SiteLoad]) -> Step:
    """The largest first."""

    def taken(some: Sequence[SiteLoad]) -> str:
        return origins.amount(total(load.flow for load in some), "cfh")

    def step(load: SiteLoad) -> Step:
        text = f"{named(load.building or load.node)} takes {taken([load])}"
        if load.building:
            return Step(text, steps=origins.working(load.building, "connected_flow"))
        model = load.node.model
        here = [(a, "sizing_flow") for a in model.appliances if a.get("node") is load.node]
        return Step(text, steps=origins.values(here) or [entry(load.node)])

    if not loads:
        return Step("No load is connected there.")
    ranked = sorted(loads, key=lambda load: -bounds(load.flow)[0])
    text = f"{counted(len(loads), 'connected load')}: {taken(loads)}"
    if not origins.is_new("loads", *((x.node, x.building) for x in ranked)):
        return Step(text, ABOVE)
    return Step(text, steps=origins.some(ranked, step, lambda rest: f", taking {taken(rest)}"))


def demand(
    origins: Origins, owner: Element, zone: Zone, nodes: set[int] | None = None, flow: object = None
) -> Iterator[Step]:
    """The loads at some of a zone's nodes, and beyond its stations there, that make a flow."""
    on_site, path = loads_of(owner).on_site, path_of(owner)
    loads = [x for x in on_site.get(zone, ()) if nodes is None or zone.index[x.node] in nodes]
    shared: list[Link] = []
    for link in zone.site_draws:
        if nodes is None or zone.index[link.inlet] in nodes:
            fed = [each for each in downstream([link.downstream]) if each.on_site]
            if all(len(each.sources) == 1 for each in fed):
                loads += [load for each in fed for load in on_site.get(each, ())]
            else:
                shared.append(link)
    if loads or not shared:
        yield _loads(origins, loads)
    if shared:
        steps = origins.values((link.station, "flow") for link in shared if link.station)
        yield Step("And these stations' shares of the loads beyond them.", steps=steps)
    systems = list(filter(None, {known(path.site_system_at(x.node)): 0 for x in loads}))
    yield from origins.values((system, "demand_factor") for system in systems)
    if any(known(system.demand_factor, 1.0) != 1 for system in systems):
        least, most = figures()["least_demand_factor"], figures()["most_isolated_buildings"]
        yield from origins.once(
            f"By TM 5-848-1 9a, a main takes the load times the factor, or {least:.0%} if that is "
            f"more. A service, or a branch or zone of {most:g} buildings or fewer, takes at least "
            "the full load."
        )
        whole = known(total(load.flow for load in loads))
        if whole and isinstance(flow, float) and not shared:
            count = counted(sum(load.building is not None for load in loads), "building")
            yield Step(
                f"Here there are {count}, and the flow is {abs(flow) / whole:.1%} of theirs."
            )


def _balance(origins: Origins, node: Node, zone: Zone, but: Pipe | None) -> Iterator[Step]:
    """What the solution has leaving a node."""
    solved = hydraulics_of(node.model).zones[zone]
    if drawn := solved.demand.at_node[zone.index[node]]:
        amount = origins.amount(abs(drawn), "cfh")
        if drawn > 0:
            yield Step(f"The design demand at {node.id} takes {amount}.")
        else:
            yield Step(
                f"Take off {amount}: the branches here carry their full load, but draw only "
                "their design demand from the mains."
            )
    for pipe in (p for p in node.model.pipes_at(node) if p is not but and p in zone.edge):
        if (flow := known(pipe["flow"])) is not None:
            way = "takes" if (flow >= 0) == (pipe.start is node) or not flow else "brings"
            yield entry(pipe, f"{named(pipe)} {way} {origins.amount(abs(flow), 'cfh')}")


@behind("pipes", "flow")
def _pipe_flow(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    solved, flow = known(hydraulics_of(pipe.model).at(pipe.start)), pipe["flow"]
    if solved is None or pipe not in solved.zone.edge:
        if known(flow) is not None:
            yield entry(pipe, "No gas of the site passes through it.")
        return
    zone, tree = solved.zone, solved.zone.tree
    start, end = pipe.ends[:: -1 if known(flow, 0.0) < 0 else 1]
    if known(flow):
        yield entry(pipe, f"The gas goes from {start.id} to {end.id}.")
    if (far := tree.beyond.get(zone.edge[pipe])) is not None:
        nodes = {far}
        for node in tree.order[tree.rank[far] :]:
            if tree.parent[node] in nodes:
                nodes.add(node)
        yield Step("It is the only way to these loads.")
        yield from demand(origins, pipe, zone, nodes, flow)
        return
    yield Step("It is in a loop or between feeds, so a network solution gives its share.")
    if known(flow) is not None:
        yield Step(f"It balances at {end.id}.", steps=list(_balance(origins, end, zone, pipe)))
        yield from _flow_between_ends(origins, pipe)
    yield Step("The loads on its zone", steps=list(demand(origins, pipe, zone)))


def _flow_between_ends(origins: Origins, pipe: Pipe) -> Iterator[Step]:
    solved = known(hydraulics_of(pipe.model).at(pipe.start))
    if solved and solved.solution and pipe in solved.zone.edge:
        yield from origins.values((pipe, name) for name in ("length", "inside_diameter"))
        yield from [origins.value(pipe, "fittings_length")] if pipe.fittings_length != 0 else []
        if solved.network.elevation_ft.any():
            yield from (origins.value(end, "elevation") for end in pipe.ends)
        yield from (origins.brief(end, "pressure") for end in pipe.ends)
        yield from equation_of(origins, solved, [pipe])


@behind("stations", "flow")
def _station_flow(origins: Origins, station: Station, pack: str) -> Iterator[Step]:
    if steps := list(regulator_flow(origins, station)):
        yield from steps
        return
    link, solved = path_of(station).link_of.get(station), hydraulics_of(station.model)
    yield origins.value(station, "outlet")
    if link is None or station not in solved.station_flows:
        yield Step("No gas is shown to pass through it.")
        return
    zone, flow, own = link.downstream, station["flow"], known(solved.station_flows[station])
    if len(zone.sources) == 1:
        yield Step("It is the only feed of these loads.")
        yield from demand(origins, station, zone, None, flow)
        return
    yield Step(f"It is one of {len(zone.sources)} feeds, so a network solution gives its share.")
    if own is not None:
        steps = list(_balance(origins, link.outlet, zone, None))
        yield Step(f"What leaves {link.outlet.id}", steps=steps)
    for other in zone.feeding_stations:
        share = origins.amount(solved.station_flows[other], "cfh")
        steps = origins.stated(other, "set_pressure", "capacity")
        yield Step(f"{named(other)} passes {share}", steps=steps)
    together = total(solved.station_flows[other] for other in zone.feeding_stations)
    yield Step(f"Together they pass {origins.amount(together, 'cfh')}.")
    if own is not None and not close(own, known(flow, own)):
        yield Step("One of those side by side is overloaded, so they share by their capacities.")
    yield Step("The loads on its zone", steps=list(demand(origins, station, zone)))


@behind("pipes", "count_beyond", "load_beyond", "buildings_beyond", "branches_to_meters")
def _beyond(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    site = pipe.model.analysis(Branches, False)
    if (far := site.far_end(pipe)) is None:
        yield entry(pipe, "It is not the only way of the site's gas to anything.")
    else:
        yield entry(pipe, "It is the only way to these loads.")
        yield _loads(origins, [x for n in site.below(far) for x in site.loads_at.get(n, ())])

"""Which pipes are service lines, by what they serve."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from checker.core.numbers import at_most
from checker.core.unknown import Listed, Maybe, Possibly, Unknown, bounds, known
from checker.gas_path.loads import SiteLoad
from checker.gas_path.path import GasPath
from checker.gas_path.site.branches import Branches, is_main
from checker.model import Model, Node, Pipe
from checker.sizing.fluid import figures
from checker.sizing.graph import components

_MOST_METERS = 50
"""At one bank. More are not looked through."""


def _may_share_a_service(site: Branches, loads: list[SiteLoad]) -> bool:
    """One building; or small ones, at one bank of meters or next door to each other."""
    loads = [load for load in loads if load.building and load.has_meter]
    if len(loads) < 2:
        return True
    meters = {site.index[load.node] for load in loads}
    return (
        len(meters) <= figures()["most_on_a_branched_service"]
        and at_most(max(bounds(load.flow)[0] for load in loads), figures()["small_customer"])
        and at_most(_pipe_between(site, meters), figures()["next_door"])
    )


def _pipe_between(site: Branches, nodes: set[int]) -> float:
    """The least length of the pipe that joins some nodes."""
    tree, edges = site.tree, set()
    while len(nodes) > 1:
        last = max(nodes, key=tree.rank.__getitem__)
        edges.add(tree.parent_edge[last])
        nodes = nodes - {last} | {tree.parent[last]}
    return sum(bounds(site.pipes[edge].length)[0] for edge in edges if edge < len(site.pipes))


def mains_called_services(model: Model) -> Iterator[Pipe]:
    """The pipes called services that carry the gas of a main, or of several buildings."""
    if not any(pipe.get("role") == "service" for pipe in model.analysis(GasPath).site_pipes):
        return
    site = model.analysis(Branches, False)
    tree, counts = site.tree, site.served.buildings
    feeds_a_main = [0.0] * tree.root
    for edge, (a, b) in enumerate(site.ends):
        if edge < len(site.pipes) and is_main(site.pipes[edge]) and edge not in tree.beyond:
            feeds_a_main[a] = feeds_a_main[b] = 1.0
    loops_beyond = tree.totals(feeds_a_main)
    looped = []
    for pipe, edge in site.reached():
        if pipe.get("role") != "service":
            continue
        far = tree.beyond.get(edge)
        if far is None:
            looped.append(edge)
        elif loops_beyond[far] and counts[far] != 1:
            yield pipe
        elif counts[far] > 1:
            is_few = counts[far] <= _MOST_METERS
            nodes = site.below(far) if is_few else []
            onward = (site.pipes[e] for n in nodes for _, e in tree.links[n] if e < len(site.pipes))
            if not (
                is_few
                and not any(other.get("role") == "main" for other in onward)
                and _may_share_a_service(site, [x for n in nodes for x in site.loads_at.get(n, ())])
            ):
                yield pipe
    if looped:
        yield from _in_loops(site, looped)


def _in_loops(site: Branches, edges: list[int]) -> Iterator[Pipe]:
    """Services may bring one building its gas by two ways. Any other way round is a main."""
    tree = site.tree
    on_mains = {node for node, _ in tree.links[tree.root]}
    for edge, ends in enumerate(site.ends):
        if edge >= len(site.pipes) or site.pipes[edge].get("role") != "service":
            on_mains.update(ends)
    first_at: dict[int, int] = {}
    joints = [
        (first_at.setdefault(node, number), number)
        for number, edge in enumerate(edges)
        for node in site.ends[edge]
        if node not in on_mains
    ]
    groups = defaultdict(list)
    for edge, leader in zip(edges, components(len(edges), joints), strict=True):
        groups[leader].append(edge)
    for group in groups.values():
        inner = {node for edge in group for node in site.ends[edge]} - on_mains
        standing = [load for node in inner for load in site.loads_at.get(node, ())]
        branches = (tree.beyond.get(edge) for node in inner for _, edge in tree.links[node])
        far = (
            n for end in branches if end is not None and end not in inner for n in site.below(end)
        )
        hanging = [load for node in far for load in site.loads_at.get(node, ())]
        taps = {node for edge in group for node in site.ends[edge]} & on_mains
        is_for_its_own = standing or (hanging and len(taps) == 1)
        if not (is_for_its_own and _may_share_a_service(site, [*standing, *hanging])):
            yield from (site.pipes[edge] for edge in group)


def service_pipes(path: GasPath, node: Maybe[Node]) -> Listed[Pipe]:
    """The service pipes from a node back to a main; or a main that serves this node alone."""
    zone = path.live_site_zone(node)
    if type(node) is Unknown:
        return [node]
    if zone is None or path.site_doubt is not None:
        at_node = [pipe for pipe in path.model.pipes_at(node) if pipe.role == "service"]
        return [*at_node] if path.site_doubt is None else [*at_node, path.site_doubt]
    tree, number = zone.tree, zone.index[node]
    found: Listed[Pipe] = []
    while tree.parent[number] != tree.root:
        pipe = zone.pipes[tree.parent_edge[number]]
        if type(pipe.role) is Unknown:
            return [*found, Possibly(pipe, pipe.role), pipe.role]
        if pipe.role == "main":
            return found or ([pipe] if ends_at_one_meter(pipe) else [])
        found.append(pipe)
        number = tree.parent[number]
    return found


def ends_at_one_meter(pipe: Pipe) -> bool:
    """Whether it ends at a building's meter and goes no further, as only a service does."""
    path = pipe.model.analysis(GasPath)
    for node in filter(None, (known(pipe.start), known(pipe.end))):
        zone = path.live_site_zone(node)
        if zone and node in path.metered and len(zone.tree.links[zone.index[node]]) == 1:
            loads = pipe.model.analysis(Branches, False).loads_at
            here = loads.get(pipe.model.analysis(Branches, False).index[node], [])
            return sum(load.building is not None for load in here) == 1
    return False

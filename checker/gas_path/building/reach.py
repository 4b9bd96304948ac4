"""Which buildings a system's piping runs in and supplies, whichever one it names."""

from __future__ import annotations

from collections import defaultdict

from checker.core.unknown import known
from checker.gas_path.loads import Loads
from checker.gas_path.path import GasPath
from checker.gas_path.zone import Zone, downstream
from checker.model import Appliance, Building, Model, Node, Pipe, System
from checker.model.plan import plan_of
from checker.sizing.graph import components

_WALL_FT = 2.0
"""How far inside an outline a pipe must be drawn to be past the wall."""


def _indoors(appliance: Appliance) -> bool:
    room = known(appliance.room)
    return room is not None and not room.is_outdoors


def _by_interior_piping(model: Model) -> dict[Pipe, list[Building]]:
    """Interior pipe is in the building of the appliances that it reaches without going out."""
    pipes = [pipe for pipe in model.analysis(GasPath).indoors.pipes if pipe.placement == "interior"]
    pairs = [pipe.ends for pipe in pipes]
    pairs += [(link.inlet, link.outlet) for link in model.analysis(GasPath).link_of.values()]
    index: dict[Node, int] = {}
    ends = [(index.setdefault(a, len(index)), index.setdefault(b, len(index))) for a, b in pairs]
    leaders = components(len(index), ends)
    found: dict[int, dict[Building, None]] = defaultdict(dict)
    for appliance in filter(_indoors, model.appliances):
        building, node = known(appliance["room"]["building"]), known(appliance.node)
        if building and node in index:
            found[leaders[index[node]]][building] = None
    return {pipe: list(found[leaders[index[pipe["from"]]]]) for pipe in pipes}


def _by_the_plan(model: Model) -> dict[Pipe, list[Building]]:
    plan = plan_of(model)
    if plan is None or not any(
        pipe in plan.shapes for pipe in model.analysis(GasPath).indoors.pipes
    ):
        return {}
    from checker.model.plan import overlay

    drawn = [building for building in model.buildings if building in plan.shapes]
    found = overlay.under(model, drawn, _WALL_FT) if drawn else {}
    return {p: [b for b in drawn if b in found[p].others] for p in model.pipes if p in found}


def _may_be_on_the_roof(pipe: Pipe, zone: Zone) -> bool:
    """Whether all that it feeds is outdoors, or is shown to be lower down."""
    path = pipe.model.analysis(GasPath)
    fed, heights = downstream([zone]), [known(end.elevation) for end in pipe.ends]
    inside = (
        a for a in pipe.model.appliances if _indoors(a) and path.building_zone_at(a.node) in fed
    )
    top = max(filter(None, heights), default=None)
    return all(top is not None and known(a["node"]["elevation"], top) < top for a in inside)


def buildings_entered(system: System) -> list[Building]:
    model, found = system.model, list[Building]()
    for zone in model.analysis(GasPath).zones_of(system):
        for pipe in (pipe for pipe in zone.pipes if pipe.system is system):
            found += model.analysis(_by_interior_piping).get(pipe, ())
            over = model.analysis(_by_the_plan).get(pipe, ())
            if over and not (pipe.placement == "exterior" and _may_be_on_the_roof(pipe, zone)):
                found += over
    return list(dict.fromkeys(found))


def buildings_supplied(system: System) -> list[Building]:
    model = system.model
    path, loads = model.analysis(GasPath), model.analysis(Loads)
    found: list[Building] = []
    for zone in path.zones_of(system):
        is_own = any(supply.system is system for supply in zone.supplies)
        if is_own or any(link.upstream.on_site and link.station for link in zone.entries):
            fed = downstream([zone])
            burning = (a for a in model.appliances if path.building_zone_at(a.node) in fed)
            served = [known(loads.building_of(appliance)) for appliance in burning]
            served += [b for b in model.buildings if path.building_zone_at(b.stated_node) in fed]
            distinct = list(dict.fromkeys(filter(None, served)))
            found = max(found, distinct, key=len)
    return found

"""Facts of the site's shape: loops and dead ends, valved sections and low points."""

from __future__ import annotations

from checker.core.unknown import Listed, Maybe, Unknown, doubt_in, given, known, sure, unless
from checker.engine.vocabulary import FLAG, NUMBER, quantity, records
from checker.facts.registry import fact
from checker.gas_path import path_of
from checker.gas_path.site import services
from checker.gas_path.site.branches import Branches, is_main
from checker.gas_path.site.low_points import Profile
from checker.gas_path.site.valve_sections import Sections
from checker.model import Building, Node, Pipe, System, Valve


@fact("pipes", FLAG)
def leads_to_loop(pipe: Pipe) -> Maybe[bool]:
    """Whether it is a main in a loop of mains, between two feeds, or on the way to a loop."""
    mains, path = pipe.model.analysis(Branches, True), path_of(pipe)
    if is_main(pipe) and pipe in mains.edge and pipe not in mains.dead_ends:
        return unless(path.valve_doubt, True)
    return unless(doubt_in([mains.doubt, path.reaches(pipe.start)]), False)


@fact("pipes", records("pipes"))
def dead_end(pipe: Pipe) -> Maybe[list[Pipe]]:
    """The mains of the dead-end branch that begins with it. Empty if none begins here."""
    mains, doubt = pipe.model.analysis(Branches, True), pipe["leads_to_loop"]
    if type(doubt) is Unknown:
        return doubt
    far = mains.far_end(pipe)
    if far is None or not mains.dead_ends.get(pipe):
        return []
    edges = (mains.tree.parent_edge[node] for node in mains.below(far))
    return list(filter(is_main, (mains.pipes[edge] for edge in edges if edge < len(mains.pipes))))


@fact("pipes", records("buildings"))
def buildings_beyond(pipe: Pipe) -> Listed[Building]:
    """The buildings whose gas must all pass through it."""
    site = pipe.model.analysis(Branches, False)
    far = site.far_end(pipe)
    loads = (x for n in ([] if far is None else site.below(far)) for x in site.loads_at.get(n, ()))
    found: Listed[Building] = [load.building for load in loads if load.building]
    return found if site.building_doubt is None else [*found, site.building_doubt]


@fact("pipes", FLAG)
def branches_to_meters(pipe: Pipe) -> bool:
    """Whether the buildings whose gas must all pass through it have meters in several places."""
    site = pipe.model.analysis(Branches, False)
    far = site.far_end(pipe)
    if far is None or site.served.buildings[far] < 2:
        return False
    loads = (load for node in site.below(far) for load in site.loads_at.get(node, ()))
    return len({load.node for load in loads if load.building and load.has_meter}) > 1


def _served(pipe: Pipe, as_load: bool) -> Maybe[float] | None:
    site = pipe.model.analysis(Branches, False)
    if site.building_doubt is not None:
        return site.building_doubt.within(0)
    if (far := site.far_end(pipe)) is None:
        return given(lambda _: None, path_of(pipe).reaches(pipe.start))
    served = site.served
    if as_load and served.doubt is not None and served.unknown_loads[far]:
        return served.doubt.within(served.known_cfh[far])
    return (served.known_cfh if as_load else served.buildings)[far]


@fact("pipes", NUMBER)
def count_beyond(pipe: Pipe) -> Maybe[float] | None:
    """How many buildings that take gas hang on it. None in a loop."""
    return _served(pipe, False)


@fact("pipes", quantity("cfh"))
def load_beyond(pipe: Pipe) -> Maybe[float] | None:
    """The full connected load that hangs on it. None in a loop."""
    return _served(pipe, True)


@fact("pipes", FLAG)
def ends_at_one_meter(pipe: Pipe) -> bool:
    """Whether it ends at one building's meter and goes no further, as only a service does."""
    return services.ends_at_one_meter(pipe)


def _worst_section(system: System) -> tuple[Maybe[float], list[Valve]]:
    found = system.model.analysis(Sections)
    if found.valve_doubt is not None:
        return found.valve_doubt, []
    mains = (pipe for pipe in sure(system["pipes"]) if pipe.role != "service")
    ends = (known(end) for pipe in mains for end in (pipe.start, pipe.end))
    sections = dict.fromkeys(found.section_of[node] for node in ends if node in found.section_of)
    worst = max(sections, key=lambda section: found.cut_off[section.number], default=None)
    return (found.cut_off[worst.number], worst.valves) if worst else (0.0, [])


@fact("systems", NUMBER)
def largest_shutdown(system: System) -> Maybe[float]:
    """The most buildings that lose gas when one section of its mains is valved off."""
    return _worst_section(system)[0]


@fact("systems", records("valves"))
def largest_shutdown_valves(system: System) -> list[Valve]:
    """The valves on the mains round that section."""
    return [valve for valve in _worst_section(system)[1] if valve["pipe"]["role"] != "service"]


@fact("nodes", records("nodes"))
def level_stretch(node: Node) -> list[Node]:
    """Itself, and the nodes that level pipe joins it to."""
    return node.model.analysis(Profile, False).stretch.get(node, [node])


@fact("nodes", FLAG)
def low_point(node: Node) -> Maybe[bool]:
    """Whether the pipe rises from it every way. One node stands for a level bottom."""
    profile = node.model.analysis(Profile, False)
    is_bottom = profile.is_bottom.get(node, unless(profile.loose, False))
    return is_bottom if node["level_stretch"][0] is node else False

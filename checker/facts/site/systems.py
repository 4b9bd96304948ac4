"""Facts of a site's systems and nodes: what feeds each, and what it reaches."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from checker.core.unknown import Listed, Maybe, Possibly, Unknown, doubt_in, given, known, unless
from checker.engine.vocabulary import FLAG, records
from checker.facts.registry import ZONES, fact
from checker.facts.schedules import referring
from checker.facts.zones import ZoneRecord
from checker.gas_path import GasPath, Zone, path_of
from checker.gas_path.loads import Loads
from checker.gas_path.zone import downstream
from checker.model import Building, Element, Model, Node, Pipe, Station, System


@fact("nodes", records("systems"))
def distribution_systems(node: Node) -> Sequence[Maybe[System]]:
    """The distribution systems that have a pipe or a supply at it."""
    return path_of(node).site_systems_at(node)


@fact("systems", records("stations"))
def feeding_stations(system: System) -> Listed[Station]:
    """The stations whose outlets are on it, or on a system that it is joined to."""
    path = path_of(system)
    feeds = [station for station in path.stations_on(system) if station.kind != "line"]
    unlisted = [] if system.stated("supply") else system.model.unsubmitted("stations")
    return [*feeds, *path.unplaced_stations, *unlisted]


@fact("systems", records("nodes"))
def supplies(system: System) -> Maybe[list[Node]]:
    """Its supply nodes, less any that only hands on the gas of a station or another system."""
    path = path_of(system)
    own = (s.node for zone in path.zones_of(system) for s in zone.supplies if s.system is system)
    return unless(path.missing_source(system), list(dict.fromkeys(own)))


@fact("systems", records("nodes"))
def nodes(system: System) -> list[Maybe[Node]]:
    """The ends of its pipes."""
    return _ends(system["pipes"])


def _ends(pipes: Listed[Pipe]) -> list[Maybe[Node]]:
    found: dict[Maybe[Node], None] = {}
    for pipe in pipes:
        if isinstance(pipe, Pipe):
            found[pipe.start] = found[pipe.end] = None
        else:
            found[pipe.doubt if isinstance(pipe, Possibly) else pipe] = None
    return list(found)


def _joined_pipes(model: Model, zone: Zone) -> Listed[Pipe]:
    path = model.analysis(GasPath)
    shut = [pipe for pipe in path.site.pipes if pipe in path.shut and pipe.start in zone.index]
    return [*zone.pipes, *shut, *([] if path.site.doubt is None else [path.site.doubt])]


@fact(ZONES, records("pipes"), "pipes")
def _zone_pipes(zone: ZoneRecord) -> Listed[Pipe]:
    """Its pipes."""
    return _joined_pipes(zone.model, zone.of) if zone.of.on_site else [*zone.of.pipes]


@fact(ZONES, records("nodes"), "nodes")
def _zone_nodes(zone: ZoneRecord) -> list[Maybe[Node]]:
    """The ends of its pipes."""
    return _ends(zone["pipes"])


@fact("systems", records("buildings"))
def buildings(system: System) -> Listed[Building]:
    """The buildings whose services are part of it."""
    return referring(system, "buildings", "system")


def _occupied(model: Model) -> tuple[set[object], Unknown | None]:
    """The nodes with a supply, a station or a load, and doubts about any others."""
    loads, path = model.analysis(Loads), model.analysis(GasPath)
    found: list[object] = [end for s in model.stations for end in (s.inlet, s.outlet)]
    doubt = doubt_in([path.site_doubt, *found, loads.site_doubt])
    found += [load.node for some in loads.on_site.values() for load in some]
    return {*found, *(node for s in model.systems for node in known(s.supply, []))}, doubt


@fact("nodes", FLAG)
def loose_end(node: Node) -> Maybe[bool]:
    """Whether one pipe ends at it, with no load, station or supply there."""
    occupied, doubt = node.model.analysis(_occupied)
    if len(node.model.pipes_at(node)) != 1 or node in occupied:
        return False
    return unless(doubt, True)


@fact("nodes", FLAG)
def connected(node: Node) -> Maybe[bool]:
    """Whether live pipe, open valves and regulators join it to a supply."""
    path = path_of(node)
    zone = None if node in path.site_zone_of else path.building_zone_at(node)
    return (zone and zone.is_live and unless(path.valve_doubt, True)) is True or path.reaches(node)


@fact("nodes", FLAG)
def ahead_of_central_station(node: Node) -> Maybe[bool]:
    """Whether its gas has yet to pass a central station."""
    path = path_of(node)
    zone = path.live_site_zone(node)
    links = (link for fed in downstream([zone] if zone else []) for link in fed.draws)
    kinds = [link.station.kind for link in links if link.station]
    unlisted = node.model.unsubmitted("stations")
    return "central" in kinds or given(lambda *_: False, path.site_doubt, *kinds, *unlisted)


def _unodorized(model: Model) -> Listed[Building]:
    path, loads = model.analysis(GasPath), model.analysis(Loads)
    injected = [odorizer["node"] for odorizer in model.members("odorizers")]
    if (doubt := doubt_in([path.site_doubt, *injected])) is not None:
        return [doubt]
    onward: dict[Node, list[Node]] = defaultdict(list)
    for start, end in (pipe.ends for pipe in path.site_pipes):
        onward[start].append(end)
        onward[end].append(start)
    for link in path.working_links():
        onward[link.inlet].append(link.outlet)
    stops = set(injected)
    queue = [node for node in path.site_sources() if node not in stops]
    reached = set(queue)
    for at in queue:
        for other in onward[at]:
            if other not in reached and other not in stops:
                reached.add(other)
                queue.append(other)
    meters = {building: loads.meter_of(building) for building in loads.served}
    return [
        *(building for building, node in meters.items() if node in reached),
        *(Possibly(building, node) for building, node in meters.items() if type(node) is Unknown),
        *model.unsubmitted("buildings"),
    ]


@fact("odorizers", records("buildings"))
def buildings_missed(odorizer: Element) -> Listed[Building]:
    """The buildings that gas can reach without passing any odorizer."""
    return odorizer.model.analysis(_unodorized)

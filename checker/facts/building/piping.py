"""Facts of building piping: demand, length and capacity, and where a system's gas comes from."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from checker.core.sizes import Size
from checker.core.unknown import (
    Listed,
    Maybe,
    Unknown,
    blame,
    doubt_in,
    extreme,
    given,
    known,
    sure,
    total,
    unless,
)
from checker.engine.vocabulary import FLAG, NUMBER, TEXT, quantity, record, records
from checker.facts.registry import fact, sizing_fact
from checker.facts.schedules import referring
from checker.gas_path import Link, path_of
from checker.gas_path.building import reach, sizing
from checker.gas_path.building.runs import piping_of, runs_of
from checker.gas_path.building.sizing import Sized
from checker.gas_path.loads import loads_of
from checker.gas_path.pressures import pressures_of
from checker.gas_path.zone import indoors_upstream
from checker.model import Appliance, Building, Model, Node, Pipe, Room, System, loads
from checker.sizing.capacity import Rating

T = TypeVar("T")
_PSIG = quantity("psig")


def _from_sizing(
    pipe: Pipe, pack: str, pick: Callable[[Sized], Maybe[T] | None]
) -> Maybe[T] | None:
    found = sizing.sized(pipe, pack)
    return found if found is None or type(found) is Unknown else pick(found)


def _from_rating(pipe: Pipe, pack: str, pick: Callable[[Rating], T]) -> Maybe[T] | None:
    return _from_sizing(pipe, pack, lambda found: given(pick, found.rated.rating))


@fact("pipes", FLAG)
def supplied(pipe: Pipe) -> Maybe[bool]:
    """Whether it is building piping that a supply or a regulator reaches."""
    runs = runs_of(pipe)
    if type(runs) is Unknown and type(sizing.sized(pipe)) is Sized:
        return True  # its designer states its load
    return given(lambda found: found is not None, runs)


@fact("systems", FLAG)
def looped(system: System) -> Maybe[bool]:
    """Whether a building system's gas has more than one way to some pipe."""
    if system.kind != "building":
        return given(lambda _: False, system.kind)
    piping = piping_of(system)
    return unless(piping.doubt, any(piping.runs(z).is_looped for z in piping.path.zones_of(system)))


@fact("pipes", FLAG)
def in_loop(pipe: Pipe) -> Maybe[bool]:
    """Whether it is building piping that shares its flow with another way round."""
    return given(lambda runs: bool(runs) and runs.load_on(pipe) is None, runs_of(pipe))


@fact("pipes", FLAG)
def ends_unused(pipe: Pipe) -> Maybe[bool]:
    """Whether it is building piping whose far end has no load, regulator or other pipe."""
    return given(lambda runs: bool(runs) and runs.ends_unused(pipe), runs_of(pipe))


@sizing_fact("pipes", quantity("cfh"))
def demand(pipe: Pipe, pack: str = "") -> Maybe[float] | None:
    """The flow to the loads beyond a building's pipe, after diversity. In a loop, its share."""
    return _from_sizing(pipe, pack, lambda found: found.flow)


@sizing_fact("pipes", quantity("MBH"))
def heat_demand(pipe: Pipe, pack: str = "") -> Maybe[float] | None:
    """The same demand as a heat rate, which is how LPG is sized."""
    return _from_sizing(pipe, pack, lambda found: found.heat)


@sizing_fact("pipes", quantity("ft"))
def sizing_length(pipe: Pipe, pack: str = "") -> Maybe[float] | None:
    """The length that sizes a building's pipe, fittings included."""
    return _from_sizing(pipe, pack, lambda found: found.length)


@fact("systems", quantity("ft"))
def measured_run(system: System) -> float | None:
    """A building system's longest run by its sections' lengths. None if they are not all given."""
    piping = piping_of(system)
    zones = [z for z in piping.path.zones_of(system) if z.sources and not z.on_site]
    runs = [known(piping.runs(zone).longest) for zone in zones]
    return max(filter(None, runs), default=None)


@sizing_fact("pipes", quantity("cfh"))
def capacity(pipe: Pipe, pack: str = "") -> Maybe[float] | None:
    """What a building's pipe can carry over its sizing length."""
    return _from_sizing(pipe, pack, lambda found: found.rated.flow)


@sizing_fact("pipes", quantity("MBH"))
def heat_capacity(pipe: Pipe, pack: str = "") -> Maybe[float] | None:
    """The same capacity as a heat rate."""
    return _from_sizing(pipe, pack, lambda found: found.rated.heat)


@sizing_fact("pipes", TEXT)
def sizing_basis(pipe: Pipe, pack: str = "") -> Maybe[str] | None:
    """The table or equation that gives the capacity."""
    return _from_rating(pipe, pack, lambda rating: rating.basis)


@sizing_fact("pipes", quantity("ft"))
def sizing_column(pipe: Pipe, pack: str = "") -> Maybe[float | None]:
    """The tabulated length that is read for it. None if an equation gives the capacity."""
    return _from_rating(pipe, pack, lambda rating: rating.column_ft)


@sizing_fact("pipes", FLAG)
def sized_by_table(pipe: Pipe, pack: str = "") -> Maybe[bool]:
    """Whether the capacity is simply read from one of the sizing method's tables."""
    return given(bool, _from_rating(pipe, pack, lambda rating: rating.is_tabled))


@sizing_fact("pipes", quantity("in"))
def required_size(pipe: Pipe, pack: str = "") -> Maybe[Size] | None:
    """The smallest size of the same kind of pipe that carries the demand. None if none does."""
    return sizing.required_size(pipe, pack)


fact("appliances", quantity("MBH"))(loads.typical_input)
fact("appliances", quantity("MBH"))(loads.sizing_input)
fact("appliances", quantity("cfh"))(loads.sizing_flow)


@fact("appliances", FLAG)
def connected(appliance: Appliance) -> Maybe[bool]:
    """Whether live piping and open valves join it to a supply."""
    piping, path, node = piping_of(appliance), path_of(appliance), appliance.node
    if piping.doubt is not None or type(node) is Unknown:
        return blame(piping.doubt, node)
    zone = path.building_zone_at(node)
    if zone is None and node in path.site_zone_of:
        return path.reaches(node)
    upstream = indoors_upstream(zone) if zone else []
    links = [link for each in upstream for link in each.entries]
    # A regulator on the site's pipe has gas, as far as the building's rules go.
    if any(each.is_live for each in upstream) or any(link.upstream.on_site for link in links):
        return True
    unfed = (s for s in path.building_systems if not any(z.sources for z in path.zones_of(s)))
    doubts = [system.lacks("supply") for system in unfed]
    return unless(doubt_in([*doubts, path.site.doubt if links else None]), False)


@fact("appliances", record("systems"))
def system(appliance: Appliance) -> Maybe[System | None]:
    """The building system whose piping reaches it. None if none does."""
    return loads_of(appliance).system_of(appliance) or given(lambda _: None, appliance["connected"])


@fact("appliances", record("buildings"))
def building(appliance: Appliance) -> Maybe[Building]:
    """The building that it is in: its room's, or else its system's."""
    found = loads_of(appliance).building_of(appliance)
    return blame(appliance["room"]["building"]) if found is None else found


@fact("systems", records("appliances"))
def appliances(system: System) -> Listed[Appliance]:
    """The appliances that its piping reaches."""
    return referring(system, "appliances", "system")


def _entries(system: System) -> list[Link]:
    zones = path_of(system).zones_of(system)
    return [link for zone in zones if not zone.on_site for link in zone.entries]


@fact("systems", FLAG)
def fed_by_other_piping(system: System) -> bool:
    """Whether a building system takes all its gas from others, as through line regulators."""
    zones = [zone for zone in path_of(system).zones_of(system) if zone.sources]
    is_supplied = any(supply.system is system for zone in zones for supply in zone.supplies)
    is_delivered_to = any(
        link.upstream.on_site and link.outlet in (*known(system.supply, []), *system["nodes"])
        for link in _entries(system)
    )
    return system.kind == "building" and bool(zones) and not (is_supplied or is_delivered_to)


@fact("systems", records("systems"))
def direct_feeders(system: System) -> list[System]:
    """The building systems at another pressure that it starts on, with no regulator between."""
    zones = path_of(system).zones_of(system)
    joints = (
        link for z in zones for link in z.entries if not (link.station or link.upstream.on_site)
    )
    return list(dict.fromkeys(other for link in joints for other in link.upstream.systems))


@fact("systems", _PSIG)
def unregulated_pressure(system: System) -> Maybe[float] | None:
    """The most that other piping puts on it with no regulator between. None if none does."""
    through = map(pressures_of(system).through, _entries(system))
    return extreme(max, (psig for psig in through if psig is not None))


@fact("systems", _PSIG)
def delivered_pressure(system: System) -> Maybe[float] | None:
    """The least that the site computes where it feeds a building system. None if it does not."""
    inlets = (link.inlet for link in _entries(system) if link.upstream.on_site)
    return extreme(min, (psig for inlet in inlets if (psig := inlet["pressure"]) is not None))


@fact("systems", FLAG)
def cut_off_on_site(system: System) -> bool:
    """Whether the site is to feed a building system, and is shown to bring it no gas."""
    path = path_of(system)
    for zone in path.zones_of(system):
        inlets = [link.inlet for link in zone.entries if link.upstream.on_site]
        if inlets and not zone.on_site and all(path.reaches(node) is False for node in inlets):
            return True
    return False


@sizing_fact("systems", quantity("inWC"))
def computed_drop(system: System, pack: str = "") -> Maybe[float] | None:
    """The most that a building system loses on the way to an outlet, by its pipes' capacities."""
    piping, drops = piping_of(system), []
    for zone in (z for z in piping.path.zones_of(system) if z.sources and not z.on_site):
        runs = piping.runs(zone)
        used = system.model.analysis(sizing.drop_used, runs, pack)
        drops.append(given(lambda shares: max(shares.values()), used) * runs.allowable_drop)
    return extreme(max, drops)


@fact("systems", records("buildings"))
def buildings_entered(system: System) -> list[Building]:
    """The buildings that a building system's pipes are shown to run inside."""
    return reach.buildings_entered(system)


@fact("systems", records("buildings"))
def buildings_supplied(system: System) -> list[Building]:
    """The buildings that the gas of its own supply goes to, through other systems too."""
    return reach.buildings_supplied(system)


def _sources(model: Model) -> set[Node]:
    supplies = {node for system in model.systems for node in known(system.supply, [])}
    return supplies | {station["outlet"] for station in model.stations if "outlet" in station}


def _appliances_at(node: Node) -> list[Appliance]:
    return sure(referring(node, "appliances", "node"))


def _branch(appliance: Appliance) -> Maybe[tuple[list[Pipe], int]]:
    """The pipes that serve it alone, and the number of ways that gas leaves their start."""
    model, node, pipes = appliance.model, appliance.node, list[Pipe]()
    sources = model.analysis(_sources)
    while type(node) is not Unknown:
        joined = model.pipes_at(node)
        ways = len(joined) + len(_appliances_at(node)) - (node not in sources)
        onward = [pipe for pipe in joined if not pipes or pipe is not pipes[-1]]
        if ways != 1 or node in sources or not onward:
            return pipes, ways
        pipes.append(pipe := onward[0])
        node = pipe.start if pipe.end is node else pipe.end
    return node


@fact("appliances", quantity("ft"))
def own_run(appliance: Appliance) -> Maybe[float]:
    """The length of the piping that serves it alone, back to a junction, regulator or supply."""
    branch = _branch(appliance)
    return branch if isinstance(branch, Unknown) else total(pipe.length for pipe in branch[0])


@fact("appliances", NUMBER)
def takeoff_branches(appliance: Appliance) -> Maybe[float]:
    """How many branches leave the point where that piping starts. A tee has two."""
    return given(lambda branch: float(branch[1]), _branch(appliance))


@fact("pipes", records("rooms"))
def room_at_both_ends(pipe: Pipe) -> list[Room]:
    """Any indoor room that has an appliance at each of its ends."""
    ends = (known(pipe.start), known(pipe.end))
    here, there = ([known(a.room) for a in _appliances_at(end)] if end else [] for end in ends)
    return [room for room in dict.fromkeys(here) if room and room in there and not room.is_outdoors]

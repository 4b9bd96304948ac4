"""Facts of what a pipe ends at, which show where part of it is, whatever its placement."""

from __future__ import annotations

from checker.core.unknown import known
from checker.engine.vocabulary import FLAG, TEXT
from checker.facts.building.rooms import open_air
from checker.facts.registry import fact
from checker.model import Model, Node, Pipe


def _equipment(model: Model, place: str) -> dict[Node | None, str]:
    """What stands at each node that is known to be indoors, or outdoors."""
    meters = {building.stated_node: building for building in model.buildings}
    found = {
        node: f"the meter of building {building.id}"
        for node, building in meters.items()
        if building.stated("meter_location") and building["meter_location"] == place
    }
    for station in (each for each in model.stations if each.get("location") == place):
        ends = (station.get("inlet"), station.get("outlet"))
        found |= dict.fromkeys(ends, f"regulator {station.id}")
    # An appliance that is listed at its building's meter only gives that building's load.
    for appliance in (each for each in model.appliances if each.get("node") not in meters):
        room = known(appliance.room)
        is_inside = (
            room is not None and not room.is_outdoors and ("use" in room or "volume" in room)
        )
        if open_air(appliance) if place == "outdoors" else is_inside:
            found[appliance.get("node")] = f"appliance {appliance.id}"
    return found


def _end(pipe: Pipe, place: str) -> str | None:
    found = pipe.model.analysis(_equipment, place)
    ends = filter(None, (pipe.get("to"), pipe.get("from")))
    return next((found[node] for node in ends if node in found), None)


@fact("pipes", TEXT)
def outdoor_end(pipe: Pipe) -> str | None:
    """An appliance, regulator or meter at one of its ends that is stated to be outdoors."""
    return _end(pipe, "outdoors")


@fact("pipes", TEXT)
def indoor_end(pipe: Pipe) -> str | None:
    """An appliance, regulator or meter at one of its ends that is stated to be indoors."""
    return _end(pipe, "indoors")


@fact("pipes", FLAG)
def at_supply(pipe: Pipe) -> bool:
    """Whether one of its ends is a stated supply of its system."""
    system = known(pipe.system)
    supply = known(system.supply, []) if system else []
    return pipe.get("from") in supply or pipe.get("to") in supply

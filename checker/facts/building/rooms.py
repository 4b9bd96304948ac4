"""Facts of rooms: what is in them, and how much more they could hold unvented."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import reduce

from checker.contradictions import appliances
from checker.core.numbers import at_most
from checker.core.unknown import Listed, Maybe, Unknown, known
from checker.engine import runtime
from checker.engine.templates import certain
from checker.engine.vocabulary import FLAG, list_of, quantity, records
from checker.facts.registry import fact, field_type
from checker.facts.schedules import referring
from checker.model import Appliance, Model, Room
from checker.model.elements import DERIVE
from checker.submittal.schema import sections

_TYPES = list_of(field_type(sections()["appliances"].fields["type"]))


@fact("rooms", FLAG)
def outdoors(room: Room) -> bool:
    """Whether it is stated to be the open air, and no room at all."""
    return room.is_outdoors


@fact("appliances", FLAG)
def open_air(appliance: Appliance) -> bool:
    """Whether its room is stated to be the outdoors, or it is a rooftop unit in no room."""
    room = known(appliance.room)
    return room.is_outdoors if room else appliance.get("type") == "rooftop_unit"


fact("appliances", quantity("MBH"))(appliances.exceeded_input)
fact("appliances", FLAG)(appliances.out_of_place)
fact("appliances", field_type(sections()["appliances"].fields["type"]))(appliances.named_type)


def _never_outdoors(name: str) -> Callable[[Room], Maybe[bool]]:
    return lambda room: False if room["outdoors"] else room.lacks(name)


for _name in ("transient", "occupied", "normally_closed", "locked"):
    DERIVE["rooms"][_name] = _never_outdoors(_name)


@fact("rooms", records("appliances"), "appliances")
def _room_appliances(room: Room) -> Listed[Appliance]:
    """The appliances in it. One with no stated room may be in any."""
    return referring(room, "appliances", "room")


def _openings(model: Model) -> dict[Room, dict[Room, None]]:
    joined: dict[Room, dict[Room, None]] = defaultdict(dict)
    for room in model.rooms:
        for other in known(room["open_to"], []):
            is_indoors = not (room["outdoors"] or other["outdoors"])
            if other is not room and other["status"] != "abandoned" and is_indoors:
                joined[room][other] = joined[other][room] = None
    return joined


def joined_rooms(room: Room, name: str) -> Maybe[list[Room]]:
    """A designer who gives a room's volume lists what it is joined to. A reviewer must be asked,
    until the room is known to be joined to some other or to have air of its own.
    """
    record, found = room.record, room.model.submittal.supplements
    if found and room.stated("volume") and not room.gives(name):
        described = found.stated.records("rooms").get(record.id)
        is_joined = room in room.model.analysis(_openings) or room.get("air_from")
        is_alone = not is_joined and room.get("combustion_air", "indoor") == "indoor"
        if is_alone and (described is None or described.get("volume") is None):
            return room.lacks(name)
    rooms: Maybe[list[Room]] = room[name]
    return rooms


@fact("rooms", records("rooms"))
def adjoining(room: Room) -> list[Maybe[Room]]:
    """The rooms that it is open to, whichever of the two says so. Never the outdoors."""
    named = joined_rooms(room, "open_to")
    undecided = [named] if type(named) is Unknown else []
    return [*room.model.analysis(_openings).get(room, ()), *undecided]


@fact("rooms", records("appliances"), other_than=_TYPES)
def unvented(room: Room, other_than: tuple[str, ...]) -> Listed[Appliance]:
    """Its unvented appliances, leaving out some types."""
    types = frozenset(other_than)

    def counts(appliance: Appliance) -> Maybe[bool]:
        reasons = (
            appliance["open_air"],
            appliance["vented"],
            runtime.one_of(appliance["type"], types),
        )
        return reduce(runtime.both, map(runtime.negate, reasons))

    return runtime.collect(room["appliances"], counts, lambda appliance: appliance)


@fact("rooms", quantity("Btu/h"), rate=quantity("Btu/h/ft3"), other_than=_TYPES)
def spare_input(room: Room, rate: float, other_than: tuple[str, ...]) -> Maybe[float]:
    """Its volume times a rate, less the input of those unvented appliances. Negative if over."""
    burning = runtime.sum_of(unvented(room, other_than), None, lambda appliance: appliance["input"])
    allowed = rate * room["volume"]
    return 0.0 if runtime.same_number(allowed, burning) is True else allowed - burning


@fact("rooms", records("appliances"), excess=quantity("Btu/h"), other_than=_TYPES)
def fewest_to_vent(room: Room, excess: float, other_than: tuple[str, ...]) -> list[Appliance]:
    """The fewest of those appliances whose inputs add up to an excess."""
    rated = [a for a in certain(unvented(room, other_than)) if known(a["input"])]
    chosen: list[Appliance] = []
    for appliance in sorted(rated, key=lambda a: (-a["input"], a.id)):
        if not at_most(excess, sum(a["input"] for a in chosen)):
            chosen.append(appliance)
    return chosen

"""Facts of where an appliance stands, and of the indoor air that it can draw on."""

from __future__ import annotations

from checker.core.unknown import Maybe, Unknown, known
from checker.engine import runtime
from checker.engine.vocabulary import FLAG, quantity, records
from checker.facts.building.rooms import joined_rooms
from checker.facts.registry import fact
from checker.model import Appliance, Room
from checker.model.elements import derived

_LIVING_SPACE = ("bedroom", "bathroom", "kitchen", "light_housekeeping")


@derived("rooms")
def special_use(room: Room) -> Maybe[str]:
    is_ordinary = room.get("use") in (*_LIVING_SPACE, "equipment")
    return room.described_as or ("ordinary" if is_ordinary else room.lacks("special_use"))


@derived("rooms")
def opens_into(room: Room) -> Maybe[str]:
    is_garage = known(room["special_use"]) in ("garage", "public_garage")
    if is_garage or room.get("use") in (*_LIVING_SPACE, "outdoors"):
        return "other"
    return room.lacks("opens_into")


@derived("appliances")
def direct_vent(appliance: Appliance) -> Maybe[bool]:
    words = getattr(appliance.get("listing"), "words", "")
    return "direct" in words.lower() or appliance.lacks("direct_vent")


def _is_open_to_its_room(appliance: Appliance) -> bool:
    return appliance.get("draft_hood") is True or appliance.get("vented") is False


@fact("appliances", FLAG)
def sealed(appliance: Appliance) -> Maybe[bool]:
    """Whether it is direct-vent. One that is unvented or has a draft hood never is."""
    stated: Maybe[bool] = appliance["direct_vent"]
    return False if _is_open_to_its_room(appliance) else stated


@fact("appliances", FLAG)
def takes_room_air(appliance: Appliance) -> bool:
    """Yes, unless it is stated to be direct-vent, outdoors, or a domestic dryer with makeup air."""
    kind = appliance.get("type")
    is_domestic = kind == "dryer_type_1" or (kind == "dryer" and appliance.get("residential"))
    has_makeup_air = is_domestic and appliance.get("makeup_air")
    return not (appliance["sealed"] is True or appliance["open_air"] or has_makeup_air)


@fact("rooms", quantity("Btu/h"))
def air_input(room: Room) -> Maybe[float]:
    """The input of its appliances that take room air."""
    return runtime.sum_of(room["appliances"], lambda a: a["takes_room_air"], lambda a: a["input"])


@fact("rooms", records("rooms"))
def air_lenders(room: Room) -> list[Maybe[Room]]:
    """The other indoor rooms that it is open to, or takes air from through grilles."""
    named = joined_rooms(room, "air_from")
    lenders = [*room["adjoining"], *([named] if type(named) is Unknown else named)]
    return [
        other
        for other in dict.fromkeys(lenders)
        if type(other) is Unknown
        or not (other is room or other.is_outdoors or other["status"] == "abandoned")
    ]


@fact("rooms", quantity("ft3"), rate=quantity("Btu/h/ft3"))
def spare_air(room: Room, rate: float) -> Maybe[float]:
    """Its volume, less what its appliances need at a rate. Negative if it is short."""
    spare: Maybe[float] = room.volume - room["air_input"] / rate
    return spare

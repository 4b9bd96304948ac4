"""A building against its rooms, a room against its use, and an appliance against its details."""

from __future__ import annotations

from collections.abc import Iterator

from checker.contradictions.evidence import Alternative, speaks_against
from checker.core.unknown import known
from checker.model import Appliance, Model, Room

_LIVED_IN = ("bedroom", "light_housekeeping")
_BROUGHT_IN = ("two_openings", "one_opening", "mechanical")
_OF_A_FLEXIBLE_CONNECTOR = ("connector_length", "connector_through_cabinet")


def _is_lived_in(room: Room) -> bool:
    return room.get("use") in _LIVED_IN or room.get("transient") is True


def correct(model: Model) -> None:
    for room in (room for room in model.rooms if not room.is_outdoors):
        building = known(room.building)
        if _is_lived_in(room) and room.get("occupied") is False:
            room.correct("occupied", True)
        if room.get("special_use") == "ordinary" and room.described_as not in (None, "ordinary"):
            room.correct("special_use", room.described_as)
        is_for_people = _is_lived_in(room) or room.get("use") == "kitchen"
        if (
            building
            and building.get("occupied") is False
            and (is_for_people or room.get("occupied"))
        ):
            building.correct("occupied", True)
        if building and building.get("remote") and is_for_people:
            building.correct("remote", False)
        others = known(room.open_to, [])
        if building and any(known(other.building, building) is not building for other in others):
            room.correct("open_to", [o for o in others if known(o.building, building) is building])
    for room in model.rooms:
        for other in known(room.open_to, []):
            for one, next_door in ((room, other), (other, room)):
                if one.get("locked") and next_door.get("locked") is False:
                    one.correct("locked", False)


def alternatives(model: Model) -> Iterator[Alternative]:
    for room in model.rooms:
        is_shut = (n for n in ("normally_closed", "locked") if speaks_against(room, n, "use"))
        is_enclosed = room.record.own.get("combustion_air") in _BROUGHT_IN or any(
            room[name] for name in is_shut
        )
        if room.is_outdoors and is_enclosed and "volume" not in room:
            yield Alternative.of(room, "use", "other")
    for appliance in model.appliances:
        details = (n for n in _OF_A_FLEXIBLE_CONNECTOR if appliance.record.own.get(n))
        if appliance.get("connector") == "rigid" and any(details):
            yield Alternative.of(appliance, "connector", "flexible")
        is_commercial_range = appliance.type == "range" and appliance.get("residential") is False
        if is_commercial_range and _is_in_a_dwelling(appliance):
            yield Alternative.of(appliance, "residential", True)


def _is_in_a_dwelling(appliance: Appliance) -> bool:
    """In a housekeeping room; or where a household sleeps, and all else is residential."""
    model, room = appliance.model, known(appliance.room)
    building = known(room.building) if room else None
    if room is None or building is None or room.get("use") == "light_housekeeping":
        return room is not None and room.get("use") == "light_housekeeping"
    rooms = [each for each in model.rooms if each.building is building]
    others = [a for a in model.appliances if a.room in rooms and a.type != "range"]
    has_household = any(r.get("use") == "bedroom" and not r.get("transient") for r in rooms)
    return has_household and bool(others) and all(other.get("residential") for other in others)

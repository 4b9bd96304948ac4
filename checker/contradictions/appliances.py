"""An appliance's type against its input, its room, and the names of its tag and node."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.contradictions.evidence import Alternative, limits
from checker.core.numbers import at_most
from checker.core.unknown import known
from checker.model import Appliance, Model
from checker.submittal.vocabulary import shipped
from checker.submittal.vocabulary.equipment import appliance_type, is_name_of


def _use_of_room(appliance: Appliance) -> str | None:
    room = known(appliance.room)
    return room.get("use") if room else None


def exceeded_input(appliance: Appliance) -> float | None:
    """The most that its type usually takes, if its stated input is more."""
    kind = appliance.get("type")
    if appliance.get("residential") is False:
        if kind == "dryer":
            return None  # It is of type 2.
        if kind == "range" and _use_of_room(appliance) == "kitchen":
            kind = "commercial_range"
    most: float | None = limits()["usual_inputs"].get(kind)
    is_over = most and appliance.stated("input") and not at_most(known(appliance.input, 0.0), most)
    return most if is_over else None


def out_of_place(appliance: Appliance) -> bool:
    """Whether its room has a use in which its type is not found."""
    unlikely = limits()["unlikely_in"].get(_use_of_room(appliance), "")
    return appliance.get("type") in unlikely.split()


def named_type(appliance: Appliance) -> str | None:
    """Another type that its tag or node is named for, if the difference could matter."""
    node = appliance.get("node")
    for owner in filter(None, (appliance, node) if appliance.get("type") else ()):
        name = re.sub(r"(?i)[0-9]+[a-z]?\b", " ", owner.id)
        kind = appliance_type(name)
        is_named = kind and is_name_of("equipment", name, kind) and _is_stricter(kind, appliance)
        if is_named and (owner is appliance or appliance.model.analysis(_outlets)[node]):
            return kind
    return None


def _is_stricter(kind: str, appliance: Appliance) -> bool:
    """Whether more might be asked of an appliance if it were of another type."""
    stated, vented = appliance["type"], limits()["always_vented"].split()
    if kind == stated or stated in shipped("remarks/appliances")["loosely"].get(kind, ()):
        return False
    if stated == "rooftop_unit" and "room" not in appliance:
        return True  # Only its type puts it outdoors.
    if kind in limits()["with_own_rules"].split():
        return True
    return stated not in vented and (kind in vented or stated in limits()["usual_inputs"])


def _outlets(model: Model) -> dict[object, Appliance | None]:
    """The one appliance at each node. A node that several share may be named for any of them."""
    found: dict[object, Appliance | None] = {}
    for appliance in model.appliances:
        node = appliance.get("node")
        found[node] = None if node in found else appliance
    return found


def alternatives(model: Model) -> Iterator[Alternative]:
    """It takes two signs, of which one tells the other type. One alone is for the reviewer."""
    for appliance in model.appliances:
        if exceeded_input(appliance) or out_of_place(appliance):
            if appliance["type"] == "dryer_type_1" and appliance.get("residential") is False:
                yield Alternative.of(appliance, "type", "dryer_type_2")
            elif kind := named_type(appliance):
                yield Alternative.of(appliance, "type", kind)

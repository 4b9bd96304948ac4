"""What an appliance burns, as heat and as flow."""

from __future__ import annotations

from checker.core.unknown import Maybe, known
from checker.model.elements import Appliance, Element, derived
from checker.sizing.capacity import typical_input
from checker.submittal.records import Converted


def as_flow(element: Element, name: str) -> Maybe[float]:
    """A stated load in cfh. One that was stated as a flow, or is nil, needs no heating value."""
    stated = element.record.get(name)
    if stated is None:
        return element.lacks(name) / element.model.gas.heating_value
    if type(stated) is Converted or not stated:
        return float(stated)
    return float(stated) / element.model.gas.heating_value


@derived("appliances")
def sizing_input(appliance: Appliance) -> Maybe[float]:
    """Its stated input, or else the typical one."""
    is_withheld = f"appliances.input.{appliance.id}" in appliance.model.submittal.withheld
    kind = None if appliance.stated("input") or is_withheld else known(appliance.type)
    return (kind and typical_input(kind)) or appliance.input


@derived("appliances")
def sizing_flow(appliance: Appliance) -> Maybe[float]:
    """Its sizing input as a flow."""
    if appliance.stated("input"):
        return as_flow(appliance, "input")
    return appliance.sizing_input / appliance.model.gas.heating_value

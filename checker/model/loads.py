"""What an appliance burns, as heat and as flow."""

from __future__ import annotations

from checker.core.unknown import Maybe, given, known
from checker.model.elements import Appliance, Element, derived
from checker.sizing import capacity
from checker.submittal.records import Converted


def as_flow(element: Element, name: str) -> Maybe[float]:
    """A stated load in cfh. One that was stated as a flow, or is nil, needs no heating value."""
    stated = element.record.get(name)
    if stated is None:
        return element.lacks(name) / element.model.gas.heating_value
    if type(stated) is Converted or not stated:
        return float(stated)
    return float(stated) / element.model.gas.heating_value


def typical_input(appliance: Appliance) -> Maybe[float | None]:
    """The input that the chosen criteria give for its type, as table 2 of TM 5-810-6 does, or None.

    The table's appliances are domestic, so it does not stand in for a type that was read or
    answered, nor for a figure that is under query.
    """
    is_withheld = f"appliances.input.{appliance.id}" in appliance.model.submittal.withheld
    if not any(method.typical_inputs for method in appliance.model.methods):
        return None
    if is_withheld or "type" in (appliance.record.sources or ()):
        return None
    return given(capacity.typical_input, appliance.model.methods, appliance.type)


@derived("appliances")
def sizing_input(appliance: Appliance) -> Maybe[float]:
    """Its stated input, or else the typical one."""
    typical = None if appliance.stated("input") else known(typical_input(appliance))
    return typical or appliance.input


@derived("appliances")
def sizing_flow(appliance: Appliance) -> Maybe[float]:
    """Its sizing input as a flow."""
    if appliance.stated("input"):
        return as_flow(appliance, "input")
    return appliance.sizing_input / appliance.model.gas.heating_value

"""Warnings for values that are legal but hardly meant. None of them changes an outcome."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import islice

from checker.contradictions.evidence import limits
from checker.contradictions.labels import mistagged_utilities
from checker.core.errors import Problem
from checker.core.numbers import at_most, tidy
from checker.core.units import format_quantity
from checker.core.unknown import Possibly, bounds, known, sure
from checker.core.words import singular
from checker.engine.constants import read_constant
from checker.engine.vocabulary import AS_STATED
from checker.facts import Element, Model
from checker.model.methods import usual_methods
from checker.model.plan import plan_of
from checker.sizing.capacity import typical_input
from checker.submittal.queried_figures import open_queries
from checker.submittal.schema import Field, sections

Doubts = Iterator[tuple[Element, str, str]]
"""Each a record, the field to point at, and what is odd."""

_MOST_ALIKE = 20
"""Of one kind. The rest are counted."""
_LENGTH_SHARE, _LENGTH_SLACK_FT = 0.25, 10.0
"""A stated length may differ from the plan's by both of these, for risers and slopes."""
_GAP_FT, _SERVICE_REACH_FT = 2.0, 50.0
_LEAST_INPUT = {"boiler": 10_000, "furnace": 10_000, "unit_heater": 5_000, "duct_furnace": 10_000}
"""In Btu/h. For other types, a fiftieth of table 2's figure."""
_MOST_DROP_SHARE = 0.75
_DN_LIKE_INCHES = (15, 20, 25, 32, 40)
_SEVERAL_TAGS = re.compile(r"(?i)[0-9] ?(,|&|and |thru|through|to ) ?[a-z]{0,5}[- ]?[0-9]|\btyp\b")


def doubtful_values(model: Model) -> list[Problem]:
    kinds = [
        _out_of_range(model, section.name, field)
        for section in sections().values()
        for field in section.fields.values()
        if field.usual
    ]
    kinds += [check(model) for check in (_small_inputs, _shared_rows, _metric_sizes)]
    kinds += [check(model) for check in (_large_drops, _twin_nodes)]
    kinds += [check(model) for check in (_small_meters, _odd_gas, _low_settings, _odd_tags)]
    if plan_of(model):
        kinds += [check(model) for check in (_lengths, _offsets, _distant_services)]
    return [problem for kind in kinds for problem in _capped(kind)]


def _capped(problems: Doubts) -> Iterator[Problem]:
    rest = iter(problems)
    for element, name, message in islice(rest, _MOST_ALIKE):
        is_measured = sections()[element.record.schedule].fields[name].measure
        hint = "Check the value and its unit." if is_measured else ""
        yield Problem(message, element.record.locate(name), hint)
    if more := sum(1 for _ in rest):
        yield Problem(f"{more:,} more are like the last.", element.record.locate(name))


def _out_of_range(model: Model, schedule: str, field: Field) -> Doubts:
    if not (stating := model.stating(schedule, field.name)):
        return
    name, (low, high) = field.name, (read_constant(text).value for text in field.usual)
    told = set()
    asked = (query.supplied for query in open_queries(model.submittal))
    queried = {(each.schedule, each.name, each.ids[0]) for each in asked}
    as_stated = AS_STATED + name
    for element in stating:
        value = element.get(as_stated, element[name])
        if not isinstance(value, float) or low <= value <= high:
            continue
        if (schedule, name, element.id) in queried:
            continue
        is_none = value == 0 and name == "connected_load"
        place = element.record.locate(name)
        is_told = place in told and name not in element.record.own
        if is_none or is_told or (at_most(low, value) and at_most(value, high)):
            continue
        if name not in element.record.own:
            told.add(place)  # a default is told once
        owner = schedule if element.id == schedule else f"{singular(schedule)} {element.id}"
        shown, usual = format_quantity(value, field.unit), " to ".join(field.usual)
        yield element, name, f"{name} of {owner} is {shown}, outside the usual {usual}."


def _small_inputs(model: Model) -> Doubts:
    floor = read_constant(sections()["appliances"].fields["input"].usual[0]).value
    tabled = [method for method in model.methods if method.typical_inputs] or usual_methods()
    for appliance in model.members("appliances"):
        kind, rating = appliance.get("type", ""), known(appliance["input"])
        if rating and floor <= rating < _LEAST_INPUT.get(
            kind, (typical_input(tabled, kind) or 0) / 50
        ):
            shown = format_quantity(rating, "Btu/h")
            yield (
                appliance,
                "input",
                f"input of {appliance.id} is {shown}, very little for its type.",
            )


def _shared_rows(model: Model) -> Doubts:
    for appliance in model.members("appliances"):
        if _SEVERAL_TAGS.search(appliance.id):
            yield appliance, "id", f"{appliance.id} is counted as one appliance."


def _metric_sizes(model: Model) -> Doubts:
    for pipe in model.members("pipes"):
        size = pipe.record.get("size")
        if size and size.inches in _DN_LIKE_INCHES and not size.series:
            yield (
                pipe,
                "size",
                f"size of {pipe.id} is {size} inches. If that is mm, write DN{size}.",
            )


def _twin_nodes(model: Model) -> Doubts:
    """Nodes need no listing, so a name that is typed in another way makes a new one."""
    nodes = model.elements["nodes"]
    if len({tidy(node).casefold() for node in nodes}) == len(nodes):
        return
    spellings: dict[str, str] = {}
    for schedule in ("pipes", "stations", "appliances", "buildings", "odorizers"):
        fields = sections()[schedule].fields.values()
        names = [field.name for field in fields if field.refers_to == "nodes"]
        for element in model.members(schedule):
            for name in names:
                node = element.record.get(name)
                if node and (twin := spellings.setdefault(tidy(node).casefold(), node)) != node:
                    yield element, name, f"Nodes {node} and {twin} are read as two different nodes."


def _large_drops(model: Model) -> Doubts:
    for system in model.members("systems"):
        drop, pressure = system.get("allowable_drop"), system.get("operating_pressure")
        if drop and pressure and not at_most(drop, _MOST_DROP_SHARE * pressure):
            left = format_quantity(pressure - drop, "psig")
            yield system, "allowable_drop", f"allowable_drop of {system.id} leaves only {left}."


def _exceeds_meter(building: Element, flow: float) -> bool:
    capacity = known(building["meter_capacity"]) if building.stated("meter_capacity") else None
    return capacity is not None and not at_most(flow, capacity)


def _possible_flow(building: Element) -> float:
    """As much of its load as is known, with the appliances that are placed in no building."""
    least = bounds(building["connected_flow"])[0]
    if building.stated("connected_load") and len(building.model.buildings) > 1:
        return least
    entries = building["appliances"]
    appliances = [*sure(entries), *(each.item for each in entries if type(each) is Possibly)]
    return max(least, sum(bounds(appliance.sizing_flow)[0] for appliance in appliances))


def overloads_meter(building: Element) -> bool:
    return building.stated("meter_capacity") and _exceeds_meter(building, _possible_flow(building))


def _small_meters(model: Model) -> Doubts:
    """Only the guide specifications size a meter, but it decides which valve a service needs."""
    for building in filter(overloads_meter, model.buildings):
        flow = building["connected_flow"]
        if _exceeds_meter(building, least := bounds(flow)[0]):
            load = "its connected load of " + "at least " * (known(flow) is None) + "{}."
        else:
            least = _possible_flow(building)
            load = "the {} of the appliances that may be in it. State the building of each system."
        rated, load = building["meter_capacity"], load.format(format_quantity(least, "cfh"))
        message = f"meter_capacity of {building.id} is {format_quantity(rated, 'cfh')}, less than "
        yield building, "meter_capacity", message + load


def _low_settings(model: Model) -> Doubts:
    for device in model.devices:
        held = device.get("station", {}).get("set_pressure")
        if held and not at_most(held, device.get("set_pressure", held)):
            both = (format_quantity(each, "psig") for each in (device["set_pressure"], held))
            message = "set_pressure of {} is {}, under the {} that its station holds."
            yield device, "set_pressure", message.format(device.id, *both)


def _odd_gas(model: Model) -> Doubts:
    """A figure that errs on the safe side is no contradiction, but may be a slip all the same."""
    gas = model.gas
    for name, usual in limits()["gases"].get(gas.get("kind", ""), {}).items():
        field = sections()["gas"].fields[name]
        is_told = any(_out_of_range(model, "gas", field)) or gas["implied:kind"]
        if not is_told and not usual["least"] <= gas.get(name, usual["least"]) <= usual["most"]:
            shown = format_quantity(gas[name], field.unit)
            yield gas, name, f"{name} of {shown} is unusual for gas of kind {gas['kind']}."


def _odd_tags(model: Model) -> Doubts:
    for utility, name, implied, _ in mistagged_utilities(model):
        message = "kind of utility {} is {}, which its tag never means. It was judged as {} too."
        yield utility, name, message.format(utility.id, utility[name], implied)


def _feet(length: float) -> str:
    return format_quantity(length, "ft")


def _lengths(model: Model) -> Doubts:
    plan = plan_of(model)
    for pipe, drawn in plan.lengths.items() if plan else ():
        stated = pipe.record.get("length")
        # A pipe with no route of its own may well be longer than the straight line.
        allowed = max(_LENGTH_SLACK_FT, _LENGTH_SHARE * drawn)
        if stated and "geometry" in pipe and stated - drawn > allowed:
            message = (
                f"length of {pipe.id} is {_feet(stated)}, but it is drawn {_feet(drawn)} long."
            )
            yield pipe, "length", message


def _offsets(model: Model) -> Doubts:
    for valve in model.members("valves"):
        length = known(valve["pipe"]["length"], math.inf)
        if valve.get("offset", 0) > length + _GAP_FT:
            message = (
                f"offset of {valve.id} is past the end of its pipe, which is {_feet(length)} long."
            )
            yield valve, "offset", message


def _distant_services(model: Model) -> Doubts:
    from checker.model.plan import gaps

    plan = plan_of(model)
    for building, gap in gaps.service_gaps(plan) if plan else ():
        if gap > _SERVICE_REACH_FT:
            yield (
                building,
                "node",
                f"node of building {building.id} is {_feet(gap)} from its footprint.",
            )

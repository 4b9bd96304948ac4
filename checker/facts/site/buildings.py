"""Facts of a building on a site: its load, and the service that brings it."""

from __future__ import annotations

from checker.core.unknown import Listed, Maybe, Unknown, lacking
from checker.engine.runtime import sum_of
from checker.engine.vocabulary import FLAG, quantity, record, records
from checker.facts.registry import fact
from checker.gas_path import path_of
from checker.gas_path.loads import loads_of
from checker.gas_path.site import services
from checker.model import Appliance, Building, Node, Pipe, System
from checker.model.elements import derived


@derived("buildings")
def node(building: Building) -> Maybe[Node]:
    meter = loads_of(building).meter_of(building)
    return building.lacks("node") if meter is None else meter


@derived("buildings")
def connected_load(building: Building) -> Maybe[float]:
    return loads_of(building).connected(building, "sizing_input")


@fact("buildings", records("appliances"))
def appliances(building: Building) -> Listed[Appliance]:
    """The appliances in it."""
    return loads_of(building).appliances_in(building)


@fact("buildings", quantity("MBH"))
def listed_load(building: Building) -> Maybe[float] | None:
    """The sum of the inputs of its listed appliances. None if it lists none."""
    if not loads_of(building).lists_appliances(building):
        return None
    return sum_of(building["appliances"], None, lambda appliance: appliance["input"])


@fact("buildings", quantity("cfh"))
def connected_flow(building: Building) -> Maybe[float]:
    """Its connected load as a flow."""
    return loads_of(building).connected(building, "sizing_flow")


@fact("buildings", FLAG)
def takes_gas(building: Building) -> bool:
    """Whether it has a service, a load or piping, and is more than a footprint on the plan."""
    return loads_of(building).takes_gas(building)


@fact("buildings", record("nodes"))
def service_node(building: Building) -> Maybe[Node] | None:
    """Where the site delivers its gas. None if that comes through another building's meter."""
    return loads_of(building).service_node(building)


@fact("buildings", record("systems"))
def system(building: Building) -> Maybe[System] | None:
    """The distribution system that serves it. None if none does."""
    if not building["takes_gas"]:
        return None
    path, meter = path_of(building), building["service_node"]
    if meter is None or type(meter) is Unknown:
        return meter
    found = path.site_system_at(meter)
    if found is None and meter in path.site_zone_of:
        return lacking("pipes", "", meter.id)
    return path.site_doubt if found is None else found


@fact("buildings", records("pipes"))
def service_pipes(building: Building) -> Listed[Pipe]:
    """The service pipes from its node back to a main."""
    meter = building["service_node"]
    return [] if meter is None else services.service_pipes(path_of(building), meter)

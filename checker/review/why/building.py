"""The working of a building's demands, lengths, capacities and air."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checker.core.numbers import close
from checker.core.unknown import known, sure, total
from checker.engine.vocabulary import quantity
from checker.gas_path import path_of
from checker.gas_path.building import makers_tables
from checker.gas_path.building.ratings import rate
from checker.gas_path.building.runs import Load, piping_of, runs_of
from checker.gas_path.building.sizing import Sized, required_size, sized
from checker.gas_path.loads import loads_of
from checker.model import Appliance, Building, Element, Pipe, Station, System
from checker.model.pipe_dimensions import resized
from checker.review.why.dimensions import product_fields
from checker.review.why.origins import Origins, Step, behind, entry, named, shown
from checker.sizing.capacity import Rating, Service
from checker.submittal.records import Converted

_MOST_TERMS = 40
"""Of a sum that sizes a building's pipe."""
_EQUATIONS = {
    "low": "Q = (19.17 D (dH / (Cr L))^0.206)^(1/0.381), dH being the drop in inWC",
    "polyethylene": "Q = 2362 D^2.63 (dH / (Cr L))^0.540, dH being the drop in inWC",
    "high": "Q = (18.93 D ((P1^2 - P2^2) Y / (Cr L))^0.206)^(1/0.381), P1 being the pressure in "
    "psig plus 14.7, and P2 that less the drop",
}
_SYMBOLS = "Q is in cfh, the bore D in inches and the sizing length L in feet."


@behind("appliances", "sizing_input")
def _input(origins: Origins, appliance: Appliance, pack: str) -> Iterator[Step]:
    if appliance.stated("input") or known(appliance.sizing_input) is None:
        yield origins.value(appliance, "input")
    else:
        yield origins.value(appliance, "typical_input")


@behind("appliances", "typical_input")
def _typical(origins: Origins, appliance: Appliance, pack: str) -> Iterator[Step]:
    tables = [m.typical_inputs.name for m in appliance.model.methods if m.typical_inputs]
    if known(appliance["typical_input"]):
        yield Step(f"The criteria's input for its type, from its row of {tables[0]}.")
        yield origins.value(appliance, "type")


def _sum(origins: Origins, loads: list[Load], as_heat: bool) -> list[Step]:
    def taken(some: Sequence[Load]) -> str:
        amount = total(load.heat if as_heat else load.flow for load in some)
        return origins.amount(amount, "MBH" if as_heat else "cfh")

    def step(load: Load) -> Step:
        assert load.owner is not None
        text = f"{named(load.owner)} takes {taken([load])}"
        if isinstance(load.owner, Appliance):
            return Step(text, steps=list(_input(origins, load.owner, "")))
        stated = origins.stated(load.owner, "connected_load")
        return Step(f"{text}, besides any appliance above", steps=stated)

    owned = [load for load in loads if load.owner is not None]
    return origins.some(owned, step, lambda rest: f", which take {taken(rest)}", _MOST_TERMS)


def _demand(origins: Origins, pipe: Pipe, pack: str, as_heat: bool) -> Iterator[Step]:
    runs = known(runs_of(pipe))
    if runs is None:
        yield from origins.stated(pipe, "stated_demand")
        return
    loads = runs.loads_beyond(pipe)
    if runs.load_on(pipe) is None:
        yield Step("It is in a loop. This is its share, by a network solution, of these loads.")
    elif not loads:
        yield Step("No load lies beyond it.")
        return
    elif len(loads) > 1:
        yield Step("The sum of these loads times the demand factor, and at least the largest.")
    yield from _sum(origins, loads, as_heat)
    if len(loads) > 1:
        yield origins.value(pipe["system"], "demand_factor")
    if not as_heat:
        yield origins.value(pipe.model.gas, "heating_value")


behind("pipes", "demand")(lambda origins, pipe, pack: _demand(origins, pipe, pack, False))
behind("pipes", "heat_demand")(lambda origins, pipe, pack: _demand(origins, pipe, pack, True))


def _lengths(origins: Origins, route: list[Pipe]) -> Iterator[Step]:
    for pipe in route:
        yield origins.value(pipe, "length")
        if pipe.fittings_length != 0:
            yield origins.value(pipe, "fittings_length")


@behind("pipes", "sizing_length")
def _length(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    found, runs = known(sized(pipe, pack)), known(runs_of(pipe))
    length = known(found.length) if found else None
    if found is None or length is None:
        return
    yield origins.value(pipe["system"], "sizing_method")
    if route := runs.route(pipe, length) if runs else []:
        yield Step("The sum of these sections, from the supply or regulator to the outlet.")
        yield from _lengths(origins, route)
    elif runs and runs.is_looped:
        yield Step("The longest way that gas takes to an outlet, by a network solution.")
    elif (runs and known(runs.longest) is None and runs.outlets) or runs is None:
        yield Step("The sections cannot be added up, so the designer's own figure is taken.")
        for each in runs.zone.pipes if runs else [pipe]:
            yield from origins.stated(each, "stated_length")
        for system in runs.zone.systems if runs else [pipe["system"]]:
            yield from origins.stated(system, "stated_longest_run")
    else:
        yield Step("No outlet is on its piping, so this is the run to its own end.")


@behind("pipes", "capacity", "heat_capacity")
def _capacity(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    found, runs, gas = known(sized(pipe, pack)), known(runs_of(pipe)), pipe.model.gas
    if found is None:
        return
    rating, service = known(found.rated.rating), known(found.service)
    if rating and service:
        yield from _rating(origins, pipe, found, rating, service)
    yield origins.value(pipe, "sizing_length", pack)
    yield from origins.stated(pipe, *product_fields(pipe), "capacity_table")
    for system in runs.zone.systems if runs else [pipe["system"]]:
        yield from (origins.value(system, n) for n in ("operating_pressure", "allowable_drop"))
    yield from origins.stated(gas, "kind", "specific_gravity")


@behind("pipes", "sizing_basis", "sizing_column")
def _basis(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield Step("The gas, the pipe, the pressure and the drop choose the table or the equation.")
    yield origins.value(pipe, "heat_capacity" if pipe.model.gas.kind == "lpg" else "capacity", pack)


@behind("pipes", "required_size")
def _required(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield from origins.definition(pipe, "required_size")
    found = known(sized(pipe, pack))
    service = known(found.service) if found else None
    if found and service and (size := known(required_size(pipe, pack))):
        most = rate(resized(pipe, size), service).amount(service.is_lpg)
        amount = origins.amount(most, "MBH" if service.is_lpg else "cfh")
        yield Step(f"Size {size.for_reader()} carries {amount} over the same length.")
    yield origins.value(pipe, "heat_demand" if service and service.is_lpg else "demand", pack)
    yield origins.value(pipe, "sizing_length", pack)


@behind("pipes", "sized_by_table")
def _tabled(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    found = known(sized(pipe, pack))
    rating = known(found.rated.rating) if found else None
    if rating and not rating.is_tabled:
        yield Step(f"Its capacity is by: {rating.basis}.")
        yield from origins.stated(pipe, *product_fields(pipe))
        yield origins.value(pipe.model.gas, "kind")
        yield from origins.stated(pipe["system"], "operating_pressure", "allowable_drop")
    else:
        yield origins.value(pipe, "sizing_basis", pack)


def _rating(
    origins: Origins, pipe: Pipe, found: Sized, rating: Rating, service: Service
) -> Iterator[Step]:
    scale = 1000 if rating.unit == "MBH" else 1
    multiplier = rating.multiplier or service.multiplier
    figure = origins.amount(rating.capacity * scale / multiplier, rating.unit)
    if rating.column_ft is not None:
        column = origins.amount(rating.column_ft, "ft")
        size = shown(pipe.size, quantity("in"), origins.units)
        yield Step(f"{rating.basis} gives {figure} for size {size} at {column}.")
        for row in _makers_rows(pipe, rating):
            yield from origins.stated(row, "capacity", "drop", "inlet_pressure", "specific_gravity")
    else:
        yield Step(f"{rating.basis} gives {figure}.")
        for name, basis in service.method.equations.items():
            if rating.basis.endswith(basis):
                cr, y = service.method.gases[service.is_lpg]
                constants = f"Cr = {cr:g}" + f" and Y = {y:g}" * (name == "high")
                yield from origins.once(f"{_EQUATIONS[name]}; {constants}. {_SYMBOLS}")
        yield origins.value(pipe, "inside_diameter")
    yield Step(f"The multiplier for the gas's gravity is {multiplier:.3g}.")
    flow = known(found.rated.flow)
    if rating.unit == "cfh" and flow is not None and not close(flow, rating.capacity):
        base = origins.stated(pipe.model.gas, "base_pressure", "base_temperature")
        text = f"It is multiplied by {flow / rating.capacity:.3f} for the gas's base conditions."
        yield Step(text, steps=base)
    if (rating.unit == "MBH") != service.is_lpg:
        yield origins.value(pipe.model.gas, "heating_value")


def _makers_rows(pipe: Pipe, rating: Rating) -> Iterator[Element]:
    for row in pipe.model.members(makers_tables.SCHEDULE) if rating.multiplier else ():
        is_of_table = rating.basis.endswith(row.get("table", ""))
        if is_of_table and (row.get("size"), row.get("length")) == (pipe.size, rating.column_ft):
            yield row


@behind("systems", "measured_run")
def _measured_run(origins: Origins, system: System, pack: str) -> Iterator[Step]:
    for zone in path_of(system).zones_of(system):
        if zone.sources and zone.pipes and not zone.on_site:
            runs = piping_of(system).runs(zone)
            if length := known(runs.longest):
                steps = list(_lengths(origins, runs.route(zone.pipes[0], length)))
                yield Step(f"A run of {origins.amount(length, 'ft')}", steps=steps)


def regulator_flow(origins: Origins, station: Station) -> Iterator[Step]:
    piping, outlet = piping_of(station), known(station.outlet)
    if outlet and piping.flow_through(station) is not None:
        yield Step("The sum of the loads behind it, with no diversity.")
        zones = path_of(station).building_zones_at.get(outlet, [])
        yield from _sum(origins, piping.loads_in(zones), False)
        yield origins.value(station.model.gas, "heating_value")


@behind("buildings", "connected_load")
def _building_load(origins: Origins, building: Building, pack: str) -> Iterator[Step]:
    yield Step("Its stated load, or the sum of its appliances' if that is more.")
    yield from origins.stated(building, "connected_load")
    appliances = sure(loads_of(building).appliances_in(building))
    yield from origins.values(
        (a, "input" if a.stated("input") else "sizing_input") for a in appliances
    )


@behind("buildings", "connected_flow")
def _building_flow(origins: Origins, building: Building, pack: str) -> Iterator[Step]:
    if sure(loads_of(building).appliances_in(building)):
        yield from _building_load(origins, building, pack)
    else:
        yield origins.value(building, "connected_load")
    if not isinstance(building.record.get("connected_load"), Converted):
        yield origins.value(building.model.gas, "heating_value")


@behind("buildings", "takes_gas")
def _takes_gas(origins: Origins, building: Building, pack: str) -> Iterator[Step]:
    yield from origins.definition(building, "takes_gas")
    fields = ("node", "connected_load", "service_regulator", "overpressure_protection")
    inside = [*sure(building["appliances"])]
    inside += [system for system in building.model.systems if system.get("building") is building]
    stated = origins.stated(building, *fields)[:2]
    yield from stated or origins.some(inside, entry) or [entry(building, "Its record has none.")]

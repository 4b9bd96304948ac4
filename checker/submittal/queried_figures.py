"""Figures that are probably in the wrong unit. Each is taken as a reading, to be confirmed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from checker.core.numbers import at_most
from checker.core.units import UNITS, format_quantity, split_quantity
from checker.submittal.records import Converted, Record, Submittal
from checker.submittal.supplements import Reading, Supplied
from checker.submittal.vocabulary import shipped

Suspicions = Iterator[tuple[Record, str, str]]
"""Each a record, its field, and what is suspected."""


@cache
def _limit(*path: str) -> float:
    entry = shipped("doubtful-figures")
    for key in path:
        entry = entry.get(key) or entry["any"]
    number, unit = split_quantity(str(entry))
    return unit.to_base(number) if unit else number


def _pressures(submittal: Submittal) -> Suspicions:
    for system in submittal.records("systems").values():
        pressure, drop = system.get("operating_pressure"), system.get("allowable_drop")
        if system.get("kind") == "distribution" or not pressure or not drop:
            continue
        low, high, most = (
            _limit("building_pressure", name) for name in ("over", "up_to", "with_drop_up_to")
        )
        if not at_most(pressure, low) and at_most(pressure, high) and at_most(drop, most):
            text = (
                f"System {system.id} is at {pressure:g} psig, but allows a drop of only "
                f"{format_quantity(drop, 'inWC')}. Was {pressure:g} inWC meant?"
            )
            yield system, "operating_pressure", text


def _loads(submittal: Submittal, in_kilowatts: set[str]) -> Suspicions:
    for appliance in submittal.records("appliances").values():
        rating, kind = appliance.get("input"), appliance.get("type")
        if not rating or type(rating) is Converted:
            continue
        if kind == "generator" and appliance.id in in_kilowatts:
            text = (
                f"Generator {appliance.id} has an input of {UNITS['kW'].from_base(rating):g} kW. "
                "Is that its electrical rating? A set burns about four times as much."
            )
            yield appliance, "input", text
        elif not at_most(_limit("least_input", kind or "any"), rating):
            yield appliance, "input", _too_little(appliance.id, rating)
    for building in submittal.records("buildings").values():
        load = building.get("connected_load")
        if load and type(load) is not Converted and load < _limit("least_building_load"):
            yield building, "connected_load", _too_little(f"Building {building.id}", load)


def _too_little(name: str, load: float) -> str:
    return f"{name} burns only {load:g} Btu/h. Was {load:g} MBH meant?"


def _covers(submittal: Submittal) -> Suspicions:
    for pipe in submittal.records("pipes").values():
        if (cover := pipe.get("cover")) and not at_most(cover, _limit("most_cover")):
            yield pipe, "cover", f"{pipe.id} has {cover:g} ft of cover. Was {cover:g} in meant?"


def queries(stated: Submittal, filled: Submittal, in_kilowatts: set[str]) -> list[Reading]:
    """Only what the designer states is queried, though readings and answers may show it up."""
    found = []
    for seen, name, text in (*_pressures(filled), *_loads(filled, in_kilowatts), *_covers(filled)):
        record = stated.records(seen.schedule).get(seen.id)
        if record and record.get(name) is not None:
            source = record if name in record.own else record.origin.default_sources[name]
            id = f"{record.schedule}.{name}.{record.id}"
            found.append(Reading(id, Supplied(source, name, (record.id,)), text, is_query=True))
    return found


def open_queries(submittal: Submittal) -> list[Reading]:
    readings = submittal.supplements.readings if submittal.supplements else ()
    return [reading for reading in readings if reading.is_query and not reading.is_confirmed]


def without(submittal: Submittal, queried: list[Reading]) -> Submittal:
    """The submittal with these figures unknown."""
    blanks = [
        submittal.records(each.schedule)[each.ids[0]].changed(**{each.name: None})
        for each in (reading.supplied for reading in queried)
    ]
    return submittal.with_records(*blanks) if blanks else submittal


def without_open_queries(submittal: Submittal) -> Submittal:
    queried = open_queries(submittal)
    withheld = frozenset(reading.id for reading in queried)
    return replace(without(submittal, queried), withheld=withheld) if queried else submittal

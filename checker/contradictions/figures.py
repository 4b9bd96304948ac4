"""Pairs of figures of which one bounds the other. The one that flatters gives way."""

from __future__ import annotations

import math
from functools import lru_cache

from checker.contradictions.evidence import limits
from checker.engine.runtime import mentions
from checker.model import Element, Model, Pipe, Room


def correct(model: Model) -> None:
    for room in model.rooms:
        if "opening_gross_area" in room:
            _correct_opening(room)
    for appliance in model.appliances:
        if "ignition_height" in appliance:
            _cap(appliance, "mounting_height", appliance["ignition_height"])


def _cap(element: Element, name: str, most: float | None) -> None:
    if most is not None and name in element and element[name] > most * (1 + limits()["rounding"]):
        element.correct(name, most)


def _correct_opening(room: Room) -> None:
    """Of all shapes with one least dimension, a circle has the least area."""
    gross = room["opening_gross_area"]
    _cap(room, "opening_free_area", gross)
    _cap(room, "opening_least_dimension", math.sqrt(4 * gross / math.pi))


def correct_strength(pipe: Pipe) -> None:
    if "hydrostatic_design_basis" in pipe:
        make = pipe.get("designation", ""), pipe.get("material", "")
        _cap(pipe, "hydrostatic_design_basis", _design_basis(*make, pipe.get("hdb_temperature")))
    if "yield_strength" in pipe:
        _cap(pipe, "yield_strength", _yield_strength(pipe.get("standard", "")))


@lru_cache(maxsize=1024)
def _design_basis(designation: str, material: str, temperature: float | None) -> float | None:
    bases = limits()["design_bases"]
    named = [basis for code, basis in bases.items() if mentions(designation, code)]
    most: float | None = min(named, default=limits()["greatest_design_bases"].get(material))
    hot = limits()["hot_polyethylene"]
    if most and material == "polyethylene" and temperature and temperature > hot["from"]:
        share = min(1.0, (temperature - hot["from"]) / (hot["at"] - hot["from"]))
        most -= share * (most - hot["basis"])
    return most


@lru_cache(maxsize=1024)
def _yield_strength(standard: str) -> float | None:
    """Pipe may be certified to several grades, and then has the strength of the highest."""
    for names in limits()["yield_strengths"].values():
        if named := [value for name, value in names.items() if mentions(standard, name)]:
            return float(max(named))
    return None

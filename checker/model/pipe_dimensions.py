"""A pipe's system and dimensions, where the record leaves them to be worked out."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache

from checker.core.errors import InputError
from checker.core.sizes import Size
from checker.core.unknown import Maybe, Unknown, blame, given, known, lacking
from checker.model.elements import Pipe, System, derived
from checker.model.plan import plan_of
from checker.model.traces import checked_run, is_traced, traced_length
from checker.sizing import dimensions
from checker.sizing.dimensions import Product
from checker.sizing.fluid import figures

Changes = dict[str, object]
"""New values for a record's fields. None takes a field away."""
_EITHER_FORM = ("copper", "aluminum")
_SETTING = ("system", "from", "to", "role", "length", "hydrostatic_design_basis")
"""What a pipe keeps when it is tried in another size."""


@lru_cache(maxsize=256)
def _shared(feet: float) -> float:
    """A town has few dimensions, and its pipes need not each keep a copy."""
    return feet


@derived("pipes")
def system(pipe: Pipe) -> Maybe[System]:
    model = pipe.model
    systems, every = model.systems, model.elements["systems"]
    if len(every) > len(systems) and pipe.get("status") == "abandoned":
        systems = list(every.values())
    if len(systems) == 1 and model.submitted("systems"):
        return systems[0]
    return pipe.lacks("system") if systems else lacking("systems")


@derived("pipes")
def length(pipe: Pipe) -> Maybe[float]:
    if is_traced(pipe):
        return traced_length(pipe, rise(pipe), shown_length(pipe))
    plan = plan_of(pipe.model)
    if plan is None or pipe not in plan.lengths:
        return pipe.lacks("length")
    with_risers: float = plan.lengths[pipe] + pipe.get("vertical_length", 0.0)
    return max(shown_length(pipe), with_risers) or pipe.lacks("length")


def rise(pipe: Pipe) -> float:
    """How far one end is shown to be above the other."""
    start, end = pipe.get("from"), pipe.get("to")
    if start and end and "elevation" in start and "elevation" in end:
        return float(abs(start["elevation"] - end["elevation"]))
    return 0.0


def shown_length(pipe: Pipe) -> float:
    """The shortest that it can be, by its route and its rise, as far as those are shown."""
    plan, run = plan_of(pipe.model), checked_run(pipe)
    straight = math.hypot(plan.lengths.get(pipe, run) if plan else run, rise(pipe))
    return max(straight, plan.lengths_in_space.get(pipe, 0.0)) if plan else straight


@derived("pipes")
def roughness(pipe: Pipe) -> Maybe[float]:
    usual: Maybe[float] | None = given(figures()["roughness"].get, pipe.material)
    return pipe.lacks("roughness") if usual is None else usual


@derived("pipes")
def form(pipe: Pipe) -> Maybe[str]:
    size, material = pipe.get("size"), pipe.material
    if size is not None and size.series in ("CTS", "OD"):
        return "tubing"
    if type(material) is Unknown:
        return material
    if material == "csst":
        return "tubing"
    return pipe.lacks("form") if material in _EITHER_FORM else "pipe"


def product_of(pipe: Pipe) -> Maybe[Product]:
    """What kind of pipe it is."""
    size = pipe.get("size")
    rest = (size.series if size else "", pipe.get("schedule"), pipe.record.get("dr"))
    return given(Product, pipe.material, pipe.form, *rest)


def listed(
    pipe: Pipe, look_up: Callable[[Product, float], float | None], instead: str
) -> Maybe[float]:
    """A dimension from the standards, in feet; if they lack it, `instead` must be stated."""
    if type(size := pipe.size) is Unknown:
        return blame(pipe.material, pipe.form, size).within(0)
    if type(product := product_of(pipe)) is Unknown:
        return product.within(0)
    inches = look_up(product, size.inches)
    return pipe.lacks(instead) if inches is None else _shared(inches / 12)


def walls_in_bore(pipe: Pipe) -> Maybe[float]:
    return given(dimensions.walls_in_bore, pipe.material)


@derived("pipes")
def outside_diameter(pipe: Pipe) -> Maybe[float]:
    """The outside diameter, from the size."""
    if not pipe.stated("size") and pipe.stated("inside_diameter"):
        if pipe.stated("wall_thickness"):
            return pipe.inside_diameter + walls_in_bore(pipe) * pipe.wall_thickness
        if pipe.stated("dr") and pipe.get("material") in dimensions.PLASTICS:
            return pipe.inside_diameter / (1 - walls_in_bore(pipe) / pipe.dr)
    return listed(pipe, dimensions.outside_diameter, "size")


@derived("pipes")
def wall_thickness(pipe: Pipe) -> Maybe[float]:
    material = pipe.material
    if type(material) is Unknown:
        return material.within(0)
    by = "dr" if material in dimensions.PLASTICS else "schedule"
    if pipe.stated("dr") and by == "dr":
        wall = pipe.outside_diameter / pipe.dr
        return wall if type(wall) is Unknown else _shared(wall)
    if pipe.stated("inside_diameter") and not (by == "schedule" and pipe.stated(by)):
        return (pipe.outside_diameter - pipe.inside_diameter) / walls_in_bore(pipe)
    has_no_schedules = material in ("cast_iron", "ductile_iron", "fiberglass", "csst")
    instead = "wall_thickness" if pipe.stated(by) or has_no_schedules else by
    return listed(pipe, dimensions.wall, instead)


@derived("pipes")
def inside_diameter(pipe: Pipe) -> Maybe[float]:
    bore = pipe.outside_diameter - walls_in_bore(pipe) * pipe.wall_thickness
    if type(bore) is Unknown:
        return bore.within(0)
    if bore <= 0:
        message = f"The wall of {pipe.id} leaves it no bore."
        raise InputError(pipe.problem("wall_thickness", message))
    return _shared(bore)


def resizing(pipe: Pipe, size: Size) -> Changes:
    """The fields that give the same kind of pipe another size."""
    changes: Changes = {"size": size, "inside_diameter": None}
    if pipe.stated("dr" if pipe.get("material") in dimensions.PLASTICS else "schedule"):
        changes["wall_thickness"] = None
    elif not pipe.stated("wall_thickness") and type(pipe.wall_thickness) is not Unknown:
        changes["wall_thickness"] = pipe.wall_thickness
    return changes


def altered(pipe: Pipe, changes: Changes) -> Pipe:
    """A pipe with other dimensions, for trying out. It is no part of the design."""
    trial = Pipe(pipe.record.changed(**changes), pipe.model)
    kept = _SETTING if changes else (*_SETTING, "inside_diameter", "wall_thickness", "dr")
    trial.update({name: pipe[name] for name in kept if name in pipe or name in _SETTING[:3]})
    return trial


def resized(pipe: Pipe, size: Size) -> Pipe:
    return altered(pipe, resizing(pipe, size))


def is_made(trial: Pipe) -> bool:
    """A stated wall may be too thick for a small size."""
    outside, wall = known(trial.outside_diameter), known(trial.wall_thickness)
    return not (outside and wall) or outside > 3 * wall

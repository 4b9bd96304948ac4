"""The working of the dimensions that a pipe does not state."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.unknown import known
from checker.model import Pipe
from checker.model.plan import plan_of
from checker.model.traces import drawing_of, is_traced
from checker.review.why.origins import Origins, Step, behind
from checker.sizing.dimensions import PLASTICS, walls_in_bore

_STANDARD = "It follows from these, by the standard dimensions of such pipe."


def product_fields(pipe: Pipe) -> list[str]:
    """A default DR reaches steel pipe too, where it means nothing."""
    by_dr = pipe.get("material") in PLASTICS and pipe.stated("dr")
    return ["size", "material", "dr" if by_dr else "schedule"]


@behind("pipes", "length")
def _length(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    drawing = drawing_of(pipe) if is_traced(pipe) else None
    plan = plan_of(pipe.model)
    run = f": {origins.amount(plan.lengths[pipe], 'ft')}" if plan and pipe in plan.lengths else ""
    yield Step(f"It is measured on the plan{run}.")
    yield from origins.once(
        "A measured length is that plus any vertical_length, or the slope length for its rise "
        "if that is more."
    )
    yield from origins.stated(pipe, "mark", "geometry", "vertical_length")
    if drawing:
        yield from origins.stated(drawing, "scale", "check_length")
    for end in filter(None, (pipe.get("from"), pipe.get("to"))):
        is_straight = not (drawing or pipe.stated("geometry"))
        yield from origins.stated(end, *("x", "y") * is_straight, "elevation")


def _section(origins: Origins, pipe: Pipe, text: str = _STANDARD) -> list[Step]:
    own = ("outside_diameter", "wall_thickness", "inside_diameter")
    stated = origins.stated(pipe, *product_fields(pipe), *own)
    return [Step(text), *(stated or [origins.value(pipe, "size")])]


@behind("pipes", "outside_diameter")
def _outside(origins: Origins, pipe: Pipe, pack: str) -> list[Step]:
    return _section(origins, pipe)


@behind("pipes", "wall_thickness")
def _wall(origins: Origins, pipe: Pipe, pack: str) -> list[Step]:
    if "dr" not in product_fields(pipe):
        return _section(origins, pipe)
    outside = origins.amount(pipe.outside_diameter, "in")
    return _section(origins, pipe, f"The outside diameter, {outside}, over the DR.")


@behind("pipes", "inside_diameter")
def _bore(origins: Origins, pipe: Pipe, pack: str) -> list[Step]:
    if known(pipe.inside_diameter) is None:
        return _section(origins, pipe)
    outside, wall = (origins.amount(n, "in") for n in (pipe.outside_diameter, pipe.wall_thickness))
    walls = walls_in_bore(pipe["material"])
    text = f"The outside diameter of such pipe, {outside}, less {walls:g} walls of {wall}."
    return _section(origins, pipe, text)


@behind("pipes", "roughness")
def _roughness(origins: Origins, pipe: Pipe, pack: str) -> list[Step]:
    return [Step("That of its material, by TM 5-848-1 9e(3)."), origins.value(pipe, "material")]

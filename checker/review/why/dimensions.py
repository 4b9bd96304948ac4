"""The working of the dimensions that a pipe does not state."""

from __future__ import annotations

from collections.abc import Iterator

from checker.model import Pipe
from checker.model.plan import plan_of
from checker.model.traces import drawing_of, is_traced
from checker.review.why.origins import Origins, Step, behind
from checker.sizing.dimensions import PLASTICS


def product_fields(pipe: Pipe) -> list[str]:
    """A default DR reaches steel pipe too, where it means nothing."""
    by_dr = pipe.get("material") in PLASTICS and pipe.stated("dr")
    return ["size", "material", "dr" if by_dr else "schedule"]


@behind("pipes", "length")
def _length(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    drawing = drawing_of(pipe) if is_traced(pipe) else None
    plan = plan_of(pipe.model)
    run = f": {origins.amount(plan.lengths[pipe], 'ft')}" if plan and pipe in plan.lengths else ""
    yield Step(f"It is measured on the plan{run}, with any rise.")
    yield from origins.stated(pipe, "mark", "geometry", "vertical_length")
    if drawing:
        yield from origins.stated(drawing, "scale", "check_length")
    for end in filter(None, (pipe.get("from"), pipe.get("to"))):
        is_straight = not (drawing or pipe.stated("geometry"))
        yield from origins.stated(end, *("x", "y") * is_straight, "elevation")


@behind("pipes", "outside_diameter", "wall_thickness", "inside_diameter")
def _section(origins: Origins, pipe: Pipe, pack: str) -> Iterator[Step]:
    yield Step("It follows from these, by the standard dimensions of such pipe.")
    yield from origins.stated(pipe, *product_fields(pipe))
    yield from origins.stated(pipe, "outside_diameter", "wall_thickness", "inside_diameter")


@behind("pipes", "roughness")
def _roughness(origins: Origins, pipe: Pipe, pack: str) -> list[Step]:
    return [Step("That of its material, by TM 5-848-1 9e(3)."), origins.value(pipe, "material")]

"""Facts of a pipe's dimensions."""

from __future__ import annotations

import math

from checker.core.unknown import Maybe, Unknown, given
from checker.engine.vocabulary import FLAG, NUMBER, quantity
from checker.facts.registry import fact
from checker.model import Pipe, pipe_dimensions
from checker.sizing.dimensions import Product, wall

_DR_ROUNDING = 1.02
"""Walls are listed to a thousandth of an inch, and DRs are nominal."""

fact("pipes", quantity("in"))(pipe_dimensions.outside_diameter)


@fact("pipes", NUMBER)
def dimension_ratio(pipe: Pipe) -> Maybe[float]:
    """Its DR: as stated, or from its wall if that is plainly thinner."""
    outside, wall, dr = pipe.outside_diameter, pipe.wall_thickness, pipe.dr
    if Unknown in (type(outside), type(wall)) and not pipe.stated("wall_thickness"):
        return dr
    by_wall = outside / wall
    if type(dr) is Unknown:
        return by_wall
    if type(by_wall) is Unknown:
        return by_wall.within(dr)
    return dr if by_wall <= _DR_ROUNDING * dr else by_wall


@fact("pipes", quantity("in2"))
def bore_area(pipe: Pipe) -> Maybe[float]:
    """The area of the bore."""
    return math.pi / 4 * pipe.inside_diameter * pipe.inside_diameter


@fact("pipes", quantity("in"), number=NUMBER)
def wall_of_schedule(pipe: Pipe, number: float) -> Maybe[float] | None:
    """The wall of steel pipe of its size in a schedule. None if the standard lists none."""
    steel = Product("steel", "pipe", schedule=f"{number:g}")
    inches = given(lambda size: wall(steel, size.inches), pipe.size)
    return None if inches is None else inches / 12


@fact("pipes", FLAG)
def is_tube(pipe: Pipe) -> Maybe[bool]:
    """Whether it is metal with the dimensions of tubing, rigid or not."""
    return given(lambda product: product.is_tube, pipe_dimensions.product_of(pipe))

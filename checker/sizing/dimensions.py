"""Outside diameters, walls and bores of pipe and tubing. All figures here are in inches."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from checker.core.numbers import parse_number
from checker.core.sizes import Size
from checker.sizing.datafiles import DIMENSIONS, grid, rows

THERMOPLASTICS = ("polyethylene", "polyamide")
PLASTICS = (*THERMOPLASTICS, "fiberglass")
TUBE_TYPES = ("K", "L", "M")
CTS_ALLOWANCE = 1 / 8
"""A copper tube size is this much under the outside diameter."""
_CAST = ("cast_iron", "ductile_iron")


class Product(NamedTuple):
    """A kind of pipe, of any size."""

    material: str
    form: str
    series: str = ""
    schedule: str | None = None
    dr: float | None = None

    @property
    def family(self) -> str:
        """Which system of nominal sizes it follows."""
        if self.material == "fiberglass":
            return "fiberglass"
        if self.series == "MM":
            return "metric pipe"
        if self.material in THERMOPLASTICS:
            return "plastic tubing" if self.series == "CTS" else "plastic pipe"
        if self.series == "CTS":
            return "copper tube size"
        if self.series == "OD" or (self.form == "tubing" and not self.series):
            return "metal tubing"
        if self.material == "copper" and (self.schedule in TUBE_TYPES or self.form == "tubing"):
            return "copper tube size"  # DN15 tubing is 1/2 CTS, with far less bore than 1/2 IPS
        return "cast pipe" if self.material in _CAST and not self.schedule else "metal pipe"

    @property
    def is_tube(self) -> bool:
        return self.family in ("metal tubing", "copper tube size")


@cache
def outside_diameter(product: Product, inches: float) -> float | None:
    family = product.family
    if family in ("metal tubing", "metric pipe") or product.series == "OD":
        return inches
    if family in ("copper tube size", "plastic tubing"):
        return inches + CTS_ALLOWANCE
    table = grid(DIMENSIONS / ("cast-pipe.csv" if family == "cast pipe" else "iron-pipe-sizes.csv"))
    return table.get(inches, {}).get("outside_diameter")


@cache
def wall(product: Product, inches: float) -> float | None:
    """The wall that the DR or the schedule gives, if the standard lists one."""
    outside = outside_diameter(product, inches)
    if outside is None:
        return None
    if product.material in PLASTICS:
        return outside / product.dr if product.dr else None
    if product.is_tube:
        walls = grid(DIMENSIONS / "copper-tube.csv").get(outside, {})
    else:
        walls = grid(DIMENSIONS / "iron-pipe-sizes.csv").get(inches, {})
    return walls.get(product.schedule or "")


def walls_in_bore(material: str) -> float:
    """Extruded walls average 6% over their minimum, so makers take 2.12 walls off the diameter."""
    return 2.12 if material in THERMOPLASTICS else 2.0


def bore(product: Product, inches: float) -> float | None:
    outside, thickness = outside_diameter(product, inches), wall(product, inches)
    return outside - walls_in_bore(product.material) * thickness if outside and thickness else None


@cache
def catalogue(product: Product) -> tuple[Size, ...]:
    """The sizes that a product is stocked in, smallest first."""
    sizes = next(
        r["sizes"] for r in rows(DIMENSIONS / "catalogue.csv") if r["family"] == product.family
    )
    if product.series == "MM":
        return tuple(Size.by_mm(int(size)) for size in sizes.split())
    return tuple(Size(parse_number(size), product.series) for size in sizes.split())

"""The capacity of one pipe in a building, by the method that it is told."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from checker.core.numbers import at_most, close
from checker.core.sizes import Size
from checker.core.units import PSI_PER_INWC
from checker.sizing import dimensions
from checker.sizing.dimensions import Product
from checker.sizing.methods import Column, Method, Table

FLOW_POWER = 0.381 / 0.206
"""Loss goes as this power of the flow, in the fuel gas code's equations."""
_CODE_ATMOSPHERE_PSIA = 14.7


class Service(NamedTuple):
    """The conditions that a pipe is sized for."""

    is_lpg: bool
    multiplier: float
    pressure_psig: float
    drop_psi: float
    length_ft: float
    method: Method


class Rating(NamedTuple):
    capacity: float
    unit: str
    """`cfh`, or `MBH` from the LPG tables."""
    basis: str
    column_ft: float | None = None
    """The table's column; None for an equation."""
    multiplier: float | None = None
    """For the gas's gravity, where that is not the method's."""
    is_tabled: bool = False
    """Whether it is simply read from one of the method's tables."""


def gravity_multiplier(method: Method, specific_gravity: float, demanded: bool) -> float:
    """The tabulated figure for the next higher gravity, where the method calls for one."""
    if not demanded and at_most(specific_gravity, method.gravity_factor_above):
        return 1.0
    for gravity, multiplier in method.multipliers:
        if at_most(specific_gravity, gravity):
            return multiplier
    return float((method.tables_gravity / specific_gravity) ** 0.5)  # the law of such tables


def typical_input(methods: Iterable[Method], appliance_type: str) -> float | None:
    """In Btu/h; the largest that any of the methods gives for the type."""
    return max(filter(None, (m.inputs.get(appliance_type) for m in methods)), default=None)


def is_for(table: Table, product: Product) -> bool:
    if table.materials:
        if product.material not in table.materials:
            return False
    elif product.material in (*dimensions.PLASTICS, "csst"):
        return False
    if product.material == "csst":
        return True
    is_tubing = product.is_tube or product.family == "plastic tubing"
    return table.form == ("tubing" if is_tubing else "pipe")


def table_for(product: Product, service: Service) -> Table | None:
    """The capacity table that covers a product under these conditions, if one does."""
    rounding, pressure = service.method.drop_rounding, service.pressure_psig
    for table in service.method.tables:
        if (
            abs(service.drop_psi / table.drop_psi - 1) <= rounding
            and table.is_lpg == service.is_lpg
            and is_for(table, product)
            and at_most(table.inlet_psig[0] * (1 - rounding), pressure)
            and at_most(pressure, table.inlet_psig[1])
        ):
            return table
    return None


def _column(table: Table, product: Product, inches: float) -> Column | None:
    if product.material == "csst":
        by_ehd = (c for ehd, c in table.sizes.items() if close(Size.by_ehd(ehd).inches, inches))
        return next(by_ehd, None) if product.series == "EHD" else None
    if product.is_tube:
        outside = dimensions.outside_diameter(product, inches) or 0
        allowance = 0 if table.is_by_outside_diameter else dimensions.CTS_ALLOWANCE
        return table.sizes.get(outside - allowance)
    is_nominal = product.material not in dimensions.PLASTICS or product.series not in ("MM", "OD")
    return table.sizes.get(inches) if is_nominal else None


def _is_narrower(
    product: Product, inches: float, bore_in: float, column: Column, method: Method
) -> bool:
    """A table that gives no bores is for schedule 40 pipe, type K tubing or DR 11 plastic."""
    standard = product._replace(schedule="K" if product.is_tube else "40", dr=11)
    usual = dimensions.bore(standard, inches)
    if column.bore_in:
        # A table's bore is the outside diameter less two least walls, whatever the material.
        outside = dimensions.outside_diameter(product, inches) or column.bore_in
        usual = (
            outside - (outside - column.bore_in) * dimensions.walls_in_bore(product.material) / 2
        )
    return usual is not None and bore_in < usual * (1 - method.bore_rounding)


def from_table(
    product: Product, inches: float, bore_in: float | None, service: Service
) -> Rating | None:
    """A table's figure for the next longer length. None outside the tables, as for less bore."""
    table = table_for(product, service)
    column = _column(table, product, inches) if table else None
    if table is None or column is None:
        return None
    if bore_in and _is_narrower(product, inches, bore_in, column, service.method):
        return None
    for length, capacity in column.capacities.items():
        if at_most(service.length_ft, length):
            return Rating(capacity * service.multiplier, table.unit, table.name, length, None, True)
    return None


def from_equation(material: str, bore_in: float, service: Service) -> Rating | None:
    """Capacity in cfh by the equation that suits, or None if the method does not use it.

    With D the bore in inches, L in ft, dH in inches of water and P in psia:

        polyethylene, under 1.5 psig   Q = 2362 D^2.63 (dH / (Cr L))^0.540
        other pipe, under 1.5 psig     D = Q^0.381 / (19.17 (dH / (Cr L))^0.206)
        1.5 psig and over              D = Q^0.381 / (18.93 ((P1² - P2²) Y / (Cr L))^0.206)

    The first is from Performance Pipe's "Low Pressure Flow of Natural Gas in DriscoPlex Pipe";
    the others are from NFPA 54.
    """
    method = service.method
    if not method.equations:
        return None
    cr, y = method.gases[service.is_lpg]
    resistance = cr * max(service.length_ft, 1e-6)
    gradient = service.drop_psi / PSI_PER_INWC / resistance
    if at_most(method.high_pressure_from, service.pressure_psig):
        inlet = service.pressure_psig + _CODE_ATMOSPHERE_PSIA
        squares = inlet**2 - (inlet - service.drop_psi) ** 2
        name, flow = "high", (bore_in * 18.93 * (squares * y / resistance) ** 0.206) ** (1 / 0.381)
    elif material == "polyethylene" and material in method.equations:
        name, flow = material, 2362 * bore_in**2.63 * gradient**0.540
    else:
        name, flow = "low", (bore_in * 19.17 * gradient**0.206) ** (1 / 0.381)
    basis = method.equations.get(name)
    return Rating(flow * service.multiplier, "cfh", basis) if basis else None

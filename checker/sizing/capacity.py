"""The capacity of one pipe in a building, by TM 5-810-6 8b."""

from __future__ import annotations

from typing import NamedTuple

from checker.core.numbers import at_most, close
from checker.core.units import PSI_PER_INWC
from checker.sizing import dimensions
from checker.sizing.datafiles import grid, method, pack_tables, rows
from checker.sizing.dimensions import Product

PACK = "tm-5-810-6"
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


class Rating(NamedTuple):
    capacity: float
    unit: str
    """`cfh`, or `MBH` from the LPG tables."""
    basis: str
    column_ft: float | None = None
    """The table's column; None for an equation."""
    multiplier: float | None = None
    """For the gas's gravity, where that is not table 7's."""

    @property
    def in_manual(self) -> bool:
        return self.basis.startswith("Table ")


def gravity_multiplier(specific_gravity: float, demanded: bool) -> float:
    """Table 7's figure for the next higher gravity, where 8b(3) calls for one."""
    figures = method(PACK)
    if not demanded and at_most(specific_gravity, figures["gravity_factor_above"]):
        return 1.0
    for gravity, row in grid(pack_tables(PACK) / "table-7-gravity.csv").items():
        if at_most(specific_gravity, gravity):
            return row["multiplier"]
    return (figures["tables_gravity"] / specific_gravity) ** 0.5  # the law that table 7 follows


def typical_input(appliance_type: str) -> float | None:
    """Table 2's input in Btu/h; the largest, where it has several for the type."""
    table = rows(pack_tables(PACK) / "table-2-appliance-input.csv")
    inputs = [float(row["input_btu_per_hour"]) for row in table if row["type"] == appliance_type]
    return max(inputs, default=None)


def table_for(product: Product, service: Service) -> dict[str, str] | None:
    """The capacity table that covers a product under these conditions, if one does."""
    figures = method(PACK)
    if product.material in (*dimensions.PLASTICS, "csst"):
        return None
    if not at_most(service.pressure_psig, figures["tables_up_to"]):
        return None
    wanted = ("lpg" if service.is_lpg else "other", "tubing" if product.is_tube else "pipe")
    for table in figures["tables"].values():
        same_drop = abs(service.drop_psi / table["drop"] - 1) <= figures["drop_rounding"]
        if same_drop and (table["gas"], table["form"]) == wanted:
            return table
    return None


def from_table(
    product: Product, inches: float, bore_in: float | None, service: Service
) -> Rating | None:
    """A table's figure in the next longer column, or None outside the tables.

    The tables are for schedule 40 pipe and type K tubing, so a narrower bore is outside them.
    """
    table = table_for(product, service)
    if table is None:
        return None
    key = dimensions.outside_diameter(product, inches) if product.is_tube else inches
    row = grid(pack_tables(PACK) / table["file"]).get(key or 0, {})
    usual = dimensions.bore(product._replace(schedule="K" if product.is_tube else "40"), inches)
    if bore_in and usual and bore_in < usual * (1 - method(PACK)["bore_rounding"]):
        return None
    for column, capacity in row.items():
        if column.isdigit() and at_most(service.length_ft, float(column)):
            unit = "MBH" if service.is_lpg else "cfh"
            return Rating(capacity * service.multiplier, unit, table["name"], float(column))
    return None


def from_equation(material: str, bore_in: float, service: Service) -> Rating:
    """Capacity in cfh by the fuel gas code's equations, or for polyethylene by its maker's.

    With D the bore in inches, L in ft, dH in inches of water and P in psia:

        polyethylene, under 1.5 psig   Q = 2362 D^2.63 (dH / (Cr L))^0.540
        other pipe, under 1.5 psig     D = Q^0.381 / (19.17 (dH / (Cr L))^0.206)
        1.5 psig and over              D = Q^0.381 / (18.93 ((P1² - P2²) Y / (Cr L))^0.206)

    The first is from Performance Pipe's "Low Pressure Flow of Natural Gas in DriscoPlex Pipe";
    the others are from NFPA 54.
    """
    figures = method(PACK)
    gas = figures["gases"]["lpg" if service.is_lpg else "other"]
    resistance = gas["cr"] * max(service.length_ft, 1e-6)
    threshold = figures["high_pressure_from"]
    if service.pressure_psig > threshold or close(service.pressure_psig, threshold):
        inlet = service.pressure_psig + _CODE_ATMOSPHERE_PSIA
        squares = inlet**2 - (inlet - service.drop_psi) ** 2
        flow = (bore_in * 18.93 * (squares * gas["y"] / resistance) ** 0.206) ** (1 / 0.381)
        return Rating(flow * service.multiplier, "cfh", "Fuel gas code high-pressure equation")
    gradient = service.drop_psi / PSI_PER_INWC / resistance
    if material == "polyethylene":
        flow = 2362 * bore_in**2.63 * gradient**0.540
        return Rating(flow * service.multiplier, "cfh", "Polyethylene maker's equation")
    flow = (bore_in * 19.17 * gradient**0.206) ** (1 / 0.381)
    return Rating(flow * service.multiplier, "cfh", "Fuel gas code low-pressure equation")

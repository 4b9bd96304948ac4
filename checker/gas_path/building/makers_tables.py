"""The capacity of corrugated stainless tubing, from the maker's table in the submittal."""

from __future__ import annotations

from checker.core.numbers import at_most, close
from checker.core.sizes import Size
from checker.core.units import format_quantity
from checker.core.unknown import Maybe, Unknown, blame, doubt_in, lacking
from checker.model import Element, Pipe
from checker.sizing.capacity import Rating, Service
from checker.sizing.methods import Method
from checker.submittal.records import Converted

SCHEDULE = "capacities"
_FIELDS = ("size", "length", "drop", "inlet_pressure", "specific_gravity")


def _rows(pipe: Pipe) -> Maybe[list[Element]]:
    """The rows of the pipe's table. With only one table, the pipe need not name it."""
    rows = pipe.model.members(SCHEDULE)
    if not rows:
        return (
            lacking(SCHEDULE, "", pipe.id) if pipe.model.submitted(SCHEDULE) else lacking(SCHEDULE)
        )
    if pipe.stated("capacity_table"):
        return [row for row in rows if row.get("table") == pipe["capacity_table"]]
    return list(rows) if len({row.get("table") for row in rows}) == 1 else pipe["capacity_table"]


def tabled_sizes(pipe: Pipe) -> list[Size]:
    rows = _rows(pipe)
    return [] if type(rows) is Unknown else sorted({row["size"] for row in rows if "size" in row})


def _holds(row: Element, size: Size, service: Service) -> bool:
    """A row for a longer run, a smaller drop or a lower pressure is on the safe side."""
    rounding = 1 + service.method.drop_rounding
    return (
        close(row["size"], size)
        and (row["size"].series == "EHD") == (size.series == "EHD")
        and at_most(service.length_ft, row["length"])
        and at_most(row["drop"], service.drop_psi * rounding)
        and at_most(
            row["inlet_pressure"],
            max(service.pressure_psig, service.method.tables_up_to) * rounding,
        )
    )


def _suits(row: Element, kind: str) -> bool:
    """A figure in heat holds only for its own gas: a pipe carries far more heat as LPG."""
    if type(row.record.get("capacity")) is not Converted:
        return True
    return kind == ("lpg" if row["specific_gravity"] > 1 else "natural")


def _rating(row: Element, gravity: float, is_factor_asked: bool, method: Method) -> Rating:
    """A gas a little heavier than the tables' counts as theirs, unless the factor is asked for."""
    if not is_factor_asked and at_most(gravity, method.gravity_factor_above):
        gravity = min(gravity, method.tables_gravity)
    factor = min(1.0, (row["specific_gravity"] / gravity) ** 0.5)
    stated = row.record.get("capacity")
    amount, unit = (stated / 1000, "MBH") if type(stated) is Converted else (stated, "cfh")
    return Rating(
        amount * factor,
        unit,
        f"Maker's table {row.get('table', '')}".strip(),
        row["length"],
        factor,
    )


def from_maker(pipe: Pipe, service: Service) -> Maybe[Rating]:
    """The best rating that the table supports, never between or beyond its rows; or an Unknown."""
    rows, size, gravity = _rows(pipe), pipe["size"], pipe.model.gas["specific_gravity"]
    is_factor_asked = pipe["system"]["apply_gravity_factor"]
    if type(rows) is Unknown or Unknown in map(type, (size, gravity, is_factor_asked)):
        return blame(rows, size, gravity, is_factor_asked)
    lacks = (row.lacks(n) for row in rows for n in (*_FIELDS, "capacity") if not row.stated(n))
    if (doubt := doubt_in(lacks)) is not None:
        return doubt
    rows = [r for r in rows if _holds(r, size, service) and _suits(r, pipe.model.gas["kind"])]
    ratings = [_rating(row, gravity, is_factor_asked, service.method) for row in rows]
    run = format_quantity(service.length_ft, "ft")
    wanted = f"{size.for_reader()} tubing over {run} with this gas and drop"
    best = max(ratings, key=lambda rating: rating.capacity, default=None)
    return best or lacking(SCHEDULE, "", wanted)

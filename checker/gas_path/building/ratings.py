"""The capacity of a building's pipe, from what the submittal states of it."""

from __future__ import annotations

from typing import NamedTuple

from checker.core.numbers import at_most
from checker.core.sizes import Size
from checker.core.unknown import Maybe, Unknown, blame, given, known, lacking
from checker.gas_path.building import makers_tables
from checker.gas_path.building.runs import Runs
from checker.gas_path.fluid import base_volume
from checker.model import Pipe
from checker.model.pipe_dimensions import is_made, product_of, resized
from checker.sizing import capacity, dimensions
from checker.sizing.capacity import Rating, Service
from checker.sizing.dimensions import Product
from checker.sizing.methods import Method

_BTUH_PER_MBH = 1000
_BASE_ROUNDING = 0.01
"""Bases as near as 14.65 and 14.73 psia are one, for tables of two or three digits."""


class Rated(NamedTuple):
    """A capacity in both measures."""

    flow: Maybe[float]
    heat: Maybe[float]
    rating: Maybe[Rating]

    def amount(self, as_heat: bool) -> Maybe[float]:
        return self.heat if as_heat else self.flow


def service_of(
    pipe: Pipe, runs: Runs | None, length: Maybe[float], method: Method
) -> Maybe[Service]:
    """The conditions that size a pipe."""
    gas = pipe.model.gas
    is_lpg = given(lambda kind: kind == "lpg", gas.kind)
    multiplier: Maybe[float] = 1.0
    if is_lpg is not True:
        is_asked = pipe["system"]["apply_gravity_factor"]
        multiplier = given(capacity.gravity_multiplier, method, gas.specific_gravity, is_asked)
    if runs is None:
        pressure, drop = pipe["system"].operating_pressure, pipe["system"].allowable_drop
        return given(Service, is_lpg, multiplier, pressure, drop, length, method)
    pressure, drop = runs.sizing_pressure, runs.allowable_drop
    return given(Service, is_lpg, multiplier, pressure, drop, length, method)


def rate(pipe: Pipe, service: Maybe[Service]) -> Rated:
    product, bore, size = product_of(pipe), pipe.inside_diameter, known(pipe.size)
    if type(service) is Unknown or type(product) is Unknown:
        doubt = blame(service, product, None if pipe.material == "csst" else bore).within(0)
        return Rated(doubt, doubt, doubt)
    rating: Maybe[Rating] | None = None
    if product.material == "csst":
        rating = _corrugated(pipe, product, service)
    elif size:
        rating = capacity.from_table(product, size.inches, known(bore * 12), service)
        if rating and type(bore) is Unknown and not product.is_tube:
            # A heavier wall would put the pipe outside the table, so its figure is only a ceiling.
            return _in_both_measures(pipe, bore.within(0, rating.capacity), rating)
    if rating is None:
        rating = given(capacity.from_equation, product.material, bore * 12, service)
    if rating is None:
        rating = lacking(makers_tables.SCHEDULE, "", "pipe that the chosen criteria do not size")
    if type(rating) is Unknown:
        return Rated(rating.within(0), rating.within(0), rating)
    return _in_both_measures(pipe, rating.capacity, rating)


def _corrugated(pipe: Pipe, product: Product, service: Service) -> Maybe[Rating]:
    """By its maker's table, and failing that by the method's."""
    rating, size = makers_tables.from_maker(pipe, service), pipe.size
    if type(rating) is not Unknown or pipe.stated("capacity_table"):
        return rating
    if type(size) is Unknown:
        return size if capacity.table_for(product, service) else rating
    return capacity.from_table(product, size.inches, None, service) or rating


def _in_both_measures(pipe: Pipe, amount: Maybe[float], rating: Rating) -> Rated:
    per_volume = pipe.model.gas.heating_value
    if rating.unit == "MBH":
        return Rated(amount * _BTUH_PER_MBH / per_volume, amount * _BTUH_PER_MBH, rating)
    if abs((volume := base_volume(pipe.model.gas)) - 1) > _BASE_ROUNDING:
        amount *= volume
    return Rated(amount, amount * per_volume, rating)


def stocked_sizes(pipe: Pipe) -> list[Size]:
    product = product_of(pipe)
    if type(product) is Unknown:
        return []
    if product.material == "csst":
        tables = (t for m in pipe.model.methods for t in m.tables if capacity.is_for(t, product))
        by_ehd = {Size.by_ehd(ehd) for table in tables for ehd in table.sizes}
        return makers_tables.tabled_sizes(pipe) or sorted(by_ehd)
    return [*dimensions.catalogue(product)]


def trial_sizes(pipe: Pipe, service: Service) -> list[Size]:
    """The catalogue, from the first row of the pipe's table if it has one, and its own size."""
    product, sizes = known(product_of(pipe)), stocked_sizes(pipe)
    short = service._replace(length_ft=0)
    smooth = product if product and product.material != "csst" else None
    tabled = [s for s in sizes if smooth and capacity.from_table(smooth, s.inches, None, short)]
    own = [pipe["size"]] if pipe.stated("size") else []
    return sorted({*own, *(size for size in sizes if not tabled or size >= tabled[0])})


def carries(trial: Pipe, service: Service, demand: Maybe[float]) -> Maybe[bool]:
    """The demand is a heat rate for LPG, and otherwise a flow."""
    return given(at_most, demand, rate(trial, service).amount(service.is_lpg))


def smallest_size(pipe: Pipe, service: Service, demand: Maybe[float]) -> Maybe[Size] | None:
    """The smallest size that carries a demand. None if none does."""
    doubt = product_of(pipe)
    for size in trial_sizes(pipe, service):
        trial = pipe if size == pipe.get("size") else resized(pipe, size)
        enough = carries(trial, service, demand) if is_made(trial) else False
        if enough is True:
            return size
        doubt = enough if type(enough) is Unknown else doubt
    return doubt if type(doubt) is Unknown else None

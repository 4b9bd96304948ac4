"""The design's gas, as the flow equations take it."""

from __future__ import annotations

from checker.core.unknown import Maybe, given, known
from checker.model import Gas
from checker.sizing.fluid import Fluid, figures, rankine


def base_volume(gas: Gas) -> float:
    """How many of the design's cubic feet make one at the manual's base conditions."""
    usual = figures()
    temperature = known(gas["base_temperature"], usual["standard_temperature"])
    pressure = known(gas["base_pressure"], usual["base_pressure"])
    warmth = rankine(temperature) / rankine(usual["standard_temperature"])
    return float(warmth * usual["base_pressure"] / pressure)


def fluid_of(gas: Gas) -> Maybe[Fluid]:
    temperature, atmosphere = (
        known(gas[name], figures()[name])
        for name in ("flowing_temperature", "atmospheric_pressure")
    )
    properties = (gas.viscosity, gas.compressibility, base_volume(gas))
    return given(Fluid, gas.specific_gravity, rankine(temperature), atmosphere, *properties)

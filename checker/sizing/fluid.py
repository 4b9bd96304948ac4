"""The gas in a distribution network, and the flow equations on offer."""

from __future__ import annotations

from typing import Any, NamedTuple

from checker.core.units import UNITS
from checker.sizing.datafiles import method

PACK = "tm-5-848-1"
AIR_CONSTANT = 10.7316 / 28.9647
"""The gas constant of air, in psia ft3 / (lb R)."""

EQUATIONS = {
    "auto": "For each pipe, the largest loss of laminar flow, the IGT equation and the fully "
    "turbulent equation (TM 5-848-1 9e, equations 1 and 2, and figure 1)",
    "igt": "The IGT distribution equation (TM 5-848-1 9e(2), with its exponents repaired)",
    "fully_turbulent": "The rough pipe law (TM 5-848-1 9e(1), without its stray divisor)",
    "colebrook": "The general flow equation with Colebrook's friction factor (1939), and laminar "
    "flow below the Reynolds number where the two meet",
    "mueller": "Mueller's high-pressure equation with the viscosity term, at an efficiency of 1 "
    "(Mohitpour, Golshan and Murray, Pipeline Design and Construction)",
    "pole": "Pole's low-pressure formula with its usual constant of 1,350, lengths in yards (1852)",
    "spitzglass": "Spitzglass's equation (1912) at an efficiency of 1: the low-pressure form up "
    "to 1 psig, the high-pressure form above (Menon, Gas Pipeline Hydraulics)",
    "weymouth": "Weymouth's equation (1912) with the bore to the power 2.667, at an efficiency "
    "of 1 (GPSA Engineering Data Book)",
}
"""Each `flow_equation`: which variant it is, and its source."""
FOR_ONE_REGIME = {
    "igt": "fully_turbulent",
    "mueller": "fully_turbulent",
    "fully_turbulent": "igt",
    "weymouth": "igt",
}
"""The laws that hold on one side of figure 1's curve, each with the manual's for the other."""
EITHER = "+"
"""After such a law's name: the other regime's law takes over wherever it loses more."""
NEED_ROUGHNESS = ("auto", "fully_turbulent", "colebrook", "fully_turbulent+", "igt+", "mueller+")


def figures() -> dict[str, Any]:
    return method(PACK)


def rankine(fahrenheit: float) -> float:
    return UNITS["R"].from_base(fahrenheit)


def standard_atmosphere(elevation_ft: float) -> float:
    """In psia, by the U.S. Standard Atmosphere of 1976."""
    return float(14.696 * max(1 - 6.8754e-6 * elevation_ft, 0.2) ** 5.2559)


class Fluid(NamedTuple):
    gravity: float
    temperature_r: float
    atmosphere_psia: float
    viscosity_cp: float = 0.0105
    compressibility: float = 1.0
    base_volume: float = 1.0
    """How many of the cubic feet that flows are stated in make one at 60 F and 14.73 psia."""

    @property
    def viscosity_lb_ft_s(self) -> float:
        return UNITS["lb/ft/s"].from_base(self.viscosity_cp)

    @property
    def base_ratio(self) -> float:
        """Tb / Pb, in Rankine over psia."""
        usual = rankine(figures()["base_temperature"]) / float(figures()["base_pressure"])
        return usual * self.base_volume

    @property
    def base_density_lb_ft3(self) -> float:
        return self.gravity / (AIR_CONSTANT * self.base_ratio)

    def expansion(self, psig: float) -> float:
        """The cubic feet that one standard cubic foot takes up in the pipe."""
        absolute = psig + self.atmosphere_psia
        return self.temperature_r * self.compressibility / (self.base_ratio * absolute)

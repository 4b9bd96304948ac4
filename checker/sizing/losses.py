"""The flow equations, for many pipes at once: the loss of squared pressure at a flow.

Q is cfh at base conditions, D and K inches, L ft, P psia, T Rankine, and mu lb/ft-s. With
c = Tb/Pb and X = (P1² - P2²) / (T Z L):

    fully turbulent   Q = 469.2 c (X D^5 / G)^(1/2) log10(3.7 D / K)
    general           Q = 234.6 c (X D^5 / (G f))^(1/2), f being Darcy's friction factor
    IGT               Q = 664.3 c X^(5/9) D^(8/3) / (G^(4/9) mu^(1/9))
    Mueller           Q = 493.7 c X^0.575 D^2.725 / (G^0.425 mu^0.15)
    Weymouth          Q = 1312.4 c (X / G)^(1/2) D^2.667
    Spitzglass        Q = 2207.9 c (X D^5 / (G (1 + 3.6/D + 0.03 D)))^(1/2)
    Pole              Q = 1350 (D^5 h / (G L/3))^(1/2), h being P1 - P2 in inches of water

Spitzglass's low-pressure form puts 2 (Pb + 0.1755) (P1 - P2) for P1² - P2². It and Pole's hold at
sea level. In thinner air the gas is less dense, and loses more in proportion.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.core.numbers import at_most
from checker.core.units import PSI_PER_INWC
from checker.sizing.fluid import EITHER, FOR_ONE_REGIME, Fluid, figures

Floats = NDArray[np.float64]
REGIMES = ("laminar", "partially_turbulent", "fully_turbulent")
LAMINAR, PARTIAL, ROUGH = range(3)
_GENERAL = 469.2 / 2
_LINEAR_UNDER_CFH = 1e-3
"""A power law has no slope at zero flow, where Newton's method needs one."""
_SMOOTHEST_IN = 1e-7
_LEAST_COLEBROOK_REYNOLDS = 50.0
"""Far under any transition. Near zero, Colebrook's curve would cross the laminar one again."""
_TWO_OVER_LN10 = 2 / math.log(10)


class Pipes(NamedTuple):
    bore_in: Floats
    length_ft: Floats
    roughness_in: Floats

    def take(self, chosen: Any) -> Pipes:
        return Pipes(*(column[chosen] for column in self))


class _PowerLaws:
    """The largest of some losses r Q^n. The first law is linear."""

    def __init__(self, *laws: tuple[Floats, float, int]) -> None:
        resistance, power, regime = laws[0]
        floor = [] if power == 1 else [(resistance * _LINEAR_UNDER_CFH ** (power - 1), 1.0, regime)]
        self.laws = [*floor, *laws]

    def _terms(self, flow: Floats) -> list[Floats]:
        return [r if n == 1 else r * flow ** (n - 1) for r, n, _ in self.laws]

    def at(self, flow: Floats) -> tuple[Floats, Floats]:
        largest, *others = self._terms(flow)
        slope = largest
        for term, (_, power, _) in zip(others, self.laws[1:], strict=True):
            slope = np.where(term > largest, power * term, slope)
            largest = np.maximum(term, largest)
        return largest, slope

    def regimes(self, flow: Floats) -> Any:
        return np.array([law[2] for law in self.laws])[np.argmax(self._terms(flow), axis=0)]


class _Colebrook:
    def __init__(self, general: Floats, reynolds_per_cfh: Floats, relative: Floats) -> None:
        self.general, self.reynolds_per_cfh = general, reynolds_per_cfh
        self.rough = relative / 3.7
        self.laminar = 64 * general / reynolds_per_cfh

    def _turbulent(self, flow: Floats) -> tuple[Floats, Floats, Floats]:
        """Loss over flow, the local power of the flow, and the smooth-pipe term of the law."""
        smooth = 2.51 / np.maximum(self.reynolds_per_cfh * flow, _LEAST_COLEBROOK_REYNOLDS)
        x = -_TWO_OVER_LN10 * np.log(self.rough + 5 * smooth)  # 1 / sqrt(f)
        for _ in range(3):
            inner = self.rough + x * smooth
            bend = 1 + _TWO_OVER_LN10 * smooth / inner
            x -= (x + _TWO_OVER_LN10 * np.log(inner)) / bend
        return self.general * flow / (x * x), 2 / bend, x * smooth

    def at(self, flow: Floats) -> tuple[Floats, Floats]:
        term, power, _ = self._turbulent(flow)
        slope = np.where(term > self.laminar, power * term, self.laminar)
        return np.maximum(term, self.laminar), slope

    def regimes(self, flow: Floats) -> Any:
        term, _, smooth = self._turbulent(flow)
        # Moody's boundary of the rough zone, Re sqrt(f) K/D = 200, in these terms.
        rough = self.rough * 3.7 * 2.51 / smooth > 200
        return np.where(term > self.laminar, np.where(rough, ROUGH, PARTIAL), LAMINAR)


def _is_linear(equation: str, source_psig: float) -> bool:
    """Whether an equation gives P1 - P2, as those for low pressure do."""
    is_low = at_most(source_psig, figures()["spitzglass_low_up_to"])
    return equation == "pole" or (equation == "spitzglass" and is_low)


def _law(equation: str, pipes: Pipes, fluid: Fluid, source_psig: float) -> _PowerLaws | _Colebrook:
    bore, c, gravity, mu = pipes.bore_in, fluid.base_ratio, fluid.gravity, fluid.viscosity_lb_ft_s
    run = fluid.temperature_r * fluid.compressibility * pipes.length_ft
    at_sea_level = 2 * (source_psig + figures()["atmospheric_pressure"])
    if equation.endswith(EITHER):
        names = (equation[:-1], FOR_ONE_REGIME[equation[:-1]])
        both = [_law(name, pipes, fluid, source_psig) for name in names]
        return _PowerLaws(*(law.laws[-1] for law in both if isinstance(law, _PowerLaws)))
    if equation == "mueller":
        conductance = 493.7 * c * bore**2.725 / (gravity**0.425 * mu**0.15)
        return _PowerLaws((run / conductance ** (1 / 0.575), 1 / 0.575, PARTIAL))
    if equation == "weymouth":
        return _PowerLaws((run * gravity / (1312.4 * c * bore**2.667) ** 2, 2, ROUGH))
    if equation == "pole":
        inches_of_water = (
            gravity * pipes.length_ft / 3 / ((1350 * fluid.base_volume) ** 2 * bore**5)
        )
        return _PowerLaws((inches_of_water * PSI_PER_INWC * at_sea_level, 2, PARTIAL))
    if equation == "spitzglass":
        resistance = run * gravity * (1 + 3.6 / bore + 0.03 * bore) / ((2207.9 * c) ** 2 * bore**5)
        if _is_linear(equation, source_psig):
            resistance *= at_sea_level / (2 * (figures()["base_pressure"] + 0.1755))
        return _PowerLaws((resistance, 2, ROUGH))
    general = run * gravity / ((_GENERAL * c) ** 2 * bore**5)
    reynolds_per_cfh = 4 * fluid.base_density_lb_ft3 / 3600 * 12 / (math.pi * mu) / bore
    relative = np.maximum(pipes.roughness_in, _SMOOTHEST_IN) / bore
    if equation == "colebrook":
        return _Colebrook(general, reynolds_per_cfh, relative)
    conductance = 664.3 * c * bore ** (8 / 3) / (gravity ** (4 / 9) * mu ** (1 / 9))
    igt = (run / conductance**1.8, 1.8, PARTIAL)
    rough = (general / (2 * np.log10(3.7 / relative)) ** 2, 2, ROUGH)
    laminar = (64 * general / reynolds_per_cfh, 1, LAMINAR)
    laws: dict[str, list[tuple[Floats, float, int]]] = {
        "igt": [igt],
        "fully_turbulent": [rough],
        "auto": [laminar, igt, rough],
    }
    return _PowerLaws(*laws[equation])


class Losses:
    """Some pipes' losses, in psia².

    A low-pressure equation's P1 - P2 is multiplied by twice the source's pressure. Where every
    pipe has such an equation, `is_linear` tells the solver to undo that exactly.
    """

    def __init__(
        self, equations: str | Sequence[str], pipes: Pipes, fluid: Fluid, source_psig: float
    ) -> None:
        names = {equations} if isinstance(equations, str) else set(equations)
        self.is_linear = all(_is_linear(name, source_psig) for name in names)
        self._groups = []
        for name in names:
            chosen = slice(None) if len(names) == 1 else np.array(equations) == name
            self._groups.append((chosen, _law(name, pipes.take(chosen), fluid, source_psig)))

    def at(self, flow: Floats) -> tuple[Floats, Floats]:
        """Each pipe's loss, with the sign of its flow, and the slope of that loss."""
        size, loss, slope = np.abs(flow), np.empty_like(flow), np.empty_like(flow)
        for chosen, law in self._groups:
            loss[chosen], slope[chosen] = law.at(size[chosen])
        return loss * flow, slope

    def regimes(self, flow: Floats) -> list[str]:
        found = np.empty(len(flow), dtype=int)
        for chosen, law in self._groups:
            found[chosen] = law.regimes(np.abs(flow[chosen]))
        return [REGIMES[regime] for regime in found.tolist()]

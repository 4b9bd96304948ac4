"""The equation that the solver used for a pipe, written out with the gas's figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from checker.core.numbers import format_number
from checker.core.unknown import known
from checker.model import Gas, Pipe
from checker.review.why.origins import Origins, Step
from checker.sizing.fluid import EITHER, FOR_ONE_REGIME, Fluid

if TYPE_CHECKING:
    from checker.gas_path.site.zone_flow import ZoneFlow

_GENERAL = "Q = 234.6 c (X D^5 / (G f))^(1/2)"
_REYNOLDS = "Re = 0.011455 G Q / (c mu D)"
FORMULAS = {
    "laminar": f"Laminar flow: {_GENERAL}, with f = 64 / Re and {_REYNOLDS}",
    "colebrook": f"Colebrook: {_GENERAL}, with 1 / f^(1/2) = "
    f"-2 log10(K / (3.7 D) + 2.51 / (Re f^(1/2))) and {_REYNOLDS}",
    "igt": "IGT: Q = 664.3 c X^(5/9) D^(8/3) / (G^(4/9) mu^(1/9))",
    "fully_turbulent": "Fully turbulent: Q = 469.2 c (X D^5 / G)^(1/2) log10(3.7 D / K)",
    "mueller": "Mueller: Q = 493.7 c X^0.575 D^2.725 / (G^0.425 mu^0.15)",
    "weymouth": "Weymouth: Q = 1312.4 c (X / G)^(1/2) D^2.667",
    "spitzglass": "Spitzglass: Q = 2207.9 c (X D^5 / (G (1 + 3.6 / D + 0.03 D)))^(1/2); up to "
    "1 psig, 29.81 (P1 - P2) stands for P1^2 - P2^2, at sea level",
    "pole": "Pole: Q = 1350 (3 D^5 h / (G L))^(1/2), h being P1 - P2 in inWC, at sea level",
}
_SYMBOLS = (
    "X = (P1^2 - P2^2) / (T Z L). Q is in cfh, P in psia, the bore D and the roughness K in "
    "inches, and the length L, with fittings, in feet."
)
_HEIGHT = (
    "For the height z above the source, in feet, each P^2 is multiplied by e^s, where s = "
    "0.03749 G z / (T Z), and L by the same at the pipe's mean height. The atmosphere is "
    "multiplied by e^(-z / 27,744)."
)
_BY_REGIME = {"partially_turbulent": "igt", "fully_turbulent": "fully_turbulent"}


def law_of(solved: ZoneFlow, pipe: Pipe) -> str:
    """The key in FORMULAS of the law that governs a pipe in a solution."""
    edge = solved.zone.edge[pipe]
    name, regime = solved.network.equations[edge], solved.regimes[edge]
    if regime == "laminar":
        return regime
    own = name.removesuffix(EITHER)
    is_other = name != own and FOR_ONE_REGIME[own] == _BY_REGIME[regime]
    return _BY_REGIME[regime] if name == "auto" or is_other else own


def needs_roughness(law: str) -> bool:
    return " K" in FORMULAS[law] or "(K" in FORMULAS[law]


def equation_of(origins: Origins, solved: ZoneFlow, pipes: Sequence[Pipe]) -> Iterator[Step]:
    laws = {law_of(solved, pipe): pipe for pipe in pipes}
    fluid = known(solved.fluid)
    for law, pipe in laws.items():
        steps = [origins.value(pipe["system"], "flow_equation")]
        steps += [origins.value(pipe, "roughness")] if needs_roughness(law) else []
        if origins.is_new("law", law, pipe["system"], pipe.get("material")):
            yield Step(FORMULAS[law], steps=steps)
    if laws and fluid and origins.is_new("symbols"):
        yield Step(_SYMBOLS)
        yield from gas_figures(origins, pipes[0].model.gas, fluid)
    if laws and solved.network.elevation_ft.any() and origins.is_new("height"):
        yield Step(_HEIGHT, steps=[origins.value(pipes[0]["system"], "elevation_correction")])


def gas_figures(origins: Origins, gas: Gas, fluid: Fluid) -> Iterator[Step]:
    if not origins.is_new("gas"):
        return
    g, t, z, c, air = map(
        format_number,
        (
            fluid.gravity,
            fluid.temperature_r,
            fluid.compressibility,
            fluid.base_ratio,
            fluid.atmosphere_psia,
        ),
    )
    text = (
        f"G = {g}, T = {t} R, Z = {z}, mu = {fluid.viscosity_lb_ft_s:.4g} lb/ft-s, and c = Tb / Pb "
        f"= {c} R/psia. The atmosphere is {air} psia."
    )
    names = ["specific_gravity", "flowing_temperature", "compressibility", "viscosity"]
    names += ["base_temperature", "base_pressure", "atmospheric_pressure"]
    steps = origins.stated(gas, *names)
    if unstated := [name for name in names if not gas.stated(name)]:
        steps.append(Step(", ".join(unstated), "not stated; the manual's figures are taken"))
    yield Step(text, steps=steps)

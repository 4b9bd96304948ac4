"""The kind of gas against its figures, the air against the site's height, and a law's regime."""

from __future__ import annotations

from collections.abc import Iterator

from checker.contradictions.evidence import Alternative, limits
from checker.core.numbers import at_most
from checker.core.unknown import known
from checker.gas_path import GasPath, Zone
from checker.gas_path.site import hydraulics_of
from checker.model import Gas, Model
from checker.sizing.fluid import FOR_ONE_REGIME, standard_atmosphere

_FIGURES = ("heating_value", "specific_gravity")


def _suits(gas: Gas, name: str, kind: str) -> bool:
    usual, value = limits()["gases"][kind][name], gas.record.get(name)
    return value is None or (at_most(usual["least"], value) and at_most(value, usual["most"]))


def _other_kind(gas: Gas) -> str | None:
    """The kind that its figures are those of, if both are stated and it is called another."""
    kind = known(gas.kind)
    if kind is None or not all(map(gas.stated, _FIGURES)):
        return None
    fitting = [k for k in limits()["gases"] if all(_suits(gas, name, k) for name in _FIGURES)]
    return fitting[0] if fitting and not _suits(gas, "heating_value", kind) else None


def correct(model: Model) -> None:
    """A figure that suits neither the kind nor the other figure gives way, if it flatters."""
    gas, kind = model.gas, known(model.gas.kind)
    if kind is None or (_other_kind(gas) and not _suits(gas, "specific_gravity", kind)):
        return
    for name, is_flattering in zip(_FIGURES, (float.__gt__, float.__lt__), strict=True):
        usual = limits()["gases"][kind][name]["usual"]
        if not _suits(gas, name, kind) and is_flattering(float(gas[name]), usual):
            gas.correct(name, usual)
    if "implied:heating_value" in gas:
        model.convert_loads()


def alternatives(model: Model) -> Iterator[Alternative]:
    gas = model.gas
    if kind := _other_kind(gas):
        yield Alternative.of(gas, "kind", kind)
    path = model.analysis(GasPath)
    if not path.site_systems:
        return
    lowest = min((node["elevation"] for node in model.nodes if "elevation" in node), default=0.0)
    if gas.stated("atmospheric_pressure") and lowest > 0:
        thinnest = standard_atmosphere(lowest)
        if gas["atmospheric_pressure"] > thinnest + limits()["atmosphere_slack"]:
            yield Alternative.of(gas, "atmospheric_pressure", round(thinnest, 2))
    for system in path.site_systems:
        other = FOR_ONE_REGIME.get(known(system.flow_equation, ""))
        if other and any(_loses_more(model, zone) for zone in path.zones_of(system)):
            yield Alternative(system, "flow_equation", other, {})


def _loses_more(model: Model, zone: Zone) -> bool:
    """Whether a zone loses more, beyond rounding, when each pipe takes the law of its regime."""
    if not zone.is_live:
        return False
    chosen, governing = (hydraulics_of(model, wide).zones[zone].solution for wide in (False, True))
    if chosen is None or governing is None:
        return False
    further = (chosen.potential - governing.potential).max()
    return bool(further > limits()["rounding"] * abs(chosen.potential).max())

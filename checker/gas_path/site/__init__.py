"""The zones of a distribution system: demand, pressures, branches, valves and low points."""

from __future__ import annotations

from typing import TYPE_CHECKING

from checker.gas_path.path import GasPath
from checker.model import Model

if TYPE_CHECKING:
    from checker.gas_path.site.hydraulics import Hydraulics


def hydraulics_of(model: Model, in_either_regime: bool = False) -> Hydraulics:
    """The solved site. The solver is imported only here."""
    return model.analysis(_solve, in_either_regime or model.is_other_account)


def _solve(model: Model, in_either_regime: bool) -> Hydraulics:
    from checker.gas_path.site.hydraulics import Hydraulics

    return Hydraulics(model.analysis(GasPath), in_either_regime)

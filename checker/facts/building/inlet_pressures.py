"""Facts of the pressure that reaches an appliance."""

from __future__ import annotations

from checker.core.unknown import Maybe, given, known
from checker.engine.vocabulary import quantity
from checker.facts.registry import fact
from checker.gas_path.building.outlet_pressures import OutletPressures
from checker.model import Appliance

_INWC = quantity("inWC")


def _unplaced(appliance: Appliance) -> Maybe[None]:
    return given(lambda _: None, appliance["connected"])


@fact("appliances", _INWC)
def inlet_pressure(appliance: Appliance) -> Maybe[float] | None:
    """The pressure at its outlet at design demand. None if no supply is shown to reach it."""
    zone, node = known(appliance["zone"]), known(appliance.node)
    psig = appliance.model.analysis(OutletPressures).at(zone.of, node) if zone and node else None
    return _unplaced(appliance) if psig is None else psig


@fact("appliances", _INWC)
def no_load_pressure(appliance: Appliance) -> Maybe[float] | None:
    """The pressure at its outlet when no gas flows. None if it is on no piping."""
    zone = appliance["zone"]
    return _unplaced(appliance) if zone is None else zone["pressure"]

"""Each appliance's computed pressure, under the pipe of the sizing table that brings its gas."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, NamedTuple

from checker.core.units import UNITS
from checker.core.unknown import known
from checker.gas_path import Zone, path_of
from checker.model import Appliance, Model, Node, Pipe

_FIGURES = ("inlet_pressure", "no_load_pressure", "min_inlet_pressure", "max_inlet_pressure")


class AppliancePressure(NamedTuple):
    """The least and the most are its maker's limits, where they are stated."""

    id: str
    pressure_inwc: float
    no_load_inwc: float | None
    min_inwc: float | None
    max_inwc: float | None


def pressures_by_pipe(model: Model) -> dict[Pipe, list[AppliancePressure]]:
    found = defaultdict(list)
    for appliance in model.appliances:
        node = known(appliance.node)
        zone = path_of(appliance).building_zone_at(node)
        pipe = _last_pipe(zone, node) if zone and node and zone.is_live else None
        if pipe and known(appliance["inlet_pressure"]) is not None:
            found[pipe].append(_row(appliance))
    return found


def _row(appliance: Appliance) -> AppliancePressure:
    psigs = (known(appliance[name]) for name in _FIGURES)
    figures: list[Any] = [psig and UNITS["inWC"].from_base(psig) for psig in psigs]
    return AppliancePressure(appliance.id, *figures)


def _last_pipe(zone: Zone, node: Node) -> Pipe | None:
    """Behind a regulator of its own, an appliance goes with the pipe to that regulator."""
    while not zone.pipes and zone.feeds:
        zone, node = zone.feeds[0].upstream, zone.feeds[0].inlet
    pipes = [pipe for pipe in node.model.pipes_at(node) if pipe in zone.edge]
    arriving = (p for p in pipes if zone.tree.beyond.get(zone.edge[p]) == zone.index[node])
    return next(arriving, pipes[0] if pipes else None)

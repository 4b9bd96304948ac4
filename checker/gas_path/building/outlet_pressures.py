"""The pressure at each outlet of a building's piping, with every load drawing its design demand."""

from __future__ import annotations

import math

from checker.core.unknown import Maybe, Unknown, extreme, given, least
from checker.gas_path.building import sizing
from checker.gas_path.building.runs import Piping
from checker.gas_path.pressures import ZonePressures
from checker.gas_path.zone import Link, Zone
from checker.model import Model, Node

_ATMOSPHERE_PSI = 14.7
"""As the capacity tables and their equations take it."""


def _after_loss(start: float, rated_at: float, drop: float, share: float) -> float:
    """Friction takes a share of the difference between the squares of the absolute pressures."""
    allowed = drop * (2 * (rated_at + _ATMOSPHERE_PSI) - drop)
    square = (start + _ATMOSPHERE_PSI) ** 2 - share * allowed
    return max(math.sqrt(max(square, 0.0)) - _ATMOSPHERE_PSI, 0.0)


class OutletPressures:
    def __init__(self, model: Model) -> None:
        self.model, self.piping = model, model.analysis(Piping)
        self.settings = model.analysis(ZonePressures)
        self._starts: dict[Zone, Maybe[float] | None] = {}
        for zone in self.piping.path.live:  # Upstream first, so that no chain of zones recurses.
            if not zone.on_site:
                self._starts[zone] = self._start(zone)

    def at(self, zone: Zone, node: Node) -> Maybe[float] | None:
        """In psig: zero if the demand cannot be delivered, and None if no gas is piped there."""
        if zone.on_site:
            psig: Maybe[float] | None = node["pressure"]
            return 0.0 if psig is None else psig
        start = self._starts.get(zone)
        if start is None or not zone.pipes or node in zone.sources:
            return start
        runs = self.piping.runs(zone)
        used = self.model.analysis(sizing.drop_used, runs)
        share = given(lambda shares: shares[zone.index[node]], used)
        found = given(_after_loss, start, runs.sizing_pressure, runs.allowable_drop, share)
        if type(found) is Unknown:
            return found.within(0, start.high if type(start) is Unknown else start)
        return found

    def _start(self, zone: Zone) -> Maybe[float] | None:
        """The least that any of its sources holds."""
        fed = {link.outlet for link in zone.feeds}
        held = [s.system.operating_pressure for s in zone.supplies if s.node not in fed]
        for link in zone.entries:
            if link in zone.feeds:
                held.append(self._past(link))
            elif link.station and any(supply.node is link.outlet for supply in zone.supplies):
                held.append(self._setting(link))
        return extreme(min, held)

    def _past(self, link: Link) -> Maybe[float]:
        """A regulator gives no more than reaches it."""
        arriving = self.at(link.upstream, link.inlet)
        arriving = 0.0 if arriving is None else arriving
        return arriving if link.is_regulated is False else least(arriving, self._setting(link))

    def _setting(self, link: Link) -> Maybe[float]:
        """A regulator with no stated setting holds the pressure of the system that it feeds."""
        zone, station = link.downstream, link.station
        stating = self.settings.stating(zone)
        if station and (station.stated("set_pressure") or not stating):
            return self.settings.held(station)
        return least(*(system.operating_pressure for system in stating or zone.systems))

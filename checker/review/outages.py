"""The outage study: the network solved with each station out, and each section of mains shut."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from checker.core.numbers import at_most
from checker.core.unknown import Maybe, Unknown, given, known
from checker.core.words import listed
from checker.engine import runtime
from checker.facts import Element, Model
from checker.gas_path import GasPath
from checker.gas_path.loads import loads_of
from checker.gas_path.site.valve_sections import Sections
from checker.gas_path.zone import downstream
from checker.model import Building, Node, Station

EFFECTS = ("without gas", "under their minimum", "pressure unknown", "stations overloaded")


class Outage(NamedTuple):
    kind: str
    """`station` or `section`."""
    elements: list[str]
    """The station, or the section's mains. Empty if the sections cannot be told."""
    valves: list[str]
    no_gas: list[str]
    under_minimum: list[str]
    unknown: list[str]
    """Buildings whose pressure cannot be told."""
    overloaded: list[str]
    """Stations that would have to pass more than their capacity."""

    @property
    def name(self) -> str:
        if self.kind == "station":
            return f"Station {self.elements[0]} out"
        if not self.elements:
            return "Any section shut (it takes every valve, each with its pipe, to tell them)"
        closing = f"{listed(self.valves)} closed" if self.valves else "No valve to close"
        return f"{closing} ({listed(self.elements, 4)})"

    @property
    def effects(self) -> tuple[list[str], ...]:
        """In the order of EFFECTS."""
        return self.no_gas, self.under_minimum, self.unknown, self.overloaded

    def describe(self, most_names: int | None = None) -> str:
        effects = [
            f"{len(names):,} {effect} ({listed(names, most_names)})"
            for effect, names in zip(EFFECTS, self.effects, strict=True)
            if names
        ]
        return f"{self.name}: {'; '.join(effects) or 'no building is affected'}."

    def to_dict(self) -> dict[str, Any]:
        return self._asdict()


class _Case(NamedTuple):
    kind: str
    elements: Sequence[Element]
    valves: Sequence[Element]
    without: frozenset[Element]


def study_outages(model: Model, progress: Callable[[str, float], None] | None) -> list[Outage]:
    """Buildings that have no gas in normal running are left out. Closed valves stay closed."""
    path = model.analysis(GasPath)
    if not path.site_systems:
        return []
    buildings = [
        building
        for building in model.buildings
        if building["takes_gas"] and path.reaches(_meter(building)) is not False
    ]
    unlisted = [] if model.submitted("buildings") else ["(buildings)"]
    live = [s for s in _site_stations(path) if path.reaches(s["inlet"]) is not False]
    cases = [_Case("station", [station], [], frozenset([station])) for station in live]
    are_placed = model.submitted("valves") and all("pipe" in v for v in model.members("valves"))
    cases += _sections(model, path) if are_placed else []
    found: list[Outage] = []
    for number, case in enumerate(cases):
        if progress:
            progress("Studying outages", number / len(cases))
        names = ([element.id for element in some] for some in (case.elements, case.valves))
        outage = Outage(case.kind, *names, *_effects(model, buildings, case.without))
        outage.unknown.extend(unlisted)
        if outage not in found[-1:]:  # both sides of a lone valve may be one case
            found.append(outage)
    if not are_placed:
        found.append(Outage("section", [], [], [], [], [b.id for b in buildings] + unlisted, []))
    return found


def _site_stations(path: GasPath) -> list[Station]:
    return [station for station, link in path.link_of.items() if link.downstream.on_site]


def _sections(model: Model, path: GasPath) -> Iterator[_Case]:
    for section in model.analysis(Sections).sections:
        nodes = set(section.nodes)
        mains = [pipe for pipe in section.pipes if pipe["role"] != "service"]
        if mains and path.reaches(section.nodes[0]) is not False:
            ends = (s for s in _site_stations(path) if s["inlet"] in nodes or s["outlet"] in nodes)
            valves = [valve for valve in section.valves if valve["pipe"]["role"] != "service"]
            yield _Case("section", mains, valves, frozenset([*nodes, *section.pipes, *ends]))


def _meter(building: Building) -> Maybe[Node]:
    return known(loads_of(building).meter_of(building)) or building.node


def _effects(
    model: Model, buildings: list[Building], without: frozenset[Element]
) -> list[list[str]]:
    from checker.gas_path.site.hydraulics import Hydraulics

    hydraulics = Hydraulics(GasPath(model, without))
    no_gas, short, unknown = [], [], []
    overloaded = [
        station
        for station, flow in hydraulics.station_flows.items()
        if given(at_most, flow, station["capacity"]) is False
    ]
    # Behind a station that cannot, or may not, pass its flow, the computed pressures do not hold.
    unsure = [s for s in hydraulics.station_flows if type(s["capacity"]) is Unknown]
    path = hydraulics.path
    behind = set(downstream(path.site_zone_of[s["outlet"]] for s in (*overloaded, *unsure)))
    for building in buildings:
        node = _meter(building)
        if node in without or path.reaches(node) is False:
            no_gas.append(building.id)
            continue
        psig, system = hydraulics.pressure(node), known(building["system"])
        least = system["min_pressure"] if system else building.lacks("node")
        is_enough = False if psig is None else runtime.at_most(least, psig)
        if is_enough is False:
            short.append(building.id)
        elif is_enough is not True or path.live_site_zone(node) in behind:
            unknown.append(building.id)
    return [no_gas, short, unknown, [station.id for station in overloaded]]

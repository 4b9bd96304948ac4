"""The solved distribution network, as reports give it."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.core.units import UNITS, UnitSystem, format_quantity
from checker.core.unknown import Unknown, known
from checker.facts import Element, Model
from checker.gas_path.site import hydraulics_of
from checker.sizing.fluid import EQUATIONS, figures

if TYPE_CHECKING:
    from checker.gas_path.site.zone_flow import ZoneFlow
    from checker.model import Node

_ASSUMED = {"flowing_temperature": "F", "atmospheric_pressure": "psia"}


class Served(NamedTuple):
    """The building of a system that gets the least pressure."""

    system: Element
    building: Element
    pressure_psig: float | None
    """None if the demand cannot be delivered."""


class Stop(NamedTuple):
    """A node on the way from a source to a building."""

    node: Element
    distance_ft: float
    pressure_psig: float | None


class NetworkResults:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.systems = [s for s in model.members("systems") if s["kind"] == "distribution"]
        ours = set(self.systems)
        self.pipes = [pipe for pipe in model.members("pipes") if pipe["system"] in ours]
        stations = model.members("stations") if ours else ()
        self.stations = [s for s in stations if s["kind"] != "line"]

    @cached_property
    def nodes(self) -> list[Element]:
        nodes = self.model.members("nodes") if self.systems else ()
        return [n for n in nodes if any(isinstance(s, Element) for s in n["distribution_systems"])]

    def equations(self) -> dict[str, str]:
        """The description of each flow equation in use."""
        names = (known(system["flow_equation"]) for system in self.systems)
        return {name: EQUATIONS[name] for name in names if name}

    def assumptions(self, units: UnitSystem) -> list[str]:
        notes = [
            f"gas.{name} is not stated, so it is taken as "
            f"{format_quantity(figures()[name], unit, units)}."
            for name, unit in _ASSUMED.items()
            if self.pipes and not self.model.gas.stated(name)
        ]
        corrected = [system.id for system in self.systems if system["elevation_correction"] is True]
        return notes + [f"The pressures of {id} allow for elevation." for id in corrected]

    @cached_property
    def worst_served(self) -> list[Served]:
        found = []
        for system in self.systems:
            buildings = [b for b in system["buildings"] if isinstance(b, Element)]
            pressures = {
                b: b["service_node"]["pressure"]
                for b in buildings
                if b["service_node"]["connected"] is True
            }
            solved = [b for b, psig in pressures.items() if type(psig) is not Unknown]
            if worst := min(solved, key=self._standing, default=None):
                found.append(Served(system, worst, pressures[worst]))
        return found

    def _solved(self, node: Node) -> ZoneFlow:
        hydraulics = hydraulics_of(self.model)
        return hydraulics.zones[hydraulics.path.site_zone_of[node]]

    def _standing(self, building: Element) -> tuple[float, float]:
        node = building["service_node"]
        solved = self._solved(node)
        potential = solved.solution.potential[solved.zone.index[node]] if solved.solution else 0
        return -1 if node["pressure"] is None else node["pressure"], potential

    def profile(self, building: Element) -> list[Stop]:
        """The pressures along the main way of a building's gas, from its zone's source."""
        node, steps = building["service_node"], []
        solved = self._solved(node)
        while way := solved.inflow.get(solved.zone.index[node]):
            pipe = solved.zone.pipes[way[0]]
            steps.append((node, known(pipe["length"], 0.0)))
            node = pipe["to"] if pipe["from"] is node else pipe["from"]
        stops = [Stop(node, 0.0, known(node["pressure"]))]
        for node, length in reversed(steps):
            stops.append(Stop(node, stops[-1].distance_ft + length, known(node["pressure"])))
        return stops

    def to_dict(self, units: UnitSystem) -> dict[str, Any]:
        """Its long lists are iterators."""
        return {
            "equations": self.equations(),
            "assumptions": self.assumptions(units),
            "nodes": map(_node_to_dict, self.nodes),
            "pipes": map(_pipe_to_dict, self.pipes),
            "stations": [{"id": s.id, "flow_cfh": known(s["flow"])} for s in self.stations],
        }


def node_state(node: Element) -> str:
    if type(node["pressure"]) is Unknown:
        return "unknown"
    if node["pressure"] is None:
        return "undeliverable" if node["connected"] is True else "no_gas"
    return "solved"


def speed_fps(pipe: Element) -> float | None:
    velocity = known(pipe["velocity"])
    return velocity and UNITS["ft/s"].from_base(velocity)


def _node_to_dict(node: Element) -> dict[str, Any]:
    return {"id": node.id, "pressure_psig": known(node["pressure"]), "state": node_state(node)}


def _pipe_to_dict(pipe: Element) -> dict[str, Any]:
    flow, regime = known(pipe["flow"]), known(pipe["regime"])
    return {"id": pipe.id, "flow_cfh": flow, "velocity_fps": speed_fps(pipe), "regime": regime}

"""A submittal as the rules see it: records linked to each other, with facts on demand."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import filterfalse
from typing import Any, TypeVar

from checker.core.unknown import Unknown, lacking
from checker.engine.vocabulary import ROOT
from checker.model.elements import (
    CLASSES,
    Appliance,
    Building,
    Device,
    Element,
    Gas,
    Node,
    Pipe,
    Room,
    Station,
    System,
    Valve,
    names_in,
)
from checker.model.methods import Methods, usual_methods
from checker.submittal.records import Converted, Origin, Record, Submittal
from checker.submittal.schema import sections

Analysis = TypeVar("Analysis")
ABANDONED_PIPES, ABANDONED_VALVES = "abandoned_pipes", "abandoned_valves"
# What is abandoned takes these with it.
_OWNERS = {"pipes": "system", "valves": "pipe", "devices": "station"}


class Model:
    """Its lists leave out what is abandoned. `elements` has every record."""

    def __init__(
        self, submittal: Submittal, is_other_account: bool = False, methods: Methods | None = None
    ) -> None:
        self.methods = usual_methods() if methods is None else methods
        self.submittal, self.is_other_account = submittal, is_other_account
        self.gas = Gas(submittal.headers["gas"], self)
        self.headers: dict[str, Element] = {
            name: self.gas if name == "gas" else Element(record, self)
            for name, record in submittal.headers.items()
        }
        self.root = Element(Record(ROOT, ROOT, {}, Origin(submittal.file), 1), self)
        self.elements: dict[str, dict[str, Any]] = {}
        for name in (name for name, section in sections().items() if section.is_schedule):
            make = CLASSES.get(name, Element)
            self.elements[name] = {id: make(r, self) for id, r in submittal.records(name).items()}
        self._origins: dict[tuple[str, Origin], Origin] = {}
        self._analyses: dict[Any, Any] = {}
        self._held: dict[str, set[str]] = {}
        self._converted: list[tuple[Element, str, bool]] = []
        for schedule, listed in [(name, list(e.values())) for name, e in self.elements.items()]:
            self._link(schedule, listed)
        self._keep_what_is_in_use()
        self._stand_in_for_rooms()
        self.convert_loads()
        members: dict[str, list[Any]] = {name: [e] for name, e in self.headers.items()}
        for schedule, elements in self.elements.items():
            members[schedule] = list(filterfalse(_is_abandoned, elements.values()))
        in_use = set(members["pipes"])
        members[ABANDONED_PIPES] = [p for p in self.elements["pipes"].values() if p not in in_use]
        members[ABANDONED_VALVES] = [
            valve
            for valve in self.elements["valves"].values()
            if valve.get("status") == "abandoned"
            and ("pipe" not in valve or valve["pipe"] in in_use)
        ]
        self._members = members
        self.systems: list[System] = members["systems"]
        self.nodes: list[Node] = members["nodes"]
        self.pipes: list[Pipe] = members["pipes"]
        self.stations: list[Station] = members["stations"]
        self.devices: list[Device] = members["devices"]
        self.valves: list[Valve] = members["valves"]
        self.buildings: list[Building] = members["buildings"]
        self.rooms: list[Room] = members["rooms"]
        self.appliances: list[Appliance] = members["appliances"]

    @cached_property
    def _pipes_by_node(self) -> dict[Node, list[Pipe]]:
        by_node: dict[Node, list[Pipe]] = defaultdict(list)
        for pipe in self.pipes:
            for end in (pipe["from"], pipe["to"]):
                if type(end) is Node:
                    by_node[end].append(pipe)
        return by_node

    def pipes_at(self, node: Node) -> list[Pipe]:
        return self._pipes_by_node.get(node, [])

    def members(self, collection: str) -> Sequence[Element]:
        """A schedule's records, less the abandoned ones."""
        return self._members[collection]

    def left_out(self, schedule: str) -> list[Element]:
        """The abandoned ones."""
        every = self.elements[schedule].values()
        is_whole = len(every) == len(self._members[schedule])
        return [] if is_whole else list(filter(_is_abandoned, every))

    def stating(self, schedule: str, name: str) -> list[Element]:
        """The members that state a field, or take it from a default."""
        held = self._held.get(schedule)
        if held is not None and name not in held and name not in self.submittal.defaults[schedule]:
            return []
        return [element for element in self.members(schedule) if element.stated(name)]

    def submitted(self, schedule: str) -> bool:
        return (
            schedule in self.submittal.schedules or schedule in self.headers or schedule == "nodes"
        )

    def unsubmitted(self, schedule: str) -> list[Unknown]:
        """What to add to a list drawn from a schedule: an Unknown, if that was not submitted."""
        return [] if self.submitted(schedule) else [lacking(schedule)]

    def find(self, schedule: str, id: str) -> Element | None:
        return self.headers.get(schedule) or self.elements.get(schedule, {}).get(id)

    def analysis(self, build: Callable[..., Analysis], *arguments: Any) -> Analysis:
        """`build(model, *arguments)`, worked out once for all the elements that draw on it."""
        key = (build, arguments) if arguments else build
        result: Analysis = self._analyses.get(key, self)
        if result is self:
            result = self._analyses[key] = build(self, *arguments)
        return result

    def _keep_what_is_in_use(self) -> None:
        """A room or a building that holds a live appliance is not abandoned."""
        for appliance in self.elements["appliances"].values():
            room = None if _is_abandoned(appliance) else appliance.get("room")
            for place in (room, room.get("building")) if room else ():
                if place and _is_abandoned(place):
                    place.correct("status", "existing")

    def _stand_in_for_rooms(self) -> None:
        """With no room to put an appliance in, the rules on rooms would have nothing to judge."""
        homeless = [a for a in self.elements["appliances"].values() if "room" not in a]
        rooms = (room for room in self.elements["rooms"].values() if room.get("use") != "outdoors")
        if homeless and all(map(_is_abandoned, rooms)):
            room = self.named("rooms", "(room not stated)", homeless[0])
            room["volume"] = lacking("appliances", "room", *(a.id for a in homeless)).within(0)

    def _link(self, schedule: str, elements: list[Element]) -> None:
        """Put records in place of their names."""
        held = self._held.setdefault(schedule, set())
        held |= names_in(elements)
        for field in sections()[schedule].fields.values():
            name, target = field.name, field.refers_to
            if name not in held or not (target or field.measure in ("flow", "heat rate")):
                continue
            for element in elements:
                value = element.get(name)
                if type(value) is Converted:
                    self._converted.append((element, name, field.measure == "flow"))
                elif type(value) is str:
                    element[name] = self.named(target, value, element)
                elif type(value) is tuple:
                    element[name] = [self.named(target, id, element) for id in value]

    def convert_loads(self) -> None:
        """Put each load in the measure of its field, by the gas's heating value."""
        per_volume = self.gas.heating_value
        for element, name, to_flow in self._converted:
            stated = float(element.record.get(name))
            element[name] = stated / per_volume if to_flow else stated * per_volume

    def named(self, schedule: str, id: str, by: Element) -> Element:
        """The record with an id. One that is named but not listed has only its defaults."""
        element: Element | None = self.elements[schedule].get(id)
        if element is None:
            source = by.record.origin
            origin = self._origins.get((schedule, source))
            if origin is None:
                origin = Origin(source.file, source.sheet, source.columns)
                origin.defaults = self.submittal.defaults[schedule]
                self._origins[schedule, source] = origin
            element = CLASSES.get(schedule, Element)(
                Record(schedule, id, {}, origin, by.record.line), self
            )
            self.elements[schedule][id] = element
            if schedule != "nodes":
                self._link(schedule, [element])
        return element


def _is_abandoned(element: Element) -> bool:
    if element.get("status") == "abandoned":
        return True
    owner = element.get(_OWNERS[element.schedule]) if element.schedule in _OWNERS else None
    return isinstance(owner, Element) and _is_abandoned(owner)

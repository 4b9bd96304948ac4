"""A record as it is judged. Rules index it by name; Python reads the same values as attributes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from itertools import repeat
from operator import attrgetter, itemgetter
from types import MethodType, NoneType
from typing import TYPE_CHECKING, Any, TypeVar

from checker.core.errors import Location, Problem
from checker.core.sizes import Size
from checker.core.unknown import Maybe, Need, Unknown
from checker.core.words import is_made_up
from checker.engine.vocabulary import AS_STATED, FOR_PACK, IMPLIED
from checker.submittal.records import Record
from checker.submittal.schema import sections
from checker.submittal.vocabulary.equipment import special_use

if TYPE_CHECKING:
    from checker.model.linking import Model

Function = TypeVar("Function", bound=Callable[..., object])
DERIVE: dict[str, dict[str, Callable[[Any], object]]] = defaultdict(dict)
"""By schedule and name: how to work out what an element does not hold."""
_own, _holds, _DEFAULTS = dict.get, dict.__contains__, attrgetter("defaults")
_UNSIGNED_KINDS = ("number", "count", "dimension_ratio", "size")


def derived(schedule: str) -> Callable[[Function], Function]:
    """Declare where a value comes from when the record does not state it."""

    def register(function: Function) -> Function:
        DERIVE[schedule][function.__name__] = function
        return function

    return register


_LONGEST_LABEL = 40


class Element(dict[str, Any]):
    """A record's values. What it does not hold is worked out, or else comes back Unknown.

    Its defaults are shared with the other records of its file, so read it by `[]`, `get` and `in`.
    """

    __slots__ = ("defaults", "id", "model", "record", "schedule")
    __hash__ = object.__hash__  # type: ignore[assignment]
    __eq__ = object.__eq__
    __ne__ = object.__ne__

    def __init_subclass__(cls) -> None:
        for name in cls.__annotations__:
            setattr(cls, name, property(itemgetter({"start": "from", "end": "to"}.get(name, name))))

    def __init__(self, record: Record, model: Model) -> None:
        own, self.defaults = record.own, record.origin.defaults
        if NoneType in map(type, own.values()):
            own, self.defaults = record.values(), {}
        dict.__init__(self, own, id=record.id)
        self.record, self.model, self.schedule, self.id = record, model, record.schedule, record.id

    def get(self, name: str, otherwise: Any = None, /) -> Any:
        return _own(self, name, self.defaults.get(name, otherwise))

    def __contains__(self, name: object) -> bool:
        return name in self.defaults or _holds(self, name)

    def __missing__(self, name: str) -> Any:
        if name in self.defaults:
            return self.defaults[name]
        if (derive := DERIVE[self.schedule].get(name)) is None:
            if FOR_PACK in name:
                return self.setdefault(name, self._for_pack(name))
            return None if ":" in name else self.lacks(name)
        value = derive(self)
        if type(value) is not MethodType:  # A fact with parameters has nothing worth its room.
            self[name] = value
        return value

    def _for_pack(self, key: str) -> Any:
        name, _, pack = key.partition(FOR_PACK)
        if len(self.model.methods) < 2:
            return self[name]
        derive: Callable[..., object] = DERIVE[self.schedule][name]
        return derive(self, pack)

    def __repr__(self) -> str:
        return f"<{self.schedule} {self.id}>"

    def lacks(self, name: str) -> Unknown:
        """The Unknown that stands for one of this record's own fields."""
        need = tuple.__new__(Need, (self.schedule, name, (self.id,)))  # twice as quick as Need()
        return Unknown((need,), _floor(self.schedule, name))

    def peek(self, peers: Sequence[Element], name: str) -> list[Any]:
        if name in DERIVE[self.schedule] or FOR_PACK in name:
            return list(map(itemgetter(name), peers))
        if name not in self.model.analysis(_names_of, self.schedule):
            return [Unknown] * len(peers)
        defaults = map(_own, map(_DEFAULTS, peers), repeat(name), repeat(Unknown))
        return list(map(_own, peers, repeat(name), defaults))

    def which_state(self, peers: Sequence[Element], name: str) -> list[bool]:
        if name not in self.model.analysis(_names_of, self.schedule):
            return [False] * len(peers)
        return [peer.stated(name) for peer in peers]

    def stated(self, name: str) -> bool:
        own = self.record.own
        return (own[name] if name in own else self.record.origin.defaults.get(name)) is not None

    def gives(self, name: str) -> bool:
        """Whether someone stated it, and it does not just have the schema's default."""
        is_given = name in self.record.own or name in self.record.origin.default_sources
        return is_given and self.stated(name)

    @property
    def plan_label(self) -> str:
        """For an id that was made up in drafting: an outline's words, or a utility's kind."""
        is_drawn = self.schedule in ("buildings", "pavements", "utilities") and "geometry" in self
        if not (is_drawn and "drafted_from" in self and is_made_up(self.id)):
            return ""
        if self.schedule == "utilities":
            return f"{self.get('kind', 'utility').replace('_', ' ')} line"
        words = " ".join(str(self.get("x_id") or self.get("note", "")).split())
        return words if len(words) <= _LONGEST_LABEL else f"{words[:_LONGEST_LABEL]}..."

    def contradict(self, name: str, stated: object, implied: object) -> None:
        """Note that the rest of the design shows another value for a field."""
        self[AS_STATED + name], self[IMPLIED + name] = stated, implied

    def correct(self, name: str, implied: object) -> None:
        """The same, where the other value is the less favourable, and so the one to judge by."""
        self.contradict(name, self[name], implied)
        self[name] = implied

    def locate(self, *names: str) -> Location:
        """Where the first of these fields that the record itself states stands."""
        own = self.record.own
        return self.record.locate(next((name for name in names if name in own), "id"))

    def problem(self, name: str, message: str, hint: str = "") -> Problem:
        return self.record.problem(name, message, hint)


def names_in(elements: Sequence[Element]) -> set[str]:
    """All that any of them holds. Most fields are stated for none, and need no search."""
    shared = {id(defaults): defaults for defaults in map(_DEFAULTS, elements)}
    return set().union(*shared.values(), *map(dict.keys, elements))


def _names_of(model: Model, schedule: str) -> set[str]:
    return names_in([*model.elements.get(schedule, {}).values(), *model.headers.values()])


@cache
def _floor(schedule: str, name: str) -> float:
    field = sections()[schedule].fields.get(name) if schedule in sections() else None
    is_amount = field and (field.unit or field.kind in _UNSIGNED_KINDS) and not field.signed
    return 0.0 if is_amount else -float("inf")


# Lengths are in feet, pressures in psig, heat in Btu/h and flows in cfh.


class Gas(Element):
    __slots__ = ()
    kind: Maybe[str]
    specific_gravity: Maybe[float]
    heating_value: Maybe[float]
    viscosity: Maybe[float]
    compressibility: Maybe[float]


class System(Element):
    __slots__ = ()
    kind: Maybe[str]
    supply: Maybe[list[Node]]
    building: Maybe[Building]
    operating_pressure: Maybe[float]
    allowable_drop: Maybe[float]
    design_pressure: Maybe[float]
    maop: Maybe[float]
    min_pressure: Maybe[float]
    demand_factor: Maybe[float]
    sizing_method: Maybe[str]
    apply_gravity_factor: Maybe[bool]
    flow_equation: Maybe[str]
    elevation_correction: Maybe[bool]


class Node(Element):
    __slots__ = ()
    elevation: Maybe[float]


class Pipe(Element):
    __slots__ = ()
    system: Maybe[System]
    start: Maybe[Node]
    end: Maybe[Node]
    role: Maybe[str]
    placement: Maybe[str]
    material: Maybe[str]
    form: Maybe[str]
    size: Maybe[Size]
    dr: Maybe[float]
    outside_diameter: Maybe[float]
    inside_diameter: Maybe[float]
    wall_thickness: Maybe[float]
    roughness: Maybe[float]
    length: Maybe[float]
    fittings_length: Maybe[float]

    @property
    def kind(self) -> Maybe[str]:
        """That of its system."""
        kind: Maybe[str] = self["system"]["kind"]
        return kind

    @property
    def ends(self) -> tuple[Node, Node]:
        """Only for a pipe of the gas path, whose ends are known."""
        return self["from"], self["to"]

    @property
    def full_length(self) -> Maybe[float]:
        return self.length + self.fittings_length


class Station(Element):
    __slots__ = ()
    kind: Maybe[str]
    inlet: Maybe[Node]
    outlet: Maybe[Node]
    set_pressure: Maybe[float]
    capacity: Maybe[float]


class Device(Element):
    __slots__ = ()
    station: Maybe[Station]
    type: Maybe[str]
    set_pressure: Maybe[float]


class Valve(Element):
    __slots__ = ()
    pipe: Maybe[Pipe]
    offset: Maybe[float]
    closed: Maybe[bool]


class Building(Element):
    __slots__ = ()
    node: Maybe[Node]
    service_regulator: Maybe[bool]

    @property
    def stated_node(self) -> Node | None:
        return self["node"] if self.stated("node") else None


class Room(Element):
    __slots__ = ()
    building: Maybe[Building]
    volume: Maybe[float]
    open_to: Maybe[list[Room]]

    @property
    def is_outdoors(self) -> bool:
        return self.get("use") == "outdoors"

    @property
    def described_as(self) -> str | None:
        """The special use that the words of its use name."""
        return special_use(getattr(self.get("use"), "words", ""))


class Appliance(Element):
    __slots__ = ()
    node: Maybe[Node]
    room: Maybe[Room]
    type: Maybe[str]
    input: Maybe[float]
    sizing_input: Maybe[float]
    sizing_flow: Maybe[float]


CLASSES: dict[str, type[Element]] = {
    "gas": Gas,
    "systems": System,
    "nodes": Node,
    "pipes": Pipe,
    "stations": Station,
    "devices": Device,
    "valves": Valve,
    "buildings": Building,
    "rooms": Room,
    "appliances": Appliance,
}

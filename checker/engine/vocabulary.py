"""What rules may speak of, and what the engine needs from the things that it judges."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from checker.core.errors import Location, Problem
from checker.core.units import DIMENSIONS, UNITS, Dimension, measure_name
from checker.core.words import singular

ROOT = "submittal"
THIS = "this"
FOR_PACK = "@"
IMPLIED, AS_STATED = "implied:", "as stated:"
"""With a field's name, the keys of its two values where a design gives it in two ways."""
Kind = Literal["flag", "number", "text", "record", "list", "table", "point", "shape", "custom"]


class Type(NamedTuple):
    kind: Kind
    dimension: Dimension = DIMENSIONS["number"]
    unit: str = ""
    """The unit that shows a number best."""
    choices: tuple[str, ...] = ()
    schedule: str = ""
    item: Any = None
    """The Type of a list's entries or of a table's values."""
    key: Any = None

    def __str__(self) -> str:
        if self.kind == "number":
            return measure_name(self.dimension)
        if self.kind == "record":
            return singular(self.schedule)
        if self.kind == "list":
            return f"list of {self.item.schedule or self.item}" if self.item else "list"
        return {"flag": "yes or no", "custom": "field of your own"}.get(self.kind, self.kind)


FLAG, NUMBER, TEXT = Type("flag"), Type("number"), Type("text")
POINT, CUSTOM = Type("point"), Type("custom")


def quantity(unit: str) -> Type:
    return Type("number", DIMENSIONS[UNITS[unit].measure], unit)


def choice(*choices: str) -> Type:
    return Type("text", choices=choices)


def record(schedule: str) -> Type:
    return Type("record", schedule=schedule)


def list_of(item: Type | None) -> Type:
    return Type("list", item=item)


def records(schedule: str) -> Type:
    return list_of(record(schedule))


class Term(NamedTuple):
    """A field that the designer states, or a fact that is worked out."""

    type: Type
    help: str
    is_fact: bool = False
    parameters: dict[str, Type] | None = None
    is_by_pack: bool = False
    """Whether its value depends on the pack that asks. Its key is then name, FOR_PACK, pack."""


@dataclass(eq=False, repr=False)
class Vocabulary:
    terms: dict[str, dict[str, Term]] = field(default_factory=dict)
    """By schedule. Those of ROOT are in reach of every rule."""
    collections: dict[str, str] = field(default_factory=dict)
    """What `for_each` may name, and the schedule that its records come from."""


class Subject(Protocol):
    """A record under review. Indexing gives a field or a fact, or an Unknown."""

    schedule: str
    id: str

    def __getitem__(self, name: str) -> Any: ...

    def peek(self, peers: Sequence[Any], name: str) -> list[Any]:
        """A value of each of some records of its schedule. One token does for all not stated."""

    def which_state(self, peers: Sequence[Any], name: str) -> list[bool]:
        """`stated`, for each of them."""

    def stated(self, name: str) -> bool: ...

    def locate(self, *names: str) -> Location: ...

    def problem(self, name: str, message: str, hint: str) -> Problem: ...


class World(Protocol):
    """The whole design."""

    root: Any
    """A dict of the facts of ROOT. The engine keeps notes in it, under keys that are not text."""

    def members(self, collection: str) -> Sequence[Subject]: ...

    def submitted(self, schedule: str) -> bool: ...

    def find(self, schedule: str, id: str) -> Subject | None: ...

"""The schedules as lists, and the records that refer to a record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import Any

from checker.core.unknown import Listed, Maybe, Possibly, Unknown, sure
from checker.engine.runtime import all_of, both, same
from checker.engine.vocabulary import FLAG, ROOT, Term, record, records
from checker.facts.registry import declare, fact
from checker.model import Element, Model, Node, Pipe, System, Valve
from checker.model.linking import ABANDONED_PIPES
from checker.submittal.schema import sections


def _whole(collection: str, schedule: str) -> Callable[[Element], object]:
    return lambda root: [*root.model.members(collection), *root.model.unsubmitted(schedule)]


def _header(name: str) -> Callable[[Element], object]:
    return lambda root: root.model.headers[name]


for _name, _section in sections().items():
    if _section.is_schedule:
        declare(ROOT, _name, Term(records(_name), _section.help, True), _whole(_name, _name))
    else:
        declare(ROOT, _name, Term(record(_name), _section.help, True), _header(_name))
declare(
    ROOT,
    ABANDONED_PIPES,
    Term(records("pipes"), "Abandoned pipes, which every other list leaves out.", True),
    _whole(ABANDONED_PIPES, "pipes"),
)


def _index(
    model: Model, schedule: str, name: str
) -> tuple[dict[Element, list[Element]], list[Any]]:
    by_owner: dict[Element, list[Element]] = defaultdict(list)
    unplaced: list[Any] = []
    for element in model.members(schedule):
        owner = element[name]
        if type(owner) is Unknown:
            unplaced.append(Possibly(element, owner))
        elif owner is not None:
            by_owner[owner].append(element)
    return by_owner, unplaced + model.unsubmitted(schedule)


def referring(owner: Element, schedule: str, name: str) -> Listed[Any]:
    """The records whose field names this one. Those that name none may belong to any."""
    by_owner, unplaced = owner.model.analysis(_index, schedule, name)
    return [*by_owner.get(owner, ()), *unplaced]


@fact("systems", records("pipes"), "pipes")
def _system_pipes(system: System) -> Listed[Pipe]:
    """Its pipes."""
    return referring(system, "pipes", "system")


@fact("pipes", records("valves"))
def valves(pipe: Pipe) -> Listed[Valve]:
    """The valves on it."""
    return referring(pipe, "valves", "pipe")


@fact("nodes", records("pipes"), "pipes")
def _node_pipes(node: Node) -> list[Pipe]:
    """The live pipes that end at it."""
    return node.model.pipes_at(node)


@fact("nodes", records("systems"))
def systems(node: Node) -> list[Maybe[System]]:
    """The systems whose pipes end at it."""
    return list(dict.fromkeys(pipe.system for pipe in node.model.pipes_at(node)))


_PARTS = {"systems": "pipes", "buildings": "service_pipes"}


def existing_work(element: Element) -> Maybe[bool]:
    """Whether it is existing; for a system its pipes too, and for a building its service."""
    is_existing = same(element["status"], "existing")
    if is_existing is False or element.schedule not in _PARTS:
        return is_existing
    parts = sure(element[_PARTS[element.schedule]])
    return both(is_existing, all_of(parts, None, lambda part: same(part["status"], "existing")))


for _name in (name for name, section in sections().items() if "status" in section.fields):
    fact(_name, FLAG)(existing_work)

"""The schedules as lists, and the records that refer to a record."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import Any, cast

from checker.core.unknown import Listed, Maybe, Possibly, Unknown, known, sure
from checker.core.words import singular
from checker.engine.runtime import all_of, both, same
from checker.engine.vocabulary import FLAG, ROOT, TEXT, Term, record, records
from checker.facts.registry import declare, fact
from checker.model import Element, Model, Node, Pipe, System, Valve
from checker.model.linking import ABANDONED_PIPES, ABANDONED_VALVES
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
declare(
    ROOT,
    ABANDONED_VALVES,
    Term(records("valves"), "Abandoned valves that may be in live pipe.", True),
    lambda root: list(root.model.members(ABANDONED_VALVES)),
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


_JOINED_AT = {
    "pipes": ("from", "to"),
    "stations": ("inlet", "outlet"),
    "odorizers": ("node",),
    "buildings": ("node",),
    "appliances": ("node",),
}


def _live_pipes_at(element: Element) -> list[Pipe]:
    nodes = (element[name] for name in _JOINED_AT[element.schedule] if name in element)
    return [pipe for node in nodes for pipe in element.model.pipes_at(node)]


def _still_joined(model: Model) -> dict[object, dict[Element, None]]:
    """By system. The site's abandoned pipe has rules of its own, and capped pipe is not joined."""
    joined: list[tuple[Any, list[Pipe]]] = [
        (valve, [valve["pipe"]] if "pipe" in valve else model.pipes)
        for valve in model.members(ABANDONED_VALVES)
    ]
    joined += [(e, _live_pipes_at(e)) for name in _JOINED_AT for e in model.left_out(name)]
    joined += [(node, model.pipes_at(cast(Node, node))) for node in model.left_out("nodes")]
    for device in model.left_out("devices"):
        if "station" in device and device["station"].get("status") != "abandoned":
            joined.append((device, _live_pipes_at(device["station"]) or model.pipes))
    found: dict[object, dict[Element, None]] = defaultdict(dict)
    for element, pipes in joined:
        if element.schedule == "pipes" and (
            element.get("disconnect") == "capped" or known(element.kind) == "distribution"
        ):
            continue
        for pipe in pipes:
            found[known(pipe.system)][element] = None
    return found


def joined_to(system: System) -> list[Element]:
    return list(system.model.analysis(_still_joined).get(system, ()))


@fact("systems", TEXT)
def abandoned_parts(system: System) -> str | None:
    """Whatever is abandoned, and so left out of the review, but still joined to its live pipe."""
    return ", ".join(f"{singular(p.schedule)} {p.id}" for p in joined_to(system)) or None


_PARTS = {"systems": "pipes", "buildings": "service_pipes"}


def existing_work(element: Element) -> Maybe[bool]:
    """Whether it is existing; for a system its pipes too, and for a building its service."""
    status = element["status"]
    if element.schedule == "valves" and known(status) == "abandoned":
        status = element["pipe"]["status"]
    is_existing = same(status, "existing")
    if is_existing is False or element.schedule not in _PARTS:
        return is_existing
    parts = sure(element[_PARTS[element.schedule]])
    return both(is_existing, all_of(parts, None, lambda part: same(part["status"], "existing")))


for _name in (name for name, section in sections().items() if "status" in section.fields):
    fact(_name, FLAG)(existing_work)

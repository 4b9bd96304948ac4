"""A record's status, against that of what it is part of, and against its own details."""

from __future__ import annotations

from collections.abc import Iterator

from checker.contradictions.evidence import Alternative
from checker.model import Element, Model
from checker.model.linking import ABANDONED_VALVES

# In this order, so that a new building makes its rooms new, and they their appliances.
_PART_OF = (
    ("systems", "building"),
    ("rooms", "building"),
    ("appliances", "room"),
    ("devices", "station"),
)


def _is_said_new(element: Element | None) -> bool:
    """A record is new unless it says otherwise, so only its own word counts against another's."""
    if element is None:
        return False
    return "new" in (element.record.own.get("status"), element.get("implied:status"))


def _follow(model: Model, schedule: str, owner: str) -> None:
    for element in model.members(schedule):
        if element.get("status") == "existing" and _is_said_new(element.get(owner)):
            element.correct("status", "new")


def correct(model: Model) -> None:
    for schedule, owner in _PART_OF:
        _follow(model, schedule, owner)
    for system in filter(_is_said_new, model.systems):
        pipes = [pipe for pipe in model.pipes if pipe.system is system]
        is_all_old = all(pipe.get("status") == "existing" for pipe in pipes)
        for pipe in (pipe for pipe in pipes if pipe.get("status") == "existing"):
            is_indoors = system.kind == "building" and pipe.get("placement") == "interior"
            if is_all_old or (is_indoors and _is_said_new(system.get("building"))):
                pipe.correct("status", "new")
    _follow(model, "valves", "pipe")


def alternatives(model: Model) -> Iterator[Alternative]:
    """Live pipe with the details of retired pipe, and a retired valve in pipe yet to be laid."""
    # New pipe is purged too, into service.
    for name, statuses in (("disconnect", ("new", "existing")), ("purged", ("existing",))):
        for pipe in model.stating("pipes", name):
            if name in pipe.record.own and pipe.record.get("status") in statuses:
                yield Alternative.of(pipe, "status", "abandoned")
    for valve in model.members(ABANDONED_VALVES):
        if valve.get("pipe", {}).get("status") == "new":
            yield Alternative.of(valve, "status", "new")

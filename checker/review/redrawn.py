"""Which drafted pipe has taken an earlier one's place, since a new route gives a new id."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Location, Problem
from checker.core.words import is_made_up, listed
from checker.facts import Model
from checker.review.baseline import EarlierReport

_ENDS = ("from", "to")
_MOST_NAMED = 20
_NOTICES = {
    True: (
        "Redrawn between the same ends, and so renamed",
        "is now",
        "Answers and decisions do not follow. Where one still holds, give it the new id.",
    ),
    False: (
        "Pipes with comments are gone, and new ones join the same nodes",
        "may now be",
        "The backcheck goes by tags, so their comments read as removed or relabelled. "
        "Each new pipe was checked afresh.",
    ),
}


class Replacement(NamedTuple):
    old: str
    new: str
    is_redrawn: bool
    """Whether it is surely one drafted pipe. If not, it may only have a new tag."""


def replacements(earlier: EarlierReport, model: Model) -> Iterator[Replacement]:
    """Each lost pipe that alone joined two nodes, with the one new pipe between them.

    A report gives the ends only of a pipe with a comment. If a pipe with none is lost too, the new
    one might be that, so it must also be drawn by the same entity.
    """
    gone = earlier.pipes - model.elements["pipes"].keys()
    before: dict[frozenset[str], dict[str, str]] = defaultdict(dict)
    for old in earlier.findings if gone else ():
        grounds = old.get("grounds", {})
        if old.get("schedule") == "pipes" and old["element"] in gone and {*_ENDS} <= {*grounds}:
            ends = frozenset(str(grounds[end]) for end in _ENDS)
            before[ends][old["element"]] = _entity(old.get("drafted_from"))
    now: dict[frozenset[str], dict[str, str]] = defaultdict(dict)
    for pipe in model.members("pipes") if before else ():
        if pipe.id not in earlier.pipes and all(end in pipe for end in _ENDS):
            now[frozenset(pipe[end].id for end in _ENDS)][pipe.id] = pipe.get("drafted_from", "")
    are_all_placed = gone == set().union(*before.values())
    for ends, olds in before.items():
        if len(olds) == len(now[ends]) == 1:
            (old_id, entity), (id, source) = *olds.items(), *now[ends].items()
            is_sure = are_all_placed or (entity and entity == _entity(source))
            is_drafted = source and is_made_up(old_id) and is_made_up(id)
            yield Replacement(old_id, id, bool(is_sure and is_drafted))


def _entity(drafted_from: object) -> str:
    """Its layer and handle, which outlast a revision. A GIS feature's number does not."""
    place = str(drafted_from).partition(", layer ")[2]
    return place if ", handle " in place else ""


def redrawn_notices(earlier: EarlierReport, pairs: list[Replacement]) -> Iterator[Problem]:
    for is_redrawn, (message, verb, hint) in _NOTICES.items():
        if some := [f"{p.old} {verb} {p.new}" for p in pairs if p.is_redrawn is is_redrawn]:
            text = f"{message}: {listed(some, _MOST_NAMED)}."
            yield Problem(text, Location(earlier.file.name), hint)

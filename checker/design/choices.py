"""The sizes that may be proposed for a pipe."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.core.sizes import Size
from checker.core.unknown import Unknown, known
from checker.design.criteria import reads_flows
from checker.engine.evaluate import PackRun
from checker.engine.packs import RuleBook
from checker.engine.rules import Body
from checker.gas_path.building.ratings import stocked_sizes
from checker.model import Model, Pipe
from checker.model.pipe_dimensions import altered, is_made, product_of, resized, resizing
from checker.sizing import dimensions

_DIMENSIONS = {
    ("pipes", name)
    for name in ("size", "outside_diameter", "inside_diameter", "bore_area", "wall_thickness")
}
_INCIDENTAL = {"id", "from", "to", "length", "fittings_length", "geometry", "stated_flow"}
_INCIDENTAL |= {"note", "sheet", "mark", "drafted_from", "vertical_length"}


class Choice(NamedTuple):
    size: Size
    bore_in: float | None
    changes: dict[str, Any]
    """The fields of the record that give it this size. None takes a field away."""


Offers = dict[Pipe, list[Choice]]
"""The pipes that may change, each with its choices."""


class Sizing(NamedTuple):
    chosen: dict[Pipe, Choice]
    limits: list[str]
    """What no size can mend."""


class _Judged(NamedTuple):
    passes: bool
    case: int
    """Which of the rule's cases decided."""


def usual_wall(pipe: Pipe) -> dict[str, Any]:
    """The wall to propose for a pipe that states none."""
    material, product = pipe["material"], product_of(pipe)
    is_plastic = material in dimensions.PLASTICS
    if pipe.stated("dr" if is_plastic else "schedule") or known(pipe["wall_thickness"]):
        return {}
    if material == "csst":
        return {}
    if material in dimensions.THERMOPLASTICS:
        return {"dr": 11.0}
    by_family = {"metal pipe": "40", "metal tubing": "L", "copper tube size": "L"}
    schedule = by_family.get(product.family) if type(product) is not Unknown else None
    return {"schedule": schedule} if schedule else {}


class Catalogue:
    """A size is not offered if its own dimensions break a rule, as too thin a wall does.

    Nor is one that a rule cannot judge, if the nearest size that it can judge fails it.
    """

    def __init__(self, model: Model, book: RuleBook) -> None:
        self.rules = [
            (run, body)
            for run in (PackRun(pack, model) for pack in book.packs)
            for rule in run.pack.rules
            for body in rule.bodies
            if body.collection == "pipes" and body.needs & _DIMENSIONS and not reads_flows(body)
        ]
        self._tabled = {
            body
            for rule in book.rules.values()
            if any(constant.type.kind == "table" for constant in rule.constants.values())
            for body in rule.bodies
        }
        self._known: dict[Any, list[Choice]] = {}

    def choices(self, pipe: Pipe) -> list[Choice]:
        """Smallest first. Empty if the submittal does not say what kind of pipe it is."""
        values = pipe.record.values().items()
        key = (pipe["system"], *((n, str(v)) for n, v in values if n not in _INCIDENTAL))
        if key not in self._known:
            self._known[key] = [] if type(product_of(pipe)) is Unknown else self._work_out(pipe)
        return self._known[key]

    def _work_out(self, pipe: Pipe) -> list[Choice]:
        wall, found = usual_wall(pipe), []
        walled = altered(pipe, wall)
        own = [pipe["size"]] if pipe.stated("size") else []
        for size in sorted({*own, *stocked_sizes(walled)}):
            is_own = size == pipe.get("size")
            trial = walled if is_own else resized(walled, size)
            if is_made(trial):
                bore = known(trial["inside_diameter"])
                choice = Choice(
                    size, bore and bore * 12, wall | ({} if is_own else resizing(walled, size))
                )
                found.append((self._outcomes(trial), choice))
        # A rule that no size passes is not for sizing to mend, nor to slip out of.
        mendable = {rule for outcomes, _ in found for rule, each in outcomes.items() if each.passes}
        sound = [
            all(each.passes for rule, each in outcomes.items() if rule in mendable)
            for outcomes, _ in found
        ]
        for _, body in self.rules:
            column = [outcomes.get(body) for outcomes, _ in found]
            for index in _escapes(column, body in self._tabled):
                # The size that was submitted is the designer's choice, and stays on offer.
                sound[index] &= found[index][1].size in own
        return [choice for (_, choice), is_sound in zip(found, sound, strict=True) if is_sound]

    def _outcomes(self, trial: Pipe) -> dict[Body, _Judged]:
        """Under the rules that judge it: those that it passes, or fails with an error."""
        verdicts = {body: run.verdict_on(body, trial) for run, body in self.rules}
        return {
            body: _Judged(v[0] == "pass", body.cases.index(v[2]))
            for body, v in verdicts.items()
            if v and v[2] and v[0] in ("pass", "fail") and v[1] == "error"
        }


def _escapes(outcomes: list[_Judged | None], has_table: bool) -> Iterator[int]:
    """Of sizes in order: those that a rule does not judge, next to one that fails it.

    Off its table, a rule may also fall through to a later and easier case.
    A rule with no table that starts at some size is a limit on large pipe, and to stay under it
    is to meet it.
    """
    indices = range(len(outcomes))
    for order in (indices, indices[::-1]) if has_table else (indices,):
        failed: _Judged | None = None
        for index in order:
            judged = outcomes[index]
            if failed and (
                not judged or (has_table and judged.passes and judged.case > failed.case)
            ):
                yield index
            elif judged:
                failed = None if judged.passes else judged

"""The sizes that may be proposed for a pipe."""

from __future__ import annotations

from typing import Any, NamedTuple

from checker.core.sizes import Size
from checker.core.unknown import Unknown, known
from checker.design.criteria import reads_flows
from checker.engine.evaluate import PackRun
from checker.engine.packs import RuleBook
from checker.facts import Element, Model
from checker.gas_path.building.ratings import stocked_sizes
from checker.model.pipe_dimensions import altered, is_made, product_of, resized, resizing
from checker.sizing import dimensions

_DIMENSIONS = {
    ("pipes", name)
    for name in ("size", "outside_diameter", "inside_diameter", "bore_area", "wall_thickness")
}
_INCIDENTAL = {"id", "from", "to", "length", "fittings_length", "geometry", "stated_flow"}
_INCIDENTAL |= {"note", "sheet"}


class Choice(NamedTuple):
    size: Size
    bore_in: float | None
    changes: dict[str, Any]
    """The fields of the record that give it this size. None takes a field away."""


Offers = dict[Element, list[Choice]]
"""The pipes that may change, each with its choices."""


class Sizing(NamedTuple):
    chosen: dict[Element, Choice]
    limits: list[str]
    """What no size can mend."""


def usual_wall(pipe: Element) -> dict[str, Any]:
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
    return {"schedule": by_family[product.family]} if product.family in by_family else {}


class Catalogue:
    """A size is not offered if its own dimensions break a rule, as too thin a wall does."""

    def __init__(self, model: Model, book: RuleBook) -> None:
        self.rules = [
            (run, body)
            for run in (PackRun(pack, model) for pack in book.packs)
            for rule in run.pack.rules
            for body in rule.bodies
            if body.collection == "pipes" and body.needs & _DIMENSIONS and not reads_flows(body)
        ]
        self._known: dict[Any, list[Choice]] = {}

    def choices(self, pipe: Element) -> list[Choice]:
        """Smallest first. Empty if the submittal does not say what kind of pipe it is."""
        values = pipe.record.values().items()
        key = (pipe["system"], *((n, str(v)) for n, v in values if n not in _INCIDENTAL))
        if key not in self._known:
            self._known[key] = [] if type(product_of(pipe)) is Unknown else self._work_out(pipe)
        return self._known[key]

    def _work_out(self, pipe: Element) -> list[Choice]:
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
        mendable = {
            rule for outcomes, _ in found for rule, each in outcomes.items() if each == "pass"
        }
        return [
            c for outcomes, c in found if all(outcomes.get(rule) != "fail" for rule in mendable)
        ]

    def _outcomes(self, trial: Element) -> dict[Any, str]:
        verdicts = {body: run.verdict_on(body, trial) for run, body in self.rules}
        return {body: v[0] for body, v in verdicts.items() if v and v[1] == "error"}

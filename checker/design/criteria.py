"""The rules that a load or a size decides."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from checker.core.advice import Advice
from checker.core.errors import InputError, Problem
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import Body, Rule
from checker.model import Model

_CAPACITY_RULES = (
    "pipe-size",
    "line-regulator",
    "zone-supply",
    "regulator-capacity",
    "delivery-pressure",
)
_COMPUTED = {
    *(("pipes", name) for name in ("flow", "velocity", "demand", "heat_demand")),
    *(("pipes", name) for name in ("capacity", "heat_capacity")),
    *(("nodes", name) for name in ("pressure", "pressure_drop")),
    ("stations", "flow"),
}


def limits_capacity(rule: Rule) -> bool:
    """One of the rules above, or a pack's own rule on the capacity of a pipe."""
    return rule.id in _CAPACITY_RULES or rule.raw.get("point") == "pipe-capacity"


def reads_appliance_pressure(rule: Rule) -> bool:
    """Its failures bind a load or a size. A design that states no such pressure is still sized."""
    bodies = rule.bodies if "appliances" in rule.collections else ()
    return any(("appliances", "inlet_pressure") in body.needs for body in bodies)


def refuse_unsized(model: Model) -> None:
    """For work on building piping."""
    if not model.methods:
        hint = Advice(
            "Choose criteria that do, such as the fuel gas code.",
            "Add a pack that does to --criteria, such as fuel-gas-code.",
        )
        raise InputError(Problem("None of the chosen criteria sizes building piping.", None, hint))


def reads_flows(body: Body) -> bool:
    return bool(body.needs & _COMPUTED)


def only_asks_for_stations(finding: Finding) -> bool:
    """This alone leaves no pressure in doubt: a system that no listed source feeds has none."""
    return finding.subject is None and finding.schedule == "stations"


def narrowed(book: RuleBook, keep: Callable[[Rule], bool]) -> RuleBook:
    packs = [replace(pack, rules=list(filter(keep, pack.rules))) for pack in book.packs]
    return replace(book, packs=packs)

"""The further load that a node can take, found by adding load and running the ordinary rules."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass, field

from checker.core.units import UnitSystem, format_quantity
from checker.design.addition import Addition
from checker.design.criteria import (
    limits_capacity,
    narrowed,
    only_asks_for_stations,
    reads_appliance_pressure,
    reads_flows,
)
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import Rule
from checker.review.accounts import judge_both_accounts
from checker.review.plausibility import overloads_meter
from checker.review.relabelling import CONNECTION_RULES
from checker.review.run import Progress
from checker.submittal.records import Submittal

_PRECISION, _USUAL_TRIALS = 2e-4, 20
_LEAST_CFH = 1e-3
_RISING_CFH = [10.0**power for power in range(2, 10)]
_SHOWN_AT = 1.01
"""Of the spare load: what binds is shown with figures that can be seen to differ."""
_SHOWN_DIGITS = 4
_LOAD_RULES = ("appliance-input", "connected-load")
"""Where one of these fails, the load that is already there may be other than was reckoned."""


@dataclass
class Spare:
    node: str
    state: str
    """`found`, `none` if a rule fails with next to no load, `unknown`, or `unlimited`."""
    findings: list[Finding]
    """Those that fail first, or that leave it unknown."""
    heat_btuh: float | None = None
    flow_cfh: float | None = None
    cautions: list[str] = field(default_factory=list)

    @property
    def exit_code(self) -> int:
        return {"found": 0, "none": 1}.get(self.state, 3)


def rounded_down(number: float, digits: int = _SHOWN_DIGITS) -> float:
    """To some significant digits, without losing a step to round-off."""
    step = 10.0 ** (math.floor(math.log10(number)) + 1 - digits)
    return math.floor(number / step + 1e-9) * step


def find_spare(
    submittal: Submittal, node: str, book: RuleBook, units: UnitSystem, progress: Progress
) -> Spare:
    addition = Addition(submittal, node, book)
    rules, trials = _deciding_rules(book), itertools.count()
    name, scale = addition.node.id, addition.about_one_cfh

    def objections(cfh: float) -> list[Finding]:
        progress("Trying loads", min(next(trials) / _USUAL_TRIALS, 1))
        found = judge_both_accounts(rules, addition.model_with(cfh * scale), units=units).findings
        return [finding for finding in found if _counts(finding) and addition.bears_on(finding)]

    if found := objections(_LEAST_CFH):
        failures = _failures(found)
        return Spare(name, "none", failures, 0, 0) if failures else Spare(name, "unknown", found)
    most, found = _most_that_passes(objections, scale)
    if not _failures(found):
        return Spare(name, "unknown" if found else "unlimited", found)
    first = {finding.id for finding in _failures(found)}
    binding = [finding for finding in objections(most * _SHOWN_AT) if finding.id in first]
    heat = most * scale if addition.by_heat else None
    flow = most if addition.heating_value or not addition.by_heat else None
    cautions = _cautions(addition, most * scale, book, units)
    return Spare(name, "found", binding or _failures(found), heat, flow, cautions)


def _cautions(addition: Addition, load: float, book: RuleBook, units: UnitSystem) -> list[str]:
    """What the figure rests on, and no capacity rule holds it to."""
    model, rules = addition.model_with(load), narrowed(book, lambda rule: rule.id in _LOAD_RULES)
    doubts = _failures(judge_both_accounts(rules, addition.model, units=units).findings)
    cautions = [finding.message for finding in doubts if addition.bears_on(finding)]
    building = addition.building and model.find("buildings", addition.building.id)
    if building and overloads_meter(building):
        rated = format_quantity(building["meter_capacity"], "cfh", units)
        cautions.append(f"The whole load would overload the meter of {building.id}, of {rated}.")
    return [*cautions, "Confirm that the supply, the meter and any service regulator can pass it."]


def _deciding_rules(book: RuleBook) -> RuleBook:
    """With those of an office's own packs that read computed flows or pressures."""
    own = {pack.id for pack in book.packs if not pack.shipped}

    def decides(rule: Rule) -> bool:
        is_own_limit = rule.pack in own and any(map(reads_flows, rule.bodies))
        is_limit = is_own_limit or limits_capacity(rule) or reads_appliance_pressure(rule)
        return is_limit or rule.id in CONNECTION_RULES

    return narrowed(book, decides)


def _counts(finding: Finding) -> bool:
    """A regulator of unstated capacity is only a warning to the check, but may be what binds."""
    if limits_capacity(finding.rule):
        return not only_asks_for_stations(finding)
    if finding.outcome == "missing" and reads_appliance_pressure(finding.rule):
        return False
    return finding.severity == "error" and finding.outcome != "review"


def _failures(findings: list[Finding]) -> list[Finding]:
    """A load that is joined to nothing leaves the spare load unknown, rather than nil."""
    return [f for f in findings if f.outcome == "fail" and f.rule.id not in CONNECTION_RULES]


def _most_that_passes(
    objections: Callable[[float], list[Finding]], scale: float
) -> tuple[float, list[Finding]]:
    """The load, and what stands against a little more. Nothing does, if no load is too much."""
    low = _LEAST_CFH
    for high in _RISING_CFH:
        if against := objections(high):
            break
        low = high
    while high > low * (1 + _PRECISION):
        middle = math.sqrt(low * high)
        if found := objections(middle):
            high, against = middle, found
        else:
            low = middle
    # A limit from a table is a round figure, which halving only nears.
    ways = itertools.product((1, scale), range(1, _SHOWN_DIGITS + 1))
    for exact in sorted({rounded_down(high * unit, digits) / unit for unit, digits in ways}):
        low = exact if exact > low and not objections(exact) else low
    return low, against

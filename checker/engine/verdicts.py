"""One rule on one record, down every branch that an unknown leaves open."""

from __future__ import annotations

from typing import Any

from checker.core.unknown import Need, Unknown, blame, united
from checker.engine.rules import Body, Case
from checker.engine.runtime import both

Verdict = tuple[str, str, Case | None, tuple[Need, ...]]
"""Outcome, severity, the case that decided it, and what is lacking."""


def judge(body: Body, subject: Any, root: Any, applies: Any) -> Verdict | None:
    """A rule's verdict on one record, or None if it does not apply.

    Where a condition is unknown, every case that might decide is tried. If they all agree the
    unknown did not matter; otherwise the outcome is `missing`.
    """
    if body.when:
        when = body.when.evaluate(subject, root)
        applies = when if applies is True and type(when) is bool else both(applies, when)
    if applies is False:
        return None
    doubts: list[Unknown] = [] if applies is True else [applies]
    possible: list[tuple[str, Case]] = []
    may_not_apply = applies is not True
    for case in body.cases:
        chosen = case.when.evaluate(subject, root) if case.when else True
        if chosen is False:
            continue
        holds = case.require.evaluate(subject, root) if case.require else False
        outcome = "pass" if holds is True else case.outcome if holds is False else "missing"
        if chosen is True and not doubts and outcome != "missing":
            return outcome, case.severity, case, ()
        possible.append((outcome, case))
        if chosen is not True:
            doubts.append(blame(chosen))
        if type(holds) is not bool:
            doubts.append(blame(holds))
        if chosen is True:
            break
    else:
        may_not_apply = True
    return _settle(possible, may_not_apply, doubts) if possible else None


def _settle(
    possible: list[tuple[str, Case]], may_not_apply: bool, doubts: list[Unknown]
) -> Verdict:
    outcome, case = possible[-1]
    severity, is_unanimous = "", not may_not_apply and outcome != "missing"
    for other, each in possible:
        if other != "pass" and severity != "error":
            severity = each.severity
        if other != outcome or each.severity != case.severity:
            is_unanimous = False
    if not severity or is_unanimous:
        return outcome, case.severity, case, ()
    needs = blame(*doubts).needs
    if len(needs) > 1 and len({need[:2] for need in needs}) < len(needs):
        needs = united(doubts)
    return "missing", severity, case if len(possible) == 1 else None, needs

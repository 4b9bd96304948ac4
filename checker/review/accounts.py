"""Judging a design that contradicts itself: both accounts, and for each finding the graver."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from checker.contradictions import other_accounts
from checker.contradictions.evidence import Alternative
from checker.core.units import UnitSystem
from checker.core.words import listed, singular
from checker.engine.evaluate import Evaluation, evaluate
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import Rule
from checker.model import Model
from checker.review.remarks import source_of, worded_accounts

_GRAVITY = [
    ("review", "warning"),
    ("missing", "warning"),
    ("fail", "warning"),
    ("review", "error"),
    ("missing", "error"),
    ("fail", "error"),
]


def _gravity(finding: Finding | None) -> int:
    if finding is None or finding.outcome == "pass":
        return -1
    if finding.outcome == "review" and not finding.is_surmised:
        return 0
    return _GRAVITY.index((finding.outcome, finding.severity))


def _is_graver(finding: Finding, held: Finding | None) -> bool:
    """A surmise may be accepted, so it never takes the place of a failure that is certain."""
    is_certain = held is not None and held.outcome == "fail"
    return _gravity(finding) > _gravity(held) and not (finding.is_surmised and is_certain)


Source = Callable[[Finding], str]
"""The message of another account's finding, with where it comes from."""


class _Account(NamedTuple):
    model: Model
    source: Source
    is_sure: bool = True

    def findings(self, book: RuleBook, units: UnitSystem) -> Iterator[Finding]:
        for finding in evaluate(book, self.model, units=units).findings:
            if finding.outcome == "fail" and not self.is_sure:
                finding.outcome, finding.is_surmised = "review", True
            yield finding


def _other_accounts(model: Model) -> Iterator[_Account]:
    for other, settled in other_accounts(model):
        yield _Account(other, partial(_account, model, settled))
    for other, changes in worded_accounts(model):
        # What the words say may itself be at odds with the plan, or with another field.
        for each in (other, *(further for further, _ in other_accounts(other))):
            yield _Account(each, partial(source_of, changes), all(s.is_sure for s in changes))


def judge_both_accounts(
    book: RuleBook,
    model: Model,
    *,
    units: UnitSystem = "us",
    keep_passes: bool = False,
    on_rule: Callable[[Rule], None] | None = None,
) -> Evaluation:
    others = list(_other_accounts(model))
    result = evaluate(
        book, model, units=units, keep_passes=keep_passes or bool(others), on_rule=on_rule
    )
    if not others:
        return result
    found = {finding.id: finding for finding in result.findings}
    rivals = ((f, other.source) for other in others for f in other.findings(book, units))
    for finding, source in rivals:
        held = found.get(finding.id)
        if _is_graver(finding, held):
            counts = result.counts[finding.rule.id]
            counts[finding.outcome] += 1
            if held:
                counts[held.outcome] -= 1
            found[finding.id] = _brought_over(finding, model, source)
    place = {rule: number for number, rule in enumerate(book.rules)}
    kept = (finding for finding in found.values() if keep_passes or finding.outcome != "pass")
    result.findings = sorted(kept, key=lambda finding: place[finding.rule.id])
    return result


def as_judged(book: RuleBook, model: Model, units: UnitSystem) -> dict[str, Finding]:
    """Every outcome by its id, each on the records of the account that gave it."""
    found = {f.id: f for f in evaluate(book, model, units=units, keep_passes=True).findings}
    for other in _other_accounts(model):
        for finding in other.findings(book, units):
            if _is_graver(finding, found.get(finding.id)):
                found[finding.id] = finding
    return found


def _brought_over(finding: Finding, model: Model, source: Source) -> Finding:
    """The finding, on the records of the design as it was submitted."""
    subject = model.find(finding.schedule, finding.element) if finding.subject else None
    finding.subject, finding.anchor = subject, subject or model.root
    if detail := finding.detail:
        related = tuple(filter(None, (model.find(r.schedule, r.id) for r in detail.related)))
        finding.detail = replace(detail, message=source(finding), related=related)
    return finding


def _account(model: Model, every: list[Alternative], finding: Finding) -> str:
    own = [each for each in every if each.element is finding.subject]
    names = (
        f"the {each.name.replace('_', ' ')} of "
        + (
            "the gas"
            if each.element is model.gas
            else f"{singular(each.element.schedule)} {each.element.id}"
        )
        for each in own or every
    )
    twice = listed(dict.fromkeys(names), 3)
    return f"{finding.message} This follows from the less favourable of two statements of {twice}."

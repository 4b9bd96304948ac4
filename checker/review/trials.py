"""Trying a pack's rules on the small examples that they carry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Location
from checker.engine.evaluate import evaluate
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import Rule
from checker.facts import model_of
from checker.model.methods import methods_of
from checker.submittal.loader import load_excerpt

_GRAVEST_FIRST = ("fail", "missing", "review", "pass")


class Trial(NamedTuple):
    name: str
    expected: str
    findings: list[Finding]
    location: Location

    @property
    def outcome(self) -> str:
        """The gravest outcome of any record in the example."""
        found = {finding.outcome for finding in self.findings}
        return next((outcome for outcome in _GRAVEST_FIRST if outcome in found), "does not apply")


def try_examples(rule: Rule, book: RuleBook) -> Iterator[Trial]:
    for example in rule.raw.get("examples", ()):
        model = model_of(load_excerpt(rule.file, example["given"]), methods_of(book))
        findings = evaluate(book.only([rule.id]), model, keep_passes=True).findings
        yield Trial(
            example["name"], example["expect"], findings, Location(rule.file.name, example.line)
        )

"""Statements made in place of coordinates, and where the plan shows otherwise."""

from __future__ import annotations

from collections.abc import Iterator

from checker.core.errors import Problem
from checker.core.words import singular
from checker.engine.findings import Finding
from checker.facts import Model
from checker.facts.site_plan import contradicted_statements
from checker.review.questions.topics import data, wording_of


def attested(model: Model) -> list[tuple[str, str, list[str]]]:
    """The schedule, field and elements of each statement that is made."""
    found = []
    for statement in dict.fromkeys(data("statements").values()):
        schedule, _, name = statement.partition(".")
        if ids := [each.id for each in model.stating(schedule, name)]:
            found.append((schedule, name, ids))
    return found


def overruled(model: Model, findings: list[Finding]) -> Iterator[Problem]:
    """A denial that a rule has found against was contradicted by the plan, too."""
    pairs = dict.fromkeys(contradicted_statements(model))
    for finding in findings:
        if finding.detail and finding.detail.place and finding.related:
            name = data("statements").get(finding.rule.id, "").partition(".")[2]
            element = model.find(finding.schedule, finding.element)
            if element is not None and element.get(name) is False:
                pairs[element, name] = None
    for element, name in pairs:
        prompt = wording_of(element.schedule, name).prompt
        owner = f"{singular(element.schedule)} {element.id}"
        message = f"The plan contradicts what is attested for {owner} ({prompt})."
        yield element.problem(name, message, "The less favourable governs.")

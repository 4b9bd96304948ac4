"""No check passes on a figure that is queried. What fails on it as written still fails."""

from __future__ import annotations

from checker.core.errors import Location, Problem
from checker.core.units import UnitSystem
from checker.engine.evaluate import Evaluation, evaluate
from checker.engine.findings import Detail
from checker.engine.packs import RuleBook
from checker.facts import Model, model_of
from checker.submittal.queried_figures import open_queries, without_open_queries
from checker.submittal.records import Submittal
from checker.submittal.supplements import Reading

_FIX = "Correct the figure, or confirm it in an answers file."


def query_notices(submittal: Submittal) -> list[Problem]:
    """One for each place: a default may be queried for many records."""
    alike: dict[tuple[Location, str], list[Reading]] = {}
    for query in open_queries(submittal):
        alike.setdefault((query.supplied.location, _field(query)), []).append(query)
    return [
        Problem(
            first.text + f" The same goes for {len(rest):,} more." * bool(rest),
            place,
            f"Correct it, or confirm {_field(first) if rest else first.id}.",
        )
        for (place, _), (first, *rest) in alike.items()
    ]


def _field(query: Reading) -> str:
    return f"{query.supplied.schedule}.{query.supplied.name}"


def withhold_passes(result: Evaluation, book: RuleBook, model: Model, units: UnitSystem) -> None:
    """Make `missing` each check that needs a queried figure. `result` must hold its passes."""
    suspected = {
        (query.supplied.schedule, query.supplied.name, query.supplied.ids[0]): query.text
        for query in open_queries(model.submittal)
    }
    found = {finding.id: finding for finding in result.findings}
    blank = model_of(without_open_queries(model.submittal), model.methods)
    for finding in evaluate(book, blank, units=units).findings:
        keys = ((need.schedule, need.field, id) for need in finding.needs for id in need.ids)
        text = next((suspected[key] for key in keys if key in suspected), None)
        held = found.get(finding.id)
        if text is None or held is None or held.outcome not in ("pass", "missing"):
            continue
        counts = result.counts[finding.rule.id]
        counts[held.outcome] -= 1
        counts["missing"] += 1
        finding.subject, finding.anchor = held.subject, held.anchor
        finding.detail = Detail(f"{finding.name} cannot be checked yet. {text}", _FIX, {})
        found[finding.id] = finding
    result.findings = list(found.values())

"""A Report as JSON values, as schemas/report.schema.json describes them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from checker.core.errors import Problem
from checker.core.resources import VERSION
from checker.engine.findings import Finding
from checker.review.baseline import FORMAT

if TYPE_CHECKING:
    from checker.review.report import Report


def whole(report: Report) -> dict[str, Any]:
    document: dict[str, Any] = _filled(outline(report))
    return document


def heading(report: Report) -> dict[str, Any]:
    """The verdict, and the record of what was checked against what."""
    return {
        "verdict": report.verdict,
        "tool": {"name": "gascheck", "version": VERSION},
        "project": report.project,
        "units": report.units,
        "crs": report.model.submittal.crs,
        "inputs": [{"file": source.name, "sha256": source.sha256} for source in report.sources],
        "packs": [pack.describe() for pack in report.book.chosen],
        "not_checked": report.coverage.gaps,
        "skipped": report.book.skipped,
        "changes": [change.to_dict() for change in report.book.changes],
        "lowered": report.lowered,
        "notices": [_notice_to_dict(notice) for notice in report.notices],
    }


def cycle(report: Report) -> dict[str, Any]:
    """What came of the decisions and of the earlier findings, where those were given."""
    if report.rulings is None:
        return report.earlier
    return {"decisions": [ruling.to_dict() for ruling in report.rulings], **report.earlier}


def study(report: Report) -> dict[str, Any]:
    """The outages, if they were asked for."""
    return {} if report.outages is None else {"outages": [o.to_dict() for o in report.outages]}


def outline(report: Report) -> dict[str, Any]:
    """The JSON report with iterators for its long lists, so that it can be streamed."""
    return {
        "format": FORMAT,
        **heading(report),
        "rules": [
            {
                "id": id,
                "title": r.title,
                "citation": r.citation.to_dict(),
                "counts": dict(report.counts[id]),
            }
            for id, r in report.book.rules.items()
        ],
        "findings": (finding_to_dict(report, finding) for finding in report.findings),
        "requests": [request.to_dict() for request in report.requests],
        "questions": [question.to_dict() for question in report.questions],
        "readings": [reading.to_dict() for reading in report.readings],
        "answers": [given.to_dict() | {"by": report.answered_by} for given in report.answered],
        "numbers": report.numbers_given(),
        "sizing": [row.to_dict() for row in report.sizing],
        "network": report.network.to_dict(report.units),
        **study(report),
        **cycle(report),
    }


def finding_to_dict(report: Report, finding: Finding) -> dict[str, Any]:
    entry = {
        "id": finding.id,
        "number": report.numbers[finding],
        "rule": finding.rule.id,
        "outcome": finding.outcome,
        "severity": finding.severity,
        "schedule": finding.schedule,
        "element": finding.element,
        "related": [subject.id for subject in finding.related],
        "citation": finding.citation.to_dict(),
        "message": finding.message,
        "fix": finding.fix,
        "values": report.values_of(finding),
        "missing": finding.missing,
        "location": finding.location.to_dict(),
    }
    optional = {
        "also": [citation.to_dict() for citation in finding.also],
        "disagreement": finding.disagreement,
        "sheet": finding.sheet,
        "drafted_from": finding.detail and finding.drafted_from,
        "lowered": finding.lowered,
        "decision": finding.decision,
        "history": finding.history,
        "earlier_number": finding.earlier_number
        or (finding.history == "open" and report.baseline_numbers.get(finding.id)),
        "changed": list(finding.changed),
        "grounds": report.grounds_of(finding),
        "place": finding.detail and report.coordinates_of(finding),
    }
    return entry | {name: value for name, value in optional.items() if value}


def _filled(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: _filled(entry) for name, entry in value.items()}
    return list(value) if isinstance(value, Iterator) else value


def _notice_to_dict(notice: Problem) -> dict[str, Any]:
    location = notice.location and notice.location.to_dict()
    return {"message": notice.message, "hint": notice.hint, "location": location}

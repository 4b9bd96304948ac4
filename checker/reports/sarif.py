"""SARIF 2.1.0, for code-review and CI tools."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain
from pathlib import PurePath
from typing import Any
from urllib.parse import quote

from checker.core.errors import Location
from checker.core.resources import VERSION
from checker.engine.findings import Finding
from checker.engine.rules import Rule
from checker.reports import wording
from checker.reports.json_report import write_json
from checker.reports.tables import FATES
from checker.review.baseline import cited_in
from checker.review.document import cycle, finding_to_dict, heading, study
from checker.review.report import Report

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_STATES = {"resolved": "absent", "removed": "absent", "relabelled": "updated"}
"""Of earlier findings that are gone. A tracker closes what is absent, and only that."""


def render(report: Report) -> Iterator[bytes]:
    rules = list(report.book.rules.values())
    index = {rule.id: number for number, rule in enumerate(rules)}
    notes = [*report.caveats, *map(wording.notice_text, report.notices)]
    gone = [(old, fate) for fate in _STATES for old in report.earlier.get(fate, ())]
    gone_ids = {old["id"] for old, _ in gone}
    results = chain(
        (
            _result(report, f, index[f.rule.id]) | _state(report, f, gone_ids)
            for f in report.findings
        ),
        (_earlier(report, old, fate) for old, fate in gone),
    )
    sources = {source.name: source.sha256 for source in report.sources}
    run = {
        "tool": {"driver": {"name": "gascheck", "version": VERSION, "rules": [*map(_rule, rules)]}},
        "invocations": [
            {
                "executionSuccessful": True,
                "toolExecutionNotifications": [{"message": _text(note)} for note in notes],
            }
        ],
        "artifacts": [
            {"location": {"uri": _uri(name)}, "hashes": {"sha-256": digest}}
            for name, digest in sources.items()
        ],
        "properties": heading(report) | cycle(report) | study(report),
        "results": results,
    }
    return write_json({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})


def _text(text: str) -> dict[str, str]:
    """In SARIF's plain text, {0} is a placeholder and [words](target) is a link."""
    text = text.replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[][\\]", r"\\\g<0>", text) if "](" in text else text}


def _uri(name: str) -> str:
    path = PurePath(name)
    return path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")


def _rule(rule: Rule) -> dict[str, Any]:
    return {
        "id": rule.id,
        "shortDescription": _text(rule.title),
        "fullDescription": _text(f"{rule.citation}: {rule.title}. {rule.reading}".strip()),
        "defaultConfiguration": {"level": "note" if rule.level == "review" else rule.level},
    }


def _location(location: Location, schedule: str, element: str) -> dict[str, Any]:
    physical: dict[str, Any] = {"artifactLocation": {"uri": _uri(location.file)}}
    if location.line and location.sheet is None:
        physical["region"] = {"startLine": location.line}
    name = {"name": element, "fullyQualifiedName": f"{schedule}/{element}"}
    return {
        "physicalLocation": physical,
        "logicalLocations": [name],
        "message": _text(str(location)),
    }


def _grade(outcome: str, severity: str) -> dict[str, str]:
    # SARIF's own kind for missing data, `open`, has no level, so most tools would show a pass.
    kind = outcome if outcome in ("pass", "review") else "fail"
    return {"kind": kind, "level": severity if kind == "fail" else "none"}


def _result(report: Report, finding: Finding, index: int) -> dict[str, Any]:
    words = [finding.message, finding.fix, f"({wording.citations(finding)})"]
    entry = finding_to_dict(report, finding)
    result = {
        "ruleId": finding.rule.id,
        "ruleIndex": index,
        **_grade(finding.outcome, finding.severity),
        "message": _text(" ".join(filter(None, [*words, *wording.remarks(finding)]))),
        "locations": [_location(finding.location, finding.schedule, finding.element)],
        "partialFingerprints": {"findingId/v1": finding.id},
        "properties": {k: v for k, v in entry.items() if k not in ("message", "fix", "location")},
        **_unsuppressed(report),
    }
    if finding.outcome == "waived" and finding.decision:
        reason = wording.decision_text(finding.decision)
        result["suppressions"] = [
            {"kind": "external", "status": "accepted", "justification": reason}
        ]
    return result


def _state(report: Report, finding: Finding, gone_ids: set[str]) -> dict[str, str]:
    """SARIF wants a state in every result, passes too, or in none."""
    if not report.earlier:
        return {}
    if finding.history == "new" or finding.id in gone_ids:
        return {"baselineState": "new"}
    return {"baselineState": "updated" if finding.changed else "unchanged"}


def _unsuppressed(report: Report) -> dict[str, Any]:
    """SARIF wants a list of suppressions in every result, or in none."""
    return {} if report.rulings is None else {"suppressions": []}


def _earlier(report: Report, old: dict[str, Any], fate: str) -> dict[str, Any]:
    """An absent result is the baseline's own, with the kind, level and place that it had."""
    outcome = "review" if fate == "relabelled" else old["outcome"]
    return {
        "ruleId": old["rule"],
        **_grade(outcome, "warning" if old.get("severity") == "warning" else "error"),
        "baselineState": _STATES[fate],
        "message": _text(f"{FATES[fate]}: {wording.earlier_text(old)} ({cited_in(old)})"),
        "locations": _earlier_locations(old),
        "partialFingerprints": {"findingId/v1": old["id"]},
        **_unsuppressed(report),
    }


def _earlier_locations(old: dict[str, Any]) -> list[dict[str, Any]]:
    match old.get("location"):
        case {"file": str(file), **rest}:
            line, sheet = rest.get("line"), rest.get("sheet")
            line = line if isinstance(line, int) and line > 0 else None
            place = Location(file, line, None if sheet is None else str(sheet))
            return [_location(place, old.get("schedule", ""), old["element"])]
    return []

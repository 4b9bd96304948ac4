"""Rules of different packs that speak on one point: one comment, or a disagreement."""

from __future__ import annotations

from collections import defaultdict

from checker.core.words import listed
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.engine.rules import Rule


def sharing_a_point(book: RuleBook) -> set[Rule]:
    """The packs that run unasked have their own way to cite each other: `concurs`."""
    by_point: dict[str, list[Rule]] = defaultdict(list)
    for rule in book.rules.values():
        if point := rule.raw.get("point"):
            by_point[point].append(rule)
    added = {pack.id for pack in book.packs if pack.is_optional or not pack.shipped}
    return {
        rule
        for rules in by_point.values()
        if len(packs := {rule.pack for rule in rules}) > 1 and packs & added
        for rule in rules
    }


def merge_points(findings: list[Finding], shared: set[Rule], passes: list[Finding]) -> None:
    """Fold each failure into the gravest on its point, and note the packs that it would pass."""
    groups: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
    for finding in dict.fromkeys([*findings, *passes]):
        if finding.rule in shared:
            groups[finding.rule.raw["point"], finding.schedule, finding.element].append(finding)
    folded: set[Finding] = set()
    for group in groups.values():
        failures = [finding for finding in group if finding.outcome == "fail"]
        if not failures:
            continue
        lead = min(failures, key=lambda finding: finding.severity != "error")
        for other in (f for f in failures if f.citation.source != lead.citation.source):
            note = "" if other.message == lead.message else f"{other.citation}: {other.message}"
            cited = {str(citation) for citation in lead.also}
            more = (other.citation._replace(note=note), *other.also)
            lead.also += tuple(c for c in more if c.note or str(c) not in cited)
            folded.add(other)
        adverse = {f.citation.source for f in group if f.outcome != "pass"}
        met = (str(f.citation) for f in group if f.citation.source not in adverse)
        if names := listed(dict.fromkeys(met)):
            lead.disagreement = f"The criteria disagree: {names} would allow this."
    findings[:] = [finding for finding in findings if finding not in folded]

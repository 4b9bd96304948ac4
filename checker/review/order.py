"""The order in which every format gives the findings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from itertools import filterfalse

from checker.engine.findings import Finding
from checker.review.matrix import kind_of

KINDS = {
    "violation": "Violations",
    "warning": "Warnings",
    "missing": "Information needed",
    "review": "Reviewer's checklist",
    "waived": "Waived",
    "pass": "Passed",
}
"""What a reader calls each kind of finding, in the order in which reports give them."""


def by_kind(findings: Iterable[Finding]) -> dict[str, list[Finding]]:
    groups: dict[str, list[Finding]] = {kind: [] for kind in KINDS}
    for finding in findings:
        groups[kind_of(finding) if finding.outcome == "fail" else finding.outcome].append(finding)
    return groups


def wording_of(f: Finding) -> object:
    """A key that findings share only if they say the same, each of its own element."""
    if f.detail or f.subject is None or f.element == f.schedule:
        return f
    for need in f.wants:
        if need.ids == (f.element,):
            return f
    return f.rule, f.citation, f.also, f.severity, f.schedule, f.history, f.lowered, id(f.wants)


def in_order(
    findings: Iterable[Finding], comments: Mapping[Finding, int]
) -> Iterator[tuple[str, list[Finding]]]:
    """By kind: each comment alone, by its number; then the rest, with those that are like them."""
    for kind, its_findings in by_kind(findings).items():
        for comment in sorted(
            filter(comments.__contains__, its_findings), key=comments.__getitem__
        ):
            yield kind, [comment]
        alike: dict[object, list[Finding]] = {}
        by_wording: dict[object, list[Finding]] = {}
        for f in filterfalse(comments.__contains__, its_findings):
            if (group := by_wording.get(wording := wording_of(f))) is None:
                key = f.rule, f.citation, f.also, f.severity, f.schedule, f.history, f.lowered
                is_alone = f.detail or f.subject is None
                group = alike.setdefault(f if is_alone else (*key, *f.missing), [])
                by_wording[wording] = group
            group.append(f)
        for group in alike.values():
            yield kind, group

"""The findings as the numbered entries of a report."""

from __future__ import annotations

from typing import NamedTuple, cast

from checker.core.words import counted, singular
from checker.engine.findings import Finding
from checker.facts import Element
from checker.reports import wording
from checker.review.numbers import runs
from checker.review.report import Report


class Entry(NamedTuple):
    """One finding, or a run of passes or of `missing` findings that lack the same fields."""

    number: int
    """That of its first finding, which no other entry of this report has."""
    kind: str
    findings: list[Finding]
    label: str
    """The number that a reader sees. Only a comment has one."""

    @property
    def first(self) -> Finding:
        return self.findings[0]

    @property
    def elements(self) -> list[str]:
        return [finding.element for finding in self.findings]

    @property
    def subject(self) -> str:
        """`pipe M-4`, `12 pipes`, or the name of a header or of a whole schedule."""
        schedule, element = self.first.schedule, self.first.element
        if len(self.findings) > 1:
            return counted(len(self.findings), singular(schedule), schedule.replace("_", " "))
        is_whole = self.first.subject is None or element == schedule
        return schedule if is_whole else f"{singular(schedule)} {element}"

    @property
    def tags(self) -> list[str]:
        is_minor = self.kind == "missing" and self.first.severity == "warning"
        history = wording.history(self.first, self.number)
        return [*filter(None, [history, "optional, but may yet fail" * is_minor])]

    @property
    def message(self) -> str:
        if len(self.findings) == 1:
            return self.first.message
        return f"{self.subject} {'meet this' if self.kind == 'pass' else 'cannot be checked'}."

    @property
    def where(self) -> str:
        if len(self.findings) == 1:
            return wording.where(self.first)
        records = (cast(Element, finding.anchor).record for finding in self.findings)
        return ", ".join(dict.fromkeys([record.origin.file.name for record in records]))


def numbered(report: Report) -> list[Entry]:
    return [entry_of(report, *group) for group in report.groups]


def entry_of(report: Report, kind: str, findings: list[Finding]) -> Entry:
    number = report.comments.get(findings[0]) or report.numbers[findings[0]]
    return Entry(number, kind, findings, label_of(report, findings))


def label_of(report: Report, findings: list[Finding]) -> str:
    """The numbers of those that are comments, in their order."""
    return ", ".join(runs(filter(None, map(report.comments.get, findings))))

"""What other sizes would do to a review's findings. The submittal stays as it is."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from checker.core.sizes import Size
from checker.design.criteria import limits_capacity
from checker.design.proposal import Change, Scope, propose, with_sizes
from checker.engine.findings import Finding
from checker.model import Pipe
from checker.model.pipe_dimensions import resizing
from checker.review.relabelling import CONNECTION_RULES
from checker.review.report import Report
from checker.review.run import Options, review


class WhatIf(NamedTuple):
    before: Report
    after: Report
    changes: list[Change]
    limits: list[str]
    """What no size can mend."""

    @property
    def cleared(self) -> list[Finding]:
        """A failure that would only come to lack data, or to need a decision, is not cleared."""
        left = {finding.id for finding in self.after.findings}
        return [f for f in self.before.findings if f.outcome == "fail" and f.id not in left]

    @property
    def brought(self) -> list[Finding]:
        had = set(map(_standing, self.before.findings))
        return [f for f in self.after.findings if _standing(f) not in had]

    @property
    def remaining(self) -> list[Finding]:
        had = set(map(_standing, self.before.findings))
        return [f for f in self.after.findings if f.outcome == "fail" and _standing(f) in had]


def _standing(finding: Finding) -> tuple[str, str, str]:
    return finding.id, finding.outcome, finding.severity


def proposed_size(report: Report, finding: Finding) -> Size | None:
    """For a pipe that fails for want of capacity: the smallest size in the sizing table."""
    if finding.outcome != "fail" or finding.schedule != "pipes":
        return None
    row = report.working_by_pipe.get(finding.element) if limits_capacity(finding.rule) else None
    return row.required_size if row and row.required_size != row.size else None


def sizes_may_help(report: Report) -> bool:
    failed = {finding.rule for finding in report.findings if finding.outcome == "fail"}
    return any(limits_capacity(rule) or rule.id in CONNECTION_RULES for rule in failed)


def with_one_size(report: Report, options: Options, finding: Finding) -> WhatIf | None:
    """None if the finding proposes no size."""
    pipe, size = finding.subject, proposed_size(report, finding)
    if size is None or not isinstance(pipe, Pipe):
        return None
    changes = [Change(pipe, size, resizing(pipe, size))]
    revised = with_sizes(report.model.submittal, changes)
    return WhatIf(report, review(revised, report.book, _plain(options)), changes, [])


def with_all_sizes(report: Report, options: Options) -> WhatIf:
    """With the sizes that `gascheck size` proposes."""
    found = propose(report.model.submittal, report.book, _plain(options), Scope(), lambda *_: None)
    return WhatIf(report, found.report, found.changes, found.limits)


def _plain(options: Options) -> Options:
    return replace(options, baseline=None)

"""The working behind one outcome, as an outline."""

from __future__ import annotations

from collections.abc import Sequence

from checker.reports import wording
from checker.reports.terminal.wrapping import Page
from checker.review.matrix import kind_of
from checker.review.why import Step, Why


def working(why: Why, width: int) -> Page:
    page, finding = Page(width), why.finding
    page.add(f"{wording.LABELS[kind_of(finding)]}: {finding.id}", style="bold")
    page.add(f"{wording.citations(finding)}: {finding.rule.title}.")
    for text in (finding.message, *wording.remarks(finding), *why.remarks):
        page.gap()
        page.add(text)
    for title, steps in why.sections.items():
        page.heading(title)
        _outline(page, steps, 0)
    if why.is_abridged:
        page.gap()
        page.add("Some of the working is cut short. Add --all for the whole of it.")
    return page


def _outline(page: Page, steps: Sequence[Step], indent: int) -> None:
    for step in steps:
        source = " ".join(filter(None, (step.source, step.place and f"at {step.place}")))
        page.add(f"{step.text} ({source})" if source else step.text, indent, bullet="- ")
        _outline(page, step.steps, indent + 2)

"""The working behind one outcome, as an outline."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from checker.reports import wording
from checker.reports.terminal.wrapping import Page
from checker.review.matrix import kind_of
from checker.review.why import Step, Why


def working(why: Why, width: int, folder: Path) -> Page:
    """Files in the submittal's `folder` are named without it."""
    page, finding = Page(width), why.finding
    page.add(f"{wording.LABELS[kind_of(finding)]}: {finding.id}", style="bold")
    page.add(f"{wording.citations(finding)}: {finding.rule.title}.")
    for text in (finding.message, *wording.remarks(finding), *why.remarks):
        page.gap()
        page.add(text)
    for title, steps in why.sections.items():
        page.heading(title)
        _outline(page, steps, 0, f"{folder}{os.sep}")
    if why.is_abridged:
        page.gap()
        page.add("Some of the working is cut short. Add --all for the whole of it.")
    return page


def _outline(page: Page, steps: Sequence[Step], indent: int, folder: str) -> None:
    for step in steps:
        place = step.place and f"at {str(step.place).removeprefix(folder)}"
        source = " ".join(filter(None, (step.source, place)))
        page.add(f"{step.text} ({source})" if source else step.text, indent, bullet="- ")
        _outline(page, step.steps, indent + 2, folder)

"""What a resubmittal has resolved, and what became of the answers and decisions."""

from __future__ import annotations

from typing import Any

from flask import Blueprint, render_template

from checker.review.matrix import kind_of
from checker.review.progress import TITLES, counts_since, earlier_kind
from checker.review.report import Report
from checker.web import answering
from checker.web.folder import Review
from checker.web.views.common import with_report

pages = Blueprint("backcheck", __name__)


def _groups(report: Report) -> dict[str, list[Any]]:
    standing = sorted(report.findings, key=report.numbers.__getitem__)
    now = {word: [f for f in standing if f.history == word] for word in ("new", "open")}
    return {**now, **report.earlier}


@pages.get("/reviews/<review>/backcheck")
@with_report
def page(review: Review, report: Report) -> Any:
    if (baseline := review.options().baseline) is None:
        return render_template("backcheck.html", since=None)
    review.fix_numbers(report)
    return render_template(
        "backcheck.html",
        since=baseline.parent.name,
        titles=TITLES,
        counts=counts_since(report.findings, report.earlier),
        earlier_kind=earlier_kind,
        kind_of=kind_of,
        groups=_groups(report),
        fates=answering.fates(review, report),
        prompt_of=answering.prompt_of,
        confirmations=answering.lapsed_confirmations(review, report),
    )

"""Starting a review, from dropped files or a sample, and choosing its criteria."""

from __future__ import annotations

from contextlib import ExitStack
from functools import cache
from pathlib import PurePath
from typing import Any

from flask import Blueprint, abort, current_app, redirect, render_template, request, url_for

from checker.core import resources
from checker.engine.packs import Pack
from checker.review.run import Options
from checker.web import corrections, intake
from checker.web.folder import Review, new_review, reviews_in
from checker.web.views.common import checks, uploads, with_review

pages = Blueprint("start", __name__)
# Each sample's title, what it shows, its file and its criteria.
SAMPLES = {
    "workbook": (
        "A contractor's workbook",
        "Schedules in the firm's own layout, with one pipe too small.",
        "contractor-workbook/gas-schedules.xlsx",
        [],
    ),
    "house": (
        "A house under today's code",
        "A sound design, checked by the fuel gas code.",
        "house/design.yaml",
        ["fuel-gas-code"],
    ),
    "drawing": (
        "A site drawing",
        "A CAD plan, with a main that runs under a building.",
        "site-drawing/plan.dxf",
        [],
    ),
    "pdf": (
        "A PDF drawing set",
        "A plan to trace, and schedules to read.",
        "drawing-set/drawings.pdf",
        [],
    ),
}


@pages.app_template_global()
@cache
def shipped_packs() -> list[Pack]:
    """Today's criteria first."""
    return sorted(Options().catalogue().packs, key=lambda pack: not pack.is_optional)


def _criteria() -> list[str]:
    """None stands for the packs that run unasked, as on the command line."""
    ticked = [pack.id for pack in shipped_packs() if pack.id in request.form.getlist("criteria")]
    return [] if ticked == [p.id for p in shipped_packs() if not p.is_optional] else ticked


def _begin(title: str, criteria: list[str], files: list[intake.Upload]) -> Any:
    intake.vet(files)
    review = new_review(current_app.config["ROOT"], title, criteria)
    corrections.inherit(review)
    revision = intake.add_revision(review, files)
    step = "tracing" if intake.sets_of(revision) == revision.files else "reading"
    return redirect(url_for(f"{step}.page", review=review.id), 303)


@pages.get("/")
def page() -> Any:
    root = current_app.config["ROOT"]
    return render_template("start.html", reviews=reviews_in(root), samples=SAMPLES, root=root)


@pages.post("/reviews")
def drop() -> Any:
    files = uploads()
    title = PurePath(intake.plain_name(files[0][0])).stem if files else ""
    return _begin(title, _criteria(), files)


@pages.post("/samples/<name>")
def sample(name: str) -> Any:
    title, _, file, criteria = SAMPLES.get(name) or abort(404, "There is no such sample.")
    with ExitStack() as files:
        return _begin(
            title, criteria, [(file, files.enter_context((resources.SAMPLES / file).open("rb")))]
        )


@pages.post("/reviews/<review>/criteria")
@with_review
def criteria(review: Review) -> Any:
    review.change(criteria=_criteria())
    return redirect(url_for("findings.page", review=review.id), 303)


@pages.post("/reviews/<review>/revisions")
@with_review
def resubmit(review: Review) -> Any:
    intake.vet(files := uploads())
    checks().keep_baseline(review)
    revision = intake.add_revision(review, files)
    step = "backcheck" if review.options().baseline else "reading"
    step = "tracing" if revision.trace.exists() else step
    return redirect(url_for(f"{step}.page", review=review.id), 303)

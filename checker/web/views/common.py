"""What every page of a review needs: the review, and its report."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

from flask import abort, current_app, g, render_template, request

from checker.core.errors import InputError
from checker.web.checks import Checks
from checker.web.folder import Review, find_review
from checker.web.intake import Upload

_PATIENCE_SECONDS = 2.0
"""A check that takes longer shows its progress."""
View = Callable[..., Any]


def checks() -> Checks:
    found: Checks = current_app.config["CHECKS"]
    return found


def uploads() -> list[Upload]:
    return [(f.filename, f.stream) for f in request.files.getlist("files") if f.filename]


def with_review(view: View) -> View:
    """Gives the view its Review in place of the id. Templates have it as `g.review`."""

    @wraps(view)
    def found(review: str, **rest: Any) -> Any:
        g.review = find_review(current_app.config["ROOT"], review)
        if g.review is None:
            abort(404, "There is no such review.")
        return view(g.review, **rest)

    return found


def with_report(view: View) -> View:
    """Gives the view `(review, report)`, or shows why not. Templates have `g.report`."""

    @with_review
    @wraps(view)
    def checked(review: Review, **rest: Any) -> Any:
        is_reading = request.method == "GET"
        g.check = check = checks().of(review)
        if not check.done.wait(_PATIENCE_SECONDS if is_reading else None):
            return render_template("progress.html"), 202
        if check.report is None:
            if not is_reading:
                raise InputError(check.problems)
            return render_template("unusable.html"), 422
        g.report = check.report
        return view(review, check.report, **rest)

    return checked

"""Tracing the piping over a PDF's sheets, with the findings as it grows."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for

from checker.core.errors import InputError
from checker.reports import wording
from checker.review.report import HEADLINES, Report
from checker.submittal.pdf.size_labels import size_at
from checker.web import trace_file
from checker.web.folder import Review
from checker.web.intake import sets_of
from checker.web.views.common import checks, with_review

pages = Blueprint("tracing", __name__, url_prefix="/reviews/<review>/tracing")
pages.add_app_template_global(sets_of)

_WHOLE_SHEET_PIXELS, _MOST_PIXELS = 2000, 4000
_STALE = "The trace was changed in another tab, or a revised set arrived. This is how it stands."


def _sheet(review: Review) -> tuple[Path, int]:
    name, page = request.args.get("file"), request.args.get("page", 0, type=int)
    for path in sets_of(review.latest):
        if review.latest.name_of(path) == name and 1 <= page <= len(trace_file.sheet_set(path)):
            return path, page
    return abort(404, "There is no such sheet.")


def _state(review: Review) -> dict[str, Any]:
    with review.editing():
        revision = review.latest
        return {
            "version": trace_file.version_of(revision),
            "trace": trace_file.read_trace(revision),
        }


@pages.get("")
@with_review
def page(review: Review) -> Any:
    """It waits for no check, so that a large set opens at once."""
    revision = review.latest
    paths = sets_of(revision) or abort(404, "This revision has no PDF drawings to trace.")
    try:
        sets = {revision.name_of(path): len(trace_file.sheet_set(path)) for path in paths}
    except InputError:
        return redirect(url_for("reading.page", review=review.id), 303)
    return render_template("tracing.html", start=_state(review) | {"sets": sets})


@pages.get("/sheet")
@with_review
def sheet(review: Review) -> Any:
    path, page = _sheet(review)
    sheets = trace_file.sheet_set(path)
    return {
        "size": sheets.size(page),
        "number": sheets.sheet_number(page),
        "scale": sheets.stated_scale(page),
        "scanned": sheets.is_scanned(page),
        "words": [word.box for word in sheets.words(page)],
    }


@pages.get("/size")
@with_review
def size(review: Review) -> Any:
    path, page = _sheet(review)
    words, index = trace_file.sheet_set(path).words(page), request.args.get("word", -1, type=int)
    return {"size": size_at(words, index) if 0 <= index < len(words) else None}


@pages.get("/sheet.png")
@with_review
def picture(review: Review) -> Any:
    """The whole sheet or, to be sharp when zoomed, a `box` of it."""
    path, page = _sheet(review)
    sheets = trace_file.sheet_set(path)
    width, height = sheets.size(page)
    if "box" not in request.args:
        png = sheets.png(page, _WHOLE_SHEET_PIXELS / max(width, height))
        return Response(png, mimetype="image/png")
    box, pixels = request.args.getlist("box", type=float), request.args.get("pixels", 0, type=int)
    left, bottom, right, top = box if len(box) == 4 else (0, 0, 0, 0)
    if not (0 <= left <= right - 1 <= width and 0 <= bottom <= top - 1 <= height and pixels > 0):
        abort(400, "That is no part of the sheet.")
    zoom = min(pixels, _MOST_PIXELS) / max(right - left, top - bottom)
    return Response(sheets.png(page, zoom, (left, bottom, right, top)), mimetype="image/png")


@pages.post("")
@with_review
def save(review: Review) -> Any:
    sent = request.get_json()
    if not (isinstance(sent, dict) and trace_file.is_trace(sent.get("trace"))):
        return {"refusal": "That is not a trace."}, 400
    try:
        with review.editing():
            revision = review.latest
            if sent.get("version") != trace_file.version_of(revision):
                return _state(review) | {"refusal": _STALE}, 409
            trace_file.write_trace(revision, sent["trace"])
            return {"version": trace_file.version_of(revision)}
    except InputError as error:
        return {"refusal": " ".join(problem.message for problem in error.problems)}, 422


@pages.get("/findings")
@with_review
def findings(review: Review) -> Any:
    check = checks().of(review)
    check.done.wait()
    if check.report:
        return _shown(check.report)
    notes = [f"{problem.message} {problem.hint}" for problem in check.problems[:10]]
    return {"verdict": "incomplete", "headline": "Not checked yet", "notes": notes}


def _shown(report: Report) -> dict[str, Any]:
    failures = [finding for finding in report.numbers if finding.outcome == "fail"]
    listed = report.model.submittal.records
    return {
        "verdict": report.verdict,
        "headline": HEADLINES[report.verdict],
        "summary": report.summary,
        "notes": [*report.caveats, *(notice.message for notice in report.notices[:10])],
        "tags": {"appliance": list(listed("appliances")), "pipe": list(listed("pipes"))},
        "findings": [
            {
                "number": report.numbers[finding],
                "schedule": finding.schedule,
                "id": finding.element,
                "text": f"{wording.citations(finding)}: {finding.message} {finding.fix}",
            }
            for finding in failures
        ],
    }

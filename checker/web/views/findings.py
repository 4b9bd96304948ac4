"""The findings beside the drawings: deciding them, and trying other sizes."""

from __future__ import annotations

import datetime
import hashlib
import json
from itertools import dropwhile
from typing import Any

from flask import Blueprint, Response, flash, redirect, render_template, request, url_for

from checker.core.errors import InputError, Problem
from checker.design import what_if
from checker.engine.findings import Finding
from checker.reports import wording
from checker.reports.decision_editing import record_decision, withdraw_decision
from checker.reports.html import parts
from checker.reports.numbering import numbered
from checker.review.decisions import EFFECTS, Decision, load_decisions
from checker.review.matrix import kind_of
from checker.review.report import Report
from checker.review.why import outcomes_of, sizing_id, why_of
from checker.web.folder import Review
from checker.web.views.common import with_report, with_review

pages = Blueprint("findings", __name__)
pages.record_once(lambda state: parts.equip(state.app.jinja_env))

_VERBS = {"waived": "Waive", "accepted": "Accept", "rejected": "Reject"}
_CHANGED = "The review changed after the page was shown. Read the finding again, then decide."
_DECIDED = "The decision on this finding changed after the page was shown. Here is how it stands."
_GONE = "The review no longer has that finding."


@pages.get("/report/parts.css")
def style() -> Response:
    return Response(parts.style(), mimetype="text/css")


@pages.get("/report/report.js")
def script() -> Response:
    return Response(parts.script(), mimetype="text/javascript")


@pages.get("/reviews/<review>/findings")
@with_report
def page(review: Review, report: Report) -> str:
    return _page(review, report)


@pages.post("/reviews/<review>/findings")
@with_report
def decide(review: Review, report: Report) -> Any:
    """A refusal shows the page with what was typed, since a reason is work."""
    id, decision, reason, by = (request.form[n] for n in ("finding", "decision", "reason", "by"))
    finding = _finding(report, id)
    try:
        with review.editing():
            _refuse_if_decided_since(review, id)
            if finding is None:
                raise InputError(Problem(_GONE))
            if request.form["inputs"] != _inputs_mark(review, report):
                raise InputError(Problem(_CHANGED))
            today = datetime.date.today().isoformat()
            record_decision(review.decisions, report, id, decision, reason, by, today)
            review.change(by=" ".join(by.split()))
    except InputError as error:
        return _page(review, report, " ".join(map(wording.notice_text, error.problems))), 409
    flash(f"{decision.title()}: {wording.citations(finding)}, {finding.name}."[:300], "done")
    return _back(review, _next_after(report, finding))


@pages.post("/reviews/<review>/findings/withdraw")
@with_review
def withdraw(review: Review) -> Any:
    id = request.form["finding"]
    with review.editing():
        _refuse_if_decided_since(review, id)
        withdraw_decision(review.decisions, id)
    flash("The decision is withdrawn.", "done")
    return _back(review, id)


@pages.get("/reviews/<review>/findings/sizes")
@with_report
def sizes(review: Review, report: Report) -> Any:
    """One finding's proposed size or, with none named, a size for every pipe."""
    id, options = request.args.get("finding", ""), review.options()
    if not id:
        trial: what_if.WhatIf | None = what_if.with_all_sizes(report, options)
    else:
        finding = _finding(report, id)
        trial = what_if.with_one_size(report, options, finding) if finding else None
    if trial is None:
        flash("That finding no longer proposes a size.", "done")
        return _back(review, id)
    return render_template("sizes.html", trial=trial, kind_of=kind_of, back=_address(review, id))


@pages.get("/reviews/<review>/findings/why")
@with_report
def why(review: Review, report: Report) -> str:
    """The working behind a finding, or behind a pipe's row of the sizing table."""
    pipe = request.args.get("pipe")
    id = sizing_id(report, pipe) if pipe else request.args.get("finding", "")
    back = url_for("findings.page", review=review.id, _anchor="sizing" if pipe else _anchor(id))
    folders = [review.latest.originals, review.latest.folder, review.folder]
    found = why_of(report, id, is_whole="all" in request.args)
    return render_template("why.html", why=found, kind_of=kind_of, back=back, folders=folders)


@pages.get("/reviews/<review>/findings/checks")
@with_report
def checks(review: Review, report: Report) -> str:
    """The rules that were run; or one rule's outcomes, passes too, each leading to its working."""
    rule, sought = request.args.get("rule"), request.args.get("element", "").strip()
    if not rule:
        return render_template("rules_run.html")
    found = [f for f in outcomes_of(report, rule) if sought.casefold() in f.element.casefold()]
    found.sort(key=lambda finding: finding.element.casefold() != sought.casefold())
    return render_template(
        "outcomes.html", rule=report.book.rules[rule], found=found, sought=sought, kind_of=kind_of
    )


def _page(review: Review, report: Report, refusal: str = "") -> str:
    review.fix_numbers(report)
    entries = [entry for entry in numbered(report) if entry.label]
    return render_template(
        "findings.html",
        sheet=parts.Sheet(report, entries),
        rulings={ruling.decision.id: ruling for ruling in report.rulings or ()},
        by=review.settings.get("by", ""),
        refusal=refusal,
        anchor=_anchor,
        choices=_choices,
        inputs_mark=_inputs_mark(review, report),
        decision_mark=_decision_mark,
        what_if=what_if,
        pipe_links=[url_for("findings.why", review=review.id, pipe=r.pipe) for r in report.sizing],
    )


def _finding(report: Report, id: str) -> Finding | None:
    return next((finding for finding in report.findings if finding.id == id), None)


def _choices(finding: Finding) -> dict[str, str]:
    return {name: verb for name, verb in _VERBS.items() if EFFECTS[name][0] == finding.outcome}


def _mark(*facts: object) -> str:
    return hashlib.sha256(json.dumps(facts).encode()).hexdigest()[:16]


def _inputs_mark(review: Review, report: Report) -> str:
    """Of all that a finding rests on. Each finding's own grounds are slow to gather in a town."""
    files = [s.sha256 for s in report.sources if s.path.resolve() != review.decisions.resolve()]
    return _mark(files, [pack.id for pack in report.book.chosen])


def _decision_mark(decision: Decision | None) -> str:
    return _mark(decision.record()) if decision else ""


def _refuse_if_decided_since(review: Review, id: str) -> None:
    entries = load_decisions(review.decisions).entries if review.decisions.exists() else []
    if request.form["decided"] != _decision_mark(next((d for d in entries if d.id == id), None)):
        raise InputError(Problem(_DECIDED))


def _next_after(report: Report, finding: Finding) -> str:
    """The id of the next finding that awaits a decision, or else this one's."""
    later = dropwhile(lambda f: f is not finding, report.numbers)
    return next(
        (f for f in later if f is not finding and _choices(f) and not f.decision), finding
    ).id


def _anchor(id: str) -> str:
    """It needs no report, as a finding's number does."""
    return f"at-{_mark(id)}"


def _address(review: Review, id: str) -> str:
    return url_for("findings.page", review=review.id, _anchor=_anchor(id) if id else None)


def _back(review: Review, id: str) -> Any:
    return redirect(_address(review, id), 303)

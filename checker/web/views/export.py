"""The review's documents, as the commands write them. Each is also kept in its reports folder."""

from __future__ import annotations

from datetime import datetime
from typing import Any, NamedTuple

from flask import (
    Blueprint,
    abort,
    flash,
    redirect,
    render_template,
    request,
    send_from_directory,
    url_for,
)

from checker import reports
from checker.reports.markups.placing import drawing_files
from checker.review.report import Report
from checker.web.answering import answers_of, changing
from checker.web.file_names import as_dropped
from checker.web.folder import Review
from checker.web.keeping import keep
from checker.web.views.common import with_report, with_review

pages = Blueprint("export", __name__, url_prefix="/reviews/<review>")


class Document(NamedTuple):
    title: str
    kind: str
    about: str
    verb: str = "check"


MAIN = {
    "memorandum.pdf": Document(
        "Memorandum", "PDF", "The verdict, findings and calculations, with a block to sign."
    ),
    "comment-log.xlsx": Document(
        "Comment log", "Excel", "A row for each comment, with room for the designer's reply."
    ),
    "questions.xlsx": Document(
        "Questions for the contractor",
        "Excel",
        "The open questions, to fill in. Load it under Questions when it comes back.",
        "questions",
    ),
}
MARKED_UP = {
    "marked-up.pdf": Document(
        "Marked-up drawings", "PDF", "The set, with each violation marked at its place.", "markup"
    )
}
OTHERS = {
    "report.html": Document("Web page", "HTML", "Findings linked to the drawing, in one file."),
    "report.txt": Document("Plain text", "TXT", "For mail."),
    "comment-log.csv": Document("Comment log alone", "CSV", "For other tools."),
    "findings.geojson": Document("Map points", "GeoJSON", "A point for each finding, for GIS."),
    "report.json": Document("Whole result", "JSON", "For scripts."),
    "report.sarif": Document("Code review", "SARIF", "For automated checks."),
}


def _main(report: Report) -> dict[str, Document]:
    return MAIN | MARKED_UP if drawing_files(report) else MAIN


@pages.get("/export")
@with_report
def page(review: Review, report: Report) -> Any:
    files = (path for path in review.reports.glob("[!.~]*") if path.is_file())
    kept = [(datetime.fromtimestamp(path.stat().st_mtime), path.name) for path in files]
    kept.sort(reverse=True)
    return render_template(
        "export.html",
        main=_main(report),
        others=OTHERS,
        kept=kept,
        by=answers_of(review).by or review.settings.get("by", ""),
        is_named=_states_name(report),
    )


def _states_name(report: Report) -> bool:
    submittal = report.model.submittal
    stated = submittal.supplements.stated if submittal.supplements else submittal
    return bool(stated.headers["project"].get("name"))


def _save_names(review: Review, report: Report) -> None:
    """Those that the form has, as answers, so that the command gives the same documents."""
    now = {"project": report.project.get("name", ""), "by": answers_of(review).by}
    typed = {key: " ".join(request.form.get(key, old).split()) for key, old in now.items()}
    if changed := {key for key in now if typed[key] != " ".join(now[key].split())}:
        with changing(review) as answers:
            if "by" in changed:
                answers.by = typed["by"]
            if "project" in changed:
                answers.answer("project", "name", typed["project"])


@pages.post("/export")
@with_report
def names(review: Review, report: Report) -> Any:
    _save_names(review, report)
    flash("The names are saved.", "done")
    return redirect(url_for(".page", review=review.id), 303)


@pages.post("/export/<name>")
@with_report
def write(review: Review, report: Report, name: str) -> Any:
    """Names that were typed and not saved are in the document too."""
    _save_names(review, report)
    return with_report(_write)(review.id, name=name)


def _write(review: Review, report: Report, name: str) -> Any:
    document = (_main(report) | OTHERS).get(name) or abort(404, "There is no such document.")
    review.fix_numbers(report, of_questions=True)
    if document.verb == "questions":
        from checker.reports.questionnaire import as_workbook

        content = as_workbook(report, answers_of(review))
    elif document.verb == "markup":
        from checker.reports.markups.marked_set import mark_up

        content = mark_up(report).content
    elif name == "memorandum.pdf":
        from checker.reports.pdf import memorandum

        content = b"".join(memorandum.render(report, as_dropped(review)))
    else:
        content = b"".join(reports.render(report, str(reports.format_for(name))))
    with review.editing():
        path = keep(review.reports, f"revision-{review.latest.number}-{name}", content)
    return redirect(url_for(".download", review=review.id, name=path.name), 303)


@pages.get("/reports/<name>")
@with_review
def download(review: Review, name: str) -> Any:
    return send_from_directory(review.reports.resolve(), name, as_attachment=True)

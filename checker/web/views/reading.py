"""How the files were read, and confirming or correcting that."""

from __future__ import annotations

import hashlib
import re
import tempfile
from contextlib import suppress
from pathlib import Path, PurePath
from typing import Any

from flask import Blueprint, flash, g, redirect, render_template, request, url_for

from checker.core.errors import InputError, Problem, quoted
from checker.core.words import counted
from checker.reports import question_tables
from checker.review.report import Report
from checker.submittal.loader import load_submittal
from checker.submittal.schema import sections
from checker.submittal.supplements import Reading
from checker.submittal.tables.contractor.layout import Layout
from checker.submittal.vocabulary import Extra, Vocabulary
from checker.web import corrections, intake, plan_account, sheets
from checker.web.answering import answers_of, without_folder
from checker.web.checks import Check
from checker.web.file_names import as_dropped
from checker.web.folder import Review
from checker.web.views.common import checks, with_report, with_review

pages = Blueprint("reading", __name__, url_prefix="/reviews/<review>/reading")


def _finished(review: Review) -> Check:
    check = checks().of(review)
    check.done.wait()
    return check


def _back(review: Review, message: str) -> Any:
    flash(message, "done")
    return redirect(url_for("reading.page", review=review.id), 303)


def _refuse(message: str, hint: str = "") -> InputError:
    return InputError(Problem(message, hint=hint))


def _layouts(review: Review, submittal: Path | None, words: Extra) -> list[Layout]:
    files = review.latest.files
    has_tables = any(path.suffix.lower() in sheets.TABULAR for path in files)
    return sheets.layouts_of(submittal, files, words) if submittal and has_tables else []


def _digest(report: Report) -> str:
    """Of the readings on the page, so that no click confirms one that was not shown."""
    shown = [(reading.id, reading.supplied.shown) for reading in report.readings]
    return hashlib.sha256(ascii(shown).encode()).hexdigest()


def _key(field: str, elements: tuple[str, ...]) -> str:
    return "|".join((field, *elements))


def _notes(review: Review, report: Report) -> list[list[str]]:
    """Each notice's place, message and hint."""
    worded = as_dropped(review)
    parts = ((str(n.location or ""), n.message, n.hint) for n in report.notices)
    return [[without_folder(review, worded(text)) for text in each] for each in parts]


@pages.app_template_global()
def how_read(review: Review, check: Check) -> dict[str, Any]:
    """What the page shows. Files that cannot be checked have it too, since it may mend them."""
    report, words = check.report, review.options().vocabularies
    ordered = sorted(
        report.readings if report else [], key=lambda r: (not r.is_query, bool(r.supplied.ids))
    )
    readings = list(enumerate(ordered, 1))
    found: dict[str, Any] = {
        "readings": readings,
        "meanings": sheets.MEANINGS,
        "offered": sheets.WORDS_FOR,
        "words_for": lambda meaning: sheets.WORDS_FOR.get(meaning) or sheets.in_words(meaning),
        "label": question_tables.label,
        "field_of": lambda given: sections()[given.schedule].fields[given.name],
        "place": lambda at: str(at._replace(file=PurePath(at.file).name)).split(":", 1)[-1],
        "uses": plan_account.layer_uses(),
    }
    with suppress(InputError):  # The check has said what is wrong with the file.
        found["has_plans"] = bool(intake.plans_of(review.latest))
        found |= {"headings": corrections.headings(review), "layers": corrections.layers(review)}
        layouts = _layouts(review, check.submittal, words)
        found["sheets"] = [sheets.sheet_of(layout, readings, words) for layout in layouts]
        was = review.settings.get("corrected", {})
        given = {_key(a.key, a.elements): a for a in answers_of(review).answers}
        found["answers"] = [(key, *was[key], given[key]) for key in given if key in was]
    if report:
        found["seen"], found["notes"] = _digest(report), _notes(review, report)
        found["records"] = list(sheets.record_sheets(report.model.submittal, readings))
        if found["has_plans"]:
            found["plan"] = plan_account.read_account(review.latest)
    return found


@pages.get("")
@with_report
def page(review: Review, report: Report) -> Any:
    return render_template("reading.html", read=how_read(review, g.check))


def _as_shown(review: Review) -> tuple[Path, Report]:
    check = _finished(review)
    if not (check.report and check.submittal):
        raise InputError(check.problems)
    if request.form.get("seen") != _digest(check.report):
        raise _refuse("The readings have changed since the page was shown.", "Look at them again.")
    return check.submittal, check.report


def _chosen(report: Report) -> Reading:
    for reading in report.readings:
        if reading.id == request.form.get("reading"):
            return reading
    raise _refuse("There is no such reading.")


@pages.post("/confirm")
@with_review
def confirm(review: Review) -> Any:
    """A queried figure is confirmed only by itself."""
    with review.editing():
        (_, report), answers = _as_shown(review), answers_of(review)
        is_one = "reading" in request.form
        chosen = [_chosen(report)] if is_one else [r for r in report.readings if not r.is_query]
        for reading in chosen:
            answers.confirm(reading.id, reading.supplied.shown)
        answers.write(review.answers)
    message = f"{counted(len(chosen), 'reading')} confirmed."
    if is_one or any(r.is_query and not r.is_confirmed for r in report.readings):
        return _back(review, message)
    flash(message, "done")
    return redirect(f"/reviews/{review.id}/{'questions' if _asks(report) else 'findings'}", 303)


def _asks(report: Report) -> bool:
    return any(question.asks for question in report.questions)


@pages.post("/unconfirm")
@with_review
def unconfirm(review: Review) -> Any:
    with review.editing():
        answers = answers_of(review)
        answers.confirmed.clear()
        answers.write(review.answers)
    return _back(review, "The confirmations were taken back.")


def _elements(report: Report, reading: Reading) -> tuple[str, ...]:
    """Answers outrank readings, so a general one would undo the notes on particular elements."""
    given = reading.supplied
    alike = (r.supplied for r in report.readings if r.supplied.schedule == given.schedule)
    others = {id for other in alike if other.name == given.name for id in other.ids}
    if given.ids or not others:
        return given.ids
    records = report.model.submittal.records(given.schedule).items()
    return tuple(
        id for id, each in records if id not in others and each.locate(given.name) == given.location
    )


@pages.post("/value")
@with_review
def value(review: Review) -> Any:
    with review.editing(), tempfile.TemporaryDirectory() as scratch:
        (submittal, report), answers = _as_shown(review), answers_of(review)
        reading, text = _chosen(report), request.form.get("value", "").strip()
        given, elements = reading.supplied, _elements(report, reading)
        if not text:
            raise _refuse("Give the right value.")
        if sections()[given.schedule].fields[given.name].unit and re.fullmatch("[0-9.,]+", text):
            text += f" {given.shown.partition(' ')[2]}".rstrip()
        answers.answer(given.schedule, given.name, text, elements)
        answers.confirm(reading.id, None)
        answers.write(trial := Path(scratch, "answers.yaml"))
        label = question_tables.label(given)
        try:
            tried = load_submittal(submittal, trial, review.options().vocabularies).supplements
        except InputError as error:
            cause = error.problems[0]
            message = cause.message.removeprefix(f"{given.name}: ")
            raise _refuse(f"{label}: {message}", cause.hint) from None
        if tried and any(each.id == reading.id for each in tried.readings):
            raise _refuse(f"{label}: {quoted(text)} cannot take the place of {given.shown}.")
        key = _key(f"{given.schedule}.{given.name}", elements)
        review.change(corrected=review.settings.get("corrected", {}) | {key: [label, given.shown]})
        answers.write(review.answers)
    return _back(review, f"Corrected from {given.shown} to {text}.")


@pages.post("/restore")
@with_review
def restore(review: Review) -> Any:
    with review.editing():
        answers, key = answers_of(review), request.form.get("key")
        answers.answers = [a for a in answers.answers if _key(a.key, a.elements) != key]
        answers.write(review.answers)
        was = review.settings.get("corrected", {})
        review.change(corrected={other: was[other] for other in was if other != key})
    return _back(review, "The correction was undone.")


@pages.post("/column")
@with_review
def column(review: Review) -> Any:
    heading, meaning = request.form.get("heading", ""), request.form.get("meaning", "")
    if meaning and (meaning not in sheets.WORDS_FOR or not Vocabulary().words(heading)):
        raise _refuse(f"The heading {quoted(heading)} cannot be given that meaning.")
    with review.editing():
        check, words = _finished(review), [corrections.with_heading(review, heading, meaning)]
        if meaning and check.report and check.submittal:
            load_submittal(check.submittal, review.options().answers, words)
            _vet_column(review, check.submittal, words, heading, meaning)
        corrections.keep_heading(review, heading, meaning)
    if not meaning:
        return _back(review, "The correction was undone.")
    return _back(review, f"{quoted(heading)} is now read as: {sheets.WORDS_FOR[meaning]}.")


def _vet_column(review: Review, submittal: Path, words: Extra, heading: str, meaning: str) -> None:
    """A table is known by its columns, and must not drop out of the check for a slip in a list."""
    before, after = (
        [table for layout in _layouts(review, submittal, each) for table in layout.tables]
        for each in (review.options().vocabularies, words)
    )
    if len(after) < len(before):
        hint = "First give that meaning to the column that does have it."
        raise _refuse(f"Without {quoted(heading)} as it is read, its table is lost.", hint)
    said = Vocabulary().words
    meanings = {
        c.meaning
        for table in after
        for c in table.columns.values()
        if said(c.heading) == said(heading)
    }
    if meanings and meaning not in meanings:
        raise _refuse(f"The table, unit or cells of {quoted(heading)} do not allow that meaning.")


def _vet_draft(review: Review, mapping: corrections.Tree, crs: str | None) -> None:
    """Plans that cannot yet be drafted may need several changes, so each of those is kept."""
    if _finished(review).report:
        with tempfile.TemporaryDirectory() as scratch:
            corrections.write(trial := Path(scratch, "mapping.yaml"), mapping)
            intake.drafted(intake.plans_of(review.latest), trial if trial.exists() else None, crs)


@pages.post("/layer")
@with_review
def layer(review: Review) -> Any:
    name, use = request.form.get("layer", ""), request.form.get("use", "")
    uses = plan_account.layer_uses()
    if not name.strip() or use not in ("", *uses):
        raise _refuse("Choose a layer, and what it holds.")
    with review.editing():
        if use:
            _vet_draft(
                review, corrections.with_layer(review, name, use), review.settings.get("crs")
            )
        corrections.keep_layer(review, name, use)
    done = f"Layer {quoted(name)} is now read as: {uses.get(use)}."
    return _back(review, done if use else "The correction was undone.")


@pages.post("/units")
@with_review
def units(review: Review) -> Any:
    from checker.drafting.plans.coordinates import parse_system

    code = request.form.get("code", "").strip()
    crs = (f"EPSG:{code}" if code.isdecimal() else code) or request.form.get("units") or None
    with review.editing():
        if crs:
            try:
                parse_system(crs)
            except InputError as error:
                raise _refuse(error.problems[0].message) from None
            _vet_draft(review, corrections.read(review.mapping), crs)
        review.change(crs=crs)
    return _back(review, f"The plans are now read in {crs or 'the units that they state'}.")

"""Answering the open questions, and changing or withdrawing earlier answers."""

from __future__ import annotations

import hashlib
import json
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any

from flask import Blueprint, abort, flash, g, redirect, render_template, request, url_for

from checker.core.errors import InputError, Problem, quoted
from checker.core.units import display_unit
from checker.core.words import counted, listed, singular
from checker.reports import figures, question_tables
from checker.reports.figures.scene import Scene
from checker.review.questions import Ask
from checker.review.questions.asking import READINGS
from checker.review.questions.places import candidates, whereabouts
from checker.review.questions.topics import OTHER, data, wording_of
from checker.review.report import Report
from checker.submittal.answers import Answer
from checker.submittal.answers_file import AnswersFile
from checker.submittal.schema import sections
from checker.web import answering
from checker.web.folder import Review
from checker.web.intake import plain_name
from checker.web.keeping import keep
from checker.web.views.common import checks, uploads, with_report, with_review

pages = Blueprint("questions", __name__, url_prefix="/reviews/<review>/questions")
_MOST_OWN_ROWS, _MOST_DIFFERING, _MOST_BOXES, _MOST_PLACED = 200, 4, 100, 2
_BARE_NUMBER = re.compile(r"[-+0-9.,/ ]*[0-9]")


@dataclass(eq=False)
class Row:
    """Something that is asked, or that was answered."""

    ask: Ask
    value: str = ""
    lapse: str = ""
    names: list[str] = field(default_factory=list)
    """Of its elements. One that drafting made up says where it is."""
    offered: dict[str, str] = field(default_factory=dict)
    """The nodes that may be the answer, each with where it is."""

    @property
    def key(self) -> str:
        return self.ask.key

    @property
    def id(self) -> str:
        """The same before and after it is answered."""
        text = json.dumps([self.key, self.ask.elements])
        return "a" + hashlib.sha256(text.encode()).hexdigest()[:12]

    @property
    def whom(self) -> str:
        schedule, ids = self.ask.schedule, self.ask.elements
        noun = schedule if ids[1:] else singular(schedule)
        if self.names != ids and _MOST_PLACED < len(ids) <= _MOST_BOXES:
            return f"{len(ids)} {noun}"  # Their boxes say where each is.
        most = 9 if self.names == ids else _MOST_PLACED
        return f"{noun.replace('_', ' ').capitalize()}: {listed(self.names, most)}"

    @property
    def slot(self) -> str:
        """The same while it is open, though some of its elements come to be settled."""
        return self.id if self.value or self.ask.is_for_each else self.key


def _open_rows(report: Report) -> Iterator[Row]:
    for ask in (ask for question in report.questions for ask in question.asks):
        if ask.is_for_each and 1 < len(ask.elements) <= _MOST_OWN_ROWS:
            yield from (Row(replace(ask, elements=[id])) for id in ask.elements)
        else:
            yield Row(ask)


def _answered_row(fate: answering.Fate) -> Row:
    answer = fate.answer
    ask = Ask(*answer[:2], list(answer.elements), answering.prompt_of(answer))
    if answer.schedule in sections():
        known = sections()[answer.schedule].field(answer.name)
        ask.choices = ("yes", "no") if known and known.kind == "flag" else ()
        ask.choices = ask.choices or (known.choices if known else ())
    return Row(ask, answer.value, fate.lapse)


def _topics(rows: list[Row], report: Report | None) -> list[tuple[str, str, list[Row]]]:
    """In a fixed order, so that nothing moves when it is answered."""
    order = {
        (schedule, id): place
        for schedule, elements in (report.model.elements.items() if report else ())
        for place, id in enumerate(elements)
    }
    placed: dict[str, list[tuple[tuple[int, str, int], Row]]] = {t: [] for t in data()["topics"]}
    for row in rows:
        schedule, first = row.ask.schedule, next(iter(row.ask.elements), "")
        words = wording_of(schedule, row.ask.field) if schedule in sections() else None
        place = (words.place if words else 0, row.key, order.get((schedule, first), 0))
        placed[words.topic if words else OTHER].append((place, row))
    return [
        (topic, data()["topics"][topic]["text"], [r for _, r in sorted(group, key=lambda p: p[0])])
        for topic, group in placed.items()
        if group
    ]


def _folded(rows: list[Row]) -> list[Row]:
    """Those that can wait. An open question always has a field in view."""
    unanswered = [row for row in rows if not row.value]
    if any(row.ask.is_pressing for row in unanswered):
        return [row for row in unanswered if not row.ask.is_pressing]
    waiting = [row for row in unanswered if row.ask.waits]
    return waiting if len(waiting) < len(unanswered) else []


def _place(row: Row, report: Report | None) -> None:
    ask, row.names = row.ask, row.ask.elements
    if report is None:
        return
    row.names = question_tables.names(report, ask.schedule, ask.elements, _MOST_BOXES)
    if ends := candidates(report.model, ask.schedule, ask.field, ask.elements):
        places = {
            id: whereabouts(report.model, "nodes", id, report.units) for id in (*ends, row.value)
        }
        row.offered = {id: where for id, where in places.items() if where}
        row.ask = replace(ask, prompt=wording_of(ask.schedule, ask.field).prompt)


def _plans(rows: list[Row], report: Report | None) -> dict[Row, Scene | None]:
    """One for a topic, beside the first of its rows in view that offers nodes."""
    later = set(_folded(rows))
    offering = sorted((row for row in rows if row.offered), key=later.__contains__)
    if not (report and offering):
        return {}
    nodes = dict.fromkeys(id for row in offering for id in row.offered)
    return {offering[0]: figures.plan_with_nodes(report, nodes)}


def _render(review: Review, report: Report | None) -> str:
    answers = answering.answers_of(review)
    fates = answering.fates(review, report) if report else map(answering.Fate, answers.answers)
    rows = [*map(_answered_row, fates), *(_open_rows(report) if report else ())]
    questions = {question.id: question for question in (report.questions if report else ())}
    for row in rows:
        _place(row, report)
    topics = _topics(rows, report)
    return render_template(
        "questions.html",
        topics=topics,
        plans={row: plan for *_, group in topics for row, plan in _plans(group, report).items()},
        length_unit=display_unit("ft", report.units if report else "us"),
        most_boxes=_MOST_BOXES,
        folded=_folded,
        questions=questions,
        readings=questions.get(READINGS),
        by=answers.by,
    )


@pages.get("")
@with_review
def page(review: Review) -> Any:
    """An answer can spoil a later revision, so answers can be withdrawn with no report."""
    reply = with_report(_render)(review.id)
    if g.check.problems and review.answers.exists():
        return _render(review, None), 422
    return reply


def _back(review: Review, anchor: str | None = None) -> Any:
    return redirect(url_for(".page", review=review.id, _anchor=anchor), 303)


def _elements() -> tuple[str, ...]:
    """Those of the row that were ticked or named."""
    form = request.form
    try:
        offered = [str(id) for id in json.loads(form.get("elements", "[]"))]
    except (ValueError, TypeError):
        abort(400, "The form is damaged. Load the page again.")
    if "has_boxes" in form:
        chosen = form.getlist("only")
    else:
        chosen = [id.strip() for id in form.get("tags", "").split(",") if id.strip()] or offered
    if strange := set(chosen) - set(offered):
        raise InputError(Problem(f"This question is not about {quoted(min(strange))}."))
    if offered and not chosen:
        raise InputError(Problem("Tick at least one element."))
    return tuple(dict.fromkeys(chosen))


@pages.post("")
@with_review
def answer(review: Review) -> Any:
    schedule, _, name = request.form["field"].partition(".")
    is_withdrawal = "withdraw" in request.form
    typed = request.form.get("node") or request.form.get("value", "")
    value = "" if is_withdrawal else typed.strip()
    if not (value or is_withdrawal):
        raise InputError(Problem("Type the answer first."))
    if _BARE_NUMBER.fullmatch(value):
        if request.form.get("needs_unit"):
            raise InputError(Problem(f"Give {value} its unit."))
        value = f"{value} {request.form.get('unit', '')}".strip()
    with answering.changing(review, is_withdrawal=is_withdrawal) as answers:
        answering.give(answers, Answer(schedule, name, _elements(), value))
    checks().of(review).done.wait()
    return _back(review, request.form.get("topic"))


@pages.post("/by")
@with_review
def sign(review: Review) -> Any:
    with answering.changing(review) as answers:
        answers.by = " ".join(request.form["value"].split())
    checks().of(review).done.wait()
    return _back(review)


def _read_returned(name: str, content: bytes, review: Review) -> AnswersFile:
    """Its faults are told by its own name and cells."""
    with tempfile.TemporaryDirectory() as scratch:
        (path := Path(scratch, name)).write_bytes(content)
        try:
            answering.vet(review, path)
            return AnswersFile.read(path)
        except InputError as error:
            raise InputError([_by_file_name(problem) for problem in error.problems]) from None


def _by_file_name(problem: Problem) -> Problem:
    at = problem.location
    return replace(problem, location=at and at._replace(file=PurePath(at.file).name))


@pages.post("/returned")
@with_review
def returned(review: Review) -> Any:
    if len(files := uploads()) != 1:
        raise InputError(Problem("Choose the one workbook that was filled in."))
    name, content = plain_name(files[0][0]), files[0][1].read()
    theirs = _read_returned(name, content, review)
    with answering.changing(review) as answers:
        added, differing = answering.merge(answers, theirs)
        keep(review.folder / "returned", name, content)
    stand = f" Where it differs from yours ({len(differing):,}), yours stand." * bool(differing)
    flash(f"Took {counted(added, 'new answer')} from {name}.{stand}")
    for other in differing[:_MOST_DIFFERING]:
        whom = f" ({listed(other.elements, 3)})" if other.elements else ""
        flash(f"Not taken: {other.value[:60]}, for “{answering.prompt_of(other)}”{whom}"[:300])
    return _back(review)

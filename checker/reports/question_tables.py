"""The questions, and the values that were read, answered or attested, for every format."""

from __future__ import annotations

from collections.abc import Callable

from checker.reports.tables import Table
from checker.review.attested import attested
from checker.review.questions.topics import wording_of
from checker.review.report import Report
from checker.submittal.supplements import Supplied
from checker.submittal.writing.spelling import spelled

Named = Callable[[list[str]], str]


def label(supplied: Supplied) -> str:
    return wording_of(supplied.schedule, supplied.name).prompt


def questions(report: Report, named: Named = ", ".join) -> Table:
    rows = []
    for number, question in enumerate(report.questions, 1):
        asks = [(ask.prompt, ask.elements, ask.holds_verdict) for ask in question.asks]
        lines = asks or [("Confirm or correct each value that was read", [], True)]
        for index, (prompt, elements, holds) in enumerate(lines):
            title, cited = f"Q{number}. {question.text}", "; ".join(question.citations)
            needed = "A verdict" if holds else "Warnings and review items"
            rows.append([title * (not index), prompt, named(elements), needed, cited * (not index)])
    head = ["Question", "What to state", "Elements", "Needed for", "Citations"]
    return Table("Information requested", head, rows)


def supplied(report: Report, named: Named = ", ".join) -> Table:
    def row(given: Supplied, basis: str) -> list[str]:
        return [label(given), given.shown, named(list(given.ids)), basis, str(given.location)]

    rows = [
        row(r.supplied, f'Read from "{r.text}"; {"" if r.is_confirmed else "not "}confirmed')
        for r in report.readings
    ]
    statements = attested(report.model)
    answered = {(given.schedule, given.name) for given in report.answered}
    for given in report.answered:
        is_attested = any((given.schedule, given.name) == made[:2] for made in statements)
        rows.append(
            row(given, f"{'Attested' if is_attested else 'Answered'} by {report.answered_by}")
        )
    for schedule, name, ids in (made for made in statements if made[:2] not in answered):
        alike: dict[str, list[str]] = {}
        elements = report.model.elements[schedule]
        for id in ids:
            alike.setdefault(spelled(schedule, name, elements[id][name]), []).append(id)
        for value, group in alike.items():
            prompt, place = (
                wording_of(schedule, name).prompt,
                elements[group[0]].record.locate(name),
            )
            rows.append([prompt, value, named(group), "Attested in the submittal", str(place)])
    return Table("Values read or answered", ["Item", "Value", "Elements", "Basis", "At"], rows)

"""The questions, and the values that were read, answered or attested, for every format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import PurePath

from checker.core.errors import Location
from checker.core.words import counted, is_made_up, listed, singular
from checker.reports.tables import Table
from checker.review.attested import attested
from checker.review.questions import Ask, Question
from checker.review.questions.places import placed
from checker.review.questions.topics import unconditional, wording_of
from checker.review.report import Report
from checker.submittal.schema import sections
from checker.submittal.supplements import Reading, Supplied
from checker.submittal.writing.spelling import spelled

Named = Callable[[list[str]], str]
_MOST_APART, _MOST_PLACED = 2, 12


def label(supplied: Supplied) -> str:
    return unconditional(wording_of(supplied.schedule, supplied.name).prompt)


def names(report: Report, schedule: str, ids: Sequence[str], most: int | None = None) -> list[str]:
    """The ids, of which the first few say where they are, if drafting made them up."""
    few = (most or _MOST_PLACED) + 1
    return [*(placed(report.model, schedule, id, report.units) for id in ids[:few]), *ids[few:]]


def describe(report: Report, ask: Ask, most: int | None = 3) -> str:
    whom = listed(names(report, ask.schedule, ask.elements, most), most)
    return f"{ask.prompt} ({whom})" if whom else ask.prompt


def _value(supplied: Supplied) -> str:
    field = sections()[supplied.schedule].field(supplied.name)
    return supplied.shown.replace("_", " ") if field and field.choices else supplied.shown


def _place(location: Location) -> str:
    return str(location._replace(file=PurePath(location.file).name))


def readings_in_brief(report: Report) -> list[str]:
    """A line for each note that was read, and one for each field that was read row by row."""
    by_field = Counter(
        reading.supplied.schedule + reading.supplied.name for reading in report.readings
    )
    groups: dict[tuple[object, ...], list[Reading]] = {}
    for reading in sorted(report.readings, key=lambda reading: bool(reading.supplied.ids)):
        given = reading.supplied
        by_row = by_field[given.schedule + given.name] > _MOST_APART
        key = (given.schedule, given.name) if by_row else (given.location, reading.text)
        groups.setdefault((by_row, reading.is_confirmed, *key), []).append(reading)
    lines = []
    for (is_by_row, is_confirmed, *_), group in groups.items():
        first, state = group[0].supplied, "confirmed" if is_confirmed else "not confirmed"
        if is_by_row:
            values = listed([_for_whom(report, reading.supplied) for reading in group], _MOST_APART)
            source = f"{_place(first.location)} and {counted(len(group) - 1, 'other place')}"
            lines.append(f"{_stating(first, values)}. Read at {source}; {state}.")
        else:
            values = ". ".join(_stating(r.supplied, _for_whom(report, r.supplied)) for r in group)
            lines.append(
                f'{values}. Read from "{group[0].text}" at {_place(first.location)}; {state}.'
            )
    return lines


def _for_whom(report: Report, given: Supplied) -> str:
    whom = listed(names(report, given.schedule, given.ids, 3), 3)
    if _are_all(report, given.schedule, given.ids) and any(map(is_made_up, given.ids)):
        whom = f"all {len(given.ids):,} {given.schedule}"
    return f"{_value(given)} ({whom})" if whom else _value(given)


def _are_all(report: Report, schedule: str, ids: Sequence[str]) -> bool:
    return len(ids) > 3 and len(ids) == len(report.model.elements.get(schedule, ()))


def _stating(given: Supplied, value: str) -> str:
    item = label(given)
    return f"{item}{'' if item.endswith('?') else ':'} {value}"


def asks_in_brief(report: Report, question: Question) -> list[str]:
    """What the verdict waits on now, with a line for all that is asked of the same elements."""
    alike: dict[str, list[str]] = {}
    for ask in (ask for ask in question.asks if ask.is_pressing):
        sentence = ask.prompt + "." * (not ask.prompt.endswith("?"))
        alike.setdefault(_whom(report, ask.schedule, ask.elements), []).append(sentence)
    return [whom + " ".join(sentences) for whom, sentences in alike.items()]


def _whom(report: Report, schedule: str, ids: Sequence[str]) -> str:
    plural = schedule.replace("_", " ")
    if _are_all(report, schedule, ids):
        return f"All {len(ids):,} {plural}: "
    noun = plural if ids[1:] else singular(plural)
    return f"{noun.capitalize()} {listed(names(report, schedule, ids, 3), 3)}: " if ids else ""


def answers_in_brief(report: Report) -> list[str]:
    """A line for all that is answered of the same elements."""
    statements = {made[:2] for made in attested(report.model)}
    alike: dict[str, list[str]] = {}
    for given in report.answered:
        whom = _whom(report, given.schedule, given.ids) or f"{given.schedule.capitalize()}: "
        mark = " (attested)" * ((given.schedule, given.name) in statements)
        alike.setdefault(whom, []).append(f"{given.name.replace('_', ' ')} {_value(given)}{mark}")
    return [f"{whom}{'; '.join(values)}." for whom, values in alike.items()]


def questions(report: Report, named: Named = ", ".join) -> Table:
    rows = []
    for number, question in report.numbered_questions:
        asks = [
            (a.prompt, names(report, a.schedule, a.elements), a.holds_verdict)
            for a in question.asks
        ]
        lines = asks or [("Confirm or correct each value that was read", [], True)]
        for index, (prompt, elements, holds) in enumerate(lines):
            title, cited = f"Q{number}. {question.text}", "; ".join(question.citations)
            needed = "A verdict" if holds else "Warnings and review items"
            rows.append([title * (not index), prompt, named(elements), needed, cited * (not index)])
    head = ["Question", "What to state", "Elements", "Needed for", "Citations"]
    return Table("Information requested", head, rows)


def supplied(
    report: Report, named: Named = ", ".join, with_readings: bool = True, with_answers: bool = True
) -> Table:
    def row(given: Supplied, basis: str) -> list[str]:
        return [label(given), _value(given), named(list(given.ids)), basis, _place(given.location)]

    rows = [
        row(r.supplied, f'Read from "{r.text}"; {"" if r.is_confirmed else "not "}confirmed')
        for r in sorted(report.readings, key=lambda reading: bool(reading.supplied.ids))
        if with_readings
    ]
    statements = attested(report.model)
    answered = {(given.schedule, given.name) for given in report.answered}
    for given in report.answered if with_answers else ():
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
            rows.append([prompt, value, named(group), "Attested in the submittal", _place(place)])
    return Table("Values read or answered", ["Item", "Value", "Elements", "Basis", "At"], rows)

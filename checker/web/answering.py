"""A review's answers: changing them safely, and what came of each."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePath
from typing import NamedTuple

from checker.core.errors import InputError
from checker.core.words import listed
from checker.review.questions.topics import unconditional, wording_of
from checker.review.report import Report
from checker.submittal.answers import Answer
from checker.submittal.answers_file import AnswersFile
from checker.submittal.loader import load_submittal
from checker.submittal.schema import sections
from checker.web.folder import Review
from checker.web.intake import submittal_of


class Fate(NamedTuple):
    answer: Answer
    lapse: str = ""
    """Why some or all of it is not used."""


def answers_of(review: Review) -> AnswersFile:
    return AnswersFile.read(review.answers) if review.answers.exists() else AnswersFile()


def prompt_of(answer: Answer) -> str:
    if answer.schedule not in sections():
        return "Coordinate system"
    return unconditional(wording_of(*answer[:2]).prompt)


def vet(review: Review, answers: Path) -> None:
    load_submittal(submittal_of(review), answers, review.options().vocabularies)


def _is_usable(review: Review) -> bool:
    try:
        vet(review, review.answers)
    except InputError:
        return False
    return True


@contextmanager
def changing(review: Review, *, is_withdrawal: bool = False) -> Iterator[AnswersFile]:
    """Saved only if the submittal loads with them. A withdrawal may be a step towards that."""
    with review.editing(), tempfile.TemporaryDirectory() as scratch:
        yield (answers := answers_of(review))
        answers.write(trial := Path(scratch, review.answers.name))
        try:
            vet(review, trial)
        except InputError as error:
            if not is_withdrawal or _is_usable(review):
                raise InputError([replace(p, location=None) for p in error.problems]) from None
        answers.write(review.answers)


def give(answers: AnswersFile, new: Answer) -> None:
    """In place of what its elements had, while others keep theirs. A blank withdraws."""
    taken, kept = set(new.elements), []
    for old in answers.answers:
        rest = tuple(id for id in old.elements if id not in taken)
        if old.key != new.key or not old.elements:
            kept.append(old)
        elif rest:
            kept.append(old._replace(elements=rest))
    answers.answers = kept
    answers.answer(new.schedule, new.name, new.value, new.elements)


def _by_element(answers: AnswersFile) -> dict[tuple[str, str], Answer]:
    """The answer that holds for each field and element: the narrowest, and then the latest."""
    widest_first = sorted(answers.answers, key=lambda answer: -len(answer.elements))
    return {(a.key, id): a for a in widest_first for id in a.elements or ("",)}


def merge(answers: AnswersFile, returned: AnswersFile) -> tuple[int, list[Answer]]:
    """How many were added, and those that differ from one on file, which stands."""
    mine, theirs = _by_element(answers), _by_element(returned)
    added, differing = 0, []
    for answer in returned.answers:
        ids = [id for id in answer.elements or ("",) if theirs[answer.key, id] is answer]
        held = {id: old for id in ids if (old := mine.get((answer.key, id)))}
        if new := [id for id in ids if id not in held]:
            give(answers, answer._replace(elements=tuple(filter(None, new))))
            added += 1
        if other := [id for id, old in held.items() if _words(old) != _words(answer)]:
            differing.append(answer._replace(elements=tuple(filter(None, other))))
    known = {(each.id, each.value) for each in answers.confirmed}
    confirmed = [each for each in returned.confirmed if (each.id, each.value) not in known]
    answers.confirmed += confirmed
    name = returned.by or ("an unnamed respondent" if answers.by else "")
    if added or confirmed:
        names = (*answers.by.split(" and "), *name.split(" and "))
        answers.by = " and ".join(dict.fromkeys(filter(None, names)))
    return added + len(confirmed), differing


def _words(answer: Answer) -> list[str]:
    return answer.value.casefold().replace("_", " ").split()


def fates(review: Review, report: Report) -> list[Fate]:
    used: dict[tuple[str, str], set[str]] = {}
    for given in report.answered:
        used.setdefault((given.schedule, given.name), set()).update(given.ids or ("",))
    notices: dict[int | None, str] = {}
    for notice in report.notices:
        if (at := notice.location) and at.line and PurePath(at.file).name == review.answers.name:
            text = f"{notice.message} {notice.hint}"
            notices.setdefault(at.line, without_folder(review, text))
    return [
        Fate(answer, notices.get(answer.location.line) or _lapse(answer, used, report))
        for answer in answers_of(review).answers
    ]


def _lapse(answer: Answer, used: dict[tuple[str, str], set[str]], report: Report) -> str:
    if answer.name in ("", "id"):
        has_some = not answer.name and report.model.elements.get(answer.schedule)
        return "The submittal now lists some." if has_some else ""
    took = used.get((answer.schedule, answer.name), set())
    if idle := [id for id in answer.elements or ("",) if id not in took]:
        whom = f" for {listed(idle, 6)}" if answer.elements else ""
        return f"Not used{whom}: the submittal states it, or the answer leaves it unknown."
    return ""


def without_folder(review: Review, text: str) -> str:
    for folder in (review.latest.originals, review.folder):
        text = text.replace(str(folder / "x")[:-1], "")
    return text


def lapsed_confirmations(review: Review, report: Report) -> list[str]:
    """What is said of each reading that was confirmed, and has since changed or gone."""
    places = {each.location for each in answers_of(review).confirmed}
    return [notice.message for notice in report.notices if notice.location in places]

"""`gascheck questions`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.review_options import review_options
from checker.core.errors import InputError, Location, Problem
from checker.core.files import refuse_existing, write_atomically
from checker.core.words import counted
from checker.reports import questionnaire
from checker.review.run import review_file
from checker.submittal.answers_file import AnswersFile


def run(arguments: Namespace) -> int:
    target, given = arguments.output, arguments.answers
    render = questionnaire.FORMS.get(target.suffix.lower())
    if render is None:
        raise InputError(Problem("Questions go in a .xlsx or .yaml file.", Location(str(target))))
    refuse_existing(target)
    options = review_options(arguments)
    with console.progress_bar() as progress:
        report = review_file(arguments.submittal, options.rule_book(), options, progress)
    write_atomically(target, [render(report, AnswersFile.read(given) if given else AnswersFile())])
    console.warn(report.notices, are_on_page=False)
    questions = counted(len(report.questions), "question")
    console.tell(f"Wrote {questions} to {target}. Fill it in, then pass it with --answers.")
    return 0

"""`gascheck spare`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.review_options import review_options
from checker.design.spare import find_spare
from checker.facts import model_of
from checker.reports.json_report import write_json
from checker.reports.terminal.advice import spare_page, spare_to_dict
from checker.review.plausibility import doubtful_values
from checker.review.queried_checks import query_notices
from checker.submittal.loader import load_submittal
from checker.submittal.queried_figures import without_open_queries


def run(arguments: Namespace) -> int:
    options = review_options(arguments)
    book, units = options.rule_book(), arguments.units
    with console.progress_bar() as progress:
        submittal = load_submittal(arguments.submittal, options.answers, options.vocabularies)
        spare = find_spare(without_open_queries(submittal), arguments.at, book, units, progress)
    notices = [*query_notices(submittal), *doubtful_values(model_of(submittal))]
    console.warn([*notices, *submittal.warnings], are_on_page=False)
    if arguments.format == "json":
        console.write(write_json(spare_to_dict(spare)))
    else:
        console.show(spare_page(spare, units, console.page_width()))
    return spare.exit_code

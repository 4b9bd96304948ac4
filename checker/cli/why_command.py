"""`gascheck why`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.review_options import review_options
from checker.reports.terminal.why import working
from checker.review.run import review_file
from checker.review.why import why_of


def run(arguments: Namespace) -> int:
    options = review_options(arguments)
    with console.progress_bar() as progress:
        report = review_file(arguments.submittal, options.rule_book(), options, progress)
        why = why_of(report, arguments.finding, arguments.all)
    console.warn(report.notices, are_on_page=False)
    console.show(working(why, console.page_width(), arguments.submittal.parent))
    return 0

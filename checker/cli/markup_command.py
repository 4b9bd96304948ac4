"""`gascheck markup`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.review_options import review_options
from checker.core.errors import InputError, Location, Problem
from checker.core.files import refuse_existing, write_atomically
from checker.core.words import counted
from checker.reports.markups.marked_set import mark_up
from checker.review.report import HEADLINES
from checker.review.run import review_file


def run(arguments: Namespace) -> int:
    target = arguments.output
    if target.suffix.lower() != ".pdf":
        raise InputError(Problem("Marked-up drawings go in a .pdf file.", Location(str(target))))
    refuse_existing(target)
    options = review_options(arguments)
    with console.progress_bar() as progress:
        report = review_file(arguments.submittal, options.rule_book(), options, progress)
        progress("Marking the sheets", 0.95)
        marked = mark_up(report)
    write_atomically(target, [marked.content])
    console.warn(report.notices, are_on_page=False)
    console.tell(f"{HEADLINES[report.verdict]}. {report.summary}")
    rest = f", and {marked.on_summary:,} on the summary at the end" * bool(marked.on_summary)
    console.tell(
        f"Wrote {target}, with {counted(marked.on_sheets, 'violation')} on the sheets{rest}."
    )
    return 0

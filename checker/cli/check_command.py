"""`gascheck check`"""

from __future__ import annotations

from argparse import Namespace

from checker import reports
from checker.cli import console
from checker.cli.outputs import plan_outputs, shown_format
from checker.cli.review_options import review_options
from checker.cli.wildcards import expanded
from checker.core.errors import InputError, Problem
from checker.core.files import refuse_overwriting, write_atomically
from checker.reports.terminal import text
from checker.review.run import paused_collector, review_file


def run(arguments: Namespace) -> int:
    options = review_options(arguments)
    submittals = expanded(arguments.submittals)
    planned = plan_outputs(submittals, arguments.output, arguments.format)
    shown = shown_format(arguments.format, planned[0], len(submittals) > 1)
    if len(submittals) > 1:
        from checker.cli.batch import check_several

        return check_several(submittals, planned, shown, options, arguments.fail_on)
    unwritten: list[Problem] = []
    with paused_collector():
        with console.progress_bar() as progress:
            report = review_file(submittals[0], options.rule_book(), options, progress)
            for output in planned[0]:
                refuse_overwriting(output.path, report.input_paths)
            for path, format in planned[0]:
                progress(f"Writing {path.name}", 0.95)
                try:
                    write_atomically(path, reports.render(report, format))
                except InputError as error:
                    unwritten += error.problems
        if unwritten:
            raise InputError(unwritten)
        console.warn(report.notices, are_on_page=shown == "text")
        if shown == "text":
            console.show(text.compose(report, console.page_width(), arguments.all))
        else:
            console.write(reports.render(report, shown))
        return report.exit_code(arguments.fail_on)

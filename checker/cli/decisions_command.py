"""`gascheck decisions`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.core.errors import InputError, Location, Problem
from checker.core.files import refuse_existing, write_atomically
from checker.reports.starter_decisions import starter_decisions
from checker.review.baseline import load_report


def run(arguments: Namespace) -> int:
    report = load_report(arguments.report)
    suffix = arguments.output.suffix.lower() if arguments.output else ""
    if suffix in (".csv", ".xls", ".ods"):
        message = "Decisions are written as .xlsx or .yaml."
        raise InputError(Problem(message, Location(str(arguments.output))))
    if suffix == ".xlsx":
        from checker.reports.decisions_workbook import decisions_workbook

        content = [decisions_workbook(report)]
    else:
        content = [starter_decisions(report).encode()]
    if arguments.output is None:
        console.write(content)
    else:
        refuse_existing(arguments.output)
        write_atomically(arguments.output, content)
        console.tell(f"Wrote {arguments.output}. Fill it in, then pass it with --decisions.")
    return 0

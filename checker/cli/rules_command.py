"""`gascheck rules`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.reports.json_report import write_json
from checker.reports.terminal.catalogue import describe_rule, rule_list
from checker.review.run import Options


def run(arguments: Namespace) -> int:
    book = Options(tuple(arguments.rules)).catalogue()
    if arguments.format == "json":
        console.write(write_json([describe_rule(rule, book) for rule in book.rules.values()]))
    else:
        console.show(rule_list(book, console.page_width()))
    return 0

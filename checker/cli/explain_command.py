"""`gascheck explain`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.core.errors import InputError, Problem, quoted, suggest
from checker.reports.terminal.catalogue import explanation
from checker.review.run import Options


def run(arguments: Namespace) -> int:
    book = Options(tuple(arguments.rules)).catalogue()
    name = arguments.rule.partition(":")[0]  # a finding's id will do as well
    if name not in book.rules:
        hint = suggest(name, book.rules) or "'gascheck rules' lists them."
        raise InputError(Problem(f"There is no rule {quoted(name)}.", None, hint))
    console.show(explanation(book.rules[name], book, console.page_width()))
    return 0

"""`gascheck try`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.core.words import counted, listed
from checker.reports.terminal.wrapping import Page
from checker.review.run import Options
from checker.review.trials import try_examples


def run(arguments: Namespace) -> int:
    book, page = Options((arguments.pack,)).catalogue(), Page(console.page_width())
    pack, tried, wrong = book.packs[-1], 0, 0
    for change in book.changes:
        page.add(f"Tightens {change.rule}: {change.summary}.")
    for rule in (rule for rule in pack.rules if rule.raw.get("examples")):
        page.gap()
        page.add(f"{rule.id}: {rule.title}", style="bold")
        for trial in try_examples(rule, book):
            is_right = trial.outcome == trial.expected
            tried, wrong = tried + 1, wrong + (not is_right)
            result = (
                trial.outcome
                if is_right
                else f"{trial.outcome}; expected: {trial.expected} ({trial.location})"
            )
            page.add(
                f"{trial.name}: {result}",
                2,
                "green" if is_right else "red",
                "ok    " if is_right else "WRONG ",
            )
            for finding in (finding for finding in trial.findings if finding.outcome != "pass"):
                page.add(finding.message, 8, "dim")
    page.gap()
    if untried := [rule.id for rule in pack.rules if not rule.raw.get("examples")]:
        page.add(
            f"No examples to try: {listed(untried)}. Add some under 'examples'.", style="yellow"
        )
    page.add(f"The pack loads. {counted(tried, 'example')} tried, {wrong} wrong.", style="bold")
    console.show(page)
    return 1 if wrong else 0

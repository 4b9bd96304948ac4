"""`gascheck size`"""

from __future__ import annotations

from argparse import Namespace

from checker.cli import console
from checker.cli.review_options import review_options
from checker.core.errors import BadValue, InputError, Problem
from checker.core.sizes import Size, parse_size
from checker.design.proposal import Scope, propose
from checker.design.revision import vet_target, write_revision
from checker.reports.json_report import write_json
from checker.reports.terminal.advice import proposal_page, proposal_to_dict
from checker.review.run import paused_collector
from checker.submittal.loader import load_submittal


def _size(option: str, text: str) -> Size:
    try:
        return parse_size(text)
    except BadValue as error:
        message = f"--smallest-{option}: {error.message}"
        raise InputError(Problem(message, None, error.hint)) from None


def run(arguments: Namespace) -> int:
    options = review_options(arguments)
    smallest = _size("main", arguments.smallest_main) if arguments.smallest_main else None
    scope = Scope(arguments.existing, smallest, _size("pipe", arguments.smallest_pipe))
    if arguments.output:
        vet_target(arguments.output)
    with paused_collector(), console.progress_bar() as progress:
        submittal = load_submittal(arguments.submittal, options.answers, options.vocabularies)
        proposal = propose(submittal, options.rule_book(), options, scope, progress)
        written = write_revision(proposal, arguments.output) if arguments.output else None
    console.warn(proposal.notices, are_on_page=False)
    if arguments.format == "json":
        console.write(write_json(proposal_to_dict(proposal)))
    else:
        console.show(proposal_page(proposal, console.page_width()))
    if written:
        form = "" if written.keeps_layout else ", as one plain file: its layout could not be kept"
        copies = f", with its included files in {written.folder}" if written.folder else ""
        console.tell(f"Wrote {arguments.output}{form}{copies}.")
    return proposal.exit_code

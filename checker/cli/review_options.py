"""The options that shape a review, from the command line."""

from __future__ import annotations

from argparse import Namespace

from checker.review.run import Options


def review_options(arguments: Namespace) -> Options:
    """An option that the command does not take keeps its default."""
    given = vars(arguments)
    return Options(
        rules=tuple(arguments.rules),
        skip=tuple(given.get("skip", ())),
        include_passes=given.get("all", False),
        units=arguments.units,
        decisions=given.get("decisions"),
        baseline=given.get("baseline"),
        outages=given.get("outages", False),
        answers=arguments.answers,
        criteria=tuple(arguments.criteria),
        numbers=given.get("numbers"),
    )

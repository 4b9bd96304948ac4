"""The options that shape a review, from the command line."""

from __future__ import annotations

from argparse import Namespace

from checker.review.run import Options


def review_options(arguments: Namespace) -> Options:
    return Options(
        tuple(arguments.rules),
        tuple(arguments.skip),
        units=arguments.units,
        decisions=arguments.decisions,
        baseline=getattr(arguments, "baseline", None),
        answers=arguments.answers,
        criteria=tuple(arguments.criteria),
    )

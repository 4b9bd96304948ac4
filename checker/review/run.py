"""Carrying out a review."""

from __future__ import annotations

import gc
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.core.errors import InputError, Problem
from checker.core.units import UnitSystem
from checker.engine.choosing import load_rule_book
from checker.engine.packs import WORDS, RuleBook, holds_words
from checker.engine.points import merge_points, sharing_a_point
from checker.engine.rules import Rule
from checker.facts import model_of, vocabulary
from checker.model.methods import methods_of, vet_methods
from checker.review.accounts import judge_both_accounts
from checker.review.attested import overruled
from checker.review.baseline import EarlierReport, load_report, other_project
from checker.review.outages import study_outages
from checker.review.plausibility import doubtful_values
from checker.review.queried_checks import query_notices, withhold_passes
from checker.review.remarks import remark_notices
from checker.review.report import Report
from checker.submittal.loader import load_submittal
from checker.submittal.records import Submittal

if TYPE_CHECKING:
    from checker.review.decisions import Decisions

PathName = str | os.PathLike[str]
Progress = Callable[[str, float], None]
"""Takes what is being done, and the share of the work that is finished."""


@dataclass(frozen=True)
class Options:
    rules: tuple[Path, ...] = ()
    skip: tuple[str, ...] = ()
    include_passes: bool = False
    units: UnitSystem = "us"
    decisions: Path | None = None
    baseline: Path | None = None
    outages: bool = False
    answers: Path | None = None
    criteria: tuple[str, ...] = ()
    numbers: Path | None = None

    @property
    def vocabularies(self) -> list[Path]:
        """The files in which the user's packs add to the trade's words."""
        return [path for folder in self.rules if holds_words(path := folder / WORDS)]

    def rule_book(self) -> RuleBook:
        book = load_rule_book(vocabulary(), self.rules, self.skip, self.criteria)
        vet_methods(book)
        return book

    def catalogue(self) -> RuleBook:
        """Every rule that there is, chosen or not."""
        return load_rule_book(vocabulary(), self.rules, every=True)


def check(
    path: PathName,
    *,
    rules: Iterable[PathName] = (),
    skip: Iterable[str] = (),
    include_passes: bool = False,
    units: UnitSystem = "us",
    decisions: PathName | None = None,
    baseline: PathName | None = None,
    outages: bool = False,
    answers: PathName | None = None,
    criteria: Iterable[str] = (),
    numbers: PathName | None = None,
) -> Report:
    """Review a submittal. The keywords match the options of `gascheck check`.

    Raises InputError if the submittal, a rule pack or another input is unusable.
    """
    if units not in ("us", "si"):
        raise InputError(Problem(f"units must be 'us' or 'si', not {units!r}."))
    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    names = [skip] if isinstance(skip, str) else skip
    named = (decisions, baseline, answers)
    decided, earlier, given = (None if name is None else Path(name) for name in named)
    options = Options(
        tuple(map(Path, folders)),
        tuple(names),
        include_passes,
        units,
        decided,
        earlier,
        outages,
        given,
        (criteria,) if isinstance(criteria, str) else tuple(criteria),
        None if numbers is None else Path(numbers),
    )
    return review_file(Path(path), options.rule_book(), options)


def review_file(
    path: Path, book: RuleBook, options: Options, progress: Progress | None = None
) -> Report:
    with paused_collector():
        if progress:
            progress(f"Reading {path.name}", 0)
        return review(
            load_submittal(path, options.answers, options.vocabularies), book, options, progress
        )


def review(
    submittal: Submittal, book: RuleBook, options: Options, progress: Progress | None = None
) -> Report:
    decisions = None
    if options.decisions:
        from checker.review.decisions import apply_decisions, load_decisions

        decisions = load_decisions(options.decisions)
    earlier = load_report(options.baseline) if options.baseline else None
    issued = load_report(options.numbers) if options.numbers else None
    model = model_of(submittal, methods_of(book))
    queries, shared = query_notices(submittal), sharing_a_point(book)
    # A pass may yet be withheld, or be what another source's failure disagrees with.
    keep_passes = options.include_passes or bool(queries or shared)
    result = judge_both_accounts(
        book, model, units=options.units, keep_passes=keep_passes, on_rule=_teller(book, progress)
    )
    if queries:
        withhold_passes(result, book, model, options.units)
    passes = [f for f in result.findings if f.outcome == "pass"] if shared else []
    report = Report(model, book, result.findings, result.counts, options.units)
    report.lists_all, report.issued = options.include_passes, options.numbers
    _note_inputs(report, decisions, earlier, issued)
    report.register.enter(result.findings, shared)
    if decisions:
        report.rulings = apply_decisions(decisions, result, book, options.units)
        report.notices += [ruling.notice() for ruling in report.rulings if ruling.why]
    if (keep_passes or decisions) and not options.include_passes:
        result.findings[:] = [f for f in result.findings if f.outcome != "pass"]
    if earlier:
        from checker.review.backcheck import compare
        from checker.review.redrawn import redrawn_notices, replacements

        report.baseline_numbers = {old["id"]: old.get("number") for old in earlier.findings}
        report.earlier_criteria = earlier.criteria
        pairs = list(replacements(earlier, model))
        renamed = {pair.old: pair.new for pair in pairs if pair.is_redrawn}
        report.earlier = compare(earlier, renamed, result, model, book, options.units)
        report.notices += redrawn_notices(earlier, pairs)
    if shared:
        merge_points(result.findings, shared, passes)
    if report.verdict == "no_violations" and (needed := _without_unconfirmed(submittal)):
        plain = replace(options, baseline=None, outages=False, include_passes=False)
        report.awaits_confirmation = review(needed, book, plain).verdict != "no_violations"
    if options.outages:
        report.outages = study_outages(model, progress)
    report.notices += remark_notices(model, options.include_passes)
    report.notices += overruled(model, result.findings)
    report.notices += [*queries, *doubtful_values(model), *submittal.warnings]
    return report


def _teller(book: RuleBook, progress: Progress | None) -> Callable[[Rule], None] | None:
    ids = list(book.rules)
    return progress and (lambda rule: progress(rule.id, ids.index(rule.id) / len(ids)))


def _note_inputs(
    report: Report,
    decisions: Decisions | None,
    earlier: EarlierReport | None,
    issued: EarlierReport | None,
) -> None:
    """The files that the report rests on, what is odd in them, and the numbers that they gave."""
    own_files = (file for pack in report.book.packs if not pack.shipped for file in pack.files)
    report.sources += [*report.model.submittal.sources, *own_files]
    # A name that the reviewer gave may change at any time, and tells no project from another.
    is_renamed = any((a.schedule, a.name) == ("project", "name") for a in report.answered)
    for companion in (each for each in (decisions, earlier) if each):
        report.sources.append(companion.file)
        report.notices += companion.file.warnings
        if warnings := other_project(companion.file, companion.project, report.project, is_renamed):
            report.notices += warnings
            report.foreign_files.append(companion.file.name)
    if issued:
        report.notices += other_project(issued.file, issued.project, report.project, is_renamed)
    for source in filter(None, (issued, earlier)):
        report.register.adopt(source.register)


def _without_unconfirmed(submittal: Submittal) -> Submittal | None:
    """The submittal as it is without the readings that no one has confirmed, if it has any."""
    found = submittal.supplements
    if found and not all(reading.is_confirmed for reading in found.readings):
        return found.with_confirmed_only()
    return None


@contextmanager
def paused_collector() -> Iterator[None]:
    """A review makes millions of objects and frees none, so scanning them for cycles is waste."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()

"""Proposing the smallest sizes that pass, and verifying them with the ordinary check."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from checker.core.errors import Problem
from checker.core.sizes import Size
from checker.core.unknown import known
from checker.design.building_sizes import size_buildings
from checker.design.choices import Catalogue, Offers
from checker.design.criteria import (
    limits_capacity,
    narrowed,
    only_asks_for_stations,
    reads_appliance_pressure,
    refuse_unsized,
)
from checker.engine.evaluate import evaluate
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.facts import Element, Model, model_of
from checker.model.methods import methods_of
from checker.review.plausibility import doubtful_values
from checker.review.queried_checks import query_notices
from checker.review.relabelling import CONNECTION_RULES
from checker.review.report import Report
from checker.review.run import Options, Progress, review
from checker.submittal.queried_figures import without_open_queries
from checker.submittal.records import Submittal


class Change(NamedTuple):
    pipe: Element
    size: Size
    fields: dict[str, Any]


class Scope(NamedTuple):
    """Which pipes may change, and how far."""

    existing: bool = False
    smallest_main: Size | None = None
    smallest_pipe: Size = Size(1 / 2)
    """Of rigid pipe. Tubing has no floor."""

    def covers(self, pipe: Element) -> bool:
        return self.existing or known(pipe["status"]) == "new"


@dataclass
class Proposal:
    revised: Submittal
    scope: Scope
    changes: list[Change]
    limits: list[str]
    """What no size can mend."""
    report: Report
    """The ordinary check of the revised design."""
    standing: list[Finding]
    """Its findings that sizes should have settled, or that the new sizes bring about."""
    unsized: list[str]
    """The pipes that were to be sized, and still have no size."""
    new_warnings: list[Finding]
    notices: list[Problem]
    """About the input as it was submitted."""

    @property
    def exit_code(self) -> int:
        if self.limits or any(
            f.outcome == "fail" and f.rule.id not in CONNECTION_RULES for f in self.standing
        ):
            return 1
        rules = filter(limits_capacity, self.report.book.rules.values())
        is_sized = any(self.report.counts[rule.id]["pass"] for rule in rules)
        return 0 if is_sized and not self.standing and not self.unsized else 3


def propose(
    submittal: Submittal, book: RuleBook, options: Options, scope: Scope, progress: Progress
) -> Proposal:
    model = model_of(without_open_queries(submittal), methods_of(book))
    offers = _offers(model, book, scope)
    if offers["building"]:
        refuse_unsized(model)
    sizings = [size_buildings(model, offers["building"], options.units)]
    if offers["distribution"]:
        from checker.design.site_sizes import size_site

        sizings.append(size_site(model, offers["distribution"], options.units, progress))
    chosen = {pipe: choice for sizing in sizings for pipe, choice in sizing.chosen.items()}
    changes = [
        Change(pipe, choice.size, choice.changes)
        for pipe in model.pipes
        if (choice := chosen.get(pipe)) and choice.changes
    ]
    revised = with_sizes(submittal, changes)
    progress("Checking the proposal", 0.95)
    report = review(revised, book, options)
    limits = [limit for sizing in sizings for limit in sizing.limits]
    new = _brought_about(report, model, book) if changes else []
    errors, warnings = ([f for f in new if f.severity == level] for level in ("error", "warning"))
    standing = [*filter(_is_unsettled, report.findings), *errors]
    unsized = [
        pipe.id
        for pipe in model.pipes
        if scope.covers(pipe) and pipe not in chosen and not _has_size(pipe)
    ]
    notices = [*query_notices(submittal), *doubtful_values(model), *submittal.warnings]
    return Proposal(revised, scope, changes, limits, report, standing, unsized, warnings, notices)


def with_sizes(submittal: Submittal, changes: list[Change]) -> Submittal:
    def resized(design: Submittal) -> Submittal:
        pipes = design.records("pipes")
        kept = (change for change in changes if change.pipe.id in pipes)
        return design.with_records(*(pipes[c.pipe.id].changed(**c.fields) for c in kept))

    found, written = submittal.supplements, submittal.written
    return replace(
        resized(submittal),
        supplements=found and replace(found, stated=resized(found.stated)),
        written=written and resized(written),
    )


def _has_size(pipe: Element) -> bool:
    return pipe.stated("size") or pipe.stated("inside_diameter")


def _offers(model: Model, book: RuleBook, scope: Scope) -> dict[str, Offers]:
    """By the kind of system."""
    catalogue = Catalogue(model, book)
    offers: dict[str, Offers] = {"building": {}, "distribution": {}}
    for pipe in model.pipes:
        kind = known(pipe["system"]["kind"])
        if kind and scope.covers(pipe):
            floor = scope.smallest_main if pipe["role"] == "main" else None
            least = scope.smallest_pipe if known(pipe["form"]) == "pipe" else 0
            offers[kind][pipe] = [
                choice
                for choice in catalogue.choices(pipe)
                if choice.size >= (floor or 0)
                and (choice.size >= least or choice.size == pipe.get("size"))
            ]
    return offers


def _is_unsettled(finding: Finding) -> bool:
    if finding.outcome == "review" or only_asks_for_stations(finding):
        return False
    is_ours = limits_capacity(finding.rule) or finding.rule.id in CONNECTION_RULES
    is_ours |= finding.outcome == "fail" and reads_appliance_pressure(finding.rule)
    return is_ours and finding.outcome != "pass" and finding.severity == "error"


def _brought_about(report: Report, submitted: Model, book: RuleBook) -> list[Finding]:
    """The failures of other rules that the design did not have as it was submitted."""
    failures = [f for f in report.findings if f.outcome == "fail" and not _is_unsettled(f)]
    rules = {finding.rule.id for finding in failures}
    before = evaluate(narrowed(book, lambda rule: rule.id in rules), submitted).findings
    had = {finding.id for finding in before if finding.outcome == "fail"}
    return [finding for finding in failures if finding.id not in had]

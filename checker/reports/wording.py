"""Words that several formats share, so that they agree."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from checker.core.errors import Location, Problem
from checker.core.numbers import format_number
from checker.core.resources import VERSION
from checker.core.units import format_quantity
from checker.core.unknown import known
from checker.core.words import called, listed
from checker.engine.findings import Finding
from checker.facts import Element, Model
from checker.model.plan import plan_of
from checker.review.questions.places import coordinates
from checker.review.report import DISCLAIMER, Report

if TYPE_CHECKING:
    from checker.review.decisions import Ruling

OPTIONAL = "optional, but an answer may show a fault"
LABELS = {
    "violation": "Violation",
    "warning": "Warning",
    "missing": "Missing data",
    "review": "For review",
    "waived": "Waived",
    "pass": "Passed",
}
"""What a reader calls one finding of each kind."""


def citations(finding: Finding) -> str:
    return "; ".join(dict.fromkeys(map(str, (finding.citation, *finding.also))))


def remarks(finding: Finding) -> list[str]:
    """What goes with a finding besides its message and its fix."""
    notes = [citation.note for citation in finding.also if citation.note]
    notes += [finding.disagreement] if finding.disagreement else []
    notes += [f"Lowered to a warning. {finding.lowered}"] if finding.lowered else []
    notes += [what_changed({"changed": finding.changed})] if finding.changed else []
    return notes + ([decision_text(finding.decision)] if finding.decision else [])


def history(finding: Finding, number: int | None) -> str:
    """`new` or `open`, with the earlier number if that was another."""
    was = finding.earlier_number
    return f"{finding.history}, was no. {was}" if was and was != number else finding.history


def number_of(report: Report, id: str) -> str:
    """That of a comment, whether or not it still stands."""
    return str(report.register.comments.get(id, ""))


def what_changed(old: dict[str, Any]) -> str:
    changes = f"Changed: {'; '.join(old['changed'])}." if old.get("changed") else ""
    return f"{changes} {old.get('why', '')}".strip()


def earlier_text(old: dict[str, Any]) -> str:
    return f"{old.get('message', '')} {what_changed(old)}".strip()


def decision_text(decision: dict[str, Any]) -> str:
    date = f" on {decision['date']}" if "date" in decision else ""
    terms = " (unconditional)" if decision.get("unconditional") else ""
    return f"{decision['decision'].title()} by {decision['by']}{date}{terms}: {decision['reason']}"


def stopped(text: str) -> str:
    """Someone's words, where more will follow."""
    return text if text.rstrip().endswith((".", "?", "!")) else f"{text.rstrip()}."


def decided_on(report: Report, ruling: Ruling) -> str:
    """The element of a decision, whether or not it still has a finding."""
    if ruling.finding:
        return ruling.finding.name
    rule = report.book.rules.get(ruling.decision.rule)
    is_plain = rule and len({body.schedule for body in rule.bodies}) == 1
    schedule = rule.bodies[0].schedule if rule and is_plain else "elements"
    return called(schedule, ruling.decision.element)


def ruling_text(ruling: Ruling) -> str:
    cited = f" ({citations(ruling.finding)})" if ruling.finding else ""
    return f"{ruling.decision.id}{cited}: {decision_text(ruling.decision.record())}"


def project_block(report: Report) -> dict[str, str]:
    others = {name.title(): text for name, text in report.project.items() if name != "name"}
    return {"Project": report.title, **others, "Submittal": report.model.submittal.file.name}


def colophon(report: Report) -> str:
    criteria = listed(pack.source for pack in report.packs_applied) or "no criteria"
    return f"Checked by gascheck {VERSION} against {criteria}. {DISCLAIMER}"


def _on_drawing(finding: Finding) -> str:
    """Where a drafted element is on the plans that it came from."""
    element, source = finding.subject, finding.drafted_from
    if not (source and isinstance(element, Element)):
        return ""
    plan = plan_of(element.model)
    place = plan and ((finding.detail and finding.detail.place) or plan.place(element))
    if not (plan and place):
        return source
    return f"{source}, at {coordinates(plan, place)}"


def located(finding: Finding) -> str:
    place = finding.location
    if drawn := _on_drawing(finding):
        how = "answered at" if _is_answered(finding) else "drafted as"
        return f"{drawn}; {how} {place._replace(file=PurePath(place.file).name)}"
    return str(place)


def _answer_places(model: Model) -> set[Location]:
    found = model.submittal.supplements
    return {answer.location for answer in found.answers} if found else set()


def _is_answered(finding: Finding) -> bool:
    """Whether its location is that of an answer."""
    element = finding.subject
    places = element.model.analysis(_answer_places) if isinstance(element, Element) else ()
    return finding.location in places


def where(finding: Finding) -> str:
    return located(finding) + (f", sheet {finding.sheet}" if finding.sheet else "")


def notice_text(notice: Problem, worded: Callable[[str], str] = str) -> str:
    place = f"{notice.location}: " if notice.location else ""
    return f"{place}{worded(notice.message)} {worded(notice.hint)}".strip()


def gas_basis(report: Report) -> str:
    """The properties of the gas that a building's demands and capacities rest on."""
    heat, gravity = map(report.model.gas.get, ("heating_value", "specific_gravity"))
    parts = [f"heating value {format_quantity(heat, 'Btu/ft3', report.units)}"] if heat else []
    parts += [f"specific gravity {format_number(gravity)}"] if gravity else []
    return f"The gas has {listed(parts)}." if parts else ""


def network_summary(report: Report) -> list[str]:
    """The worst-served building of each system, and how the network was solved."""
    units, lines = report.units, []
    for system, building, psig in report.network.worst_served:
        least = known(system["min_pressure"])
        needs = "" if least is None else f" (minimum {format_quantity(least, 'psig', units)})"
        gets = "no gas at design demand" if psig is None else format_quantity(psig, "psig", units)
        lines.append(
            f"The worst-served building on system {system.id}, {building.id}, gets {gets}{needs}."
        )
    lines += [f"Equation '{name}': {text}." for name, text in report.network.equations().items()]
    return lines + report.network.assumptions(units)

"""What `gascheck size` and `gascheck spare` print."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from checker.core.advice import in_terminal
from checker.core.numbers import format_number
from checker.core.units import UnitSystem, display_unit, format_quantity
from checker.core.unknown import known
from checker.core.words import counted, listed
from checker.design.criteria import limits_capacity
from checker.design.large_services import services_over_mains
from checker.design.proposal import Change, Proposal
from checker.design.spare import Spare, rounded_down
from checker.engine.findings import Finding
from checker.reports import tables, wording
from checker.reports.terminal.wrapping import Page
from checker.review.document import finding_to_dict
from checker.review.report import HEADLINES
from checker.review.requests import gather_requests

_MOST_SPELT_OUT = 3
_WALLS = {"dr": "DR {:g}", "schedule": "schedule {}"}


def _old_size(change: Change, units: UnitSystem) -> str:
    pipe = change.pipe
    if "size" in pipe or not pipe.stated("inside_diameter"):
        return str(pipe.get("size", "none"))
    return f"{format_quantity(pipe['inside_diameter'], 'in', units)} bore"


def _new_wall(change: Change) -> str:
    return " ".join(
        text.format(change.fields[n]) for n, text in _WALLS.items() if n in change.fields
    )


def _footage(changes: Sequence[Change]) -> float:
    return sum(known(change.pipe["length"], 0) for change in changes)


def _findings(page: Page, findings: Sequence[Finding]) -> None:
    spelt = [finding for finding in findings if finding.outcome != "missing"]
    for rule in dict.fromkeys(finding.rule.id for finding in spelt):
        alike = [finding for finding in spelt if finding.rule.id == rule]
        texts = [f"{f.message} ({wording.citations(f)}, {rule})" for f in alike[:_MOST_SPELT_OUT]]
        if rest := alike[_MOST_SPELT_OUT:]:
            texts[-1] += f" Likewise {listed((finding.element for finding in rest), 20)}."
        _bullets(page, texts)
    _bullets(page, (f"{request.describe()}." for request in gather_requests(findings)))


def _blames_old_pipe(proposal: Proposal) -> bool:
    failures = [f for f in proposal.standing if f.outcome == "fail" and limits_capacity(f.rule)]
    blamed: Iterable[Any] = (each for f in failures for each in (f.subject, *f.related))
    return any(e.schedule == "pipes" and not proposal.scope.covers(e) for e in blamed)


def _cautions(proposal: Proposal) -> list[str]:
    """What the rules do not ask, and an engineer would, of a site's new sizes."""
    on_site = [c.pipe for c in proposal.changes if c.pipe["system"]["kind"] == "distribution"]
    systems, report = {pipe["system"].id for pipe in on_site}, proposal.report
    cautions = [
        f"{station.id} now gets {format_quantity(psig, 'psig', report.units)} at its inlet. "
        "Confirm its capacity at that pressure."
        for station in report.model.members("stations")
        if known(station["upstream"])
        and station["upstream"].id in systems
        and (psig := known(station["inlet_pressure"]))
    ]
    cautions += services_over_mains(report.model, {pipe.id for pipe in on_site})
    if on_site:
        cautions.append(
            "These sizes allow for neither growth nor an outage. --smallest-main sets a floor for "
            "mains, and 'gascheck check --outages' tries the loops."
        )
    return cautions


def _limits(proposal: Proposal) -> list[str]:
    unsized = [f"Still without a size: {listed(proposal.unsized, 20)}."]
    return proposal.limits + unsized * bool(proposal.unsized)


def _bullets(page: Page, texts: Iterable[str]) -> None:
    for text in texts:
        page.add(text, 2, bullet="- ")


def _changes_table(page: Page, changes: Sequence[Change], units: UnitSystem) -> None:
    rows = [
        [
            change.pipe.id,
            _old_size(change, units),
            str(change.size),
            tables.figure(known(change.pipe["length"]), "ft", units),
            _new_wall(change),
        ]
        for change in changes
    ]
    head = ["Pipe", "Old (in)", "New (in)", f"Length ({display_unit('ft', units).name})"]
    page.table([*head, "Wall proposed" if any(row[-1] for row in rows) else ""], rows, (3,))


def proposal_page(proposal: Proposal, width: int) -> Page:
    page, report, changes = Page(width), proposal.report, proposal.changes
    code, units = proposal.exit_code, report.units
    headline = {0: "SIZES PASS", 1: "NO PASSING SIZES", 3: "NOT FULLY SIZED"}[code]
    page.add(f"{headline}: {report.title}", style=f"bold {'red' if code else 'green'}")
    footage = format_quantity(round(_footage(changes), 1), "ft", units)
    page.add(
        f"{counted(len(changes), 'pipe')} changed, {footage} in all."
        if changes
        else "No pipe changes."
    )
    if changes:
        page.gap()
        _changes_table(page, changes, units)
    if (limits := _limits(proposal)) or proposal.standing:
        page.heading("What limits the design" if code == 1 else "What keeps it from being sized")
        _bullets(page, limits)
        _findings(page, proposal.standing)
        if _blames_old_pipe(proposal):
            _bullets(page, ["Existing pipe is left alone; --existing lets it change."])
    elif code:
        page.add("The submittal has no piping with a load on it.")
    if (cautions := _cautions(proposal)) or proposal.new_warnings:
        page.heading("Before you adopt these sizes")
        _findings(page, proposal.new_warnings)
        _bullets(page, cautions)
    page.heading("The full check of the proposal")
    page.add(f"{HEADLINES[report.verdict]}: {report.summary}")
    if report.verdict != "no_violations" and not code:
        page.add("The sizes pass, but the design does not: 'gascheck check' says why.")
    for caveat in report.caveats:
        page.add(in_terminal(caveat))
    return page


def proposal_to_dict(proposal: Proposal) -> dict[str, Any]:
    changes = [
        {
            "pipe": change.pipe.id,
            "old": str(change.pipe["size"]) if "size" in change.pipe else None,
            "new": str(change.size),
            "wall": _new_wall(change) or None,
            "length_ft": known(change.pipe["length"]),
        }
        for change in proposal.changes
    ]
    return {
        "format": 1,
        "sizes_pass": proposal.exit_code == 0,
        "verdict": proposal.report.verdict,
        "length_changed_ft": _footage(proposal.changes),
        "changes": changes,
        "limits": _limits(proposal),
        "cautions": [*(f.message for f in proposal.new_warnings), *_cautions(proposal)],
        "findings": [finding_to_dict(proposal.report, finding) for finding in proposal.standing],
    }


def _rounded_down(value: float, unit: str, units: UnitSystem) -> str:
    shown = display_unit(unit, units)
    return f"{format_number(rounded_down(shown.from_base(value)))} {shown.name}"


def spare_page(spare: Spare, units: UnitSystem, width: int) -> Page:
    page, figures = Page(width), ((spare.heat_btuh, "MBH"), (spare.flow_cfh, "cfh"))
    loads = [_rounded_down(value, unit, units) for value, unit in figures if value]
    amount, lead = {
        "found": (" or ".join(loads), "That is connected load, before diversity. With 1% more:"),
        "none": (
            f"0 {display_unit('MBH', units).name}",
            "The design fails as it is, or with the least load added:",
        ),
        "unknown": ("cannot be told", "It depends on:"),
        "unlimited": (
            "cannot be told",
            "Nothing in the submittal limits it. Ask the gas supplier.",
        ),
    }[spare.state]
    page.add(f"Spare load at {spare.node}: {amount}", style="bold")
    page.add(lead)
    _findings(page, spare.findings)
    if spare.cautions:
        page.heading("Before you rely on it")
        _bullets(page, spare.cautions)
    return page


def spare_to_dict(spare: Spare) -> dict[str, Any]:
    limits = [
        {
            "rule": f.rule.id,
            "element": f.element,
            "outcome": f.outcome,
            "citation": f.citation.to_dict(),
            "message": f.message,
        }
        for f in spare.findings
    ]
    heat = spare.heat_btuh and spare.heat_btuh / 1000
    return {
        "format": 1,
        "node": spare.node,
        "state": spare.state,
        "spare_mbh": heat,
        "spare_cfh": spare.flow_cfh,
        "limits": limits,
        "cautions": spare.cautions,
    }

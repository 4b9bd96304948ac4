"""The working behind one outcome: its rule with the values filled in, and where each came from."""

from __future__ import annotations

from importlib import import_module
from typing import NamedTuple

from checker.core.advice import Advice
from checker.core.errors import InputError, Problem, quoted, suggest
from checker.core.unknown import known
from checker.core.words import listed
from checker.engine.findings import Finding, describe_need
from checker.engine.rules import Body
from checker.gas_path.building.sizing import sized
from checker.model import Element, Pipe
from checker.review.accounts import as_judged
from checker.review.report import Report
from checker.review.tracing import Trace
from checker.review.why.conditions import Conditions
from checker.review.why.origins import Origins, Step

__all__ = ["Step", "Why", "outcomes_of", "sizing_id", "why_of"]

_WORKINGS = (
    *("building", "dimensions", "inlet_pressures", "layout", "plan", "pressures"),
    *("site_flows", "site_pressures", "valves"),
)
for _name in _WORKINGS:
    import_module(f"checker.review.why.{_name}")

_OTHER_ACCOUNT = (
    "The design contradicts itself. This is the working of the less favourable account."
)
_UNCONFIRMED = "This rests on a reading that no one has confirmed."


class Why(NamedTuple):
    finding: Finding
    remarks: list[str]
    sections: dict[str, list[Step]]
    is_abridged: bool = False
    """Whether long lists were cut short, or branches that were not taken left out."""


def why_of(report: Report, id: str, is_whole: bool = False) -> Why:
    """Raises InputError if the review has no such outcome."""
    judged = _judged(report, id)
    finding = _reported(report, judged.rule.id).get(id, judged)
    rule, subject, remarks = finding.rule, judged.subject, []
    if finding.outcome == "fail" and finding.fix:
        remarks.append(f"Fix: {finding.fix}")
    if rule.loans:
        borrowers = listed(dict.fromkeys(str(loan.citation) for loan in rule.loans))
        remarks.append(f"The rule is that of {rule.citation}, borrowed for {borrowers}.")
    needs = (describe_need(n, most=None) if is_whole else describe_need(n) for n in finding.needs)
    sections = {"What is lacking": list(map(Step, needs))}
    involved = {finding.element, *(each.id for each in finding.related)}
    origins = Origins(report, is_whole, involved)
    if isinstance(subject, Element):
        body, trace = _body(judged, subject), Trace(subject)
        trace.follow(report.book.pack_of(rule), body, with_fix=judged.outcome == "fail")
        conditions = Conditions(rule, body, subject, report.units, is_whole)
        sections["What decided it"] = conditions.deciding()
        sections["The rule"] = conditions.steps()
        sections["The values"] = origins.of_trace(trace)
        remarks += [_OTHER_ACCOUNT] * subject.model.is_other_account
        whole = origins
        if origins.is_abridged and not all(each.is_confirmed for each in report.readings):
            whole = Origins(report, is_whole=True)
            whole.of_trace(trace)
        remarks += [_UNCONFIRMED] * whole.has_unconfirmed
        origins.is_abridged |= conditions.is_abridged
    sections["How the rule is read"] = [Step(rule.reading)] if rule.reading else []
    sections = {title: steps for title, steps in sections.items() if steps}
    return Why(finding, remarks, sections, origins.is_abridged)


def sizing_id(report: Report, pipe_id: str) -> str:
    """The outcome that a row of the sizing table stands for: that of the method that governs."""
    pipe = report.model.find("pipes", pipe_id)
    rules = [r for r in report.book.rules.values() if r.raw.get("point") == "pipe-capacity"]
    if not (isinstance(pipe, Pipe) and rules):
        raise InputError(Problem(f"No rule of this review sizes a pipe {quoted(pipe_id)}."))
    found = known(sized(pipe))
    service = known(found.service) if found else None
    governing = (rule for rule in rules if service and rule.pack == service.method.pack)
    return f"{next(governing, rules[0]).id}:{pipe_id}"


def outcomes_of(report: Report, rule: str) -> list[Finding]:
    """All of one rule's, passes too, as they stand after the reviewer's decisions."""
    reported = _reported(report, rule)
    return [reported.get(id, finding) for id, finding in _rerun(report, rule).items()]


def _reported(report: Report, rule: str) -> dict[str, Finding]:
    decided = (r.finding for r in report.rulings or () if r.finding and r.status == "applied")
    return {f.id: f for f in (*decided, *report.findings) if f.rule.id == rule}


def _rerun(report: Report, rule: str) -> dict[str, Finding]:
    """By id. A report keeps no passes, so the one rule is run again, on the same model."""
    if rule not in report.book.rules:
        near = suggest(rule, report.book.rules, 0)
        flags = "An id is RULE:ELEMENT. Give the --criteria and --rules that the review had."
        hint = Advice(near, f"{near} {flags}".strip())
        raise InputError(Problem(f"No rule {quoted(rule)} was run.", None, hint))
    return as_judged(report.book.only([rule]), report.model, report.units)


def _judged(report: Report, id: str) -> Finding:
    name, _, element = id.partition(":")
    found = _rerun(report, name)
    if id in found:
        return found[id]
    message = f"Rule {name} has no outcome for {quoted(element)}."
    hint = f"It has one for {listed(found, 8)}." if found else "It applies to nothing here."
    raise InputError(Problem(message if element else f"Name an element: {name}:ID.", None, hint))


def _body(finding: Finding, subject: Element) -> Body:
    bodies = (body for body in finding.rule.bodies if body.schedule == finding.schedule)
    return next(body for body in bodies if subject in subject.model.members(body.collection))

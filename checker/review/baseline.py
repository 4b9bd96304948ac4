"""Reading an earlier JSON report."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.core import limits
from checker.core.advice import Advice
from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile
from checker.engine.rules import Citation
from checker.review.numbers import Register

FORMAT = 1
"""Of the JSON report."""
_TEXTS = ("id", "rule", "outcome", "element")
_HINT = Advice(
    "Use a JSON report as gascheck wrote it.",
    "Give a JSON report that 'gascheck check -o FILE.json' wrote.",
)
_MOST = 10**9


@dataclass(eq=False, repr=False)
class EarlierReport:
    file: InputFile
    project: dict[str, str]
    findings: list[dict[str, Any]]
    """All but the passes."""
    decisions: list[dict[str, Any]]
    register: Register
    criteria: list[str]
    """The shipped packs that it was checked against."""
    pipes: set[str]
    """The ids of all that it names."""


def load_report(path: Path) -> EarlierReport:
    file = InputFile(path, most_bytes=limits.REPORT_BYTES)
    try:
        report = json.loads(file.text, parse_constant=str, parse_float=_finite)
    except json.JSONDecodeError as error:
        message = f"This is not valid JSON: {error.msg.lower()}."
        raise InputError(Problem(message, Location(file.name, error.lineno), _HINT)) from None
    except (RecursionError, ValueError):
        report = None
    findings = report.get("findings") if isinstance(report, dict) else None
    if not isinstance(findings, list) or not all(map(_is_finding, findings)):
        raise file.error("This is not a gascheck report.", _HINT)
    if report.get("format") != FORMAT:
        raise file.error(f"This version reads reports of format {FORMAT}.", "Upgrade gascheck.")
    project, decisions = report.get("project"), report.get("decisions")
    packs = report["packs"] if isinstance(report.get("packs"), list) else []
    return EarlierReport(
        file,
        {k: str(v) for k, v in project.items()} if isinstance(project, dict) else {},
        [finding for finding in findings if finding["outcome"] != "pass"],
        [d for d in decisions if isinstance(d, dict)] if isinstance(decisions, list) else [],
        _register(file, report),
        [str(p.get("id")) for p in packs if isinstance(p, dict) and p.get("shipped")],
        _pipes(report),
    )


def _pipes(report: dict[str, Any]) -> set[str]:
    ids = {f["element"] for f in report["findings"] if f.get("schedule") == "pipes"} - {"(pipes)"}
    network = report.get("network")
    flows = network.get("pipes") if isinstance(network, dict) else None
    for name, rows in (("id", flows), ("pipe", report.get("sizing"))):
        if isinstance(rows, list):
            ids.update(str(row.get(name)) for row in rows if isinstance(row, dict))
    return ids


def _register(file: InputFile, report: dict[str, Any]) -> Register:
    """A report from before there was one still shows the numbers that it used."""
    if "numbers" not in report:
        issued = (
            f
            for f in report["findings"]
            if "decision" in f or f["outcome"] not in ("missing", "pass")
        )
        questions = report.get("questions")
        asked = enumerate(questions if isinstance(questions, list) else (), 1)
        return Register(
            {f["id"]: f["number"] for f in issued if f.get("number", 0) > 0},
            {str(question.get("id")): n for n, question in asked if isinstance(question, dict)},
        )
    match report["numbers"]:
        case {"comments": dict(comments), "questions": dict(questions)} if all(
            type(n) is int and 0 < n < _MOST for n in (*comments.values(), *questions.values())
        ):
            return Register(comments, questions)
    raise file.error("The report's comment numbers are damaged.", _HINT)


def _finite(text: str) -> float:
    if math.isinf(number := float(text)):
        raise ValueError(text)
    return number


def _is_finding(entry: Any) -> bool:
    return (
        isinstance(entry, dict)
        and all(isinstance(entry.get(name), str) for name in _TEXTS)
        and all(isinstance(entry.get(name, ""), str) for name in ("message", "schedule", "sheet"))
        and all(isinstance(entry.get(name, {}), dict) for name in ("citation", "values", "grounds"))
        and isinstance(entry.get("related", []), list)
        and isinstance(entry.get("number", 0), int)
    )


def cited_in(finding: dict[str, Any]) -> str:
    citation = finding.get("citation", {})
    return str(Citation(str(citation.get("source", "")), str(citation.get("paragraph", ""))))


def other_project(
    file: InputFile, theirs: dict[str, str], ours: dict[str, str], is_renamed: bool = False
) -> list[Problem]:
    """A warning if a file names another project. Numbers decide where both have one."""
    name = "number" if theirs.get("number") and ours.get("number") else "name"
    their, our = (" ".join((project.get(name) or "").split()) for project in (theirs, ours))
    if not their or their.casefold() == our.casefold() or (is_renamed and name == "name"):
        return []
    message = f"This file is from another project: '{their}', not '{our or 'an unnamed one'}'."
    return [Problem(message, Location(file.name), "Check that it is the right file.")]

"""A decisions file to fill in, with an entry for each failure and review item of a report."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from checker.core.errors import printable
from checker.review.baseline import EarlierReport, cited_in

_INTRODUCTION = """\
# The reviewer's decisions. Use them with: gascheck check SUBMITTAL --decisions FILE
#
# - To decide, fill in decision, reason and by. An entry with no decision does nothing.
# - A failure can be waived. A review item can be accepted or rejected.
# - Put text that holds a colon or a # in single quotes, as in reason: 'See RFI #12'.
# - A decision lapses if any of its values changes, or another element joins those related.
# - Take out a value that it does not rest on. With no values it is unconditional.
"""
_FIELDS = ("rule", "element", "decision", "reason", "by", "date")
_GROUNDS = ("values", "related")
_KEPT = (*_FIELDS, *_GROUNDS)


class _Dumper(yaml.SafeDumper):
    """Writes what is left to fill in as a blank."""


_Dumper.add_representer(type(None), lambda d, _: d.represent_scalar("tag:yaml.org,2002:null", ""))


class _Line(dict[str, str]):
    """Another element's values, which are written side by side."""


_Dumper.add_representer(
    _Line, lambda d, line: d.represent_mapping("tag:yaml.org,2002:map", line, flow_style=True)
)


def _dump(value: Any) -> str:
    return yaml.dump(value, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=96)


class Starter(NamedTuple):
    entry: dict[str, Any]
    outcome: str
    """That of the finding before any decision."""
    remark: str
    number: int | None = None


def starter_entries(report: EarlierReport) -> Iterator[Starter]:
    """The decisions that stand, then a blank one for each failure and review item."""
    for entry in report.decisions:
        if entry.get("status") == "applied":
            outcome = "fail" if entry.get("decision") == "waived" else "review"
            yield Starter({n: entry[n] for n in _KEPT if n in entry}, outcome, "Already decided.")
    for finding in report.findings:
        if finding["outcome"] in ("fail", "review") and "decision" not in finding:
            element = finding["id"].partition(":")[2]
            entry = dict.fromkeys(_FIELDS) | {"rule": finding["rule"], "element": element}
            entry |= {name: finding[name] for name in _GROUNDS if finding.get(name)}
            if finding.get("grounds"):
                entry["values"] = finding["grounds"]
            choices = "waived" if finding["outcome"] == "fail" else "accepted or rejected"
            remark = f"{cited_in(finding)}: {finding.get('message', '')} [{choices}]"
            yield Starter(entry, finding["outcome"], remark, finding.get("number"))


def opening(project: dict[str, str]) -> str:
    named = {name: project[name] for name in ("name", "number") if name in project}
    return _INTRODUCTION + _dump({"format": 1, "project": named, "decisions": None})


def entry_text(entry: dict[str, Any]) -> str:
    if isinstance(values := entry.get("values"), dict):
        lines = {k: _Line(v) if isinstance(v, dict) else v for k, v in values.items()}
        entry = entry | {"values": lines}
    return _dump([entry])


def starter_decisions(report: EarlierReport) -> str:
    text = opening(report.project)
    for entry, _, remark, _ in starter_entries(report):
        comment = textwrap.fill(printable(remark), 98, initial_indent="# ", subsequent_indent="# ")
        text += f"\n{comment}\n{entry_text(entry)}"
    return text

"""A decisions file to fill in, with an entry for each failure and review item of a report."""

from __future__ import annotations

import textwrap
from typing import Any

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


def starter_decisions(report: EarlierReport) -> str:
    project = {name: report.project[name] for name in ("name", "number") if name in report.project}
    text = _INTRODUCTION + _dump({"format": 1, "project": project, "decisions": None})
    applied = [entry for entry in report.decisions if entry.get("status") == "applied"]
    for entry in applied:
        text += _entry({name: entry[name] for name in _KEPT if name in entry}, "Already decided.")
    for finding in report.findings:
        if finding["outcome"] in ("fail", "review") and "decision" not in finding:
            element = finding["id"].partition(":")[2]
            entry = dict.fromkeys(_FIELDS) | {"rule": finding["rule"], "element": element}
            entry |= {name: finding[name] for name in _GROUNDS if finding.get(name)}
            if finding.get("grounds"):
                entry["values"] = finding["grounds"]
            choices = "waived" if finding["outcome"] == "fail" else "accepted or rejected"
            text += _entry(entry, f"{cited_in(finding)}: {finding.get('message', '')} [{choices}]")
    return text


def _entry(entry: dict[str, Any], remark: str) -> str:
    if isinstance(values := entry.get("values"), dict):
        entry["values"] = {k: _Line(v) if isinstance(v, dict) else v for k, v in values.items()}
    comment = textwrap.fill(printable(remark), 98, initial_indent="# ", subsequent_indent="# ")
    return f"\n{comment}\n{_dump([entry])}"

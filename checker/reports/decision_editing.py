"""Adding or withdrawing one decision in a YAML file, and leaving the rest of its text alone."""

from __future__ import annotations

import textwrap
import threading
from pathlib import Path
from typing import Any

import yaml

from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile, write_atomically
from checker.reports.starter_decisions import entry_text, opening
from checker.review.decisions import EFFECTS, load_decisions
from checker.review.report import Report

_ONE_AT_A_TIME = threading.Lock()


def record_decision(
    path: Path, report: Report, finding_id: str, decision: str, reason: str, by: str, date: str = ""
) -> None:
    """Decide a finding on its present grounds, in place of any earlier decision on it.

    The file is made if there is none. Raises InputError, and then the file is as it was.
    """
    decided = (ruling.finding for ruling in report.rulings or () if ruling.finding)
    finding = next((f for f in (*report.findings, *decided) if f.id == finding_id), None)
    if finding is None:
        raise InputError(Problem(f"The review has no finding {finding_id}."))
    outcome = EFFECTS[finding.decision["decision"]][0] if finding.decision else finding.outcome
    fitting = [name for name, (before, _) in EFFECTS.items() if before == outcome]
    if decision not in fitting:
        can = f"can only be {' or '.join(fitting)}" if fitting else "cannot be decided"
        raise InputError(Problem(f"{finding_id} {can}."))
    if not (reason.strip() and by.strip()):
        raise InputError(Problem("Every decision records its reason and who made it."))
    rule, _, element = finding_id.partition(":")
    entry: dict[str, Any] = {"rule": rule, "element": element, "decision": decision}
    entry |= {name: " ".join(text.split()) for name, text in (("reason", reason), ("by", by))}
    entry |= {"date": date, "values": report.grounds_of(finding)}
    entry["related"] = [other.id for other in finding.related]
    with _ONE_AT_A_TIME:
        text = _text_of(path) if path.exists() else opening(report.project)
        _replace(path, text, finding_id, entry_text({k: v for k, v in entry.items() if v}))


def withdraw_decision(path: Path, finding_id: str) -> bool:
    """Take out the decision on a finding. False if there was none."""
    with _ONE_AT_A_TIME:
        if not path.exists() or all(d.id != finding_id for d in load_decisions(path).entries):
            return False
        _replace(path, _text_of(path), finding_id, "")
    return True


def _text_of(path: Path) -> str:
    load_decisions(path)
    return InputFile(path).text.rstrip("\n") + "\n" if _is_yaml(path) else ""


def _is_yaml(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def _plain(text: str) -> Any:
    return yaml.load(text, yaml.BaseLoader)


def _id(entry: dict[str, Any]) -> str:
    return f"{entry['rule']}:{entry['element']}"


def _replace(path: Path, text: str, finding_id: str, added: str) -> None:
    place = Location(str(path))
    if not _is_yaml(path):
        raise InputError(Problem("Only a .yaml decisions file can be changed this way.", place))
    before = _plain(text)
    entries = before["decisions"] if isinstance(before["decisions"], list) else []
    wanted = [entry for entry in entries if _id(entry) != finding_id] + (_plain(added) or [])
    edited = _edited(text, [_id(entry) == finding_id for entry in entries], added)
    try:
        after = _plain(edited)
        is_faithful = after | {"decisions": after["decisions"] or []} == before | {
            "decisions": wanted
        }
    except yaml.YAMLError:
        is_faithful = False
    if not is_faithful:
        hint = "Begin each decision on a line of its own, with a dash, or edit the file by hand."
        raise InputError(Problem("The file's layout does not allow this change.", place, hint))
    write_atomically(path, [edited.encode()])


def _edited(text: str, unwanted: list[bool], added: str) -> str:
    root: Any = yaml.compose(text, yaml.BaseLoader)
    key, node = next(pair for pair in root.value if pair[0].value == "decisions")
    if not unwanted:
        end = text.index("\n", node.end_mark.index) + 1
        rest = text[node.end_mark.index : end]
        return f"{text[: key.end_mark.index]}:{rest}{added}{text[end:]}"
    spans = [
        (text.rfind("\n", 0, item.start_mark.index) + 1, text.index("\n", _end(item) - 1) + 1)
        for item in node.value
    ]
    last = spans[-1][1]
    text = text[:last] + textwrap.indent(added, " " * node.start_mark.column) + text[last:]
    for (start, end), goes in reversed(list(zip(spans, unwanted, strict=True))):
        text = text[:start] + text[end:] if goes else text
    return text


def _end(node: Any) -> int:
    """Where a node's own text ends. A block's mark lies past the comments that follow it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    return int(node.end_mark.index)

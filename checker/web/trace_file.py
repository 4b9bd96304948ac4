"""A revision's trace: an ordinary YAML submittal, read and written whole."""

from __future__ import annotations

import hashlib
import json
import re
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.core.errors import InputError, Problem
from checker.core.files import InputFile, write_atomically
from checker.core.yaml_reader import read_tree
from checker.submittal.schema import sections
from checker.web.folder import Revision

if TYPE_CHECKING:
    from checker.submittal.pdf.sheets import SheetSet

Trace = dict[str, Any]
_HEAD = (
    "# Traced over the drawings in gascheck, which rewrites this file at each edit.\nformat: 1\n"
)
_PLAIN = re.compile(r"[A-Za-z0-9][\w./=-]*( [\w./=-]+)*", re.ASCII)


def sheet_set(path: Path) -> SheetSet:
    return _opened(path, path.stat().st_mtime_ns)


@lru_cache(maxsize=4)
def _opened(path: Path, changed: int) -> SheetSet:
    from checker.submittal.pdf.sheets import SheetSet

    return SheetSet(InputFile(path))


def version_of(revision: Revision) -> str:
    content = revision.trace.read_bytes() if revision.trace.exists() else b""
    return f"{revision.number}-{hashlib.sha256(content).hexdigest()[:16]}"


def read_trace(revision: Revision) -> Trace:
    if not revision.trace.exists():
        return {}
    file = InputFile(revision.trace)
    if not is_trace(tree := read_tree(file)):
        raise file.error("The trace is damaged.", "Restore the file, or remove it and trace again.")
    return dict(tree)


def is_trace(tree: Any) -> bool:
    """Whether the page can edit it. The values are for the check to judge."""
    if not isinstance(tree, dict):
        return False
    schedules = (
        v for name, v in tree.items() if name in sections() and sections()[name].is_schedule
    )
    return all(isinstance(rows, list) and all(map(_is_record, rows)) for rows in schedules)


def _is_record(record: Any) -> bool:
    if not isinstance(record, dict) or not isinstance(record.get("id"), str):
        return False
    marks = (record.get(name, []) for name in ("mark", "check_mark"))
    return all(
        isinstance(mark, list) and all(isinstance(p, list) and len(p) == 2 for p in mark)
        for mark in marks
    )


def write_trace(revision: Revision, trace: Trace) -> None:
    lines = []
    for name, value in trace.items():
        if name == "format":
            continue
        if isinstance(value, list) and value:
            lines += [f"{_flow(name)}:", *(f"  - {_flow(record)}" for record in value)]
        else:
            lines.append(f"{_flow(name)}: {_flow(value)}")
    try:
        content = (_HEAD + "\n".join(lines) + "\n").encode()
    except UnicodeError:
        raise InputError(Problem("The trace holds text that cannot be saved.")) from None
    write_atomically(revision.trace, [content])


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(k)}: {_flow(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    if isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() != "null":
        return value
    return json.dumps(value, ensure_ascii=not str(value).isprintable())


def lay_over(earlier: Revision, revised: Revision, sets: list[Path]) -> None:
    """Give a revised set the earlier trace, with each of its sheets yet to be confirmed."""
    trace = read_trace(earlier)
    for drawing in trace.get("drawings", []):
        path, page = _place_of(drawing, sets)
        drawing.update(file=revised.name_of(path), page=page, trace_confirmed="no")
    if "include" in trace:
        trace["include"] = [revised.name_of(path) for path in sets]
    write_trace(revised, trace)


def _place_of(drawing: dict[str, Any], sets: list[Path]) -> tuple[Path, int]:
    """The page with the sheet's number, or else the nearest to where it was."""
    was = int(page) if (page := str(drawing.get("page"))).isdecimal() else 1
    paths = sorted(sets, key=lambda path: path.name != Path(str(drawing.get("file"))).name)
    for path in paths:
        sheets = sheet_set(path)
        for number in sorted(range(1, len(sheets) + 1), key=lambda n: abs(n - was)):
            if sheets.sheet_number(number) == drawing["id"]:
                return path, number
    return paths[0], min(was, len(sheet_set(paths[0])))

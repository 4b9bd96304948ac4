"""Changing fields of records in a file's own text, leaving its comments and layout as they are."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from checker.core.yaml_reader import Loader
from checker.submittal.records import Origin
from checker.submittal.writing.spelling import UNKNOWN

Edits = dict[str, str | None]
"""Fields and their new text. None takes a field away."""
_Splice = tuple[int, int, str]


class _Node(NamedTuple):
    start: int
    end: int
    value: Any
    """Text, a list of nodes, or for a mapping, a dict of each key's and value's nodes."""
    is_flow: bool = False
    anchor: str | None = None


def _parse(text: str) -> _Node:
    """A document with the span of each part. An alias has its own span, and no value."""
    starts = [0]
    for line in text.split("\n"):
        starts.append(starts[-1] + len(line) + 1)
    stack: list[tuple[Any, list[_Node]]] = [(None, [])]
    event: Any
    for event in yaml.parse(text.replace("\t", " "), Loader):
        start, end = (
            starts[min(m.line, len(starts) - 1)] + m.column
            for m in (event.start_mark, event.end_mark)
        )
        if isinstance(event, yaml.CollectionStartEvent):
            stack.append(((event, start), []))
        elif isinstance(event, yaml.CollectionEndEvent):
            (opening, start), parts = stack.pop()
            value: Any = parts
            if isinstance(event, yaml.MappingEndEvent):
                value = {k.value: (k, v) for k, v in zip(parts[::2], parts[1::2], strict=True)}
            stack[-1][1].append(_Node(start, end, value, opening.flow_style))
        elif isinstance(event, yaml.ScalarEvent):
            stack[-1][1].append(_Node(start, end, event.value, anchor=event.anchor))
        elif isinstance(event, yaml.AliasEvent):
            stack[-1][1].append(_Node(start, end, None))
    return max(stack[0][1], key=lambda node: node.end - node.start)


def _spliced(text: str, splices: list[_Splice]) -> str:
    pieces, done = [], 0
    for start, end, new in sorted(splices, key=lambda splice: splice[:2]):
        pieces += [text[done:start], new]
        done = end
    return "".join([*pieces, text[done:]])


def _entry(root: _Node, name: str) -> _Node:
    return root.value[name][1] if isinstance(root.value, dict) else root


def edit_document(text: str, schedule: str, edits: dict[str, Edits], is_json: bool) -> str:
    """YAML or JSON with some records changed, by their ids."""
    splices: list[_Splice] = []
    for record in _entry(_parse(text), schedule).value or ():
        id = record.value["id"][1].value if "id" in (record.value or ()) else None
        if id and id.strip() in edits:
            splices += _record_splices(text, record, edits[id.strip()], is_json)
    return _spliced(text, splices)


def _record_splices(text: str, record: _Node, edits: Edits, is_json: bool) -> Iterator[_Splice]:
    spell = json.dumps if is_json else str
    for name, new in edits.items():
        spelt = spell(new or UNKNOWN)
        if name not in record.value:
            yield _insertion(text, record, f"{spell(name)}: {spelt}")
        elif new is None and (removal := _removal(text, record, name)):
            yield removal
        else:
            value = record.value[name][1]
            lead = f"&{value.anchor} " if value.anchor else " " * (value.start == value.end)
            yield value.start, value.end, lead + spelt


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def _insertion(text: str, record: _Node, pair: str) -> _Splice:
    key, value = record.value.get("to") or record.value["id"]
    line_start, end = text.rfind("\n", 0, key.start) + 1, _line_end(text, value.end)
    indent = text[line_start : key.start]
    if not record.is_flow:
        return end, end, f"\n{' ' * len(indent)}{pair}"
    has_own_line = indent.isspace() and text[value.end : end].strip() in ("", ",")
    return value.end, value.end, f",\n{indent}{pair}" if has_own_line else f", {pair}"


def _removal(text: str, record: _Node, name: str) -> _Splice | None:
    """None if the entry is the first, or if a comment or an anchor would go with it."""
    key, value = record.value[name]
    before = max((v.end for _, v in record.value.values() if v.end <= key.start), default=None)
    end = value.end if record.is_flow else _line_end(text, value.end)
    if before is None or value.anchor:
        return None
    start = before if record.is_flow else text.rfind("\n", 0, key.start)
    return None if "#" in text[start:end] else (start, end, "")


def prefix_includes(text: str, folder: str) -> str:
    """A document whose includes are looked for in a folder."""
    entry = _entry(_parse(text), "include")
    names = entry.value if isinstance(entry.value, list) else [entry]
    moved = (json.dumps(f"{folder}/{name.value}", ensure_ascii=False) for name in names)
    return _spliced(text, [(n.start, n.end, new) for n, new in zip(names, moved, strict=True)])


def _raw_rows(text: str, delimiter: str) -> dict[int, list[str]]:
    """By its first line, each row's cells as they are written, quotes and padding included."""
    mark = re.escape(delimiter)
    cell = re.compile(rf'( *"(?:[^"]|"")*" *|[^{mark}\n]*)({mark}|\n|\Z)')
    rows: dict[int, list[str]] = {}
    first = line = 1
    for match in cell.finditer(text):
        rows.setdefault(first, []).append(match[1])
        line += match[0].count("\n")
        if not match[2]:
            break
        first = line if match[2] == "\n" else first
    return rows


def edit_table(origin: Origin, edits: dict[int, Edits]) -> str:
    """A CSV file with some rows changed, by their lines. A field with no column gains one."""
    rows, columns = _raw_rows(origin.file.text, origin.delimiter), dict(origin.positions)
    header = rows[origin.header_line]
    width = len(header)
    for name in (name for changes in edits.values() for name in changes):
        if columns.setdefault(name, len(header)) == len(header):
            header.append(name)
    for line, cells in rows.items():
        if line in edits or (len(cells) == width > 1 and line > origin.header_line):
            cells += [""] * (len(header) - len(cells))
        for name, new in edits.get(line, {}).items():
            old, text = cells[columns[name]], new or (UNKNOWN if name in origin.defaults else "")
            if origin.mark != "point" and "." in text:
                text = text.replace(".", ",")
                text = f'"{text}"' if origin.delimiter == "," else text
            padded = old[: len(old) - len(old.lstrip())] + text
            cells[columns[name]] = padded.ljust(len(old)) if old.endswith(" ") else padded
    return "\n".join(origin.delimiter.join(cells) for cells in rows.values())

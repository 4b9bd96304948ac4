"""The JSON report, with one line for each finding, so that two reports compare well."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any

from checker.engine.findings import Finding
from checker.review.document import finding_to_dict, outline
from checker.review.order import wording_of
from checker.review.report import Report

_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode
_ELEMENT, _BLANK = (f"m{os.urandom(12).hex()}" for _ in range(2))
"""Marks that no user's text holds. They begin with a letter, so as not to be taken for numbers."""


def render(report: Report) -> Iterator[bytes]:
    return write_json(outline(report) | {"findings": _findings(report)})


class _Encoded(str):
    """Text that is JSON already."""

    __slots__ = ()


def _findings(report: Report) -> Iterator[object]:
    """Findings that say the same of many elements are encoded once, as a form to fill in."""
    forms: dict[object, str] = {}
    subjects: dict[object, tuple[str, str, str, bool]] = {}
    numbers = report.numbers
    for f in report.findings:
        wording = wording_of(f)
        if wording is f or f.decision or f.history == "open" or f.changed:
            yield finding_to_dict(report, f)
            continue
        if (own := subjects.get(subject := (f.subject, f.element))) is None:
            place = _encode(f.location.to_dict())
            own = _encode(f.element)[1:-1], place, f.sheet, f.element[:1].isdigit()
            subjects[subject] = own
        element, location, sheet, is_number = own
        key = wording, f.outcome, f.qualifier, f.disagreement, sheet, is_number
        if (form := forms.get(key)) is None:
            form = forms[key] = _form(report, f)
        yield _Encoded((form % (numbers[f], location)).replace(_ELEMENT, element))


def _form(report: Report, finding: Finding) -> str:
    """Its entry, with `_ELEMENT` for its element and `%s` for its number and its location."""
    blank = replace(finding, element=_ELEMENT)
    entry = finding_to_dict(report, finding) | {"number": _BLANK, "location": _BLANK}
    entry |= {name: getattr(blank, name) for name in ("id", "element", "message", "fix")}
    if entry["message"].startswith(_ELEMENT):
        entry["message"] = finding.name.removesuffix(finding.element) + entry["message"]
    return _encode(entry).replace("%", "%%").replace(_encode(_BLANK), "%s")


def write_json(document: Any) -> Iterator[bytes]:
    """Any JSON document, in which an iterator stands for a long list."""
    pieces = _pieces(document, "\n")
    while batch := "".join(islice(pieces, 2000)):
        yield batch.encode()
    yield b"\n"


def _is_long(value: Any) -> bool:
    if isinstance(value, dict):
        return any(map(_is_long, value.values()))
    return isinstance(value, Iterator) or (
        isinstance(value, list) and any(type(v) is dict for v in value[:1])
    )


def _pieces(value: Any, margin: str) -> Iterator[str]:
    inner = margin + "  "
    if not _is_long(value):
        yield _encode(value)
    elif isinstance(value, dict):
        for index, (name, entry) in enumerate(value.items()):
            yield f"{',' if index else '{'}{inner}{_encode(name)}: "
            yield from _pieces(entry, inner)
        yield margin + "}"
    else:
        opening = "["
        for entry in value:
            if type(entry) is _Encoded:
                yield opening + inner + entry
            elif type(entry) is dict and any(hasattr(v, "__next__") for v in entry.values()):
                yield opening + inner
                yield from _pieces(entry, inner)
            else:
                yield opening + inner + _encode(entry)
            opening = ","
        yield "[]" if opening == "[" else margin + "]"

"""One self-contained HTML file. Its policy forbids every request, and any script but its own."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterator
from typing import Any

import jinja2
from markupsafe import Markup

from checker.core.advice import Advice
from checker.core.errors import printable
from checker.reports import figures, question_tables
from checker.reports.html import parts
from checker.reports.numbering import numbered
from checker.review.report import HEADLINES, Report


def as_text(value: Any) -> Any:
    return printable(value) if type(value) in (str, Advice) else value


def render(report: Report) -> Iterator[bytes]:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(parts.ASSETS),
        autoescape=True,
        finalize=as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    parts.equip(environment)
    style, script = parts.style() + (parts.ASSETS / "report.css").read_text("utf-8"), parts.script()
    stream = environment.get_template("report.html").stream(
        report=report,
        headline=HEADLINES[report.verdict],
        sheet=parts.Sheet(report, numbered(report)),
        questions=question_tables.questions(report),
        supplied=question_tables.supplied(report),
        profiles=figures.profiles(report),
        style=Markup(style),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    stream.enable_buffering(5000)
    return (piece.encode() for piece in stream)

"""One self-contained HTML file. Its policy forbids every request, and any script but its own."""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from checker.core.errors import printable
from checker.core.units import display_unit
from checker.engine.rules import Citation
from checker.reports import figures, question_tables, tables, wording
from checker.reports.figures import scene
from checker.reports.numbering import Entry, numbered
from checker.review.matrix import paragraphs_of
from checker.review.order import KINDS
from checker.review.report import HEADLINES, Report

_ASSETS = Path(__file__).parent / "assets"


def _path_data(parts: list[list[scene.Point]], closed: bool = False) -> str:
    pieces = ("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in part) for part in parts)
    return "".join(piece + "Z" * closed for piece in pieces)


def _as_text(value: Any) -> Any:
    return printable(value) if type(value) is str else value


def _paragraphs(report: Report, entry: Entry) -> list[str]:
    """The rows of the matrix that an entry falls under."""
    citations = (entry.first.citation, *entry.first.also)
    pairs = ((pack, citation) for pack in report.book.chosen for citation in citations)
    return [str(Citation(pack.source, n)) for pack, c in pairs for n in paragraphs_of(pack, c)]


def render(report: Report) -> Iterator[bytes]:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_ASSETS),
        autoescape=True,
        finalize=_as_text,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["printable"] = printable
    environment.globals.update(
        path_data=_path_data, scene=scene, tables=tables, wording=wording, KINDS=KINDS
    )
    style, script = ((_ASSETS / name).read_text("utf-8") for name in ("report.css", "report.js"))
    entries = numbered(report)
    layouts = figures.layouts(report, entries)
    paragraphs = {entry.number: _paragraphs(report, entry) for entry in entries}
    stream = environment.get_template("report.html").stream(
        report=report,
        headline=HEADLINES[report.verdict],
        entries=entries,
        questions=question_tables.questions(report),
        supplied=question_tables.supplied(report),
        paragraphs=paragraphs,
        cited={name for names in paragraphs.values() for name in names},
        layouts=layouts,
        drawn={
            part.element
            for view in layouts
            for parts in (view.paths, view.symbols)
            for part in parts
        },
        marked={marker.number for view in layouts for marker in view.markers},
        profiles=figures.profiles(report),
        length_unit=display_unit("ft", report.units),
        style=Markup(style),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    stream.enable_buffering(5000)
    return (piece.encode() for piece in stream)

"""The findings beside their drawings, as the report and `gascheck serve` both show them."""

from __future__ import annotations

import os
from pathlib import Path

import jinja2

from checker.core.errors import printable
from checker.core.units import display_unit
from checker.engine.rules import Citation
from checker.reports import figures, tables, wording
from checker.reports.figures import scene
from checker.reports.numbering import Entry
from checker.review.matrix import paragraphs_of
from checker.review.order import KINDS
from checker.review.report import Report

ASSETS = Path(__file__).parent / "assets"


class Sheet:
    """What the macros of parts.html need, to show these entries."""

    def __init__(self, report: Report, entries: list[Entry]) -> None:
        self.entries = entries
        self.paragraphs = {entry.number: _paragraphs(report, entry) for entry in entries}
        self.cited = {name for names in self.paragraphs.values() for name in names}
        self.layouts = figures.layouts(report, entries)
        self.drawn = {
            part.element
            for view in self.layouts
            for parts in (view.paths, view.symbols)
            for part in parts
        }
        self.marked = {marker.number for view in self.layouts for marker in view.markers}
        self.length_unit = display_unit("ft", report.units)


def equip(environment: jinja2.Environment) -> None:
    environment.filters["printable"] = printable
    environment.filters["each_printable"] = lambda texts: [printable(text) for text in texts]
    environment.globals.update(
        path_data=_path_data, scene=scene, tables=tables, wording=wording, KINDS=KINDS
    )
    environment.globals["without_folders"] = _without_folders


def style() -> str:
    colours = (f".{kind} {{ --kind: {colour}; }}\n" for kind, colour in scene.KIND_COLOURS.items())
    return "".join(colours) + (ASSETS / "parts.css").read_text("utf-8")


def script() -> str:
    return (ASSETS / "report.js").read_text("utf-8")


def _path_data(parts: list[list[scene.Point]], closed: bool = False) -> str:
    pieces = ("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in part) for part in parts)
    return "".join(piece + "Z" * closed for piece in pieces)


def _without_folders(place: str, folders: list[Path]) -> str:
    """It loses the first of them that it lies in."""
    leads = (f"{folder}{os.sep}" for folder in folders)
    return place.removeprefix(next(filter(place.startswith, leads), ""))


def _paragraphs(report: Report, entry: Entry) -> list[str]:
    """The rows of the matrix that an entry falls under."""
    citations = (entry.first.citation, *entry.first.also)
    pairs = ((pack, citation) for pack in report.book.chosen for citation in citations)
    return [str(Citation(pack.source, n)) for pack, c in pairs for n in paragraphs_of(pack, c)]

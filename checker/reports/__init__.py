"""A module for each format. All read one Report."""

from __future__ import annotations

from collections.abc import Iterable
from importlib import import_module

from checker.review.report import Report

# Each format's module, which is imported only when it is used, and its file extensions.
FORMATS = {
    "text": ("terminal.text", ".txt", ".text"),
    "json": ("json_report", ".json"),
    "html": ("html.page", ".html", ".htm"),
    "pdf": ("pdf.memorandum", ".pdf"),
    "xlsx": ("comment_workbook", ".xlsx"),
    "csv": ("comment_log", ".csv"),
    "sarif": ("sarif", ".sarif", ".sarif.json"),
    "geojson": ("geojson", ".geojson"),
}


def format_for(file_name: str) -> str | None:
    fitting = [name for name, entry in FORMATS.items() if file_name.lower().endswith(entry[1:])]
    return fitting[-1] if fitting else None


def render(report: Report, format: str) -> Iterable[bytes]:
    """A report's bytes, in pieces."""
    pieces: Iterable[bytes] = import_module(f"checker.reports.{FORMATS[format][0]}").render(report)
    return pieces

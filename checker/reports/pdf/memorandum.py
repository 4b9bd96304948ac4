"""The findings memorandum, as a PDF to sign."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date
from itertools import chain, groupby
from typing import Any

from reportlab.platypus import KeepTogether, NextPageTemplate, PageBreak, Spacer
from reportlab.platypus import Table as Grid

from checker.core.units import display_unit
from checker.reports import figures, question_tables, tables, wording
from checker.reports.figures.scene import INK, KIND_COLOURS
from checker.reports.numbering import Entry, numbered
from checker.reports.pdf.drawing import Figure
from checker.reports.pdf.glyphs import LONGEST_ID, watching
from checker.reports.pdf.typesetting import GREY, HEIGHT, WIDTH, build, grids, paragraphs
from checker.reports.tables import Table
from checker.review.order import KINDS
from checker.review.report import HEADLINES, Report

_VERDICT_KINDS = {"violations": "violation", "incomplete": "missing", "no_violations": "pass"}
_TINTS = {
    "violation": "#fbe3e0",
    "warning": "#fdf1d3",
    "missing": "#efe4f7",
    "review": "#dff0f6",
    "pass": "#e1f2e4",
}
_LONGEST_LIST = 60
"""More elements than this are listed once, at the end."""
_SHORT_TABLE = 25
"""One of no more rows than this is kept on a page."""
_MOST_AHEAD = 5
"""More violations than this come after the sizing table, unless it runs to pages."""
Files = Callable[[str], str]
"""Rewords the files that a text names."""


class _Annex:
    def __init__(self) -> None:
        self.lists: dict[tuple[str, ...], int] = {}

    def name(self, elements: list[str]) -> str:
        if len(elements) <= _LONGEST_LIST:
            return ", ".join(elements)
        number = self.lists.setdefault(tuple(elements), len(self.lists) + 1)
        return f"The {len(elements):,} of list {number}, at the end of this memorandum."

    def story(self) -> Iterator[Any]:
        if self.lists:
            yield from paragraphs("Lists of elements", "section")
        for elements, number in self.lists.items():
            yield from paragraphs(f"List {number}", "heading")
            yield from paragraphs(", ".join(elements), "cell")


def render(report: Report, files: Files = str) -> Iterator[bytes]:
    with watching(_long_ids(report)):
        document = build(_story(report, files), files(report.title), HEADLINES[report.verdict])
    yield document


def _long_ids(report: Report) -> set[str]:
    return {id for ids in report.model.elements.values() for id in ids if len(id) > LONGEST_ID}


def _story(report: Report, files: Files) -> list[Any]:
    entries, annex = numbered(report), _Annex()
    ahead = sum(entry.kind == "violation" for entry in entries)
    if ahead > _MOST_AHEAD and len(report.sizing) <= _LONGEST_LIST:
        ahead = 0
    story = list(_opening(report, files))
    if ahead:
        story += paragraphs(KINDS["violation"], "section", KIND_COLOURS["violation"])
    story += [*_findings(entries[:ahead], annex, files), *_sizing(report)]
    for kind in KINDS:
        # The questions stand for the checks that lack data, unless every finding is asked for.
        is_listed = kind != "missing" or report.lists_all
        chosen = [e for e in entries[ahead:] if e.kind == kind and (is_listed or _has_remarks(e))]
        questions = list(_questions(report, annex)) if kind == "missing" else []
        if chosen or questions:
            story += [*paragraphs(KINDS[kind], "section", KIND_COLOURS[kind]), *questions]
            story += _findings(chosen, annex, files)
    story += _supplied(report, annex, files)
    for table in (tables.earlier_findings(report), tables.decisions(report)):
        story += _titled(table, "section")
    story += [*_record(report, files), *_drawings(report, entries)]
    story += [*_calculations(report), *_matrix(report), *annex.story()]
    return story


def _titled(table: Table, style: str = "heading", above: str = "") -> list[Any]:
    """`above` is the heading of a section that opens with the table."""
    note = paragraphs(table.note, "note") if table.note else []
    if not table.rows:
        return []
    section = paragraphs(above, "section") if above else []
    parts = [*section, *paragraphs(table.title, style), *note, *grids(table)]
    return [KeepTogether(parts)] if len(table.rows) <= _SHORT_TABLE else parts


def _opening(report: Report, files: Files) -> Iterator[Any]:
    yield from paragraphs("Fuel gas piping review: findings memorandum", "title")
    facts = wording.project_block(report) | {"Checked on": date.today().isoformat()}
    rows = [
        [paragraphs(name, colour=GREY), paragraphs(files(text))] for name, text in facts.items()
    ]
    tight = [(f"{side}PADDING", (0, 0), (-1, -1), 0.5) for side in ("LEFT", "TOP", "BOTTOM")]
    yield Grid(
        rows, (80, WIDTH - 80), style=[*tight, ("VALIGN", (0, 0), (-1, -1), "TOP")], splitInRow=1
    )
    colour = KIND_COLOURS[_VERDICT_KINDS[report.verdict]]
    yield from paragraphs(f"Verdict: {HEADLINES[report.verdict]}", "section", colour)
    for line in (report.summary, *report.caveats):
        yield from paragraphs(files(line))
    if _long_ids(report):
        note = f"Ids of over {LONGEST_ID} characters are shortened. The HTML report has them whole."
        yield from paragraphs(note, "note")


def _has_remarks(entry: Entry) -> bool:
    return bool(entry.label or entry.first.history == "open")


def _findings(entries: list[Entry], annex: _Annex, files: Files) -> Iterator[Any]:
    for entry in entries:
        first = entry.first
        tags = "".join(f" ({tag})" for tag in entry.tags)
        title = f"{entry.label}. " * bool(entry.label)
        title += f"{wording.citations(first)}: {entry.subject}{tags}"
        lines = [entry.message, annex.name(entry.elements) if entry.findings[1:] else ""]
        lines += [first.fix and f"Fix: {first.fix}", *wording.remarks(first)]
        parts = paragraphs(title, "finding")
        parts += [p for line in lines if line for p in paragraphs(files(line), "indented")]
        parts += paragraphs(f"Criterion: {first.rule.title}. Rule {first.rule.id}.", "aside")
        yield KeepTogether([*parts, *paragraphs(f"At {files(entry.where)}.", "aside")])


def _questions(report: Report, annex: _Annex) -> Iterator[Any]:
    for number, question in report.numbered_questions:
        aside = "" if question.holds_verdict else f" ({wording.OPTIONAL})"
        parts = paragraphs(f"Q{number}. {question.text}{aside}", "finding")
        for ask in question.asks:
            names = question_tables.names(report, ask.schedule, ask.elements)
            whom = f" ({annex.name(names)})" if names else ""
            parts += paragraphs(f"- {ask.prompt}{whom}", "indented")
        if question.citations:
            parts += paragraphs("; ".join(question.citations), "aside")
        yield KeepTogether(parts)


def _supplied(report: Report, annex: _Annex, files: Files) -> list[Any]:
    table = question_tables.supplied(report, annex.name, report.lists_all)
    lines = [] if report.lists_all else question_tables.readings_in_brief(report)
    parts = [part for line in lines for part in paragraphs(f"- {files(line)}", "cell")]
    table = table._replace(rows=[[*row[:-1], files(row[-1])] for row in table.rows])
    parts += grids(table) if table.rows else []
    return [*paragraphs(table.title, "section"), *parts] if parts else []


def _sizing(report: Report) -> list[Any]:
    table = tables.sizing(report)
    if not table.rows:
        return []
    short = [_TINTS["violation"] * (row[-1] == "too small") for row in table.rows]
    heading = paragraphs(table.title, "section")
    return [*heading, *paragraphs(table.note, "note"), *grids(table, short)]


def _record(report: Report, files: Files) -> Iterator[Any]:
    yield from _titled(tables.criteria(report), above="Basis of this review")
    notes = [[files(wording.notice_text(notice))] for notice in report.notices]
    yield from _titled(Table("Notes on the input", ["Note"], notes))
    inputs = tables.inputs(report)
    inputs = inputs._replace(rows=[[files(name), digest] for name, digest in inputs.rows])
    yield KeepTogether(
        [*paragraphs(inputs.title, "heading"), *grids(inputs), *_signatures(report, files)]
    )


def _signatures(report: Report, files: Files) -> list[Any]:
    blanks = ("name and office", "Signature", "Date")
    rows = [
        [f"{role}: {blanks[0]}", "", blanks[1], "", blanks[2]]
        for role in ("Reviewed by", "Approved by")
    ]
    style: list[tuple[Any, ...]] = [("LINEABOVE", (c, 0), (c, -1), 0.6, INK) for c in (0, 2, 4)]
    style += [("FONT", (0, 0), (-1, -1), "Helvetica", 8), ("VALIGN", (0, 0), (-1, -1), "TOP")]
    block = Grid(rows, (200, 14, 190, 14, WIDTH - 418), (46, 16), style)
    # The page that is signed says what is being signed.
    signed = ", ".join(
        filter(None, [report.title, *map(report.project.get, ("number", "revision"))])
    )
    lines = [f"{signed}. Verdict: {HEADLINES[report.verdict]}.", report.summary, *report.caveats]
    parts = paragraphs("Signatures", "section")
    parts += [
        part for line in (*lines, wording.colophon(report)) for part in paragraphs(files(line))
    ]
    return [*parts, Spacer(0, 30), block]


def _drawings(report: Report, entries: list[Entry]) -> Iterator[Any]:
    template = ""
    for view in figures.layouts(report, entries, can_zoom=False):
        is_wide = bool(view.feet_per_unit)
        if template != (template := "wide" if is_wide else "upright"):
            yield from (NextPageTemplate(template), PageBreak())
        width, height = (HEIGHT, WIDTH) if is_wide else (WIDTH, HEIGHT)
        figure = Figure(view, width, height - 44, display_unit("ft", report.units))
        yield KeepTogether([*paragraphs(view.title, "section"), figure])
    if template != "upright":
        yield from (NextPageTemplate("upright"), PageBreak())


def _calculations(report: Report) -> Iterator[Any]:
    found, lines = (
        [tables.outages(report), *tables.network(report)],
        wording.network_summary(report),
    )
    above = "Calculations"
    if lines:
        yield from paragraphs(above, "section")
        above = ""
    for line in lines:
        yield from paragraphs(line)
    for view in figures.profiles(report):
        figure = Figure(view, WIDTH, HEIGHT / 2, display_unit("ft", report.units))
        yield KeepTogether([*paragraphs(view.title, "heading"), figure])
    for table in (table for table in found if table.rows):
        yield from _titled(table, above=above)
        above = ""


def _matrix(report: Report) -> Iterator[Any]:
    table, applied, idle = tables.matrix(report), [], []
    for source, group in groupby(
        zip(report.matrix, table.rows, strict=True), lambda p: p[0].source
    ):
        statuses, rows = zip(*((p.status, row[1:-1]) for p, row in group), strict=True)
        if set(statuses) <= {"not_applicable", "no_rule"}:
            idle.append(f"No paragraph of {source} applied to this design.")
        else:
            tints = [_TINTS.get(status, "") for status in statuses]
            part = Table(source, table.head[1:-1], list(rows))
            applied.append([*paragraphs(source, "heading"), *grids(part, tints)])
    warning = "A paragraph that did not apply, or was not checked, has not been passed."
    opening = [*paragraphs("Paragraphs", "section"), *paragraphs(" ".join([warning, *idle]))]
    yield KeepTogether([*opening, *chain(*applied[:1])])
    yield from map(KeepTogether, applied[1:])

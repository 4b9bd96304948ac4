"""The memorandum's pages, type and tables."""

from __future__ import annotations

import io
from collections.abc import Sequence
from itertools import chain, takewhile
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import landscape, letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    Frame,
    FrameBreak,
    KeepTogether,
    PageTemplate,
    Paragraph,
)
from reportlab.platypus import Table as Grid

from checker.core.errors import printable
from checker.reports.figures.scene import INK
from checker.reports.pdf.drawing import colour_of, text_width, write
from checker.reports.pdf.glyphs import cautions, markup, pieces
from checker.reports.pdf.plain_rows import (
    ABOVE,
    LEADING,
    PADDING,
    RULE,
    TYPE,
    Columns,
    Heading,
    PlainRows,
    plain_width,
)
from checker.reports.tables import Table

rl_config.useA85 = 0  # Spelling the compressed pages in ASCII is slow, and makes them larger.

_MARGIN = 54
WIDTH, HEIGHT = (side - 2 * _MARGIN for side in letter)
GREY = "#55606c"
_ROWS_AT_ONCE = 400
_MOST_LINES = 30
"""A longer cell goes on in another row, since a row cannot cross a page."""
_GUTTER, _FOLD_FROM = 10, 40
"""The room after a column of figures; the rows from which a narrow table is set in blocks."""
_MOST_WITH_GUTTERS = 11
"""A table of more columns has little room between them."""


def _style(name: str, size: float, **more: Any) -> ParagraphStyle:
    return ParagraphStyle(
        name, **{"fontSize": size, "leading": 1.3 * size, "textColor": INK} | more
    )


_BOLD = {"fontName": "Helvetica-Bold"}
STYLES = {
    "title": _style("title", 17, spaceAfter=8, **_BOLD),
    "section": _style("section", 12.5, spaceBefore=14, spaceAfter=5, **_BOLD),
    "heading": _style("heading", 10.5, spaceBefore=9, spaceAfter=3, **_BOLD),
    "body": _style("body", 9.5, spaceAfter=3),
    "finding": _style("finding", 9.5, spaceBefore=6, **_BOLD),
    "indented": _style("indented", 9.5, leftIndent=18),
    "aside": _style("aside", 8, leftIndent=18, textColor=GREY),
    "note": _style("note", 8, spaceAfter=3, textColor=GREY),
    "cell": _style("cell", TYPE),
    "head": _style("head", TYPE, **_BOLD),
    "figure head": _style("figure head", TYPE, alignment=2, **_BOLD),
}


def paragraphs(text: str, style: str = "body", colour: str = "") -> list[Any]:
    frame = f'<font color="{colour}">{{}}</font>' if colour else "{}"
    return [Paragraph(frame.format(markup(piece)), STYLES[style]) for piece in pieces(text)]


def _needs(table: Table) -> list[float]:
    """The width that each column would take if only its heading were wrapped."""
    needs = []
    for column, (name, *cells) in enumerate(zip(table.head, *table.rows, strict=True)):
        longest = [_need(text[:200]) for text in sorted(cells, key=len)[-20:]]
        words = [stringWidth(word, "Helvetica-Bold", TYPE) for word in name.split()]
        needs.append(max(*longest, max(words, default=0) + _need("")) + _gutter(table, column))
    return needs


def _gutter(table: Table, column: int) -> float:
    is_crowded = len(set(table.head)) > _MOST_WITH_GUTTERS
    return _GUTTER * (column in table.numeric) / (5 if is_crowded else 1)


def _widths(table: Table) -> list[float]:
    """Narrow columns get all that they need, and the wide ones share the rest."""
    needs, left, widths = _needs(table), WIDTH, {}
    for rank, column in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
        widths[column] = min(needs[column], left / (len(needs) - rank))
        left -= widths[column]
    return [widths[column] + min(16, left / len(needs)) for column in range(len(needs))]


def _need(text: str) -> float:
    return text_width(text, TYPE) + 2 * PADDING + 1


def _folded(table: Table) -> Table:
    """A long, narrow table with several of its rows side by side."""
    times, count = int(WIDTH // (sum(_needs(table)) + 2 * _GUTTER)), len(table.head)
    if times < 2 or len(table.rows) < _FOLD_FROM:
        return table
    rows = [*table.rows, *[[""] * count] * (-len(table.rows) % times)]
    return Table(
        table.title,
        table.head * times,
        [[*chain(*rows[start : start + times])] for start in range(0, len(rows), times)],
        tuple(column + count * n for n in range(times) for column in table.numeric),
    )


def _cell(text: str, width: float) -> Any:
    return text if _is_plain(text, width) else Paragraph(markup(text), STYLES["cell"])


def _is_plain(text: str, width: float) -> bool:
    is_simple = len(text) < width and text.isascii() and text.isprintable()
    return is_simple and plain_width(text) + 2 * PADDING + 1 <= width


def grids(table: Table, colours: Sequence[str] = ()) -> list[Any]:
    """A table, in lengths that lay out quickly. `colours` gives each row's, if any."""
    block, table = len(table.head), table if any(colours) else _folded(table)
    widths, rows = _widths(table), []
    rooms = [width - _gutter(table, column) for column, width in enumerate(widths)]
    commands: list[tuple[Any, ...]] = []
    for row, colour in zip(
        table.rows, colours if any(colours) else [""] * len(table.rows), strict=True
    ):
        if all(map(_is_plain, row, rooms)):
            rows.append((row, colour))
            continue
        parts = [
            pieces(text, int(_MOST_LINES * room / TYPE))
            for text, room in zip(row, rooms, strict=True)
        ]
        for line in range(max(map(len, parts))):
            texts = (part[line] if line < len(part) else "" for part in parts)
            rows.append(([_cell(*pair) for pair in zip(texts, rooms, strict=True)], colour))
    commands += [
        (name, (0, 0), (-1, -1), *values)
        for name, *values in (
            ("FONT", "Helvetica", TYPE, LEADING),
            ("TEXTCOLOR", colour_of(INK)),
            ("VALIGN", "TOP"),
            ("LINEBELOW", 0.3, colour_of(RULE)),
            *((f"{side}PADDING", PADDING) for side in ("LEFT", "RIGHT")),
            *((f"{side}PADDING", ABOVE) for side in ("TOP", "BOTTOM")),
        )
    ]
    for column in table.numeric:
        span = ((column, 0), (column, -1))
        commands += [
            ("ALIGN", *span, "RIGHT"),
            ("RIGHTPADDING", *span, PADDING + _gutter(table, column)),
        ]
    commands += [
        ("LINEBEFORE", (c, 0), (c, -1), 0.8, INK) for c in range(block, len(widths), block)
    ]
    commands.append(("LINEBELOW", (0, 0), (-1, 0), 0.8, INK))

    def grid(some: Sequence[tuple[list[Any], str]] = ()) -> Any:
        head = [
            paragraphs(name, "figure head" if column in table.numeric else "head")
            for column, name in enumerate(table.head)
        ]
        fills = [("BACKGROUND", (0, n), (-1, n), c) for n, (_, c) in enumerate(some, 1) if c]
        data = [head, *(cells for cells, _ in some)]
        return Grid(data, widths, style=commands + fills, repeatRows=1, hAlign="LEFT")

    margins = {column: PADDING + _gutter(table, column) for column in table.numeric}
    columns, heading, found = Columns(widths, margins, block), Heading(grid), []
    for start in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[start : start + _ROWS_AT_ONCE]
        plain = [cells for cells, colour in some if not colour and set(map(type, cells)) == {str}]
        is_plain = len(plain) == len(some)
        found.append(PlainRows(heading, plain, columns) if is_plain else grid(some))
    return found


def _is_in(flowable: Any, *styles: str) -> bool:
    return isinstance(flowable, Paragraph) and flowable.style.name in styles


class _Document(BaseDocTemplate):
    def filterFlowables(self, flowables: list[Any]) -> None:
        """Keep a heading, and any note under it, with the start of what it heads."""
        if not _is_in(flowables[0], "section", "heading"):
            return
        lead = list(takewhile(lambda f: _is_in(f, "section", "heading", "note"), flowables))
        for first in flowables[len(lead) : len(lead) + 1]:
            if isinstance(first, KeepTogether):
                flowables[: len(lead) + 1] = [KeepTogether([*lead, *first._content])]
            elif not (self.frame._atTop or self._can_start(lead, first)):
                flowables.insert(0, FrameBreak())

    def _can_start(self, lead: list[Any], first: Any) -> bool:
        width, room = self.frame._aW, self.frame._y - self.frame._y1p - first.getSpaceBefore()
        for each in lead:
            room -= each.getSpaceBefore() + each.wrap(width, room)[1] + each.getSpaceAfter()
        return room > 0 and bool(
            first.wrapOn(self.canv, width, room)[1] <= room or first.splitOn(self.canv, width, room)
        )


def build(story: list[Any], title: str, verdict: str) -> bytes:
    """Lay out the pages. A NextPageTemplate may name `upright` or `wide`."""
    name = title[:120]
    while text_width(name, 8) > 0.65 * WIDTH:
        name = name[:-1]
    footer = f"{name}{'...' * (name != title)}: {verdict}"

    def foot(canvas: Any, _: Any) -> None:
        canvas.setFillColor(GREY)
        write(canvas, _MARGIN, _MARGIN - 24, footer, 8)
        page, x = f"Page {canvas.getPageNumber()} of ", canvas._pagesize[0] - _MARGIN - 20
        canvas.setFont("Helvetica", 8)
        canvas.drawRightString(x, _MARGIN - 24, page)
        canvas.saveState()
        canvas.translate(x, _MARGIN - 24)
        canvas.doForm("pages")
        canvas.restoreState()
        canvas.doForm("cautions")

    class Counting(Canvas):
        def save(self) -> None:
            self.beginForm("pages", -5, -5, 50, 20)
            self.setFillColor(GREY)
            write(self, 0, 0, str(self.getPageNumber() - 1), 8)
            self.endForm()
            self.beginForm("cautions", 0, 0, letter[0], _MARGIN)
            self.setFillColor(INK)
            for line, caution in enumerate(cautions()):
                write(self, _MARGIN, _MARGIN - 13 - 21 * line, caution, 8)
            self.endForm()
            super().save()

    templates = [
        PageTemplate(
            name,
            Frame(_MARGIN, _MARGIN, size[0] - 2 * _MARGIN, size[1] - 2 * _MARGIN, 0, 0, 0, 0),
            onPage=foot,
            pagesize=size,
        )
        for name, size in (("upright", letter), ("wide", landscape(letter)))
    ]
    stream = io.BytesIO()
    about = {"title": printable(title), "author": "", "subject": "", "creator": "gascheck"}
    document = _Document(stream, pagesize=letter, pageTemplates=templates, **about)
    document.build(story, canvasmaker=Counting)
    return stream.getvalue()

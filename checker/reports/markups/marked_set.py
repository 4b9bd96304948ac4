"""The submittal's PDFs as one file, with their annotations and a summary at the end."""

from __future__ import annotations

import io
import logging
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from pypdf import PdfReader, PdfWriter

from checker.core.errors import InputError, printable
from checker.core.words import counted, listed
from checker.reports import wording
from checker.reports.markups.annotations import Annotator, Comment, Pointers
from checker.reports.markups.placing import Drawings, Place, Sheet
from checker.reports.numbering import Entry, numbered
from checker.reports.pdf import glyphs
from checker.reports.pdf.typesetting import build, paragraphs
from checker.review.report import HEADLINES, Report
from checker.submittal.pdf.sheets import SheetSet

logging.getLogger("pypdf").addHandler(logging.NullHandler())


class MarkedSet(NamedTuple):
    content: bytes
    on_sheets: int
    on_summary: int


def mark_up(report: Report) -> MarkedSet:
    drawings = Drawings(report)
    if not drawings.sets:
        hint = "Give a PDF, or a submittal that includes one or lists its sheets under drawings."
        raise report.model.submittal.file.error("There are no PDF drawings to mark.", hint)
    comments = [_comment(e, drawings) for e in numbered(report) if e.kind == "violation"]
    by_sheet: defaultdict[Sheet, list[Comment]] = defaultdict(list)
    for comment in comments:
        if comment.place:
            by_sheet[comment.place.sheet].append(comment)
    writer, before = _joined(list(drawings.sets.values()))
    left = [comment for comment in comments if not comment.place]
    with glyphs.watching():
        pointers = _pointers(comments, before)
        for sheet in dict.fromkeys([*by_sheet, *pointers]):
            page = writer.pages[before[sheet.set] + sheet.page - 1]
            left += Annotator(writer, page, sheet).mark(by_sheet[sheet], pointers[sheet])
        summary = _summary(report, comments, {comment.number for comment in left}, before)
    for page in PdfReader(io.BytesIO(summary)).pages:
        writer.add_page(page)
    stream = io.BytesIO()
    with _copying(next(iter(before))):
        writer.write(stream)
    return MarkedSet(stream.getvalue(), len(comments) - len(left), len(left))


def _comment(entry: Entry, drawings: Drawings) -> Comment:
    finding = entry.first
    fix = finding.fix and f"Fix: {finding.fix}"
    lines = [printable(line) for line in (finding.message, fix, *wording.remarks(finding)) if line]
    heading = printable(f"{entry.number}. {wording.citations(finding)}")
    place = drawings.place_of(finding)
    others = drawings.other_tags(finding, place) if place else []
    return Comment(entry.number, printable(finding.id), heading, lines, place, others)


def _name(sheet: Sheet, before: dict[SheetSet, int]) -> str:
    return printable(sheet.number or f"page {before[sheet.set] + sheet.page}")


def _pointers(comments: list[Comment], before: dict[SheetSet, int]) -> defaultdict[Sheet, Pointers]:
    """One for each tag, however many comments its element has."""
    numbers: defaultdict[Place, dict[str, list[str]]] = defaultdict(dict)
    for comment in comments:
        for tag in comment.other_tags:
            assert comment.place
            sheet = comment.place.sheet
            where = f" on {_name(sheet, before)}" * (sheet != tag.sheet)
            numbers[tag].setdefault(where, []).append(str(comment.number))
    found: defaultdict[Sheet, Pointers] = defaultdict(dict)
    for tag, by_sheet in numbers.items():
        found[tag.sheet][tag] = "See " + "; ".join(
            f"comment{'s' * (len(some) > 1)} {', '.join(some)}{where}"
            for where, some in by_sheet.items()
        )
    return found


@contextmanager
def _copying(found: SheetSet) -> Iterator[None]:
    """pypdf meets damage with errors of every kind."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception:
        message = "The PDF is too damaged to copy."
        raise found.file.error(message, "Save it again from a PDF viewer.") from None


def _joined(sets: list[SheetSet]) -> tuple[PdfWriter, dict[SheetSet, int]]:
    """The copy, and how many of its pages come before each file's."""
    writer, before = PdfWriter(), {}
    for found in sets:
        with _copying(found):
            reader = PdfReader(io.BytesIO(found.file.data))
            if len(reader.pages) != len(found):
                raise ValueError
            before[found] = len(writer.pages)
            if before[found]:
                writer.append(reader)
            else:
                writer = PdfWriter(clone_from=reader)
                writer.pdf_header = max(reader.pdf_header, "%PDF-1.6")
    return writer, before


def _summary(
    report: Report, comments: list[Comment], left: set[int], before: dict[SheetSet, int]
) -> bytes:
    def where(comment: Comment) -> str:
        if not (place := comment.place):
            return "Its place on the drawings is not known."
        page, number = before[place.sheet.set] + place.sheet.page, place.sheet.number
        sheet = f"sheet {number}, page {page}" if number else f"page {page}"
        others = listed(dict.fromkeys(_name(tag.sheet, before) for tag in comment.other_tags))
        also = f" Its tag is also boxed on {others}." * bool(comment.other_tags)
        return f"Marked on {sheet}{', at its tag' * place.is_tag}.{also}"

    verdict = HEADLINES[report.verdict]
    story = paragraphs(f"Review comments: {report.title}", "title")
    story += paragraphs(f"{verdict}. {report.summary}", "heading")
    scope = "Only violations are marked, so a sheet with no marks has not thereby passed."
    for text in (f"{scope} The comment log has the rest, and the same numbers.", *report.caveats):
        story += paragraphs(text)
    for title, is_left in (("not written on a sheet", True), ("on the sheets", False)):
        some = [comment for comment in comments if (comment.number in left) == is_left]
        story += paragraphs(f"{counted(len(some), 'violation')} {title}", "section") if some else []
        for comment in some:
            story += paragraphs(comment.heading, "finding")
            story += [part for line in comment.lines for part in paragraphs(line, "indented")]
            story += paragraphs(where(comment), "aside")
    story += paragraphs("Basis", "section") + paragraphs(wording.colophon(report), "note")
    return build(story, report.title, verdict)

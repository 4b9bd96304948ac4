"""The words and ruled lines of one pdfium page. The caller holds pdfium's lock."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing
from ctypes import c_float
from typing import Any, NamedTuple

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, bottom, right and top."""
_WORD_GAP = 0.3
"""As a share of the letters' height."""
_SKEW = 0.5
_FORM_DEPTH = 8


class Word(NamedTuple):
    text: str
    box: Box


class Frame(NamedTuple):
    """The part of a page's own space that a viewer shows, and how far it is turned clockwise."""

    bounds: Box
    rotation: int

    @property
    def size(self) -> Point:
        left, bottom, right, top = self.bounds
        width, height = right - left, top - bottom
        return (height, width) if self.rotation % 180 else (width, height)

    def to_page(self, point: Point) -> Point:
        (left, bottom, right, top), (x, y) = self.bounds, point
        return {
            0: (left + x, bottom + y),
            90: (right - y, bottom + x),
            180: (right - x, top - y),
            270: (left + y, top - x),
        }[self.rotation]

    def to_view(self, point: Point) -> Point:
        (left, bottom, right, top), (x, y) = self.bounds, point
        return {
            0: (x - left, y - bottom),
            90: (y - bottom, right - x),
            180: (right - x, top - y),
            270: (top - y, x - left),
        }[self.rotation]

    def view_box(self, box: Box) -> Box:
        (x0, y0), (x1, y1) = self.to_view(box[:2]), self.to_view(box[2:])
        return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)

    def shows(self, box: Box) -> bool:
        width, height = self.size
        return box[2] >= 0 and box[3] >= 0 and box[0] <= width and box[1] <= height


def around(one: Box, other: Box) -> Box:
    return (
        min(one[0], other[0]),
        min(one[1], other[1]),
        max(one[2], other[2]),
        max(one[3], other[3]),
    )


def words_on(page: Any, frame: Frame) -> list[Word]:
    from pypdfium2 import raw

    words: list[Word] = []
    last: Box | None = None
    with closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            code = raw.FPDFText_GetUnicode(text, index)
            # pdfium gives 2 for a hyphen that ends a line.
            letter = "-" if code == 2 else chr(code) if code < 0x110000 else " "
            if letter.isspace():
                last = None
                continue
            letter = letter if letter.isprintable() else "\ufffd"
            box = frame.view_box(text.get_charbox(index, loose=True))
            if last and _touch(last, box):
                words[-1] = Word(words[-1].text + letter, around(words[-1].box, box))
            else:
                words.append(Word(letter, box))
            last = None if code == 2 else box
    return [word for word in words if frame.shows(word.box)]


def _touch(one: Box, other: Box) -> bool:
    gap = max(one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3])
    return gap <= _WORD_GAP * max(one[2] - one[0], one[3] - one[1])


def lines_on(page: Any, frame: Frame) -> list[Box]:
    """The level and upright strokes, each as a box with next to no height or width."""
    from pypdfium2 import raw

    lines = []
    for path, matrix in _objects(page, raw.FPDF_PAGEOBJ_PATH):
        start = last = (math.inf, math.inf)
        x, y = c_float(), c_float()
        for index in range(raw.FPDFPath_CountSegments(path)):
            segment = raw.FPDFPath_GetPathSegment(path, index)
            raw.FPDFPathSegment_GetPoint(segment, x, y)
            point: Point = matrix.on_point(x.value, y.value)
            kind = raw.FPDFPathSegment_GetType(segment)
            if kind == raw.FPDF_SEGMENT_MOVETO:
                start = point
            elif kind == raw.FPDF_SEGMENT_LINETO:
                lines.append(frame.view_box((*last, *point)))
            if raw.FPDFPathSegment_GetClose(segment):
                lines.append(frame.view_box((*point, *start)))
            last = point
    return [b for b in lines if min(b[2] - b[0], b[3] - b[1]) <= _SKEW and frame.shows(b)]


def pictured_share(page: Any, frame: Frame) -> float:
    """How much of the page is covered by images."""
    from pypdfium2 import raw

    area = sum(abs(m.a * m.d - m.b * m.c) for _, m in _objects(page, raw.FPDF_PAGEOBJ_IMAGE))
    return float(area / max(math.prod(frame.size), 1))


def _objects(page: Any, kind: int) -> Iterator[tuple[Any, Any]]:
    """Each object of a kind, in forms too, with the matrix that puts it on the page."""
    from pypdfium2 import PdfMatrix, raw

    def within(items: Iterator[Any], outer: Any, depth: int) -> Iterator[tuple[Any, Any]]:
        for item in items:
            found = raw.FPDFPageObj_GetType(item)
            if found not in (kind, raw.FPDF_PAGEOBJ_FORM):
                continue
            own = raw.FS_MATRIX()
            raw.FPDFPageObj_GetMatrix(item, own)
            matrix = PdfMatrix.from_raw(own).multiply(outer)
            if found == kind:
                yield item, matrix
            elif depth < _FORM_DEPTH:
                count = raw.FPDFFormObj_CountObjects(item)
                inner = (raw.FPDFFormObj_GetObject(item, at) for at in range(count))
                yield from within(inner, matrix, depth + 1)

    count = raw.FPDFPage_CountObjects(page)
    return within((raw.FPDFPage_GetObject(page, at) for at in range(count)), PdfMatrix(), 0)

"""One sheet's annotations: a shape on each element, and a callout with each comment.

Each is drawn as a viewer shows the page, and its appearance is turned into the page's own space.
"""

from __future__ import annotations

import io
import math
from itertools import pairwise
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf import generic as pdf
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph

from checker.reports.markups.placing import Place, Sheet
from checker.reports.markups.room import Room, nearest
from checker.reports.pdf.glyphs import markup
from checker.submittal.pdf.sheets import Box, Point

_RED, _PRINTS = (0.78, 0.05, 0.05), 4
_OPACITY, _LONGEST_SHOWN = 0.45, 1200
_TAG_MARGIN = 0.3
"""In sizes of type. The pipe's size often stands just under its tag."""
_SHARES = (0.5, 0.25, 0.75)
"""Of the way along a route's longest leg. Its tag often stands at the middle."""


class Comment(NamedTuple):
    number: int
    id: str
    heading: str
    lines: list[str]
    place: Place | None
    other_tags: list[Place]

    @property
    def text(self) -> str:
        return "\n".join([self.heading, *self.lines])


Pointers = dict[Place, str]
"""Tags whose comments are written elsewhere, each with the words that lead there."""


def _object(value: Any) -> Any:
    """Python's values as pypdf's. A plain string is a name."""
    if isinstance(value, pdf.PdfObject):
        return value
    if isinstance(value, dict):
        return pdf.DictionaryObject({_object(k): _object(v) for k, v in value.items()})
    if isinstance(value, list | tuple):
        return pdf.ArrayObject(map(_object, value))
    if isinstance(value, str):
        return pdf.NameObject(f"/{value}")
    return pdf.NumberObject(value) if isinstance(value, int) else pdf.FloatObject(value)


def _bounds(points: list[Point] | tuple[Point, ...], margin: float = 0) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin


class Annotator:
    def __init__(self, writer: PdfWriter, page: PageObject, sheet: Sheet) -> None:
        self._writer, self._page, self._sheet = writer, page, sheet
        self._size = sheet.set.size(sheet.page)
        self._type = min(max(max(self._size) / 170, 7), 14)
        self._stream = io.BytesIO()
        self._canvas = Canvas(self._stream, invariant=True)
        self._drawn: list[tuple[Any, Box]] = []

    def mark(self, comments: list[Comment], pointers: Pointers) -> list[Comment]:
        """Gives back those whose words found no room on the sheet."""
        placed = [(comment, comment.place) for comment in comments if comment.place]
        room, crowded_out = Room(self._sheet, [*(place for _, place in placed), *pointers]), []
        for comment, place in placed:
            shape, targets = self._shape(comment, place)
            if not self._callout(comment, shape, targets, room):
                crowded_out.append(comment)
        self._point(pointers, room)
        self._canvas.save()
        self._attach()
        return crowded_out

    def _point(self, pointers: Pointers, room: Room) -> None:
        """They are one group, so that a viewer's list of comments has one entry for them all."""
        canvas, size, head = self._canvas, self._type, None
        for index, (place, words) in enumerate(pointers.items()):
            box = _bounds(place.points, size * _TAG_MARGIN)
            canvas.setStrokeColorRGB(*_RED)
            corners = [box[:2], box[2:]]
            style = ParagraphStyle("pointer", fontSize=size, leading=1.2 * size, textColor=_RED)
            label = Paragraph(f"<b>{markup(words)}</b>", style)
            width = min(stringWidth(words, "Helvetica-Bold", size) + size, 26 * size)
            if taken := room.take([box], width, label.wrap(width, math.inf)[1]):
                for start, end in room.between_words(taken.tip, taken.tail):
                    canvas.line(*start, *end)
                label.drawOn(canvas, taken.box[0] + size / 4, taken.box[1])
                corners += [taken.box[:2], taken.box[2:]]
            canvas.setLineWidth(2)
            canvas.rect(*box[:2], box[2] - box[0], box[3] - box[1])
            outer = _bounds(corners, 2)
            entries = {"Subtype": "Square", "BS": {"W": 2}, "RD": self._insets(box, outer)}
            texts = {"NM": f"page {self._sheet.page} tag {index}", "Subj": "See the comment"}
            if head is None:
                texts["Contents"] = "\n".join(pointers.values())
                head = self._annotate(texts, outer, entries)
            else:
                group = {"IRT": head.indirect_reference, "RT": "Group"}
                self._annotate(texts, outer, entries | group)

    def _shape(self, comment: Comment, place: Place) -> tuple[Any, list[Box]]:
        """The annotation, and what a leader may point at, the best first."""
        canvas, points, width = self._canvas, place.points, self._type * 0.7
        canvas.setStrokeColorRGB(*_RED)
        entries: dict[str, Any]
        if place.is_tag or len(points) == 1:
            box = _bounds(points, self._type * (_TAG_MARGIN if place.is_tag else 1.6))
            canvas.setLineWidth(2)
            draw = canvas.rect if place.is_tag else canvas.ellipse
            far = (box[2] - box[0], box[3] - box[1]) if place.is_tag else box[2:]
            draw(*box[:2], *far)
            entries = {"Subtype": "Square" if place.is_tag else "Circle", "BS": {"W": 2}}
            return self._add(comment, "place", _bounds((box[:2], box[2:]), 1), entries), [box]
        canvas.setLineWidth(width)
        canvas.setLineJoin(1)
        canvas.setStrokeAlpha(_OPACITY)
        canvas.setBlendMode("Multiply")
        path = canvas.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
        canvas.drawPath(path)
        entries = {"Subtype": "PolyLine", "Vertices": self._flat(points), "BS": {"W": width}}
        (x1, y1), (x2, y2) = max(pairwise(points), key=lambda step: math.dist(*step))
        along = [(x1 + (x2 - x1) * share, y1 + (y2 - y1) * share) for share in _SHARES]
        spots = [
            nearest((0, 0, *self._size), spot) for spot in ([place.spot] if place.spot else along)
        ]
        shape = self._add(comment, "place", _bounds(points, width), entries | {"CA": _OPACITY})
        return shape, [_bounds([spot]) for spot in spots]

    def _callout(self, comment: Comment, shape: Any, targets: list[Box], room: Room) -> bool:
        canvas, size = self._canvas, self._type
        width, pad = 26 * size, size / 2
        lines = [markup(line[:_LONGEST_SHOWN]) for line in comment.lines]
        style = ParagraphStyle("comment", fontSize=size, leading=1.2 * size, textColor=_RED)
        words = Paragraph("<br/>".join([f"<b>{markup(comment.heading)}</b>", *lines]), style)
        height = words.wrap(width - 2 * pad, math.inf)[1] + 2 * pad
        if (taken := room.take(targets, width, height)) is None:
            return False
        box, tip, tail = taken
        canvas.setStrokeColorRGB(*_RED)
        canvas.setFillColorRGB(1, 1, 1)
        for start, end in room.between_words(tip, tail):
            canvas.line(*start, *end)
        canvas.rect(*box[:2], width, height, fill=1)
        words.drawOn(canvas, box[0] + pad, box[1] + pad)
        outer = _bounds((box[:2], box[2:], tip), 1)
        entries = {
            "Subtype": "FreeText",
            "IT": "FreeTextCallout",
            "CL": self._flat((tip, tail)),
            "RD": self._insets(box, outer),
            "DA": pdf.TextStringObject(f"{' '.join(map(str, _RED))} rg /Helv {size:.1f} Tf"),
            "C": [1, 1, 1],
            "BS": {"W": 1},
            "Rotate": self._sheet.set.rotation(self._sheet.page),
        }
        callout = self._add(comment, "comment", outer, entries)
        shape.update(_object({"IRT": callout.indirect_reference, "RT": "Group"}))
        del shape["/Contents"]
        return all(len(line) <= _LONGEST_SHOWN for line in comment.lines)

    def _add(self, comment: Comment, part: str, box: Box, entries: dict[str, Any]) -> Any:
        texts = {
            "NM": f"{comment.id} {part}",
            "Subj": f"Violation {comment.number}",
            "Contents": comment.text,
        }
        return self._annotate(texts, box, entries)

    def _annotate(self, texts: dict[str, str], box: Box, entries: dict[str, Any]) -> Any:
        """An annotation that looks like what has been drawn since the last one."""
        texts = {"T": "gascheck", **texts}
        common = {"Type": "Annot", "Rect": self._on_page(box), "F": _PRINTS, "C": _RED}
        common |= {"P": self._page.indirect_reference}
        strings = {key: pdf.TextStringObject(text) for key, text in texts.items()}
        annotation = _object(common | strings | entries)
        self._writer._add_object(annotation)
        self._drawn.append((annotation, box))
        self._canvas.showPage()
        return annotation

    def _attach(self) -> None:
        x, y, across_x, across_y, up_x, up_y = self._flat(((0, 0), (1, 0), (0, 1)))
        matrix = [across_x - x, across_y - y, up_x - x, up_y - y, x, y]
        for (annotation, box), drawn in zip(
            self._drawn, PdfReader(self._stream).pages, strict=True
        ):
            form = pdf.DecodedStreamObject()
            form.set_data(drawn["/Contents"].get_data())  # type: ignore[attr-defined]
            entries = {"Type": "XObject", "Subtype": "Form", "BBox": box, "Matrix": matrix}
            form.update(_object(entries | {"Resources": drawn["/Resources"].clone(self._writer)}))
            annotation.update(_object({"AP": {"N": self._writer._add_object(form)}}))
        # A new list, since pages may share theirs.
        theirs = self._page.get("/Annots", pdf.NullObject()).get_object()
        ours = [annotation.indirect_reference for annotation, _ in self._drawn]
        self._page.update(
            _object({"Annots": [*(theirs if isinstance(theirs, list) else ()), *ours]})
        )

    def _flat(self, points: tuple[Point, ...]) -> list[float]:
        found, page = self._sheet
        return [float(value) for point in points for value in found.to_page_space(page, point)]

    def _insets(self, box: Box, outer: Box) -> list[float]:
        sides = zip(self._on_page(box), self._on_page(outer), strict=True)
        return [abs(inside - outside) for inside, outside in sides]

    def _on_page(self, box: Box) -> Box:
        x1, y1, x2, y2 = self._flat((box[:2], box[2:]))
        return _bounds(((x1, y1), (x2, y2)))

"""Where the drawings show the element that a finding is about."""

from __future__ import annotations

import re
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from checker.core.files import InputFile
from checker.engine.findings import Finding
from checker.facts import Element
from checker.model.plan import plan_of
from checker.review.report import Report
from checker.submittal.drawings import file_of
from checker.submittal.pdf.notes import text_lines
from checker.submittal.pdf.page_content import Word, around
from checker.submittal.pdf.ruled_tables import holds, ruled_tables
from checker.submittal.pdf.sheets import Box, Point, SheetSet
from checker.submittal.records import Record

_OUTLINED = ("buildings", "pavements", "rooms")
_PUNCTUATION = "()[],.:;"
_WORD, _SHORTEST_NOTE = re.compile(r"[^\W\d]{2,}"), 6


class Sheet(NamedTuple):
    set: SheetSet
    page: int

    @property
    def number(self) -> str | None:
        return self.set.sheet_number(self.page)

    def boxes_of(self, tag: str) -> list[Box]:
        """Wherever the tag stands as whole words."""
        wanted, words = _spelling(tag), self.set.words(self.page)
        texts = [word.text.strip(_PUNCTUATION).casefold() for word in words]
        return [
            around(words[at].box, words[at + len(wanted) - 1].box)
            for at in range(len(words))
            if texts[at : at + len(wanted)] == wanted
        ]

    def tag_at(self, box: Box) -> Place:
        return Place(self, (box[:2], box[2:]), is_tag=True)

    def tables(self) -> list[Box]:
        """A plan's walls and grid lines make cells too, but most of those are empty."""
        found, _ = ruled_tables(self.set.lines(self.page), self.set.words(self.page))
        cells = ((table.box, [c for row, _ in table.rows for c in row]) for table in found)
        return [box for box, texts in cells if 2 * sum(map(bool, texts)) > len(texts)]

    def sentences(self) -> list[Box]:
        lines = text_lines(self.set.words(self.page))
        return [line.box for line in lines if len(_WORD.findall(line.text)) >= _SHORTEST_NOTE]


class Place(NamedTuple):
    sheet: Sheet
    points: tuple[Point, ...]
    """A point, a route, or two corners of a tag."""
    is_tag: bool = False
    spot: Point | None = None
    """Where along a route the fault is, if it is not all of it."""


def drawing_files(report: Report) -> list[Path]:
    submittal = report.model.submittal
    paths = [source.path for source in submittal.sources if _is_pdf(source.path)]
    paths += filter(None, (file_of(submittal, d) for d in submittal.records("drawings").values()))
    return list(dict.fromkeys(path.resolve() for path in paths))


def _is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def _is_distinct(tag: str) -> bool:
    """A bare "A" or "3" is as likely a grid line or a keynote, and "gas" is any note's word."""
    return bool(re.search(r"[^\W\d]", tag) and re.search(r"[\d-]", tag))


def _spelling(tag: str) -> list[str]:
    return [word.strip(_PUNCTUATION) for word in tag.casefold().split()]


class Drawings:
    """Every PDF of a submittal."""

    def __init__(self, report: Report) -> None:
        self._model, self._submittal = report.model, report.model.submittal
        self.sets = {path: SheetSet(InputFile(path, path.name)) for path in drawing_files(report)}
        self._tables, self._sentences = cache(Sheet.tables), cache(Sheet.sentences)

    def place_of(self, finding: Finding) -> Place | None:
        if not isinstance(finding.subject, Element):
            return None
        record = finding.subject.record
        if record.schedule in self._submittal.headers:
            return None
        if record.schedule == "drawings":
            return self._marked(record.id, record.get("check_mark"))
        node = self._submittal.records("nodes").get(record.get("node"))
        for shown in filter(None, (record, node)):
            mark = shown.get("mark")
            if mark and shown.schedule in _OUTLINED and len(mark) > 2:
                mark = (*mark, mark[0])
            if place := self._marked(shown.get("sheet"), mark):
                return place._replace(spot=self._spot(finding, finding.subject, place))
        return self._tagged(record)

    def other_tags(self, finding: Finding, place: Place) -> list[Place]:
        """The element's tag wherever else it stands. Beside a trace, only in the tables."""
        tag = finding.subject.record.id if isinstance(finding.subject, Element) else ""
        # An id that its own sheet does not show is the reviewer's, and may be anything's elsewhere.
        if not (_is_distinct(tag) and place.sheet.boxes_of(tag)) or self._sheet(tag):
            return []
        traced = None if place.is_tag else place.sheet
        found = (
            self._rows(sheet, tag) if sheet == traced else self._tags(sheet, tag)
            for sheet in self._mentioning(tag)
        )
        return [other for places in found for other in places if other != place]

    def _tags(self, sheet: Sheet, tag: str) -> list[Place]:
        """Those on the plan, and then those in the tables. One in a note is the last resort."""
        boxes = sheet.boxes_of(tag)
        if len(boxes) < 2:
            return list(map(sheet.tag_at, boxes))
        texts = [*self._tables(sheet), *self._sentences(sheet)]
        drawn = [box for box in boxes if not any(holds(text, Word(tag, box)) for text in texts)]
        return [*map(sheet.tag_at, drawn), *self._rows(sheet, tag)] or [sheet.tag_at(boxes[0])]

    def _rows(self, sheet: Sheet, tag: str) -> list[Place]:
        """In each table the leftmost, which is likeliest to head the element's own row."""
        boxes = sheet.boxes_of(tag)
        held = ([b for b in boxes if holds(table, Word(tag, b))] for table in self._tables(sheet))
        return [sheet.tag_at(min(some)) for some in held if some]

    def _spot(self, finding: Finding, element: Element, place: Place) -> Point | None:
        fault = finding.detail.place if finding.detail else None
        plan = plan_of(self._model) if fault and element.schedule == "pipes" else None
        if not plan or element not in plan.sheets or len(set(place.points)) < 2:
            return None
        import shapely

        share = plan.shapes[element].project(shapely.Point(fault), normalized=True)
        spot = shapely.LineString(place.points).interpolate(share, normalized=True)
        return spot.x, spot.y

    def _marked(self, number: str | None, mark: tuple[Point, ...] | None) -> Place | None:
        if not (number and mark and (sheet := self._sheet(number))):
            return None
        width, height = sheet.set.size(sheet.page)
        is_on_sheet = any(0 <= x <= width and 0 <= y <= height for x, y in mark)
        return Place(sheet, mark) if is_on_sheet else None

    def _sheet(self, number: str) -> Sheet | None:
        """By the drawings schedule, or else by its title block."""
        drawing = self._submittal.records("drawings").get(number)
        if drawing and drawing.get("page") and (path := file_of(self._submittal, drawing)):
            found, page = self.sets[path.resolve()], int(drawing.get("page"))
            return Sheet(found, page) if page <= len(found) else None
        sheets = [s for s in self._mentioning(number) if (s.number or "").upper() == number.upper()]
        return sheets[0] if len(sheets) == 1 else None

    def _tagged(self, record: Record) -> Place | None:
        tag, number = record.id, record.get("sheet")
        if number:
            sheets = list(filter(None, [self._sheet(number)]))
        else:
            plans_first = sorted(
                self._mentioning(tag), key=lambda s: not s.set.stated_scale(s.page)
            )
            sheets = [sheet for sheet in plans_first if sheet.number != tag]
        if not _is_distinct(tag):
            is_there = number and (len(tag) > 2 or _is_pdf(record.origin.file.path))
            sheets = [s for s in sheets if is_there and len(s.boxes_of(tag)) == 1]
        return next((place for sheet in sheets for place in self._tags(sheet, tag)), None)

    def _mentioning(self, tag: str) -> list[Sheet]:
        words = _spelling(tag)
        return [sheet for sheet, text in self._texts.items() if all(w in text for w in words)]

    @cached_property
    def _texts(self) -> dict[Sheet, str]:
        return {
            Sheet(found, page): found.text(page).casefold()
            for found in self.sets.values()
            for page in range(1, len(found) + 1)
        }

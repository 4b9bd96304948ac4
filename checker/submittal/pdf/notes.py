"""The notes of a sheet, told from its labels and title block."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from checker.submittal.pdf.page_content import Box, Word
from checker.submittal.pdf.title_block import phrases

_HEADING = re.compile(r"(?i)([a-z&/-]+ ){0,4}(notes?|criteria|basis( of design)?|design data):?")
_NUMBER = re.compile(r"\(?(\d{1,2}|[A-Z])[.)]")
_BEGINS = re.compile(rf"{_NUMBER.pattern} |[^:.]{{3,40}}: ")
_GAP, _INDENT = 2.5, 5
"""In heights of a line."""


def text_lines(words: Sequence[Word]) -> list[Word]:
    """From the top down, with a note's number or a value's label joined to what follows it."""
    found = sorted(phrases(words), key=lambda phrase: phrase.box[0])
    lines: list[Word] = []
    while found:
        text, box = found.pop(0)
        if _NUMBER.fullmatch(text) or text.endswith(":"):
            reach = box[2] + (box[3] - box[1]) * (15 if text.endswith(":") else _INDENT)
            beside = (p for p in found if p.box[1] < (box[1] + box[3]) / 2 < p.box[3])
            if (rest := next(beside, None)) and rest.box[0] < reach:
                found.remove(rest)
                text, box = f"{text} {rest.text}", (*box[:2], rest.box[2], box[3])
        lines.append(Word(text, box))
    return sorted(lines, key=lambda line: -line.box[3])


def title_over(box: Box, lines: Sequence[Word]) -> str:
    for text, (left, bottom, right, top) in reversed(lines):
        if -2 < bottom - box[3] < _GAP * (top - bottom) and left < box[2] and right > box[0]:
            return text
    return ""


def headed_notes(lines: Sequence[Word]) -> Iterator[list[str]]:
    """Each heading, such as GENERAL NOTES, and then its notes."""
    for text, box in lines:
        if _HEADING.fullmatch(text):
            yield [text, *notes_under(box, lines)]


def notes_under(box: Box, lines: Sequence[Word]) -> list[str]:
    """The column of text that runs on from a heading or a table, with wrapped lines joined."""
    notes, last = list[str](), box[1]
    for text, (left, bottom, right, top) in lines:
        height = top - bottom
        is_aligned = abs(left - box[0]) < _INDENT * height
        is_centred = not notes and left < box[0] and right > box[2]
        if (top + bottom) / 2 > last or not (is_aligned or is_centred):
            continue
        if last - top > _GAP * height or (notes and _HEADING.fullmatch(text)):
            break
        if not notes or _BEGINS.match(text) or not _runs_on(notes[-1], last - top < height):
            notes.append(text)
        else:
            notes[-1] += f" {text}"
        last, box = bottom, (left, *box[1:]) if is_centred else box
    return [] if notes and _HEADING.fullmatch(notes[0]) else notes


def _runs_on(note: str, is_close: bool) -> bool:
    return is_close and (bool(_NUMBER.match(note)) or not (note.endswith(".") or ":" in note))

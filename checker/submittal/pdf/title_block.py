"""A sheet's number and scale, from its words."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from fractions import Fraction

from checker.submittal.pdf.page_content import Point, Word, around

_SHEET_NUMBER = re.compile(r"[A-Z]{1,3}[-.]?\d{1,3}(?:[.-]\d{1,3})?[A-Z]?")
_INCHES = r"(?<![\d/.])((?:\d{1,2}[ -])?\d{1,2}/[1-9]\d?|\d{1,2}(?:\.\d+)?)"
_CUSTOMARY = re.compile(_INCHES + r""" ?(?:"|IN\.?) ?= ?(\d{1,4}) ?(?:'|FT)(?! ?-? ?[1-9]\d?")""")
_RATIO = re.compile(r"SCALE\W{0,3}1 ?: ?([1-9]\d{0,4})\b|^1 ?: ?([1-9]\d{0,3}[05])$")
_MARKS = str.maketrans("\u201d\u201c\u2033\u2019\u2018\u2032", "\"\"\"'''")


def phrases(words: Iterable[Word]) -> list[Word]:
    """Words joined where each follows the last along a level line."""
    joined: list[Word] = []
    for word in words:
        left, bottom, _, top = word.box
        if joined:
            text, box = joined[-1]
            if box[1] < (bottom + top) / 2 < box[3] and -1 < left - box[2] < top - bottom:
                joined[-1] = Word(f"{text} {word.text}", around(box, word.box))
                continue
        joined.append(word)
    return joined


def sheet_number(words: Sequence[Word], size: Point) -> str | None:
    """The largest such text in the lower right corner, where title blocks have it."""
    found = [
        (round(box[3] - box[1]), box[2] - box[1], text)
        for text, box in words
        if box[2] > 0.75 * size[0] and box[1] < 0.25 * size[1] and _SHEET_NUMBER.fullmatch(text)
    ]
    return max(found)[2] if found else None


def stated_scale(words: Sequence[Word]) -> str | None:
    """As `1 in = 8 ft` or `1:100`. A sheet that states several has none."""
    scales = set()
    for phrase in phrases(words):
        text = phrase.text.upper().translate(_MARKS).replace("''", '"')
        for figure, feet in _CUSTOMARY.findall(text):
            inches = sum(map(Fraction, re.split("[ -]", figure)))
            if inches and int(feet):
                scales.add(f"1 in = {float(int(feet) / inches):g} ft")
        scales |= {f"1:{labelled or bare}" for labelled, bare in _RATIO.findall(text)}
    return scales.pop() if len(scales) == 1 else None

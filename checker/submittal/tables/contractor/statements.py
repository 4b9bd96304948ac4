"""The free text of a grid as statements: a title, a note, or a label with its value."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Location
from checker.submittal.tables.contractor.layout import Layout
from checker.submittal.tables.headings import is_unit

_NUMBERED = re.compile(r"(?i)(?:notes?:? *)?\(?([0-9]{1,2})[.):] +(?=\S)")
_BARE_NUMBER = re.compile(r"[0-9.,]+")
_LONGEST = 1_000
_NO_FIGURE = re.compile(r"(?i)\(.*\)|h2o|\b(?:ft|m)3|\b(?:1st|2nd)\b|^\w{1,2}[.)] ")
_ITEM = re.compile(r"\(?(?:[0-9]{1,2}(?:\.[0-9])?|[A-Za-z])[.)]?")
_UNIT = re.compile(
    r'(?i)(?:"|in(?:ch(?:es)?)?\.?) ?(?:of )?(?:w\.? ?[cg]\.?|water(?: column| gauge)?|h[2\u2082]o)'
    r"|(?:btu|mj) ?(?:/|per) ?(?:s?cf|cu(?:bic|\.)? ?f\w+\.?|(?:ft|m)\^?[3\xb3])|l\.?f\.?"
)
_EMPTY_BOX = r"\[[ _]*\]|\( +\)|[\u2610\u25a1\u25cb]"
_FULL_BOX = r"\[ ?[xX\u2713\u2714] ?\]|\( ?[xX] ?\)|[\u2611\u2612\u25a0\u25cf]"
_TICKED = re.compile(f"{_EMPTY_BOX}|{_FULL_BOX}")
_BOX_LAST = re.compile(f"(.*?)({_TICKED.pattern})")
_UNTICKED = re.compile(f"(?:{_EMPTY_BOX}).*?(?={_FULL_BOX}|$)")
_NUMBERS = {"half": "0.5", "one half": "0.5", "half an": "0.5", "half a": "0.5", "one": "1"}
_NUMBERS |= {"quarter": "0.25", "one quarter": "0.25", "three tenths": "0.3", "two": "2"}
_NUMBERS |= {"three": "3", "five": "5", "six": "6", "seven": "7", "eight": "8", "eleven": "11"}
_IN_WORDS = re.compile(
    rf"(?i)(?<!and a )(?<!and )\b({'|'.join(_NUMBERS).replace(' ', '[ -]')})[ -](?=inch|in\b|psi)"
)


class Statement(NamedTuple):
    text: str
    location: Location
    number: str = ""
    """That of a numbered note."""


def statements(layout: Layout) -> Iterator[Statement]:
    lines = {line: dict(cells) for line, cells in layout.text}
    for line, cells in lines.items():
        below = lines.get(line + 1, {})
        is_across = (
            len(cells) > 1
            and below.keys() == cells.keys()
            and all(_is_label(text) and not text.endswith(":") for text in cells.values())
            and sum(text[0].isdigit() and not _is_label(text) for text in below.values()) > 1
        )
        if is_across:
            for i, label in cells.items():
                yield Statement(_labelled(label, below.pop(i)), layout.grid.locate(line + 1, i))
            continue
        queue = list(cells.items())
        if len(queue) > 2 and _ITEM.fullmatch(queue[0][1]) and _is_label(queue[1][1]):
            del queue[0]  # the number of a row of criteria
        while queue:
            at, text = queue.pop(0)
            if queue and re.fullmatch(r"\(?[0-9]{1,2}[.)]?", text) and " " in queue[0][1]:
                at, text = queue[0][0], f"{text.strip('().')}. {queue.pop(0)[1]}"
            elif queue and _is_label(text) and not queue[0][1].endswith(":"):
                at, value = queue.pop(0)
                if queue and len(queue[0][1]) < 30 and _is_symbol(value, queue[0][1]):
                    at, value = queue.pop(0)
                if queue and (_is_unit(queue[0][1].strip("()")) or _is_unit(value)):
                    value = " ".join(sorted((value, queue.pop(0)[1].strip("()")), key=_is_unit))
                text = _labelled(text, value)
                while queue and _TICKED.search(text) and _TICKED.match(queue[0][1]):
                    text += f" {queue.pop(0)[1]}"
            text = _plain(text[:_LONGEST])
            for piece in filter(None, map(str.strip, text[:_LONGEST].splitlines())):
                numbered = _NUMBERED.match(piece)
                place = layout.grid.locate(line, at)
                yield (
                    Statement(piece[numbered.end() :], place, numbered[1])
                    if numbered
                    else Statement(piece, place)
                )


def _plain(text: str) -> str:
    """Without the choices that are not ticked, and with small numbers as figures."""
    if re.search(f"(?:{_TICKED.pattern})$", text):  # each box follows its choice
        label, colon, choices = text.rpartition(":")
        text = label + colon + _BOX_LAST.sub(r" \2 \1", choices)
    text = re.sub("  +", " ", _TICKED.sub("", _UNTICKED.sub("", text))).strip()
    text = re.sub("[\u2206\u0394] ?[Pp]", "drop", text).replace("\u2082", "2")
    return _IN_WORDS.sub(lambda m: f"{_NUMBERS[m[1].lower().replace('-', ' ')]} ", text)


def _is_unit(text: str) -> bool:
    return is_unit(text) or bool(_UNIT.fullmatch(text))


def _is_symbol(text: str, following: str) -> bool:
    """Such as `=` or `SG`, between a label and its figure."""
    is_short = len(text) < 5 and not text[0].isdigit() and not _is_unit(text)
    return is_short and bool(_BARE_NUMBER.fullmatch(following))


def _is_label(text: str) -> bool:
    words = _NO_FIGURE.sub("", text[:_LONGEST]) + text[_LONGEST:]
    return text.endswith((":", "=")) or not (re.search(r"[0-9:]", words) or _TICKED.match(text))


def _labelled(label: str, value: str) -> str:
    """`Drop (in. w.c.)` and `0.5` make `Drop: 0.5 in. w.c.`."""
    label = " ".join(label.rstrip(":= ").split())[:_LONGEST]
    if _BARE_NUMBER.fullmatch(value) and not _UNIT.fullmatch(label):
        for gap in re.finditer(r" ?[(\[]|,? |_", label):
            if _is_unit(unit := label[gap.end() :].rstrip(")]")) and gap.start():
                return f"{label[: gap.start()].replace(', ', ' ')}: {value} {unit}"
    label = re.sub(r"(?i) ?[(].*(?:\bair\b|\bor\b|e\.g|[a-z]{2} ?/ ?(?:lp|prop)).*[)]", "", label)
    return f"{label.replace(', ', ' ').replace(' - ', ' ')}: {value}"

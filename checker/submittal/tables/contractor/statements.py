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
            len(cells) > 2
            and below.keys() == cells.keys()
            and not any(text[0].isdigit() or text.endswith(":") for text in cells.values())
            and sum(text[0].isdigit() for text in below.values()) > 1
        )
        if is_across:
            for i, label in cells.items():
                yield Statement(_labelled(label, below.pop(i)), layout.grid.locate(line + 1, i))
            continue
        queue = list(cells.items())
        while queue:
            at, text = queue.pop(0)
            if queue and re.fullmatch(r"\(?[0-9]{1,2}[.)]?", text) and " " in queue[0][1]:
                at, text = queue[0][0], f"{text.strip('().')}. {queue.pop(0)[1]}"
            elif queue and _is_label(text) and not queue[0][1].endswith(":"):
                at, value = queue.pop(0)
                if queue and (is_unit(queue[0][1].strip("()")) or is_unit(value)):
                    value = " ".join(sorted((value, queue.pop(0)[1].strip("()")), key=is_unit))
                text = _labelled(text, value)
            for piece in filter(None, map(str.strip, text[:_LONGEST].splitlines())):
                numbered = _NUMBERED.match(piece)
                place = layout.grid.locate(line, at)
                yield (
                    Statement(piece[numbered.end() :], place, numbered[1])
                    if numbered
                    else Statement(piece, place)
                )


def _is_label(text: str) -> bool:
    return text.endswith((":", "=")) or not re.search(r"[0-9:]", re.sub(r"\(.*\)", "", text))


def _labelled(label: str, value: str) -> str:
    """`Drop (in. w.c.)` and `0.5` make `Drop: 0.5 in. w.c.`."""
    label = " ".join(label.rstrip(":= ").split())
    found = re.fullmatch(r"(.*?)(?: ?\((.*)\)|, (.*))", label)
    if found and is_unit(unit := found[2] or found[3] or "") and _BARE_NUMBER.fullmatch(value):
        return f"{found[1]}: {value} {unit}"
    return f"{re.sub(r' ?[(].*[)]', '', label) if 'air' in label.lower() else label}: {value}"

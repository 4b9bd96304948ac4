"""The cells of a table, whatever kind of file holds it."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from checker.core.errors import BadValue, quoted
from checker.core.numbers import DecimalMark

Row = tuple[int, Sequence[Any]]
"""A line number, and cells that are stripped text, a geometry, or the BadValue that one holds."""
Cell = tuple[int, int]
"""Row and column, from 0."""
Spans = dict[int, list[range]]
"""By line, the columns of each cell that is merged across."""

_DITTO = frozenset({'"', "''", "\u201d", "\u201c", "\u3003", "ditto", "Ditto", "DITTO"})
_FORMULA = re.compile(r"=(?:\$?[A-Z]{1,3}\$?[0-9]|[A-Z.]{2,20}\(|\"[^\"]*\"&|'?[\w ]{1,31}'?!)")
_DECIMAL = r"(?<![0-9{0}])(?:0{0}[0-9]|[0-9]{{4,}}{0}[0-9]|[0-9]+{0}(?:[0-9]{{1,2}}|[0-9]{{4,}})\b)"
_DECIMAL_COMMA, _DECIMAL_POINT = (re.compile(_DECIMAL.format(mark)) for mark in (",", r"\."))
_LONE_DECIMAL_COMMA = re.compile(r"^-?[0-9]+,[0-9]{1,2}$", re.MULTILINE)


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def cell_at(cells: Sequence[Any], index: int) -> Any:
    return cells[index] if index < len(cells) else ""


def filled(cells: Sequence[Any]) -> dict[int, Any]:
    return {index: cell for index, cell in enumerate(cells) if cell != ""}


def typed_text(text: str) -> str | BadValue:
    """A cell of text without its padding. What only stands for a value is no value."""
    text = text.strip()
    if not text.isascii():
        text = text.replace("\u200b", "").replace("\ufeff", "").replace("\xa0", " ").strip()
    if text in _DITTO:
        return BadValue("the cell holds a ditto mark.", "Write the value again.")
    if text[:1] == "=":
        if protected := re.fullmatch(r'="([^"]*)"', text):
            return protected[1].strip()  # how exports keep Excel from making 3/4 a date
        if _FORMULA.match(text):
            hint = "Format the cell as General and enter it again, or type the value."
            return BadValue(f"the formula {quoted(text)} is stored as text, with no value.", hint)
    return text


def reader_for(text: str) -> Callable[[str], str | BadValue]:
    """`typed_text` for the cells of a file; or, if it has nothing of that kind, a quicker twin."""
    is_plain = text.isascii() and not any(sign in text for sign in (*_DITTO, "="))
    return str.strip if is_plain else typed_text


def infer_mark(
    numbers: Sequence[Any], otherwise: DecimalMark, others: Sequence[Any] = ()
) -> DecimalMark:
    """The decimal mark that a table shows, in its numbers or in columns of unknown meaning."""
    joined, rest = ("\n".join(c for c in cells if type(c) is str) for cells in (numbers, others))
    if "," in joined and (otherwise == "comma" or _DECIMAL_COMMA.search(joined)):
        return "comma"
    if "." in joined and _DECIMAL_POINT.search(joined):
        return "point"
    return "comma" if _LONE_DECIMAL_COMMA.search(rest) else otherwise


def place(reference: str) -> Cell:
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, column_number(letters) - 1


@cache
def column_number(letters: str) -> int:
    name = letters.replace("$", "").upper()
    if not (name.isascii() and name.isalpha() and len(name) <= 3):
        raise ValueError
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(name)))

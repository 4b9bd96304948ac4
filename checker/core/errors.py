"""Where a value stands in the input, and what is wrong with it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from checker.core.advice import in_terminal

_UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """Spell out control and direction characters, so that they cannot act on a display."""
    if text.isascii() and text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


class Location(NamedTuple):
    """A place in a file. In a workbook `line` is the row; in a GIS layer, the feature."""

    file: str
    line: int | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            place = self.cell or self.line
            return f"{self.file}:{self.sheet}" + (f"!{place}" if place else "")
        return f"{self.file}:{self.line}" if self.line else self.file

    def to_dict(self) -> dict[str, Any]:
        place: dict[str, Any] = {"file": self.file, "line": self.line}
        if self.sheet is not None:
            place.update(sheet=self.sheet, cell=self.cell)
        return place


@dataclass(frozen=True)
class Problem:
    """One thing wrong with, or worth a warning about, an input."""

    message: str
    location: Location | None = None
    hint: str = ""
    excerpt: str = ""
    culprit: str = ""
    """The part of the excerpt to underline."""

    def __str__(self) -> str:
        """As a terminal shows it."""
        message, hint = in_terminal(self.message), in_terminal(self.hint)
        lines = [printable(f"{self.location}: {message}" if self.location else message)]
        lines += self._underlined()
        if hint:
            lines.append(f"    hint: {printable(hint)}")
        return "\n".join(lines)

    def _underlined(self, width: int = 72) -> list[str]:
        text = printable(self.excerpt.replace("\t", " ").strip())
        culprit = printable(self.culprit)[:width]
        if not text:
            return []
        whole_word = re.search(rf"(?<![\w.-]){re.escape(culprit)}(?!\w)", text)
        at = -1 if not culprit else whole_word.start() if whole_word else text.find(culprit)
        start = max(0, min(at - 20, len(text) - width))
        lines = [f"    | {text[start : start + width]}"]
        if at >= 0:
            lines.append(f"    | {' ' * (at - start)}{'^' * len(culprit)}")
        return lines


class InputError(Exception):
    """A submittal, rule pack or other input cannot be used. `problems` lists every cause."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = [problems] if isinstance(problems, Problem) else list(problems)
        self.inputs: list[Path] = []
        """The files that had been read."""
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class BadValue(ValueError):
    """A value cannot be read. Whoever knows where it stands turns this into a Problem."""

    def __init__(self, message: str, hint: str = "", culprit: str = "") -> None:
        super().__init__(message)
        self.message, self.hint, self.culprit = message, hint, culprit


def quoted(text: object, most: int = 60) -> str:
    """A user's text for a message, shortened if it is long."""
    shown = str(text)
    return f"'{shown if len(shown) <= most else shown[:most] + '...'}'"


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that a misspelt one most resembles."""
    from difflib import get_close_matches

    by_lower = {name.lower(): name for name in known}
    close = get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=cutoff)
    return by_lower[close[0]] if close else None


def suggest(word: str, known: Iterable[str], most_listed: int = 30) -> str:
    """A hint for a name that is not known: the nearest one, or else the list."""
    names = list(known)
    if close := nearest(word, names):
        return f"Did you mean '{close}'?"
    return f"Use one of: {', '.join(names)}." if 0 < len(names) <= most_listed else ""

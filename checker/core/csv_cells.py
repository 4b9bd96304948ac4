"""Text in a CSV file that a spreadsheet must not run as a formula."""

from __future__ import annotations

import re

from checker.core.errors import printable

_SIGN = "[-=+@＝＋－＠]"
_FORMULA = rf"""(?=[\s'"]*{_SIGN})"""
_STARTS = re.compile(rf"^(?=\s*{_SIGN})|(?<=;){_FORMULA}")
_GUARDS = re.compile(rf"(?<=;)'{_FORMULA}")


def inert(text: str) -> str:
    """Where Excel splits on semicolons, a cell also begins after each, even within quotes."""
    return _STARTS.sub("'", printable(text))


def as_written(cell: str) -> str:
    """A cell without the apostrophes that `inert` put after its semicolons."""
    return _GUARDS.sub("", cell)

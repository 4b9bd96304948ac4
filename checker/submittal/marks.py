"""Points on a drawing's sheet, and the scale that turns them into feet."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from itertools import pairwise
from typing import Any

from checker.core import limits, units
from checker.core.errors import BadValue, quoted
from checker.core.numbers import parse_number, tidy

Mark = tuple[tuple[float, float], ...]
"""In points, from the lower left of the page as a viewer shows it."""
POINTS_PER_FOOT = 72 * 12
_NO_SCALE = re.compile(r"(?i)none|no scale|n\.? ?t\.? ?s\.?|not to scale")
_MARK_HINT = "Give a list of points, such as [[72, 144], [216, 144]]."
_SCALE_HINT = 'Write it as 1 in = 20 ft, 1/8" = 1\'-0", 1:100, or none.'


def read_mark(raw: Any) -> Mark:
    if isinstance(raw, str) and re.fullmatch(r"\[(\s*\[[^][]*\]\s*(,\s*)?)+\]", raw):
        raw = [point.split(",") for point in re.findall(r"\[([^][]*)\]", raw)]
    is_list = isinstance(raw, list) and all(
        isinstance(point, list) and len(point) == 2 and all(isinstance(n, str) for n in point)
        for point in raw
    )
    if not is_list or not raw:
        raise BadValue("it is not a list of [x, y] points.", _MARK_HINT)
    mark = tuple((parse_number(x.strip()), parse_number(y.strip())) for x, y in raw)
    if not all(abs(n) < limits.MAGNITUDE for point in mark for n in point):
        raise BadValue("a coordinate is not a usable number.", _MARK_HINT)
    return mark


def span(mark: Mark) -> float:
    """Its length in points."""
    return math.fsum(math.dist(*step) for step in pairwise(mark))


@lru_cache(maxsize=256)
def feet_per_point(scale: str) -> float | None:
    """What a point of the sheet stands for. None if it is not to scale. Raises BadValue."""
    text = re.sub(r"(?i)^scale\s*:?\s*", "", tidy(scale))
    if _NO_SCALE.fullmatch(text):
        return None
    try:
        if "=" in text:
            drawn, real = (_feet(side.strip()) for side in text.split("="))
        else:
            drawn, real = (parse_number(side.strip()) for side in text.split(":"))
    except (BadValue, ValueError):
        drawn = real = 0.0
    if not 0 < drawn <= real < drawn * limits.MAGNITUDE:
        raise BadValue(f"{quoted(scale)} is not a scale.", _SCALE_HINT)
    return real / drawn / POINTS_PER_FOOT


def _feet(text: str) -> float:
    number, unit = units.split_quantity(text, "point")
    return units.convert(number, unit, "length") if unit else 0.0

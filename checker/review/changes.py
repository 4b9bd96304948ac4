"""How a design's values differ from those that an earlier report gave."""

from __future__ import annotations

from typing import Any

from checker.core.errors import BadValue
from checker.core.flags import parse_flag
from checker.core.numbers import close, format_number
from checker.core.sizes import Size, parse_size
from checker.core.units import DIMENSIONS, UnitSystem, split_quantity
from checker.engine.templates import show
from checker.engine.vocabulary import ROOT, Type
from checker.facts import Element, vocabulary
from checker.submittal.schema import squash


def present_value(subject: Element | None, schedule: str, name: str) -> tuple[Any, Type] | None:
    """An element's field or fact, if it has one of that name: `cover`, or `system.maop`."""
    first, _, rest = name.partition(".")
    terms = vocabulary().terms
    if subject and rest and first not in terms[schedule] and first in terms[ROOT]:
        return present_value(subject.model.root, ROOT, name)
    term = terms[schedule].get(first) if subject else None
    if subject is None or term is None or term.parameters:
        return None
    value = subject[first]
    if not rest:
        return value, term.type
    return present_value(value, value.schedule, rest) if isinstance(value, Element) else None


def change(name: str, was: str, now: tuple[Any, Type], units: UnitSystem, slack: float = 0) -> str:
    """How a value differs from what was shown for it, if it does."""
    value, type = now
    try:
        if was in (show(value, type), show(value, type, "si")) or _is_same(value, type, was, slack):
            return ""
    except BadValue as error:
        return f"{name} cannot be compared: {error.message.rstrip('.')}"
    return f"{name} was {was}, and is now {show(value, type, units)}"


def _is_same(value: Any, type: Type, text: str, slack: float) -> bool:
    """Equal in any unit, to the digits that a report shows, or to within a share of itself."""
    if isinstance(value, bool):
        return parse_flag(text) is value
    if isinstance(value, Size):
        return close(parse_size(text), value)
    if not isinstance(value, int | float):
        return bool(type.choices) and squash(text) == squash(show(value, type))
    number, unit = split_quantity(text)
    if DIMENSIONS[unit.measure if unit else "number"] != type.dimension:
        return False
    now = unit.from_base(value) if unit else value
    is_near = close(now, number) or abs(now - number) < slack * abs(number)
    return is_near or format_number(now) == format_number(number)

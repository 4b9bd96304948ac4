"""The operations that compiled expressions call: three-valued, and tolerant of round-off."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import Any

from checker.core import units
from checker.core.errors import BadValue, InputError, quoted
from checker.core.flags import parse_flag
from checker.core.numbers import close, parse_number
from checker.core.unknown import (
    Maybe,
    Possibly,
    Unknown,
    blame,
    bounds,
    doubt_in,
    extreme,
    given,
    total,
)
from checker.core.words import is_placeholder, listed
from checker.engine.vocabulary import AS_STATED, IMPLIED, Type

Function = Callable[[Any], Any]
_INF = float("inf")
_NUMBERS, _DOUBTFUL = (float, Unknown), frozenset({Unknown, Possibly})
_DENIAL = re.compile(
    r"(?i)\b(?:not|non|in lieu of|instead of|other than)[ -]+(?:(?:listed |made |designed )?"
    r"(?:to|per) )?(?:(?-i:[A-Z]{3,5})[ /]?)?$"
)
"""What stands just ahead of a name that is ruled out: `not ANSI Z21.69`."""


def at_most(a: Any, b: Any) -> Maybe[bool]:
    a_low = a_high = a
    b_low = b_high = b
    if type(a) is Unknown:
        a_low, a_high = a.low, a.high
    elif type(b) is not Unknown:
        return a <= b or close(a, b)
    if type(b) is Unknown:
        b_low, b_high = b.low, b.high
    if a_high <= b_low or close(a_high, b_low):
        return True
    return blame(a, b) if a_low <= b_high or close(a_low, b_high) else False


def negate(a: Any) -> Maybe[bool]:
    return False if a is True else True if a is False else blame(a)


def both(a: Any, b: Any) -> Maybe[bool]:
    return False if a is False or b is False else True if a is b is True else blame(a, b)


def same_number(a: Any, b: Any) -> Maybe[bool]:
    return both(at_most(a, b), at_most(b, a))


def same(a: Any, b: Any) -> Maybe[bool]:
    return blame(a, b) if type(a) is Unknown or type(b) is Unknown else a == b


def one_of(a: Any, choices: frozenset[str]) -> Maybe[bool]:
    if type(a) is Unknown:
        return a if choices else False
    return a in choices


def choose(condition: Any, if_yes: Callable[[], Any], if_no: Callable[[], Any]) -> Any:
    if condition is True or condition is False:
        return if_yes() if condition else if_no()
    a, b = if_yes(), if_no()
    if type(a) is not Unknown and a == b:
        return a
    doubt = blame(condition, a, b)
    if isinstance(a, _NUMBERS) and isinstance(b, _NUMBERS):
        ends = bounds(a) + bounds(b)
        return Unknown(doubt.needs, min(ends), max(ends))
    return doubt


def remembered(expression: Any) -> Callable[[Any, Any], Any]:
    """A `let`, worked out once for a record however often its rule names it."""

    def value(subject: Any, root: Any) -> Any:
        last = root.get(value)
        if last is None or last[0] is not subject:
            last = root[value] = subject, expression.evaluate(subject, root)
        return last[1]

    return value


def forget(root: Any) -> None:
    """Let go of the `let`s. One may be a list of every pipe."""
    for key in list(filter(callable, root)):
        del root[key]


def _entries(items: Any, keep: Function | None, value: Function) -> Iterator[tuple[Any, Any]]:
    """Each entry's value, with whether it belongs. A bare Unknown is any number of entries."""
    for item in [items] if type(items) is Unknown else items:
        belongs: Any = True
        if type(item) is Possibly:
            item, belongs = item
        elif type(item) is Unknown:
            belongs = item
        if keep is not None:
            belongs = both(belongs, keep(item))
        if belongs is not False:
            yield belongs, value(item) if type(item) is not Unknown else item.within()


def collect(items: Any, keep: Function | None, value: Function) -> list[Any]:
    return [
        entry
        if belongs is True
        else belongs
        if type(entry) is Unknown
        else Possibly(entry, belongs)
        for belongs, entry in _entries(items, keep, value)
    ]


def _search(sought: bool, items: Any, keep: Function | None, value: Function) -> Maybe[bool]:
    """`sought`, if any entry gives it. The commonest loop of all, so it spells `_entries` out."""
    doubts = []
    for item in [items] if type(items) is Unknown else items:
        belongs: Any = True
        if type(item) is Possibly:
            item, belongs = item
        elif type(item) is Unknown:
            belongs = item
        if keep is not None and (belongs := both(belongs, keep(item))) is False:
            continue
        entry = item if type(item) is Unknown else value(item)
        if entry is sought and belongs is True:
            return sought
        if entry is not (not sought):
            doubts.append(blame(belongs, entry))
    if not doubts:
        return not sought
    return doubts[0] if len(doubts) == len(doubts[0].needs) == 1 else blame(doubt_in(doubts))


any_of, all_of = partial(_search, True), partial(_search, False)


def _terms(items: Any, keep: Function | None, value: Function, neutral: float) -> Iterator[Any]:
    """Numbers to combine; one that may not belong lies between itself and `neutral`."""
    for belongs, entry in _entries(items, keep, value):
        if belongs is True:
            yield entry
        else:
            low, high = bounds(entry)
            yield blame(belongs, entry).within(min(low, neutral), max(high, neutral))


def sum_of(items: Any, keep: Function | None, value: Function) -> Maybe[float]:
    return total(_terms(items, keep, value, 0.0))


def count_of(items: Any, keep: Function | None, value: Function) -> Maybe[float]:
    if keep is None and type(items) is list:
        if _DOUBTFUL.isdisjoint(map(type, items)):
            return float(len(items))
        if len(items) == 1 and type(items[0]) is Unknown:
            return items[0].within(0.0, _INF)
    entries = _entries(items, keep, lambda item: 1.0)
    return total(
        1.0 if belongs is True else belongs.within(0, _INF if type(one) is Unknown else 1)
        for belongs, one in entries
    )


def least_of(items: Any, keep: Function | None, value: Function) -> Any:
    return extreme(min, _terms(items, keep, value, _INF))


def greatest_of(items: Any, keep: Function | None, value: Function) -> Any:
    return extreme(max, _terms(items, keep, value, -_INF))


def among(pick: Callable[..., Any], *numbers: Any) -> Any:
    """The least or greatest of numbers that are written out. One that is unknown may be any."""
    if Unknown not in map(type, numbers):
        return pick(numbers)
    return extreme(pick, [n.within() if type(n) is Unknown else n for n in numbers])


def contains(items: Any, wanted: Any, equal: Callable[[Any, Any], Any]) -> Maybe[bool]:
    return any_of(items, None, lambda item: equal(item, wanted))


def magnitude(a: Any) -> Any:
    return extreme(max, (a, -a, 0.0))


def exists(a: Any) -> Maybe[bool]:
    return a.within() if type(a) is Unknown else a is not None


def stated(subject: Any, name: str) -> Any:
    return subject if type(subject) is Unknown else subject.stated(name)


def implied(subject: Any, name: str) -> Any:
    return None if type(subject) is Unknown else subject[IMPLIED + name]


def as_stated(subject: Any, name: str) -> Any:
    return subject[name] if implied(subject, name) is None else subject[AS_STATED + name]


def says_nothing(text: Any) -> Maybe[bool]:
    return given(is_placeholder, text)


def call(fact: Any, *arguments: Any) -> Any:
    return given(operator.call, fact, *arguments)


def lookup(table: dict[Any, Any], key: Any) -> Any:
    if type(key) is Unknown:
        return key.within()
    if key in table or not isinstance(key, float):
        return table.get(key)
    return next((value for row, value in table.items() if close(row, key)), None)


@lru_cache(maxsize=4096)
def _mentions(text: str, name: str) -> bool:
    """A name with a number may run into letters, as in `ASTMD2513`; a word, into digits."""
    pieces = re.findall(r"[^\W\d_]+|\d+", name)
    own_kind = r"\d" if any(map(str.isdigit, pieces)) else r"[^\W\d_]"
    pattern = f"(?<!{own_kind})" + r"[\W_]*".join(map(re.escape, pieces)) + f"(?!{own_kind})"
    found = re.finditer(pattern, text, re.IGNORECASE) if pieces else ()
    return any(not _DENIAL.search(text, max(0, m.start() - 40), m.start()) for m in found)


def mentions(text: Any, name: Any) -> Maybe[bool]:
    return given(_mentions, text, name)


def not_met(*flags: tuple[str, Any]) -> str:
    return listed(name for name, flag in flags if flag is False)


def custom(subject: Any, name: str, wanted: Type) -> Any:
    """Read an `x_` field as the type that the rule takes it for."""
    text = subject[name]
    if type(text) is Unknown:
        return text
    try:
        if not isinstance(text, str):
            raise BadValue("it must be one value.")
        return _read_custom(text, wanted)
    except BadValue as error:
        message = f"{name} of {subject.id}: {error.message}"
        raise InputError(subject.problem(name, message, error.hint)) from None


def _read_custom(text: str, wanted: Type) -> Any:
    if wanted.kind != "number":
        return parse_flag(text) if wanted.kind == "flag" else text
    measure = units.measure_name(wanted.dimension)
    if measure == "number" and not text.endswith("%"):
        return parse_number(text)
    number, unit = units.split_quantity(text)
    if unit is None:
        raise BadValue(f"{quoted(text)} has no unit.", units.units_hint(measure))
    return units.convert(number, unit, measure)

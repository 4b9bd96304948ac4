"""The third truth value: what the design does not state, and which fields would settle it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from itertools import chain
from typing import Any, NamedTuple, TypeAlias, TypeVar, final, overload

_INF = math.inf
T = TypeVar("T")
Other = TypeVar("Other")


class Need(NamedTuple):
    """A field that some records lack, or with no field, a schedule that was not submitted."""

    schedule: str
    field: str = ""
    ids: tuple[str, ...] = ()


@final
class Unknown:
    """A value that cannot be told. It spreads through arithmetic and refuses to act as a bool.

    A number may still be known to lie between `low` and `high`. So a room whose stated
    appliances already overload it fails, whatever the unstated ones burn.
    """

    __slots__ = ("high", "low", "needs")

    def __init__(self, needs: tuple[Need, ...], low: float = -_INF, high: float = _INF) -> None:
        self.needs, self.low, self.high = needs, low, high

    def within(self, low: float = -_INF, high: float = _INF) -> Unknown:
        return Unknown(self.needs, low, high)

    def __repr__(self) -> str:
        return f"Unknown({', '.join(f'{n.schedule}.{n.field}' for n in self.needs)})"

    def __bool__(self) -> bool:
        raise TypeError(f"{self!r} is neither true nor false")

    def __getitem__(self, field: str) -> Unknown:
        return Unknown(self.needs)

    __iter__ = None

    def __neg__(self) -> Unknown:
        return Unknown(self.needs, -self.high, -self.low)

    def __add__(self, other: Any) -> Unknown:
        if type(other) is not Unknown:
            return Unknown(self.needs, self.low + other, self.high + other)
        return Unknown(
            _joined(self.needs, other.needs), self.low + other.low, self.high + other.high
        )

    __radd__ = __add__

    def __sub__(self, other: Any) -> Unknown:
        return self + -other

    def __rsub__(self, other: Any) -> Unknown:
        return -self + other

    def __mul__(self, other: Any) -> Unknown:
        low, high = self.low, self.high
        if type(other) is not Unknown:
            a, b = (
                (low * other if low else 0.0, high * other if high else 0.0)
                if other
                else (0.0, 0.0)
            )
            return Unknown(self.needs, a, b) if a <= b else Unknown(self.needs, b, a)
        corners = [a * b if a and b else 0.0 for a in (low, high) for b in (other.low, other.high)]
        return Unknown(_joined(self.needs, other.needs), min(corners), max(corners))

    __rmul__ = __mul__

    def __truediv__(self, other: Any) -> Unknown:
        return self * (1 / other)

    def __rtruediv__(self, other: Any) -> Unknown:
        if self.low < 0 or self.high <= 0:
            return blame(self, other)
        return self.within(1 / self.high, 1 / self.low if self.low else _INF) * other


@final
class Possibly(NamedTuple):
    """An entry of a list that may or may not belong in it."""

    item: Any
    doubt: Unknown


Maybe: TypeAlias = T | Unknown
Listed: TypeAlias = list[T | Possibly | Unknown]
"""A list that may be incomplete: a bare Unknown stands for any number of entries."""


def lacking(schedule: str, field: str = "", *ids: str) -> Unknown:
    return Unknown((Need(schedule, field, ids),))


def bounds(value: Maybe[float]) -> tuple[float, float]:
    return (value.low, value.high) if type(value) is Unknown else (value, value)


def doubt_in(values: Iterable[Any]) -> Unknown | None:
    """One Unknown with the needs of all the unknown values, or None if all are known."""
    first: dict[tuple[str, str], Need] = {}
    further: dict[tuple[str, str], dict[int, tuple[str, ...]]] = {}
    for value in values:
        if type(value) is Unknown:
            for need in value.needs:
                held = first.setdefault(key := need[:2], need)
                if held.ids is not need.ids:
                    further.setdefault(key, {0: held.ids})[id(need.ids)] = need.ids
    for key, lists in further.items():
        first[key] = Need(key[0], key[1], tuple(dict.fromkeys(chain(*lists.values()))))
    return Unknown(tuple(first.values())) if first else None


def _joined(needs: tuple[Need, ...], more: tuple[Need, ...]) -> tuple[Need, ...]:
    if more is not needs:
        for need in more:
            if need not in needs:
                needs += (need,)
    return needs


def blame(*values: Any) -> Unknown:
    """The Unknown that a few values, at least one of them unknown, give together."""
    first = None
    for value in values:
        if type(value) is Unknown:
            if first is None:
                first, needs = value, value.needs
            elif value is not first:
                needs = _joined(needs, value.needs)
    if first is None:
        raise TypeError(f"expected yes, no or unknown, not {values!r}")
    is_same = needs is first.needs and first.low == -_INF and first.high == _INF
    return first if is_same else Unknown(needs)


def given(function: Callable[..., T], *values: Any) -> Maybe[T]:
    """Apply a function of known values; the result is unknown if any of them is."""
    for value in values:
        if type(value) is Unknown:
            return blame(*values)
    return function(*values)


def unless(doubt: Unknown | None, value: T) -> Maybe[T]:
    """A value, unless there is a doubt about it."""
    return value if doubt is None else doubt


def total(values: Iterable[Any]) -> Maybe[float]:
    """A sum, in time proportional to its terms however many are unknown."""
    terms = list(values)
    return _combined(sum, terms) if Unknown in map(type, terms) else math.fsum(terms)


def extreme(pick: Callable[..., float], values: Iterable[Any]) -> Maybe[float] | None:
    """The `min` or `max` of some numbers; None if there are none."""
    terms = list(values)
    return _combined(pick, terms) if Unknown in map(type, terms) else pick(terms) if terms else None


def greatest(first: Maybe[float], *others: Maybe[float]) -> Maybe[float]:
    terms: list[Any] = [first, *others]
    return _combined(max, terms) if Unknown in map(type, terms) else max(terms)


def least(first: Maybe[float], *others: Maybe[float]) -> Maybe[float]:
    terms: list[Any] = [first, *others]
    return _combined(min, terms) if Unknown in map(type, terms) else min(terms)


def _combined(combine: Callable[[list[float]], float], terms: list[Any]) -> Unknown:
    doubts, lows, highs = [], [], []
    for term in terms:
        if type(term) is Unknown:
            doubts.append(term)
            lows.append(term.low)
            highs.append(term.high)
        else:
            lows.append(term)
            highs.append(term)
    return Unknown(united(doubts), combine(lows), combine(highs))


def united(doubts: list[Unknown]) -> tuple[Need, ...]:
    """What some unknown values need, with one entry for each field."""
    needs = doubts[0].needs
    if len(doubts) == 1 and len(needs) == 1:
        return needs
    return blame(doubt_in(doubts)).needs


@overload
def known(value: Maybe[T]) -> T | None: ...
@overload
def known(value: Maybe[T], otherwise: Other) -> T | Other: ...
def known(value: Any, otherwise: Any = None) -> Any:
    """A value if it is known. For display and bookkeeping, never for a verdict."""
    return otherwise if type(value) is Unknown else value


def sure(entries: Iterable[T | Possibly | Unknown]) -> list[T]:
    """The entries that are known to belong in a list."""
    return [e for e in entries if type(e) is not Unknown and type(e) is not Possibly]

"""Messages with values in them: `{id} has {cover} of cover`."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import Any

from checker.core.errors import BadValue
from checker.core.sizes import Size
from checker.core.units import UNITS, UnitSystem, format_quantity
from checker.core.unknown import Possibly, Unknown
from checker.core.words import called, listed
from checker.engine.compiler import compile_expression
from checker.engine.scope import Expression, Scope
from checker.engine.vocabulary import FLAG, Type, quantity

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_CONDITION = re.compile(r"\{if ([^{}]*)\}")
_OPTIONAL = re.compile(r"\[\[((?:\{[^{}]*\}|[^[\]{}])*)\]\]")
_NO_NOUN = re.compile(r"(?:^|[.:;,] |\b(?:of|to|at|on|in|for|from|that|and|but|[Ii]f) )$")
_MOST_LISTED = 6
"""A message names this many of a list; a finding's `related` holds them all."""


def show(value: Any, type: Type, units: UnitSystem = "us") -> str:
    """A value in a reader's words."""
    if isinstance(value, Unknown):
        bounded = type.kind == "number" and value.low > 0
        return f"at least {show(value.low, type, units)}" if bounded else "unknown"
    if value is None:
        return "none"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Size):
        return value.for_reader()
    if isinstance(value, int | float):
        return format_quantity(value, type.unit, units)
    if isinstance(value, str):
        return value.replace("_", " ") if type.choices else value
    if type.kind == "list":
        shown = [show(entry, type.item, units) for entry in certain(value)]
        return listed(shown, _MOST_LISTED) or ("unknown" if value else "none")
    return str(getattr(value, "id", value))


def _with_labels(value: Any, type: Type, units: UnitSystem) -> str:
    """As `show`, but with the drawing's words for each record whose id is not on the drawing."""
    if type.kind == "list" and isinstance(value, list | tuple) and (entries := certain(value)):
        return listed((_with_labels(entry, type.item, units) for entry in entries), _MOST_LISTED)
    label = getattr(value, "plan_label", "")
    return f"{value.id} ({label})" if label else show(value, type, units)


def certain(entries: Any) -> list[Any]:
    """Those entries of a list that are known to belong in it."""
    if not isinstance(entries, list | tuple):
        entries = [] if entries is None else [entries]
    return [entry for entry in entries if not isinstance(entry, Unknown | Possibly)]


class Template:
    """Text with `{expression}` or `{expression:unit}` in it.

    A part in `[[` and `]]` is left out if a value in it is unknown and has no bound, is absent or
    is an empty list, or if it has an `{if condition}` that is known to be false. Elsewhere such an
    unknown is a blank that names itself, as in `[cover not known]`.
    """

    def __init__(self, text: str, scope: Scope) -> None:
        self.parts = [_Part(part, scope) for part in _OPTIONAL.split(" ".join(text.split()))]
        if any(part.conditions for part in self.parts[::2]):
            raise BadValue("an {if ...} stands outside [[ and ]].", "Put it in the optional part.")

    def render(self, subject: Any, root: Any, units: UnitSystem, with_nouns: bool = True) -> str:
        """Without nouns, its ids are bare, as older reports have them."""
        text, told = "", _with_labels if with_nouns else show
        label = getattr(subject, "plan_label", "") if with_nouns else ""
        is_number = with_nouns and getattr(subject, "id", "")[:1].isdigit()
        for number, part in enumerate(self.parts):
            values = [(value.evaluate(subject, root), type) for value, type in part.values]
            if any(test.evaluate(subject, root) is False for test in part.conditions):
                continue
            if not (number % 2 and any(_is_blank(*pair) for pair in values)):
                shown = [
                    (_ceiling(*pair, units) or blank) if _is_unknown(*pair) else told(*pair, units)
                    for pair, blank in zip(values, part.blanks, strict=True)
                ]
                for at in part.own_ids if is_number else ():
                    before = part.words[at] if at else text + part.words[0]
                    if _NO_NOUN.search(before) and (before or not at):
                        shown[at] = called(subject.schedule, subject.id, before[-2:] in ("", ". "))
                for at in part.own_ids if label else ():
                    shown[at] += f" ({label})"
                text += part.filled(shown)
        return text

    def read(self, subject: Any, root: Any) -> None:
        """Evaluate the values that it shows, and not the conditions that only choose its words."""
        for part in self.parts:
            for value, _ in part.values:
                value.evaluate(subject, root)

    def outline(self) -> str:
        """The text with only the rule's own values filled in, for `explain`."""
        return "".join(
            part.filled(
                show(value.code.constant.value, type) if value.code.constant else "..."
                for value, type in part.values
            )
            for part in self.parts
        )


class _Part:
    def __init__(self, text: str, scope: Scope) -> None:
        self.conditions = [compile_expression(c, scope, FLAG) for c in _CONDITION.findall(text)]
        pieces = _PLACEHOLDER.split(_CONDITION.sub("", text))
        self.words = pieces[::2]
        if any("{" in words or "}" in words for words in self.words):
            raise BadValue("a brace is not matched.", "Write a value as {name}.")
        self.values = [_placeholder(piece, scope) for piece in pieces[1::2]]
        self.blanks = [_blank(piece) for piece in pieces[1::2]]
        self.own_ids = [at for at, piece in enumerate(pieces[1::2]) if piece.strip() == "id"]

    def filled(self, shown: Iterable[str]) -> str:
        pairs = zip(shown, self.words[1:], strict=True)
        return self.words[0] + "".join(value + words for value, words in pairs)


def _blank(placeholder: str) -> str:
    name = placeholder.partition(":")[0].strip()
    words = re.sub(r"^x_|[._]", " ", name).strip() if re.fullmatch(r"[\w.]+", name) else "value"
    return f"[{words} not known]"


def _ceiling(value: Any, type: Type, units: UnitSystem) -> str:
    is_bounded = isinstance(value, Unknown) and type.kind == "number" and 0 < value.high < math.inf
    return f"at most {show(value.high, type, units)}" if is_bounded else ""


def _is_unknown(value: Any, type: Type) -> bool:
    """Whether nothing can be said of it: not a lower bound, nor one sure entry."""
    if isinstance(value, Unknown):
        return not (type.kind == "number" and value.low > 0)
    return type.kind == "list" and bool(value) and not certain(value)


def _is_blank(value: Any, type: Type) -> bool:
    if isinstance(value, Unknown):
        return _is_unknown(value, type) and not _ceiling(value, type, "us")
    return not certain(value) if type.kind == "list" else value is None


def _placeholder(text: str, scope: Scope) -> tuple[Expression, Type]:
    source, colon, unit = text.rpartition(":")
    if colon and unit.strip() in UNITS:
        type = quantity(unit.strip())
        return compile_expression(source, scope, type), type
    expression = compile_expression(text, scope)
    if expression.type.kind == "table":
        raise BadValue("a whole table cannot be shown.", "Use lookup(table, key).")
    return expression, expression.type

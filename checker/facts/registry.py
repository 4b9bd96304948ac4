"""Declaring facts, and the vocabulary that they make with the submittal's fields."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial
from types import MethodType
from typing import Any, TypeVar

from checker.engine import vocabulary as types
from checker.engine.vocabulary import ROOT, Term, Type, Vocabulary
from checker.model.elements import DERIVE
from checker.model.linking import ABANDONED_PIPES, ABANDONED_VALVES
from checker.submittal.schema import SHAPES, Field, sections

Function = TypeVar("Function", bound=Callable[..., object])

_FACTS: dict[str, dict[str, Term]] = defaultdict(dict)
ZONES = "zones"
"""Rules reach these through other records. No submittal lists them."""


def declare(schedule: str, name: str, term: Term, derive: Callable[[Any], object]) -> None:
    _FACTS[schedule][name], DERIVE[schedule][name] = term, derive


def fact(
    schedule: str, type: Type, name: str = "", /, **parameters: Type
) -> Callable[[Function], Function]:
    """Declare a fact, named for its function and described by its docstring."""

    def register(function: Function) -> Function:
        help = " ".join((function.__doc__ or "").split("\n\n")[0].split())
        derive = partial(MethodType, function) if parameters else function
        declare(
            schedule, name or function.__name__, Term(type, help, True, parameters or None), derive
        )
        return function

    return register


def sizing_fact(schedule: str, type: Type) -> Callable[[Function], Function]:
    """A fact that follows the sizing method of the pack that asks, which it takes as `pack`."""

    def register(function: Function) -> Function:
        terms, name = _FACTS[schedule], fact(schedule, type)(function).__name__
        terms[name] = terms[name]._replace(is_by_pack=True)
        return function

    return register


def field_type(field: Field) -> Type:
    if field.refers_to:
        return (types.records if field.kind == "ids" else types.record)(field.refers_to)
    if field.kind in (*SHAPES, "points"):
        return Type("shape")
    if field.kind in ("number", "count", "dimension_ratio"):
        return types.NUMBER
    if field.kind == "size" or field.unit:
        return types.quantity(field.unit or "in")
    return types.FLAG if field.kind == "flag" else types.choice(*field.choices)


@cache
def vocabulary() -> Vocabulary:
    words = Vocabulary(
        {ROOT: dict(_FACTS[ROOT])}, {ABANDONED_PIPES: "pipes", ABANDONED_VALVES: "valves"}
    )
    for name, section in sections().items():
        fields = {f.name: Term(field_type(f), f.help) for f in section.fields.values()}
        words.terms[name] = fields | _FACTS[name]
        words.collections[name] = name
    words.terms[ZONES] = {"id": Term(types.TEXT, "The names of its systems.", True)} | _FACTS[ZONES]
    return words

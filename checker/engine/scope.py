"""Names in reach of an expression, and the checked code that an expression becomes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from checker.core.errors import BadValue
from checker.core.unknown import blame
from checker.engine import runtime
from checker.engine.constants import Constant
from checker.engine.vocabulary import NUMBER, Term, Type, Vocabulary


class Code(NamedTuple):
    """Python source that the compiler wrote. No text of a pack's is in it but as a quoted key."""

    source: str
    type: Type
    constant: Constant | None = None
    field: tuple[str, str] | None = None
    """The source of the record and the name, if this is a plain field."""


@dataclass(eq=False, repr=False)
class Scope:
    vocabulary: Vocabulary
    schedule: str
    custom_fields: dict[str, dict[str, Term]] = field(default_factory=dict)
    names: dict[str, Code] = field(default_factory=dict)
    """A rule's `values` and `let` names."""
    namespace: dict[str, Any] = field(default_factory=dict)
    used: dict[str, Code] = field(default_factory=dict)
    """The design's values that expressions have named, by how they were written."""
    needs: set[tuple[str, str]] = field(default_factory=set)
    """The schedule and name of every field and fact that expressions have named."""
    pack: str = ""

    def __post_init__(self) -> None:
        self.namespace.update(__builtins__={}, rt=runtime, blame=blame, min=min, max=max)

    def terms(self, schedule: str) -> dict[str, Term]:
        terms = self.vocabulary.terms[schedule]
        return terms | self.custom_fields[schedule] if schedule in self.custom_fields else terms

    def hold(self, value: Any) -> str:
        """A name by which compiled code can reach a value."""
        name = f"k{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def define(self, name: str, constant: Constant) -> None:
        self.names[name] = Code(self.hold(constant.value), constant.type, constant)

    def tracking(self) -> Scope:
        """The same names, with a fresh record of the values that are used."""
        return replace(self, used={})


class Expression:
    """A checked expression. It becomes Python bytecode when it is first evaluated."""

    def __init__(self, code: Code, scope: Scope) -> None:
        self.code, self.type = code, code.type
        self.scope = scope

    @cached_property
    def evaluate(self) -> Callable[[Any, Any], Any]:
        """A function of the record and the whole design's root."""
        return eval(f"lambda r, g: {self.code.source}", self.scope.namespace)


def conform(code: Code, wanted: Type, scope: Scope) -> Code:
    """The code as the wanted type, or a BadValue that says how the two differ."""
    if code.type.kind == "custom" and code.field and wanted.kind in ("flag", "number", "text"):
        subject, name = code.field
        typed = Code(
            f"rt.custom({subject}, {name!r}, {scope.hold(wanted)})", wanted, None, code.field
        )
        scope.used.update({text: typed for text, used in scope.used.items() if used == code})
        return typed
    bare = code.constant.value if code.constant and code.type == NUMBER else None
    if wanted.unit == "%" and bare is not None and bare > 1:
        hint = f"Put it under 'values' with its sign, as {bare:g}%."
        raise BadValue(f"{bare:g} here would mean {bare:,.0%}.", hint)
    if bare == 0 and wanted.kind == "number" and str(wanted) != "temperature":
        return code._replace(type=wanted)
    if code.type[:2] != wanted[:2] or code.type.schedule != wanted.schedule:
        hint = ""
        if wanted.kind == "number" and NUMBER in (code.type, wanted):
            hint = "Give a quantity its unit under 'values', as in 'least_cover: 2 ft'."
        raise BadValue(f"{wanted} is needed here, but this is {code.type}.", hint)
    return code

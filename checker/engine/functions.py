"""The functions that an expression may call."""

from __future__ import annotations

import ast
from collections.abc import Callable
from typing import Any, NamedTuple

from checker.core.errors import BadValue, quoted, suggest
from checker.engine.scope import Code
from checker.engine.vocabulary import FLAG, NUMBER, TEXT, Type

Nodes = list[ast.expr]


class Loop(NamedTuple):
    arguments: str
    """Source for a list, a test of its entries, and their value."""
    type: Type


class Function(NamedTuple):
    form: str
    help: str
    arity: int
    """How many arguments it takes; 0 for one or more."""
    translate: Callable[[Any, Nodes], Code]

    def compile(self, compiler: Any, arguments: Nodes) -> Code:
        if not arguments or self.arity not in (0, len(arguments)):
            raise BadValue(f"the function is written as {self.form}.")
        return self.translate(compiler, arguments)


FUNCTIONS: dict[str, Function] = {}


def _function(form: str, count: int = 1) -> Callable[[Callable[[Any, Nodes], Code]], None]:
    def declare(translate: Callable[[Any, Nodes], Code]) -> None:
        FUNCTIONS[form.partition("(")[0]] = Function(
            form, translate.__doc__ or "", count, translate
        )

    return declare


def _numbers(type: Type) -> Type:
    if type.kind != "number":
        raise BadValue(f"numbers are needed here, but these are {type}.")
    return type


def _over_numbers(operation: str, compiler: Any, nodes: Nodes) -> Code:
    loop = compiler.loop(nodes[0])
    return Code(f"rt.{operation}({loop.arguments})", _numbers(loop.type))


def _among(pick: str, compiler: Any, nodes: Nodes) -> Code:
    codes = compiler.alike(*nodes)
    sources = ", ".join(code.source for code in codes)
    return Code(f"rt.among({pick}, {sources})", _numbers(codes[0].type))


@_function("any(TEST for x in LIST if CONDITION)")
def _any(compiler: Any, nodes: Nodes) -> Code:
    """Whether the test holds for at least one entry. The `if` part is optional."""
    return Code(f"rt.any_of({compiler.loop(nodes[0], FLAG).arguments})", FLAG)


@_function("all(TEST for x in LIST)")
def _all(compiler: Any, nodes: Nodes) -> Code:
    """Whether the test holds for every entry; yes for an empty list."""
    return Code(f"rt.all_of({compiler.loop(nodes[0], FLAG).arguments})", FLAG)


@_function("count(LIST)")
def _count(compiler: Any, nodes: Nodes) -> Code:
    """How many entries there are."""
    return Code(f"rt.count_of({compiler.loop(nodes[0]).arguments})", NUMBER)


@_function("sum(NUMBER for x in LIST)")
def _sum(compiler: Any, nodes: Nodes) -> Code:
    """The total; 0 for an empty list."""
    return _over_numbers("sum_of", compiler, nodes)


@_function("min(A, B)", 0)
def _min(compiler: Any, nodes: Nodes) -> Code:
    """The least of some numbers, or of a list. An empty list has none."""
    if len(nodes) > 1:
        return _among("min", compiler, nodes)
    return _over_numbers("least_of", compiler, nodes)


@_function("max(A, B)", 0)
def _max(compiler: Any, nodes: Nodes) -> Code:
    """The greatest of some numbers, or of a list. An empty list has none."""
    if len(nodes) > 1:
        return _among("max", compiler, nodes)
    return _over_numbers("greatest_of", compiler, nodes)


@_function("abs(NUMBER)")
def _abs(compiler: Any, nodes: Nodes) -> Code:
    """The number without its sign."""
    number = compiler.number(nodes[0])
    return Code(f"rt.magnitude({number.source})", number.type)


@_function("stated(FIELD)")
def _stated(compiler: Any, nodes: Nodes) -> Code:
    """Whether the submittal gives the field, in the record or in `defaults`."""
    return Code(f"rt.stated({_field(compiler, nodes[0])[0]})", FLAG)


def _field(compiler: Any, node: ast.expr) -> tuple[str, Type]:
    """Source for the record and the name of a field, with the field's type."""
    code = compiler.visit(node)
    if code.field is None:
        raise BadValue(f"{quoted(ast.unparse(node))} is not a field that a designer states.")
    return f"{code.field[0]}, {code.field[1]!r}", code.type


@_function("contradicted(FIELD)")
def _contradicted(compiler: Any, nodes: Nodes) -> Code:
    """Whether the rest of the design shows another value for the field than it states."""
    return Code(f"(rt.implied({_field(compiler, nodes[0])[0]}) is not None)", FLAG)


def _one_of_two(name: str, compiler: Any, node: ast.expr) -> Code:
    arguments, type = _field(compiler, node)
    code = Code(f"rt.{name}({arguments})", type)
    compiler.scope.used.setdefault(f"{name}({ast.unparse(node)})", code)
    return code


@_function("as_stated(FIELD)")
def _as_stated(compiler: Any, nodes: Nodes) -> Code:
    """The value that the field states, even where it is contradicted."""
    return _one_of_two("as_stated", compiler, nodes[0])


@_function("implied(FIELD)")
def _implied(compiler: Any, nodes: Nodes) -> Code:
    """The value that contradicts the field's. There is none if nothing does."""
    return _one_of_two("implied", compiler, nodes[0])


@_function("surely(TEST)")
def _surely(compiler: Any, nodes: Nodes) -> Code:
    """Yes only if the test is known to hold. Use it to choose a case, never to excuse a record."""
    return Code(f"({compiler.expect(nodes[0], FLAG).source} is True)", FLAG)


@_function("says_nothing(TEXT)")
def _says_nothing(compiler: Any, nodes: Nodes) -> Code:
    """Whether text only fills its place, as `none`, `N/A` and `not required` do."""
    return Code(f"rt.says_nothing({compiler.expect(nodes[0], TEXT).source})", FLAG)


@_function("exists(VALUE)")
def _exists(compiler: Any, nodes: Nodes) -> Code:
    """No for a fact or a table row of which there is none. Unknown stays unknown."""
    return Code(f"rt.exists({compiler.alike(nodes[0])[0].source})", FLAG)


@_function("lookup(TABLE, KEY)", 2)
def _lookup(compiler: Any, nodes: Nodes) -> Code:
    """The value in a table's row. Test with `exists` unless every key has a row."""
    table = compiler.visit(nodes[0])
    if table.type.kind != "table":
        raise BadValue(f"{quoted(ast.unparse(nodes[0]))} is {table.type}, not a table.")
    key = compiler.expect(nodes[1], table.type.key)
    for row in table.constant.value if table.constant and key.type.choices else ():
        if row not in key.type.choices:
            hint = suggest(row, key.type.choices)
            raise BadValue(f"the row {quoted(row)} is not one of that field's choices.", hint)
    return Code(f"rt.lookup({table.source}, {key.source})", table.type.item)


@_function("mentions(TEXT, NAME)", 2)
def _mentions(compiler: Any, nodes: Nodes) -> Code:
    """Whether text holds a name, whatever its case and spacing: `ASTM D 2513-20` holds `D2513`.
    A name that follows `not` does not count.
    """
    text, name = (compiler.expect(node, TEXT).source for node in nodes)
    return Code(f"rt.mentions({text}, {name})", FLAG)


@_function("not_met(A, B)", 0)
def _not_met(compiler: Any, nodes: Nodes) -> Code:
    """For a message: the names of those yes-or-no values that are no."""
    pairs = [
        f"({compiler.scope.hold(_label(node))}, {compiler.expect(node, FLAG).source})"
        for node in nodes
    ]
    return Code(f"rt.not_met({', '.join(pairs)})", TEXT)


def _label(node: ast.expr) -> str:
    """`stated(base_pressure)` is called `base pressure`."""
    is_stated = isinstance(node, ast.Call) and ast.unparse(node.func) == "stated" and node.args
    named = node.args[0] if is_stated and isinstance(node, ast.Call) else node
    return ast.unparse(named).replace("_", " ")

"""Checking an expression and translating it to code.

Expressions are a small part of Python's syntax. Only the node types with a method here are
accepted, and names resolve only to declared fields, facts, values and functions, so a pack from a
stranger cannot run code.
"""

from __future__ import annotations

import ast
import math
import re
import warnings
from functools import lru_cache
from itertools import count
from typing import Any

from checker.core import limits
from checker.core.errors import BadValue, nearest, quoted, suggest
from checker.core.units import base_unit
from checker.engine.constants import Constant
from checker.engine.functions import FUNCTIONS, Loop
from checker.engine.scope import Code, Expression, Scope, conform
from checker.engine.vocabulary import (
    CUSTOM,
    FLAG,
    FOR_PACK,
    NUMBER,
    ROOT,
    TEXT,
    THIS,
    Term,
    Type,
    list_of,
    record,
)

_DEEPEST = 24
_LONGEST_CODE = 100_000
_MISSPELT = 0.85
"""An undeclared x_ field that is this much like a declared one is taken for a slip."""
_WORDS = {"yes": True, "no": False, "true": True, "false": False}
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_serial = count()


def compile_expression(text: str, scope: Scope, wanted: Type | None = None) -> Expression:
    """Check an expression against its scope. Raises BadValue."""
    code = _Compiler(scope).visit(parse_expression(text))
    if len(code.source) > _LONGEST_CODE or _bracket_depth(code.source) > 150:
        raise BadValue("the expression is too involved.", "Split the rule into cases.")
    return Expression(conform(code, wanted, scope) if wanted else code, scope)


def _bracket_depth(source: str) -> int:
    if source.count("(") <= 150:
        return 0
    depth = deepest = 0
    for bracket in re.findall("[()]", source):
        depth += 1 if bracket == "(" else -1
        deepest = max(deepest, depth)
    return deepest


@lru_cache(maxsize=4096)
def parse_expression(text: str) -> ast.expr:
    """Rules repeat their phrases, so a tree is shared and must not be changed."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise BadValue(f"the expression is over {limits.EXPRESSION_CHARACTERS:,} characters long.")
    source = " ".join(text.split())
    if "from" in source or "#" in source:
        # `from` is a field here, though a keyword in Python; and `#` would hide what follows it.
        respell = {"from": "from_", "#": "?"}
        source = re.sub(r"\"[^\"]*\"|'[^']*'|\bfrom\b|#", lambda m: respell.get(m[0], m[0]), source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return ast.parse(source, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        hint = "Check its brackets and quotes."
        if re.search(r"\b[0-9.]+ ?(?!and\b|or\b|if\b|else\b|for\b)[a-zA-Z%]", source):
            hint = "Put a quantity under 'values', as in 'least_cover: 2 ft', and use its name."
        elif re.search(r"(?<![=!<>])=(?!=)", source):
            hint = "Compare with ==."
        raise BadValue(f"{quoted(text)} is not a valid expression.", hint) from None


class _Compiler:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.variables: dict[str, Code] = {}
        self.depth = 0

    def visit(self, node: ast.expr) -> Code:
        method = getattr(self, f"_{type(node).__name__.lower()}", None)
        self.depth += 1
        if self.depth > _DEEPEST:
            raise BadValue("the expression is nested too deeply.", "Split the rule into cases.")
        if method is None:
            raise _not_allowed(node)
        code: Code = method(node)
        self.depth -= 1
        return code

    def expect(self, node: ast.expr, wanted: Type) -> Code:
        code = self.visit(node)
        try:
            return conform(code, wanted, self.scope)
        except BadValue as error:
            text = ast.unparse(node)
            raise BadValue(f"{quoted(text)}: {error.message}", error.hint, text) from None

    def alike(self, *nodes: ast.expr) -> list[Code]:
        """Operands that must be of one type."""
        codes = [self.visit(node) for node in nodes]
        typed = [code for code in codes if code.type != CUSTOM]
        if not typed:
            hint = "Declare the field's type under 'fields' in pack.yaml."
            raise BadValue("nothing here shows the type of the x_ field.", hint)
        model = min(typed, key=lambda code: (code.constant is not None, code.type == NUMBER)).type
        try:
            return [conform(code, model, self.scope) for code in codes]
        except BadValue as error:
            pairs = zip(nodes, codes, strict=True)
            sides = [f"{quoted(ast.unparse(node))} is {code.type}" for node, code in pairs]
            raise BadValue(
                f"the units or types differ: {', but '.join(sides)}.", error.hint
            ) from None

    def _literal(self, value: Any, type: Type) -> Code:
        return Code(self.scope.hold(value), type, Constant(value, type))

    def _constant(self, node: ast.Constant) -> Code:
        value = node.value
        if isinstance(value, bool | str):
            return self._literal(value, FLAG if isinstance(value, bool) else TEXT)
        if isinstance(value, int | float) and abs(value) <= limits.MAGNITUDE:
            return self._literal(float(value), NUMBER)
        raise _not_allowed(node)

    def _name(self, node: ast.Name) -> Code:
        name, scope = node.id, self.scope
        if name in self.variables:
            return self.variables[name]
        if name in scope.names:
            return self._note(node, scope.names[name])
        if name in _WORDS:
            return self._literal(_WORDS[name], FLAG)
        if name == ROOT:
            return Code("g", record(ROOT))
        if name == THIS:
            return Code("r", record(scope.schedule))
        return self._note(node, self._plain(*self._term(node)))

    def _attribute(self, node: ast.Attribute) -> Code:
        return self._note(node, self._plain(*self._term(node)))

    def _note(self, node: ast.expr, code: Code) -> Code:
        """Keep the design's values that a rule names, for its findings."""
        path, base = "", node
        while isinstance(base, ast.Attribute):
            path, base = f".{base.attr}{path}", base.value
        named = isinstance(base, ast.Name) and base.id not in self.variables
        if named and code.constant is None and isinstance(base, ast.Name):
            self.scope.used.setdefault((base.id + path).replace("from_.", "from."), code)
        return code

    def _term(self, node: ast.expr) -> tuple[str, str, Term]:
        """The record, name and declaration that `name` or `record.name` refers to."""
        if isinstance(node, ast.Attribute):
            owner = self.visit(node.value)
            if owner.type.kind != "record":
                text = ast.unparse(node.value)
                raise BadValue(f"{quoted(text)} is {owner.type}, which has no fields.", "", text)
            name, places = node.attr, [(owner.source, owner.type.schedule)]
        elif isinstance(node, ast.Name):
            name, places = node.id, [("r", self.scope.schedule), ("g", ROOT)]
        else:
            raise _not_allowed(node)
        name = "from" if name == "from_" else name
        for source, schedule in places:
            term = self.scope.terms(schedule).get(name)
            if term is None and re.fullmatch(r"x_\w+", name) and schedule != ROOT:
                if meant := nearest(name, self.scope.custom_fields.get(schedule, ()), _MISSPELT):
                    hint = f"Did you mean '{meant}'? If not, declare it too."
                    raise BadValue(f"{quoted(name)} is not under 'fields'.", hint, name)
                term = Term(CUSTOM, "")
            if term:
                self.scope.needs.add((schedule, name))
                return source, name, term
        known = [name for _, schedule in places for name in self.scope.terms(schedule)]
        known += [*self.scope.names, *FUNCTIONS] if isinstance(node, ast.Name) else []
        hint = suggest(name, known) or "Text needs quotes; a threshold goes under 'values'."
        raise BadValue(f"{quoted(name)} is not a field or fact of {places[0][1]}.", hint, name)

    def _plain(self, source: str, name: str, term: Term) -> Code:
        if term.parameters:
            raise BadValue(f"'{name}' needs: {name}({', '.join(term.parameters)}).", "", name)
        if name.startswith("x_") and term.type != CUSTOM:
            return conform(Code("", CUSTOM, None, (source, name)), term.type, self.scope)
        key = f"{name}{FOR_PACK}{self.scope.pack}" if term.is_by_pack else name
        return Code(f"{source}[{key!r}]", term.type, None, None if term.is_fact else (source, name))

    def _boolop(self, node: ast.BoolOp) -> Code:
        decisive = isinstance(node.op, ast.Or)
        parts = {f"t{next(_serial)}": self.expect(value, FLAG) for value in node.values}
        if len(parts) > 50:
            raise BadValue("the expression has too many terms.", "Use a list, with 'in'.")
        decided = " or ".join(f"({t} := {code.source}) is {decisive}" for t, code in parts.items())
        known = f"{' is '.join(parts)} is {not decisive}"
        undecided = f"{not decisive} if {known} else blame({', '.join(parts)})"
        return Code(f"({decisive} if {decided} else {undecided})", FLAG)

    def _unaryop(self, node: ast.UnaryOp) -> Code:
        if isinstance(node.op, ast.Not):
            return Code(f"rt.negate({self.expect(node.operand, FLAG).source})", FLAG)
        if not isinstance(node.op, ast.USub):
            raise _not_allowed(node)
        operand = self.number(node.operand)
        return Code(f"(-{operand.source})", operand.type)

    def number(self, node: ast.expr) -> Code:
        (code,) = self.alike(node)
        return _numeric(code, node)

    def _binop(self, node: ast.BinOp) -> Code:
        sign = _SIGNS.get(type(node.op))
        if sign is None:
            raise _not_allowed(node)
        if sign in "+-":
            left, right = self.alike(node.left, node.right)
            result = _numeric(right if left.constant else left, node).type
        else:
            left, right = self.number(node.left), self.number(node.right)
            result = _product(left.type, right.type, 1 if sign == "*" else -1)
        return Code(f"({left.source} {sign} {right.source})", result)

    def _ifexp(self, node: ast.IfExp) -> Code:
        test, (yes, no) = self.expect(node.test, FLAG), self.alike(node.body, node.orelse)
        result = yes.type if yes.type.choices == no.type.choices else TEXT
        return Code(f"rt.choose({test.source}, lambda: {yes.source}, lambda: {no.source})", result)

    def _compare(self, node: ast.Compare) -> Code:
        sides = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
        if len(node.ops) > 1:
            return self._boolop(
                ast.BoolOp(ast.And(), [ast.Compare(a, [o], [b]) for a, o, b in sides])
            )
        left, op, right = next(sides)
        if isinstance(op, ast.In | ast.NotIn):
            source = self._membership(left, right)
        elif isinstance(op, ast.Eq | ast.NotEq):
            a, b = self.alike(left, right)
            _check_choices(a.type, b.constant)
            _check_choices(b.type, a.constant)
            source = f"{_equality(a.type)}({a.source}, {b.source})"
        elif isinstance(op, ast.Is | ast.IsNot):
            raise BadValue("'is' is not allowed.", "Compare with ==, or use stated(field).")
        else:
            a, b = (_numeric(code, left) for code in self.alike(left, right))
            low, high = (a, b) if isinstance(op, ast.LtE | ast.Gt) else (b, a)
            source = f"rt.at_most({low.source}, {high.source})"
        negated = isinstance(op, ast.NotIn | ast.NotEq | ast.Lt | ast.Gt)
        return Code(f"rt.negate({source})" if negated else source, FLAG)

    def _membership(self, left: ast.expr, right: ast.expr) -> str:
        items = self.listing(right)
        wanted = self.expect(left, items.type.item) if items.type.item else self.visit(left)
        _check_choices(wanted.type, items.constant)
        if items.constant and wanted.type.kind == "text":
            return f"rt.one_of({wanted.source}, {self.scope.hold(frozenset(items.constant.value))})"
        _check_choices(items.type.item or TEXT, wanted.constant)
        return f"rt.contains({items.source}, {wanted.source}, {_equality(wanted.type)})"

    def listing(self, node: ast.expr) -> Code:
        code = self.visit(node)
        if code.type.kind != "list":
            raise BadValue(f"{quoted(ast.unparse(node))} is {code.type}, where a list is needed.")
        return code

    def _list(self, node: ast.List | ast.Tuple) -> Code:
        codes = self.alike(*node.elts) if node.elts else []
        result = list_of(codes[0].type if codes else None)
        constants = [code.constant.value for code in codes if code.constant]
        if len(constants) == len(codes):
            return self._literal(tuple(constants), result)
        return Code(f"[{', '.join(code.source for code in codes)}]", result)

    _tuple = _list

    def loop(self, node: ast.expr, wanted: Type | None = None) -> Loop:
        """`VALUE for NAME in LIST if CONDITION`, or a plain list."""
        if not isinstance(node, ast.GeneratorExp | ast.ListComp):
            items = self.listing(node)
            item = Code("v", items.type.item or wanted or TEXT)
            return self._loop(
                items, "v", "None", conform(item, wanted, self.scope) if wanted else item
            )
        clause = node.generators[0]
        if len(node.generators) > 1 or not isinstance(clause.target, ast.Name) or clause.is_async:
            raise BadValue("a loop has one 'for' and one name.", "Nest any(...) inside any(...).")
        if len(self.variables) >= 3:
            raise BadValue("loops are nested more than three deep.")
        items, variable, outer = self.listing(clause.iter), f"v{next(_serial)}", self.variables
        self.variables = outer | {clause.target.id: Code(variable, items.type.item or TEXT)}
        keep = "None"
        if clause.ifs:
            test = clause.ifs[0] if len(clause.ifs) == 1 else ast.BoolOp(ast.And(), clause.ifs)
            keep = f"lambda {variable}: {self.expect(test, FLAG).source}"
        value = self.expect(node.elt, wanted) if wanted else self.alike(node.elt)[0]
        self.variables = outer
        return self._loop(items, variable, keep, value)

    def _loop(self, items: Code, variable: str, keep: str, value: Code) -> Loop:
        return Loop(f"{items.source}, {keep}, lambda {variable}: {value.source}", value.type)

    def _listcomp(self, node: ast.ListComp) -> Code:
        loop = self.loop(node)
        return Code(f"rt.collect({loop.arguments})", list_of(loop.type))

    def _call(self, node: ast.Call) -> Code:
        if node.keywords:
            raise _not_allowed(node)
        if isinstance(node.func, ast.Name) and node.func.id in FUNCTIONS:
            return FUNCTIONS[node.func.id].compile(self, node.args)
        source, name, term = self._term(node.func)
        if not term.parameters or len(term.parameters) != len(node.args):
            form = f"{name}({', '.join(term.parameters)})" if term.parameters else name
            raise BadValue(f"'{name}' is written as {form}.", "", name)
        pairs = zip(node.args, term.parameters.values(), strict=True)
        arguments = [self._argument(argument, wanted).source for argument, wanted in pairs]
        return Code(f"rt.call({source}[{name!r}], {', '.join(arguments)})", term.type)

    def _argument(self, node: ast.expr, wanted: Type) -> Code:
        code = self.expect(node, wanted)
        if wanted.kind == "list" and code.type.item:
            conform(Code("", code.type.item), wanted.item, self.scope)
        _check_choices(wanted.item or wanted, code.constant)
        return code


def _not_allowed(node: ast.expr) -> BadValue:
    hint = f"Rules use comparisons, and, or, not, + - * / and: {', '.join(FUNCTIONS)}."
    try:
        return BadValue(f"{quoted(ast.unparse(node))} is not allowed in a rule.", hint)
    except (RecursionError, ValueError):
        return BadValue("this is not allowed in a rule.", hint)


def _numeric(code: Code, node: ast.expr) -> Code:
    if code.type.kind != "number":
        raise BadValue(f"{quoted(ast.unparse(node))} is {code.type}, where a number is needed.")
    return code


def _equality(type: Type) -> str:
    if type.kind not in ("flag", "number", "text", "record"):
        raise BadValue(f"a {type} cannot be compared.")
    return "rt.same_number" if type.kind == "number" else "rt.same"


def _product(left: Type, right: Type, power: int) -> Type:
    dimension = tuple(a + power * b for a, b in zip(left.dimension, right.dimension, strict=True))
    if math.fsum(map(abs, dimension)) == 0:
        return NUMBER
    unit = next((t.unit for t in (left, right) if t.dimension == dimension), base_unit(dimension))
    return Type("number", dimension, unit)


def _check_choices(type: Type, constant: Constant | None) -> None:
    """A misspelt choice would never match, so its rule would silently never apply."""
    if type.choices and constant:
        for word in constant.value if isinstance(constant.value, tuple) else [constant.value]:
            if word not in type.choices:
                hint = suggest(word, type.choices)
                raise BadValue(f"{quoted(word)} is not one of that field's choices.", hint, word)

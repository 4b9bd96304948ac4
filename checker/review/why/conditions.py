"""A rule's conditions in words, with the value of each name that is reached."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from typing import Any

from checker.core.errors import BadValue
from checker.core.units import UnitSystem
from checker.engine.compiler import compile_expression, parse_expression
from checker.engine.rules import Body, Rule
from checker.engine.templates import show
from checker.engine.vocabulary import Type
from checker.model import Element
from checker.review.why.origins import Step, shown

_NAME_A_FIELD = ("stated", "implied", "as_stated")
_FLAGS = ("yes", "no", "true", "false")
_OUTCOMES = {"pass": "It passes.", "fail": "It fails.", "review": "It goes to the reviewer."}
_LESS, _MORE = ("<", "is less than"), (">", "is more than")
_AT_MOST, _AT_LEAST = ("<=", "is at most"), (">=", "is at least")
_ORDERS: dict[type, dict[bool, tuple[str, str]]] = {
    ast.Lt: {True: _LESS, False: _AT_LEAST},
    ast.LtE: {True: _AT_MOST, False: _MORE},
    ast.Gt: {True: _MORE, False: _AT_MOST},
    ast.GtE: {True: _AT_LEAST, False: _LESS},
}
"""What is so, where a comparison holds and where it does not."""
_VERBS: dict[type, str] = {order: words[True][1] for order, words in _ORDERS.items()} | {
    ast.Eq: "is",
    ast.NotEq: "is not",
    ast.Is: "is",
    ast.IsNot: "is not",
    ast.In: "is one of",
    ast.NotIn: "is not one of",
}
_REQUIRES, _MET = "It requires that", {"yes": "met", "no": "not met"}


class _InWords(ast.NodeTransformer):
    """Puts words for comparisons, negated flags and quoted text."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        is_text = isinstance(node.value, str) and node.value
        return ast.Name(str(node.value).replace("_", " ")) if is_text else node

    def visit_Compare(self, node: ast.Compare) -> ast.expr:
        left, *others = map(self._side, (node.left, *node.comparators))
        tests = (f"{_VERBS[type(op)]} {side}" for op, side in zip(node.ops, others, strict=True))
        return ast.Name(f"{left} {', which '.join(tests)}")

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        if not isinstance(node.op, ast.Not):
            return self.generic_visit(node)
        return ast.Name(f"{self._side(node.operand)} is false")

    def _side(self, node: ast.expr) -> str:
        text = _in_words(node)
        if isinstance(node, ast.List | ast.Tuple):
            return f"({text[1:-1]})"
        is_negation = isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)
        is_clause = is_negation or isinstance(node, ast.BoolOp | ast.Compare | ast.IfExp)
        return f"({text})" if is_clause else text


def _in_words(node: ast.expr) -> str:
    return ast.unparse(_InWords().visit(deepcopy(node)))


class Conditions:
    def __init__(
        self, rule: Rule, body: Body, subject: Element, units: UnitSystem, is_whole: bool
    ) -> None:
        self.is_whole, self.is_abridged = is_whole, False
        self.rule, self.body, self.subject, self.units = rule, body, subject, units
        # Compiling adds to a scope, and the rule's own must stay as it is.
        self.scope = replace(body.names, namespace=dict(body.names.namespace), used={}, needs=set())
        self._unshown = dict(rule.raw.get("let", {}))
        self._reached: set[str] = set()

    def deciding(self) -> list[Step]:
        """The comparisons and flags that the outcome turned on, each put as what is so."""
        passed_over: list[str] = []
        tests: list[str] = []
        for case in self.body.cases:
            chosen = self._value(case.raw["when"])[0] if case.when else True
            if chosen is False:
                passed_over.append(case.raw["when"])
                continue
            if case.when and (chosen is not True or not case.require):
                tests.append(case.raw["when"])
            if chosen is True:
                tests += [case.raw["require"]] if case.require else []
                break
        leaves = (
            leaf for text in tests or passed_over for leaf in self._leaves(parse_expression(text))
        )
        return [Step(text) for text in dict.fromkeys(map(self._told, leaves))]

    def _leaves(self, node: ast.expr) -> Iterator[ast.expr]:
        lets = self.rule.raw.get("let", {})
        if isinstance(node, ast.Name) and node.id in lets:
            yield from self._leaves(parse_expression(lets[node.id]))
        elif isinstance(node, ast.UnaryOp):
            yield from self._leaves(node.operand)
        elif isinstance(node, ast.IfExp):
            test = self._value(node.test)[0]
            taken = node.body if test is True else node.orelse if test is False else node.test
            is_fixed = ast.unparse(taken) in _FLAGS
            yield from self._leaves(node.test if is_fixed else taken)
        elif isinstance(node, ast.BoolOp):
            is_or = isinstance(node.op, ast.Or)
            decisive = next(([p] for p in node.values if self._value(p)[0] is is_or), [])
            unknown = (p for p in node.values if not isinstance(self._value(p)[0], bool))
            for part in decisive or list(unknown) or node.values:
                yield from self._leaves(part)
        elif ast.unparse(node) not in _FLAGS:
            yield node

    def _told(self, node: ast.expr) -> str:
        value, kind = self._value(node)
        if isinstance(node, ast.Compare) and len(node.ops) == 1 and isinstance(value, bool):
            sides = [node.left, *node.comparators]
            typed = [self._value(side) for side in sides]
            figures = [shown(v, t, self.units) for v, t in typed if t]
            if figures[1:] and (order := _ORDERS.get(type(node.ops[0]))):
                (sign, words), (left, right) = order[value], map(ast.unparse, sides)
                return f"{figures[0]} {sign} {figures[1]}: {left} {words} {right}".replace("_", " ")
        result = "none" if kind is None else shown(value, kind, self.units)
        if isinstance(node, ast.Name | ast.Attribute):
            return f"{ast.unparse(node).replace('_', ' ')}: {result}"
        return f"{self._text(node, []).removesuffix(f' [{result}]')}: {result}"

    def _text(self, node: ast.expr, names: list[str]) -> str:
        return re.sub(r"\bfrom_\b", "from", _in_words(self._filled(deepcopy(node), names)))

    def _leaves_out(self) -> bool:
        """Asked of each branch that was not taken."""
        self.is_abridged = not self.is_whole
        return self.is_abridged

    def steps(self) -> list[Step]:
        """In the order in which the engine tries them, as far as the case that decides."""
        raw, cases = self.rule.raw, self.body.cases
        found = [self._step("It applies if", raw[key]) for key in ("scope", "when") if raw.get(key)]
        for number, case in enumerate(cases, 1):
            chosen = self._value(case.raw["when"])[0] if case.when else True
            if chosen is False and self._leaves_out():
                continue
            then = Step(f"Case {number}, where no earlier case applies")
            if case.when:
                then = self._step(f"Case {number}, if", case.raw["when"])
            if chosen is False:
                found.append(then)
                continue
            result = Step(_OUTCOMES[case.outcome])
            if case.require:
                result = self._step(_REQUIRES, case.raw["require"])
            is_alone = len(cases) == 1 and not case.when
            found.append(result if is_alone else then._replace(steps=[*then.steps, result]))
            if chosen is True:
                break
        found = found or [Step("None of its cases applies.")]
        constants = [
            Step(f"{name} = {self._constant(*constant)}")
            for name, constant in self.rule.constants.items()
            if name in self._reached
        ]
        return found + [Step("Its own figures", steps=constants)] * bool(constants)

    def _constant(self, value: Any, type: Type) -> str:
        if type.kind != "table":
            return shown(value, type, self.units)
        rows = (
            (show(k, type.key, self.units), self._constant(v, type.item)) for k, v in value.items()
        )
        return "; ".join(f"{key}: {entry}" for key, entry in rows)

    def _step(self, lead: str, text: str) -> Step:
        names: list[str] = []
        filled = self._text(parse_expression(text), names)
        self._reached.update(names)
        lets = [
            self._step(f"{name} means", self._unshown.pop(name))
            for name in names
            if name in self._unshown
        ]
        value, type = self._value(text)
        result = "none" if type is None else shown(value, type, self.units)
        result = _MET.get(result, result) if lead == _REQUIRES else result
        return Step(f"{lead} {filled}: {result}", steps=lets)

    def _value(self, source: str | ast.expr) -> tuple[Any, Type | None]:
        """It has no type if it has no value on its own."""
        try:
            text = source if isinstance(source, str) else ast.unparse(source)
            expression = compile_expression(text, self.scope)
            return expression.evaluate(self.subject, self.subject.model.root), expression.type
        except (BadValue, TypeError, ZeroDivisionError):
            return None, None

    def _filled(self, node: ast.expr, names: list[str]) -> ast.expr:
        """`names` gains those that are reached."""
        value, type = None, None
        if isinstance(node, ast.Name | ast.Attribute | ast.Call | ast.ListComp):
            value, type = self._value(node)
        if isinstance(node, ast.BoolOp):
            for number, part in enumerate(node.values):
                is_decisive = self._value(part)[0] is isinstance(node.op, ast.Or)
                node.values[number] = self._filled(part, names)
                if is_decisive:
                    if node.values[number + 1 :] and self._leaves_out():
                        del node.values[number + 1 :]
                    break
            if not node.values[1:]:
                return node.values[0]
        elif isinstance(node, ast.IfExp):
            test = self._value(node.test)[0]
            if isinstance(test, bool) and self._leaves_out():
                return self._filled(node.body if test else node.orelse, names)
            node.test = self._filled(node.test, names)
            node.body = node.body if test is False else self._filled(node.body, names)
            node.orelse = node.orelse if test is True else self._filled(node.orelse, names)
        elif isinstance(node, ast.UnaryOp):
            node.operand = self._filled(node.operand, names)
        elif isinstance(node, ast.BinOp):
            node.left, node.right = (self._filled(n, names) for n in (node.left, node.right))
        elif isinstance(node, ast.Compare):
            sides = [self._filled(side, names) for side in (node.left, *node.comparators)]
            node.left, *node.comparators = sides
        elif isinstance(node, ast.Call) and ast.unparse(node.func) not in _NAME_A_FIELD:
            node.args = [self._filled(argument, names) for argument in node.args]
        else:
            names += [each.id for each in ast.walk(node) if isinstance(each, ast.Name)]
        text = _in_words(node)
        if type is None or type.kind == "table" or text in _FLAGS:
            return node
        return ast.Name(f"{text} [{shown(value, type, self.units, most=6)}]")

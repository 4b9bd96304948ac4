"""A rule's conditions as it writes them, with the value of each name that is reached."""

from __future__ import annotations

import ast
import re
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
_OUTCOMES = {"pass": "It passes.", "fail": "It fails.", "review": "It goes to the reviewer."}


class Conditions:
    def __init__(self, rule: Rule, body: Body, subject: Element, units: UnitSystem) -> None:
        self.rule, self.body, self.subject, self.units = rule, body, subject, units
        # Compiling adds to a scope, and the rule's own must stay as it is.
        self.scope = replace(body.names, namespace=dict(body.names.namespace), used={}, needs=set())
        self._unshown = dict(rule.raw.get("let", {}))
        self._reached: set[str] = set()

    def steps(self) -> list[Step]:
        """In the order in which the engine tries them, as far as the case that decides."""
        raw, cases = self.rule.raw, self.body.cases
        found = [self._step("It applies if", raw[key]) for key in ("scope", "when") if raw.get(key)]
        for number, case in enumerate(cases, 1):
            chosen = self._value(case.raw["when"])[0] if case.when else True
            then = Step(f"Case {number}, for all others")
            if case.when:
                then = self._step(f"Case {number}, if", case.raw["when"])
            if chosen is False:
                found.append(then)
                continue
            result = Step(_OUTCOMES[case.outcome])
            if case.require:
                result = self._step("It requires", case.raw["require"])
            is_alone = len(cases) == 1 and not case.when
            found.append(result if is_alone else then._replace(steps=[*then.steps, result]))
            if chosen is True:
                break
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
        filled = ast.unparse(self._filled(deepcopy(parse_expression(text)), names))
        filled = re.sub(r"\bfrom_\b", "from", filled)
        self._reached.update(names)
        lets = [
            self._step(f"{name} is", self._unshown.pop(name))
            for name in names
            if name in self._unshown
        ]
        value, type = self._value(text)
        result = "none" if type is None else shown(value, type, self.units)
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
                    break
        elif isinstance(node, ast.IfExp):
            test = self._value(node.test)[0]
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
        text = ast.unparse(node)
        if type is None or type.kind == "table" or text in ("yes", "no", "true", "false"):
            return node
        return ast.Name(f"{text} [{shown(value, type, self.units, most=6)}]")

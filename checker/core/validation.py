"""Checking the shape of a small file against its JSON Schema, with lines in the errors."""

from __future__ import annotations

from typing import Any

from checker.core.errors import Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.yaml_reader import Map, Seq

_SHAPES = {"object": "a set of 'name: value' entries", "array": "a list", "string": "text"}


def shape_problems(file: InputFile, tree: Any, schema: dict[str, Any]) -> list[Problem]:
    """Every way in which a tree departs from a schema, in the order of the file."""
    from jsonschema import Draft202012Validator

    problems: list[Problem] = []
    for error in Draft202012Validator(schema).iter_errors(tree):
        node, line, name = tree, getattr(tree, "line", 1), "The file"
        for step in error.absolute_path:
            if isinstance(node, Map | Seq):
                line = node.line_of(step)
            node, name = node[step], quoted(step) if isinstance(step, str) else "This entry"
        problems += _explain(file, error, node, line, name)
    return sorted(set(problems), key=lambda p: ((p.location and p.location.line) or 0, p.message))


def _explain(file: InputFile, error: Any, node: Any, line: int, name: str) -> list[Problem]:
    if error.validator == "additionalProperties":
        known = error.schema.get("properties", {})
        return [
            file.problem(
                f"{quoted(key)} is not known here.", node.line_of(key), suggest(key, known), key
            )
            for key in node
            if key not in known
        ]
    if error.validator == "required":
        lacking = [key for key in error.validator_value if key not in node]
        return [file.problem(f"{name} needs '{key}'.", line) for key in lacking]
    hint = error.schema.get("description", "")
    if node is None or node == "":
        return [file.problem(f"{name} is empty.", line, hint)]
    if error.validator == "enum":
        hint = suggest(str(node), map(str, filter(None, error.validator_value)))
        return [file.problem(f"{name} cannot be {quoted(node)}.", line, hint, str(node))]
    if error.validator == "type":
        kinds = error.validator_value
        shapes = [
            _SHAPES[k] for k in ([kinds] if isinstance(kinds, str) else kinds) if k in _SHAPES
        ]
        return [file.problem(f"{name} must be {' or '.join(shapes)}.", line, hint)]
    return [file.problem(f"{name} is not in the right form.", line, hint)]

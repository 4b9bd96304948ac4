"""What the fuzzer starts from: the texts in the tests of each parser."""

import ast
import re
from collections.abc import Iterator
from importlib import import_module
from typing import Any

from tests.support.design import ROOT

_NOTE = re.compile(r"(?i)[0-9].? ?(psi|w\.?c|btu|sg|%|ft)")
_TESTS = {
    "quantities": "core/test_*.py",
    "sizes": "submittal/test_trade_values.py",
    "expressions": "engine/test_*.py",
    "column_headings": "submittal/test_csv.py",
    "labels": "drafting/test_*.py",
    "notes": "submittal/test_contractor_*.py",
    "grids": "submittal/test_contractor_*.py",
}


def seeds(target: str) -> list[str]:
    found: set[str] = set()
    for path in (ROOT / "tests").glob(_TESTS[target]):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        found.update(_texts([node.value for node in nodes if isinstance(node, ast.Constant)]))
        if target == "grids":  # whole grids are put together from pieces
            module = import_module(f"tests.{path.parent.name}.{path.stem}")
            found.update(_texts([value for name, value in vars(module).items() if name.isupper()]))
    if target == "grids":
        return sorted(text for text in found if text.count("|") > 5)
    if target == "notes":
        return sorted(text for text in found if _NOTE.search(text) and "\n" not in text)
    return sorted(text for text in found if len(text) < 200)


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value.encode(errors="ignore").decode()
    elif isinstance(value, dict | list | tuple):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts(each)

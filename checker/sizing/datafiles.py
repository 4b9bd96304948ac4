"""Reading the shipped tables of figures."""

from __future__ import annotations

import csv
from functools import cache
from pathlib import Path
from typing import Any

from checker.core import resources
from checker.core.files import InputFile
from checker.core.numbers import parse_number
from checker.core.units import split_quantity
from checker.core.yaml_reader import read_tree

DIMENSIONS = Path(__file__).parent / "data"


def pack_tables(pack: str) -> Path:
    return resources.RULES / pack / "tables"


@cache
def rows(path: Path) -> list[dict[str, str]]:
    """A CSV file's rows, without its comment lines."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@cache
def grid(path: Path) -> dict[float, dict[str, float]]:
    """A table of numbers by the number in its first column. Blank cells are left out."""
    table = {}
    for row in rows(path):
        (_, key), *cells = row.items()
        table[parse_number(key)] = {column: float(cell) for column, cell in cells if cell}
    return table


@cache
def method(pack: str) -> dict[str, Any]:
    """The figures that a manual's method of calculation turns on."""
    return figures_in(pack_tables(pack) / "method.yaml")


@cache
def figures_in(path: Path) -> dict[str, Any]:
    """A YAML file's values, with its quantities in base units."""

    def value(raw: Any) -> Any:
        if isinstance(raw, dict):
            return {name: value(entry) for name, entry in raw.items()}
        if isinstance(raw, list) or not raw[0].isdigit():
            return raw
        number, unit = split_quantity(raw)
        return unit.to_base(number) if unit else number

    return value(read_tree(InputFile(path)))

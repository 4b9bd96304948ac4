"""Whether a conditional format that strikes cells through holds for a cell."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from checker.submittal.tables.cells import Cell, place

_REFERENCE = r"(?P<column>\$?[A-Z]{1,3})(?P<row>\$?[0-9]{1,7})"
_VALUE = r'(?P<value>"[^"]*"|[0-9.]+|TRUE|FALSE)'
_SEARCH = rf"SEARCH\({_VALUE}, ?{_REFERENCE}\)"
_COMPARISON = re.compile(rf"{_REFERENCE} ?(?P<sign>=|<>) ?{_VALUE}")
_CONTAINS = [re.compile(rf"ISNUMBER\({_SEARCH}\)"), re.compile(rf"NOT\(ISERROR\({_SEARCH}\)\)")]
_SIGNS = {"equal": "=", "notEqual": "<>"}
_FLAGS = {"TRUE": "yes", "FALSE": "no"}


@dataclass
class StrikeRule:
    ranges: str
    operator: str
    """If it has one, it compares each cell's own value with the formula."""
    formula: str = ""
    areas: list[tuple[Cell, Cell]] = field(init=False)

    def __post_init__(self) -> None:
        corners = (each.split(":") for each in self.ranges.split())
        self.areas = [(place(ends[0]), place(ends[-1])) for ends in corners]

    def test(self, text_at: Callable[[Cell], str]) -> Callable[[Cell], bool] | None:
        """None if the formula is more than a comparison or a search for a word."""
        formula, first = self.formula.strip().lstrip("="), self.ranges.split()[0].split(":")[0]
        if self.operator:
            formula = f"{first}{_SIGNS.get(self.operator, '?')}{formula}"
        match = next(filter(None, (p.fullmatch(formula) for p in (_COMPARISON, *_CONTAINS))), None)
        if match is None:
            return None
        wanted = _FLAGS.get(match["value"], match["value"]).strip('"').casefold()
        sign, (top, left) = match.groupdict().get("sign"), self.areas[0][0]
        row, column = place(match["column"] + match["row"].lstrip("$"))
        moves_down, moves_across = (match[part][0] != "$" for part in ("row", "column"))

        def holds(cell: Cell) -> bool:
            looked_at = row + (cell[0] - top) * moves_down, column + (cell[1] - left) * moves_across
            text = text_at(looked_at).casefold()
            return (text == wanted) == (sign == "=") if sign else wanted in text

        return holds

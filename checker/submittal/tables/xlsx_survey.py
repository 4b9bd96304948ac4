"""What a sheet's XML says that its cell values do not, read before the values are.

The reader of values gives an error cell and a formula that was never calculated as empty, and 80%
as 0.8. It also lays a sheet out as a full rectangle, so the limits must be held first.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from itertools import accumulate, islice
from typing import Any

from checker.core import limits
from checker.core.errors import BadValue, InputError, Location, Problem, quoted
from checker.submittal.parts import Numeric
from checker.submittal.tables.cells import (
    Cell,
    Row,
    column_letters,
    column_number,
    place,
    typed_text,
)
from checker.submittal.tables.conditional_strikes import StrikeRule
from checker.submittal.tables.number_formats import as_shown
from checker.submittal.tables.xlsx_package import (
    Attributes,
    Package,
    Style,
    is_on,
    is_strike,
    local,
)

_DIGITS = "0123456789"
_OPENING_PIECES = 4
_ESCAPE = re.compile("_x00[0-9A-F]{2}_")
_CELL_TAGS = (b"<c ", b"<c>", b"<c/", b":c ")
_UNCALCULATED = BadValue(
    "its formula has no stored value.",
    "Open the workbook in a spreadsheet program, recalculate it, and save it.",
)
STRUCK = BadValue(
    "the cell is struck through, so it may be deleted or not.",
    "Delete it, or take the strikethrough off. For abandoned work, use the status column.",
)


class Survey:
    """One sheet's size, and the cells that need more than their value."""

    def __init__(
        self,
        package: Package,
        sheet: str,
        earlier: list[Survey],
        watch: Callable[[Row], None] | None = None,
    ) -> None:
        self.package, self.sheet, self._watch = package, sheet, watch
        self._cells: list[Any] = []
        self.unreadable: dict[Cell, BadValue] = {}
        self.styled: dict[Cell, Style] = {}
        self.hidden_rows: set[int] = set()
        self.hidden_columns: set[int] = set()
        self.merged: list[tuple[Cell, Cell]] = []
        self.strike_rules: list[StrikeRule] = []
        self._ranges = ""
        self._rule: StrikeRule | None = None
        self.rows = self.columns = 0
        self.characters: int = earlier[-1].characters if earlier else 0
        """Of this sheet and those before it."""
        self._room = limits.VALUES - sum(other.rows * other.columns for other in earlier)
        self._row = self._column = 0
        self._texts: list[str] = []
        self._cell: Attributes | None = None
        self._has_value = self._has_formula = self._is_struck = False
        member = package.sheets[sheet].member
        pieces = package.scanning(member, self._start, self._texts)
        list(islice(pieces, _OPENING_PIECES))  # most junk shows here, sooner than it is counted
        if package.size_of(sheet) > len("<c/>") * self._room:
            self._count_cells(member)
        list(pieces)
        self._start("", {})

    def _count_cells(self, member: str) -> None:
        counts = (chunk.count(tag) for chunk in self.package.chunks(member) for tag in _CELL_TAGS)
        if any(cells > self._room for cells in accumulate(counts)):
            hint = "Empty cells count too, if they are formatted. Delete the rows below each table."
            raise self.package.past(f"{limits.VALUES:,} cells", hint)

    def _start(self, tag: str, attributes: Attributes) -> None:
        name = local(tag) if ":" in tag else tag
        if self._cell is not None:
            if name == "v" or name == "is":
                self._has_value = True
                self._texts.clear()
                return
            if name != "c" and name != "row" and self._is_inside(name, attributes):
                return
            if self._has_value or self._has_formula:
                self._close(self._cell)
            self._cell = None
        if self._rule and name != "formula":
            self._rule.formula, self._rule = "".join(self._texts), None
        self._texts.clear()
        if name == "c":
            self._cell = attributes
            self._has_value = self._has_formula = self._is_struck = False
            if reference := attributes.get("r"):
                letters = reference.rstrip(_DIGITS)
                self._row, self._column = int(reference[len(letters) :]), column_number(letters)
            else:
                self._column += 1
        elif name == "row":
            if self._watch and any(self._cells):
                self._watch((self._row, self._cells))
            self._cells = []
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if is_on(attributes.get("hidden")):
                self.hidden_rows.add(self._row - 1)
        elif name == "col" and is_on(attributes.get("hidden")):
            first, last = (min(int(attributes[end]), limits.COLUMNS) for end in ("min", "max"))
            self.hidden_columns.update(range(max(0, first - 1), last))
        elif name == "conditionalFormatting":
            self._ranges = attributes.get("sqref", "")
        elif name == "cfRule" and attributes.get("dxfId") in self.package.striking_formats:
            operator = attributes.get("operator", "") if attributes.get("type") == "cellIs" else ""
            self._rule = StrikeRule(self._ranges, operator)
            self.strike_rules.append(self._rule)
        elif name == "mergeCell":
            corners = attributes["ref"].split(":")
            self.merged.append((place(corners[0]), place(corners[-1])))
            if len(self.merged) > limits.RECORDS:
                raise self.package.past(f"{limits.RECORDS:,} merged cells")

    def _is_inside(self, name: str, attributes: Attributes) -> bool:
        """Whether a tag belongs to the open cell. The first that follows the rows does not."""
        self._has_formula |= name == "f"
        self._is_struck |= is_strike(name, attributes)
        return name in _CELL_PARTS

    def _close(self, attributes: Attributes) -> None:
        package, kind = self.package, attributes.get("t")
        value = "".join(self._texts).strip() if self._has_value else ""
        cell = self._row - 1, self._column - 1
        if self._row > self.rows or self._column > self.columns or min(cell) < 0:
            self._extend()
        text = value
        if kind == "s" and value:
            text = package.string(int(value))
            self._is_struck = int(value) in package.struck_strings
        size = len(text)
        if size > limits.CELL_CHARACTERS:
            raise package.past(f"{limits.CELL_CHARACTERS:,} characters in a cell")
        self.characters += size
        if self.characters > limits.FILE_BYTES:
            raise package.past(f"{limits.FILE_BYTES >> 20} MB of text")
        style = package.styles.get(attributes.get("s", "0"))
        if kind == "e":
            self.unreadable[cell] = _spreadsheet_error(value[:20])
        elif self._has_formula and (
            (not value and (kind != "str" or not self._has_value))
            or (value == "0" and package.zero_is_blank)
        ):
            self.unreadable[cell] = _UNCALCULATED
        elif value and (self._is_struck or (style and style.struck)):
            self.unreadable[cell] = STRUCK
        elif style and kind in (None, "n"):
            self.styled[cell] = style
        if self._watch and text:
            cells = self._cells
            if len(cells) < cell[1]:
                cells += [""] * (cell[1] - len(cells))
            cells.append(self.unreadable.get(cell) or _foreseen(text, kind, style))

    def _extend(self) -> None:
        if min(self._row, self._column) < 1:
            raise ValueError
        self.rows, self.columns = max(self.rows, self._row), max(self.columns, self._column)
        limit = f"{limits.VALUES:,} cells" if self.rows * self.columns > self._room else ""
        limit = f"{limits.COLUMNS:,} columns" if self.columns > limits.COLUMNS else limit
        if limit:
            cell = f"{column_letters(self._column - 1)}{self._row}"
            where = Location(self.package.file.name, self._row, self.sheet, cell)
            hint = "Delete any stray cell far below or to the right of a table."
            message = f"This cell takes the workbook past the limit of {limit}."
            raise InputError(Problem(message, where, hint))


def _foreseen(text: str, kind: str | None, style: Style | None) -> Any:
    """What the reader of values will make of a cell, near enough to tell junk by."""
    if kind is None or kind == "n":
        if style or len(text) > 15:
            with suppress(ValueError):
                text = as_shown(float(text), style.number_format if style else "")
        return Numeric(text)
    if kind == "b":
        return "no" if text == "0" else "yes"
    return typed_text(_ESCAPE.sub(" ", text) if "_x" in text else text)


# A cell's formula, and the runs of its own formatted text.
_CELL_PARTS = frozenset(
    "f t r rPr rPh phoneticPr rFont charset family b i strike outline shadow condense extend "  # noqa: SIM905
    "color sz u vertAlign scheme".split()
)


@lru_cache
def _spreadsheet_error(text: str) -> BadValue:
    return BadValue(f"{quoted(text)} is a spreadsheet error.", "Mend the cell's formula.")

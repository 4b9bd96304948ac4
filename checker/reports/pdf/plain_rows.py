"""Table rows of one line each, set directly: reportlab's own tables are slow by the thousand."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate, count
from typing import Any, NamedTuple

from reportlab.pdfbase.pdfmetrics import getFont
from reportlab.platypus import Flowable

from checker.reports.figures.scene import INK
from checker.reports.pdf.drawing import colour_of

TYPE, PADDING, ABOVE, RULE = 7.5, 3, 1.5, "#c9ced4"
LEADING = 1.3 * TYPE
_ROW = LEADING + 2 * ABOVE
_ENDLESS = 10_000
_ESCAPES = str.maketrans({"\\": r"\\", "(": r"\(", ")": r"\)"})


@lru_cache(maxsize=1 << 14)
def plain_width(text: str) -> float:
    """Of printable ASCII in a cell."""
    thousandths: float = sum(map(getFont("Helvetica").widths.__getitem__, text.encode()))
    return thousandths * 0.001 * TYPE


class Columns(NamedTuple):
    widths: list[float]
    right_margins: dict[int, float]
    """For each column of figures, the room after them."""
    block: int
    """How many stand between upright rules."""


def _unused_name(canvas: Any) -> str:
    return next(name for n in count() if not canvas.hasForm(name := f"heading{n}"))


class Heading:
    """A table's heading, which is set once however many pages repeat it."""

    def __init__(self, make: Callable[[], Any]) -> None:
        self._make, self._form = make, ""

    def height(self, canvas: Any) -> float:
        if not self._form:
            self._form, table = _unused_name(canvas), self._make()
            width, self._height = table.wrapOn(canvas, _ENDLESS, _ENDLESS)
            canvas.beginForm(self._form, -1, -1, width + 1, self._height + 1)
            table.drawOn(canvas, 0, 0)
            canvas.endForm()
        return float(self._height)

    def draw(self, canvas: Any, y: float) -> None:
        canvas.saveState()
        canvas.translate(0, y)
        canvas.doForm(self._form)
        canvas.restoreState()


class PlainRows(Flowable):
    """Each cell is printable ASCII that fits its column."""

    def __init__(self, head: Heading, rows: list[list[str]], columns: Columns) -> None:
        super().__init__()
        self._head, self._rows, self._columns = head, rows, columns

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        self.width, self._head_height = sum(self._columns.widths), self._head.height(self.canv)
        self.height = self._head_height + _ROW * len(self._rows)
        return self.width, self.height

    def split(self, width: float, height: float) -> list[PlainRows]:
        self.wrap(width, height)
        fitting = int((height - self._head_height) // _ROW)
        parts = (self._rows[:fitting], self._rows[fitting:]) if fitting > 0 else ()
        return [PlainRows(self._head, rows, self._columns) for rows in parts if rows]

    def draw(self) -> None:
        canvas, top = self.canv, _ROW * len(self._rows)
        widths, margins, block = self._columns
        edges = [0.0, *accumulate(widths)]
        canvas.setFillColor(colour_of(INK))
        canvas.setFont("Helvetica", TYPE)
        words, rules = [], []
        for number, row in enumerate(self._rows):
            y = f"{top - number * _ROW - ABOVE - TYPE:.2f}"
            for column, text in enumerate(row):
                if text:
                    x = edges[column] + PADDING
                    if column in margins:
                        x = edges[column + 1] - margins[column] - plain_width(text)
                    words.append(f"1 0 0 1 {x:.2f} {y} Tm ({text.translate(_ESCAPES)}) Tj")
            rules.append(f"0 {number * _ROW:.2f} m {edges[-1]:.2f} {number * _ROW:.2f} l")
        canvas.addLiteral("\n".join(["BT", *words, "ET"]))
        canvas.setStrokeColor(colour_of(RULE))
        canvas.setLineWidth(0.3)
        canvas.addLiteral("\n".join([*rules, "S"]))
        canvas.setStrokeColor(colour_of(INK))
        canvas.setLineWidth(0.8)
        for x in edges[block:-1:block]:
            canvas.line(x, 0, x, top)
        self._head.draw(canvas, top)

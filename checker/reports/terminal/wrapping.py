"""Lines of text for a terminal or a file, wrapped to a width."""

from __future__ import annotations

import textwrap
from collections.abc import Collection, Sequence

from checker.core.errors import printable

WIDTH = 80


class Page:
    """Each line has a style, by its name in rich. Nothing in a line is ever read as markup."""

    def __init__(self, width: int = WIDTH) -> None:
        self.width = width
        self.lines: list[tuple[str, str]] = []

    def __str__(self) -> str:
        return "".join(f"{text}\n" for text, _ in self.lines)

    def gap(self) -> None:
        if self.lines and self.lines[-1][0]:
            self.lines.append(("", ""))

    def heading(self, text: str, style: str = "") -> None:
        self.gap()
        self.lines.append((f"{printable(text)} ".ljust(self.width, "-"), f"bold {style}"))

    def add(self, text: str, indent: int = 0, style: str = "", bullet: str = "") -> None:
        first = " " * indent + bullet
        wrapped = textwrap.wrap(
            printable(text),
            self.width,
            initial_indent=first,
            subsequent_indent=" " * len(first),
            break_on_hyphens=False,
            break_long_words=False,
        )
        self.lines += [(line, style) for line in wrapped]

    def table(
        self,
        head: Sequence[str],
        rows: Sequence[Sequence[str]],
        right: Collection[int] = (),
        styles: Sequence[str] = (),
    ) -> None:
        """Columns by number in `right` are set flush right."""
        cells = [[printable(cell) for cell in row] for row in (head, *rows)]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        gap = "  " if sum(widths) + 2 * len(widths) <= self.width else " "
        for row, style in zip(cells, ("bold", *(styles or [""] * len(rows))), strict=True):
            padded = (
                c.rjust(w) if i in right else c.ljust(w)
                for i, (c, w) in enumerate(zip(row, widths, strict=True))
            )
            self.lines.append((f"  {gap.join(padded)}".rstrip(), style))

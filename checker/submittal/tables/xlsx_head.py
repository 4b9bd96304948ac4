"""The first rows of a very long sheet, which show whether the rest is worth reading."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import islice
from xml.parsers import expat

from checker.core import limits
from checker.submittal.parts import Numeric
from checker.submittal.tables.cells import Row, place, typed_text
from checker.submittal.tables.xlsx_package import Attributes, Package, local, refuse_doctype

_LEAST_BYTES = 2**21
_MOST_CHUNKS = 16
_MOST_CELLS = 200_000


class Heads:
    def __init__(self, package: Package) -> None:
        self.package = package
        self._shared: list[str] = []
        self._more_shared = self._walk("xl/sharedstrings.xml", self._open_shared, self._add_shared)

    def of(self, sheet: str, most_rows: int) -> list[Row]:
        """Its first rows, without their formats. None, unless it has more rows than `most_rows`,
        or more cells than anyone types.
        """
        member = self.package.sheets[sheet].member
        name = self.package.members.get(member.lower())
        if not name or self.package.archive.getinfo(name).file_size < _LEAST_BYTES:
            return []
        found = self._cells(member, most_rows)
        rows: list[Row] = []
        for line, cells in list(found.items())[:-1]:  # the last may be cut short
            row: list[object] = [""] * (max(cells) + 1)
            for column, (kind, text) in cells.items():
                if kind == "s":
                    while int(text) >= len(self._shared):
                        if not next(self._more_shared, False):
                            return []
                    text = self._shared[int(text)]
                row[column] = Numeric(text) if kind in ("n", "b", "d") else typed_text(text)
            if any(row):
                rows.append((line, row))
        count = sum(len(row) - row.count("") for _, row in rows)
        return rows if len(rows) > most_rows or count > _MOST_CELLS else []

    def _cells(self, member: str, most_rows: int) -> dict[int, dict[int, tuple[str, str]]]:
        """By line and column, each cell's type and text."""
        found: dict[int, dict[int, tuple[str, str]]] = {}
        line, column, kind = 0, -1, ""

        def start(name: str, attributes: Attributes) -> None:
            nonlocal line, column, kind
            if name == "row":
                line, column = int(attributes.get("r", line + 1)), -1
            elif name == "c":
                column = place(attributes["r"])[1] if attributes.get("r") else column + 1
                kind = attributes.get("t", "n")

        def add(text: str) -> None:
            if 0 <= column < limits.COLUMNS:
                cells = found.setdefault(line, {})
                cells[column] = kind, cells.get(column, ("", ""))[1] + text

        for _ in self._walk(member, start, add):
            cells = sum(map(len, found.values()))
            if len(found) > most_rows + 1 or cells > _MOST_CELLS + limits.COLUMNS:
                break
        return found

    def _open_shared(self, name: str, _: Attributes) -> None:
        if name == "si":
            self._shared.append("")

    def _add_shared(self, text: str) -> None:
        self._shared[-1] += text

    def _walk(
        self, member: str, start: Callable[[str, Attributes], None], add: Callable[[str], None]
    ) -> Iterator[bool]:
        """Parse the start of a part, a piece at each step, giving `add` the text of its values."""
        parser, texts = expat.ParserCreate(), list[str]()

        def begin(tag: str, attributes: Attributes) -> None:
            texts.clear()
            start(local(tag), attributes)

        def end(tag: str) -> None:
            if texts and local(tag) in ("v", "t"):
                add("".join(texts))

        parser.buffer_text, parser.StartDoctypeDeclHandler = True, refuse_doctype
        parser.StartElementHandler, parser.EndElementHandler = begin, end
        parser.CharacterDataHandler = texts.append
        for chunk in islice(self.package.chunks(member), _MOST_CHUNKS):
            parser.Parse(chunk)
            yield True

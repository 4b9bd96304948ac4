"""What an .ods file must be held to before calamine lays out all its repeated rows and cells."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator

from checker.core import limits
from checker.core.files import InputFile

_ROW = b"<table:table-row"
_STRUCK = re.compile(rb'text-line-through-style="(?!none)')
_ROWS = re.compile(rb'[^>]*number-rows-repeated="([0-9]{1,12})"')
_COLUMNS = re.compile(rb'number-columns-repeated="([0-9]{1,12})"')


def surveyed_cells(file: InputFile) -> int:
    """Those of every sheet, from A1 to its last filled row and column."""
    archive = zipfile.ZipFile(io.BytesIO(file.data))
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        size = limits.WORKBOOK_BYTES >> 20
        raise file.error(f"The workbook is past the limit of {size} MB, once it is unzipped.")
    earlier = line = height = width = 0
    for row in _rows(archive):
        if b"line-through" in row and _STRUCK.search(row):
            hint = "Delete what is struck through, or save it as .xlsx to be shown where."
            raise file.error("Some cells are struck through, so they may be deleted or not.", hint)
        if row[:1] in b" >/":  # and not the start of a group of rows
            line += int(repeats[1]) if (repeats := _ROWS.match(row)) else 1
        if (last := row.rfind(b"office:value-type")) >= 0:
            end = row.find(b">", last)
            counts = _COLUMNS.findall(row, 0, end) if b"columns-repeated" in row else ()
            repeated = sum(map(int, counts)) - len(counts)
            height, width = line, max(width, row.count(b"<table:table-cell", 0, end) + repeated)
        if b"</table:table>" in row:
            earlier, line, height, width = earlier + height * width, 0, 0, 0
    return earlier + height * width


def _rows(archive: zipfile.ZipFile) -> Iterator[bytes]:
    """The XML in pieces, each but the first of which follows the opening of a row's tag."""
    with archive.open("content.xml") as stream:
        rest = b""
        while chunk := stream.read(max(2**20, len(rest))):
            *rows, rest = (rest + chunk).split(_ROW)
            yield from rows
        yield rest

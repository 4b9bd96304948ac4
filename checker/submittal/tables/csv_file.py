"""A CSV file as a part of a submittal, whatever separates its cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from checker.core import limits
from checker.core.errors import InputError, Location, Problem, nearest, quoted, suggest
from checker.core.files import InputFile
from checker.submittal.parts import Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import sections
from checker.submittal.tables.cells import Row, reader_for
from checker.submittal.tables.choice import read_grids
from checker.submittal.tables.finding import MOST_TITLE_ROWS, find_header
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.headings import NEAR_MISS, table_named
from checker.submittal.tables.junk import Screen, Unwanted
from checker.submittal.vocabulary import Extra

_DELIMITERS = ",;\t|"
_SAMPLE_CHARACTERS = 50_000
_UNMATCHED = "A quotation mark is not matched."
_CLOSE_IT = 'Close the quotes. Inside them, write an inch mark twice: "2""".'


def read_delimited(file: InputFile, problems: Problems, vocabulary: Extra = ()) -> Part:
    name = table_named(file.path.stem)
    text, delimiter = _without_blank_tail(file.text), ""
    if stated := re.match(r'"?sep=([,;\t|:~^])"?[,; \t]*\n', text, re.IGNORECASE):
        text, delimiter = text[stated.end() - 1 :], stated[1]
    if not delimiter:
        used = [each for each in _DELIMITERS if each in text[:_SAMPLE_CHARACTERS]] or [","]
        delimiter = max(used, key=lambda each: _fit(file, name or "", text, each))
    file.values = text.count(delimiter) + text.count("\n")
    if file.values > limits.VALUES:
        raise file.error(f"The table holds more than the limit of {limits.VALUES:,} cells.")
    # Where the decimal mark is a comma, spreadsheets separate cells with semicolons.
    origin = Origin(file, delimiter=delimiter, mark="comma" if delimiter == ";" else "point")
    most, part, rows = limits.RECORDS + MOST_TITLE_ROWS, Part(file), list[Row]()
    watch = Screen().watch(name, origin) if file.values > limits.BY_HAND // 4 else None
    try:
        for row in islice(_rows(file, text, delimiter), most + 1):
            if watch:
                watch(row)
            rows.append(row)
    except Unwanted:
        raise _unnamed(file) from None
    if len(rows) > most:
        raise file.error(f"The table is past the limit of {limits.RECORDS:,} records.")
    is_misspelled = not name and nearest(file.path.stem.lower(), sections(), NEAR_MISS)
    if is_misspelled or read_grids(part, [(Grid(origin, rows, {}), name)], problems, vocabulary):
        raise _unnamed(file)
    return part


def _unnamed(file: InputFile) -> InputError:
    hint = suggest(file.path.stem, sections())
    message = f"A table is named for its schedule, and {quoted(file.path.stem)} names none."
    return file.error(message, f"{hint} Rename the file, as in pipes.csv.")


def _without_blank_tail(text: str) -> str:
    """A sheet that is formatted to its last row is saved with a million rows of separators."""
    end = text.find("\n", len(text.rstrip(f"{_DELIMITERS} \n")))
    return text if end < 0 else text[: end + 1]


def _lines(file: InputFile, text: str, delimiter: str, held: list[str]) -> Iterator[str]:
    """The lines, each also put in `held`, without the spaces that follow a closing quote."""
    padding = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
    for number, match in enumerate(re.finditer(r".*\n|.+", text), 1):
        if match.end() - match.start() > limits.CELL_CHARACTERS:
            message = f"This line is past the limit of {limits.CELL_CHARACTERS:,} characters."
            raise InputError(Problem(message, Location(file.name, number)))
        line = match[0]
        held.append(line)
        yield padding.sub('"', line) if '" ' in line else line


def _rows(file: InputFile, text: str, delimiter: str) -> Iterator[Row]:
    csv.field_size_limit(max(csv.field_size_limit(), limits.CELL_CHARACTERS))
    held: list[str] = []
    lines = _lines(file, text, delimiter, held)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line, width, read_cell = 1, 0, reader_for(text)
    try:
        for cells in reader:
            if line > limits.LINES:
                raise file.error(f"The file is past the limit of {limits.LINES:,} lines.")
            if len(cells) > limits.COLUMNS and any(cells[limits.COLUMNS :]):
                message = f"This row is past the limit of {limits.COLUMNS:,} columns."
                raise InputError(Problem(message, Location(file.name, line)))
            # Two stray quotes, such as ditto marks, join whole rows into one cell.
            if len(held) > 1 and width > 2 and all(t.count(delimiter) == width - 1 for t in held):
                raise csv.Error
            texts = list(map(read_cell, cells[: limits.COLUMNS]))
            if any(texts):
                yield line, texts
                width = len(cells)
            line = reader.line_num + 1
            held.clear()
    except csv.Error:
        raise InputError(file.problem(_UNMATCHED, line, _CLOSE_IT)) from None


def _fit(file: InputFile, name: str, text: str, delimiter: str) -> tuple[int, int]:
    """How well a delimiter serves: the fields that it finds, then the rows that it splits."""
    rows: list[Row] = []
    with suppress(InputError):
        rows.extend(islice(_rows(file, text[:_SAMPLE_CHARACTERS], delimiter), 50))
    section = sections().get(name)
    fields = find_header(section, rows)[1] if section and section.is_schedule else 0
    if not name:
        fields = sum(cell[:1].isalpha() for _, cells in rows for cell in map(str, cells))
    return fields, sum(len(cells) > 1 for _, cells in rows)

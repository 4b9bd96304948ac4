"""Refusing a very long sheet for what its first rows hold, before the rest is read."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from checker.core import limits
from checker.core.errors import BadValue, InputError, Problem
from checker.core.numbers import DecimalMark
from checker.submittal.compound_values import split_pipe
from checker.submittal.parts import Block, Part, Problems
from checker.submittal.records import Origin
from checker.submittal.schema import Field, sections
from checker.submittal.tables.cells import Row
from checker.submittal.tables.finding import find_header
from checker.submittal.tables.labelled_values import read_table
from checker.submittal.values import Context, read_value

_MARKS: tuple[DecimalMark, ...] = ("point", "stated_comma")


def refuse_junk(name: str, rows: list[Row], origin: Origin) -> None:
    """Raises only for what neither the later rows nor the cells' formats could put right."""
    part, problems, section = Part(origin.file), Problems(), sections().get(name)
    warned = len(origin.file.warnings)
    read_table(part, name, rows, origin, problems)
    del origin.file.warnings[warned:]
    if not section or not section.is_schedule:
        if len(rows) > limits.ENTRIES:
            problems.raise_any()
    elif not find_header(section, rows)[1]:
        problems.raise_any()
    else:
        faults = [fault for block in part.blocks for fault in _unreadable_texts(block)]
        if len(faults) > limits.PROBLEMS:
            message = f"Reading stopped: {len(faults):,} cells in the first rows cannot be read."
            raise InputError([*faults[:20], Problem(message, faults[0].location)])


def _unreadable_texts(block: Block) -> Iterator[Problem]:
    section, origin = sections()[block.section], block.origin
    for row in block.rows:
        for name, raw in (split_pipe(row) if section.name == "pipes" else row).items():
            field = section.field(name)
            is_words = type(raw) is str and any(map(str.isalpha, raw))
            if field and is_words and (error := _fault(field, raw, origin.units.get(name, ""))):
                yield origin.problem(f"{name}: {error.message}", row.line, name, error.hint, raw)


def _fault(field: Field, text: str, unit: str) -> BadValue | None:
    """Another file may state the decimal mark, so a text that either mark reads is no fault."""
    try:
        read_value(field, text, Context(unit, _MARKS[0]))
    except BadValue as error:
        with suppress(BadValue):
            read_value(field, text, Context(unit, _MARKS[1]))
            return None
        return error
    return None

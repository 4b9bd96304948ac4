"""Trying a large file's records while it is read, so that junk is refused before its end."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from checker.core.errors import InputError, Problem
from checker.core.files import InputFile
from checker.core.numbers import DecimalMark
from checker.submittal.loader import try_records
from checker.submittal.parts import Part, Problems

Read = Callable[[slice, Problems], Part]
"""Reads a slice of a batch's rows as the whole file will be read."""
_SAMPLE = slice(-100, None)
_ENOUGH = 100
_MARKS: tuple[DecimalMark | None, ...] = (None, "point", "stated_comma")
"""Another file may state the decimal mark, so the one that gives the fewest errors stands."""


def try_batch(file: InputFile, read: Read, found: Problems) -> None:
    """Raises InputError once `found` holds enough errors, or if the batch cannot be read."""
    if all(_errors(file, read, _SAMPLE, mark) for mark in _MARKS):
        for problem in min((_errors(file, read, slice(None), mark) for mark in _MARKS), key=len):
            found.add(problem)
    if len(found) >= _ENOUGH:
        found.stop()


def _errors(file: InputFile, read: Read, rows: slice, mark: DecimalMark | None) -> list[Problem]:
    problems, warned = Problems(), len(file.warnings)
    try:
        part = read(rows, problems)
        if not part.blocks:
            problems.raise_any()
        with suppress(InputError):
            try_records(part, problems, mark)
    finally:
        del file.warnings[warned:]
    return problems

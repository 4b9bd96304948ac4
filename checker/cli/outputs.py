"""Which reports a check writes, and where."""

from __future__ import annotations

import os
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from checker import reports
from checker.core.errors import InputError, Location, Problem

_NAME = "{name}"
_NOT_FOR_READING = ("pdf", "xlsx", "html")


class Output(NamedTuple):
    path: Path
    format: str


def _format_of(path: Path, otherwise: str | None) -> str:
    format = reports.format_for(path.name) or otherwise
    if format is None:
        hint = f"End it in one of: {', '.join(entry[1] for entry in reports.FORMATS.values())}."
        raise InputError(
            Problem("The extension names no report format.", Location(str(path)), hint)
        )
    return format


def _names(submittals: Sequence[Path]) -> list[str]:
    """A name for each: its file's, with its folder, extension or number if that is needed."""
    paths = [Path(os.path.abspath(path)) for path in submittals]
    names = [path.stem for path in paths]
    for longer in ("{0.parent.name}-{0.stem}", "{0.parent.name}-{0.name}", "{0.stem}-{1}"):
        uses = Counter(name.casefold() for name in names)
        names = [
            name if uses[name.casefold()] == 1 else longer.format(path, number)
            for number, (name, path) in enumerate(zip(names, paths, strict=True), 1)
        ]
    return names


def plan_outputs(
    submittals: Sequence[Path], targets: Sequence[Path], format: str | None
) -> list[list[Output]]:
    """Each submittal's files. With several, `{name}` in a target sets their reports apart."""
    planned = []
    for name in _names(submittals):
        outputs = []
        for target in dict.fromkeys(targets):
            if _NAME in str(target):
                path = Path(str(target).replace(_NAME, name))
            elif len(submittals) > 1 and target.name:
                stem, dot, extension = target.name.partition(".")
                path = target.with_name(f"{stem}-{name}{dot}{extension}")
            else:
                path = target
            outputs.append(Output(path, _format_of(target, format)))
        planned.append(outputs)
    return planned


def shown_format(format: str | None, outputs: Sequence[Output], several: bool) -> str:
    """The format of standard output."""
    is_written = any(output.format == format for output in outputs)
    if format is None or (is_written and (format in _NOT_FOR_READING or several)):
        return "text"
    if several and format not in ("text", "json"):
        hint = f'Write a file for each, with -o "reports/{_NAME}{reports.FORMATS[format][1]}".'
        raise InputError(
            Problem(f"Several {format} reports cannot share standard output.", None, hint)
        )
    if format in ("pdf", "xlsx") and sys.stdout.isatty():
        raise InputError(
            Problem(f"A terminal cannot show {format}.", None, f"Add -o report.{format}.")
        )
    return format

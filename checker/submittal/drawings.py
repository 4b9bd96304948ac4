"""The `drawings` schedule: where each sheet's file is, and how far its scale can be trusted."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from checker.core.errors import InputError, Problem, quoted
from checker.core.files import is_on_another_machine
from checker.core.units import format_quantity
from checker.submittal.marks import POINTS_PER_FOOT, feet_per_point, span
from checker.submittal.records import Record, Submittal

_AGREEMENT = 0.02
"""How far a dimension that is picked by hand may be from what the scale makes it."""


class Scale(NamedTuple):
    """In feet for each point of the sheet."""

    stated: float
    measured: float | None
    """By the known dimension, if there is one."""

    @property
    def is_checked(self) -> bool:
        return self.measured is not None and abs(self.measured / self.stated - 1) <= _AGREEMENT

    @property
    def least(self) -> float:
        return self.stated if self.is_checked else min(self.stated, self.measured or self.stated)


def scale_of(drawing: Record) -> Scale | None:
    stated = feet_per_point(drawing.get("scale") or "none")
    points, feet = span(drawing.get("check_mark") or ()), drawing.get("check_length")
    return Scale(stated, feet / points if points and feet else None) if stated else None


def file_of(submittal: Submittal, drawing: Record) -> Path | None:
    """Its PDF, which may not exist. Raises InputError unless that is in the submittal's folder."""
    name = drawing.get("file")
    if not name:
        return None
    folder = Path(os.path.realpath(submittal.file.path.parent))
    is_answered = "file" in (drawing.sources or ())
    path = (submittal if is_answered else drawing.origin).file.path.parent / name.replace("\\", "/")
    if "\x00" in name or len(name) > 1000:
        fault = "is not a file name"
    elif is_on_another_machine(name, folder):
        fault = "is a network path"
    elif not Path(os.path.realpath(path)).is_relative_to(folder):
        fault = "is outside the submittal's folder"
    else:
        return path
    hint = "Copy the drawings into the submittal's folder."
    raise InputError(drawing.problem("file", f"{quoted(name)} {fault}.", hint))


def drawing_files(submittal: Submittal) -> list[Path]:
    paths = (file_of(submittal, drawing) for drawing in submittal.records("drawings").values())
    return list(dict.fromkeys(filter(None, paths)))


def traced_over(one: Record, other: Record) -> Record | None:
    """One record from a trace's and that of a PDF's schedule. What the trace states stands."""
    trace, listed = (other, one) if _is_in_a_pdf(one) else (one, other)
    if _is_in_a_pdf(trace) or not _is_in_a_pdf(listed) or trace.sources is not None:
        return None
    notes = listed.origin.default_sources
    stated = [*(name for name in notes if _is_in_a_pdf(notes[name])), *listed.own]
    taken = {name: listed.get(name) for name in stated if name not in trace.own}
    return replace(trace, own=taken | trace.own, sources=dict.fromkeys(taken, listed))


def _is_in_a_pdf(record: Record) -> bool:
    return record.origin.file.path.suffix.lower() == ".pdf"


def errors(submittal: Submittal) -> Iterator[Problem]:
    for drawing in submittal.records("drawings").values():
        try:
            file_of(submittal, drawing)
        except InputError as error:
            yield from error.problems
        ends = drawing.get("check_mark")
        if ends and (len(ends) != 2 or not span(ends)):
            message = f"check_mark of drawing {drawing.id} must be two different points."
            yield drawing.problem("check_mark", message, "Give the ends of one known dimension.")


def notices(submittal: Submittal) -> Iterator[Problem]:
    absent = set()
    for drawing in submittal.records("drawings").values():
        path, scale = file_of(submittal, drawing), scale_of(drawing)
        if path and path not in absent and not os.path.isfile(path):
            absent.add(path)
            message = f"The drawing file {quoted(drawing.get('file'))} does not exist."
            yield drawing.problem("file", message, "It is needed to see or mark up the sheets.")
        if scale and scale.measured and not scale.is_checked:
            true = drawing.get("check_length")
            message = (
                f"The scale of sheet {drawing.id} disagrees with its check: a dimension of "
                f"{format_quantity(true, 'ft')} scales as "
                f"{format_quantity(true * scale.stated / scale.measured, 'ft')}. "
                "No traced length on it can pass."
            )
            hint = (
                "If the set is not printed at full size, state the scale as "
                f"1:{scale.measured * POINTS_PER_FOOT:.5g}. Otherwise correct the check."
            )
            yield drawing.problem("scale", message, hint)

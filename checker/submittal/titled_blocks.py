"""A table that only its title names may be another trade's, so its faults refuse no workbook."""

from __future__ import annotations

from collections.abc import Sequence

from checker.core.errors import Location, Problem
from checker.submittal.parts import Block, Part

_COORDINATES = ("x", "y", "geometry")


def _place(block: Block) -> Location:
    return Location(block.origin.file.name, None, block.origin.sheet)


def drop_loose_coordinates(parts: Sequence[Part]) -> None:
    """With no coordinate system they mean nothing, and the rest of the table still does."""
    if any(part.layer_systems or any(s.name == "crs" for s in part.settings) for part in parts):
        return
    for block in (block for part in parts for block in part.titled):
        dropped = [row.pop(name) for row in block.rows for name in _COORDINATES if name in row]
        if dropped:
            message = "The coordinates have no 'crs', and were ignored."
            hint = "Add a sheet named Project, with a row such as 'crs' and 'ft'."
            block.origin.file.warnings.append(Problem(message, _place(block), hint))


def withdraw(parts: Sequence[Part], faults: Sequence[Problem]) -> None:
    """Leave out the tables on the sheets that have these faults; or all, if none has."""
    by_sheet = {(f.location.file, f.location.sheet): f for f in reversed(faults) if f.location}
    titled = [(part, block) for part in parts for block in part.titled]
    own = [by_sheet.get((block.origin.file.name, block.origin.sheet)) for _, block in titled]
    for (part, block), fault in zip(titled, own, strict=True):
        if fault or not any(own):
            part.blocks[:] = [each for each in part.blocks if each.origin is not block.origin]
            cause = fault or faults[0]
            message = f"The table of {block.section} was ignored. {cause.message}"
            part.file.warnings.append(Problem(message, cause.location, cause.hint))

"""Expanding * and ? in file names, which Windows' shells leave to the program."""

from __future__ import annotations

import glob
import os
from collections.abc import Sequence
from pathlib import Path

from checker.core.errors import InputError, Location, Problem

_OFFICE_LOCK = "~$"


def expanded(paths: Sequence[Path]) -> list[Path]:
    return [match for path in paths for match in _matches(path)]


def _matches(path: Path) -> list[Path]:
    name = str(path).removeprefix("\\\\?\\")
    if os.path.lexists(path) or not {"*", "?"} & set(name):
        return [path]
    found = sorted(map(Path, glob.glob(name.replace("[", "[[]"))))
    if files := [each for each in found if not each.name.startswith(_OFFICE_LOCK)]:
        return files
    raise InputError(Problem("No file matches this pattern.", Location(str(path))))

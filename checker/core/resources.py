"""The data that ships with the program: rule packs, schemas and samples."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the folders inside the package; a checkout has them beside it.
_ROOT = _PACKAGE / "_bundled" if (_PACKAGE / "_bundled").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
SAMPLES = _ROOT / "sample_projects"
SCHEMAS = _ROOT / "schemas"
VERSION = "1.0.0"


@cache
def schema(name: str) -> dict[str, Any]:
    """A shipped JSON Schema, by the first part of its file name."""
    return json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))

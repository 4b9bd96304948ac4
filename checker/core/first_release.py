"""Which names were there from the start. A later one may be a user's own, in an older file."""

from __future__ import annotations

import json
from functools import cache
from typing import Any

from checker.core.resources import SCHEMAS


@cache
def _names() -> Any:
    return json.loads((SCHEMAS / "first-release.json").read_text(encoding="utf-8"))


def is_later_term(schedule: str, name: str) -> bool:
    """Whether a field or fact was added to a schedule that the first release had."""
    terms = _names()["terms"]
    return schedule in terms and name not in terms[schedule] and not name.startswith("x_")


def had_schedule(schedule: str) -> bool:
    return schedule in _names()["terms"]


def had_function(name: str) -> bool:
    return name in _names()["functions"]


def had_rule(id: str) -> bool:
    return id in _names()["rules"]

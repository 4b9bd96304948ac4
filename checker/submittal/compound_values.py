"""A pipe's material or size that gives its wall too: `Sch 40 black steel`, `63x5.8`."""

from __future__ import annotations

import re
from typing import Any

_WALLS = {
    "schedule": re.compile(r"(?i)\b(?:sch(?:ed(?:ule)?)?[\s.-]*([0-9]{2,3})|type[\s-]*([klm]))\b"),
    "dr": re.compile(r"(?i)\bs?dr[\s-]*([0-9]{1,2}(?:\.[0-9])?)\b"),
}
_BY_WALL = re.compile(
    r"(?i)(?:dn|\xf8)?\s*([0-9]{2,3})\s*(?:mm\s*)?[x\xd7]"
    r"\s*([0-9]{1,2}(?:[.,][0-9]{1,2})?)\s*(?:mm)?"
)
_PLAIN_LENGTH = 5


def split_pipe(row: dict[str, Any]) -> dict[str, Any]:
    """The row with each value in its own field. A wall that it also states apart is not split."""
    material, size, found = row.get("material"), row.get("size"), dict[str, str]()
    if isinstance(material, str) and len(material) > _PLAIN_LENGTH:
        for name, pattern in _WALLS.items():
            if match := pattern.search(material):
                wall = match[match.lastindex or 0]
                if (row.get(name) or wall) == wall:
                    material = pattern.sub("", material, 1).strip(" \xa0,")
                    found |= {"material": material, name: wall}
    is_open = isinstance(size, str) and not row.get("wall_thickness")
    if is_open and (match := _BY_WALL.fullmatch(str(size).strip())):
        hundredths = round(float(match[2].replace(",", ".")) * 100)
        found |= {"size": f"{match[1]} mm", "wall_thickness": f"{hundredths}e-2 mm"}
    return {**row, **found} if found else row

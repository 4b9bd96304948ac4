"""Standards that bear two designations."""

from __future__ import annotations

from checker.engine.runtime import mentions
from checker.model.linking import Model

_ANSI_OF_CSA = {
    "6.9": "Z21.41",
    "6.10": "Z21.24",
    "6.16": "Z21.69",
    "6.22": "Z21.80",
    "6.24": "Z21.90",
    "6.27": "Z21.75",
    "8.4": "Z21.54",
}


def name_twins(model: Model) -> None:
    """Rules know a harmonized standard by its ANSI number, so one that is left out is added."""
    for schedule, name in (("appliances", "connector_standard"), ("stations", "standard")):
        for element in model.members(schedule):
            text = element.get(name, "")
            if "CSA" in text.upper() or "CGA" in text.upper():
                for number, twin in _ANSI_OF_CSA.items():
                    is_named = any(mentions(text, f"{body} {number}") for body in ("CSA", "CGA"))
                    if is_named and not mentions(text, twin):
                        element[name] += f" (ANSI {twin})"

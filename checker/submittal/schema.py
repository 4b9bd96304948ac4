"""The sections and fields of a submittal, as schemas/submittal.schema.json describes them."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from checker.core import resources
from checker.core.units import DIMENSIONS

_MEASURE_OF_KIND = {"percent": "number", "pressure_difference": "pressure"}
SHAPES = ("line", "lines", "polygon")


@dataclass(frozen=True, eq=False, repr=False)
class Field:
    name: str
    kind: str
    """The name of its type in the schema: `length`, `flag`, `id`, `choice` and so on."""
    help: str = ""
    unit: str = ""
    choices: tuple[str, ...] = ()
    synonyms: dict[str, str] = field(default_factory=dict)
    headers: tuple[str, ...] = ()
    refers_to: str = ""
    default: Any = None
    positive: bool = False
    signed: bool = False
    usual: tuple[str, ...] = ()
    part: str = ""

    @property
    def measure(self) -> str:
        """What it measures, if it carries a unit."""
        name = _MEASURE_OF_KIND.get(self.kind, self.kind.replace("_", " "))
        return name if name in DIMENSIONS and self.kind != "number" else ""


@dataclass(frozen=True, eq=False, repr=False)
class Section:
    """A header, which is one record, or a schedule, which is a list of them."""

    name: str
    help: str
    fields: dict[str, Field]
    is_schedule: bool
    part: str = ""

    def field(self, name: str) -> Field | None:
        return Field(name, "custom") if name.startswith("x_") else self.fields.get(name)


def squash(text: str) -> str:
    """Letters and digits alone, in lower case: `Cast-Iron` and `cast_iron` are one word."""
    return re.sub(r"[\W_]+", "", text.lower())


def _field(name: str, spec: dict[str, Any], definitions: dict[str, Any]) -> Field:
    kind = spec.get("$ref", "choice").rpartition("/")[2]
    if kind.startswith("record_"):
        return _field(name, definitions[kind], definitions)
    return Field(
        name,
        kind,
        spec["description"],
        unit=spec.get("x-unit", ""),
        choices=tuple(spec.get("enum", ())),
        synonyms=spec.get("x-synonyms", {}),
        headers=tuple(spec.get("x-headers", ())),
        refers_to=spec.get("x-refers-to", ""),
        default=spec.get("default"),
        positive=spec.get("x-positive", False),
        signed=spec.get("x-signed", kind == "temperature"),
        usual=tuple(spec.get("x-usual", ())),
        part=spec.get("x-part", ""),
    )


@cache
def sections() -> dict[str, Section]:
    """Every header and schedule, in the order of the schema."""
    schema = resources.schema("submittal")
    definitions = schema["$defs"]
    return {
        name: Section(
            name,
            definitions[name]["description"],
            {
                f: _field(f, spec, definitions)
                for f, spec in definitions[name]["properties"].items()
            },
            "items" in entry,
            definitions[name].get("x-part", ""),
        )
        for name, entry in schema["properties"].items()
        if name in definitions
    }


def schedules() -> list[str]:
    return [name for name, section in sections().items() if section.is_schedule]


def settings() -> dict[str, str]:
    """The top-level entries that hold one value, such as `crs`, with their help."""
    entries = resources.schema("submittal")["properties"]
    return {
        name: entry["description"]
        for name, entry in entries.items()
        if name not in (*sections(), "defaults", "readings")
    }

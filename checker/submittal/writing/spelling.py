"""A submittal's values as text that reads back the same, and a whole submittal as one file."""

from __future__ import annotations

import json
from collections.abc import Sequence
from typing import Any

import yaml

from checker.core.sizes import Size
from checker.core.units import UNITS
from checker.submittal.records import Converted, Record, Submittal
from checker.submittal.schema import SHAPES, Field, sections
from checker.submittal.values import default_of
from checker.submittal.vocabulary.equipment import special_use

UNKNOWN = "TBD"
_OTHER_UNIT = {"heat rate": "cfh", "flow": "MBH"}
_PRESSURE_UNITS = {"psig": ("inWC",), "inWC": ("psi",)}


def spell(field: Field, value: Any) -> Any:
    if isinstance(value, Size):
        return str(value)
    if isinstance(value, float):
        unit = _OTHER_UNIT[field.measure] if type(value) is Converted else field.unit
        if not unit:
            return f"{value:.15g}"
        units = (unit, *_PRESSURE_UNITS.get(unit, ()))
        return min((f"{UNITS[each].from_base(value):.12g} {each}" for each in units), key=len)
    if field.kind in SHAPES:
        return value.wkt
    if isinstance(value, tuple | list | dict):
        return json.loads(json.dumps(value))
    if field.name == "use" and special_use(words := getattr(value, "words", "")):
        return words  # A garage's use is `other`, which says less.
    return value if isinstance(value, bool) else str(value)


def spelled(schedule: str, name: str, value: object) -> str:
    """One value, for a reader."""
    field = sections()[schedule].field(name)
    text = spell(field, value) if field else value
    if isinstance(text, bool):
        return "yes" if text else "no"
    return ", ".join(map(str, text)) or "none" if isinstance(text, list) else str(text)


def _spelt(schedule: str, values: dict[str, Any]) -> dict[str, Any]:
    section = sections()[schedule]
    return {
        name: UNKNOWN if values[name] is None else spell(field, values[name])
        for name in dict.fromkeys([*section.fields, *values])
        if name in values and (field := section.field(name))
    }


def _beside(values: dict[str, Any], defaults: dict[str, Any]) -> dict[str, Any]:
    """What must be stated to get these values under other defaults. None is `TBD`."""
    return {n: values.get(n) for n in (*defaults, *values) if values.get(n) != defaults.get(n)}


def _own(record: Record, defaults: dict[str, Any]) -> dict[str, Any]:
    """`TBD` is needed only where a default would fill the field."""
    values = _beside(record.origin.defaults, defaults) | record.own
    return {name: value for name, value in values.items() if value is not None or name in defaults}


def _built_in(schedule: str) -> dict[str, Any]:
    fields = sections()[schedule].fields.values()
    return {field.name: default_of(field) for field in fields if field.default is not None}


def differences(one: Record, other: Record) -> list[str]:
    """The fields in which two records differ by more than the rounding of their text."""
    ours, theirs = one.values(), other.values()
    if ours == theirs:
        return []
    ours, theirs = _spelt(one.schedule, ours), _spelt(one.schedule, theirs)
    return list(_beside(ours, theirs))


def as_one_file(submittal: Submittal, as_json: bool, readings: Sequence[object] = ()) -> str:
    """The records of every file, under the defaults of the main one."""
    document: dict[str, Any] = {"format": 1} | ({"crs": submittal.crs} if submittal.crs else {})
    for name, header in submittal.headers.items():
        if stated := _beside(header.values(), _built_in(name)):
            document[name] = _spelt(name, stated)
    defaults = {n: _beside(values, _built_in(n)) for n, values in submittal.defaults.items()}
    if any(defaults.values()):
        document["defaults"] = {n: _spelt(n, values) for n, values in defaults.items() if values}
    for name, records in submittal.schedules.items():
        document[name] = [_spelt(name, _own(r, submittal.defaults[name])) for r in records.values()]
    if readings:
        document["readings"] = list(readings)
    if as_json:
        return json.dumps(document, indent=1, ensure_ascii=False) + "\n"
    return yaml.safe_dump(
        document, sort_keys=False, default_flow_style=None, allow_unicode=True, width=10**6
    )

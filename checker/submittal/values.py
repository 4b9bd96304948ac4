"""Reading one field's text as its type."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from checker.core import units
from checker.core.errors import BadValue, quoted, suggest
from checker.core.flags import parse_flag
from checker.core.numbers import DecimalMark, parse_number, tidy
from checker.core.sizes import parse_size
from checker.submittal.marks import feet_per_point, read_mark
from checker.submittal.parts import DateCell
from checker.submittal.records import Converted
from checker.submittal.schema import SHAPES, Field, sections, squash
from checker.submittal.vocabulary.equipment import appliance_type, room_use

_UNDECIDED = frozenset({"tbd", "t.b.d.", "tba", "?", "??", "???", "unknown", "unk"})
_NOT_APPLICABLE = frozenset({"n/a", "n.a.", "na", "-", "--", "---", "\u2014", "\u2013"})
_SPREADSHEET_ERROR = re.compile(
    r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!)|Err:5\d\d|#{3,}"
)
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = (
    rf"(?i)[0-9]{{1,2}}[- ](?:{_MONTH})(?:[- ][0-9]{{2,4}})?|(?:{_MONTH})[- ][0-9]{{1,2}}"
    r"|(?:[0-9]{1,2}([-/.])[0-9]{1,2}\1[0-9]{2,4}|[0-9]{4}(?:-[0-9]{2}){2})(?:[ T][0-9: APM]+)?"
)
_DATE_HINT = "A spreadsheet turns 3/4 or 1-2 into a date. Format the cell as text and retype it."
_PERCENT_HINT = "Write a percentage with its sign, as in 80%."
_DATE_SERIALS = range(36_526, 73_051)
"""The numbers that a spreadsheet keeps this century's dates as."""
_SERIES = re.compile(r"(?i)\b(ips|cts|od|nps)\b")
_OTHER_MEASURE = {"heat rate": "flow", "flow": "heat rate"}
_WALL_SCHEDULES = ("10", "40", "80", "160", "STD", "XS", "K", "L", "M")
_BTU = re.compile(r"(?i)(?<=[0-9])\s*(k\s*)?btu'?s?$")
"""The trade leaves the hour out of a load."""
_POUNDS = re.compile(r"(?i)(?<=[0-9])\s*(#|lbs?|pounds?|(?P<ounces>oz))\.?$")
"""It leaves the square inch out of a pressure, too."""
_FILLER = re.compile(r"(?i)\b(pipe|piping|joints?|fittings?|connections?|connectors?)\b")
_FINISH = re.compile(
    r"(?i)^(?:seamless|(?:[\w-]+ ){0,2}[\w-]*(?:coat|coated|wrapped)) (?=\w)|\byellow\b"
)
"""What may stand beside a material, and does not change it."""
_SOLDER = re.compile(
    r"(?i)(95[-/]5|50[-/]50|97[-/]3|lead[- ]free)( (sweat|solder)(ed)?)?( joints?)?"
)
DESCRIBED = {("appliances", "type"): appliance_type, ("rooms", "use"): room_use}
"""The choices that take an ordinary description. One that is not understood is unknown."""
_WALL_NAMES = {
    **dict.fromkeys(("STANDARD", "STANDARD WEIGHT", "STD WT"), "STD"),
    **dict.fromkeys(("XH", "EXTRA HEAVY", "EXTRA STRONG"), "XS"),
}
_CODES = ("standard", "connector_standard", "designation", "design_code")
"""The texts that rules search. Any other is kept as it was typed."""
_LEAST_IS_WORST = (
    *("dryer_opening_area", "indoor_opening_area", "opening_free_area", "opening_gross_area"),
    *("air_supply", "pad_height"),
)
_ZEROS = dict.fromkeys(_LEAST_IS_WORST, ("none",)) | {
    "connected_load": ("none", "no gas", "no load")
}
"""Words for zero. Any other amount must be a figure, lest a `none` for "not given" earn a pass."""
_ABSOLUTE_ZERO_F = units.UNITS["R"].to_base(0)


class Described(str):
    """A choice that was read from a description, which may say more than the choice does."""

    words: str

    def __new__(cls, choice: str, words: str = "") -> Described:
        described = super().__new__(cls, choice)
        described.words = words
        return described


class Context(NamedTuple):
    """What a value's meaning depends on, beyond its own text."""

    unit: str = ""
    """The unit in its column's header."""
    mark: DecimalMark = "point"
    atmosphere_psia: float = units.STANDARD_ATMOSPHERE_PSIA


def read_value(field: Field, raw: Any, context: Context) -> Any:
    """A field's typed value, or None if it is stated to be unknown. Raises BadValue."""
    if isinstance(raw, BadValue):
        raise raw
    if type(raw) is DateCell and field.kind not in ("text", "custom"):
        raise BadValue(f"the cell holds a date, {raw}.", _DATE_HINT)
    if isinstance(raw, str):
        raw = raw.strip()
        if not raw.isascii() and (field.kind in ("choice", "flag") or field.name in _CODES):
            raw = tidy(raw)
        word = (raw if raw.isascii() else tidy(raw)).lower()
        if _SPREADSHEET_ERROR.fullmatch(raw):
            raise BadValue(f"{quoted(raw)} is a spreadsheet error.", "Mend the cell's formula.")
        if field.name != "id" and word in _UNDECIDED:
            return None
        if field.name != "id" and word in _NOT_APPLICABLE and (word != "na" or not field.refers_to):
            return default_of(field)
    if field.kind in SHAPES:
        from checker.submittal.shapes import read_shape

        return read_shape(raw, field.kind)
    if field.kind == "points":
        return read_mark(raw)
    if field.kind == "ids":
        return _ids(raw)
    if field.kind == "custom":
        return _custom(raw, context)
    if not isinstance(raw, str):
        raise BadValue("it must be one value, not a list or a mapping.", field.help)
    try:
        return _READERS.get(field.kind, _quantity)(field, raw, context)
    except BadValue:
        is_serial = field.kind == "size" and re.fullmatch("[0-9]{5}", raw)
        if re.fullmatch(_DATE, raw) or (is_serial and int(raw) in _DATE_SERIALS):
            raise BadValue(f"{quoted(raw)} is a date.", _DATE_HINT) from None
        raise


def says_unknown(text: str) -> bool:
    return tidy(text).lower() in _UNDECIDED | _NOT_APPLICABLE


@cache
def default_of(field: Field) -> Any:
    if field.default is None:
        return None
    return read_value(field, [] if field.default == [] else str(field.default), Context())


def _ids(raw: Any) -> tuple[str, ...]:
    names = raw
    if isinstance(raw, str):
        names = [] if raw.lower() == "none" else re.split("[,;\n]", raw)
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        raise BadValue("it must be a name or a list of names.")
    return tuple(dict.fromkeys(name.strip() for name in names if name.strip()))


def _custom(raw: Any, context: Context) -> Any:
    """An `x_` field stays text until a rule says what it is."""
    if isinstance(raw, str) and re.fullmatch(r"[-+]?[0-9.,]*[0-9]", raw):
        if context.mark != "point":
            raw = f"{parse_number(raw, context.mark):.15g}"
        return f"{raw} {context.unit}".strip()
    return raw


@cache
def _spellings(field: Field) -> dict[str, str]:
    words = {choice: choice for choice in field.choices} | field.synonyms
    return {squash(word): choice for word, choice in words.items()}


def _essence(field: Field, text: str) -> str:
    return _FILLER.sub("", _FINISH.sub("", text) if field.name == "material" else text)


def _choice(field: Field, text: str, _: Context) -> str | None:
    spellings = _spellings(field)
    if "soldered" in field.choices and _SOLDER.fullmatch(text):
        return "soldered"
    if choice := spellings.get(squash(text)) or spellings.get(squash(_essence(field, text))):
        says_more = field is sections()["appliances"].fields["listing"] and choice != squash(text)
        return Described(choice, text) if says_more else choice
    for (schedule, name), meaning in DESCRIBED.items():
        if field is sections()[schedule].fields[name]:
            found = meaning(text)
            return Described(found, text) if found else None
    raise BadValue(f"{quoted(text)} is not one of its choices.", suggest(text, field.choices))


def _in_range(field: Field, value: float, text: str) -> float:
    if field.positive and value <= 0:
        raise BadValue(f"{quoted(text)} must be more than zero.")
    if value < 0 and not field.signed:
        raise BadValue(f"{quoted(text)} cannot be negative.")
    if field.kind == "temperature" and value <= _ABSOLUTE_ZERO_F:
        raise BadValue(f"{quoted(text)} is below absolute zero.")
    return value


def _number(field: Field, text: str, context: Context) -> float:
    return _in_range(field, parse_number(text, context.mark), text)


def _count(field: Field, text: str, context: Context) -> float:
    value = 0.0 if text.lower() == "none" else _number(field, text, context)
    if value % 1:
        raise BadValue(f"{quoted(text)} is not a whole number.")
    return value


def _dimension_ratio(field: Field, text: str, context: Context) -> float:
    value = parse_number(re.sub(r"(?i)^s?dr[ -]*", "", tidy(text)), context.mark)
    if value <= 2.12:
        raise BadValue(f"a DR of {value:g} leaves no bore.", "Usual DRs run from 7 to 21.")
    return value


def _wall_schedule(field: Field, text: str, _: Context) -> str:
    name = re.sub(r"^(SCHEDULE|SCHED|SCH|TYPE|S(?=[0-9]))[ .-]*|[.,]0+$", "", tidy(text).upper())
    name = _WALL_NAMES.get(name, name)
    if name not in _WALL_SCHEDULES:
        hint = f"Use one of {', '.join(_WALL_SCHEDULES)}, or state wall_thickness in its place."
        raise BadValue(f"{quoted(text)} is not a known schedule.", hint)
    return name


def _scale(field: Field, text: str, _: Context) -> str:
    return str(text) if feet_per_point(str(text)) else "none"


def _size(field: Field, text: str, context: Context) -> Any:
    text = tidy(text).lstrip("'")
    unit = re.sub(r"(?i)\bnom(inal)?\b|[.,]", "", context.unit).strip()
    if unit and re.fullmatch(r"[0-9.,/ -]+", text):
        text = f"{text} {unit}"
    elif (series := _SERIES.search(unit)) and not re.search("(?i)ips|cts|od|nps|dn", text):
        text = f"{text} {series[1]}"
    return parse_size(text, context.mark)


def _quantity(field: Field, text: str, context: Context) -> float:
    measure = field.measure
    if measure in _OTHER_MEASURE:
        text = _BTU.sub(lambda btu: " MBH" if btu[1] else " Btu/h", text)
    elif measure == "pressure":
        text = _POUNDS.sub(lambda weight: " oz/in2" if weight["ounces"] else " psi", text)
    try:
        number, unit = units.split_quantity(text, context.mark)
    except BadValue as error:
        if " ".join(text.lower().split()).rstrip(".") in _ZEROS.get(field.name, ()):
            return 0.0
        raise BadValue(error.message, error.hint or units.units_hint(measure)) from None
    if unit is None and context.unit:
        unit = units.find_unit(context.unit)
        if unit.name == "%" and 0 < number <= 1:
            message = f"{quoted(text)} under a heading of % may be {number:g}% or {number:.0%}."
            raise BadValue(message, _PERCENT_HINT)
    if unit is None:
        hint = f"Write the unit too, as in '{text} {field.unit}'. {units.units_hint(measure)}"
        hint = _PERCENT_HINT if field.unit == "%" else hint
        raise BadValue(f"{quoted(text)} has no unit.", hint)
    value = to_base(field, number, unit, context.atmosphere_psia)
    return _in_range(field, value, text)


def to_base(field: Field, number: float, unit: units.Unit, atmosphere_psia: float) -> float:
    if unit.measure == _OTHER_MEASURE.get(field.measure):
        return Converted(unit.to_base(number))
    if field.kind == "pressure" and unit.measure == "absolute pressure" and unit.name != "inHg":
        return round(unit.to_base(number) - atmosphere_psia, 12)
    return units.convert(number, unit, field.measure)


_READERS: dict[str, Callable[[Field, str, Context], Any]] = {
    "id": lambda field, text, context: str(text),
    "text": lambda field, text, context: str(text),
    "flag": lambda field, text, context: parse_flag(text),
    "choice": _choice,
    "number": _number,
    "count": _count,
    "dimension_ratio": _dimension_ratio,
    "wall_schedule": _wall_schedule,
    "size": _size,
    "scale": _scale,
}

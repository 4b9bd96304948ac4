"""What a contractor's heading means, and which kind of table a row of them heads."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from checker.core.errors import BadValue
from checker.core.units import find_unit
from checker.submittal.schema import sections
from checker.submittal.tables.headings import read_heading, split_heading
from checker.submittal.tables.titled import schedule_titled
from checker.submittal.vocabulary import Vocabulary, words_of

LOADS = ("input", "load", "total_load")
LENGTHS = ("section_length", "length", "developed_length", "equivalent_length", "run_length")
_OF_ANY = ("tag", "description", "location", "notes", "section")
_MEANINGS_READ = {
    "pipes": (
        *_OF_ANY, *LOADS, *LENGTHS, "upstream", "level", "serves", "node", "appliance", "quantity",
        "building", "station", "stage", "stage_pressure", "stage_drop", "least_pressure",
        "required_size",
    ),
    "appliances": (*_OF_ANY, *LOADS, "appliance", "quantity", "serves", "building"),
    "buildings": (*_OF_ANY, *LOADS, "building", "serves", "least_pressure", "min_inlet_pressure"),
    "valves": (*_OF_ANY, "valve", "station", "size", "serves"),
    "stations": ("tag", "description", "location", "notes", "serves"),
}  # fmt: skip
"""For each kind of table, besides its schedule's fields."""
_UNITS = {
    "MBH": r"mbh|kbtu(?:h|/hr?)?|(?:x ?)?1,?000'?s? (?:of )?btu(?:h|/hr?)?"
    r"|btu(?:h|/hr?)? ?\(?x ?1,?000"
    r"|thousands? (?:of )?btu(?:h|/hr?)?",
    "MMBtu/h": r"mmbtu(?:h|/hr?)?|mmbh",
    "?": r"mbtu(?:h|/hr?)?|btu ?/ ?(?:cf|cu|ft)\w*",
    "Btu/h": r"btu'?s?(?: ?(?:/|per) ?h(?:r|our)?|hr?)?",
    "cfh": r"s?cfh|(?:cu\.? ?ft\.?|cubic feet|ft[3\xb3]|cf) ?(?:/|per) ?h(?:r|our)?",
    "m3/h": r"[sn]?m[3\xb3] ?/ ?hr?",
    "MJ/h": r"mj(?:/hr?)?",
    "kW": "kw",
    "ft": r"ft|feet|l\.?f",
    "mm": "mm",
    "DN": "dn",
    "m": r"m|metres|(?<=in )meters|(?<=\()meters",
    "in": r"inch(?:es)?|in(?=\W*$)",
}
_UNIT = [(name, re.compile(rf"(?i)(?<![a-z0-9])(?:{p})(?![a-z0-9])")) for name, p in _UNITS.items()]
_ALSO_IN = {"pressure": "absolute pressure", "heat rate": "flow", "flow": "heat rate"}
_OF_OTHER_TRADES = ("W", "cfm", "L/s")
"""A `Load` or a `Flow` in one of these is of power, air or water."""
_SIGNS = re.compile(r"(?i)[#\xd8\u2300]|\b(?:in|[ud]/s|nps|ips|nom|nominal)\b")


class Column(NamedTuple):
    heading: str
    meaning: str = ""
    """One of the vocabulary's, or a field's name. Empty if the column is not read."""
    unit: str = ""


def split_unit(text: str) -> tuple[str, str]:
    """A heading without its unit, and that unit; `?` for one that may be read in two ways."""
    text, units = " ".join(text.replace("_", " ").split()), []
    if not any(map(str.isalpha, text)):
        return text, ""
    text = re.sub(r"(?i)1,?000(?= ?btu ?(?:/|per) ?(?:s?cf|cu|ft))", "", text)
    for name, pattern in _UNIT:
        text, count = pattern.subn(" ", text)
        units += [name] * bool(count)
    if "in" in units and len(units) == 2:  # `MBH in` is an input, and `ft-in` a length
        units.remove("in")
    return text, "?" if len(units) > 1 else "".join(units)


def is_load_unit(unit: str) -> bool:
    try:
        return find_unit(unit).measure in ("heat rate", "flow")
    except BadValue:
        return False


@cache
def _measures() -> dict[str, str]:
    """Of each meaning whose cells are quantities."""
    fields = (field for name in _MEANINGS_READ for field in sections()[name].fields.values())
    found = {field.name: field.measure for field in fields if field.measure}
    return found | dict.fromkeys(LENGTHS, "length") | dict.fromkeys(LOADS, "heat rate")


def _unit_for(meaning: str, text: str) -> str:
    """The unit that a text spells, if a column of that meaning can be in it."""
    try:
        unit = find_unit(text)
    except BadValue:
        return ""
    measure = _measures().get(meaning, "")
    fits = unit.measure in (measure, _ALSO_IN.get(measure)) and unit.name not in _OF_OTHER_TRADES
    return unit.name if fits else ""


def with_own_unit(column: Column) -> Column:
    """`split_unit` knows only the units that tell what a column is. Any other is found here."""
    meaning = column.meaning
    if meaning not in _measures() or column.unit == "?" or _unit_for(meaning, column.unit):
        return column
    heading = re.sub(r"(?i)(?<=[a-z]) ?\(([ag])\)", r"\1", column.heading)  # as in psi(a)
    name, *asides = re.split(r"[][(),]", heading)
    endings = (name[start.start() :] for start in re.finditer(r"""\b\w|["'%]""", name))
    units = {next(filter(None, (_unit_for(meaning, text) for text in endings)), "")}
    for text in asides:
        units.add(_unit_for(meaning, text) or _unit_for(meaning, re.sub(r"(?i)^ *in ", "", text)))
    units.discard("")
    return column._replace(unit=units.pop()) if len(units) == 1 else column


def may_head(cells: Iterable[object], vocabulary: Vocabulary) -> bool:
    """False only if `column_of` could give none of these a meaning, and far quicker to tell."""
    text = " ".join(cell for cell in cells if type(cell) is str)
    if not vocabulary.telling_words.isdisjoint(words_of(text)):
        return True
    return bool(_SIGNS.search(text.replace("_", " ")) or split_unit(text)[1])


def column_of(tiers: Iterable[str], vocabulary: Vocabulary) -> Column:
    """From the cells that stand one above another in a header."""
    parts = list(dict.fromkeys(filter(None, tiers)))
    heading = " ".join(parts)
    if re.fullmatch(r"(?i)(pipe )?[\xd8\u2300]\W*(in|mm)?\W*", heading):
        return Column(heading, "size", split_unit(heading)[1])
    if len(heading) > 120 or heading.lower().startswith("x_"):
        return Column(heading)
    name, unit = split_unit(heading)
    name = re.sub(r"(?i)\b([ud])/s\b", lambda m: "upstream" if m[1] in "uU" else "downstream", name)
    words, whole = vocabulary.words(name) or ("no",) * (heading == "#"), vocabulary.headings
    meaning = whole.get(vocabulary.words(heading)) or whole.get(words)
    if unit in ("ft", "m") and (implied := whole.get((*words, "feet"))):
        meaning = implied
    elif is_load_unit(unit) and meaning == "serves":
        meaning = "total_load"
    elif unit in ("ft", "m") and meaning in ("section", "tag", "quantity"):
        meaning = "section_length" if "section" in words else "length"
    elif unit in ("in", "mm", "DN") and (not words or meaning == "section"):
        meaning = "size"
    if meaning and not (is_load_unit(unit) and meaning in ("section", "appliance", "tag", "node")):
        return Column(heading, meaning, unit)
    if set(words) & set(vocabulary["other_words"]):
        return Column(heading, "ignore", unit)
    if meaning:
        return Column(heading, "total_load" if meaning == "section" else "input", unit)
    meaning = next((m for some, m in vocabulary.heading_words if some <= set(words)), "")
    if not meaning and is_load_unit(unit):
        meaning = "load"
    elif unit in ("ft", "m") and meaning in ("", "total_load"):
        meaning = (
            "developed_length" if meaning else "length" if set(words) <= {"pipe", "run"} else ""
        )
    if meaning in LOADS:
        is_other = "pressure" in words or set(words) & set(vocabulary["not_a_load"])
        is_input = "input" in words and "capacity" in words and "minimum" not in words
        meaning = "ignore" if is_other and not is_input else meaning
    if meaning.endswith("size") and {"meter", "regulator", "valve"} & set(words):
        meaning = "ignore"
    for text in (*reversed(parts), re.sub(r"\(.*\)", "", heading)):
        meaning = meaning or whole.get(vocabulary.words(split_unit(text)[0]), "")
    for text, spelled in () if meaning else split_heading(heading)[1:]:
        if _unit_for(named := whole.get(vocabulary.words(text), ""), spelled):
            return Column(heading, named, _unit_for(named, spelled))
    if not meaning and not words and {"nps", "ips", "nominal", "nom"} & set(words_of(name)):
        meaning = "size"
    core = tuple(word for word in words if word not in vocabulary["weak_words"])
    return Column(heading, meaning or (whole.get(core, "") if core else ""), unit)


def _lists_regulators(headings: list[str], title: str) -> bool:
    names = [heading for heading in headings if heading]
    is_named = re.search(r"(?i)\b(regulators?|reg|prv)\b", f"{title} {names[:1]}")
    is_set = any(re.search(r"(?i)\b(outlet|set ?point|setting|set|out)\b", n) for n in names[1:])
    has_inlet = any(re.search(r"(?i)\binlet\b", name) for name in names)
    is_other = re.search(r"(?i)\b(appliance|equipment|input|building|bldg)\b", str(names[:3]))
    return is_set and not is_other and bool(is_named or (has_inlet and "set" in str(names).lower()))


def schedule_of(columns: Iterable[Column], title: str) -> str | None:
    """The kind of table that has these columns."""
    columns = list(columns)
    has = {column.meaning for column in columns}
    if not has & {*LENGTHS, "to"} and _lists_regulators([c.heading for c in columns], title):
        return "stations"
    is_sized = bool(has & {"size", "required_size"})
    has_length, has_load = bool(has & set(LENGTHS)), bool(has & set(LOADS))
    if has & {"from", "upstream"} and has & {"to", "section", "tag"} and (is_sized or has_length):
        return "pipes"
    if "section" in has and is_sized and (has_length or has_load):
        return "pipes"
    if "valve" in has or ("tag" in has and "valve" in title.lower() and not has_load):
        return "valves" if has & {"station", "size", "section", "location"} else None
    if has_load and "building" in has and not has & {"tag", "appliance"}:
        return "buildings"
    is_of_buildings = schedule_titled(title) == "buildings" and not has & {"appliance", "input"}
    if is_of_buildings and has_load and has & {"tag", "building"} and not has_length:
        return "buildings"
    if is_sized and has_length and has & {"tag", "serves", "appliance", "node", "description"}:
        return "pipes"
    is_named = has & {"tag", "appliance", "description", "node"}
    return "appliances" if has_load and is_named else None


def is_read(meaning: str, schedule: str) -> bool:
    is_field = schedule != "stations" and meaning in sections()[schedule].fields
    return is_field or meaning in _MEANINGS_READ[schedule]


def with_fields(column: Column, schedule: str) -> Column:
    """A heading that is one of the schedule's own fields, where the trade has no other sense."""
    found = read_heading(sections()[schedule], column.heading)
    is_open = not is_read(column.meaning, schedule) or column.heading.islower()
    if found and not found.rank and not found.field.name.startswith("stated_"):
        is_open = is_open or ("_" in found.field.name and found.field.name != column.meaning)
    kept = ("id", "note", "size", "length", "input", "material", "connected_load", "type")
    if schedule == "stations" and column.meaning not in ("", "ignore"):
        return column
    if found and is_open and found.field.name not in kept and column.heading.lower() != "meter":
        return Column(column.heading, found.field.name, found.unit)
    return column

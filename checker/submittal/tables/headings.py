"""What a table's name and its column headings stand for."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from checker.core import first_release
from checker.core.errors import BadValue, nearest
from checker.core.units import find_unit
from checker.core.words import singular
from checker.submittal.schema import Field, Section, sections, squash
from checker.submittal.tables.cells import cell_at, filled

NEAR_MISS = 0.8
"""How like a real name a wrong one must be, to be refused as a misspelling and not ignored."""
_LONGEST_HEADING = 120
_BRACKETED = re.compile(r"(.*?) ?[(\[](.*)[)\]]\W*")
_LAST_WORD = re.compile(r"(.+?)[ ,_]+(?:in )?([A-Za-z.]+)")
_FOOTNOTE = re.compile(r"(?i) ?[(\[](see )?notes? [0-9, &]+[)\]]")
_SIZE_SERIES = ("dn", "nps", "ips", "cts", "od")
_OTHER_TABLES = {"equipment": "appliances", "piping": "pipes", "regulators": "stations"}
_TABLE_WORDS = ("schedule", "schedules", "list", "table", "data", "info", "information")
_PROSE_WORDS = ("notes", "calcs", "calculations", "details", "sheets", "specs", "legend")
"""The last word of a sheet that is about a schedule, and is none."""
_OTHER_IDS = {"pipes": ("segment", "section", "run"), "appliances": ("symbol", "item")}
_OTHER_TRADE = re.compile(
    r"(?i)(elec(tric(al)?)?|power|motor|fan|blower|cooling|vent|flue|air|water|steam|sleeve|casing"
    r"|insulation)\.?( (data|requirements|connection))?"
)
_SHARED_FIELDS = ("input", "type", "size", "length", "material")
_NOT_THE_RATING = re.compile(r"(?i)min(imum)?\b|low\b|out(put)?\b")
_ID_WORDS = ("id", "tag", "mark", "no", "number", "name")


class Heading(NamedTuple):
    field: Field
    unit: str = ""
    rank: int = 0
    """0 for the field's own name; its other headings follow in order."""


def table_named(name: str) -> str | None:
    """The section in a file, sheet or layer name such as `Pipes`, or `M-601 Pipe Schedule`."""
    tables = [table for table in sections() if table != "drawings"]  # that would be a sheet index
    plural = {name: name for name in (*tables, "defaults", "settings")} | _OTHER_TABLES
    known = {singular(name): name for name in tables} | plural
    if name.lower().startswith("x_"):
        return None
    if (last := name.lower().rpartition("-")[2]) in tables:
        return last  # a sheet that is exported is named `workbook-Sheet`
    every = re.findall(r"[^\W\d_]+", name.lower())
    words = [word for word in every if len(word) > 2 and word not in _TABLE_WORDS]
    if words and words[-1] in _PROSE_WORDS:
        return None
    if words != ["gas"]:
        words = [word for word in words if word != "gas"]
    if len(words) == 1:
        # `Building 2210` is about one building, and may list anything.
        is_one = words[0] not in plural and re.search(rf"{words[0]}\W*\d", name.lower())
        return None if is_one else known.get(words[0])
    named = {word for word in words if word in plural}
    if len(named) > 1:
        named -= {"project", "equipment", "piping"}
    if not named and words and "schedule" in every:
        named = {words[-1]}
    found = known.get(named.pop()) if len(named) == 1 else None
    return None if found == "project" and words[-1] != found else found


def _in_tables(section: Section) -> list[Field]:
    """A column headed `Mark` holds tags, and never points on a sheet."""
    return [field for field in section.fields.values() if field.kind != "points"]


@cache
def _by_heading(section: Section) -> dict[str, Heading]:
    found: dict[str, Heading] = {}
    noun = singular(section.name)
    fields = _in_tables(section)
    for field in fields:
        others = [*field.headers, f"{noun} {field.name}"]
        if field.name == "id":
            # A room is known by its number sooner than by its name.
            others += [f"{noun} {word}" for word in (*field.headers, "number", "")]
            others.sort(key=lambda text: text.endswith("name"))
            others += _OTHER_IDS.get(section.name, ())
        elif field.refers_to or field.name == "sheet":
            others += [f"{a} {b}" for a in (field.name, *field.headers) for b in _ID_WORDS]
        for rank, text in enumerate(others, 1):
            found.setdefault(squash(text), Heading(field, "", rank))
    return found | {squash(field.name): Heading(field) for field in fields}


def names_id(section: Section, text: str) -> bool:
    heading = len(text) < 40 and not text[-1:].isdigit() and _by_heading(section).get(squash(text))
    return isinstance(heading, Heading) and heading.field.name == "id"


def is_unit(text: str, measure: str = "") -> bool:
    """A unit of time is one only for a duration: beside anything else, `Min` is the least."""
    try:
        return find_unit(text).measure != "duration" or measure == "duration"
    except BadValue as error:
        return bool(error.hint)  # an ambiguous unit is still meant as one


def split_heading(text: str) -> list[tuple[str, str]]:
    """The ways to read a heading as a name and a unit: `Length (ft)`, `length_ft`, `MBH Input`."""
    text = _FOOTNOTE.sub("", " ".join(text[:_LONGEST_HEADING].split()))
    if bracketed := _BRACKETED.fullmatch(text):
        return [(bracketed[1], bracketed[2].strip())]
    if text[-1:] in ("%", '"', "'"):
        return [(text[:-1], text[-1])]
    gaps = [gap.span() for gap in re.finditer(r"[ ,_]+(?:in (?=\w))?|/", text)]
    gaps += [gap.span() for gap in re.finditer(r"[ ,_]+(?=in )", text)]
    after = [(text[:a], text[b:]) for a, b in gaps]
    before = [(text[b:], text[:a]) for a, b in gaps if a > 1]
    cuts = [cut for cut in (*after, *before) if _may_be_unit(cut[1]) and cut[1] != "#"]
    return [(text, ""), *cuts]


def _may_be_unit(text: str) -> bool:
    return is_unit(text) or squash(text) in _SIZE_SERIES


def read_heading(section: Section, text: str) -> Heading | None:
    return _read_heading(section, text) if len(text) <= _LONGEST_HEADING else None


@lru_cache(maxsize=4096)
def _read_heading(section: Section, text: str) -> Heading | None:
    is_custom = text.lower().startswith("x_")
    for name, unit in split_heading(text):
        if squash(name) == "id" and section.name == "pipes" and (is_unit(unit) or "." in name):
            name = "inside_diameter"
        elif squash(name) == "dn":
            name, unit = "size", "DN"
        heading = _by_heading(section).get(squash(name))
        if heading and (not is_custom or (name.lower() == "x" and is_unit(unit))):
            field = heading.field
            takes_unit = field.measure or field.kind == "size" or is_unit(unit)
            return heading._replace(unit=unit if takes_unit else "")
    if is_custom:
        name, unit = split_heading(text)[0]
        return Heading(Field(f"x_{name[2:].strip()}", "custom"), unit if is_unit(unit) else "")
    if last := _LAST_WORD.fullmatch(text):
        heading = _by_heading(section).get(squash(last[1]))
        if heading and heading.field.measure == "duration" and is_unit(last[2], "duration"):
            return heading._replace(unit=last[2])
    return None


def stack_headings(section: Section, upper: str, lower: str) -> str:
    """One heading from two cells: `Length` over `(ft)`, or `Pipe` over `Size`."""
    inner = lower[1:-1].strip() if lower[:1] + lower[-1:] in ("()", "[]") else lower
    if not upper or not inner.strip("-") or lower == upper:
        return upper or lower
    heading = read_heading(section, upper)
    has_unit = heading and (_may_be_unit(inner) or is_unit(inner, heading.field.measure))
    if heading and heading.unit and has_unit:
        is_same = _unit_name(heading.unit) == _unit_name(inner)
        return upper if is_same else f"{heading.field.name} ({heading.unit} or {inner})"
    if not has_unit:
        if read_heading(section, f"{upper} {lower}"):
            return f"{upper} {lower}"
        if beneath := read_heading(section, lower):
            unit = split_heading(upper)[0][1]
            is_bare = beneath.field.measure and not beneath.unit
            return f"{lower} ({unit})" if is_bare and is_unit(unit) else lower
    if heading and (has_unit or not _NOT_THE_RATING.match(inner)):
        return upper if heading.unit else f"{upper} ({inner})"
    return f"{upper} {lower}"


def under_groups(section: Section, above: Sequence[Any], cells: Sequence[Any]) -> list[Any]:
    """Headings, renamed where their group is another trade's, as `Electrical` over `Input` is."""
    renamed, group = list(cells), ""
    # What stands over the first column is a title.
    for i, cell in list(filled(cells).items())[1:]:
        group = str(cell_at(above, i)) or group
        heading = _OTHER_TRADE.fullmatch(group) and read_heading(section, str(cell))
        if heading and heading.field.name in _SHARED_FIELDS:
            renamed[i] = f"{group}: {cell}"
    return renamed


def _unit_name(text: str) -> str:
    try:
        return find_unit(text).name
    except BadValue:
        return text.lower()


def uncut_headings(section: Section, text: str) -> list[str]:
    """What a heading may have been before a shapefile cut it to ten characters."""
    if len(text) != 10:
        return [text]
    if re.search(r"\(\w{2,}$", text) and is_unit(text.partition("(")[2]):
        return [f"{text})"]
    return [name for name in section.fields if name.startswith(text.lower())] or [text]


def near_miss(section: Section, text: str, present: set[str]) -> str | None:
    """The absent field that a heading may be a misspelling of. One like a later field is not."""
    names = (field.name for field in _in_tables(section) if field.name not in present)
    absent = {squash(n): n for n in names if not first_release.is_later_term(section.name, n)}
    for name, _ in split_heading(text):
        word = squash(name)
        slips = (known for known in absent if known != "note" and is_slip(word, known))
        if close := nearest(word, absent, NEAR_MISS) or next(slips, None):
            return absent[close]
    return None


def is_slip(word: str, known: str) -> bool:
    """Whether one wrong letter, or two that changed places, is all that sets two words apart."""
    if len(word) != len(known) or len(known) < 4:
        return False
    wrong = [i for i, (a, b) in enumerate(zip(word, known, strict=True)) if a != b]
    is_swap = len(wrong) == 2 and wrong[1] == wrong[0] + 1 and sorted(word) == sorted(known)
    return len(wrong) == 1 or is_swap

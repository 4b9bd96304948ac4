"""A feature's attributes as the fields of its record, each vetted as `check` will read it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from checker.core.errors import BadValue, quoted
from checker.core.numbers import tidy
from checker.core.sizes import METRIC_DIAMETERS, Size
from checker.core.words import counted
from checker.drafting.features import Feature, Notes, Use
from checker.drafting.plans.mapping import DIAMETER_FIELD, IGNORE, PRESSURE_FIELD, mapped_heading
from checker.sizing.dimensions import Product, outside_diameter
from checker.submittal.pipe_phrases import read_phrase
from checker.submittal.schema import Field, Section, sections, squash
from checker.submittal.tables.headings import Heading, read_heading, split_heading, uncut_headings
from checker.submittal.values import Context, read_value
from checker.submittal.writing.spelling import UNKNOWN

PRESSURE = PRESSURE_FIELD.name
_PRESSURE_WORDS = re.compile(
    "(op|oper|operating|working|nom|nominal|gas|net)?(pressure|press|pres|druk|druck|pression)"
    "(class|tier|level)?"
)
_STATUS_WORDS = ("currentstatus", "lifecyclestatus", "lifecycle", "lifecycles", "assetstatus")
_FROM_THE_PLAN = ("geometry", "x", "y", "pipe", "offset", "drafted_from")
_DIAMETERS = ("diameter", "dia", "diam", "nominaldiameter", "nomdia", "pipediameter")
_BARE_NUMBER = re.compile(r"[-+]?[0-9][0-9.,/ -]*(e[-+]?[0-9]+)?")
_IRON_PIPE_SIZES = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, *range(6, 25, 2))
_NAME = Field("name", "id", refers_to="nodes")
_UNREADABLE = "Values that cannot be read, kept in x_ fields (a mapping file can give a unit)"


def typed(schedule: str, name: str, text: str | None) -> Any:
    """A value that has been vetted, as its type; None if it is unknown."""
    return _read(sections()[schedule].fields[name], text) if text else None


@lru_cache(maxsize=4096)
def _read(field: Field, text: str) -> Any:
    """The value, or the BadValue that says what is wrong with it."""
    try:
        return read_value(field, text, Context())
    except BadValue as error:
        return error


def pressure_of(text: str | None) -> float | str | None:
    """What tells one pressure from another: psig, or else the plan's own word, such as `HP`."""
    value = _read(PRESSURE_FIELD, text) if text else None
    if isinstance(value, BadValue):
        return str(text).lower()
    return None if value is None else float(f"{value:.3g}")


def is_name(text: str) -> bool:
    """Whether another record could refer to one by this text, as it cannot by `TBD`."""
    return bool(text) and _read(_NAME, text) == text


def read_attributes(features: Iterable[Feature], notes: Notes) -> None:
    alike: dict[tuple[Any, ...], list[Feature]] = defaultdict(list)
    for feature in features:
        if feature.attributes:
            place = feature.place
            alike[place.file, place.sheet, feature.use, tuple(feature.attributes)].append(feature)
    kept: dict[str, dict[str, None]] = defaultdict(dict)
    for (file, layer, use, names), group in alike.items():
        for name, (heading, spare) in _columns(use, names, file.lower().endswith(".shp")).items():
            faults = _read_column(group, name, heading, spare)
            if faults:
                detail = f"{name}, in {counted(len(faults), 'feature')}: {faults[0].message}"
                notes.add(_UNREADABLE, f"{file}:{layer}", detail)
            if heading is None and any(spare in feature.values for feature in group):
                kept[f"{file}:{layer}"][name] = None
    for layer, unmapped in kept.items():
        notes.add("Attributes that are not fields, kept in x_ fields", layer, ", ".join(unmapped))


def _columns(
    use: Use, names: tuple[str, ...], are_cut: bool
) -> dict[str, tuple[Heading | None, str]]:
    """For each attribute, its field if it has one, and an x_ name of its own."""
    section, mapped = sections()[use.schedule], use.attributes
    headings = {}
    for name in names:
        stated = mapped.get(name.lower())
        if stated is None and are_cut and len(name) == 10:
            stated = next((h for n, h in mapped.items() if n.startswith(name.lower())), None)
        if stated != IGNORE:
            heading = mapped_heading(section, stated) if stated else None
            headings[name] = (
                heading._replace(rank=-1) if heading else _heading(section, name, are_cut)
            )
    columns: dict[str, tuple[Heading | None, str]] = {}
    taken: set[str] = set()
    for name, heading in sorted(headings.items(), key=lambda item: item[1].rank if item[1] else 0):
        if heading and heading.field.name in (*taken, *_FROM_THE_PLAN):
            heading = None
        spare = "x_" + (re.sub(r"\W+", "_", name.lower().removeprefix("x_")).strip("_")[:60] or "_")
        while spare in taken and not (heading and heading.field.name == spare):
            spare += "_"
        taken.update((spare, heading.field.name if heading else spare))
        columns[name] = heading, spare
    return {name: columns[name] for name in headings}


def _heading(section: Section, name: str, is_cut: bool) -> Heading | None:
    whole = uncut_headings(section, name) if is_cut else [name]
    if len(whole) > 1 or name.lower().startswith("x_"):
        return None
    heading = read_heading(section, whole[0])
    stem = re.fullmatch(r"(.*?)(?:[ _(]+(in|inch|inches)\)?)?", name.lower(), re.DOTALL)
    if heading is None and section.name == "pipes" and stem and squash(stem[1]) in _DIAMETERS:
        # A bare diameter of 25 or 32 may well be in millimetres.
        return Heading(section.fields["size"], "in" if stem[2] else "?", 99)
    for word, unit in split_heading(name) if heading is None else ():
        if section.name == "pipes" and _PRESSURE_WORDS.fullmatch(squash(word)):
            return Heading(PRESSURE_FIELD, unit, 99)
        # A building's state is part of its address.
        if squash(word) in _STATUS_WORDS or (word.lower(), section.name) == ("state", "pipes"):
            return Heading(section.fields["status"], "", 99)
    return heading


def _read_column(
    group: list[Feature], name: str, heading: Heading | None, spare: str
) -> list[BadValue]:
    field = heading.field if heading else Field(spare, "custom")
    unit = heading.unit if heading and (field.measure or field.kind in ("size", "custom")) else ""
    faults = []
    for feature in group:
        if not (raw := feature.attributes[name]):
            continue
        raw = feature.use.translations.get(name.lower(), {}).get(raw.strip().lower(), raw)
        is_bare = bool(unit and _BARE_NUMBER.fullmatch(tidy(raw)))
        text = f"{raw} {unit}" if is_bare else str(raw)
        value = (
            BadValue(f"{quoted(raw)} has no unit.")
            if is_bare and unit == "?"
            else _read(field, text)
        )
        if field.name == "id":
            feature.values["id" if is_name(text) else spare] = _as_text(text)
        elif field is PRESSURE_FIELD:
            feature.values[PRESSURE] = _as_text(text)
        elif field is DIAMETER_FIELD:
            feature.values[field.name] = _as_text(text)
            size = size_by_outside(value) if isinstance(value, float) else None
            if size is None and value is not None:
                unlisted = BadValue(f"{quoted(text)} is not the outside of one standard size.")
                faults.append(value if isinstance(value, BadValue) else unlisted)
            feature.values.setdefault("size", size or UNKNOWN)
        elif not isinstance(value, BadValue):
            is_word = field.kind == "choice" and value
            is_flag = field.kind == "flag" and value is not None
            feature.values[field.name] = (
                value if is_word else ("no", "yes")[value] if is_flag else text
            )
        elif field.name == "size" and "size" in (phrase := read_phrase(text) or {}):
            feature.values = phrase | feature.values
        elif field.kind in ("custom", "text"):
            feature.values[field.name] = _as_text(text)
        else:
            faults.append(value)
            feature.values[spare] = _as_text(raw)
            if field.name not in ("kind", "length"):  # the plan itself shows these
                feature.values[field.name] = UNKNOWN
    return faults


def size_by_outside(feet: float) -> str | None:
    """The standard size nearest to an outside diameter, which a plan may round to a millimetre."""
    sizes = {f"{mm} mm": float(mm) for mm in METRIC_DIAMETERS}
    for inches in _IRON_PIPE_SIZES:
        if outside := outside_diameter(Product("steel", "pipe", "IPS", None, None), inches):
            sizes[str(Size(inches, "IPS"))] = outside * 25.4
    gap, size = min((abs(mm - feet * 304.8), size) for size, mm in sizes.items())
    return size if gap <= 0.6 else None


def _as_text(text: str) -> str:
    """`check` refuses a bare #N/A, even as a remark."""
    return f"({text})" if isinstance(_read(_NAME, text), BadValue) else str(text)

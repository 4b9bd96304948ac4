"""A draft as YAML with a record to a line, and its account for the terminal."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import PurePath

import numpy as np
import shapely

from checker.core import limits
from checker.core.advice import in_terminal
from checker.core.errors import InputError, Location, Problem, printable
from checker.core.units import format_quantity
from checker.core.words import counted, listed, singular
from checker.drafting.attributes import is_name
from checker.drafting.draft import Draft
from checker.drafting.features import UNKNOWN_LAYERS, Feature, Note, shapes_of
from checker.submittal.schema import schedules, sections

_SHOWN = ("stations", "odorizers", "valves", "pipes", "buildings", "utilities", "pavements")
_MOST_TOLD, _MOST_LAYERS_TOLD = 3, 30
_PLAIN = re.compile(r'[A-Za-z0-9](?:[A-Za-z0-9 _./()"+-]*[A-Za-z0-9_.)"])?')
# What another YAML reader would take for something other than this text.
_TYPED = re.compile(r"(?i)null|true|false|y|n|yes|no|on|off|[0-9][0-9_.e+-]*|0[xob][0-9a-f_]+")
_NUMBER = re.compile(r"(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?")
_ESCAPED = re.compile('["\\\\\x00-\x1f\x7f-\xa0\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]')
_PROMPTS = """
# A plan does not state what follows. Answer it with 'gascheck questions', or fill it in here.
# gas:
#   kind:                # natural, manufactured, mixed, lpg or lpg_air
#   specific_gravity:
#   heating_value:       # with its unit, Btu/ft3 or MJ/m3
#   odorized:            # yes or no, as delivered
# systems:               # one for each pressure; with several, give each pipe its system
#   - id:
#     kind: distribution
#     supply:            # the node held at the operating pressure; none if stations feed it
#     operating_pressure:
#     pressure_class:    # low or high
#     maop:
#     min_pressure:      # the least that is acceptable at a building
# defaults:              # the general notes: values for whatever a record leaves out
#   pipes: {material: , placement: , cover: }
"""


def draft_yaml(draft: Draft) -> bytes:
    """A draft that is near the limits goes without its records' sources."""
    records = [record for schedule in draft.schedules.values() for record in schedule]
    values = sum(2 * len(r.values) + 2 * len(r.use.values) + 10 for r in records)
    values += sum(len(reading.elements) for reading in draft.readings)
    for with_sources in (True, False):
        if values + 2 * len(records) * with_sources <= limits.VALUES:
            data = "\n".join([*_lines(draft, with_sources), ""]).encode()
            if len(data) <= limits.FILE_BYTES:
                return data
    hint = "Import part of the plan, or leave attributes out with a mapping file."
    raise InputError(Problem("The draft would be too large to check.", hint=hint))


def _lines(draft: Draft, with_sources: bool) -> list[str]:
    lines = [f"# {line}" for line in summary(draft)]
    lines += ["# It states only what the plans state."]
    if draft.notes.by_heading:
        lines += ["# What was not read or not placed is listed at the end."]
    if unknown := draft.notes.by_heading.get(UNKNOWN_LAYERS):
        count = counted(len(unknown), "layer")
        lines += [f"# {count} not known by name may hold more pipes, buildings or utilities."]
    is_placed = any(r.shape is not None for records in draft.schedules.values() for r in records)
    lines += ["format: 1", *([f"crs: {draft.grid.crs}"] if is_placed else []), _PROMPTS.rstrip()]
    lines += _readings(draft)
    if absent := [name for name in _SHOWN if name not in draft.schedules]:
        lines += [
            "",
            "# None of these was read. Add them; or, if the site has none, remove the '# '.",
        ]
        lines += [f"# {name}: []" for name in absent]
    for name in sorted(draft.schedules, key=(*_SHOWN, "nodes").index):
        lines += ["", f"{name}:", *_records(draft, name, with_sources)]
    if draft.notes.unread:
        lines += ["", "# check asks whether each of these is irrelevant.", "unread_layers:"]
        lines += _unread_layers(draft)
    for heading, notes in draft.notes.in_order():
        lines += ["", f"# {in_terminal(heading)}:"]
        lines += [f"#   {line}" for line in note_lines(draft, notes)]
    return lines


def _readings(draft: Draft) -> Iterator[str]:
    if draft.readings:
        yield "\n# Unless you state otherwise, check takes these as read and asks you to confirm."
        yield "readings:"
    for field, elements, value, text in draft.readings:
        ids = ", ".join(_scalar(id, "id") for id in sorted(elements, key=_natural))
        yield f'  - {{field: {field}, elements: [{ids}], value: {value}, text: "{text}"}}'


def _source(place: Location) -> str:
    """`plan.dxf, layer C-NGAS-MAIN, handle 4F`"""
    entity = f"handle {place.cell}" if place.cell else place.line and f"feature {place.line}"
    parts = PurePath(place.file).name, place.sheet and f"layer {place.sheet}", entity
    return printable(", ".join(part for part in parts if part))


def account(draft: Draft) -> Iterator[str]:
    """What was drafted, and the first few of each kind of note."""
    yield from summary(draft)
    for heading, notes in draft.notes.in_order():
        most = _MOST_LAYERS_TOLD if heading == UNKNOWN_LAYERS else _MOST_TOLD
        shown = notes if len(notes) <= most + 1 else notes[:most]
        yield f"{in_terminal(heading)}:"
        yield from (f"  {line}" for line in note_lines(draft, shown))
        if len(shown) < len(notes):
            yield f"  and {len(notes) - len(shown):,} more, listed at the end of the draft"


def summary(draft: Draft) -> Iterator[str]:
    found = draft.schedules
    counts = [counted(len(found[n]), singular(n), n) for n in schedules() if n in found]
    yield _comment(f"Drafted from {listed(plan.name for plan in draft.plans)}: {listed(counts)}.")
    if "pipes" in found:
        feet = np.nansum(shapely.length(shapes_of(found["pipes"])))
        length = f"{feet:,.0f} ft ({format_quantity(feet, 'mi' if feet > 3281 else 'ft', 'si')})"
        tolerance = format_quantity(draft.tolerance_ft, "ft")
        yield f"The pipes are {length} long. Ends within {tolerance} were joined."
    else:
        yield "No layer was read as pipes. A mapping file can name one."


def note_lines(draft: Draft, notes: list[Note]) -> Iterator[str]:
    grid = draft.grid
    placed = np.array([note.point for note in notes if note.point is not None]).reshape(-1, 2)
    points = iter(grid.points(placed).round(grid.decimals - 2).tolist())
    for subject, detail, point in notes:
        if isinstance(subject, Feature):
            subject = (
                f"{singular(subject.use.schedule)} {subject.id}"
                if subject.id
                else str(subject.place)
            )
        if point is not None:
            subject += " at ({}, {})".format(*map(grid.number, next(points)))
        yield _comment(f"{subject}: {detail}" if detail else subject)


def _unread_layers(draft: Draft) -> Iterator[str]:
    """Each goes by its layer's name alone, so that its answer outlasts a revision of the plan."""
    accounts: dict[str, list[str]] = defaultdict(list)
    for layer, found in sorted(draft.notes.unread.items()):
        name = " ".join(re.sub("[,;=]", " ", printable(layer)).split())
        accounts[name if is_name(name) else f"layer ({name})"] += found
    for name, found in accounts.items():
        note = _scalar(printable(listed(found)), "text")
        yield f"  - {{id: {_scalar(name, 'id')}, note: {note}}}"


def _comment(text: str) -> str:
    return printable(text).replace("\ufeff", "")


def _records(draft: Draft, schedule: str, with_sources: bool) -> Iterator[str]:
    records, fields = draft.schedules[schedule], sections()[schedule].fields
    order = {name: index for index, name in enumerate(fields)} | {"geometry": len(fields) + 1}
    rows = sorted(
        zip(records, _geometries(draft, schedule), strict=True), key=lambda r: _natural(r[0].id)
    )
    for record, drawn in rows:
        values = {"id": record.id, **record.use.values, **record.values}
        if with_sources:
            values["drafted_from"] = _source(record.place)
        texts = {
            n: _scalar(v, fields[n].kind if n in fields else "text") for n, v in values.items()
        }
        texts |= drawn
        names = sorted(texts, key=lambda name: order.get(name, len(fields)))
        entries = ", ".join(
            f"{_scalar(n, 'flag') if n not in fields else n}: {texts[n]}" for n in names
        )
        yield f"  - {{{entries}}}" + (f"  # {_comment(record.remark)}" if record.remark else "")


def _geometries(draft: Draft, schedule: str) -> list[dict[str, str]]:
    records, grid = draft.schedules[schedule], draft.grid
    if schedule != "nodes" and "geometry" not in sections()[schedule].fields:
        return [{} for _ in records]
    shapes = grid.shapes(shapes_of(records))
    if schedule == "nodes":
        points = zip(shapely.get_x(shapes).tolist(), shapely.get_y(shapes).tolist(), strict=True)
        return [{"x": grid.number(x), "y": grid.number(y)} if x == x else {} for x, y in points]
    # A pipe with no geometry runs straight between its nodes.
    is_stated = shapely.get_num_coordinates(shapes) > (2 if schedule == "pipes" else 0)
    texts = shapely.to_wkt(np.where(is_stated, shapes, None), rounding_precision=grid.decimals)
    return [{"geometry": f'"{text}"'} if text else {} for text in texts]


def _natural(name: str) -> list[str]:
    """P-2 comes before P-10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split("([0-9]+)", name)]


@lru_cache(maxsize=4096)
def _scalar(text: str, kind: str) -> str:
    is_word = (kind == "flag" and text in ("yes", "no")) or _NUMBER.fullmatch(text)
    if is_word or (_PLAIN.fullmatch(text) and not _TYPED.fullmatch(text)):
        return text
    text = text.encode(errors="replace").decode()
    return '"' + _ESCAPED.sub(_escape, text) + '"'


def _escape(match: re.Match[str]) -> str:
    return f"\\{match[0]}" if match[0] in '"\\' else f"\\u{ord(match[0]):04x}"

"""Putting a submittal's files together, and reading every value by the schema."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from checker.core import first_release, limits
from checker.core.errors import BadValue, InputError, Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.numbers import DecimalMark
from checker.core.units import STANDARD_ATMOSPHERE_PSIA
from checker.core.words import singular
from checker.core.yaml_reader import Map
from checker.submittal import consistency, drawings, queried_figures, trade_sizes
from checker.submittal.answers import Answer, Answers, supplemented
from checker.submittal.compound_values import split_pipe
from checker.submittal.document import part_from
from checker.submittal.includes import read_parts
from checker.submittal.parts import Block, Numeric, Part, Problems, Setting
from checker.submittal.records import Origin, Record, Submittal
from checker.submittal.schema import Field, Section, sections, squash
from checker.submittal.supplements import Reading, Supplied
from checker.submittal.values import DESCRIBED, Context, default_of, read_value, says_unknown
from checker.submittal.vocabulary import Extra
from checker.submittal.vocabulary.equipment import appliance_type

FORMAT = 1
_CRS_WORDS = {"ft": "ft", "feet": "ft", "m": "m", "meters": "m", "metres": "m"}
_KILOWATTS = re.compile(r"(?i)(?<![a-z])kw$")
_FREE_TEXT = re.compile("note|description|x_.*(note|remark|comment|descr).*")
_TAG = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]*[0-9]").fullmatch
"""An id that can be nothing else, as most are."""
_REMEMBERED_VALUES = 5_000


def load_submittal(path: Path, answers: Path | None = None, vocabulary: Extra = ()) -> Submittal:
    """Read a submittal and all that it includes. Raises InputError with every error in them."""
    problems = Problems()
    parts = read_parts(path, problems, vocabulary)
    if not any(part.titled for part in parts):
        return _assemble(parts, problems, answers)
    from checker.submittal.titled_blocks import drop_loose_coordinates, withdraw

    try:
        drop_loose_coordinates(parts)
        return _assemble(parts, problems, answers)
    except InputError as error:
        problems = Problems()
        parts = read_parts(path, problems, vocabulary)
        drop_loose_coordinates(parts)
        withdraw(parts, error.problems)
        try:
            return _assemble(parts, problems, answers)
        except InputError:
            raise error from None


def load_excerpt(file: InputFile, tree: Any) -> Submittal:
    """A submittal that is written inside another file, as a rule's examples are."""
    problems = Problems()
    part = part_from(file, tree, problems)
    problems += [
        s.problem("An example cannot include files.") for s in part.settings if s.name == "include"
    ]
    return _assemble([part], problems)


def try_records(part: Part, problems: Problems, mark: DecimalMark | None) -> None:
    """Add the errors in a part's records that no other part could put right."""
    loader = _Loader([part], problems)
    loader.mark, loader.atmosphere_psia = mark, 0.0
    for block in part.blocks:
        if sections()[block.section].is_schedule:
            loader._add_records(block, {})
        else:
            list(loader._rows(block))


def _assemble(parts: list[Part], problems: Problems, answers: Path | None = None) -> Submittal:
    try:
        loader = _Loader(parts, problems)
        stated = loader.load()
        given = loader.answers(answers) if answers else None
        submittal = _as_meant(stated, loader, given)
        for problem in trade_sizes.errors(submittal):
            problems.add(problem)
        problems += consistency.errors(submittal)[: limits.PROBLEMS]
        problems.raise_any()
        submittal.warnings += drawings.notices(submittal)
        for part in parts:
            part.file.pack_away()
    except InputError as error:
        error.inputs = [part.file.path for part in parts] + ([answers] if answers else [])
        raise
    return submittal


def _as_meant(stated: Submittal, loader: _Loader, given: Answers | None) -> Submittal:
    """How a size is read, and whether a figure is queried, may rest on a reading or an answer."""
    readings = [*loader.readings(stated), *_described_types(stated)]
    filled = supplemented(stated, readings, given)
    sizes = trade_sizes.meant_sizes(filled)
    queries = queried_figures.queries(stated, filled, loader.in_kilowatts)
    if queries:
        filled = supplemented(queried_figures.without(stated, queries), queries + readings, given)
    if filled.supplements:
        filled.supplements.stated = trade_sizes.with_sizes(filled.supplements.stated, sizes)
        filled.written = trade_sizes.with_sizes(stated, sizes)
    filled = trade_sizes.with_sizes(filled, sizes)
    return replace(filled, warnings=[*filled.warnings, *trade_sizes.notices(sizes)])


def _described_types(stated: Submittal) -> Iterator[Reading]:
    for record in stated.records("appliances").values():
        text = record.get("description")
        if text and record.get("type") is None and (kind := appliance_type(text)):
            place = record.locate("description")
            column = record.origin.columns.get("description")
            origin = Origin(record.origin.file, place.sheet, {"type": column} if column else {})
            source = Record("appliances", "", {"type": kind}, origin, place.line or 1)
            supplied = Supplied(source, "type", (record.id,))
            yield Reading(f"appliances.type.{record.id}", supplied, text)


class _Names(dict[str, str]):
    """One copy of each id. The cell's own text would keep the memory of all its rows from reuse."""

    def __missing__(self, text: str) -> str:
        name = (text + " ")[:-1]
        self[name] = name
        return name


class _Loader:
    def __init__(self, parts: list[Part], problems: Problems) -> None:
        self.parts = parts
        self.problems = problems
        self.atmosphere_psia = STANDARD_ATMOSPHERE_PSIA
        self.mark: DecimalMark | None = None
        self.in_kilowatts: set[str] = set()
        """The appliances whose input is written in kW."""
        self.text_fields: set[tuple[str, str]] = set()
        self.unread_columns: set[tuple[Origin, str]] = set()
        self._names = _Names()

    def load(self) -> Submittal:
        self._check_format()
        self.mark = self._decimal_mark()
        headers = {s.name: self._header(s) for s in sections().values() if not s.is_schedule}
        self.atmosphere_psia = headers["gas"].get("atmospheric_pressure") or self.atmosphere_psia
        defaults = {part: list(self._defaults(part)) for part in self.parts}
        for part in self.parts:
            if part.parent and part.is_general_notes:
                self._adopt(defaults[part], defaults[part.parent])
        schedules: dict[str, dict[str, Record]] = {}
        listed = {block.section for part in self.parts for block in part.blocks}
        for part in self.parts:
            implied = [block for block in part.implied if block.section not in listed]
            listed.update(block.section for block in implied)
            for block in (*part.blocks, *implied):
                if sections()[block.section].is_schedule:
                    _inherit(block.origin, block.section, part, defaults)
                    self._add_records(block, schedules.setdefault(block.section, {}))
        main, (crs, crs_setting) = self.parts[0], self._place(schedules)
        files = [file for part in self.parts for file in (part.file, *part.companions)]
        return Submittal(
            main.file,
            headers,
            schedules,
            {name: _inherit(Origin(main.file), name, main, defaults) for name in sections()},
            crs,
            crs_setting and crs_setting.origin.locate(crs_setting.line, crs_setting.name),
            files,
            [warning for file in files for warning in file.warnings],
            text_fields=frozenset(self.text_fields),
            remarks=tuple(remark for part in self.parts for remark in part.remarks),
        )

    def answers(self, path: Path) -> Answers:
        from checker.submittal.answers_file import read_answers

        part, found = read_answers(path, self.problems)
        loader = _Loader([part], self.problems)
        loader.atmosphere_psia = self.atmosphere_psia
        listed = [given for answer in found.answers for given in loader._listed(answer)]
        return Answers(
            found.by, found.confirmed, loader.load(), list(loader._defaults(part)), listed
        )

    def _listed(self, answer: Answer) -> Iterator[Supplied]:
        """Its value. A setting, a record's id or an empty schedule joins the file's part."""
        part, place, name = self.parts[0], answer.location, answer.name
        columns = {name: place.cell.rstrip("0123456789")} if place.cell else {}
        origin, row = Origin(part.file, place.sheet, columns), Map(place.line or 1)
        row[name] = answer.value
        if answer.schedule == "crs":
            part.settings.append(Setting("crs", answer.value, origin, row.line))
        elif name == "id" or (not name and answer.value.lower() == "none"):
            part.blocks.append(Block(answer.schedule, [row] if name else [], origin))
        elif not name:
            hint = "If there are some, leave it blank, and have them listed in the submittal."
            self.problems.add(Problem("The only answer here is none.", place, hint))
        else:
            for record in self._rows(Block(answer.schedule, [row], origin)):
                # TBD for an element is an exception that leaves it unknown.
                if name in record.own:
                    yield Supplied(record, name, answer.elements)

    def readings(self, stated: Submittal) -> Iterator[Reading]:
        """The first for a field stands. One that cannot be read as its field is no reading."""
        taken: set[str] = set()
        for part in self.parts:
            for found in part.inferences:
                field, place = sections()[found.section].fields[found.name], found.location
                try:
                    value = read_value(
                        field, found.value, Context("", "point", self.atmosphere_psia)
                    )
                except BadValue:
                    continue
                targets = stated.schedules.get(field.refers_to)
                if targets is not None and field.refers_to != "nodes" and value not in targets:
                    continue
                id = f"{found.section}.{found.name}" + (f".{found.ids[0]}" if found.ids else "")
                if value is not None and id not in taken:
                    taken.add(id)
                    column = (place.cell or "").rstrip("0123456789")
                    origin = Origin(part.file, place.sheet, {found.name: column} if column else {})
                    source = Record(found.section, "", {found.name: value}, origin, place.line or 1)
                    supplied = Supplied(source, found.name, found.ids)
                    yield Reading(id, supplied, found.text, is_cell=found.is_cell)

    def _settings(self, name: str) -> list[Setting]:
        return [s for part in self.parts for s in part.settings if s.name == name]

    def _check_format(self) -> None:
        for setting in self._settings("format"):
            if not re.fullmatch(rf"{FORMAT}(\.0)?", str(setting.value).strip()):
                message = f"Format {quoted(setting.value)} is not one that this version reads."
                raise InputError(setting.problem(message, f"It reads format {FORMAT}."))

    def _decimal_mark(self) -> DecimalMark | None:
        for setting in self._settings("decimal_mark"):
            word = str(setting.value).strip().lower()
            if word in ("point", "comma"):
                return "point" if word == "point" else "stated_comma"
            self.problems.add(setting.problem("'decimal_mark' must be point or comma."))
        return None

    def _place(self, schedules: dict[str, dict[str, Record]]) -> tuple[str | None, Setting | None]:
        """Bring GIS layers into the submittal's system. If it states none, theirs must agree."""
        layers = [layer for part in self.parts for layer in part.layer_systems]
        coded = [s for s in layers if s.value and re.fullmatch("ft|m|EPSG:.*", s.value)]
        settings = list(self._settings("crs")) or coded
        crs = self._crs(settings)
        for layer in layers:
            if crs:
                from checker.submittal.gis.placing import place_layer

                records = (record for found in schedules.values() for record in found.values())
                own = [record for record in records if record.origin is layer.origin]
                place_layer(layer, own, crs, self.problems)
            elif layer.value:
                message = "The layer's coordinate system has no EPSG code."
                self.problems.add(layer.problem(message, "State a crs for the submittal."))
        return crs, next(iter(settings), None)

    def _crs(self, settings: list[Setting]) -> str | None:
        first: str | None = None
        for setting in settings:
            word = squash(str(setting.value))
            code = re.fullmatch("epsg([0-9]{4,6})", word)
            crs = f"EPSG:{code[1]}" if code else _CRS_WORDS.get(word)
            if crs is None:
                message = f"{quoted(setting.value)} is not a coordinate system."
                self.problems.add(setting.problem(message, "Write ft, m, or a code: EPSG:2276."))
            elif first and crs != first:
                message = f"This file is in {crs}, but the submittal is in {first}."
                self.problems.add(setting.problem(message, "Put every file in one system."))
            first = first or crs or "ft"
        return first

    def _header(self, section: Section) -> Record:
        """A header's fields may come from several files, as long as they agree."""
        origin = Origin(self.parts[0].file, defaults=dict(_built_in(section.name)))
        header = Record(section.name, section.name, {}, origin, 1)
        blocks = [b for part in self.parts for b in part.blocks if b.section == section.name]
        for index, piece in enumerate(record for block in blocks for record in self._rows(block)):
            if index == 0:
                origin.file, origin.sheet = piece.origin.file, piece.origin.sheet
                origin.columns, header.line = piece.origin.columns, piece.line
            for name, value in piece.own.items():
                earlier = origin.default_sources.setdefault(name, piece)
                if earlier.own[name] != value:
                    message = f"{section.name}.{name} differs from that at {earlier.locate(name)}."
                    self.problems.add(piece.problem(name, message))
                origin.defaults[name] = value
        origin.defaults = {name: v for name, v in origin.defaults.items() if v is not None}
        return header

    def _defaults(self, part: Part) -> Iterator[Record]:
        for block in part.defaults:
            for record in self._rows(block, "defaults for "):
                if record.own.pop("id", None):
                    self.problems.add(record.problem("id", "An id cannot have a default."))
                yield record

    def _adopt(self, notes: list[Record], defaults: list[Record]) -> None:
        """Add the defaults of a file of general notes to those of the file that includes it."""
        stated = {(other.schedule, name): other for other in defaults for name in other.own}
        for record in notes:
            for name, value in record.own.items():
                if (other := stated.get((record.schedule, name))) and other.own[name] != value:
                    message = f"The default {name} differs from that at {other.locate(name)}."
                    self.problems.add(record.problem(name, message, "Keep one of them."))
        defaults += notes

    def _add_records(self, block: Block, records: dict[str, Record]) -> None:
        noun = singular(block.section)
        for record in self._rows(block):
            if "id" not in record.own:
                hint = "Give each record an id that is unique in its schedule."
                self.problems.add(record.problem("id", f"This {noun} has no id.", hint))
            elif record.id and records.setdefault(record.id, record) is not record:
                if joined := drawings.traced_over(records[record.id], record):
                    records[record.id] = joined
                    continue
                message = f"The {noun} id {quoted(record.id)} is a duplicate."
                first = records[record.id].locate()
                hint = f"It is first used at {first}. A record states all its values in one place."
                self.problems.add(record.problem("id", message, hint, record.id))

    def _rows(self, block: Block, label: str = "") -> Iterator[Record]:
        """Typed records. Most cells repeat, so each distinct text is read once."""
        section, origin = sections()[block.section], block.origin
        is_table = origin.file.path.suffix.lower() not in (".yaml", ".yml", ".json")
        mark = self.mark if self.mark and is_table else origin.mark
        columns: dict[str, tuple[Field | None, Context, dict[str, Any]]] = {}
        holder = type("Row", (), {})
        for row in block.rows:
            own = vars(holder())  # The instances of a class share one table of their keys.
            record = Record(section.name, section.name, own, origin, row.line, row.lines)
            cells = split_pipe(row) if section.name == "pipes" else row
            for name, raw in cells.items():
                if name not in columns:
                    context = Context(origin.units.get(name, ""), mark, self.atmosphere_psia)
                    columns[name] = section.field(name), context, {}
                    if _FREE_TEXT.fullmatch(name):
                        self.text_fields.add((section.name, name))
                field, context, seen = columns[name]
                is_text = type(raw) is str or (type(raw) is Numeric and mark == "point")
                if is_text and raw in seen:
                    own[name] = seen[raw]
                    continue
                if is_text and field and field.kind == "id" and _TAG(raw):
                    own[name] = self._names[raw]
                    continue
                try:
                    if field is None:
                        raise BadValue("there is no such field.", _field_hint(section, name), name)
                    if raw is None or (is_text and not raw.strip()):
                        continue
                    if type(raw) is Numeric:
                        context = context._replace(mark="point")
                    own[name] = read_value(field, raw, context)
                except BadValue as error:
                    own[name] = None
                    self._refuse(record, name, cells, error, label)
                    continue
                if field.kind == "id" and own[name]:
                    own[name] = self._names[own[name]]
                elif own[name] is None and (section.name, name) in DESCRIBED:
                    _warn_of_description(record, name, raw)
                if is_text and len(seen) < _REMEMBERED_VALUES:
                    seen[raw] = own[name]
            if section.is_schedule:
                record.id = own.get("id") or ""
            if own.get("input"):
                text = str(row["input"]).strip()
                if _KILOWATTS.search(origin.units.get("input", "") if text[-1].isdigit() else text):
                    self.in_kilowatts.add(record.id)
            yield record

    def _refuse(self, record: Record, name: str, row: Any, error: BadValue, label: str) -> None:
        owner = label + record.schedule
        if isinstance(row.get("id"), str):
            owner = f"{singular(record.schedule)} {row['id'][:60]}"
        raw = row[name]
        culprit = error.culprit or (raw.strip() if isinstance(raw, str) else "")
        message = f"{name[:60]} of {owner}: {error.message}"
        origin = record.origin
        if name in origin.positions and first_release.is_later_term(record.schedule, name):
            # An older table may have a column of its own under this heading.
            if (origin, name) not in self.unread_columns:
                self.unread_columns.add((origin, name))
                message += " Such cells of this column count as unknown."
                hint = f"{error.hint} If it is a column of your own, begin it with x_.".strip()
                origin.file.warnings.append(record.problem(name, message, hint, culprit))
        else:
            self.problems.add(record.problem(name, message, error.hint, culprit))


def _warn_of_description(record: Record, name: str, text: str) -> None:
    if not says_unknown(text):
        message = f"{quoted(text)} does not tell the {singular(record.schedule)}'s {name}."
        hint = suggest(text, sections()[record.schedule].fields[name].choices, 0)
        record.origin.file.warnings.append(record.problem(name, f"{message} It is unknown.", hint))


def _field_hint(section: Section, name: str) -> str:
    for field in section.fields.values():
        if squash(name) in map(squash, field.headers):
            return f"Did you mean '{field.name}'?"
    if "ehd" in re.split(r"[\W_]+", name.lower()) and "size" in section.fields:
        return "Give it as the size: write size: EHD 18."
    if re.match("[0-9]{3}\\b", name):
        return "Inside { }, a comma ends a value: write 65000 Btu/h, or quote '65,000 Btu/h'."
    return suggest(name, section.fields, 0) or "Begin a field of your own with x_."


@cache
def _built_in(section: str) -> dict[str, Any]:
    fields = sections()[section].fields.values()
    return {field.name: default_of(field) for field in fields if field.default is not None}


def _inherit(
    origin: Origin, schedule: str, part: Part, defaults: dict[Part, list[Record]]
) -> dict[str, Any]:
    """Give records the defaults of their own file, then those of the files that include it."""
    sources = origin.default_sources
    ancestor: Part | None = part
    while ancestor:
        for record in defaults[ancestor]:
            if record.schedule == schedule:
                sources.update({name: record for name in record.own if name not in sources})
        ancestor = ancestor.parent
    merged = _built_in(schedule) | {name: r.own[name] for name, r in sources.items()}
    origin.defaults = {name: value for name, value in merged.items() if value is not None}
    return origin.defaults

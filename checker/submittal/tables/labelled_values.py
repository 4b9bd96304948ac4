"""Tables that hold an entry to a row: the headers, the settings and the defaults."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any, NamedTuple

from checker.core import limits
from checker.core.errors import BadValue, quoted, suggest
from checker.core.yaml_reader import Map
from checker.submittal.parts import Block, Part, Problems, Setting
from checker.submittal.records import Origin
from checker.submittal.schema import Section, schedules, sections, settings, squash
from checker.submittal.tables.cells import Row, Spans, cell_at, column_letters, filled, infer_mark
from checker.submittal.tables.finding import MOST_TITLE_ROWS, find_header
from checker.submittal.tables.grid_reader import QUOTE_IT, ScheduleTable
from checker.submittal.tables.headings import (
    is_unit,
    near_miss,
    read_heading,
    stack_headings,
    table_named,
)

_LABELS = ("name", "field", "item", "property", "parameter", "key", "setting", "schedule")
_UNIT_LABELS = ("unit", "units")


class _Entry(NamedTuple):
    line: int
    column: int
    """That of the value."""
    label: Any
    value: Any
    unit: Any = ""


def read_table(
    part: Part,
    name: str,
    rows: Sequence[Row],
    origin: Origin,
    problems: Problems,
    spans: Spans | None = None,
) -> None:
    """Add a CSV file or a sheet to a part, by the section that it is named for."""
    section = sections().get(name, sections()["project"])
    table = (ScheduleTable if section.is_schedule else _EntryTable)(part, section, origin, problems)
    table.lettered, table.spans = origin.sheet is not None, spans or {}
    if not isinstance(table, _EntryTable):
        table.read(rows)
    elif len(rows) > limits.ENTRIES:
        message = f"The table of {name} is past the limit of {limits.ENTRIES:,} rows."
        problems.add(table.problem(message, rows[limits.ENTRIES][0], 0, ""))
    elif name == "defaults":
        table.read_defaults(rows)
    else:
        table.read_header(rows)


def _setting(text: str) -> str | None:
    return next((name for name in settings() if squash(name) == squash(text)), None)


class _EntryTable(ScheduleTable):
    def read_header(self, rows: Sequence[Row]) -> None:
        labels = Counter(
            i
            for _, cells in rows[:MOST_TITLE_ROWS]
            for i, cell in filled(cells).items()
            if type(cell) is str and (read_heading(self.section, cell) or _setting(cell))
        )
        left, down = (labels.most_common(1) or [(0, 0)])[0]
        top, across = find_header(self.section, rows)
        entries = self._across(rows[top:]) if across > max(1, down) else self._down(rows, left)
        if entries:
            self._add(self.section, entries, self.part.blocks)

    def read_defaults(self, rows: Sequence[Row]) -> None:
        starts = Counter(min(filled(cells)) for _, cells in rows if len(filled(cells)) > 2)
        left, lines = min(starts, default=0), dict(rows)
        by_section: dict[str, list[_Entry]] = {}
        for entry in self._down(rows, left + 1):
            text = str(cell_at(lines[entry.line], left))
            if entry.value == "":
                continue
            if (owner := table_named(text)) and owner in schedules():
                by_section.setdefault(owner, []).append(entry)
            else:
                message = f"{quoted(text)} is not a schedule." if text else "Name the schedule."
                self.problems.add(
                    self.problem(message, entry.line, left, suggest(text, schedules()))
                )
        for owner, found in by_section.items():
            self._add(sections()[owner], found, self.part.defaults)

    def _across(self, rows: Sequence[Row]) -> list[_Entry]:
        """The fields run across, with their values beneath, perhaps under a row of units."""
        (_, labels), *rest = rows
        units: Sequence[Any] = ()
        if len(rest) > 1 and any(is_unit(str(cell).strip("()[]")) for cell in rest[0][1]):
            units = rest.pop(0)[1]
        if not rest:
            return []
        for line, cells in rest[1:]:
            if len(filled(cells)) > 1:
                message = (
                    f"This is a second row of values, but a design has one {self.section.name}."
                )
                self.problems.add(self.problem(message, line, 0, "Keep one row."))
        line, values = rest[0]
        if self.origin.sheet is None and len(values) > len(labels) and any(values[len(labels) :]):
            message = f"This row has {len(values)} cells, but there are {len(labels)} headings."
            self.problems.add(self.problem(message, line, 0, QUOTE_IT))
        columns = zip_longest(labels, values, units, fillvalue="")
        return [_Entry(line, i, *column) for i, column in enumerate(columns)]

    def _down(self, rows: Sequence[Row], left: int) -> list[_Entry]:
        """A field, its value and its unit to a row. Headings may set the last two elsewhere."""
        entries, value_at, unit_at = [], left + 1, left + 2
        for line, cells in rows:
            words = [squash(str(cell)) for cell in cells]
            if cell_at(words, left) in _LABELS and "value" in words[left:]:
                value_at = words.index("value", left)
                unit_at = next((i for i, w in enumerate(words) if w in _UNIT_LABELS), value_at + 1)
                continue
            ends = {span.start: span.stop for span in self.spans.get(line, ())}
            at = max(value_at, ends.get(left, 0))
            value, unit = cell_at(cells, at), cell_at(cells, ends.get(at, unit_at + at - value_at))
            is_split = self.origin.sheet is None and self.origin.delimiter == ","
            if is_split and str(value)[-1:].isdigit() and re.match(r"[0-9]+\b", str(unit)):
                message = f"{quoted(f'{value},{unit}')} is split between two cells."
                self.problems.add(self.problem(message, line, at, QUOTE_IT))
            else:
                entries.append(_Entry(line, at, cell_at(cells, left), value, unit))
        return entries

    def _add(self, section: Section, entries: list[_Entry], blocks: list[Block]) -> None:
        origin = replace(self.origin, columns={}, units={}, defaults={}, default_sources={})
        row = Map(entries[0].line)
        row.lines, numbers = {}, []
        for line, column, label, value, unit in entries:
            text, unit = str(label), str(unit).strip("[] ")
            heading = read_heading(section, text)
            name = (
                heading.field.name if heading else None if section.is_schedule else _setting(text)
            )
            if value == "":
                continue
            if name and self.lettered:
                origin.columns[name] = column_letters(column)
            if name in row:
                message = f"{name} is given twice; the first is on line {row.line_of(name)}."
                self.problems.add(self.problem(message, line, column, "Keep one of them.", text))
            elif heading and name:
                if _is_unit_of(heading.field.measure, heading.field.kind, unit):
                    heading = read_heading(section, stack_headings(section, text, unit)) or heading
                if heading.unit:
                    self._vet_unit(heading, line, column)
                row[name], row.lines[name], origin.units[name] = value, line, heading.unit
                numbers += [value] if heading.field.kind not in ("text", "ids", "id") else []
            elif isinstance(value, BadValue) and name:
                self.problems.add(
                    self.problem(f"{name}: {value.message}", line, column, value.hint)
                )
            elif name:
                names = [n.strip() for n in str(value).replace(";", "\n").split("\n") if n.strip()]
                self.part.settings.append(
                    Setting(name, names if name == "include" else value, origin, line)
                )
            elif section.is_schedule or near_miss(section, text, set()):
                message = f"{quoted(text)} is not a field of {section.name}."
                hint = suggest(text, section.fields)
                self.problems.add(self.problem(message, line, max(0, column - 1), hint, text))
            else:
                self.warn(f"{quoted(text or value)} is not a field, and was ignored.", line)
        origin.mark = infer_mark(numbers, origin.mark)
        blocks.append(Block(section.name, [row], origin))


def _is_unit_of(measure: str, kind: str, text: str) -> bool:
    """Whether the cell beside a value is its unit, and not a remark."""
    if kind == "size" and squash(text) in ("dn", "cts", "ips", "od"):
        return True
    takes_unit = bool(measure or kind in ("size", "custom"))
    return takes_unit and (is_unit(text, measure) or is_unit(text[1:-1], measure))

"""A grid of cells, from a CSV file, a sheet or a GIS layer, as blocks of a submittal."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from checker.core import limits
from checker.core.errors import BadValue, InputError, Location, Problem, quoted, suggest
from checker.core.units import find_unit, units_hint
from checker.core.yaml_reader import Map
from checker.submittal.parts import Block, Part, Problems
from checker.submittal.records import Origin, Remark
from checker.submittal.schema import Section, squash
from checker.submittal.tables.cells import Row, Spans, cell_at, column_letters, filled, infer_mark
from checker.submittal.tables.finding import Sieve, Table, find_tables, headings_in, says_none
from checker.submittal.tables.headings import Heading, near_miss

QUOTE_IT = 'Put quotes round a value that holds the separator, such as "1,200".'
_NUMERIC_KINDS = ("number", "count", "dimension_ratio", "size")
_MOST_WARNINGS = 50
_QUANTITY = ("qty", "quantity", "quan", "count", "noofunits", "numberofunits", "noreqd")
_ONE = re.compile(r"(?i)(1([.,]0+)?( ?ea\.?)?|one|-)?")
_CUT_NUMBER = re.compile(r"(?:^|\n)[0-9]{1,3}\n[0-9]{1,3}\b")


class ScheduleTable:
    """Reads one schedule. `rows` holds no blank row."""

    def __init__(self, part: Part, section: Section, origin: Origin, problems: Problems) -> None:
        self.part, self.section, self.origin, self.problems = part, section, origin, problems
        self.columns: dict[int, Heading] = {}
        self.lettered = False
        """Whether places are given as cells, as in a workbook."""
        self.spans: Spans = {}
        self.warned = 0

    def problem(self, message: str, line: int, column: int, hint: str, text: str = "") -> Problem:
        origin = self.origin
        if origin.sheet is None:
            return origin.file.problem(message, line, hint, text)
        cell = f"{column_letters(column)}{line}" if self.lettered else None
        return Problem(message, Location(origin.file.name, line, origin.sheet, cell), hint)

    def warn(self, message: str, line: int, column: int = 0, hint: str = "") -> None:
        self.warned += 1
        if self.warned > _MOST_WARNINGS:
            message, hint = "More rows or columns were ignored, which are not listed.", ""
        if self.warned <= _MOST_WARNINGS + 1:
            self.origin.file.warnings.append(self.problem(message, line, column, hint))

    def read(self, rows: Sequence[Row]) -> None:
        section, blank = self.section, self.origin
        above, tables = find_tables(section, rows)
        if len(tables) > limits.TABLES:
            message = f"There are more tables here than the limit of {limits.TABLES:,}."
            raise InputError(self.problem(message, tables[limits.TABLES].line, 0, ""))
        if self.part.records + sum(len(table.body) for table in tables) > limits.RECORDS:
            raise blank.file.error(f"The table is past the limit of {limits.RECORDS:,} records.")
        if tables:
            self._vet_titles(above, tables[0].header)
        elif len(rows) <= 3 and any(says_none(cells) for _, cells in rows):
            self.part.blocks.append(Block(section.name, [], blank))
        elif rows:
            message = f"No row names the columns of {section.name}."
            hint = f"Head the columns with fields: {', '.join(list(section.fields)[:5])}, ..."
            self.problems.add(self.problem(message, rows[0][0], 0, hint))
        elif not self.lettered:
            self._warn_empty(1)
        for table in tables:
            self.origin = replace(
                blank,
                columns={},
                positions={},
                units={},
                default_sources={},
                header_line=table.line,
            )
            self._read_table(table)

    def _vet_titles(self, above: Sequence[Row], header: Sequence[Any]) -> None:
        """A row as full as the table's own may be a record that sorting left above its headings."""
        columns = headings_in(self.section, header)
        for line, cells in above:
            taken = [i for i in columns if cell_at(cells, i) != ""]
            if len(taken) > max(1, len(columns) / 2):
                self.warn("This row is above the headings, and was ignored.", line, taken[0])

    def _read_table(self, table: Table) -> None:
        line, header, body = table
        self.columns = headings_in(self.section, header)
        if not body:
            if not self.lettered:  # in a workbook, that is a sheet of the template left alone
                self._warn_empty(line)
            return
        if len(body) == 1 and says_none(body[0][1]):
            self.part.blocks.append(Block(self.section.name, [], self.origin))
        elif self._vet_columns(line, header, body):
            records, nones = self._sift(body)
            if self.origin.sheet is None:
                self._refuse_split_cells(header, records)
            self._refuse_multiples(header, records)
            if nones and records:
                message = f"The table says 'none', but lists {self.section.name} too."
                self.problems.add(self.problem(message, nones[0], 0, "Remove one or the other."))
            if nones or records:
                self._add_block(header, records)
            else:
                self._warn_empty(line)

    def _warn_empty(self, line: int) -> None:
        message = f"The table has no records, so {self.section.name} count as not submitted."
        self.warn(message, line, 0, "If there are none, write 'none' under the headings.")

    def _sift(self, body: list[Row]) -> tuple[list[Row], list[int]]:
        """The rows that are records, and the lines that say there are none."""
        records, nones = [], []
        for (line, cells), kind in Sieve(self.columns).sort(body):
            if kind in ("record", "bare") and line in self.spans:
                kind, cells = self._unmerged(kind, cells, self.spans[line])
            if kind in ("record", "bare"):
                records.append((line, cells))
            if kind == "none":
                nones.append(line)
            elif kind in ("other", "bare"):
                column, text = next(iter(filled(cells).items()))
                row = f"The row {quoted(text)}" if isinstance(text, str) else "This row"
                if kind == "other":
                    self.warn(f"{row} is no record, and was ignored.", line, column)
                    words = " ".join(c for c in filled(cells).values() if isinstance(c, str))
                    if not words.startswith("#"):
                        place = self.origin.locate(line)
                        self.part.remarks.append(Remark(words, place, is_shown=False))
                else:
                    message = f"{row} holds only an id, and was read as a record."
                    self.warn(message, line, column, "If it is a title, begin it with #.")
        return records, nones

    def _unmerged(self, kind: str, cells: Sequence[Any], spans: list[range]) -> tuple[str, Any]:
        """A cell merged across fields is the value of each, or a title if it is all the row has."""
        whole = [*cells, *[""] * (max(self.columns) + 1 - len(cells))]
        for span in spans:
            covered = [i for i in self.columns if i in span]
            if len(covered) > 1 and len(filled(cells)) == 1:
                return "other", cells
            for i in covered:
                whole[i] = cell_at(cells, span.start)
        return kind, whole

    def _refuse_multiples(self, header: Sequence[Any], body: list[Row]) -> None:
        """To ignore a quantity of 3 would be to leave two appliances out of the load."""
        if self.section.name not in ("appliances", "buildings"):
            return
        for i in (i for i, text in filled(header).items() if squash(str(text)) in _QUANTITY):
            for line, cells in body:
                if not _ONE.fullmatch(count := str(cell_at(cells, i))):
                    message = f"The quantity is {quoted(count)}, but a row is one record."
                    hint = "Give each its own row. If the load is their total, delete the column."
                    self.problems.add(self.problem(message, line, i, hint, count))

    def _refuse_split_cells(self, header: Sequence[Any], body: list[Row]) -> None:
        """An unquoted 1,200 shifts the rest of its row into the wrong columns."""
        width, headed = len(header), max(filled(header)) + 1
        usual = max([width, *(n for n, _ in Counter(len(c) for _, c in body).most_common(1))])
        numeric = [i for i in self.columns if _is_numeric(self.columns[i])]
        for line, cells in body:
            spills = any(cells[headed:])
            if not spills and len(cells) <= width:
                continue
            pairs = (f"{cell_at(cells, i)}\n{cell_at(cells, i + 1)}" for i in numeric)
            is_cut = self.origin.delimiter == "," and any(map(_CUT_NUMBER.match, pairs))
            if is_cut or any(cells[width:]) or len(cells) > usual:
                message = f"This row has {len(cells)} cells, but there are {headed} headings."
                self.problems.add(self.problem(message, line, 0, QUOTE_IT))

    def _vet_columns(self, line: int, header: Sequence[Any], body: list[Row]) -> bool:
        before, section = len(self.problems), self.section
        chosen: dict[str, int] = {}
        spare: set[int] = set()
        for i, heading in sorted(self.columns.items(), key=lambda item: item[1].rank):
            name, first = heading.field.name, chosen.setdefault(heading.field.name, i)
            if first != i:
                del self.columns[i]
                spare.add(i)
                both = f"{quoted(header[i])} and {quoted(header[first])} both give {name}"
                if name in ("id", "note") and heading.rank != self.columns[first].rank:
                    self.warn(f"{both}; the first of these was ignored.", line, i)
                else:
                    hint = "Keep one, or begin the other with x_."
                    self.problems.add(self.problem(f"{both}.", line, i, hint, header[i]))
            elif heading.unit and (heading.field.measure or heading.field.name in ("x", "y")):
                self._vet_unit(heading, line, i)
        for i in sorted(_used_columns(header, body) - spare - set(self.columns)):
            text = str(cell_at(header, i))
            if meant := near_miss(section, text, set(chosen)):
                message = f"The column {quoted(text)} is not a field of {section.name}."
                hint = f"Did you mean '{meant}'? If it is a column of your own, begin it with x_."
                self.problems.add(self.problem(message, line, i, hint, text))
            else:
                name = quoted(text) if text else f"{column_letters(i)}, which has no heading,"
                hint = suggest(text, set(section.fields) - set(chosen), 0) if text else ""
                self.warn(f"The column {name} is not a field, and was ignored.", line, i, hint)
        if "id" not in chosen:
            message = f"The table of {section.name} has no id column."
            self.problems.add(self.problem(message, line, 0, "Head it id, Tag or Mark."))
        return len(self.problems) == before

    def _vet_unit(self, heading: Heading, line: int, column: int) -> None:
        try:
            if " or " in heading.unit:
                raise BadValue(f"its unit may be {heading.unit}.", "State one unit.")
            if heading.field.measure:
                find_unit(heading.unit)
        except BadValue as error:
            hint = error.hint or units_hint(heading.field.measure)
            message = f"The heading of {heading.field.name}: {error.message}"
            self.problems.add(self.problem(message, line, column, hint, heading.unit))

    def _add_block(self, header: Sequence[Any], body: list[Row]) -> None:
        origin, numbers = self.origin, []
        for i, heading in self.columns.items():
            name = heading.field.name
            origin.units[name], origin.positions[name] = heading.unit, i
            if self.lettered:
                origin.columns[name] = column_letters(i)
            if _is_numeric(heading):
                numbers += _column(body, i)
        known = [i for i, heading in self.columns.items() if heading.field.kind != "custom"]
        others = [cell for i in filled(header) if i not in known for cell in _column(body, i)]
        origin.mark = infer_mark(numbers, origin.mark, others)
        self.part.records += len(body)
        self.part.blocks.append(Block(self.section.name, self._records(header, body), origin))

    def _records(self, header: Sequence[Any], body: list[Row]) -> Iterator[Map]:
        names = [(i, heading.field.name) for i, heading in sorted(self.columns.items())]
        return (_record(names, line, cells) for line, cells in body)


def _record(names: list[tuple[int, str]], line: int, cells: Sequence[Any]) -> Map:
    row, count = Map(line), len(cells)
    for i, name in names:
        if i < count and (cell := cells[i]) != "":
            row[name] = cell
    return row


def _is_numeric(heading: Heading) -> bool:
    return bool(heading.field.measure) or heading.field.kind in _NUMERIC_KINDS


def _used_columns(header: Sequence[Any], body: list[Row]) -> set[int]:
    used = set(filled(header))
    unheaded = [i for i in range(max(len(cells) for _, cells in body)) if i not in used]
    for _, cells in body if unheaded else ():
        if len(cells) > unheaded[0]:
            used.update(filled(cells))
    return used


def _column(rows: Sequence[Row], index: int) -> list[Any]:
    return [cells[index] for _, cells in rows if index < len(cells)]

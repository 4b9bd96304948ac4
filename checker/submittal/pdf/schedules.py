"""The schedules and notes of a PDF drawing set as a part of a submittal."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.core.advice import Advice
from checker.core.errors import InputError, Location, Problem, quoted
from checker.core.files import InputFile
from checker.core.words import counted
from checker.submittal.parts import Inference, Part, Problems
from checker.submittal.pdf import notes
from checker.submittal.pdf.sheets import SheetSet
from checker.submittal.records import Origin
from checker.submittal.tables.cells import Row, Spans, typed_text
from checker.submittal.tables.choice import MOST_ROWS
from checker.submittal.tables.contractor.basis import typed
from checker.submittal.tables.contractor.layout import layout_of
from checker.submittal.tables.contractor.reader import Reader
from checker.submittal.tables.grid import Grid
from checker.submittal.vocabulary import Extra, Vocabulary

Block = list[tuple[list[str], list[range]]]
_GAS = re.compile(r"(?i)\b(gas|propane|lpg?|csst|s?cfh)\b")
_HEAT = re.compile(r"(?i)\b(mbh|[km]?btu\w*)\b")
_OTHER_TRADE = re.compile(
    r"(?i)\b(panel(board)?|circuits?|ckt|k?va|lighting|ducts?|sanitary|storm|waste|sprinklers?"
    r"|refrigerant|condensate|hydronic|gpm|[wd]s?fu|medical|(domestic|cold|chilled|hot) water)\b"
)
_SCHEDULED = re.compile(r"(?i)\b(schedules?|input|load|demand|length|mbh|[km]?btu\w*|s?cfh)\b")
_TITLE = re.compile(r"(?i)(?!.*\b(see|refer|per|in|on|pipe)\b)([a-z&/-]+ ){1,4}schedule")
_NAMING = ("id", "from", "to", "description", "note")
"""These say which element a row is. Every other cell is a reading."""
_TRACE = Advice(
    "Trace the piping on the sheets.", "Run 'gascheck serve', and trace the piping on the sheets."
)


def read_drawings(file: InputFile, problems: Problems, extra: Extra = ()) -> Part:
    part, sheets, vocabulary = Part(file), SheetSet(file), Vocabulary(extra)
    grids, scanned = [], []
    for page in range(1, len(sheets) + 1):
        text = sheets.text(page)
        if sheets.is_scanned(page):
            scanned.append(page)
        if _GAS.search(text) or _HEAT.search(text):
            origin = Origin(file, f"page {page}")
            blocks = list(_blocks(sheets, page, origin, vocabulary))
            if blocks and (number := sheets.sheet_number(page)):
                blocks.append([([f"Sheet {number}"], [])])
            grids += [_grid(origin, blocks)] if blocks else []
    if scanned:
        pages = ", ".join(map(str, scanned[:20])) + ", ..." * (len(scanned) > 20)
        which = f"Pages {pages} are scanned" if scanned[1:] else f"Page {pages} is scanned"
        message = f"{which}, and no schedule can be read from a picture."
        file.warnings.append(Problem(message, Location(file.name), _TRACE))
    Reader(part, grids, problems, vocabulary).read()
    part.inferences[:0] = _take_as_readings(part)
    return part


def refuse_without_schedules(part: Part) -> None:
    """By itself such a set is no submittal, though a trace may include it for its notes."""
    if not part.blocks:
        message = "No gas schedule was found: only a ruled table with real text can be read."
        raise InputError([*part.file.warnings, Problem(message, Location(part.file.name), _TRACE)])


def _blocks(sheets: SheetSet, page: int, origin: Origin, vocabulary: Vocabulary) -> Iterator[Block]:
    """A set has other trades' tables and notes too, which must not be taken for the gas design."""
    from checker.submittal.pdf.ruled_tables import holds, ruled_tables

    def warn(message: str) -> None:
        place, hint = Location(origin.file.name, None, origin.sheet), "List what it holds by hand."
        origin.file.warnings.append(Problem(message, place, hint))

    words, text = sheets.words(page), sheets.text(page)
    strokes = sheets.lines(page) if _SCHEDULED.search(text) else []
    tables, is_dense = ruled_tables(strokes, words)
    if is_dense:
        warn("Some of the linework is too dense to search, so a schedule may have been missed.")
    lines, taken = notes.text_lines(words), []
    for table in tables:
        is_titled = sum(map(bool, table.rows[0][0])) == 1
        title = "" if is_titled else notes.title_over(table.box, lines)
        block = _as_rows([title] if title else []) + table.rows
        name = next(filter(None, block[0][0]))
        head = " ".join(cell for cells, _ in block[:3] for cell in cells)
        is_ours = _GAS.search(head) or _HEAT.search(head) or not _OTHER_TRADE.search(head)
        is_schedule = bool(layout_of(_grid(origin, [block]), vocabulary).tables)
        is_basis = re.search(r"(?i)criteria|basis|design|data|summary|notes", name)
        if is_schedule and not is_ours:
            warn(f"The table {quoted(name)} seems to be another trade's, and was ignored.")
        elif is_schedule or (is_basis and is_ours and _GAS.search(table.text)):
            taken.append(table.box)
            yield block
            yield _as_rows(_of_gas(notes.notes_under(table.box, lines)))
        elif "schedule" in name.lower() and (_GAS.search(head) or _HEAT.search(head)):
            warn(f"The table {quoted(name)} has no columns that are known, and was ignored.")
    ruled = " ".join(f"{notes.title_over(table.box, lines)} {table.text}" for table in tables)
    for title, _ in lines:
        if _TITLE.fullmatch(title) and _GAS.search(title) and title not in ruled:
            warn(f"No upright, ruled table was found for {quoted(title)}, so it was not read.")
    free = [line for line in lines if not any(holds(box, line) for box in taken)]
    for heading, *said in notes.headed_notes(free):
        is_relevant = taken or _GAS.search(" ".join([heading, *said]))
        if said and is_relevant and _of_gas([heading]):
            yield _as_rows([heading, *_of_gas(said)])


def _of_gas(said: list[str]) -> list[str]:
    return [note for note in said if _GAS.search(note) or not _OTHER_TRADE.search(note)]


def _as_rows(texts: list[str]) -> Block:
    return [([text], []) for text in texts]


def _grid(origin: Origin, blocks: list[Block]) -> Grid:
    """One above another. The first row is left blank, since it would name the project."""
    rows, spans, line = list[Row](), Spans(), 2
    for block in filter(None, blocks):
        for cells, merged in block:
            rows.append((line, [typed_text(cell) for cell in cells]))
            spans |= {line: merged} if merged else {}
            line += 1
        line += 1
    if len(rows) > MOST_ROWS:
        raise origin.file.error(f"The tables of {origin.sheet} pass {counted(MOST_ROWS, 'row')}.")
    return Grid(origin, rows, spans)


def _take_as_readings(part: Part) -> list[Inference]:
    """A cell is only text that lies between lines, so someone must confirm it.

    It leaves TBD behind, so that no default takes its place.
    """
    readings = []
    for section, rows, origin in part.blocks:
        for row in rows:
            for name, value in list(row.items()):
                if name not in _NAMING and typed(f"{section}.{name}", value) is not None:
                    place, text, ids = origin.locate(row.line, name), str(value), (str(row["id"]),)
                    readings.append(Inference(section, name, text, text, place, ids, is_cell=True))
                    row[name] = "TBD"
    return readings

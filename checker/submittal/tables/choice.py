"""Whether a file's grids are in gascheck's own form or a contractor's, and reading them so."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from checker.core.errors import InputError
from checker.submittal.parts import Part, Problems
from checker.submittal.records import Remark
from checker.submittal.schema import sections
from checker.submittal.tables.cells import filled
from checker.submittal.tables.grid import Grid
from checker.submittal.tables.headings import read_heading
from checker.submittal.tables.labelled_values import read_table
from checker.submittal.vocabulary import Extra, Vocabulary

if TYPE_CHECKING:
    from checker.submittal.tables.contractor.layout import Table
    from checker.submittal.tables.contractor.reader import Reader

Named = tuple[Grid, str | None]
"""A grid, and the section that its sheet or file is named for."""
MOST_ROWS = 2_000
"""A longer grid was not typed by hand, and must be in gascheck's own form."""
_OWN_FORM = ("systems", "defaults")
_HEADERS = ("project", "gas", "documents", "settings")


def is_own_form(names: Sequence[str | None]) -> bool:
    return any(name in _OWN_FORM for name in names)


def read_grids(part: Part, grids: Sequence[Named], problems: Problems, extra: Extra) -> list[Grid]:
    """Gives the grids that nothing was read from."""
    titled: list[Named] = []
    is_misnamed = False
    if all(name in (None, *_HEADERS) for _, name in grids):
        named = [name for _, name in grids]
        grids = [(g, None if n and _is_misnamed(part, g, n, extra) else n) for g, n in grids]
        is_misnamed = named != [name for _, name in grids]
    if not is_own_form([name for _, name in grids]) and not all(name for _, name in grids):
        grids, titled = _by_titles(grids, Vocabulary(extra))
    unread = _read(part, grids, titled, problems, extra, is_misnamed)
    if titled:
        part.hold_rows()
        lines = {(grid.origin.sheet, line) for grid, _ in titled for line, _ in grid.rows}
        part.titled = [b for b in part.blocks if (b.origin.sheet, b.origin.header_line) in lines]
    return unread


def _is_misnamed(part: Part, grid: Grid, name: str, extra: Extra) -> bool:
    """Whether a grid that is named for a header, such as `Gas`, holds a contractor's table."""
    if len(grid.rows) > MOST_ROWS or _reads(grid, name):
        return False
    if own := _tried(grid, name, may_warn=True):
        has_fields = any(row for block in own.blocks for row in block.rows)
        if own.settings or (has_fields and part.file.is_included):
            return False  # the header of a submittal whose schedules are in other files
    from checker.submittal.tables.contractor.layout import layout_of

    return bool(layout_of(grid, Vocabulary(extra)).tables)


def _read(
    part: Part,
    grids: Sequence[Named],
    titled: list[Named],
    problems: Problems,
    extra: Extra,
    is_misnamed: bool,
) -> list[Grid]:
    is_own = is_own_form([name for _, name in (*grids, *titled)])
    used = {grid.origin.sheet for grid, _ in titled}
    open_to = [g for g, name in grids if not is_own or name in ("pipes", "appliances")]
    is_small = all(len(grid.rows) <= MOST_ROWS for grid, name in grids if name)
    has_text = not is_own or any(_has_note(grid) for grid in open_to)
    open_to = [g for g in open_to if len(g.rows) <= MOST_ROWS] if is_small and has_text else []
    reader = None
    if extra or (open_to and not _is_plain_schedule(grids)):
        from checker.submittal.tables.contractor.reader import Reader

        reader = Reader(part, open_to, problems, Vocabulary(extra))
    if not reader or not (
        reader.repeats_run or (not is_own and (is_misnamed or _is_foreign(reader, grids)))
    ):
        for grid, name in (*grids, *titled):
            if name:
                read_table(part, name, grid.rows, grid.origin, problems, grid.spans)
            elif grid.origin.sheet in used:
                for line, cells in grid.rows:
                    words = " ".join(map(str, filled(cells).values()))
                    part.remarks.append(Remark(words, grid.locate(line, 0), is_shown=line > 1))
        return [grid for grid, name in grids if not name and grid.origin.sheet not in used]
    unread, apart = [], []
    for grid, name in (*grids, *titled):
        if any(table.grid.origin is grid.origin for table in reader.tables):
            continue
        if name and (
            is_own or sections().get(name, sections()["gas"]).is_schedule or _reads(grid, name)
        ):
            read_table(part, name, grid.rows, grid.origin, problems, grid.spans)
            apart += [grid] * (grid.origin.sheet not in used)
        elif grid.origin.sheet not in used and not any(
            said.location.sheet == grid.origin.sheet
            for values in reader.basis.general.values()
            for _, said in values.values()
        ):
            unread.append(grid)
    reader.read({grid.origin.sheet for grid in apart}, {grid.origin.sheet for grid in unread})
    return unread


def _by_titles(grids: Sequence[Named], vocabulary: Vocabulary) -> tuple[list[Named], list[Named]]:
    """What is left of the grids, and the tables that their titles name and their columns do not."""
    from checker.submittal.tables.contractor.layout import layout_of
    from checker.submittal.tables.titled import titled_tables

    found = [
        (grid, table, name)
        for grid, named in grids
        for table, name in (() if named else titled_tables(grid))
        if _reads(table, name, may_warn=True)
    ]
    if not is_own_form([name for *_, name in found]):
        found = [each for each in found if not layout_of(each[1], vocabulary).tables]
    rest: list[Named] = []
    for grid, named in grids:
        taken = {line for whole, table, _ in found if whole is grid for line, _ in table.rows}
        rest.append((grid._replace(rows=[r for r in grid.rows if r[0] not in taken]), named))
    return rest, [(table, name) for _, table, name in found]


def _has_note(grid: Grid) -> bool:
    return any(len(set(cells) - {""}) == 1 for _, cells in grid.rows[:MOST_ROWS])


def _is_plain_schedule(grids: Sequence[Named]) -> bool:
    """Whether it is a CSV file of something other than pipes, with nothing but its own fields."""
    grid, name = grids[0]
    section = sections().get(name or "")
    if len(grids) > 1 or grid.origin.sheet is not None or not (section and grid.rows):
        return False
    return (
        section.name != "pipes"
        and all(read_heading(section, str(heading)) for heading in grid.rows[0][1])
        and not _has_note(grid)
        and _reads(grid, section.name)
    )


def _reads(grid: Grid, name: str, may_warn: bool = False) -> bool:
    """Whether a grid can be read in gascheck's own form."""
    return _tried(grid, name, may_warn) is not None


def _tried(grid: Grid, name: str, may_warn: bool) -> Part | None:
    """What a grid gives in gascheck's own form, if it can be read so."""
    file, problems = grid.origin.file, Problems()
    part, before = Part(file), len(file.warnings)
    try:
        read_table(part, name, grid.rows, grid.origin, problems, grid.spans)
    except InputError:
        return None
    finally:
        is_quiet = may_warn or len(file.warnings) == before
        del file.warnings[before:]
    is_quiet = is_quiet or name in ("pipes", "appliances", "buildings", "valves")
    return part if is_quiet and not problems else None


def _is_foreign(reader: Reader, grids: Sequence[Named]) -> bool:
    names = {grid.origin: name for grid, name in grids}
    if not any(table.schedule == "pipes" for table in reader.tables):
        return bool(reader.tables) and not any(names.values())
    piped = [table for table in reader.tables if table.schedule == "pipes"]
    if "pipes" in names.values() and all(names[t.grid.origin] != "pipes" for t in piped):
        return False
    has_basis = any(field.startswith(("systems.", "gas.")) for field in reader.basis.general)
    first, name = grids[0]
    if name and first.origin.sheet is None and not has_basis and _reads(first, name):
        return False  # one schedule of a submittal, whose other files say the rest
    return has_basis or any(
        names[table.grid.origin] != table.schedule or _has_trade_words(table)
        for table in reader.tables
    )


def _has_trade_words(table: Table) -> bool:
    """Whether a table needs the vocabulary for its network, its sizes or its loads."""
    section = sections()[table.schedule]
    own = {h.field.name for c in table.columns.values() if (h := read_heading(section, c.heading))}
    if table.schedule == "pipes":
        needs = {
            "from": ("section", "upstream"),
            "size": ("size", "required_size"),
            "id": ("from",),
        }
        needs["length"] = ("length", "section_length", "developed_length", "run_length")
        needs["stated_demand"] = ("load", "total_load", "input")
        is_plain = all(c.heading.islower() for c in table.columns.values() if c.heading)
        return not is_plain and any(f not in own and table.has(*m) for f, m in needs.items())
    return table.schedule == "appliances" and not {"id", "input", "node"} <= own

"""What a column's cells show it to be, where its heading does not say."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from checker.core.errors import BadValue
from checker.core.numbers import tidy
from checker.submittal.pipe_phrases import names_a_material
from checker.submittal.schema import Field, sections
from checker.submittal.tables.cells import Row, cell_at
from checker.submittal.tables.contractor.columns import LENGTHS, LOADS, Column, is_read, split_unit
from checker.submittal.values import Context, read_value
from checker.submittal.vocabulary import Vocabulary

_SIZE = re.compile(r'(?i)(?:[1-4][ -])?[1357]/[248](?![0-9/])|[0-9.]{1,4} ?(?:"|in\b|inch)|dn ?\d')
_LENGTH = re.compile(r"""(?i)[0-9.,]+ ?(?:'(?: ?-? ?[0-9]+")?|ft\.?|feet|lf|m)$""")
_LOAD = re.compile(r"(?i)[0-9.,]+ ?(?:k|k? ?btu\S*|mbh|s?cfh|kw)$")
_OTHER_VALUE = re.compile(r"(?i)w\.? ?c\b|psi|ft\b|[a-z]{5}")
_STANDARD = re.compile(r"(?i)(?:astm|api|asme|ansi|awwa|csa)(?![a-z]).*[0-9]")
_NO_VALUE = re.compile(r"(?i)\W*|n/?a|tbd")
_GAS_TITLE = re.compile(
    r"(?i)\b(gas|propane|lpg?) (equipment|appliances?|loads?|demand|connections?|schedule)\b"
)
_OTHER_SERVICE = re.compile(
    r"(?i)\b(water|d?[ch]w[sr]?|plumbing|flue|vent|exhaust|intake|air|duct|drain|waste|steam"
    r"|condensate|oil|gpm|gph)\b"
)
_MOST = 0.7


def by_contents(columns: dict[int, Column], below: Sequence[Row]) -> dict[int, Column]:
    """Only what the table lacks is looked for, and only one column may look like it."""
    rows: list[Row] = []
    for row in below:
        if rows and row[0] > rows[-1][0] + 1:
            break
        rows.append(row)
    cells = {i: [tidy(str(c)) for _, r in rows if (c := cell_at(r, i)) != ""] for i in columns}
    found = dict(columns)

    def lacks(*meanings: str) -> bool:
        return not any(column.meaning in meanings for column in found.values())

    def like(test: Callable[[str], object], *meanings: str) -> list[int]:
        return [
            i
            for i, texts in cells.items()
            if found[i].heading and found[i].meaning in ("", *meanings) and len(texts) > 1
            if sum(map(bool, map(test, texts))) >= _MOST * len(texts)
        ]

    def give(places: list[int], meaning: str) -> None:
        if len(places) == 1:
            found[places[0]] = found[places[0]]._replace(meaning=meaning)

    if len(columns) == 2 and like(_OTHER_VALUE.search, *LOADS):
        return {i: Column(column.heading) for i, column in columns.items()}  # labels and values
    if lacks(*LENGTHS):
        give(like(_LENGTH.match, "section"), "length")
    if lacks(*LOADS):
        give(like(_LOAD.match), "load")
    if lacks(*LENGTHS) and lacks("from", "upstream", "section"):
        return found
    if lacks("size"):
        give(like(_SIZE.match, "section", "material", "description", "tag"), "size")
    if lacks("size", "required_size"):
        return found
    if lacks("material"):
        named = like(lambda text: names_a_material(text), "section", "description")
        give([i for i in named if i != min(found)], "material")
    first = min(found)
    is_unnamed = lacks("section", "tag", "from", "to", "node") and not found[first].meaning
    if is_unnamed and not found[first].unit and len(set(cells[first])) == len(cells[first]) > 1:
        give([first], "section")
    return found


def with_loose_headings(
    columns: dict[int, Column],
    schedule: str,
    rows: Sequence[Row],
    title: str,
    vocabulary: Vocabulary,
) -> dict[int, Column]:
    """Read a heading such as `Spec` as a field that the table lacks, if all its cells agree."""
    found, fields = dict(columns), sections()[schedule].fields
    for i, column in columns.items():
        if column.meaning == "ignore" or is_read(column.meaning, schedule):
            continue
        heading = split_unit(column.heading)[0]
        name = vocabulary.loose_meaning(heading)
        if not name and _is_of_gas_alone(title, [c for at, c in columns.items() if at != i]):
            name = vocabulary.loose_meaning(f"gas {heading}")
        is_wanted = name in fields and all(other.meaning != name for other in found.values())
        if is_wanted and is_read(name, schedule):
            cells = (tidy(str(cell_at(cells, i))) for _, cells in rows)
            if _are_of(fields[name], column.unit, [c for c in cells if not _NO_VALUE.fullmatch(c)]):
                found[i] = column._replace(meaning=name)
    return found


def _is_of_gas_alone(title: str, others: list[Column]) -> bool:
    """Whether a connection that names no service can only be the gas's."""
    said = " ".join([title, *(column.heading for column in others)])
    is_rivalled = any(column.meaning == "connection_size" for column in others)
    return bool(_GAS_TITLE.search(title)) and not (is_rivalled or _OTHER_SERVICE.search(said))


def _are_of(field: Field, unit: str, texts: list[str]) -> bool:
    if field.name == "standard":  # and not a section of the specifications, or a firm's pipe class
        return all(map(_STANDARD.match, texts))
    if field.kind == "size" and texts and not (unit or any(map(_SIZE.match, texts))):
        return False  # Bare whole numbers may be a count.
    try:
        for text in texts:
            read_value(field, text, Context(unit))
    except BadValue:
        return False
    return True

"""The sections of a sizing table or pipe schedule."""

from __future__ import annotations

import math
import re

from checker.core.errors import quoted
from checker.submittal.pipe_phrases import mentions, read_phrase
from checker.submittal.tables.contractor.draft import ROUNDING, Amount, Cell, Draft, Item
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import station_feet
from checker.submittal.tables.contractor.network import Network
from checker.submittal.tables.contractor.tubing import tubing_size
from checker.submittal.vocabulary import says

_FEWEST_REPEATS = 3
_SHORTEST_LIKELY_RUN_FT = 30

_PLACES = dict.fromkeys(("interior", "indoor", "indoors", "inside"), "interior") | dict.fromkeys(
    ("exterior", "outdoor", "outdoors", "outside", "roof"), "exterior"
)
"""As the whole of a cell."""


def gather_pipes(draft: Draft, table: Table) -> None:
    for item in draft.rows(table):
        ends = "-".join(filter(None, (item.text("from"), item.text("to"))))
        name = item.text("section", "tag") or ends or item.text("node", "appliance", "description")
        draft.add("pipes", item, name or f"row {item.line}")
        _size(draft, item)
        for cell in item.all("material"):
            said = set(mentions(f"{draft.vocabulary.spelled(cell.text)} pipe"))
            if len(standards := {pair for pair in said if pair[0] == "standard"}) > 1:
                said -= standards
            if not said or len(said) > len(dict(said)):
                draft.warn(f"The material {quoted(cell.text)} was left unknown.", cell.location)
                said = set()
            is_wall = said in ({("schedule", "40")}, {("schedule", "80")})
            unknown = {} if is_wall else {"material": "TBD"}
            for field, value in (unknown | dict(sorted(said))).items():
                if field == "material" or not item.first(field):
                    item.state(field, value, cell)
        for cell in item.all("description", "location", "notes"):
            words = read_phrase(cell.text) or {}
            for field in words.keys() & {
                "role",
                "status",
                "material",
                "dr",
                "schedule",
                "standard",
            }:
                draft.read_cell("pipes", field, words[field], cell, item.id)
            if says(cell.text, ("buried", "underground", "below grade")):
                draft.read_cell("pipes", "placement", "buried", cell, item.id)
            elif place := _PLACES.get(cell.text.lower()):
                draft.read_cell("pipes", "placement", place, cell, item.id)
        draft.copy_fields(
            "pipes", item, "length", "fittings_length", "size", "from", "to", "system"
        )
        if (cover := item.first("cover")) and "cover" in item.values:
            draft.read_cell("pipes", "placement", "buried", cover, item.id)


def _size(draft: Draft, item: Item) -> None:
    """The size provided. The one required stands for it only where the table has no other."""
    cells = item.all("size") if item.table.has("size") else item.all("required_size")
    sizes = []
    for cell in cells:
        cell = cell._replace(text=_size_alone(draft, cell.text))
        phrase = read_phrase(cell.text) or tubing_size(cell.text) or _with_unknown_make(draft, cell)
        if "size" in phrase and len(phrase) > 1:
            for name in phrase.keys() - {"id", "size"}:
                item.state(name, phrase[name], cell)
            cell = cell._replace(text=phrase["size"])
        if (size := draft.value("pipes", "size", cell)) is not None:
            sizes.append((size, cell))
    if sizes and len(sizes) == len(cells):
        size, cell = min(sizes, key=lambda pair: pair[0])
        if any(other != size for other, _ in sizes):
            draft.warn("Two sizes are given, and the smaller was used.", cell.location)
        only = Item(
            item.table, item.line, [cell._replace(column=cell.column._replace(meaning="size"))]
        )
        draft.copy_fields("pipes", only)
        item.state("size", only.values["size"], cell)


def _with_unknown_make(draft: Draft, cell: Cell) -> dict[str, str]:
    """A size and then a word that is not understood, which may name another material."""
    found = re.fullmatch(r'([0-9][0-9/ .-]*") ([A-Za-z][A-Za-z. ]*)', cell.text)
    other = (*draft.vocabulary["other_things"], "od", "o d", "id", "i d", "acr", "or", "min")
    if not found or says(found[2], other):
        return {}
    draft.warn(f"The material {quoted(found[2])} was left unknown.", cell.location)
    return {"size": found[1], "material": "TBD"}


def _size_alone(draft: Draft, text: str) -> str:
    """Without a footnote's mark or a remark in brackets, and with its make written out."""
    text = re.sub(r"(?i)(?<=.)\s*(?:\*+|\((?:[en]|typ\.?|note \d+)\)|typ\.?)$", "", text)
    text = draft.vocabulary.spelled(text)
    return re.sub(r"(?i)^([0-9/ .-]*[0-9]) (?=steel|black|sch|astm)", r'\1" ', text)


def read_lengths(draft: Draft, network: Network, is_site: bool) -> None:
    """Tell the length of each section from that of the run which sizes it."""
    columns: dict[str, dict[Item, Amount]] = {}
    for meaning in ("section_length", "length", "developed_length", "equivalent_length"):
        found = {pipe: draft.greatest(draft.amounts(pipe, meaning)) for pipe in network.pipes}
        if lengths := {pipe: amount for pipe, amount in found.items() if amount}:
            columns[meaning] = lengths
    own: dict[Item, list[Amount]] = {pipe: [] for pipe in network.pipes}
    for meaning, lengths in columns.items():
        is_plain = is_site or meaning == "section_length"
        sense = "sections" if is_plain else _sense(draft, network, meaning, lengths, own)
        for pipe, amount in lengths.items():
            if sense == "sections":
                own[pipe].append(amount)
            elif sense == "runs":
                draft.read_cell("pipes", "stated_length", amount.text, amount.cell, pipe.id)
        if sense == "unclear":
            cell = next(iter(lengths.values())).cell
            message = (
                f"{quoted(cell.column.heading)} may be each section's length or a whole run's."
            )
            hint = "It was left unknown. Head it 'Section length' or 'Longest run'."
            draft.warn(message, cell.location, hint)
    for pipe, amounts in own.items():
        draft.put("pipes", pipe, "stated_length", draft.greatest(draft.amounts(pipe, "run_length")))
        fittings = draft.greatest(draft.amounts(pipe, "fittings_length"))
        if amounts:
            length, most = amounts[0], max(amounts, key=lambda amount: amount.value)
            if most.value - length.value > (fittings.value if fittings else 0):
                fittings = most._replace(value=most.value - length.value)
            draft.put("pipes", pipe, "length", length)
        else:
            a, b = (station_feet(pipe.text(end)) for end in ("from", "to"))
            if a is not None and b is not None and a != b:
                text = f"{pipe.text('from')} to {pipe.text('to')}"
                draft.read(
                    "pipes.length", f"{abs(b - a):g} ft", text, pipe.cells[0].location, pipe.id
                )
        draft.put("pipes", pipe, "fittings_length", fittings)


def _sense(
    draft: Draft,
    network: Network,
    meaning: str,
    lengths: dict[Item, Amount],
    own: dict[Item, list[Amount]],
) -> str:
    """Whether a column holds `sections` or `runs`, or is `unclear`."""
    feet = {pipe: amount.value for pipe, amount in lengths.items()}
    longest, summed = max(feet.values()), dict[Item | None, float]()
    for pipe, parent in network.parent.items():
        summed[pipe] = summed.get(parent, 0.0) + feet.get(pipe, 0.0)
    stated = [a.value for pipe in network.pipes for a in draft.amounts(pipe, "run_length")]
    if run := draft.longest_run or max(stated, default=None):
        if math.isclose(max(summed.values(), default=0), run, rel_tol=ROUNDING):
            return "sections"
        if math.isclose(longest, run, rel_tol=ROUNDING):
            return "runs"
    pairs = [
        (up, pipe) for pipe, up in network.parent.items() if up and up in feet and pipe in feet
    ]
    has_own = any(own.values())
    if len(feet) > 1 and min(feet.values()) == longest:
        is_likely = len(feet) >= _FEWEST_REPEATS and longest >= _SHORTEST_LIKELY_RUN_FT
        if has_own or (is_likely and (meaning != "length" or len(feet) > _FEWEST_REPEATS)):
            return "runs"
        return "unclear" if is_likely or meaning != "length" else "sections"
    if len(pairs) < 2:
        return "sections" if network.ends or meaning == "length" else "unclear"
    farthest: dict[Item, float] = {}
    for up, pipe in pairs:
        farthest[up] = max(farthest.get(up, 0.0), feet[pipe])
    if all(feet[up] == most for up, most in farthest.items()):
        return "runs" if meaning != "length" or len(farthest) > 1 else "unclear"
    if all(feet[pipe] > feet[up] for up, pipe in pairs):
        if has_own:
            return "sections" if meaning == "equivalent_length" else "runs"
        return "unclear" if meaning != "length" or len(pairs) > 4 else "sections"
    return "sections"


def repeats_run(draft: Draft, table: Table) -> bool:
    """Whether every length of a table is the longest run that its notes state."""
    at = [i for i, column in table.columns.items() if column.meaning == "length"]
    texts = {str(cells[i]) for _, cells in table.rows for i in at if i < len(cells)}
    figure = re.match(r"[0-9]+(\.[0-9]+)?", texts.pop()) if len(texts) == 1 else None
    return bool(figure and len(table.rows) > 1 and float(figure[0]) == draft.longest_run)

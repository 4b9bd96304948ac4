"""The columns that join sections, known by what they name; and takeoffs on their mains' rows."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import product

from checker.submittal.tables.cells import cell_at
from checker.submittal.tables.contractor.columns import LENGTHS
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import key, names_in, route, section_in, spanned
from checker.submittal.vocabulary import Vocabulary, says

_OF_THE_APPLIANCE = ("appliance", "input", "quantity", "node")


def _texts(table: Table, at: int) -> list[str]:
    texts = (str(cell_at(cells, at)) for _, cells in table.rows)
    return [text if re.search(r"\w", text) and text.lower() != "n/a" else "" for text in texts]


def _places(table: Table, *meanings: str) -> list[int]:
    return [i for meaning in meanings for i, c in table.columns.items() if c.meaning == meaning]


def _keys(tables: list[Table], *meanings: str) -> set[str]:
    return {key(x) for t in tables for i in _places(t, *meanings) for x in _texts(t, i) if x}


def find_links(tables: list[Table], vocabulary: Vocabulary) -> None:
    """Give a meaning to an unread column that names feeders, ends or appliances."""
    pipes = [table for table in tables if table.schedule == "pipes"]
    lists = [t for t in tables if t.schedule == "appliances" or t.has("node")]
    sections = _keys(pipes, "section", "tag", "to")
    takers = _keys(lists, "tag", "appliance", "description", "node")
    for table in tables:
        if table.schedule == "appliances":
            _find_places(table, pipes, vocabulary)
    for table in pipes:
        ids = _places(table, "section", "tag")
        own = [key(text) for text in _texts(table, ids[0])] if ids else [""] * len(table.rows)
        found: dict[str, list[int]] = {"upstream": [], "serves": [], "appliance": []}
        unread = [i for i, c in table.columns.items() if c.heading and not c.meaning and not c.unit]
        for i in unread:
            heading, texts = table.columns[i].heading, _texts(table, i)
            keys = [key(section_in(text)) for text in texts]
            others = [t for t, k in zip(texts, keys, strict=True) if t and k not in sections]
            is_rooted = others and all(says(t, vocabulary["supplies"]) for t in others)
            is_said = not others and says(heading, vocabulary["feeder_words"])
            is_full = texts.count("") <= 1 and len(others) < len(texts) - texts.count("")
            names = [n for text in texts for x in names_in(text) for n in spanned(x) or [x]]
            known = [name for name in names if key(name) in takers and not name.isdigit()]
            if (is_rooted or is_said) and is_full and all(map(_differ, keys, own)):
                found["upstream"].append(i)
            elif table not in lists and len(known) > max(1, len(names) / 2):
                found["serves"].append(i)
            elif says(heading, vocabulary["appliance_words"]) and re.search(
                "[A-Za-z]{2}", "".join(texts)
            ):
                found["appliance"].append(i)
        rivals = {"upstream": ("from",), "serves": ("appliance",), "appliance": ("serves",)}
        for meaning, places in found.items():
            if len(places) == 1 and not table.has(meaning, *rivals[meaning]):
                table.columns[places[0]] = table.columns[places[0]]._replace(meaning=meaning)
        _find_ends(table, vocabulary)


def _differ(feeder: str, own: str) -> bool:
    return not feeder or feeder != own


def _find_ends(table: Table, vocabulary: Vocabulary) -> None:
    """Two columns, where each row starts at the supply or where another ends."""
    if table.has("from") and table.has("to"):
        return
    firsts = _places(table, "from", "upstream") or _places(table, "")
    for a, b in product(firsts, _places(table, "to") or _places(table, "", "serves", "node")):
        starts, ends = _texts(table, a), [key(text) for text in _texts(table, b)]
        roots = [text for text in starts if key(text) not in ends]
        is_rooted = all(says(text, vocabulary["supplies"]) for text in roots)
        is_tree = len(set(ends)) == len(ends) and all(map(_differ, map(key, starts), ends))
        if is_rooted and is_tree and 0 < len(roots) < len(starts):
            table.columns[a] = table.columns[a]._replace(meaning="from")
            table.columns[b] = table.columns[b]._replace(meaning="to")
            return


def _find_places(table: Table, pipes: list[Table], vocabulary: Vocabulary) -> None:
    """The column of a list of appliances that names the section or node where each stands."""
    if table.has("section", "node"):
        return
    known = {"node": _keys(pipes, "to"), "section": _keys(pipes, "section", "tag")}
    for i in _places(table, "upstream", "from", "to", "serves", ""):
        heading = table.columns[i].heading
        names = [n for text in _texts(table, i) for n in route(section_in(text))]
        is_said = says(heading, [*vocabulary["feeder_words"], *vocabulary["section_words"]])
        if not names or not (is_said or not any(name.isdigit() for name in names)):
            continue
        fits = [meaning for meaning, keys in known.items() if keys >= set(map(key, names))]
        if len(fits) > 1:
            fits = ["section"] if says(heading, vocabulary["section_words"]) else []
        if fits:
            table.columns[i] = table.columns[i]._replace(meaning=fits[0])
            return


def with_takeoffs(table: Table, vocabulary: Vocabulary) -> list[Table]:
    """A row that sizes both a main and the branch at its end is two sections."""
    sizes, columns = _places(table, "size"), table.columns
    branch = {
        i: column
        for i, column in columns.items()
        if column.meaning in ("size", "required_size", "load", *LENGTHS)
        and says(column.heading, vocabulary["takeoffs"])
    }
    at, taken = _places(table, "to", "section", "tag"), [i for i in sizes if i in branch]
    if table.schedule != "pipes" or not at or not 0 < len(taken) < len(sizes):
        return [table]
    for i, column in branch.items():
        if column.meaning in ("length", "developed_length"):
            branch[i] = column._replace(meaning="section_length")
    for i in _places(table, *_OF_THE_APPLIANCE, "serves", "description"):
        meaning = columns[i].meaning
        branch[i] = columns[i]._replace(meaning="appliance" if meaning == "serves" else meaning)
    table.columns = {i: column for i, column in columns.items() if i not in branch}
    branch |= {i: columns[i] for i in _places(table, "material")}
    branch[at[0]] = columns[at[0]]._replace(meaning="upstream")
    named = [*taken, *(i for i, c in branch.items() if c.meaning == "input")]
    rows = [row for n, row in enumerate(table.rows) if any(_texts(table, i)[n] for i in named)]
    return [table, replace(table, columns=branch, rows=rows, skipped=[])]

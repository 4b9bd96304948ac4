"""Ids. A plan's own are kept where they are unique; the rest are made from a record's place.

A number in sequence would pass to another pipe when the plan is revised, and a reviewer's waiver
would pass with it.
"""

from __future__ import annotations

import base64
import hashlib
from collections import Counter, defaultdict

import numpy as np
import shapely

from checker.core.errors import quoted
from checker.core.words import counted
from checker.drafting.attributes import is_name
from checker.drafting.features import Feature, Notes, shapes_of
from checker.drafting.network.runs import Network, Run
from checker.drafting.plans.coordinates import Grid

_PREFIXES = {"stations": "RS", "pavements": "PV", "odorizers": "OD"}
_LETTERS = 4


def name_records(schedule: str, records: list[Feature], grid: Grid, notes: Notes) -> None:
    wishes = Counter(record.values["id"] for record in records if "id" in record.values)
    for wish, count in wishes.items():
        if count > 1:
            detail = f"{quoted(wish)}, on {counted(count, 'record')}"
            notes.add(
                "Ids that repeat, and were replaced (the plan's is in x_id)", schedule, detail
            )
    for record in records:
        wish = record.values.pop("id", "")
        record.id = wish if wishes[wish] == 1 else ""
        if wishes[wish] > 1:
            record.values["x_id"] = wish
    unnamed = [record for record in records if not record.id]
    prefix, taken = _PREFIXES.get(schedule, schedule[0].upper()), {r.id for r in records}
    waiting = list(zip(unnamed, _digests(unnamed, grid), strict=True))
    for length in range(_LETTERS, 13):
        counts = Counter(digest[:length] for _, digest in waiting)
        for record, digest in waiting:
            if counts[digest[:length]] == 1 and f"{prefix}-{digest[:length]}" not in taken:
                record.id = f"{prefix}-{digest[:length]}"
        waiting = [pair for pair in waiting if not pair[0].id]
    numbers: Counter[str] = Counter()
    for record, digest in waiting:  # these are in one place
        while not record.id or record.id in taken:
            numbers[digest] += 1
            record.id = f"{prefix}-{digest[:_LETTERS]}.{numbers[digest]}"
        taken.add(record.id)


def _digests(records: list[Feature], grid: Grid) -> list[str]:
    """Of each record's corners, in no order, so that the way it was drawn makes no difference."""
    points, owner = shapely.get_coordinates(shapes_of(records), return_index=True)
    corners: dict[int, set[str]] = defaultdict(set)
    rounded = np.round(grid.points(points), grid.decimals - 2) + 0.0
    for index, (x, y) in zip(owner.tolist(), rounded.tolist(), strict=True):
        corners[index].add(f"{x} {y}")
    keys = (
        ",".join(sorted(corners[index])) or f"{record.place.sheet} {record.values}"
        for index, record in enumerate(records)
    )
    hashes = (hashlib.sha256(key.encode(errors="replace")).digest()[:10] for key in keys)
    return [base64.b32encode(each).decode() for each in hashes]


def number_pieces(runs: list[Run]) -> None:
    """The pieces of a line named M-1 are M-1.1, M-1.2 and so on, if no other line is named so."""
    by_wish: dict[str, list[Run]] = defaultdict(list)
    for run in runs:
        if wish := run.record.values.get("id"):
            by_wish[wish].append(run)
    for wish, pieces in by_wish.items():
        if len(pieces) > 1 and all(piece.drawn is pieces[0].drawn for piece in pieces):
            for number, piece in enumerate(pieces, 1):
                piece.record.values["id"] = f"{wish}.{number}"


def name_ends(network: Network, notes: Notes) -> None:
    """Name nodes by the pipes' `from` and `to`, which need not follow the way a line is drawn."""
    lines: dict[Feature, list[Run]] = defaultdict(list)
    for run in network.runs:
        if any([run.record.values.pop("from", None), run.record.values.pop("to", None)]):
            lines[run.drawn].append(run)
    claims = [
        ((runs[0].ends[0], runs[-1].ends[1]), (line.values.get("from"), line.values.get("to")))
        for line, runs in lines.items()
    ]
    votes = Counter((node, name) for nodes, names in claims for node in nodes for name in names)
    wishes: dict[Feature, set[str]] = defaultdict(set)
    for nodes, names in claims:
        ways = [list(zip(nodes, order, strict=True)) for order in (names, names[::-1])]
        for node, name in max(ways, key=lambda way: sum(votes[pair] for pair in way if pair[1])):
            if name and is_name(name):
                wishes[node].add(name)
    for node, found in wishes.items():
        node.values["id"] = min(found)
        if len(found) > 1:
            heading = "Ends that are drawn together but named apart, and were joined"
            notes.add(heading, node, ", ".join(sorted(found)), node.shape)

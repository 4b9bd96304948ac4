"""Places where the network may not be joined as its drafter meant."""

from __future__ import annotations

import numpy as np
import shapely

from checker.core.advice import with_flag
from checker.core.units import format_quantity
from checker.core.words import counted
from checker.drafting.attributes import PRESSURE, pressure_of
from checker.drafting.features import Feature, Notes, neighbours, shapes_of
from checker.drafting.network.runs import Network, Run
from checker.sizing.graph import components

_NEAR_MISS_FT = 5.0
_MOST_CROSSINGS = 1_000
_BATCH = 500


def note_faults(network: Network, sides: list[list[Feature]], notes: Notes) -> None:
    runs = [run for run in network.runs if run.is_live]
    number = {node: index for index, node in enumerate(network.at)}
    ends = np.array([[number[node] for node in run.ends] for run in runs], dtype=int).reshape(-1, 2)
    at_stations = {node for pair in sides for node in pair}
    _near_misses(network, runs, at_stations, notes)
    _crossings(runs, ends, notes)
    links = [*ends.tolist(), *((number[one], number[other]) for one, other in sides)]
    leaders = components(len(number), links)
    parts: dict[int, list[Run]] = {}
    for run in runs:
        parts.setdefault(leaders[number[run.ends[0]]], []).append(run)
    for first, *more in sorted(parts.values(), key=len, reverse=True)[1:]:
        heading = "Parts that are not joined to the largest"
        detail = f"with {counted(len(more), 'other pipe')}" if more else ""
        notes.add(heading, first.record, detail, first.points[0])


def _near_misses(
    network: Network, runs: list[Run], at_stations: set[Feature], notes: Notes
) -> None:
    ends = [node for node in network.loose_ends() if node not in at_stations]
    reach = max(_NEAR_MISS_FT, 2 * network.tolerance)
    found = neighbours(shapes_of(ends), shapes_of(run.record for run in runs), reach)
    for end, near in zip(ends, found, strict=True):
        own = network.live_at(end)[0]
        apart = ((d, runs[i]) for d, i in near if set(own.ends).isdisjoint(runs[i].ends))
        if miss := next(apart, None):
            detail = f"{format_quantity(round(miss[0], 2), 'ft')} short of {miss[1].record.id}"
            heading: str = with_flag(
                "Ends near another pipe, and not joined to it", "see --tolerance"
            )
            if len({pressure_of(run.record.get(PRESSURE)) for run in (own, miss[1])} - {None}) > 1:
                heading = "Ends near a pipe at another pressure, and not joined to it"
            notes.add(heading, own.record, detail, end.shape)


def _crossings(runs: list[Run], ends: np.ndarray, notes: Notes) -> None:
    lines, count = shapes_of(run.record for run in runs), 0
    tree = shapely.STRtree(lines)
    heading = "Pipes that cross with no end at the crossing, and were not joined"
    for start in range(0, len(runs), _BATCH):
        one, other = tree.query(lines[start : start + _BATCH])
        one += start
        keep = (one < other) & (ends[one][:, :, None] != ends[other][:, None, :]).all(axis=(1, 2))
        one, other = one[keep], other[keep]
        keep = shapely.crosses(lines[one], lines[other])
        for a, b in sorted(zip(one[keep].tolist(), other[keep].tolist(), strict=True)):
            count += 1
            if count > _MOST_CROSSINGS:
                notes.add(heading, "There are more", f"only {_MOST_CROSSINGS:,} are listed")
                return
            place = lines[a].intersection(lines[b])
            notes.add(heading, runs[a].record, f"crosses {runs[b].record.id}", place)

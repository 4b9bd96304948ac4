"""Services that are tapped at a station along a main, and not at one of its ends."""

from __future__ import annotations

import math
from itertools import pairwise

from checker.submittal.tables.contractor.columns import LENGTHS, LOADS
from checker.submittal.tables.contractor.draft import ROUNDING, Draft, Item
from checker.submittal.tables.contractor.names import station_feet


def _span(draft: Draft, pipe: Item) -> tuple[float, float] | None:
    """Its two stations, if they account for its length."""
    a, b = (station_feet(pipe.text(end)) for end in ("from", "to"))
    if a is None or b is None:
        return None
    lengths = draft.amounts(pipe, *LENGTHS)
    is_true = all(math.isclose(each.value, abs(b - a), rel_tol=ROUNDING) for each in lengths)
    return (min(a, b), max(a, b)) if is_true else None


def divide_mains(draft: Draft) -> None:
    """A main becomes a pipe for each stretch between its taps. A tap on two mains is left open."""
    pipes = draft.items.get("pipes", [])
    spans = {pipe: span for pipe in pipes if (span := _span(draft, pipe))}
    taps: dict[Item, dict[float, str]] = {}
    for pipe in pipes:
        text = pipe.text("from", "station", "node", "upstream")
        if pipe not in spans and (feet := station_feet(text)) is not None:
            mains = [main for main, (a, b) in spans.items() if a <= feet <= b]
            if len(mains) == 1 and feet not in spans[mains[0]]:
                taps.setdefault(mains[0], {})[feet] = text
    for main, stops in taps.items():
        start, end = main.all("from")[0], main.all("to")[0]
        stops |= {station_feet(cell.text) or 0.0: cell.text for cell in (start, end)}
        is_down = (station_feet(start.text) or 0) > (station_feet(end.text) or 0)
        rest = [c for c in main.cells if c.column.meaning not in ("from", "to", *LENGTHS, *LOADS)]
        pieces = []
        for a, b in pairwise(stops[feet] for feet in sorted(stops, reverse=is_down)):
            cells = [*rest, start._replace(text=a), end._replace(text=b)]
            name = f"{main.id} ({a} to {b})"
            pieces.append(
                Item(main.table, main.line, cells, name, {**main.values}, {**main.places})
            )
        at = pipes.index(main)
        pipes[at : at + 1] = pieces
        for key, reading in draft.readings.items():
            if reading.section == "pipes" and main.id in reading.ids:
                others = (id for id in reading.ids if id != main.id)
                draft.readings[key] = reading._replace(ids=(*others, *(p.id for p in pieces)))

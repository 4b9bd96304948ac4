"""The buildings and valves of a distribution job."""

from __future__ import annotations

import re

from checker.submittal.tables.contractor.columns import LOADS
from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.network import Network, key, station_feet
from checker.submittal.vocabulary import says

_BUILDING = re.compile(r"(?i)\b(?:bldg|building)\.? ?#? ?([\w-]+)")


def gather_site(draft: Draft, table: Table) -> None:
    for item in draft.rows(table):
        name = item.text("building" if table.schedule == "buildings" else "valve") or item.text(
            "tag"
        )
        named = _BUILDING.fullmatch(name)
        draft.add(table.schedule, item, named[1] if named else name or f"row {item.line}")
        if table.schedule == "buildings":
            load = draft.greatest(draft.amounts(item, *LOADS))
            draft.put("buildings", item, "connected_load", load)
        draft.copy_fields(table.schedule, item)


def place_buildings(draft: Draft, network: Network) -> None:
    listed = list(draft.items.get("buildings", []))
    for item in listed:
        nodes = [n for n in network.nodes.values() if item.id in _BUILDING.findall(n)]
        names = [item.id, item.text("description") or item.id]
        if node := nodes[0] if len(nodes) == 1 else network.node_named(names):
            draft.read_cell("buildings", "node", node, item.cells[0], item.id)
    for pipe in network.pipes:
        load = draft.greatest(draft.amounts(pipe, *LOADS))
        node = network.far.get(pipe, "")
        if not listed and pipe in network.leaves and (named := _BUILDING.search(node)):
            item = Item(pipe.table, pipe.line, pipe.cells)
            draft.add("buildings", item, named[1])
            draft.read_cell("buildings", "node", node, pipe.first("to") or pipe.cells[0], item.id)
            if load:
                draft.read_cell("buildings", "connected_load", load.text, load.cell, item.id)


def place_valves(draft: Draft, network: Network) -> None:
    """On the pipe that spans its station; at a tee, the one that its size or remarks name."""
    for valve in draft.items.get("valves", []):
        if named := [p for p in network.pipes if key(p.id) == key(valve.text("section") or "?")]:
            valve.state("pipe", named[0].id, valve.first("section"))
        cell = valve.first("station", "location")
        if not cell or (feet := station_feet(cell.text)) is None:
            continue
        offsets = {}
        for pipe in named or network.ends:
            a, b = (station_feet(pipe.values.get(end, "")) for end in ("from", "to"))
            if a == feet or (a is not None and b is not None and min(a, b) <= feet <= max(a, b)):
                offsets[pipe] = abs(feet - a)
        remarks = " ".join(c.text for c in valve.all("notes", "description", "serves"))
        served = _BUILDING.findall(remarks)
        size = valve.first("size")
        for fits in (
            [p for p in offsets if served and _BUILDING.findall(p.values.get("to", "")) == served],
            [p for p in offsets if size and size.text == p.text("size")],
        ):
            offsets = {pipe: offsets[pipe] for pipe in fits} or offsets
        if len(offsets) == 1:
            [(pipe, offset)] = offsets.items()
            draft.read_cell("valves", "pipe", pipe.id, cell, valve.id)
            length = draft.greatest(draft.amounts(pipe, "length", "section_length"))
            if not length or offset <= length.value:
                draft.read_cell("valves", "offset", f"{offset:g} ft", cell, valve.id)
        note = valve.first("notes", "description")
        if (
            note
            and says(remarks, ("curb valve",))
            and not says(remarks, draft.vocabulary["hedges"])
        ):
            for building in (b for b in draft.items.get("buildings", []) if b.id in served):
                draft.read_cell("buildings", "curb_valve", "yes", note, building.id)

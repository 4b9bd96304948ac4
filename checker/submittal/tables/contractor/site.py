"""The buildings and valves of a distribution job."""

from __future__ import annotations

import re

from checker.submittal.tables.contractor.basis import Basis, typed
from checker.submittal.tables.contractor.columns import LOADS
from checker.submittal.tables.contractor.draft import Draft, Item
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import key, station_feet
from checker.submittal.tables.contractor.network import Network
from checker.submittal.tables.contractor.stage_notes import SUPPLY, cell_figure
from checker.submittal.vocabulary import says

_BUILDING = re.compile(r"(?i)\b(?:bldg|building|facility)\.? ?(?:#|no\.)? ?([\w-]+)")
_LEAST_SITE_PSI = 1
_LEAST = ("least_pressure", "min_inlet_pressure")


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


def end_services(draft: Draft) -> None:
    """A row that says where a service is tapped, and which building it feeds, ends there."""
    pipes = draft.items.get("pipes", [])
    nodes = {key(pipe.text(end)) for pipe in pipes for end in ("from", "to")}
    for pipe in pipes if any(pipe.first("to") for pipe in pipes) else ():
        start = pipe.first("from", "upstream", "node", "station")
        end = pipe.first("building", "serves", "appliance", "description")
        if pipe.first("to") or not start or not end or key(start.text) not in nodes:
            continue
        name = f"Bldg {end.text}" if end.text[0].isdigit() else end.text
        name += " service" * (key(name) in nodes)
        for meaning, cell in (("from", start), ("to", end._replace(text=name))):
            pipe.cells.append(cell._replace(column=cell.column._replace(meaning=meaning)))
        if end.column.meaning == "building":
            draft.read_cell("pipes", "role", "service", end, pipe.id)


def is_site(draft: Draft, network: Network, basis: Basis) -> bool:
    """Whether the pipes feed buildings. If so, a list of loads is one of buildings."""
    words = draft.vocabulary["site"]
    listed = draft.items.get("appliances", [])
    least = basis.value("systems.min_pressure") or 0
    is_said = least >= _LEAST_SITE_PSI and any(says(s.text, words["titles"]) for s in basis.said)
    supply = basis.value("systems.operating_pressure") or 0
    if not listed and supply >= _LEAST_SITE_PSI:
        is_said = is_said or any(says(s.text, words["sure_titles"]) for s in basis.said)
    if listed:
        names = [" ".join(cell.text for cell in item.cells[:2]) for item in listed]
        has_buildings = "buildings" in draft.items or any(i.first("appliance") for i in listed)
        if has_buildings or not (is_said or all(_BUILDING.match(name) for name in names)):
            return False
        draft.items["buildings"] = draft.items.pop("appliances")
        for item in listed:
            item.values, item.places = {}, {}
            load = draft.greatest(draft.amounts(item, *LOADS))
            count = sum(other.line == item.line for other in listed)
            is_sum = load and load.cell.column.meaning == "total_load"
            share = load.times(1 / count) if load and is_sum else load
            draft.put("buildings", item, "connected_load", share)
        draft.readings = {k: r for k, r in draft.readings.items() if r.section != "appliances"}
    return (
        is_said
        or "buildings" in draft.items
        or any(network.node_named([n]) for n in draft.listed.get("buildings", {}).values() if n)
        or any(
            station_feet(node) is not None or says(node, words["nodes"])
            for node in network.nodes.values()
        )
    )


def read_pressures(draft: Draft, basis: Basis) -> None:
    """The least pressure, from a column or from the drop allowed. The supply is above it."""
    rows = [*draft.items.get("buildings", []), *draft.items.get("pipes", [])]
    needs = [f for row in rows for f in cell_figure(SUPPLY, row.first(*_LEAST))]
    least = basis.value("systems.min_pressure")
    if needs and not basis.general.get("systems.min_pressure"):
        if len({need.psi for need in needs}) == 1:
            draft.read("systems.min_pressure", needs[0].value, needs[0].text, needs[0].location)
        least = min(need.psi for need in needs)
    supplies = basis.general.get("systems.operating_pressure", {})
    for psi in [psi for psi in supplies if least and psi <= least < max(supplies)]:
        del supplies[psi]
    supply, drop = basis.value("systems.operating_pressure"), basis.value("systems.allowable_drop")
    if supply and drop and drop < supply and not (needs or basis.general["systems.min_pressure"]):
        said = basis.general["systems.allowable_drop"][drop][1]
        draft.read("systems.min_pressure", f"{supply - drop:.6g} psig", said.text, said.location)
    basis.general.pop("systems.allowable_drop", None)


def _node_of(network: Network, id: str, item: Item | None = None) -> str | None:
    """The one node that bears a building's name, or that ends the service which does."""
    nodes = [n for n in network.nodes.values() if id in _BUILDING.findall(n)]
    names = [id, *(cell.text for cell in (item.all("tag", "description") if item else ()))]
    own, section = {key(name) for name in names}, item.text("section") if item else ""
    nodes = list(dict.fromkeys(nodes)) or [
        network.far[pipe]
        for pipe in network.leaves
        if key(pipe.id) == key(section or "?")
        or own & {key(cell.text) for cell in pipe.all("building", "serves", "description")}
        or (len(id) > 2 and says(network.far[pipe], [id]))
    ]
    return nodes[0] if len(nodes) == 1 else network.node_named(names)


def place_buildings(draft: Draft, network: Network) -> None:
    placed: list[str | None] = []
    for item in draft.items.get("buildings", []):
        node = network.node_named([item.text("node") or "?"]) or _node_of(network, item.id, item)
        placed.append(node)
        if node:
            draft.read_cell("buildings", "node", node, item.cells[0], item.id)
    for id, stated in draft.listed.get("buildings", {}).items():
        placed.append(node := network.node_named([stated]) if stated else _node_of(network, id))
        feeder = next((pipe for pipe, end in network.far.items() if end == node), None)
        if node and feeder and not stated:
            draft.read_cell("buildings", "node", node, feeder.first("to") or feeder.cells[0], id)
    for pipe in network.pipes:
        load = draft.greatest(draft.amounts(pipe, *LOADS))
        node = network.far.get(pipe, "")
        named = _BUILDING.search(node) or _BUILDING.search(pipe.text("building", "serves"))
        is_end = sum(node in ends for ends in network.ends.values()) == 1
        is_live = typed("pipes.status", pipe.text("status") or "new") != "abandoned"
        # An end that the list leaves out still takes gas.
        is_open = is_end and is_live and all(placed) and node not in placed
        if is_open and (named or load or says(pipe.text("description", "role"), ("service",))):
            item = Item(pipe.table, pipe.line, pipe.cells)
            draft.add("buildings", item, named[1] if named else pipe.text("building") or node)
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

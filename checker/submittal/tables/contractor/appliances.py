"""Appliances, whether they have a table of their own or stand on their pipes' rows."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from checker.core.errors import quoted
from checker.submittal.tables.contractor.columns import LOADS
from checker.submittal.tables.contractor.draft import ROUNDING, Amount, Cell, Draft, Item
from checker.submittal.tables.contractor.feeders import carried
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.names import (
    key,
    names_in,
    section_in,
    whole_number,
    without_asides,
)
from checker.submittal.tables.contractor.network import Network
from checker.submittal.vocabulary import says, words_of
from checker.submittal.vocabulary.equipment import appliance_types

_MOST_OF_A_KIND = 200
_NAMES = ("tag", "node", "appliance", "description")


def gather_appliances(draft: Draft, table: Table) -> None:
    add_appliances(draft, draft.rows(table))


def add_appliances(draft: Draft, rows: Iterable[Item]) -> None:
    for row in rows:
        if row.first(*_NAMES):
            _add(draft, row, row.text("tag", "appliance", "description", "node"))
        else:
            draft.warn("This row names no appliance, and was ignored.", row.cells[0].location)


def _add(draft: Draft, row: Item, name: str) -> list[Item]:
    """A record for each of the appliances that a row stands for."""
    tags = names_in(name) if row.first("tag") and re.search("[0-9]", name) else [name]
    count: int | None = len(tags)
    if cell := row.first("quantity"):
        figure = re.fullmatch(r"(?i)\(?([0-9]{1,3})(?:[.,]0+)?\)?(?: ?ea\.?)?", cell.text)
        count = int(figure[1]) if figure and int(figure[1]) <= _MOST_OF_A_KIND else None
        if count is None:
            draft.warn(f"The quantity {quoted(cell.text)} leaves the load unknown.", cell.location)
        elif len(tags) != count:
            tags = [name] if count == 1 else [f"{name} ({n + 1})" for n in range(count)]
    each, totals = draft.amounts(row, "input", "load"), draft.amounts(row, "total_load")
    if row.table.schedule == "pipes":
        each, totals = draft.amounts(row, "input"), []
    if count and count > 1 and not totals:
        sure = ("each", "ea", "per", "unit")
        each = [a if says(a.cell.column.heading, sure) else a._replace(is_guess=True) for a in each]
    load = draft.greatest([*each, *(t.times(1 / count) for t in totals)]) if count else None
    items = [replace(row, values={}, places={}) for _ in tags]
    for item, tag in zip(items, tags, strict=True):
        draft.add("appliances", item, tag)
        draft.put("appliances", item, "input", load)
        if described := _description(row):
            item.state("description", described.text, described)
        if row.table.schedule == "appliances":
            draft.copy_fields("appliances", item, "input", "node")
    return items


def _description(row: Item) -> Cell | None:
    """The first cell that tells what it is: one column may say only "Other", or give a model."""
    cells = row.all("appliance", "description")
    telling = (cell for cell in cells if appliance_types(cell.text)) if len(cells) > 1 else ()
    return next(iter(telling), row.first("appliance", "description"))


def _served(pipe: Item) -> list[str]:
    cells = pipe.all("serves", "appliance", "description", "node")
    cells += pipe.all("to") if pipe.values.get("to") == f"end of {pipe.id}" else []
    cells += pipe.all("tag") if pipe.table.has("section", "from") else []
    return [name for cell in cells for name in (cell.text, *names_in(cell.text))]


def place_appliances(draft: Draft, network: Network) -> None:
    listed = list(draft.items.get("appliances", []))
    nodes = {item: node for item in listed if (node := _node_of(item, listed, network))}
    loads = {pipe: carried(draft, pipe) for pipe in network.pipes}
    for pipe, load in loads.items():
        if pipe.table.has("total_load", "load"):
            draft.put("pipes", pipe, "stated_demand", load)
    apart = [network.node_named([n or id]) for id, n in draft.listed.get("appliances", {}).items()]
    is_complete = len(nodes) == len(listed) and all(apart)
    for pipe, node in network.far.items():
        if node in nodes.values() or node in apart:
            continue
        is_end, load = pipe in network.leaves, loads[pipe]
        if not is_complete:
            if is_end and listed:
                nodes |= _by_load(draft, pipe, network, nodes, loads)
        elif (is_end and (load or _is_outlet(draft, pipe, node))) or (
            not (listed or apart) and _has_own_load(draft, pipe, network, loads)
        ):
            named = pipe.first("appliance", "serves", "description")
            tag = pipe.text("tag") if pipe.table.has("section", "from") else ""
            name = tag or (named.text if named else node.removeprefix("end of "))
            for item in _add(draft, pipe, name):
                nodes[item] = node
                if "description" not in item.values:
                    item.state("description", named.text if named else name, named)
                if load and not pipe.first("input"):
                    share = load.times(1 / _count(pipe))
                    draft.read_cell("appliances", "input", share.text, load.cell, item.id)
        elif not (listed or apart) and load and (rest := _unexplained(pipe, network, loads)):
            item = Item(pipe.table, pipe.line, pipe.cells)
            draft.add("appliances", item, f"load at {node}")
            draft.read_cell("appliances", "input", rest.text, load.cell, item.id)
            nodes[item] = node
    for item, node in nodes.items():
        if (cell := item.first("node")) and key(cell.text) == key(node):
            item.state("node", node, cell)
        else:
            draft.read_cell(
                "appliances", "node", node, item.first(*_NAMES) or item.cells[0], item.id
            )


def _is_outlet(draft: Draft, pipe: Item, node: str) -> bool:
    """An end with no load is a question, unless it is said to be capped or spare."""
    texts = [node, pipe.id, *_served(pipe)]
    has_loads = "appliances" in draft.items or pipe.table.has(*LOADS)
    return has_loads and not any(says(text, draft.vocabulary["dead_ends"]) for text in texts)


def _by_load(
    draft: Draft,
    pipe: Item,
    network: Network,
    nodes: dict[Item, str],
    loads: dict[Item, Amount | None],
) -> dict[Item, str]:
    """Appliances that no node names may be those whose load an open end carries."""
    loose = [item for item in draft.items["appliances"] if item not in nodes]
    ends = [end for end in network.leaves if network.far[end] not in nodes.values()]
    load, node = loads[pipe], network.far[pipe]
    if like := [item for item in loose if _is_alike(draft, load, item)]:
        rivals = [end for end in ends if _is_alike(draft, loads[end], like[0])]
        return {like[0]: node} if len(rivals) == len(like) else {}
    names = [re.sub(r" \(row [0-9]+\)$", "", name) for name in (node, *_served(pipe))]
    named = [i for name in names for i in network.sections.named(name) if i in loose]
    if len({item.line for item in named}) != 1:
        return {}
    row = [item for item in loose if item.line == named[0].line]
    if load:
        is_whole = _is_alike(draft, load.times(1 / len(row)), row[0])
        return dict.fromkeys(row, node) if is_whole else {}
    rivals = [end for end in ends if key(without_asides(network.far[end])) == key(names[0])]
    return {row[0]: node} if len(rivals) == len(row) else {}


def _unexplained(pipe: Item, network: Network, loads: dict[Item, Amount | None]) -> Amount | None:
    """What a section carries beyond the sections that it feeds. Something at its end takes it."""
    own, fed = loads[pipe], [loads[p] for p, up in network.parent.items() if up is pipe]
    if own is None or None in fed:
        return None
    rest = 1 - sum(load.value for load in fed if load) / own.value
    return own.times(rest) if rest > ROUNDING else None


def _count(pipe: Item) -> int:
    return whole_number(pipe.text("quantity")) or 1


def _has_own_load(
    draft: Draft, pipe: Item, network: Network, loads: dict[Item, Amount | None]
) -> bool:
    """Whether a row gives an appliance's input, and not the sum of those beyond it."""
    if not pipe.first("input"):
        return False
    if pipe in network.leaves or pipe.table.has("total_load", "load"):
        return True
    own = loads[pipe]
    beyond = sum(a.value for p, up in network.parent.items() if up is pipe and (a := loads[p]))
    is_named = len(names_in(pipe.text("appliance", "tag"))) == 1
    return bool(own and is_named and not math.isclose(own.value, beyond, rel_tol=ROUNDING))


def _is_alike(draft: Draft, load: Amount | None, appliance: Item) -> bool:
    heat = draft.heat(load) if load else None
    inputs = draft.amounts(appliance, "input", "load") or [
        whole.times(1 / _count(appliance)) for whole in draft.amounts(appliance, *LOADS)
    ]
    pairs = [(heat, draft.heat(each)) for each in inputs]
    pairs += [(load.value, i.value) for i in inputs if load and type(i.value) is type(load.value)]
    return any(a and b and math.isclose(a, b, rel_tol=ROUNDING) for a, b in pairs)


def _node_of(item: Item, listed: list[Item], network: Network) -> str | None:
    """The node that bears its tag or name, or the end of the last section that serves it."""
    if sections := [
        p for p in network.far if key(p.id) == key(section_in(item.text("section")) or "?")
    ]:
        return network.far[sections[0]]
    names = [item.text("node"), item.id, *(cell.text for cell in item.all(*_NAMES))]
    for name in filter(None, names):
        is_shared = any(
            other.line != item.line and any(key(c.text) == key(name) for c in other.all(*_NAMES))
            for other in listed
        )
        if is_shared and name != item.text("node"):
            continue
        if name.isdigit() and name != item.text("node"):
            continue  # the number of a row is no node's name
        if node := network.node_named([name]):
            return node
        serving = [p for p in network.far if key(name) in map(key, _served(p))]
        last = [p for p in serving if not any(network.parent[q] is p for q in serving)]
        within = [
            pipe
            for pipe in network.leaves
            if len(name) > 2 and any(says(t, [name]) for t in (network.far[pipe], *_served(pipe)))
        ]
        same = [pipe for pipe in network.leaves if key(pipe.id) == key(name)]
        for found in (last, within, same):
            if len(found) == 1:
                return network.far[found[0]]
    # By a range or a short name. Several of a kind may each have an end of their own.
    serving = [p for p in network.far if f"={item.id}" in network.served.get(p, ())]
    last = [p for p in serving if not any(network.parent[q] is p for q in serving)]
    if len(last) == 1 and last[0] in network.leaves:
        return network.far[last[0]]
    ends = [p for p in network.leaves if network.sections.named(network.far[p]) == [item]]
    return network.far[ends[0]] if len(ends) == 1 else None


def read_rooms(draft: Draft) -> None:
    rooms: dict[str, Cell] = {}
    words = draft.vocabulary
    for item in draft.items.get("appliances", []):
        cell = item.first("location")
        if not cell or words_of(cell.text) in (["tbd"], ["various"], ["varies"]):
            continue
        if key(cell.text) not in rooms:
            rooms[key(cell.text)] = cell
            draft.imply("rooms", cell.text, item)
            uses = [use for use, names in words["room_uses"].items() if says(cell.text, names)]
            if says(cell.text, words["outdoors"]):
                uses += ["outdoors"] * (not says(cell.text, words["indoors"]))
            if len(uses) == 1:
                draft.read_cell("rooms", "use", uses[0], cell, cell.text)
        draft.read_cell("appliances", "room", rooms[key(cell.text)].text, cell, item.id)

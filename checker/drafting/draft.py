"""From plans to the records of a draft."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from checker.core import limits
from checker.core.errors import InputError, Problem
from checker.core.words import listed
from checker.drafting.attributes import read_attributes
from checker.drafting.features import NOT_READ, UNKNOWN_LAYERS, Feature, Notes
from checker.drafting.labels import fitting_labels
from checker.drafting.labels.pipe_labels import label_pipes
from checker.drafting.naming import name_ends, name_records, number_pieces
from checker.drafting.network.fittings import Fitter, gather_symbols, stops_for
from checker.drafting.network.near_misses import note_faults
from checker.drafting.network.outlines import read_outlines
from checker.drafting.network.runs import Network
from checker.drafting.plans.coordinates import Grid, System
from checker.drafting.plans.mapping import Mapping
from checker.drafting.plans.reading import read_site
from checker.drafting.site_readings import Schedules, SiteReading, read_site_plan
from checker.drafting.sorting import join_utilities, sort_features, stand_ins

_SAG_FT = 0.02
"""How far a chord may stray from the curve that it stands for."""
_NODE_FIELDS = {"stations": ("inlet", "outlet"), "buildings": ("node",), "odorizers": ("node",)}


class Draft(NamedTuple):
    plans: Sequence[Path]
    schedules: Schedules
    grid: Grid
    tolerance_ft: float
    notes: Notes
    readings: list[SiteReading]


def draft_submittal(
    plans: Sequence[Path], mapping: Path | None, tolerance: float, crs: System | None
) -> Draft:
    notes = Notes()
    sag = max(0.001, min(_SAG_FT, tolerance / 4))
    features, lost, grid = read_site(plans, Mapping(mapping), crs, sag, notes)
    texts = [feature for feature in features if feature.text]
    features = [feature for feature in features if not feature.text]
    read_attributes(features, notes)
    found = sort_features(features, lost, notes)
    undrawn = [f for group in found.values() for f in group if f.shape is None]
    for name, group in found.items():
        found[name] = [feature for feature in group if feature.shape is not None]
    for name in ("buildings", "pavements"):
        found[name], open_lines = read_outlines(found[name], tolerance, notes)
        lost += open_lines
        fitting_labels.name_areas(texts, found[name], notes)
    found["utilities"] = join_utilities(
        [u for u in found["utilities"] if u.shape.length], tolerance
    )
    for name in ("valves", "stations", "odorizers", "nodes"):
        found[name] = gather_symbols(found[name])
    fitter = _lay_pipes(found, texts, tolerance, notes)
    placeholders = stand_ins(lost, notes)
    for record in (*undrawn, *placeholders):
        found[record.use.schedule].append(record)
    _name(found, fitter, grid, notes)
    # The note has gone into its id, and is no remark of the designer's.
    for record in placeholders:
        record.remark = f"{record.values.pop('note')}: {record.remark}"
    note_faults(fitter.network, list(fitter.sides.values()), notes)
    schedules = {name: records for name, records in found.items() if records}
    _refuse_unusable(schedules, notes)
    readings = list(read_site_plan(schedules, tolerance, notes))
    return Draft(plans, schedules, grid, tolerance, notes, readings)


def _lay_pipes(found: Schedules, texts: list[Feature], tolerance: float, notes: Notes) -> Fitter:
    """Put runs and nodes in place of the drawn lines, and attach everything to them."""
    lines, marks = found["pipes"], found["nodes"]
    symbols = [*found["stations"], *found["odorizers"], *marks]
    spent = fitting_labels.tag_fittings(texts, [*found["valves"], *symbols], lines)
    network = Network(lines, stops_for(symbols, lines, tolerance), tolerance, notes)
    stop = dict(zip(symbols, network.stops, strict=True))
    unspent = [text for text in texts if text not in spent]
    label_pipes(unspent, network.runs, found["utilities"], notes)
    fitter = Fitter(network, notes)
    fitter.close_valve_gaps(found["valves"])
    dropped = fitter.place_stations({s: stop[s] for s in found["stations"]}, found["buildings"])
    fitter.place_at_nodes({odorizer: stop[odorizer] for odorizer in found["odorizers"]})
    fitter.place_valves(found["valves"])
    fitter.place_services(found["buildings"])
    name_ends(network, notes)
    for node, runs in network.at.items():
        if runs:
            node.place = runs[0].drawn.place
    found["nodes"] = [
        *network.at,
        *_mark_nodes({mark: stop[mark] for mark in marks}, network, notes),
    ]
    found["stations"] = [station for station in found["stations"] if station not in dropped]
    found["pipes"] = [run.record for run in network.runs]
    for run in network.runs:
        fitter.links[run.record] = {"from": run.ends[0], "to": run.ends[1]}
    return fitter


def _mark_nodes(stops: dict[Feature, Feature], network: Network, notes: Notes) -> list[Feature]:
    """Give nodes the values of the points that mark them. Returns the points left over."""
    named = {node.values["id"]: node for node in network.at if "id" in node.values}
    marked, left = set(), []
    for mark, node in stops.items():
        namesake = named.get(mark.values.get("id", ""))
        if namesake and namesake.shape.distance(node.shape) <= network.tolerance:
            node = namesake
        if node in network.at and node not in marked:
            node.values |= mark.use.values | mark.values
            node.place = mark.place
            marked.add(node)
        else:
            notes.add(
                "Nodes that no pipe ends at, or that another node covers", mark, "", mark.shape
            )
            left.append(mark)
    return left


def _name(found: Schedules, fitter: Fitter, grid: Grid, notes: Notes) -> None:
    number_pieces(fitter.network.runs)
    for name, records in found.items():
        name_records(name, records, grid, notes)
    fitter.orient_stations()
    nodes = {node.id for node in found["nodes"]}
    for name, fields in _NODE_FIELDS.items():
        for record in found[name]:
            for field in fields:
                stated = record.values.get(field)
                is_both = field == "outlet" and stated == record.values.get("inlet")
                if stated in nodes and not is_both and name != "stations":
                    fitter.links[record].pop(field, None)
                elif stated and (is_both or (record.shape is not None and stated not in nodes)):
                    record.values[f"x_{field}"] = record.values.pop(field)
    for record, links in fitter.links.items():
        record.values.update((field, other.id) for field, other in links.items())
    for valve in (valve for valve in found["valves"] if valve.shape is None):
        valve.remark = valve.remark or "add its pipe and offset"


def _refuse_unusable(schedules: Schedules, notes: Notes) -> None:
    if not schedules:
        seen = [*notes.by_heading[UNKNOWN_LAYERS], *notes.by_heading[NOT_READ]]
        unread = listed((f"{note.subject} ({note.detail})" for note in seen), 8)
        hint = f"Name the layers in a mapping file. Seen: {unread}." if seen else ""
        raise InputError(Problem("Nothing on the plans could be drafted.", hint=hint))
    if sum(map(len, schedules.values())) > limits.RECORDS:
        raise InputError(Problem(f"The draft is past the limit of {limits.RECORDS:,} records."))

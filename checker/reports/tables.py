"""The tables that several formats share, so that they agree."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.core.numbers import format_number
from checker.core.units import UNITS, UnitSystem, display_unit, format_quantity
from checker.core.unknown import known
from checker.core.words import listed
from checker.reports import wording
from checker.review.baseline import cited_in
from checker.review.matrix import Paragraph
from checker.review.network_results import node_state, speed_fps
from checker.review.outages import EFFECTS
from checker.review.report import Report
from checker.review.sizing_table import Working

STATUSES = wording.LABELS | {
    "skipped": "Skipped",
    "not_applicable": "Did not apply",
    "no_rule": "Not checked",
}
"""What a reader calls each status of a paragraph."""
FATES = {
    "relabelled": "Relabelled, not resolved",
    "resolved": "Resolved",
    "removed": "Element removed",
    "unchecked": "Not rechecked",
}


class Table(NamedTuple):
    title: str
    head: list[str]
    rows: list[list[str]]
    numeric: tuple[int, ...] = ()
    """The columns that hold figures."""
    note: str = ""
    """How to read it."""


def figure(value: float | None, unit: str, units: UnitSystem) -> str:
    """A number for a column whose head names the unit. `value` is in that customary unit."""
    if value is None:
        return "-"
    shown = display_unit(unit, units).from_base(UNITS[unit].to_base(value))
    return format_number(float(round(shown) if abs(shown) >= 1000 else f"{shown:.4g}"))


def _head(label: str, unit: str, units: UnitSystem) -> str:
    return f"{label} ({display_unit(unit, units).name})"


def appliance_pressures(rows: list[Working], units: UnitSystem) -> list[tuple[str, list[str]]]:
    """The sizing table's column of pressures, if any can be computed."""

    def cell(row: Working) -> str:
        alike: dict[str, list[str]] = {}
        for appliance in row.appliances:
            shown = figure(float(f"{appliance.pressure_inwc:.3g}"), "inWC", units)
            alike.setdefault(shown, []).append(appliance.id)
        return "; ".join(f"{shown} at {listed(ids)}" for shown, ids in alike.items()) or "-"

    if not any(row.appliances for row in rows):
        return []
    return [(_head("Pressure", "inWC", units), [cell(row) for row in rows])]


def loads_shown(row: Working, units: UnitSystem) -> list[str]:
    """Its demand and its capacity; or for one that is unknown, a bound that shows it too small."""
    pairs = ((row.demand, "min", row.least_demand), (row.capacity, "max", row.most_capacity))
    return [
        f"{word} {figure(bound, row.unit, units)}"
        if value is None and row.result == "too small"
        else figure(value, row.unit, units)
        for value, word, bound in pairs
    ]


def sizing(report: Report) -> Table:
    """The designer's figures stand beside ours, where the submittal gives any."""
    units, unit = report.units, report.sizing[0].unit if report.sizing else "cfh"

    def figures(label: str, name: str, unit: str) -> tuple[str, list[str]]:
        cells = [figure(getattr(row, name), unit, units) for row in report.sizing]
        return _head(label, unit, units), cells

    def stated(label: str, name: str, unit: str) -> list[tuple[str, list[str]]]:
        is_given = any(getattr(row, name) is not None for row in report.sizing)
        return [figures(label, name, unit)] if is_given else []

    rows = report.sizing
    loads = [loads_shown(row, units) for row in rows]
    columns = [
        ("System", [row.system for row in rows]),
        ("Pipe", [row.pipe for row in rows]),
        *stated("Stated demand", "stated_demand", unit),
        (_head("Demand", unit, units), [demand for demand, _ in loads]),
        *stated("Stated run", "stated_length", "ft"),
        figures("Length", "length_ft", "ft"),
        ("Basis", [row.basis or "-" for row in rows]),
        figures("Column", "column_ft", "ft"),
        ("Multiplier", [f"{row.multiplier:.2f}" if row.multiplier else "-" for row in rows]),
        (_head("Capacity", unit, units), [capacity for _, capacity in loads]),
        ("Size (in)", [str(row.size or "-") for row in rows]),
        ("Smallest (in)", [str(row.required_size or "-") for row in rows]),
        *appliance_pressures(rows, units),
        ("Result", [row.standing for row in rows]),
    ]
    head = [name for name, _ in columns]
    note = (
        "Size and any stated figure are the designer's; the rest are computed. "
        "Length is the run that the pipe is sized for, and Column the tabulated length that was "
        "read for it. Capacity includes the multiplier. Smallest is the least size that passes."
    )
    if any(row.appliances for row in rows):
        note += " Pressure is what reaches each appliance at design demand."
    return Table(
        "Sizing",
        head,
        [list(row) for row in zip(*(cells for _, cells in columns), strict=True)],
        tuple(n for n in range(2, head.index("Size (in)")) if head[n] != "Basis"),
        f"{note} {wording.gas_basis(report)}".strip(),
    )


def pressure_at(node: Any, units: UnitSystem) -> str:
    if (psig := known(node["pressure"])) is not None:
        return format_quantity(psig, "psig", units)
    return node_state(node).replace("_", " ")


def _bore_in(pipe: Any) -> float | None:
    bore_ft = known(pipe["inside_diameter"])
    return bore_ft and UNITS["in"].from_base(bore_ft)


def network(report: Report) -> Iterator[Table]:
    units, flow = report.units, _head("Flow", "cfh", report.units)
    stations = [
        [
            station.id,
            *(pressure_at(station[end], units) for end in ("inlet", "outlet")),
            *(figure(known(station[name]), "cfh", units) for name in ("flow", "capacity")),
        ]
        for station in report.network.stations
    ]
    head = ["Station", "Inlet", "Outlet", flow, _head("Capacity", "cfh", units)]
    yield Table("Stations", head, stations, (1, 2, 3, 4))
    pipes = [
        [
            pipe.id,
            *(pipe[end].id if end in pipe else "-" for end in ("from", "to")),
            str(pipe.get("size", "-")),
            figure(_bore_in(pipe), "in", units),
            figure(known(pipe["length"]), "ft", units),
            figure(known(pipe["flow"]), "cfh", units),
            figure(speed_fps(pipe), "ft/s", units),
            known(pipe["regime"], "-").replace("_", " "),
        ]
        for pipe in report.network.pipes
    ]
    head = ["Pipe", "From", "To", "Size (in)", _head("Bore", "in", units)]
    head += [_head("Length", "ft", units), flow, _head("Velocity", "ft/s", units), "Regime"]
    yield Table("Pipe flows", head, pipes, (4, 5, 6, 7), "A negative flow runs from To to From.")
    served: dict[Any, list[str]] = {}
    for building in report.model.members("buildings"):
        served.setdefault(building["node"], []).append(building.id)
    nodes = [
        [node.id, ", ".join(served.get(node, ())), pressure_at(node, units)]
        for node in report.network.nodes
    ]
    yield Table("Node pressures", ["Node", "Building", "Pressure"], nodes, (2,))


def outages(report: Report) -> Table:
    rows = [
        [outage.name, *(", ".join(names) or "-" for names in outage.effects)]
        for outage in report.outages or ()
    ]
    return Table("Outage study", ["Outage", *(text.capitalize() for text in EFFECTS)], rows)


def calculations(report: Report) -> list[Table]:
    return [table for table in (sizing(report), outages(report), *network(report)) if table.rows]


def decisions(report: Report) -> Table:
    rows = [
        [
            wording.number_of(report, d.id),
            d.rule,
            d.element,
            wording.citations(finding) if finding else "",
            *(d.decision if d.values else f"{d.decision} (unconditional)", d.reason, d.by, d.date),
            f"{status.title()}. {why}" if why else status.title(),
        ]
        for d, status, why, finding in report.rulings or ()
    ]
    head = ["No.", "Rule", "Element", "Citation", "Decision", "Reason", "By", "Date", "Status"]
    return Table("Decisions", head, rows)


def earlier_findings(report: Report) -> Table:
    rows = [
        [
            *(
                FATES[fate],
                wording.number_of(report, old["id"]) or "-",
                old["rule"],
                old["element"],
            ),
            *(cited_in(old), wording.earlier_text(old)),
        ]
        for fate, findings in report.earlier.items()
        for old in findings
    ]
    head = ["Now", "Was no.", "Rule", "Element", "Citation", "Earlier finding"]
    return Table("Since the earlier report", head, rows)


def matrix_detail(paragraph: Paragraph) -> str:
    tally = paragraph.tally
    parts = [
        f"{wording.LABELS[kind].lower()}: {tally[kind]:,}" for kind in wording.LABELS if tally[kind]
    ]
    parts += [f"skipped: {', '.join(paragraph.skipped)}"] if paragraph.skipped else []
    return "; ".join(parts) or ("" if paragraph.rules else "no rule cites it")


def matrix(report: Report) -> Table:
    rows = [
        [p.source, p.number, p.subject, STATUSES[p.status], matrix_detail(p), ", ".join(p.rules)]
        for p in report.matrix
    ]
    head = ["Source", "Paragraph", "Subject", "Outcome", "Checks", "Rules"]
    return Table("Paragraphs", head, rows)


def criteria(report: Report) -> Table:
    applied = report.packs_applied
    rows = [
        [
            *(pack.describe()[name] for name in ("source", "title", "edition", "status")),
            "Applied" if pack in applied else STATUSES["not_applicable"],
        ]
        for pack in report.book.chosen
    ]
    return Table("Criteria", ["Source", "Title", "Edition", "Status", "In this review"], rows)


def inputs(report: Report) -> Table:
    rows = [[source.name, source.sha256] for source in report.sources]
    return Table("Inputs", ["File", "SHA-256"], rows)

"""Figures that follow from others: units, the allowance for fittings, and the heating value."""

from __future__ import annotations

import re
from statistics import median

from checker.submittal.records import Converted
from checker.submittal.tables.contractor.columns import LENGTHS, LOADS, split_unit
from checker.submittal.tables.contractor.draft import Draft
from checker.submittal.tables.contractor.layout import Table
from checker.submittal.tables.contractor.network import Network
from checker.submittal.tables.contractor.statements import Statement
from checker.submittal.vocabulary import says

_ALLOWANCE = re.compile(
    r"(?i)(?<![\w./-])(x ?)?([0-9]*\.?[0-9]+) ?(%|percent|ft\b|feet|'|m\b|x\b)?"
)
_IN_UNIT = r"(?i)\b(?:{})s?(?: (?:are|is|shown|given|listed))* in ([^\s,;)]+)"
_UNIT_NOTES = [
    (re.compile(_IN_UNIT.format(words)), meanings, units)
    for words, meanings, units in (
        ("load|input|demand|flow|rating", LOADS, ("MBH", "Btu/h", "cfh", "kW", "m3/h", "MJ/h")),
        ("length|distance", LENGTHS, ("ft", "m")),
    )
]
HEATING_VALUES = {"natural": (850, 1250), "lpg": (2300, 2700)}
"""In Btu/ft3. A ratio outside these is between two different loads."""


def allow_for_fittings(draft: Draft, network: Network, said: list[Statement]) -> None:
    """A share is added to every section; a length, to those that leave the supply."""
    found = {}
    for note in said:
        for clause in re.split(r"[;,]|\. ", note.text):
            figures = _ALLOWANCE.findall(clause)
            is_added = not says(clause, draft.vocabulary["not_an_allowance"])
            if says(clause, ("fitting", "fittings")) and is_added and len(figures) == 1:
                _, number, unit = figures[0]
                value, unit = float(number), unit.lower() or "%" * ("%" in clause)
                if unit in ("%", "percent"):
                    found[value / 100, 0.0] = note
                elif unit not in ("", "x"):
                    found[0.0, value / 0.3048 if unit == "m" else value] = note
                elif (unit or figures[0][0] or says(clause, ("factor", "multiplier"))) and (
                    1 < value <= 2
                ):
                    found[value - 1, 0.0] = note
    if len(found) != 1:
        return
    [((share, feet), note)] = found.items()
    for pipe, parent in network.parent.items():
        if pipe.table.has("fittings_length", "equivalent_length", "developed_length"):
            continue
        length = draft.greatest(draft.amounts(pipe, "section_length", "length"))
        if length and (extra := length.value * share + feet * (parent is None)):
            draft.read(
                "pipes.fittings_length", f"{extra:.6g} ft", note.text, note.location, pipe.id
            )


def imply_units(tables: list[Table], said: list[Statement]) -> None:
    """A note such as `All loads in MBH` gives its unit to the headings that have none."""
    for pattern, meanings, measures in _UNIT_NOTES:
        found = (split_unit(m[1])[1] for note in said for m in pattern.finditer(note.text))
        units = {unit for unit in found if unit in measures}
        for table in tables if len(units) == 1 else ():
            for i, column in table.columns.items():
                if column.meaning in meanings and not column.unit:
                    table.columns[i] = column._replace(unit=min(units))


def imply_heating_value(draft: Draft) -> None:
    """From rows that give one load both as heat and as flow."""
    ratios = []
    for table in (table for layout in draft.part.layouts for table in layout.tables):
        units = {c.unit in ("cfh", "m3/h") for c in table.columns.values() if c.meaning in LOADS}
        for row in draft.rows(table) if len(units) > 1 else ():
            loads = [load for load in draft.amounts(row, *LOADS) if not load.is_guess]
            flows = [load for load in loads if type(load.value) is Converted]
            for heat in (load for load in loads if load not in flows):
                ratios += [(heat.value / flow.value, flow) for flow in flows]
    ratios = [r for r in ratios if any(a <= r[0] <= b for a, b in HEATING_VALUES.values())]
    if ratios:
        middle = median(ratio for ratio, _ in ratios)
        near = [pair for pair in ratios if abs(pair[0] / middle - 1) < 0.02]
        if len(near) > len(ratios) / 2:
            ratio, flow = max(near, key=lambda pair: pair[1].value)
            draft.heating_value = value = round(ratio / 5) * 5
            draft.read("gas.heating_value", f"{value} Btu/ft3", flow.cell.text, flow.cell.location)

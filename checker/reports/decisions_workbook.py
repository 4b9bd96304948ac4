"""The starter decisions, as a workbook to fill in."""

from __future__ import annotations

from checker.reports.starter_decisions import starter_entries
from checker.reports.tables import Table
from checker.reports.workbook_writer import Writer
from checker.review import decision_sheets
from checker.review.baseline import EarlierReport

_COLUMNS = {"Number": 10, "Finding": 30, "Comment": 64, **decision_sheets.COLUMNS}
_HELP = [
    "To decide, fill in Decision, Reason and Decided by. A row with no decision does nothing.",
    "A violation or a warning can be waived. A checklist item can be accepted or rejected.",
    "The hidden column Grounds holds what a finding rests on. A decision lapses if that changes.",
    "Use this workbook with: gascheck check SUBMITTAL --decisions FILE",
]


def decisions_workbook(report: EarlierReport) -> bytes:
    rows = [
        [
            *(str(number or ""), f"{entry.get('rule')}:{entry.get('element')}", remark),
            *decision_sheets.cells_for(report.project, outcome, [entry]),
        ]
        for entry, outcome, remark, number in starter_entries(report)
    ]
    writer = Writer(report.project.get("name", "Decisions"))
    writer.add(Table("Decisions", list(_COLUMNS), rows, (0,)), list(_COLUMNS.values()))
    writer.add(Table("Help", ["How to decide"], [[line] for line in _HELP]), (110,))
    return writer.finish()

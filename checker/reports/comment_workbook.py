"""The comment log as a workbook, with the rest of the report on further sheets."""

from __future__ import annotations

from collections.abc import Iterator

from checker.reports import question_tables, tables, wording
from checker.reports.comment_log import COLUMNS, comments
from checker.reports.tables import Table
from checker.reports.workbook_writer import Writer
from checker.review.report import HEADLINES, Report


def _summary(report: Report) -> Table:
    rows = [["Verdict", HEADLINES[report.verdict]], ["Findings", report.summary]]
    rows += [["Note", note] for note in report.caveats]
    rows += [[name, value] for name, value in wording.project_block(report).items()]
    rows += [["Network", line] for line in wording.network_summary(report)]
    rows += [["Input note", wording.notice_text(notice)] for notice in report.notices]
    rows += [[row[0], ". ".join(filter(None, row[1:]))] for row in tables.criteria(report).rows]
    rows += [
        ["Input file", f"{name}  SHA-256 {digest}"] for name, digest in tables.inputs(report).rows
    ]
    return Table("Summary", ["Item", "Value"], [*rows, ["Checked by", wording.colophon(report)]])


def render(report: Report) -> Iterator[bytes]:
    writer = Writer(report.title)
    log = Table("Comments", list(COLUMNS), list(comments(report)), (0,))
    writer.add(log, list(COLUMNS.values()), frozen_columns=1)
    writer.add(_summary(report), (16, 110))
    writer.add(question_tables.questions(report))
    writer.add(tables.sizing(report))
    for table in (
        question_tables.supplied(report),
        tables.outages(report),
        *tables.network(report),
        tables.decisions(report),
        tables.matrix(report),
    ):
        if table.rows:
            writer.add(table)
    yield writer.finish()

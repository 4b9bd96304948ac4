"""The comment log, with the columns that USACE reviewers keep in DrChecks; as CSV here."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from itertools import chain, islice

from checker.core.errors import printable
from checker.reports import wording
from checker.reports.numbering import numbered
from checker.reports.tables import FATES
from checker.review.baseline import cited_in
from checker.review.report import Report

COLUMNS = {
    "Number": 11, "Discipline": 13, "Document": 15, "Spec": 8, "Sheet": 9, "Detail": 11,
    "Critical": 10, "Comment": 58, "Designer's evaluation": 24, "Backcheck": 14, "Outcome": 12,
    "History": 11, "Earlier number": 11, "Rule": 28, "Citation": 28, "Location": 44, "Finding": 40,
}  # fmt: skip
"""Each heading, with its width in characters."""
_KEYWORDS = [heading.lower().replace(" ", "_") for heading in COLUMNS]


def _row(**cells: str) -> list[str]:
    return [cells.get(keyword, "") for keyword in _KEYWORDS]


def comments(report: Report) -> Iterator[list[str]]:
    """A row for each finding, then for each earlier finding that is gone."""
    disciplines = {pack.id: pack.manifest.get("discipline", "") for pack in report.book.packs}
    for entry in numbered(report):
        cited, kind = wording.citations(entry.first), entry.kind
        for number, finding in enumerate(entry.findings, entry.number):
            is_critical = kind in ("violation", "missing") and finding.severity == "error"
            words = [finding.message, finding.fix, *wording.remarks(finding)]
            yield _row(
                number=str(number),
                discipline=disciplines[finding.rule.pack],
                document=report.model.submittal.file.path.name,
                sheet=finding.sheet,
                detail=finding.element,
                critical="Yes" if is_critical else "No",
                comment=f"{cited}: {' '.join(filter(None, words))}",
                backcheck="Still open" if finding.history == "open" and kind != "waived" else "",
                outcome=wording.LABELS[kind],
                history=finding.history,
                earlier_number=str(finding.earlier_number or ""),
                rule=finding.rule.id,
                citation=cited,
                location=str(finding.location),
                finding=finding.id,
            )
    for fate, findings in report.earlier.items():
        for old in findings:
            rule = report.book.rules.get(old["rule"])
            yield _row(
                discipline=disciplines[rule.pack] if rule else "",
                sheet=old.get("sheet", ""),
                detail=old["element"],
                critical="Yes" if fate == "relabelled" and old.get("severity") == "error" else "No",
                comment=f"{cited_in(old)}, earlier comment: {wording.earlier_text(old)}",
                backcheck=FATES[fate],
                outcome=FATES[fate],
                history=fate,
                earlier_number=str(old.get("number", "")),
                rule=old["rule"],
                citation=cited_in(old),
                finding=old["id"],
            )


def _notes(report: Report) -> Iterator[list[str]]:
    """A CSV file has one table, so what qualifies the findings goes in as rows."""
    accepted = [r for r in report.rulings or () if r.decision.decision == "accepted"]
    notes = [*report.caveats, *map(wording.notice_text, report.notices)]
    notes += [wording.ruling_text(ruling) for ruling in accepted if ruling.status == "applied"]
    return (_row(comment=note, outcome="Note") for note in notes)


def _inert(text: str) -> str:
    """A spreadsheet would run a cell that begins like a formula."""
    text = printable(text)
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@＝＋－＠")) else text


def render(report: Report) -> Iterator[bytes]:
    rows = chain([list(COLUMNS)], comments(report), _notes(report))
    yield "\ufeff".encode()  # without it, Excel takes the file for Windows-1252
    while batch := list(islice(rows, 2000)):
        text = io.StringIO()
        csv.writer(text).writerows([_inert(cell) for cell in row] for row in batch)
        yield text.getvalue().encode()

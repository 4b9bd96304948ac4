"""The comment log, with the columns that USACE reviewers keep in DrChecks; as CSV here."""

from __future__ import annotations

import csv
import io
import textwrap
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice
from typing import Any

from checker.core.csv_cells import inert
from checker.core.errors import printable
from checker.core.words import counted, listed
from checker.engine.findings import Finding
from checker.reports import wording
from checker.reports.numbering import Entry, entry_of, numbered
from checker.reports.question_tables import describe, label
from checker.reports.tables import FATES
from checker.review import decision_sheets
from checker.review.baseline import cited_in
from checker.review.decisions import EFFECTS
from checker.review.report import Report

COLUMNS = {
    "Number": 11, "Discipline": 13, "Document": 15, "Spec": 8, "Sheet": 9, "Detail": 11,
    "Critical": 10, "Comment": 58, "Designer's evaluation": 24, "Backcheck": 14, "Outcome": 12,
    "History": 11, "Earlier number": 11, "Rule": 28, "Citation": 28, "Location": 44, "Finding": 40,
    **decision_sheets.COLUMNS,
}  # fmt: skip
"""Each heading, with its width in characters."""
_KEYWORDS = [heading.lower().replace(" ", "_") for heading in COLUMNS]
_MOST_APART, _MOST_TOGETHER = 3, 25
"""Of one rule's warnings or checklist items: how many keep a row each, and how many share one."""
_LONGEST_NOTE = 30_000
"""Excel cuts a cell off a little past this."""


def _row(**cells: str) -> list[str]:
    return [cells.get(keyword, "") for keyword in _KEYWORDS]


def comments(report: Report) -> Iterator[list[str]]:
    """The violations and the questions first. With `--all`, a row for each finding."""
    entries = numbered(report)
    if report.lists_all:
        for entry in entries:
            for finding in entry.findings:
                yield _comment(report, entry_of(report, entry.kind, [finding]))
    else:
        yield from (_comment(report, entry) for entry in entries if entry.kind == "violation")
        yield from _questions(report)
        lesser = [entry for entry in entries if entry.label and entry.kind != "violation"]
        yield from (_comment(report, entry) for entry in _gathered(report, lesser))
        for ruling in report.rulings or ():
            if ruling.finding and ruling.finding.outcome == "pass":
                yield _comment(report, entry_of(report, "pass", [ruling.finding]))
    yield from _earlier(report)


def _gathered(report: Report, entries: list[Entry]) -> Iterator[Entry]:
    """A long run of one rule's undecided findings becomes one comment."""

    def likeness(entry: Entry) -> object:
        first = entry.first
        return (
            first
            if first.decision
            else (entry.kind, first.rule, wording.citations(first), first.history)
        )

    for _, group in groupby(entries, likeness):
        run = list(group)
        step = _MOST_TOGETHER if len(run) > _MOST_APART else 1
        for some in (run[start : start + step] for start in range(0, len(run), step)):
            yield entry_of(report, some[0].kind, [f for entry in some for f in entry.findings])


def _comment(report: Report, entry: Entry) -> list[str]:
    first, findings, cited = entry.first, entry.findings, wording.citations(entry.first)
    words = [f.message for f in findings] + [f.fix for f in findings]
    words += [remark for finding in findings for remark in wording.remarks(finding)]
    row = _row(
        number=entry.label,
        discipline=_discipline(report, first.rule.id),
        document=report.model.submittal.file.path.name,
        sheet=_joined(f.sheet for f in findings),
        detail=_joined(entry.elements),
        critical="Yes" if entry.kind == "violation" else "No",
        comment=f"{cited}: {_joined(words, ' ')}",
        backcheck="Still open" if first.history == "open" and entry.kind != "waived" else "",
        outcome=wording.LABELS[entry.kind],
        history=first.history,
        earlier_number=_joined(str(f.earlier_number or "") for f in findings),
        rule=first.rule.id,
        citation=cited,
        location=_joined(map(wording.located, findings)),
        finding=", ".join(f.id for f in findings),
    )
    outcome = EFFECTS[first.decision["decision"]][0] if first.decision else first.outcome
    if outcome in decision_sheets.CHOICES:
        entries = [_to_decide(report, finding) for finding in findings]
        cells = decision_sheets.cells_for(report.project, outcome, entries)
        row[-len(cells) :] = cells
    return row


def _to_decide(report: Report, finding: Finding) -> dict[str, Any]:
    """A decision that stands keeps the grounds on which it was made."""
    rule, _, element = finding.id.partition(":")
    return {"rule": rule, "element": element} | (
        finding.decision
        or {"values": report.grounds_of(finding), "related": [e.id for e in finding.related]}
    )


def _joined(texts: Iterable[str], separator: str = ", ") -> str:
    return separator.join(dict.fromkeys(filter(None, texts)))


def _discipline(report: Report, rule_id: str) -> str:
    rule = report.book.rules.get(rule_id)
    packs = report.book.answerable_for(rule) if rule else []
    return _joined(pack.manifest.get("discipline", "") for pack in packs)


def _questions(report: Report) -> Iterator[list[str]]:
    unconfirmed = [reading.supplied for reading in report.readings if not reading.is_confirmed]
    for number, question in report.numbered_questions:
        cited = "; ".join(question.citations)
        asks = [describe(report, ask) for ask in question.asks]
        asks = asks or [f"{label(read)} {read.shown}" for read in unconfirmed]
        words = [cited and f"{cited}:", question.text, "; ".join(asks)]
        words += [] if question.holds_verdict else [f"{wording.OPTIONAL.capitalize()}."]
        packs = (p for p in report.book.packs if p.source.removesuffix(" 192") in cited)
        yield _row(
            number=f"Q{number}",
            discipline=_joined(pack.manifest.get("discipline", "") for pack in packs),
            document=report.model.submittal.file.path.name,
            detail=listed(dict.fromkeys(id for ask in question.asks for id in ask.elements), 6),
            critical="No",
            comment=" ".join(filter(None, words)),
            outcome="Question",
            citation=cited,
        )


def _earlier(report: Report) -> Iterator[list[str]]:
    """A row for each earlier finding that is gone. Those that only lacked data share one."""
    for fate, findings in report.earlier.items():
        unnumbered = (old for old in findings if not wording.number_of(report, old["id"]))
        gaps = [old for old in unnumbered if old["outcome"] == "missing" and not report.lists_all]
        together = {old["id"] for old in gaps}
        if gaps:
            checks = counted(len(gaps), "earlier check")
            yield _row(
                critical="No",
                comment=f"{checks} that lacked data: {_joined(old['rule'] for old in gaps)}.",
                backcheck=FATES[fate],
                outcome=FATES[fate],
                history=fate,
            )
        for old in (old for old in findings if old["id"] not in together):
            yield _row(
                discipline=_discipline(report, old["rule"]),
                sheet=old.get("sheet", ""),
                detail=old["element"],
                critical="Yes" if fate == "relabelled" and old.get("severity") == "error" else "No",
                comment=f"{cited_in(old)}, earlier comment: {wording.earlier_text(old)}",
                backcheck=FATES[fate],
                outcome=FATES[fate],
                history=fate,
                earlier_number=wording.number_of(report, old["id"]),
                rule=old["rule"],
                citation=cited_in(old),
                finding=old["id"],
            )


def _notes(report: Report) -> Iterator[list[str]]:
    """A CSV file has one table, so the outages, and what qualifies the findings, go in last."""
    texts = [("Outage", outage.describe()) for outage in report.outages or ()]
    # The advice to choose today's code is for the reviewer, and the log goes to the designer.
    advice = report.coverage.gaps[:1] if report.book.unchosen else []
    caveats = [caveat for caveat in report.caveats if caveat not in advice]
    texts += [("Note", " | ".join([*caveats, *map(wording.notice_text, report.notices)]))]
    for outcome, text in texts:
        for part in textwrap.wrap(printable(text), _LONGEST_NOTE, break_on_hyphens=False):
            yield _row(critical="No", comment=part, outcome=outcome)


def render(report: Report) -> Iterator[bytes]:
    rows = chain([list(COLUMNS)], comments(report), _notes(report))
    yield "\ufeff".encode()  # without it, Excel takes the file for Windows-1252
    while batch := list(islice(rows, 2000)):
        text = io.StringIO()
        csv.writer(text).writerows([inert(cell) for cell in row] for row in batch)
        yield text.getvalue().encode()

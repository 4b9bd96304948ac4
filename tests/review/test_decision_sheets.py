"""Decisions that go out to a spreadsheet and come back, and those made one at a time."""

import csv
import datetime
import json

import openpyxl
import pytest

import checker
from checker.reports.decision_editing import record_decision, withdraw_decision
from checker.reports.decisions_workbook import decisions_workbook
from checker.review.baseline import load_report
from tests.support.design import Design, outcomes
from tests.support.formats import Written

RULES = ("main-cover", "referenced-standards")
SHALLOW, STANDARDS = "main-cover:M2", "referenced-standards:post"
SIGNED = {"Reason": "Rock at 20 in", "Decided by": "COR"}
KINDS = ["starter.xlsx", "log.xlsx", "log.csv"]


def review(cover="18 in", design=None, **options):
    design = (design or Design("site")).set("pipes", "M2", cover=cover)
    report = design.review(*RULES, **options)
    report.findings[:] = [finding for finding in report.findings if finding.outcome != "pass"]
    report.lists_all = False
    return report


def marked(path, report, marks):
    """The file that gascheck writes, with cells filled in as a reviewer would."""
    if path.suffix == ".csv":
        rows = [row | marks.get(row["Finding"], {}) for row in Written(report).rows("csv")]
        with path.open("w", newline="", encoding="utf-8-sig") as stream:
            csv.writer(stream, delimiter=";").writerows([rows[0], *map(dict.values, rows)])
        return path
    if path.stem == "starter":
        path.with_suffix(".json").write_text(json.dumps(report.to_dict()))
        path.write_bytes(decisions_workbook(load_report(path.with_suffix(".json"))))
    else:
        path.write_bytes(Written(report).bytes("xlsx"))
    book = openpyxl.load_workbook(path)
    head, *rows = book.worksheets[0]
    for row in rows:
        cells = {heading.value: cell for heading, cell in zip(head, row, strict=True)}
        for name, value in marks.get(cells["Finding"].value, {}).items():
            cells[name].value = value
    book.save(path)
    return path


def statuses(report):
    return {ruling.decision.id: ruling.status for ruling in report.rulings}


@pytest.mark.parametrize("kind", KINDS)
def test_decisions_apply_until_the_design_changes(kind, tmp_path):
    waiver = SIGNED | {"Decision": "Waive", "Date": datetime.date(2026, 11, 2)}
    marks = {SHALLOW: waiver, STANDARDS: SIGNED | {"Decision": "OK."}}
    path = marked(tmp_path / kind, review(), marks)
    report = review(decisions=path)
    assert statuses(report) == {SHALLOW: "applied", STANDARDS: "applied"}
    assert (report.verdict, report.rulings[0].decision.date) == ("no_violations", "2026-11-02")
    assert statuses(review("12 in", decisions=path))[SHALLOW] == "lapsed"
    again = marked(tmp_path / kind.replace("log", "next"), report, {})
    assert statuses(review(decisions=again)) == statuses(report)
    assert review("12 in", decisions=again).verdict == "violations"


@pytest.mark.parametrize(
    ("cells", "place", "words"),
    [
        ({"Decision": "Accepted"}, "R2", "can be Waived"),
        ({"Decision": "perhaps"}, "R2", "is not a decision"),
        ({"Reason": ""}, "S2", "needs 'Reason'"),
        ({"Grounds": "{"}, "V2", "altered or cut short"),
        ({"Grounds": ""}, "R2", "no grounds"),
        ({"Finding": "main-cover:M3"}, "Q2", "those of"),
    ],
)
@pytest.mark.parametrize("kind", KINDS[1:])
def test_a_fault_names_its_cell(kind, cells, place, words, tmp_path):
    path = marked(tmp_path / kind, review(), {SHALLOW: SIGNED | {"Decision": "Waived"} | cells})
    with pytest.raises(checker.InputError) as caught:
        review(decisions=path)
    (problem,) = caught.value.problems
    assert problem.location.cell == place
    assert words in f"{problem.message} {problem.hint}"


def test_an_acceptance_lapses_when_its_item_comes_to_ask_more(tmp_path):
    def steel(placement):
        return Design("site").set("pipes", "F1", placement=placement)

    path, item = tmp_path / "d.yaml", "referenced-standards:feeder"
    record_decision(path, review(design=steel("exterior")), item, "accepted", "Specified", "COR")
    assert statuses(review(design=steel("exterior"), decisions=path)) == {item: "applied"}
    assert statuses(review(design=steel("buried"), decisions=path)) == {item: "lapsed"}


@pytest.mark.parametrize(
    "start",
    [
        "# Mine\ndecisions: []\n",
        "decisions:\n  # Mine\n  - {rule: a, element: b, decision: }\nformat: 1",
        "decisions:\n- rule: a\n  element: b\n  decision:\n\n# Mine\n",
    ],
)
def test_one_decision_is_recorded_replaced_and_withdrawn(start, tmp_path):
    path = tmp_path / "d.yaml"
    path.write_text(start)
    record_decision(path, review(), SHALLOW, "waived", "See RFI #12: rock", "COR")
    record_decision(path, review(), STANDARDS, "accepted", "Specified", "COR")
    record_decision(path, review(decisions=path), STANDARDS, "rejected", "Not so", "COR")
    found = review(decisions=path).to_dict()
    assert [outcomes(found, r)[e] for r, e in zip(RULES, ("M2", "post"), strict=True)] == [
        *("waived", "fail")
    ]
    assert statuses(review("12 in", decisions=path))[SHALLOW] == "lapsed"
    with pytest.raises(checker.InputError, match="can only be waived"):
        record_decision(path, review(), SHALLOW, "accepted", "Fine", "COR")
    assert [withdraw_decision(path, id) for id in (SHALLOW, SHALLOW)] == [True, False]
    assert statuses(review(decisions=path)) == {STANDARDS: "applied"}
    assert "# Mine" in path.read_text()

"""A number that has been issued goes on meaning the same comment."""

import json
import re

import pytest

import checker
from checker.reports.terminal.text import compose
from tests.support.design import Design
from tests.support.formats import Written, one_line

RULES = ("main-cover", "referenced-standards")
M1, M2, M3, M4 = (f"main-cover:M{n}" for n in range(1, 5))
POST, FEEDER = (f"referenced-standards:{system}" for system in ("post", "feeder"))
SHALLOW = {"M1": "?", "M2": "18 in", "M3": "18 in"}


def review(covers=SHALLOW, **options):
    design = Design("site")
    for pipe, cover in covers.items():
        design.set("pipes", pipe, cover=cover)
    return design.review(*RULES, **options)


def numbers(report):
    findings = report.to_dict()["findings"]
    return {f["id"]: f["number"] for f in findings if f["outcome"] not in ("pass", "missing")}


def saved(path, document):
    path.write_text(json.dumps(document))
    return path


def decision(id, verb, **more):
    rule, element = id.split(":")
    return {"rule": rule, "element": element, "decision": verb, "reason": "R", "by": "Me", **more}


@pytest.fixture
def issued(tmp_path):
    """M2 and M3 are comments 1 and 2, the feeder and the post 3 and 4, and M1's cover is Q1."""
    return saved(tmp_path / "issued.json", review().to_dict())


def test_checks_that_lack_data_leave_no_gap():
    assert numbers(review()) == {M2: 1, M3: 2, FEEDER: 3, POST: 4}


def test_every_format_shows_the_same_numbers():
    report = review()
    report.lists_all = False
    written = Written(report)
    rows = [(row["Number"], row["Detail"]) for row in written.rows("csv") if row["Number"]]
    assert rows == [("1", "M2"), ("2", "M3"), ("Q1", "M1"), ("3", "feeder"), ("4", "post")]
    for format in ("html", "pdf"):
        assert re.search(r" 2\.? TM 5-848-1 5d[^:]*: pipe M3", written.words(format))
        assert re.search(r" 4\.? TM [^:]*: system post", written.words(format))
    assert "2. M3 has" in one_line(str(compose(report)))


def test_decisions_move_no_number(tmp_path):
    entries = [decision(M2, "waived"), decision(FEEDER, "accepted"), decision(POST, "rejected")]
    report = review(decisions=saved(tmp_path / "d.yaml", {"decisions": entries}))
    assert numbers(report) == {M2: 1, M3: 2, POST: 4}
    fates = "no. 1 is waived; no. 3 is accepted; no. 4 is rejected"
    assert f"Gaps in the numbering: {fates}." in report.caveats


@pytest.mark.parametrize("option", ["numbers", "baseline"])
def test_a_new_comment_takes_the_next_number(issued, option):
    report = review({"M1": "18 in", "M3": "18 in"}, **{option: issued})
    assert numbers(report) == {M1: 5, M3: 2, FEEDER: 3, POST: 4}
    assert "Gaps in the numbering: no. 1 and Q1 are no longer listed." in report.caveats


def test_a_number_is_not_given_again_two_reports_later(issued, tmp_path):
    second = saved(tmp_path / "2.json", review({"M1": "18 in"}, baseline=issued).to_dict())
    third = saved(tmp_path / "3.json", review({}, baseline=second).to_dict())
    now = numbers(review({"M2": "18 in", "M4": "18 in"}, baseline=third))
    assert (now[M2], now[M4]) == (1, 6)


def test_a_comment_that_comes_to_lack_data_keeps_its_number(issued):
    written = Written(review(SHALLOW | {"M3": "?"}, baseline=issued))
    assert "2. [open] M3" in written.words("text")


def test_an_open_check_that_lacked_data_has_its_earlier_number_in_the_json_alone(issued):
    (was,) = (f["number"] for f in json.loads(issued.read_text())["findings"] if f["id"] == M1)
    written = Written(review(baseline=issued))
    assert [f["earlier_number"] for f in written.parsed()["findings"] if f["id"] == M1] == [was]
    assert "was no." not in written.words("pdf")


def test_a_report_with_no_register_gives_the_numbers_that_it_showed(tmp_path):
    old = review().to_dict()
    del old["numbers"]
    for finding in old["findings"]:
        finding["number"] += 10
    now = numbers(review(SHALLOW | {"M1": "18 in"}, numbers=saved(tmp_path / "old.json", old)))
    assert now == {M2: 11, M3: 12, FEEDER: 13, POST: 14, M1: 15}


@pytest.mark.parametrize("register", [[], {"comments": {M2: "1"}, "questions": {}}])
def test_damaged_numbers_are_refused(issued, register):
    saved(issued, json.loads(issued.read_text()) | {"numbers": register})
    with pytest.raises(checker.InputError, match=r"issued.json.*numbers are damaged"):
        review(numbers=issued)


def test_the_issued_report_is_not_written_over(gascheck, issued, tmp_path):
    before, design = issued.read_bytes(), Design("site").write(tmp_path / "site.json")
    assert gascheck("check", design, "--numbers", issued, "-o", issued).code == 2
    assert issued.read_bytes() == before


def test_a_lapsed_acceptance_is_open_and_not_new(tmp_path):
    (grounds,) = (f["grounds"] for f in review({}).to_dict()["findings"] if f["id"] == POST)
    entries = [decision(POST, "accepted", values=grounds)]
    decisions = saved(tmp_path / "d.yaml", {"decisions": entries})
    first = review({}, decisions=decisions).to_dict()
    assert first["decisions"][0]["status"] == "applied"
    changed = Design("site").set("systems", "post", maop="55 psig")
    report = changed.review(*RULES, decisions=decisions, baseline=saved(tmp_path / "1.json", first))
    (item,) = (f for f in report.to_dict()["findings"] if f["id"] == POST)
    assert report.rulings[0].status == "lapsed"
    assert (item["history"], item["number"], item["earlier_number"]) == ("open", 2, 2)
    assert (
        "New since the earlier report: 0 violations. "
        "Still open: 0 violations and 2 checklist items. Resolved: 0 violations."
    ) in report.caveats

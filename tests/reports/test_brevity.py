"""What the comment log gathers, and what the memorandum puts first."""

import checker
from checker.core.errors import Problem
from tests.support.design import SAMPLES, Design
from tests.support.formats import Written


def test_the_log_has_a_row_for_each_violation_and_question_and_one_for_the_notes(tmp_path):
    design = Design("building").set("pipes", "P1", size="1/4", joint="?")
    design.write(tmp_path / "design.json")
    report = checker.check(tmp_path / "design.json")
    report.notices += [Problem(f"Notice {number}.") for number in range(12)]
    rows = Written(report).rows("csv")
    kinds = [row["Outcome"] for row in rows]
    assert (kinds[:2], kinds.count("Note")) == (["Violation", "Question"], 1)
    assert rows[1]["Number"] == "Q1"
    assert all("Q1. " in Written(report).words(f) for f in ("text", "html", "pdf", "xlsx"))
    assert "Missing data" not in kinds
    assert [row["Finding"] for row in rows if row["Critical"] == "Yes"] == ["pipe-size:P1"]
    assert all(f"Notice {number}." in rows[-1]["Comment"] for number in range(12))
    everything = Written(checker.check(tmp_path / "design.json", include_passes=True))
    logged = [row["Finding"] for row in everything.rows("csv") if row["Finding"]]
    assert sorted(logged) == sorted(finding["id"] for finding in everything.parsed()["findings"])


def test_stated_figures_stand_beside_the_computed_ones():
    report = Design("building").review("pipe-size")
    report.sizing[0] = report.sizing[0]._replace(stated_demand=77.0, stated_length=33.0)
    out = Written(report)
    (row,) = out.rows("Sizing")
    assert list(row)[2:6] == [
        *("Stated demand (cfh)", "Demand (cfh)", "Stated run (ft)", "Length (ft)")
    ]
    for format in ("text", "html", "pdf"):
        assert " 77 100 " in out.words(format), format


def test_the_sizing_table_comes_before_the_checklist():
    words = Written(checker.check(SAMPLES / "dining-hall/first-submittal.yaml")).words("pdf")
    assert words.index("Smallest is the least") < words.index("Reviewer's checklist")

"""Files of each released format still open whole."""

import json

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.support.design import ROOT, outcomes
from tests.support.formats import schema_faults

FOLDER = ROOT / "tests" / "data" / "released" / "format-1"
KEPT = json.loads((FOLDER / "report.json").read_bytes())


@pytest.fixture(scope="module")
def report():
    return checker.check(
        FOLDER / "submittal.yaml",
        rules=[FOLDER / "office-rules"],
        decisions=FOLDER / "decisions.yaml",
        baseline=FOLDER / "report.json",
    ).to_dict()


def test_the_files_are_as_they_were_released(report):
    assert [f["sha256"] for f in report["inputs"][:-1]] == [f["sha256"] for f in KEPT["inputs"]]


def test_the_submittal_opens(report):
    submittal = load_submittal(FOLDER / "submittal.yaml")
    assert {id for records in submittal.schedules.values() for id in records} >= {
        *("post", "house", "tap", "tee", "riser", "P1", "M1", "S1", "V1", "B1", "R1", "A1")
    }
    assert report["notices"] == []
    # Table 4 gives 1/2 in pipe 120 cfh at 20 ft.
    (row,) = report["sizing"]
    assert (row["demand"], row["capacity"], row["length_ft"]) == (150, 120, 20)
    flows = {pipe["id"]: pipe["flow_cfh"] for pipe in report["network"]["pipes"]}
    assert flows == pytest.approx({"M1": 150, "S1": 150})


def test_the_rule_pack_opens(report, gascheck):
    (finding,) = (f for f in report["findings"] if f["rule"] == "warning-tape")
    assert finding["message"] == "S1 runs 50 ft with no warning tape."
    assert finding["citation"] == {"source": "Office Guide", "paragraph": "4.3"}
    assert [(change["rule"], change["to"]) for change in report["changes"]] == [
        ("main-cover", "30 in")
    ]
    assert gascheck("try", FOLDER / "office-rules").code == 0


def test_the_decisions_open(report):
    assert [decision["status"] for decision in report["decisions"]] == ["applied"] * 3
    assert outcomes(report, "main-cover") == {"M1": "waived"}
    assert outcomes(report, "blowout-drips") == {"post": "fail"}


def test_the_report_opens_as_a_baseline_and_for_a_starter(report, gascheck):
    assert schema_faults("json", KEPT) == []
    still_open = [finding for finding in report["findings"] if finding["history"] == "open"]
    accounted = [*still_open, *report["resolved"], *report["removed"], *report["unchecked"]]
    assert report["relabelled"] == []
    assert sorted(f["id"] for f in accounted) == sorted(f["id"] for f in KEPT["findings"])
    assert "pipe-size:P1" in {finding["id"] for finding in still_open}
    assert "Rock at 28 in" in gascheck("decisions", FOLDER / "report.json").out


def fields_of(value, path=""):
    if isinstance(value, list):
        return {field for entry in value for field in fields_of(entry, path)}
    if not isinstance(value, dict) or path.endswith(".values"):
        return {path}
    return {field for name, entry in value.items() for field in fields_of(entry, f"{path}.{name}")}


def test_todays_report_has_every_field_and_rule_of_the_released_one(report):
    assert fields_of(KEPT) - fields_of(report) == set()
    assert {rule["id"] for rule in KEPT["rules"]} <= {rule["id"] for rule in report["rules"]}

"""Each sample building has exactly the faults that were put into it."""

import re

import pytest
import yaml

import checker
from tests.support.design import SAMPLES

FIRST = SAMPLES / "dining-hall" / "first-submittal.yaml"
SECOND = SAMPLES / "dining-hall" / "resubmittal.yaml"
EXAMPLE = SAMPLES / "sizing-example" / "design.yaml"
LPG = SAMPLES / "lpg-building" / "design.yaml"
PLANTED = [
    ("3a", "point-of-delivery", "house-gas", "warning"),
    ("4a(1)", "design-rating", "house-gas", "error"),
    ("6a", "wall-thickness", "G-3", "error"),
    ("6a", "building-cathodic-protection", "G-17", "error"),
    ("6c", "aluminum-location", "G-7", "error"),
    ("7c", "connector-standard", "K-2", "error"),
    ("7c", "appliance-shutoff", "K-5", "error"),
    ("8b(7)", "pipe-size", "G-8", "error"),
    ("9a(2)", "venting-required", "UH-1", "error"),
    ("9b note", "unvented-input", "beverage-pantry", "error"),
]


def faults(path):
    return sorted(
        (f["citation"]["paragraph"], f["rule"], f["element"], f["severity"])
        for f in checker.check(path).to_dict()["findings"]
        if f["outcome"] in ("fail", "missing")
    )


def test_first_submittal_has_the_planted_faults_and_no_others(gascheck):
    assert faults(FIRST) == sorted(PLANTED)
    assert checker.check(FIRST).to_dict()["requests"] == []
    assert gascheck("check", FIRST).code == 1


@pytest.mark.parametrize("path", [FIRST, SECOND], ids=lambda path: path.stem)
def test_the_opening_comment_lists_each_fault(path):
    listed = re.findall(r"^#   (9b note|\S+)", path.read_text(), re.MULTILINE)
    assert listed == [paragraph for paragraph, *_ in PLANTED]


@pytest.mark.parametrize("path", [SECOND, LPG], ids=lambda path: path.parent.name)
def test_clean_samples_have_no_fault_and_lack_nothing(gascheck, path):
    assert faults(path) == []
    assert gascheck("check", path, "--fail-on", "warning").code == 0


def test_resubmittal_is_of_the_same_project_and_elements():
    def identity(path):
        data = yaml.safe_load(path.read_text())
        ids = {k: [r["id"] for r in v] for k, v in data.items() if isinstance(v, list)}
        return data["project"]["name"], data["project"]["number"], ids

    assert identity(FIRST) == identity(SECOND)


def test_sizing_example_lacks_only_the_site_plan_that_the_manual_does_not_give(gascheck):
    result = gascheck("check", EXAMPLE)
    assert result.code == 0
    assert faults(EXAMPLE) == [("3a", "point-of-delivery", "house", "warning")]
    assert "0 warnings" in result.out


def test_lpg_building_is_sized_in_heat_by_tables_9_and_8():
    rows = {row["pipe"]: row for row in checker.check(LPG).to_dict()["sizing"]}
    working = ("basis", "unit", "column_ft", "demand", "capacity")
    assert [rows["L-1"][name] for name in working] == ["Table 9", "MBH", 60, 280, 409]
    assert [rows["L-6"][name] for name in working] == ["Table 8", "MBH", 60, 65, 72]

"""Each sample site has exactly the faults that were put into it."""

import re
from functools import cache

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.support.design import SAMPLES, outcomes
from tests.support.packs import rule, write_pack

FIRST = SAMPLES / "installation" / "first-submittal.yaml"
SECOND = SAMPLES / "installation" / "resubmittal.yaml"
LPG = SAMPLES / "lpg-site" / "design.yaml"
MANUFACTURED = SAMPLES / "manufactured-gas" / "design.yaml"
# Solved apart from gascheck by the IGT equation, these get 6.69 to 6.81 inWC and the next 7.03.
STARVED = ["608", "610", "612", "614", "616", "707", "709", "711", "713", "715"]
PLANTED = [
    ("5a", "looped-mains", ["HP-21"], "warning"),
    ("5b", "under-building", ["HP-16"], "error"),
    ("5b", "shared-trench", ["HP-10"], "error"),
    ("5b", "crossing-above", ["HP-20"], "warning"),
    ("5b", "pavement-protection", ["S-510"], "error"),
    ("5b", "plastic-temperature", ["HP-14"], "error"),
    ("5d", "main-cover", ["HP-7"], "error"),
    ("5f", "station-inlet-valve", ["DS-2"], "error"),
    ("5g", "regulator-bypass", ["DS-1"], "error"),
    ("5i(2)", "overpressure-protection", ["DS-2"], "error"),
    ("6a", "cathodic-protection", ["HP-1"], "error"),
    ("8a", "abandonment", ["X-1"], "error"),
    ("9a", "full-load-sections", ["S-350"], "error"),
    ("9e", "delivery-pressure", STARVED, "error"),
    ("192.321(e)", "tracer-wire", ["HP-12"], "error"),
    ("192.361(a)", "service-cover", ["S-420"], "error"),
    ("192.513(c)", "test-pressure", ["HP-9"], "error"),
]
UNDER_PAVING = (
    "5b",
    "under-pavement",
    ["HP-5", "HP-15", "HP-23", "HP-24", "LP-22", "S-510"],
    "warning",
)


@cache
def report(path):
    return checker.check(path).to_dict()


def faults(path):
    return sorted(
        (f["citation"]["paragraph"], f["rule"], f["element"], f["severity"], f["outcome"])
        for f in report(path)["findings"]
        if f["outcome"] in ("fail", "missing")
    )


def failures(*listed):
    return sorted(
        (paragraph, rule, element, severity, "fail")
        for paragraph, rule, elements, severity in listed
        for element in elements
    )


def test_first_submittal_has_the_planted_faults_and_no_others(gascheck):
    assert faults(FIRST) == failures(*PLANTED, UNDER_PAVING)
    assert report(FIRST)["requests"] == []
    assert gascheck("check", FIRST).code == 1


@pytest.mark.parametrize("path", [FIRST, SECOND], ids=lambda path: path.stem)
def test_the_opening_comment_lists_each_fault(path):
    listed = re.findall(r"^#   (\S+)", path.read_text(), re.MULTILINE)
    assert listed == [paragraph for paragraph, *_ in PLANTED]


@pytest.mark.parametrize(
    ("path", "left"),
    [(SECOND, [UNDER_PAVING]), (LPG, []), (MANUFACTURED, [])],
    ids=["resubmittal", "lpg", "manufactured"],
)
def test_clean_samples_have_no_violation_and_lack_nothing(gascheck, path, left):
    assert faults(path) == failures(*left)
    assert report(path)["requests"] == []
    result = gascheck("check", path)
    assert (result.code, result.err) == (0, "")


def test_resubmittal_keeps_the_project_and_every_id_and_adds_only_its_fixes():
    first, second = load_submittal(FIRST), load_submittal(SECOND)
    for field in ("name", "number"):
        assert report(FIRST)["project"][field] == report(SECOND)["project"][field]

    def ids(submittal):
        return {(name, id) for name, records in submittal.schedules.items() for id in records}

    added = {("pipes", "HP-25"), ("valves", "V-14"), ("devices", "MR-3")}
    assert ids(first) == ids(second) - added
    assert added <= ids(second)


@pytest.mark.parametrize("path", [SECOND, LPG, MANUFACTURED], ids=lambda path: path.parent.name)
def test_each_meter_covers_its_load(path, tmp_path):
    meters = rule(
        for_each="buildings", when="takes_gas", require="meter_capacity >= connected_flow"
    )
    found = checker.check(path, rules=[write_pack(tmp_path, [meters])], include_passes=True)
    assert set(outcomes(found.to_dict(), meters["id"]).values()) == {"pass"}


def test_lpg_site_carries_the_load_of_the_appliances_in_its_building():
    heat = 199 + 100 + 45
    flows = {pipe["id"]: pipe["flow_cfh"] for pipe in report(LPG)["network"]["pipes"]}
    assert flows["S-12"] == pytest.approx(heat * 1000 / 2516)
    inlet = next(row for row in report(LPG)["sizing"] if row["pipe"] == "G-1")
    assert (inlet["basis"], inlet["demand"], inlet["capacity"]) == ("Table 9", heat, 448)


def test_manufactured_gas_site_needs_both_its_drips(tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(MANUFACTURED.read_text().replace(", drip: yes", ""))
    assert faults(path) == failures(("5c", "low-point-drips", ["N3", "N5"], "error"))

"""UFGS 33 51 15 as a whole: its sample, what it borrows, and its bracketed options."""

import pytest
import yaml

import checker
from checker.cli.main import main
from tests.support.design import SAMPLES, Design, sample

PACK = "ufgs-33-51-15"
STEEL = {
    "material": "steel",
    "schedule": "40",
    "standard": "ASTM A53 Grade A",
    "joint": "welded",
    "dr": "N/A",
}


def _check(design, tmp_path, criteria=(PACK,), **options):
    path = design.write(tmp_path / "design.yaml")
    return checker.check(path, criteria=criteria, **options).to_dict()


def _failures(report):
    return {
        (f["rule"], f["element"], f["citation"]["source"], f["citation"]["paragraph"])
        for f in report["findings"]
        if f["outcome"] == "fail"
    }


@pytest.mark.parametrize("others", [[], ["--criteria", "49-cfr-192"]])
def test_the_sample_is_sound(others):
    path = SAMPLES / "site-extension" / "design.yaml"
    assert main(["check", str(path), "--criteria", PACK, *others]) == 0


@pytest.mark.parametrize(
    ("change", "rule", "paragraph"),
    [
        (("valves", "V-2", {"closed": "yes"}), "building-connected", "3.5"),
        (("pipes", "M-1", {"size": "1/2"}), "delivery-pressure", "1.4.2.1"),
    ],
)
def test_a_building_that_is_cut_off_or_starved_fails(tmp_path, change, rule, paragraph):
    schedule, id, values = change
    report = _check(sample("site-extension").set(schedule, id, **values), tmp_path)
    assert (rule, "230", "UFGS 33 51 15", paragraph) in _failures(report)


def test_a_service_at_14_in_fails_the_specification_but_not_the_regulation(tmp_path):
    design = sample("site-extension").set("pipes", "S-210", cover="14 in")
    report = _check(design, tmp_path, (PACK, "49-cfr-192"))
    [finding] = [f for f in report["findings"] if f["outcome"] == "fail"]
    assert finding["citation"]["paragraph"] == "3.8.2"
    assert "192.361(a)" in finding["disagreement"]


@pytest.mark.parametrize(
    ("rule", "option", "element"),
    [
        ("pipeline-steel-standard", "required_severe_service", "M-3"),
        ("pipeline-steel-schedule", "required_schedule_80", "M-3"),
        ("pipeline-meter-outdoors", "required_outdoor_meter", "210"),
    ],
)
@pytest.mark.parametrize(("value", "outcome"), [("yes", "fail"), ("no", "pass")])
def test_an_office_settles_a_bracketed_option(tmp_path, rule, option, element, value, outcome):
    office = tmp_path / "office"
    office.mkdir()
    entry = {"rule": rule, "values": {option: value}, "paragraph": "1", "reason": "Our edit."}
    (office / "pack.yaml").write_text(yaml.safe_dump({"source": "Office", "tighten": [entry]}))
    design = sample("site-extension").set("pipes", "M-3", **STEEL)
    design.set("buildings", "210", meter_location="indoors")
    report = _check(design, tmp_path, rules=[office], include_passes=True)
    found = {(f["rule"], f["element"]): f["outcome"] for f in report["findings"]}
    assert found[rule, element] == outcome


@pytest.mark.parametrize("maop", ["60 psig", "40 psig", "10 psig"])
def test_a_borrowed_relief_finding_does_not_speak_of_the_manual(tmp_path, maop):
    design = Design("site").set("devices", "D1", type="spring_relief", set_pressure="90 psig")
    report = _check(design.set("systems", "post", maop=maop), tmp_path)
    found = [f for f in report["findings"] if f["rule"].endswith("-set-pressure")]
    assert "fail" in {f["outcome"] for f in found}
    assert not any("manual" in f["message"] for f in found)


@pytest.mark.parametrize(("status", "outcome"), [("new", "fail"), ("existing", "review")])
def test_a_borrowed_detail_of_existing_work_goes_to_the_reviewer(tmp_path, status, outcome):
    report = _check(Design("site").set("valves", "V1", accessible="no", status=status), tmp_path)
    assert [f["outcome"] for f in report["findings"] if f["rule"] == "valve-access"] == [outcome]

"""49 CFR 192 chosen without the manual whose rules it borrows."""

import pytest

import checker
from tests.packs.test_regulation import site
from tests.support.design import outcomes

SHED = [[540, -20], [560, -20], [560, 20], [540, 20]]


def sound():
    return site().set("pipes", "F1", coated="yes").set("buildings", "B1", excess_flow_valve="yes")


@pytest.fixture
def alone(tmp_path):
    def report(design):
        path = design.write(tmp_path / "site.yaml")
        return checker.check(path, criteria=["49-cfr-192"]).to_dict()

    return report


def test_a_sound_site_passes_and_only_the_regulation_is_cited(alone):
    report = alone(sound())
    assert report["verdict"] == "no_violations"
    assert {f["citation"]["source"] for f in report["findings"]} == {"49 CFR 192"}


@pytest.mark.parametrize(
    ("schedule", "id", "fields", "rule", "outcome", "paragraph"),
    [
        ("pipes", "M2", {"cover": "23 in"}, "main-cover", "fail", "192.327(b)"),
        ("pipes", "M2", {"cover": "23 in", "cased": "yes"}, "main-cover", "review", "192.327(b)"),
        ("pipes", "M2", {"cover": "23 in", "cased": "?"}, "main-cover", "missing", "192.327(b)"),
        (
            "pipes",
            "F1",
            {"cathodic_protection": "no"},
            "cathodic-protection",
            "fail",
            "192.455(a)(2)",
        ),
        (
            "pipes",
            "F1",
            {"cathodic_protection": "no", "status": "existing"},
            "cathodic-protection",
            "review",
            "192.455(a)(2)",
        ),
        (
            "systems",
            "feeder",
            {"cathodic_test_stations": "0"},
            "cathodic-test-stations",
            "review",
            "192.469",
        ),
        ("systems", "post", {"maop": "25 psig"}, "operating-pressure", "fail", "192.619(a)"),
        (
            "pipes",
            "M2",
            {"max_temperature": "141 F"},
            "plastic-temperature",
            "fail",
            "192.121(b)(2)(ii)",
        ),
        ("pipes", "M2", {"standard": "ASTM F2945"}, "plastic-standard", "review", "192.59(a)(1)"),
        ("pipes", "M2", {"status": "TBD"}, "site-status", "missing", "192.727(a)"),
        ("valves", "V2", {"accessible": "no"}, "valve-access", "fail", "192.181(c)"),
        ("buildings", "B1", {"service_regulator": "no"}, "service-regulator", "fail", "192.197"),
        ("buildings", "B1", {"node": "nowhere"}, "building-connected", "fail", "192.195(b)(1)"),
    ],
)
def test_a_borrowed_rule_fails_only_what_the_regulation_forbids(
    alone, schedule, id, fields, rule, outcome, paragraph
):
    findings = alone(sound().set(schedule, id, **fields))["findings"]
    (found,) = (f for f in findings if (f["rule"], f["element"]) == (rule, id))
    assert (found["outcome"], found["citation"]["paragraph"]) == (outcome, paragraph)


def test_a_service_may_run_under_a_building_only_in_a_conduit(alone):
    design = sound().set("buildings", "shed", connected_load="0 MBH", geometry=SHED)
    (found,) = (f for f in alone(design)["findings"] if f["rule"] == "under-building")
    assert found["outcome"] == "fail"
    assert "conduit" in found["message"]
    assert "no line may" not in found["message"]
    design.set("pipes", "S1", cased="yes")
    assert outcomes(alone(design), "under-building") == {"S1": "review"}


@pytest.mark.parametrize(("pressure", "outcome"), [("60 psig", "review"), ("61 psig", "fail")])
def test_a_regulator_alone_may_serve_only_up_to_60_psig(alone, pressure, outcome):
    design = sound().set("systems", "post", operating_pressure=pressure, maop="70 psig")
    design.set("stations", "CS", set_pressure=pressure)
    design.set("buildings", "B1", overpressure_protection="no")
    assert outcomes(alone(design), "meter-protection") == {"B1": outcome}


@pytest.mark.parametrize(("maop", "most"), [(100, 110), (60, 66), (40, 46), (12, 18), (10, 15)])
def test_a_shutoff_fails_only_past_the_margin_over_the_maop(alone, maop, most):
    design = sound().set("systems", "post", operating_pressure="5 psig", maop=f"{maop} psig")
    design.set("stations", "CS", set_pressure="5 psig")
    for setting, outcome in ((most, "review"), (most + 0.1, "fail")):
        design.set("devices", "D1", type="automatic_shutoff", set_pressure=f"{setting} psig")
        assert outcomes(alone(design), "device-set-pressure") == {"D1": outcome}


def test_iron_is_held_to_its_maop_too(alone):
    design = sound().set("pipes", "F1", material="ductile_iron")
    design.set("systems", "feeder", maop="90 psig")
    assert outcomes(alone(design), "operating-pressure") == {"feeder": "fail"}


def test_lpg_air_is_not_left_free_of_nfpa_58(alone):
    design = sound().set("gas", kind="lpg_air").set("systems", "post", design_code="ANSI B31.8")
    findings = alone(design)["findings"]
    (found,) = (f for f in findings if (f["rule"], f["element"]) == ("lpg-design-code", "post"))
    assert "meets NFPA 58 and 59" in found["message"]


def test_a_design_with_no_pipes_submitted_does_not_pass(alone):
    design = sound()
    del design.data["pipes"], design.data["valves"]
    assert alone(design)["verdict"] != "no_violations"


@pytest.mark.parametrize(
    ("id", "fields", "paragraph"),
    [
        ("M2", {"placement": "exterior"}, "192.321(a)"),
        ("F1", {"placement": "exterior"}, "192.327(b)"),
        ("S1", {"placement": "exterior", "material": "steel", "standard": "?"}, "192.361(a)"),
        ("M2", {"geometry": [[120, 0], [500, 0]]}, "192.325(b)"),
        ("S1", {"geometry": [[520, 0], [600, 0]]}, "192.361"),
        ("F1", {"wall_thickness": "0.5 in"}, "192.619(a)(1)"),
        ("M2", {"length": "100 ft"}, "192.195(b)(1)"),
    ],
)
def test_a_contradiction_cites_the_paragraph_that_it_bears_on(alone, id, fields, paragraph):
    findings = alone(sound().set("pipes", id, **fields))["findings"]
    cited = [f["citation"]["paragraph"] for f in findings if f["rule"] == "site-pipe-contradiction"]
    assert cited == [paragraph]


def test_valves_that_are_not_submitted_are_asked_for_once(alone):
    design = sound()
    del design.data["valves"]
    ids = [f["id"] for f in alone(design)["findings"] if f["rule"] == "equipment-rating"]
    assert len(ids) == 1


def test_a_default_does_not_contradict_a_status(alone):
    design = sound().set("pipes", "M2", status="existing")
    design.data["defaults"] = {"pipes": {"disconnect": "valve", "purged": "no"}}
    assert not outcomes(alone(design), "abandonment")

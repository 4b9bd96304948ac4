"""Other names for one thing, and what a choice of criteria or a reviewer's answer leaves open."""

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.support.design import Design, outcomes

HOUSE = """Natural gas, 7" WC supply, 0.5" WC drop, 0.6 SG, 1000 BTU/CF, Sch 40 steel pipe
Section,From,To,Length (ft),Size,Joints,Test hold time,Sleeved,Joint trench,Under road,Main/Service
A,Meter,R-1,10,1,95/5 SWEAT,30 min,NO,YES,YES,SERVICE

Tag,Description,Location,Input (MBH),Hook-up,Burner height AFF
R-1,Range,Guest Suite,60,FLEX,22 in
"""


def test_a_contractors_words_are_read(put):
    submittal = load_submittal(put("house.csv", HOUSE))
    pipe, appliance = submittal.records("pipes")["A"], submittal.records("appliances")["R-1"]
    names = ("joint", "cased", "shared_trench", "under_paving", "role")
    assert [pipe.get(name) for name in names] == ["soldered", False, True, True, "service"]
    assert pipe.get("test_duration")
    assert appliance.get("connector") == "flexible"
    assert appliance.get("ignition_height") == pytest.approx(22 / 12)
    assert submittal.records("rooms")["Guest Suite"].get("use") == "bedroom"


@pytest.mark.parametrize(
    ("more", "outcome"),
    [
        ("}", "missing"),
        (", open_to: none, air_from: none}", "fail"),
        (", open_to: hall}, {id: hall, volume: 2000 ft3}", "pass"),
    ],
)
def test_a_reviewer_who_gives_a_volume_is_asked_what_the_room_opens_to(put, more, outcome):
    """60 MBH needs 3,000 ft3."""
    design = put("house.csv", HOUSE)
    first = checker.check(design, criteria="fuel-gas-code")
    assert "open_to" in [ask.field for question in first.questions for ask in question.asks]
    room = "{id: Guest Suite, volume: 1400 ft3, combustion_air: indoor"
    answers = put("answers.yaml", f"rooms: [{room}{more}]")
    report = checker.check(design, criteria="fuel-gas-code", answers=answers, include_passes=True)
    assert outcomes(report.to_dict(), "code-combustion-air") == {"Guest Suite": outcome}


def test_an_answer_may_name_a_room_that_holds_no_appliance(put):
    text = """answers:
- {field: rooms.volume, elements: [Guest Suite], value: 1400 ft3}
- {field: rooms.combustion_air, elements: [Guest Suite], value: indoor}
- {field: rooms.open_to, elements: [Guest Suite], value: hall}
"""
    answers = put("answers.yaml", text)
    report = checker.check(put("house.csv", HOUSE), criteria="fuel-gas-code", answers=answers)
    asks = [ask for question in report.questions for ask in question.asks]
    assert [ask.elements for ask in asks if ask.field == "volume"] == [["hall"]]


@pytest.mark.parametrize(
    ("standard", "movable", "outcome"),
    [
        ("CSA 6.10", "no", "pass"),
        ("CSA 6.10", "yes", "fail"),
        ("CSA 6.16-2015", "yes", "pass"),
        ("CSA 6.1", "no", "fail"),
    ],
)
def test_a_standard_goes_by_either_designation(standard, movable, outcome):
    design = Design("building").set(
        "appliances", "A1", connector="flexible", connector_standard=standard, movable=movable
    )
    assert outcomes(design.report("code-connector-standard"), "code-connector-standard") == {
        "A1": outcome
    }


@pytest.mark.parametrize(("criteria", "left"), [("tm-5-848-1", "P1"), ("fuel-gas-code", "Y1")])
def test_the_part_that_the_criteria_leave_out_is_named(tmp_path, criteria, left):
    design = Design("building").set("pipes", "P1", system="house")
    design.set("systems", "street", kind="distribution", supply="tap", customer_piping="no")
    design.set("pipes", "Y1", system="street", to="meter", **{"from": "tap"})
    report = checker.check(design.write(tmp_path / "design.yaml"), criteria=criteria)
    assert f"The chosen criteria do not cover 1 pipe ({left})." in report.to_dict()["not_checked"]


def test_a_device_set_under_its_regulator_is_queried():
    report = Design("site").set("devices", "D1", set_pressure="3.5 psig").review()
    assert any("under the 30 psig that its station holds" in n.message for n in report.notices)


def test_a_regulator_between_interior_pipes_is_indoors():
    design = Design("building").set("pipes", "P1", **{"from": "low"})
    design.set("pipes", "P0", to="high", placement="interior", **{"from": "meter"})
    design.set("stations", "LR", kind="line", inlet="high", outlet="low", location="outdoors")
    assert design.review().model.stations[0]["implied:location"] == "indoors"

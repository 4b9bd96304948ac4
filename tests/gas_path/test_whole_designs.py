"""Whole designs whose labels mislead, judged by every shipped rule."""

import pytest
from pytest import approx

from tests.support.networks import Solved
from tests.support.whole_designs import (
    STEEL,
    building,
    low_pressure_site,
    objections,
    site,
    with_house_piping,
)


def joined_to_a_high_header():
    design = low_pressure_site().set("pipes", "M1", system="header")
    design.set("systems", "header", kind="distribution", pressure_class="high", maop="60 psig")
    design.set("systems", "header", operating_pressure="10 inWC")
    return design.set("stations", "CS", set_pressure="10 psig").set(
        "devices", "D1", set_pressure="12 psig"
    )


def unprotected_under_a_high_maop():
    return low_pressure_site().set("systems", "post", maop="125 psig").remove("devices", "D1")


def regulated_by(kind, psig):
    design = with_house_piping(site(), "behind")
    ends = {"inlet": "meter", "outlet": "behind", "capacity": "2000 cfh"}
    return design.set("stations", "R2", kind=kind, set_pressure=psig, **ends)


def teed_ahead_of_the_regulator():
    design = regulated_by("line", "7 inWC")
    design.data["pipes"].append(
        design.record("pipes", "P1") | {"id": "P2", "from": "meter", "to": "x"}
    )
    return design


def rising_120_ft():
    """Table 4: 1 in carries 160 cfh at 150 ft, and 465 at 20."""
    design = building().set("pipes", "P1", length="?").set("appliances", "A1", input="400 MBH")
    design.set("nodes", "meter", elevation="0 ft")
    return design.set("nodes", "outlet", x="18", y="10", elevation="120 ft")


def twin_pipes(size, load):
    """Table 4 at 100 ft: 50 cfh for each 1/2 in pipe, and 103 for each 3/4."""
    design = building().set("pipes", "P1", size=size, length="100 ft")
    design.data["pipes"].append(design.record("pipes", "P1") | {"id": "P2"})
    return design.set("appliances", "A1", input=load)


def trunk_named_for_a_shed():
    design = building().set("buildings", "shed", occupied="no")
    trunk = design.record("systems", "house") | {"id": "trunk", "building": "shed"}
    design.data["systems"].append(
        trunk | {"operating_pressure": "30 psig", "design_pressure": "50 psig"}
    )
    design.data["pipes"].append(
        design.record("pipes", "P1") | {"id": "T1", "system": "trunk", "to": "in"}
    )
    design.set("systems", "house", supply="?").set("pipes", "P1", system="house", **{"from": "out"})
    return design.set("stations", "LR", kind="line", inlet="in", outlet="out", capacity="500 cfh")


def boiler_behind_a_small_service():
    design = with_house_piping(site()).set("buildings", "B1", connected_load="100 MBH")
    design.set("pipes", "S1", size="1/2 CTS", dr="7").set("pipes", "P1", size="3")
    return design.set("appliances", "A1", type="boiler", input="5000 MBH")


def rough_law_in_smooth_flow():
    """2,000 ft of 3 in plastic at 3,000 cfh is partially turbulent."""
    design = low_pressure_site().set("systems", "post", flow_equation="fully_turbulent")
    design.set("pipes", "S1", size="3", length="1500 ft")
    return design.set("buildings", "B1", connected_load="3000 MBH", meter_capacity="3000 cfh")


def second_run(**values):
    """Beside CS, with its own outlet 20 ft away."""
    design = site().set("stations", "CS", capacity="600 cfh")
    run = design.record("stations", "CS") | {"id": "CS2", "outlet": "out2"} | values
    design.data["stations"].append(run)
    design.data["devices"].append(design.record("devices", "D1") | {"id": "D2", "station": "CS2"})
    design.data["pipes"].append(design.record("pipes", "M1") | {"id": "M0", "to": "out2"})
    return design.set("nodes", "out2", x="10", y="20")


def ring_leg_called_building_piping():
    design = site().set("systems", "leg", kind="building", supply="B", operating_pressure="30 psig")
    return design.set("pipes", "M3", system="leg", cover="12 in")


PLASTIC_PIPE = {"material": "polyethylene", "schedule": "?", "dr": "11", "joint": "fused"}
BARE = STEEL | {"cover": "6 in", "cathodic_protection": "no", "coated": "no"}
FLAWED = {
    "zone-supply:house ahead of its regulator": teed_ahead_of_the_regulator(),
    "regulator-capacity:CS with its second run": second_run(capacity="399 cfh"),
    "main-cover:M3": ring_leg_called_building_piping(),
    "service-regulator:B1": joined_to_a_high_header(),
    "overpressure-protection:CS": unprotected_under_a_high_maop(),
    "relief-set-pressure:D1": low_pressure_site().set(
        "devices", "D1", type="weight_relief", set_pressure="14 psig"
    ),
    "regulator-capacity:CS": site().set(
        "devices", "D1", type="series_regulator", set_pressure="5 psig"
    ),
    "zone-supply:house": with_house_piping(low_pressure_site(), "tap"),
    "line-regulator:R2": regulated_by("district", "15 psig"),
    "occupied-building-pressure:trunk": trunk_named_for_a_shed(),
    "design-rating:house": building().set("systems", "house", operating_pressure="60 psig"),
    "excess-flow-valve:B1": site().set(
        "buildings", "B1", excess_flow_valve="no", excess_flow_exception="None."
    ),
    "main-cover:M2": site().set("pipes", "M2", placement="riser", **BARE),
    "plastic-location:P1": building()
    .set("pipes", "P1", placement="buried", length="?", **PLASTIC_PIPE)
    .set("nodes", "outlet", x="60", y="10"),
    "pipe-size:P1 by its rise": rising_120_ft(),
    "pipe-size:P1 in a loop": twin_pipes("1/2", "101 MBH"),
    "pipe-size:P1 by its size": building()
    .set("pipes", "P1", size="1/2", inside_diameter="0.824 in", length="250 ft")
    .set("appliances", "A1", input="50 MBH"),
    "pipe-size:P1 by its ends": building()
    .set("pipes", "P1", length="80 ft")
    .set("nodes", "outlet", x="98", y="10")
    .set("appliances", "A1", input="215 MBH"),
    "delivery-pressure:B1 by its appliances": boiler_behind_a_small_service(),
    "delivery-pressure:B1 by its regime": rough_law_in_smooth_flow(),
}


@pytest.mark.parametrize("name", FLAWED)
def test_a_label_hides_no_fault(name):
    assert name.split()[0] in objections(FLAWED[name])


def indoor_meter():
    design = site().set("nodes", "wall", x="600", y="0").set("nodes", "meter", x="604")
    inside = STEEL | {"placement": "interior", "cover": "?", "from": "wall"}
    design.data["pipes"].append(design.record("pipes", "S1") | {"id": "S2"})
    design.set("pipes", "S1", to="wall").set("pipes", "S2", **inside)
    indoors = {"meter_location": "indoors", "meter_ventilated": "yes", "meter_clearance": "4 ft"}
    return design.set("buildings", "B1", **indoors)


def low_pressure_spring_relief():
    design = low_pressure_site()
    relief = {
        "id": "D2",
        "type": "spring_relief",
        "asme_certified": "no",
        "set_pressure": "14 inWC",
    }
    design.data["devices"].append(design.record("devices", "D1") | relief)
    return design


SOUND = {
    "parallel runs that share the load": second_run(capacity="400 cfh"),
    "a site": site(),
    "a low-pressure site that feeds a house": with_house_piping(low_pressure_site()),
    "house piping behind a service regulator": with_house_piping(site()),
    "house piping that is drawn apart": with_house_piping(site(), "apart"),
    "a listed service regulator": regulated_by("line", "7 inWC"),
    "an interior service": indoor_meter(),
    "a spring relief on low pressure": low_pressure_spring_relief(),
    "a loop at its capacity": twin_pipes("1/2", "100 MBH"),
    "a cautious length": building().set("nodes", "outlet", x="5", y="10"),
    "metric roundings": building().set(
        "systems", "house", design_pressure="68.9 kPa", design_temperature_max="121 C"
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_design_is_not_blamed(name):
    report = SOUND[name].review()
    assert report.verdict == "no_violations", [
        *objections(SOUND[name]),
        *objections(SOUND[name], "missing"),
    ]
    assert not [finding for finding in report.findings if "contradiction" in finding.rule.id]


def test_a_new_service_to_an_existing_building_is_new_work():
    unstated = dict.fromkeys(("service_regulator", "overpressure_protection"), "?")
    design = site().set("buildings", "B1", status="existing", **unstated)
    assert set(objections(design, "missing")) == {"service-regulator:B1", "meter-protection:B1"}
    assert not objections(design.set("pipes", "S1", status="existing"), "missing")


def test_a_plastic_service_across_a_steam_line_is_asked_how_warm_it_gets():
    design = site().set(
        "utilities", "ST", kind="steam", cover="20 in", geometry="[[550, -20], [550, 20]]"
    )
    assert objections(design, "missing")["service-near-heat:S1"].missing == ["max_temperature"]


def test_no_wall_takes_polyethylene_past_125_psig():
    design = site().set("systems", "post", maop="150 psig")
    design.set("pipes", "M1", dr="9", designation="PE4710", hydrostatic_design_basis="1600 psi")
    finding = objections(design)["plastic-design-pressure:M1"]
    assert "ceiling of 125 psig" in finding.message and "wall" not in finding.fix


def test_lines_behind_one_meter_are_told_of_the_regulation():
    design = building().set("buildings", "B2").set("rooms", "R2", building="B2")
    design.set("appliances", "A2", node="outlet", room="R2", input="10 MBH")
    (finding,) = design.review("master-meter").findings
    assert "49 CFR 192" in finding.message and "kind distribution" in finding.fix


def test_an_acceptance_does_not_cover_a_loop_that_fails(tmp_path):
    decisions = tmp_path / "decisions.yaml"
    decisions.write_text(
        "decisions: [{rule: pipe-size, element: P1, decision: accepted, reason: ok, by: me}]"
    )
    report = twin_pipes("1/2", "2000 MBH").report(decisions=decisions)
    assert (report["verdict"], report["decisions"][0]["status"]) == ("violations", "lapsed")


@pytest.mark.parametrize(
    ("node", "service", "main"), [("outlet", 1000, 1000), ("meter", 1000, 1000), ("A", 900, 1000)]
)
def test_a_load_counts_where_it_stands_and_once(node, service, main):
    """B1 states 1,000 MBH, of which its one listed appliance is 100."""
    flows = Solved(with_house_piping(site()).set("appliances", "A1", node=node)).flows
    assert (flows["S1"], flows["M1"]) == approx((service, main))


def test_a_zone_knows_its_limits_and_what_it_feeds():
    model = Solved(with_house_piping(site()).set("valves", "V2", rated_pressure="50 psig")).model
    zone = model.find("pipes", "M2")["zone"]
    figures = [zone[name] for name in ("pressure", "failure_pressure", "maop", "lowest_rating")]
    assert figures == [30, 35, 60, 50]
    named = [[each.id for each in zone[name]] for name in ("protection", "buildings", "feeds")]
    assert named == [["D1"], ["B1"], ["house"]]

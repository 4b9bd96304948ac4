"""`gascheck spare`: its figure is held to the ordinary check, and to figures worked by hand."""

import copy
import json

import pytest

from tests.support.design import Design, sample
from tests.support.networks import Site, random_network
from tests.support.proposals import random_building

RULES = ("pipe-size", "line-regulator", "delivery-pressure", "regulator-capacity")


@pytest.fixture
def spare(gascheck, tmp_path):
    """The JSON answer, with the exit code and the text."""

    def run(design, node, *options):
        arguments = ("spare", design.write(tmp_path / "design.json"), "--at", node, *options)
        code, text, _ = gascheck(*arguments)
        assert max(map(len, text.splitlines())) <= 80
        answer = json.loads(gascheck(*arguments, "--format", "json").out)
        return answer | {"code": code, "text": " ".join(text.split())}

    return run


def binding(answer):
    return {(limit["rule"], limit["element"]) for limit in answer["limits"]}


def assert_is_the_most(answer, design, schedule):
    """With 99% of the load the design passes, and with 101% what was named fails."""
    failures = []
    for share in (0.99, 1.01):
        load = {
            "input"
            if schedule == "appliances"
            else "connected_load": f"{answer['spare_mbh'] * share} MBH"
        }
        loaded = copy.deepcopy(design).set(schedule, "(added load)", node=answer["node"], **load)
        findings = loaded.report(*RULES)["findings"]
        failures.append({(f["rule"], f["element"]) for f in findings if f["outcome"] == "fail"})
    assert (answer["code"], failures[0]) == (0, set())
    assert set() < binding(answer) <= failures[1]


@pytest.mark.parametrize("seed", range(4))
def test_99_percent_passes_and_101_fails_in_a_building(spare, seed):
    design = random_building(seed, size="3").set(
        "systems", "house", demand_factor=f"{100 - 10 * seed}%"
    )
    assert_is_the_most(spare(design, f"N{12 - 2 * seed}"), design, "appliances")


@pytest.mark.parametrize("seed", range(4))
def test_99_percent_passes_and_101_fails_on_a_site(spare, seed):
    system = {"min_pressure": "15 psig", "demand_factor": "80%" if seed % 2 else "100%"}
    design = random_network(seed, nodes=40, loops=3 * seed, **system)
    assert_is_the_most(spare(design, f"N{39 - seed}"), design, "buildings")


@pytest.mark.parametrize("at", ["outlet", "A1"])
def test_a_pipe_size_binds(spare, at):
    """Table 4 gives 20 ft of 1 in 465 cfh, and it carries 100."""
    answer = spare(Design("building"), at)
    assert (answer["spare_cfh"], answer["spare_mbh"]) == pytest.approx((365, 365))
    assert binding(answer) == {("pipe-size", "P1")}
    assert "Spare load at outlet: 365 MBH or 365 cfh" in answer["text"]


def test_propane_is_in_heat_and_needs_no_heating_value(spare):
    """Table 9 gives 20 ft of 1 in 732 MBH."""
    design = Design("building").set("gas", kind="lpg", specific_gravity="1.52", heating_value="?")
    answer = spare(design.set("systems", "house", operating_pressure="11 inWC"), "outlet")
    assert (answer["spare_mbh"], answer["spare_cfh"]) == (pytest.approx(632), None)


def test_a_load_that_lengthens_the_longest_run_counts_that(spare):
    """Table 4 gives 1 in 195 cfh over 100 ft."""
    design = Design("building")
    spur = {"id": "P2", "from": "outlet", "to": "far", "length": "80 ft"}
    design.data["pipes"].append(design.record("pipes", "P1") | spur)
    assert spare(design, "far")["spare_cfh"] == pytest.approx(95)


def test_a_line_regulator_binds(spare):
    """It passes 250 cfh, and its zone takes 165."""
    design = sample("hybrid-building").set("pipes", "E-1", size="1-1/4")
    answer = spare(design, "E-tee")
    assert (answer["spare_cfh"], binding(answer)) == (
        pytest.approx(85),
        {("line-regulator", "LR-E")},
    )
    assert_is_the_most(answer, design, "appliances")


def test_a_pressure_binds(spare):
    """By Weymouth, a mile of 2 in bore carries 6,460 cfh from 30 psig down to 20."""
    site = Site(min_pressure="20 psig", flow_equation="weymouth").pipe("S", "A", length=5280)
    answer = spare(site.serve("A", 1000), "B-A")
    assert answer["spare_cfh"] == pytest.approx(5460, rel=2e-3)
    assert binding(answer) == {("delivery-pressure", "B-A")}


def test_a_stations_capacity_binds(spare):
    """It passes 20,000 cfh, and the site takes 1,000."""
    answer = spare(Design("site"), "C")
    assert answer["spare_cfh"] == pytest.approx(19000)
    assert binding(answer) == {("regulator-capacity", "CS")}


def test_a_stations_inlet_pressure_binds(spare):
    design = (
        Design("site").set("pipes", "F1", size="1/2").set("stations", "CS", set_pressure="95 psig")
    )
    answer = spare(design, "C")
    assert binding(answer) == {("regulator-capacity", "CS")}
    assert answer["spare_cfh"] < 19000
    assert_is_the_most(answer, design, "buildings")


def test_the_site_binds_a_load_in_a_building(spare):
    design = sample("lpg-site").set("systems", "camp", min_pressure="9.5 psig")
    answer = spare(design, "regulator-12")
    assert {rule for rule, _ in binding(answer)} == {"delivery-pressure"}
    assert_is_the_most(answer, design, "appliances")


@pytest.mark.parametrize(
    ("base", "node", "schedule", "id", "field"),
    [
        ("site", "C", "stations", "CS", "capacity"),
        ("site", "C", "stations", "CS", "set_pressure"),
        ("site", "C", "systems", "post", "min_pressure"),
        ("site", "C", "buildings", "B1", "connected_load"),
        ("site", "C", "buildings", "B1", "node"),
        ("site", "C", "pipes", "M3", "size"),
        ("site", "C", "pipes", "F1", "size"),
        ("site", "C", "gas", None, "specific_gravity"),
        ("site", "C", "gas", None, "heating_value"),
        ("building", "outlet", "pipes", "P1", "length"),
        ("building", "outlet", "pipes", "P1", "schedule"),
        ("building", "outlet", "appliances", "A1", "node"),
        ("building", "outlet", "systems", "house", "allowable_drop"),
        ("building", "outlet", "gas", None, "heating_value"),
    ],
)
def test_unknown_data_gives_no_figure(spare, base, node, schedule, id, field):
    answer = spare(Design(base).set(schedule, id, **{field: "?"}), node)
    assert (answer["code"], answer["spare_mbh"], answer["spare_cfh"]) == (3, None, None)
    assert field in answer["text"]


@pytest.mark.parametrize(
    ("base", "node", "schedule"),
    [("site", "C", "buildings"), ("site", "C", "stations"), ("building", "outlet", "appliances")],
)
def test_nor_does_a_schedule_that_was_not_submitted(spare, base, node, schedule):
    design = Design(base, devices=[])
    del design.data[schedule]
    answer = spare(design, node)
    assert (answer["code"], answer["spare_mbh"]) == (3, None)


def test_nor_does_a_line_regulator_of_unstated_capacity(spare):
    answer = spare(sample("hybrid-building").set("stations", "LR-E", capacity="?"), "E-tee")
    assert (answer["code"], answer["spare_mbh"]) == (3, None)


def test_nor_does_a_load_that_is_joined_to_nothing(spare):
    answer = spare(Site().pipe("S", "A").serve("A", 100).serve("typo", 5000), "A")
    assert (answer["code"], binding(answer)) == (3, {("building-connected", "B-typo")})


def test_nor_does_the_meter_itself(spare):
    answer = spare(Design("building"), "meter")
    assert (answer["code"], answer["state"], answer["spare_mbh"]) == (3, "unlimited", None)


@pytest.mark.parametrize(
    ("base", "node", "schedule", "id", "fields", "rule"),
    [
        ("building", "outlet", "appliances", "A1", {"input": "466 MBH"}, "pipe-size"),
        ("building", "outlet", "appliances", "A1", {"input": "465 MBH"}, "pipe-size"),
        ("site", "C", "stations", "CS", {"capacity": "900 cfh"}, "regulator-capacity"),
    ],
)
def test_a_design_that_fails_or_has_no_margin_has_none(
    spare, base, node, schedule, id, fields, rule
):
    answer = spare(Design(base).set(schedule, id, **fields), node)
    assert (answer["code"], answer["spare_mbh"]) == (1, 0)
    assert [limit["rule"] for limit in answer["limits"]] == [rule]


def test_a_fault_in_another_zone_takes_nothing_from_this_one(spare):
    """Table 4 gives 3/4 in 200 cfh over 30 ft, and the east zone takes 165."""
    design = sample("hybrid-building").set("pipes", "W-2", size="1/2")
    assert spare(design, "E-tee")["spare_cfh"] == pytest.approx(35)


def test_it_says_what_the_figure_rests_on(spare):
    guessed = Design("building").set("appliances", "A1", type="range", input="?")
    assert "from table 2" in spare(guessed, "outlet")["text"]
    for capacity, is_overloaded in [("1500 cfh", True), ("50000 cfh", False)]:
        metered = Design("site").set("buildings", "B1", meter_capacity=capacity)
        assert ("overload the meter of B1" in spare(metered, "B1")["text"]) == is_overloaded


@pytest.mark.parametrize(
    ("node", "said"), [("outlett", "outlet"), ("B1", "has no node"), ("Y", "No gas reaches")]
)
def test_a_place_that_cannot_be_used_is_refused(gascheck, tmp_path, node, said):
    design = Design("building").set("pipes", "P2", **{"from": "X", "to": "Y"})
    code, out, err = gascheck("spare", design.write(tmp_path / "design.yaml"), "--at", node)
    assert (code, out) == (2, "")
    assert said in err.replace(node, "")


def test_a_station_is_answered_with_its_nodes(gascheck, tmp_path):
    design = Design("site").write(tmp_path / "design.yaml")
    code, _, err = gascheck("spare", design, "--at", "CS")
    assert code == 2
    assert "its inlet is 'in', and its outlet is 'out'" in " ".join(err.split())

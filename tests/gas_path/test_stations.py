"""Pressure tiers and the stations between them."""

import random

import pytest
from pytest import approx

from checker.gas_path import GasPath
from checker.gas_path.site.hydraulics import Hydraulics
from tests.support import peer_equations as peer
from tests.support.design import outcomes
from tests.support.networks import Site, Solved, lacks


def verdicts(site, rule="delivery-pressure"):
    return outcomes(site.report(rule), rule)


def two_tiers(cfh=4000, feeder_bore=2, **low):
    """S - in, station R from 30 to 10 psig, and out - A."""
    site = Site(flow_equation="igt").pipe("S", "in", feeder_bore)
    site.system("low", "10 psig", flow_equation="igt", **low).station("R", "in", "out", "10 psig")
    return site.pipe("out", "A", system="low").serve("A", cfh)


def two_feeds(cfh=4000, feeder_bore=2, pressure="10 psig"):
    """As two_tiers, with the like from S through station R2 to A."""
    site = two_tiers(cfh, feeder_bore).pipe("S", "in2").station("R2", "in2", "out2", pressure)
    return site.pipe("out2", "A", system="low")


def test_flow_passes_upstream_and_pressure_starts_afresh():
    site = two_tiers().station("R3", "A", "last", "7 inWC").system("least", "7 inWC")
    solved = Solved(site.pipe("last", "B", system="least").serve("B", 200))
    assert solved.flows == approx(
        {"S-in": 4200, "R": 4200, "out-A": 4200, "R3": 200, "last-B": 200}
    )
    expected = {"in": peer.outlet("igt", 30, 4200, 2, 1000), "out": 10}
    expected["A"] = peer.outlet("igt", 10, 4200, 2, 1000)
    assert {node: solved.pressures[node] for node in expected} == approx(expected, abs=1e-4)


def test_two_stations_share_a_tier():
    flows = Solved(two_feeds()).flows
    assert flows == approx(dict.fromkeys(flows, 2000))


def test_a_station_shuts_rather_than_run_backwards():
    solved = Solved(two_feeds(pressure="5 psig"))
    assert (solved.flows["R"], solved.flows["R2"], solved.flows["S-in2"]) == approx((4000, 0, 0))
    assert solved.pressures["out2"] == approx(peer.outlet("igt", 10, 4000, 2, 1000), abs=1e-4)


def test_a_lower_station_opens_when_the_load_is_great_enough():
    first, second = (peer.flow("igt", psig, 6, 2, 1000) for psig in (10, 8))
    flows = Solved(two_feeds(first + second, pressure="8 psig")).flows
    assert (flows["R"], flows["R2"]) == approx((first, second), rel=1e-4)


@pytest.mark.parametrize(
    ("pressure", "shares"),
    [("10 psig", (2000, 2000)), ("9 psig", (4000, 0)), ("11 psig", (0, 4000))],
)
def test_of_stations_with_one_outlet_the_highest_leads(pressure, shares):
    flows = Solved(two_tiers().station("twin", "in", "out", pressure)).flows
    assert (flows["R"], flows["twin"], flows["S-in"]) == approx((*shares, 4000))


def test_a_starved_station_passes_on_what_it_gets():
    cfh = peer.flow("igt", 30, 8, 1, 1000)
    solved = Solved(two_tiers(cfh, feeder_bore=1))
    expected = {"S": 30, "in": 8, "out": 8, "A": peer.outlet("igt", 8, cfh, 2, 1000)}
    assert solved.pressures == approx(expected, abs=1e-3)
    assert [p.id for p in solved.each("nodes", "greatest_losses")["A"]] == ["S-in", "out-A"]


def test_a_station_with_no_inlet_pressure_delivers_nothing():
    site = two_tiers(feeder_bore=0.5).station("R3", "A", "last", "7 inWC").serve("last", 1)
    site.system("least", "7 inWC").pipe("last", "B", system="least")
    assert Solved(site).pressures == {"S": 30} | dict.fromkeys(["in", "out", "A", "last", "B"])
    assert set(verdicts(site).values()) == {"fail"}


def test_load_moves_from_a_starved_station_to_the_other_and_its_feeder():
    """With A at 6 psig, R2 holds 10 psig, and R is wide open between two pipes in series."""
    strong = peer.flow("igt", 10, 6, 2, 1000)
    weak = peer.flow("igt", 30, 6, 2, 1000 + 1000 * (2 / 0.5) ** 4.8)
    solved = Solved(two_feeds(strong + weak, feeder_bore=0.5))
    assert (solved.flows["R"], solved.flows["S-in2"]) == approx((weak, strong), rel=1e-4)
    at_station = peer.outlet("igt", 30, weak, 0.5, 1000)
    expected = {"S": 30, "in": at_station, "out": at_station, "A": 6, "out2": 10}
    expected["in2"] = peer.outlet("igt", 30, strong, 2, 1000)
    assert solved.pressures == approx(expected, abs=2e-3)


def test_a_building_on_the_other_feeder_feels_a_starved_station():
    """Half of the load would leave it 29.3 psig; nearly all of it leaves under 28."""
    site = two_feeds(8000, feeder_bore=0.5).serve("in2", 1)
    site.set("systems", "main", min_pressure="28.5 psig")
    assert verdicts(site) == {"B-A": "pass", "B-in2": "fail"}


def random_tiers(seed):
    """Three looped tiers, with several stations into each of the lower two and thin feeders."""
    chance = random.Random(seed)
    site = Site("40 psig").pipe("S", "H0", chance.uniform(1.5, 3))
    for tier, above, psig in (("H", "", 40), ("M", "H", 25), ("L", "M", 15)):
        system = "main" if tier == "H" else tier
        for n in range(5):
            site.pipe(f"{tier}{n}", f"{tier}{(n + 1) % 5}", chance.uniform(1.5, 3), system=system)
            site.serve(f"{tier}{n}", chance.randint(100, 1200))
        for n in range(chance.randint(2, 3) if above else 0):
            inlet, feeder = f"{tier}-in{n}", "main" if above == "H" else above
            site.pipe(
                f"{above}{chance.randrange(5)}", inlet, chance.uniform(0.6, 1.5), system=feeder
            )
            setting = f"{psig - chance.choice([0, 0, 1])} psig"
            site.system(system, f"{psig} psig")
            site.station(f"{tier}-R{n}", inlet, f"{tier}{chance.randrange(5)}", setting)
    if seed % 4 == 0:
        site.set("systems", "L", supply="tank", operating_pressure="12 psig")
        site.pipe("tank", "L0", 1, system="L")
    return site


@pytest.mark.parametrize("seed", range(8))
def test_each_station_of_a_random_site_regulates_or_is_wide_open_or_shut(seed):
    model = Solved(random_tiers(seed)).model
    net = {node: 0.0 for node in model.members("nodes") if node.id not in ("S", "tank")}
    links = [(p["from"], p["to"], p["flow"]) for p in model.members("pipes")]
    links += [(b["node"], None, b["connected_flow"]) for b in model.members("buildings")]
    for station in model.members("stations"):
        links.append((station["inlet"], station["outlet"], station["flow"]))
        inlet, outlet = (station[end]["pressure"] or 0 for end in ("inlet", "outlet"))
        offered = min(inlet, station["set_pressure"])
        assert station["flow"] >= 0
        assert outlet == approx(offered, abs=1e-3) if station["flow"] else outlet > offered - 1e-3
    for node in net:
        net[node] = sum(flow * ((end is node) - (start is node)) for start, end, flow in links)
    assert list(net.values()) == approx([0] * len(net), abs=1e-4)


def test_a_station_whose_outlet_is_joined_to_its_inlet_is_shut():
    solved = Solved(two_tiers().pipe("in", "out"))
    assert solved.each("stations", "feeds_itself") == {"R": True}
    assert solved.flows == approx({"S-in": 4000, "in-out": 4000, "out-A": 4000, "R": 0})


def test_a_station_that_leads_back_upstream_is_shut():
    solved = Solved(two_tiers().station("back", "A", "in", "5 psig"))
    assert solved.each("stations", "feeds_itself") == {"R": False, "back": True}
    assert solved.pressures == approx(Solved(two_tiers()).pressures)


def test_a_supply_at_a_stations_outlet_is_the_stations_gas():
    assert Solved(two_tiers(supply="out")).flows == approx(Solved(two_tiers()).flows)


def test_that_supply_goes_when_a_valve_cuts_the_station_off():
    site = two_tiers(supply="out").set("valves", "V", pipe="S-in", closed="yes")
    assert verdicts(site, "building-connected") == {"B-A": "fail"}


@pytest.mark.parametrize("supply", ["out", "?"])
@pytest.mark.parametrize("lost", [("stations", "R"), ("pipes", "S-in"), ("nodes", "S")])
def test_a_tier_has_no_gas_while_its_only_feed_is_out_of_service(supply, lost):
    model = Solved(two_tiers(supply=supply)).model
    hydraulics = Hydraulics(GasPath(model, frozenset([model.find(*lost)])))
    assert hydraulics.pressure(model.find("nodes", "A")) is None


def test_the_other_station_takes_the_load_of_one_that_is_out_of_service():
    model = Solved(two_feeds()).model
    hydraulics = Hydraulics(GasPath(model, frozenset([model.find("stations", "R")])))
    assert {s.id: flow for s, flow in hydraulics.station_flows.items()} == approx({"R2": 4000})


def test_a_supply_stands_at_a_station_whose_inlet_side_is_not_drawn():
    site = Site().pipe("S", "A").serve("A", 100).station("R", "theirs", "S", "30 psig")
    assert verdicts(site) == {"B-A": "pass"}


def test_a_line_regulator_that_feeds_mains_passes_their_load_upstream():
    site = two_tiers(supply="out").set("stations", "R", kind="line")
    assert Solved(site).flows["S-in"] == approx(4000)


def test_an_unknown_feeder_leaves_a_tier_unknown_unless_it_fails_anyway():
    site = two_tiers().set("pipes", "S-in", length="?")
    assert (verdicts(site), Solved(site).flows["R"]) == ({"B-A": "missing"}, approx(4000))
    assert verdicts(site.set("systems", "low", min_pressure="9.9 psig")) == {"B-A": "fail"}


def test_a_station_that_may_be_starved_leaves_the_others_load_unknown():
    solved = Solved(two_feeds().pipe("A", "B", system="low").set("pipes", "S-in", length="?"))
    assert set(lacks(solved.flows)) == {"S-in", "S-in2", "R", "R2", "out-A", "out2-A"}
    assert lacks(solved.pressures)["in2"] == {"length"}


def test_twin_stations_take_a_known_load_from_their_one_inlet():
    site = two_tiers().station("twin", "in", "out", "10 psig").set("pipes", "S-in", length="?")
    assert Solved(site).flows["S-in"] == approx(4000)


def test_an_unknown_pipe_behind_a_station_hides_nothing_ahead_of_it():
    assert set(lacks(Solved(two_tiers().set("pipes", "out-A", length="?")).pressures)) == {"A"}


def test_an_unknown_load_behind_a_station_hides_the_pressures_ahead_of_it():
    site = two_tiers().set("buildings", "B-A", connected_load="?")
    assert lacks(Solved(site).pressures) == {n: {"connected_load"} for n in ("in", "out", "A")}


def test_an_unknown_set_pressure_hides_its_tier():
    site = two_tiers().set("stations", "R", set_pressure="?")
    assert lacks(Solved(site).pressures) == {n: {"set_pressure"} for n in ("out", "A")}

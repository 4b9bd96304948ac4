"""TM 5-848-1 9a: design demand in the mains, full load in services and isolated areas."""

import pytest
from pytest import approx

from tests.support import peer_equations as peer
from tests.support.networks import Site, Solved, lacks


def town(factor="80%"):
    """A trunk to T, which has 20 buildings of 100 cfh."""
    return Site(demand_factor=factor, flow_equation="igt").pipe("S", "T").serve("T", 100, 20)


@pytest.mark.parametrize(
    ("factor", "cfh"), [("50%", 1600), ("80%", 1600), ("90%", 1800), ("?", 2000), ("120%", 2400)]
)
def test_the_demand_factor_is_at_least_80_percent(factor, cfh):
    assert Solved(town(factor)).flows == approx({"S-T": cfh})


def test_a_factor_to_be_determined_is_unknown():
    assert lacks(Solved(town("TBD")).pressures) == {"T": {"demand_factor"}}


@pytest.mark.parametrize(("count", "cfh"), [(15, 1500), (16, 1280)])
def test_a_whole_network_of_15_buildings_takes_full_load(count, cfh):
    site = Site(demand_factor="80%").pipe("S", "A").pipe("A", "S").serve("A", 100, count)
    assert Solved(site).flows == approx({"S-A": cfh / 2, "A-S": -cfh / 2})


@pytest.mark.parametrize(("count", "cfh"), [(15, 1500), (16, 1280)])
def test_an_area_of_15_buildings_on_one_pipe_takes_full_load(count, cfh):
    site = town().pipe("T", "A", 1).pipe("A", "B").pipe("B", "A").serve("B", 100, count)
    solved, trunk = Solved(site), 80 * (20 + count)
    assert solved.flows == approx({"S-T": trunk, "T-A": cfh, "A-B": cfh / 2, "B-A": -cfh / 2})
    at_tee = peer.outlet("igt", 30, trunk, 2, 1000)
    assert solved.pressures["A"] == approx(peer.outlet("igt", at_tee, cfh, 1, 1000), abs=1e-4)


def test_a_few_buildings_on_two_pipes_are_not_isolated():
    site = town().pipe("T", "A").pipe("A", "T").serve("A", 100, 3)
    assert Solved(site).flows == approx({"S-T": 1840, "T-A": 120, "A-T": -120})


def test_a_branch_takes_full_load_from_where_15_buildings_are_left():
    site = town().pipe("T", "A").serve("A", 100).pipe("A", "B").serve("B", 100, 15)
    assert Solved(site).flows == approx({"S-T": 2880, "T-A": 1280, "A-B": 1500})


def test_a_service_takes_full_load_however_many_it_serves():
    site = town().pipe("T", "A", role="service").serve("A", 100, 16)
    assert Solved(site).flows == approx({"S-T": 2880, "T-A": 1600})


def twin_services(role="service"):
    return town().pipe("T", "A", role=role).pipe("A", "T", role=role)


def test_twin_services_take_full_load():
    flows = Solved(twin_services().serve("A", 1000)).flows
    assert (flows["T-A"], flows["A-T"]) == approx((500, -500))


def test_twin_services_take_full_load_when_a_third_goes_on_to_the_building():
    flows = Solved(twin_services().pipe("A", "B", role="service").serve("B", 1000)).flows
    assert (flows["T-A"], flows["A-T"], flows["A-B"]) == approx((500, -500, 1000))


def test_twin_services_take_full_load_when_the_buildings_piping_is_drawn():
    site = twin_services().serve("A", 1000).pipe("A", "X", system="inside", role="?")
    site.set("systems", "inside", kind="building", building="B-A", supply="A")
    assert Solved(site).flows["T-A"] == approx(500)


def test_twin_pipes_that_may_be_services_leave_the_demand_unknown():
    assert lacks(Solved(twin_services("?").serve("A", 1000)).pressures)["A"] == {"role"}


def district(count, factor="80%"):
    """The town, with a branch to a station that has these buildings behind it."""
    site = town().pipe("T", "in").station("R", "in", "out", "5 psig")
    site.system("low", "5 psig", demand_factor=factor).pipe("out", "A", system="low")
    return site.serve("A", 100, count)


@pytest.mark.parametrize(("count", "cfh"), [(15, 1500), (16, 1280)])
def test_buildings_behind_a_station_count_toward_an_isolated_area(count, cfh):
    expected = {"S-T": 80 * (20 + count), "T-in": cfh, "R": cfh, "out-A": cfh}
    assert Solved(district(count)).flows == approx(expected)


@pytest.mark.parametrize(("ahead", "cfh"), [(5, 1500), (6, 1280)])
def test_buildings_on_both_sides_of_a_station_count_together(ahead, cfh):
    flows = Solved(district(10).serve("in", 100, ahead)).flows
    assert (flows["T-in"], flows["R"]) == approx((cfh, 1000))


def test_buildings_behind_twin_stations_count_once():
    flows = Solved(district(15).station("twin", "in", "out", "5 psig")).flows
    assert flows == approx({"S-T": 2800, "T-in": 1500, "R": 750, "twin": 750, "out-A": 1500})


def test_each_building_takes_its_own_systems_factor():
    assert Solved(district(16, "100%")).flows["S-T"] == approx(1600 + 1600)


def test_a_footprint_without_gas_does_not_count():
    site = town().pipe("T", "A").serve("A", 100, 15).set("buildings", "X", connected_load="0 cfh")
    assert Solved(site).flows["T-A"] == approx(1500)

"""Networks at one pressure: their shapes, their limits, and what unknown figures hide."""

import sys
from collections import Counter

import pytest
from pytest import approx

from checker import InputError
from checker.sizing.fluid import EQUATIONS
from tests.support import peer_equations as peer
from tests.support.design import outcomes
from tests.support.networks import Site, Solved, lacks, random_network

WIDE = {"bores": (0.1, 48), "lengths": (0.01, 100_000), "loads": (0.1, 300)}


def delivery(site):
    return outcomes(site.report("delivery-pressure"), "delivery-pressure")


def ring(**system):
    """S - A, the loop A - B - C - A, and C - D."""
    site = Site(**system).pipe("S", "A").pipe("A", "B").pipe("B", "C").pipe("C", "A")
    return site.pipe("C", "D").serve("B", 3000).serve("D", 2000)


def assert_obeys_the_laws(site, equation):
    """Flow balances, and each pipe's loss is the peer's, so losses sum to zero round any loop."""
    solved = Solved(site)
    pressures, net, judged = solved.pressures, Counter(), 0
    for building in solved.model.members("buildings"):
        net[building["node"].id] -= building["connected_flow"]
    for pipe in solved.model.members("pipes"):
        start, end, flow = pipe["from"].id, pipe["to"].id, pipe["flow"]
        net.update({start: -flow, end: flow})
        high, low = (pressures[node] for node in ((start, end) if flow > 0 else (end, start)))
        if low is not None:
            size = (pipe["inside_diameter"] * 12, pipe["length"], peer.ROUGHNESS[pipe["material"]])
            # To 0.25% of the flow, and to the round-off in a pressure.
            most = peer.flow(equation, high, low - 1e-8, *size)
            least = peer.flow(equation, high, low + 1e-8, *size) if high > low + 1e-8 else 0
            assert least * 0.9975 - 1e-3 <= abs(flow) <= most * 1.0025 + 1e-3, pipe.id
            judged += 1
    del net["S"]
    assert net == approx(dict.fromkeys(net, 0), abs=1e-4)
    return judged


@pytest.mark.parametrize("equation", EQUATIONS)
@pytest.mark.parametrize("spread", [{}, WIDE], ids=["usual", "wide"])
def test_random_networks_balance_and_lose_what_the_peer_says(equation, spread):
    judged = 0
    for seed in range(8):
        site = random_network(seed, 30, 4 * seed, flow_equation=equation, **spread)
        judged += assert_obeys_the_laws(site, equation)
    assert judged > 200


@pytest.mark.parametrize("equation", ["auto", "pole", "spitzglass"])
def test_random_low_pressure_networks(equation):
    site = random_network(1, 40, 15, (3, 12), loads=(5, 300), pressure="11 inWC")
    site.set("systems", "main", flow_equation=equation)
    assert assert_obeys_the_laws(site, equation.replace("glass", "glass_low")) == 54


def test_an_overloaded_thread_of_pipe_does_not_upset_the_loop_beside_it():
    site = Site(flow_equation="weymouth").pipe("S", "A", 24, 1000, id="short")
    site.pipe("S", "A", 24, 9000, id="long").serve("A", 38_000)
    flows = Solved(site.pipe("A", "B", 0.1, 50_000).serve("B", 2000)).flows
    assert flows == approx({"short": 30_000, "long": 10_000, "A-B": 2000})


@pytest.mark.parametrize("equation", EQUATIONS)
def test_overload_fails_with_no_negative_pressure(equation):
    site = Site(flow_equation=equation).pipe("S", "A", 6, 100).pipe("A", "B", 0.5, 5000)
    site.pipe("B", "C").serve("A", 100).serve("C", 50_000)
    assert delivery(site) == {"B-A": "pass", "B-C": "fail"}
    network = site.report("delivery-pressure")["network"]
    nodes = {node["id"]: node["pressure_psig"] for node in network["nodes"]}
    assert nodes["B"] is nodes["C"] is None
    assert 0 < nodes["A"] < 30
    assert [pipe["velocity_fps"] is None for pipe in network["pipes"]] == [False, True, True]


def test_pressure_under_the_atmospheres_is_no_pressure():
    cfh = peer.flow("igt", 30, -0.01, 2, 1000)
    site = Site(flow_equation="igt").pipe("S", "A").serve("A", cfh)
    assert Solved(site).pressures == {"S": 30, "A": None}


@pytest.mark.parametrize("equation", EQUATIONS)
def test_zero_load_solves(equation):
    site = random_network(3, 20, 10, flow_equation=equation, **WIDE)
    site.data["buildings"] = []
    solved = Solved(site)
    assert set(solved.flows.values()) == {0}
    assert list(solved.pressures.values()) == approx([30] * 20)


def test_zero_load_solves_on_a_hill_between_two_supplies():
    site = random_network(4, 20, 10, supply=["S", "N19"], elevation_correction="yes", **WIDE)
    site.data |= {"buildings": [], "defaults": {"nodes": {"elevation": "0 ft"}}}
    site.set("nodes", "N19", elevation="100 ft")
    assert list(Solved(site).pressures.values()) == approx([30] * 20, abs=0.1)


def test_parallel_pipes_split_the_flow():
    wide, narrow = (peer.flow("igt", 30, 25, bore, 1000) for bore in (3, 2))
    site = Site(flow_equation="igt").pipe("S", "A", 3).pipe("A", "S", 2).serve("A", wide + narrow)
    solved = Solved(site)
    assert solved.flows == approx({"S-A": wide, "A-S": -narrow})
    assert solved.pressures["A"] == approx(25, abs=1e-4)


def test_a_pipe_from_a_node_to_itself_carries_nothing():
    plain = Solved(ring())
    looped = Solved(ring().pipe("B", "B").pipe("S", "S").pipe("D", "D", inside_diameter="?"))
    assert looped.flows == approx(plain.flows | {"B-B": 0, "S-S": 0, "D-D": 0})
    assert looped.pressures == approx(plain.pressures)


def test_an_island_gets_no_gas_and_changes_nothing_else():
    site = ring().pipe("X", "Y").serve("Y", 500)
    solved = Solved(site)
    assert solved.pressures == approx(Solved(ring()).pressures | {"X": None, "Y": None})
    assert solved.flows["X-Y"] == 0
    assert outcomes(site.report("building-connected"), "building-connected")["B-Y"] == "fail"


def test_reversing_pipes_changes_only_the_sign():
    site = random_network(5, 25, 8)
    forward = Solved(site)
    for pipe in site.data["pipes"]:
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]
    backward = Solved(site)
    assert backward.pressures == approx(forward.pressures)
    assert backward.flows == approx({id: -flow for id, flow in forward.flows.items()})


def test_30_psig_is_44_7_psia():
    assert Solved(ring(pressure="44.7 psia")).pressures == approx(Solved(ring()).pressures)


def test_an_unstated_temperature_and_atmosphere_are_assumed_and_reported():
    stated = ring().set("gas", flowing_temperature="60 F")
    site = ring().set("gas", flowing_temperature="?", atmospheric_pressure="?")
    assert Solved(site).pressures == approx(Solved(stated).pressures)
    assumed = " ".join(site.report("delivery-pressure")["network"]["assumptions"])
    assert "60 F" in assumed and "14.7 psia" in assumed


def test_two_supplies_share_the_load():
    near, far = (peer.flow("igt", 30, 26, 2, length) for length in (500, 2000))
    site = Site(flow_equation="igt", supply=["S", "T"]).pipe("S", "A", 2, 500)
    solved = Solved(site.pipe("T", "A", 2, 2000).serve("A", near + far))
    assert solved.flows == approx({"S-A": near, "T-A": far})
    assert solved.pressures == approx({"S": 30, "T": 30, "A": 26}, abs=1e-4)


@pytest.mark.parametrize(
    "cut",
    [
        lambda site: site.set("valves", "V", pipe="C-A", closed="yes"),
        lambda site: site.set("pipes", "C-A", status="abandoned"),
    ],
    ids=["closed valve", "abandoned pipe"],
)
def test_a_cut_pipe_carries_nothing(cut):
    solved = Solved(cut(ring()))
    flows = {"C-A": 0} | solved.flows
    assert flows == approx({"S-A": 5000, "A-B": 5000, "B-C": 2000, "C-A": 0, "C-D": 2000})
    assert solved.pressures == approx(Solved(ring().remove("pipes", "C-A")).pressures)


def test_a_closed_valve_that_could_be_anywhere_leaves_the_pressures_unknown():
    assert set(delivery(ring().set("valves", "V", closed="yes")).values()) == {"missing"}


def test_a_chain_of_5000_pipes_is_one_long_pipe():
    site = Site(flow_equation="igt")
    for n in range(5000):
        site.pipe(f"N{n}" if n else "S", f"N{n + 1}", 4.026, 1)
    assert Solved(site.serve("N5000", 34_254)).pressures["N5000"] == approx(25.3, abs=1e-3)


def test_a_whole_review_of_a_chain_longer_than_the_recursion_limit():
    site, count = Site(demand_factor="80%"), sys.getrecursionlimit() + 200
    for n in range(count):
        site.pipe(f"N{n}" if n else "S", f"N{n + 1}", 4, 10)
        site.data["valves"].append(
            {"id": f"V{n}", "pipe": site.data["pipes"][n]["id"], "offset": "1 ft"}
        )
    report = site.serve(f"N{count}", 100, 20).report()
    assert set(outcomes(report, "delivery-pressure").values()) == {"pass"}
    assert [pipe["flow_cfh"] for pipe in report["network"]["pipes"]] == approx([1600] * count)


def test_absurd_bores_still_fail():
    site = ring(flow_equation="weymouth").set("pipes", "S-A", inside_diameter="1e-8 in")
    assert set(delivery(site.set("pipes", "A-B", inside_diameter="1e8 in")).values()) == {"fail"}


def test_flows_that_do_not_converge_give_an_error_and_no_verdict(monkeypatch):
    monkeypatch.setattr("checker.sizing.newton._MOST_STEPS", 1)
    with pytest.raises(InputError, match=r"design\.json:1: The network that holds B-C"):
        delivery(ring().set("pipes", "B-C", inside_diameter="1 in"))


def test_a_roughness_that_fills_the_bore_is_refused():
    with pytest.raises(InputError, match="roughness of A-B fills its bore"):
        delivery(ring().set("pipes", "A-B", roughness="0.1 ft"))


@pytest.mark.parametrize("field", ["inside_diameter", "length", "material"])
@pytest.mark.parametrize(
    ("pipe", "nodes", "flows"),
    [
        ("C-D", "D", []),
        ("S-A", "ABCDEF", []),
        ("B-C", "BCD", ["A-B", "B-C", "C-A"]),
        ("E-F", "EF", ["A-E", "E-F", "F-A"]),
        ("G-S", "G", ["S-G", "G-S"]),
    ],
)
def test_an_unknown_pipe_hides_only_what_depends_on_it(field, pipe, nodes, flows):
    site = ring().pipe("A", "E").pipe("E", "F").pipe("F", "A").serve("F", 1000)
    site.pipe("S", "G").pipe("G", "S").serve("G", 1000)
    whole, solved = Solved(site), Solved(site.set("pipes", pipe, **{field: "?"}))
    assert set(lacks(solved.pressures)) == set(nodes)
    assert set(lacks(solved.flows)) == set(flows)
    assert set(lacks(solved.each("pipes", "regime"))) == {pipe, *flows}
    for found, expected in ((solved.pressures, whole.pressures), (solved.flows, whole.flows)):
        rest = found.keys() - lacks(found).keys()
        assert {id: found[id] for id in rest} == approx({id: expected[id] for id in rest})


@pytest.mark.parametrize("seed", range(12))
def test_no_known_figure_moves_with_a_bore_that_is_left_out(seed):
    supply = ["S", "N7"] if seed % 3 == 0 else "S"
    site, pipe = random_network(seed, 25, seed % 4, supply=supply), f"P{2 * seed + 1}"
    solved = Solved(site.set("pipes", pipe, inside_diameter="?"))
    assert lacks(solved.pressures)
    for bore in ("1.5 in", "10 in"):
        filled = Solved(site.set("pipes", pipe, inside_diameter=bore))
        for found, true in ((solved.pressures, filled.pressures), (solved.flows, filled.flows)):
            rest = found.keys() - lacks(found).keys()
            assert {id: found[id] for id in rest} == approx({id: true[id] for id in rest})


def test_an_unknown_service_does_not_hide_a_main_that_already_fails():
    site = ring(min_pressure="29.9 psig").set("pipes", "C-D", inside_diameter="?")
    assert delivery(site) == {"B-B": "fail", "B-D": "fail"}
    site.set("systems", "main", min_pressure="5 psig")
    assert delivery(site) == {"B-B": "pass", "B-D": "missing"}


def test_an_unknown_load_hides_its_network_and_no_other():
    site = ring().pipe("A", "E").serve("E", 700).set("buildings", "B-D", connected_load="?")
    site.system("other", "5 psig", supply="T").pipe("T", "U", system="other").serve("U", 100)
    solved = Solved(site)
    assert lacks(solved.pressures) == {node: {"connected_load"} for node in "ABCDE"}
    assert set(lacks(solved.flows)) == {"S-A", "A-B", "B-C", "C-A", "C-D"}
    assert solved.flows["A-E"] == 700
    assert delivery(site) == {"B-B": "missing", "B-D": "missing", "B-E": "missing", "B-U": "pass"}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        (lambda site: site.set("gas", specific_gravity="?"), "specific_gravity"),
        (lambda site: site.set("systems", "main", operating_pressure="?"), "operating_pressure"),
        (lambda site: site.set("buildings", "X", connected_load="5 cfh"), "node"),
        (lambda site: site.data.pop("buildings"), "buildings"),
        (lambda site: site.pipe("D", "?"), "to"),
        (lambda site: site.system("new", "30 psig").pipe("D", "?", system="new"), "to"),
    ],
)
def test_what_could_change_the_load_or_the_gas_leaves_pressures_unknown(change, field):
    site = ring()
    change(site)
    assert lacks(Solved(site).pressures)["B"] == {field}


@pytest.mark.parametrize("has_regulator", [False, True])
def test_building_piping_that_names_no_building_is_an_unknown_load(has_regulator):
    site = ring().set("systems", "inside", kind="building", operating_pressure="7 inWC")
    if has_regulator:
        site.station("R", "C", "meter", "7 inWC", kind="line").pipe("meter", "X", system="inside")
    else:
        site.set("systems", "inside", supply="C").pipe("C", "X", system="inside")
    assert lacks(Solved(site).pressures)["B"] == {"building"}

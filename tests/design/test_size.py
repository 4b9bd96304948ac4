"""`gascheck size`: what it proposes, and what it says when no size will do."""

import json
import sys

import pytest

from checker.cli import console
from checker.core.sizes import parse_size
from tests.support.design import Design, outcomes, sample
from tests.support.networks import Site, random_network
from tests.support.optimum import excess
from tests.support.proposals import STEEL_BORES, proposal_for, random_building

RULES = ("pipe-size", "delivery-pressure", "regulator-capacity")
STOCK = {
    "steel": list(STEEL_BORES),
    "polyethylene": [0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 10, 12, 16, 18, 20, 24],
}
UNSIZED = {"inside_diameter": "?", "schedule": "40"}


@pytest.fixture
def size(gascheck, tmp_path):
    """The exit code, the output on one line, and the new sizes by pipe."""

    def run(design, *options):
        path = design.write(tmp_path / "design.yaml")
        code, text, _ = gascheck("size", path, *options)
        assert max(map(len, text.splitlines())) <= 80
        changes = json.loads(gascheck("size", path, "--format", "json", *options).out)["changes"]
        return code, " ".join(text.split()), {change["pipe"]: change["new"] for change in changes}

    return run


def results(design):
    return {finding["outcome"] for finding in design.report(*RULES)["findings"]}


def assert_passes_and_none_can_shrink(design):
    proposal = proposal_for(design)
    sizes = {change.pipe.id: change.size.inches for change in proposal.changes}
    assert proposal.exit_code == 0
    assert list(sizes) == [pipe["id"] for pipe in design.data["pipes"]]
    for id, inches in sizes.items():
        design.set("pipes", id, size=str(inches))
    assert results(design) == {"pass"}
    for id, inches in sizes.items():
        if smaller := [s for s in STOCK[design.record("pipes", id)["material"]] if s < inches]:
            assert "fail" in results(design.set("pipes", id, size=str(smaller[-1]))), id
            design.set("pipes", id, size=str(inches))


def unsized(site):
    for pipe in site.data["pipes"]:
        is_plastic = pipe["material"] == "polyethylene"
        wall = {"dr": "11"} if is_plastic else {"material": "steel", "schedule": "40"}
        site.set("pipes", pipe["id"], inside_diameter="?", **wall)
    return site


@pytest.mark.parametrize("seed", range(8))
def test_a_random_building_passes_and_no_pipe_can_shrink(seed):
    assert_passes_and_none_can_shrink(random_building(seed))


@pytest.mark.parametrize(
    ("seed", "nodes", "loops", "system"),
    [
        (1, 20, 0, {"min_pressure": "25 psig"}),
        (2, 8, 2, {"min_pressure": "28 psig"}),
        (3, 30, 6, {"min_pressure": "20 psig", "demand_factor": "80%"}),
        (4, 25, 8, {"pressure": "10 inWC", "min_pressure": "6 inWC"}),
        (5, 25, 4, {"supply": ["S", "N20"], "min_pressure": "27 psig"}),
        (6, 25, 4, {"pressure": "12 inWC", "flow_equation": "spitzglass"}),
    ],
)
def test_a_random_network_passes_and_no_pipe_can_shrink(seed, nodes, loops, system):
    assert_passes_and_none_can_shrink(unsized(random_network(seed, nodes, loops, **system)))


def test_two_stations_are_each_kept_within_their_capacity():
    """A is the nearer to nearly all the load, and can pass under half of it."""
    site = Site(min_pressure="10 psig").system("low", "10 inWC", min_pressure="6 inWC")
    site.pipe("S", "in-A").pipe("S", "in-B")
    for start, end, length in [("A", "1", 100), ("1", "2", 300), ("2", "B", 900)]:
        site.pipe(start, end, length=length, system="low")
    site.station("DA", "in-A", "A", "10 inWC", capacity="1500 cfh")
    site.station("DB", "in-B", "B", "10 inWC", capacity="4000 cfh")
    assert_passes_and_none_can_shrink(unsized(site.serve("1", 3000).serve("2", 400)))


def test_a_main_of_many_short_pipes_gets_the_least_pipe():
    """By Weymouth, 30,000 ft of 3 in carries 8,483 cfh from 30 psig down to 20.

    So 7,300 cfh leaves 35.0% more loss to spend. As 2-1/2 in loses 3.185 times what 3 in does,
    16.0% of the run may have that size, which makes 87,600 diameter-feet.
    """
    site = Site(supply="N0", min_pressure="20 psig", flow_equation="weymouth").serve("N600", 7300)
    for n in range(600):
        site.pipe(f"N{n}", f"N{n + 1}", length=5 + n % 10 * 10, **UNSIZED)
    changes = proposal_for(site).changes
    assert sum(c.size.inches * c.pipe["length"] for c in changes) == pytest.approx(87600, rel=1e-3)
    assert max(change.size.inches for change in changes) == 3


@pytest.mark.parametrize("seed", [1, 25, 50])
def test_a_small_network_is_within_5_percent_of_the_optimum(seed):
    assert -0.01 < excess(seed) < 0.05


def test_the_manuals_example_gets_the_manuals_sizes(size):
    design = sample("sizing-example")
    manual = {pipe["id"]: pipe.pop("size") for pipe in design.data["pipes"]}
    assert size(design, "--smallest-pipe", "1/4")[::2] == (0, manual)


def test_it_prints_old_and_new_sizes_with_the_footage(size):
    """Table 4, over 20 ft: 3/8 in carries 65 cfh, and 1/2 in 120."""
    code, text, _ = size(Design("building"))
    assert code == 0
    assert "1 pipe changed, 20 ft in all." in text
    assert "P1 1 1/2 20" in text


@pytest.mark.parametrize(
    ("fields", "wall"),
    [
        ({"material": "steel"}, {"schedule": "40"}),
        ({"material": "steel", "schedule": "80"}, {"schedule": "80"}),
        ({"material": "polyethylene"}, {"dr": 11}),
        ({"material": "polyethylene", "dr": "9"}, {"dr": 9}),
        ({"material": "copper", "form": "tubing"}, {"schedule": "L"}),
    ],
)
def test_a_pipe_keeps_its_material_and_any_wall_that_it_states(fields, wall):
    site = Site().pipe("S", "A", inside_diameter="?", **fields).serve("A", 5000)
    proposal = proposal_for(site)
    revised = proposal.revised.records("pipes")["S-A"].values()
    assert proposal.exit_code == 0
    assert revised.items() >= {"material": fields["material"], **wall}.items()


def test_a_size_that_breaks_another_rule_is_not_proposed():
    """By 49 CFR 192.121, this pipe is good for 64 psig, or for 80 from 3/4 in up in DR 11."""
    design = Design("site").set("buildings", "B1", connected_load="10 MBH")
    strength = {"hydrostatic_design_basis": "1000 psi", "hdb_temperature": "140 F"}
    design.set("pipes", "S1", designation="PE2708", max_temperature="100 F", **strength)
    for maop, size in [("60 psig", "1/2"), ("70 psig", "3/4")]:
        changes = proposal_for(design.set("systems", "post", maop=maop)).changes
        assert {change.pipe.id: str(change.size) for change in changes}["S1"] == size


def test_existing_pipe_in_a_building_changes_only_when_asked(size):
    design = Design("building").set("pipes", "P1", size="3/8", status="existing")
    code, text, sizes = size(design)
    assert (code, sizes) == (1, {})
    assert "P1 must carry 100 cfh" in text
    assert "--existing" in text
    assert size(design, "--existing")[::2] == (0, {"P1": "1/2"})


@pytest.mark.parametrize("second", ["new", "existing"])
def test_existing_pipe_on_a_site_changes_only_when_asked(size, second):
    site = Site().pipe("S", "A", size="1/2", status="existing", **UNSIZED)
    site.pipe("A", "B", size="2", status=second, **UNSIZED).serve("B", 9000)
    code, text, sizes = size(site)
    assert (code, sizes) == (1, {})
    assert text.count("--existing") == 1
    code, _, sizes = size(site, "--existing")
    assert code == 0
    assert "S-A" in sizes


def test_abandoned_pipe_never_changes(size):
    design = Design("site").set("pipes", "M3", status="abandoned")
    assert set(size(design, "--existing")[2]) == {"F1", "M1", "M2", "M4", "S1"}


def test_mains_are_kept_to_a_floor(size):
    _, _, sizes = size(Design("site"), "--smallest-main", "2")
    assert {sizes[id] for id in ("F1", "M1", "M2", "M3", "M4")} == {"2"}
    assert parse_size(sizes["S1"]).inches < 2


@pytest.mark.parametrize(
    ("base", "schedule", "id", "fields", "said"),
    [
        ("site", "systems", "post", {"min_pressure": "35 psig"}, "post is fed at only 30 psig"),
        ("site", "stations", "CS", {"capacity": "900 cfh"}, "CS must pass 1,000 cfh"),
        ("site", "stations", "CS", {"set_pressure": "110 psig"}, "feeder is fed at only 100 psig"),
        ("site", "buildings", "B1", {"connected_load": "9e7 cfh"}, "With the largest sizes in"),
        ("building", "appliances", "A1", {"input": "9e6 MBH"}, "Even at 24 in, P1 cannot carry"),
    ],
)
def test_it_says_what_limits_the_design(size, base, schedule, id, fields, said):
    code, text, _ = size(Design(base).set(schedule, id, **fields))
    assert code == 1
    assert text.startswith("NO PASSING SIZES")
    assert said in text


@pytest.mark.parametrize(
    ("base", "schedule", "id", "field"),
    [
        ("site", "systems", "post", "min_pressure"),
        ("site", "buildings", "B1", "connected_load"),
        ("site", "pipes", "M2", "material"),
        ("site", "stations", "CS", "capacity"),
        ("building", "pipes", "P1", "length"),
        ("building", "pipes", "P1", "material"),
        ("building", "systems", "house", "allowable_drop"),
    ],
)
def test_missing_data_is_named_and_never_passes(size, base, schedule, id, field):
    code, text, _ = size(Design(base).set(schedule, id, **{field: "?"}))
    assert code == 3
    assert text.startswith("NOT FULLY SIZED")
    assert field in text


def test_a_pipe_that_no_gas_reaches_is_not_left_unsized_in_silence(size):
    code, text, _ = size(Site().pipe("S", "A").pipe("X", "Y", **UNSIZED).serve("A", 100))
    assert code == 3
    assert "Still without a size: X-Y." in text


def test_a_site_with_its_own_supply_needs_no_list_of_stations(size):
    site = Site().pipe("S", "A").serve("A", 100)
    del site.data["stations"]
    assert size(site)[0] == 0
    fed_by_station = Design("site")
    del fed_by_station.data["stations"], fed_by_station.data["devices"]
    assert size(fed_by_station)[0] == 3


def test_a_loop_in_a_building_is_sized(size):
    """Table 4 at 20 ft gives 3/8 in pipe 65 cfh, and 1/4 in 29. Each way carries 50."""
    design = Design("building")
    design.data["pipes"].append(design.record("pipes", "P1") | {"id": "P2"})
    code, _, sizes = size(design, "--smallest-pipe", "1/4")
    assert (code, sizes) == (0, {"P1": "3/8", "P2": "3/8"})


def test_an_empty_submittal_does_not_pass(size):
    assert size(Design(format=1))[0] == 3


def test_it_warns_of_what_smaller_mains_bring_about(size):
    """Table 1 gives 2 in pipe 17,400 cfh, though this run loses little at more."""
    site = Site().pipe("S", "A", length=300, size="4", **UNSIZED).serve("A", 30000)
    code, text, sizes = size(site, "--smallest-main", "2")
    assert (code, sizes) == (0, {"S-A": "2"})
    assert "typical maximum for 2 in pipe is 17,400 cfh" in text
    assert "neither growth nor an outage" in text
    assert "CS now gets" in size(Design("site"))[1]


def test_each_zone_of_a_hybrid_building_is_sized(size):
    """Table 4 over 30 ft and 20 ft, and the maker's 20 ft rows: 55 cfh and 115 cfh."""
    design = sample("hybrid-building")
    for pipe in design.data["pipes"]:
        del pipe["size"]
    code, _, sizes = size(design, "--smallest-pipe", "1/4")
    assert code == 0
    assert [sizes[f"E-{n}"] for n in (1, 2, 3, 4)] == ["3/4", "1/2", "3/8", "3/8"]
    assert [sizes[f"W-{n}"] for n in (1, 2, 3)] == ["1/2", "3/4", "1/2"]
    for id, inches in sizes.items():
        design.set("pipes", id, size=inches)
    assert set(outcomes(design.report("pipe-size"), "pipe-size").values()) == {"pass"}


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_on_a_terminal_alone(gascheck, monkeypatch, tmp_path, is_terminal):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(console, "_QUIET_SECONDS", -1)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    _, out, err = gascheck("size", Design("site").write(tmp_path / "site.yaml"))
    assert ("Checking the proposal" in err) == is_terminal
    assert out.startswith("SIZES PASS")

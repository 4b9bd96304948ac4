"""The benchmarks' inputs stay fit for their purpose. Nothing here is timed."""

import sys

import pytest
from pytest import approx

import checker
from benchmarks import networks
from benchmarks.bench import Bench, BenchError, Command, Result
from benchmarks.city import write_city


def test_the_city_lacks_nothing_and_crosses_its_streets(tmp_path):
    path, counts = write_city(tmp_path / "city", streets=4, blocks=3)
    report = checker.check(path).to_dict()
    found = {rule["id"]: rule["counts"] for rule in report["rules"]}
    assert (counts["pipes"], report["verdict"], report["requests"]) == (120, "no_violations", [])
    assert found["under-pavement"]["fail"] == found["crossing-above"]["pass"] == 3 * 3
    assert found["delivery-pressure"]["pass"] == 4 * 3 * 4


def test_loads_pass_from_mass_to_volume(tmp_path):
    """Gas of 0.73 kg/m3 at 0 C and 1 atm weighs 0.6923 kg/m3 at 60 F and 14.73 psia."""
    network = networks.grid(1, 2) | {"load_kg_s": [0.01]}
    report = checker.check(networks.write_submittal(network, tmp_path)).to_dict()
    (pipe,) = report["network"]["pipes"]
    assert pipe["flow_cfh"] == approx(36 / 0.6923 * 35.3147, rel=1e-3)


def test_a_run_that_fails_gives_no_time(tmp_path):
    with pytest.raises(BenchError, match="exited with 2"):
        Bench(tmp_path, by_cpu=False).run(Command([sys.executable, "-c", "exit(2)"]))


@pytest.mark.parametrize(("target", "is_met"), [({"least": 10}, False), ({"most": 10}, True)])
def test_a_target_is_a_floor_or_a_ceiling(target, is_met):
    result = Result("Speed", 9, "x", "", **target)
    assert (result.is_met, "MISSED" in str(result)) == (is_met, not is_met)

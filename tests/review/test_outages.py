"""The outage study, on networks that can be worked by hand.

By Weymouth, 2 in bore carries 6,460 cfh over a mile from 30 psig down to 20.
"""

import json
import shutil
import subprocess

import openpyxl
import pytest

from tests.support.design import Design
from tests.support.networks import Site

EFFECTS = ("no_gas", "under_minimum", "unknown", "overloaded")


def study(design):
    """By the station or the valves, each effect that an outage has."""
    return {
        " ".join(sorted(outage["valves"]) or outage["elements"]): {
            effect: outage[effect] for effect in EFFECTS if outage[effect]
        }
        for outage in design.report("delivery-pressure", outages=True)["outages"]
    }


def ring(load):
    """S to A to B and back, a mile each, with a valve on each pipe and a building at A and B."""
    site = Site(min_pressure="20 psig", flow_equation="weymouth").serve("A", load).serve("B", 10)
    for start, end in ("SA", "AB", "BS"):
        site.pipe(start, end, length=5280).set("valves", f"V{start}{end}", pipe=f"{start}-{end}")
    return site


def two_stations(capacity):
    """Each feeds an end of one short low-pressure main, whose building takes 1,000 cfh."""
    site = Site().system("low", "10 inWC").pipe("S", "in-1").pipe("S", "in-2").serve("M", 1000)
    for n, most in enumerate(("5000 cfh", capacity), 1):
        site.station(f"D{n}", f"in-{n}", f"out-{n}", "10 inWC", capacity=most)
        site.pipe(f"out-{n}", "M", bore=4, length=100, system="low")
    return site


def test_each_section_of_a_ring_cuts_off_only_its_own():
    assert study(ring(1000)) == {
        "VBS VSA": {"no_gas": ["B-A", "B-B"]},
        "VAB VSA": {"no_gas": ["B-A"]},
        "VAB VBS": {"no_gas": ["B-B"]},
    }


@pytest.mark.parametrize(("load", "short"), [(6400, {}), (6500, {"under_minimum": ["B-A"]})])
def test_a_building_that_is_left_one_feed_may_fall_short(load, short):
    assert study(ring(load))["VAB VBS"] == {"no_gas": ["B-B"], **short}


def test_a_closed_valve_stays_closed():
    assert study(ring(1000).set("valves", "VBS", closed="yes"))["VAB VSA"] == {
        "no_gas": ["B-A", "B-B"]
    }


def test_a_building_with_no_gas_to_begin_with_is_left_out():
    assert study(ring(1000).serve("nowhere", 10)) == study(ring(1000))


def test_a_service_valve_is_not_among_those_to_close():
    site = ring(1000).pipe("B", "house", role="service").serve("house", 10)
    site.set("valves", "curb", pipe="B-house")
    assert study(site)["VAB VBS"] == {"no_gas": ["B-B", "B-house"]}


def test_a_lone_station_cuts_off_all_behind_it():
    assert study(Design("site"))["CS"] == {"no_gas": ["B1"]}


@pytest.mark.parametrize(
    ("capacity", "effects"),
    [
        ("1000 cfh", {}),
        ("999 cfh", {"unknown": ["B-M"], "overloaded": ["D2"]}),
        ("?", {"unknown": ["B-M"]}),
    ],
)
def test_a_second_station_stands_in_only_if_it_has_the_capacity(capacity, effects):
    found = study(two_stations(capacity))
    assert (found["D1"], found["D2"]) == (effects, {})


@pytest.mark.parametrize(
    ("schedule", "id", "field"),
    [
        ("pipes", "S-A", "length"),
        ("systems", "main", "min_pressure"),
        ("buildings", "B-A", "connected_load"),
        ("buildings", "B-A", "node"),
    ],
)
def test_missing_data_never_leaves_a_building_unaffected(schedule, id, field):
    effects = study(ring(1000).set(schedule, id, **{field: "?"}))["VAB VBS"]
    assert "B-A" in effects["unknown"]


def test_without_the_valves_no_section_can_be_told():
    site = ring(1000)
    del site.data["valves"]
    assert study(site) == {"": {"unknown": ["B-A", "B-B"]}}


def test_without_the_buildings_nothing_is_said_to_be_unaffected():
    site = ring(1000)
    del site.data["buildings"]
    assert [*study(site).values()] == [{"unknown": ["(buildings)"]}] * 3


def test_it_runs_only_on_request_and_changes_no_finding():
    plain, studied = ring(6500).report(), ring(6500).report(outages=True)
    assert "outages" not in plain
    assert (plain["verdict"], plain["rules"]) == (studied["verdict"], studied["rules"])
    assert Design("building").report(outages=True)["outages"] == []


def _text_of(path):
    if path.suffix == ".xlsx":
        return str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])
    if path.suffix != ".pdf":
        return path.read_text(encoding="utf-8")
    if not shutil.which("pdftotext"):
        pytest.skip("reading a PDF takes pdftotext")
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, text=True).stdout


@pytest.mark.parametrize("suffix", [".txt", ".html", ".pdf", ".xlsx", ".json"])
def test_it_shows_in_the_reports(gascheck, tmp_path, suffix):
    report = tmp_path / f"report{suffix}"
    gascheck("check", Design("site").write(tmp_path / "site.yaml"), "--outages", "-o", report)
    text = _text_of(report)
    if suffix == ".json":
        assert json.loads(text)["outages"][0]["no_gas"] == ["B1"]
    else:
        assert "without gas" in text.lower()
        assert "B1" in text.split("Station CS out")[1][:200]

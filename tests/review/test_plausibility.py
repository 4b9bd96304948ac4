"""Values that are legal but hardly meant get a warning, and ordinary ones get none."""

import pytest

from checker.facts import model_of
from checker.review.plausibility import doubtful_values
from checker.submittal.loader import load_submittal
from tests.support.design import SAMPLES, Design
from tests.support.tables import write_workbook

ROUTE = [["0", "0"], ["100", "0"]]
HOUSE = [["0", "0"], ["40", "0"], ["40", "40"], ["0", "40"]]


def doubts(**sections):
    return [problem.message for problem in doubtful_values(model_of(Design(**sections).load()))]


def one(schedule, **values):
    return {schedule: [{"id": "A", **values}]}


def drawn(**values):
    ends = [{"id": "a", "x": "0", "y": "0"}, {"id": "b", "x": "100", "y": "0"}]
    return {"crs": "ft", "nodes": ends, **one("pipes", **{"from": "a", "to": "b"}, **values)}


def served(building):
    return drawn() | {"buildings": [{"id": "H", "geometry": HOUSE, **building}]}


def gas(kind, heat="?", gravity="?"):
    return {"gas": {"kind": kind, "heating_value": heat, "specific_gravity": gravity}}


def metered(load):
    return one("buildings", connected_load=load, meter_capacity="250 cfh")


def unplaced(*inputs):
    """Neither a system nor a room says which building the appliances are in."""
    appliances = [{"id": f"A{n}", "input": each} for n, each in enumerate(inputs)]
    return (
        one("buildings", meter_capacity="250 cfh")
        | gas("natural", "1000 Btu/ft3")
        | {"appliances": appliances}
    )


def housed(*inputs):
    rooms = {"rooms": [{"id": "R", "building": "A"}], "defaults": {"appliances": {"room": "R"}}}
    return unplaced(*inputs) | rooms


def valved(offset):
    return drawn() | {"valves": [{"id": "V", "pipe": "A", "offset": offset}]}


def dropping(drop):
    return one("systems", operating_pressure="7 inWC", allowable_drop=drop)


def boiler(input):
    return one("appliances", type="boiler", input=input)


@pytest.mark.parametrize(
    ("odd", "usual", "words"),
    [
        (boiler("400000 MBH"), boiler("400 MBH"), "outside the usual"),
        (boiler("4000 Btu/h"), one("appliances", input="4000 Btu/h"), "very little for its type"),
        (one("pipes", cover="3 in"), one("pipes", cover="30 in"), "cover of pipe A is 3 in"),
        ({"gas": {"specific_gravity": "60"}}, {"gas": {"specific_gravity": "0.6"}}, "is 60"),
        (gas("lpg", "1000 Btu/ft3"), gas("lpg", "2500 Btu/ft3"), "unusual for gas of kind"),
        (gas("natural", gravity="1.5"), gas("lpg", gravity="1.5"), "specific_gravity of 1.5 is"),
        (gas("natural", "9000 Btu/ft3"), gas("natural", "38 MJ/m3"), "outside the usual"),
        (one("pipes", size="25"), one("pipes", size="DN25"), "write DN25"),
        (one("appliances", id="UH-1 thru 4"), one("appliances", id="UH-1-4"), "counted as one"),
        (one("appliances", id="B-1, B-2"), one("appliances", id="Oven 2, left"), "counted as one"),
        (dropping("6 inWC"), dropping("0.5 inWC"), "leaves only 1 inWC"),
        (metered("334 cfh"), metered("250 cfh"), "less than its connected load of 334 cfh"),
        (
            unplaced("200 MBH", "155 MBH"),
            unplaced("200 MBH", "50 MBH"),
            "355 cfh of the appliances",
        ),
        (housed("300 MBH", "TBD"), housed("200 MBH", "TBD"), "load of at least 300 cfh"),
        (
            one("utilities", id="STM-1", kind="water"),
            one("utilities", id="STM-1", kind="storm"),
            "judged as steam too",
        ),
        (
            one("pipes", **{"from": "T1", "to": "t1"}),
            one("pipes", **{"from": "T1", "to": "T2"}),
            "two different nodes",
        ),
        (
            one("pipes", **{"from": "Caf\xe9", "to": "Cafe\u0301"}),
            one("pipes", **{"from": "Caf\xe9", "to": "Cafe"}),
            "two different nodes",
        ),
        (
            drawn(geometry=ROUTE, length="300 ft"),
            drawn(geometry=ROUTE, length="110 ft"),
            "300 ft, but it is drawn 100 ft long",
        ),
        (valved("150 ft"), valved("100 ft"), "past the end of its pipe"),
        (served({"node": "b"}), served({"node": "a"}), "60 ft from its footprint"),
    ],
)
def test_a_warning_and_its_ordinary_neighbour(odd, usual, words):
    (message,) = doubts(**odd)
    assert words in message
    assert doubts(**usual) == []


def test_a_default_is_told_once_and_a_flood_is_counted():
    pipes = [{"id": f"P{n}"} for n in range(25)]
    assert len(doubts(pipes=pipes, defaults={"pipes": {"cover": "2 in"}})) == 1
    *listed, last = doubts(pipes=[pipe | {"cover": "2 in"} for pipe in pipes])
    assert (len(listed), last) == (20, "5 more are like the last.")


def test_the_warning_reaches_the_report_with_its_cell(gascheck, tmp_path):
    rows = [["Tag", "Type", "Input (BTUH)"], ["B-1", "Boiler", 400]]
    result = gascheck("check", write_workbook(tmp_path / "design.xlsx", {"Appliances": rows}))
    assert "Appliances!C2" in result.out + result.err
    assert "Was 400 MBH meant?" in " ".join((result.out + result.err).split())


@pytest.mark.parametrize(
    "path",
    [*SAMPLES.glob("*/design.yaml"), *SAMPLES.glob("*/*submittal.yaml")],
    ids=lambda path: f"{path.parent.name}/{path.stem}",
)
def test_no_sample_is_doubted(path):
    assert doubtful_values(model_of(load_submittal(path))) == []

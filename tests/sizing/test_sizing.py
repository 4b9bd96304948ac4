"""Capacities against published figures, and the working that a report shows."""

import csv
import math

import pytest

import checker
from checker.core.sizes import parse_size
from checker.core.units import PSI_PER_INWC
from checker.model.methods import usual_methods
from checker.sizing import capacity, dimensions
from checker.sizing.capacity import Service
from checker.sizing.dimensions import Product
from tests.support.design import ROOT, SAMPLES, Design, outcomes

(MANUAL,) = usual_methods()


def published(name):
    lines = (ROOT / "tests" / "data" / name).read_text().splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


def low_pressure(length_ft):
    return Service(False, 1.0, 7 * PSI_PER_INWC, 0.5 * PSI_PER_INWC, length_ft, MANUAL)


def building(input="100 MBH", **pipe):
    return Design("building").set("appliances", "A1", input=input).set("pipes", "P1", **pipe)


def working(design, pipe="P1"):
    """A pipe's row of the working, with its outcome and paragraph under the sizing rule."""
    report = design.report("pipe-size")
    finding = next(f for f in report["findings"] if f["element"] == pipe)
    row = next(row for row in report["sizing"] if row["pipe"] == pipe)
    return row | {"outcome": finding["outcome"], "paragraph": finding["citation"]["paragraph"]}


def shows(row, **expected):
    assert {name: row[name] for name in expected} == pytest.approx(expected)


def test_the_example_of_8c_gives_the_manuals_seven_sizes():
    rows = checker.check(SAMPLES / "sizing-example" / "design.yaml").to_dict()["sizing"]
    assert {row["pipe"]: (row["demand"], row["required_size"]) for row in rows} == {
        "A": (30, "3/8"),
        "B": (3, "1/4"),
        "C": (75, "3/4"),
        "D": (136, "3/4"),
        "S1": (33, "3/8"),
        "S2": (108, "3/4"),
        "S3": (244, "1"),
    }
    assert {(row["basis"], row["length_ft"], row["multiplier"]) for row in rows} == {
        ("Table 4", 60, 1)
    }


def test_every_cell_of_the_polyethylene_makers_table_to_rounding():
    printed, computed = {}, {}
    for row in published("polyethylene-0.5-inwc.csv"):
        size = parse_size(row["size"])
        product = Product("polyethylene", "pipe", size.series, None, float(row["dr"]))
        bore = dimensions.bore(product, size.inches)
        assert bore == pytest.approx(float(row["inside_diameter"]), abs=0.0005)
        for length in filter(str.isdigit, row):
            rating = capacity.from_equation("polyethylene", bore, low_pressure(float(length)))
            printed[row["size"], length] = int(row[length])
            computed[row["size"], length] = round(rating.capacity)
    assert len(printed) == 180
    assert computed == printed


def test_the_equations_are_within_one_and_a_half_percent_of_the_fuel_gas_code():
    points = published("fuel-gas-code-points.csv")
    assert {(p["inlet"], p["drop"]) for p in points} == {("low", "0.5 in wc"), ("3 psi", "2 psi")}
    for point in points:
        length = float(point["length"])
        service = (
            low_pressure(length)
            if point["inlet"] == "low"
            else Service(False, 1, 3, 2, length, MANUAL)
        )
        rating = capacity.from_equation("steel", float(point["inside_diameter"]), service)
        assert rating.capacity == pytest.approx(float(point["capacity_cfh"]), rel=0.015), point


@pytest.mark.parametrize(
    ("gravity", "demanded", "multiplier"),
    [
        (0.50, False, 1),
        (0.70, False, 1),
        (0.71, False, 0.90),
        (0.75, False, 0.90),
        (0.91, False, 0.78),
        (2.10, False, 0.54),
        (2.40, False, 0.50),
        (0.50, True, 1.10),
        (0.61, True, 0.96),
        (0.30, True, 1.31),
    ],
)
def test_gravity_factor_is_that_of_the_next_higher_gravity(gravity, demanded, multiplier):
    assert capacity.gravity_multiplier(MANUAL, gravity, demanded) == pytest.approx(multiplier)


@pytest.mark.parametrize(
    ("length", "column", "carries", "outcome", "smallest"),
    [
        ("20 ft", 20, 465, "pass", "1"),
        ("6.096 m", 20, 465, "pass", "1"),
        ("20.1 ft", 30, 375, "fail", "1-1/4"),
        ("30 ft", 30, 375, "fail", "1-1/4"),
    ],
)
def test_400_mbh_on_one_inch_steel(length, column, carries, outcome, smallest):
    row = working(building("400 MBH", length=length))
    shows(row, demand=400, column_ft=column, capacity=carries, required_size=smallest)
    shows(row, outcome=outcome, paragraph="8b(7)", basis="Table 4", unit="cfh", size="1")


def test_a_tankless_heater_overloads_a_three_quarter_inch_trunk():
    design = building("135 MBH", size="3/4")
    shows(working(design), outcome="pass", demand=135, capacity=250)
    design.set("appliances", "A2", node="outlet", input="199 MBH")
    shows(working(design), outcome="fail", demand=334, required_size="1", result="too small")


def test_fittings_lengthen_the_run():
    shows(working(building(fittings_length="15 ft")), length_ft=35, column_ft=40, capacity=320)


def test_working_shows_the_gravity_multiplier():
    design = building().set("gas", specific_gravity="0.78", heating_value="500 Btu/ft3")
    shows(working(design), multiplier=0.87, capacity=465 * 0.87, demand=200)


def test_lpg_tables_take_no_gravity_multiplier():
    design = building().set("gas", kind="lpg", specific_gravity="1.52")
    shows(working(design), multiplier=1, capacity=732, unit="MBH", basis="Table 9")


def test_the_smaller_drop_takes_table_3():
    design = building().set("systems", "house", allowable_drop="0.3 inWC")
    shows(working(design), capacity=350, basis="Table 3")


@pytest.mark.parametrize(
    ("pipe", "bore", "length"),
    [({"length": "201 ft"}, 1.049, 201), ({"schedule": "80"}, 0.957, 20)],
)
def test_outside_the_tables_the_codes_equation_applies(pipe, bore, length):
    row = working(building(**pipe))
    needed_bore = row["capacity"] ** 0.381 / (19.17 * (0.5 / (0.6094 * length)) ** 0.206)
    assert math.isclose(needed_bore, bore, rel_tol=1e-6)
    assert (row["column_ft"], row["paragraph"]) == (None, "8b(5)")


@pytest.mark.parametrize("size", ["5/8", "1/2 CTS", "5/8 OD", "DN15"])
def test_half_inch_copper_tubing_is_never_rated_as_pipe(size):
    tube = {"material": "copper", "form": "tubing", "schedule": "?", "wall_thickness": "0.04 in"}
    shows(working(building(size=size, **tube)), basis="Table 6", capacity=78, outcome="fail")


def test_branch_length_sizes_a_near_outlet_by_its_own_run():
    design = building().set("appliances", "A2", node="far", input="50 MBH")
    steel = {"material": "steel", "schedule": "40", "size": "1", "from": "meter"}
    design.set("pipes", "P2", to="far", length="95 ft", **steel)
    shows(working(design), length_ft=95, column_ft=100)
    design.set("systems", "house", sizing_method="branch_length")
    shows(working(design), length_ft=20, column_ft=20)


@pytest.mark.parametrize("field", ["size", "length", "material", "schedule", "from"])
def test_a_pipe_that_lacks_a_field_does_not_pass(field):
    report = building(**{field: "?"}).report("pipe-size")
    assert outcomes(report, "pipe-size") == {"P1": "missing"}
    assert all(row["result"] != "ok" for row in report["sizing"])


def test_a_bore_wider_than_the_pipe_gives_way_to_its_size():
    stated = working(building(size="1/2", inside_diameter="2 in", length="250 ft"))
    assert stated == working(building(size="1/2", length="250 ft"))

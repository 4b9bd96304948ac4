"""20 ft of 1 in steel carries 465 cfh on 0.5 inWC, so 930 cfh loses 0.5 x 2^1.85 = 1.8 inWC."""

import pytest

from checker.reports import tables
from tests.support.design import Design

STEEL = {"material": "steel", "schedule": "40"}


def _loaded():
    return Design("building").set("appliances", "A1", input="930 MBH")


def _pressures(design):
    rows = design.report()["sizing"]
    return {(row["pipe"], a["id"]): a["pressure_inwc"] for row in rows for a in row["appliances"]}


def test_the_sizing_table_shows_it_under_the_usual_criteria():
    design = _loaded().set("appliances", "A1", min_inlet_pressure="5 inWC")
    (row,) = design.report()["sizing"]
    figures = {"pressure_inwc": 5.2, "no_load_inwc": 7, "min_inwc": 5, "max_inwc": None}
    assert row["appliances"] == [pytest.approx({"id": "A1", **figures}, abs=0.02)]
    table = tables.sizing(design.review())
    assert table.rows[0][table.head.index("Pressure (inWC)")] == "5.2 at A1"


def test_it_is_left_out_until_it_can_be_computed():
    design = _loaded().set("pipes", "P1", length="?")
    assert _pressures(design) == {}
    assert "Pressure (inWC)" not in tables.sizing(design.review()).head


def test_two_like_ways_share_the_flow():
    ends = {"from": "meter", "to": "outlet"}
    design = _loaded().set("pipes", "P2", **ends, **STEEL, size="1", length="20 ft")
    assert list(_pressures(design).values()) == [pytest.approx(6.5, abs=0.02)]


@pytest.mark.parametrize(("setting", "expected"), [("11 inWC", 11), ("1.5 psig", 27.7)])
def test_an_appliances_own_regulator_gives_its_setting_or_what_reaches_it(setting, expected):
    """100 ft of 1/2 in steel carries 462 cfh from 2 psi to 1 psi, which is 27.7 inWC."""
    design = Design("building").set("pipes", "P1", size="1/2", length="100 ft")
    design.set("systems", "house", operating_pressure="2 psig", allowable_drop="1 psi")
    design.set("stations", "LR", kind="line", inlet="outlet", outlet="own", set_pressure=setting)
    design.set("appliances", "A1", node="own", input="462 MBH")
    assert _pressures(design) == {("P1", "A1"): pytest.approx(expected, abs=0.5)}

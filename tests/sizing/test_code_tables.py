"""Each cell of the fuel gas code's tables against the code's equations or its column's curve."""

import csv
from itertools import combinations, pairwise
from math import log
from statistics import median

import pytest
import yaml

from checker.sizing.datafiles import pack_tables

FOLDER = pack_tables("fuel-gas-code")

# Table: gas, inlet in psig (0 for the low-pressure equation), drop in psi or in. w.c.
SMOOTH = {
    1: ("natural", 0, 0.3),
    2: ("natural", 0, 0.5),
    9: ("natural", 0, 0.5),
    12: ("natural", 2, 1),
    21: ("natural", 0, 0.5),
    22: ("natural", 2, 1),
    25: ("propane", 10, 1),
    26: ("propane", 10, 3),
    27: ("propane", 2, 1),
    28: ("propane", 0, 0.5),
    29: ("propane", 10, 1),
    30: ("propane", 0, 0.5),
    31: ("propane", 2, 1),
    35: ("propane", 0, 0.5),
    37: ("propane", 0, 0.5),
}
# Cr and Y of 402.4, and the table's units in a cubic foot (propane at 2,488 Btu).
GASES = {"natural": (0.6094, 0.9992, 1), "propane": (1.2462, 0.9910, 2.488)}
# The printed cells that lie below their curve, as (EHD, feet). See docs/code-tables.md.
CORRUGATED = {
    15: {("23", 150), ("25", 150), ("30", 150), ("31", 150), ("37", 300)},
    18: {("37", 500)},
    32: {("18", 150), ("19", 150), ("23", 150), ("25", 150), ("30", 150), ("31", 150)},
    33: {("37", 500)},
    34: set(),
}
ALL = [*SMOOTH, 5, *CORRUGATED]


def lines(number):
    [file] = FOLDER.glob(f"table-{number}-*.csv")
    return file.read_text(encoding="utf-8").splitlines()


def columns(number):
    rows = list(csv.DictReader(line for line in lines(number) if not line.startswith("#")))
    return {
        size: {int(row["length_ft"]): int(row[size]) for row in rows if row[size]}
        for size in list(rows[0])[1:]
    }


def bores(number):
    [line] = [line for line in lines(number) if line.startswith("# Bores")]
    return dict(zip(columns(number), map(float, line.split(":")[1].split()), strict=True))


def equation(gas, inlet, drop, bore, feet):
    cr, y, units = GASES[gas]
    if not inlet:
        return units * 2313 * bore**2.623 * (drop / cr / feet) ** 0.541
    squares = (inlet + 14.7) ** 2 - (inlet - drop + 14.7) ** 2
    return units * 2237 * bore**2.623 * (squares * y / cr / feet) ** 0.541


def curve(column):
    """The power law through a column, by medians so that a misprint does not bend it."""
    pairs = combinations(column.items(), 2)
    power = median(log(q2 / q1) / log(l2 / l1) for (l1, q1), (l2, q2) in pairs)
    scale = median(flow / feet**power for feet, flow in column.items())
    return {feet: scale * feet**power for feet in column}


def test_every_table_is_checked_here():
    assert sorted(int(file.name.split("-")[1]) for file in FOLDER.glob("table-*.csv")) == sorted(
        ALL
    )


def test_every_table_is_listed_under_its_own_number():
    listed = {
        entry["name"]: entry["file"]
        for file in FOLDER.glob("*.yaml")
        for entry in yaml.safe_load(file.read_text(encoding="utf-8")).get("tables", {}).values()
    }
    for number in ALL:
        assert (FOLDER / listed[f"Table 402.4({number})"]).match(f"table-{number}-*.csv")


@pytest.mark.parametrize("number", ALL)
def test_capacity_falls_with_length_and_rises_with_size(number):
    table = columns(number).values()
    for column in table:
        assert list(column) == sorted(column)
        assert list(column.values()) == sorted(column.values(), reverse=True)
    for small, large in pairwise(table):
        assert all(flow < large[feet] for feet, flow in small.items())


@pytest.mark.parametrize("number", SMOOTH)
def test_smooth_bores_follow_the_equation_to_their_rounding(number):
    bore = bores(number)
    for size, column in columns(number).items():
        exact = {feet: equation(*SMOOTH[number], bore[size], feet) for feet in column}
        assert column == pytest.approx(exact, rel=0.006, abs=0.7), size


def test_steel_at_2_psi_strays_from_the_equation_by_whole_rows():
    table, bore = columns(5), bores(5)
    for feet in table["2"]:
        share = {s: table[s][feet] / equation("natural", 2, 1, bore[s], feet) for s in table}
        assert all(0.88 < each < 1.04 for each in share.values()), feet
        from_one_inch = [each for size, each in share.items() if bore[size] > 1]
        assert max(from_one_inch) / min(from_one_inch) < 1.01, feet


@pytest.mark.parametrize("number", CORRUGATED)
def test_corrugated_tubing_leaves_its_curve_only_on_the_safe_side(number):
    off = {}
    for size, column in columns(number).items():
        for feet, fitted in curve(column).items():
            if abs(column[feet] - fitted) > 1 + 0.02 * fitted:
                off[size, feet] = column[feet] - fitted
    assert set(off) == CORRUGATED[number]
    assert all(gap < 0 for gap in off.values())


def test_table_15_is_for_the_drop_of_table_32():
    """Its heading is lost, but propane is to natural gas here as it is at 2 psi."""

    def ratio(propane, natural):
        over, under = columns(propane), columns(natural)
        return median(over[size][feet] / q for size in under for feet, q in under[size].items())

    assert ratio(32, 15) == pytest.approx(ratio(33, 18), rel=0.01)

"""The shipped dimensions against fluids, and the shape that a misread table cell would break."""

from itertools import pairwise

import pytest
from fluids import piping

from checker.sizing import dimensions
from checker.sizing.datafiles import DIMENSIONS, grid, method, pack_tables
from checker.sizing.dimensions import Product

PACK = "tm-5-810-6"
MM = 25.4


def table(number):
    rows = grid(pack_tables(PACK) / method(PACK)["tables"][number]["file"])
    return {size: {int(c): v for c, v in r.items() if c.isdigit()} for size, r in rows.items()}


@pytest.mark.parametrize("schedule", ["10", "40", "80", "160", "STD", "XS"])
def test_steel_dimensions_agree_with_fluids(schedule):
    steel = Product("steel", "pipe", "", schedule)
    sizes, _, outsides, walls = piping.schedule_lookup[schedule]
    theirs = {n: (o / MM, w / MM) for n, o, w in zip(sizes, outsides, walls, strict=True)}
    ours = [size for size in grid(DIMENSIONS / "iron-pipe-sizes.csv") if size in theirs]
    assert len(ours) >= 18
    for size in ours:
        outside, wall = theirs[size]
        # The standard's metric diameters are rounded, to a whole millimetre in the large sizes.
        assert dimensions.outside_diameter(steel, size) == pytest.approx(outside, rel=0.005)
        assert dimensions.wall(steel, size) == pytest.approx(wall, abs=0.001), size


def test_bores_equal_those_that_table_4_prints():
    for size, row in grid(pack_tables(PACK) / "table-4-pipe-0.5-inwc.csv").items():
        bore = dimensions.bore(Product("steel", "pipe", "", "40"), size)
        assert bore == pytest.approx(row["inside_diameter"], abs=0.0005)


def test_cast_pipe_diameters_agree_with_the_cast_iron_sizes_of_awwa_c900_in_fluids():
    sizes, _, outsides, _ = piping.schedule_lookup["DR18C900"]
    for size, outside in zip(sizes, outsides, strict=True):
        ours = dimensions.outside_diameter(Product("ductile_iron", "pipe"), size)
        assert ours == pytest.approx(outside / MM, abs=0.005)


@pytest.mark.parametrize(
    ("kind", "size", "bore"),
    [("K", 0.5, 0.527), ("L", 0.5, 0.545), ("M", 0.75, 0.811), ("L", 1, 1.025), ("K", 2, 1.959)],
)
def test_copper_tube_bores_of_astm_b88(kind, size, bore):
    assert dimensions.bore(Product("copper", "tubing", "CTS", kind), size) == pytest.approx(bore)


def test_a_size_or_schedule_that_the_standard_lacks_has_no_bore():
    assert dimensions.bore(Product("steel", "pipe", "", "40"), 7) is None
    assert dimensions.bore(Product("steel", "pipe", "", "160"), 0.25) is None
    assert dimensions.bore(Product("polyethylene", "pipe"), 2) is None


@pytest.mark.parametrize("number", "345689")
def test_capacity_falls_with_length_and_rises_with_size(number):
    rows = table(number)
    assert list(rows) == sorted(rows)
    for row in rows.values():
        assert list(row) == sorted(row)
        assert all(near >= far for near, far in pairwise(row.values()))
    for small, large in pairwise(rows.values()):
        assert all(small[length] < large[length] for length in small)


@pytest.mark.parametrize("number", "345689")
def test_each_cell_is_near_the_curve_of_its_row(number):
    """Flow goes as length to the power -0.54; a transposed or inverted figure does not."""
    for size, row in table(number).items():
        for length, cell in row.items():
            assert cell == pytest.approx(row[10] * (10 / length) ** 0.54, rel=0.08, abs=1), size


@pytest.mark.parametrize(("smaller", "larger"), ["34", "56"])
def test_a_larger_drop_carries_more(smaller, larger):
    more = table(larger)
    for size, row in table(smaller).items():
        assert all(cell < more[size][length] for length, cell in row.items())


def test_table_7_follows_the_square_root_of_gravity():
    rows = grid(pack_tables(PACK) / "table-7-gravity.csv")
    assert list(rows) == sorted(rows)
    for gravity, row in rows.items():
        assert row["multiplier"] == pytest.approx((0.6 / gravity) ** 0.5, abs=0.0075)

"""A site plan's pipes are read as buried, so a crossing shows before any question is answered."""

import pytest
import shapely

import checker
from tests.support.plans import Drawing, in_texas, line, write_layer


def site(layer="GAS-MAIN", **stated):
    """The main crosses a building between x = 100 and 160."""
    return Drawing().line((0, 0), (200, 0), layer=layer, **stated).box(100, -10, 160, 30, "BLDG")


def crossings(made):
    found = checker.check(made.path).findings
    return [f.message for f in found if (f.rule.id, f.outcome) == ("under-building", "fail")]


def read_as_buried(made):
    readings = made.data.get("readings", ())
    return [id for r in readings if r["field"] == "pipes.placement" for id in r["elements"]]


@pytest.mark.parametrize(
    "plan",
    [
        site().line((20, 0), (20, 50), layer="GAS-SERVICE"),
        site(),
        site("GAS"),
        site("C-NGAS-PIPE"),
        Drawing().line((0, 0), (160, 0), layer="GAS-MAIN").box(100, -10, 190, 30, "BLDG"),
    ],
    ids=["with a service", "a main alone", "no role", "standard layer", "ends inside"],
)
def test_a_crossing_is_a_violation_at_first_sight(draft, plan):
    made = draft(plan)
    (message,) = crossings(made)
    assert "for 60 ft" in message
    assert not any("placement" in pipe for pipe in made["pipes"])


def test_so_is_one_in_gis_layers(draft, tmp_path):
    path = write_layer(tmp_path / "a.gpkg", [(in_texas(line((0, 0), (200, 0))), {})], layer="pipes")
    write_layer(path, [(in_texas(shapely.box(100, -10, 160, 30)), {})], layer="buildings")
    assert len(crossings(draft(path))) == 1


@pytest.mark.parametrize(
    "plan",
    [
        site(PLACEMENT="roof"),
        site(PLACEMENT="on a trestle"),
        site("C-NGAS-MAIN-ABVG"),
        site().text('2" STEEL ABOVE GRADE', (40, 3)),
    ],
    ids=["attribute", "unread attribute", "layer", "label"],
)
def test_what_the_plan_says_otherwise_stands(draft, plan):
    made = draft(plan)
    assert (read_as_buried(made), crossings(made)) == ([], [])
    assert "60 ft in building" in made.told


def test_the_reading_is_unconfirmed_and_gives_way_to_a_default(draft):
    made = draft(site())
    readings = checker.check(made.path).readings
    assert [r.is_confirmed for r in readings if r.supplied.name == "placement"] == [False]
    made.path.write_text(made.text + "defaults: {pipes: {placement: exterior}}\n")
    assert crossings(made) == []


def test_a_service_wholly_within_a_building_is_not_read_as_buried(draft):
    made = draft(site().line((130, 0), (130, 20), layer="GAS-SERVICE"))
    assert set(read_as_buried(made)) == {p["id"] for p in made["pipes"] if p["role"] == "main"}


def test_one_buildings_piping_is_not_read_as_a_site(draft):
    plan = Drawing().line((95, 0), (150, 0), layer="GAS-MAIN").box(100, -10, 160, 30, "BLDG")
    assert "readings" not in draft(plan).data


def test_with_systems_still_to_list_the_import_tells_of_the_crossing(draft):
    made = draft(site().symbol((60, 0), "C-NGAS-REGU"))
    assert "60 ft in building" in made.told
    assert len(read_as_buried(made)) == 2

"""The fuel gas code, chosen alone, cites for a contradiction the section that it bears on."""

import pytest

import checker
from tests.support.design import Design


@pytest.mark.parametrize(
    ("schedule", "id", "fields", "paragraph"),
    [
        ("pipes", "P1", {"inside_diameter": "2 in"}, "402.1"),
        ("pipes", "P1", {"vertical_length": "40 ft"}, "402.4"),
        ("pipes", "P1", {"wall_thickness": "0.3 in"}, "403"),
        ("pipes", "P1", {"cover": "18 in"}, "404"),
        ("appliances", "A1", {"connector_length": "3 ft"}, "411.1"),
        ("appliances", "A1", {"mounting_height": "3 ft", "ignition_height": "6 in"}, "305.3"),
    ],
)
def test_the_section_fits_the_field(tmp_path, schedule, id, fields, paragraph):
    path = Design("building").set(schedule, id, **fields).write(tmp_path / "house.yaml")
    findings = checker.check(path, criteria=["fuel-gas-code"]).to_dict()["findings"]
    found = [f for f in findings if f["rule"].endswith("-contradiction")]
    assert [f["citation"]["paragraph"] for f in found] == [paragraph]

"""Readings that a YAML submittal carries, as a revision of a contractor's workbook does."""

import pytest

import checker
from tests.support.design import SAMPLES


def test_a_revised_workbook_keeps_its_design_basis_unconfirmed(gascheck, tmp_path):
    original, revised = SAMPLES / "contractor-workbook/gas-schedules.xlsx", tmp_path / "sized.yaml"
    assert gascheck("size", original, "-o", revised).code == 0
    before, after = (checker.check(path).to_dict() for path in (original, revised))
    read = [{r["id"]: (r["value"], r["confirmed"]) for r in x["readings"]} for x in (before, after)]
    assert read[0] == read[1]
    assert read[1]["systems.allowable_drop"] == ("0.5 inWC", False)
    assert all(row["demand"] <= row["capacity"] for row in after["sizing"])
    assert after["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("[{field: systems.drop, value: 1 inWC}]", "is not a field"),
        ("[{field: systems.allowable_drop, value: 3 ft}]", "readings: "),
        ("[{field: systems.allowable_drop}]", "each has a field and a value"),
        ("[{field: gas.kind, value: natural, elements: A}]", "each has a field and a value"),
        ("soon", "each has a field and a value"),
    ],
)
def test_a_bad_reading_is_refused_at_its_line(tmp_path, entry, cause):
    path = tmp_path / "design.yaml"
    path.write_text(f"format: 1\nreadings: {entry}\n")
    with pytest.raises(checker.InputError, match=rf"design.yaml:2: .*{cause}"):
        checker.check(path)

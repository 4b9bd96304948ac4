"""The sample house, under today's criteria."""

import checker
from tests.support.design import SAMPLES

HOUSE = SAMPLES / "house" / "design.yaml"
CRITERIA = ["fuel-gas-code", "ufgs-23-11-20"]


def test_the_house_is_sound():
    assert checker.check(HOUSE, criteria=CRITERIA).exit_code("error") == 0


def test_a_water_heater_on_the_garage_floor_is_not(tmp_path):
    lowered = tmp_path / "design.yaml"
    text = HOUSE.read_text(encoding="utf-8")
    lowered.write_text(text.replace("22 in", "4 in, vapor_ignition_resistant: no"), "utf-8")
    report = checker.check(lowered, criteria=CRITERIA)
    failed = [f["rule"] for f in report.to_dict()["findings"] if f["outcome"] == "fail"]
    assert (report.exit_code("error"), failed) == (1, ["code-garage-ignition"])

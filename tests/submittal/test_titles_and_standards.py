"""What a contractor's titles and notes name, and text in other typography."""

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.submittal.test_contractor_forms import PIPES
from tests.submittal.test_contractor_tables import saved


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("CLINIC 7 - GAS EQUIPMENT SCHEDULE", "CLINIC 7"),
        ("Gas pipe sizing \u2013 Oak Street Clinic \u2013 Rev 2", "Oak Street Clinic"),
        ("Oak Street Clinic Natural Gas Load Calculations", "Oak Street Clinic"),
        ("Gas sizing for the Oak Street Clinic", "Oak Street Clinic"),
        ("Oak Street Clinic", "Oak Street Clinic"),
        ("GAS PIPE SIZING - LONGEST LENGTH METHOD", None),
        ("Pipe sizing - 2 psi", None),
        ("Water heater gas schedule", None),
        ("Kitchen equipment schedule", None),
    ],
)
def test_a_title_names_the_project(tmp_path, title, name):
    assert checker.check(saved(tmp_path, f"{title}\n\n{PIPES}")).project.get("name") == name


def pipes_of(folder, text):
    records = load_submittal(saved(folder, text)).records("pipes").values()
    return [(pipe.get("material"), pipe.get("standard")) for pipe in records]


@pytest.mark.parametrize(
    ("note", "standard"),
    [
        ("SCHEDULE 40 BLACK STEEL, ASTM A53, THREADED", "ASTM A53"),
        ("Pipe: A106 Grade B", "ASTM A106 Grade B"),
        ("Steel pipe to ASTM A-53, Type E, Gr. B", "ASTM A-53, Type E, Gr. B"),
        ("Pipe shall be ASTM A53/A53M", "ASTM A53/A53M"),
        ("Pipe shall be A53/A106", "ASTM A53/ASTM A106"),
        ("Steel pipe, API 5L X42", "API 5L X42"),
        ("Steel pipe with malleable fittings to ASTM A197", None),
    ],
)
def test_a_note_keeps_its_standard(tmp_path, note, standard):
    assert set(pipes_of(tmp_path, f"Job 1\n{note}\n\n{PIPES}")) == {("steel", standard)}


def test_a_cell_keeps_its_standard_and_a_notes_is_for_its_own_material(tmp_path):
    table = """From|To|CFH|Length (ft)|Size|Material
Meter|A|100|10|1|PE
A|B|100|10|1|A106
B|C|100|10|1" A106
C|Furnace|100|10|1"""
    assert pipes_of(tmp_path, f"Job 1\nPipe shall be steel, ASTM A53\n\n{table}") == [
        ("polyethylene", None),
        ("steel", "ASTM A106"),
        ("steel", "ASTM A106"),
        ("steel", "ASTM A53"),
    ]


def wide(text):
    return "".join(chr(ord(letter) + 0xFEE0) if letter != " " else "\u3000" for letter in text)


def test_typography_changes_no_value(tmp_path):
    (path := tmp_path / "design.yaml").write_text(
        f"""format: 1
pipes:
  - {{id: P, from: A, to: B, standard: "ASTM\xa0A53", material: {wide("steel")}}}
rooms:
  - {{id: R, use: {wide("bedroom")}, occupied: {wide("yes")}}}
  - {{id: S, use: {wide("Guest bedroom 2")}, volume: {wide("TBD")}}}
""",
        encoding="utf-8",
    )
    found = load_submittal(path)
    pipe, rooms = found.records("pipes")["P"], found.records("rooms")
    assert (pipe.get("standard"), pipe.get("material")) == ("ASTM A53", "steel")
    assert [room.get("use") for room in rooms.values()] == ["bedroom", "bedroom"]
    assert (rooms["R"].get("occupied"), rooms["S"].get("volume")) == (True, None)

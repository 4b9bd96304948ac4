"""Nothing in a contractor's workbook is dropped in silence, and nothing is invented."""

from pathlib import Path

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.support.contractor_workbook import write

BASIS = 'Natural gas, 7" WC supply, 0.5" WC drop\nSch 40 steel pipe\n'
PIPES = """From|To|Length (ft)|Size
Meter|A|10|1
A|F-1|30|3/4
A|R-1|8|1/2"""
LIST = "Mark|Equipment|Input (MBH)|{}\nF-1|Furnace|80|{}\nR-1|Range|60"
SITE = """Natural gas, supply pressure 30 psig, minimum pressure 20 psig

Mark|From|To|Role|Length (ft)|Size
M-1|tie-in|N1|main|400|2
S-1|N1|{0}210|service|80|1
S-2|N1|{0}220|service|90|1"""
ROOMS = "Mark|Use|Volume\nK-1|kitchen|1400 ft3"


def book(folder, **sheets):
    rows = {
        name.replace("_", "-"): [[c or None for c in line.split("|")] for line in text.split("\n")]
        for name, text in sheets.items()
    }
    return write(folder / "job.xlsx", rows)


def house(folder, heading="Description", cell="", notes="", pipes=PIPES, **more):
    listed = LIST.format(heading, cell) + "\n\n" + notes
    return book(folder, P_601=f"{BASIS}\n{pipes}", P_602=listed, **more)


def notices(path):
    return " ".join(notice.message for notice in checker.check(path).notices)


def ids(submittal, schedule):
    return list(submittal.schedules.get(schedule, {}))


def test_a_plain_workbook_has_no_notice(tmp_path):
    notes = "GAS EQUIPMENT SCHEDULE\nNOTES:\nTotal|140"
    assert notices(house(tmp_path, "Output (MBH)", "64", notes)) == ""


@pytest.mark.parametrize("heading", ["Description", "Type", "Remarks", "Serves", "Building", ""])
def test_words_that_are_not_understood_are_listed(tmp_path, heading):
    assert "'Quux frobbed' (F-1)" in notices(house(tmp_path, heading, "Quux frobbed"))


@pytest.mark.parametrize(
    "note", ["Quux frobbed", "Frobbing: 12 psig", "Supply 7 in wc, quux frobbed"]
)
def test_a_short_note_that_is_not_read_is_listed(tmp_path, note):
    assert repr(note) in notices(house(tmp_path, notes=note))


def test_what_a_material_cell_adds_is_listed(tmp_path):
    pipes = PIPES.replace("Size", "Size|Material").replace("10|1", "10|1|Steel, quux frobbed")
    assert "'Steel, quux frobbed'" in notices(house(tmp_path, pipes=pipes))


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Vent", "None"), ("Model", "(2) 58SB"), ("Output (MBH)", "two of 64"), ("Depth", "24")],
)
def test_a_column_that_is_dropped_is_named(tmp_path, heading, cell):
    assert f"were not read: {heading!r}" in notices(house(tmp_path, heading, cell))


SERVICES = """Natural gas, supply pressure 30 psig, minimum pressure 20 psig
Segment|From|To|Line type|Size|Length (ft)|New / Exist.
M-1|tie-in|N1|MAIN|2"|400|NEW
S-1|N1|at-210|SERVICE|1"|70|NEW
S-2|N1|spur|SERVICE|1"|70|{}"""
BUILDINGS = "Bldg No.|Node|Connected load (MBH)\n210|at-210|650"


@pytest.mark.parametrize(
    ("status", "row", "buildings"),
    [("NEW", "", ["210", "spur"]), ("ABANDONED", "", ["210"]), ("NEW", "240||0", ["210", "240"])],
)
def test_a_dead_service_has_no_building_and_one_with_no_gas_is_kept(
    tmp_path, status, row, buildings
):
    path = book(tmp_path, CU_601=SERVICES.format(status), CU_602=f"{BUILDINGS}\n{row}")
    assert sorted(load_submittal(path).records("buildings")) == buildings


def test_a_regulator_that_divides_nothing_is_named(tmp_path):
    listed = "REGULATOR SCHEDULE\nTag|Inlet|Outlet|Vent\nPR-9|2 psi|7 in wc|indoors"
    said = notices(house(tmp_path, P_603=listed))
    assert "'PR-9' divides no piping" in said
    assert "were not read: 'Vent'" in said


@pytest.mark.parametrize(
    ("words", "mbh"),
    [
        ("TWO-STAGE FURNACE, 80/160 MBH INPUT", 160),
        ("Furnace, 96/64 MBH", 96),
        ("Furnace 80,000 / 120,000 BTUH", 120),
        ("TWINNED FURNACES, 80 MBH EACH", 160),
        ("Twinned furnaces, 60 MBH each", 120),
        ("Dual furnaces", 160),
        ("A pair of gas furnaces", 160),
        ("Furnaces are twinned", 160),
        ("Two-stage furnace, 40/80 MBH", None),
        ("Twinned furnaces, 40 MBH each", None),
        ("Twinned furnaces, 80 MBH total", None),
        ("Dual fuel furnace", None),
        ("Heating/cooling 80/120 MBH", None),
    ],
)
def test_two_rates_and_twins_are_held_against_the_input(tmp_path, words, mbh):
    said = notices(house(tmp_path, cell=words))
    assert (f"input is {mbh} MBH, not 80 MBH" in said) if mbh else ("input is" not in said)


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("MIN INLET PRESSURE", "0.25 psig", "min_inlet_pressure", 0.25),
        ("Min inlet pressure (psig)", "0.25", "min_inlet_pressure", 0.25),
        ("SHUTOFF DISTANCE", "2'-0\"", "shutoff_distance", 2),
    ],
)
def test_a_field_is_read_though_its_heading_has_another_sense(
    tmp_path, heading, cell, field, value
):
    appliances = load_submittal(house(tmp_path, heading, cell)).schedules["appliances"]
    assert appliances["F-1"].get(field) == pytest.approx(value)


@pytest.mark.parametrize(
    ("note", "field", "value"),
    [
        ("Design pressure:|10 psig", "design_pressure", 10),
        ("Piping is designed for a pressure of 5 psig", "design_pressure", 5),
        ("Design pressure:|7 in wc", "design_pressure", None),
        ("Seismic valve:|yes", "seismic_valve", True),
    ],
)
def test_the_design_data_are_read(tmp_path, note, field, value):
    system = load_submittal(house(tmp_path, notes=note)).schedules["systems"]["Gas"]
    assert system.get(field) == value


@pytest.mark.parametrize("tab", ["Buildings", "C_604"])
@pytest.mark.parametrize("prefix", ["", "at-", "Bldg "])
@pytest.mark.parametrize(
    "listed",
    [
        "Mark|Node|Occupied\n210|{0}210|Y\n220|{0}220|Y",
        "Mark|Occupied\n210|Y\n220|Y",
        "Mark|Node|Connected load\n210|{0}210|650 MBH\n220|{0}220|900 MBH",
    ],
)
def test_a_scheduled_building_is_not_invented_again(tmp_path, tab, prefix, listed):
    sheets = {"C_601": SITE.format(prefix), tab: "BUILDING SCHEDULE\n" + listed.format(prefix)}
    buildings = load_submittal(book(tmp_path, **sheets)).schedules["buildings"]
    nodes = {id: building.get("node") for id, building in buildings.items()}
    assert nodes == {"210": f"{prefix}210", "220": f"{prefix}220"}


def test_a_service_that_the_schedule_leaves_out_still_has_a_building(tmp_path):
    path = book(tmp_path, C_601=SITE.format(""), Buildings="Mark|Node\n210|210")
    assert ids(load_submittal(path), "buildings") == ["210", "220"]


@pytest.mark.parametrize(
    ("title", "table", "schedule"),
    [
        ("ROOM SCHEDULE", ROOMS, "rooms"),
        ("FIRE STATION 3 - SCHEDULE OF ROOMS", ROOMS, "rooms"),
        ("Room Schedule (continued)", ROOMS, "rooms"),
        ("UTILITIES", 'Mark|Kind|Depth of cover\nK-1|water|48"', "utilities"),
        ("BUILDING SCHEDULE", "Mark|Occupied\nK-1|Y", "buildings"),
    ],
)
@pytest.mark.parametrize("is_stacked", [False, True])
def test_a_title_names_its_schedule(tmp_path, title, table, schedule, is_stacked):
    text = f"{title}\n{table}\n\nQuux frobbed"
    path = house(tmp_path, notes=text) if is_stacked else house(tmp_path, P_603=text)
    submittal, said = load_submittal(path), notices(path)
    assert (ids(submittal, schedule), ids(submittal, "appliances")) == (["K-1"], ["F-1", "R-1"])
    assert "'Quux frobbed'" in said
    assert "ignored" not in said


@pytest.mark.parametrize("row", ["K-1|kitchen|large|", "K-1|kitchen|1400 ft3|nowhere"])
def test_a_fault_in_a_titled_table_leaves_it_out_and_is_told(tmp_path, row):
    path = house(
        tmp_path,
        P_603=f"ROOM SCHEDULE\nMark|Use|Volume|Building\n{row}",
        P_604="BUILDING SCHEDULE\nMark|Occupied\nhouse|Y",
    )
    submittal = load_submittal(path)
    assert (ids(submittal, "rooms"), ids(submittal, "buildings")) == ([], ["house"])
    assert "The table of rooms was ignored." in notices(path)


def test_buildings_that_are_left_out_are_asked_for(tmp_path):
    listed = "BUILDING SCHEDULE\nMark|Node|Occupied\n210|210|often\n220|220|Y"
    report = checker.check(book(tmp_path, C_601=SITE.format(""), C_604=listed)).to_dict()
    assert "The table of buildings was ignored." in str(report["notices"])
    assert "buildings" in str(report["questions"])


def test_every_schedule_may_be_named_by_its_title_alone(tmp_path):
    path = book(
        tmp_path,
        P_1="SYSTEM SCHEDULE\nMark|Kind|Supply\nlow|building|meter",
        P_2="PIPE SCHEDULE\nMark|System|From|To|Size|Length\nP1|low|meter|A|1|10 ft",
        P_3="APPLIANCE SCHEDULE\nMark|Node|Input\nF-1|A|80 MBH",
    )
    found = [ids(load_submittal(path), name) for name in ("systems", "pipes", "appliances")]
    assert found == [["low"], ["P1"], ["F-1"]]


def test_another_trades_schedule_is_not_taken(tmp_path):
    path = house(tmp_path, A_601="DOOR SCHEDULE\nMark|Width\nD-1|36")
    assert "'A-601' names no schedule" in notices(path)


@pytest.mark.parametrize("has_crs", [False, True])
def test_titled_coordinates_are_read_only_with_their_system(tmp_path, has_crs):
    project = {"Project": "Field|Value\ncrs|ft"} if has_crs else {}
    path = house(tmp_path, P_606="NODE SCHEDULE\nMark|X|Y\nA|10|20", **project)
    assert load_submittal(path).schedules["nodes"]["A"].get("x") == (10 if has_crs else None)
    assert ("no 'crs'" in notices(path)) != has_crs


def test_a_cell_that_only_names_a_placement_is_read(tmp_path):
    pipes = "From|To|Length (ft)|Size|Installation\nMeter|A|10|1|Outdoors\nA|F-1|30|3/4|INTERIOR"
    found = load_submittal(house(tmp_path, pipes=pipes + "\nA|R-1|8|1/2|")).records("pipes")
    assert [pipe.get("placement") for pipe in found.values()] == ["exterior", "interior", None]


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("Gas Conn.", '3/4"', "inlet_size", 0.75 / 12),
        ("Gas Conn. (in)", "1", "inlet_size", 1 / 12),
        ("Gas Conn.", "1", "inlet_size", None),
        ("Gas Conn.", "flex", "inlet_size", None),
        ("Conn.", '3/4"', "inlet_size", None),
        ("SPEC", "ASTM A53", "standard", "ASTM A53"),
        ("SPEC", "23 11 23", "standard", None),
        ("LINE TYPE", "Service", "role", "service"),
        ("LINE TYPE", "Dashed", "role", None),
        ("NEW / EXIST.", "EXISTING", "status", "existing"),
        ("NEW / EXIST.", "X", "status", None),
    ],
)
def test_a_loose_heading_is_read_only_if_its_cells_agree(tmp_path, heading, cell, field, value):
    if field == "inlet_size":
        path, schedule = house(tmp_path, heading, cell), "appliances"
    else:
        pipes = PIPES.replace("Size", f"Size|{heading}").replace("10|1", f"10|1|{cell}")
        path, schedule = house(tmp_path, pipes=pipes), "pipes"
    first = next(iter(load_submittal(path).records(schedule).values()))
    assert first.own.get(field) == pytest.approx(value)
    assert (f"were not read: '{heading}'" in notices(path)) == (value is None)


@pytest.mark.parametrize(
    ("equipment", "description", "taken"),
    [
        ("Other", "10 kW standby genset", "10 kW standby genset"),
        ("Model 58SB", "Upflow furnace", "Upflow furnace"),
        ("Furnace", "Beside the boiler", "Furnace"),
        ("Other", "Quux", "Other"),
    ],
)
def test_an_appliance_is_described_by_the_cell_that_names_a_type(
    tmp_path, equipment, description, taken
):
    listed = LIST.format("Description", description).replace("Furnace", equipment, 1)
    path = book(tmp_path, P_601=f"{BASIS}\n{PIPES}", P_602=listed)
    assert load_submittal(path).records("appliances")["F-1"].get("description") == taken


@pytest.mark.parametrize(
    ("title", "headings", "is_read"),
    [
        ("GAS EQUIPMENT SCHEDULE", "CONN. SIZE", True),
        ("Gas appliances", "Conn.", True),
        ("WATER HEATER SCHEDULE", "GAS CONN. SIZE|CW CONN. SIZE", True),
        ("EQUIPMENT SCHEDULE", "CONN. SIZE", False),
        ("GAS WATER HEATER SCHEDULE", "CONN. SIZE", False),
        ("GAS-FIRED BOILER SCHEDULE", "CONN. SIZE", False),
        ("PLUMBING AND GAS EQUIPMENT SCHEDULE", "CONN. SIZE", False),
        ("GAS EQUIPMENT SCHEDULE", "HW CONN. SIZE", False),
        ("GAS EQUIPMENT SCHEDULE", "CONN. SIZE|FLUE", False),
        ("GAS EQUIPMENT SCHEDULE", "CONN. SIZE|CW", False),
        ("GAS EQUIPMENT SCHEDULE", "CONN. SIZE|RETURN CONN. SIZE", False),
    ],
)
def test_a_connection_is_read_only_if_it_must_be_for_gas(tmp_path, title, headings, is_read):
    listed = LIST.format(headings, '3/4"' + '|2"' * headings.count("|"))
    path = book(tmp_path, P_601=f"{BASIS}\n{PIPES}", P_602=f"{title}\n{listed}")
    size = load_submittal(path).records("appliances")["F-1"].get("inlet_size")
    assert size == (pytest.approx(0.75 / 12) if is_read else None)
    assert (repr(headings.split("|")[0]) in notices(path)) != is_read


def test_an_unread_column_points_to_the_manual(tmp_path):
    (notice,) = checker.check(house(tmp_path, "Quux", "1")).notices
    manual = Path(__file__).parents[2] / "docs/workbooks.md"
    assert "## Adding your own words" in manual.read_text("utf-8")
    for text in (notice.hint, str(notice)):
        assert '"Adding your own words" in docs/workbooks.md' in text


@pytest.mark.parametrize(
    ("heading", "field", "value"),
    [
        ("TEST PRESS. (PSIG)", "test_pressure", 15),
        ("TEST PSIG", "test_pressure", 15),
        ("Test press. kPa", "test_pressure", 2.1756),
        ("Test press. (in kPa)", "test_pressure", 2.1756),
        ("Test press. (mm WC)", "test_pressure", 0.021314),
        ("Test Pressure (psig, min.)", "test_pressure", 15),
        ("Test press. (psi(a))", "test_pressure", 0.3),
        ("Test press. (min.)", "test_pressure", None),
        ("Test press. (psig) (kPa)", "test_pressure", None),
        ("HOLD TIME (MIN)", "test_duration", 15),
        ("Test time (hr)", "test_duration", 900),
        ("Burner height (cm)", "ignition_height", 0.49213),
        ('Flex length (")', "connector_length", 1.25),
    ],
)
def test_a_headings_unit_reaches_its_cells(tmp_path, heading, field, value):
    if field.startswith("test"):
        pipes = PIPES.replace("Size", f"Size|{heading}").replace("10|1", "10|1|15")
        path, schedule = house(tmp_path, pipes=pipes), "pipes"
    else:
        path, schedule = house(tmp_path, heading, "15"), "appliances"
    first = next(iter(load_submittal(path).records(schedule).values()))
    assert first.own.get(field) == (value and pytest.approx(value, rel=1e-3))
    assert ("has no unit" in notices(path)) == (value is None)


def test_a_length_in_yards_is_not_taken_for_feet(tmp_path):
    pipes = load_submittal(house(tmp_path, pipes=PIPES.replace("(ft)", "(yd)"))).records("pipes")
    assert [pipe.get("length") for pipe in pipes.values()] == [30, 90, 24]


LOADS = "Oakview Bistro\n\nItem|Appliance|Input (MBH)\nK-1|Fryer|120\nK-2|Range|260"


@pytest.mark.parametrize("tab", ["GAS", "Project", "Documents"])
@pytest.mark.parametrize("label", ["", "\n\nSpecific gravity|0.6"])
def test_a_table_is_read_on_a_tab_that_bears_the_name_of_a_header(tmp_path, tab, label):
    submittal = load_submittal(book(tmp_path, **{tab: LOADS + label}))
    assert [a.own["input"] for a in submittal.records("appliances").values()] == [120e3, 260e3]
    assert "not a field" not in str(submittal.warnings)


@pytest.mark.parametrize("cover", ["Name|Oakview", "Drawn by|JO\nChecked by|AB"])
def test_a_cover_sheet_does_not_hide_such_a_table(tmp_path, cover):
    path = book(tmp_path, Project=cover, Gas=LOADS)
    assert ids(load_submittal(path), "appliances") == ["K-1", "K-2"]


def test_the_first_tab_names_the_project_whatever_the_others_are_called(tmp_path):
    path = book(tmp_path, Equip=LOADS, Gas=f"{BASIS}\n{PIPES}")
    assert checker.check(path).title == "Oakview Bistro"


def test_an_included_header_with_a_table_beside_it_stays_a_header(tmp_path, put):
    book(tmp_path, Gas=f"specific_gravity|0.65\n\n{LOADS}")
    submittal = load_submittal(put("design.yaml", "include: [job.xlsx]"))
    assert submittal.headers["gas"].get("specific_gravity") == 0.65
    assert ids(submittal, "appliances") == []

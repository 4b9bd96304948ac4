"""Jobs at two pressures, and sites, as different firms write them.

Behind the regulator the longest run is 10 + 20 = 30 ft, at which Table 4 gives 1/2 in 97 cfh: too
little for the boiler's 150. The 2 psi trunk is sized over its own 100 ft."""

import pytest

import checker
from checker.submittal.loader import load_submittal
from tests.submittal.test_contractor_tables import saved

GAS = "Natural gas, 1000 BTU/CF, 0.6 SG, Sch 40 steel pipe\n"
HEAD = "Section|From|To|Load (CFH)|Length (ft)|Size"
TRUNK = "A|Meter|{}|200|100|1/2"
ZONE = ["B|{}|T|200|10|1", "C|T|Boiler|150|20|1/2", "D|T|Range|50|5|1/2"]


def table(node, high="", low="", head=""):
    rows = [HEAD + head, TRUNK.format(node) + high, *(row.format(node) + low for row in ZONE)]
    return "\n" + "\n".join(rows)


def two_tables(first, second, end="REG-1", start="REG-1"):
    zone = "\n".join(ZONE).format(start)
    return f"\n{first}\n{HEAD}\n{TRUNK.format(end)}\n\n{second}\n{HEAD}\n{zone}"


HIGH, LOW = "2 PSI PIPING (1 psi drop)", 'LOW PRESSURE, 7" WC, 0.5" WC drop'
STAGED = {
    "captions": two_tables(HIGH, LOW),
    "the regulator's two sides": two_tables(HIGH, LOW, "REG-1 inlet", "REG-1 out"),
    "a manifold behind it": two_tables(HIGH, LOW, "Line regulator", "Manifold"),
    "bands in one table": f"\n{HEAD}\n{HIGH}\n{TRUNK.format('X')}\n{LOW}\n"
    + "\n".join(ZONE).format("X"),
    "columns": table("X", "|2 psi|1 psi", '|7" WC|0.5" WC', "|Pressure|Allowable drop"),
    "a column and a note": 'Allowable drop: 1 psi on 2 psi piping; 0.5" WC drop on 7" WC piping\n'
    + table("X", "|2 psi", '|7" WC', "|System"),
    "notes": 'Meter delivers 2 psi. Regulator set at 7" WC.\nHigh side drop: 1 psi\n'
    + 'Low side drop: 0.5" WC\n'
    + table("PRV1"),
    "stages down": '\nZone|Pressure|Drop\nHP|2 psi|1 psi\nLP|7" WC|0.5" WC\n'
    + table("X", "|HP", "|LP", "|Zone"),
    "stages across": '\nBasis|High side|Low side\nPressure|2 psi|7" WC\nDrop|1 psi|0.5" WC\n'
    + table("Reg"),
    "a list of regulators": 'Allowable drop 1 psi ahead of regulators; 0.5" WC drop after them\n'
    + "\nRegulator|Inlet (psi)|Outlet (in. w.c.)|Capacity (CFH)\nZ9|2|7|400\n"
    + table("Z9"),
}


@pytest.mark.parametrize("layout", STAGED)
def test_each_stage_is_sized_on_its_own(tmp_path, layout):
    rows = checker.check(saved(tmp_path, GAS + STAGED[layout])).to_dict()["sizing"]
    assert [row["demand"] for row in rows] == pytest.approx([200, 200, 150, 50])
    assert [row["length_ft"] for row in rows] == [100, 30, 30, 30]
    assert [row["result"] for row in rows] == ["ok", "ok", "too small", "ok"]
    assert rows[2]["capacity"] == 97


def test_the_trunks_pressure_never_sizes_what_is_behind_a_regulator(tmp_path):
    text = GAS + "Supply pressure 2 psi, 1 psi drop\n" + table("Regulator")
    rows = checker.check(saved(tmp_path, text)).to_dict()["sizing"]
    assert [row["capacity"] is None for row in rows] == [False, True, True, True]


def test_two_stage_propane_takes_each_captions_material(tmp_path):
    text = "Propane, 2500 BTU/CF, 1.52 SG\n" + two_tables(
        "First stage: 10 psi, 1 psi drop, Type L copper tubing",
        'Second stage: 11" WC, 0.5" WC drop, Sch 40 steel pipe',
        "2nd stage reg",
        "2nd stage reg",
    )
    report = checker.check(saved(tmp_path, text)).to_dict()
    assert [row["length_ft"] for row in report["sizing"]] == [100, 30, 30, 30]
    assert all(row["capacity"] for row in report["sizing"])
    assert {r["value"] for r in report["readings"] if "material" in r["id"]} == {"copper", "steel"}


MAINS = "\nPipe|From|To|Length (ft)|Size\nM1|POC|N1|500|4\n"
ENDS = MAINS + "S1|N1|Gym|900|3/4\nS2|N1|Office|50|2\n\n"
LEAST = "Supply pressure 5 psig\nMinimum pressure at any building 2 psig\n"
SITES = {
    "services that name a tap and a building": LEAST + MAINS
    + "\nService no.|Tap at|Building|Load (CFH)|Length (ft)|Size\n"
    + "S1|N1|Gym|3000|900|3/4\nS2|N1|Office|100|50|2",
    "a list of plain loads": LEAST + ENDS + "Name|Load (CFH)\nGym|3000\nOffice|100",
    "prose": 'Utility delivers 5 psi. Each building needs at least 2 psi and reduces to 7" WC.\n'
    + ENDS + "Building|Load (CFH)\nGym|3000\nOffice|100",
    "a drop": "Supply pressure 5 psig, allowable drop 3 psi\n"
    + ENDS + "Building|Load (CFH)\nGym|3000\nOffice|100",
    "a title, and loads on the pipes": "Site gas\nInlet pressure 5 psi, allowable drop 3 psi\n\n"
    + f"{HEAD}\nM1|Meter|N1|3100|500|4\nS1|N1|Gym|3000|900|3/4\nS2|N1|Office|100|50|2",
    "loads by node": LEAST + MAINS + "S1|N1|21|900|3/4\nS2|N1|22|50|2\n\n"
    + "Node|Customer|Peak load (CFH)\n21|Gym|3000\n22|Office|100",
    "a building that the list leaves out": LEAST + f"\n{HEAD}\nM1|POC|N1|3100|500|4\n"
    + "S1|N1|Gym|3000|900|3/4\nS2|N1|Office|100|50|2\n\nBuilding|Load (CFH)\nOffice|100",
    "taps along a main": LEAST + "\nPipe|From station|To station|Size\nM1|0+00|5+00|4\n"
    + "\nService no.|Tap station|Building|Load (CFH)|Length (ft)|Size\n"
    + "S1|2+50|Gym|3000|900|3/4\nS2|5+00|Office|100|50|2",
    "a ring": LEAST + MAINS + "M2|N1|N2|300|4\nM3|N2|POC|300|4\nS1|N1|Gym|900|3/4\n\n"
    + "Building|Load (CFH)\nGym|3000",
    "a district regulator": "Supply pressure 60 psig\nMinimum pressure at any building 2 psig\n"
    + "\nRegulator|Inlet (psig)|Outlet (psig)\nN1|60|5\n" + ENDS
    + "Building|Load (CFH)\nGym|3000\nOffice|100",
    "a column": "Supply pressure 5 psig\n"
    + ENDS + "Building|Load (CFH)|Min. pressure (psig)\nGym|3000|2\nOffice|100|2",
}  # fmt: skip


@pytest.mark.parametrize("layout", SITES)
def test_a_starved_building_is_found(tmp_path, layout):
    """900 ft of 3/4 in pipe carries about 700 cfh from 5 psig down to 2."""
    findings = checker.check(saved(tmp_path, GAS + SITES[layout])).to_dict()["findings"]
    found = [(f["element"], f["outcome"]) for f in findings if f["rule"] == "delivery-pressure"]
    assert ("Gym", "fail") in found
    assert "missing" not in dict(found).values()


def readings(tmp_path, notes, sizes):
    rows = [f"{a}|{a}|{b}|10|10|{size}" for a, b, size in zip("MAB", "ABC", sizes, strict=True)]
    text = 'Natural gas @ 7" WC, 0.5" WC drop\n' + notes + "\n\n" + "\n".join([HEAD, *rows])
    report = checker.check(saved(tmp_path, text)).to_dict()
    assert all(row["capacity"] for row in report["sizing"])
    return {(r["id"].split(".")[1], r["value"]) for r in report["readings"]}


@pytest.mark.parametrize(
    ("note", "size"), [("Sizes are nominal, not OD", "1/2 CTS"), ("Tube sizes are O.D.", "1/2 OD")]
)
def test_a_note_says_how_copper_is_sized(tmp_path, note, size):
    found = readings(tmp_path, f"Type L copper\n{note}", ["3/4", "1/2", "1/2"])
    assert {("form", "tubing"), ("size", size)} <= found


def test_a_size_may_name_its_tubing(tmp_path):
    sizes = ['7/8" OD Type L copper', "5/8 OD Type K", "1/2 ACR Type L"]
    assert ("form", "tubing") in readings(tmp_path, "House", sizes)


def test_a_dimension_ratio_for_one_size_is_only_for_it(tmp_path):
    found = readings(tmp_path, 'PE pipe, SDR 11 (1-1/4" is DR 10)', ["2", "2", "1-1/4"])
    assert {value for name, value in found if name == "dr"} == {"10", "11"}


@pytest.mark.parametrize(
    ("start", "name", "systems"),
    [("Tap", "feed", {"north", "feed"}), ("T", "feed", {"Gas"}), ("Tap", "", {"Gas"})],
)
def test_a_column_names_the_systems_of_networks_that_are_apart(tmp_path, start, name, systems):
    rows = ["A|Meter|T|200|10|1|north", "B|T|Boiler|150|20|1|north"]
    text = "\n".join([GAS, HEAD + "|System", *rows, f"C|{start}|Range|50|5|1|{name}"])
    submittal = load_submittal(saved(tmp_path, text))
    assert set(submittal.records("systems")) == systems
    if len(systems) > 1:
        assert [p.get("system") for p in submittal.records("pipes").values()] == [
            *("north", "north", "feed")
        ]

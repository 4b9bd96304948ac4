"""The house of test_contractor_tables, in other forms of table and of design basis."""

import pytest

import checker
from checker.submittal.includes import read_parts
from checker.submittal.parts import Problems
from tests.submittal.test_contractor_tables import BASIS, saved

PIPES = """From|To|Load (CFH)|Length (ft)|Size
Meter|A|200|10|1
A|Water heater|40|5|1/2
A|B|160|20|1
B|Range|60|8|1/2
B|Furnace|100|30|1/2"""
TABLES = {
    "on its side": """Section|1|2|3|4|5
From|Meter|A|A|B|B
To|A|Water heater|B|Range|Furnace
Load (CFH)|200|40|160|60|100
Feet|10|5|20|8|30
Size|1|1/2|1|1/2|1/2""",
    "carried on beside itself, with units in a note": """Loads are in CFH
From|To|Load|Length|Size|From|To|Load|Length|Size
Meter|A|200|10|1|A|Water heater|40|5|1/2
A|B|160|20|1|B|Range|60|8|1/2
|||||B|Furnace|100|30|1/2""",
    "a row of units in capitals": PIPES.replace(
        "Load (CFH)|Length (ft)|Size", "DEMAND|LENGTH|SIZE\n||CFH|FT.|IN."
    ),
    "a sum that is not called a total": PIPES + "\n|Connected load|200",
    "known by its cells": """where|tape says|pipe|btus
meter to A|10 ft|1 in|200k
A to water heater|5 ft|1/2 in|40k
A to B|20 ft|1 in|160k
B to range|8 ft|1/2 in|60k
B to furnace|30 ft|1/2 in|100k""",
    "symbols, shorthand and a sum": """U/S node|D/S node|Q, scfh|L, ft|Size / Matl
Meter|A|200|10|1" BLK STL S40
A|Water heater|40|5|1/2" BLK STL S40
A|B|160|20|1" BLK STL S40
B|Range|60|8|1/2" BLK STL S40 (N)
B|Furnace|100|30|1/2" BLK STL S40*
\u03a3||200|73""",
}
BASES = {
    "a cited table alone": "Sized by IFGC Table 402.4(2)",
    "ticks": 'Gas:|[ ] Propane [X] Natural gas\nPipe:|black iron sch 40\nSupply:|7" wc\n'
    "\u0394P (in wc)|0.5\nProject:|Copper Kettle",
    "numbered criteria": "1|Fuel|Natural gas\n2|Delivery pressure|7|in. H2O\n"
    "3|Allowable loss|in. H2O|0.5\n4|Piping|Steel, Sch 40",
    "low pressure": "Gas:|Natural gas\nPressure:|Less than 2 psi\nDrop:|0.5 in wc\n"
    "Pipe:|Schedule 40 metallic",
    "a list": 'Natural gas, 7" wc, 0.5" wc drop, sch 40 BI',
    "prose": "The utility delivers gas (0.6 SG, 1000 Btu/cf) at 7 inches water column. Pipe is "
    "Schedule 40 steel, for a loss of 0.5 inch water column over the run of 60 ft. No diversity.",
    "a form": "1. Fuel (natural gas or LP)|Natural gas\n2. Delivery pressure (inches w.c.)|7\n"
    "3. Design drop (inches w.c.)|0.5\n4. Piping material|Schedule 40 steel",
    "labels like headings": 'Service|Natural gas, 1,000 Btu/CF\nMeter outlet|7" W.C.\n'
    'Max. loss|0.5" W.C.\nPipe spec|Steel, Schedule 40',
    "two pairs to a row": "Business|Suds||Fitter|Ann\nFuel type|Natural gas||Pipe|Sch 40 steel\n"
    'System pressure|7" W.C.||Loss|0.5" W.C.\nTotal load (BTU/hr)|200000||Longest run|60 feet',
    "words": "nat gas 1000 btu/cu ft, seven inch wc at meter, half inch drop, sch 40 black pipe",
}


def sized(folder, text):
    return checker.check(saved(folder, text)).to_dict()["sizing"]


@pytest.mark.parametrize(
    "text",
    [f"{BASIS}\n{table}" for table in TABLES.values()]
    + [f"{basis}\n\n{PIPES}" for basis in BASES.values()],
    ids=[*TABLES, *BASES],
)
def test_only_the_furnace_is_too_small(tmp_path, text):
    rows = sized(tmp_path, text)
    found = {round(row["demand"]): row["result"] for row in rows}
    assert len(rows) == len(found)
    assert found == {200: "ok", 40: "ok", 160: "ok", 60: "ok", 100: "too small"}


@pytest.mark.parametrize(
    "basis", ["Tables 402.4(1) and (2)", "Table 402.4(1), 3 in wc drop", "Table 999.9(2)"]
)
def test_a_doubtful_citation_sizes_nothing(tmp_path, basis):
    assert not {"ok", "too small"} & {r["result"] for r in sized(tmp_path, f"{basis}\n\n{PIPES}")}


@pytest.mark.parametrize(
    ("note", "feet"),
    [
        ("Allowance for fittings (ft)|20", 80),
        ("Add 50% for fittings", 90),
        ("Fitting factor|1.5", 90),
        ("Lengths include 50% for fittings", 60),
    ],
)
def test_an_allowance_for_fittings_lengthens_the_run(tmp_path, note, feet):
    assert {row["length_ft"] for row in sized(tmp_path, f"{BASIS}{note}\n\n{PIPES}")} == {feet}


def test_an_unknown_word_after_a_size_is_not_taken_for_steel(tmp_path):
    table = 'From|To|CFH|Length (ft)|NPS\nMeter|Furnace|100|60|1" Flexo'
    [row] = sized(tmp_path, f"{BASIS}\n{table}")
    assert row["result"] not in ("ok", "too small")


@pytest.mark.parametrize("row", ["PW|Washer", "PW", "PW|Washer|-", ""])
def test_an_appliance_with_no_load_leaves_its_pipes_unsized(tmp_path, row):
    listed = f"Tag|Sort of thing|BTUH\nF|Furnace|50000\n{row}"
    table = "From|To|LF|Size\nMeter|A|10|1\nA|F|10|1\nA|PW|10|1"
    rows = sized(tmp_path, f"{BASIS}\n{table}\n\n{listed}")
    assert [row["result"] == "ok" for row in rows] == [False, True, False]


@pytest.mark.parametrize(
    ("note", "field", "value"),
    [
        ('Inlet pressure|7-14" WC', "operating_pressure", "7 inWC"),
        ("Gas type|Natural \u2612  Propane \u2610", "kind", "natural"),
        ("Gas type|Natural \u2610  Propane \u2612", "kind", "lpg"),
        ("Divide BTU by 1,100 to get CFH", "heating_value", "1100 Btu/ft3"),
        ("Heating value|1,020", "heating_value", "1020 Btu/ft3"),
        ("Sch 40 black iron w/ flex connectors", "material", "steel"),
    ],
)
def test_other_wordings_of_the_basis(tmp_path, note, field, value):
    [part] = read_parts(saved(tmp_path, f"{note}\n\n{PIPES}"), Problems())
    read = {i.value for i in part.inferences if i.name == field} - {"building"}
    assert read == {value}


def test_a_load_in_two_units_gives_the_heating_value(tmp_path):
    table = "From|To|BTU/hr|CFH|Length (ft)|Size\nMeter|Furnace|110000|100|60|1/2"
    [row] = sized(tmp_path, f"Table 402.4(2)\n\n{table}")
    assert (row["demand"], row["result"]) == (pytest.approx(100), "too small")

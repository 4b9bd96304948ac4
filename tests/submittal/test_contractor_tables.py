"""One house, written in many firms' ways. Its longest run is 10 + 20 + 30 = 60 ft, at which
Table 4 gives 1/2 in 66 cfh: only the furnace's section is too small."""

import pytest

import checker
from checker.submittal.includes import read_parts
from checker.submittal.loader import load_submittal
from checker.submittal.parts import Problems
from tests.support.contractor_workbook import write
from tests.support.design import SAMPLES

BASIS = 'Natural gas, 7" WC supply, 0.5" WC drop, 0.6 SG, 1000 BTU/CF, Sch 40 steel pipe\n'
LIST = "Tag|Description|Input (MBH)|Output (MBH)\nF-1|Furnace|100|80\nWH-1|Water heater|40|32\n"
LIST += "R-1|Range|60|\n\n"
LAYOUTS = {
    "named by their ends": LIST + """Section|Load (CFH)|Length (ft)|Min. size|Size provided
Meter-A|200|10|1|1
A-WH1|40|5|1/2|1/2
A-B|160|20|1|1
B-R 1|60|8|1/2|1/2
B-F-1|100|30|3/4|1/2""",
    "fed from": """Section|Fed from|Appliance|BTU/hr|Length, ft|Pipe size
A|Meter||200,000|10|1
B|A|Water heater|40,000|5|1/2
C|A||160,000|20|1
D|C|Range|60,000|8|1/2
E|C|Furnace|100,000|30|1/2""",
    "serves, with a row of units": LIST + """Segment|Serves|Demand|Longest run|Diameter
||(MBH)|(ft)|(in)
1|All|200|60|1
2|WH-1|40|60|1/2
3|R-1, F-1|160|60|1
4|R-1|60|60|1/2
5|F-1|100|60|1/2""",
    "side by side, under two-row headings": """Section||Load|Pipe|||Appliance|Qty|Input|Output
From|To|CFH|Length (ft)|Size||||BTUH each|BTUH
Meter|A|200|10|1||Furnace|1|100000|80000
A|Water heater|40|5|1/2||Water Heater|2|20000|
A|B|160|20|1||Range|1|60000|
B|Range|60|8|1/2
B|Furnace|100|30|1/2""",
    "the run on every row": LIST + """No.|From|To|Developed length (ft)|Size
1|Meter|A|60|1
2|A|WH-1|60|1/2
3|A|B|60|1
4|B|R-1|60|1/2
5|B|F-1|60|1/2""",
}  # fmt: skip


def saved(folder, text, kind="xlsx"):
    if kind == "csv":
        (folder / "job.csv").write_text(text.replace('"', " in").replace("|", "\t"))
        return folder / "job.csv"
    rows = [[cell or None for cell in line.split("|")] for line in text.split("\n")]
    return write(folder / "job.xlsx", {"Sheet1": rows})


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_sizing(tmp_path, layout, kind):
    rows = checker.check(saved(tmp_path, BASIS + "\n" + LAYOUTS[layout], kind)).to_dict()["sizing"]
    assert [row["demand"] for row in rows] == pytest.approx([200, 40, 160, 60, 100])
    assert [row["length_ft"] for row in rows] == [60] * 5
    assert [row["result"] for row in rows] == ["ok"] * 4 + ["too small"]


def test_the_sample_has_one_undersized_pipe():
    report = checker.check(SAMPLES / "contractor-workbook" / "gas-schedules.xlsx").to_dict()
    assert [f["id"] for f in report["findings"] if f["outcome"] == "fail"] == ["pipe-size:E"]
    assert (report["sizing"][0]["stated_demand"], report["sizing"][0]["stated_length"]) == (650, 90)
    drop = next(r for r in report["readings"] if r["id"] == "systems.allowable_drop")
    assert (drop["value"], drop["location"]["cell"]) == ("0.5 inWC", "B3")


@pytest.mark.parametrize(
    ("note", "supply", "drop"),
    [
        ("Inlet pressure (in. w.c.)|7\nPressure drop|0.3|in. w.c.", 7, 0.3),
        ('SUPPLY 7" WC DROP 0.5" WC', 7, 0.5),
        ('7" WC SUPPLY 1/2" WC DROP', 7, 0.5),
        ('Delivery pressure of 7 in. w.c. with a 0.5" w.c. drop. Test at 10 psi.', 7, 0.5),
        ("Inlet pressure less than 2 psi, pressure drop 0.5 in. w.c.", None, 0.5),
        ('0.5" WC drop\n0.3" WC drop', None, None),
    ],
)
def test_pressures_in_notes(tmp_path, note, supply, drop):
    path = saved(tmp_path, f"{note}\n\n{LAYOUTS['fed from']}")
    [system] = load_submittal(path).records("systems").values()
    found = [system.get(name) for name in ("operating_pressure", "allowable_drop")]
    assert [psi and round(psi * 27.7, 1) for psi in found] == [supply, drop]


def test_lengths_that_may_be_cumulative_are_left_unknown(tmp_path):
    text = "From|To|Total length (ft)|Size\nMeter|A|10|1\nA|B|30|1\nB|F-1|60|1"
    pipes = load_submittal(saved(tmp_path, text)).records("pipes").values()
    assert [(pipe.get("length"), pipe.get("stated_length")) for pipe in pipes] == [(None, None)] * 3


def test_a_main_extension(tmp_path):
    text = """TIE IN TO EXISTING MAIN, 30 PSIG (MAOP 60 PSIG)

SEGMENT|FROM|TO|SIZE|MATERIAL|LENGTH (LF)
M-1|STA 0+00|STA 1+50|2"|MDPE SDR 11|150
S-1|STA 1+50|BLDG 7|1"|MDPE SDR 11|40

BLDG NO.|CONNECTED LOAD (MBH)
7|500

VALVE|STATION|SIZE
V-1|0+20|2"
V-2|1+50|1"
"""
    found = load_submittal(saved(tmp_path, text))
    [system] = found.records("systems").values()
    assert [system.get(n) for n in ("supply", "operating_pressure", "maop")] == [
        ("STA 0+00",),
        30,
        60,
    ]
    assert found.records("buildings")["7"].get("node") == "BLDG 7"
    assert found.records("pipes")["S-1"].get("dr") == 11
    valves = found.records("valves").values()
    assert [(v.get("pipe"), v.get("offset")) for v in valves] == [("M-1", 20), ("S-1", 0)]


def test_an_office_or_a_caller_adds_a_heading(tmp_path):
    path = saved(tmp_path, BASIS + "\n" + LAYOUTS["fed from"].replace("Length, ft", "Stick (ft)"))
    assert checker.check(path).to_dict()["sizing"][0]["length_ft"] is None
    (pack := tmp_path / "office").mkdir()
    (pack / "vocabulary.yaml").write_text("headings: {section_length: [stick]}\n")
    assert checker.check(path, rules=pack).to_dict()["sizing"][0]["length_ft"] == 60
    [part] = read_parts(path, Problems(), [{"headings": {"section_length": ["Stick (ft)"]}}])
    assert part.layouts[0].tables[0].columns[4].meaning == "section_length"
    (pack / "vocabulary.yaml").write_text("headings:\n  lenght: [stick]\n")
    with pytest.raises(checker.InputError, match="lenght"):
        checker.check(path, rules=pack)

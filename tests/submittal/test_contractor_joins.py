"""The house of test_contractor_tables, in tables that name no ends."""

import pytest

import checker
from checker.submittal.tables.contractor import sums
from tests.submittal.test_contractor_tables import BASIS, LIST, saved

FEET, SIZES, LOADS = (10, 5, 20, 8, 30), ("1", "1/2", "1", "1/2", "1/2"), (200, 40, 160, 60, 100)


def table(heads, *rows, loads=False):
    lines = [f"{heads}|Length (ft)|Size" + "|Load (CFH)" * loads]
    for row, feet, size, load in zip(rows, FEET, SIZES, LOADS, strict=True):
        lines.append(f"{row}|{feet}|{size}" + f"|{load}" * loads)
    return "\n".join(lines)


LAYOUTS = {
    "outlets and mains": """Section|Outlets supplied|Length (ft)|Size
Section 2|A-C|10|1
Section 1|B & C|20|1

Outlet|Appliance|Input (MBH)|Branch length (ft)|Size
A|Water heater|40|5|1/2
B|Range|60|8|1/2
C|Furnace|100|30|1/2""",
    "short names": LIST
    + table("Section|Serves", "A|All", "B|wtr htr", "C|All except WH-1", "D|Range", "E|Furn."),
    "feeds sections": LIST + table("Section|Feeds", "A|B, C", "B|WH-1", "C|D/E", "D|R-1", "E|F-1"),
    "dotted": LIST
    + table("Section|Appliance", "1.0|", "1.1|WH-1", "1.2|", "1.2.1|R-1", "1.2.2|F-1"),
    "dashes": LIST
    + table("Section|Appliance", "Main|", "> P|WH-1", "> Q|", ">> R|R-1", ">> S|F-1"),
    "sums": LIST + table("Section", *"ABCDE", loads=True),
    "sums alone": table("Section", *"ABCDE", loads=True),
    "tees and outlets": table(
        "Section", "Meter to Tee 1", "Tee 1 to Outlet 1", "Tee 1 to Tee 2 (attic)",
        "Tee 2 to Outlet 2", "Tee 2 to Outlet 3", loads=True,
    ),
    "from a section": LIST
    + table("Section|From|To", "A|Meter|tee", "B|A|WH-1", "C|A|tee", "D|C|R-1", "E|C|F-1"),
    "headings that nobody listed": LIST
    + table("Section|Gas via|Hooked up", "A|Meter|", "B|A|WH-1", "C|A|", "D|C|R-1", "E|C|F-1"),
    "listed by pipe": "Tag|Input (MBH)|Gets gas through\nWH-1|40|B\nR-1|60|D\nF-1|100|E\n\n"
    + table("Section|Fed from", "A|Meter", "B|A", "C|A", "D|C", "E|C"),
    "listed by route": "Tag|Input (MBH)|Path\nWH-1|40|A > B\nR-1|60|A, C, D\nF-1|100|A+C+E\n\n"
    + table("Section", *"ABCDE", loads=True),
    "upstream and downstream": LIST
    + table("Section|Upstream|Downstream", "1|Meter|A", "2|A|WH-1", "3|A|B", "4|B|R-1", "5|B|F-1"),
    "ticks": LIST + table("Section|WH-1|R-1|F-1", "A|x|x|x", "B|x||", "C||x|x", "D||x|", "E|||x"),
    "ticks under loads": table(
        "Section|Water heater (40 MBH)|Range (60 MBH)|Furnace (100 MBH)",
        "A|x|x|x", "B|x||", "C||x|x", "D||x|", "E|||x",
    ),
    "a matrix of loads": table(
        "Section|Heater|Range|Furnace",
        "A|40|60|100", "B|40||", "C||60|100", "D||60|", "E|||100", loads=True,
    ),
    "a table of branches": """From|To|Length (ft)|Size
Meter|A|10|1
A|B|20|1

Appliance|Tees off|Input (MBH)|Length (ft)|Size
Water heater|A|40|5|1/2
Range|B|60|8|1/2
Furnace|B|100|30|1/2""",
}  # fmt: skip


def report(folder, text):
    return checker.check(saved(folder, BASIS + "\n" + text)).to_dict()


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_same_tree(tmp_path, layout):
    rows = sorted(report(tmp_path, LAYOUTS[layout])["sizing"], key=lambda row: row["demand"] or 0)
    assert [row["demand"] for row in rows] == pytest.approx([40, 60, 100, 160, 200])
    assert [row["length_ft"] for row in rows] == [60] * 5
    assert [row["result"] for row in rows] == ["ok", "ok", "too small", "ok", "ok"]


def test_two_ends_of_one_name_are_two_appliances(tmp_path):
    text = "Appliance|Qty|Input each (MBH)\nUnit heater|2|50\n\nFrom|To|Length (ft)|Size\n"
    text += "Meter|A|10|1\nA|Unit heater|5|1/2\nA|Unit heater|20|1/2"
    assert [row["demand"] for row in report(tmp_path, text)["sizing"]] == [100, 50, 50]


def test_with_no_network_a_stated_load_fails_a_pipe_and_passes_none(tmp_path):
    text = "Longest run: 60 ft\n\nSection|Load (CFH)|Size\nA|230|1\nB|100|1/2\nC|45|1/2"
    found = [f for f in report(tmp_path, text)["findings"] if f["rule"] == "pipe-size"]
    assert [f["element"] for f in found if f["outcome"] == "fail"] == ["B"]
    assert {f["outcome"] for f in found} == {"fail", "missing"}


def test_loads_that_do_not_add_up_give_no_tree():
    assert sums.trees([sums.Section(load, 0.5) for load in (200, 40, 100)]) == []


def test_sums_that_leave_the_run_in_doubt_are_a_question(tmp_path):
    # Either 50 may be the one beyond B: the run is 10 + 20 + 40, or 10 + 40.
    text = "Section|Load (CFH)|Length (ft)|Size\nA|130|10|1\nB|80|20|1\nC|50|40|1\nD|50|5|1\n"
    rows = report(tmp_path, text + "E|30|5|1")["sizing"]
    assert not any(row["result"] == "ok" for row in rows)


@pytest.mark.parametrize("names", [("Meter-A", "A-B"), ("1", "2")])
def test_a_row_with_a_main_and_its_takeoff_is_two_sections(tmp_path, names):
    text = "Section|Total load (MBH)|Main length (ft)|Main size|Appliance|Input (MBH)|"
    text += (
        "Branch length (ft)|Branch size\n{}|140|10|1|Dryer|40|5|1/2\n{}|100|20|1|Boiler|100|30|1/2"
    )
    rows = report(tmp_path, text.format(*names))["sizing"]
    assert [(row["demand"], row["length_ft"]) for row in rows] == [
        (load, 60) for load in (140, 100, 40, 100)
    ]
    assert [row["pipe"] for row in rows if row["result"] != "ok"] == ["Boiler"]


def test_an_appliance_with_no_load_passes_no_pipe_that_feeds_it(tmp_path):
    text = table("Section|Fed from|Appliance|Input (MBH)", "A|Meter||", "B|A|Dryer|40", "C|A||",
                 "D|C|Range|60", "E|C|Furnace|")  # fmt: skip
    rows = report(tmp_path, text)["sizing"]
    assert [row["pipe"] for row in rows if row["result"] == "ok"] == ["B", "D"]


@pytest.mark.parametrize(("end", "result"), [("K-1", "unknown"), ("Capped stub", "ok")])
def test_an_end_that_is_in_no_list_is_a_question_unless_capped(tmp_path, end, result):
    text = LIST + "From|To|Length (ft)|Size\nMeter|A|10|2\n"
    text += "\n".join(f"A|{name}|10|1" for name in ("F-1", "WH-1", "R-1", end))
    assert report(tmp_path, text)["sizing"][0]["result"] == result

"""CSV files as people save them: the clean file's values, or the cause of the doubt."""

import csv
import io

import pytest

from checker.submittal.loader import load_submittal
from checker.submittal.tables.headings import table_named
from tests.support.tables import problems, refusal, stated, warnings

CLEAN = "id,size,length (ft),note\nP1,1¼,12.5,Café\nP2,2,40,\n"
PIPES = {"P1": {"size": "1-1/4", "length": 12.5, "note": "Café"}, "P2": {"size": "2", "length": 40}}
INWC = 1 / 27.707  # psi, for water at 60 F


@pytest.fixture
def write(tmp_path):
    def write(text, name="pipes.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


@pytest.fixture
def one_cell(write):
    def one_cell(schedule, heading, text):
        stream = io.StringIO()
        csv.writer(stream).writerows([["id", heading], ["A1", text]])
        return write(stream.getvalue(), f"{schedule}.csv")

    return one_cell


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings(write, encoding, newline):
    path = write(CLEAN.replace("\n", newline), encoding=encoding)
    assert stated(path) == PIPES
    assert len(warnings(path)) == (encoding == "cp1252")


LAYOUTS = {
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", "|"),
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": CLEAN.replace(",", ";").replace("12.5", "12,5"),
    "quoted decimal commas": CLEAN.replace("12.5", '"12,5"'),
    "stated separator": "sep=;\n" + CLEAN.replace(",", ";"),
    "titles": f'GAS PIPE SCHEDULE,,,\n"Building 12, first floor"\n\n{CLEAN}',
    "a title that is a trade": f"WATER\n{CLEAN}",
    "blank rows": CLEAN.replace("\n", "\n\n,,,\n"),
    "blank columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "spaces": CLEAN.replace(",", " ,  ").replace("\n", "\xa0\n"),
    "capitals": CLEAN.replace("id,size,length (ft),note", "ID,SIZE,LENGTH (FT),NOTE"),
    "usual names": CLEAN.replace("id,size,length (ft),note", "Tag,Pipe Size,Length ft,Remarks"),
    "segments": CLEAN.replace("id,", "Segment,"),
    "units beneath": CLEAN.replace(" (ft),note", ",note\n,(in),(ft),"),
    "repeated headings": CLEAN.replace("P2", CLEAN.splitlines()[0] + "\nP2"),
    "another unit beneath": CLEAN.replace("P2,2,40,", "\nid,size,length (in)\nP2,2,480"),
    "protected text": CLEAN.replace("1¼", '="1-1/4"'),
    "no last newline": CLEAN.rstrip(",\n"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(write, layout):
    path = write(LAYOUTS[layout])
    assert (stated(path), warnings(path)) == (PIPES, [])


@pytest.mark.parametrize(
    "row", ["TOTAL,,52.5,", ",,52.5,", "Notes:", "* Verify in the field", "```"]
)
def test_a_row_that_is_no_record_is_named_and_ignored(write, row):
    path = write(f"{CLEAN}{row}\n")
    assert stated(path) == PIPES
    (warning,) = warnings(path)
    assert "pipes.csv:4" in warning and "ignored" in warning


@pytest.mark.parametrize(
    ("schedule", "heading", "text", "value"),
    [
        *(("pipes", "Cased", text, {"cased": True}) for text in ("Y", "x", "YES", "True")),
        *(("pipes", "Cased", text, {"cased": False}) for text in ("N", "no", "FALSE")),
        *(("pipes", "cover", text, {"cover": None}) for text in ("N/A", "n/a", "TBD", "-", "?")),
        *(("pipes", "size", t, {"size": "1-1/4"}) for t in ('1¼"', "1 1/4”", "1.25", "1-1/4 in")),
        ("pipes", "DN", "50", {"size": "2 IPS"}),
        ("pipes", "Size (CTS)", "1/2", {"size": "1/2 CTS"}),
        *(("pipes", "cover", t, {"cover": 2.5}) for t in ("2'-6\"", "2’ 6”", '30"', "762 MM")),
        ("pipes", "cover (in)", "3 ft", {"cover": 3}),
        ("pipes", "length_m", "30.48", {"length": 100.0}),
        ("pipes", "Length (ft)", "1,200", {"length": 1200}),
        *(("pipes", "Matl", t, {"material": "polyethylene"}) for t in ("PE", "HDPE", "mdpe")),
        *(("pipes", "material", t, {"material": "steel"}) for t in ("black steel", "Galv. Steel")),
        ("pipes", "material", "PE coated steel", {"material": "steel"}),
        ("pipes", "material", "X-Tru Coat steel pipe", {"material": "steel"}),
        ("pipes", "material", "MDPE (yellow)", {"material": "polyethylene"}),
        ("pipes", "material", "Alum. Sch 40", {"material": "aluminum", "schedule": "40"}),
        ("pipes", "material", "Yellow MDPE", {"material": "polyethylene"}),
        ("pipes", "material", "Cast-Iron", {"material": "cast_iron"}),
        *(("pipes", "schedule", t, {"schedule": "40"}) for t in ("Sch 40", "SCH.40", "40.0")),
        ("pipes", "schedule", "Type L", {"schedule": "L"}),
        *(("pipes", "SDR", text, {"dr": 11}) for text in ("SDR-11", "DR 11", "11")),
        ("pipes", "ID (in)", "3", {"inside_diameter": 0.25}),
        ("pipes", "status", "(E)", {"status": "existing"}),
        *(
            ("systems", "Pressure", text, {"operating_pressure": 7 * INWC})
            for text in ('7" w.c.', "7 in. W.C.", '7"WC', "7 inches water column")
        ),
        ("systems", "Diversity (%)", "80", {"demand_factor": 0.8}),
        *(
            ("appliances", heading, text, {"input": 65_000})
            for heading, text in [
                ("Input (MBH)", "65"),
                ("INPUT BTUH", "65,000"),
                ("Gas Load [Btu/hr]", "65000"),
                ("input", "65,000 BTUH"),
                ("MBH Input", "65"),
            ]
        ),
        ("appliances", "Type", "Water Heater", {"type": "water_heater"}),
    ],
)
def test_spellings(one_cell, schedule, heading, text, value):
    near = {n: pytest.approx(v, rel=1e-4) if type(v) is float else v for n, v in value.items()}
    assert stated(one_cell(schedule, heading, text))["A1"] == near


@pytest.mark.parametrize(
    ("schedule", "heading", "text", "line", "cause"),
    [
        *(("pipes", "size", t, 2, "date") for t in ("4-Mar", "3/4/2026", "2026-03-04", "46085")),
        ("pipes", "size (mm)", "50", 2, "outside diameter"),
        ("pipes", "length", "20", 2, "no unit"),
        ("pipes", "length", "2'-16\"", 2, "more than a foot"),
        ("pipes", "length (ft)", "#REF!", 2, "spreadsheet error"),
        ("pipes", "length (ft)", "=B2*2", 2, "formula"),
        ("pipes", "length (furlongs)", "2", 1, "not a known unit"),
        ("pipes", "material", '"', 2, "ditto"),
        ("appliances", "input", "65 MBtu", 2, "a thousand to some"),
        ("appliances", "Input (MBtu/h)", "65", 1, "a thousand to some"),
        ("systems", "demand_factor (%)", "0.8", 2, "0.8% or 80%"),
        ("systems", "demand_factor", "0.8", 2, "as in 80%"),
    ],
)
def test_a_doubtful_value_is_refused_with_its_cause(one_cell, schedule, heading, text, line, cause):
    problem = refusal(one_cell(schedule, heading, text))
    assert cause in problem.message + problem.hint
    assert problem.location.line == line


@pytest.mark.parametrize(
    "rows",
    [
        "id;length (m)\nP1;1,200",
        "id;length (m)\nP1;1.200",
        "id;length (m)\nP1;1,200\nP2;3.5",
        "id\tlength (m)\nP1\t1,200\nP2\t3,5",
        'id,length (m),Cost\nP1,"1,200","9,95"',
    ],
)
def test_three_decimals_are_ambiguous_where_commas_may_be_decimal(write, rows):
    problem = refusal(write(rows))
    assert ("1200 or 1.200" in problem.message, problem.location.line) == (True, 2)


@pytest.mark.parametrize(("mark", "length"), [("comma", 1.2), ("point", 1200)])
def test_a_stated_decimal_mark_settles_it(write, mark, length):
    write("id;length (ft)\nP1;1,200")
    path = write(f"decimal_mark: {mark}\ninclude: pipes.csv", "design.yaml")
    assert stated(path) == {"P1": {"length": length}}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("id,length (ft),note\nP1,1,200,\nP2,30,", 2, "4 cells"),
        ('id,size,note\nP1,2,"open\nP2,2,', 2, "quotation mark"),
        ("id,length (ft),Length (m)\nP1,1,2", 1, "both give length"),
        ("from,to\na,b", 1, "no id column"),
        ("id,from,to\nP1,a,b\n,b,c", 3, "no id"),
        ("P1,a,b\nP2,b,c", 1, "No row names the columns"),
        ("id,from\nnone,\nP1,a", 2, "says 'none', but lists"),
    ],
)
def test_a_broken_table_is_refused_at_its_line(write, text, line, cause):
    problem = refusal(write(text))
    assert (cause in problem.message, problem.location.line) == (True, line)


def test_an_extra_column_is_named_and_ignored(write):
    path = write("id,Manufacturer,size,x_zone\nP1,Acme,2,east")
    assert stated(path) == {"P1": {"size": "2", "x_zone": "east"}}
    (warning,) = warnings(path)
    assert "'Manufacturer'" in warning


@pytest.mark.parametrize(
    ("heading", "meant"), [("Lenght (ft)", "length"), ("szie", "size"), ("Materials", "material")]
)
def test_a_near_miss_of_a_field_is_refused(one_cell, heading, meant):
    assert f"Did you mean '{meant}'?" in refusal(one_cell("pipes", heading, "2")).hint


def test_a_quantity_of_appliances_is_not_read_as_one(write):
    path = write("Mark,Qty.,Input (MBH)\nB-1,1,400\nUH-1,3,60\nWH-1,,40", "appliances.csv")
    problem = refusal(path)
    assert ("quantity is '3'" in problem.message, problem.location.line) == (True, 3)


@pytest.mark.parametrize(
    "headings",
    [
        "Mark,Node,Electrical,\n,,Volts,Input (kW)",
        ",,ELECTRICAL DATA,\nMark,Node,Volts,Input (kW)",
        "Mark,Node,Supply,Electrical\n,,Volts,Input (kW)",
    ],
)
def test_an_electrical_input_is_not_the_gas_input(write, headings):
    path = write(f"{headings}\nB-1,n,120,2", "appliances.csv")
    assert stated(path) == {"B-1": {"node": "n"}}
    assert any("Input (kW)" in warning for warning in warnings(path))


@pytest.mark.parametrize("heading", ["Min Input", "Input min", "input_min", "Input/hr"])
def test_a_word_for_time_is_no_unit_of_another_measure(write, heading):
    path = write(f"Mark,Node,Input (MBH),{heading}\nB-1,n,400,40", "appliances.csv")
    plain = write("Mark,Node,Input (MBH)\nB-1,n,400", "other-appliances.csv")
    assert stated(path) == stated(plain)


@pytest.mark.parametrize(
    "heading", ["test_duration (min)", "test_duration_min", "Test duration\n,min"]
)
def test_a_duration_may_be_headed_in_minutes(write, heading):
    path = write(f"id,{heading}\nS1,90", "systems.csv")
    assert stated(path) == stated(write("id,test_duration\nS1,1.5 h", "other-systems.csv"))


def test_a_least_input_is_not_the_rating(write):
    text = "Mark,Node,Input (MBH),,Appliance\n,,Min,Max,Type\nB-1,n,40,400,boiler"
    assert stated(write(text, "appliances.csv")) == {"B-1": {"node": "n", "type": "boiler"}}


@pytest.mark.parametrize("text", ["none", "id,pipe\nNone,", "id,pipe\nNo valves", "id\nNONE USED"])
def test_saying_that_there_are_none(write, text):
    assert load_submittal(write(text, "valves.csv")).schedules == {"valves": {}}


@pytest.mark.parametrize("text", ["", "id,pipe\n", "id,pipe\nN/A,", "id,pipe\nTBD,"])
def test_an_empty_table_does_not_say_that_there_are_none(write, text):
    path = write(text, "valves.csv")
    assert load_submittal(path).schedules == {}
    assert "not submitted" in warnings(path)[-1]


@pytest.mark.parametrize(
    ("name", "section"),
    [
        ("PIPES", "pipes"),
        ("main-pipes", "pipes"),
        ("M-601 Gas Pipe Schedule", "pipes"),
        ("Kitchen equipment", "appliances"),
        ("Gas", "gas"),
        ("piping-design-Gas", "gas"),
        *((name, None) for name in ("Piping Notes", "Equipment Cut Sheets", "Building 2210")),
        *((name, None) for name in ("Sheet1", "x_pipes", "Pipes and valves")),
    ],
)
def test_the_section_in_a_name(name, section):
    assert table_named(name) == section


def test_a_file_that_names_no_schedule(write):
    assert "Did you mean 'pipes'" in refusal(write(CLEAN, "pipez.csv")).hint


@pytest.mark.parametrize(
    "text",
    [
        "Kind,Natural gas\nSpecific gravity,0.6\nHeating value,1030,Btu/ft3",
        "GAS DATA\nField;Value\nkind;natural\nSG;0,6\nHeating value (Btu/cf);1030",
        "kind,specific_gravity,heating_value (Btu/ft3)\nnatural,0.6,1030",
    ],
)
def test_a_header_runs_down_or_across(write, text):
    gas = load_submittal(write(text, "gas.csv")).headers["gas"]
    values = [gas.get(name) for name in ("kind", "specific_gravity", "heating_value")]
    assert values == ["natural", 0.6, 1030]


def test_a_header_value_that_a_comma_split(write):
    assert "split" in refusal(write("kind,natural\nheating_value,1,030,Btu/ft3", "gas.csv")).message


def test_a_table_of_defaults_reaches_the_files_beside_it(write):
    write("Schedule,Field,Value\npipes,cover,30,in\nPipes,Material,PE", "defaults.csv")
    write("id,cover (in),material\nblank,,\nabsent,N/A,\nundecided,TBD,\nown,18,")
    path = write("include: [pipes.csv, defaults.csv]", "design.yaml")
    pipes = load_submittal(path).records("pipes")
    assert [pipe.get("cover") for pipe in pipes.values()] == [2.5, None, None, 1.5]
    assert str(pipes["blank"].locate("material")).endswith("defaults.csv:3")


def test_defaults_that_disagree_are_refused(write):
    write("pipes,cover,30 in", "defaults.csv")
    path = write("include: defaults.csv\ndefaults: {pipes: {cover: 18 in}}", "design.yaml")
    assert "design.yaml:2" in refusal(path).message


def test_coordinates_are_headed_with_the_unit_of_the_crs(write):
    write("id,x (ft),y (m)\nN1,1,2", "nodes.csv")
    (problem,) = problems(write("crs: ft\ninclude: nodes.csv", "design.yaml"))
    assert "headed 'm'" in problem.message

"""Whatever the text, a parser gives a result or a refusal, and nothing else."""

import math
import zipfile
from contextlib import suppress

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from checker import InputError
from checker.core.errors import BadValue, printable
from checker.core.numbers import parse_number
from checker.core.sizes import parse_size
from checker.core.units import UNITS, split_quantity
from checker.engine.compiler import compile_expression
from checker.engine.functions import FUNCTIONS
from checker.facts import model_of
from checker.review.run import Options, review
from checker.submittal.loader import load_submittal
from tests.support.design import ROOT, Design, rule_book
from tests.support.tables import write_workbook

BUILDING = (ROOT / "tests" / "designs" / "building.yaml").read_text()
MARKS = st.sampled_from(["point", "comma", "stated_comma"])


def made_of(*pieces):
    return st.lists(st.sampled_from(pieces) | st.characters(), max_size=10).map("".join)


FIGURES = (*"0123456789", *".,/-+e '\"", "000", "1/2", "½", "²", "٣", "e308", "\xa0")
SYNTAX = (*"[]{}:,-#&*!|>'\"?\n\t", ": ", "- ", "<<: ", "&a ", "*a", "---\n", "~", "TBD", "0", "e9")


@settings(max_examples=200)
@given(made_of(*FIGURES), MARKS)
def test_numbers(text, mark):
    with suppress(BadValue):
        assert math.isfinite(parse_number(text, mark))


@settings(max_examples=200)
@given(made_of(*FIGURES), st.sampled_from(["", *UNITS]), MARKS)
def test_quantities(text, unit, mark):
    with suppress(BadValue):
        number, found = split_quantity(text + unit, mark)
        assert math.isfinite(found.to_base(number) if found else number)


@settings(max_examples=200)
@given(made_of(*FIGURES, "DN", "IPS", "CTS", "OD", "in", "mm", "Mar"), MARKS)
def test_a_size_that_is_read_reads_back_from_its_own_spelling(text, mark):
    try:
        size = parse_size(text, mark)
    except BadValue:
        return
    again = parse_size(str(size))
    assert (again.inches, again.series) == (size.inches, size.series)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzz")


def verdict_or_refusal(path, data):
    path.write_bytes(data)
    try:
        report = review(load_submittal(path), rule_book(), Options()).to_dict()
    except InputError as error:
        assert str(error).startswith(str(path))
    else:
        assert report["verdict"] in ("violations", "incomplete", "no_violations")


@settings(max_examples=200)
@given(st.integers(0, len(BUILDING)), st.integers(0, 30), made_of(*SYNTAX))
def test_a_damaged_submittal(folder, at, cut, insert):
    text = BUILDING[:at] + insert + BUILDING[at + cut :]
    verdict_or_refusal(folder / "design.yaml", text.encode(errors="surrogatepass"))


@given(
    st.binary(max_size=30) | made_of(*SYNTAX, "pipes", "\\u", "d83d").map(ascii).map(str.encode),
    st.sampled_from(["design.yaml", "design.json"]),
)
def test_any_bytes(folder, data, name):
    verdict_or_refusal(folder / name, data)


HEADINGS = ("id", "Tag", "from", "to", "size", "Length (ft)", "cover", "(in)", "MBH", "DN", "Qty")
HEADINGS += ("geometry", "x", "x_own", "Field", "Value", "Unit", "kind", "pipes", "include", "crs")
CELLS = st.sampled_from(
    [*HEADINGS, *("", "", "P1", "a", "2", "1,200", "3/4", '1"', "none", "TBD", "Total", "Notes:")]
) | made_of(*FIGURES, *";\t\n=#([", "[[0,0],", "LINESTRING (")
GRIDS = st.lists(st.lists(CELLS, max_size=5), max_size=5)
TABLES = st.sampled_from(["pipes", "appliances", "nodes", "gas", "defaults"])
TOPS = st.lists(st.sampled_from(HEADINGS), max_size=4, unique=True).map(lambda row: ["id", *row])


def read_or_refused(path):
    try:
        submittal = load_submittal(path)
    except InputError as error:
        assert all(str(problem).startswith(str(path)) for problem in error.problems)
    else:
        assert all(id for records in submittal.schedules.values() for id in records)


@settings(max_examples=400)
@given(TABLES, TOPS, GRIDS, st.sampled_from(",;\t"), st.sampled_from(["{}", '"{}"']))
def test_a_csv_file(folder, name, top, grid, delimiter, quoting):
    text = "\n".join(delimiter.join(map(quoting.format, row)) for row in [top, *grid])
    (folder / f"{name}.csv").write_bytes(text.encode(errors="surrogatepass"))
    read_or_refused(folder / f"{name}.csv")


@settings(max_examples=150)
@given(
    TABLES,
    TOPS,
    st.lists(st.lists(CELLS | st.floats(-1e20, 1e20) | st.booleans(), max_size=5), max_size=5),
    st.lists(st.integers(0, 5), min_size=4, max_size=4),
    made_of(*'0#.,;%"\\?/ ', "General", "[Red]", "yy", "mm", '" ft"'),
)
def test_a_sheet(folder, name, top, grid, corners, code):
    def clean(value):
        return printable(value) if isinstance(value, str) else value

    def change(sheet):
        sheet["B2"].number_format = printable(code) or "0"
        (a, c), (b, d) = sorted(corners[:2]), sorted(corners[2:])
        sheet.merge_cells(None, a + 1, b + 1, c + 1, d + 1)

    rows = [[clean(value) for value in row] for row in [top, *grid]]
    read_or_refused(write_workbook(folder / "sheet.xlsx", {name: rows}, change))


@settings(max_examples=150)
@given(st.data(), st.integers(0, 8), made_of(*'<>/"=0919AZ:-', "<c>", "<v>", "</row>", ' t="s"'))
def test_a_damaged_workbook(folder, data, cut, insert):
    rows = [["id", "size", "length (ft)"], ["P1", "3/4", 10], ["P2", 2, "=C2"]]
    with zipfile.ZipFile(write_workbook(folder / "whole.xlsx", {"Pipes": rows})) as whole:
        members = {name: whole.read(name) for name in whole.namelist()}
    name = data.draw(st.sampled_from([n for n in members if n[:3] == "xl/" and "theme" not in n]))
    at = data.draw(st.integers(0, len(members[name])))
    members[name] = members[name][:at] + insert.encode(errors="ignore") + members[name][at + cut :]
    with zipfile.ZipFile(folder / "damaged.xlsx", "w") as damaged:
        for name, content in members.items():
            damaged.writestr(name, content)
    read_or_refused(folder / "damaged.xlsx")


ATOMS = st.sampled_from(
    "length cover cased material size this pipes valves system from x_own p p.length p.cased "  # noqa: SIM905
    "p.x_own gas.kind yes 0 2 1e99 'steel' [] None".split()
)
FORMS = (
    *(f"({{}} {sign} {{}})" for sign in ("+", "-", "*", "/", "<", "==", "in", "and", "or")),
    *(f"{name}({{}})" for name in FUNCTIONS),
    *(f"{name}({{}}, {{}})" for name in ("min", "lookup", "mentions")),
    *(f"{name}({{}} for p in pipes if {{}})" for name in ("any", "sum", "max", "count")),
    *("(not {})", "(-{})", "{}.id", "[{}, {}]", "[{} for p in {}]", "({} if cased else {})"),
)
EXPRESSIONS = st.recursive(
    ATOMS, lambda inner: st.builds(str.format, st.sampled_from(FORMS), inner, inner), max_leaves=5
)


@pytest.fixture(scope="module")
def model():
    return model_of(Design("building").load())


@settings(max_examples=500)
@given(text=EXPRESSIONS | made_of(*"()[].,'\"\\#=", " for ", " in ", "from", "cased", "1"))
@example(text="(" * 300 + "1" + ")" * 300)
@example(text="0x" + "f" * 3990)
@example(text="-" * 3990 + "1")
def test_an_expression_is_refused_or_becomes_code(model, text):
    try:
        expression = compile_expression(text, rule_book().packs[0].new_scope("pipes"))
    except BadValue:
        return
    # These two are a rule's own crashes, which a review reports as errors in the rule.
    try:
        expression.evaluate(model.find("pipes", "P1"), model.root)
    except (ZeroDivisionError, TypeError) as error:
        assert "zero" in str(error) or "NoneType" in str(error)

"""Whose method sizes. 10 ft of 1/2 in steel carries 175 cfh by TM 5-810-6, and 172 by the code."""

import json

import pytest

from checker import check
from checker.cli.main import main
from checker.core.errors import InputError
from checker.core.sizes import Size
from checker.model.methods import methods_of
from checker.review.run import Options
from checker.sizing.capacity import Service, from_table
from checker.sizing.dimensions import Product, bore
from tests.support.design import ROOT

CODE, MANUAL, SPECIFICATION = "fuel-gas-code", "tm-5-810-6", "ufgs-23-11-20"
METHOD = """lengths: [longest_length]
tables_gravity: 0.60
tables_up_to: 14 inWC
tables:
  steel: {name: Chart A, file: steel.csv, gas: other, form: pipe, drop: 0.5 inWC, unit: cfh}
"""
TABLE = "length_ft,1/2,3/4\n10,150,300\n20,100,200\n"
RULE = """- {id: office-size, paragraph: "1", title: Size, for_each: pipes, point: pipe-capacity,
   require: demand <= capacity, message: "{capacity} by {sizing_basis}"}
"""


@pytest.fixture
def house(tmp_path):
    def write(mbh, feet=10):
        text = (ROOT / "tests" / "designs" / "building.yaml").read_text()
        text = text.replace("size: 1,", "size: 1/2, status: new,").replace("100 MBH", f"{mbh} MBH")
        (tmp_path / "house.yaml").write_text(text.replace("length: 20 ft", f"length: {feet} ft"))
        return tmp_path / "house.yaml"

    return write


@pytest.fixture
def office(tmp_path):
    def write(method=METHOD, table=TABLE, rule=RULE):
        (tmp_path / "office" / "tables").mkdir(parents=True)
        files = {"tables/method.yaml": method, "tables/steel.csv": table, "rules.yaml": rule}
        for name, text in files.items():
            (tmp_path / "office" / name).write_text(text)
        return tmp_path / "office"

    return write


def run(capsys, command, path, criteria, *more):
    chosen = [word for pack in criteria for word in ("--criteria", pack)]
    code = main([command, str(path), *chosen, *map(str, more), "--format", "json"])
    return code, capsys.readouterr()


@pytest.mark.parametrize(
    ("criteria", "basis", "capacity", "smallest"),
    [
        ([], "Table 4", 175, "1/2"),
        ([CODE], "Table 402.4(2)", 172, "3/4"),
        ([MANUAL, CODE], "Table 402.4(2)", 172, "3/4"),
    ],
)
def test_the_table_size_and_spare_follow_the_method_that_governs(
    house, capsys, criteria, basis, capacity, smallest
):
    (row,) = check(house(174), criteria=criteria).sizing
    assert (row.basis, row.capacity, str(row.required_size)) == (basis, capacity, smallest)
    code, out = run(capsys, "size", house(174), criteria)
    assert code == 0 and ('"3/4"' in out.out) == (smallest == "3/4")
    code, out = run(capsys, "spare", house(100), criteria, "--at", "outlet")
    assert code == 0 and capacity - 100 in json.loads(out.out).values()


def test_the_manual_governs_where_it_gives_less(house):
    """20 ft of 1 in carries 465 cfh by the manual, and 466 by the code."""
    path = house(466, 20)
    path.write_text(path.read_text().replace("size: 1/2", "size: 1"))
    (row,) = check(path, criteria=[MANUAL, CODE]).sizing
    assert (row.basis, row.capacity, row.result) == ("Table 4", 465, "too small")


def test_each_table_of_the_code_serves_the_pipe_that_it_is_for():
    """None is hidden by another, and none is refused for its own bore."""
    (method,) = methods_of(Options(criteria=(CODE,)).rule_book())
    for table in method.tables:
        material = (table.materials or ["steel"])[0]
        series = {"csst": "EHD"}.get(material, "CTS" if table.form == "tubing" else "")
        wall = "K" if material == "copper" else "40"
        service = Service(table.is_lpg, 1, table.inlet_psig[0] or 0.4, table.drop_psi, 10, method)
        for size in table.sizes:
            product = Product(material, table.form, series, wall, 11.5 if series == "CTS" else 11)
            inches = Size.by_ehd(size).inches if series == "EHD" else size
            rating = from_table(product, inches, bore(product, inches), service)
            assert rating and rating.basis == table.name, (table.name, size)


def test_criteria_with_no_method_size_nothing(house, capsys):
    report = check(house(100), criteria=[SPECIFICATION], include_passes=True)
    assert report.sizing == []
    assert not [f for f in report.findings if f.rule.raw.get("point") == "pipe-capacity"]
    assert any("pipe sizes were not checked" in f.message for f in report.findings)
    for command in (["size"], ["spare", "--at", "outlet"]):
        code, out = run(capsys, command[0], house(100), [SPECIFICATION], *command[1:])
        assert code == 2 and "None of the chosen criteria sizes" in out.out + out.err


def test_an_office_sizes_by_its_own_table(house, office):
    folder = office()
    report = check(house(160), rules=[folder])
    assert (report.counts["office-size"]["fail"], report.counts["pipe-size"]["pass"]) == (1, 1)
    assert [(row.basis, row.capacity) for row in report.sizing] == [("Chart A", 150)]
    assert folder / "tables" / "steel.csv" in report.input_paths
    beyond = check(house(10, 21), rules=[folder])
    assert beyond.counts["office-size"]["missing"] == 1
    assert beyond.sizing[0].result == "unknown"


@pytest.mark.parametrize(
    ("change", "place", "cause"),
    [
        ({"method": METHOD.replace("0.5 inWC", "0.5")}, "method.yaml:5", "needs its unit"),
        ({"method": METHOD.replace("0.5 inWC", "2 ft")}, "method.yaml:5", "not of pressure"),
        ({"method": METHOD.replace("lengths", "lenghts")}, "method.yaml:1", "no such key"),
        ({"method": METHOD + "equations: {low: Ours}\n"}, "method.yaml", "high_pressure_from"),
        ({"method": "- 1\n"}, "method.yaml:1", "Names with their values"),
        ({"method": METHOD.replace("steel.csv", "lost.csv")}, "lost.csv", ""),
        ({"table": TABLE.replace("200", "2OO")}, "steel.csv:3", "2OO"),
        ({"table": TABLE + "20,1,2\n"}, "steel.csv:4", "already"),
        ({"table": ""}, "steel.csv", ""),
        ({"rule": RULE.replace("demand <= capacity", "supplied").replace("{capacity}", "")},
         "method.yaml", "No rule of this pack"),
    ],
)  # fmt: skip
def test_a_faulty_method_is_refused_at_its_place(house, office, change, place, cause):
    with pytest.raises(InputError) as error:
        check(house(100), rules=[office(**change)])
    assert place in str(error.value) and cause in str(error.value)

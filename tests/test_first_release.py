"""What the first release offered, wrote and found is still offered, read and found."""

import argparse
import csv
import inspect
import json
import shutil

import openpyxl
import pytest
import yaml

import checker
from checker.cli.arguments import build_parser
from checker.core import resources
from checker.engine.functions import FUNCTIONS
from checker.facts import vocabulary
from checker.submittal.loader import load_submittal
from tests.support.design import ROOT, outcomes
from tests.test_released import fields_of

FOLDER = ROOT / "tests" / "data" / "released" / "first-release"
SURFACE = json.loads((FOLDER / "surface.json").read_bytes())
RESULTS = json.loads((FOLDER / "results.json").read_bytes())
HOUSE = FOLDER / "samples" / "sizing-example" / "design.yaml"
VERDICTS = {0: "no_violations", 1: "violations", 3: "incomplete"}


def pack_of(folder, rules, manifest=None):
    heading = {"paragraph": "1", "title": "Ours", "message": "It is wrong.", "fix": "Mend it."}
    (folder / "rules.yaml").write_text(yaml.safe_dump([heading | rule for rule in rules]))
    (folder / "pack.yaml").write_text(yaml.safe_dump(manifest or {"source": "Office"}))
    return folder


def test_each_command_takes_its_options_and_their_choices():
    (commands,) = (a for a in build_parser()._actions if isinstance(a, argparse._SubParsersAction))
    for command, options in SURFACE["commands"].items():
        actions = commands.choices[command]._actions
        now = {
            name: action for action in actions for name in action.option_strings or [action.dest]
        }
        for name, choices in options.items():
            assert set(choices) <= set(now[name].choices or ()), (command, name)
        assert {name for name, action in now.items() if action.required} <= set(options)


def test_the_python_names():
    assert all(hasattr(checker, name) for name in SURFACE["python"]["names"])
    assert set(SURFACE["python"]["keywords"]) <= set(inspect.signature(checker.check).parameters)


def test_the_exit_codes(gascheck):
    flawed = FOLDER / "samples" / "dining-hall" / "first-submittal.yaml"
    files = [HOUSE, flawed, FOLDER / "absent.yaml", FOLDER / "init" / "starter.yaml"]
    assert [gascheck("check", file).code for file in files] == [0, 1, 2, 3]


def test_the_comment_log_keeps_its_columns_in_place(gascheck):
    lines = gascheck("check", HOUSE, "--format", "csv").out.lstrip("\ufeff").splitlines()
    assert next(csv.reader(lines))[: len(SURFACE["log_columns"])] == SURFACE["log_columns"]


def test_each_field_and_fact_keeps_its_type_and_choices():
    now = vocabulary()
    assert set(SURFACE["functions"]) <= set(FUNCTIONS)
    assert SURFACE["collections"].items() <= now.collections.items()
    for schedule, terms in SURFACE["terms"].items():
        for name, written in terms.items():
            term = now.terms[schedule][name]
            takes = f"({', '.join(map(str, term.parameters.values()))})" if term.parameters else ""
            assert f"{term.type}{takes}" == written, (schedule, name)
            assert set(SURFACE["choices"].get(f"{schedule}.{name}", ())) <= set(term.type.choices)


def test_no_later_name_hides_one_that_every_rule_could_reach():
    for schedule, terms in SURFACE["terms"].items():
        later = vocabulary().terms[schedule].keys() - terms.keys()
        assert not later & SURFACE["terms"]["submittal"].keys(), schedule


def test_the_shipped_list_of_names_is_that_of_the_release():
    names = json.loads((resources.SCHEMAS / "first-release.json").read_bytes())
    assert names["terms"] == {name: sorted(terms) for name, terms in SURFACE["terms"].items()}
    assert names["rules"] == sorted(SURFACE["rules"])
    assert names["functions"] == sorted(SURFACE["functions"])


@pytest.fixture(scope="module")
def reports():
    return {
        name: checker.check(FOLDER / name, outages="resub" in name).to_dict() for name in RESULTS
    }


@pytest.mark.parametrize("name", RESULTS)
def test_a_file_keeps_its_verdict_and_findings(reports, name):
    then, report = RESULTS[name], reports[name]
    was = {(kind, element) for kind, elements in then["findings"].items() for element in elements}
    now = {
        (f"{f['rule']} {f['outcome']} {f['severity']}", f["element"]) for f in report["findings"]
    }
    assert report["verdict"] == VERDICTS[then["exit"]]
    assert was <= now
    # The first release passed over 192.325(b), and the installation has mains close to utilities.
    now -= {("main-clearance review warning", main) for main in ("HP-5", "HP-10", "HP-20")}
    # A later rule may ask for more of a design that was already incomplete.
    assert {f for f in now - was if then["exit"] != 3 or " missing " not in f[0]} == set()
    assert set(SURFACE["rules"]) <= {rule["id"] for rule in report["rules"]}


def test_the_report_has_every_field(reports):
    assert set(SURFACE["report_fields"]) <= fields_of(list(reports.values()))


@pytest.mark.parametrize("file", sorted((FOLDER / "decisions").iterdir()), ids=lambda p: p.stem)
def test_every_decision_still_holds(file):
    (name,) = (n for n in RESULTS if n.replace("/", "-") == f"samples-{file.name}")
    report = checker.check(FOLDER / name, decisions=file).to_dict()
    assert {decision["status"] for decision in report["decisions"]} == {"applied"}
    assert report["verdict"] == "no_violations"


def test_a_waiver_lapses_when_a_pressure_moves_by_more_than_drift(tmp_path):
    text = (FOLDER / "decisions" / "installation-first-submittal.yaml").read_text()
    (tmp_path / "decisions.yaml").write_text(text.replace("6.773 inWC", "6.78 inWC"))
    design = FOLDER / "samples" / "installation" / "first-submittal.yaml"
    report = checker.check(design, decisions=tmp_path / "decisions.yaml").to_dict()
    assert {d["element"] for d in report["decisions"] if d["status"] == "lapsed"} == {"608", "707"}


def test_a_mapping_drafts_the_same_records(gascheck, tmp_path):
    plan, draft = FOLDER / "samples" / "site-drawing" / "plan.dxf", tmp_path / "draft.yaml"
    assert gascheck("import", plan, "--mapping", FOLDER / "mapping.yaml", "-o", draft).code == 0
    now = load_submittal(draft)
    for schedule, records in load_submittal(FOLDER / "draft.yaml").schedules.items():
        assert records.keys() == now.records(schedule).keys()
        for id, record in records.items():
            assert record.own.items() <= now.records(schedule)[id].own.items()


def test_an_offices_pack_keeps_names_that_gascheck_has_since_used():
    design, office = FOLDER / "office-design.yaml", FOLDER / "office"
    report = checker.check(design, rules=[office], include_passes=True).to_dict()
    assert outcomes(report, "stated-demand") == {"P1": "fail", "P2": "pass", "P4": "missing"}
    (failure,) = (f for f in report["findings"] if f["id"] == "stated-demand:P1")
    assert failure["message"] == "P1 rises 17 ft; 15 ft is allowed."
    assert "tm-5-810-6-stated-demand" in {rule["id"] for rule in report["rules"]}


@pytest.mark.parametrize("criteria", [[], ["fuel-gas-code", "49-cfr-192", "tm-5-810-6"]])
def test_any_later_rule_id_may_be_an_offices_and_the_shipped_rule_still_runs(tmp_path, criteria):
    before = [rule["id"] for rule in checker.check(HOUSE, criteria=criteria).to_dict()["rules"]]
    later = [id for id in before if id not in SURFACE["rules"]]
    pack = pack_of(tmp_path, [{"id": id, "for_each": "gas", "require": "no"} for id in later])
    report = checker.check(HOUSE, rules=[pack], criteria=criteria).to_dict()
    failures = [f for f in report["findings"] if f["citation"]["source"] == "Office"]
    assert [(f["rule"], f.get("also") or []) for f in failures] == [(id, []) for id in later]
    assert len(report["rules"]) >= len(before) + len(later)


@pytest.mark.parametrize("key", ["values", "let"])
def test_any_later_name_may_be_an_offices(tmp_path, key):
    rules = []
    for schedule in SURFACE["collections"].keys() & SURFACE["terms"].keys():
        later = {*vocabulary().terms[schedule], *FUNCTIONS}
        later -= {*SURFACE["terms"][schedule], *SURFACE["functions"]}
        rule = {"id": f"ours-{schedule}", "for_each": schedule, key: dict.fromkeys(later, "7")}
        rules.append(rule | {"require": " and ".join(f"{name} == 7" for name in later)})
    report = checker.check(HOUSE, rules=[pack_of(tmp_path, rules)], include_passes=True).to_dict()
    assert set(outcomes(report, "ours-pipes").values()) == {"pass"}


@pytest.mark.parametrize("name", ["cover", "any"])
def test_a_name_of_the_first_release_is_still_taken(tmp_path, name):
    rule = {"id": "ours", "for_each": "pipes", "values": {name: "2 ft"}, "require": "cased"}
    with pytest.raises(checker.InputError, match="already a name"):
        checker.check(HOUSE, rules=[pack_of(tmp_path, [rule])])


def test_an_office_may_tighten_every_value_that_it_could(tmp_path):
    entries = [
        {"rule": id, "values": values, "paragraph": "1", "reason": "As before."}
        for id, values in SURFACE["rules"].items()
        if values
    ]
    pack = pack_of(tmp_path, [], {"tighten": entries})
    assert checker.check(HOUSE, rules=[pack]).verdict == "no_violations"


@pytest.mark.parametrize("sample", ["lpg-site", "hybrid-building"])
def test_an_offices_rules_may_read_every_field_and_fact(tmp_path, sample):
    rules = [
        {
            "id": f"ours-{schedule}-{name}".replace("_", "-"),
            "for_each": schedule,
            "when": f"exists({'from_' if name == 'from' else name})",
            "require": "yes",
        }
        for schedule in SURFACE["collections"].keys() & SURFACE["terms"].keys()
        for name, type in SURFACE["terms"][schedule].items()
        if "(" not in type
    ]
    design = FOLDER / "samples" / sample / "design.yaml"
    report = checker.check(design, rules=[pack_of(tmp_path, rules)]).to_dict()
    counts = {rule["id"]: rule["counts"] for rule in report["rules"]}
    assert {rule["id"] for rule in rules} <= counts.keys()
    assert counts["ours-pipes-size"]["pass"] == len(load_submittal(design).records("pipes"))


def test_a_workbooks_own_columns_and_sheets_only_get_warnings(tmp_path, reports):
    name = "samples/dining-hall/first-submittal.xlsx"
    book = openpyxl.load_workbook(shutil.copy(FOLDER / name, tmp_path))
    for heading in ("Concealed", "Stated demand", "Bonder"):
        column = book["Pipes"].max_column + 1
        for row, text in enumerate((heading, "see note", "partly"), 1):
            book["Pipes"].cell(row, column, text)
    sheets = {
        "Drawings": [["Sheet", "Title"], ["P-101", "Plan"]],
        "Sizing calcs": [["Section", "Length (ft)", "Load (MBH)", "Size"], ["A-B", 20, 100, "3/4"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "ours.xlsx")
    report = checker.check(tmp_path / "ours.xlsx").to_dict()
    assert [f["id"] for f in report["findings"]] == [f["id"] for f in reports[name]["findings"]]
    said = " ".join(notice["message"] for notice in report["notices"])
    assert all(word in said for word in ("concealed", "stated_demand", "Bonder", *sheets))
    assert len(report["notices"]) == 5


def test_a_cell_that_cannot_be_read_is_unknown_whatever_the_defaults(tmp_path):
    (tmp_path / "pipes.csv").write_text("id,from,to,concealed\nP1,a,b,partly\nP2,b,c,\n")
    (tmp_path / "d.yaml").write_text("include: [pipes.csv]\ndefaults: {pipes: {concealed: no}}\n")
    pipes = load_submittal(tmp_path / "d.yaml").records("pipes")
    assert [pipe.get("concealed") for pipe in pipes.values()] == [None, False]

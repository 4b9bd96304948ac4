"""The command line and the Python interface, as scripts and people meet them."""

import hashlib
import json
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator

import checker
from tests.support.design import ROOT, SAMPLES, Design, catalogue

EXAMPLE = SAMPLES / "sizing-example" / "design.yaml"
FLAWED = SAMPLES / "dining-hall" / "first-submittal.yaml"
CLEAN = SAMPLES / "dining-hall" / "resubmittal.yaml"


@pytest.mark.parametrize(
    ("pipe", "verdict", "codes"),
    [
        ({}, "no_violations", (0, 0)),
        ({"size": "1/4"}, "violations", (1, 0)),
        ({"size": "?"}, "incomplete", (3, 0)),
        ({"size": "1/4", "joint": "?", "placement": "buried"}, "violations", (1, 0)),
    ],
)
def test_exit_code_follows_the_verdict(gascheck, tmp_path, pipe, verdict, codes):
    path = Design("building").set("pipes", "P1", **pipe).write(tmp_path / "design.yaml")
    result = gascheck("check", path)
    assert (result.code, gascheck("check", path, "--fail-on", "never").code) == codes
    assert result.out.startswith(verdict.replace("_", " ").upper())
    assert checker.check(path).verdict == verdict


def test_a_warning_sets_the_exit_code_only_on_request(gascheck, tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(CLEAN.read_text().replace("x: -3", "x: -9"))
    assert gascheck("check", path).code == 0
    assert gascheck("check", path, "--fail-on", "warning").code == 1
    assert gascheck("check", EXAMPLE, "--fail-on", "warning").code == 3


@pytest.mark.parametrize("level", ["error", "never"])
def test_unusable_input_exits_2_with_nothing_on_standard_output(gascheck, tmp_path, level):
    path = tmp_path / "design.yaml"
    path.write_text("pipes:\n- {id: P1, length: 20}\n")
    result = gascheck("check", path, "--fail-on", level, "--format", "json")
    assert (result.code, result.out) == (2, "")
    assert f"{path}:2: " in result.err


@pytest.mark.parametrize("arguments", [[], ["chek"], ["check"], ["check", EXAMPLE, "--fromat"]])
def test_an_unusable_command_line_exits_2(gascheck, arguments):
    result = gascheck(*arguments)
    assert (result.code, result.out) == (2, "")
    assert "usage:" in result.err


def test_a_fault_of_the_program_is_no_verdict(gascheck, monkeypatch):
    monkeypatch.delenv("GASCHECK_DEBUG")
    monkeypatch.setattr("checker.review.run.judge_both_accounts", lambda *_, **__: [][0])
    result = gascheck("check", EXAMPLE)
    assert (result.code, result.out) == (2, "")
    assert "no verdict" in result.err


@pytest.mark.parametrize("text", ["", "# later\n", "{}", "format: 1\n", "systems: []\npipes: []\n"])
def test_an_empty_submittal_exits_3_and_names_what_to_supply(gascheck, tmp_path, text):
    path = tmp_path / "design.yaml"
    path.write_text(text)
    result = gascheck("check", path)
    assert result.code == 3
    assert "Supply its systems, its pipes" in " ".join(result.out.split())


def test_a_field_that_many_pipes_lack_is_asked_for_once(gascheck, tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text(CLEAN.read_text().replace("schedule: 40, ", ""))
    result = gascheck("check", path)
    assert result.code == 3
    assert result.out.count("Wall schedule or tube type") == 1


def test_standard_output_is_the_report_alone(gascheck, tmp_path):
    copy = tmp_path / "report.json"
    result = gascheck("check", FLAWED, "--format", "json", "-o", copy)
    assert json.loads(result.out) == json.loads(copy.read_text())
    assert json.loads(result.out) == checker.check(FLAWED).to_dict()


def test_the_report_records_the_hash_of_its_input():
    (source,) = checker.check(EXAMPLE).to_dict()["inputs"]
    assert source["sha256"] == hashlib.sha256(EXAMPLE.read_bytes()).hexdigest()


def test_a_report_never_lands_on_its_input(gascheck, tmp_path):
    path = Design("building").write(tmp_path / "design.json")
    before = path.read_bytes()
    assert gascheck("check", path, "-o", path).code == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "dining-hall/first-submittal.yaml"],
        ["check", "lpg-building/design.yaml", "--all", "--units", "si"],
        ["rules"],
        ["explain", "venting-required"],
    ],
    ids=" ".join,
)
def test_piped_text_is_plain_and_fits_80_columns(gascheck, monkeypatch, arguments):
    monkeypatch.chdir(SAMPLES)
    out = gascheck(*arguments).out
    assert 0 < max(map(len, out.splitlines())) <= 80
    assert "\x1b" not in out


@pytest.mark.parametrize("is_terminal", [False, True])
def test_control_characters_and_markup_stay_text(gascheck, tmp_path, monkeypatch, is_terminal):
    name = "[red]P[/x]:fire:\x1b[2J\u202e\nOK"
    design = Design("building").set("project", name=name).set("pipes", "P1", id=name, size="1/4")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: is_terminal)
    result = gascheck("check", design.write(tmp_path / "design.json"))
    design.set("pipes", name, length=name)
    refusal = gascheck("check", design.write(tmp_path / "design.json"))
    assert (result.code, refusal.code) == (1, 2)
    for text in (result.out, refusal.err):
        assert r"[red]P[/x]:fire:\x1b[2J\u202e\nOK" in text
        assert "\x1b[2J" not in text
        assert "\u202e" not in text


def test_rules_lists_every_rule_with_its_citation(gascheck):
    listed = {rule["id"]: rule for rule in json.loads(gascheck("rules", "--format", "json").out)}
    assert list(listed) == list(catalogue().rules)
    assert listed["pipe-size"]["citation"] == {"source": "TM 5-810-6", "paragraph": "8b(7)"}
    text = gascheck("rules").out
    assert [id for id in listed if id not in text] == []


def test_explain_gives_the_source_the_values_and_the_fields(gascheck):
    result = gascheck("explain", "range-connector:R-1")
    assert result.code == 0
    for words in ("TM 5-810-6 7c", "40 in", "appliances.connector_length", "1.01 m"):
        assert words in " ".join(result.out.split())


def test_explain_suggests_the_nearest_rule(gascheck):
    result = gascheck("explain", "pipe-sise")
    assert (result.code, "Did you mean 'pipe-size'?" in result.err) == (2, True)


@pytest.mark.parametrize("options", [[], ["--only", "building"], ["--only", "site"]])
def test_a_starter_loads_and_does_not_pass_as_it_stands(gascheck, tmp_path, options):
    path = tmp_path / "design.yaml"
    assert gascheck("init", path, *options)[:2] == (0, "")
    assert gascheck("check", path).code == 3


def test_init_leaves_an_existing_file_alone(gascheck, tmp_path):
    path = tmp_path / "design.yaml"
    path.write_text("a week's work")
    assert (gascheck("init", path).code, path.read_text()) == (2, "a week's work")


def test_the_printed_schema_checks_a_submittal(gascheck):
    validator = Draft202012Validator(json.loads(gascheck("schema", "submittal").out))
    assert validator.is_valid({"pipes": [{"id": "P1", "length": "20 ft"}]})
    assert not validator.is_valid({"pipes": [{"id": "P1", "material": "bamboo"}]})


def test_a_building_check_loads_no_numerical_library():
    script = (
        "import sys; from checker.cli.main import main; code = main(['check', sys.argv[1]]);"
        "print(code, *sorted({'numpy', 'scipy', 'shapely'} & set(sys.modules)), file=sys.stderr)"
    )
    done = subprocess.run([sys.executable, "-c", script, EXAMPLE], cwd=ROOT, capture_output=True)
    assert done.stderr.split() == [b"0"]


def run_as_the_program(submittal, then):
    script = f"import sys; from checker.cli.main import main; main(); {then}"
    words = [sys.executable, "-c", script, "check", submittal]
    done = subprocess.run(words, cwd=ROOT, capture_output=True)
    assert done.returncode == 0, done.stderr


def test_the_parts_of_numpy_that_are_put_off_work_when_they_are_used():
    run_as_the_program(
        EXAMPLE,
        "import scipy.sparse, numpy; assert 'numpy.f2py.crackfortran' not in sys.modules;"
        "assert numpy.polynomial.Polynomial([1, 2])(3) == 7",
    )


def test_urllib_is_put_off_for_pyproj_and_works_when_it_is_used(tmp_path):
    (tmp_path / "a.txt").write_text("gas")
    run_as_the_program(
        EXAMPLE,
        "import pyproj; assert 'http.client' not in sys.modules;"
        f"path, _ = pyproj.sync.urlretrieve({(tmp_path / 'a.txt').as_uri()!r});"
        "assert open(path).read() == 'gas';"
        "from urllib.request import Request; assert Request('file:///a').type == 'file'",
    )


def test_a_plain_schedule_is_read_without_the_contractor_reader(tmp_path):
    (tmp_path / "nodes.csv").write_text("id,elevation (ft)\nA,1\nB,2\n")
    (tmp_path / "job.yaml").write_text("format: 1\ninclude: [nodes.csv]\n")
    run_as_the_program(
        tmp_path / "job.yaml",
        "assert 'checker.submittal.tables.csv_file' in sys.modules;"
        "assert 'checker.submittal.tables.contractor.reader' not in sys.modules",
    )


def test_the_python_interface_takes_the_commands_options_and_prints_nothing(capsys):
    report = checker.check(str(FLAWED), skip="pipe-size", include_passes=True, units="si")
    assert isinstance(report, checker.Report)
    data = report.to_dict()
    assert (data["skipped"], data["units"]) == (["pipe-size"], "si")
    assert {"pass", "fail"} <= {finding["outcome"] for finding in data["findings"]}
    assert tuple(capsys.readouterr()) == ("", "")


def test_the_python_interface_raises_input_error(tmp_path):
    with pytest.raises(checker.InputError, match=r"absent\.yaml: There is no such file"):
        checker.check(tmp_path / "absent.yaml")
    with pytest.raises(checker.InputError, match="units"):
        checker.check(EXAMPLE, units="metric")

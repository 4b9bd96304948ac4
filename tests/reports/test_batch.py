"""Several submittals in one call."""

import json
import multiprocessing
import os
import re
from pathlib import Path

import pytest

import checker
from checker.cli import batch
from tests.support.design import Design

PIPES = {"clean": {}, "flawed": {"size": "1/4"}, "vague": {"size": "?"}, "bad": {"size": "wide"}}


@pytest.fixture(autouse=True)
def submittals(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, pipe in PIPES.items():
        Design("building").set("pipes", "P1", **pipe).write(tmp_path / f"{name}.yaml")


def test_one_bad_file_does_not_stop_the_rest(gascheck):
    names = ["bad.yaml", "clean.yaml", "absent.yaml", "flawed.yaml", "vague.yaml"]
    result = gascheck("check", *names, "-o", "out/{name}.json")
    assert result.code == 2
    assert re.search(r"error: bad.yaml:\d+: ", result.err)
    assert "absent.yaml: There is no such file." in result.err
    assert sorted(os.listdir("out")) == ["clean.json", "flawed.json", "vague.json"]
    for path in Path("out").iterdir():
        assert json.loads(path.read_text()) == checker.check(f"{path.stem}.yaml").to_dict()
    rows = re.findall(
        r"^  ([A-Za-z ]+?) +[-\d ]+ (\S+yaml)$", result.out.partition("Summary")[2], re.M
    )
    verdicts = ["Unusable", "No violations", "Unusable", "Violations", "Incomplete"]
    assert rows == list(zip(verdicts, names, strict=True))


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("clean.yaml clean.yaml", 0),
        ("vague.yaml clean.yaml", 3),
        ("vague.yaml flawed.yaml", 1),
        ("vague.yaml flawed.yaml --fail-on never", 0),
        ("clean.yaml bad.yaml --fail-on never", 2),
    ],
)
def test_the_exit_code_is_the_gravest(gascheck, arguments, code):
    assert gascheck("check", *arguments.split()).code == code


def test_json_on_standard_output_is_one_list_in_the_order_given(gascheck):
    result = gascheck("check", "flawed.yaml", "bad.yaml", "clean.yaml", "--format", "json")
    flawed, bad, clean = json.loads(result.out)
    assert (flawed["verdict"], clean["verdict"]) == ("violations", "no_violations")
    assert (bad["file"], len(bad["errors"])) == ("bad.yaml", 1)
    assert "Summary of 3 submittals" in result.err


def test_submittals_of_one_name_get_a_report_each(gascheck):
    for folder, name in (("east", "clean"), ("west", "flawed")):
        os.renames(f"{name}.yaml", f"{folder}/design.yaml")
    gascheck("check", "east/design.yaml", "west/design.yaml", "-o", "out/review.json")
    assert {p.name: json.loads(p.read_text())["verdict"] for p in Path("out").iterdir()} == {
        "review-east-design.json": "no_violations",
        "review-west-design.json": "violations",
    }


def test_a_fault_in_a_shared_input_is_told_once(gascheck):
    result = gascheck("check", "clean.yaml", "flawed.yaml", "--decisions", "absent.yaml")
    assert (result.code, result.out, result.err.count("absent.yaml")) == (2, "", 1)


def test_reports_that_cannot_share_standard_output_are_refused(gascheck):
    result = gascheck("check", "clean.yaml", "flawed.yaml", "--format", "csv")
    assert (result.code, result.out) == (2, "")
    assert "{name}.csv" in result.err


@pytest.mark.skipif(
    multiprocessing.get_all_start_methods()[0] != "fork", reason="the workers must inherit a patch"
)
def test_a_process_that_dies_loses_only_its_own_submittal(gascheck, monkeypatch):
    load = batch.load_submittal
    monkeypatch.setattr(
        batch,
        "load_submittal",
        lambda path, *rest: os._exit(9) if path.stem == "vague" else load(path, *rest),
    )
    result = gascheck("check", "vague.yaml", "clean.yaml", "flawed.yaml", "-o", "out/{name}.csv")
    assert result.code == 2
    assert "vague.yaml: The check failed: its process died" in result.err
    assert sorted(os.listdir("out")) == ["clean.csv", "flawed.csv"]

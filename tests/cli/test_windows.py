"""What Windows does otherwise, tried through its path rules and code pages."""

import json
import os
import subprocess
import sys
from pathlib import Path, PureWindowsPath

import pytest

from checker.core.files import is_on_another_machine
from checker.core.shell import shell_word
from tests.support.design import Design


@pytest.mark.parametrize(
    "name",
    [
        r"\\host\share\a.csv",
        "//host/share/a.csv",
        r"/\host\a.csv",
        r"\\?\UNC\host\s\a.csv",
        r"\??\UNC\host\s\a.csv",
        r"\\.\pipe\a",
    ],
)
def test_a_network_include_is_refused_before_it_is_looked_at(gascheck, tmp_path, monkeypatch, name):
    (path := tmp_path / "design.json").write_text(json.dumps({"include": [name]}))
    looked_at, realpath = [], os.path.realpath
    monkeypatch.setattr(os.path, "realpath", lambda p, **k: looked_at.append(p) or realpath(p, **k))
    result = gascheck("check", path)
    assert (result.code, "is a network path" in result.err) == (2, True)
    assert [p for p in looked_at if "host" in str(p) or "pipe/a" in str(p)] == []


@pytest.mark.parametrize(
    ("name", "is_refused"),
    [
        (r"\\office\jobs\12\pipes.csv", False),
        (r"//OFFICE/jobs/12/site/pipes.csv", False),
        (r"\\office\jobs\123\pipes.csv", True),
        (r"\\office\jobs\12\..\13\pipes.csv", True),
        (r"site\pipes.csv", False),
    ],
)
def test_a_submittal_on_a_share_may_include_from_its_own_folder(name, is_refused):
    assert is_on_another_machine(name, PureWindowsPath(r"\\office\jobs\12")) is is_refused


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_redirected_output_survives_a_legacy_code_page(tmp_path, encoding):
    design = Design("building", project={"name": "食堂 ≥ Ø"}).write(tmp_path / "食堂.yaml")
    environment = os.environ | {"PYTHONIOENCODING": encoding}

    def run(*words):
        command = [sys.executable, "-m", "checker", *words]
        return subprocess.run(command, env=environment, capture_output=True)

    assert "食堂 ≥ Ø" in run("check", design).stdout.decode("utf-8")
    assert run("init", tmp_path / "新.yaml").returncode == 0
    assert run("explain", "pipe-size").returncode == run("--help").returncode == 0
    assert b"no such file" in run("check", tmp_path / "无.yaml").stderr


def test_a_report_that_is_open_elsewhere_does_not_stop_the_others(gascheck, tmp_path, monkeypatch):
    design, log = Design("building").write(tmp_path / "d.yaml"), tmp_path / "log.xlsx"
    log.write_text("the reviewer's")
    replace = os.replace

    def locked(source, target):
        if Path(target).name == log.name:
            raise PermissionError(13, "Access is denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    result = gascheck("check", design, "-o", log, "-o", tmp_path / "r.json")
    assert (result.code, log.read_text()) == (2, "the reviewer's")
    assert "log.xlsx: The file is open in another program" in result.err
    assert sorted(os.listdir(tmp_path)) == ["d.yaml", "log.xlsx", "r.json"]


def test_wildcards_are_expanded_past_lock_files_and_brackets(gascheck, tmp_path):
    (folder := tmp_path / "rev [2]").mkdir()
    for name in ("a.yaml", "b.yaml"):
        Design("building").write(folder / name)
    (folder / "~$a.yaml").write_bytes(b"\0")
    assert "Summary of 2 submittals" in gascheck("check", folder / "*.yaml").out
    for words in (["check"], ["import", "-o", tmp_path / "draft.yaml"]):
        result = gascheck(*words, folder / "*.dxf")
        assert (result.code, "No file matches" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("out/design.yaml", "out/design.yaml"),
        (r"C:\My Jobs\O&G (2).xlsx", r'"C:\My Jobs\O&G (2).xlsx"'),
        ("a,b;c.yaml", '"a,b;c.yaml"'),
        ("-a.yaml", '"./-a.yaml"'),
        ("$job.yaml", "FILE"),
        ("%TEMP%.yaml", "FILE"),
    ],
)
def test_a_printed_word_means_the_same_in_every_shell(text, word):
    assert shell_word(text) == word


def test_the_command_that_init_prints_quotes_its_file(gascheck, tmp_path):
    path = tmp_path / "O&G shop.yaml"
    assert f'gascheck check "{path}"' in gascheck("init", path).err

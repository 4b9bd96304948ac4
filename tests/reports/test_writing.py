"""A report is written whole or not at all, never over an input, and never with a traceback."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support.design import ROOT, SAMPLES, Design
from tests.support.packs import rule, write_pack

HALL = SAMPLES / "dining-hall" / "first-submittal.yaml"
CLEAN = HALL.with_name("resubmittal.yaml")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, limits and links")
full_device = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")


def run(*arguments, before="", **streams):
    """The command in a process and group of its own, after some Python that sets the scene."""
    start = "runpy.run_module('checker', run_name='__main__')"
    script = f"import os, runpy, signal, sys\n{before}\n{start}"
    return subprocess.run(
        [sys.executable, "-c", script, *map(str, arguments)],
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams,
        cwd=ROOT,
        text=True,
        timeout=120,
        start_new_session=True,
    )


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize("several", [False, True], ids=["one", "several"])
@pytest.mark.parametrize(
    "name", ["design.json", "pipes.csv", "decisions.json", "first.json", "local/rules.yaml"]
)
def test_no_input_is_written_over(gascheck, tmp_path, monkeypatch, name, several):
    monkeypatch.chdir(tmp_path)
    Design("building", include=["pipes.csv"]).write(tmp_path / "design.json")
    (tmp_path / "pipes.csv").write_text("id,from,to\nP2,outlet,spare\n")
    (tmp_path / "decisions.json").write_text('{"decisions": []}')
    (tmp_path / "first.json").write_text('{"format": 1, "findings": []}')
    write_pack(tmp_path, [rule(require="stated(size)")])
    target = tmp_path / name
    # With several, the other submittal's report would land on a second name for the input.
    other = shutil.copy(HALL, tmp_path / "local.yaml")
    os.link(target, "local.txt")
    before = contents(tmp_path)
    options = ["--decisions", "decisions.json", "--baseline", "first.json", "--rules", "local"]
    arguments = [other, "-o", "{name}.txt"] if several else ["-o", target, "--format", "text"]
    result = gascheck("check", "design.json", *arguments, *options)
    assert result.code == 2
    assert "This is one of the inputs" in result.err
    assert contents(tmp_path).items() >= before.items()


@posix
def test_a_link_to_an_input_is_refused_before_anything_is_written(gascheck, tmp_path):
    design = Design("building").write(tmp_path / "design.yaml")
    (tmp_path / "report.json").symlink_to(design)
    before = contents(tmp_path)
    result = gascheck("check", design, "-o", tmp_path / "a.csv", "-o", tmp_path / "report.json")
    assert (result.code, contents(tmp_path)) == (2, before)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("report.docx", "names no report format"),
        ("folder.pdf", "not an ordinary file"),
        ("file/report.csv", "cannot be written"),
    ],
)
def test_a_place_that_cannot_take_a_report_is_named(gascheck, tmp_path, name, cause):
    (tmp_path / "folder.pdf").mkdir()
    (tmp_path / "file").touch()
    result = gascheck("check", CLEAN, "-o", tmp_path / name)
    assert (result.code, result.out) == (2, "")
    assert f"{tmp_path / name}: " in result.err
    assert cause in result.err


@posix
@pytest.mark.parametrize("name", ["report.html", "report.xlsx"])
def test_a_disk_that_fills_leaves_the_older_report(tmp_path, name):
    (tmp_path / name).write_text("older")
    limit = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))"
    done = run(
        "check", HALL, "-o", tmp_path / name, before=f"sys.dont_write_bytecode = True; {limit}"
    )
    assert done.returncode == 2
    assert done.stderr == f"error: {tmp_path / name}: The file cannot be written: file too large.\n"
    assert contents(tmp_path) == {tmp_path / name: b"older"}


def _on(event, test, number="SIGINT"):
    """Signal the command's own group once, as a terminal does, at a Python audit event."""
    return f"""
signal.signal(signal.SIGINT, signal.default_int_handler)
def hook(event, details, done=[]):
    if event == {event!r} and {test} and not done:
        done.append(True)
        os.killpg(0, signal.{number})
sys.addaudithook(hook)"""


@posix
@pytest.mark.parametrize(
    "moment",
    [
        _on("import", "details[0] == 'checker.review.report'"),
        _on("open", "str(details[0]).endswith('first-submittal.yaml')"),
        _on("os.rename", "'.gascheck-' in str(details[0])"),
        _on("os.rename", "'.gascheck-' in str(details[0])", "SIGTERM"),
    ],
    ids=["starting", "reading", "writing", "terminated"],
)
@pytest.mark.parametrize("others", [[], [CLEAN]], ids=["one", "several"])
def test_an_interrupt_leaves_the_older_report(tmp_path, moment, others):
    older = tmp_path / "first-submittal.html"
    older.write_text("older")
    done = run("check", HALL, *others, "-o", tmp_path / "{name}.html", before=moment)
    assert (done.returncode, done.stdout, done.stderr) == (130, "", "Interrupted.\n")
    assert contents(tmp_path) == {older: b"older"}


@posix
@pytest.mark.parametrize("number", ["SIGINT", "SIGTERM"])
def test_an_interrupt_while_the_workers_start_is_told_once(number):
    moment = f"""
import multiprocessing
multiprocessing.set_start_method("fork")
signal.signal(signal.SIGINT, signal.default_int_handler)
earlier = []
os.register_at_fork(
    after_in_parent=lambda: earlier.append(True),
    after_in_child=lambda: earlier or os.killpg(0, signal.{number}),
)"""
    done = run("check", HALL, CLEAN, before=moment)
    assert (done.returncode, done.stdout, done.stderr) == (130, "", "Interrupted.\n")


@posix
@pytest.mark.parametrize(
    "arguments",
    [["check", CLEAN], ["check", CLEAN, HALL, "--format", "json"], ["rules"]],
    ids=["text", "several", "rules"],
)
def test_a_closed_pipe_ends_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as pipe:
        done = run(*arguments, stdout=pipe)
    assert (done.returncode, done.stderr) == (141, "")


@full_device
def test_standard_output_on_a_full_disk_is_no_verdict():
    with open("/dev/full", "wb") as full:
        done = run("check", CLEAN, stdout=full)
    assert done.returncode == 2
    assert done.stderr == "error: The output cannot be written: no space left on device.\n"


@full_device
def test_an_error_that_cannot_be_told_is_not_taken_for_violations():
    with open("/dev/full", "wb") as full:
        assert run("check", "no-such-file.yaml", stderr=full).returncode == 2


@pytest.mark.parametrize("stream", ["stdout", "stderr"])
def test_a_stream_that_was_never_open_does_not_stop_the_check(tmp_path, stream):
    done = run("check", CLEAN, "-o", tmp_path / "report.csv", before=f"sys.{stream} = None")
    assert (done.returncode, done.stderr) == (0, "")
    assert (tmp_path / "report.csv").read_text("utf-8-sig").startswith("Number,")

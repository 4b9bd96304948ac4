"""Running out of memory is a plain message and exit 2, whatever a library makes of it."""

import errno
import subprocess
import sys

import pytest

from checker.cli import check_command
from checker.cli.main import main
from checker.core.errors import InputError, Problem
from checker.core.files import InputFile
from tests.support.design import ROOT, SAMPLES

MESSAGE = "error: There is not enough memory."


def wrapped(outer, cause):
    outer.__cause__ = cause
    return outer


@pytest.mark.parametrize(
    ("error", "is_shortage"),
    [
        (MemoryError(), True),
        (OSError(errno.ENOMEM, "Cannot allocate memory"), True),
        (ImportError("libgeos.so: failed to map segment from shared object"), True),
        (wrapped(InputError(Problem("It is damaged.")), RuntimeError("std::bad_alloc")), True),
        (ImportError("No module named 'numpy'"), False),
        (InputError(Problem("'out of memory' is not a size.")), False),
    ],
)
def test_a_shortage_is_known_in_each_guise(monkeypatch, capsys, error, is_shortage):
    def run(_):
        raise error

    monkeypatch.setattr(check_command, "run", run)
    assert main(["check", "design.yaml"]) == 2
    assert capsys.readouterr().err.startswith(MESSAGE) is is_shortage


@pytest.mark.skipif(sys.platform != "linux", reason="ulimit -v holds only on Linux")
@pytest.mark.parametrize("megabytes", [30, 90, 110])
def test_under_a_cap_too_small_for_the_numerical_libraries(megabytes):
    capped = f'ulimit -v {megabytes * 1024} && exec "$@"'
    command = [sys.executable, "-m", "checker", "check", SAMPLES / "lpg-site" / "design.yaml"]
    done = subprocess.run(
        ["sh", "-c", capped, "sh", *command], cwd=ROOT, capture_output=True, text=True
    )
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert done.stderr.startswith(MESSAGE)


def test_a_large_file_that_is_packed_away_still_gives_its_bytes_and_lines(tmp_path):
    data = "".join(f"P{n},caf\xe9\r\n" for n in range(1, 80_001)).encode("cp1252")
    (tmp_path / "pipes.csv").write_bytes(data)
    file = InputFile(tmp_path / "pipes.csv")
    assert file.text.startswith("P1,")
    file.pack_away()
    assert {"data", "text"}.isdisjoint(vars(file))
    assert file.problem("It is odd.", 70_000).excerpt == "P70000,caf\xe9"
    assert (file.data, len(file.warnings)) == (data, 1)

"""The program works once installed, away from the checkout. Nothing here uses the network."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support.design import ROOT, SAMPLES

SIZES_OF_8C = {"A": "3/8", "B": "1/4", "C": "3/4", "D": "3/4", "S1": "3/8", "S2": "3/4", "S3": "1"}
# Under a git hook, GIT_DIR and its like would turn the commands below on the real repository.
ENVIRONMENT = {k: v for k, v in os.environ.items() if not k.startswith(("GIT_", "PYTHONPATH"))}


def run(*command, cwd, code=0, **variables):
    done = subprocess.run(
        command, cwd=cwd, env=ENVIRONMENT | variables, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == code, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def tree(tmp_path):
    """A copy of what a release is built from."""
    unwanted = shutil.ignore_patterns(".*", "__pycache__", "venv", "build", "dist", "out", "tests")
    copy = shutil.copytree(ROOT, tmp_path / "source", ignore=unwanted)
    shutil.copy(ROOT / ".gitignore", copy)
    return copy


def wheel(tree):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", "../dist", cwd=tree)
    (built,) = tree.parent.glob("dist/*.whl")
    return built


def git_url(tree):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    settings = ("user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false")
    options = [word for setting in settings for word in ("-c", setting)]
    for command in (["init"], ["add", "."], ["commit", "-m", "Release"]):
        run("git", *options, *command, cwd=tree)
    return f"git+{tree.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_an_installed_copy_reviews_the_manuals_example(tmp_path, tree, package):
    target, desk = tmp_path / "installed", tmp_path / "desk"
    desk.mkdir()
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir", "--no-compile"]
    pip = [sys.executable, "-m", "pip", "install", "--disable-pip-version-check", *options]
    run(*pip, "--target", target, package(tree), cwd=desk)
    installed = {"cwd": desk, "PYTHONPATH": str(target)}

    script = (
        "from checker.core import resources as r; print(r.__file__, r.RULES, r.SCHEMAS, sep='|')"
    )
    places = run(sys.executable, "-c", script, **installed).split("|")
    assert [place.startswith(str(target.resolve())) for place in places] == [True] * 3

    (command,) = target.glob("bin/gascheck*")
    check = [sys.executable, command, "check", "design.yaml"]
    design = (SAMPLES / "sizing-example" / "design.yaml").read_text()
    (desk / "design.yaml").write_text(design)
    rows = json.loads(run(*check, "--format", "json", **installed))["sizing"]
    assert {row["pipe"]: row["required_size"] for row in rows} == SIZES_OF_8C

    (desk / "design.yaml").write_text(design.replace("size: 1,", "size: 3/4,"))
    report = run(*check, code=1, **installed)
    assert "TM 5-810-6 8b" in report
    assert "S3 must carry 244 cfh" in report


def test_a_sample_that_is_named_away_from_a_clone_is_pointed_to(gascheck, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    said = gascheck("check", "sample_projects/house/design.yaml").err
    assert str(SAMPLES / "house" / "design.yaml") in said
    assert "installed" not in gascheck("check", "sample_projects/none.yaml").err

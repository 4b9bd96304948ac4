"""The docs are held to the product: their commands run, and generated pages are current."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from docs.generate import pages
from tests.support.design import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
# A file to save is a fenced block under a line that holds only its path.
BLOCK = re.compile(r"(?:^`(out/[^`]+)`\n\n)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("name", ["reference.md", "rules.md", "trace.md"])
def test_generated_page_is_current(name):
    assert (ROOT / "docs" / name).read_text(encoding="utf-8") == pages()[name], "Run: make docs"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def _run(line, folder):
    """`make` is asked only what it would do, since these tests run under it."""
    if line.startswith("make "):
        if not shutil.which("make"):
            return
        target = shlex.split(line, comments=True)[1]
        plan = subprocess.run(["make", "-n", target], cwd=ROOT, capture_output=True, text=True)
        assert plan.returncode == 0, plan.stderr
        for step in plan.stdout.splitlines():
            # The server runs until it is stopped, and has tests of its own.
            if step.startswith((".venv/bin/gascheck check ", "mkdir ")):
                _run(step.removeprefix(".venv/bin/"), folder)
        return
    expected = re.search(r"# exits (\d)", line)
    script = f'gascheck() {{ {shlex.quote(sys.executable)} -m checker "$@"; }}\n{line}'
    environment = os.environ | {"PYTHONPATH": str(ROOT), "GASCHECK_DEBUG": "1"}
    result = subprocess.run(["sh", "-c", script], cwd=folder, env=environment, capture_output=True)
    assert result.returncode == (int(expected[1]) if expected else 0), (line, result.stderr)


@pytest.mark.skipif(not shutil.which("sh"), reason="the docs' commands are for a POSIX shell")
@pytest.mark.parametrize(
    "page", [p for p in PAGES if "```sh" in p.read_text(encoding="utf-8")], ids=lambda p: p.name
)
def test_commands_work_as_written(page, tmp_path):
    shutil.copytree(ROOT / "sample_projects", tmp_path / "sample_projects")
    for path, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if path:
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(text, encoding="utf-8")
        for line in text.replace("\\\n", " ").splitlines() if language == "sh" else ():
            _run(line, tmp_path)

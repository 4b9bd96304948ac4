import gc
from typing import NamedTuple

import pytest
from hypothesis import settings

from checker.cli.main import main
from checker.review.run import Options
from tests.support.design import catalogue, rule_book

gc.set_threshold(50_000)
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    """The collector would otherwise spend a tenth of the run on what lasts to its end."""
    gc.freeze()


class Result(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def gascheck(capsys, monkeypatch):
    """Run the command line in this process."""
    monkeypatch.setenv("GASCHECK_DEBUG", "1")

    def run(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return Result(code, *capsys.readouterr())

    return run


@pytest.fixture
def put(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return write


@pytest.fixture
def draft(gascheck, tmp_path):
    from tests.support.plans import Importer

    return Importer(gascheck, tmp_path)


@pytest.fixture
def shipped_rules(monkeypatch):
    """Spares each command from compiling the packs again, so --rules and --skip do nothing."""
    book, every = rule_book(), catalogue()
    monkeypatch.setattr(Options, "catalogue", lambda _: every)
    monkeypatch.setattr(Options, "rule_book", lambda _: book)

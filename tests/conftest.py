import gc
import threading
from functools import cache
from typing import NamedTuple

import pytest
from hypothesis import settings

from checker.cli.main import main
from checker.review.run import Options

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


@pytest.fixture(autouse=True, scope="session")
def _shipped_packs_are_loaded_once():
    """Not so for a server's threads, since two could compile one rule at the same time."""

    def once(load):
        cached = cache(lambda skip, criteria: load(Options(skip=skip, criteria=criteria)))

        def book(options):
            is_apart = options.rules or threading.current_thread() is not threading.main_thread()
            return load(options) if is_apart else cached(options.skip, options.criteria)

        return book

    with pytest.MonkeyPatch.context() as patch:
        for name in ("rule_book", "catalogue"):
            patch.setattr(Options, name, once(getattr(Options, name)))
        yield

"""What writing each report adds to a check."""

import sys
from collections.abc import Iterator

from benchmarks import networks, peer
from benchmarks.bench import Bench, BenchError, Command, Result

_NAMES = {"html": "HTML", "json": "JSON", "pdf": "PDF", "xlsx": "Workbook"}


def of_the_town(bench: Bench) -> Iterator[Result]:
    """a check of Schutterwald that writes a report over its plain check"""
    path = networks.write_submittal(peer.town(bench), bench.folder / "reports")
    check = [sys.executable, "-m", "checker", "check", path]
    files = [bench.folder / f"town-report.{suffix}" for suffix in _NAMES]
    writing = (Command([*check, "-o", file], (0, 1, 3)) for file in files)
    plain, *runs = bench.race(Command(check, (0, 1, 3)), *writing, rounds=7)
    for name, file, run in zip(_NAMES.values(), files, runs, strict=True):
        if not (plain.output and file.exists()):
            raise BenchError("gascheck gave no report.")
        size = file.stat().st_size / 1e6
        detail = f"{run.seconds:.2f} s for {size:.1f} MB; the plain check {plain.seconds:.2f} s"
        yield Result(f"{name} report", run.seconds / plain.seconds, "x", detail, most=2)

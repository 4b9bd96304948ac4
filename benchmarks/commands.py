"""gascheck's commands, each timed as a whole process, from its start to its exit."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks import networks, peer
from benchmarks.bench import ROOT, Bench, BenchError, Command, Result, Run
from benchmarks.city import write_city

_BUILDING = ROOT / "sample_projects" / "dining-hall" / "first-submittal.yaml"


def _gascheck(*words: str | Path, exits: tuple[int, ...] = (0, 1, 3)) -> Command:
    return Command([sys.executable, "-m", "checker", *words], exits)


def _race(bench: Bench, *commands: Command, rounds: int) -> list[Run]:
    """Python too exits with 1 when it fails, so gascheck must also have printed its report."""
    runs = bench.race(*commands, rounds=rounds)
    if any("checker" in c.words and not r.output for c, r in zip(commands, runs, strict=True)):
        raise BenchError("gascheck printed no report.")
    return runs


def building(bench: Bench) -> Iterator[Result]:
    """a check of the dining hall over the bare imports of yaml, jsonschema and rich"""
    imports = Command([sys.executable, "-c", "import yaml, jsonschema, rich.console"])
    check, bare = _race(bench, _gascheck("check", _BUILDING), imports, rounds=15)
    detail = f"check {check.seconds * 1000:.0f} ms, imports {bare.seconds * 1000:.0f} ms"
    yield Result("Building check", check.seconds / bare.seconds, "x", detail, most=2)


def town(bench: Bench) -> Iterator[Result]:
    """a full review of Schutterwald over pandapipes' import, load and solution of it"""
    path = networks.write_submittal(peer.town(bench), bench.folder / "town")
    ours, theirs = _race(bench, _gascheck("check", path), peer.command("review"), rounds=11)
    detail = f"gascheck {ours.seconds:.2f} s, pandapipes {theirs.seconds:.2f} s"
    yield Result("Review of the town", ours.seconds / theirs.seconds, "x", detail, most=0.35)


def growth(bench: Bench) -> Iterator[Result]:
    """a full review of a city of 100,000 pipes over one of 10,000"""
    shapes = ((40, 25), (125, 80))
    paths, counts = zip(
        *(write_city(bench.folder / f"city-{s[0]}", *s) for s in shapes), strict=True
    )
    small, large = _race(bench, *(_gascheck("check", path) for path in paths), rounds=3)
    detail = "\n".join(
        f"{run.seconds:.1f} s for {count['pipes']:,} pipes, {count['buildings']:,} buildings "
        f"and {count['valves']:,} valves"
        for run, count in zip((small, large), counts, strict=True)
    )
    yield Result("Time", large.seconds / small.seconds, "x", detail, most=12)
    yield Result("Peak memory of the larger", large.peak_bytes / 1e6, " MB", "", most=600)


def sizing(bench: Bench) -> Iterator[Result]:
    """gascheck size of Schutterwald over gascheck check of it"""
    path = networks.write_submittal(peer.town(bench), bench.folder / "sizing", stations=[])
    size = _gascheck("size", path, "--format", "json", exits=(0,))
    sized, checked = _race(bench, size, _gascheck("check", path), rounds=3)
    changes = len(json.loads(sized.output)["changes"])
    detail = (
        f"size {sized.seconds:.2f} s, changing {changes:,} pipes; check {checked.seconds:.2f} s"
    )
    yield Result("Sizing the town", sized.seconds / checked.seconds, "x", detail, most=20)

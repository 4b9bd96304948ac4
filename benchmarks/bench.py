"""Timing whole processes, and holding a figure against its target."""

import json
import os
import platform
import re
import subprocess
import sys
import time
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class BenchError(Exception):
    """A run did not do its work, so its time means nothing."""


class Result(NamedTuple):
    name: str
    figure: float
    unit: str
    detail: str
    least: float | None = None
    most: float | None = None

    @property
    def is_met(self) -> bool:
        return self.figure <= self.most if self.least is None else self.figure >= self.least

    def __str__(self) -> str:
        target = f"at most {self.most:g}" if self.least is None else f"at least {self.least:g}"
        figure, verdict = f"{self.figure:.3g}{self.unit}", "met" if self.is_met else "MISSED"
        lines = [f"  {self.name:<42}{figure:>10}   {target + self.unit:<16}{verdict}"]
        return "\n      ".join(lines + self.detail.splitlines())


class Command(NamedTuple):
    words: Sequence[str | Path]
    exits: Collection[int] = (0,)


class Run(NamedTuple):
    seconds: float
    peak_bytes: int
    output: str


class Bench:
    """A scratch folder, and the clock that every figure of a run is taken by."""

    def __init__(self, folder: Path, by_cpu: bool) -> None:
        self.folder, self.by_cpu = folder, by_cpu
        self.clock = time.process_time if by_cpu else time.perf_counter
        # Every program runs from bytecode, as it does once pip has installed it.
        self._environment = dict(os.environ)
        self._environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def run(self, command: Command) -> Run:
        record = self.folder / "cost.json"
        record.unlink(missing_ok=True)
        words = [sys.executable, "-m", "benchmarks.stopwatch", record, *command.words]
        done = subprocess.run(words, cwd=ROOT, env=self._environment, capture_output=True)
        if done.returncode not in command.exits or not record.exists():
            said = (done.stderr or done.stdout)[-2000:].decode(errors="replace")
            line = " ".join(map(str, command.words))
            raise BenchError(f"{line} exited with {done.returncode}:\n{said}")
        cost = json.loads(record.read_text())
        return Run(cost["cpu" if self.by_cpu else "wall"], cost["peak_bytes"], done.stdout.decode())

    def race(self, *commands: Command, rounds: int) -> list[Run]:
        """Each command's least time and greatest memory. They take turns, after a warm-up.

        A shared machine has slow spells, which only ever add time, and can fill half of the turns.
        """
        turns = [[self.run(command) for command in commands] for _ in range(rounds + 1)][1:]
        return [
            Run(
                min(run.seconds for run in runs),
                max(run.peak_bytes for run in runs),
                runs[-1].output,
            )
            for runs in zip(*turns, strict=True)
        ]


def machine() -> str:
    described = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", described.read_text() if described.exists() else "")
    processor = model[1] if model else platform.machine()
    python = platform.python_version()
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, Python {python}"

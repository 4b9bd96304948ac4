"""python -m tests.fuzz [SECONDS [TARGET...]] gives each target so long, or grids five times that.

It prints the shortest text that it found for each place that fails, and exits 1 if there is any.
"""

import random
import subprocess
import sys
import traceback
from pathlib import Path

import atheris

from tests.fuzz.seeds import seeds
from tests.fuzz.targets import TARGETS

FOLDER = Path("build/fuzz")
_ODD_CELLS = ("", "0", "-1", "1/0", "1e999", "9" * 30, "²", "½", "-", "?", "TBD", '"', "=A1", ",")


def main(seconds: str = "5", *names: str) -> int:
    failed = False
    for name in names or TARGETS:
        time = int(seconds) * (5 if name == "grids" else 1)
        corpus, findings, log = FOLDER / name, FOLDER / f"{name}-findings", FOLDER / f"{name}.log"
        for folder in (corpus, findings):
            folder.mkdir(parents=True, exist_ok=True)
        for earlier in findings.iterdir():
            earlier.replace(corpus / earlier.name)
        for number, text in enumerate(seeds(name)):
            (corpus / f"seed-{number}").write_text(text, encoding="utf-8")
        options = [f"-max_total_time={time}", "-timeout=10", f"-artifact_prefix={findings}/"]
        command = [sys.executable, "-m", "tests.fuzz", "--run", name, str(corpus), *options]
        with log.open("w") as stream:  # the fuzzer ends its process, so each has its own
            failed |= subprocess.run(command, stderr=stream).returncode != 0
        print(f"{name}: {log.read_text(errors='replace').splitlines()[-1]}", flush=True)
        for path in sorted(findings.iterdir()):
            failed = True
            print(f"  {path}: {path.read_bytes().decode(errors='ignore')!r}")
    return int(failed)


def fuzz(name: str, *options: str) -> None:
    texts = seeds(name)
    rows = [row.split("|") for text in texts for row in text.split("\n")]
    TARGETS[name](texts[0])  # loads the modules that are imported late
    for module in [module for key, module in sys.modules.items() if key.startswith(_parsers(name))]:
        _instrument(module)

    def attempt(data: bytes) -> None:
        try:
            TARGETS[name](data.decode(errors="ignore"))
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            last = ([frame for frame in frames if "checker" in frame.filename] or frames)[-1]
            place = f"{type(error).__name__}-{Path(last.filename).stem}-{last.lineno}"
            path = FOLDER / f"{name}-findings" / place
            if not path.exists() or len(data) < path.stat().st_size:
                path.write_bytes(data)

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        chance = random.Random(seed)
        if name != "grids" or chance.random() < 0.2:
            return atheris.Mutate(data, most)
        return _with_other_cells(data.decode(errors="ignore"), rows, chance).encode()[:most]

    atheris.Setup([name, *options], attempt, custom_mutator=mutate)
    atheris.Fuzz()


def _parsers(name: str) -> tuple[str, ...]:
    """Instrumenting is slow, so it is kept to the modules that bear on a target."""
    if name in ("grids", "notes"):
        return ("checker.submittal.tables.contractor",)
    if name == "expressions":
        return tuple(f"checker.engine.{each}" for each in ("compiler", "functions", "templates"))
    return tuple(
        f"checker.{each}"
        for each in (
            *("core.numbers", "core.units", "core.sizes", "submittal.values"),
            *(
                "submittal.compound_values",
                "submittal.pipe_phrases",
                "submittal.vocabulary.equipment",
            ),
            *("submittal.tables.headings", "submittal.tables.number_formats"),
        )
    )


def _instrument(module: object) -> None:
    own = vars(module)["__name__"]
    members = [m for m in vars(module).values() if getattr(m, "__module__", "") == own]
    members += [each for m in members if isinstance(m, type) for each in vars(m).values()]
    for member in members:
        function = getattr(member, "__wrapped__", member)
        if hasattr(function, "__code__") and function.__module__ == own:
            atheris.instrument_func(function)


def _with_other_cells(text: str, known: list[list[str]], chance: random.Random) -> str:
    """Changing bytes seldom leaves a table a table, so this changes cells, rows and columns."""
    rows = [row.split("|") for row in text.split("\n")]
    for _ in range(chance.randint(1, 4)):
        line = chance.randrange(len(rows))
        row, change = rows[line], chance.randrange(7)
        column = chance.randrange(len(row))
        if change < 3:
            source = (_ODD_CELLS, chance.choice(known), chance.choice(rows))[change]
            row[column] = chance.choice(source)
        elif change == 3:
            rows.insert(line, list(chance.choice(chance.choice((known, rows)))))
        elif change == 4 and len(rows) > 1:
            del rows[line]
        elif change == 5:
            row.append(chance.choice(chance.choice(known)))
        else:
            value = chance.choice(_ODD_CELLS)
            for below in rows[line:]:
                below[column : column + 1] = [value] * (column < len(below))
    return "\n".join("|".join(row) for row in rows)


if __name__ == "__main__":
    sys.exit(fuzz(*sys.argv[2:]) if sys.argv[1:2] == ["--run"] else main(*sys.argv[1:]))

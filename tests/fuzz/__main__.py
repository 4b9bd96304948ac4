"""python -m tests.fuzz [SECONDS [TARGET...]] gives each target so long.

It prints the shortest text that it found for each place that fails, and exits 1 if there is any.
Now and then it repeats a piece of a text many times, to find a pattern that is slow on a long one.
"""

import random
import re
import subprocess
import sys
import time
import traceback
from contextlib import suppress
from pathlib import Path

import atheris

from tests.fuzz.seeds import seeds
from tests.fuzz.targets import TARGETS

FOLDER = Path("build/fuzz")
_ODD_CELLS = ("", "0", "-1", "1/0", "1e999", "9" * 30, "²", "½", "-", "?", "TBD", '"', "=A1", ",")
_ODD_WORDS = (*_ODD_CELLS, "nan", "inf", "9" * 400, "\u0130", "\u0131", "\u017f", "\u0663", "\xa0")
"""Among them are letters that match i and s when case is ignored, and a digit that is not ASCII."""
_WORD = re.compile(r"(?s)[0-9]+|[A-Za-z]+|.")
_LONG, _SLOW_SECONDS = 20_000, 0.5


def main(seconds: str = "10", *names: str) -> int:
    failed = False
    for name in names or TARGETS:
        corpus, findings, log = FOLDER / name, FOLDER / f"{name}-findings", FOLDER / f"{name}.log"
        for folder in (corpus, findings):
            folder.mkdir(parents=True, exist_ok=True)
        for earlier in findings.iterdir():
            earlier.replace(corpus / earlier.name)
        for number, text in enumerate(seeds(name)):
            (corpus / f"seed-{number}").write_text(text, encoding="utf-8")
        options = [f"-max_total_time={seconds}", "-timeout=60", f"-artifact_prefix={findings}/"]
        command = [sys.executable, "-m", "tests.fuzz", "--run", name, str(corpus), *options]
        with log.open("w") as stream:  # the fuzzer ends its process, so each has its own
            failed |= subprocess.run(command, stderr=stream).returncode != 0
        print(f"{name}: {log.read_text(errors='replace').splitlines()[-1]}", flush=True)
        for path in sorted(findings.iterdir()):
            failed = True
            print(f"  {path}: {path.read_bytes().decode(errors='ignore')[:200]!r}")
    return int(failed)


def fuzz(name: str, *options: str) -> None:
    texts = seeds(name)
    rows = [row.split("|") for text in texts for row in text.split("\n")]
    with suppress(AssertionError):
        TARGETS[name](texts[0])  # loads the modules that are imported late
    for module in [module for key, module in sys.modules.items() if key.startswith(_parsers(name))]:
        _instrument(module)

    def keep(place: str, text: str) -> None:
        path, data = FOLDER / f"{name}-findings" / place, text.encode()
        if not path.exists() or len(data) < path.stat().st_size:
            path.write_bytes(data)

    def run(text: str) -> None:
        try:
            TARGETS[name](text)
        except Exception as error:
            frames = traceback.extract_tb(error.__traceback__)
            own = [f for f in frames if "checker" in f.filename] or frames[1:]
            place = "-".join(f"{Path(f.filename).stem}{f.lineno}" for f in own[-2:])
            keep(f"{type(error).__name__}-{place}", text)

    def attempt(data: bytes) -> None:
        text, chance = data.decode(errors="ignore"), random.Random(data)
        run(text)
        if text and chance.random() < 0.02:
            at = chance.randrange(len(text))
            piece = text[at : at + chance.randint(1, 4)]
            text, began = text[:at] + piece * (_LONG // len(piece)) + text[at:], time.process_time()
            run(text)
            if time.process_time() - began > _SLOW_SECONDS:
                keep(f"slow-{piece[0].encode().hex()}", text)

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        chance, text = random.Random(seed), data.decode(errors="ignore")
        if name == "grids" and chance.random() < 0.8:
            return _with_other_cells(text, rows, chance).encode()[:most]
        if chance.random() < 0.6:
            return atheris.Mutate(data, most)
        return _with_other_words(text, texts, chance).encode()[:most]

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
            *("submittal.tables.contractor.columns", "submittal.marks", "submittal.shapes"),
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


def _with_other_words(text: str, known: list[str], chance: random.Random) -> str:
    """A regular expression shows the fuzzer nothing of its insides, so this brings it words."""
    words = _WORD.findall(text)
    others = _WORD.findall(chance.choice(known)) if chance.random() < 0.7 else _ODD_WORDS
    at = chance.randint(0, len(words))
    words[at : at + chance.randint(0, 1)] = [chance.choice(others or _ODD_WORDS)]
    changed = "".join(words)
    return changed.replace("i", "\u0131", 1) if chance.random() < 0.05 else changed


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

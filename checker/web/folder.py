"""A review as a plain folder, of the same files that the commands read and write."""

from __future__ import annotations

import json
import os
import re
import threading
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile, write_atomically
from checker.core.shell import shell_word
from checker.review.baseline import FORMAT
from checker.review.report import Report
from checker.review.run import Options

_SETTINGS = "review.json"
_NAME = re.compile(r"[a-z0-9][a-z0-9-]*")
_LOCKS: dict[Path, threading.RLock] = defaultdict(threading.RLock)


@dataclass(frozen=True)
class Revision:
    """One delivery of the contractor's files."""

    folder: Path

    @property
    def number(self) -> int:
        return int(self.folder.name)

    @property
    def originals(self) -> Path:
        """As they came. Nothing here is ever changed."""
        return self.folder / "originals"

    @property
    def files(self) -> list[Path]:
        return sorted(path for path in self.originals.rglob("*") if path.is_file())

    @property
    def trace(self) -> Path:
        """What the reviewer traced over its drawings."""
        return self.folder / "trace.yaml"

    def name_of(self, path: Path) -> str:
        """As a submittal in its folder names the file."""
        return path.relative_to(self.folder).as_posix()

    @property
    def report(self) -> Path:
        """Its last JSON report, which is the next revision's baseline."""
        return self.folder / "report.json"


@dataclass(frozen=True)
class Review:
    folder: Path

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def answers(self) -> Path:
        return self.folder / "answers.yaml"

    @property
    def decisions(self) -> Path:
        return self.folder / "decisions.yaml"

    @property
    def corrections(self) -> Path:
        """A rule pack, whose vocabulary.yaml holds the corrected headings."""
        return self.folder / "corrections"

    @property
    def mapping(self) -> Path:
        return self.folder / "mapping.yaml"

    @property
    def numbers(self) -> Path:
        """The numbers of the comments and questions that have been shown or exported."""
        return self.folder / "numbers.json"

    @property
    def reports(self) -> Path:
        return self.folder / "reports"

    @property
    def revisions(self) -> list[Revision]:
        folders = (path for path in self.folder.glob("revisions/*") if path.name.isdecimal())
        return sorted(map(Revision, folders), key=lambda revision: revision.number)

    @property
    def latest(self) -> Revision:
        return self.revisions[-1]

    @property
    def settings(self) -> dict[str, Any]:
        """`title`, `criteria`, `by`, and for drawings, `crs`."""
        file = InputFile(self.folder / _SETTINGS)
        try:
            return dict(json.loads(file.text))
        except (TypeError, ValueError):
            raise file.error("The review's settings are damaged.", "Restore the file.") from None

    @property
    def title(self) -> str:
        try:
            return str(self.settings.get("title") or self.id)
        except InputError:
            return self.id

    def change(self, **settings: Any) -> None:
        path = self.folder / _SETTINGS
        with self.editing():
            text = json.dumps((self.settings if path.exists() else {}) | settings, indent=1)
            write_atomically(path, [text.encode()])

    def fix_numbers(self, report: Report, of_questions: bool = False) -> None:
        """Before anyone can quote them. The file is a report with nothing else in it."""
        with self.editing():
            kept = {"format": FORMAT, "findings": [], "numbers": report.numbers_given(of_questions)}
            content = json.dumps(kept, indent=1).encode()
            if not self.numbers.exists() or self.numbers.read_bytes() != content:
                write_atomically(self.numbers, [content])

    @contextmanager
    def editing(self) -> Iterator[None]:
        """Held round each read, change and write, so that two tabs lose nothing."""
        with _LOCKS[self.folder]:
            yield

    def options(self) -> Options:
        earlier = [r.report for r in self.revisions[:-1] if r.report.exists()]
        return Options(
            rules=(self.corrections,) if any(self.corrections.glob("*.yaml")) else (),
            decisions=self.decisions if self.decisions.exists() else None,
            baseline=earlier[-1] if earlier else None,
            answers=self.answers if self.answers.exists() else None,
            criteria=tuple(self.settings.get("criteria", ())),
            numbers=self.numbers if self.numbers.exists() else None,
        )

    def command(self, submittal: Path, verb: str = "check") -> str:
        """What gives the same report in a terminal."""
        options = self.options()
        words: list[object] = [submittal]
        words += [word for pack in options.criteria for word in ("--criteria", pack)]
        words += [word for folder in options.rules for word in ("--rules", folder)]
        for name in ("answers", "decisions", "numbers", *["baseline"] * (verb != "questions")):
            words += [f"--{name}", path] if (path := getattr(options, name)) else []
        shown = (str(w) if str(w).startswith("--") else shell_word(w) for w in words)
        return " ".join(("gascheck", verb, *shown))

    def stamp(self) -> tuple[object, ...]:
        """It changes whenever something that the check reads does."""
        paths = [self.folder / _SETTINGS, self.answers, self.decisions, self.mapping]
        paths += [*self.corrections.glob("*.yaml"), *self.latest.files, self.latest.trace]
        found = ((path, path.stat()) for path in paths if path.exists())
        return tuple((path, s.st_ino, s.st_mtime_ns, s.st_size) for path, s in found)


def reviews_in(root: Path) -> list[Review]:
    """The newest first."""
    paths = sorted(root.glob(f"*/{_SETTINGS}"), key=os.path.getmtime, reverse=True)
    return [review for path in paths if (review := find_review(root, path.parent.name))]


def find_review(root: Path, id: str) -> Review | None:
    review = Review(root / id)
    is_whole = _NAME.fullmatch(id) and (review.folder / _SETTINGS).is_file() and review.revisions
    return review if is_whole else None


def new_review(root: Path, title: str, criteria: list[str]) -> Review:
    slug = "-".join(re.findall(r"[a-z0-9]+", title.lower()))[:40].strip("-") or "review"
    try:
        root.mkdir(parents=True, exist_ok=True)
        number = len(list(root.iterdir())) + 1
        while not _is_made(folder := root / f"{number:03}-{slug}"):
            number += 1
    except OSError as error:
        message = f"A review's folder cannot be made here: {error.strerror}."
        raise InputError(Problem(message, Location(str(root)))) from None
    review = Review(folder)
    review.change(title=title, criteria=criteria)
    return review


def _is_made(folder: Path) -> bool:
    try:
        folder.mkdir()
    except FileExistsError:
        return False
    return True

"""Standard streams that may be closed or full. This loads before the rest of the program."""

from __future__ import annotations

import contextlib
import io
import os
import sys
from typing import TextIO

from checker.core.errors import InputError


def make_safe() -> None:
    """Python gives a stream that was closed from the start as None, and fails on a character
    that a stream's code page lacks.
    """
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def discard(stream: TextIO) -> None:
    """Keep the interpreter from failing again as it flushes the stream on exit."""
    with contextlib.suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def say(text: str) -> None:
    """Write a line to standard error. One that cannot be written must not change the exit code."""
    try:
        print(text, file=sys.stderr, flush=True)
    except OSError:
        discard(sys.stderr)


def complain(error: InputError) -> None:
    for problem in error.problems:
        say(f"error: {problem}")
    if len(error.problems) > 1:
        say(f"{len(error.problems)} errors.")

"""Standard output, which carries the report alone, and standard error, which carries the rest."""

from __future__ import annotations

import shutil
import sys
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from checker.cli.streams import say
from checker.core.advice import in_terminal
from checker.core.errors import Problem, printable
from checker.reports.terminal.wrapping import WIDTH, Page
from checker.reports.wording import notice_text
from checker.review.run import Progress

_MOST_WARNINGS = 8
_QUIET_SECONDS = 0.5
"""Work that ends sooner than this shows no progress bar."""


def page_width() -> int:
    return max(40, min(100, shutil.get_terminal_size().columns)) if sys.stdout.isatty() else WIDTH


def show(page: Page) -> None:
    if not sys.stdout.isatty():
        write([str(page).encode()])
        return
    from rich.console import Console
    from rich.text import Text

    lines = Text("\n").join(Text(text, style.strip()) for text, style in page.lines)
    Console(highlight=False).print(lines, soft_wrap=True)


def write(pieces: Iterable[bytes]) -> None:
    sys.stdout.flush()
    sys.stdout.buffer.writelines(pieces)
    sys.stdout.buffer.flush()


def tell(message: str) -> None:
    say(printable(message))


def tell_page(page: Page) -> None:
    say(str(page).removesuffix("\n"))


def warn(notices: Sequence[Problem], are_on_page: bool) -> None:
    """Repeat a report's warnings about its input, unless they are about to be on the screen."""
    if not (are_on_page and sys.stdout.isatty()):
        for notice in notices[:_MOST_WARNINGS]:
            tell(f"warning: {notice_text(notice, in_terminal)}")
        if len(notices) > _MOST_WARNINGS:
            tell(f"warning: The report has {len(notices) - _MOST_WARNINGS:,} more.")


@contextmanager
def progress_bar(at_once: bool = False) -> Iterator[Progress]:
    """A bar on a terminal's standard error, once the work has shown itself to be long."""
    if not sys.stderr.isatty():
        yield lambda doing, share: None
        return
    bar = _Bar()
    # One step may be long, as reading a large file is, so the bar does not wait for the next.
    timer = threading.Timer(_QUIET_SECONDS, bar.start)
    if at_once:
        bar.start()
    else:
        timer.start()
    try:
        yield bar.update
    finally:
        timer.cancel()
        if timer.is_alive():
            timer.join()
        bar.stop()


class _Bar:
    def __init__(self) -> None:
        self._shown: Any = None
        self._state: dict[str, Any] = {"description": "Working", "completed": 0}

    def start(self) -> None:
        from rich import progress
        from rich.console import Console

        label = progress.TextColumn("{task.description}", markup=False)
        columns = (progress.BarColumn(), progress.TimeElapsedColumn(), label)
        shown = progress.Progress(
            *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
        )
        shown.add_task(total=1, **self._state)
        shown.start()
        self._shown = shown

    def update(self, doing: str, share: float) -> None:
        self._state = {"description": printable(doing), "completed": share}
        if self._shown is not None:
            self._shown.update(self._shown.task_ids[0], **self._state)

    def stop(self) -> None:
        if self._shown is not None:
            self._shown.stop()

"""Checking several submittals at once, each in a process of its own."""

from __future__ import annotations

import multiprocessing
import os
import signal
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from checker import reports
from checker.cli import console, streams
from checker.cli.outputs import Output
from checker.core.errors import InputError, Location, Problem
from checker.core.files import refuse_overwriting, write_atomically
from checker.reports.json_report import write_json
from checker.reports.terminal import text
from checker.reports.terminal.wrapping import Page
from checker.review.baseline import load_report
from checker.review.decisions import load_decisions
from checker.review.report import HEADLINES
from checker.review.run import Options, paused_collector, review
from checker.submittal.loader import load_submittal

_UNUSABLE = 2
_GRAVEST_FIRST = (_UNUSABLE, 1, 3, 0)


@dataclass
class _Result:
    path: Path
    inputs: list[Path]
    code: int = _UNUSABLE
    row: list[str] = field(default_factory=lambda: ["Unusable", "-", "-", "-", "-"])
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    rendered: dict[str, bytes] = field(default_factory=dict)
    page: Page | None = None


_Check = Callable[[Path], _Result]


def _check(formats: set[str], options: Options, fail_on: str, width: int, path: Path) -> _Result:
    inputs = [path]
    try:
        with paused_collector():
            submittal = load_submittal(path, options.answers, options.vocabularies)
            inputs += [source.path for source in submittal.sources]
            report = review(submittal, options.rule_book(), options)
            rendered = {format: b"".join(reports.render(report, format)) for format in formats}
            page = text.compose(report, width, options.include_passes)
    except InputError as error:
        inputs += [Path(problem.location.file) for problem in error.problems if problem.location]
        return _Result(path, [*inputs, *error.inputs], problems=error.problems)
    counts = [report.tally["fail", "error"], report.tally["fail", "warning"]]
    counts += [report.total("missing"), report.total("review")]
    row = [HEADLINES[report.verdict], *(f"{count:,}" for count in counts)]
    code = report.exit_code(fail_on)
    return _Result(path, report.input_paths, code, row, [], report.notices, rendered, page)


def _hold_interrupts(held: bool) -> None:
    """A worker inherits the hold, so none is interrupted before it has said how to take that."""
    if hasattr(signal, "pthread_sigmask"):
        how = signal.SIG_BLOCK if held else signal.SIG_UNBLOCK
        signal.pthread_sigmask(how, (signal.SIGINT, signal.SIGTERM))


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _hold_interrupts(False)


def _start(
    pool: ProcessPoolExecutor, check: _Check, paths: Sequence[Path]
) -> dict[Future[_Result], int]:
    try:
        _hold_interrupts(True)
        return {pool.submit(check, path): number for number, path in enumerate(paths)}
    finally:
        _hold_interrupts(False)


def _failure(path: Path, cause: str) -> _Result:
    problem = Problem(f"The check failed: {cause}.", Location(str(path)))
    return _Result(path, [path], problems=[problem])


def _run(check: _Check, paths: Sequence[Path]) -> list[_Result | None]:
    """Each one's result, or None where it was lost with a process."""
    results: list[_Result | None] = [None] * len(paths)
    workers = min(len(paths), os.cpu_count() or 1, 16)
    with ProcessPoolExecutor(workers, initializer=_leave_interrupts_to_parent) as pool:
        try:
            jobs = _start(pool, check, paths)
            with console.progress_bar(True) as progress:
                progress(f"0 of {len(paths)} checked", 0)
                for done, job in enumerate(as_completed(jobs), 1):
                    progress(f"{done} of {len(paths)} checked", done / len(paths))
                    if (error := job.exception()) is None:
                        results[jobs[job]] = job.result()
                    elif not isinstance(error, BrokenProcessPool):
                        results[jobs[job]] = _failure(paths[jobs[job]], repr(error))
        except BrokenProcessPool:
            pass
        except KeyboardInterrupt:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise
    return results


def _check_all(check: _Check, paths: Sequence[Path]) -> list[_Result]:
    results = _run(check, paths)
    # A process that dies takes its whole pool with it, so each that was lost is tried alone.
    return [
        result
        or _run(check, [path])[0]
        or _failure(path, "its process died, perhaps for want of memory")
        for path, result in zip(paths, results, strict=True)
    ]


def _vet_shared_inputs(options: Options) -> None:
    """A fault in what every check reads is told once, not for each submittal."""
    options.rule_book()
    if options.decisions:
        load_decisions(options.decisions)
    for earlier in filter(None, (options.baseline, options.numbers)):
        load_report(earlier)


def check_several(
    paths: Sequence[Path], planned: list[list[Output]], shown: str, options: Options, fail_on: str
) -> int:
    _vet_shared_inputs(options)
    formats = {output.format for output in planned[0]} | ({shown} - {"text"})
    check = partial(_check, formats, options, fail_on, console.page_width())
    results = _check_all(check, paths)
    # Nothing is written until every submittal's inputs are known.
    inputs = {path for result in results for path in result.inputs}
    for result, outputs in zip(results, planned, strict=True):
        for path, format in outputs if result.page else ():
            try:
                refuse_overwriting(path, inputs)
                write_atomically(path, [result.rendered[format]])
            except InputError as error:
                result.code, result.problems = _UNUSABLE, result.problems + error.problems
        console.warn(result.notices, are_on_page=shown == "text")
        streams.complain(InputError(result.problems))
    summary = _summary(results)
    if shown == "json":
        console.write([b"[", b",".join(map(_as_json, results)), b"]\n"])
        console.tell_page(summary)
    else:
        for result in results:
            if result.page:
                result.page.lines[:0] = [("", ""), *_banner(result.path)]
                console.show(result.page)
        console.show(summary)
    return min((result.code for result in results), key=_GRAVEST_FIRST.index)


def _as_json(result: _Result) -> bytes:
    failure = {"file": str(result.path), "errors": [str(problem) for problem in result.problems]}
    return result.rendered.get("json") or b"".join(write_json(failure))


def _banner(path: Path) -> list[tuple[str, str]]:
    page = Page(console.page_width())
    page.add(f"==> {path}", style="bold")
    return page.lines


def _summary(results: list[_Result]) -> Page:
    page = Page(console.page_width())
    page.lines.append(("", ""))
    page.heading(f"Summary of {len(results)} submittals")
    head = ["Verdict", "Violations", "Warnings", "Missing", "Review"]
    styles = [{0: "green", 3: "yellow"}.get(result.code, "red") for result in results]
    wide, narrow = Page(page.width), Page(page.width)
    rows = [[*result.row, str(result.path)] for result in results]
    wide.table([*head, "Submittal"], rows, (1, 2, 3, 4), styles)
    if all(len(line) <= page.width for line, _ in wide.lines):
        page.lines += wide.lines
        return page
    # A name that would wrap goes on a line of its own, above its figures.
    narrow.table(head, [result.row for result in results], (1, 2, 3, 4), styles)
    page.lines.append(narrow.lines[0])
    for result, line in zip(results, narrow.lines[1:], strict=True):
        page.add(str(result.path))
        page.lines.append(line)
    return page

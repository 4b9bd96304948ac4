"""Each review's check, run in a thread of its own and kept until one of its files changes."""

from __future__ import annotations

import threading
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from checker import reports
from checker.core import memory
from checker.core.errors import InputError, Problem
from checker.core.files import write_atomically
from checker.engine.packs import RuleBook
from checker.review.report import Report
from checker.review.run import Options, review_file
from checker.web.folder import Review
from checker.web.intake import submittal_of

_MOST_KEPT = 4


@dataclass
class Check:
    stamp: tuple[object, ...]
    doing: str = "Reading the files"
    share: float = 0.0
    submittal: Path | None = None
    report: Report | None = None
    problems: list[Problem] = field(default_factory=list)
    done: threading.Event = field(default_factory=threading.Event)

    def progress(self, doing: str, share: float) -> None:
        self.doing, self.share = "Applying the rules" if share else doing, share


def rule_book(options: Options) -> RuleBook:
    stamps = tuple(p.stat().st_mtime_ns for f in options.rules for p in sorted(f.glob("*.yaml")))
    return _loaded(
        replace(options, decisions=None, baseline=None, answers=None, numbers=None), stamps
    )


@lru_cache(maxsize=8)
def _loaded(options: Options, stamps: tuple[int, ...]) -> RuleBook:
    return options.rule_book()


class Checks:
    def __init__(self) -> None:
        self._by_review: dict[Review, Check] = {}
        self._lock = threading.Lock()

    def of(self, review: Review) -> Check:
        """The check of the review as it now stands, started if need be."""
        stamp = review.stamp()
        with self._lock:
            check = self._by_review.pop(review, None)
            if check is None or check.stamp != stamp:
                check = Check(stamp)
                threading.Thread(target=_run, args=(review, check), daemon=True).start()
            self._by_review[review] = check
            for old in list(self._by_review)[:-_MOST_KEPT]:
                del self._by_review[old]
        return check

    def keep_baseline(self, review: Review) -> None:
        """Write the latest revision's JSON report, if it has one, before another arrives."""
        check = self.of(review)
        check.done.wait()
        if check.report:
            write_atomically(review.latest.report, reports.render(check.report, "json"))


def _run(review: Review, check: Check) -> None:
    try:
        check.submittal, options = submittal_of(review), review.options()
        report = review_file(check.submittal, rule_book(options), options, check.progress)
        _ = report.questions
        check.report = report
    except InputError as error:
        check.problems = error.problems
    except Exception as error:
        if memory.is_shortage(error):
            message = "There is not enough memory to check this submittal."
            check.problems = [Problem(message, hint=memory.ADVICE)]
        else:
            check.problems = [Problem(f"gascheck has a fault, and gives no verdict: {error!r}")]
    finally:
        check.done.set()

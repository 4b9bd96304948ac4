"""What the choice of criteria leaves out."""

from __future__ import annotations

from functools import cached_property

from checker.core.advice import Advice
from checker.core.words import counted, listed
from checker.engine.evaluate import PackRun
from checker.engine.packs import Pack, RuleBook
from checker.engine.vocabulary import Subject
from checker.facts import Model

_TODAYS = {"building": "fuel-gas-code", "distribution": "ufgs-33-51-15"}
"""The pack for each kind of system."""


class Coverage:
    def __init__(self, book: RuleBook, model: Model, applied: list[Pack]) -> None:
        self.book, self.model, self.applied = book, model, applied

    @cached_property
    def gaps(self) -> list[str]:
        """In the words that a reader of the verdict is given."""
        notes: list[str] = []
        if self.book.unchosen:
            notes.append(self._todays())
            if not self.book.is_narrowed:
                return notes
        outside = [pipe.id for pipe in self.model.pipes if pipe not in self._pipes]
        pipes = f"{counted(len(outside), 'pipe')} ({listed(outside, 3)})"
        notes += [f"The chosen criteria do not cover {pipes}."] if outside else []
        if self.is_unsized:
            lack = "No pipe in a building was sized, since none of the chosen criteria sizes it."
            flags = "Add --criteria fuel-gas-code, or --criteria tm-5-810-6."
            notes.append(Advice(lack, f"{lack} {flags}"))
        return notes

    def _todays(self) -> Advice:
        """`--criteria` replaces the usual packs, so the advice names those that applied too."""
        kinds = {system.get("kind") for system in self.model.systems}
        wanted = [pack for kind, pack in _TODAYS.items() if kind in kinds or not kinds - {None}]
        what = "guide specification" if wanted == [_TODAYS["distribution"]] else "code"
        packs = [*(pack.id for pack in self.applied if pack.shipped), *wanted]
        flags = " ".join(f"--criteria {pack}" for pack in packs)
        lack = f"Today's {what} was not checked"
        return Advice(f"{lack}.", f"{lack}; to check it too, give {flags}.")

    @cached_property
    def is_unsized(self) -> bool:
        """Whether the chosen criteria judge building piping, and none of them sizes it."""
        return not self.model.methods and any(
            pipe["system"]["kind"] == "building" and pipe in self._pipes
            for pipe in self.model.pipes
        )

    @cached_property
    def _pipes(self) -> set[Subject]:
        runs = (PackRun(pack, self.model) for pack in self.book.chosen if pack.shipped)
        return {pipe for run in runs for pipe in run.covered("pipes")}

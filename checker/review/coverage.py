"""What the choice of criteria leaves out."""

from __future__ import annotations

from functools import cached_property

from checker.core.advice import Advice
from checker.core.words import counted, listed
from checker.engine.evaluate import PackRun
from checker.engine.packs import RuleBook
from checker.engine.vocabulary import Subject
from checker.facts import Model


class Coverage:
    def __init__(self, book: RuleBook, model: Model) -> None:
        self.book, self.model = book, model

    @cached_property
    def gaps(self) -> list[str]:
        """In the words that a reader of the verdict is given."""
        notes: list[str] = []
        if names := self.book.unchosen:
            lack = "Today's code was not checked"
            notes.append(Advice(f"{lack}.", f"{lack}; to check it, add --criteria {names[0]}."))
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

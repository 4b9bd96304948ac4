"""The one Report that every format reads."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from operator import attrgetter
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.core.advice import Advice
from checker.core.errors import Problem
from checker.core.files import InputFile
from checker.core.units import UnitSystem
from checker.core.words import counted, listed
from checker.engine.findings import Finding
from checker.engine.packs import Pack, RuleBook
from checker.engine.templates import show
from checker.facts import Element, Model
from checker.model.plan import plan_of
from checker.review import document
from checker.review.coverage import Coverage
from checker.review.matrix import Paragraph, count_passes, paragraph_matrix
from checker.review.network_results import NetworkResults
from checker.review.numbers import Register, explain_gaps
from checker.review.order import in_order
from checker.review.outages import Outage
from checker.review.questions import Question, gather_questions
from checker.review.remarks import remark_caveats
from checker.review.requests import Request, gather_requests
from checker.review.sizing_table import Working, sizing_working
from checker.review.unread_layers import layer_caveats, layer_requests, open_layers
from checker.submittal.drawings import drawing_files
from checker.submittal.supplements import Reading, Supplied

if TYPE_CHECKING:
    from checker.review.decisions import Ruling
    from checker.review.grounds import Written

DISCLAIMER = "The tool supports an engineer's review and does not replace it."
HEADLINES = {
    "violations": "Violations",
    "incomplete": "Incomplete",
    "no_violations": "No violations",
}


@dataclass(eq=False, repr=False)
class Report:
    """The result of a review. `verdict` and `to_dict()` are public; the rest may change."""

    model: Model
    book: RuleBook
    findings: list[Finding]
    counts: dict[str, dict[str, int]]
    units: UnitSystem
    sources: list[InputFile] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    outages: list[Outage] | None = None
    rulings: list[Ruling] | None = None
    earlier: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    """With a baseline: its findings that are gone, by their fate."""
    foreign_files: list[str] = field(default_factory=list)
    """The decisions file and the baseline, if they name another project."""
    earlier_criteria: list[str] = field(default_factory=list)
    awaits_confirmation: bool = False
    """Whether only its unconfirmed readings let the design pass."""
    lists_all: bool = False
    """Whether every finding is to be listed on its own, as with `--all`."""
    register: Register = field(default_factory=Register)
    issued: Path | None = None
    """The report whose numbers were kept. No finding rests on it, so it is not a source."""
    baseline_numbers: dict[str, int | None] = field(default_factory=dict)
    """By id, whether or not the finding was a comment."""

    def __repr__(self) -> str:
        return f"<Report of {self.model.submittal.file.name}: {self.verdict}>"

    @property
    def verdict(self) -> str:
        """`violations`, `incomplete` or `no_violations`."""
        return ("no_violations", "violations", "", "incomplete")[self.exit_code("error")]

    def exit_code(self, fail_on: str) -> int:
        levels = {"error": ("error",), "warning": ("error", "warning"), "never": ()}[fail_on]
        if any(self.tally["fail", level] for level in levels):
            return 1
        lacks_data = any(self.tally["missing", level] for level in levels)
        lacks_data |= bool(
            levels and (open_layers(self.model.submittal) or self.coverage.is_unsized)
        )
        lacks_data |= bool(levels and (self.unconfirmed_sheets or self.surmised))
        return (
            3
            if lacks_data or (levels and (self.nothing_to_check or self.awaits_confirmation))
            else 0
        )

    @property
    def unconfirmed_sheets(self) -> list[str]:
        """Those whose trace was made on an earlier set."""
        sheets = self.model.submittal.records("drawings").items()
        return [
            id for id, r in sheets if "trace_confirmed" in r.own and not r.own["trace_confirmed"]
        ]

    @property
    def surmised(self) -> list[Finding]:
        """The violations that doubtful words may own to, and that no one has decided."""
        found = self.findings if self.tally["review", "error"] else ()
        return [finding for finding in found if finding.is_surmised and finding.outcome == "review"]

    @cached_property
    def tally(self) -> Counter[tuple[str, str]]:
        """How many findings there are of each outcome and severity."""
        return Counter(map(attrgetter("outcome", "severity"), self.findings))

    def total(self, outcome: str) -> int:
        return sum(counts[outcome] for counts in self.counts.values())

    @property
    def nothing_to_check(self) -> str:
        """Why nothing was checked, if that is so."""
        if not self.model.elements["pipes"]:
            return "The submittal has no pipes. Supply its systems, its pipes and their loads."
        return (
            ""
            if any(any(counts.values()) for counts in self.counts.values())
            else "No rule applied."
        )

    @property
    def project(self) -> dict[str, str]:
        return {
            k: v
            for k, v in self.model.headers["project"].record.values().items()
            if isinstance(v, str)
        }

    @property
    def title(self) -> str:
        return self.project.get("name") or self.model.submittal.file.path.name

    @property
    def lowered(self) -> int:
        return sum(1 for finding in self.findings if finding.lowered and finding.outcome == "fail")

    @property
    def summary(self) -> str:
        """The verdict's figures, in the words that every format uses."""
        parts = [
            counted(self.tally["fail", "error"], "violation"),
            counted(self.tally["fail", "warning"], "warning"),
            f"{counted(self.total('missing'), 'check')} lacking data",
            f"{counted(self.total('review'), 'item')} for the reviewer",
            *([f"{self.total('waived'):,} waived"] if self.total("waived") else []),
            f"{counted(self.total('pass'), 'check')} passed",
        ]
        return ", ".join(parts) + "."

    @property
    def caveats(self) -> list[str]:
        """What a reader of the verdict must know as well."""
        lead = "" if self.total("fail") else "Nothing to check. "
        notes = [lead + self.nothing_to_check] if self.nothing_to_check else []
        notes += self._unsized + layer_caveats(self.model.submittal) + remark_caveats(self.model)
        if (lacking := self.total("missing")) and self.verdict == "no_violations":
            notes.append(
                f"{counted(lacking, 'check')} could not be made. That does not hold up the "
                "verdict, but an answer to an optional question may show a violation."
            )
        if surmised := self.surmised:
            numbers = sorted(self.comments[finding] for finding in surmised)
            notes.append(
                "A remark that was only partly understood may show a violation. Accept "
                f"No. {listed(map(str, numbers), 5)} if it was misread, or else reject it."
            )
        if sheets := self.unconfirmed_sheets:
            notes.append(
                f"The trace of {listed(sheets, 5)} is not yet confirmed on the revised set."
            )
        if self.lowered:
            notes.append(
                f"{counted(self.lowered, 'failure')} in existing work lowered to warnings."
            )
        if unconfirmed := sum(not reading.is_confirmed for reading in self.readings):
            readings = counted(unconfirmed, "value")
            notes.append(f"{readings} read from notes or by inference, and not yet confirmed.")
        if self.answered:
            notes.append(f"{counted(len(self.answered), 'value')} answered by {self.answered_by}.")
        if self.book.skipped:
            notes.append(f"Skipped, and so not checked: {', '.join(self.book.skipped)}.")
        notes += [f"{name} names another project, and was used." for name in self.foreign_files]
        if idle := sum(1 for ruling in self.rulings or () if ruling.status != "applied"):
            notes.append(f"{counted(idle, 'decision')} lapsed or matched nothing.")
        if self.earlier:
            from checker.review.progress import counts_since, in_a_line

            notes.append(in_a_line(counts_since(self.findings, self.earlier)))
        unchecked = self.coverage.gaps
        if not {pack.id for pack in self.book.chosen}.issuperset(self.earlier_criteria):
            unchecked = list(map(str, unchecked))  # Without their flags: one remedy is enough.
            other = "The earlier report was checked against other criteria"
            flags = " ".join(f"--criteria {pack}" for pack in self.earlier_criteria)
            notes.append(Advice(f"{other}.", f"{other}; to recheck it all, give {flags}."))
        notes += self._gaps
        notes += [f"{c.source} tightens {c.rule}: {c.summary}." for c in self.book.changes]
        return notes + unchecked

    @property
    def _unsized(self) -> list[str]:
        """No violations means little while no size has been checked."""
        ids = {r.id for r in self.book.rules.values() if r.raw.get("point") == "pipe-capacity"}
        outcomes = {name for id in ids for name, count in self.counts.get(id, {}).items() if count}
        if outcomes != {"missing"} or all(s.get("kind") != "building" for s in self.model.systems):
            return []
        from checker.review.value_names import in_words

        wanted = (r.name or r.schedule for r in self.requests if not ids.isdisjoint(r.rules))
        names = listed(dict.fromkeys(map(in_words, wanted)), 4)
        return [f"No pipe's size could be checked yet. That needs: {names}."] if names else []

    @property
    def readings(self) -> list[Reading]:
        found = self.model.submittal.supplements
        return found.readings if found else []

    @property
    def answered(self) -> list[Supplied]:
        found = self.model.submittal.supplements
        return found.answers if found else []

    @property
    def answered_by(self) -> str:
        found = self.model.submittal.supplements
        return (found.by if found else "") or "an unnamed reviewer"

    @property
    def packs_applied(self) -> list[Pack]:
        """The packs with a rule that applied."""
        applied = (rule for id, rule in self.book.rules.items() if any(self.counts[id].values()))
        packs = {pack for rule in applied for pack in self.book.answerable_for(rule)}
        return [pack for pack in self.book.packs if pack in packs]

    @cached_property
    def coverage(self) -> Coverage:
        return Coverage(self.book, self.model, self.packs_applied)

    @cached_property
    def comments(self) -> dict[Finding, int]:
        """The findings that a reader knows by number, those that were accepted too."""
        self.register.enter(self.findings)
        given = self.register.comments
        rules = {id.partition(":")[0] for id in given}
        standing = [f for f in self.findings if f.rule.id in rules and f.outcome != "pass"]
        standing += [
            r.finding for r in self.rulings or () if r.finding and r.finding.outcome == "pass"
        ]
        return {f: given[f.id] for f in standing if f.id in given}

    @cached_property
    def groups(self) -> list[tuple[str, list[Finding]]]:
        """The findings in the reports' order, with like ones together, each group with its kind."""
        return list(in_order(self.findings, self.comments))

    @cached_property
    def numbers(self) -> dict[Finding, int]:
        """Of every finding, in the reports' order. Those that are no comments follow on."""
        comments = self.comments
        rest = count(max(self.register.comments.values(), default=0) + 1)
        return {f: comments.get(f) or next(rest) for _, group in self.groups for f in group}

    @cached_property
    def numbered_questions(self) -> list[tuple[int, Question]]:
        self.register.enter_questions(question.id for question in self.questions)
        return sorted(
            ((self.register.questions[q.id], q) for q in self.questions), key=lambda p: p[0]
        )

    @cached_property
    def _gaps(self) -> list[str]:
        asked = [question.id for question in self.questions] if self.register.questions else []
        return explain_gaps(self.register, self.comments, asked)

    def numbers_given(self, to_questions: bool = True) -> dict[str, Any]:
        """The whole register, for a later report to keep to."""
        _ = self.comments, to_questions and self.numbered_questions
        return self.register.to_dict()

    @cached_property
    def requests(self) -> list[Request]:
        return layer_requests(self.model.submittal) + gather_requests(self.findings)

    @cached_property
    def questions(self) -> list[Question]:
        return gather_questions(self.model, self.book, self.findings, self.readings, self.units)

    @cached_property
    def sizing(self) -> list[Working]:
        return sizing_working(self.model, self.findings)

    @cached_property
    def working_by_pipe(self) -> dict[str, Working]:
        return {row.pipe: row for row in self.sizing}

    @property
    def input_paths(self) -> list[Path]:
        """What no report may be written over."""
        packs = (file.path for pack in self.book.packs for file in pack.files)
        drawings = drawing_files(self.model.submittal)
        issued = [self.issued] if self.issued else []
        return [*(source.path for source in self.sources), *packs, *drawings, *issued]

    @cached_property
    def matrix(self) -> list[Paragraph]:
        decided = {ruling.finding for ruling in self.rulings or () if ruling.finding}
        adverse = [f for f in self.findings if f.outcome != "pass" and f not in decided]
        with_passes = self.book.only({id for id, counts in self.counts.items() if counts["pass"]})
        passes = count_passes(with_passes, self.model)
        return paragraph_matrix(self.book, [*decided, *adverse], passes)

    @cached_property
    def network(self) -> NetworkResults:
        return NetworkResults(self.model)

    def place_of(self, finding: Finding) -> tuple[float, float] | None:
        """Where a finding is on the plan, in feet."""
        plan = plan_of(self.model)
        place = finding.detail.place if finding.detail else None
        return place or (plan.place(finding.subject) if plan else None)

    def coordinates_of(self, finding: Finding) -> list[float] | None:
        """The same place in the submittal's own coordinates."""
        plan, place = plan_of(self.model), self.place_of(finding)
        return plan.plane.point_from_feet(place) if plan and place else None

    def values_of(self, finding: Finding) -> dict[str, str]:
        values = finding.detail.values if finding.detail else {}
        return {name: show(value, type, self.units) for name, (value, type) in values.items()}

    def grounds_of(self, finding: Finding) -> Written:
        """All that a failure or a review item rests on."""
        if not finding.detail or not isinstance(finding.subject, Element):
            return {}
        from checker.review.grounds import Grounds

        return Grounds(self.book, finding.rule, finding.subject, finding).written(self.units)

    def to_dict(self) -> dict[str, Any]:
        """The JSON report, as schemas/report.schema.json describes it."""
        return document.whole(self)

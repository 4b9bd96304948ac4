"""Every paragraph of every source, with how the design fared under it."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from checker.engine.evaluate import PackRun
from checker.engine.findings import OUTCOMES, Finding
from checker.engine.like_records import Groups
from checker.engine.packs import Pack, RuleBook
from checker.engine.rules import Citation, Rule
from checker.engine.vocabulary import World

ADVERSE = ("violation", "warning", "missing", "review", "waived")
"""The kinds of finding, gravest first."""
_Cited = Counter[tuple[tuple[Citation, ...], str]]
"""How many checks there are of each set of citations and kind."""


class Paragraph(NamedTuple):
    source: str
    number: str
    subject: str
    rules: list[str]
    tally: Counter[str]
    """The checks that cite it, by kind."""
    skipped: list[str]

    @property
    def name(self) -> str:
        return str(Citation(self.source, self.number))

    @property
    def status(self) -> str:
        """A kind of finding, or `skipped`, `not_applicable` or `no_rule`."""
        gravest = next((kind for kind in ADVERSE if self.tally[kind]), None)
        if gravest or self.skipped:
            return gravest or "skipped"
        return "pass" if self.tally["pass"] else "not_applicable" if self.rules else "no_rule"


def kind_of(finding: Finding) -> str:
    if finding.outcome != "fail":
        return finding.outcome
    return "violation" if finding.severity == "error" else "warning"


def paragraphs_of(pack: Pack, citation: Citation) -> list[str]:
    """The rows of a pack's matrix that a citation falls under."""
    if citation.source != pack.source:
        return []
    known = pack.manifest.get("paragraphs", {})
    return [
        max((k for k in known if _is_under(cited, k)), key=len, default=cited)
        for cited in citation.paragraphs
    ]


def _is_under(cited: str, paragraph: str) -> bool:
    return cited.startswith(paragraph) and not cited[len(paragraph) :][:1].isdigit()


def citations_of(rule: Rule) -> list[Citation]:
    if rule.loans:
        return [loan.citation for loan in rule.loans]
    cases = (case.citation for case in rule.bodies[0].cases)
    return [rule.citation, *cases, *(citation for _, citation in rule.also)]


def _cited(findings: Iterable[Finding]) -> _Cited:
    cited: _Cited = Counter()
    for _, run in groupby(findings, attrgetter("citation", "also", "outcome", "severity")):
        first, *rest = run
        cited[(first.citation, *first.also), kind_of(first)] += 1 + len(rest)
    return cited


def count_passes(book: RuleBook, world: World) -> _Cited:
    """A pass counts only for what it cites, not for the paragraphs of its rule's other cases.

    A review keeps no record of each pass, so the rules are run again.
    """
    cited: _Cited = Counter()
    groups = Groups()
    for pack in book.packs:
        run = PackRun(pack, world, groups=groups)
        for rule in pack.rules:
            cited += _cited(run.findings(rule, dict.fromkeys(OUTCOMES, 0), keep=("pass",)))
    return cited


def paragraph_matrix(
    book: RuleBook, findings: Iterable[Finding], passes: _Cited
) -> list[Paragraph]:
    """`findings` are all but the rules' own passes."""
    cited = _cited(findings) + passes
    rules = [rule for pack in book.packs for rule in (*pack.rules, *pack.left_out)]
    rows = []
    for pack in book.chosen:
        subjects = pack.manifest.get("paragraphs", {})
        under: dict[str, dict[str, None]] = defaultdict(dict, {number: {} for number in subjects})
        tallies: dict[str, Counter[str]] = defaultdict(Counter)
        for rule in rules:
            for number in (n for c in citations_of(rule) for n in paragraphs_of(pack, c)):
                under[number][rule.id] = None
        for (citations, kind), count in cited.items():
            for number in {n for c in citations for n in paragraphs_of(pack, c)}:
                tallies[number][kind] += count
        for number, ids in under.items():
            skipped = [id for id in ids if id not in book.rules] or [pack.id] * (
                pack.id in book.skipped
            )
            subject = subjects.get(number, "")
            rows.append(Paragraph(pack.source, number, subject, [*ids], tallies[number], skipped))
    return rows

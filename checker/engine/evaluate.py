"""Running rules over a design."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, partial
from itertools import chain, repeat
from operator import attrgetter
from typing import Any, NamedTuple

from checker.core.advice import Advice
from checker.core.errors import InputError
from checker.core.units import UnitSystem
from checker.core.unknown import Unknown, lacking, united
from checker.engine.findings import OUTCOMES, Detail, Finding
from checker.engine.leniency import Leniency
from checker.engine.like_records import Group, Groups, disowned, judge_alike, lack_of
from checker.engine.packs import Pack, RuleBook
from checker.engine.rules import Body, Case, Citation, Loan, Rule
from checker.engine.runtime import both, forget
from checker.engine.scope import Expression
from checker.engine.templates import certain
from checker.engine.verdicts import Verdict, judge
from checker.engine.vocabulary import Subject, World

NO_SUCH_VALUE = "the rule uses a value that this design does not have"
_ID, _SUBJECT, _FLAGS = attrgetter("id"), attrgetter("subject"), frozenset({bool})
_FEWEST_TOGETHER = 30
"""Fewer records than this are quicker to judge one by one."""


@dataclass(eq=False, repr=False)
class Evaluation:
    findings: list[Finding] = field(default_factory=list)
    counts: dict[str, dict[str, int]] = field(default_factory=dict)


def evaluate(
    book: RuleBook,
    world: World,
    *,
    units: UnitSystem = "us",
    keep_passes: bool = False,
    on_rule: Callable[[Rule], None] | None = None,
) -> Evaluation:
    """Every rule's findings, in the order of the packs and of the records."""
    result, groups = Evaluation(), Groups(_numerous(book, world))
    keep = {outcome for outcome in OUTCOMES if keep_passes or outcome != "pass"}
    for pack in book.packs:
        run = PackRun(pack, world, units, groups)
        for rule in pack.rules:
            if on_rule:
                on_rule(rule)
            counts = result.counts[rule.id] = dict.fromkeys(OUTCOMES, 0)
            result.findings += run.findings(rule, counts, keep)
    return result


def _numerous(book: RuleBook, world: World) -> frozenset[type]:
    names = {name for pack in book.packs for name in pack.vocabulary.collections}
    lists = filter(None, map(world.members, names))
    return frozenset(type(records[0]) for records in lists if len(records) >= _FEWEST_TOGETHER)


class InScope(NamedTuple):
    """The records that a rule is for."""

    sure: Group
    doubtful: dict[Subject, Unknown]


class PackRun:
    """One pack's rules over one design."""

    def __init__(
        self, pack: Pack, world: World, units: UnitSystem = "us", groups: Groups | None = None
    ) -> None:
        self.pack, self.world, self.units = pack, world, units
        self.root = world.root
        self.leniency = Leniency(pack, world)
        self._groups = groups or Groups()
        self._in_scope: dict[str, InScope] = {}
        self._cited: dict[tuple[Rule, Citation], tuple[Citation, ...]] = {}
        self._at: Subject | None = None
        """The record in hand, for the message if a rule breaks on it."""

    def findings(self, rule: Rule, counts: dict[str, int], keep: Container[str]) -> list[Finding]:
        """Those with some outcomes. All are counted."""
        found: list[Finding] = []
        self._at = None
        try:
            if "scope" in rule.raw or any(map(self._may_hold_work, rule.collections)):
                for body in rule.bodies:
                    found += self._on_records(rule, body, counts, keep)
                    self._at = None
                    for finding in self._unsubmitted(rule, body):
                        counts["missing"] += 1
                        found += [finding] if "missing" in keep else []
        except (InputError, MemoryError):
            raise
        except Exception as error:
            raise _crash(rule, self._at, error) from error
        forget(self.root)
        return found

    def _may_hold_work(self, collection: str) -> bool:
        """If not, the rules for a collection need not even be compiled."""
        sure, doubtful = self._of_the_pack(collection)
        schedule = self.pack.vocabulary.collections[collection]
        return bool(sure.subjects or doubtful) or self._is_awaited(schedule, self._applies)

    def _on_records(
        self, rule: Rule, body: Body, counts: dict[str, int], keep: Container[str]
    ) -> list[Finding]:
        found: list[Finding] = []
        for group, verdict in self._verdicts(body):
            if rule.loans:
                made = self._findings(rule, body, group, verdict)
                for finding in filter(None, map(self._borrowed, made)):
                    counts[finding.outcome] += 1
                    found += [finding] if finding.outcome in keep else []
            else:
                counts[verdict[0]] += len(group.subjects)
                if verdict[0] in keep:
                    found += self._findings(rule, body, group, verdict)
        if len(found) < 2:
            return found
        by_subject = dict(zip(map(_SUBJECT, found), found, strict=True))
        return list(filter(None, map(by_subject.get, self.world.members(body.collection))))

    def _verdicts(self, body: Body) -> Iterator[tuple[Group, Verdict]]:
        """Each verdict with the records that share it, in no order."""
        if body.scope:
            sure, doubtful = self._scoped(body.collection, body.scope, True)
        else:
            sure, doubtful = self._of_the_pack(body.collection)
        settled, left = _in_bulk(
            partial(judge, body, root=self.root, applies=True),
            sure,
            lambda verdict: verdict[3] if verdict else (),
        )
        yield from (pair for pair in settled if pair[1] is not None)
        alike: dict[object, tuple[list[Subject], Verdict]] = {}
        for subject, applies in chain(zip(left, repeat(True)), doubtful.items()):
            self._at = subject
            if (verdict := self._judge(body, subject, applies)) is not None:
                key = (*verdict[:3], *lack_of(verdict[3], subject)) if verdict[3] else verdict
                if key not in alike:
                    alike[key] = [], (*verdict[:3], disowned(verdict[3], subject))
                alike[key][0].append(subject)
        yield from ((Group(subjects), verdict) for subjects, verdict in alike.values())

    def _judge(self, body: Body, subject: Subject, applies: Any) -> Verdict | None:
        """A user can mend a rule of their own, so only a shipped one's gap leaves a record open."""
        try:
            return judge(body, subject, self.root, applies)
        except TypeError as error:
            if not (self.pack.shipped and "NoneType" in str(error)):
                raise
            return "missing", min(case.severity for case in body.cases), None, ()

    def _borrowed(self, finding: Finding) -> Finding | None:
        """The finding as the packs that borrow its rule make it. None if it is none of theirs."""
        subject = self._at = finding.subject
        own = finding.citation
        loans = [
            loan
            for loan in finding.rule.loans
            if loan.only in ("", own.paragraph) or own == finding.rule.citation
            if self._holds(loan.when, subject) is not False
        ]
        if not loans:
            return None
        if finding.outcome == "fail":
            firmness = {loan: self._is_firm(loan, subject) for loan in loans}
            if firm := [loan for loan in loans if firmness[loan] is True]:
                loans = firm
            elif doubts := [each for each in firmness.values() if type(each) is Unknown]:
                finding.outcome, finding.detail, finding.wants = "missing", None, united(doubts)
            elif detail := finding.detail:
                finding.outcome, finding.severity = "review", "warning"
                detail.message += f" That is by {self.pack.source}, which was not chosen."
                detail.message += f" {loans[0].note} Judge it by {loans[0].citation}."
        worded = (n.message for n in loans if n.message and self._is_firm(n, subject) is True)
        if finding.detail and (message := next(worded, None)):
            finding.detail.message = message.render(subject, self.root, self.units)
        finding.citation, *others = dict.fromkeys(loan.citation for loan in loans)
        finding.also = (*others, *finding.also)
        return finding

    def _is_firm(self, loan: Loan, subject: Subject | None) -> Any:
        is_firm = loan.is_firm or (bool(loan.fails_when) and self._holds(loan.fails_when, subject))
        return both(self._holds(loan.when, subject), is_firm)

    def covered(self, collection: str) -> Iterator[Subject]:
        """The records that may be in the pack's scope."""
        sure, doubtful = self._of_the_pack(collection)
        return chain(sure.subjects, doubtful)

    def verdict_on(self, body: Body, subject: Subject) -> Verdict | None:
        """The verdict on a record that is being tried out, and is no part of the design."""
        if body.scope:
            return self._judge(body, subject, self._holds(body.scope, subject))
        in_scope = self._holds(self.pack.scope.get(body.collection), subject)
        return self._judge(body, subject, both(self._applies, in_scope))

    @cached_property
    def _applies(self) -> Any:
        return self._holds(self.pack.applies)

    def _holds(self, condition: Expression | None, subject: Any = None) -> Any:
        return condition.evaluate(subject or self.root, self.root) if condition else True

    def _of_the_pack(self, collection: str) -> InScope:
        if collection not in self._in_scope:
            scope = self.pack.scope.get(collection)
            self._in_scope[collection] = self._scoped(collection, scope, self._applies)
        return self._in_scope[collection]

    def _scoped(self, collection: str, scope: Expression | None, applies: Any) -> InScope:
        members = self.world.members(collection) if applies is not False else ()
        holds: list[Any] = [True] * len(members)
        if scope:
            holds = list(map(scope.evaluate, members, repeat(self.root)))
        if applies is not True or not _FLAGS.issuperset(map(type, holds)):
            holds = [both(applies, each) for each in holds]
        pairs = list(zip(members, holds, strict=True))
        sure = self._groups.of([member for member, is_in in pairs if is_in is True])
        return InScope(sure, {m: is_in for m, is_in in pairs if type(is_in) is Unknown})

    def _is_awaited(self, schedule: str, applies: Any) -> bool:
        """Whether a schedule that the pack may expect was not submitted."""
        if applies is False or self.world.submitted(schedule):
            return False
        return self._holds(self.pack.expects.get(schedule)) is not False

    def _unsubmitted(self, rule: Rule, body: Body) -> Iterator[Finding]:
        """A schedule that was not submitted may hold anything, so try the rule on an unknown."""
        if body.collection != body.schedule and body.schedule in rule.collections:
            return
        if not self._is_awaited(body.schedule, True if body.scope else self._applies):
            return
        anything = lacking(body.schedule)
        scope = body.scope.evaluate(anything, self.root) if body.scope else True
        verdict = judge(body, anything, self.root, both(anything, scope))
        if verdict and verdict[0] == "missing":
            name = f"({body.schedule})"
            head = rule, "missing", verdict[1], rule.citation, body.schedule
            also = self._also(rule, rule.citation, anything)
            yield Finding(*head, anything.needs, also, name, None, self.root)

    def _findings(self, rule: Rule, body: Body, group: Group, verdict: Verdict) -> list[Finding]:
        outcome, severity, case, needs = verdict
        citation, schedule = case.citation if case else rule.citation, body.schedule
        found: list[Finding] = []
        for subjects, also in self._by_citations(rule, citation, group):
            made = partial(Finding, rule, outcome, severity, citation, schedule, needs, also)
            found += map(made, map(_ID, subjects), subjects, subjects)
        if case and outcome in ("fail", "review"):
            for finding in found:
                self._at = finding.anchor
                finding.detail = self._detail(rule, body, case, finding.anchor)
        elif outcome == "missing" and not needs:
            for finding in found:
                message = f"{finding.name} cannot be checked: {NO_SUCH_VALUE}."
                finding.detail = Detail(message, f"Confirm it by hand: {rule.title}.", {})
        for finding in found if body is not rule.bodies[0] else ():
            if self.world.find(rule.bodies[0].schedule, finding.element):
                finding.qualifier = f" ({schedule})"
        if severity == "error" and (covered := self.leniency.covered(group)):
            for finding in (finding for finding in found if finding.anchor in covered):
                subject, detail = finding.anchor, finding.detail
                self._at = subject
                related = detail.related if detail else self._related(body, subject)
                if reason := self.leniency.reason(finding, related):
                    finding.severity, finding.lowered = "warning", reason
        return found

    def _by_citations(
        self, rule: Rule, citation: Citation, group: Group
    ) -> list[tuple[Sequence[Subject], tuple[Citation, ...]]]:
        """The records, by which other sources ask the same of them."""
        also = partial(self._also, rule, citation)
        if not rule.also_when:
            return [(group.subjects, also(None))]
        settled, left = _in_bulk(also, group, lambda _: ())
        return [(g.subjects, cited) for g, cited in settled] + [([s], also(s)) for s in left]

    def _also(self, rule: Rule, citation: Citation, subject: Any) -> tuple[Citation, ...]:
        if (cited := self._cited.get((rule, citation))) is None:
            cited = self._cited[rule, citation] = rule.also_cites(citation)
        if not rule.also_when:
            return cited
        return tuple(
            other
            for other in cited
            if other not in rule.also_when
            or rule.also_when[other].evaluate(subject, self.root) is True
        )

    def _related(self, body: Body, subject: Subject) -> Iterator[Subject]:
        """What a finding that lacks data involves. It is worked out only if it is asked for."""
        yield from certain(_if_any(body.related, subject, self.root))

    def _detail(self, rule: Rule, body: Body, case: Case, subject: Subject) -> Detail:
        root, (message, fix, named) = self.root, case.wording
        values = {name: (_if_any(each, subject, root), each.type) for name, each in named.items()}
        place = _if_any(body.place, subject, root)
        return Detail(
            message.render(subject, root, self.units) or f"{subject.id}: {rule.title}.",
            fix.render(subject, root, self.units),
            {name: pair for name, pair in values.items() if pair[0] is not None},
            tuple(dict.fromkeys(certain(body.related.evaluate(subject, root))))
            if body.related
            else (),
            place,
        )


def _in_bulk(
    ask: Callable[[Any], Any], group: Group, needs_of: Callable[[Any], Any]
) -> tuple[list[tuple[Group, Any]], Sequence[Subject]]:
    """As `judge_alike`, where that pays. A fault is left to be met on its record."""
    if len(group.subjects) >= _FEWEST_TOGETHER:
        with suppress(Exception):
            return judge_alike(ask, group, needs_of)
    return [], group.subjects


def _if_any(expression: Expression | None, subject: Subject, root: Any) -> Any:
    """A value for the record of a finding. One that the verdict never reached may have none."""
    try:
        value = expression.evaluate(subject, root) if expression else None
    except (TypeError, ZeroDivisionError):
        return None
    return None if isinstance(value, Unknown) else value


def _crash(rule: Rule, subject: Subject | None, error: Exception) -> InputError:
    where = f" on {subject.id} ({subject.locate()})" if subject else ""
    cause = f"{type(error).__name__}: {error}"
    hint: str = Advice("Mend the rule.", "Mend the rule, or leave it out with --skip.")
    if isinstance(error, ZeroDivisionError):
        cause, hint = "it divides by zero", "Rule that case out with 'when'."
    elif "NoneType" in str(error):
        cause, hint = "it uses a value that does not exist there", "Test it first with exists(...)."
    message = f"Rule {rule.id} could not be evaluated{where}: {cause}."
    return InputError(rule.file.problem(message, rule.raw.line, hint))

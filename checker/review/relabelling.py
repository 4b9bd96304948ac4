"""Whether an earlier failure was mended, or is only described another way.

The test is to put the earlier labels back on the present design and run the rule again. A label
that the baseline does not record may have been any, so each is tried.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

from checker.core.unknown import known
from checker.core.words import listed
from checker.engine.evaluate import PackRun
from checker.engine.findings import Finding
from checker.engine.packs import Pack, RuleBook
from checker.engine.rules import Body, Rule
from checker.engine.templates import show
from checker.engine.verdicts import Verdict
from checker.engine.vocabulary import Subject
from checker.facts import Element, Model, model_of
from checker.review.changes import change
from checker.review.grounds import (
    LABELS,
    MOST_WRITTEN,
    body_for,
    element_named,
    entries,
    labels_of,
    name_of,
)
from checker.review.tracing import Trace, type_of
from checker.review.value_names import in_words

Earlier = dict[str, Any]
"""A finding of the baseline."""
Label = tuple[Element, str]
CONNECTION_RULES = ("appliance-connected", "building-connected")
"""While one of these does not pass, some load is in no pipe's flow."""
_MOST_NAMED = 4


def is_failure(old: Earlier) -> bool:
    return old["outcome"] in ("fail", "waived")


def has_only_review(rule: Rule) -> bool:
    """Whether a review item is the best that a rule gives. Elsewhere it means "cannot tell"."""
    return not any(case.require or case.outcome == "pass" for case in rule.bodies[0].cases)


class Relabelling:
    def __init__(
        self, book: RuleBook, model: Model, gone: list[Earlier], standing: list[Finding]
    ) -> None:
        self.book, self.model, self.gone, self.standing = book, model, gone, standing
        self._runs: dict[tuple[str, Model], PackRun] = {}
        self._new: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for finding in standing:
            if finding.history == "new" and finding.outcome in ("fail", "waived"):
                self._new[finding.rule.id, finding.schedule].append(finding)

    def why(self, old: Earlier) -> str:
        """Why an earlier failure that is gone cannot be called resolved, if it cannot."""
        subject = self._subject(old, self.model)
        if heirs := [f.element for f in self._heirs(old, subject)]:
            return f"The same fault is now on {listed(heirs, _MOST_NAMED)}"
        rule = self.book.rules[old["rule"]]
        body = body_for(rule, subject.schedule) if subject else None
        if subject is None or body is None:
            return ""
        if not self._is_under(body, subject):
            return "" if subject in self._live else self._still_in_use(subject)
        now = self._verdict(rule, body, subject)
        was_review = "decision" in old and old["outcome"] == "fail"
        if now and now[0] == "review" and not was_review and not has_only_review(rule):
            return "It became an item for the reviewer, and is not shown to pass"
        changed = self._changed_labels(old)
        if now and now[0] == "pass" and any(_is_required(now, subject, *each) for each in changed):
            return ""
        if changed and (twin := self._subject(old, self._as_labelled)):
            then = self._verdict(rule, body, twin)
            if then and then[0] in ("fail", "missing", "review" if was_review else ""):
                return "With its earlier labels it would not pass"
        return self._under_another_label(old, rule, body, subject, now)

    def passes(self, rule: Rule, subject: Element) -> bool:
        body = body_for(rule, subject.schedule)
        now = body and self._verdict(rule, body, subject)
        return bool(now and now[0] == "pass")

    @staticmethod
    def _subject(old: Earlier, model: Model) -> Element | None:
        return model.find(old.get("schedule", ""), old["element"])

    def _run(self, rule: Rule, model: Model) -> PackRun:
        if (rule.pack, model) not in self._runs:
            pack = next(pack for pack in self.book.packs if pack.id == rule.pack)
            self._runs[rule.pack, model] = PackRun(pack, model)
        return self._runs[rule.pack, model]

    def _verdict(self, rule: Rule, body: Body, subject: Element) -> Verdict | None:
        with suppress(TypeError, ZeroDivisionError):
            return self._run(rule, subject.model).verdict_on(body, subject)
        return None  # A rule need not make sense of what is outside its scope.

    def _is_under(self, body: Body, subject: Element) -> bool:
        return subject in self.model.analysis(_members, body.collection)

    # The labels that the baseline records

    def _recorded(self, old: Earlier) -> dict[Label, str]:
        subject, found = self._subject(old, self.model), {}
        for (owner, path), text in entries(old.get("values", {}) | old.get("grounds", {})):
            element = element_named(self.model, owner) if owner else subject
            *steps, name = path.split(".")
            for step in steps:
                linked = element.get(step, self.model.headers.get(step)) if element else None
                element = linked if isinstance(linked, Element) else None
            if name.startswith("as_stated("):  # It follows the judged value, and replaces it.
                name = name.removeprefix("as_stated(").removesuffix(")")
            if element and name in labels_of(element):
                found[element, name] = text
        return found

    def _changed_labels(self, old: Earlier) -> dict[Label, object]:
        """Their earlier values, as a record would state them."""
        changed: dict[Label, object] = {}
        for (element, name), text in self._recorded(old).items():
            type, stated = type_of(element, name, None), element.record.get(name)
            options = {show(value, type): value for value in _options(element, name)}
            options["unknown"] = None
            now = known(element[name]) if stated is None else stated
            if text not in options or show(now, type) == show(options[text], type):
                continue
            if now != "abandoned" or self._still_in_use(element):
                changed[element, name] = options[text]
        return changed

    @cached_property
    def _as_labelled(self) -> Model:
        """The present design, with the labels that it had."""
        fields: dict[Element, dict[str, object]] = defaultdict(dict)
        for old in filter(is_failure, self.gone):
            for (element, name), value in self._changed_labels(old).items():
                fields[element][name] = value
        records = [element.record.changed(**values) for element, values in fields.items()]
        submittal = self.model.submittal
        headers = {r.schedule: r for r in records if r.schedule in submittal.headers}
        submittal = submittal.with_records(*(r for r in records if r.schedule not in headers))
        return model_of(replace(submittal, headers=submittal.headers | headers), self.model.methods)

    # The labels that it does not

    def _under_another_label(
        self, old: Earlier, rule: Rule, body: Body, subject: Element, now: Verdict | None
    ) -> str:
        pack, recorded = self._run(rule, self.model).pack, self._recorded(old)
        for element, name, value in _suppositions(pack, body, subject):
            if (element, name) in recorded:
                continue
            trial = Trace(subject, {(element, name): value})
            with suppress(TypeError, ZeroDivisionError):
                if _is_the_earlier(old, trial, trial.verdict(pack, body), now):
                    type, label = type_of(element, name, value), in_words(name)
                    return (
                        f"The {label} of {name_of(element)} is {show(element[name], type)}; "
                        f"with {show(value, type)} it would not pass"
                    )
        return ""

    # Another name for the element

    def _heirs(self, old: Earlier, subject: Element | None) -> Iterator[Finding]:
        """The new failures that are this one, on a renamed element or on a piece of it."""
        grounds, related = old.get("grounds", {}), set(map(str, old.get("related", ())))
        ends = {str(grounds[end]) for end in ("from", "to") if end in grounds}
        if subject and ends and ends == _ends(subject):
            return
        ends = _ends(subject) | ends if subject else ends
        for finding in self._new[old["rule"], old.get("schedule", "")]:
            shares = not related.isdisjoint(other.id for other in finding.related)
            touches = not ends.isdisjoint(_ends(finding.subject))
            is_alike = (touches or subject is None) and _has_values(finding, old)
            if is_alike or (shares and (touches or not ends)):
                yield finding

    # Abandonment

    @cached_property
    def _live(self) -> set[Element]:
        return {e for schedule in self.model.elements for e in self.model.members(schedule)}

    @cached_property
    def _in_use(self) -> dict[object, str]:
        """What tells against calling each element abandoned."""
        signs: dict[object, str] = {}
        for element in sorted(self._live, key=name_of):
            for name in element.record.values():
                if isinstance(other := element.get(name), Element):
                    signs.setdefault(other, f"{name_of(element)} is still in use with it")
        for finding in self.standing:
            if finding.history == "new" and finding.outcome in ("fail", "missing"):
                signs.setdefault(finding.subject, f"{finding.id} stands")
                if finding.rule.id in CONNECTION_RULES:
                    signs.setdefault(CONNECTION_RULES, f"{finding.element} may then get no gas")
        return signs

    def _still_in_use(self, element: Element) -> str:
        sign = self._in_use.get(element)
        if not sign and element.schedule in ("pipes", "stations", "systems"):
            sign = self._in_use.get(CONNECTION_RULES)
        return f"It is called abandoned, but {sign}" if sign else ""


def _members(model: Model, collection: str) -> set[Element]:
    return set(model.members(collection))


def _options(element: Element, name: str) -> list[object]:
    """What a record may state for a label."""
    type = type_of(element, name, None)
    if type.kind == "record":
        return [*element.model.elements[type.schedule]]
    return [True, False] if type.kind == "flag" else [*type.choices]


def _suppositions(
    pack: Pack, body: Body, subject: Element
) -> Iterator[tuple[Element, str, object]]:
    """Each other value of each label that the rule reads."""
    trace = Trace(subject)
    with suppress(TypeError, ZeroDivisionError):
        trace.verdict(pack, body)
    for element in list(trace.read)[:MOST_WRITTEN]:
        for name in labels_of(element):
            if name in trace.read[element] and type_of(element, name, None).kind != "record":
                now = known(element[name])
                yield from ((element, name, v) for v in _options(element, name) if v != now)


def _is_the_earlier(old: Earlier, trial: Trace, then: Verdict | None, now: Verdict | None) -> bool:
    """Whether a verdict under a supposed label can be the earlier failure.

    Most things that pass would fail as something else, so there the very words must match.
    """
    if then is None:
        return False
    outcome, _, case, needs = then
    if now is not None:
        return outcome == "fail" and case is not None and old.get("message") in trial.messages(case)
    withheld = all(need.field in (*LABELS, *old.get("values", ())) for need in needs)
    return outcome == "fail" or (outcome == "missing" and withheld)


def _is_required(now: Verdict, subject: Element, element: Element, name: str) -> bool:
    """Whether the label is the very thing that the rule asks for, so that changing it mends."""
    require = now[2].require if now[2] else None
    return element is subject and require is not None and f"r[{name!r}]" in require.code.source


def _ends(subject: Subject | None) -> set[str]:
    ends = (subject[end] for end in ("from", "to")) if subject else ()
    return {end.id for end in ends if isinstance(end, Element)}


def _has_values(finding: Finding, old: Earlier) -> bool:
    """Whether it has the earlier values, but for the lengths that a cut would change."""
    values = finding.detail.values if finding.detail else {}
    return all(
        name in values and not change(name, str(was), values[name], "us")
        for name, was in old.get("values", {}).items()
        if not name.startswith("length")
    )

"""What has become of an earlier report's findings."""

from __future__ import annotations

from checker.core.units import UnitSystem
from checker.core.unknown import Unknown
from checker.core.words import is_made_up
from checker.engine.evaluate import Evaluation
from checker.engine.findings import Finding
from checker.engine.packs import RuleBook
from checker.facts import Element, Model
from checker.review.baseline import EarlierReport, cited_in
from checker.review.grounds import Grounds, entries
from checker.review.relabelling import Earlier, Relabelling, has_only_review, is_failure

_FATES = ("relabelled", "resolved", "removed", "unchecked")
_NOT_CARRIED = ("history", "earlier_number", "changed", "grounds")
_MOST_CHANGES = 8
_NOT_CARRIED_OVER = "A value that it rested on is not known under the new id."
_PERHAPS_REDRAWN = "If it was only redrawn, it has a new id: look for it among the new findings."


def compare(
    earlier: EarlierReport,
    renamed: dict[str, str],
    result: Evaluation,
    model: Model,
    book: RuleBook,
    units: UnitSystem,
) -> dict[str, list[Earlier]]:
    """Mark each finding new or open, and sort the earlier ones that are gone by their fate.

    They are `resolved`, `relabelled` if the fault is only described another way, `removed` with
    their element, or `unchecked` if their rule did not run or their whole schedule is withheld.
    The findings of a `renamed` pipe are held against its successor.
    """
    followed = [(_followed(old, renamed), old) for old in earlier.findings]
    before = {now["id"]: now for now, _ in followed}
    as_issued = {now["id"]: old for now, old in followed}
    standing = [finding for finding in result.findings if finding.outcome != "pass"]
    unlisted = _unlisted(earlier, book)
    for finding in standing:
        is_open = finding.id in before and not _is_mended(before[finding.id], finding)
        finding.history = "open" if is_open else "new"
        if is_open:
            old, issued = before.pop(finding.id), as_issued[finding.id]
            finding.earlier_number = earlier.register.comments.get(issued["id"])
            if _is_softened(old, finding) and isinstance(finding.subject, Element):
                finding.changed = _changes(old, book, finding.subject, units)
            if old is not issued and old["outcome"] != "missing":
                finding.changed = (_redrawn(issued, old), *finding.changed)
        elif unlisted and (id := unlisted.get(finding.id) or unlisted.get(_point_of(finding))):
            finding.history, finding.earlier_number = "open", earlier.register.comments.get(id)
    withheld = {(f.rule.id, f.schedule) for f in standing if f.subject is None}
    gone = sorted(before.values(), key=lambda old: old.get("number", 0))
    relabelling = Relabelling(book, model, gone, standing)
    fates: dict[str, list[Earlier]] = {fate: [] for fate in _FATES}
    for old in gone:
        schedule, element = old.get("schedule", ""), old["element"]
        issued = as_issued[old["id"]]
        entry = {name: issued[name] for name in issued if name not in _NOT_CARRIED}
        if old["rule"] not in result.counts or (old["rule"], schedule) in withheld:
            fate = "unchecked"
        elif element == f"({schedule})":
            fate = "resolved"
        else:
            fate = "removed"
            if (subject := model.find(schedule, element)) is not None:
                fate, entry["changed"] = "resolved", [*_changes(old, book, subject, units)]
                if old is not issued:
                    entry["changed"].insert(0, _redrawn(issued, old))
                    rule = book.rules[old["rule"]]
                    if _has_lost_values(old, book, subject) and not relabelling.passes(
                        rule, subject
                    ):
                        fate, entry["why"] = "unchecked", _NOT_CARRIED_OVER
            elif is_made_up(element) and old["outcome"] != "missing":
                entry["why"] = _PERHAPS_REDRAWN
            if is_failure(old) and (why := relabelling.why(old)):
                fate, entry["why"] = "relabelled", f"{why}."
        fates[fate].append(entry)
    return fates


def _followed(old: Earlier, renamed: dict[str, str]) -> Earlier:
    """An earlier finding, under the id that its pipe has now."""
    element = old["element"]
    if old.get("schedule") != "pipes" or element not in renamed:
        return old
    id = old["id"].replace(f":{element}", f":{renamed[element]}", 1)
    return old | {"id": id, "element": renamed[element]}


def _redrawn(issued: Earlier, followed: Earlier) -> str:
    return f"{issued['element']} was redrawn, and is now {followed['element']}"


def _has_lost_values(old: Earlier, book: RuleBook, subject: Element) -> bool:
    """Whether something that a finding rested on is now unknown, as an answer is under a new id."""
    grounds = Grounds(book, book.rules[old["rule"]], subject)
    known = (ground for ground, was in entries(old.get("grounds", {})) if was != "unknown")
    return any(now and isinstance(now[0], Unknown) for now in map(grounds.present, known))


def _unlisted(earlier: EarlierReport, book: RuleBook) -> dict[object, str]:
    """What the earlier report had, but not among its findings, with the id that it went by.

    That is a review item that was accepted, or a failure that another source's stood for.
    """
    applied = (d for d in earlier.decisions if d.get("status") == "applied")
    ids = (
        f"{d.get('rule')}:{d.get('element')}" for d in applied if d.get("decision") == "accepted"
    )
    found: dict[object, str] = {id: id for id in ids}
    for old in filter(is_failure, earlier.findings):
        rule, also = book.rules.get(old["rule"]), old.get("also")
        if rule and (point := rule.raw.get("point")) and isinstance(also, list):
            for cited in (cited_in({"citation": c}) for c in also if isinstance(c, dict)):
                found[point, old.get("schedule"), old["element"], cited] = old["id"]
    return found


def _point_of(finding: Finding) -> object:
    return finding.rule.raw.get("point"), finding.schedule, finding.element, str(finding.citation)


def _changes(old: Earlier, book: RuleBook, subject: Element, units: UnitSystem) -> tuple[str, ...]:
    """What differs. A smaller load clears a pipe just as a larger size does."""
    grounds = Grounds(book, book.rules[old["rule"]], subject)
    recorded = old.get("values", {}) | old.get("grounds", {})
    changes = [c for ground, was in entries(recorded) if (c := grounds.change(ground, was, units))]
    changes = list(dict.fromkeys(changes))
    if "status" not in recorded and subject.get("status") in ("existing", "abandoned"):
        changes.append(f"status is {subject['status']}")
    if len(changes) > _MOST_CHANGES + 1:
        changes[_MOST_CHANGES:] = [f"{len(changes) - _MOST_CHANGES:,} more values"]
    return tuple(changes)


def _is_softened(old: Earlier, now: Finding) -> bool:
    """Whether a failure still stands, but as something less."""
    is_lowered = old.get("severity") == "error" and now.severity != "error"
    return is_failure(old) and (is_lowered or now.outcome in ("review", "missing"))


def _is_mended(old: Earlier, now: Finding) -> bool:
    """Whether a failure has given way to a review item, under a rule that has no better outcome."""
    was_rejected = old["outcome"] == "fail" and "decision" in old
    is_review = now.outcome == "review" and is_failure(old) and not was_rejected
    return is_review and has_only_review(now.rule)

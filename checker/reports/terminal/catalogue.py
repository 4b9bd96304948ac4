"""The rules themselves, for a reader: the list, and one rule explained."""

from __future__ import annotations

from typing import Any

from checker.core.words import listed
from checker.engine.packs import Pack, RuleBook
from checker.engine.rules import Case, Rule
from checker.engine.templates import show
from checker.engine.tightening import adjustable
from checker.engine.vocabulary import CUSTOM, ROOT, Term
from checker.reports.terminal.wrapping import Page

_OUTCOMES = {"review": "it goes to the reviewer", "pass": "it passes"}


def renumbered(rule: Rule, pack: Pack) -> str:
    """The rule's paragraphs in the other publication of its source, if there is one."""
    other = pack.manifest.get("renumbering")
    if not other:
        return ""
    numbers = []
    cited = [case.citation for case in rule.bodies[0].cases]
    for paragraph in (p for citation in cited for p in citation.paragraphs):
        longest = max(
            (p for p in other["paragraphs"] if paragraph.startswith(p)), key=len, default=""
        )
        numbers.append(other["paragraphs"].get(longest, paragraph))
    return f"{other['source']} {', '.join(dict.fromkeys(numbers))}"


def terms_used(rule: Rule, pack: Pack) -> dict[str, Term]:
    """The fields and facts that a rule names, as `schedule.name`."""
    used = {}
    for body in rule.bodies:
        scope = pack.new_scope(body.collection)
        for schedule, name in sorted(body.needs):
            if schedule != ROOT and name != "id":
                term = scope.terms(schedule).get(name)
                used[f"{schedule}.{name}"] = term or Term(CUSTOM, "A field of your own.")
    return used


def describe_rule(rule: Rule, book: RuleBook) -> dict[str, Any]:
    terms = terms_used(rule, book.pack_of(rule))
    return {
        "id": rule.id,
        "pack": rule.pack,
        "title": rule.title,
        "severity": rule.level,
        "citation": rule.citation.to_dict(),
        "also": [citation.to_dict() for _, citation in rule.also],
        "for_each": [body.collection for body in rule.bodies],
        "reading": rule.reading,
        "fields": [name for name, term in terms.items() if not term.is_fact],
    }


def rule_list(book: RuleBook, width: int) -> Page:
    page = Page(width)
    for pack in book.packs:
        about = pack.describe()
        page.heading(f"{pack.source} [{pack.id}]")
        page.add(
            ". ".join(filter(None, (about["title"], about["edition"], about["status"]))),
            style="dim",
        )
        for rule in pack.rules:
            page.add(f"{rule.id} ({rule.citation.paragraph}, {rule.level})", 2, "bold")
            page.add(rule.title, 6)
    return page


def explanation(rule: Rule, book: RuleBook, width: int) -> Page:
    page, pack = Page(width), book.pack_of(rule)
    page.add(f"{rule.id}: {rule.title}", style="bold")
    page.gap()
    lines = [("Source", f"{rule.citation}; {pack.describe()['edition']}".rstrip("; "))]
    lines += [("Amended", rule.citation.amended), ("Same text", renumbered(rule, pack))]
    lines += [("Also", f"{citation}. {citation.note}") for _, citation in rule.also]
    lines += [("Level", rule.level), ("Judges", listed(body.collection for body in rule.bodies))]
    lines += [("Reading", rule.reading), ("Written in", str(rule.location))]
    for label, text in lines:
        page.add(text, bullet=f"{label}:".ljust(12))
    page.heading("Criterion")
    _criterion(page, rule, pack)
    if rule.constants:
        page.heading("Values")
    for name, (value, type) in rule.constants.items():
        if type.kind == "table":
            text = "; ".join(f"{show(k, type.key)}: {show(v, type.item)}" for k, v in value.items())
        else:
            text = (
                ", ".join(show(v, type.item) for v in value)
                if type.kind == "list"
                else show(value, type)
            )
        page.add(
            f"{name}: {text}{' (a pack may tighten this)' if name in adjustable(rule) else ''}",
            2,
            bullet="- ",
        )
    terms = terms_used(rule, pack)
    for heading, is_fact in (
        ("Fields that it needs", False),
        ("Facts worked out from other fields", True),
    ):
        if chosen := {name: term for name, term in terms.items() if term.is_fact == is_fact}:
            page.heading(heading)
            for name, term in chosen.items():
                page.add(f"{name}: {term.help}", 2, bullet="- ")
    return page


def _criterion(page: Page, rule: Rule, pack: Pack) -> None:
    raw = rule.raw
    scope = raw.get("scope") or pack.manifest.get("scope", {}).get(rule.bodies[0].collection)
    for label, text in (("Among those where", scope), ("Applies when", raw.get("when"))):
        page.add(" ".join((text or "").split()), bullet=f"{label} ")
    cases = rule.bodies[0].cases
    for number, case in enumerate(cases, 1):
        bullet = f"{number}. " if len(cases) > 1 else ""
        page.add(_case_in_words(case, rule, number > 1), bullet=bullet)
    for name, text in raw.get("let", {}).items():
        page.add(f"{name} = {' '.join(text.split())}", 2, bullet="where ")


def _case_in_words(case: Case, rule: Rule, follows: bool) -> str:
    node = case.raw
    condition = f"If {node['when'].strip()}: " if case.when else "Otherwise: " if follows else ""
    result = _OUTCOMES.get(
        case.outcome, "it fails" if case.severity == "error" else "it is a warning"
    )
    if case.require:
        result = f"requires {node['require'].strip()}; if not, {result}"
    elif case.outcome == "review":
        result += f': "{case.message.outline()}"'
    cited = f" [{case.citation.paragraph}]" if case.citation != rule.citation else ""
    text = " ".join(f"{condition}{result}{cited}".split())
    return text[0].upper() + text[1:]

"""A backcheck's counts, with each kind of finding apart."""

from __future__ import annotations

from collections import Counter
from typing import Any

from checker.core.words import listed
from checker.engine.findings import Finding
from checker.review.matrix import kind_of

TITLES = {
    "new": "New",
    "open": "Still open",
    "relabelled": "Relabelled, not resolved",
    "unchecked": "Not rechecked",
    "resolved": "Resolved",
    "removed": "Element removed",
}
_NOUNS = {
    "violation": ("violation", "violations"),
    "warning": ("warning", "warnings"),
    "review": ("checklist item", "checklist items"),
    "missing": ("check lacking data", "checks lacking data"),
    "waived": ("waived finding", "waived findings"),
}
_ALWAYS_TOLD = ("new", "open", "resolved")
Counts = dict[str, list[tuple[int, str]]]


def earlier_kind(old: dict[str, Any]) -> str:
    if old["outcome"] in _NOUNS:
        return str(old["outcome"])
    return "violation" if old.get("severity") == "error" else "warning"


def counts_since(findings: list[Finding], earlier: dict[str, list[dict[str, Any]]]) -> Counts:
    """By fate, each count with its noun. Violations are told even if there are none."""
    tally = Counter((f.history, kind_of(f)) for f in findings)
    tally.update((fate, earlier_kind(old)) for fate, olds in earlier.items() for old in olds)
    return {
        fate: [
            (count, nouns[count != 1])
            for kind, nouns in _NOUNS.items()
            if (count := tally[fate, kind]) or kind == "violation"
        ]
        for fate in TITLES
        if fate in _ALWAYS_TOLD or earlier.get(fate)
    }


def in_a_line(counts: Counts) -> str:
    told = (
        f"{TITLES[fate]}: {listed(f'{count:,} {noun}' for count, noun in kinds)}."
        for fate, kinds in counts.items()
    )
    return " ".join(told).replace("New:", "New since the earlier report:", 1)

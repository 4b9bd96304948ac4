"""Writes the pages that derive from the schema, the facts and the rule packs: `make docs`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import yaml

from checker.core.units import UNITS
from checker.engine.functions import FUNCTIONS
from checker.engine.packs import Pack, RuleBook
from checker.engine.templates import show
from checker.engine.tightening import adjustable
from checker.engine.vocabulary import ROOT, Term
from checker.facts import vocabulary
from checker.review.matrix import citations_of, paragraphs_of
from checker.review.run import Options
from checker.submittal.schema import Field, sections, settings
from checker.submittal.writing.yaml_starter import field_hint

FOLDER = Path(__file__).parent
_NOTE = "<!-- Written by `make docs`. Change its source, not this page. -->"


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    cells = ([" ".join(cell.split()).replace("|", "\\|") for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _kind(field: Field) -> str:
    if field.refers_to:
        return f"{field.kind} in {field.refers_to}"
    kind = {"flag": "yes or no"}.get(field.kind, field.kind.replace("_", " "))
    return f"{kind} ({field.unit})" if field.unit else kind


def _fact(name: str, term: Term) -> list[str]:
    call = f"{name}({', '.join(term.parameters)})" if term.parameters else name
    return [f"`{call}`", str(term.type), term.help]


def reference() -> Iterator[str]:
    yield "# Fields and facts"
    yield (
        "A submittal states **fields**; see [the format](submittal.md). gascheck works out "
        "**facts** from them, for [rules](writing-rules.md) to use."
    )
    yield "## Top level"
    yield _table(["Entry", "Meaning"], ([f"`{name}`", help] for name, help in settings().items()))
    yield f"Every rule can also use {_code(vocabulary().terms[ROOT])}."
    for name, section in sections().items():
        yield f"## {name}"
        yield section.help
        rows = ([f"`{f.name}`", _kind(f), field_hint(f)] for f in section.fields.values())
        yield _table(["Field", "Type", "Meaning"], rows)
        if facts := [
            _fact(n, term) for n, term in vocabulary().terms[name].items() if term.is_fact
        ]:
            yield _table(["Fact", "Type", "Meaning"], facts)
    yield "## zones"
    yield "Pipe that is joined with no regulator between. Rules reach one through another record."
    facts = [_fact(name, term) for name, term in vocabulary().terms["zones"].items()]
    yield _table(["Fact", "Type", "Meaning"], facts)
    yield "## Functions"
    yield _table(["Function", "Gives"], ([f"`{f.form}`", f.help] for f in FUNCTIONS.values()))
    yield "## Units"
    measures = dict.fromkeys(unit.measure for unit in UNITS.values())
    rows = ([m, _code(u.name for u in UNITS.values() if u.measure == m)] for m in measures)
    yield _table(["Measure", "Units"], rows)


def _pack_rules(pack: Pack, book: RuleBook) -> Iterator[list[str]]:
    """Each rule under the first of its paragraphs, with other packs' rules that cite this one."""
    order = list(pack.manifest["paragraphs"])
    found = []
    for rule in book.rules.values():
        cited = [c for c in citations_of(rule) if c.source == pack.source]
        for citation in cited[:1] if rule.pack == pack.id else cited:
            values = [f"`{name}` {show(*rule.constants[name])}" for name in adjustable(rule)]
            row = [citation.paragraph, f"`{rule.id}`", rule.level, f"{rule.title}. {rule.reading}"]
            row.append("; ".join(values))
            if rule.pack != pack.id:
                row[3:] = [f"Shared with {rule.citation}. {citation.note}", ""]
            row += [citation.amended] if citation.amended else []
            found.append((order.index(paragraphs_of(pack, citation)[0]), row))
    return (row for _, row in sorted(found, key=lambda pair: pair[0]))


def catalogue() -> Iterator[str]:
    yield "# Rule catalogue"
    yield (
        "`gascheck explain RULE` shows a rule's cases, values and fields. An **error** sets the "
        "verdict, a **warning** does not, and a **review** item takes an engineer's judgement. A "
        "value exactly at a limit passes. A [local pack](writing-rules.md) may tighten the values "
        "that are shown."
    )
    book = Options().catalogue()
    for pack in book.packs:
        about, rows = pack.describe(), list(_pack_rules(pack, book))
        yield f"## {pack.source}"
        yield f"Pack `{pack.id}`. {about['title']}. {about['edition']}. {about['status']}"
        head = ["Paragraph", "Rule", "Level", "Criterion, and how it is read", "Values", "Amended"]
        yield _table(head[: len(rows[0])], rows)
        if gaps := unchecked(pack):
            yield f"### What is covered of {pack.source}"
            yield (
                "These sections are covered, as far as a design can show them, and no others. "
                "Operation, maintenance, welding and joining are not."
            )
            subjects = pack.manifest["paragraphs"]
            yield _table(
                ["Section", "Subject", "Not checked"], ([n, subjects[n], gaps[n]] for n in subjects)
            )


def _traced(pack: Pack, name: str) -> Any:
    path = pack.folder / "trace" / f"{name}.yaml"
    return yaml.safe_load(path.read_text(encoding="utf-8")) if path.exists() else None


def unchecked(pack: Pack) -> dict[str, str]:
    return _traced(pack, "unchecked") or {}


def requirements(pack: Pack) -> list[dict[str, Any]]:
    """From each file of the pack's trace, in the order of its paragraphs if there are several."""
    names = sorted(path.stem for path in pack.folder.glob("trace/*.yaml"))
    files = [_traced(pack, name) for name in names if name != "unchecked"]
    entries = [entry for file in files for entry in file]
    if len(files) > 1:
        entries.sort(key=lambda entry: [int(n) for n in re.findall(r"\d+", entry["paragraph"])])
    return entries


def trace() -> Iterator[str]:
    yield "# Trace from the sources to the rules"
    yield (
        "Each requirement of a source that obliges a design, paraphrased, with the rules that "
        "cover it or the reason that none can. The trace is model-labelled. It is kept as data in "
        "each pack's `trace` folder, and `tests/test_trace.py` holds it against the packs."
    )
    for pack in Options().catalogue().packs:
        if entries := requirements(pack):
            yield f"## {pack.source}"
            rows = (
                [
                    str(e["paragraph"]),
                    e.get("word", ""),
                    e["says"],
                    _code(e.get("rules", ())) or e["reason"],
                ]
                for e in entries
            )
            yield _table(["Paragraph", "Kind", "Requirement", "Rules, or why there is none"], rows)


def pages() -> dict[str, str]:
    writers = {"reference.md": reference, "rules.md": catalogue, "trace.md": trace}
    return {name: "\n\n".join([_NOTE, *write()]) + "\n" for name, write in writers.items()}


if __name__ == "__main__":
    for file_name, text in pages().items():
        (FOLDER / file_name).write_text(text, encoding="utf-8", newline="\n")

"""An answers file, in YAML or a workbook, as text that can be changed and written again."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from checker.core.errors import InputError, Location, Problem, quoted, suggest
from checker.core.files import InputFile, write_atomically
from checker.core.yaml_reader import Map, Seq, read_tree
from checker.submittal.answers import Answer, Confirmation
from checker.submittal.document import part_from
from checker.submittal.parts import Part, Problems
from checker.submittal.schema import sections

_DOCUMENTS = (".yaml", ".yml", ".json")
_KEYS = ("field", "elements", "value", "except")


@dataclass
class AnswersFile:
    """`read` one or start empty, `answer` and `confirm`, then `write`."""

    by: str = ""
    confirmed: list[Confirmation] = field(default_factory=list)
    answers: list[Answer] = field(default_factory=list)

    @classmethod
    def read(cls, path: Path) -> AnswersFile:
        """Raises InputError. What is written as part of a submittal becomes answers too."""
        problems = Problems()
        part, found = read_answers(path, problems)
        problems.raise_any()
        found.answers[:0] = _as_answers(part)
        return found

    def answer(self, schedule: str, name: str, value: str, elements: Iterable[str] = ()) -> None:
        """In place of any earlier answer for just these elements. A blank takes that back."""
        new = Answer(schedule, name, tuple(elements), value.strip())
        self.answers = [old for old in self.answers if old[:3] != new[:3]]
        self.answers += [new] if new.value else []

    def confirm(self, reading: str, value: str | None) -> None:
        """It lapses if the reading's value changes. None takes the confirmation back."""
        self.confirmed = [old for old in self.confirmed if old.id != reading]
        self.confirmed += [] if value is None else [Confirmation(reading, value, Location(""))]

    def lines(self) -> Iterator[str]:
        """As YAML. It ends with the list of answers, so that more may follow."""
        yield f"by: {scalar(self.by)}"
        yield "confirmed:"
        for each in self.confirmed:
            yield f"  - {scalar(each.id)}" + (f": {scalar(each.value)}" if each.value else "")
        yield "answers:"
        for answer in self.answers:
            yield from answer_lines(answer)

    def write(self, path: Path) -> None:
        """The whole file or nothing. Comments and blank answers are not kept."""
        if path.suffix.lower() not in (".yaml", ".yml"):
            raise InputError(Problem("Answers are rewritten as .yaml.", Location(str(path))))
        write_atomically(path, (f"{line}\n".encode() for line in self.lines()))


def scalar(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False) if value else ""
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in text)


def answer_lines(answer: Answer) -> Iterator[str]:
    yield f"  - field: {scalar(answer.key)}"
    if answer.elements:
        yield f"    elements: {scalar(answer.elements)}"
    yield f"    value: {scalar(answer.value)}"


def read_answers(path: Path, problems: Problems) -> tuple[Part, AnswersFile]:
    """What it gives as part of a submittal, and the rest of it."""
    file, found = InputFile(path), AnswersFile()
    if path.suffix.lower() == ".xlsx":
        from checker.submittal.answers_workbook import read_answers_workbook

        part, found = Part(file), AnswersFile(*read_answers_workbook(file, problems))
    elif path.suffix.lower() in _DOCUMENTS:
        tree = read_tree(file, problems)
        if isinstance(tree, Map):
            if not isinstance(by := tree.get("by") or "", str):
                problems.add(file.problem("'by' must be a name.", tree.line_of("by")))
            found.by = " ".join(str(by).split())
            found.confirmed = list(_confirmations(file, tree, problems))
            found.answers = list(_answers(file, tree, problems))
            for key in ("by", "confirmed", "answers"):
                tree.pop(key, None)
        part = part_from(file, tree, problems)
    else:
        raise file.error("An answers file is a .yaml or .xlsx file.")
    for setting in (setting for setting in part.settings if setting.name == "include"):
        problems.add(setting.problem("An answers file cannot include files."))
    for answer in found.answers:
        if answer.schedule not in (*sections(), "crs"):
            message = f"{quoted(answer.schedule)} is not a schedule."
            problems.add(Problem(message, answer.location, suggest(answer.schedule, sections())))
    problems.raise_any()
    return part, found


def _entries(file: InputFile, tree: Map, key: str) -> Iterator[tuple[Any, Location]]:
    given = tree.get(key)
    if isinstance(given, Seq):
        yield from ((entry, Location(file.name, given.line_of(n))) for n, entry in enumerate(given))
    elif given is not None:
        yield given, Location(file.name, tree.line_of(key))


def _are_text(values: Iterable[Any]) -> bool:
    return all(isinstance(value, str) for value in values)


def _confirmations(file: InputFile, tree: Map, problems: Problems) -> Iterator[Confirmation]:
    for entry, place in _entries(file, tree, "confirmed"):
        if isinstance(entry, str):
            yield Confirmation(entry.strip(), "", place)
        elif isinstance(entry, Map) and _are_text(entry.values()):
            yield from (Confirmation(id, value.strip(), place) for id, value in entry.items())
        else:
            hint = "Give a reading's id, as in systems.allowable_drop, or 'id: value'."
            problems.add(file.problem("This entry of 'confirmed' is no reading.", place.line, hint))


def _answers(file: InputFile, tree: Map, problems: Problems) -> Iterator[Answer]:
    for entry, place in _entries(file, tree, "answers"):
        entry = entry if isinstance(entry, Map) else Map()
        key, ids, others = (
            entry.get("field"),
            entry.get("elements") or [],
            entry.get("except") or {},
        )
        ids = ids if isinstance(ids, list) else [ids]
        if not (set(entry) <= set(_KEYS) and isinstance(others, dict) and _are_text([key, *ids])):
            hint = "It has a field and a value, and may have elements and 'except: {TAG: value}'."
            problems.add(file.problem("This entry of 'answers' is no answer.", place.line, hint))
            continue
        schedule, _, name = key.partition(".")
        given = [("except", (id,), value) for id, value in others.items()]
        for part, elements, value in (*given, ("value", tuple(ids), entry.get("value"))):
            if text := _text(value):
                yield Answer(
                    schedule, name, elements, text, Location(file.name, entry.line_of(part))
                )


def _text(value: Any) -> str:
    """A list of names or of points, as a cell would hold it."""
    if isinstance(value, list) and _are_text(value):
        return ", ".join(value) or "none"
    if isinstance(value, list | dict):
        return json.dumps(value).replace('"', "")
    return str(value or "").strip()


def _as_answers(part: Part) -> Iterator[Answer]:
    yield from (Answer("crs", "", (), _text(s.value)) for s in part.settings if s.name == "crs")
    for block in (*part.blocks, *part.defaults):
        if not block.rows:
            yield Answer(block.section, "", (), "none")
        for row in block.rows:
            ids = (_text(row["id"]),) if "id" in row else ()
            yield from (Answer(block.section, n, ids, _text(v)) for n, v in row.items() if _text(v))

"""Reading an answers file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from checker.core.errors import Location
from checker.core.files import InputFile
from checker.core.yaml_reader import Map, Seq, read_tree
from checker.submittal.answers import Confirmation
from checker.submittal.document import part_from
from checker.submittal.parts import Part, Problems


def read_answers(path: Path, problems: Problems) -> tuple[Part, str, list[Confirmation]]:
    """Its values as part of a submittal, who gave them, and the readings that it confirms."""
    file = InputFile(path)
    if path.suffix.lower() not in (".yaml", ".yml", ".json"):
        raise file.error("An answers file is a .yaml file.")
    tree, by = read_tree(file, problems), ""
    confirmed: list[Confirmation] = []
    if isinstance(tree, Map):
        confirmed = list(_confirmations(file, tree, problems))
        by = " ".join(str(tree.pop("by", None) or "").split())
        tree.pop("confirmed", None)
    part = part_from(file, tree, problems)
    for setting in (setting for setting in part.settings if setting.name == "include"):
        problems.add(setting.problem("An answers file cannot include files."))
    return part, by, confirmed


def _confirmations(file: InputFile, tree: Map, problems: Problems) -> Iterator[Confirmation]:
    given = tree.get("confirmed")
    if given is None:
        return
    line = tree.line_of("confirmed")
    for index, entry in enumerate(given if isinstance(given, Seq) else [given]):
        place = Location(file.name, given.line_of(index) if isinstance(given, Seq) else line)
        if isinstance(entry, str):
            yield Confirmation(entry.strip(), "", place)
        elif isinstance(entry, Map) and all(isinstance(value, str) for value in entry.values()):
            yield from (Confirmation(id, value.strip(), place) for id, value in entry.items())
        else:
            hint = "Give a reading's id, as in systems.allowable_drop, or 'id: value'."
            problems.add(file.problem("This entry of 'confirmed' is no reading.", place.line, hint))

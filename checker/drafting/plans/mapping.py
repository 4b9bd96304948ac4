"""The user's mapping file, laid over the default meanings of layers and blocks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from checker.core import resources
from checker.core.errors import BadValue, InputError, Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.units import find_unit
from checker.core.validation import shape_problems
from checker.core.yaml_reader import Map, read_tree
from checker.drafting.features import Notes, Use
from checker.drafting.plans.layer_names import SUBJECTS, block_schedule, layer_use
from checker.submittal.schema import Field, Section, sections, squash
from checker.submittal.tables.headings import Heading, read_heading, split_heading
from checker.submittal.values import Context, read_value

IGNORE = "ignore"
PRESSURE_FIELD = Field("x_pressure", "pressure", unit="psig")
DIAMETER_FIELD = Field("x_outside_diameter", "length", unit="mm", positive=True)
_OF_A_DRAWN_PIPE = {"pressure": PRESSURE_FIELD, "outsidediameter": DIAMETER_FIELD}
_DRAWN = (*SUBJECTS, "utilities")
_ONE_EACH = ("id", "geometry", "x", "y", "from", "to", "pipe", "offset", "node", "inlet", "outlet")


class Mapping:
    def __init__(self, path: Path | None) -> None:
        self.lone_layer: str | None = None
        """The layer that is taken as the pipes, for want of any other."""
        self.plain_names: dict[str, str] = {}
        """Of layers, without their owner's prefix."""
        self._entries: dict[str, dict[str, Map]] = {"layers": {}, "blocks": {}}
        self._attributes: dict[str, str] = {}
        self._translations: dict[str, dict[str, str]] = {}
        self._matched: set[tuple[str, str]] = set()
        self._uses: dict[tuple[str, str | None], Use] = {}
        if path:
            self._load(InputFile(path))

    def layer(self, name: str) -> Use:
        key = (name, None if name != self.lone_layer else "")
        if key not in self._uses:
            use = Use("pipes", "gas") if name == self.lone_layer else layer_use(name)
            use = layer_use(self.plain_names[name]) if name in self.plain_names else use
            use = replace(use, attributes=self._attributes, translations=self._translations)
            entry = self._entry("layers", name)
            self._uses[key] = use if entry is None else _amended(use, entry)
        return self._uses[key]

    def block(self, name: str, layer_name: str) -> Use:
        """What a block stands for on a layer. Unless its name says otherwise, the layer's use."""
        key, layer = (layer_name, f"block {name}"), self.layer(layer_name)
        if key not in self._uses:
            entry, schedule = self._entry("blocks", name), block_schedule(name, layer)
            if schedule is not None:
                layer = _amended(layer, {"schedule": schedule or IGNORE})
                layer = layer if schedule else replace(layer, why=f"the symbol {quoted(name)}")
            if entry is None and schedule is None:
                return layer
            self._uses[key] = layer if entry is None else _amended(layer, entry)
        return self._uses[key]

    def note_unmatched(self, notes: Notes) -> None:
        for kind, entries in self._entries.items():
            for pattern in entries:
                if (kind, pattern) not in self._matched:
                    notes.add(
                        "Entries of the mapping file that match nothing", pattern, f"in {kind}"
                    )

    def _entry(self, kind: str, name: str) -> Map | None:
        """The entry with this very name, else the first whose pattern fits."""
        entries, lower = self._entries[kind], name.lower()
        fitting = [p for p in entries if p.lower() == lower or fnmatchcase(lower, p.lower())]
        self._matched.update((kind, pattern) for pattern in fitting)
        fitting.sort(key=lambda pattern: pattern.lower() != lower)
        return entries[fitting[0]] if fitting else None

    def _load(self, file: InputFile) -> None:
        tree = read_tree(file)
        for kind in self._entries if isinstance(tree, Map) else ():
            for name, entry in tree[kind].items() if isinstance(tree.get(kind), Map) else ():
                if isinstance(entry, str):  # short for {schedule: ...}
                    tree[kind][name] = Map(tree[kind].line_of(name))
                    tree[kind][name]["schedule"] = entry
        if problems := shape_problems(file, tree, resources.schema("mapping")):
            raise InputError(problems)
        problems += _heading_problems(file, tree, [sections()[name] for name in _DRAWN])
        self._attributes, self._translations = _lowered(tree), _translations(tree)
        for kind in self._entries:
            self._entries[kind] = tree.get(kind, {})
            for entry in self._entries[kind].values():
                if entry["schedule"] in _DRAWN:
                    section = sections()[entry["schedule"]]
                    problems += _heading_problems(file, entry, [section])
                    problems += _value_problems(file, entry.get("values", {}), section)
        if problems:
            raise InputError(problems)


def mapped_heading(section: Section, text: str) -> Heading | None:
    """A field, or one of the two things that a plan says of a pipe and its record does not."""
    heading = read_heading(section, text)
    for name, unit in split_heading(text) if not heading and section.name == "pipes" else ():
        if field := _OF_A_DRAWN_PIPE.get(squash(name)):
            return Heading(field, unit)
    return heading


def _translations(entry: Any) -> dict[str, dict[str, str]]:
    return {
        name.lower(): {str(word).strip().lower(): str(meant) for word, meant in words.items()}
        for name, words in entry.get("translate", {}).items()
    }


def _lowered(entry: Any) -> dict[str, str]:
    return {name.lower(): heading for name, heading in entry.get("attributes", {}).items()}


def _amended(use: Use, entry: Any) -> Use:
    schedule = entry["schedule"]
    if schedule == IGNORE:
        return Use(why="the mapping file says to ignore it")
    if schedule == "labels":
        return Use(subject="gas", why="the mapping file says that it holds labels")
    kept = {n: v for n, v in use.values.items() if schedule == use.schedule or n == "status"}
    values = kept | entry.get("values", {})
    if "pressure" in values:
        values[PRESSURE_FIELD.name] = values.pop("pressure")
    amended = Use(schedule, SUBJECTS.get(schedule, ""), values, use.attributes | _lowered(entry))
    return replace(amended, translations=use.translations | _translations(entry))


def _heading_problems(file: InputFile, entry: Any, among: list[Section]) -> Iterator[Problem]:
    for name, text in entry.get("attributes", {}).items():
        line = entry["attributes"].line_of(name)
        heading = next(filter(None, (mapped_heading(section, text) for section in among)), None)
        if heading is None and text != IGNORE:
            hint = suggest(text, [field for section in among for field in section.fields], 0)
            owner = among[0].name if len(among) == 1 else "any schedule that a plan shows"
            yield file.problem(f"{quoted(text)} is not a field of {owner}.", line, hint, text)
        elif heading and heading.unit and heading.field.measure:
            try:
                find_unit(heading.unit)
            except BadValue as error:
                yield file.problem(error.message, line, error.hint, heading.unit)


def _value_problems(file: InputFile, values: Any, section: Section) -> Iterator[Problem]:
    for name, text in values.items():
        line, field = values.line_of(name), section.field(name)
        if (section.name, name) == ("pipes", "pressure"):
            field = PRESSURE_FIELD
        if field is None:
            message = f"{quoted(name)} is not a field of {section.name}."
            yield file.problem(message, line, suggest(name, section.fields, 0), name)
        elif name in _ONE_EACH:
            yield file.problem(f"{name} cannot be the same for a whole layer.", line, "", name)
        else:
            try:
                read_value(field, text, Context())
            except BadValue as error:
                yield file.problem(f"{name}: {error.message}", line, error.hint, text)

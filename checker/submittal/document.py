"""A YAML or JSON file as a part of a submittal."""

from __future__ import annotations

from typing import Any

from checker.core.advice import Advice
from checker.core.errors import BadValue, InputError, Location, quoted, suggest
from checker.core.files import InputFile
from checker.core.yaml_reader import Map, Seq, part_of, read_tree
from checker.submittal.parts import Block, Inference, Part, Problems, Setting
from checker.submittal.records import Origin
from checker.submittal.schema import schedules, sections, settings
from checker.submittal.values import Context, read_value


def read_document(file: InputFile, problems: Problems) -> Part:
    tried = Problems()

    def watch(batch: Any, opened: Map) -> None:
        from checker.submittal.trial import try_batch

        for name in opened:
            section = sections().get(next(iter(batch)))
            if section and not section.field(name):
                message = f"{quoted(name)} is not a field of {section.name}."
                raise InputError(file.problem(message, opened.line_of(name), "", name))
        try_batch(file, lambda rows, found: part_from(file, _with_rows(batch, rows), found), tried)

    tree = read_tree(file, problems, watch)
    if tree is None:
        file.warnings.append(file.problem("The file is empty.", None))
    return part_from(file, tree, problems)


def _with_rows(tree: Any, rows: slice) -> Any:
    if isinstance(tree, Seq):
        return part_of(tree, rows)
    some = part_of(tree, slice(None))
    some.update({name: part_of(v, rows) for name, v in tree.items() if isinstance(v, Seq)})
    return some


def part_from(file: InputFile, tree: Any, problems: Problems) -> Part:
    part = Part(file)
    if isinstance(tree, Seq) and file.path.stem.lower() in schedules():
        _add_schedule(part, file.path.stem.lower(), tree, tree.line, problems)
    elif isinstance(tree, Map):
        for name, value in tree.items():
            if value is not None or name not in (*sections(), *settings(), "defaults"):
                _add_entry(part, name, value, tree.line_of(name), problems)
    elif tree is not None:
        message = "A submittal is a set of sections, such as 'gas:', 'systems:' and 'pipes:'."
        hint = Advice("", "Run 'gascheck init design.yaml' for a file to start from.")
        problems.add(file.problem(message, getattr(tree, "line", 1), hint))
    return part


def _add_entry(part: Part, name: str, value: Any, line: int, problems: Problems) -> None:
    file = part.file
    if name in settings():
        part.settings.append(Setting(name, value, Origin(file), line))
    elif name == "readings":
        _add_readings(part, value, line, problems)
    elif name in schedules():
        _add_schedule(part, name, value, line, problems)
    elif name not in (*sections(), "defaults"):
        if not name.startswith("x_"):
            hint = suggest(name, [*sections(), *settings(), "defaults"])
            problems.add(file.problem(f"{quoted(name)} is not a section.", line, hint, name))
    elif not isinstance(value, Map):
        problems.add(file.problem(f"'{name}' must be a set of 'name: value' entries.", line))
    elif name == "defaults":
        _add_defaults(part, value, problems)
    else:
        part.blocks.append(Block(name, [value], Origin(file)))


def _add_schedule(part: Part, name: str, value: Any, line: int, problems: Problems) -> None:
    if isinstance(value, str) and value.lower() == "none":
        value = Seq(line)
    hint = f"Begin each record with '- id: ...'. Write '{name}: []' if there are none."
    if not isinstance(value, Seq):
        problems.add(part.file.problem(f"'{name}' must be a list of records.", line, hint))
        return
    for index, row in enumerate(value):
        if not isinstance(row, Map):
            message = f"This entry of '{name}' is not a record."
            problems.add(part.file.problem(message, value.line_of(index), hint))
    rows = [row for row in value if isinstance(row, Map)]
    part.records += len(rows)
    part.blocks.append(Block(name, rows, Origin(part.file)))


def _add_readings(part: Part, entries: Any, line: int, problems: Problems) -> None:
    for index, entry in enumerate(entries if isinstance(entries, Seq) else [entries]):
        place = entries.line_of(index) if isinstance(entries, Seq) else line
        try:
            part.inferences.append(_reading(entry, Location(part.file.name, place)))
        except BadValue as error:
            problems.add(part.file.problem(f"readings: {error.message}", place, error.hint))


def _reading(entry: Any, place: Location) -> Inference:
    entry = entry if isinstance(entry, Map) else {}
    name, value, text = (entry.get(key, "") for key in ("field", "value", "text"))
    ids = entry.get("elements", Seq(0))
    is_plain = isinstance(ids, Seq) and all(isinstance(x, str) for x in (name, value, text, *ids))
    if not (is_plain and name and value) or entry.keys() - {"field", "elements", "value", "text"}:
        raise BadValue("each has a field and a value, and may have elements and text.")
    section, _, field = name.partition(".")
    if section not in sections() or field not in sections()[section].fields:
        raise BadValue(f"{quoted(name)} is not a field.", "Write it as systems.allowable_drop.")
    read_value(sections()[section].fields[field], value, Context("", "point"))
    return Inference(section, field, value, text, place, tuple(ids))


def _add_defaults(part: Part, defaults: Map, problems: Problems) -> None:
    for name, values in defaults.items():
        line = defaults.line_of(name)
        if name not in schedules():
            message = f"{quoted(name)} is not a schedule."
            problems.add(part.file.problem(message, line, suggest(name, schedules()), name))
        elif isinstance(values, Map):
            part.defaults.append(Block(name, [values], Origin(part.file)))
        elif values is not None:
            message = f"The defaults for '{name}' must be 'field: value' entries."
            problems.add(part.file.problem(message, line))

"""Writing a proposal as a revised submittal, in the form of the original where that is possible."""

from __future__ import annotations

import contextlib
import os
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import yaml

from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile, refuse_existing, write_atomically
from checker.design.proposal import Change, Proposal
from checker.submittal.loader import load_submittal
from checker.submittal.records import Origin, Record, Submittal
from checker.submittal.schema import sections
from checker.submittal.writing import editing
from checker.submittal.writing.spelling import UNKNOWN, as_one_file, differences, spell

_DOCUMENTS = (".yaml", ".yml", ".json")
_MOST_ROUNDS = 6
Files = dict[Path, bytes]
"""Each file to write, by its path from the target's folder; the main one first."""


class Written(NamedTuple):
    keeps_layout: bool
    """If not, the revision is one plain file."""
    folder: Path | None
    """Where the copies of included files are, if there are any."""


def vet_target(target: Path) -> None:
    refuse_existing(target)
    if target.suffix.lower() not in _DOCUMENTS:
        raise InputError(
            Problem("A revised submittal is a .yaml or .json file.", Location(str(target)))
        )


def write_revision(proposal: Proposal, target: Path) -> Written:
    """It states what the designer did, with the new sizes. Readings stay readings."""
    revised = _as_written(proposal.revised)
    edited = _in_original_form(revised, proposal.changes, target)
    files = edited or {
        Path(target.name): as_one_file(revised, _is_json(target), _readings(proposal)).encode()
    }
    for name in files:
        refuse_existing(target.parent / name)
    with contextlib.ExitStack() as undo:
        for name, content in reversed(files.items()):
            write_atomically(target.parent / name, [content])
            undo.callback((target.parent / name).unlink)
        undo.pop_all()
    return Written(edited is not None, target.parent / _folder(target) if len(files) > 1 else None)


def _readings(proposal: Proposal) -> list[dict[str, object]]:
    found = proposal.revised.supplements
    return [
        {"field": f"{given.schedule}.{given.name}"}
        | ({"elements": list(given.ids)} if given.ids else {})
        | {"value": given.shown, "text": reading.text}
        for reading in (found.readings if found else ())
        if not reading.is_query and (given := reading.supplied)
    ]


def _as_written(submittal: Submittal) -> Submittal:
    return submittal.written or submittal


def _is_json(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def _folder(target: Path) -> str:
    return f"{target.stem}-files"


def _in_original_form(revised: Submittal, changes: list[Change], target: Path) -> Files | None:
    """The edited files, once they read back as the proposal. None if they cannot be made to.

    An edit reaches other pipes through anchors, and taking a field away may uncover a default.
    The next round has those pipes state their own values.
    """
    main = revised.file.path
    pipes = revised.records("pipes")
    edits = {
        change.pipe.id: {
            name: _text(pipes[change.pipe.id], name)
            for name, value in change.fields.items()
            if value is not None or change.pipe.stated(name)
        }
        for change in changes
        if change.pipe.id in pipes
    }
    if main.suffix.lower() not in _DOCUMENTS or (_is_json(target) and not _is_json(main)):
        return None
    if any(pipes[id].origin.sheet is not None for id in edits):
        return None
    # Whatever in a layout defeats the editor, the plain file is still right.
    with contextlib.suppress(InputError, yaml.YAMLError, LookupError, TypeError, ValueError):
        for _ in range(_MOST_ROUNDS):
            files = _edited_files(revised, edits, target)
            strays = _strays(revised, _read_back(files, target, revised))
            if not strays:
                return files
            if any(record.schedule != "pipes" for record, _ in strays):
                break
            for record, name in strays:
                edits.setdefault(record.id, {})[name] = _text(record, name) or UNKNOWN
    return None


def _text(pipe: Record, name: str) -> str | None:
    value = pipe.get(name)
    return None if value is None else str(spell(sections()["pipes"].fields[name], value))


def _encoded(file: InputFile, text: str) -> bytes:
    text = text.replace("\n", "\r\n") if b"\r\n" in file.data else text
    return text.encode("utf-8-sig" if file.data.startswith(b"\xef\xbb\xbf") else "utf-8")


def _edited_files(submittal: Submittal, edits: dict[str, editing.Edits], target: Path) -> Files:
    main, by_origin = submittal.file, defaultdict[Origin, list[Record]](list)
    for pipe in map(submittal.records("pipes").__getitem__, edits):
        by_origin[pipe.origin].append(pipe)
    texts = {main: main.text}
    for origin, pipes in by_origin.items():
        file = origin.file
        if file.path.suffix.lower() in _DOCUMENTS:
            texts[file] = editing.edit_document(file.text, "pipes", edits, _is_json(file.path))
        else:
            texts[file] = editing.edit_table(origin, {pipe.line: edits[pipe.id] for pipe in pipes})
    # An include cannot leave its submittal's folder, so a revision takes copies with it.
    folder, copies = _folder(target), {}
    is_beside = os.path.realpath(target.parent) == os.path.realpath(main.path.parent)
    if len(submittal.sources) > 1 and (len(texts) > 1 or not is_beside):
        changed = {file.path: _encoded(file, text) for file, text in texts.items()}
        for source in submittal.sources[1:]:
            name = Path(folder, os.path.relpath(source.path, main.path.parent))
            copies[name] = changed.get(source.path) or InputFile(source.path).data
        texts[main] = editing.prefix_includes(texts[main], folder)
    return {Path(target.name): _encoded(main, texts[main]), **copies}


def _read_back(files: Files, target: Path, original: Submittal) -> Submittal:
    beside = {
        Path(os.path.relpath(source.path, original.file.path.parent)): InputFile(source.path).data
        for source in (original.sources[1:] if len(files) == 1 else ())
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, content in (files | beside).items():
            if ".." in name.parts:
                raise ValueError(f"{name} is outside the folder")
            write_atomically(Path(folder, name), [content])
        return _as_written(load_submittal(Path(folder, target.name)))


def _strays(wanted: Submittal, read: Submittal) -> list[tuple[Record, str]]:
    """Each record and field that does not read back as it should."""
    pairs = [(header, read.headers[name]) for name, header in wanted.headers.items()]
    for name, records in wanted.schedules.items():
        pairs += zip(records.values(), read.records(name).values(), strict=True)
    return [(record, name) for record, other in pairs for name in differences(record, other)]

"""Finding a submittal's files, and choosing the reader for each."""

from __future__ import annotations

import os
from pathlib import Path
from pkgutil import resolve_name

from checker.core import limits
from checker.core.advice import Advice
from checker.core.errors import InputError, quoted, suggest
from checker.core.files import InputFile, is_on_another_machine
from checker.submittal.gis.folders import open_input
from checker.submittal.parts import Part, Problems, Setting
from checker.submittal.vocabulary import Extra

# A reader's module is imported only when a file needs it.
_READERS = {
    **dict.fromkeys((".yaml", ".yml", ".json"), "document:read_document"),
    **dict.fromkeys((".csv", ".tsv", ".txt"), "tables.csv_file:read_delimited"),
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), "tables.workbook_file:read_workbook"),
    **dict.fromkeys((".geojson", ".gpkg", ".shp"), "gis.included_layers:read_gis"),
    **dict.fromkeys((".kml", ".kmz", ".gdb", ".zip"), "gis.included_layers:read_gis"),
    ".pdf": "pdf.schedules:read_drawings",
}


def read_parts(path: Path, problems: Problems, vocabulary: Extra = ()) -> list[Part]:
    """The submittal's own file, then all that it includes. Raises if one cannot be read."""
    collector = _Collector(Path(os.path.realpath(path.parent)), problems, vocabulary)
    try:
        collector.add(open_input(path), None, 0)
    except InputError as error:
        failure = InputError(dict.fromkeys([*problems, *error.problems]))
        failure.inputs = [part.file.path for part in collector.parts]
        raise failure from None
    return collector.parts


def _read_part(file: InputFile, problems: Problems, vocabulary: Extra) -> Part:
    kind = _READERS.get(file.path.suffix.lower())
    if kind is None:
        kinds = f"Use one of {', '.join(_READERS)}."
        hint: str = Advice(kinds, f"{kinds} 'gascheck import' reads drawings.")
        if file.path.suffix.lower() in (".xlsb", ".numbers"):
            hint = "Save it as .xlsx."
        raise file.error("This kind of file is not a submittal.", hint)
    extra = [vocabulary] if kind.startswith(("tables.", "pdf.")) else []
    part: Part = resolve_name(f"checker.submittal.{kind}")(file, problems, *extra)
    return part


class _Collector:
    def __init__(self, folder: Path, problems: Problems, vocabulary: Extra) -> None:
        self.vocabulary = vocabulary
        self.folder = folder
        self.problems = problems
        self.parts: list[Part] = []
        self.seen: dict[str, Part] = {}

    def add(self, file: InputFile, parent: Part | None, depth: int) -> None:
        file.is_included = parent is not None
        part = _read_part(file, self.problems, self.vocabulary)
        part.parent = parent
        if parent is None and file.path.suffix.lower() == ".pdf":
            resolve_name("checker.submittal.pdf.schedules:refuse_without_schedules")(part)
        self.parts.append(part)
        self.seen[os.path.realpath(file.path)] = part
        self._hold_to_limits(file)
        for setting in part.settings:
            if setting.name == "include":
                names = setting.value if isinstance(setting.value, list) else [setting.value]
                for index, name in enumerate(names):
                    line = names.line_of(index) if hasattr(names, "line_of") else setting.line
                    entry = setting._replace(value=name, line=line)
                    self.add(open_input(self.vetted(entry, part, depth)), part, depth + 1)

    def _hold_to_limits(self, file: InputFile) -> None:
        """Each file may be within the limits, and all of them together not."""
        files = [each for part in self.parts for each in (part.file, *part.companions)]
        size = sum(max(len(each.data), each.unzipped_bytes) for each in files)
        for total, most, noun in (
            (sum(part.records for part in self.parts), limits.RECORDS, "records"),
            (sum(each.values for each in files), limits.VALUES, "values"),
            (size / 2**20, limits.FILE_BYTES / 2**20, "MB"),
        ):
            if total > most:
                raise file.error(f"The submittal is past the limit of {most:,.0f} {noun}.")

    def vetted(self, entry: Setting, part: Part, depth: int) -> Path:
        """The path that an include names, if it may be read."""

        def refuse(message: str, hint: str = "") -> InputError:
            return InputError(entry.problem(message, hint))

        if not isinstance(entry.value, str) or "\x00" in entry.value or len(entry.value) > 1000:
            raise refuse("'include' must be a list of file names.")
        name = quoted(entry.value)
        if is_on_another_machine(entry.value, self.folder):
            raise refuse(f"{name} is a network path.", "Copy it into the submittal's folder.")
        path = part.file.path.parent / entry.value.replace("\\", "/")
        real = os.path.realpath(path)
        if not Path(real).is_relative_to(self.folder):
            raise refuse(f"{name} is outside the submittal's folder.", "Copy it into the folder.")
        if real in self.seen:
            ancestor: Part | None = part
            while ancestor and ancestor is not self.seen[real]:
                ancestor = ancestor.parent
            raise refuse(
                f"{name} {'forms a cycle of includes' if ancestor else 'is included twice'}."
            )
        if depth >= limits.INCLUDE_DEPTH:
            raise refuse(f"Includes are nested past the limit of {limits.INCLUDE_DEPTH} levels.")
        if len(self.parts) > limits.INCLUDED_FILES:
            raise refuse(f"The submittal is past the limit of {limits.INCLUDED_FILES:,} files.")
        if not os.path.exists(path):
            nearby = sorted(os.listdir(path.parent)) if os.path.isdir(path.parent) else []
            raise refuse(f"The included file {name} does not exist.", suggest(path.name, nearby, 0))
        return path

"""YAML and JSON as a tree of text that remembers its lines.

Scalars stay text, so that `NO`, `010` and `1:30` mean what the schema says they mean. The tree is
built from parser events: that takes a tenth of the memory of PyYAML's nodes, needs no recursion,
and lets the limits stop a file while it is being read.
"""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from itertools import islice
from typing import Any, NoReturn

import yaml

from checker.core import limits
from checker.core.errors import InputError, Problem, quoted
from checker.core.files import InputFile

Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_NO_KEY = object()
CHARACTERS_PER_VALUE = 32
"""Long text counts as several values where an alias or a workbook repeats it."""
_NUMBER_SIGN = re.compile(" #[A-Z]{0,3}-?[0-9]")
"""As in `see RFI #12`, where YAML takes the number for a comment."""
# Slips of pasting and typing that the parser reports obscurely, or on a later line.
_SLIPS = {
    "^```": ("a Markdown fence is left in it", "Remove the lines that begin with ```."),
    "^ *\t[ \t]*[^\\s#]": ("this line is indented with a tab", "Indent with spaces."),
    "^ *(- )?\\w+: \\{[\\w.]+\\} *\\w": ("this text begins with a brace", "Put it in quotes."),
    "^ *(-|(- )?\\w+:)?\xa0": ("this line has a no-break space", "Type its spaces again."),
}


class _Lined:
    """The line of a list or mapping, and of those entries that stand on another line."""

    __slots__ = ()
    line: int
    lines: dict[Any, int] | None

    def line_of(self, key: Any) -> int:
        return self.lines.get(key, self.line) if self.lines else self.line


class Map(dict[str, Any], _Lined):
    __slots__ = ("line", "lines")

    def __init__(self, line: int = 1) -> None:
        self.line, self.lines = line, None


class Seq(list[Any], _Lined):
    __slots__ = ("line", "lines")

    def __init__(self, line: int = 1) -> None:
        self.line, self.lines = line, None


Watch = Callable[[Any, Map], None]
"""Takes a large document's batches: each is the tree with only the entries that are new. With it
come the keys of any record that has stood open since the last."""


def read_tree(
    file: InputFile, problems: list[Problem] | None = None, watch: Watch | None = None
) -> Any:
    """A file's one document: a Map, a Seq, text, or None if it is empty.

    Repeated keys are added to `problems` if that is given, so that the caller can report them
    with its own; any other fault raises InputError.
    """
    is_json = file.path.suffix.lower() == ".json"
    builder = _Builder(file, watch)
    if file.text.count("\n") > limits.VALUES:
        raise file.error(f"The file is past the limit of {limits.VALUES:,} lines.")
    try:
        tree = builder.build(Loader(_json_as_yaml(file.text) if is_json else file.text))
    except yaml.YAMLError as error:
        raise InputError(_syntax_problem(file, error, is_json)) from None
    if problems is not None:
        problems += builder.repeats
    elif builder.repeats:
        raise InputError(builder.repeats)
    return tree


def part_of(whole: Map | Seq, entries: slice) -> Any:
    """Some entries of a list or mapping, with their lines. A merge is left out."""
    span = range(len(whole))[entries]
    if isinstance(whole, Seq):
        rows = Seq(whole.line)
        rows += whole[entries]
        rows.lines = {index - span.start: whole.line_of(index) for index in span}
        return rows
    part = Map(whole.line)
    part.update(item for item in islice(whole.items(), span.start, span.stop) if item[0] != "<<")
    part.lines = whole.lines
    return part


def _json_as_yaml(text: str) -> str:
    """Respell the few things that JSON allows and YAML does not."""
    pair = r"\\\\|\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
    text = re.sub(pair, lambda m: m[0] if len(m[0]) == 2 else json.loads(f'"{m[0]}"'), text)
    text = re.sub("[\x7f-\x9f\u2028\u2029]", lambda m: f"\\u{ord(m[0]):04x}", text)
    return text.replace("\t", " ")


def _syntax_problem(file: InputFile, error: yaml.YAMLError, is_json: bool) -> Problem:
    if isinstance(error, yaml.reader.ReaderError):
        line = file.text.encode().count(b"\n", 0, error.position) + 1
        return file.problem("The file holds a control character.", line, "Remove it.")
    mark, opened = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = min(mark.line + 1, file.text.rstrip().count("\n") + 1) if mark else 1
    invalid = f"This is not valid {'JSON' if is_json else 'YAML'}"
    source = file.text[: file.line_start(line + 1)]
    source = _json_as_yaml(source) if is_json else source
    slips = ((re.search(pattern, source, re.MULTILINE), slip) for pattern, slip in _SLIPS.items())
    for start, (slip, hint) in sorted((found.start(), slip) for found, slip in slips if found):
        if (number := source.count("\n", 0, start) + 1) <= line:
            return file.problem(f"{invalid}: {slip}.", number, hint)
    cause = getattr(error, "problem", None) or "it cannot be parsed"
    if opened and opened.line + 1 != line:
        cause += f" (in what begins on line {opened.line + 1})"
    hint = "Check the brackets, commas and quotes."
    if not is_json:
        hint = "Indent with spaces, close each bracket, and quote text that holds ': ' or ' #'."
    return file.problem(f"{invalid}: {cause}.", line, hint)


class _Builder:
    def __init__(self, file: InputFile, watch: Watch | None) -> None:
        self.file, self.watch = file, watch
        self.shown: tuple[Any, int] = (None, 0)
        self.repeats: list[Problem] = []

    def fail(self, message: str, line: int, hint: str = "") -> NoReturn:
        raise InputError(self.file.problem(message, line, hint))

    def build(self, parser: Any) -> Any:
        anchors: dict[str, tuple[Any, int, int]] = {}  # each value, its size and its own depth
        shared: dict[str, str] = {}
        stack: list[tuple[Any, Any, int, str | None, int, int]] = []
        documents = Seq()
        parent: Any = documents
        key: Any = _NO_KEY
        key_line = count = aliased = deepest = 0
        due = min(limits.BY_HAND, limits.VALUES)
        value: Any
        signs = self.number_signs()
        for event in iter(parser.get_event, None):
            kind = type(event)
            line = event.start_mark.line + 1
            if kind is yaml.ScalarEvent:
                text = event.value
                value = (
                    None if text in _NULLS and not event.style else shared.setdefault(text, text)
                )
                count += 1
                if signs and not event.style:
                    self.warn_if_cut(event.end_mark, signs)
                if event.anchor:
                    anchors[event.anchor] = (value, 1 + len(text) // CHARACTERS_PER_VALUE, 0)
                if event.tag:
                    self.check_tag(event.tag, line)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                if event.tag:
                    self.check_tag(event.tag, line)
                stack.append((parent, key, key_line, event.anchor, count + aliased, deepest))
                deepest = self.check_depth(len(stack), line)
                parent, key = Map(line) if kind is yaml.MappingStartEvent else Seq(line), _NO_KEY
                count += 4  # a container takes the memory of several scalars
                continue
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                value, line = parent, parent.line
                if kind is yaml.MappingEndEvent and "<<" in value:
                    self.merge(value)
                parent, key, key_line, anchor, before, deepest_before = stack.pop()
                if anchor:
                    anchors[anchor] = (value, count + aliased - before, deepest - len(stack))
                deepest = max(deepest, deepest_before)
            elif kind is yaml.AliasEvent:
                if event.anchor not in anchors:
                    self.fail(f"The alias *{event.anchor} has no finished anchor before it.", line)
                value, size, depth = anchors[event.anchor]
                deepest = max(deepest, self.check_depth(len(stack) + depth, line))
                aliased += size
                if aliased > limits.ALIAS_VALUES:
                    self.fail(f"Aliases expand past the limit of {limits.ALIAS_VALUES:,}.", line)
            else:
                continue
            if count > due:
                due = min(count + limits.BY_HAND, limits.VALUES)
                self.take_stock(count, line, [*(entry[:2] for entry in stack), (parent, key)][1:])
            if type(parent) is Seq:
                slot: Any = len(parent)
                parent.append(value)
                if slot >= limits.RECORDS:
                    self.fail(f"This list is past the limit of {limits.RECORDS:,} records.", line)
            elif key is _NO_KEY:
                if type(value) is not str:
                    self.fail("A key must be a plain name.", line, "Quote text that begins with {.")
                key, key_line = value, line
                continue
            else:
                slot, line, key = key, key_line, _NO_KEY
                if slot in parent:
                    self.repeated(slot, line, parent)
                parent[slot] = value
            if line != parent.line:
                if parent.lines is None:
                    parent.lines = {}
                parent.lines[slot] = line
        self.file.values = count
        filled = [index for index, document in enumerate(documents) if document is not None]
        if len(filled) > 1:
            line = documents.line_of(filled[1])
            self.fail("The file holds more than one document.", line, "Remove the '---' line.")
        return documents[filled[0]] if filled else None

    def take_stock(self, count: int, line: int, unfinished: list[tuple[Any, Any]]) -> None:
        """`unfinished` has each open list or mapping from the top down, with its open key."""
        if count > limits.VALUES:
            self.fail(f"The file holds more than the limit of {limits.VALUES:,} values.", line)
        if not (self.watch and unfinished):
            return
        top, key = unfinished[0]
        is_section = type(top) is Map and len(unfinished) > 1 and type(key) is str and key != "<<"
        whole = unfinished[1][0] if is_section else top
        start, self.shown = self.shown[1] * (self.shown[0] is whole), (whole, len(whole))
        batch, opened = part_of(whole, slice(start, None)), Map(line)
        record, name = unfinished[2] if len(unfinished) > 2 else (None, None)
        if is_section and type(batch) is Seq and not batch and type(record) is Map:
            opened.line, opened.lines = record.line, record.lines
            opened.update(dict.fromkeys(k for k in (*record, name) if type(k) is str and k != "<<"))
        if is_section:
            section, batch = batch, Map(whole.line)
            batch[key] = section
        self.watch(batch, opened)

    def number_signs(self) -> dict[int, tuple[int, str]]:
        """By line from 0: the column of what may not be meant as a comment, and its text."""
        lines = self.file.text.split("\n") if _NUMBER_SIGN.search(self.file.text) else []
        found = enumerate(map(_NUMBER_SIGN.search, lines))
        return {n: (sign.start(), lines[n][sign.start() :].strip()) for n, sign in found if sign}

    def warn_if_cut(self, end: Any, signs: dict[int, tuple[int, str]]) -> None:
        column, text = signs.get(end.line, (-1, ""))
        if column == end.column and len(self.file.warnings) < limits.PROBLEMS:
            message = f"{quoted(text)} is read as a comment, and left out."
            hint = "If it is part of the value, put the value in quotes."
            self.file.warnings.append(self.file.problem(message, end.line + 1, hint))

    def check_depth(self, depth: int, line: int) -> int:
        if depth > limits.NESTING:
            self.fail(f"The file is nested more than {limits.NESTING} levels deep.", line)
        return depth

    def check_tag(self, tag: str, line: int) -> None:
        if not re.fullmatch(r"!|tag:yaml.org,2002:(str|int|float|bool|null|map|seq)", tag):
            self.fail(f"The YAML tag {quoted(tag)} is not allowed.", line, "Write plain values.")

    def repeated(self, key: str, line: int, parent: Map) -> None:
        message = f"{quoted(key)} is given twice; the first is on line {parent.line_of(key)}."
        self.repeats.append(self.file.problem(message, line, "Keep one of them.", key))
        if len(self.repeats) >= limits.PROBLEMS:
            raise InputError(self.repeats)

    def merge(self, mapping: Map) -> None:
        """Apply a `<<` key: the mapping's own entries win, and come after the merged ones."""
        merged, own = mapping.pop("<<"), list(mapping)
        for other in merged if isinstance(merged, Seq) else [merged]:
            if not isinstance(other, Map):
                self.fail("'<<' merges mappings only.", mapping.line_of("<<"))
            for key, value in other.items():
                mapping.setdefault(key, value)
        for key in own:
            mapping[key] = mapping.pop(key)

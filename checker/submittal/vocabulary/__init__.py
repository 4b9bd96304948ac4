"""The trade's words, from the files in this folder and whatever an office adds to them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from checker.core.errors import InputError, Problem, quoted, suggest
from checker.core.files import InputFile
from checker.core.numbers import tidy
from checker.core.yaml_reader import read_tree
from checker.submittal.schema import sections

Extra = Sequence[Path | Mapping[str, Any]]
"""Vocabulary files, or mappings of the same shape. Later ones come first."""


_ELISION = re.compile(r"(?<=[a-z])['\u2019](?=[dlt]\b)")
"""As in REQ'D, MAT'L and EQUIP'T."""


def words_of(text: str) -> list[str]:
    text = text if text.isascii() else tidy(text)
    return re.findall(r"[^\W_]+", _ELISION.sub("", text.lower()))


def says(text: str, phrases: Iterable[str]) -> bool:
    spaced = f" {' '.join(words_of(text))} "
    return any(f" {' '.join(words_of(phrase))} " in spaced for phrase in phrases)


@cache
def shipped(name: str = "tables-and-notes") -> Any:
    """One of this folder's files. An office's vocabulary.yaml adds to the default one."""
    return read_tree(InputFile(Path(__file__).parent / f"{name}.yaml"))


class Vocabulary:
    def __init__(self, extra: Extra = ()) -> None:
        self.layers = [shipped(), *map(_vetted, extra)]
        self._parts: dict[str, Any] = {}

    def __getitem__(self, part: str) -> Any:
        if part not in self._parts:
            merged = None
            for layer in self.layers:
                merged = _merged(merged, layer[part]) if part in layer else merged
            self._parts[part] = merged
        return self._parts[part]

    def words(self, text: str) -> tuple[str, ...]:
        """Those of a heading, spelled out and without filler."""
        spelled = (self["abbreviations"].get(word, word) for word in words_of(text))
        return tuple(word for word in spelled if word not in self["filler"])

    def loose_meaning(self, heading: str) -> str:
        """The field that a heading may stand for. Its filler counts: `Gas Conn.` is not `Conn.`."""

        def whole(text: str) -> list[str]:
            return [self["abbreviations"].get(word, word) for word in words_of(text)]

        entries = self["loose_headings"].items()
        return next((name for name, texts in entries if whole(heading) in map(whole, texts)), "")

    def is_set_aside(self, heading: str) -> bool:
        """Whether the user's own words say to ignore a column."""
        own = (layer.get("headings", {}).get("ignore", ()) for layer in self.layers[1:])
        return any(self.words(text) == self.words(heading) for texts in own for text in texts)

    def spelled(self, text: str) -> str:
        """With the shorthand for a pipe's make written out."""
        for make, forms in self["makes"].items():
            either = "|".join(map(re.escape, forms))
            text = re.sub(rf"(?i)(?<![\w-])(?:{either})\b(?!-[a-z])", make.replace("\\", ""), text)
        return text

    @cached_property
    def headings(self) -> dict[tuple[str, ...], str]:
        return {
            self.words(text): meaning
            for layer in self.layers
            for meaning, texts in layer.get("headings", {}).items()
            for text in texts
        }

    @cached_property
    def telling_words(self) -> set[str]:
        """Each word, as it may be typed, that is part of some heading."""
        known = set[str]().union(*self.headings, *(words for words, _ in self.heading_words))
        known.update(self["other_words"])
        return known | {short for short, word in self["abbreviations"].items() if word in known}

    @cached_property
    def totals(self) -> set[tuple[str, ...]]:
        return set(map(self.words, self["totals"]))

    @cached_property
    def heading_words(self) -> list[tuple[set[str], str]]:
        entries = self["heading_words"].items()
        found = [(set(self.words(text)), meaning) for meaning, texts in entries for text in texts]
        return sorted((entry for entry in found if entry[0]), key=lambda entry: -len(entry[0]))


def _merged(old: Any, new: Any) -> Any:
    if isinstance(old, Mapping):
        return {**old, **{key: _merged(old.get(key), value) for key, value in new.items()}}
    return [*old, *new] if isinstance(old, list) else new


def _is_like(value: Any, model: Any) -> bool:
    if isinstance(model, Mapping):
        sample = next(iter(model.values()))
        return isinstance(value, Mapping) and all(_is_like(v, sample) for v in value.values())
    if isinstance(model, list):
        return isinstance(value, list) and all(isinstance(item, str) for item in value)
    return isinstance(value, str)


def _vetted(source: Path | Mapping[str, Any]) -> Any:
    file = InputFile(source) if isinstance(source, Path) else None
    tree, model = (read_tree(file) or {}) if file else source, shipped()

    def refuse(message: str, hint: str, owner: Any = None, key: str = "") -> InputError:
        line = owner.line_of(key) if hasattr(owner, "line_of") else 1
        return InputError(
            file.problem(message, line, hint) if file else Problem(message, None, hint)
        )

    if not isinstance(tree, Mapping):
        raise refuse("A vocabulary must be a mapping.", "Begin it with 'headings:'.")
    fields = [f"{name}.{field}" for name, each in sections().items() for field in each.fields]
    meanings = [*model["headings"], *model["heading_words"]]
    meanings += [name.partition(".")[2] for name in fields]
    keys = {"headings": meanings, "heading_words": meanings, "phrases": fields}
    keys |= {name: list(model[name]) for name in ("pressures", "room_uses", "loose_headings")}
    for part, value in tree.items():
        if part not in model:
            message = f"{quoted(part)} is no part of a vocabulary."
            raise refuse(message, suggest(part, model), tree, part)
        if not _is_like(value, model[part]):
            hint = "docs/workbooks.md shows each part. Put a list of words in [ ]."
            raise refuse(f"{quoted(part)} is not in the right form.", hint, tree, part)
        for key in value if part in keys else ():
            if key not in keys[part]:
                message = f"{quoted(key)} is not something that {part} can stand for."
                raise refuse(message, suggest(key, keys[part], 0), value, key)
    return tree

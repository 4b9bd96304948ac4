"""Ordinary descriptions of equipment and rooms, by the phrases in this folder."""

from __future__ import annotations

import re
from functools import cache, lru_cache

from checker.core.numbers import tidy
from checker.submittal.vocabulary import shipped

_MOST_WORDS = 60
Words = tuple[str, ...]


def appliance_type(description: str) -> str | None:
    """The one type that a description names. None if it names none, or several."""
    return _meaning("equipment", description)


def appliance_types(description: str) -> set[str]:
    return {kind for kind in _meanings("equipment", _words(description)) if kind}


def is_name_of(name: str, text: str, meaning: str) -> bool:
    """Whether a text is one of a file's names for a meaning, and at most a number besides."""
    return _phrases(name).get(tuple(w for w in _words(text) if not w.isdigit())) == meaning


def special_use(description: str) -> str | None:
    return _meaning("special-uses", description) if description else None


def room_use(description: str) -> str | None:
    return _meaning("rooms", description)


def _words(text: str) -> Words:
    return tuple(word.removesuffix("s") for word in re.findall("[a-z]+|[0-9]+", tidy(text).lower()))


@cache
def _phrases(name: str) -> dict[Words, str | None]:
    listed = shipped(name)
    phrases: dict[Words, str | None] = dict.fromkeys(map(_words, listed["unclear"]))
    for meaning, names in listed["names"].items():
        phrases.update(dict.fromkeys(map(_words, names), meaning))
    return phrases


@lru_cache(maxsize=4096)
def _meaning(name: str, description: str) -> str | None:
    words = _words(description)
    if len(words) > _MOST_WORDS:
        return None
    for meaning, names in shipped(name).get("alone", {}).items():
        if words in map(_words, names):
            return str(meaning)
    found = _meanings(name, words)
    return found.pop() if len(found) == 1 else None


def _meanings(name: str, words: Words) -> set[str | None]:
    phrases, words = _phrases(name), words[:_MOST_WORDS]
    found, reach = set(), 0
    for start in range(len(words)):
        ends = (end for end in range(len(words), start, -1) if words[start:end] in phrases)
        if (end := next(ends, 0)) > reach:
            found.add(phrases[words[start:end]])
            reach = end
    # "Water heater, tankless" names a kind and its variety, which is one thing.
    return found - {kind for kind in found for other in found if _is_variety(name, other, kind)}


def _is_variety(name: str, variety: str | None, kind: str | None) -> bool:
    return variety in shipped(name).get("varieties", {}).get(kind, ())

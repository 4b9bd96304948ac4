"""The patterns that the files of this folder are written in. grammar.yaml explains them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache

from checker.submittal.vocabulary import shipped, words_of
from checker.submittal.vocabulary.remarks.sentences import grammar

_SPELLED = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")
COUNTS = {str(n): n for n in range(2, 100)} | {word: n for n, word in enumerate(_SPELLED, 2)}
_COUNT = "#count"
_GAPS = {"..": ("<not>", 5), ".": ("<not>/<link>/,", 3)}
"""The words that each may not hold, and how many it may."""


def keys_of(sentence: str) -> frozenset[str]:
    """What a phrase must share with a sentence to be worth compiling."""
    words = sentence.split()
    stems = (f"{word[:end]}*" for word in words for end in range(3, min(len(word), 12) + 1))
    singulars = (word.removesuffix("s") for word in words)
    counts = [] if COUNTS.keys().isdisjoint(words) else [_COUNT]
    return frozenset((*words, *singulars, *stems, *counts, *"#" * ("~" in sentence)))


@cache
def _group(name: str) -> list[str]:
    file, _, meaning = name.partition(".")
    if not meaning:
        return _choices("/".join(grammar()["groups"][name].split()))
    names = shipped(file)["names"]
    chosen = names.values() if meaning == "any" else [names[meaning]]
    return ["_".join(words_of(phrase)) for phrases in chosen for phrase in phrases]


@cache
def _choices(term: str) -> list[str]:
    return [c for each in term.split("/") for c in (_group(each[1:-1]) if "<" in each else [each])]


def _key(choice: str) -> str:
    return "#" if choice[0] in "#~" and choice != _COUNT else choice.partition("_")[0]


@cache
def _keys(term: str) -> frozenset[str]:
    return frozenset(map(_key, _choices(term.strip("!?"))))


def _either(term: str, keys: frozenset[str]) -> str:
    def pattern(choice: str) -> str:
        if choice == _COUNT:
            return f"(?P<figure>{'|'.join(COUNTS)})"
        if choice[0] == "#":
            return rf"(?P<figure>[0-9.]+~(?:{'|'.join(grammar()['measures'][choice[1:]])}))"
        return choice.replace("_", " ").replace("*", r"\w*").replace("~", r"[0-9.]+~\w+")

    choices = sorted({c for c in _choices(term) if _key(c) in keys}, key=lambda c: (-len(c), c))
    return f"(?:{'|'.join(map(pattern, choices))})s? " if choices else "(?!)"


def _pattern(term: str, keys: frozenset[str]) -> str:
    if term in _GAPS:
        barred, most = _GAPS[term]
        return rf"(?:(?!{_either(barred, keys)})\S+ ){{0,{most}}}?"
    if term in "^$":
        return "(?:(?<=^ )|(?<=, ))" if term == "^" else "(?=$|, )"
    either = _either(term.strip("!?"), keys)
    return f"(?!{either})" if term[0] == "!" else f"(?:{either})?" if term[-1] == "?" else either


class Phrase:
    def __init__(self, text: str) -> None:
        self.terms = tuple(text.split())
        self.needs = [_keys(t) for t in self.terms if t[0] not in ".^$!" and t[-1] != "?"]

    @cached_property
    def keys(self) -> frozenset[str]:
        terms = (_GAPS[t][0] if t in _GAPS else t for t in self.terms)
        return frozenset[str]().union(*map(_keys, terms))

    def found_in(self, sentence: str, keys: frozenset[str]) -> Iterator[re.Match[str]]:
        """Every match, those that overlap too: the first may be one that is denied."""
        if not any(map(keys.isdisjoint, self.needs)):
            pattern, at = _compiled(self.terms, keys & self.keys), 0
            while match := pattern.search(sentence, at):
                yield match
                at = match.start() + 1


@lru_cache(maxsize=4096)
def _compiled(terms: tuple[str, ...], keys: frozenset[str]) -> re.Pattern[str]:
    """With only the choices that a sentence may hold: the whole takes long to compile."""
    return re.compile("(?<= )" + "".join(_pattern(term, keys) for term in terms))


@cache
def phrases(lines: str) -> list[Phrase]:
    return [Phrase(line) for line in lines.splitlines() if line.strip()]


def matches(lines: str, sentence: str, keys: frozenset[str]) -> list[re.Match[str]]:
    return [match for phrase in phrases(lines) for match in phrase.found_in(sentence, keys)]

"""The patterns that the files of this folder are written in. grammar.yaml explains them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, cached_property

from checker.submittal.vocabulary import shipped, words_of
from checker.submittal.vocabulary.remarks.sentences import grammar

_GAP_WORDS = 5


def keys_of(sentence: str) -> frozenset[str]:
    """What a phrase must share with a sentence to be worth compiling."""
    words = sentence.split()
    stems = (f"{word[:end]}*" for word in words for end in range(3, min(len(word), 12) + 1))
    singulars = (word.removesuffix("s") for word in words)
    return frozenset((*words, *singulars, *stems, *"#" * ("~" in sentence)))


@cache
def _group(name: str) -> list[str]:
    file, _, meaning = name.partition(".")
    if not meaning:
        return _choices("/".join(grammar()["groups"][name].split()))
    names = shipped(file)["names"]
    chosen = names.values() if meaning == "any" else [names[meaning]]
    return ["_".join(words_of(phrase)) for phrases in chosen for phrase in phrases]


def _choices(term: str) -> list[str]:
    return [c for each in term.split("/") for c in (_group(each[1:-1]) if "<" in each else [each])]


@cache
def _either(term: str) -> str:
    def pattern(choice: str) -> str:
        if choice[0] == "#":
            return rf"(?P<figure>[0-9.]+~(?:{'|'.join(grammar()['measures'][choice[1:]])}))"
        return choice.replace("_", " ").replace("*", r"\w*").replace("~", r"[0-9.]+~\w+")

    choices = sorted(set(_choices(term)), key=lambda choice: (-len(choice), choice))
    return f"(?:{'|'.join(map(pattern, choices))})s? "


def _pattern(term: str) -> str:
    if term == "..":
        return rf"(?:(?!{_either('<not>')})\S+ ){{0,{_GAP_WORDS}}}?"
    if term == ".":
        return rf"(?:(?!{_either('<not>/<link>/,')})\S+ ){{0,3}}?"
    if term in "^$":
        return "(?:(?<=^ )|(?<=, ))" if term == "^" else "(?=$|, )"
    if term[0] == "!":
        return f"(?!{_either(term[1:])})"
    return f"(?:{_either(term[:-1])})?" if term[-1] == "?" else _either(term)


class Phrase:
    def __init__(self, text: str) -> None:
        self.terms = text.split()
        needed = (t for t in self.terms if t[0] not in ".^$!" and t[-1] != "?")
        self.needs = [_first_words(term) for term in needed]

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        return re.compile("(?<= )" + "".join(map(_pattern, self.terms)))

    def found_in(self, sentence: str, keys: frozenset[str]) -> Iterator[re.Match[str]]:
        """Every match, those that overlap too: the first may be one that is denied."""
        if not any(map(keys.isdisjoint, self.needs)):
            at = 0
            while match := self.pattern.search(sentence, at):
                yield match
                at = match.start() + 1


@cache
def _first_words(term: str) -> frozenset[str]:
    return frozenset("#" if c[0] in "#~" else c.partition("_")[0] for c in _choices(term))


@cache
def phrases(lines: str) -> list[Phrase]:
    return [Phrase(line) for line in lines.splitlines() if line.strip()]


def matches(lines: str, sentence: str, keys: frozenset[str]) -> list[re.Match[str]]:
    return [match for phrase in phrases(lines) for match in phrase.found_in(sentence, keys)]

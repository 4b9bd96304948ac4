"""Free text as sentences of plain words, in which a quantity is one word: `24~in`."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Any

from checker.core.errors import BadValue
from checker.core.numbers import parse_number, tidy
from checker.submittal.vocabulary import shipped

_NUMBER = (
    r"(?<![\w.])(?<![0-9]/)(?:(?:[0-9]{1,3}[ -])?[0-9]{1,2}/[0-9]{1,2}|[0-9]{0,9}\.?[0-9]{1,9})"
)
_FEET_AND_INCHES = re.compile(r"""\b([0-9]{1,4}) ?(?:'|ft) ?-? ?([0-9]{1,2}) ?(?:"|in\b)""")
_WATER = re.compile(r'(?:"|in(?:ch(?:es)?)?\.?) ?(?:of )?(?:w\.? ?[cg]\b\.?|water(?: column)?)')
_INITIALS = re.compile(r"\b(?:[a-z]\.){1,3}[a-z]\b\.?|\b[uba]/g\b|\b[orcs]/[ac]\b|\bn/a\b")
_TIMES = re.compile(r"(?:^|(?<=[a-z,] )|(?<=\())(?:[x\xd7] ?([0-9]+)|([0-9]+) ?[x\xd7])(?=\)|$)")
_RATES = re.compile(
    r"(?<![\w./-])((?:[0-9]{1,9}(?:\.[0-9]+)?k? ?/ ?){1,4}[0-9]{1,9}(?:\.[0-9]+)?)"
    r"(?= ?(?:mbh|k? ?btu|s?cfh)(?!/s?c))"
)
_PART_OF = re.compile(r"(?<= in )(?:the |an? )?(?:\w+ )?(?:corner|middle|center|top|bottom) of ")
"""What is in the corner of a shaft is in the shaft."""
_LIST = re.compile(r"(?:, (?:\S+ ){1,3}){1,8}(?:, )?(?=n?or )")


def grammar() -> Any:
    return shipped("remarks/grammar")


def _quantity(found: re.Match[str]) -> str:
    try:
        return f" {parse_number(found[1]):.12g}~{grammar()['units'][found[2]]} "
    except BadValue:
        return found[0]


def _high_fire(found: re.Match[str]) -> str:
    return max(re.findall("[0-9.]+", found[1]), key=float)


def _may_have_figures(text: str) -> bool:
    """The patterns for figures are slow to compile, and most descriptions have none."""
    words = re.findall("[a-z]+", text)
    firsts = {unit.split()[0].partition("/")[0] for unit in grammar()["units"]}
    lasts = {number.split()[-1] for number in grammar()["numbers"]}
    is_spelled = any(a in lasts and b in firsts for a, b in pairwise(words))
    return is_spelled or any(map(str.isdigit, text))


def _with_quantities(text: str) -> str:
    units, numbers = grammar()["units"], grammar()["numbers"]
    if not _may_have_figures(text):
        return text
    unit = "|".join(map(re.escape, sorted(units, key=len, reverse=True)))
    text = re.sub(r"(?<=[0-9]),(?=[0-9]{3}\b)", "", text)
    text = re.sub(
        rf"\b({'|'.join(numbers)})(?: \([0-9]+\))?[ -](?=(?:{unit})\b)",
        lambda found: f"{numbers[found[1]]} ",
        text,
    )
    text = re.sub(r"\bs?dr[ -]?([0-9]{1,2}(?:\.[0-9])?)\b", r"\1~dr", text)
    text = text if "cool" in text else _RATES.sub(_high_fire, text)
    text = _TIMES.sub(r", qty \1\2", text)
    text = _FEET_AND_INCHES.sub(lambda found: f"{12 * int(found[1]) + int(found[2])} in", text)
    # In "note 2 in the attic", the word is no unit.
    pattern = rf"(?<![a-z]-)({_NUMBER})[ -]?({unit})(?![a-z0-9])(?!(?<=in) (?:the|an?) )"
    text = re.sub(pattern, _quantity, _WATER.sub("inwc", text))
    return re.sub(r"(~\w+ )\.(?= )", r"\1", text)


def sentences(text: str) -> list[str]:
    """Each has a space at either end and between its words. A comma is a word."""
    short = grammar()["abbreviations"]
    text = tidy(re.sub(r"\n+(?=[A-Z0-9])", "; ", text))
    text = re.sub(r"(?<=[a-z])\. (?=[A-Z][a-z])", "; ", text).lower()
    text = text.replace("w/o", " without ").replace("w/", " with ").replace("n't", " not")
    text = text.replace("&", " and ").replace("@", " at ").replace("'d", "d")
    text = re.sub(r"\bno\. ?(?=[0-9])", "number ", re.sub(r"(?<=[a-z])'s\b", "", text))
    text = _INITIALS.sub(lambda found: re.sub("[./]", "", found[0]), _with_quantities(text))
    text = re.sub(r"\b([a-z]+)\.", lambda m: f"{m[1]} " if m[1] in short else m[0], text)
    found = []
    for sentence in re.split(r"[;!?|]|\.(?![0-9])", text):
        words = re.findall(r"[0-9.]+~\w+|[^\W_]+|,", re.sub(r"[()/]| -+ ", ",", sentence))
        plain = " ".join(short.get(word, word) for word in words).strip(", ")
        plain = _PART_OF.sub("", re.sub(r"(?:, )+", ", ", f" {plain} "))
        if plain.strip():
            found.append(_LIST.sub(lambda each: each[0].replace(",", "or"), plain))
    return found

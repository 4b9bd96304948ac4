"""The names of sections, nodes and appliances, however they are spelled or listed."""

from __future__ import annotations

import re
from collections.abc import Iterable

from checker.submittal.vocabulary import words_of

_STATION = re.compile(r"(?i)(?:sta(?:tion)?\.? ?)?([0-9]{1,12})\+([0-9]{2}(?:\.[0-9]+)?)")
_PREFIX = re.compile(
    r"(?i)^(?:section|segment|sect?|seg|outlet|node|point|tee|bldg|building)s?\b\.? *#?(?=.)"
)
_ASIDE = re.compile(r"\s*\([^()]*\)")
_RANGE = re.compile(
    r"(?i)(\D*?)([0-9]{1,3}|(?<![a-z])[a-z]) ?(?:thru|through|to|[-\u2013]|\.\.+) ?"
    r"(?:\1)?([0-9]{1,3}|[a-z])"
)
_COUNT = re.compile(r"(?i)^(?:\([0-9]+\)|[0-9]+ ?x|[0-9]+(?= )|both|two|three|four) | x ?[0-9]+$")


def whole_number(text: str) -> int | None:
    """None for more digits than any count has, which arithmetic would fail on."""
    return int(text) if text.isdecimal() and len(text) <= 12 else None


def station_feet(text: str) -> float | None:
    found = _STATION.fullmatch(text)
    return int(found[1]) * 100 + float(found[2]) if found else None


def key(name: str) -> str:
    """One spelling for a name, however it is punctuated. 1.1 and 11 stay apart."""
    if (feet := station_feet(name)) is not None:
        return f"+{feet:g}"
    name = re.sub(r"(?<=[0-9])[\W_]+(?=[0-9])", ".", _PREFIX.sub("", name).lower())
    return re.sub(r"[^\w.']|_|(?<![0-9])\.|\.(?![0-9])", "", name) or name


def names_in(text: str) -> list[str]:
    """The names in a list, with `UH-1, 2` and `UH-1 thru 3` written out."""
    names: list[str] = []
    for piece in filter(None, map(str.strip, re.split(r"(?i)[,;&+\n]| and ", text))):
        last = re.fullmatch(r"(.*[A-Za-z][- ]?)[0-9]+", names[-1]) if names else None
        span = re.fullmatch(r"(?i)(\D+)([0-9]{1,3}) ?(?:thru|through) ?(?:\1)?([0-9]{1,3})", piece)
        if span and int(span[2]) < int(span[3]):
            names += [f"{span[1]}{n}" for n in range(int(span[2]), int(span[3]) + 1)]
        else:
            names.append(f"{last[1]}{piece}" if last and piece.isdigit() else piece)
    return names


def kind_of(name: str) -> str:
    """The word that `key` drops, which tells Tee 1 from Outlet 1."""
    return found[0].lower()[:3] if (found := _PREFIX.match(name)) else ""


def without_asides(text: str) -> str:
    return _ASIDE.sub("", text).strip() or text


def section_in(text: str) -> str:
    """`Tee off B (attic)` names B."""
    return without_asides(re.sub(r"(?i)^(?:(?:tee |end )?(?:off|of|on|from|after) )+", "", text))


def route(text: str) -> list[str]:
    """The sections in `1, 3, 5` or `A > C > E`."""
    return names_in(re.sub(r"-*>|\u2192", ",", text))


def without_count(text: str) -> str:
    return without_asides(_COUNT.sub("", text))


def spanned(text: str) -> list[str]:
    """The names that `A-D` or `Outlets 1 to 4` would stand for, if it is a range."""
    if not (found := _RANGE.fullmatch(text)):
        return []
    stem, first, last = found.groups()
    if first.isdigit() != last.isdigit():
        return []
    if first.isdigit():
        return [f"{stem}{n}" for n in range(int(first), int(last) + 1)]
    return [stem + chr(n) for n in range(ord(first.upper()), ord(last.upper()) + 1)]


def shortens(short: str, full: str) -> bool:
    """Whether `WH`, `wtr htr`, `furn.` or `heaters` may be short for a name."""
    some, every = words_of(short), words_of(full)
    if not some or not any(len(word) > 1 and word.isalpha() for word in some):
        return False
    if len(every) > 1 and "".join(some) == "".join(w if w.isdigit() else w[0] for w in every):
        return True
    rest = iter(every)
    return all(any(_abbreviates(word, other) for other in rest) for word in some)


def _abbreviates(word: str, full: str) -> bool:
    if word.isdigit() or len(word) < 3:
        return word == full
    consonants = iter(re.sub("(?<=.)[aeiou]", "", full))
    is_contracted = word[0] == full[0] and all(letter in consonants for letter in word)
    return full.startswith(word.removesuffix("s")) or is_contracted


def is_plural(name: str, others: Iterable[str]) -> bool:
    last = "".join(words_of(name)[-1:])
    return last.endswith("s") and not any(last in words_of(other) for other in others)

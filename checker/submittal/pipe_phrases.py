"""What a pipe's label says, such as `2" PE SDR 11 GAS MAIN`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from checker.core.errors import BadValue
from checker.core.numbers import tidy
from checker.submittal.schema import sections
from checker.submittal.values import Context, read_value

TAG = r"[A-Z]{1,4}-[0-9]{1,5}[A-Z]?"
_NUMBER = r"(?:[0-9]{1,9}[ -])?[0-9]{1,9}/[0-9]{1,9}|(?:[0-9]{0,9}\.)?[0-9]{1,20}"
_DEPTH = r"""[0-9]+' ?-? ?[0-9]+"|[0-9.]+ ?(?:"|'|in|ft|mm|m)"""
_WORDS = {
    "main": ("role", "main"),
    **dict.fromkeys(("service", "svc", "lateral"), ("role", "service")),
    **dict.fromkeys(("new", "proposed", "prop"), ("status", "new")),
    **dict.fromkeys(("existing", "exist", "ex"), ("status", "existing")),
    **dict.fromkeys(("abandoned", "aband"), ("status", "abandoned")),
    "cased": ("cased", "yes"),
}
_MAKE = ("material", "dr", "schedule", "standard")
_OF_OTHER_TRADES = ("stainless_steel", "brass", "pvc", "cpvc", "other_plastic")
"""In a label or a note these mostly name a drain, a flue or a fitting, so only fields give one."""
_OF_PIPE = re.compile(r"(?i)\b(pipe|piping|material|s?dr|tubing)")
_CUBIC = re.compile(r"(?i)\bcu\.? ?(?=f(?:ee|oo)?t\b|m\b)")
_END = r"\.?(?:[ ,;()-]+|$)"
_ANY_SIZE = rf'(?:{_NUMBER}) ?(?:"|(?:in|inch|ips|cts|mm)\b)|\b(?:dn|nps) ?[0-9]+'
_DESIGNATION = r"astm[ -]?[a-z][ -]?[0-9]+[a-z]?|api[ -]?5l|ansi lc[ -]?1"
_GRADE = r"gr(?:ade|\.)? ?(?:[abc]|[0-9])|type [efs]|x-?[0-9]{2}"
_STANDARD = (
    rf"(?:{_DESIGNATION})(?: ?/ ?(?:{_DESIGNATION}|[a-z] ?[0-9]+m?)|-[0-9]{{2}}[a-z]?\b)*"
    rf"(?:,? (?:{_GRADE})\b)*"
)
_OF_STEEL = re.compile(r"(?i)astm[ -]?a[ -]?(?:53|106)(?![0-9])")
_OF_FITTINGS = re.compile(r"(?i)(?<!and )(?<!& )\b(?:fittings?|flanges?|unions?)\b(?!.*\bpip)")
_OTHER_THING = (
    rf"(?:{_ANY_SIZE})\.? ?(?:[a-z.]+ ){{0,2}}(?:casing|sleeve|valve|tee|cap|cover|clear|sep)"
)


@cache
def _materials() -> str:
    material = sections()["pipes"].fields["material"]
    words = {choice: choice for choice in material.choices} | material.synonyms
    names = sorted((w for w in words if words[w] not in _OF_OTHER_TRADES), key=len, reverse=True)
    return "|".join(re.sub("[ _]", "[ _]", name) for name in names)


def names_a_material(text: str) -> bool:
    return bool(re.search(rf"(?i)\b(?:{_materials()})\b", text))


def may_describe_a_pipe(text: str) -> bool:
    """Whether text gives a size that is not plainly a casing's, a fitting's or a clearance."""
    rest = re.sub(f"(?i){_OTHER_THING}", "", tidy(text))
    return bool(re.search(f"(?i){_ANY_SIZE}", rest))


@cache
def _patterns() -> list[tuple[str, re.Pattern[str]]]:
    patterns = [
        ("cover", rf"({_DEPTH}) (?:min\.? )?(?:cover|cvr){_END}"),
        ("cover", rf"(?:min\.? )?(?:cover|cvr) ?[:=]? ?({_DEPTH})(?: min)?{_END}"),
        ("size", rf'((?:{_NUMBER}) ?(?:"|in\b\.?|inch\b)(?: ?(?:ips|cts)\b)?)[ ,;-]*'),
        ("size", rf"((?:{_NUMBER}) ?(?:ips|cts)|dn ?[0-9]+|nps ?(?:{_NUMBER})){_END}"),
        ("dr", rf"s?dr[ -]?([0-9]+(?:\.[0-9]+)?){_END}"),
        ("schedule", rf"sch(?:ed|edule)?\.?[ -]?([0-9]+){_END}"),
        ("standard", rf"({_STANDARD}){_END}"),
        ("material", rf"(pe)[ -]?(?:[234][0-9]{{3}}|80|100){_END}"),
        ("material", rf"(?!{TAG})({_materials()}){_END}"),
        ("word", rf"({'|'.join(_WORDS)}){_END}"),
        ("id", rf"({TAG})(?:[ ,;:()]+|$)"),
        ("", rf"(natural|nat|gas|ng|g|lpg|line|pipe|hp|mp|lp|dia|\xf8|\u2300){_END}"),
    ]
    return [(name, re.compile(pattern, re.IGNORECASE)) for name, pattern in patterns]


@lru_cache(maxsize=4096)
def read_phrase(text: str) -> dict[str, str] | None:
    """A label's fields, if every word of it is understood: `4" STEEL CASING` is not a pipe's."""
    text, found, at = tidy(text).lstrip("(\xd8\xf8\u2300 "), dict[str, str](), 0
    while at < len(text):
        matches = ((name, pattern.match(text, at)) for name, pattern in _patterns())
        name, match = next(((name, match) for name, match in matches if match), ("", None))
        if match is None or (name == "id" and at):
            return None
        name, value = _WORDS[match[1].lower()] if name == "word" else (name, match[1])
        at = match.end()
        if name:
            try:
                read = read_value(sections()["pipes"].fields[name], value, Context())
            except BadValue:
                return None
            value = str(read) if name in ("size", "material") else value
            value = value.lower() if name == "cover" else value
            if found.setdefault(name, value) != value:
                return None
    if _OF_STEEL.search(found.get("standard", "")):
        found.setdefault("material", "steel")
    return found


def mentions(text: str) -> Iterator[tuple[str, str]]:
    """What prose says that pipe is made of, whatever else it says: each field and its value."""
    text = _CUBIC.sub("cubic ", tidy(text))
    is_of_pipe = _OF_PIPE.search(text)
    for name, pattern in _patterns():
        for match in pattern.finditer(text) if name in _MAKE else ():
            # PE may be an engineer, and CU or AL anything.
            is_doubtful = name == "material" and len(match[0].strip(" .,;()-")) < 4
            if text[match.start() - 1 : match.start()].isalnum() or (
                is_doubtful and not is_of_pipe
            ):
                continue
            if name == "material":
                yield name, (read_phrase(match[1]) or {}).get("material", match[1])
            elif name == "standard" and _OF_STEEL.search(match[1]):
                yield from (("material", "steel"), (name, match[1]))
            elif name != "standard" or not _OF_FITTINGS.search(text, 0, match.start()):
                yield name, match[1]
    for grade in re.findall(r"(?i)\bpe[ -]?([234][0-9]{3})\b", text):
        yield "designation", f"PE{grade}"
    for wall in re.findall(r"(?i)\btype ([klm])\b", text):
        yield "schedule", wall.upper()

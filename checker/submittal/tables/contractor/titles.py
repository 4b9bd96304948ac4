"""The project's name in a sheet's title, such as `FIRE STATION 3 - GAS EQUIPMENT SCHEDULE`."""

from __future__ import annotations

import re
from collections.abc import Callable

from checker.core.numbers import tidy
from checker.submittal.vocabulary import words_of
from checker.submittal.vocabulary.equipment import appliance_types

_TABLE = r"schedules?|tables?|worksheets?|sizing|calculations?|calcs?"
_TRADE = r"natural|fuel|gas|propane|lpg?|plumbing|mechanical"
_SUBJECT = rf"{_TRADE}|{_TABLE}|fired|pipe|piping|line|equipment|appliances?|loads?|system|and|&"
_LAST = re.compile(rf"(?i) (?:{_TRADE})(?: (?:{_SUBJECT}))+$")
_BREAK = re.compile(r"(?i) [-|/]+ | ?\u2014 ?|: |, (?=\D)| for (?:the )?")
_NO_NAME = re.compile(
    rf"(?i)\b(?:{_TABLE}|method|ifgc|nfpa|irc|upc|pressure|cont|continued)\b"
    r"|^(?:rev|revision|sheet|page|part|date)\b|^[a-z]{1,2}-?[0-9.]+$|^[^a-z]*$"
)


def project_in(title: str, gives_basis: Callable[[str], bool]) -> str:
    """Without the words that name the table or its basis. Empty if no others are left."""
    if not re.search(rf"(?i)\b(?:{_TABLE})\b", title):
        return "" if ":" in title else title
    names = []
    for part in _BREAK.split(tidy(title)):
        name = _LAST.sub("", part)
        is_trade = all(re.fullmatch(_SUBJECT, word) for word in words_of(name))
        is_kind = name != part and (" " not in name or bool(appliance_types(name)))
        if not (is_trade or is_kind or _NO_NAME.search(name) or gives_basis(name)):
            names.append(name)
    return " - ".join(names)

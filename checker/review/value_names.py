"""The names of fields, facts and a rule's own values, in an engineer's words."""

from __future__ import annotations

import re

_NAMES = {
    "from": "start",
    "to": "end",
    "dr": "dimension ratio",
    "heat_demand": "demand",
    "heat_capacity": "capacity",
    "required_size": "smallest size that passes",
    "sizing_column": "tabulated length",
    "over": "what it runs under",
    "beside": "what it runs beside",
    "buildings_over": "building over it",
    "pavements_over": "paving over it",
    "utilities_beside": "utility beside it",
    "utilities_near": "utility near it",
    "length_with_buildings_over": "length under buildings",
    "length_with_pavements_over": "length under paving",
    "length_with_utilities_beside": "length of the run beside a utility",
    "length_beside": "length of the run beside a utility",
}
_INITIALS = ("maop", "lpg", "hdb", "smys", "csst", "ehd", "efv")
_WORDS = {"min": "minimum", "max": "maximum"} | {word: word.upper() for word in _INITIALS}
_QUESTIONS = {"stated": "whether {} is stated", "gives": "whether {} is stated"}
_QUESTIONS["as_stated"] = "stated {}"


def in_words(name: str) -> str:
    """`system.max_temperature` gives `system's maximum temperature`."""
    if call := re.fullmatch(r"([\w.]+)\((.*)\)", name):
        if call[1] in _QUESTIONS:
            return _QUESTIONS[call[1]].format(in_words(call[2]))
        name = call[1]  # Its argument is the rule's own figure.
    return "'s ".join(_NAMES.get(step) or _spaced(step) for step in name.split("."))


def _spaced(name: str) -> str:
    return " ".join(_WORDS.get(word, word) for word in name.removeprefix("x_").split("_"))

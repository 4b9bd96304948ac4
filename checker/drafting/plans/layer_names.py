"""What layers and blocks stand for by their names: the National CAD Standard's, and plain ones."""

from __future__ import annotations

import re
from typing import Any

from checker.drafting.features import Use
from checker.submittal.vocabulary import shipped

SUBJECTS = {
    **dict.fromkeys(("pipes", "valves", "stations", "odorizers", "nodes"), "gas"),
    **{name: name for name in ("buildings", "pavements")},
}
"""What the text on a schedule's layers speaks of."""


def _by_word(groups: Any) -> dict[str, str]:
    return {word: name for name, words in groups.items() for word in words}


_WORDS = shipped("layers")
_STANDARD = re.compile(r"[a-z]{1,2}[-_ ]([a-z~]{4})((?:[-_ ].*)?)")
_MAJOR = _by_word(_WORDS["major_groups"])
_OTHER_MAJOR = frozenset(_WORDS["other_major_groups"])
_GAS_MINOR = _by_word(_WORDS["gas_minor_groups"])
_MINOR_VALUES = {
    word: (name, value)
    for name, groups in _WORDS["minor_values"].items()
    for word, value in _by_word(groups).items()
}
_AREA_MINOR = frozenset(_WORDS["area_minor_groups"])
_TEXT_MINOR = frozenset(_WORDS["text_minor_groups"])
_NOT_AN_AREA = frozenset(_WORDS["not_an_area"])
_NOT_A_RUN = frozenset(_WORDS["not_a_run"])
_STANDARD_LETTERS = _by_word(_WORDS["standard_status_letters"])
_PLAIN_LETTERS = _by_word(_WORDS["plain_status_letters"])
_STATUS = _by_word(_WORDS["statuses"])
_THINGS = _by_word(_WORDS["things"])
_KINDS = _by_word(_WORDS["utility_kinds"])
_NOT_OF_GAS = frozenset(_WORDS["not_of_gas"])
_FILLERS = _NOT_OF_GAS | frozenset(_WORDS["fillers"])
_MARKINGS = frozenset(_WORDS["markings"])
_SCENERY = frozenset(_WORDS["scenery"])
_BLOCKS = _by_word(_WORDS["blocks"])
_OTHER_SYMBOLS = frozenset(_WORDS["other_symbols"])
_ABSENT = Use(why="to be demolished, or future work")
_UNREAD = "nothing on it is a record of a submittal"


def layer_use(layer: str) -> Use:
    name = re.split(r"\||\$[0-9]+\$", layer)[-1]  # an external reference prefixes its layers
    standard = _STANDARD.fullmatch(name.lower())
    if standard and standard[1] in _MAJOR:
        return _standard(_MAJOR[standard[1]], re.findall("[a-z0-9]+", standard[2]))
    if name == "0" or (standard and standard[1] == "anno"):
        return Use(subject="any")
    if standard and standard[1] in _OTHER_MAJOR and re.fullmatch(r"[A-Z]{1,2}-[A-Z0-9~-]+", name):
        return Use(why=_UNREAD)
    name = re.sub("(?i)^[cv]u?[-_ ](util[-_ ])?", "", name)
    suffix = re.fullmatch("(.+)[-_](.)", name)
    if suffix and (status := _PLAIN_LETTERS.get(suffix[2].lower())):
        return _plain([*_words(suffix[1]), status])
    return _plain(_words(name))


def _words(name: str) -> list[str]:
    spaced = re.sub("(?<=[a-z])(?=[A-Z])", " ", name).lower()
    return [w if w in _FILLERS else w.removesuffix("s") for w in re.findall(r"[^\W\d_]+", spaced)]


def _status(words: list[str], letter: str = "") -> dict[str, str]:
    found = {_STANDARD_LETTERS.get(letter), *map(_STATUS.get, words)}
    first = next((s for s in ("absent", "abandoned", "existing", "new") if s in found), None)
    return {"status": first} if first else {}


def _standard(group: str, words: list[str]) -> Use:
    values = _status(words, words[-1] if words else "")
    subject = group if group in SUBJECTS.values() else ""
    if values.get("status") == "absent":
        return _ABSENT
    minors = [word for word in words if len(word) > 1 and word not in _STATUS]
    unread = Use("", subject, values, why=_UNREAD)
    if not _TEXT_MINOR.isdisjoint(minors):
        return unread
    if group in ("buildings", "pavements"):
        if not _NOT_AN_AREA.isdisjoint(minors):
            return unread
        return Use(group, subject, values, is_clue=not _AREA_MINOR.issuperset(minors))
    if group != "gas":
        is_run = _NOT_A_RUN.isdisjoint(minors)
        return Use("utilities", "", {"kind": group, **values}) if is_run else unread
    named = {_GAS_MINOR.get(minor) for minor in minors}
    if schedule := next((name for name in SUBJECTS if name != "pipes" and name in named), None):
        return Use(schedule, subject, values)
    if not _NOT_A_RUN.isdisjoint(minors):
        return unread
    if minors and "pipes" not in named:
        return Use("pipes", subject, values, is_clue=True)
    stated = dict(_MINOR_VALUES[minor] for minor in minors if minor in _MINOR_VALUES)
    return Use("pipes", subject, stated | values)


def _is_scenery(words: list[str]) -> bool:
    named = {word for word in words if word not in _STATUS} - {"line", "site", "lot"}
    if named & _MARKINGS:
        return all(_THINGS.get(word) == "pavements" for word in named - _MARKINGS)
    return bool(named) and named <= _SCENERY


def _plain(words: list[str]) -> Use:
    """Every word must be known: `gas_main_easement` is not a main."""
    if _is_scenery(words):
        return Use(why=_UNREAD)
    if not all(w in _THINGS or w in _KINDS or w in _FILLERS or w in _STATUS for w in words):
        return Use()
    values, things = _status(words), {_THINGS[word] for word in words if word in _THINGS}
    kind = next((kind for word, kind in _KINDS.items() if word in words), None)
    is_text = "text" in things
    things -= {"text", "pipes"} if things - {"text", "pipes"} else {"text"}
    if values.get("status") == "absent":
        return _ABSENT
    if kind:
        is_run = not is_text and things <= {"pipes", "utilities"}
        return Use("utilities", "", {"kind": kind, **values}) if is_run else Use(why=_UNREAD)
    schedule = (
        things.pop() if len(things) == 1 else "pipes" if not things and "gas" in words else ""
    )
    if is_text:
        return Use("", SUBJECTS.get(schedule, "" if schedule else "any"), why=_UNREAD)
    is_vague = "line" in words and {"gas", "ng", "lpg", "service", "main"}.isdisjoint(words)
    if SUBJECTS.get(schedule) == "gas" and (is_vague or not _NOT_OF_GAS.isdisjoint(words)):
        return Use()  # as `lot_lines` and `drain_pipes`
    if not schedule:
        return Use()
    roles = {"service" if w == "lateral" else w for w in words} & {"main", "service"}
    if schedule == "pipes" and len(roles) == 1:
        values = {"role": roles.pop(), **values}
    return Use(schedule, SUBJECTS.get(schedule, ""), values)


def block_schedule(block: str, layer: Use) -> str | None:
    """The schedule that a block's name puts it in; empty for a symbol that is no record."""
    words = set(_words(block))
    if layer.subject != "gas" and not (layer.subject == "any" and words & {"gas", "nga"}):
        return None
    if schedule := next((name for word, name in _BLOCKS.items() if word in words), None):
        return schedule
    return "" if words & _OTHER_SYMBOLS and layer.schedule in ("valves", "stations") else None

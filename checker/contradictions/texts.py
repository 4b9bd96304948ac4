"""The free text of a design: names, descriptions, remarks and general notes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.core.errors import Location
from checker.model import Element, Model
from checker.submittal.vocabulary.equipment import is_name_of, special_use

_NOT_OF_THE_DESIGN = ("unread_layers", "drawings", "capacities")
_DESCRIBED = {"appliances": ("equipment", "type"), "rooms": ("rooms", "use")}
_WORD = re.compile(r"(?i)(?<![a-z])(?!(?:main|service|pipe|line|valve)s?(?![a-z]))[a-z]{4}")
_PLACEHOLDER = r"Stands for [0-9,]+ items? on .* that could not be read"
"""The note that gascheck itself gave a record with no shape, in an older draft."""


class Text(NamedTuple):
    words: str
    owner: Element | None
    """None for a note on the whole design."""
    field: str
    """The field that holds it."""
    place: Location | None = None
    is_shown: bool = True
    """Whether the reviewer must see it if it is not understood."""
    schedule: str = ""
    """For a default, the schedule that it speaks for."""

    @property
    def location(self) -> Location:
        return self.place or self.owner.record.locate(self.field)  # type: ignore[union-attr]


def texts_of(model: Model) -> list[Text]:
    found = (*_names(model), *_fields(model), *_loose(model))
    return [text for text in found if not re.fullmatch(_PLACEHOLDER, text.words)]


def _names(model: Model) -> Iterator[Text]:
    """Ids that are words, and choices that are given as descriptions."""
    for schedule in ("pipes", "valves", "stations", "devices", "utilities"):
        elements = model.elements[schedule]
        if _WORD.search(" ".join(elements)):
            named = (element for id, element in elements.items() if _WORD.search(id))
            yield from (Text(each.id, each, "id", is_shown=False) for each in named)
    for schedule, (names, field) in _DESCRIBED.items():
        for element in model.members(schedule):
            value = element.get(field)
            for name, words in (("id", element.id), (field, getattr(value, "words", ""))):
                is_telling = _WORD.search(words) or (words and value == "other")
                if is_telling and not _only_repeats(element, names, words, value):
                    yield Text(words, element, name, is_shown=name != "id")


def _only_repeats(element: Element, names: str, words: str, value: str | None) -> bool:
    """As the id `kitchen` does the use of one."""
    if element.schedule == "rooms" and element.get("special_use") == words:
        return True
    if element.schedule == "rooms" and value == "other" and special_use(words) != "ordinary":
        return False  # A garage, a hangar and a store are all `other`, and yet say more.
    return bool(value) and is_name_of(names, words, str(value))


def _fields(model: Model) -> Iterator[Text]:
    for schedule, name in sorted(model.submittal.text_fields):
        if schedule in model.headers:
            record = model.headers[schedule].record
            if isinstance(words := record.get(name), str):
                yield Text(words, None, name, record.locate(name))
        elif schedule not in _NOT_OF_THE_DESIGN:
            general: dict[str, Element] = {}
            for element in model.elements[schedule].values():
                if isinstance(words := element.get(name), str):
                    if name in element.record.own:
                        yield Text(words, element, name)
                    else:
                        general.setdefault(words, element)
            for words, first in general.items():
                yield Text(words, None, name, first.record.locate(name), schedule=schedule)


def _loose(model: Model) -> Iterator[Text]:
    for each in model.submittal.remarks:
        owner = model.find(each.schedule, each.id) if each.id else None
        is_held = owner is not None and each.text in (owner.get("note"), owner.get("description"))
        if (owner is not None or not each.id) and not is_held:
            yield Text(each.text, owner, "note", each.location, each.is_shown)

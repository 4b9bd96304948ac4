"""Small pieces of English."""

from __future__ import annotations

import re
from collections.abc import Iterable

_MADE_UP = r"(?:[A-Z]|RS|PV|OD)-[A-Z2-7]{4,12}(?:\.\d+)?"


def is_made_up(id: str) -> bool:
    """Whether an id is like those that `drafting.naming` makes, which are on no drawing."""
    return bool(re.fullmatch(_MADE_UP, id))


def singular(schedule: str) -> str:
    """`utilities` gives `utility`; a header such as `gas` stays as it is."""
    name = schedule.replace("_", " ")
    if name in ("gas", "documents"):
        return name
    return name[:-3] + "y" if name.endswith("ies") else name.removesuffix("s")


def called(schedule: str, id: str, is_first: bool = True) -> str:
    """An id that could be taken for a count or a comment's number gets its noun: `Pipe 4`."""
    if not (schedule and id[:1].isdigit()):
        return id
    return f"{singular(schedule).capitalize() if is_first else singular(schedule)} {id}"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def listed(items: Iterable[str], most: int | None = None) -> str:
    """`A, B and C`, or past `most`, `A, B and 7 more`."""
    names = list(items)
    if most is not None and len(names) > most + 1:
        names = [*names[:most], f"{len(names) - most:,} more"]
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


_DENIALS = {"no", "none", "not", "nil", "null", "nothing", "na", "without"}
_FILLERS = {
    *("a", "n", "x", "any", "is", "are", "at", "this", "time", "there", "yes", "tbd", "tba", "0"),
    *("applicable", "applies", "apply", "required", "needed", "used", "taken", "claimed", "given"),
    *("stated", "provided", "available", "known", "unknown", "pending", "yet", "assumed", "to"),
    *("basis", "exception", "exceptions", "reason", "standard", "diversity", "be", "determined"),
    *("established", "specified", "listed", "reqd", "req", "d", "later", "follow"),
}


def is_placeholder(text: str) -> bool:
    """Whether text only fills its place: `None.`, `n/a`, `not required`, `no basis given`."""
    return all(word in _DENIALS or word in _FILLERS for word in re.findall(r"\w+", text.lower()))

"""What counts as a second statement of something."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from checker.model import Element
from checker.sizing.datafiles import figures_in


class Alternative(NamedTuple):
    element: Element
    name: str
    implied: object
    changes: dict[str, object] | None
    """What the record would state if the implied value were true. None if that cannot be."""

    @classmethod
    def of(cls, element: Element, name: str, implied: object) -> Alternative:
        return cls(element, name, implied, {name: implied})


@cache
def limits() -> dict[str, Any]:
    return figures_in(Path(__file__).with_name("limits.yaml"))


def speaks_against(element: Element, witness: str, name: str) -> bool:
    """Whether one field may contradict another. A default never does a record's own statement."""
    own = element.record.own
    return element.stated(witness) and (witness in own or name not in own)

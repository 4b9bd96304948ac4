"""What a fact's own function reads of the design, found by running it again while watched.

The function is given the real records, because the gas path knows them by identity. So it is their
class that is watched, and only for that one call: a review never pays for it.
"""

from __future__ import annotations

from collections.abc import Callable
from threading import Lock, get_ident
from typing import Any

from checker.model import Element
from checker.model.elements import DERIVE

Read = tuple[Element, str]
_WAYS_TO_READ = ("__getitem__", "get", "stated")
_ONE_AT_A_TIME = Lock()


def reads_of(element: Element, name: str, *arguments: object) -> list[Read]:
    """In order. Work that is done once for the whole network is not done again, and is not seen."""
    derive = DERIVE[element.schedule].get(name)
    if derive is None:
        return []

    def run() -> None:
        if callable(value := derive(element)):
            value(*arguments)

    run()
    return _watched(run)


def _watched(run: Callable[[], None]) -> list[Read]:
    found: dict[Read, None] = {}
    thread, depth = get_ident(), 0

    def noting(read: Callable[..., Any]) -> Callable[..., Any]:
        def noted(element: Element, name: str, *others: object) -> Any:
            nonlocal depth
            if get_ident() != thread:
                return read(element, name, *others)
            if not depth:
                found[element, name] = None
            depth += 1
            try:
                return read(element, name, *others)
            finally:
                depth -= 1

        return noted

    with _ONE_AT_A_TIME:
        own = {way: vars(Element).get(way) for way in _WAYS_TO_READ}
        try:
            for way in own:
                setattr(Element, way, noting(getattr(Element, way)))
            run()
        finally:
            for way, read in own.items():
                setattr(Element, way, read) if read else delattr(Element, way)
    return list(found)

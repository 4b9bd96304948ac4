"""The layers that an import could not place. Any of them may hold what a rule needs to see."""

from __future__ import annotations

from checker.core.advice import Advice
from checker.core.words import counted, listed
from checker.review.requests import Request
from checker.submittal.records import Submittal

_SCHEDULE, _FIELD = "unread_layers", "irrelevant"


def open_layers(submittal: Submittal) -> list[str]:
    """Each must be cleared by name: a general answer would clear the next revision's too."""
    return [id for id, layer in submittal.records(_SCHEDULE).items() if not layer.own.get(_FIELD)]


def layer_requests(submittal: Submittal) -> list[Request]:
    ids = open_layers(submittal)
    return [Request(_SCHEDULE, _FIELD, "error", dict.fromkeys(ids))] if ids else []


def layer_caveats(submittal: Submittal) -> list[str]:
    ids = open_layers(submittal)
    caveat = (
        f"{counted(len(ids), 'layer')} of the plans went unread, and so unchecked: "
        f"{listed(ids, 8)}."
    )
    plain, command = (
        f"{caveat} {step}, or answer that each is irrelevant."
        for step in ("Say what they hold", "Import again with a mapping file")
    )
    return [Advice(plain, command)] if ids else []

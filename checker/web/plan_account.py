"""What became of each layer of a revision's plans, and what the import left out."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.submittal.schema import sections
from checker.web.folder import Revision

if TYPE_CHECKING:
    from checker.drafting.draft import Draft

_OF_OTHER_PLANS = "Entries of the mapping file"


def account_file(revision: Revision) -> Path:
    return revision.folder / ".account.json"


def read_account(revision: Revision) -> dict[str, Any]:
    return dict(json.loads(account_file(revision).read_bytes()))


def account_of(draft: Draft) -> bytes:
    from checker.drafting.features import NOT_READ, UNKNOWN_LAYERS
    from checker.drafting.writer import note_lines, summary

    def plain(text: object) -> str:
        return str(text).replace(f"{draft.plans[0].parent}{os.sep}", "")

    layers = {
        name: {"use": "", "detail": plain(", ".join(found)), "is_open": True}
        for name, found in sorted(draft.notes.unread.items())
    }
    for schedule, records in draft.schedules.items():
        for record in records if schedule != "nodes" else ():
            kind = record.use.values.get("kind", "") if schedule == "utilities" else ""
            if name := record.place.sheet:
                layers.setdefault(name, {"use": f"{schedule}:{kind}".rstrip(":"), "detail": ""})
    for note in draft.notes.by_heading.get(NOT_READ, ()):
        if name := plain(note.subject).partition(":")[2]:
            layers.setdefault(name, {"use": "", "detail": note.detail})
    notes = {
        heading: [*map(plain, note_lines(draft, found))]
        for heading, found in draft.notes.in_order()
        if found and heading != UNKNOWN_LAYERS and not heading.startswith(_OF_OTHER_PLANS)
    }
    units = {h: notes.pop(h) for h in list(notes) if h.startswith("Drawing units")}
    found = {"summary": [*summary(draft)], "layers": layers, "notes": notes, "units": units}
    return json.dumps(found).encode()


def layer_uses() -> dict[str, str]:
    kinds = sections()["utilities"].fields["kind"].choices
    return {
        "pipes": "Gas pipes",
        "valves": "Gas valves",
        "stations": "Regulator stations",
        "odorizers": "Odorizers",
        "nodes": "Named points of the piping",
        "labels": "Labels of the gas piping",
        "buildings": "Buildings",
        "pavements": "Pavements",
        **{f"utilities:{kind}": f"Utility: {kind.replace('_', ' ')}" for kind in kinds},
        "utilities": "Utility of unknown kind",
        "ignore": "Nothing that matters here",
    }

"""The topics and prompts of topics.yaml."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from checker.submittal.schema import sections

OTHER = "other"
_CONDITION = re.compile(r"^If ([^:]*): ")


class Wording(NamedTuple):
    topic: str
    prompt: str
    place: int


@cache
def data(name: str = "topics") -> dict[str, Any]:
    text = Path(__file__).with_name(f"{name}.yaml").read_text("utf-8")
    loaded: dict[str, Any] = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    return loaded


@cache
def _wordings() -> dict[tuple[str, str], Wording]:
    found: dict[tuple[str, str], Wording] = {}
    for topic, entry in data()["topics"].items():
        for schedule in (key for key in entry if key != "text"):
            for name, prompt in entry[schedule].items():
                found[schedule, "" if name == "list" else name] = Wording(topic, prompt, len(found))
    return found


def listed_wording(schedule: str, name: str) -> Wording | None:
    return _wordings().get((schedule, name)) or _wordings().get(("any", name))


def deciding_fields(prompt: str) -> list[str]:
    """Those that tell whether a prompt's "If" holds."""
    found = _CONDITION.match(prompt)
    fields: list[str] = data()["conditions"].get(found[1], []) if found else []
    return fields


def unconditional(prompt: str) -> str:
    """Without the "If metal:" that only an open question needs."""
    prompt = _CONDITION.sub("", prompt)
    return prompt[:1].upper() + prompt[1:]


def wording_of(schedule: str, name: str) -> Wording:
    """With no name, that of the schedule. What is not listed goes by its help."""
    section = sections()[schedule]
    field = section.field(name)
    help = field.help if field else "" if name else section.help
    prompt = help.removesuffix(".") or name.removeprefix("x_").replace("_", " ").capitalize()
    return listed_wording(schedule, name) or Wording(OTHER, prompt, len(_wordings()))

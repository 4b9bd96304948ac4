"""What the heading of a cited capacity table says of the gas, the pipe and the pressures."""

from __future__ import annotations

import re
from collections.abc import Iterator

from checker.submittal.vocabulary import Vocabulary

_NUMBER = re.compile(r"(?i)(?<![0-9.])([0-9]{1,4}(?:\.[0-9])+) ?\( ?([0-9]{1,2}|[a-z]) ?\)")
_FURTHER = re.compile(r"(?i)(?:,|/|&|and|or| )+\(([0-9]{1,2}|[a-z])\)")


def cited_tables(text: str, vocabulary: Vocabulary) -> Iterator[str]:
    """The heading of each table that is cited; an empty one if the table is not known."""
    for found in _NUMBER.finditer(text):
        parts, at = [found[2]], found.end()
        while further := _FURTHER.match(text, at):
            parts, at = [*parts, further[1]], further.end()
        for part in parts:
            number = f"{found[1]}({part.lower()})"
            known = [says for says, each in vocabulary["code_tables"].items() if number in each]
            if known or "table" in text.lower():
                yield "".join(known[-1:])

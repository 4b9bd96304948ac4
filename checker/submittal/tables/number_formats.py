"""What a number format shows beside a number."""

from __future__ import annotations

import operator
import re
from functools import lru_cache
from typing import NamedTuple

_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|E[-+]0+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<>|[<>]=?|=)(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARE = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "=": operator.eq, "<>": operator.ne,
}  # fmt: skip


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    before: str
    digits: str
    after: str
    scale: float


def _section(tokens: list[str]) -> _Section:
    condition, before, digits, after, scale = None, "", "", "", 1.0
    for token in tokens:
        is_digit = token in "0#?.,/" or ("/" in digits and token.isdigit())
        is_in_text = bool(after.strip(" -"))
        if match := _CONDITION.fullmatch(token):
            condition = match[1], float(match[2])
        elif is_digit and is_in_text and token not in ".,/":
            return _Section(condition, "", "", "", 1)  # text between digits is only a pattern
        elif (is_digit and not is_in_text) or token.lower() == "general":
            digits, after = digits + after + token, ""
        elif token[:2] == "[$" or not re.match(r"[_*[@]|[Ee][-+]", token):
            scale *= 100 if token == "%" else 1
            text = token[1:-1] if token[0] == '"' else token[-1]
            text = token[2:-1].partition("-")[0] if token[0] == "[" else text
            before, after = (before, after + text) if digits else (before + text, after)
    scale /= 1000 ** min(len(digits) - len(digits.rstrip(",")), 100)
    return _Section(condition, before.lstrip(), digits, after.rstrip(), scale)


@lru_cache(maxsize=1024)
def _sections(code: str) -> list[_Section]:
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return [_section(group) for group in groups]


def as_shown(number: float, code: str) -> str:
    """A number with its format's text and zeros, but with all its digits."""
    holding = (
        each
        for each in _sections(code)
        if not each.condition or _COMPARE[each.condition[0]](number, each.condition[1])
    )
    section = next(holding, None)
    if section is None or not section.digits:
        return f"{number:.15g}"
    text = f"{number * section.scale:.{15 if section.scale == 1 else 12}g}"
    if not section.digits.strip("0"):
        text = text.zfill(len(section.digits))
    elif re.fullmatch(r"[0-9]+\.[0-9]+", text):  # node 1.10 is not node 1.1
        places = section.digits.partition(".")[2].count("0")
        text = text.ljust(text.index(".") + 1 + places, "0")
    return f"{section.before}{text}{section.after}"

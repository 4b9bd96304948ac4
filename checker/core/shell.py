"""Words of a command line that sh, cmd.exe and PowerShell all read alike."""

from __future__ import annotations

import re

_BARE = re.compile(r"[\w./:+][\w./:+-]*", re.ASCII)
_LIVE_IN_QUOTES = re.compile(r"""["`$%!\x00-\x1f“”„]|\\$|\\\\""")


def shell_word(text: object, stand_in: str = "FILE") -> str:
    """Double quotes are all that the three share. What none of that protects gets a stand-in."""
    word = str(text)
    if _BARE.fullmatch(word):
        return word
    if _LIVE_IN_QUOTES.search(word.removeprefix("\\\\")):
        return stand_in
    return f'"./{word}"' if word.startswith("-") else f'"{word}"'

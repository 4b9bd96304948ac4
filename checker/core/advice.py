"""Advice that is worded one way for everyone, and another for someone at a command line."""

from __future__ import annotations

from typing import Self


class Advice(str):
    """It is its plain words wherever it goes. Only a terminal asks for the others."""

    command: str

    def __new__(cls, plain: str, command: str = "") -> Self:
        advice = super().__new__(cls, plain)
        advice.command = command
        return advice


def with_flag(plain: str, flag: str) -> Advice:
    """A terminal adds the flag in brackets, ahead of any full stop."""
    words = plain.removesuffix(".")
    return Advice(plain, f"{words} ({flag}){plain[len(words) :]}")


def in_terminal(text: str) -> str:
    return text.command if isinstance(text, Advice) else text

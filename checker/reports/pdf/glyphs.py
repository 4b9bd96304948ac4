"""Users' text for reportlab: never markup, and never lost for want of a glyph."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from itertools import groupby
from xml.sax.saxutils import escape

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFError, TTFont

from checker.core.errors import printable

# Fonts to embed for other alphabets, where the machine has them. reportlab brings Vera.
_FONT_FILES = (
    *("LiberationSans-Regular.ttf", "arial.ttf", "Arial.ttf", "DejaVuSans.ttf", "Vera.ttf"),
    *("msyh.ttc", "simsun.ttc", "malgun.ttf", "Arial Unicode.ttf"),
    *("wqy-microhei.ttc", "wqy-zenhei.ttc", "DroidSansFallbackFull.ttf"),
)
# Fonts that PDF readers supply, by an encoding that has their characters.
_OTHER_FONTS = {"gbk": "STSong-Light", "euc_kr": "HYSMyeongJo-Medium"}
_CAUTIONS: dict[str | None, str] = dict.fromkeys(
    _OTHER_FONTS.values(),
    "Chinese, Japanese or Korean text could not be embedded, and may be blank in your reader.",
)
_CAUTIONS[None] = "Some characters could not be shown, and are given by their Unicode numbers."
_cautions: ContextVar[set[str]] = ContextVar("cautions")
LONGEST_ID = 200
_short_ids: ContextVar[dict[str, str]] = ContextVar("short ids")


@contextmanager
def watching(long_ids: Iterable[str] = ()) -> Iterator[None]:
    """Keep count, for one document, of the text that may not show, and shorten these ids in it."""
    longest_first = enumerate(sorted(long_ids, key=lambda id: (-len(id), id)), 1)
    short = {id: f"{id[:30]}...{id[-10:]} [long id {number}]" for number, id in longest_first}
    token, ids_token = _cautions.set(set()), _short_ids.set(short)
    try:
        yield
    finally:
        _cautions.reset(token)
        _short_ids.reset(ids_token)


def cautions() -> list[str]:
    return [f"{text} The HTML report has the text." for text in sorted(_cautions.get(set()))]


def _fits(character: str, encoding: str) -> bool:
    return bool(character.encode(encoding, "ignore"))


@cache
def _embedded(file: str) -> Container[int]:
    """The characters of a font, which is then ready for use by its file's name."""
    try:
        font = TTFont(file, file)
    except (TTFError, OSError):
        return ()
    pdfmetrics.registerFont(font)
    return {code for code, glyph in font.face.charToGlyph.items() if glyph and code <= 0xFFFF}


@cache
def _font_for(character: str) -> str | None:
    """Empty for the usual font; None if no font has the character."""
    if _fits(character, "cp1252"):
        return ""
    if unicodedata.bidirectional(character) in ("R", "AL"):
        return None  # it would be set backwards
    if file := next((file for file in _FONT_FILES if ord(character) in _embedded(file)), None):
        return file
    name = next((font for code, font in _OTHER_FONTS.items() if _fits(character, code)), None)
    if name and name not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name


def runs(text: str) -> Iterator[tuple[str, str]]:
    """Stretches of text, each with its font. A character that no font has is given by its code."""
    for id, short in _short_ids.get({}).items() if len(text) > LONGEST_ID else ():
        text = text.replace(id, short)
    text = printable(text)
    for font, characters in [("", iter([text]))] if text.isascii() else groupby(text, _font_for):
        if font in _CAUTIONS:
            _cautions.get(set()).add(_CAUTIONS[font])
        codes = (f"[U+{ord(character):04X}]" for character in characters)
        yield font or "", "".join(codes if font is None else characters)


def markup(text: str) -> str:
    return "".join(
        f'<font name="{font}">{escape(run)}</font>' if font else escape(run)
        for font, run in runs(text)
    )


def pieces(text: str, most: int = 1500) -> list[str]:
    """Long text in parts, since reportlab takes quadratic time to break a paragraph over pages."""
    text = "".join(run for _, run in runs(text))
    return (
        re.findall(rf"(?s).{{1,{most}}}(?:\s|$)|.{{{most}}}", text) if len(text) > most else [text]
    )

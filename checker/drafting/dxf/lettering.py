"""A drawing's text: what it says, and the point that it speaks of."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Vec3
from ezdxf.tools.text import MTextParser, TokenType, plain_text

TEXTS = ("TEXT", "MTEXT", "MULTILEADER", "MLEADER", "ATTRIB")
_LETTER_WIDTH, _LINE_PITCH = 0.8, 5 / 3
"""In heights. The drawing's fonts are not at hand, so a text's box is an estimate."""


class Lettering(NamedTuple):
    text: str
    point: Vec3
    """Its middle, or the tip of its arrow."""
    height: float
    is_struck: bool
    half: Vec3
    """From its middle to the end of its line. An arrow's tip has no length."""


def plain(text: str) -> str:
    return " ".join(decode_dxf_unicode(text).encode(errors="replace").decode().split())


def read_lettering(entity: Any) -> list[Lettering]:
    """Words that are struck out come apart from the rest, at the same point."""
    kind = entity.dxftype()
    if kind in ("TEXT", "ATTRIB"):
        words = _line_words(entity)
        middle, half = _line_extent(entity, plain(entity.plain_text()))
        points, height = [middle], entity.dxf.height
    elif kind == "MTEXT":
        words = _paragraph_words(entity.text)
        middle, half = _paragraph_extent(entity, max(words, key=len))
        points, height = [middle], entity.dxf.char_height
    else:
        words, half = _callout_words(entity), Vec3()
        points, height = _callout_tips(entity.context), entity.context.char_height
    return [
        Lettering(plain(text), point, height, is_struck, half)
        for text, is_struck in ((words.standing, False), (words.struck, True))
        for point in points
        if plain(text)
    ]


def standing_text(attribute: Any) -> str:
    return plain(_line_words(attribute).standing)


class _Words(NamedTuple):
    standing: str
    struck: str


def _line_words(entity: Any) -> _Words:
    if getattr(entity, "has_embedded_mtext_entity", False):
        return _paragraph_words(entity.virtual_mtext_entity().text)
    return _toggled(entity.dxf.text)


def _toggled(text: str) -> _Words:
    """In a single line of text, %%k turns striking on and off."""
    parts = re.split("(?i)%%k", text)
    return _Words(plain_text("".join(parts[::2])), plain_text(" ".join(parts[1::2])))


def _paragraph_words(text: str) -> _Words:
    """Without its codes. A stacked fraction is set apart from the whole number before it."""
    words = ["", ""]
    for token in MTextParser(text):
        if token.type == TokenType.WORD:
            words[token.ctx.strike_through] += token.data
        elif token.type == TokenType.STACK:
            upper, lower, bar = token.data
            words[token.ctx.strike_through] += f" {upper}{bar.replace('#', '/')}{lower}"
        else:
            is_break = token.type in (TokenType.NEW_PARAGRAPH, TokenType.NEW_COLUMN)
            words = [each + ("\n" if is_break else " ") if each else "" for each in words]
    return _Words(*words)


def _line_extent(entity: Any, text: str) -> tuple[Vec3, Vec3]:
    dxf, ocs = entity.dxf, entity.ocs()
    width = len(text) * _LETTER_WIDTH * dxf.width
    half = Vec3(width / 2, 0).rotate_deg(dxf.rotation) * dxf.height
    _, point, end = entity.get_placement()
    if end is not None:
        point, half = point.lerp(end), (end - point) / 2
    elif dxf.halign != 4:
        across = (0.5 - dxf.halign / 2) * width
        up = {2: 0, 3: -0.5}.get(dxf.valign, 0.5)
        point += Vec3(across, up).rotate_deg(dxf.rotation) * dxf.height
    return Vec3(ocs.to_wcs(point)), Vec3(ocs.to_wcs(half))


def _paragraph_extent(entity: Any, text: str) -> tuple[Vec3, Vec3]:
    lines, dxf = text.rstrip().split("\n"), entity.dxf
    row, column = divmod(dxf.attachment_point - 1, 3)
    width = max(map(len, lines)) * _LETTER_WIDTH * dxf.char_height
    width = min(width, dxf.get("width", 0) or width)
    depth = (1 + (len(lines) - 1) * _LINE_PITCH) * dxf.char_height
    along = entity.get_text_direction().normalize()
    up = Vec3(dxf.extrusion).cross(along).normalize()
    half = along * (width / 2)
    return Vec3(dxf.insert + half * (1 - column) + up * (depth * (row - 1) / 2)), half


def _callout_words(leader: Any) -> _Words:
    """A leader ends in a paragraph, or in a block with its own text and attributes."""
    context, parts = leader.context, []
    if context.mtext is not None:
        return _paragraph_words(context.mtext.default_content)
    record = context.block and leader.doc.entitydb.get(context.block.block_record_handle or "0")
    filled = {attribute.handle: attribute.text for attribute in leader.block_attribs}
    for entity in record.block_layout if record else ():
        kind, text = entity.dxftype(), filled.pop(entity.dxf.handle, None)
        if kind not in ("TEXT", "MTEXT", "ATTDEF") or _is_hidden_within(entity):
            continue
        if kind == "MTEXT":
            parts.append(_paragraph_words(entity.text))
        elif kind == "TEXT" or entity.is_const:
            parts.append(_line_words(entity))
        elif text:
            parts.append(_paragraph_words(text) if "\\" in text else _toggled(text))
    parts += map(_toggled, filled.values())
    return _Words(" ".join(p.standing for p in parts), " ".join(p.struck for p in parts))


def _is_hidden_within(entity: Any) -> bool:
    """Whether a part of a block is hidden wherever the block stands."""
    name, layers = entity.dxf.layer, entity.doc.layers
    layer = layers.get(name) if name != "0" and layers.has_entry(name) else None
    is_invisible = entity.dxf.get("invisible") or getattr(entity, "is_invisible", False)
    return bool(is_invisible or (layer and (layer.is_frozen() or layer.is_off())))


def _callout_tips(context: Any) -> list[Vec3]:
    lines = (line for leader in context.leaders for line in leader.lines if line.vertices)
    content = context.mtext or context.block
    return Vec3.list([line.vertices[0] for line in lines] or ([content.insert] if content else []))

"""A drawing's text: what it says, and the point that it speaks of."""

from __future__ import annotations

from typing import Any, NamedTuple

from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.math import Vec3
from ezdxf.tools.text import plain_mtext

TEXTS = ("TEXT", "MTEXT", "MULTILEADER", "MLEADER", "ATTRIB")
_LETTER_WIDTH, _LINE_PITCH = 0.8, 5 / 3
"""In heights. The drawing's fonts are not at hand, so a text's box is an estimate."""


class Lettering(NamedTuple):
    text: str
    point: Vec3
    """Its middle, or the tip of its arrow."""
    height: float


def plain(text: str) -> str:
    return " ".join(decode_dxf_unicode(text).encode(errors="replace").decode().split())


def read_lettering(entity: Any) -> list[Lettering]:
    kind = entity.dxftype()
    if kind in ("TEXT", "ATTRIB"):
        return [_line(entity)]
    return [_paragraph(entity)] if kind == "MTEXT" else _callouts(entity.context)


def _line(entity: Any) -> Lettering:
    dxf, text = entity.dxf, plain(entity.plain_text())
    _, point, end = entity.get_placement()
    if end is not None:
        point = point.lerp(end)
    elif dxf.halign != 4:
        across = (0.5 - dxf.halign / 2) * len(text) * _LETTER_WIDTH * dxf.width
        up = {2: 0, 3: -0.5}.get(dxf.valign, 0.5)
        point += Vec3(across, up).rotate_deg(dxf.rotation) * dxf.height
    return Lettering(text, entity.ocs().to_wcs(point), dxf.height)


def _paragraph(entity: Any) -> Lettering:
    lines, dxf = _unstacked(entity.text).split("\n"), entity.dxf
    row, column = divmod(dxf.attachment_point - 1, 3)
    width = max(map(len, lines)) * _LETTER_WIDTH * dxf.char_height
    width = min(width, dxf.get("width", 0) or width)
    depth = (1 + (len(lines) - 1) * _LINE_PITCH) * dxf.char_height
    along = entity.get_text_direction().normalize()
    up = Vec3(dxf.extrusion).cross(along).normalize()
    middle = dxf.insert + along * (width * (1 - column) / 2) + up * (depth * (row - 1) / 2)
    return Lettering(plain(" ".join(lines)), middle, dxf.char_height)


def _unstacked(text: str) -> str:
    """Without its codes. A stacked fraction is set apart from the whole number before it."""
    return str(plain_mtext(text.replace("\\S", " \\S"))).replace("#", "/" if "\\S" in text else "#")


def _callouts(context: Any) -> list[Lettering]:
    if context.mtext is None:
        return []
    text = plain(_unstacked(context.mtext.default_content))
    tips = [
        line.vertices[0] for leader in context.leaders for line in leader.lines if line.vertices
    ]
    return [Lettering(text, Vec3(p), context.char_height) for p in tips or [context.mtext.insert]]

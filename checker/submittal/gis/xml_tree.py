"""XML as a tree of plain tag names, with no entities of its own and so no other file."""

from __future__ import annotations

from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from checker.core import limits
from checker.core.errors import InputError, Location, Problem
from checker.core.files import InputFile
from checker.submittal.gis.layer import count_in

_HINT = "Export it again from the GIS program."


def parse_xml(file: InputFile, text: str) -> Element:
    """Prefixes are dropped unread, since programs use some that they never declare."""
    count_in(file, 0, 2 * text.count("<"))
    parser, builder, depth = expat.ParserCreate(), TreeBuilder(), 0

    def refusal(message: str) -> InputError:
        return InputError(Problem(message, Location(file.name, parser.CurrentLineNumber), _HINT))

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > limits.NESTING:
            raise refusal(f"The file is nested more than {limits.NESTING} levels deep.")
        builder.start(tag.rpartition(":")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    def doctype(*_: object) -> None:
        raise refusal("The XML has a DOCTYPE, which may stand for another file.")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, doctype
    try:
        parser.Parse(text.lstrip(" \t\n"), True)
    except expat.ExpatError as error:
        raise refusal(f"This is not valid XML: {expat.ErrorString(error.code)}.") from None
    return builder.close()

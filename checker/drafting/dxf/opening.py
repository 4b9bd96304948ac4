"""Opening a DXF drawing: its units, and a bound on what its blocks expand to."""

from __future__ import annotations

import codecs
import logging
import re
from io import BytesIO, StringIO
from itertools import islice
from typing import Any

from checker.core import limits
from checker.core.errors import InputError, quoted
from checker.core.files import InputFile
from checker.drafting.features import Notes

# By $INSUNITS: the grid that the draft is on, and the drawing's unit in that grid's.
_UNITS = {
    1: ("inches", "ft", 1 / 12), 2: ("feet", "ft", 1.0), 3: ("miles", "ft", 5280.0),
    4: ("millimetres", "m", 0.001), 5: ("centimetres", "m", 0.01), 6: ("metres", "m", 1.0),
    7: ("kilometres", "m", 1000.0), 10: ("yards", "ft", 3.0), 14: ("decimetres", "m", 0.1),
    21: ("US survey feet", "ft", 1.0), 22: ("US survey inches", "ft", 1 / 12),
}  # fmt: skip
_HINT = "Open it in a CAD program, run its audit, and save it as DXF again."
_MARKS = re.compile(rb"(?m)^ *0[ \t\r]*\n(?:SECTION[ \t\r]*\n *2[ \t\r]*\n(\w+)|ENDSEC|EOF)\b")
_ENTITIES = re.compile(rb"SECTION\s+2\s+ENTITIES")
_ENTITY = re.compile(rb"\n *0\r?\n(?!VERTEX|ATTRIB|SEQEND)[A-Za-z]")


def open_drawing(file: InputFile, notes: Notes) -> Any:
    from ezdxf.filemanagement import read, readfile

    if file.data.startswith(b"AC10"):
        raise file.error("This is a DWG drawing.", "Save it as DXF.")
    if not file.data.startswith(b"AutoCAD Binary DXF"):
        _vet_outline(file)
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if file.data.startswith(codecs.BOM_UTF8):  # as a text editor saves it
            document = read(StringIO(file.text))
        else:
            document = readfile(file.path, errors="replace")
        document.modelspace()
    except MemoryError:
        raise
    except Exception as error:  # ezdxf lets many kinds through from a damaged file
        cause = " ".join(str(error).split())[:200].rstrip(".") or "it ends too soon"
        document = _recovered(file)
        if document is None and isinstance(error, OSError):
            raise _no_drawing(file) from None
        if document is None:
            raise file.error(f"The drawing is damaged: {cause}.", _HINT) from None
        cause = "its opening lines are spoilt" if isinstance(error, OSError) else cause
        notes.add("Damaged drawings that were recovered, perhaps in part", file.name, cause)
        notes.unread[f"damaged parts of {file.path.name}"].append(cause)
    _expanded_size(file, document.modelspace(), {}, ())
    return document


def _no_drawing(file: InputFile) -> InputError:
    return file.error("This is not a DXF drawing.", "Check the file's extension.")


def _too_many(file: InputFile) -> InputError:
    message = f"With its blocks, the drawing is past the limit of {limits.RECORDS:,} entities."
    return file.error(message, "Save just the layers that the review needs.")


def _vet_outline(file: InputFile) -> None:
    """ezdxf finds these faults only once it has read everything."""
    data = file.data
    if b"SECTION" not in data:
        raise _no_drawing(file)
    if opening := _ENTITIES.search(data):
        start = opening.end()
        end = next((at for mark in (b"ENDSEC", b"EOF") if (at := data.find(mark, start)) > 0), 0)
        if not end:
            raise file.error("The drawing is damaged: it ends too soon.", _HINT)
        if any(islice(_ENTITY.finditer(data, start, end), limits.RECORDS, None)):
            raise _too_many(file)


def _recovered(file: InputFile) -> Any:
    """None if it is past repair, or is cut short among its entities."""
    from ezdxf import recover

    if b"ENTITIES" not in _MARKS.findall(file.data)[:-1]:
        return None
    try:
        lines = file.data.removeprefix(codecs.BOM_UTF8).split(b"\n")
        document, audit = recover.read(BytesIO(b"\n".join(map(bytes.rstrip, lines))), "replace")
        return document if len(document.modelspace()) and not audit.has_errors else None
    except MemoryError:
        raise
    except Exception:
        return None


def drawing_units(file: InputFile, document: Any) -> tuple[str, str, float] | None:
    """The name of the drawing's unit, its grid and its size; None if the drawing does not say."""
    if b"$INSUNITS" not in file.data:  # ezdxf would supply one
        return None
    code = document.header.get("$INSUNITS")
    # GDAL's header, known by its version and its lack of dates, says inches whatever the data.
    if code == 1 and document.dxfversion == "AC1018" and b"$TDCREATE" not in file.data:
        return None
    return _UNITS.get(code)


def _expanded_size(
    file: InputFile, block: Any, sizes: dict[str, tuple[int, int]], within: tuple[str, ...]
) -> tuple[int, int]:
    """How many entities a block stands for, and how deep they go, without expanding it."""
    count, depth = len(block), 0
    for insert in (entity for entity in block if entity.dxftype() == "INSERT"):
        name = str(insert.dxf.name).lower()
        inner = block.doc.blocks.get(name)
        if name in within:
            raise file.error(f"The block {quoted(insert.dxf.name)} holds itself.", _HINT)
        if name not in sizes and len(within) < limits.NESTING:
            sizes[name] = _expanded_size(file, inner, sizes, (*within, name)) if inner else (0, 0)
        size, below = sizes.get(name, (0, 0))
        depth = max(depth, below + 1)
        if len(within) + depth > limits.NESTING:
            raise file.error(f"Blocks are nested more than {limits.NESTING} levels deep.")
        copies = max(1, insert.dxf.row_count) * max(1, insert.dxf.column_count)
        count += (1 + size + len(insert.attribs)) * copies - 1
    if count > limits.RECORDS:
        raise _too_many(file)
    return count, depth

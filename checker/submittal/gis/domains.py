"""Coded-value domains: a column holds codes, and the file says what each stands for."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from checker.core.errors import Location, Problem, quoted
from checker.core.files import InputFile
from checker.submittal.gis.layer import Layer, cell

Domain = dict[str | float, str]


def code(text: str) -> str | float:
    """Files write the one code as 2, 2.0 and 2.00. Text such as 02 is not that number."""
    try:
        return text if (text[:1] == "0" and text[1:2].isdigit()) or text.isalpha() else float(text)
    except ValueError:
        return text


def domain_of(pairs: Iterable[tuple[object, object]]) -> Domain:
    return {code(cell(value)): cell(meaning) or cell(value) for value, meaning in pairs}


def decode(file: InputFile, layer: Layer, column: str, domains: Sequence[Domain | None]) -> None:
    """Put each row's meaning for its code. A number that is not listed is no quantity."""
    cells, strays = layer.columns[column], []
    for row, (text, domain) in enumerate(zip(cells, domains, strict=True)):
        if text and domain:
            if (key := code(text)) in domain:
                cells[row] = domain[key]
            elif isinstance(key, float) or text.isdigit():
                strays.append((layer.numbers[row], text))
                cells[row] = "TBD"
    if strays:
        message = (
            f"The column {quoted(column)} has codes that its domain does not list, such as "
            f"{quoted(strays[0][1])}. They were read as TBD."
        )
        file.warnings.append(Problem(message, Location(file.name, strays[0][0], layer.name)))

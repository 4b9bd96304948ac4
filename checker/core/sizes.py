"""Nominal pipe sizes."""

from __future__ import annotations

import re

from checker.core.errors import BadValue, quoted
from checker.core.numbers import NUMBER, DecimalMark, parse_number, tidy

# The DN of each nominal pipe size, as in ASME B36.10M.
_INCHES_BY_DN = {
    6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5,
    80: 3, 90: 3.5, 100: 4, 125: 5, **{25 * inches: inches for inches in range(6, 49, 2)},
}  # fmt: skip
METRIC_DIAMETERS = (
    16, 20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400,
    450, 500, 560, 630,
)  # fmt: skip
"""The outside diameters of metric plastic pipe, in mm, as in ISO 4437."""
LEAST_EHD = 10
_EHD_PER_INCH, _MM_PER_INCH = 32, 25.4
_EHD = re.compile(r"ehd[ -]?([1-9][0-9])|([1-9][0-9])[ -]?ehd", re.I)
_MILLIMETRES = re.compile(r"(?:od ?)?([0-9]{2,3}) ?mm(?: od)?", re.I)
_SIZE = re.compile(rf"(?:nps ?)?({NUMBER}) ?(?:\"|-?in\.?|-?inch|inches)? ?(ips|cts|nps|od)?", re.I)
_HINT = 'Write the nominal size in inches, such as 3/4, 1-1/4", 2 IPS, 1/2 CTS or DN50.'


class Size(float):
    """A nominal size. As a number it is a length in feet, like every other length."""

    __slots__ = ("dn", "inches", "series")
    inches: float
    series: str
    """`IPS`, `CTS`, `OD`, `EHD`, `MM`, or empty where the size does not say."""
    dn: int
    """The DN that it was written as, if it was."""

    def __new__(cls, inches: float, series: str = "", dn: int = 0) -> Size:
        size = super().__new__(cls, inches / 12)
        size.inches, size.series, size.dn = inches, series, dn
        return size

    @classmethod
    def by_ehd(cls, number: float) -> Size:
        """An equivalent hydraulic diameter is near the bore in 32nds of an inch."""
        return cls(number / _EHD_PER_INCH, "EHD")

    @classmethod
    def by_mm(cls, outside_diameter: float) -> Size:
        return cls(outside_diameter / _MM_PER_INCH, "MM")

    def __reduce__(self) -> tuple[type[Size], tuple[float, str, int]]:
        return Size, (self.inches, self.series, self.dn)

    @property
    def fraction(self) -> str:
        """`1-1/4`"""
        top, bottom = self.inches.as_integer_ratio()
        whole, part = divmod(top, bottom)
        return "-".join(str(piece) for piece in (whole, part and f"{part}/{bottom}") if piece)

    def __str__(self) -> str:
        """As a submittal would state it: `1-1/4` or `1/2 CTS`."""
        if self.series == "EHD":
            return f"EHD {self.inches * _EHD_PER_INCH:g}"
        if self.series == "MM":
            return f"{self.inches * _MM_PER_INCH:g} mm"
        return f"{self.fraction} {self.series}".strip()

    def for_reader(self) -> str:
        if self.series in ("EHD", "MM"):
            return str(self)
        return f"{self.fraction} in {self.series}".strip()


def parse_size(text: str, mark: DecimalMark = "point") -> Size:
    text = tidy(text).strip("\xf8\xd8\u2300 ")
    if ehd := _EHD.fullmatch(text):
        return Size.by_ehd(int(ehd[1] or ehd[2]))
    if (outside := _MILLIMETRES.fullmatch(text)) and int(outside[1]) in METRIC_DIAMETERS:
        return Size.by_mm(int(outside[1]))
    if metric := re.fullmatch(r"dn ?-?([0-9]{1,4})|([0-9]{1,4}) ?dn", text, re.I):
        dn = int(metric[1] or metric[2])
        if dn not in _INCHES_BY_DN and dn in METRIC_DIAMETERS:
            return Size.by_mm(dn)
        if dn not in _INCHES_BY_DN:
            hint = "For metric plastic pipe, state inside_diameter and dr in place of size."
            raise BadValue(f"{quoted(text)} is not a standard DN size.", hint)
        return Size(_INCHES_BY_DN[dn], "IPS", dn)
    if text.lower().endswith("mm"):
        hint = "Write a nominal size as DN50, or state inside_diameter in place of size."
        raise BadValue(f"{quoted(text)} may be a nominal size or an outside diameter.", hint)
    if re.fullmatch(
        r"[0-9]{1,2}[- ][a-z]{3}|[a-z]{3}[- ][0-9]{1,2}|[0-9]+([-/.][0-9]+){2}", text, re.I
    ) and not (_SIZE.fullmatch(text)):
        hint = "A spreadsheet turns 3/4 into a date. Format the cell as text and type it again."
        raise BadValue(f"{quoted(text)} is a date, not a size.", hint)
    match = _SIZE.fullmatch(text) if len(text) < 40 else None
    if not match:
        raise BadValue(f"{quoted(text)} is not a pipe size.", _HINT)
    inches = parse_number(match[1], "point" if "," not in text else mark)
    if not 0 < inches <= 48 or (inches * 16) % 1:
        raise BadValue(f"{quoted(text)} is not a nominal pipe size.", _HINT)
    return Size(inches, (match[2] or "").upper().replace("NPS", "IPS"))

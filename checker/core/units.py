"""Quantities: a small table of units, held as plain floats in one base unit for each dimension.

The base units are ft, psi (gauge, or a difference), psia, Btu/h, cfh, F, gr/100ft3, cP and min.
A water column is taken at 60 F. Gas volumes are at base conditions in every unit.
"""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from checker.core.errors import BadValue, quoted
from checker.core.numbers import (
    NUMBER,
    PLAIN_NUMBER,
    DecimalMark,
    format_number,
    parse_number,
    tidy,
)

UnitSystem = Literal["us", "si"]
Dimension = tuple[int, ...]
"""Powers of the base units, in the order above."""


def _dimension(*powers: int) -> Dimension:
    return powers + (0,) * (9 - len(powers))


DIMENSIONS = {
    "number": _dimension(),
    "length": _dimension(1),
    "area": _dimension(2),
    "volume": _dimension(3),
    "pressure": _dimension(0, 1),
    "force": _dimension(2, 1),
    "absolute pressure": _dimension(0, 0, 1),
    "heat rate": _dimension(0, 0, 0, 1),
    "heat rate per volume": _dimension(-3, 0, 0, 1),
    "flow": _dimension(0, 0, 0, 0, 1),
    "velocity": _dimension(-2, 0, 0, 0, 1),
    "heating value": _dimension(0, 0, 0, 1, -1),
    "temperature": _dimension(0, 0, 0, 0, 0, 1),
    "concentration": _dimension(0, 0, 0, 0, 0, 0, 1),
    "viscosity": _dimension(0, 0, 0, 0, 0, 0, 0, 1),
    "duration": _dimension(0, 0, 0, 0, 0, 0, 0, 0, 1),
}
_MEASURES = {dimension: name for name, dimension in DIMENSIONS.items()}

FT_PER_M = 1 / 0.3048
PSI_PER_KPA = 1 / 6.894757293168361
PSI_PER_INWC = 0.24884 * PSI_PER_KPA
STANDARD_ATMOSPHERE_PSIA = 14.7
_BTU_PER_KJ = 1 / 1.05505585262
_BTUH_PER_KW = 3600 * _BTU_PER_KJ


class Unit(NamedTuple):
    name: str
    measure: str
    factor: float
    offset: float = 0.0

    def to_base(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_base(self, value: float) -> float:
        return (value - self.offset) / self.factor


# Each unit, and its other spellings in lower case without spaces or points.
_TABLE = (
    (Unit("%", "number", 0.01), "percent pct"),
    (Unit("ft", "length", 1), "' feet foot lf"),
    (Unit("in", "length", 1 / 12), '" inch inches'),
    (Unit("yd", "length", 3), "yard yards"),
    (Unit("mi", "length", 5280), "mile miles"),
    (Unit("m", "length", FT_PER_M), "meter meters metre metres"),
    (Unit("cm", "length", FT_PER_M / 100), ""),
    (Unit("mm", "length", FT_PER_M / 1000), ""),
    (Unit("km", "length", FT_PER_M * 1000), ""),
    (Unit("ft2", "area", 1), "sqft sf"),
    (Unit("in2", "area", 1 / 144), "sqin"),
    (Unit("m2", "area", FT_PER_M**2), ""),
    (Unit("mm2", "area", (FT_PER_M / 1000) ** 2), ""),
    (Unit("ft3", "volume", 1), "cuft cf cubicfeet"),
    (Unit("m3", "volume", FT_PER_M**3), "cum"),
    (Unit("psig", "pressure", 1), "psi(g) psigauge"),
    (Unit("psi", "pressure", 1), "psid"),
    (
        Unit("inWC", "pressure", PSI_PER_INWC),
        'inh2o inwg iwc "wc "wg "h2o inchwc incheswc '
        "inchwatercolumn inwatercolumn inchesh2o incheswg wc "
        "inofwater inchesofwater incheswatercolumn inchesofwatercolumn",
    ),
    (Unit("oz/in2", "pressure", 1 / 16), "osi oz/sqin ounces"),
    (Unit("mmWC", "pressure", PSI_PER_INWC / 25.4), "mmh2o mmwg"),
    (Unit("Pa", "pressure", PSI_PER_KPA / 1000), ""),
    (Unit("kPa", "pressure", PSI_PER_KPA), ""),
    (Unit("kPag", "pressure", PSI_PER_KPA), "kpa(g)"),
    (Unit("MPa", "pressure", PSI_PER_KPA * 1000), ""),
    (Unit("mbar", "pressure", PSI_PER_KPA / 10), "hpa"),
    (Unit("bar", "pressure", PSI_PER_KPA * 100), ""),
    (Unit("barg", "pressure", PSI_PER_KPA * 100), "bar(g)"),
    (Unit("psia", "absolute pressure", 1), "psi(a)"),
    (Unit("kPa(a)", "absolute pressure", PSI_PER_KPA), "kpaa kpaabs"),
    (Unit("bara", "absolute pressure", PSI_PER_KPA * 100), "bar(a) barabs"),
    (Unit("atm", "absolute pressure", PSI_PER_KPA * 101.325), ""),
    (Unit("inHg", "absolute pressure", PSI_PER_KPA * 3.386389), ""),
    (Unit("lbf", "force", 1 / 144), ""),
    (Unit("N", "force", 1 / 144 / 4.4482216152605), ""),
    (
        Unit("Btu/h", "heat rate", 1),
        "btuh btuhr btu/hr btu/hour btuperhour btus/hr",
    ),
    (Unit("MBH", "heat rate", 1e3), "kbtu/h kbtuh kbtu/hr"),
    (Unit("MMBtu/h", "heat rate", 1e6), "mmbh mmbtuh mmbtu/hr"),
    (Unit("therm/h", "heat rate", 1e5), "therms/h therm/hr therms/hr"),
    (Unit("W", "heat rate", _BTUH_PER_KW / 1000), ""),
    (Unit("kW", "heat rate", _BTUH_PER_KW), ""),
    (Unit("MW", "heat rate", _BTUH_PER_KW * 1000), ""),
    (Unit("MJ/h", "heat rate", _BTU_PER_KJ * 1000), "mj/hr"),
    (Unit("Btu/h/ft3", "heat rate per volume", 1), "btu/hperft3 btuh/ft3"),
    (Unit("W/m3", "heat rate per volume", _BTUH_PER_KW / 1000 / FT_PER_M**3), ""),
    (Unit("cfh", "flow", 1), "cubicfeetperhour scfh ft3/h ft3/hr cf/h cf/hr cuft/h cuft/hr scf/h"),
    (Unit("cfm", "flow", 60), "scfm"),
    (Unit("Mcfh", "flow", 1000), "mscfh mcf/h"),
    (Unit("m3/h", "flow", FT_PER_M**3), "m3/hr sm3/h cmh scmh"),
    (Unit("L/s", "flow", 3.6 * FT_PER_M**3), ""),
    (Unit("ft/s", "velocity", 3600), "fps"),
    (Unit("m/s", "velocity", 3600 * FT_PER_M), ""),
    (Unit("Btu/ft3", "heating value", 1), "btu/cf btu/scf btu/cuft"),
    (Unit("MJ/m3", "heating value", 1000 * _BTU_PER_KJ / FT_PER_M**3), ""),
    (Unit("kJ/m3", "heating value", _BTU_PER_KJ / FT_PER_M**3), ""),
    (Unit("kWh/m3", "heating value", _BTUH_PER_KW / FT_PER_M**3), ""),
    (Unit("F", "temperature", 1), "°f degf degreesf fahrenheit"),
    (Unit("C", "temperature", 1.8, 32), "°c degc degreesc celsius"),
    (Unit("R", "temperature", 1, -459.67), "°r degr rankine"),
    (Unit("K", "temperature", 1.8, -459.67), "kelvin"),
    (Unit("gr/100ft3", "concentration", 1), "gr/100cf gr/100scf gr/ccf grains/100ft3"),
    (Unit("mg/m3", "concentration", 100 / 64.79891 / FT_PER_M**3), ""),
    (Unit("cP", "viscosity", 1), "centipoise mpas mpa*s mpa·s"),
    (Unit("Pa s", "viscosity", 1000), "pa*s pa·s"),
    (Unit("lb/ft/s", "viscosity", 453.59237 * FT_PER_M), "lb/ft-s lb/ft-sec lb/ft·s lb/fts"),
    (Unit("min", "duration", 1), "mins minute minutes"),
    (Unit("h", "duration", 60), "hr hrs hour hours"),
)
UNITS = {unit.name: unit for unit, _ in _TABLE}
_SI = {
    "ft": "m", "in": "mm", "yd": "m", "mi": "km", "ft2": "m2", "in2": "mm2", "ft3": "m3",
    "psig": "kPa", "psi": "kPa", "inWC": "kPa", "psia": "kPa(a)", "lbf": "N", "Btu/h": "kW",
    "MBH": "kW", "MMBtu/h": "MW", "Btu/h/ft3": "W/m3", "cfh": "m3/h", "Mcfh": "m3/h",
    "ft/s": "m/s", "Btu/ft3": "MJ/m3", "F": "C", "R": "K", "gr/100ft3": "mg/m3",
}  # fmt: skip
_GAUGE_ONLY = frozenset({"psig", "kPag", "barg", "inWC", "mmWC", "oz/in2"})
_UNCLEAR = {
    r"mbtu(/?h|/?hr)?": "M means a thousand to some and a million to others. Write MBH or MMBtu/h.",
    r"k?btu|mmbtu": "That is an amount of heat, not a rate. Write Btu/h, MBH or MMBtu/h.",
    r"nm3/hr?": "Normal cubic metres are at 0 C. Convert them to m3/h at 60 F (15.6 C).",
    r"lbs?|#|oz": "Write psig, or oz/in2.",
}
_QUANTITY = re.compile(rf"({NUMBER}) ?(.*)")
_FEET_AND_INCHES = re.compile(
    r"([0-9][0-9,]*) ?(?:'|ft\.?) ?-? ?([0-9][0-9 ./,-]*?) ?(?:\"|in\.?)", re.I
)


def _spelling(name: str) -> str:
    return re.sub(r"[ .^]", "", tidy(name).lower())


_BY_SPELLING = {
    spelling: unit
    for unit, others in _TABLE
    for spelling in (_spelling(unit.name), *others.split())
}


def measure_name(dimension: Dimension) -> str:
    return _MEASURES.get(dimension, "compound quantity")


def base_unit(dimension: Dimension) -> str:
    """The unit that shows a dimension when nothing suggests a better one."""
    measure = _MEASURES.get(dimension)
    return next((u.name for u in UNITS.values() if u.measure == measure != "number"), "")


@lru_cache(maxsize=256)
def find_unit(name: str) -> Unit:
    if name in UNITS:
        return UNITS[name]
    spelling = _spelling(name)
    if spelling in _BY_SPELLING:
        return _BY_SPELLING[spelling]
    for pattern, hint in _UNCLEAR.items():
        if re.fullmatch(pattern, spelling):
            raise BadValue(f"The unit {quoted(name)} is ambiguous.", hint)
    raise BadValue(f"{quoted(name)} is not a known unit.")


def split_quantity(text: str, mark: DecimalMark = "point") -> tuple[float, Unit | None]:
    """The number and the unit, if any, in `30 in`, `2'-6"` or `65,000 Btu/h`."""
    if mark == "point" and PLAIN_NUMBER.fullmatch(text):
        return float(text), None
    text = tidy(text)
    if len(text) <= 80:
        if both := _FEET_AND_INCHES.fullmatch(text):
            feet, inches = (parse_number(part, mark) for part in both.groups())
            if feet and inches > 12:
                hint = "Write feet and fewer than 12 inches, or inches alone."
                raise BadValue(f"{quoted(text)} has more than a foot of inches.", hint)
            return 12 * feet + inches, UNITS["in"]
        if match := _QUANTITY.fullmatch(text):
            return parse_number(match[1], mark), find_unit(match[2]) if match[2] else None
    raise BadValue(f"{quoted(text)} is not a number with a unit.")


def convert(number: float, unit: Unit, measure: str) -> float:
    """A number in its measure's base unit. `kPa`, `bar` and `psi` also serve as absolute."""
    neutral = unit.measure == "pressure" and unit.name not in _GAUGE_ONLY
    if unit.measure != measure and not (neutral and measure == "absolute pressure"):
        kind = "gauge pressure" if unit.name in _GAUGE_ONLY else unit.measure
        raise BadValue(f"{unit.name} is a unit of {kind}, not of {measure}.", units_hint(measure))
    return unit.to_base(number)


def units_hint(measure: str) -> str:
    names = [unit.name for unit in UNITS.values() if unit.measure == measure]
    return f"Units of {measure}: {', '.join(names)}."


def display_unit(name: str, system: UnitSystem) -> Unit:
    """The unit that stands for a customary one in a report."""
    return UNITS[_SI.get(name, name) if system == "si" else name]


def format_quantity(value: float, unit: str, system: UnitSystem = "us") -> str:
    """A base-unit value for a reader. Pressures under 1 psi are shown in inches of water."""
    if not unit:
        return format_number(value)
    if unit in ("psig", "psi") and 0 < abs(value) < 1 - 1e-9:
        unit = "inWC"
    shown = display_unit(unit, system)
    number = format_number(shown.from_base(value))
    return f"{number}%" if unit == "%" else f"{number} {shown.name}"

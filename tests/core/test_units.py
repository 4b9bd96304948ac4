"""Units against pint, and quantities as people write them."""

import pint
import pytest

from checker.core.errors import BadValue
from checker.core.units import UNITS, convert, format_quantity, split_quantity

# By measure: pint's name for the base unit, and for each of our units.
IN_PINT = {
    "number": ("dimensionless", {"%": "percent"}),
    "length": ("ft", {name: name for name in ("ft", "in", "yd", "mi", "m", "cm", "mm", "km")}),
    "area": ("ft^2", {"ft2": "ft^2", "in2": "in^2", "m2": "m^2", "mm2": "mm^2"}),
    "volume": ("ft^3", {"ft3": "ft^3", "m3": "m^3"}),
    "pressure": ("psi", {
        "psig": "psi", "psi": "psi", "inWC": "inch_H2O_60F", "oz/in2": "force_ounce/in^2",
        "mmWC": "inch_H2O_60F*mm/in", "Pa": "Pa", "kPa": "kPa", "kPag": "kPa", "MPa": "MPa",
        "mbar": "mbar", "bar": "bar", "barg": "bar",
    }),
    "absolute pressure": ("psi", {
        "psia": "psi", "kPa(a)": "kPa", "bara": "bar", "atm": "atm", "inHg": "inHg",
    }),
    "force": ("psi*ft^2", {"lbf": "lbf", "N": "N"}),
    "heat rate": ("Btu_it/hr", {
        "Btu/h": "Btu_it/hr", "MBH": "kBtu_it/hr", "MMBtu/h": "MBtu_it/hr", "therm/h": "therm/hr",
        "W": "W", "kW": "kW", "MW": "MW", "MJ/h": "MJ/hr",
    }),
    "heat rate per volume": ("Btu_it/hr/ft^3", {"Btu/h/ft3": "Btu_it/hr/ft^3", "W/m3": "W/m^3"}),
    "flow": ("ft^3/hr", {
        "cfh": "ft^3/hr", "cfm": "ft^3/min", "Mcfh": "kft*ft^2/hr", "m3/h": "m^3/hr", "L/s": "L/s",
    }),
    "velocity": ("ft/hr", {"ft/s": "ft/s", "m/s": "m/s"}),
    "heating value": ("Btu_it/ft^3", {
        "Btu/ft3": "Btu_it/ft^3", "MJ/m3": "MJ/m^3", "kJ/m3": "kJ/m^3", "kWh/m3": "kWh/m^3",
    }),
    "temperature": ("degF", {"F": "degF", "C": "degC", "R": "degR", "K": "K"}),
    "concentration": ("grain/hectofoot/ft^2", {
        "gr/100ft3": "grain/hectofoot/ft^2", "mg/m3": "mg/m^3",
    }),
    "viscosity": ("cP", {"cP": "cP", "Pa s": "Pa*s", "lb/ft/s": "lb/ft/s"}),
    "duration": ("minute", {"min": "minute", "h": "hour"}),
}  # fmt: skip


def read(text, measure):
    return convert(*split_quantity(text), measure)


def test_every_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name, unit in UNITS.items():
        base, names = IN_PINT[unit.measure]
        expected = registry.Quantity(37.5, names[name]).to(base).magnitude
        assert read(f"37.5 {name}", unit.measure) == pytest.approx(expected, rel=2e-6), name
        assert unit.from_base(expected) == pytest.approx(37.5, rel=2e-6), name


@pytest.mark.parametrize(
    ("text", "measure", "value"),
    [
        ("30in", "length", 2.5),
        ("2'-6\"", "length", 2.5),
        ("2’ 6”", "length", 2.5),
        ("2 ft 6 in", "length", 2.5),
        ("1'-1 1/2\"", "length", 1.125),
        ("1½ in", "length", 0.125),
        ("120 LF", "length", 120),
        ("20\xa0FEET", "length", 20),
        ("1,200 cu. ft.", "volume", 1200),
        ("1200 ft³", "volume", 1200),
        ("65,000 BTUH", "heat rate", 65_000),
        ("65 000 Btu/hr", "heat rate", 65_000),
        ("199 mbh", "heat rate", 199_000),
        ("1.5 MMBH", "heat rate", 1_500_000),
        ("27.7076 in. w.c.", "pressure", 1),
        ('27.7076" WC', "pressure", 1),
        ("8 osi", "pressure", 0.5),
        ("14.73 psi", "absolute pressure", 14.73),
        ("−20 °F", "temperature", -20),
        ("-40ºC", "temperature", -40),
        ("80 %", "number", 0.8),
    ],
)
def test_quantities_as_people_write_them(text, measure, value):
    assert read(text, measure) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "measure", "cause"),
    [
        ("100 MBtu/h", "heat rate", "ambiguous"),
        ("100 MBTU", "heat rate", "ambiguous"),
        ("65000 Btu", "heat rate", "ambiguous"),
        ("7 Nm3/h", "flow", "ambiguous"),
        ("2 lbs", "pressure", "ambiguous"),
        ("7 in", "pressure", "unit of length"),
        ("0 psig", "absolute pressure", "gauge"),
        ("10-20 ft", "length", "not a known unit"),
        ("5'6", "length", "not a known unit"),
        ("0,5 inWC", "pressure", "not a number"),
        ("10³ cfh", "flow", "not a known unit"),
        ("about 20 ft", "length", "not a number"),
    ],
)
def test_a_doubtful_quantity_is_refused(text, measure, cause):
    with pytest.raises(BadValue, match=cause):
        read(text, measure)


@pytest.mark.parametrize(
    ("value", "unit", "system", "shown"),
    [
        (2.5, "in", "us", "30 in"),
        (2.5, "in", "si", "762 mm"),
        (65_000, "Btu/h", "us", "65,000 Btu/h"),
        (0.5, "psig", "us", "13.85 inWC"),
        (212, "F", "si", "100 C"),
        (0.8, "%", "us", "80%"),
    ],
)
def test_quantities_for_a_reader(value, unit, system, shown):
    assert format_quantity(value, unit, system) == shown

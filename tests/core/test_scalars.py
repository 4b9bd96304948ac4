"""Numbers, sizes and flags as people write them."""

import pytest

from checker.core.errors import BadValue
from checker.core.flags import parse_flag
from checker.core.numbers import format_number, parse_number
from checker.core.sizes import parse_size


@pytest.mark.parametrize(
    ("text", "mark", "value"),
    [
        ("010", "point", 10),
        (".5", "point", 0.5),
        ("5.", "point", 5),
        ("+1.5e3", "point", 1500),
        ("1,234,567.5", "point", 1_234_567.5),
        ("1 200", "point", 1200),
        ("1'200", "point", 1200),
        ("1-1/4", "point", 1.25),
        ("-1 1/4", "point", -1.25),
        ("1¼", "point", 1.25),
        ("0,5", "comma", 0.5),
        ("1.234,5", "comma", 1234.5),
        ("1,200", "stated_comma", 1.2),
        ("1.200", "stated_comma", 1200),
    ],
)
def test_numbers(text, mark, value):
    assert parse_number(text, mark) == value


@pytest.mark.parametrize(
    "text",
    ["", "nan", "inf", "0x10", "1_000", "1:30", "0,5", "1,20", "1.2.3", "11/4", "1/0", "10³"],
)
def test_what_is_not_clearly_one_number_is_refused(text):
    with pytest.raises(BadValue, match="not a"):
        parse_number(text)


@pytest.mark.parametrize("text", ["1e13", "1e999", "1e-30", "0." + "0" * 310 + "1"], ids=len)
def test_a_number_that_arithmetic_would_overflow_on_is_refused(text):
    with pytest.raises(BadValue):
        parse_number(text)


@pytest.mark.parametrize("text", ["1,200", "1.200"])
def test_three_decimals_are_ambiguous_where_the_comma_is_only_inferred(text):
    with pytest.raises(BadValue, match=r"1200 or 1\.200"):
        parse_number(text, "comma")


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0.1 + 0.2, "0.3"),
        (1234567, "1,234,567"),
        (2 / 3, "0.6667"),
        (14.735, "14.735"),
        (-0.0, "0"),
    ],
)
def test_numbers_for_a_reader(value, shown):
    assert format_number(value) == shown


@pytest.mark.parametrize(
    ("text", "inches", "series"),
    [
        ("3/4", 0.75, ""),
        ("¾”", 0.75, ""),
        ('1 1/4"', 1.25, ""),
        ("1-1/4 in.", 1.25, ""),
        ("1.25", 1.25, ""),
        ("2-inch", 2, ""),
        ('Ø2"', 2, ""),
        ("NPS 2", 2, ""),
        ("2 IPS", 2, "IPS"),
        ('1/2" cts', 0.5, "CTS"),
        ("5/8 OD", 0.625, "OD"),
        ("DN50", 2, "IPS"),
        ("dn 32", 1.25, "IPS"),
    ],
)
def test_sizes(text, inches, series):
    size = parse_size(text)
    assert (size.inches, size.series, size) == (inches, series, inches / 12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4-Mar", "date"),
        ("3/4/2026", "date"),
        ("15 mm", "outside diameter"),
        ("DN64", "standard DN"),
        ("11/4", "proper fraction"),
        ("1.049", "nominal"),
        ("0", "nominal"),
        ("50", "nominal"),
        ("2 x 1", "not a pipe size"),
    ],
)
def test_a_doubtful_size_is_refused(text, cause):
    with pytest.raises(BadValue, match=cause):
        parse_size(text)


def test_flags():
    assert {parse_flag(text) for text in ("yes", "Y", " TRUE ", "x", "1", "✓")} == {True}
    assert {parse_flag(text) for text in ("no", "N", "False", "0", "none")} == {False}


@pytest.mark.parametrize("text", ["", "maybe", "yes?", "2", "y/n"])
def test_a_doubtful_flag_is_refused(text):
    with pytest.raises(BadValue, match="not yes or no"):
        parse_flag(text)

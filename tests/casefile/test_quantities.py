import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from derive.algebra import dimension as dim
from genprobs.errors import InputError
from genprobs.inputs.quantities import convert, parse_quantity, split_quantity

LBF = 4.4482216152605
DIMENSIONS = {"length": dim.LENGTH, "area": dim.AREA, "second moment": dim.SECOND_MOMENT}
DIMENSIONS |= {"force": dim.FORCE, "moment": dim.MOMENT, "stress": dim.STRESS}
DIMENSIONS |= {"force per length": dim.INTENSITY}

# fmt: off
SPELLINGS = [
    ("moment", 2e6, "kN*m", ["2 kNm", "2 kN.m", "2 kN·m", "2kN m", "2 KN-M", "2 m*kN", "2 kN⋅m"]),
    ("moment", 2 * LBF * 304.8, "lbf*ft", ["2 ft-lb", "2 lbft", "2 lb.ft"]),
    ("stress", 8, "N/mm**2", ["8 N/mm2", "8 N/mm²", "8 N mm^-2", "8 N mm⁻²", "8 Nmm-2"]),
    ("stress", 8, "MN/m**2", ["8 MN/m^2", "8 MN / m ** 2"]),
    ("stress", 8, "MPa", ["8 mpa", "8\u00a0Mpa"]),
    ("second moment", 4e7, "mm**4", ["40e6 mm4", "4×10⁷ mm⁴", "4 x 10^7 mm^4", "40,000,000 mm4"]),
    ("length", 1200.5, "mm", ["1200.5mm", "1200,5 mm", "1 200,5 mm", "1,200.5 mm", "1.200,5 mm"]),
    ("length", -125, "m", ["−0.125 m", "-0,125 m", "-.125 metres", "-1/8 m"]),
    ("length", 38.1, "in", ["1 1/2 in", "1½ in", '1.5"', "1-1/2 inches"]),
    ("force", 5 * LBF, "lbf", ["5 lb", "5 lbs", "+5 LBF"]),
    ("force per length", 3000 * LBF / 304.8, "kip/ft", ["3 klf", "3 k/ft", "3 kips per foot"]),
]
# fmt: on


@pytest.mark.parametrize(("dimension", "value", "unit", "texts"), SPELLINGS)
def test_spellings(dimension, value, unit, texts):
    for text in texts:
        assert parse_quantity(text, DIMENSIONS[dimension]) == (pytest.approx(value), unit), text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("200", "has no unit"),
        ("200 kN", "is not a length"),
        ("1,500 mm", "Write 1.500 or 1500"),
        ("1.2.3 mm", "misplaced"),
        ("2 metrs", "not a known unit"),
        ("2 mN", "unclear"),
        ("nan mm", "finite"),
        ("1e999 mm", "finite"),
        ("1/0 mm", "divides by zero"),
        ("9**9**9 mm", "one number"),
        ("2 mm**9**9**9", "one number"),
        ("2*3 mm", "one number"),
        ("5 m 6 mm", "one number"),
        ("5 ft 14 in", "fewer than 12 inches"),
        ("3 tons", r"long ton \(2240 lb\), short ton \(2000 lb\) or metric ton"),
        ("2 m + 3 mm", "one number"),
        ("len('ab') mm", "finite number"),
        ("1" * 200 + " mm", "characters long"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        parse_quantity(text, dim.LENGTH)


def converted(text, unit):
    number, typed = split_quantity(text)
    return convert(number, typed or unit, unit)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1.2e3", "kN*m", 1200),
        ("1.2×10^3 Nm", "kN*m", 1.2),
        ("10^3", "", 1000),
        ("12,5", "MPa", 12.5),
        ("0.002 /mm", "1/m", 2),
        ("30°", "rad", math.pi / 6),
        ("450 µε", "um/m", 450),
        ("25 %", "", 0.25),
        ("3 N m", "J", 3),
    ],
)
def test_a_typed_answer_is_converted(text, unit, value):
    assert converted(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("12'-6\"", "in", 150),
        ("12 ft 6 in", "in", 150),
        ("-3′ 7½″", "in", -43.5),
        ("2 feet, 1 1/4 inches", "mm", 641.35),
        ("1.5 k/ft", "lbf/in", 125),
        ("2 long tons", "lbf", 4480),
        ("2 Short Tons/ft", "lbf/in", 4000 / 12),
        ("3 long ton-ft", "lbf*ft", 6720),
        ("1 metric ton", "N", 9806.65),
        ("2 tonnes per m", "kN/m", 19.6133),
        ("7850 kg/m^3", "kN/m**3", 76.9822),
        ("490 pcf", "lbf/in**3", 490 / 1728),
    ],
)
def test_customary_ways_of_writing(text, unit, value):
    assert converted(text, unit) == pytest.approx(value)


def test_a_mass_is_not_taken_for_a_force():
    with pytest.raises(InputError, match="not a force"):
        parse_quantity("50 kg", dim.FORCE)


def test_a_typed_answer_of_the_wrong_kind_is_refused():
    with pytest.raises(InputError, match="kN cannot be converted to MPa"):
        convert(12, "kN", "MPa")


NUMBERS = ["1", "0", "9", "500", ",", ".", "e", "-", "−", "×10^", "/", " ", "½", "²", "٣", "e308"]
UNITS = ["mm", "kN", "m", "in", "ft", "Pa", "°", "%", "µε", "k", "kg", "rad", "'", "dimensionless"]
JOINTS = ["*", "**", "/", "^", "(", ")", "-", " ", "9", "2", "⁻¹"]


def _joined(pieces):
    return st.lists(st.sampled_from(pieces), max_size=6).map("".join)


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(
    st.text() | st.tuples(st.just("2"), _joined(NUMBERS), _joined(UNITS + JOINTS)).map("".join),
    st.sampled_from(list(DIMENSIONS)),
)
def test_any_text_gives_a_number_or_a_refusal(text, dimension):
    for read in (
        lambda: parse_quantity(text, DIMENSIONS[dimension]).value,
        lambda: split_quantity(text)[0],
    ):
        try:
            value = read()
        except InputError as error:
            assert str(error).endswith((".", "?"))
        else:
            assert math.isfinite(value)

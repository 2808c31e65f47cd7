import math
import random
from decimal import ROUND_HALF_UP, Context, Decimal

import pint
import pytest

from problems.audit.calculator import calculate, read_amount
from problems.page.numbers import number_tex, rounded, rounded_safely
from problems.page.units import KIPS, POUNDS, USUAL, unit


@pytest.mark.parametrize(
    ("value", "figures", "final", "tex"),
    [
        (66_666_666.7, 4, False, r"66.67\times10^{6}"),
        (96.0, 4, False, "96"),
        (96.0, 3, True, "96.0"),
        (14_432.1, 4, False, r"14.43\times10^{3}"),
        (14_432.1, 3, True, r"14\,400"),
        (655_000.0, 4, False, r"655\,000"),
        (999.96, 4, False, "1000"),
        (0.000_45, 4, False, r"450\times10^{-6}"),
        (-0.012_345, 3, True, "-0.0123"),
        (-0.0, 3, True, "0"),
        (1.005, 3, True, "1.01"),
    ],
)
def test_numbers_print_as_in_a_textbook(value, figures, final, tex):
    assert number_tex(value, figures, final) == tex


def test_a_limit_is_rounded_to_its_safe_side():
    assert rounded_safely(3.683, "upper", 2) == 3.6
    assert rounded_safely(3.6859, "upper") == 3.68
    assert rounded_safely(482.06, "lower") == 483
    assert rounded_safely(-84.19, "upper") == -84.1
    assert rounded_safely(68.99999999999999, "upper") == 69


def test_every_unit_has_the_size_that_pint_gives_it():
    registry = pint.UnitRegistry()
    for name in {
        *KIPS,
        *KIPS.values(),
        *POUNDS.values(),
        *USUAL.values(),
        "deg",
        "percent",
        "um/m",
    }:
        ours = unit(name)
        base = registry.N**ours.dimension.force * registry.mm**ours.dimension.length
        size = registry.Quantity(1, name).to(base).magnitude
        assert ours.factor == pytest.approx(size), name
        assert read_amount(f"1{ours.tex}")[2] == pytest.approx(size), name


@pytest.mark.parametrize(
    ("tex", "value"),
    [
        (r"\frac{100 \times 200^{3}}{12}", 2e8 / 3),
        (r"-\frac{2\times10^{6} \times (-50)}{12\,500}", 8000),
        (r"6[(3 + 2)^{2} - 1]/4", 36),
        (r"\sqrt[3]{27} - \sqrt{16} + \left|-2\right|", 1),
        (r"\min\left(\frac{1}{2},\ 3\right)", 0.5),
        (r"10 \times \sin^{2} 30{}^{\circ} \times 4", 10),
        (r"\tan^{-1}(1) - \pi", -3 * math.pi / 4),
    ],
)
def test_the_calculator_reads_printed_arithmetic(tex, value):
    assert calculate(tex) == pytest.approx(value)


@pytest.mark.parametrize("figures", range(1, 11))
def test_rounding_agrees_with_decimal_arithmetic_and_takes_halves_up(figures):
    chance, exact = random.Random(figures), Context(figures, ROUND_HALF_UP)
    for _ in range(2000):
        digits = chance.choice([chance.randrange(10 ** (figures + 1)), 10 ** (figures + 1) - 5])
        text = f"{chance.choice('+-')}{digits}e{chance.randrange(-25, 15)}"
        assert rounded(float(text), figures) == float(exact.plus(Decimal(text))), text

"""Rounding numbers, and printing them as a textbook does."""

from functools import lru_cache
from math import ceil, copysign, floor, log10
from typing import Literal

Limit = Literal["upper", "lower"]
"""An upper limit (a greatest load) is rounded towards zero; a lower (a least depth), away."""

# Powers of ten that a float holds exactly, so that scaling by one gives the nearest float.
_TENS = [float(10**power) for power in range(23)]


def rounded(value: float, figures: int) -> float:
    # The nudge takes halves up, as a student does, whatever binary makes of them.
    nudged = value * (1 + 1e-12)
    if not (1e-9 < abs(nudged) < 1e18 and figures < 12):
        return float(f"{nudged:.{figures - 1}e}")
    places = figures - 1 - floor(log10(abs(nudged)))
    if places > 0:
        return floor(nudged * _TENS[places] + 0.5) / _TENS[places]
    return floor(nudged / _TENS[-places] + 0.5) * _TENS[-places]


def is_exact(value: float, figures: int) -> bool:
    return abs(rounded(value, figures) - value) <= 1e-10 * abs(value)


def last_place(value: float, figures: int) -> float:
    """One unit in the last of that many significant figures. The value is not zero."""
    return 10.0 ** (floor(log10(abs(value)) + 1e-12) - figures + 1)


def rounded_safely(value: float, limit: Limit | None, figures: int = 3) -> float:
    if limit is None or is_exact(value, figures):
        return rounded(value, figures)
    place = last_place(value, figures)
    to_whole = floor if limit == "upper" else ceil
    return rounded(copysign(to_whole(abs(value) / place) * place, value), figures)


@lru_cache(maxsize=16384)
def number_tex(value: float, figures: int, final: bool = False) -> str:
    """The value to that many figures, with a power of 1000 when it is very large or small.

    In working, an exact value loses its trailing zeros (96), and a rounded one never ends in a
    zero that is not significant (14.43×10³). A `final` value keeps its figures (96.0, 14 400).
    """
    if value == 0:
        return "0"
    mantissa, power = f"{abs(value) * (1 + 1e-12):.{figures - 1}e}".split("e")
    digits, exponent = mantissa.replace(".", ""), int(power)
    exact = not final and is_exact(value, figures)
    if exact:
        digits = digits.rstrip("0")
    plain = -3 <= exponent < 6 and (exact or final or exponent < figures)
    shift = 0 if plain else 3 * (exponent // 3)
    point = exponent - shift + 1
    if point <= 0:
        text = "0." + "0" * -point + digits
    else:
        whole, fraction = digits[:point].ljust(point, "0"), digits[point:]
        if point > 4:
            whole = rf"{whole[:-3]}\,{whole[-3:]}"
        text = f"{whole}.{fraction}" if fraction else whole
    sign = "-" if value < 0 else ""
    return rf"{sign}{text}\times10^{{{shift}}}" if shift else sign + text

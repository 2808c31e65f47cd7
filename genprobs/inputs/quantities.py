"""Numbers and units as people type them.

Text is matched against a small grammar and a list of units, so nothing that a user typed is
ever evaluated. Messages quote the text; the caller adds the file and the place.
"""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from derive.algebra import dimension as dim
from derive.algebra.dimension import Dimension
from genprobs.errors import InputError, nearest
from problems.page.units import ratio

MAX_LENGTH = 100

# What each dimension is called, and the units that a message suggests for it.
_DIMENSIONS = {
    dim.NUMBER: ("a plain number", ("",)),
    dim.LENGTH: ("a length", ("mm", "m", "in", "ft")),
    dim.AREA: ("an area", ("mm^2", "in^2")),
    dim.VOLUME: ("a section modulus", ("mm^3", "in^3")),
    dim.SECOND_MOMENT: ("a second moment", ("mm^4", "in^4")),
    dim.CURVATURE: ("a curvature", ("1/m", "1/in")),
    dim.FORCE: ("a force", ("kN", "N", "lbf", "kip")),
    dim.MOMENT: ("a moment", ("kN*m", "N*mm", "lbf*in", "kip*ft")),
    dim.INTENSITY: ("a force per length", ("kN/m", "N/mm", "lbf/ft", "kip/ft")),
    dim.STRESS: ("a stress", ("MPa", "GPa", "psi", "ksi")),
    Dimension(1, -3): ("a density", ("kg/m^3", "kN/m^3", "lbf/ft^3")),
    dim.RIGIDITY: ("a flexural rigidity", ("kN*m^2", "kip*in^2")),
}

_FORCES = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "GN": "",
    "uN": "μn",
    "lbf": "lb lbs pound pounds",
    "kip": "kips k",
    "kgf": "",
    "tf": "tonne tonnes metricton",
    "long_ton_force": "longton",
    "short_ton_force": "shortton",
}
_LENGTHS = {
    "mm": "millimetre millimetres millimeter millimeters",
    "cm": "centimetre centimetres centimeter centimeters",
    "m": "metre metres meter meters",
    "in": 'inch inches "',
    "ft": "foot feet '",
}
_OTHERS = {
    **dict.fromkeys(("Pa", "kPa", "MPa", "GPa", "psi", "ksi", "kJ", "kg", "km", "yd"), ""),
    "um": "μm",
    "J": "joule joules",
    "deg": "degree degrees °",
    "rad": "radian radians",
    "percent": "%",
    "ppm": "microstrain με",
    "dimensionless": "",
}
Factors = tuple[tuple[str, int], ...]


def _spellings(table: dict[str, str]) -> dict[str, str]:
    return {word: name for name, words in table.items() for word in [name.lower(), *words.split()]}


_WORDS: dict[str, Factors] = {
    **{
        joined: ((force, 1), (length, 1))
        for f, force in _spellings(_FORCES).items()
        for l, length in _spellings(_LENGTHS).items()
        for joined in ([f + l, l + f] if length in ("in", "ft") else [f + l])
    },
    **{word: ((name, 1),) for word, name in _spellings(_FORCES | _LENGTHS | _OTHERS).items()},
    "plf": (("lbf", 1), ("ft", -1)),
    "klf": (("kip", 1), ("ft", -1)),
    "psf": (("lbf", 1), ("ft", -2)),
    "pcf": (("lbf", 1), ("ft", -3)),
    "pci": (("lbf", 1), ("in", -3)),
    "ksf": (("kip", 1), ("ft", -2)),
}
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑", "-")
    | dict.fromkeys("·⋅∙•×", "*")
    | dict.fromkeys("″”", '"')
    | dict.fromkeys("′’", "'")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff")
    | {"⁄": "/", "∕": "/", "º": "°"}
)
_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?: (?:(?P<whole>\d+)[ -])? (?P<over>\d+)/(?P<under>\d+)
      | 10\^\(?(?P<power>[-+]?\d+)\)?
      | (?P<digits>\d{1,3}(?:[ ']\d{3})+(?!\d)[.,\d]*|[.,]?\d[.,\d]*)
        (?: \ ?e(?P<e>[-+]?\d+) | \ ?[x*]\ ?10\^\(?(?P<ten>[-+]?\d+)\)? )?
    )""",
    re.VERBOSE | re.IGNORECASE | re.ASCII,
)
_FACTOR = re.compile(r"""([^\W\d_]+|["'°%])(?:\^\((-?[1-9])\)|\^?(-?[1-9]))?(?:[ *.-]+|$)""")

_FEET_AND_INCHES = re.compile(
    r"""([-+]?) ?(\d{1,6}) ?(?:'|ft\.?|foot|feet)[ ,-]*"""
    r"""([\d.][\d. /-]*?) ?(?:"|''|in\.?|inch|inches)""",
    re.IGNORECASE | re.ASCII,
)
_TON = re.compile(r"(?i)\b(long|short|metric)[ _-]?ton(?:ne)?s?(?:[ _-]force|f)?(?![a-z])")


class Typed(NamedTuple):
    """A value in N and mm, and the unit in which it was written, as pint spells it."""

    value: float
    unit: str


def in_words(dimension: Dimension | None) -> str:
    return _DIMENSIONS[dimension][0] if dimension in _DIMENSIONS else f"in units of {dimension}"


def usual_unit(dimension: Dimension) -> str:
    return _DIMENSIONS[dimension][1][0]


def parse_quantity(text: str, dimension: Dimension) -> Typed:
    """Read a number with its unit, which must be of that dimension. Zero needs no unit."""
    what, usual = _DIMENSIONS[dimension]
    number, unit = split_quantity(text)
    if not unit:
        if number == 0 or dimension == dim.NUMBER:
            return Typed(number + 0.0, "")
        raise InputError(f'{_quote(text)} has no unit. Add one, as in "{number:g} {usual[0]}".')
    powers = (("N", dimension.force), ("mm", dimension.length))
    base = "".join(f"{'*' if p > 0 else '/'}{name}**{abs(p):g}" for name, p in powers if p)
    factor = ratio(unit, base.removeprefix("*"))
    if factor is None:
        raise InputError(f"{_quote(text)} is not {what}. Use {', '.join(usual) or 'no unit'}.")
    return Typed(_finite(number * factor, text), unit)


def convert(value: float, unit: str, to: str) -> float:
    factor = ratio(read_unit(unit), read_unit(to))
    if factor is None:
        raise InputError(f"{unit} cannot be converted to {to}.")
    return value * factor


@lru_cache(maxsize=1024)
def split_quantity(text: str) -> tuple[float, str]:
    """The number as written, and its unit as pint spells it ("" if there is none)."""
    plain = _plain(text)
    if match := _FEET_AND_INCHES.fullmatch(plain):
        return _feet_and_inches(*match.groups(), text=text)
    match = _NUMBER.match(plain)
    if not match:
        raise InputError(f"{_quote(text)} does not start with a finite number, such as 4.5.")
    if match["over"]:
        if not int(match["under"]):
            raise InputError(f"{_quote(text)} divides by zero. Write it as a decimal.")
        number = int(match["whole"] or 0) + int(match["over"]) / int(match["under"])
    else:
        digits = _decimal(match["digits"] or "1", text)
        number = float(f"{digits}e{match['power'] or match['e'] or match['ten'] or 0}")
    number = _finite(0.0 - number if match["sign"] == "-" else number, text)
    try:
        return number, read_unit(plain[match.end() :])
    except InputError as error:
        raise InputError(f"{_quote(text)}: {error}") from None


def _feet_and_inches(sign: str, feet: str, inches: str, *, text: str) -> tuple[float, str]:
    """In feet if that is a short decimal, and otherwise in inches."""
    rest, unit = split_quantity(inches)
    if unit or rest >= 12:
        raise InputError(f"{_quote(text)} must have fewer than 12 inches after its feet.")
    whole = (12 * int(feet) + rest) * (-1 if sign == "-" else 1)
    return (whole / 12, "ft") if not rest % 3 else (whole, "in")


@lru_cache(maxsize=512)
def read_unit(text: str) -> str:
    """A unit as pint spells it, force first: `ft-lb` gives `lbf*ft`, `N/mm²` gives `N/mm**2`."""
    plain = re.sub(r"(?i)\bper\b", "/", _TON.sub(r"\1ton", _plain(text)))
    if not plain:
        return ""
    powers: dict[str, int] = {}
    groups = plain.split("/")
    for place, group in enumerate(groups):
        group = group.strip()
        if place == 0 and len(groups) > 1 and group in ("", "1"):
            continue
        bracketed = group.startswith("(") and group.endswith(")")
        words = _words(group[1:-1] if bracketed else group)
        if place and len(words) > 1 and not bracketed:
            raise InputError("the unit is unclear. Put brackets round what follows the '/'.")
        for word, power in words:
            # In kNm2 the power belongs to the m alone.
            *leading, last = _look_up(word)
            for name, own in [*leading, (last[0], last[1] * power)]:
                powers[name] = powers.get(name, 0) + (-own if place else own)
    if any(abs(power) > 9 for power in powers.values()):
        raise InputError("the unit has too high a power. Check it.")
    ordered = sorted(powers.items(), key=lambda factor: factor[0] not in _FORCES)
    above = [name if n == 1 else f"{name}**{n}" for name, n in ordered if n > 0]
    below = [name if n == -1 else f"{name}**{-n}" for name, n in ordered if n < 0]
    return "/".join(["*".join(above) or ("1" if below else "dimensionless"), *below])


def _words(group: str) -> list[tuple[str, int]]:
    words: list[tuple[str, int]] = []
    position = 0
    while position < len(group) or not words:
        match = _FACTOR.match(group, position)
        if not match:
            raise InputError('write one number and then its unit, as in "4.5 m" or "3 kN/m".')
        words.append((match[1], int(match[2] or match[3] or 1)))
        position = match.end()
    return words


def _look_up(word: str) -> Factors:
    """Letter case is forgiven, except that mN (or m·N) is never taken for MN."""
    factors = _WORDS.get(word.lower())
    if factors and word.startswith(("mn", "mN")):
        raise InputError(f"'{word}' is unclear. Write MN for meganewtons, or N*m for a moment.")
    if word.lower() in ("ton", "tons", "tonf"):
        raise InputError(
            f"'{word}' is unclear. Write long ton (2240 lb), short ton (2000 lb) or metric ton "
            "(1000 kg)."
        )
    if not factors:
        names = [*_LENGTHS, *_FORCES, *_OTHERS, "kNm"]
        known = {name.lower(): name for name in names if "_" not in name}
        hint = re.sub(r"\w+", lambda m: known.get(m[0], m[0]), nearest(word, known))
        raise InputError(f"'{word}' is not a known unit. {hint}")
    return factors


def _plain(text: str) -> str:
    if len(text) > MAX_LENGTH:
        raise InputError(f"{_quote(text)} is over {MAX_LENGTH} characters long. Shorten it.")
    # Normalising alone would turn 10³ into 103 and 1½ into 11/2.
    text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^\g<0>", text.translate(_SIGNS))
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS).replace("**", "^")
    return re.sub(r" ?\^+ ?", "^", " ".join(text.split()))


def _decimal(digits: str, text: str) -> str:
    """Digits with any grouping marks removed and a point for the decimal mark."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise InputError(
            f"the comma in {_quote(text)} could be a decimal comma or could mark thousands. "
            f"Write {digits.replace(',', '.')} or {digits.replace(',', '')}."
        )
    digits = re.sub("[ ']", "", digits)
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, mark in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}([{group}]\d{{3}})+([{mark}]\d*)?", digits):
            return digits.replace(group, "").replace(mark, ".")
    raise InputError(f"{_quote(text)} has a misplaced point or comma. Write it as in 1234.5.")


def _finite(value: float, text: str) -> float:
    if not math.isfinite(value):
        raise InputError(f"{_quote(text)} is too large to be a finite number. Check its exponent.")
    return value


def _quote(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:40] + "…")

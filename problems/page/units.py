"""The one table of units. Names are ones that pint reads; values are in N, mm and radians."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cache

from derive.algebra import dimension as dim
from derive.algebra.dimension import Dimension
from derive.record import record

POUND, INCH = 4.4482216152605, 25.4
US = {"in", "ft", "lbf", "kip", "psi", "ksi", "long_ton_force", "short_ton_force"}

_ATOMS: dict[str, tuple[float, Dimension]] = {
    "um": (1e-3, dim.LENGTH),
    "mm": (1, dim.LENGTH),
    "cm": (10, dim.LENGTH),
    "m": (1e3, dim.LENGTH),
    "km": (1e6, dim.LENGTH),
    "in": (INCH, dim.LENGTH),
    "ft": (12 * INCH, dim.LENGTH),
    "yd": (36 * INCH, dim.LENGTH),
    "uN": (1e-6, dim.FORCE),
    "N": (1, dim.FORCE),
    "kN": (1e3, dim.FORCE),
    "MN": (1e6, dim.FORCE),
    "GN": (1e9, dim.FORCE),
    "kgf": (9.80665, dim.FORCE),
    "kg": (9.80665, dim.FORCE),  # by its weight, and only per length, area or volume
    "tf": (9806.65, dim.FORCE),
    "lbf": (POUND, dim.FORCE),
    "long_ton_force": (2240 * POUND, dim.FORCE),
    "short_ton_force": (2000 * POUND, dim.FORCE),
    "kip": (1e3 * POUND, dim.FORCE),
    "Pa": (1e-6, dim.STRESS),
    "kPa": (1e-3, dim.STRESS),
    "MPa": (1, dim.STRESS),
    "GPa": (1e3, dim.STRESS),
    "psi": (POUND / INCH**2, dim.STRESS),
    "ksi": (1e3 * POUND / INCH**2, dim.STRESS),
    "J": (1e3, dim.MOMENT),
    "kJ": (1e6, dim.MOMENT),
    "rad": (1, dim.NUMBER),
}
# Pure numbers: (factor, what follows the number in LaTeX, and in plain text).
_PURE = {
    "": (1.0, "", ""),
    "deg": (math.pi / 180, r"{}^{\circ}", "°"),  # the empty group lets it follow a power of ten
    "percent": (0.01, r"\%", "%"),
    "um/m": (1e-6, r"\,\mu\varepsilon", "µε"),
    "ppm": (1e-6, r"\,\mu\varepsilon", "µε"),
    "dimensionless": (1.0, "", ""),
}
_PRINTED = {"lbf": "lb", "long_ton_force": "long ton", "short_ton_force": "short ton"}
_PRINTED |= {"um": "µm", "uN": "µN"}
_TERM = re.compile(r"(^|\*|/)([A-Za-z_]+)(?:\*\*(\d))?")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True, eq=False)
class Unit:
    """`factor` is its size in N and mm. `tex` follows a number directly."""

    name: str
    factor: float
    dimension: Dimension
    tex: str
    text: str
    atoms: frozenset[str] = frozenset()

    @property
    def alone(self) -> str:
        """As markup, with no number before it."""
        return "$" + self.tex.removeprefix(r"\,") + "$" if self.atoms else self.text


@cache
def unit(name: str) -> Unit:
    """The unit written as in "kN*m", "N/mm**2" or "1/m". One name gives one object."""
    if name in _PURE:
        factor, tex, text = _PURE[name]
        return Unit(name, factor, dim.NUMBER, tex, text)
    body = name.removeprefix("1")
    terms = _TERM.findall(body)
    if _TERM.sub("", body) or any(atom not in _ATOMS for _, atom, _ in terms):
        raise ValueError(f"'{name}' is not a unit made of {', '.join(_ATOMS)}")
    factor, dimension, tex, text = 1.0, dim.NUMBER, "", ""
    for joint, atom, digit in terms:
        power = int(digit or 1) * (-1 if joint == "/" else 1)
        factor *= _ATOMS[atom][0] ** power
        dimension = dimension.times(_ATOMS[atom][1], power)
        if not text and joint:
            joint, digit = "", str(power)
        letters = _PRINTED.get(atom, atom)
        tex += (
            joint.replace("*", r"{\cdot}")
            + letters.replace(" ", r"\,").replace("µ", r"\mu ")
            + (f"^{{{digit}}}" if digit else "")
        )
        text += joint.replace("*", "·") + letters + digit.translate(_SUPERSCRIPTS)
    atoms = frozenset(atom for _, atom, _ in terms)
    if "kg" in atoms and dimension.length >= 0:
        raise ValueError(f"'{name}' is a mass, not a force")
    return Unit(name, factor, dimension, rf"\,\mathrm{{{tex}}}", text, atoms)


def printed_size(word: str) -> float:
    """In N and mm, of one word of a unit as it is printed, such as "lb" or "long ton"."""
    return _ATOMS[next((atom for atom in _PRINTED if _PRINTED[atom] == word), word)][0]


def ratio(name: str, to: str) -> float | None:
    """How many of one unit make another, or None if they do not measure the same thing."""
    try:
        one, other = unit(name), unit(to)
    except ValueError:
        return 1.0 if name == to else None
    # Fifteen figures drop the noise in the last bit: 1 ft is to be 304.8 mm.
    return float(f"{one.factor / other.factor:.15g}") if one.dimension == other.dimension else None


@record
class System:
    """A force and a length, in which the numbers of one line are consistent."""

    force: str
    length: str

    @cache  # noqa: B019 (there are few systems, and they live as long as the program)
    def unit_for(self, shown: Unit) -> Unit:
        """The unit that a quantity shown in `shown` has in this system."""
        if shown.dimension == dim.NUMBER:
            return shown if shown.name in ("deg", "rad") else unit("")
        powers = ((self.force, shown.dimension.force), (self.length, shown.dimension.length))
        above, below = (
            [a if abs(p) == 1 else f"{a}**{abs(p):g}" for a, p in powers if p * sign > 0]
            for sign in (1, -1)
        )
        own = unit("/".join(["*".join(above) or "1", *below]))
        named = shown.dimension == dim.STRESS or shown.name == "J"
        if math.isclose(own.factor, shown.factor) and (named or own.atoms == shown.atoms):
            return shown
        return unit(_STRESS_NAMES.get(own.name, own.name))


_STRESS_NAMES = {"N/mm**2": "MPa", "lbf/in**2": "psi", "kip/in**2": "ksi"}

# What a template's SI unit becomes in a US problem. POUNDS suits timber and small parts.
KIPS = {
    **{"mm": "in", "m": "ft", "mm**2": "in**2", "mm**3": "in**3", "mm**4": "in**4"},
    **{"N": "lbf", "kN": "kip", "MPa": "ksi", "GPa": "ksi", "J": "lbf*in"},
    **{"kN*m": "kip*ft", "N*m": "lbf*in", "N*mm": "kip*in", "kN/m": "kip/ft", "N/mm": "kip/in"},
    **{"1/mm": "1/in", "1/m": "1/in", "N*mm**2": "kip*in**2", "kN*m**2": "kip*ft**2"},
    **{"kN*m**3": "kip*ft**3", "kN/m**2": "lbf/ft**2", "kN/m**3": "lbf/ft**3"},
    **{"kN/mm": "kip/in", "mm/kN": "in/kip"},
}
POUNDS = {
    **{si: us.replace("kip", "lbf") for si, us in KIPS.items()},
    **{"MPa": "psi", "GPa": "psi"},
}

# Each kind of quantity, and the SI unit by which worked lines name it.
KINDS = {
    "section_length": "mm",
    "area": "mm**2",
    "section_modulus": "mm**3",
    "second_moment": "mm**4",
    "beam_length": "m",
    "force": "kN",
    "moment": "kN*m",
    "intensity": "kN/m",
    "shear_flow": "N/mm",
    "stress": "MPa",
    "modulus": "GPa",
    "density": "kN/m**3",
    "energy": "J",
    "angle": "deg",
    "strain": "um/m",
    "curvature": "1/m",
    "slope": "rad",
    "rigidity": "kN*m**2",
    "stiffness": "kN/mm",
    "number": "",
}

# The unit of a result whose template names none.
USUAL = {
    dim.NUMBER: "",
    dim.LENGTH: "mm",
    dim.AREA: "mm**2",
    dim.VOLUME: "mm**3",
    dim.SECOND_MOMENT: "mm**4",
    dim.CURVATURE: "1/mm",
    dim.FORCE: "kN",
    dim.MOMENT: "kN*m",
    dim.INTENSITY: "kN/m",
    dim.STRESS: "MPa",
    dim.RIGIDITY: "N*mm**2",
}

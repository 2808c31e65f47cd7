"""Materials, sizes and wording that the composite templates have in common."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from problems.authoring import Expr, GivenSection, Problem, Quantity, sections

TIMBER_BEAMS = {
    "lintel": "A lintel over a shop front",
    "floor": "A floor beam in a converted mill",
    "footbridge": "A footbridge stringer",
    "ridge": "The ridge beam of a hall roof",
    "trimmer": "A trimmer beside a stairwell",
}
METAL_BARS = {
    "rail": "A guide rail in a packing machine",
    "arm": "The support arm of a test rig",
    "bar": "A demonstration bar in a teaching laboratory",
    "carrier": "A carrier bar in a plating line",
}
# Young's modulus, SI and US.
METALS = {
    "steel": ("200, 205, 210 GPa", "29000, 30000 ksi"),
    "brass": ("100, 105, 110 GPa", "14500, 15000, 16000 ksi"),
    "aluminium": ("69, 70, 72 GPa", "10000, 10400, 10600 ksi"),
}
# Allowable stress, SI and US. US timber beams are worked in psi, and metal bars in ksi.
ALLOWABLE = {
    "timber": ("5 to 12 by 0.5 MPa", "750 to 1800 by 50 psi"),
    "flitch": ("110 to 180 by 5 MPa", "16000 to 26000 by 1000 psi"),
    "steel": ("110 to 180 by 5 MPa", "16 to 26 by 1 ksi"),
    "brass": ("60 to 120 by 5 MPa", "9 to 17 by 1 ksi"),
    "aluminium": ("50 to 110 by 5 MPa", "7 to 16 by 1 ksi"),
}
# The other material works at no more than this share of its limit, so rounding cannot swap them.
_CLEAR = 0.92
_STEEL_LIMITS = 110.4, 179.2  # MPa: within every range of the steel's allowable stress


class Pair(NamedTuple):
    """Two materials; the first is the stiffer. Symbols take their initials as subscripts."""

    stiff: str
    soft: str
    E_stiff: Quantity
    E_soft: Quantity
    f_stiff: Quantity | None = None
    f_soft: Quantity | None = None

    def moduli(self) -> str:
        return (
            f"Take {self.E_stiff:=} for the {self.stiff} and {self.E_soft:=} for the {self.soft}."
        )

    def limits(self) -> str:
        return (
            f"The allowable stresses are {self.f_soft} in the {self.soft} and {self.f_stiff} in "
            f"the {self.stiff}."
        )

    def material(self, name: str) -> sections.GivenMaterial:
        E, f = (self.E_stiff, self.f_stiff) if name == self.stiff else (self.E_soft, self.f_soft)
        return sections.material(name, E, f)

    def block(self, name: str, width: Expr, depth: Expr) -> GivenSection:
        """A rectangle of the material of that name, standing on y = 0."""
        return sections.rectangle(width, depth).of(self.material(name)).named(name)

    def stacked(self, *layers: tuple[str, Expr, Expr]) -> GivenSection:
        """Each layer is (material, width, depth), from the top down."""
        parts = [replace(part, material=part.name) for part in sections.stack(*layers).parts]
        names = dict.fromkeys(part.name for part in parts)
        return GivenSection(parts, [self.material(name) for name in names])

    def limited(self, p: Problem, governs: str, reach: float) -> Pair:
        """With allowable stresses, drawn so that `governs` is clearly the first to be reached.

        `reach` is the stiffer material's greatest distance from the axis over the softer's.
        """
        stiff_first = governs == self.stiff
        ratio = reach * self.E_stiff.value / self.E_soft.value
        ratio *= _CLEAR if stiff_first else 1 / _CLEAR
        least, most = (stress / ratio for stress in _STEEL_LIMITS)
        f_soft = p.draw(
            f"f_{self.soft[0]}",
            f"allowable {self.soft} stress",
            *ALLOWABLE[self.soft],
            between=(least, math.inf) if stiff_first else (0, most),
        )
        steel, bound = (
            ALLOWABLE["flitch" if self.soft == "timber" else "steel"],
            ratio * f_soft.value,
        )
        room = (0, bound) if stiff_first else (bound, math.inf)
        f_stiff = p.draw("f_s", "allowable steel stress", *steel, between=room)
        return self._replace(f_stiff=f_stiff, f_soft=f_soft)


def steel_and_timber(p: Problem) -> Pair:
    p.in_pounds()
    E_s = p.draw("E_s", "modulus of the steel", *METALS["steel"])
    E_t = p.draw("E_t", "modulus of the timber", "8 to 13 by 0.5 GPa", "1200 to 1900 by 100 ksi")
    return Pair("steel", "timber", E_s, E_t)


def two_metals(p: Problem) -> Pair:
    if p.us:
        p.units |= {"N*m": "kip*in", "N": "kip"}  # with ksi and inches, nothing needs converting
    p.units["kN*m"] = p.units.get("N*m", "N*m")  # the moments in these bars are small
    names = p.choose("metals", ["steel and aluminium", "steel and brass"]).split(" and ")
    first, second = (p.draw(f"E_{n[0]}", f"modulus of the {n}", *METALS[n]) for n in names)
    return Pair(names[0], names[1], first, second)


def timber_size(p: Problem) -> tuple[Quantity, Quantity]:
    b = p.draw("b", "width of the timber", "75 to 200 by 25 mm", "3 to 8 by 0.5 in")
    d = p.draw(
        "d",
        "depth of the timber",
        "150 to 400 by 25 mm",
        "6 to 16 by 1 in",
        between=(1.5 * b, 3 * b),
    )
    return b, d

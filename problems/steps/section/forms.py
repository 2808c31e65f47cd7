"""The simple shapes that a section is tabulated from, and the proved formulas of each."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Literal

from derive.algebra.expr import Expr, symbol
from derive.algebra.tex import SYMBOLIC
from derive.record import record
from derive.theory import formula

Property = Literal["area", "Ixx", "Iyy", "Ixy"]


@dataclass(frozen=True, eq=False)
class Form:
    """A kind of shape. `legend` defines the letters of its sizes, which are its formulas' own.

    A `mirrored` shape is upside down, so its product of area has the other sign.
    """

    name: str
    legend: str
    area: str
    Ixx: str
    Iyy: str
    Ixy: str = ""
    mirrored: bool = False

    def letters(self, wanted: Property) -> tuple[str, ...]:
        return _letters(getattr(self, wanted))

    def of(self, wanted: Property, sizes: Mapping[str, Expr]) -> Expr:
        """The property about the shape's own centroid, with y upward."""
        found = formula(getattr(self, wanted))(**{s: sizes[s] for s in self.letters(wanted)})
        return -found if wanted == "Ixy" and self.mirrored else found

    def about_edge(self, sizes: Mapping[str, Expr]) -> Expr:
        """The second moment about its level straight edge, or else about its lowest point."""
        if self is CIRCLE:
            return formula("circle/tangent")(r=sizes["d"] / 2)
        if self is SIDEWAYS_SEMICIRCLE:
            return formula("circle/tangent")(r=sizes["r"]) / 2
        key = f"{self.area.partition('/')[0]}/base"
        return formula(key)(**{s: sizes[s] for s in _letters(key)})

    def tex(self, wanted: Property) -> str:
        """Its sizes have the subscript i, since b and d may be those of the whole section."""
        sizes = {letter: symbol(f"{letter}_i") for letter in self.letters(wanted)}
        return SYMBOLIC.tex(self.of(wanted, sizes), nested=True)


@cache
def _letters(key: str) -> tuple[str, ...]:
    return tuple(formula(key).right.symbols()) if key else ()


_TRIANGLE = ("triangle/area", "triangle/Ixx")
_LEANING = ("of base $b_i$ and height $d_i$", *_TRIANGLE, "triangle/Iyy", "triangle/Ixy")
_HALF = ("semicircle", "of radius $r_i$", "semicircle/area")

RECTANGLE = Form("rectangle", "", "rectangle/area", "rectangle/Ixx", "rectangle/Iyy")
CIRCLE = Form(
    "circle", "of diameter $d_i$", "circle/diameter-area", "circle/diameter", "circle/diameter"
)
SEMICIRCLE = Form(*_HALF, "semicircle/Ixx", "semicircle/Iyy")
SIDEWAYS_SEMICIRCLE = Form("sideways " + _HALF[0], *_HALF[1:], "semicircle/Iyy", "semicircle/Ixx")
ISOSCELES = Form("symmetrical triangle", _LEANING[0], *_TRIANGLE, "triangle/isosceles-Iyy")
# These two also take `a`, how far the apex lies to the right of the base's left end.
TRIANGLE = Form("triangle", *_LEANING)
HANGING_TRIANGLE = Form("triangle", *_LEANING, mirrored=True)
TRAPEZOID = Form(
    "trapezoid",
    "of widths $b_i$ below and $a_i$ above",
    "trapezoid/area",
    "trapezoid/Ixx",
    "trapezoid/Iyy",
)


@record
class Shaped:
    """A part of any form, with its centroid at (x, y) from the data of the table.

    `count` is -1 for a void and 2 for a pair. `ratio` is the modular ratio of its material.
    """

    name: str
    form: Form
    sizes: Mapping[str, Expr]
    y: Expr
    count: int = 1
    x: Expr | None = None
    ratio: Expr | None = None


@dataclass(frozen=True)
class Piece:
    """A rectangle whose centre is `y` above the base. `count` is -1 for a void, 2 for a pair."""

    name: str
    width: Expr
    depth: Expr
    y: Expr
    count: int = 1
    x: Expr | None = None

    def shaped(self) -> Shaped:
        sizes = {"b": self.width, "d": self.depth}
        return Shaped(self.name, RECTANGLE, sizes, self.y, self.count, self.x)

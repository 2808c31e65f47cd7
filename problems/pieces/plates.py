"""Steel sections welded from plates, as layers from the top down."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from derive.algebra.expr import Expr, total
from derive.mechanics.named import stack
from derive.mechanics.section import Section
from problems.pieces.section_table import Piece
from problems.problem import Problem

FLANGES = ("10, 12, 15, 16, 20, 25 mm", "0.375 to 1 by 0.125 in")
WEBS = ("8, 10, 12, 15, 16 mm", "0.25 to 0.625 by 0.125 in")


class Layer(NamedTuple):
    name: str
    width: Expr
    depth: Expr


class Plates(NamedTuple):
    """`wording` follows "is", as in "The beam is a T welded from…"."""

    layers: Sequence[Layer]
    wording: str

    def section(self) -> Section:
        return Section(stack(*[(b.value, d.value) for _, b, d in reversed(self.layers)]))

    def pieces(self) -> list[Piece]:
        depths = [layer.depth for layer in self.layers]
        return [
            Piece(name, b, d, total([*depths[:i:-1], d / 2]))
            for i, (name, b, d) in enumerate(self.layers)
        ]


def tee(p: Problem, flange_to_web: tuple[float, float]) -> Plates:
    """The flange is on top, and its area over the web's is in that range."""
    d_w = p.draw("d_w", "depth of the web", "120 to 260 by 10 mm", "5 to 10 by 0.5 in")
    t_w = p.draw("t_w", "thickness of the web", *WEBS, between=(d_w.value / 18, d_w.value / 9))
    t_f = p.draw("t_f", "thickness of the flange", *FLANGES, between=(t_w, 2 * t_w.value))
    low, high = (ratio * d_w.value * t_w.value / t_f.value for ratio in flange_to_web)
    widths = (max(low, 0.45 * d_w.value), min(high, 1.3 * d_w.value, 18 * t_f.value))
    b = p.draw(
        "b", "width of the flange", "60 to 300 by 10 mm", "3 to 12 by 0.5 in", between=widths
    )
    return Plates(
        [Layer("Flange", b, t_f), Layer("Web", t_w, d_w)],
        f"a steel T, welded from a flange {b} wide and {t_f} thick on top of a web {d_w} deep "
        f"and {t_w} thick",
    )


def unequal_i(p: Problem) -> Plates:
    """The top flange is the wider, but holds well under half of the area."""
    d_w = p.draw("d_w", "depth of the web", "240 to 500 by 20 mm", "10 to 20 by 1 in")
    t_w = p.draw("t_w", "thickness of the web", *WEBS, between=(d_w.value / 42, d_w.value / 20))
    t_f = p.draw("t_f", "thickness of the flanges", *FLANGES, between=(1.2 * t_w.value, 26))
    sizes, web = ("100 to 360 by 10 mm", "4 to 14 by 0.5 in"), d_w.value * t_w.value
    b_2 = p.draw(
        "b_2", "width of the bottom flange", *sizes, between=(0.25 * d_w.value, 0.5 * d_w.value)
    )
    widest = min(b_2.value + 0.7 * web / t_f.value, 18 * t_f.value)
    b_1 = p.draw("b_1", "width of the top flange", *sizes, between=(1.35 * b_2.value, widest))
    return Plates(
        [Layer("Top flange", b_1, t_f), Layer("Web", t_w, d_w), Layer("Bottom flange", b_2, t_f)],
        f"a steel I, welded from a web {d_w} deep and {t_w} thick between two flanges {t_f} "
        f"thick. The top flange is {b_1} wide and the bottom flange {b_2}",
    )

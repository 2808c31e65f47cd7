"""I- and T-sections of one material: their sizes, wording, tables and stress diagrams."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

from derive.algebra.expr import Expr
from derive.mechanics import named
from derive.mechanics.section import Section
from problems.document import Paragraph
from problems.figures.dimensions import extent
from problems.figures.profiles import Profile, profiles
from problems.figures.scene import Scene
from problems.figures.section import SectionDrawing
from problems.pieces.section_table import Piece, SectionTable
from problems.problem import Problem
from problems.quantity import Quantity


@dataclass(frozen=True)
class ISection:
    """A steel I with equal flanges; `d` is its overall depth."""

    b: Quantity
    d: Quantity
    t_f: Quantity
    t_w: Quantity

    @cached_property
    def section(self) -> Section:
        sizes = self.b.value, self.d.value, self.t_f.value, self.t_w.value
        return Section(named.i_section(*sizes, "steel"))

    def words(self) -> str:
        return (
            f"an I-section {self.d} deep overall, with flanges {self.b} wide and {self.t_f} "
            f"thick and a web {self.t_w} thick"
        )


def draw_i_section(p: Problem, si: str, us: str) -> ISection:
    """Ordinary proportions for one of the depths given."""
    d = p.draw("d", "overall depth", si, us)
    wide = (0.4 * d.value, 0.7 * d.value)
    b = p.draw("b", "flange width", "100 to 300 by 10 mm", "4 to 12 by 0.5 in", between=wide)
    thick = (b.value / 18, b.value / 8)
    t_f = p.draw(
        "t_f", "flange thickness", "10, 12, 15, 20, 25 mm", "0.375 to 1 by 0.125 in", between=thick
    )
    thin = (0.45 * t_f.value, 0.8 * t_f.value)
    t_w = p.draw(
        "t_w", "web thickness", "6, 8, 10, 12, 15 mm", "0.25 to 0.625 by 0.125 in", between=thin
    )
    return ISection(b, d, t_f, t_w)


@dataclass(frozen=True)
class Tee:
    """A flange with one web, or with two as a channel whose legs point down."""

    b: Quantity
    d: Quantity
    t_f: Quantity
    t_w: Quantity
    material: str
    flange_on_top: bool = True
    webs: int = 1

    @cached_property
    def section(self) -> Section:
        b, d, t_f, t_w = self.b.value, self.d.value, self.t_f.value, self.t_w.value
        if self.webs == 2:
            return Section(named.channel(b, d, t_w, t_f, self.material, legs="down"))
        shape = named.tee if self.flange_on_top else named.inverted_tee
        return Section(shape(b, d, t_f, t_w, self.material))

    def words(self) -> str:
        return (
            f"a T-section {self.d} deep overall, with a flange {self.b} wide and {self.t_f} thick "
            f"at the {'top' if self.flange_on_top else 'bottom'} and a web {self.t_w} thick"
        )

    def table(self, p: Problem) -> SectionTable:
        d, t_f, up = self.d, self.t_f, self.flange_on_top
        names = ("Flange", "Web") if self.webs == 1 else ("Top plate", "Leg")
        flange = Piece(names[0], self.b, t_f, d - t_f / 2 if up else t_f / 2)
        web = Piece(names[1], self.t_w, d - t_f, (d - t_f if up else d + t_f) / 2, self.webs)
        return SectionTable(p, [flange, web] if up else [web, flange])

    def check_second_moment(self, p: Problem, table: SectionTable, c: Expr) -> None:
        """`c` runs from the centroid to the outer face of the flange."""
        web = self.t_w if self.webs == 1 else self.webs * self.t_w
        rectangles = p.use("rectangle/base", b=web, d=self.d) + p.use(
            "rectangle/base", b=self.b - web, d=self.t_f
        )
        check_from_face(p, table, "top" if self.flange_on_top else "bottom", rectangles, c)


def draw_tee(p: Problem, material: str, flange_on_top: bool) -> Tee:
    """Stout enough that the neutral axis lies in the web."""
    d = p.draw("d", "overall depth", "150 to 300 by 10 mm", "6 to 12 by 0.5 in")
    wide = (0.55 * d.value, 0.9 * d.value)
    b = p.draw("b", "flange width", "100 to 250 by 10 mm", "4 to 10 by 0.5 in", between=wide)
    thick = (d.value / 13, d.value / 7)
    t_f = p.draw(
        "t_f", "flange thickness", "15 to 40 by 5 mm", "0.625 to 1.5 by 0.125 in", between=thick
    )
    thin = (0.55 * t_f.value, t_f.value)
    t_w = p.draw(
        "t_w", "web thickness", "10, 12, 15, 20, 25 mm", "0.5 to 1 by 0.125 in", between=thin
    )
    return Tee(b, d, t_f, t_w, material, flange_on_top)


def ask_properties(
    p: Problem, table: SectionTable, marks: tuple[int, int]
) -> tuple[Quantity, Quantity]:
    """Within a part that is already open: the centroid and the second moment, as answers."""
    p.show(
        Paragraph("The neutral axis passes through the centroid, so find that first.", leads=True)
    )
    ybar = table.centroid()
    p.answer("centroid_y", ybar, "height of the neutral axis above the bottom face", marks[0])
    I = table.second_moment(ybar)
    p.answer("Ixx", I, "second moment of area", marks[1])
    return ybar, I


PROPERTIES = (
    "Section properties",
    "Find the height of the neutral axis above the bottom face, and the second moment of area "
    "about that axis.",
)


def check_from_face(p: Problem, table: SectionTable, face: str, rectangles: Expr, c: Expr) -> None:
    """Open the check with I by another route. `rectangles` is I about the face, `c` away."""
    p.check(
        f"Cut the section differently, into rectangles that all have one edge on the {face} face. "
        "Their second moments about that face give $I_0$, which is then moved to the centroid."
    )
    I_0 = p.line("I_0", rectangles)
    A = p.line("A", table.area)
    again = p.line("Iprime", p.use("parallel-axis/centroidal", I=I_0, A=A, h=c))
    p.agree(again, table.I, r"This equals $I$, which it would not if $\bar{y}$ were wrong.")


def dimensioned(p: Problem, section: Section) -> Scene:
    return SectionDrawing(section).auto_dimensions(p.length).scene()


def stress_profile(
    p: Problem, section: Section, moment: float, title: str = "Stress", at: Sequence[float] = ()
) -> Profile:
    """Under a moment that is positive when it sags, ruled and labelled at the heights `at`."""
    box, gradient = extent(section), -moment / section.Ixx
    points = [(y, gradient * (y - section.centroid_y)) for y in (box.bottom, *at, box.top)]
    return Profile(list(pairwise(points)), title, partial(p.label, unit="MPa"))


def sketch_stress(p: Problem, section: Section, *diagrams: Profile, caption: str = "") -> None:
    p.sketch(profiles(SectionDrawing(section).neutral_axis(), *diagrams), caption=caption)

"""Materials, wording, figures and steps that the composite templates have in common."""

from __future__ import annotations

import math
from functools import partial
from typing import NamedTuple

from derive.algebra.expr import Expr, call
from derive.mechanics.section import Material, Part, Section
from derive.mechanics.shapes import Rectangle
from problems.figures.composite import transformed_drawing
from problems.figures.profiles import Profile, bending_runs, profiles
from problems.figures.section import SectionDrawing
from problems.problem import Problem
from problems.quantity import Quantity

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


class Pair(NamedTuple):
    """Two materials; the first is the stiffer. Symbols take their initials as subscripts."""

    stiff: str
    soft: str
    E_stiff: Quantity
    E_soft: Quantity

    def moduli(self) -> str:
        return (
            f"Take {self.E_stiff:=} for the {self.stiff} and {self.E_soft:=} for the {self.soft}."
        )

    def section(self, *parts: Part, limits: tuple[Quantity | None, ...] = (None, None)) -> Section:
        materials = [
            Material(name, E.value, *[limit.value if limit else None] * 2)
            for name, E, limit in zip(self[:2], (self.E_stiff, self.E_soft), limits, strict=True)
        ]
        return Section(parts, materials)

    def ratio(self, p: Problem) -> Quantity:
        return p.line(
            "m",
            p.use("transformed-section/ratio", E_1=self.E_stiff, E_2=self.E_soft),
            f"Joined together, the two materials have equal strains at any one level. There the "
            f"{self.stiff} carries $m$ times the stress, and acts like {self.soft} $m$ times as "
            "wide.",
        )

    def slip_inverted(self, p: Problem, m: Quantity) -> None:
        advice = f"The stiffer material must get wider when it is replaced by {self.soft}."
        p.slip(m, self.E_soft / self.E_stiff, "Inverting the modular ratio", advice)


def steel_and_timber(p: Problem) -> Pair:
    p.in_pounds()
    E_s = p.draw("E_s", "modulus of the steel", *METALS["steel"])
    E_t = p.draw("E_t", "modulus of the timber", "8 to 13 by 0.5 GPa", "1200 to 1900 by 100 ksi")
    return Pair("steel", "timber", E_s, E_t)


def two_metals(p: Problem, *options: str) -> Pair:
    """Each option reads like "steel and brass"."""
    names = p.choose("metals", options).split(" and ")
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


def timber_limit(p: Problem) -> Quantity:
    return p.draw("f_t", "allowable timber stress", "6 to 12 by 0.5 MPa", "900 to 1800 by 50 psi")


def steel_limit(p: Problem) -> Quantity:
    return p.draw(
        "f_s", "allowable steel stress", "110 to 165 by 5 MPa", "16000 to 24000 by 1000 psi"
    )


def block(material: str, width: Expr, depth: Expr, bottom: float = 0, x: float = 0) -> Part:
    return Part(Rectangle(width.value, depth.value, x, bottom + depth.value / 2), material)


def require_to_govern(p: Problem, section: Section, governs: str) -> None:
    """Draw again, before any working, unless that material is clearly the first at its limit."""
    usage = dict.fromkeys((material.name for material in section.materials), 0.0)
    for part in section.parts:
        _, bottom, _, top = part.shape.bounds
        reach = max(top - section.centroid_y, section.centroid_y - bottom)
        limit = section.material(part.material).allowable_tension or math.inf
        share = section.modular_ratio(part.material) * reach / limit
        usage[part.material] = max(usage[part.material], share)
    p.require(0.92 * usage.pop(governs) > max(usage.values()))


def resistance(p: Problem, by_material: dict[str, Quantity], unit: str = "kN*m") -> Quantity:
    """The lesser of the materials' moments, as an answer."""
    first, second = by_material.values()
    weaker = min(by_material, key=lambda name: by_material[name].value)
    why = f"The {weaker} reaches its allowable stress first, so the {weaker} governs."
    M = p.line("M_R", call("min", first, second), why, unit=unit, limit="upper")
    p.answer("moment_of_resistance", M, "moment of resistance", 4)
    advice = "Both materials must be safe, so the smaller moment is the limit."
    p.slip(M, call("max", first, second), "Taking the larger of the two moments", advice)
    return M


def sketch_transformed(p: Problem, section: Section) -> None:
    drawing = transformed_drawing(section, p.length, width=230)
    soft = section.reference.name
    caption = f"The section as {soft}. The darker part stands for steel; widths are not to scale."
    p.sketch(drawing.scene(), caption=caption)


def sketch_stresses(p: Problem, section: Section, moment: Quantity, caption: str = "") -> None:
    """Strain and stress over the depth, under a sagging moment."""
    gradient = -moment.value / section.Ixx
    strain = bending_runs(section, gradient / (section.reference.E or 1), stress=False)
    scene = profiles(
        SectionDrawing(section).neutral_axis(),
        Profile(strain, "Strain", partial(p.label, unit="um/m"), signs=False),
        Profile(bending_runs(section, gradient), "Stress", partial(p.label, unit="MPa")),
    )
    p.sketch(scene, caption=caption)

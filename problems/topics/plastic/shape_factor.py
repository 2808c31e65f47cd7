"""A symmetrical section: how much strength is left after its outer fibres first yield?"""

from functools import partial

from derive.algebra.expr import Expr
from derive.mechanics import named
from derive.mechanics.case import Case
from derive.mechanics.section import Section
from problems.figures.profiles import Profile, profiles
from problems.figures.section import SectionDrawing
from problems.pieces import plates
from problems.pieces.plates import Layer
from problems.pieces.section_table import Piece, SectionTable
from problems.problem import Problem
from problems.topics.plastic import _shared as shared
from problems.topics.plastic._shared import Block

TITLE = "Shape factor"
DIFFICULTY = 2

SETTINGS = {
    "frame": "A beam in a test frame",
    "barrier": "The cross-beam of a height barrier",
    "spreader": "A spreader beam for a crane",
    "conveyor": "A beam under a conveyor",
}
CROSSES = {
    "specimen": "A specimen for a bending test",
    "link": "A link in an earthquake damper",
    "rail": "An exposed rail in a glass facade",
}


def _section(p: Problem, shape: str) -> tuple[Section, Expr, Layer, Layer, str]:
    """The section, its depth, its two outer layers and its middle one, and its description."""
    depths = (100, 200) if shape == "cross" else (140, 360)
    d = p.draw("d", "overall depth", "100 to 360 by 10 mm", "4 to 14 by 0.5 in", between=depths)
    widths = (0.8 * d, 1.2 * d) if shape == "cross" else (0.45 * d, 0.8 * d)
    b = p.draw("b", "overall width", "60 to 280 by 10 mm", "3 to 11 by 0.5 in", between=widths)
    size = f"{b} wide and {d} deep overall"
    if shape == "I":
        t_f = p.draw("t_f", "flange thickness", *plates.FLANGES, between=(b / 16, d / 10))
        t_w = p.draw("t_w", "web thickness", *plates.WEBS, between=(d / 40, 0.85 * t_f))
        section = Section(named.i_section(b.value, d.value, t_f.value, t_w.value))
        wording = f"an I, {size}, with flanges {t_f} thick and a web {t_w} thick"
        return section, d, Layer("flange", b, t_f), Layer("web", t_w, d - 2 * t_f), wording
    if shape == "box":
        t = p.draw("t", "wall thickness", *plates.WEBS, between=(d / 30, b / 8))
        section = Section(named.box(b.value, d.value, t.value))
        wording = f"a box, {size}, with square corners and walls {t} thick"
        return section, d, Layer("wall", b, t), Layer("side walls", 2 * t, d - 2 * t), wording
    t = p.draw("t", "thickness of the arms", *plates.FLANGES, between=(d / 9, d / 5))
    arm = (t.value, (d.value - t.value) / 2)
    section = Section(named.stack(arm, (b.value, t.value), arm))
    wording = f"a symmetrical cross, {size}, with arms {t} thick"
    return section, d, Layer("arm", t, (d - t) / 2), Layer("level arms", b, t), wording


def build(p: Problem) -> None:
    shape = p.choose("shape", ["I", "box", "cross"])
    settings = CROSSES if shape == "cross" else SETTINGS
    setting = settings[p.choose("setting", settings)]
    section, d, outer, middle, wording = _section(p, shape)
    sigma_Y = shared.yield_stress(p)
    top, bottom = f"Top {outer.name}", f"Bottom {outer.name}"
    core = middle.name.capitalize()

    p.ask("First yield", "Find the second moment of area, and the moment at which yield begins.")
    p.say("By symmetry, the neutral axis is at mid-depth both before and after yield.")
    layers = [outer._replace(name=top), middle._replace(name=core), outer._replace(name=bottom)]
    heights = [d - outer.depth / 2, d / 2, outer.depth / 2]
    table = SectionTable(p, [Piece(*layer, y) for layer, y in zip(layers, heights, strict=True)])
    I = table.second_moment(d / 2)
    p.answer("Ixx", I, "second moment of area", 2)
    why = "Yield begins at the top and bottom faces. Until then the elastic modulus $Z$ applies."
    Z = p.line("Z", p.use("section-modulus/Z", I=I, c=d / 2), why)
    M_Y = p.line("M_Y", p.use("plastic-axis/first-yield", sigma_Y=sigma_Y, Z=Z))
    p.answer("yield_moment", M_Y, "moment at first yield", 2)

    p.ask("Full plasticity", "Find the plastic section modulus and the plastic moment.")
    blocks = [
        Block(f"Top and bottom {outer.name}s", *outer[1:], (d - outer.depth) / 2, True),
        Block(f"{core}, in halves", middle.width, middle.depth / 2, middle.depth / 4, True),
    ]
    Z_p = shared.plastic_modulus(p, blocks)
    shared.plastic_moment(p, sigma_Y, Z_p)
    run = [(0, sigma_Y.value), (d.value, -sigma_Y.value)]
    elastic = Profile([run], "First yield", partial(p.label, unit="MPa"))
    plastic = shared.plastic_profile(p, sigma_Y, d.value / 2, d.value)
    p.sketch(profiles(SectionDrawing(section).neutral_axis(), elastic, plastic))

    p.ask("Shape factor", "Find the shape factor, and compare it with that of a solid rectangle.")
    why = "The shape factor is $M_p/M_Y$. The yield stress cancels, which leaves only the shape."
    f = p.line("f", p.use("plastic-axis/shape-factor", Z_p=Z_p, Z=Z), why)
    p.answer("shape_factor", f, "shape factor", 2)
    flanged = outer.width.value > middle.width.value
    p.say(
        "This is less than a rectangle's 1.5: much of the steel is near the faces, where it is "
        "almost fully stressed at first yield."
        if flanged
        else "This is more than a rectangle's 1.5: much of the steel is near the axis, where it "
        "is hardly stressed at first yield."
    )

    p.check(
        "Find the plastic modulus again from whole rectangles centred on the axis. Take one of the "
        f"full depth, and {'remove the empty space' if flanged else 'add the rest of the arms'}."
    )
    whole = p.use("plastic-axis/rectangle", b=outer.width, d=d)
    spare = outer.width - middle.width if flanged else middle.width - outer.width
    part = p.use("plastic-axis/rectangle", b=spare, d=middle.depth)
    again = p.line("Zprime_p", whole - part if flanged else whole + part)
    p.agree(again, Z_p, "This agrees with the table.")

    advice = "The pull below the axis adds as much moment as the push above it."
    p.slip(Z_p, Z_p / 2, "Counting the area on only one side of the axis", advice)
    table.slip_no_transfer(p)
    p.slip(Z, I / d, "Dividing $I$ by the whole depth")
    p.slip(f, Z / Z_p, "Inverting the ratio")

    p.state(
        f"{setting} has the section shown: {wording}. It bends about its horizontal axis, and "
        f"cannot buckle. Its steel yields at {sigma_Y} {shared.MATERIAL}."
    )
    p.figure(SectionDrawing(section).auto_dimensions(p.length).scene())
    p.case = Case(section=section)

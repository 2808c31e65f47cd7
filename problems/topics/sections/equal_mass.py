"""An I against a solid rectangle of the same mass: stiffness goes with I, strength with Z."""

from problems.authoring import (
    Problem,
    Section,
    SectionDrawing,
    Steps,
    bar_chart,
    common_scale,
    named,
    root,
    sections,
)

TITLE = "An I against a rectangle of equal mass"
DIFFICULTY = 2

SETTINGS = {
    "floor": ("A steel floor beam", "steel"),
    "hoist": ("A steel hoist beam", "steel"),
    "gangway": ("An aluminium gangway beam", "aluminium"),
    "spreader": ("A steel lifting beam", "steel"),
}


def build(p: Problem) -> None:
    member, metal = SETTINGS[p.choose("setting", SETTINGS)]
    D = p.draw("D", "overall depth", "160 to 500 by 20 mm", "6 to 20 by 1 in")
    widths = "80 to 300 by 10 mm", "3 to 12 by 0.5 in"
    B = p.draw("B", "flange width", *widths, between=(0.4 * D, 0.7 * D))
    plates = "10, 12, 15, 16, 20, 25, 30 mm", "0.375 to 1.25 by 0.125 in"
    t_f = p.draw("t_f", "flange thickness", *plates, between=(B / 14, B / 6))
    webs = "6, 8, 10, 12, 15, 16 mm", "0.25 to 0.75 by 0.125 in"
    t_w = p.draw("t_w", "web thickness", *webs, between=(0.45 * t_f, 0.8 * t_f))
    n = p.draw("n", "ratio of the rectangle's depth to its breadth", "1.5, 2, 2.5, 3")
    shape = sections.i_section(B, D, t_f, t_w).of(metal)
    girder, flanged = Steps(p, section=shape), shape.numeric

    def bar(depth: float) -> Section:
        return Section(named.rectangle(depth / n.value, depth, metal))

    depth = root(lambda depth: bar(depth).area - flanged.area, t_w.value, 10 * D.value)
    solid = bar(depth)

    text = "Find the I-section's second moment of area about its horizontal axis of symmetry."
    label = "second moment of area of the I-section"
    I = girder.ask("Ixx", title="The I-section", text=text, label=label)

    p.ask("The rectangle", "Find the depth of the rectangle.")
    A = girder.find("area")
    why = (
        "Equal masses of one material and one length have equal areas. The rectangle is $b_r$ "
        "wide and $nb_r$ deep, so $nb_r^2 = A$."
    )
    b = p.line("b_r", p.use("rectangle/proportioned", A=A, n=n), why)
    d = p.line("d_r", n * b)
    p.answer("rectangle_depth", d, "depth of the rectangle", 2, true=lambda: depth)
    rectangle = Steps(p, section=sections.rectangle(b, d).of(metal), suffix="_r")

    p.ask("Stiffness", "Find the ratio of the I-section's bending stiffness to the rectangle's.")
    p.say("Stiffness is $EI$, and $E$ is the same, so compare the second moments.")
    I_r = rectangle.find("Ixx")
    stiffness = p.line("k_stiff", I / I_r)
    label = "stiffness of the I-section over that of the rectangle"
    p.answer("stiffness_ratio", stiffness, label, 2, true=lambda: flanged.Ixx / solid.Ixx)

    p.ask("Strength", "Find the ratio of the I-section's moment of resistance to the rectangle's.")
    p.say("Strength is $Z$ times the allowable stress, the same for both, so compare the moduli.")
    Z, Z_r = girder.find("section_modulus_top"), rectangle.find("section_modulus_top")
    strength = p.line("k_strong", Z / Z_r)
    label = "strength of the I-section over that of the rectangle"
    p.answer(
        "strength_ratio", strength, label, 3, true=lambda: flanged.moduli.top / solid.moduli.top
    )
    advice = (
        "The deeper section also has its extreme fibre farther out, so it gains less in strength "
        "than in stiffness."
    )
    p.slip(strength, stiffness, "Giving the ratio of second moments as that of strengths", advice)
    if p.illustrated:
        scale = common_scale(flanged, solid)
        bars = [
            ("I, strength", strength.value, f"{strength}"),
            ("I, stiffness", stiffness.value, f"{stiffness}"),
        ]
        p.sketch(
            SectionDrawing(flanged, scale=scale).scene(),
            SectionDrawing(solid, scale=scale).auto_dimensions(lambda x: p.label(x, "mm")).scene(),
            bar_chart([("Rectangle", 1.0, "1"), *bars], width=110),
            caption="Equal areas, to one scale. The I-section has its area where the stress is "
            "high.",
        )

    p.check(
        "Take the I as its enclosing rectangle less the gaps beside the web, and compare again."
    )
    gaps = p.use("rectangle/Ixx", b=B - t_w, d=D - 2 * t_f)
    again = p.line("Iprime", p.use("rectangle/Ixx", b=B, d=D) - gaps)
    ratio = p.line("kprime_strong", again / I_r * (d / D))
    p.agree(ratio, strength, "This is the ratio of strengths.")

    girder.state(
        f"{member} is {shape.words}. It is to be compared with a solid rectangular bar of the same "
        f"material, length and mass, whose depth is {n:=} times its breadth. Both are bent about "
        "the horizontal axis."
    )

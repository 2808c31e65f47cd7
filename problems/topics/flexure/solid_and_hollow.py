"""A tube against the solid bar of the same weight, under the same load."""

from functools import partial

from problems.authoring import (
    Actions,
    Circle,
    Problem,
    Profile,
    Section,
    SectionDrawing,
    Steps,
    beams,
    bending_runs,
    common_scale,
    named,
    profiles,
    root,
    sections,
    stresses,
    to_one_scale,
)

TITLE = "A tube and a solid bar of equal weight"
DIFFICULTY = 1

# The member, whether it is a cantilever, and whether its load is uniform.
SETTINGS = {
    "reel": ("The spindle of a paper reel is simply supported over {L}", False, True),
    "hoist": ("The crossbar of a workshop hoist is simply supported over {L}", False, False),
    "rack": ("An arm of a storage rack is a cantilever {L} long", True, True),
    "pulley": ("The arm that holds a pulley is a cantilever {L} long", True, False),
}


def build(p: Problem) -> None:
    p.in_pounds()
    p.units["kN*m"] = p.unit("N*m").name
    setting, cantilever, uniform = SETTINGS[p.choose("setting", SETTINGS)]
    D = p.draw("D", "outside diameter", "40 to 120 by 5 mm", "1.5 to 5 by 0.25 in")
    walls = "3, 4, 5, 6, 8, 10, 12 mm", "0.125, 0.1875, 0.25, 0.3125, 0.375, 0.5 in"
    t = p.draw("t", "wall thickness", *walls, between=(D / 13, D / 6))
    long = (7 * D, 13 * D) if cantilever else (14 * D, 26 * D)
    L = p.draw("L", "length", "0.3 to 3 by 0.1 m", "1 to 10 by 0.5 ft", between=long)
    shape = sections.tube(D, t).of("steel")
    tube = shape.numeric
    # Even the solid bar, with under half the tube's modulus, stays below yield.
    force = 65 * tube.moduli.top / L.value * (1 if cantilever else 4)
    if uniform:
        w = p.fit("w", "uniform load", 2 * force / L.value, "kN/m")
        load, carried = beams.udl(w), f"a uniform load of {w}"
    else:
        W = p.fit("W", "point load", force, "kN")
        load = beams.point(L if cantilever else L / 2, W)
        carried = f"a load of {W} at its free end" if cantilever else f"a load of {W} at mid-span"
    steps = Steps(p, (beams.cantilever if cantilever else beams.simple_span)(L, load), shape)
    peak = "moment_min" if cantilever else "moment_max"
    moment = steps.true(peak)
    diameter = root(lambda d: Circle(d).area - tube.area, t.value, D.value)
    bar = Section(named.round_bar(diameter, "steel"))

    M = steps.ask(peak, marks=2)
    size = abs(M) if cantilever else M

    p.ask("The tube", "Find the section modulus of the tube, and its greatest tensile stress.")
    d = p.line("d", D - 2 * t, "The inside diameter $d$ is two wall thicknesses less than $D$.")
    why = "Take the bore's second moment from the whole circle's, then divide by $D/2$."
    Z = p.line("Z", p.use("section-modulus/tube", D=D, d=d), why)
    p.answer("section_modulus_top", Z, "section modulus of the tube", 2, true="section_modulus_top")
    why = f"The greatest tension is at the {'top' if cantilever else 'bottom'} of the tube."
    sigma = p.line("sigma", p.use("section-modulus/stress", M=size, Z=Z), why)
    p.answer("stress_max", sigma, "greatest tensile stress in the tube", 2, true="stress_max")

    p.ask("The solid bar", "Find the diameter of the solid bar.")
    why = "Equal lengths of one steel weigh the same when their areas $A$ are equal."
    A = p.line("A", p.use("circle/hollow-area", D=D, d=d), why)
    d_s = p.line("d_s", p.use("circle/diameter-area", A=A), "The solid bar's diameter is then")
    p.answer("solid_diameter", d_s, "diameter of the solid bar", 2, true=lambda: diameter)

    p.ask("Comparison", "Find the greatest tensile stress in the solid bar under the same load.")
    why = "The moment is unchanged, but the steel now lies nearer the axis, so the modulus is less."
    Z_s = p.line("Z_s", p.use("section-modulus/circle", d=d_s), why)
    sigma_s = p.line("sigma_s", p.use("section-modulus/stress", M=size, Z=Z_s))
    true = stresses(bar, Actions(moment)).greatest().value
    p.answer(
        "solid_stress", sigma_s, "greatest tensile stress in the solid bar", 2, true=lambda: true
    )
    n = p.line("n", sigma_s / sigma, "For the same weight, the tube is $n$ times as strong:")
    if p.illustrated:
        _compare(p, moment, {"Tube": tube, "Solid bar": bar})

    p.check(
        "The strengths are in the ratio of the moduli. Write each modulus in terms of the area, "
        "as $A(D^2 + d^2)/(8D)$ for the tube and $Ad_s/8$ for the bar."
    )
    hollow = p.use("section-modulus/tube-area", A=A, D=D, d=d)
    found = p.line("nprime", hollow / p.use("section-modulus/circle-area", A=A, d=d_s))
    p.agree(found, n, "This is the ratio of the two stresses.")

    moduli = p.use("section-modulus/circle", d=D) - p.use("section-modulus/circle", d=d)
    advice = "Second moments subtract, but moduli do not: the extreme fibre stays at $D/2$."
    p.slip(Z, moduli, "Subtracting the modulus of the bore from that of a solid bar", advice)
    p.slip(d, D - t, "Taking off one wall, not two, to find the bore")

    steps.state(
        f"{setting.format(L=L)} and carries {carried}. It is a steel tube of outside diameter {D}, "
        f"with a wall {t} thick. It is proposed to replace it by a solid round bar of the same "
        "steel and the same weight. Ignore the bending due to that weight."
    )


def _compare(p: Problem, moment: float, bars: dict[str, Section]) -> None:
    scale, label = common_scale(*bars.values(), height=70), partial(p.label, unit="MPa")
    diagrams = (
        Profile(bending_runs(section, -moment / section.Ixx), title, label, signs=False)
        for title, section in bars.items()
    )
    drawings = (SectionDrawing(each, scale=scale).neutral_axis(label="") for each in bars.values())
    p.sketch(
        *map(profiles, drawings, to_one_scale(*diagrams, always=True)),
        caption="The sections are to one scale, and so are the stresses. Tension is to the right.",
    )

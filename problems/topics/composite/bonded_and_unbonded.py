"""Two strips that slide on each other, against the same strips bonded."""

from functools import partial

from problems.authoring import (
    GivenActions,
    Pen,
    Problem,
    Profile,
    SectionDrawing,
    Steps,
    common_scale,
    profiles,
)

from . import _shared as shared

TITLE = "Bonded against unbonded strips"
DIFFICULTY = 3


def build(p: Problem) -> None:
    bar = shared.METAL_BARS[p.choose("setting", shared.METAL_BARS)]
    pair = shared.two_metals(p)
    other, o, E_s, E_o = pair.soft, pair.soft[0], pair.E_stiff, pair.E_soft
    t_s = p.draw(
        "t_s", "depth of the steel", "8, 10, 12, 15, 16, 20 mm", "0.375 to 0.75 by 0.125 in"
    )
    t_o = p.draw(
        f"t_{o}",
        f"depth of the {other}",
        "8, 10, 12, 15, 16, 20, 25 mm",
        "0.375 to 1 by 0.125 in",
        between=(0.7 * t_s, 1.35 * t_s),
    )
    depth = t_s.value + t_o.value
    b = p.draw("b", "width", "25 to 80 by 5 mm", "1 to 3 by 0.25 in", between=(depth, 2.2 * depth))
    section = pair.stacked((other, b, t_o), ("steel", b, t_s))
    # Sliding, each strip is a beam of its own, and the two have one curvature.
    strips = [pair.block("steel", b, t_s).numeric, pair.block(other, b, t_o).numeric]
    loose = sum(strip.EI or 0 for strip in strips)
    stiffer = (section.numeric.EI or 0) / loose
    # With the axis near the joint, bonding gives a factor of 4 that could be guessed.
    p.require(stiffer < 3.88)
    M = p.fit("M", "sagging moment", 150 * loose / (E_s * t_s / 2).value, "N*m")
    curvature = M.value / loose

    p.ask(
        "Free to slide",
        "With the strips free to slide, find the moment that the steel carries and the greatest "
        "tensile stress in each strip.",
    )
    p.say("Each strip bends about its own centre line.")
    I_s = p.line("I_s", p.use("rectangle/Ixx", b=b, d=t_s))
    I_o = p.line(f"I_{o}", p.use("rectangle/Ixx", b=b, d=t_o))
    M_s = p.line(
        "M_s",
        p.use("flitched-beam/share", M=M, E_1=E_s, I_1=I_s, E_2=E_o, I_2=I_o),
        "They stay in contact, so they have one curvature and share the moment in proportion to "
        "$EI$.",
    )
    label = "moment in the steel, free to slide"
    p.answer("moment_steel_unbonded", M_s, label, 2, true=lambda: curvature * (strips[0].EI or 0))
    M_o = p.line(f"M_{o}", M - M_s, f"The {other} carries the rest.")
    p.say("Each strip is most stretched at its own underside, half its depth from its own axis.")
    sliding, low = [], 0.0
    for metal, share, E, t, I in (("steel", M_s, E_s, t_s, I_s), (other, M_o, E_o, t_o, I_o)):
        free = p.line(f"sigma_{metal[0]}", p.use("flexure-formula/size", M=share, c=t / 2, I=I))
        true = E.value * curvature * t.value / 2
        label = f"greatest tensile stress in the {metal}, free to slide"
        p.answer(f"stress_{metal}_unbonded", free, label, 1, true=partial(float, true))
        sliding.append([(low, true), (low + t.value, -true)])
        low += t.value
    if p.illustrated:
        drawing = SectionDrawing(section.numeric, scale=common_scale(section.numeric, height=76))
        for (bottom, _), (top, _) in sliding:
            level = drawing.at(0, (bottom + top) / 2)[1]
            drawing.canvas.line(-6, level, drawing.width + 6, level, Pen(0.45, (7, 2, 1, 2)))
            drawing.canvas.label("N.A.", -6, level, "w")
        stress = Profile(sliding, "Stress", partial(p.label, unit="MPa"), names=["steel", other])
        p.sketch(
            profiles(drawing, stress._replace(signs=False)),
            caption="When free to slide, each strip has its own neutral axis. Tension is drawn to "
            "the right.",
        )
    advice = "At one curvature a strip's moment is proportional to $EI$, so its modulus counts too."
    p.slip(M_s, M * I_s / (I_s + I_o), "Sharing the moment by $I$ alone", advice)

    bonded = Steps(p, section=section, actions=GivenActions(M))
    bonded.ask(
        "centroid_y",
        title="Bonded",
        text="With the strips bonded, find the height of the neutral axis above the bottom face "
        "and the greatest tensile stress in the steel.",
        marks=2,
    )
    bonded.answer("stress_max_steel", label="greatest tensile stress in the steel, bonded")

    p.ask("Stiffness", "Find the ratio of the bending stiffness when bonded to that when sliding.")
    m, I = bonded.find("modular_ratio"), bonded.find("Ixx")
    gain = p.line(
        "k",
        I / p.use("transformed-section/inertia", I_2=I_o, m=m, I_1=I_s),
        f"Compare the second moments, both as {other}. Sliding strips lose their $Ah^2$ terms.",
    )
    label = "stiffness bonded over stiffness free to slide"
    p.answer("stiffness_ratio", gain, label, 1, true=lambda: stiffer)

    # The ratio of curvatures alone would agree with (c) whatever I had been found.
    bonded.check("stress_max_steel")
    why = (
        "Now find the curvature of the sliding strips in the same way. Under one moment, it is "
        "greater in the ratio of the stiffnesses."
    )
    free = p.line("kappa_free", p.quantities["sigma_s"] / (E_s * t_s / 2), why, unit="1/mm")
    p.agree(p.line("kprime", free / p.quantities["kappa"]), gain, "This is the ratio of part (c).")

    bonded.state(
        f"{bar} is a strip of {other} {t_o} deep lying on a strip of steel {t_s} deep. Both are "
        f"{b} wide, and together they carry a sagging bending moment of {M}. At first the strips "
        f"touch but slide freely on each other; later they are bonded. {pair.moduli()}"
    )

"""Share a depth between two metals so that the neutral axis lies at their joint."""

from dataclasses import replace

from problems.authoring import (
    Case,
    Dim,
    Part,
    Problem,
    Profile,
    Rectangle,
    Resultant,
    Section,
    SectionDrawing,
    Steps,
    bending_runs,
    profiles,
    root,
)

from . import _shared as shared

TITLE = "Neutral axis at the joint"
DIFFICULTY = 2


def build(p: Problem) -> None:
    bar = shared.METAL_BARS[p.choose("setting", shared.METAL_BARS)]
    pair = shared.two_metals(p)
    other, o = pair.soft, pair.soft[0]
    governs = "steel" if p.choose("governs", ["stiffer", "softer"]) == "stiffer" else other
    d = p.draw("d", "overall depth", "24 to 80 by 2 mm", "1 to 3 by 0.125 in")
    b = p.draw("b", "width", "20 to 100 by 5 mm", "1 to 4 by 0.25 in", between=(0.6 * d, 1.6 * d))
    pair = pair.limited(p, governs, (pair.E_soft / pair.E_stiff).value ** 0.5)

    metals = [pair.material(name).numeric for name in (other, "steel")]

    def with_steel(t: float) -> Section:
        top = Rectangle(b.value, d.value - t, 0, (d.value + t) / 2)
        bottom = Rectangle(b.value, t, 0, t / 2)
        return Section([Part(top, other, name=other), Part(bottom, "steel", name="steel")], metals)

    joint = root(lambda t: with_steel(t).centroid_y - t, 0.1 * d.value, 0.9 * d.value)

    p.ask(
        "Depths of the strips",
        f"Find the ratio $r = t_s/t_{o}$ of the strips' depths, and hence both depths.",
    )
    if p.illustrated:
        _sketch_forces(p, with_steel(joint), joint, o)
    r = p.solve(
        "r",
        lambda r: pair.E_stiff * r**2 - pair.E_soft,
        "With the axis at the joint, one strip is all in tension and the other all in "
        r"compression. At a curvature $\kappa$, a strip of depth $t$ has a mean stress "
        r"$E\kappa t/2$ on an area $bt$, and so a force $E\kappa bt^2/2$. There is no axial load, "
        f"so $T = C$, and $E_st_s^2 = E_{o}t_{o}^2$. Divide that by $t_{o}^2$.",
        root=p.use("bimetal-interface/ratio", E_1=pair.E_stiff, E_2=pair.E_soft),
    )
    label = f"depth of the steel over that of the {other}"
    p.answer("depth_ratio", r, label, 2, true=lambda: 1 / (d.value / joint - 1))
    why = "The depths add up to $d$, so $t_s + t_s/r = d$."
    t_s = p.line("t_s", p.use("bimetal-interface/thickness", d=d, r=r), why)
    p.answer("depth_steel", t_s, "depth of the steel", 1, true=lambda: joint)
    t_o = p.line(f"t_{o}", d - t_s)
    p.answer(f"depth_{other}", t_o, f"depth of the {other}", 1, true=lambda: d.value - joint)
    advice = "Depth counts twice, once in the area and once in the mean strain."
    p.slip(r, pair.E_soft / pair.E_stiff, "Leaving out the square root", advice)
    p.slip(r, 1 / r, "Making the stiffer strip the deeper")

    section = pair.stacked((other, b, t_o), ("steel", b, t_s))
    p.case = Case(section=section.numeric)
    steps = Steps(p, section=replace(section, given=section.given._replace(centroid_y=t_s)))
    steps.ask("Ixx", marks=2)
    steps.ask(
        "moment_of_resistance", text="Find the moment of resistance, and say which metal governs."
    )
    steps.answer("governs", label="metal that governs")
    steps.check()

    p.state(
        f"{bar} is to be {b} wide and {d} deep, and made of a strip of {other} bonded on top of "
        "a strip of steel. The neutral axis is to lie at the joint, where there is then no bending "
        f"stress, although the shear stress is greatest there. {pair.limits()} {pair.moduli()}"
    )
    if p.illustrated:
        # Drawn with equal strips, or a ruler would answer part (a).
        halves = pair.stacked((other, b, d / 2), ("steel", b, d / 2)).numeric
        drawing = SectionDrawing(halves).materials()
        drawing.dimensions(
            Dim(0, d.value / 2, f"{t_s:s}"),
            Dim(d.value / 2, d.value, f"{t_o:s}"),
            Dim(0, d.value, f"{d}"),
            Dim(-b.value / 2, b.value / 2, f"{b}", "below"),
        )
        p.figure(drawing.scene(), caption="The depths of the strips are not to scale.")


def _sketch_forces(p: Problem, section: Section, joint: float, o: str) -> None:
    box = section.bounds
    drawing = SectionDrawing(section, scale=72 / box.depth, squeeze=0.35 * box.depth / box.width)
    drawing.dimensions(Dim(0, joint, "$t_s$"), Dim(joint, box.top, f"$t_{o}$"))
    forces = Resultant(joint / 3, True, "$T$"), Resultant((joint + 2 * box.top) / 3, False, "$C$")
    stress = Profile(bending_runs(section, -1), "Stress", forces=forces, signs=False)
    p.sketch(profiles(drawing.neutral_axis(), stress, width=190), caption="Under a sagging moment.")

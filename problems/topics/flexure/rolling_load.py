"""A load that can stand anywhere on a span: its worst place, and the factor of safety."""

from dataclasses import replace

from problems.authoring import (
    Actions,
    BeamDrawing,
    PointLoad,
    Problem,
    Quantity,
    Scene,
    Steps,
    analyse,
    beams,
    graph,
    root,
    sections,
    stresses,
)

TITLE = "A rolling load and the factor of safety"
DIFFICULTY = 2

SETTINGS = {
    "runway": ("A runway beam in a workshop", "hoist"),
    "crane": ("The girder of an overhead crane", "trolley"),
    "gantry": ("A gantry beam in a boatyard", "hoist"),
    "monorail": ("A runway beam in a pump house", "trolley"),
}


def build(p: Problem) -> None:
    member, carriage = SETTINGS[p.choose("setting", SETTINGS)]
    d = p.draw("d", "depth", "250 to 500 by 50 mm", "10, 12, 14, 16, 18, 21 in")
    L = p.draw("L", "span", "5 to 15 by 0.5 m", "18 to 50 by 2 ft", between=(20 * d, 28 * d))
    # A rolled I has an area of about d²/18 and a radius of gyration of about 0.41d.
    I = p.fit("I", "second moment of area", d.value**4 / 107, "mm**4", (0.85, 1.25))
    weight, unit = 77e-6 * I.value / (0.41 * d.value) ** 2, "lbf/ft" if p.us else "kN/m"
    w = p.fit("w", "weight of the beam and its fittings", weight, unit, (1.15, 1.5))
    sigma_Y = p.draw("sigma_Y", "yield stress", "235, 250, 275, 355 MPa", "36, 42, 50 ksi")
    n_r = p.draw("n_r", "required factor of safety", "1.5, 1.6, 1.75, 1.8, 2")
    section = sections.by_properties(Ixx=I, depth=d)
    allowed = sigma_Y.value / n_r.value * section.numeric.modulus("top")
    W = p.fit("W", "rolling load", 4 * allowed / L.value - w.value * L.value / 2, "kN", (0.5, 0.85))
    places = "1 to 5 by 0.5 m", "3 to 17 by 1 ft"
    a = p.draw("a", "distance from the left support", *places, between=(0.15 * L, 0.35 * L))
    worst = Steps(p, beams.simple_span(L, beams.udl(w), beams.point(L / 2, W)), section)
    standing = beams.simple_span(L, beams.udl(w), beams.point(a, W))

    def safety(load: float) -> float:
        """The least factor of safety as that load crosses the span."""
        beam, spots = standing.numeric, (L.value * k / 10 for k in range(1, 10))
        moved = (replace(beam, loads=(beam.loads[0], PointLoad(x, load))) for x in spots)
        moment = max(analyse(each).moment_max.value for each in moved)
        return sigma_Y.value / stresses(section.numeric, Actions(moment)).greatest().value

    p.ask(
        "One position",
        f"Find the bending moment under the {carriage} when it is {a} from the left support.",
    )
    why = (
        "Moments about the right support give the left reaction, $W(L - a)/L + wL/2$. Cut the beam "
        f"under the {carriage}. The moment there is that reaction times $a$, less $wa^2/2$ for the "
        "weight to the left of the cut. Gather the terms in $W$ and in $w$."
    )
    rolling = p.use("load-shear-moment/point", W=W, a=a, L=L)
    M_a = p.line("M_a", rolling + p.use("load-shear-moment/udl-at", w=w, x=a, L=L), why)
    label = f"moment under the {carriage} in that position"
    true = analyse(standing.numeric).moment(a.value)
    hint = f"Find the left reaction, and then cut the beam under the {carriage}."
    p.answer("moment_under_load", M_a, label, 2, true=lambda: true, hint=hint)

    p.ask(
        "Worst position",
        f"Find the greatest bending moment, and the greatest tensile stress, as the {carriage} "
        "crosses the span.",
    )
    if p.illustrated:
        caption = f"The moment under the {carriage}, against its distance from the left."
        p.sketch(_envelope(p, L, a, true, worst.true("moment_max")), caption=caption)
    p.say(
        f"With the {carriage} at any distance $x$ in place of $a$, both terms of part (a) are in "
        "proportion to $x(L - x)$. That is greatest when $x = L/2$, so the worst position is "
        "mid-span."
    )
    hint = f"Write the moment under the {carriage} for any position, and see where it is greatest."
    worst.answer("moment_max", marks=2, hint=hint)
    sigma = worst.answer("stress_max", name="greatest_stress", marks=2)

    p.ask("Factor of safety", "Hence find the factor of safety against first yield.")
    n = p.line("n", sigma_Y / sigma, "The factor $n$ is yield stress over greatest stress.")
    p.answer("factor_of_safety", n, "factor of safety", 1, true=lambda: safety(W.value))

    p.ask("Greatest load", f"Find the greatest rolling load if that factor may be as low as {n_r}.")
    why = "That factor fixes an allowable stress $f$, and so the moment of resistance $M_R$."
    f = p.line("f", sigma_Y / n_r, why)
    M_R = p.line("M_R", p.use("flexure-formula/size", sigma=f, c=d / 2, I=I))
    why = "The weight does not change, and takes up $M_0$. The rolling load may cause the rest."
    M_0 = p.line("M_0", p.use("load-shear-moment/udl", w=w, L=L), why)
    W_max = p.line("W_max", p.use("load-shear-moment/central", M=M_R - M_0, L=L), limit="upper")

    def greatest_load() -> float:
        return root(lambda load: safety(load) - n_r.value, 0, 100 * W.value)

    p.answer("allowable_load", W_max, "greatest rolling load", 3, true=greatest_load)

    p.check(
        "With that load at mid-span, the shear force falls from the reaction $R_A$ to half the "
        "load. The area of its diagram over half the span is the moment."
    )
    R_A = p.line("R_A", (W_max + w * L) / 2)
    found = p.line("Mprime", (R_A + W_max / 2) / 2 * (L / 2))
    p.agree(found, M_R, "This is the moment of resistance, so the beam is just at its limit.")

    advice = "The beam must carry itself as well as the load."
    p.slip(M_0, 0 * M_0, "Leaving out the weight of the beam", advice)
    p.slip(n, sigma / sigma_Y, "Inverting the factor of safety")

    p.state(
        f"{member} is simply supported over {L}. A {carriage} that can stand anywhere "
        f"on the span applies a point load of {W}. The beam is a symmetrical steel I-section {d} "
        f"deep, with {I:=}. With its fittings it weighs {w}. The yield stress is {sigma_Y}. "
        "Include the weight throughout, and ignore impact and buckling."
    )
    if p.illustrated:
        drawing = BeamDrawing(standing.numeric, [f"{w}", f"{W}"], width=260)
        drawing.dimensions(lambda x: p.length(x, "m"))
        x = a.value * drawing.scale
        drawing.canvas.arrow(x + 4, 26, x + 22, 26, width=0.45)
        drawing.canvas.arrow(x - 4, 26, x - 22, 26, width=0.45)
        p.figure(drawing.scene(), caption=f"The {carriage} in the position of part (a).")


def _envelope(p: Problem, L: Quantity, a: Quantity, at_a: float, peak: float) -> Scene:
    curve = [(L.value * k / 24, peak * k * (24 - k) / 144) for k in range(25)]
    points = (a.value, at_a), (L.value / 2, peak)
    return graph(
        [curve],
        "$x$",
        "$M$",
        x_ticks=[(x, p.length(x, "m")) for x in (a.value, L.value / 2, L.value)],
        marks=[(x, moment, p.label(moment, "kN*m")) for x, moment in points],
        width=300,
        height=60,
    )

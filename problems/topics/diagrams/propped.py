"""A propped cantilever has one reaction too many: a rigid prop or a measurement settles it."""

from problems.authoring import BeamDrawing, Problem, Quantity, Steps, analyse, beams

TITLE = "A propped cantilever"
DIFFICULTY = 3

SETTINGS = {
    "landing": "A steel beam under a stair landing",
    "canopy": "A steel canopy beam",
    "needle": "A steel beam in temporary works",
    "platform": "A steel beam under a machine platform",
}


def build(p: Problem) -> None:
    setting = SETTINGS[p.choose("setting", SETTINGS)]
    rigid = p.choose("prop", ["rigid", "measured"]) == "rigid"
    L = p.draw("L", "length", "3 to 7 by 0.5 m", "10 to 24 by 1 ft")
    a = p.draw(
        "a", "length of AB,", "1 to 5 by 0.5 m", "3 to 18 by 1 ft", between=(0.3 * L, 0.7 * L)
    )
    d = p.draw("d", "depth", "200 to 450 by 50 mm", "8 to 18 by 2 in", between=(L / 22, L / 12))
    # Rolled I-sections have second moments of about this share of the depth's fourth power.
    I = p.fit("I", "second moment of area", 0.025 * d.value**4, "mm**4", share=(0.4, 0.8))
    capacity = 160 * 2 * I.value / d.value  # the moment at 160 MPa
    w = p.fit("w", "uniform load", 8 * capacity / L.value**2, "kN/m", share=(0.35, 0.6))
    W = p.fit("W", "point load", w * L, "kN", share=(0.15, 0.5))
    loads = [beams.udl(w), beams.point(a, W)]
    propped = beams.beam(L, [beams.fixed(0), beams.roller(L)], loads)

    label = "upward force from the prop"
    p.ask("Force in the prop", f"Find the {label}.")
    if rigid:
        held, jack = "rests on a rigid prop at C, level with A", ""
        steps = Steps(p, propped)
        steps.answer("reaction_2", name="prop_force", label=label, marks=3)
    else:
        level = analyse(propped.numeric).reactions[0].force
        R_A = p.fit("R_A", "force at the wall", level, "kN", (0.94, 1.06))
        held = "is propped at C by a jack"
        jack = f" The jack is set so that the wall pushes up with a force of {R_A}."
        Steps(p, propped).find("free_body")
        why = "With the wall's force known, statics is enough. Resolve vertically, upward positive."
        R_C = p.solve("R_C", lambda R: R_A + R - w * L - W, why, label=r"\Sigma F_y", unit="kN")
        unpropped = analyse(beams.cantilever(L, *loads).numeric).reactions[0].force
        p.answer("prop_force", R_C, label, 2, true=lambda: unpropped - R_A.value)
        steps = Steps(p, beams.beam(L, [beams.fixed(0, R_A)], [*loads, beams.point(L, -R_C)]))
        p.case = steps.case  # the beam on its jack, and not on a rigid prop
    sagging, hogging = steps.true("moment_max"), -steps.true("moment_min")
    p.require(min(sagging, hogging) > 0 and abs(hogging / sagging - 1) > 0.1)
    # No key value is so small that rounding could change its sign, or a sketch hide it.
    for keys in (steps.solution.key_shears, steps.solution.key_moments):
        sizes = [abs(key.value) for key in keys]
        p.require(all(size == 0 or size > 0.08 * max(sizes) for size in sizes))

    p.ask("Moment at the wall", "Find the bending moment at A, taking sagging as positive.")
    M_A = steps.answer("wall_moment_1", label="bending moment at A", marks=1 if rigid else 2)
    steps.ask("moment_max", title="Greatest sagging moment", marks=2)
    steps.answer("diagrams", marks=2)
    sigma = _stress(p, steps, d, I, max(sagging, hogging))

    steps.check("reaction_2" if rigid else "moment_max")
    again = p.line(
        p.fresh("Mprime"), sigma * I / (d / 2), "Work back from the stress.", unit="kN*m"
    )
    p.agree(again, steps.find("moment_size"), "This is the moment of greatest size.")
    if not rigid:
        advice = (
            "The prop pushes up at the greatest lever arm, and cancels most of the loads' moment."
        )
        p.slip(M_A, M_A - R_C * L, "Leaving the prop out of the moments about the wall", advice)

    p.state(
        f"{setting}, {L} long, is built in at A and {held}. It carries a uniform load of {w}, "
        f"which includes its own weight, and a point load of {W} at B, {a} from the wall. Its "
        f"section is symmetric and {d} deep, with {I:=}.{jack}"
    )
    if p.illustrated:
        drawing = BeamDrawing(
            propped.numeric, [f"{w}", f"{W}"], width=290, jacks=[] if rigid else [L.value]
        )
        drawing.points({0: "A", a.value: "B", L.value: "C"}).dimensions(lambda x: p.length(x, "m"))
        p.figure(drawing.scene())


def _stress(p: Problem, steps: Steps, d: Quantity, I: Quantity, true_moment: float) -> Quantity:
    label = "size of the greatest bending stress"
    p.ask("Greatest stress", f"Find the {label} in the beam.")
    sigma = p.line(
        "sigma_max",
        p.use("flexure-formula/size", M=steps.find("moment_size"), c=d / 2, I=I),
        "The section is symmetric, so its extreme fibres are half the depth from the axis.",
    )
    p.answer("greatest_stress", sigma, label, 2, true=lambda: true_moment * d.value / 2 / I.value)
    wrong = "Using the whole depth for the distance to the extreme fibre"
    p.slip(sigma, 2 * sigma, wrong, usual=True)
    return sigma

"""An overhanging channel or T: the sagging and the hogging moment must both be examined."""

from functools import partial

from derive.mechanics.beam import Beam, DistributedLoad, Support, analyse
from derive.mechanics.case import Case
from problems.figures.beam import BeamDrawing
from problems.pieces import flanged
from problems.problem import Problem
from problems.topics.flexure import _shared as shared

TITLE = "Sagging and hogging in an overhanging beam"
DIFFICULTY = 3

SETTINGS = {
    "rack": "A steel bearer in a timber rack",
    "walkway": "A steel beam under a projecting walkway",
    "conveyor": "A steel support for a conveyor",
    "pipes": "A steel beam in a pipe bridge",
}


def build(p: Problem) -> None:
    member = SETTINGS[p.choose("setting", SETTINGS)]
    channel = p.choose("shape", ["channel", "T"]) == "channel"
    if channel:
        d = p.draw("d", "overall depth", "70 to 120 by 10 mm", "3 to 5 by 0.5 in")
        wide = (2 * d.value, 3.8 * d.value)
        b = p.draw("b", "overall width", "160 to 320 by 20 mm", "6 to 12 by 1 in", between=wide)
    else:
        d = p.draw("d", "overall depth", "100 to 160 by 10 mm", "4 to 6.5 by 0.5 in")
        wide = (0.8 * d.value, 1.3 * d.value)
        b = p.draw("b", "overall width", "100 to 200 by 10 mm", "4 to 8 by 0.5 in", between=wide)
    t = p.draw("t", "thickness", "8, 10, 12 mm", "0.3125, 0.375, 0.5 in")
    L = p.draw("L", "span", "2.4 to 4 by 0.2 m", "8 to 13 by 1 ft")
    # In this range each moment causes one of the two greatest stresses.
    reach = (0.35 * L.value, 0.5 * L.value)
    a = p.draw("a", "overhang", "0.9 to 2 by 0.1 m", "3 to 6.5 by 0.5 ft", between=reach)
    tee = flanged.Tee(b, d, t, t, "steel", webs=2 if channel else 1)
    section, end = tee.section, L.value + a.value
    peak = max(a.value**2 / 2, (L.value**2 - a.value**2) ** 2 / (8 * L.value**2))
    w = p.fit("w", "uniform load", 150 * section.Ixx / section.centroid_y / peak, "kN/m")
    supports = Support("pin", 0), Support("roller", L.value)
    beam = Beam(end, supports, [DistributedLoad(0, end, w.value, w.value)])
    letters = {0: "A", L.value: "B", end: "C"}

    p.ask(
        "Bending moments",
        "Find the greatest sagging and hogging moments, taking sagging as positive.",
    )
    why = "The whole load $F$ acts at the middle of AC. Take moments about A, then resolve."
    F = p.line("F", w * (L + a), why)
    R_B = p.line("R_B", F * (L + a) / (2 * L))
    R_A = p.line("R_A", F - R_B)
    why = "The sagging moment $M_1$ peaks where the shear force is zero, $x_0$ from A."
    x_0 = p.line("x_0", p.use("load-shear-moment/zero-shear", V_0=R_A, w=w), why, unit="m")
    M_1 = p.line("M_1", R_A * x_0 - w * x_0 * (x_0 / 2))
    p.answer("moment_max", M_1, "greatest sagging moment", 2)
    why = "The hogging moment $M_2$ peaks over B, where the overhang acts as a cantilever."
    M_2 = p.line("M_2", p.use("load-shear-moment/cantilever-udl", w=w, L=a), why)
    p.answer("moment_min", M_2, "greatest hogging moment", 1)
    solution, metres = analyse(beam), partial(p.length, unit="m")
    diagrams = BeamDrawing(beam, [f"{w}"], width=280).points(letters)
    diagrams.shear(solution, partial(p.label, unit="kN"), position=partial(p.label, unit="m"))
    p.sketch(diagrams.moment(solution, partial(p.label, unit="kN*m")).scene())

    p.ask(*flanged.PROPERTIES)
    table = tee.table(p)
    ybar, I = flanged.ask_properties(p, table, (1, 2))

    p.ask(
        "Stresses",
        "Find the stress at the top and at the bottom face under each of those two moments, taking "
        "tension as positive. Say where the greatest tension and the greatest compression act.",
    )
    p.say(
        "The faces are at unequal distances from the axis, so the smaller moment can cause one of "
        f"the greatest stresses. All four must be found. {shared.measure_y(p)}"
    )
    y_top = p.line("y_top", d - ybar if p.convention.y == "up" else ybar - d)
    y_bottom = p.line("y_bottom", p.below(ybar))
    stresses = {}
    for sense, M in (("sagging", M_1), ("hogging", M_2)):
        for face, y in (("top", y_top), ("bottom", y_bottom)):
            stress = p.use("flexure-formula/stress", M=M, y=y, I=I)
            sigma = p.line(f"sigma_{M.name[-1]}_{face}", stress)
            p.answer(f"stress_{face}_{sense}", sigma, f"stress at the {face}, {sense}", 1)
            place = "over B" if sense == "hogging" else "in the span"
            stresses[f"at the {face} face {place}"] = sigma
    least, *_, greatest = sorted(stresses, key=lambda place: stresses[place].value)
    p.say(
        f"The greatest tension is {stresses[greatest]}, {greatest}. The greatest compression is "
        f"{stresses[least]:size}, {least}."
    )
    flanged.sketch_stress(
        p,
        section,
        flanged.stress_profile(p, section, M_1.value, "In the span")._replace(signs=False),
        flanged.stress_profile(p, section, M_2.value, "Over B")._replace(signs=False),
        caption="Tension is to the right. Each diagram has its own scale.",
    )

    tee.check_second_moment(p, table, d - ybar)
    found = p.line("Mprime_2", R_A * L - w * L * (L / 2), "Now find the moment at B from the left.")
    p.agree(found, M_2, "It matches the value from the overhang, so the reaction is right.")

    advice = "The overhang lifts the span, so find the reaction and the point of zero shear first."
    simple = p.use("load-shear-moment/udl", w=w, L=L)
    p.slip(M_1, simple, "Using $wL^2/8$ for the span", advice)
    p.slip(M_2, -M_2, "Taking the moment over the support as positive")
    table.slip_no_transfer(p)
    p.slip(ybar, d / 2, "Putting the neutral axis at mid-depth")

    shape = "a channel with its legs down" if channel else "a T with its flange on top"
    p.state(
        f"{member} rests on supports A and B, {L} apart, and overhangs B by {a}. It carries {w} "
        f"along its whole length, its own weight included. The section is {shape}, {b} wide and "
        f"{d} deep overall, and {t} thick throughout."
    )
    drawing = BeamDrawing(beam, [f"{w}"], width=190).points(letters).dimensions(metres)
    p.figure(drawing.scene(), flanged.dimensioned(p, section))
    p.case = Case(beam=beam, section=section)

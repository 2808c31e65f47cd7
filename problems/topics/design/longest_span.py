"""The longest timber beam for a given load, from the couple of its two stress blocks."""

from functools import partial

from problems.authoring import (
    Actions,
    Problem,
    Profile,
    Resultant,
    Steps,
    call,
    root,
    sections,
    stresses,
)

from . import _shared as shared

TITLE = "Longest span, by the stress couple"
DIFFICULTY = 1

# The member, and whether it is a cantilever.
SETTINGS = {
    "floor": ("A timber floor beam", False),
    "footbridge": ("A timber stringer for a footbridge", False),
    "lintel": ("A timber lintel over a barn door", False),
    "balcony": ("A timber beam under a balcony", True),
    "canopy": ("A timber beam for a canopy", True),
}


def build(p: Problem) -> None:
    p.in_pounds()
    member, cantilever = SETTINGS[p.choose("setting", SETTINGS)]
    b = p.draw("b", "width", "80 to 200 by 10 mm", "3 to 8 by 0.5 in")
    deep = (1.5 * b.value, 3 * b.value)
    d = p.draw("d", "depth", "160 to 400 by 20 mm", "6 to 16 by 1 in", between=deep)
    f = p.draw("sigma", "allowable stress", *shared.TIMBER, symbol="f")
    # The load for a span of 14 depths, or a cantilever of 7.
    w = p.fit("w", "uniform load", f.value * b.value / 147, "kN/m", (0.55, 1.15))
    section = sections.rectangle(b, d).of(sections.material("timber", allowable=f))
    steps = Steps(p, None, section)
    resistance = steps.true("moment_of_resistance")
    # The stress is linear, so strips of the lower half add up to its force exactly.
    field = stresses(section.numeric, Actions(resistance))
    pull = sum(field.at(0, (k + 0.5) * d.value / 16) * b.value * d.value / 16 for k in range(8))

    p.ask(
        "Stress blocks",
        "Sketch the stress over the depth when the extreme fibres reach the allowable stress. Find "
        "the resultant tensile force, and its distance from the resultant compressive force.",
    )
    if p.illustrated:
        force = partial(Resultant, label="$F$")
        pair = force(d.value / 6, not cantilever), force(5 * d.value / 6, cantilever)
        couple = Profile(title="Resultants", forces=pair, lever="$a$")
        moment = -resistance if cantilever else resistance
        p.sketch(shared.stress_figure(p, section.numeric, moment, couple))
    why = (
        "The stress rises from zero at mid-depth to $f$ at each face, in two triangular "
        "blocks. Each has a mean stress $f/2$ on an area $bd/2$, and so a force $F$."
    )
    F = p.line("F", p.use("stress-couple/force", sigma=f, b=b, d=d), why)
    p.answer("block_force", F, "resultant tensile force", 2, true=lambda: pull)
    why = (
        "Each force acts at the centroid of its triangle, $d/3$ from the neutral axis. The "
        "distance between the two is the lever arm $a$."
    )
    a = p.line("a", p.use("stress-couple/arm", d=d), why)
    p.answer("lever_arm", a, "distance between the two forces", 2, true=lambda: resistance / pull)
    checklist = ["a straight line through zero at mid-depth", "the allowable stress at each face"]
    checklist.append("tension on top" if cantilever else "tension underneath")
    p.sketched("stress_diagram", checklist, "stress diagram", 1)

    p.ask("Moment of resistance", "Hence find the moment of resistance.")
    why = "The push and the pull are equal and opposite, so they form a couple."
    M_R = p.line("M_R", p.use("stress-couple/moment", F=F, a=a), why)
    label, hint = "moment of resistance", "A couple is one of its forces times the lever arm."
    p.answer("moment_of_resistance", M_R, label, 2, true=lambda: resistance, hint=hint)

    length = "length" if cantilever else "span"
    p.ask(f"Greatest {length}", f"Find the greatest {length} $L$.")
    L = p.solve(
        "L",
        lambda L: shared.peak_moment(p, L, w, True, cantilever) - M_R,
        shared.reaching(M_R, cantilever),
        root=call("sqrt", (2 if cantilever else 8) * M_R / w),
        unit="m",
        limit="upper",
    )

    def spare(span: float) -> float:
        return resistance - shared.true_moment(span, w.value, 0, cantilever)

    p.answer("greatest_span", L, f"greatest {length}", 3, true=lambda: root(spare, 1, 1e6))

    if cantilever:
        how, statics = "The whole load $wL$ acts $L/2$ from the fixed end.", w * L * (L / 2)
    else:
        how = "On half the span, the reaction and the load are each $wL/2$, and are $L/4$ apart."
        statics = w * L / 2 * (L / 4)
    p.check(f"Find the stress at that {length} by statics and the flexure formula. {how}")
    Mprime = p.line("Mprime", statics)
    I = steps.find("Ixx")
    found = p.line("sigmaprime", p.use("flexure-formula/size", M=Mprime, c=d / 2, I=I))
    p.agree(found, f, "This is the allowable stress.")

    advice = "Only the outermost fibre carries that stress; the mean over the block is half of it."
    p.slip(F, 2 * F, "Using the greatest stress over the whole block", advice)
    p.slip(a, d / 2, "Placing each force at the middle of its half of the section")
    p.slip(M_R, 2 * M_R, "Multiplying both forces by the whole lever arm")

    loaded = Steps(p, shared.standard_beam(L, w, None, cantilever), section)
    p.case = loaded.case
    loaded.state(
        f"{member} is {b} wide and {d} deep. It is to be "
        f"{'built in at one end and free at the other' if cantilever else 'simply supported'}, "
        f"and to carry a uniform load of {w}, which includes its own weight. The bending stress "
        f"must not exceed {f}."
    )

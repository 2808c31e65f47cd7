"""A masonry pier loaded off both centre lines: corner stresses, the kern, and a cure."""

from problems.authoring import Actions, GivenActions, Problem, Steps, root, sections, stresses

from . import _shared as shared
from ._figures import CORNERS, pier_plan

TITLE = "Masonry pier loaded off both axes"
DIFFICULTY = 2

SETTINGS = {
    "warehouse": "A short brick pier under a warehouse girder",
    "footbridge": "A short stone pier under a footbridge bearing",
    "tank": "A short blockwork pier under a water tank",
    "arcade": "A short stone pier in a market hall",
}


def build(p: Problem) -> None:
    shared.stresses_in_psi(p)
    pier = SETTINGS[p.choose("setting", SETTINGS)]
    nearest = p.choose("corner", CORNERS)
    east, north = CORNERS[nearest]
    b = p.draw("b", "longer side", "450 to 1000 by 50 mm", "20 to 40 by 2 in")
    d = p.draw(
        "d", "shorter side", "350 to 800 by 50 mm", "16 to 32 by 2 in", between=(b / 2, 0.85 * b)
    )
    offsets = "40 to 220 by 10 mm", "1.5 to 9 by 0.5 in"
    e_x = p.draw(
        "e_x", "eccentricity along the longer side", *offsets, between=(0.12 * b, 0.22 * b)
    )
    e_y = p.draw(
        "e_y", "eccentricity along the shorter side", *offsets, between=(0.12 * d, 0.22 * d)
    )
    # Equal stresses would cancel at a corner, and one answer could be copied for another.
    shares = sorted((1, (6 * e_x / b).value, (6 * e_y / d).value))
    p.prefer(min(shares[1] - shares[0], shares[2] - shares[1]) > 0.03)
    P = p.fit("P", "load", 0.7 * b * d, "kN", share=(0.5, 1))
    section = sections.rectangle(b, d)
    ex, ey = e_x if east > 0 else -e_x, e_y if north > 0 else -e_y
    steps = Steps(p, None, section, GivenActions(axial=-P, ex=ex, ey=ey))

    p.ask(
        "Direct and bending stresses",
        f"Find the direct stress, {shared.SIGNS}, and the size of the greatest bending stress "
        "that each eccentricity causes alone.",
    )
    p.say(
        "Work on the plan. Here “horizontal” means along AB, and “vertical” means along BC. The "
        f"eccentricities are sizes: each moment takes the sign that compresses corner {nearest}, "
        "which is nearest the load."
    )
    steps.answer("direct_stress")
    # The answers are named after the offsets, and the steps after the axes.
    for result, offset, side in (("bending_stress_y", "x", "AB"), ("bending_stress", "y", "BC")):
        label = f"size of the bending stress from the offset along {side}"
        steps.answer(result, name=f"bending_stress_{offset}", marks=1, label=label)

    p.ask("Corner stresses", f"Find the stress at each of the four corners, {shared.SIGNS}.")
    corners = [
        steps.answer(
            "stress",
            name=f"stress_{corner}",
            marks=0.5,
            point=corner,
            across=b if i > 0 else 0 * b,
            height=d if j > 0 else 0 * d,
        )
        for corner, (i, j) in CORNERS.items()
    ]

    p.ask(
        "The kern",
        "Sketch the kern. By what number $n$ must both eccentricities be divided to bring the "
        "load to the edge of the kern?",
    )
    steps.answer("kern", marks=1)
    label = "divisor that brings the load to the edge of the kern"
    n = steps.answer("kern_ratio", label=label)
    p.prefer(abs(n.value - 2) > 0.05)  # or Q could be copied from P

    p.ask(
        "Removing the tension",
        "With $P$ where it is shown, find the least extra downward load $Q$ at the centre that "
        "leaves no tension in the pier.",
    )
    far = max(corners, key=lambda stress: stress.value)
    A = steps.find("area")
    Q = p.solve(
        "Q",
        lambda Q: far + p.use("eccentric-load/direct", P=-Q, A=A),
        "A central load adds the same compression everywhere, and no moment. It must cancel the "
        f"greatest tension, {far:s}.",
        unit="kN",
        limit="lower",
    )

    def tension(extra: float) -> float:
        moments = P.value * ey.value, P.value * ex.value
        return stresses(section.numeric, Actions(*moments, -P.value - extra)).greatest().value

    label = "least extra central load"
    p.answer("extra_load", Q, label, 2, true=lambda: root(tension, 0, 100 * P.value))

    p.check(
        "The resultant of $P$ and $Q$ has the moments of $P$ alone, so it lies nearer the centre. "
        "To reach the edge of the kern, its eccentricities must have been divided by $n$."
    )
    p.agree(p.line("nprime", (P + Q) / P), n, "They have, so the far corner has no stress.")

    p.state(
        f"{pier} is a rectangle ABCD in plan, with AB {b} and BC {d} long. It carries a downward "
        f"load {P:=} that is off centre towards corner {nearest}, by {e_x} along AB and {e_y} "
        "along BC. Ignore the pier's own weight, and assume that it does not crack."
    )
    if p.illustrated:
        size, at = (b.value, d.value), (ex.value, ey.value)
        p.figure(pier_plan(size, at, (f"{b}", f"{d}"), (f"{e_x}", f"{e_y}")))

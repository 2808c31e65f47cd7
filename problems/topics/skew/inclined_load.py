"""An inclined load on the tip of a cantilever: corner stresses, and the neutral axis."""

import math

from problems.authoring import (
    BeamDrawing,
    GivenActions,
    Problem,
    SectionDrawing,
    Steps,
    beams,
    show_axes,
)

from . import _shared as shared

TITLE = "An inclined load on a cantilever"
DIFFICULTY = 2

# The member, its material, and a stress (MPa) that suits it.
SETTINGS = {
    "hoist": ("The hoist beam of a hay loft", "timber", 11),
    "canopy": ("An outrigger for a canopy", "timber", 11),
    "davit": ("The arm of a boat davit", "steel", 160),
    "cable": ("A bracket for an overhead cable", "steel", 160),
}


def build(p: Problem) -> None:
    member, material, working_stress = SETTINGS[p.choose("setting", SETTINGS)]
    right = p.choose("from", ["left", "right"]) == "right"
    bar = shared.draw_oblong(p, material)
    L = p.draw(
        "L", "length", "0.8 to 3 by 0.1 m", "3 to 10 by 0.5 ft", between=(8 * bar.d, 15 * bar.d)
    )
    alpha = p.draw("alpha", "angle of the load from the vertical", "10 to 40 by 5 deg")
    moduli = bar.section.numeric.moduli
    main, side = math.cos(alpha.value) / moduli.top, math.sin(alpha.value) / moduli.left
    # Corner B takes the difference of the two, which must survive rounding.
    p.require(abs(main - side) > 0.2 * (main + side))
    W = p.fit("W", "load", working_stress / (main + side) / L.value, "kN")

    p.ask(
        "Moments",
        "Find the bending moments $M_x$ and $M_y$ at the wall. Take $M_x$ as positive if it sags "
        "the beam, and $M_y$ as positive if it compresses the right-hand side as drawn.",
    )
    why = (
        "The moment is greatest at the wall, and lies in the plane of the load. The downward part "
        "of the load hogs the beam. The rest pushes the tip sideways, and so stretches the side "
        "that the tip moves away from."
    )
    if p.illustrated:
        p.sketch(shared.resolved_load("W", alpha.value if right else -alpha.value))
    M = p.line("M", p.use("load-shear-moment/cantilever-point", W=W, L=L), why)
    steps = Steps(p, None, bar.section, GivenActions(M, angle=alpha if right else -alpha))
    for axis in "xy":
        label = f"moment about the ${axis}$ axis, with its sign"
        steps.answer(f"moment_{axis}", marks=1, label=label)

    p.ask(
        "Corner stresses",
        "Find the stresses at the corners A and B at the wall, taking tension as positive.",
    )
    A, B = (bar.b, 0 * bar.b) if right else (0 * bar.b, bar.b)
    steps.answer("stress", name="stress_A", marks=3, point="A", across=A, height=bar.d)
    steps.answer("stress", name="stress_B", marks=2, point="B", across=B, height=bar.d)

    shared.ask_axis(steps, 3)
    steps.check("stress", point="A", across=A, height=bar.d)

    p.state(
        f"{member} is {bar.words}, built into a wall and projecting {L}. A load {W:=} acts at "
        f"its tip, square to its length and through the centroid, at {alpha:=} to the vertical as "
        "shown. Ignore the beam's own weight."
    )
    if p.illustrated:
        beam = beams.cantilever(L, beams.point(L, W)).numeric
        elevation = BeamDrawing(beam, [r"$W\cos\alpha$"], width=150).dimensions(lambda _: f"{L}")
        drawing = SectionDrawing(bar.section.numeric).dimensions(bar.depth(right), bar.width())
        drawing.load(-alpha.value if right else alpha.value, "$W$", r"$\alpha$")
        for letter, across in (("A", A), ("B", B)):
            drawing.point(across.value - bar.b.value / 2, bar.d.value, letter)
        p.figure(elevation.scene(), show_axes(p, drawing, beside=True).scene())

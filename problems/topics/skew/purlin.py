"""A purlin on a sloping roof: its greatest stress, and how far apart such purlins may be."""

import math
from dataclasses import replace

from problems.authoring import (
    Actions,
    GivenActions,
    Problem,
    SectionDrawing,
    Steps,
    beams,
    call,
    root,
    show_axes,
    stresses,
)

from . import _shared as shared

TITLE = "A purlin on a sloping roof"
DIFFICULTY = 2

TIMBER = "timber", "7 to 12 by 0.5 MPa", "1000 to 1700 by 50 psi"
STEEL = "steel", "140 to 180 by 5 MPa", "20 to 27 by 1 ksi"
SETTINGS = {
    "barn": ("a barn", *TIMBER),
    "chapel": ("a chapel", *TIMBER),
    "workshop": ("a workshop", *STEEL),
    "market": ("a market hall", *STEEL),
}
UPPER_RIDGE, UPPER_EAVES, LOWER_RIDGE, LOWER_EAVES = CORNERS = [
    f"{face} corner nearer the {end}" for face in ("upper", "lower") for end in ("ridge", "eaves")
]
# What is asked about the corners, and the label of its answer.
ASKED = {
    "tension": ("at which corner it acts", "place of that stress"),
    "compression": ("which corner is most compressed", "most compressed corner"),
    "other": ("which other corner is in tension", "other corner in tension"),
}


def build(p: Problem) -> None:
    building, material, *allowable = SETTINGS[p.choose("setting", SETTINGS)]
    asked = p.choose("corner_asked", ASKED, earlier="tension")
    bar = shared.draw_oblong(p, material)
    f = p.draw("f", "allowable stress", *allowable)
    alpha = p.draw("alpha", "slope of the roof", "12 to 35 by 1 deg")
    q = p.draw("q", "roof load", "0.8 to 2 by 0.1 kN/m**2", "20 to 45 by 5 lbf/ft**2")
    s = p.draw("s", "spacing", "0.9 to 2.1 by 0.1 m", "3 to 7 by 0.5 ft")
    moduli = bar.section.numeric.moduli
    per_moment = math.cos(alpha.value) / moduli.top + math.sin(alpha.value) / moduli.left
    longest = math.sqrt(8 * f.value / per_moment / (q * s).value)
    spans = max(0.75 * longest, 12 * bar.d.value), min(0.95 * longest, 40 * bar.d.value)
    L = p.draw("L", "span", "2.4 to 7.5 by 0.1 m", "8 to 25 by 0.5 ft", between=spans)

    p.ask("Moments", "Find the sizes of the greatest moments about the purlin's $x$ and $y$ axes.")
    why = "Each purlin carries a strip of roof as wide as the spacing, which is a uniform load $w$."
    w = p.line("w", q * s, why)
    span = Steps(p, beams.simple_span(L, beams.udl(w)))
    M = span.find("moment_max")
    p.finish_stage()
    if p.illustrated:
        p.sketch(shared.resolved_load("w", alpha.value, tilt=alpha.value))
    p.say(
        r"The load is vertical, so it makes the angle $\alpha$ with the $y$ axis. The part "
        "square to the roof bends the purlin about $x$. The part down the slope bends it about "
        "$y$, and compresses the side towards the ridge, where $x$ is positive."
    )
    section = replace(bar.section, tilt=alpha.value)
    steps = Steps(p, None, section, GivenActions(M, angle=alpha))
    p.case = steps.case
    for axis in "xy":
        steps.answer(f"moment_{axis}", marks=1, label=f"size of the moment about the ${axis}$ axis")

    question, label = ASKED[asked]
    p.ask("Greatest stress", f"Find the greatest tensile stress, and say {question}.")
    p.say(
        "Work as if the page were turned until the roof is level. From here on, “horizontal” means "
        "along the slope, “vertical” means square to it, and the ridge is to the right."
    )
    sigma = steps.answer("stress_max")
    p.choice("corner", CORNERS, _corner(p, steps, bar, asked), label, 1)

    shared.ask_axis(steps, 2)

    p.ask(
        "Greatest spacing",
        "Find the greatest spacing along the slope that the allowable stress permits.",
    )
    why = "The load, both moments and the stress all grow in proportion to the spacing."
    widest = p.line("s_max", s * f / sigma, why, unit="m", limit="upper")
    per_load = span.true("moment_max") / w.value

    def excess(spacing: float) -> float:
        actions = Actions(per_load * q.value * spacing).inclined(alpha.value)
        return stresses(section.numeric, actions).greatest().value - f.value

    label = "greatest spacing of the purlins"
    p.answer("greatest_spacing", widest, label, 2, true=lambda: root(excess, 1, 1e6))

    p.check("Start again from that spacing, and find the stress at the same corner in one step.")
    again = p.line("Mprime", p.use("load-shear-moment/udl", w=q * widest, L=L))
    about_x, about_y = (
        p.use("flexure-formula/size", M=again * call(part, alpha), c=side / 2, I=steps.find(I))
        for part, side, I in (("cos", bar.d, "Ixx"), ("sin", bar.b, "Iyy"))
    )
    p.agree(p.line("sigmaprime", about_x + about_y), f, "This is the allowable stress.")

    p.state(
        f"The roof of {building} slopes at {alpha:=}. Each purlin is {bar.words}, set square to "
        f"the slope and simply supported over {L} between trusses. The purlins are {s} apart along "
        f"the slope. The vertical load, which allows for their weight, is {q} of roof "
        f"surface, and the allowable stress is {f}. The covering gives no sideways support."
    )
    if p.illustrated:
        drawing = SectionDrawing(section.numeric, tilt=alpha.value).slope(r"$\alpha$")
        p.figure(show_axes(p, drawing.load(-alpha.value, "load")).dimensions(bar.depth()).scene())


def _corner(p: Problem, steps: Steps, bar: shared.Oblong, asked: str) -> str:
    p.say(f"That stress acts at the {LOWER_EAVES}. The eaves are the low edge of the roof.")
    if asked == "tension":
        return LOWER_EAVES
    if asked == "compression":
        p.say("Both moments compress the opposite corner, by just as much.")
        return UPPER_RIDGE
    about_x, about_y = (
        p.use(
            "flexure-formula/size",
            M=steps.find(f"moment_{axis}"),
            c=side / 2,
            I=steps.find(f"I{axis}{axis}"),
        )
        for axis, side in (("x", bar.d), ("y", bar.b))
    )
    p.prefer(abs(about_x.value - about_y.value) > 0.08 * (about_x.value + about_y.value))
    why = f"At the {LOWER_RIDGE}, $M_x$ stretches and $M_y$ compresses."
    if p.line("sigma_ridge", about_x - about_y, why).value > 0:
        p.say("This is tension, and the corner opposite has as much compression.")
        return LOWER_RIDGE
    p.say("This is compression, so the corner opposite has as much tension.")
    return UPPER_EAVES

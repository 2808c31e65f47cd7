"""A leaf spring of constant thickness: a triangular plan, and a bent shape that is a circle."""

from functools import partial

from problems.authoring import Problem, Section, named

from ._figures import bent_spring, width_plan
from ._shared import FULLY_STRESSED, Span

TITLE = "Uniform strength by varying the width"
DIFFICULTY = 2

# The spring, and whether it is a cantilever.
SETTINGS = {
    "mounting": ("A steel plate spring in a machine mounting", False),
    "screen": ("A steel plate spring under a vibrating screen", False),
    "trailer": ("A steel leaf spring in a trailer's suspension", True),
    "rig": ("A steel leaf spring in a fatigue test rig", True),
}
SMALL_UNITS = {"m": "mm", "kN": "N", "kN*m": "N*m"}


def build(p: Problem) -> None:
    p.in_pounds()
    p.units |= {large: p.unit(small).name for large, small in SMALL_UNITS.items()}
    member, cantilever = SETTINGS[p.choose("setting", SETTINGS)]
    halves = 1 if cantilever else 2
    t = p.draw("t", "thickness", "5, 6, 8, 10, 12 mm", "0.2, 0.25, 0.3, 0.375, 0.5 in")
    lengths = "120 to 900 by 20 mm", "5 to 36 by 1 in"
    L = p.draw("L", "length", *lengths, between=(24 * halves * t, 36 * halves * t))
    f = p.draw("f", "bending stress", "300 to 500 by 20 MPa", "45000 to 70000 by 5000 psi")
    E = p.draw("E", "Young's modulus", "200, 205, 210 GPa", "29e6, 30e6 psi")
    W = p.fit("W", "load", halves * f.value * t.value**2 / 6, "N", (0.22, 0.36))
    span = Span(p, cantilever, L, W, ("40 to 300 by 10 mm", "1.5 to 12 by 0.5 in"))
    x, reach = span.x, span.reach

    M = span.ask_greatest("width")
    b_0 = p.line(
        "b_0",
        p.use("uniform-strength/any-width", M=M, sigma=f, d=t),
        "A section is fully stressed when its modulus $bt^2/6$ is just $M/f$. Solve that for the "
        "width.",
        limit="lower",
    )
    widest = partial(span.true_width, t, reach, f)
    p.answer("greatest_width", b_0, f"width at {span.peak}", 2, true=widest, hint=FULLY_STRESSED)
    sold = p.length(p.next_size(b_0.value, 5, 0.25))
    p.say(f"In practice, cut the spring from a flat bar {sold} wide.")

    p.ask("Width at X", f"Sketch the plate in plan, and find the width needed at X, {x} from A.")
    plan = "triangle" if cantilever else "rhombus"
    b_X = p.line(
        "b_X",
        p.use(span.rule("width"), W=W, x=x, sigma=f, d=t),
        f"{span.law} The width follows the moment, so the plan is a {plan}.",
        limit="lower",
    )
    at_X = partial(span.true_width, t, x.value, f)
    p.answer("width_at_X", b_X, "width at X", 1, true=at_X, hint=FULLY_STRESSED)
    if p.illustrated:
        p.sketch(
            width_plan(cantilever, x.value / reach, b_0.value / reach, (f"{b_X}", f"{b_0}")),
            caption="The plan, to scale. A real spring keeps some width at A to carry the shear.",
        )
    p.sketched("plan", [f"a {plan} with a point at A", f"its full width at {span.peak}"], "plan", 1)

    p.ask(
        "The bent shape",
        "Show that the spring bends into a circular arc. Find the size of its radius, and the "
        "downward deflection under the load.",
    )
    p.written(
        "circular_arc",
        "The bending moment and the second moment of area are both in proportion to the width. "
        "Their ratio fixes the radius, which is therefore the same everywhere.",
        "reason why the arc is a circle",
        1,
        checklist=["moment and second moment in the same proportion", "so a constant radius"],
        hint="See how $M$ and $I$ each vary along the spring. The radius is $EI/M$.",
    )
    I = p.line("I_0", p.use("rectangle/Ixx", b=b_0, d=t), f"Work it out at {span.peak}.")
    rho = p.line("rho", p.use("moment-curvature/radius", E=E, I=I, M=M), unit="mm")

    def radius(at: float) -> float:
        section = Section(named.rectangle(span.true_width(t, at, f), t.value))
        return E.value * section.Ixx / abs(span.steps.solution.moment(at))

    def deflection() -> float:
        """By a unit load, summed over strips of the spring."""
        places = [L.value * (strip + 0.5) / 4 for strip in range(4)]
        turning = (abs(span.steps.solution.moment(at)) / W.value / radius(at) for at in places)
        return sum(turning) * L.value / 4

    p.answer("radius", rho, "size of the radius of curvature", 2, true=partial(radius, x.value))
    arc = L if cantilever else L / 2
    if p.illustrated:
        p.sketch(bent_spring(cantilever), caption="The bent shape, exaggerated.")
    theta = p.line(
        "theta",
        arc / rho,
        rf"The spring is level at {span.peak}. From there to A it turns through an angle $\theta$, "
        "the length of that arc over its radius.",
        unit="rad",
    )
    delta = p.line(
        "delta",
        theta / 2 * arc,
        r"The slope grows steadily, so its mean is $\theta/2$. The difference in level between the "
        "ends of that arc is the mean slope times the length.",
        unit="mm",
    )
    hint = f"The spring is level at {span.peak}. Find how far the arc leaves that level at A."
    p.answer(
        "deflection", delta, "downward deflection under the load", 2, true=deflection, hint=hint
    )

    p.check(
        r"The work done by the load, $W\delta/2$, must equal the strain energy $U$. The energy per "
        "unit length is in proportion to the width, so its mean is half of $u_0$, its value at "
        f"{span.peak}."
    )
    u = p.line("u_0", p.use("strain-energy/per-length", M=M, E=E, I=I), unit="N")
    U = p.line("U", u * L / 2, unit="N*mm")
    found = p.line("deltaprime", 2 * U / W, unit="mm")
    p.agree(found, delta, "This is the deflection of part (c).")

    advice = "The tapered plate is less stiff everywhere but at its widest, so it deflects more."
    p.slip(delta, delta / 1.5, "Using the deflection of a beam of constant width", advice)
    p.slip(b_X, b_0 - b_X, "Measuring $x$ from the widest section")

    p.state(
        f"{member} {span.described()}. It is cut from plate {t} thick, and its width is to vary so "
        f"that the greatest bending stress is {f} at every section. Take {E:=}. Treat the plate as "
        "a beam with small slopes, ignore shear and its own weight, and carry unrounded sizes "
        "from step to step."
    )
    span.show("varies", f"{t}", "steel")

"""A timber beam of constant width, cut to a parabola until shear stops it getting thinner."""

from functools import partial

from problems.authoring import Problem

from ._figures import depth_profile
from ._shared import FULLY_STRESSED, Span, reaching

TITLE = "Uniform strength by varying the depth"
DIFFICULTY = 2

# The beam, and whether it is a cantilever.
SETTINGS = {
    "roof": ("A laminated timber beam under a roof post", False),
    "hoist": ("A laminated timber hoist beam in a boatyard", False),
    "canopy": ("The laminated timber arm of a station canopy", True),
    "jib": ("The laminated timber jib of a warehouse hoist", True),
}


def build(p: Problem) -> None:
    p.in_pounds()
    member, cantilever = SETTINGS[p.choose("setting", SETTINGS)]
    b = p.draw("b", "width", "100 to 200 by 10 mm", "4 to 8 by 0.5 in")
    lengths = "1.5 to 9 by 0.25 m", "5 to 30 by 1 ft"
    halves = 1 if cantilever else 2
    L = p.draw("L", "length", *lengths, between=(16 * halves * b, 22 * halves * b))
    f = p.draw("f", "allowable bending stress", "10 to 16 by 0.5 MPa", "1600 to 2400 by 100 psi")
    tau = p.draw("tau", "allowable shear stress", "1 to 1.6 by 0.1 MPa", "160 to 240 by 10 psi")
    reach = L.value / halves
    W = p.fit("W", "load", halves * f.value * 1.5 * b.value**3 / reach, "kN")
    span = Span(p, cantilever, L, W, ("0.5 to 3 by 0.25 m", "1.5 to 10 by 0.5 ft"))
    x = span.x

    M = span.ask_greatest("depth")
    d_0 = p.line(
        "d_0",
        p.use("uniform-strength/any-depth", M=M, sigma=f, b=b),
        "A section is fully stressed when its modulus $bd^2/6$ is just $M/f$. Solve that for the "
        "depth.",
        limit="lower",
    )
    deepest = partial(span.true_depth, b, reach, f, "stress_max")
    p.answer("greatest_depth", d_0, f"depth at {span.peak}", 2, true=deepest, hint=FULLY_STRESSED)
    glued = p.length(p.next_size(d_0.value, 45, 1.5))
    p.say(f"In practice, glue up whole laminations to {glued} and trim them.")

    p.ask("Depth at X", f"Find the depth needed at X, {x} from A.")
    d_X = p.line(
        "d_X",
        p.use(span.rule("depth"), W=W, x=x, sigma=f, b=b),
        f"{span.law} The depth grows as the square root of the distance, so the profile is a "
        "parabola.",
        limit="lower",
    )
    p.answer(
        "depth_at_X",
        d_X,
        "depth at X",
        2,
        true=partial(span.true_depth, b, x.value, f, "stress_max"),
        hint=FULLY_STRESSED,
    )

    p.ask(
        "The end of the beam",
        f"The greatest shear stress must not exceed {tau}. Sketch the beam's profile, and find "
        "the least depth at A and the distance from A over which shear decides the depth.",
    )
    V = p.line(
        "V",
        W if cantilever else p.use("load-shear-moment/central-reaction", W=W),
        "The parabola has no depth at A, where the moment is zero. But the shear force $V$ is not "
        "zero there, and on a rectangle the greatest shear stress is 1.5 times the mean.",
    )
    d_A = p.line("d_A", p.use("shear-stress/peak", tau_max=tau, V=V, b=b), limit="lower")
    end_depth = partial(span.true_depth, b, 0, tau, "shear_stress_max")
    p.answer("end_depth", d_A, "least depth at A", 2, true=end_depth)
    x_s = p.line(
        "x_s",
        p.use(span.rule("depth"), d=d_A, W=W, sigma=f, b=b),
        "The beam keeps that depth until the parabola overtakes it, a distance $x_s$ from A.",
    )
    p.require(x_s.value < 0.8 * x.value)

    def end_length() -> float:
        d = end_depth()
        return reaching(lambda at: span.true("stress_max", b.value, d, at), f, reach)

    label = "distance from A over which shear decides the depth"
    p.answer("end_length", x_s, label, 2, true=end_length)
    if p.illustrated:
        depths = [f"{depth}" for depth in (d_A, d_X, d_0)]
        p.sketch(
            depth_profile(cantilever, x.value / reach, x_s.value / reach, depths),
            caption="The profile, with depths exaggerated. Bending alone would allow the dashed "
            "curve.",
        )
    shown = ["a constant depth beside A", f"a parabola from there to {span.peak}"]
    p.sketched("profile", shown, "profile", 1)

    p.check(
        "Where the end depth meets the parabola, the flexure formula must give the allowable "
        "stress. The moment there is $V$ times the distance from A."
    )
    I = p.line("I_s", p.use("rectangle/Ixx", b=b, d=d_A))
    sigma = p.line("sigma_s", p.use("flexure-formula/size", M=V * x_s, c=d_A / 2, I=I))
    p.agree(sigma, f, f"That section is as fully stressed as {span.peak}.")

    advice = "Strength goes as the square of the depth, so the depth falls more slowly than $M$."
    p.slip(d_X, d_0 * halves * x / L, "Making the depth proportional to the moment", advice)
    p.slip(d_A, d_A / 1.5, "Using the mean shear stress")

    p.state(
        f"{member} {span.described()}. Its section is a rectangle {b} wide. The depth is to vary "
        f"so that, as far as possible, the greatest bending stress is {f} at every section. "
        "Ignore the beam's own weight, treat each section as part of a uniform beam, and carry "
        "unrounded sizes from step to step."
    )
    span.show(f"{b}", "varies", "timber")

"""A pier pushed sideways: the greatest push, and the least size, for no tension at its base."""

from math import pi

from problems.authoring import (
    Actions,
    GivenActions,
    GivenSection,
    Problem,
    Quantity,
    Section,
    Steps,
    named,
    root,
    sections,
    stresses,
)

from . import _shared as shared
from ._figures import kern_plan, pier_free_body, pushed_pier

TITLE = "Least size for no tension"
DIFFICULTY = 2

# The pier, and what loads it.
SETTINGS = {
    "arch": ("stone pier", "the foot of a roof arch"),
    "bridge": ("plain concrete pier", "a footbridge bearing"),
    "strut": ("brick pier", "a raking steel strut"),
    "frame": ("plain concrete pedestal", "the pinned foot of a portal frame"),
}


def build(p: Problem) -> None:
    shared.stresses_in_psi(p)
    pier, source = SETTINGS[p.choose("setting", SETTINGS)]
    round_ = p.choose("shape", ["rectangle", "round"]) == "round"
    size, rule = ("diameter", "middle-quarter") if round_ else ("length", "middle-third")
    d = p.draw("d", size, "450 to 900 by 50 mm", "18 to 36 by 2 in")
    b = None
    if not round_:
        b = p.draw(
            "b", "width", "300 to 750 by 50 mm", "12 to 30 by 2 in", between=(d / 2, d / 1.2)
        )
    h = p.draw("h", "height", "1 to 3 by 0.1 m", "3 to 10 by 0.5 ft", between=(2 * d, 3.5 * d))
    P = p.fit("P", "vertical load", 1.3 * d.value * (b.value if b else pi / 4 * d.value), "kN")
    H = p.fit("H", "horizontal load", P * d / h / (8 if round_ else 6), "kN", (1.2, 1.6))

    def base(length: Quantity) -> GivenSection:
        return sections.rectangle(length, b) if b else sections.circle(length)

    def stress_at_A(length: float, push: float = 0, offset: float = 0) -> float:
        plan = Section(named.rectangle(length, b.value) if b else named.round_bar(length))
        actions = Actions(moment_y=push * h.value, axial=-P.value, ex=offset)
        return stresses(plan, actions).greatest().value

    p.ask("The resultant", "How far from the centre does the resultant load cross the base?")
    if p.illustrated:
        p.sketch(pier_free_body())
    e = p.solve(
        "e",
        lambda e: P * e - H * h,
        "The base pushes up with $P$ where the resultant crosses it, a distance $e$ from the "
        "centre towards B. Take moments about the centre of the base.",
        unit="mm",
    )

    def eccentricity() -> float:
        pushed = stress_at_A(d.value, H.value)
        return root(lambda offset: stress_at_A(d.value, 0, offset) - pushed, 0, 100 * d.value)

    p.answer("eccentricity", e, "eccentricity of the resultant at the base", 2, true=eccentricity)

    p.ask(
        "The limit for this size",
        "Find the greatest eccentricity that causes no tension at the base, and hence the "
        "greatest horizontal load that this size allows with the given $P$.",
    )
    e_max = Steps(p, None, base(d)).answer(
        "kern_limit",
        side="right",
        name="greatest_eccentricity",
        label="greatest eccentricity for no tension",
    )
    why = "With the resultant there, the moments about the centre of the base must again be equal."
    H_max = p.solve("H_max", lambda H: P * e_max - H * h, why, unit="kN", limit="upper")
    p.answer(
        "greatest_push",
        H_max,
        "greatest horizontal load for no tension",
        2,
        true=lambda: root(lambda push: stress_at_A(d.value, push), 0, 100 * H.value),
    )

    kept = "" if round_ else ", keeping the same width"
    p.ask(
        "Least size", f"Find the least {size} that carries the given loads with no tension{kept}."
    )
    d_min = p.solve(
        "d_min",
        lambda length: p.use(f"{rule}/limit", d=length) - e,
        "The given $H$ is more than that, so the base must grow until its kern reaches out to $e$.",
        limit="lower",
    )
    p.answer(
        "least_size",
        d_min,
        f"least {size}",
        2,
        true=lambda: root(lambda x: stress_at_A(x, H.value), d.value / 100, 100 * d.value),
    )
    p.slip(
        d_min,
        (6 if round_ else 8) * e,
        "Mixing up the middle third and the middle quarter",
        usual=True,
    )
    p.say(f"In practice, make the {size} {p.length(p.next_size(d_min.value, 50, 2))}.")
    if p.illustrated:
        plans = [
            kern_plan((x.value, (b or x).value), reach.value, e.value, round_, d_min.value, title)
            for x, reach, title in ((d, e_max, "As proposed"), (d_min, e, "Least size"))
        ]
        p.sketch(*plans)

    p.ask(
        "Greatest stress",
        f"With exactly that {size}, find the stress at B under the given loads, {shared.SIGNS}.",
    )
    steps = Steps(p, None, base(d_min), GivenActions(axial=-P, ex=e))
    p.case = steps.case
    direct = steps.find("direct_stress")
    why = "At A the bending stress just cancels the direct stress, so at B the stress is doubled."
    peak = p.line("sigma_B", 2 * direct, why)
    p.answer("stress_min", peak, "stress at B", 2, true="stress_min")
    p.slip(peak, direct, "Leaving out the bending stress", usual=True)

    p.check("Find the bending stress from $H$ on the new base, with no kern rule, and add it.")
    modulus = p.use("section-modulus/circle", d=d_min)
    if b:
        modulus = p.use("section-modulus/rectangle", b=b, d=d_min)
    bending = p.use("section-modulus/stress", M=H * h, Z=p.line("Z", modulus))
    p.agree(p.line("sigmaprime_B", direct - bending), peak, "This is the stress of part (d).")

    shape = f"round, with a diameter of {d}"
    if b:
        shape = f"a rectangle, {d} long (from A to B) and {b} wide"
    p.state(
        f"A {pier} is {h} high. As first proposed, its plan is {shape}. At the centre of its top, "
        f"{source} applies a vertical load {P:=} and a horizontal load {H:=}. There must be no "
        "tension at the base. Ignore self-weight, and carry unrounded values from part to part."
    )
    if p.illustrated:
        p.figure(pushed_pier(f"{P}", f"{H}", f"{h}", f"{d}" if b else f"Ø{d}"))

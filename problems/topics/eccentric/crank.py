"""An inclined thrust on an I-section crank: how great may it be?"""

from math import cos, sin

from problems.authoring import (
    Actions,
    Dim,
    GivenActions,
    Problem,
    SectionDrawing,
    Steps,
    call,
    sections,
    stresses,
)

from ._figures import crank, crank_free_body

TITLE = "Inclined thrust on a crank"
DIFFICULTY = 3

# The crank, and its material.
SETTINGS = {
    "pump": ("The forged steel crank of a pump", "steel"),
    "brake": ("A steel brake lever on a wagon", "steel"),
    "sluice": ("The cast-iron crank of a sluice gate", "iron"),
    "damper": ("The aluminium arm of a damper", "aluminium"),
}
# The allowable tensile stress, SI and US.
LIMITS = {
    "steel": ("90 to 140 by 5 MPa", "13000 to 20000 by 1000 psi"),
    "iron": ("30 to 50 by 5 MPa", "4000 to 7000 by 500 psi"),
    "aluminium": ("50 to 80 by 5 MPa", "7000 to 12000 by 1000 psi"),
}


def build(p: Problem) -> None:
    p.in_pounds()
    member, material = SETTINGS[p.choose("setting", SETTINGS)]
    above = p.choose("from", ["above", "below"]) == "above"
    d = p.draw("d", "depth", "40 to 80 by 5 mm", "1.5 to 3 by 0.25 in")
    b = p.draw("b", "width", "20 to 50 by 5 mm", "1 to 2 by 0.25 in", between=(d / 2, 0.7 * d))
    walls = "6, 8, 10, 12, 15 mm", "0.25 to 0.625 by 0.125 in"
    t_f = p.draw("t_f", "flange thickness", *walls, between=(d / 8, d / 4.5))
    t_w = p.draw("t_w", "web thickness", *walls, between=(b / 5, b / 2.5))
    a = p.draw("a", "arm", "80 to 320 by 10 mm", "3 to 12 by 0.5 in", between=(2.5 * d, 4 * d))
    theta = p.draw("theta", "angle of the thrust", "25 to 60 by 5 deg")
    f = p.draw("f", "allowable tensile stress", *LIMITS[material])
    section, sags = sections.i_section(b, d, t_f, t_w).of(material), -1 if above else 1

    p.ask(
        "The section",
        "Find the area of section X–X, and its second moment of area about the axis of bending.",
    )
    bare = Steps(p, None, section)
    A, I = bare.answer("area"), bare.answer("Ixx", marks=2, label="second moment of area")

    stretched = "top" if above else "bottom"
    p.ask("Greatest thrust", "Find the greatest thrust $F$ that section X–X allows.")
    if p.illustrated:
        p.sketch(crank_free_body(above), caption="The arm, cut at X–X.")
    c = p.line(
        "c",
        d / 2,
        r"Resolve the thrust. Along the arm, $F\cos\theta$ compresses the whole section. Across "
        rf"it, $F\sin\theta$ has the lever arm $a$, and stretches the {stretched} "
        "face, which is $c$ from the centroid.",
    )
    known = {"a": a, "c": c, "theta": theta, "I": I, "A": A}
    F = p.solve(
        "F",
        lambda F: p.use("eccentric-load/inclined", F=F, **known) - f,
        "At that face, the bending tension less the direct compression may reach $f$.",
        root=f / p.use("eccentric-load/inclined", F=1, **known),
        unit="kN",
        limit="upper",
    )

    def greatest_thrust() -> float:
        of_one_newton = Actions(sags * a.value * sin(theta.value), axial=-cos(theta.value))
        return f.value / stresses(section.numeric, of_one_newton).greatest().value

    p.answer("greatest_thrust", F, "greatest thrust", 3, true=greatest_thrust)
    advice = "The part along the arm compresses the section, and so relieves the tension face."
    p.slip(F, f * I / (a * c * call("sin", theta)), "Leaving out the direct stress", advice)
    swapped = f / (a * c * call("cos", theta) / I - call("sin", theta) / A)
    p.slip(F, swapped, "Swapping the sine and the cosine")

    p.ask(
        "Stresses under that thrust",
        "Under exactly that thrust, find the direct stress, the size of the greatest bending "
        "stress, and the greatest compressive stress at X–X. Give compression as negative.",
    )
    moment = F * a * call("sin", theta)
    actions = GivenActions(-moment if above else moment, axial=-F * call("cos", theta))
    steps = Steps(p, None, section, actions)
    p.case = steps.case
    direct = steps.answer("direct_stress")
    steps.answer("bending_stress", marks=1)
    least = steps.answer("stress_min", marks=2)
    p.say(
        "This is larger in size than $f$, which limits only the tension. "
        + (
            "Cast iron is several times stronger in compression, so this stress does no harm."
            if material == "iron"
            else "If the same limit held in compression, the thrust would have to be less."
        )
    )

    p.check("The direct stress is the mean of those at the two faces. Find the tension from it.")
    tension = p.line(f"sigma_{stretched}", 2 * direct - least)
    p.agree(tension, f, "This is the allowable tensile stress.")

    p.state(
        f"{member} is keyed to a shaft. A rod pushes on its pin with a thrust $F$ at {theta} to "
        f"the arm's axis, in the plane of the web. Section X–X, {a} from the pin, is an I-section "
        f"{d} deep and {b} wide, with flanges {t_f} thick and a web {t_w} thick. The tensile "
        f"stress there must not exceed {f}."
    )
    if p.illustrated:
        drawing = SectionDrawing(section.numeric, scale=76 / d.value).dimensions(
            Dim(0, d.value, f"{d}"),
            Dim(d.value - t_f.value, d.value, f"{t_f}", "right"),
            Dim(-b.value / 2, b.value / 2, f"{b}", "above"),
            Dim(-t_w.value / 2, t_w.value / 2, f"{t_w}", "across", 0.4 * d.value),
        )
        p.figure(crank(theta.value, above, f"{a}", f"{theta}"), drawing.scene("Section X–X"))

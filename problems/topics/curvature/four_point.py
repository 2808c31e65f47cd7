"""A bar in four-point bending: a circular arc, and the strains along and across it."""

from problems.authoring import Problem, Steps, beams, sections

from . import _figures
from ._shared import MICROSTRAIN

TITLE = "Four-point bending and lateral strain"
DIFFICULTY = 2

# Young's modulus in SI and US, Poisson's ratio, and a stress well inside the elastic range (MPa).
METALS = {
    "steel": ("200, 205, 210 GPa", "29e6, 30e6 psi", "0.28, 0.29, 0.3", 230),
    "aluminium": ("69, 70, 72 GPa", "10e6, 10.4e6, 10.6e6 psi", "0.32, 0.33, 0.34", 130),
    "brass": ("100, 105, 110 GPa", "15e6, 16e6 psi", "0.33, 0.34, 0.35", 140),
    "titanium": ("110, 114 GPa", "16e6, 16.5e6 psi", "0.32, 0.34", 280),
}
SETTINGS = {
    "laboratory": "In a teaching laboratory",
    "calibration": "In a rig for calibrating strain gauges",
    "acceptance": "In an acceptance test on a new batch",
}


def build(p: Problem) -> None:
    p.in_pounds()
    setting = SETTINGS[p.choose("setting", SETTINGS)]
    metal = p.choose("metal", METALS)
    sagging = p.choose("loads", ["inside", "outside"]) == "inside"
    face = p.choose("face", ["top", "bottom"])
    si, us, ratios, working_stress = METALS[metal]
    d = p.draw("d", "depth", "10, 12, 15, 16, 20, 25 mm", "0.375 to 1 by 0.125 in")
    b = p.draw("b", "width", "15 to 50 by 5 mm", "0.5 to 2 by 0.25 in", between=(1.2 * d, 2.5 * d))
    a = p.draw(
        "a", "outer length", "100 to 350 by 25 mm", "4 to 14 by 1 in", between=(8 * d, 14 * d)
    )
    s = p.draw(
        "s",
        "middle length",
        "200 to 600 by 50 mm",
        "8 to 24 by 2 in",
        between=(16 * d, 26 * d),
        symbol="L_BC",
    )
    E, nu = p.draw("E", "Young's modulus", si, us), p.draw("nu", "Poisson's ratio", ratios)
    P = p.fit("P", "each load", working_stress * b.value * d.value**2 / (6 * a.value), "N")
    p.units |= {"kN*m": p.unit("N*m").name, "kN": p.unit("N").name, "m": p.unit("mm").name}
    p.units["1/m"] = p.unit("1/mm").name
    inner, outer = (a, a + s), (0, 2 * a + s)
    loaded, (left, right) = (inner, outer) if sagging else (outer, inner)
    supports = [beams.pin(left), beams.roller(right)]
    beam = beams.beam(2 * a + s, supports, [beams.point(x, P) for x in loaded])
    section = sections.rectangle(b, d).of(sections.material(metal, E))
    steps, height = Steps(p, beam, section), d if face == "top" else 0 * d
    peak = "moment_max" if sagging else "moment_min"

    text = "Find the bending moment between B and C, taking sagging as positive."
    p.ask("Bending moment", text)
    steps.find(peak)
    p.say("There is no shear force between B and C, so the moment stays the same all along BC.")
    hint = "By symmetry each support carries one load. Cut the bar anywhere between B and C."
    steps.answer(peak, label="bending moment between B and C", marks=2, hint=hint)

    p.ask(
        "The bent shape",
        "Find the radius of curvature of BC, and the angle between the sections at B and C. "
        "Give both as positive numbers.",
    )
    p.say("A constant moment gives a constant curvature, so BC bends into a circular arc.")
    rho = steps.answer("radius", label="radius of curvature of BC")
    why = (
        "Both sections lie along radii of the arc. The angle between them is the length of the "
        "arc over its radius."
    )
    theta = p.line("theta", s / rho, why, unit="rad")

    def turn() -> float:
        return abs(steps.solution.slope(a.value) - steps.solution.slope(a.value + s.value))

    hint = "The angle is the length of the arc over its radius."
    p.answer("angle", theta, "angle between the sections at B and C", 1, true=turn, hint=hint)

    p.ask(
        "Strains",
        f"Two gauges are fixed to the {face} face midway between B and C, one along the bar and "
        "one across it. Sketch how the section distorts there, and find the strain in each gauge, "
        f"taking extension as positive ({MICROSTRAIN}).",
    )
    label = f"strain along the {face} face"
    along = steps.answer("strain", height=height, name="strain_along", label=label)
    change = "stretched, so it narrows" if along.value > 0 else "shortened, so it widens"
    why = f"Nothing holds the sides of the bar. The {face} face is {change}."
    across = p.line(
        "epsilon_lat", p.use("lateral-strain/strain", nu=nu, epsilon=along), why, unit="um/m"
    )
    true = -nu.value * steps.true("strain", height=height)
    label = f"strain across the {face} face"
    hint = "Poisson's ratio gives the strain across the bar, which has the opposite sign."
    p.answer("strain_across", across, label, 2, true=lambda: true, hint=hint)
    advice = "A fibre that is stretched gets thinner, and one that is shortened gets thicker."
    p.slip(across, -across, "Giving both strains the same sign", advice)
    size = p.label(abs(across.value), "um/m")
    changes = [f"widens by {size}", f"narrows by {size}"][:: 1 if sagging else -1]
    p.finish_stage()
    if p.illustrated:
        p.sketch(
            _figures.distorted_section(b.value / d.value, sagging, *changes),
            caption="The distortion, much exaggerated. The unloaded section is dashed.",
        )
    checklist = [
        f"a wider {'top' if sagging else 'bottom'} face",
        "straight but leaning sides",
        "both faces bowed the opposite way to the bar",
    ]
    p.sketched("distortion", checklist, "distorted section", 1)

    p.check("Find the size of the strain across the bar from the arc alone, without the stress.")
    found = p.line("epsilonprime_lat", nu * (d / 2) * theta / s, unit="um/m")
    p.agree(found, abs(across), "This is the size of the strain across the bar.")

    ends, middle = "A and D", "B and C"
    steps.state(
        f"{setting}, a bar of {metal} {b} wide and {d} deep rests on supports at "
        f"{ends if sagging else middle}. It carries equal loads {P:=} at "
        f"{middle if sagging else ends}. AB and CD are each {a} long, and BC is {s}. Take {E:=} "
        f"and Poisson's ratio {nu:=}, and ignore the bar's own weight."
    )

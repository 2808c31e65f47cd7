"""A strip or wire bent round a drum: the geometry fixes the strain, and all else follows."""

from problems.authoring import Actions, GivenActions, Problem, Steps, root, sections, stresses

from . import _figures
from ._shared import MICROSTRAIN

TITLE = "Bending round a drum"
DIFFICULTY = 1

# What is bent, its material, its form, and what it is bent round.
SETTINGS = {
    "saw": ("A steel band-saw blade", "steel", "blade", "wheel"),
    "belt": ("A steel drive belt", "steel", "belt", "pulley"),
    "spring": ("A bronze strip for making springs", "bronze", "strip", "drum"),
    "wire": ("A high-tensile steel wire", "steel", "wire", "drum"),
    "contact": ("A hard-drawn bronze wire", "bronze", "wire", "reel"),
}
# Young's modulus and the allowable stress, SI and US.
MODULI = {
    "steel": ("200, 205, 210 GPa", "28e6, 29e6, 30e6 psi"),
    "bronze": ("105, 110, 115 GPa", "15e6, 16e6, 17e6 psi"),
}
LIMITS = {
    "steel": ("350 to 600 by 25 MPa", "50000 to 90000 by 5000 psi"),
    "bronze": ("200 to 320 by 10 MPa", "30000 to 46000 by 2000 psi"),
}


def build(p: Problem) -> None:
    p.in_pounds()
    thing, material, form, wheel = SETTINGS[p.choose("setting", SETTINGS)]
    if form == "wire":
        b, t = None, p.draw("d", "wire diameter", "0.8 to 2 by 0.1 mm", "0.03 to 0.08 by 0.005 in")
    else:
        b = p.draw("b", "width", "15 to 50 by 5 mm", "0.5 to 2 by 0.25 in")
        t = p.draw("t", "thickness", "0.5 to 1.2 by 0.1 mm", "0.02 to 0.05 by 0.005 in")
    E = p.draw("E", "Young's modulus", *MODULI[material])
    f = p.draw("f", "allowable bending stress", *LIMITS[material])
    D = p.fit("D", f"diameter of the {wheel}", E * t / f, "mm", (1.15, 1.8))

    shape = sections.rectangle(b, t) if b else sections.circle(t)
    section = shape.of(sections.material(material, E, f))
    p.units |= {"kN*m": p.unit("N*m").name if p.us else "N*mm", "m": p.unit("mm").name}

    p.ask(
        "Strain and stress",
        f"Find the greatest tensile strain in the {form}, and the stress there ({MICROSTRAIN}).",
    )
    why = (
        f"The {form} takes the shape of the {wheel}. Its radius of curvature is measured to the "
        f"neutral layer, in the middle of the {form}. Under the {wheel} it sags, so its bottom "
        "face is stretched most."
    )
    rho = p.line("rho", D / 2 + t / 2, why)
    advice = f"The radius of curvature runs from the centre of the {wheel}."
    p.slip(rho, D + t / 2, "Using the diameter as the radius of curvature", advice)
    steps = Steps(p, section=section, actions=GivenActions(radius=rho))

    def bent(diameter: float) -> Actions:
        return Actions(radius=diameter / 2 + section.numeric.centroid_y)

    true = stresses(section.numeric, bent(D.value))
    strain = steps.find("strain", height=0 * t)
    p.answer("strain", strain, "greatest tensile strain", 2, true=lambda: true.strain(0))
    stress = steps.find("stress", height=0 * t)
    p.answer("stress_max", stress, "greatest tensile stress", 2, true=lambda: true.greatest().value)

    p.ask(
        "Bending moment", f"Find the size of the bending moment in the curved part of the {form}."
    )
    if b:
        p.say(f"The {form} bends the easy way, so its thickness is the depth.")
    M = steps.find("moment")
    hint = "The moment is the stiffness $EI$ over the radius of the neutral layer."
    p.answer("moment", M, "bending moment", 3, true=lambda: true.moment or 0, hint=hint)

    p.ask(
        f"Smallest {wheel}",
        f"Find the least diameter of {wheel} for which the bending stress does not exceed {f}.",
    )
    rho_min = steps.find("least_radius")
    why = f"That radius reaches the middle of the {form}, so the {wheel} is a little smaller."
    D_min = p.line("D_min", 2 * rho_min - t, why, limit="lower")
    p.slip(D_min, rho_min, "Giving the radius instead of the diameter")

    def least() -> float:
        def excess(size: float) -> float:
            return stresses(section.numeric, bent(size)).greatest().value - f.value

        return root(excess, t.value, 100 * D.value)

    p.answer("least_diameter", D_min, f"least diameter of the {wheel}", 3, true=least)

    p.check(
        f"Scale the stress of part (a) to the smallest {wheel}: it varies inversely as the radius."
    )
    again = p.line("sigmaprime", stress * (D + t) / (D_min + t))
    p.agree(again, f, "This is the allowable stress.")

    size = f"{b} wide and {t} thick" if b else f"{t} in diameter"
    p.state(
        f"{thing}, {size}, is straight when unloaded. It passes under a {wheel} of diameter {D}, "
        f"and lies closely against it. Treat the {form} as an elastic beam with {E:=}, and ignore "
        "any pull along it."
    )
    if p.illustrated:
        label = f"{form}, {t} thick" if b else f"wire, Ø{t}"
        p.figure(_figures.drum(f"{D}", label), caption="Not to scale.")

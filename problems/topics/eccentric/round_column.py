"""A solid or hollow round column with a bracket: the resultant, the stresses and the kern."""

from math import pi

from problems.authoring import (
    Actions,
    Circle,
    GivenActions,
    Problem,
    SectionDrawing,
    Steps,
    root,
    sections,
    stresses,
)

from . import _shared as shared
from ._figures import bracketed_column

TITLE = "Round column with a bracket"
DIFFICULTY = 2

# The column, its material, what its bracket carries, and a direct stress that suits it (MPa).
SETTINGS = {
    "mill": ("A short cast-iron column in a mill", "iron", "a floor beam", 30),
    "workshop": ("A short steel column in a workshop", "steel", "a crane rail", 40),
    "barn": ("A short timber post in a barn", "timber", "a loft beam", 2.5),
    "car park": ("A short concrete column in a car park", "concrete", "a ramp beam", 2.5),
}
# Outside diameters, and then the walls of those that are hollow, SI and US.
DIAMETERS = {
    "iron": ("200 to 350 by 10 mm", "8 to 14 by 0.5 in"),
    "steel": ("160 to 320 by 10 mm", "6 to 12 by 0.5 in"),
    "timber": ("200 to 350 by 25 mm", "8 to 14 by 1 in"),
    "concrete": ("300 to 600 by 50 mm", "12 to 24 by 2 in"),
}
WALLS = {
    "iron": ("20, 25, 30 mm", "0.75, 1, 1.25 in"),
    "steel": ("10, 12, 16 mm", "0.375, 0.5, 0.625 in"),
}


def build(p: Problem) -> None:
    column, material, carried, stress = SETTINGS[p.choose("setting", SETTINGS)]
    inside = p.choose("resultant", ["inside", "outside"]) == "inside"
    D = p.draw("D", "diameter", *DIAMETERS[material])
    t = p.draw("t", "wall thickness", *WALLS[material]) if material in WALLS else None
    if not t:
        shared.stresses_in_psi(p)
    a = p.draw("a", "arm", "150 to 750 by 25 mm", "6 to 30 by 1 in", between=(0.8 * D, 1.3 * D))
    bore = D.value - 2 * t.value if t else 0
    kern = (D.value**2 + bore**2) / (8 * D.value)
    P_1 = p.fit("P_1", "central load", stress * pi / 4 * (D.value**2 - bore**2), "kN", (0.5, 0.9))
    wanted = (0.6 if inside else 1.9) * kern
    P_2 = p.fit("P_2", "bracket load", P_1 * wanted / (a - wanted), "kN", (0.75, 1))
    section = (sections.tube(D, t) if t else sections.circle(D)).of(material)

    p.ask("The resultant", "Find the distance of the resultant load from the column's axis.")
    P = p.line("P", P_1 + P_2, "The resultant $P$ is the sum of the loads.")
    why = "It acts at the distance $e$ that gives it the bracket load's moment about the axis."
    e = p.solve("e", lambda e: P * e - P_2 * a, why)

    def unbalanced(offset: float) -> float:
        """The stress at A from the two loads, less that from one force at this offset."""
        forces = (P_1.value, 0), (P_2.value, a.value), (-P_1.value - P_2.value, offset)
        fields = (stresses(section.numeric, Actions(axial=-F, ex=x)) for F, x in forces)
        return sum(field.at(-D.value / 2, D.value / 2) for field in fields)

    label = "eccentricity of the resultant"
    p.answer("eccentricity", e, label, 2, true=lambda: root(unbalanced, 0, a.value))
    p.slip(e, a, "Putting the whole load on the bracket", usual=True)
    steps = Steps(p, None, section, GivenActions(axial=-P, ex=e))

    p.ask("The section", "Find the area and the section modulus of the column.")
    steps.answer("area")
    steps.answer("section_modulus_top", name="section_modulus_right", marks=1)

    p.ask("Stresses", f"Find the stresses at A and at B, {shared.SIGNS}.")
    direct = steps.find("direct_stress")
    p.slip(
        direct, direct * P_1 / P, "Leaving the bracket load out of the direct stress", usual=True
    )
    far = steps.answer("stress", name="stress_max", marks=2, point="A", across=0 * D, height=D / 2)
    steps.answer("stress", name="stress_min", marks=1, point="B", across=D, height=D / 2)

    p.ask("The kern", "Find the radius of the kern, and say whether the resultant lies inside it.")
    e_max = steps.answer("kern_limit", name="kern_radius")
    steps.answer("within_kern", label="place of the resultant in relation to the kern")

    p.check(
        "The bending stress grows in proportion to $e$, and at the edge of the kern it would just "
        "cancel the direct stress at A. That gives the stress at A from the kern alone."
    )
    p.agree(p.line("sigmaprime_A", direct * (1 - e / e_max)), far, "This agrees with part (c).")

    shape = f"solid and round, with a diameter of {D}"
    if t:
        shape = f"a tube of outside diameter {D}, with a wall {t} thick"
    p.state(
        f"{column} is {shape}. It carries {P_1:=} on its axis, and {carried} puts {P_2:=} on a "
        f"bracket, {a} from the axis. Ignore the column's own weight and its deflection"
        f"{', and treat it as plain and uncracked' if material == 'concrete' else ''}."
    )
    if p.illustrated:
        drawing = SectionDrawing(section.numeric, scale=72 / D.value)
        drawing.diameter(Circle(D.value, 0, D.value / 2), f"Ø{D}")
        if t:
            drawing.callout(0.4 * (D.value - t.value), 0.2 * D.value + 0.3 * t.value, f"{t} wall")
        p.figure(bracketed_column(a.value / D.value, f"{P_1}", f"{P_2}", f"{a}"), drawing.scene())

"""Two strain readings on an unsymmetrical beam give its neutral axis, radius and moment."""

from dataclasses import replace

from problems.authoring import (
    Actions,
    Expr,
    GivenActions,
    Problem,
    Quantity,
    Section,
    Steps,
    root,
    sections,
    stresses,
)

from ._figures import gauged_beam, strain_line
from ._shared import MICROSTRAIN

TITLE = "What two strain gauges reveal"
DIFFICULTY = 2

# The beam, its material, its depth in SI and US, and its I as a share of the depth to the fourth.
SETTINGS = {
    "crane": ("A steel crane girder", "steel", "400 to 700 by 50 mm", "16 to 28 by 2 in", 0.008),
    "bridge": ("A steel bridge girder", "steel", "600 to 900 by 50 mm", "24 to 36 by 2 in", 0.006),
    "deck": (
        "An aluminium deck beam",
        "aluminium",
        "160 to 300 by 20 mm",
        "6 to 12 by 1 in",
        0.014,
    ),
    "gantry": (
        "An aluminium gantry beam",
        "aluminium",
        "200 to 320 by 20 mm",
        "8 to 13 by 1 in",
        0.012,
    ),
}
MODULI = {
    "steel": ("200, 205, 210 GPa", "29000, 30000 ksi"),
    "aluminium": ("69, 70, 72 GPa", "10000, 10400, 10600 ksi"),
}
HEIGHTS = "20 to 800 by 10 mm", "1 to 32 by 0.5 in"
READINGS = "-600 to 600 by 5 um/m"


def build(p: Problem) -> None:
    beam, material, si, us, fullness = SETTINGS[p.choose("setting", SETTINGS)]
    sagging = p.choose("sense", ["sagging", "hogging"]) == "sagging"
    low, high = (0.36, 0.44) if p.choose("axis", ["low", "high"]) == "low" else (0.56, 0.64)
    d = p.draw("d", "depth", si, us)
    I = p.fit("I", "second moment of area", fullness * d.value**4, "mm**4", (0.8, 1.2))
    E = p.draw("E", "Young's modulus", *MODULI[material])
    h_A = p.draw("h_A", "height of the upper gauge", *HEIGHTS, between=(0.8 * d, 0.88 * d))
    h_B = p.draw("h_B", "height of the lower gauge", *HEIGHTS, between=(0.12 * d, 0.2 * d))
    bounds = (200e-6, 400e-6) if sagging else (-400e-6, -200e-6)
    e_B = p.draw("epsilon_B", "lower reading", READINGS, between=bounds)
    # The readings at A that would put the axis at the ends of its range.
    ends = [e_B.value * (k * d.value - h_A.value) / (k * d.value - h_B.value) for k in (low, high)]
    e_A = p.draw("epsilon_A", "upper reading", READINGS, between=(min(ends), max(ends)))

    plain = sections.by_properties(Ixx=I, depth=d).of(sections.material(material, E))
    axis, moment = _explaining(plain.numeric, {h_A.value: e_A.value, h_B.value: e_B.value})
    true = stresses(axis, Actions(moment))

    p.ask("Neutral axis", "Find the height of the neutral axis above the underside.")
    heights = h_A.value / d.value, h_B.value / d.value
    if p.illustrated:
        labels = f"{e_A:+}", f"{e_B:+}", r"$\bar{y}$"
        p.sketch(strain_line(heights, axis.centroid_y / d.value, sagging, labels))
    ybar = p.line(
        "ybar",
        h_B + (h_A - h_B) * e_B / (e_B - e_A),
        "Plane sections stay plane, so the strain varies linearly with height. The neutral axis is "
        "where the line through the two readings crosses zero. By similar triangles, its height is",
    )
    label = "height of the neutral axis above the underside"
    hint = "Plot the two readings against height, and see where the line through them is zero."
    p.answer("axis_height", ybar, label, 3, true=lambda: axis.centroid_y, hint=hint)

    def level(height: Quantity) -> Expr:
        return height - ybar if p.convention.y == "up" else ybar - height

    p.ask("Radius of curvature", "Find the size of the radius of curvature at this section.")
    way = "upward" if p.convention.y == "up" else "downward"
    why = (
        r"The curvature $\kappa$ sets the slope of that line. Find it from gauge B, measuring $y$ "
        f"{way} from the neutral axis."
    )
    y_B = p.line("y_B", level(h_B), why)
    kappa = p.line("kappa", p.use("strain/strain", epsilon=e_B, y=y_B))
    rho = p.line("rho", p.use("curvature/radius", kappa=abs(kappa)), unit="m")
    p.answer("radius", rho, "radius of curvature", 2, true=lambda: abs(true.radius))

    p.ask("Bending moment", "Find the bending moment, taking sagging as positive.")
    M = p.line(
        "M",
        p.use("moment-curvature/moment", E=E, I=I, kappa=kappa),
        "The moment is the stiffness $EI$ times the curvature, and has the same sign. The lower "
        f"gauge {'lengthens, so the beam sags' if sagging else 'shortens, so the beam hogs'}.",
    )
    hint = "The moment is $EI$ times the curvature. The gauge that lengthens tells you its sign."
    p.answer("moment", M, "bending moment", 3, true=lambda: moment, hint=hint)

    p.ask(
        "Stresses at the faces",
        "Find the stresses at the top and bottom faces, taking tension as positive.",
    )
    section = sections.by_properties(Ixx=I, depth=d, centroid_y=ybar).of(plain.materials[0])
    steps = Steps(p, section=section, actions=GivenActions(M))
    top, bottom = steps.find("stress", height=d), steps.find("stress", height=0 * d)
    p.answer("stress_top", top, "stress at the top face", 1, true=lambda: true.at(0, d.value))
    p.answer("stress_bottom", bottom, "stress at the bottom face", 1, true=lambda: true.at(0, 0))

    p.check("The stress at gauge A lies on the line between those two, and gives the strain there.")
    at_A = p.line("sigma_A", bottom + (top - bottom) * h_A / d)
    found = p.line("epsilonprime_A", p.use("stress/hooke", sigma=at_A, E=E), unit="um/m")
    p.agree(found, e_A, "This is what the gauge reads.")

    advice = "The axis passes through the centroid, which unequal flanges move off mid-depth."
    p.slip(ybar, d / 2, "Putting the neutral axis at mid-depth", advice)
    p.slip(ybar, d * e_B / (e_B - e_A), "Treating the readings as the strains at the faces")
    p.slip(M, -M, "Mixing up sagging and hogging")

    p.state(
        f"{beam} with unequal flanges is {d} deep, and has {I:=} about its neutral axis. Two "
        f"strain gauges lie along its web at one section: A is {h_A} and B is {h_B} above the "
        f"underside. When a test load bends the beam, with no axial force, A reads {e_A:+} and B "
        f"reads {e_B:+}. Extension is positive, and {MICROSTRAIN}. "
        f"Take {E:=}, and consider the test load alone."
    )
    if p.illustrated:
        p.figure(gauged_beam(heights, (f"{h_A}", f"{h_B}"), f"{d}"))


def _explaining(section: Section, readings: dict[float, float]) -> tuple[Section, float]:
    """The section with its centroid placed, and the moment, that give the strain at each height."""
    (upper, at_upper), (lower, at_lower) = readings.items()

    def placed(centroid: float) -> Section:
        return replace(section, given=replace(section.given, centroid_y=centroid))

    def strain(centroid: float, height: float) -> float:
        return stresses(placed(centroid), Actions(1)).strain(height)

    centroid = root(
        lambda y: strain(y, upper) * at_lower - strain(y, lower) * at_upper, lower, upper
    )
    return placed(centroid), at_lower / strain(centroid, lower)

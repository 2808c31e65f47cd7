"""A span with an off-centre force along it and a load across it: three stresses add."""

from problems.authoring import (
    Actions,
    Dim,
    GivenActions,
    Problem,
    Quantity,
    SectionDrawing,
    Steps,
    beams,
    root,
    sections,
    stresses,
)

from . import _shared as shared
from ._figures import loaded_span

TITLE = "Axial force with transverse bending"
DIFFICULTY = 3

# The member, its material, and whether its load is uniform.
SETTINGS = {
    "floor": ("A prestressed concrete floor beam", "concrete", True),
    "footbridge": ("A prestressed concrete footbridge beam", "concrete", True),
    "ceiling": ("The timber tie of a roof truss, which also holds up a ceiling,", "timber", True),
    "hoist": ("The timber tie of a barn roof, from which a hoist hangs,", "timber", False),
}


def build(p: Problem) -> None:
    shared.stresses_in_psi(p)
    member, material, uniform = SETTINGS[p.choose("setting", SETTINGS)]
    tie = material == "timber"
    b, d, e, P, f = _tie(p) if tie else _prestressed(p)
    L = p.draw("L", "span", "2.5 to 12 by 0.25 m", "8 to 40 by 1 ft", between=(13 * d, 17 * d))
    actions = GivenActions(axial=P, ey=e) if tie else GivenActions(axial=-P, ey=-e)
    section = sections.rectangle(b, d).of(material)
    spare = f.value - stresses(section.numeric, actions.numeric).at(0, 0)
    capacity = spare * b.value * d.value**2 / 6 / L.value
    name, kind = ("w", "uniform load") if uniform else ("W", "central load")
    to, unit = (8 * capacity / L.value, "kN/m") if uniform else (4 * capacity, "kN")
    load = p.fit(name, kind, to, unit, (0.65, 0.9) if tie else (0.5, 0.62))
    rule = "load-shear-moment/udl" if uniform else "load-shear-moment/central"
    beam = beams.simple_span(L, beams.udl(load) if uniform else beams.point(L / 2, load))
    together, alone = Steps(p, beam, section, actions), Steps(p, None, section, actions)
    faces = {"top": d, "bottom": 0 * d}

    p.ask(
        "The axial force alone",
        f"Find the stresses that $P$ alone causes at the top and bottom faces, {shared.SIGNS}.",
    )
    alone.find("direct_stress")
    _, start = (
        alone.answer(
            "stress",
            height=height,
            name=f"axial_stress_{face}",
            label=f"stress at the {face} from the axial force alone",
        )
        for face, height in faces.items()
    )

    p.ask(
        "Both loads together",
        f"Find the stresses at the top and bottom faces at mid-span when both loads act, "
        f"{shared.SIGNS}.",
    )
    together.find("moment_max")
    p.finish_stage()  # so that the beam's diagram stands by its moment
    for face, height in faces.items():
        label = f"stress at the {face} at mid-span"
        together.answer("stress", height=height, name=f"stress_{face}", label=label)

    p.ask(
        "Greatest load",
        f"With $P$ unchanged, find the greatest value of {load:s} for which the tension at the "
        f"bottom face does not exceed {f}.",
    )
    I = alone.find("Ixx")
    M = p.solve(
        "M_f",
        lambda M: start + p.use("flexure-formula/size", M=M, c=d / 2, I=I) - f,
        "The bottom face starts at its stress in part (a). The load may add a moment $M_f$ that "
        "raises it to $f$.",
        unit="kN*m",
    )
    why = "That is the moment of the greatest load at mid-span."
    greatest = p.line(f"{name}_max", p.use(rule, M=M, L=L), why, limit="upper")

    def excess(times: float) -> float:
        moment = times * together.solution.moment(L.value / 2)
        loaded = Actions(moment, axial=actions.numeric.axial, ey=actions.numeric.ey)
        return stresses(section.numeric, loaded).at(0, 0) - f.value

    label = f"greatest {kind}"
    p.answer("greatest_load", greatest, label, 2, true=lambda: load.value * root(excess, 0, 1000))
    advice = (
        "The pull has already stretched the bottom face, so less of $f$ is left for the load."
        if tie
        else "The load must first undo the compression that the thrust puts in the bottom face, "
        "so the beam carries more."
    )
    p.slip(M, f * I / (d / 2), "Finding the greatest load without the axial force", advice)

    p.check(
        "From part (a) to part (b), the given load changes the stress at the bottom face. The "
        "greatest load changes it in proportion."
    )
    rise = together.find("stress", height=faces["bottom"]) - start
    found = p.line("sigmaprime", start + rise * greatest / load)
    p.agree(found, f, "The bottom face is just at its limit.")

    cause = "Its end joints apply a pull" if tie else "A straight tendon applies a thrust"
    p.state(
        f"{member} is {b} wide and {d} deep, and simply supported over {L}. {cause} of {P:=}, "
        f"{e} {'above' if tie else 'below'} the centroid. The {'tie' if tie else 'beam'} also "
        f"carries a {kind} {load:=}{', which includes its own weight' if uniform else ''}. "
        f"Ignore {'' if uniform else 'its own weight and '}its deflection"
        f"{'' if tie else ', and treat the section as plain and uncracked'}."
    )
    if p.illustrated:
        sizes = Dim(0, d.value, f"{d}", "right"), Dim(-b.value / 2, b.value / 2, f"{b}", "above")
        drawing = SectionDrawing(section.numeric, scale=56 / d.value).dimensions(*sizes).scene()
        p.figure(
            loaded_span(tie, uniform, f"{load}", f"{L}", f"{e}"),
            drawing,
            caption="The side view is not to scale.",
        )


def _tie(p: Problem) -> tuple[Quantity, ...]:
    p.in_pounds()
    d = p.draw("d", "depth", "175 to 300 by 25 mm", "7 to 12 by 1 in")
    b = p.draw("b", "width", "75 to 150 by 25 mm", "3 to 6 by 0.5 in", between=(d / 3, d / 1.8))
    e = p.draw(
        "e", "eccentricity", "10 to 30 by 5 mm", "0.5 to 1 by 0.25 in", between=(d / 20, d / 10)
    )
    f = p.draw("f", "limit in tension", "6 to 10 by 0.5 MPa", "900 to 1400 by 50 psi")
    return b, d, e, p.fit("P", "pull", 0.25 * f * b * d, "kN"), f


def _prestressed(p: Problem) -> tuple[Quantity, ...]:
    d = p.draw("d", "depth", "350 to 700 by 50 mm", "14 to 28 by 2 in")
    b = p.draw("b", "width", "150 to 400 by 50 mm", "6 to 16 by 2 in", between=(d / 2.6, d / 1.7))
    e = p.draw(
        "e", "eccentricity", "80 to 200 by 10 mm", "3 to 8 by 0.5 in", between=(0.23 * d, 0.28 * d)
    )
    f = p.draw("f", "limit in tension", "2.5 to 3.5 by 0.5 MPa", "350 to 500 by 50 psi")
    # Light enough that the thrust alone does not crack the top face.
    thrust = min(5.5, f.value / (6 * e.value / d.value - 1)) * b.value * d.value
    return b, d, e, p.fit("P", "thrust", thrust, "kN", (0.7, 0.93)), f

"""Plates welded to both flanges of an I: how wide must they be to cut the stress by a share?"""

from problems.authoring import (
    Actions,
    Case,
    Dim,
    Problem,
    Quantity,
    Section,
    SectionDrawing,
    Steps,
    named,
    root,
    sections,
    stresses,
)

from . import _shared as shared

TITLE = "Cover plates to reduce the stress"
DIFFICULTY = 3

# The member, and whether it is a cantilever.
SETTINGS = {
    "canopy": ("A steel beam over a loading bay", True),
    "outrigger": ("A steel outrigger of a loading platform", True),
    "floor": ("A steel floor beam in a store", False),
    "plant": ("A steel beam under new plant", False),
}


def build(p: Problem) -> None:
    member, cantilever = SETTINGS[p.choose("setting", SETTINGS)]
    uniform = p.choose("load", ["uniform", "point"]) == "uniform"
    b, d, t_f, t_w = _draw_sizes(p)
    bare = sections.i_section(b, d, t_f, t_w).of("steel")
    long = (8 * d.value, 13 * d.value) if cantilever else (16 * d.value, 24 * d.value)
    L = p.draw("L", "length", "1.6 to 9.6 by 0.2 m", "6 to 32 by 1 ft", between=long)
    sigma_Y = p.draw("sigma_Y", "yield stress", "235, 250, 275, 320, 355 MPa", "36, 42, 50 ksi")
    r = p.draw("r", "cut in the stress", "25 to 45 by 5 percent")
    # Roughly the area of one plate, to find a thickness that makes it narrower than the flange.
    area = 2 * bare.numeric.Ixx / d.value**2 * r.value / (1 - r.value)
    thick = (area / (0.9 * b.value), area / (0.5 * b.value))
    plates = "6, 8, 10, 12, 15, 20, 25 mm", "0.25 to 1 by 0.125 in"
    t = p.draw("t", "plate thickness", *plates, between=thick)

    def plated(width: float) -> Section:
        flange, plate = (b.value, t_f.value), (width, t.value)
        web = t_w.value, d.value - 2 * t_f.value
        return Section(named.stack(plate, flange, web, flange, plate, material="steel"))

    def stress(section: Section, moment: float) -> float:
        return stresses(section, Actions(moment)).greatest().value

    at_yield = sigma_Y.value / stress(bare.numeric, 1)

    def true_width() -> float:
        wanted = (1 - r.value) * sigma_Y.value
        return root(lambda width: stress(plated(width), at_yield) - wanted, 1e-3, 100 * b.value)

    I = Steps(p, None, bare).ask(
        "Ixx",
        text="Find the second moment of area of the I-section alone.",
        name="bare_second_moment",
        label="second moment of area without plates",
        marks=2,
    )

    kind = shared.load_name(uniform, cantilever)
    p.ask(
        "Load at first yield",
        f"Find the {kind} ${'w' if uniform else 'W'}$ at which the unplated beam first yields.",
    )
    why = "Yield starts at the faces, $d/2$ from the neutral axis, under a moment $M_Y$."
    M_Y = p.line("M_Y", p.use("flexure-formula/size", sigma=sigma_Y, c=d / 2, I=I), why)
    load, beam = shared.load_for(p, L, M_Y, uniform, cantilever)
    true = at_yield / shared.true_moment(L.value, uniform, not uniform, cantilever)
    p.answer("yield_load", load, f"{kind} at first yield, unplated", 2, true=lambda: true)

    p.ask(
        "Second moment needed",
        f"Under that same load, the plates are to cut the greatest stress by {r}. Find the second "
        "moment of area that the plated section needs.",
    )
    why = r"The stress must fall to $\sigma_2$, and the plates move the extreme fibre out to $c_2$."
    sigma_2 = p.line("sigma_2", (1 - r) * sigma_Y, why)
    c_2 = p.line("c_2", d / 2 + t)
    needed = p.use("flexure-formula/size", sigma=sigma_2, M=M_Y, c=c_2)
    I_2 = p.line("I_2", needed, "The moment is unchanged, so the section needs")
    label = "second moment of area with plates"
    hint = "The moment stays the same, but the extreme fibre moves to the outer face of a plate."
    p.answer("Ixx", I_2, label, 3, true=lambda: plated(true_width()).Ixx, hint=hint)

    p.ask("Width of the plates", "Find the least width $b_p$ of the plates.")
    I_p = p.line("I_p", I_2 - I, "The plates must supply the difference, $I_p$.")
    b_p = p.solve(
        "b_p",
        lambda width: (
            width * (p.use("rectangle/Ixx", b=1, d=d + 2 * t) - p.use("rectangle/Ixx", b=1, d=d))
            - I_p
        ),
        "Together they are a rectangle $d + 2t$ deep, less one $d$ deep.",
        limit="lower",
    )
    p.require(b_p.value < b.value - 12.7)
    p.answer("plate_width", b_p, "least width of the plates", 3, true=true_width)
    p.say(f"In practice, use flats {p.length(p.next_size(b_p.value, 10, 0.5))} wide.")
    section = plated(b_p.value)
    if p.illustrated:
        p.sketch(shared.stress_figure(p, section, -M_Y.value if cantilever else M_Y.value))

    p.check(
        "Add the two plates by the parallel-axis theorem instead. Each has its centroid $h_p$ from "
        "the neutral axis."
    )
    h = p.line("h_p", (d + t) / 2)
    one = p.use("parallel-axis/I", I_G=p.use("rectangle/Ixx", b=b_p, d=t), A=b_p * t, h=h)
    Iprime = p.line("Iprime", I + 2 * one)
    found = p.line("sigmaprime", p.use("flexure-formula/size", M=M_Y, c=c_2, I=Iprime))
    p.agree(found, sigma_2, f"This is {r} below the yield stress, as required.")

    advice = "The greatest stress is now at the outer face of a plate."
    p.slip(c_2, d / 2, "Keeping the old distance to the extreme fibre", advice)
    p.slip(b_p, 2 * b_p, "Counting only one of the two plates")
    p.slip(I_p, I_2, "Making the plates supply the whole second moment")

    held = f"a cantilever {L} long" if cantilever else f"simply supported over {L}"
    p.state(
        f"{member} is {held}, and carries the {kind} shown. It has {bare.words}. The yield "
        f"stress is {sigma_Y}. While unloaded, the beam is to be strengthened by welding a plate "
        f"of the same steel, {t} thick, along the outside of each flange. Ignore its own weight."
    )
    if p.illustrated:
        # The plates are drawn at a fixed share of the flange, lest their width be measured.
        half, drawn = 0.35 * b.value, plated(0.7 * b.value)
        drawing = SectionDrawing(drawn).shade(drawn.parts[0].shape, drawn.parts[-1].shape)
        top = t.value + d.value
        drawing.dimensions(
            Dim(t.value, top, f"{d}"),
            Dim(top, top + t.value, f"{t}"),
            Dim(t.value, t.value + t_f.value, f"{t_f}", "right"),
            Dim(-half, half, "$b_p$", "above"),
            Dim(-b.value / 2, b.value / 2, f"{b}", "below"),
            Dim(-t_w.value / 2, t_w.value / 2, f"{t_w}", "across", top / 2),
        )
        p.figure(
            shared.beam_figure(p, beam),
            drawing.scene(),
            caption="The width of the plates is not to scale.",
        )
    p.case = Case(beam=beam.numeric, section=section)


def _draw_sizes(p: Problem) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    d = p.draw("d", "overall depth", "180 to 400 by 20 mm", "8 to 16 by 1 in")
    widths = "100 to 300 by 10 mm", "4 to 12 by 0.5 in"
    b = p.draw("b", "flange width", *widths, between=(0.4 * d, 0.7 * d))
    flanges = "10, 12, 15, 20, 25 mm", "0.375 to 1 by 0.125 in"
    t_f = p.draw("t_f", "flange thickness", *flanges, between=(b / 18, b / 8))
    webs = "6, 8, 10, 12, 15 mm", "0.25 to 0.625 by 0.125 in"
    return b, d, t_f, p.draw("t_w", "web thickness", *webs, between=(0.45 * t_f, 0.8 * t_f))

"""A hollow cantilever: hogging puts the tension on top, and the stress falls towards the tip."""

from functools import partial

from problems.authoring import BeamDrawing, Dim, Problem, SectionDrawing, Steps, beams, sections

TITLE = "Stresses in a cantilever"
DIFFICULTY = 2

SETTINGS = {
    "canopy": "A steel beam in an entrance canopy",
    "balcony": "A steel beam under a balcony",
    "walkway": "A steel bracket for a maintenance walkway",
    "platform": "A steel outrigger of a loading platform",
}
PLACES = {"top": "below the top face", "bottom": "above the bottom face"}


def build(p: Problem) -> None:
    p.in_pounds()
    setting, face = SETTINGS[p.choose("setting", SETTINGS)], p.choose("nearer face", PLACES)
    d = p.draw("d", "overall depth", "120, 140, 150, 160, 180, 200, 250 mm", "5, 6, 7, 8, 10 in")
    widths = "60, 80, 100, 120, 150 mm", "3, 4, 5, 6 in"
    b = p.draw("b", "overall width", *widths, between=(0.45 * d, 0.7 * d))
    t = p.draw("t", "wall thickness", "6, 8, 10 mm", "0.25, 0.375, 0.5 in", between=(0, d / 15))
    L = p.draw("L", "length", "1.2 to 3.6 by 0.2 m", "4 to 12 by 1 ft", between=(9 * d, 15 * d))
    along = "0.6 to 2.6 by 0.1 m", "2 to 9 by 0.5 ft"
    a = p.draw("a", "distance of K from the free end", *along, between=(0.45 * L, 0.75 * L))
    inside = "20 to 75 by 5 mm", "1 to 3 by 0.25 in"
    e = p.draw("e", f"distance of K from the {face} face", *inside, between=(0.14 * d, 0.3 * d))
    p.require_apart(e, d / 2 - e)
    section = sections.box(b, d, t).of("steel")
    force = 85 * section.numeric.moduli.top / L.value  # each load causes up to 85 MPa
    w = p.fit("w", "uniform load", 2 * force / L.value, "kN/m")
    W = p.fit("W", "point load", force, "kN")
    beam = beams.cantilever(L, beams.udl(w), beams.point(L, W))
    steps, at, height = Steps(p, beam, section), L - a, d - e if face == "top" else e

    label = "bending moment at the fixed end"
    text = f"Find the {label}, taking sagging as positive."
    hint = "Take moments about the wall. A uniform load acts like its total at its middle."
    steps.ask("moment_min", text=text, label=label, marks=2, hint=hint)
    steps.ask("Ixx", marks=2, hint="Take the second moment of the hole from that of the outline.")

    steps.ask(
        "stress_max",
        text="Find the greatest tensile stress, and say on which face it acts.",
        marks=1.5,
    )
    stretched = "top" if steps.true("stress", height=d) > 0 else "bottom"
    p.choice("stretched_face", list(PLACES), stretched, "face with the greatest tension", 0.5)

    text = (
        "Find the bending moment at the section through K, and the stress at K. Take sagging and "
        "tension as positive."
    )
    label = "bending moment at the section through K"
    steps.ask("moment", at=at, name="moment_K", title="Stress at K", text=text, label=label)
    steps.answer("stress", at=at, height=height, point="K", name="stress_K", label="stress at K")
    steps.check()

    steps.state(
        f"{setting} is a cantilever {L} long. It carries a uniform load of {w} together with a "
        f"load of {W} at its free end. It is a rectangular tube {b} wide and {d} deep, with walls "
        f"{t} thick. A point K on its side is {a} from the free end and {e} {PLACES[face]}. Ignore "
        "the beam's own weight and the rounding of its corners.",
        figure=False,
    )
    if p.illustrated:
        side = BeamDrawing(beam.numeric, [f"{w}", f"{W}"], width=200)
        side.points({0: "A", at.value: "K", L.value: "B"})
        side.dimensions(partial(p.length, unit="m"), [at.value])
        level, half = height.value, b.value / 2
        low, high = (level, d.value) if face == "top" else (0, level)
        end = SectionDrawing(section.numeric).point(half, level, "K")
        end.dimensions(
            Dim(0, d.value, f"{d}"),
            Dim(-half, half, f"{b}", "above"),
            Dim(-half, t.value - half, f"{t}", "below"),
            Dim(low, high, f"{e}", "right"),
        )
        p.figure(side.scene(), end.scene())

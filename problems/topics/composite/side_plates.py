"""The same steel at the sides of a timber beam, or on its top and bottom: which is stronger?"""

from problems.authoring import (
    Dim,
    GivenSection,
    Problem,
    Quantity,
    SectionDrawing,
    Steps,
    common_scale,
    sections,
)

from . import _shared as shared

TITLE = "Side plates against plates top and bottom"
DIFFICULTY = 3

_PLATES = {"mm": (5, 6, 8, 9, 10), "in": (0.1875, 0.25, 0.3125, 0.375)}


def build(p: Problem) -> None:
    beam = shared.TIMBER_BEAMS[p.choose("setting", shared.TIMBER_BEAMS)]
    governs = p.choose("governs", ["timber", "steel"])
    b, d = shared.timber_size(p)
    # Only those that give scheme B an exact thickness.
    unit, figures = ("in", 4) if p.us else ("mm", 3)
    flat = {t: t * d.number / b.number for t in _PLATES[unit]}
    suitable = [str(t) for t in flat if abs(float(f"{flat[t]:.{figures}g}") - flat[t]) < 1e-9]
    p.require(bool(suitable))
    t = p.draw("t", "thickness of a side plate", f"{', '.join(suitable)} {unit}")
    pair = shared.steel_and_timber(p).limited(p, governs, 1)
    assert pair.f_soft and pair.f_stiff
    # Nor may the two materials be near a tie in scheme B.
    p.require_apart(pair.f_soft * pair.E_stiff / pair.E_soft * (1 + 2 * t / b), pair.f_stiff)

    def top_and_bottom(thickness: Quantity) -> GivenSection:
        return pair.stacked(("steel", b, thickness), ("timber", b, d), ("steel", b, thickness))

    plate, half = pair.block("steel", t, d), (b + t) / 2
    sides = sections.joined(pair.block("timber", b, d), plate.moved(-half), plate.moved(half))
    A = Steps(p, section=sides, suffix="_A")
    M_A = A.ask(
        "moment_of_resistance",
        title="Plates at the sides",
        text="Find the moment of resistance of scheme A.",
        label="moment of resistance of scheme A",
        marks=4,
    )

    p.ask(
        "Plates top and bottom",
        "For scheme B, find the thickness $t_B$ of each plate and the moment of resistance.",
    )
    t_B = p.line("t_B", t * d / b, "Each plate keeps its area, $td$, but is now $b$ wide.")
    steel = sum(part.shape.area for part in sides.numeric.parts if part.material == "steel")
    p.answer(
        "plate_thickness", t_B, "plate thickness in scheme B", 1, true=lambda: steel / 2 / b.value
    )
    B = Steps(p, section=top_and_bottom(t_B), suffix="_B")
    label = "moment of resistance of scheme B"
    M_B = B.answer("moment_of_resistance", name="moment_of_resistance_B", label=label, marks=4)

    p.ask("Comparison", "Find the ratio of scheme B's moment of resistance to scheme A's.")
    ratio = p.line(
        "r",
        M_B / M_A,
        "In scheme B all the steel works near its greatest stress, at the longest lever arm. In "
        "scheme A much of it lies idle near the neutral axis.",
    )
    gain = B.true("moment_of_resistance") / A.true("moment_of_resistance")
    p.answer(
        "strength_ratio", ratio, "strength of scheme B over that of scheme A", 1, true=lambda: gain
    )

    p.check("In each scheme, add the moments that the real plates and the real timber resist.")
    moments = []
    for steps, mark, reach in ((A, "A", d), (B, "B", d + 2 * t_B)):
        m = steps.find("modular_ratio")
        first = steps.true("moment_of_resistance", material="steel") == steps.true(
            "moment_of_resistance"
        )
        wider = m if mark == "A" else m * reach / d
        sigma_s, sigma_t = pair.f_stiff, pair.f_soft
        why = f"In scheme {mark} the {'steel' if first else 'timber'} is at its limit, which fixes"
        if first:
            sigma_t = p.line(f"sigma_t_{mark}", sigma_s / wider, f"{why} the timber's stress.")
        else:
            sigma_s = p.line(f"sigma_s_{mark}", wider * sigma_t, f"{why} the steel's stress.")
        plates = p.use("flitched-beam/sides", sigma=sigma_s, t=t, d=d)
        if mark == "B":
            plates = p.use("flitched-beam/top-bottom", sigma=sigma_s, b=b, d=d, t=t_B)
        timber = p.use("stress-couple/resistance", sigma=sigma_t, b=b, d=d)
        moments.append(p.line(f"Mprime_{mark}", plates + timber))
    again = p.line("rprime", moments[1] / moments[0])
    p.agree(again, ratio, "The moments, and so their ratio, are as before.")

    p.state(
        f"{beam} is a timber {b} wide and {d} deep, to be strengthened with two steel plates that "
        f"are bolted on so that they cannot slip. In scheme A each plate is {t} thick and covers "
        "one side. In scheme B the same total area of steel covers the top and the bottom. "
        f"{pair.limits()} {pair.moduli()}"
    )
    if p.illustrated:
        # Scheme B is drawn with scheme A's thickness, or a ruler would answer part (b).
        drawn = top_and_bottom(t).moved(up=-t).numeric
        scale, edge = common_scale(sides.numeric, drawn), b.value / 2
        timber_sizes = Dim(0, d.value, f"{d}"), Dim(-edge, edge, f"{b}", "below")
        left = SectionDrawing(sides.numeric, scale=scale).materials()
        left.dimensions(*timber_sizes, Dim(edge, edge + t.value, f"{t}", "above"))
        right = SectionDrawing(drawn, scale=scale).materials()
        right.dimensions(*timber_sizes, Dim(d.value, d.value + t.value, f"{t_B:s}"))
        caption = "The thickness $t_B$ is not to scale."
        p.figure(left.scene("Scheme A"), right.scene("Scheme B"), caption=caption)

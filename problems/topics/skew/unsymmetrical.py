"""An angle or a zed under a vertical load, where the product of area tilts the neutral axis."""

from problems.authoring import (
    Actions,
    Dim,
    GivenActions,
    Problem,
    Quantity,
    Section,
    SectionDrawing,
    Steps,
    sections,
    show_axes,
    stresses,
)

from . import _shared as shared

TITLE = "Bending of an unsymmetrical section"
DIFFICULTY = 3

SETTINGS = {
    "lintel": "A steel lintel over a doorway",
    "bearer": "A steel bearer under a water tank",
    "tray": "A steel beam that carries cable trays",
    "walkway": "A steel stringer under a walkway",
}


def build(p: Problem) -> None:
    setting = SETTINGS[p.choose("setting", SETTINGS)]
    zed = p.choose("shape", ["angle", "zed"]) == "zed"
    left = p.choose("hand", ["left", "right"]) == "left"
    b, d, t = _zed_sizes(p) if zed else _angle_sizes(p)
    if zed:
        shape = sections.zed(b, d, t, t, "left" if left else "right")
        words = f"a zed {d} deep and {t} thick throughout, with flanges {b} wide including the web"
        A, B = (b, 2 * b - t) if left else (b - t, 0 * b)
    else:
        shape = sections.angle(b, d, t, "bottom left" if left else "bottom right")
        words = shape.words
        A, B = (t, 0 * b) if left else (b - t, b)
    section = shape.of("steel")
    spans = "1.2 to 5 by 0.1 m", "4 to 16 by 0.5 ft"
    L = p.draw("L", "span", *spans, between=(14 * d, 22 * d))
    per_moment = -stresses(section.numeric, Actions(moment=1)).least().value
    w = p.fit("w", "uniform load", 8 * 160 / per_moment / L.value**2, "kN/m")

    p.ask(
        "Section properties",
        r"Find $I_x$, $I_y$ and the product of area $I_{xy} = \int xy\,dA$, with its sign, about "
        "axes through the centroid in the directions shown.",
    )
    if zed:
        p.say(
            r"Each flange's width includes the web, so the zed is $2b - t$ wide overall. Let its "
            r"centroid be $\bar{x}$ from the left edge and $\bar{y}$ above the bottom face."
        )
    bare = Steps(p, None, section)
    bare.answer("Ixx", marks=1, label="second moment about the $x$ axis")
    bare.answer("Iyy", marks=1, label="second moment about the $y$ axis")
    # With y downward the product has the other sign, and so is stored under another name.
    bare.answer("Ixy" if p.convention.y == "up" else "Ixy_y_down", label="product of area")

    corner = f"the top {'right' if left else 'left'} corner of the {'web' if zed else 'long leg'}"
    other = "the lower corner at the tip of the bottom flange" if zed else "the heel"
    p.ask(
        "Stresses",
        f"Taking tension as positive, find the stresses at mid-span at A, {corner}, and at B, "
        f"{other}.",
    )
    why = "The load is vertical, so the only moment is about the $x$ axis. At mid-span it sags."
    M = p.line("M_x", p.use("load-shear-moment/udl", w=w, L=L), why)
    steps = Steps(p, None, section, GivenActions(M))
    p.case = steps.case
    steps.answer("stress", name="stress_A", point="A", across=A, height=d)
    steps.answer("stress", name="stress_B", point="B", across=B, height=0 * d)

    shared.ask_axis(steps, 2)
    steps.check("stress", point="A", across=A, height=d)

    p.state(
        f"{setting} is {words}. It is simply supported over {L}, and carries a vertical load of "
        f"{w} that includes its own weight. It is free to bend sideways, but does not twist. "
        "Ignore the fillets."
    )
    if p.illustrated:
        drawing = _dimensioned(section.numeric, b, d, t)
        for letter, across, height in (("A", A, d.value), ("B", B, 0)):
            drawing.point(section.numeric.bounds.left + across.value, height, letter)
        # The axes stand to one side, so as not to give away the centroid.
        p.figure(show_axes(p, drawing, beside=True).scene())


def _dimensioned(section: Section, b: Quantity, d: Quantity, t: Quantity) -> SectionDrawing:
    """Few enough sizes to leave the lettered corners clear."""
    boxes = [part.shape.bounds for part in section.parts]
    upright = max(boxes, key=lambda box: box.depth)
    level = next(box for box in boxes if box is not upright)
    leftward, start = level.left < upright.left, min(level.left, upright.left)
    return SectionDrawing(section).dimensions(
        Dim(0, d.value, f"{d}", "right" if leftward else "left"),
        Dim(start, start + b.value, f"{b}", "above" if level.bottom > 1e-9 else "below"),
        Dim(level.bottom, level.top, f"{t}", "left" if leftward else "right"),
    )


def _angle_sizes(p: Problem) -> tuple[Quantity, Quantity, Quantity]:
    d = p.draw("d", "long leg", "75 to 200 by 5 mm", "3 to 9 by 0.25 in")
    widths = "40 to 150 by 5 mm", "2 to 7 by 0.25 in"
    b = p.draw("b", "short leg", *widths, between=(0.5 * d, 0.8 * d))
    plates = "6, 7, 8, 9, 10, 12, 14, 15, 16, 18, 20 mm", "0.25 to 1 by 0.0625 in"
    return b, d, p.draw("t", "thickness", *plates, between=(d / 16, d / 8))


def _zed_sizes(p: Problem) -> tuple[Quantity, Quantity, Quantity]:
    d = p.draw("d", "depth", "100 to 250 by 10 mm", "4 to 10 by 0.5 in")
    widths = "40 to 120 by 5 mm", "2 to 5 by 0.25 in"
    b = p.draw("b", "flange width", *widths, between=(0.35 * d, 0.55 * d))
    plates = "5, 6, 8, 10, 12, 15 mm", "0.25 to 0.625 by 0.0625 in"
    return b, d, p.draw("t", "thickness", *plates, between=(d / 24, d / 12))

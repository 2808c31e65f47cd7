"""Two laced channels: moving tabulated second moments, and the polar moment."""

from functools import cache
from math import pi

from problems.authoring import (
    Dim,
    Misfit,
    Part,
    Pen,
    Problem,
    Quantity,
    Rectangle,
    Scene,
    Section,
    SectionDrawing,
    common_scale,
    named,
    root,
)

TITLE = "Parallel axes and the polar moment"
DIFFICULTY = 2

SETTINGS = {
    "column": "A column in a boiler house",
    "leg": "A leg of a gantry",
    "chord": "The top chord of a truss bridge",
    "mast": "The mast of a goods hoist",
}
# Depth and flange width, then the thicknesses of flange and web: in mm, and in inches.
SI = [(d, b) for d in (150, 180, 200, 230, 260, 300, 340, 380) for b in (75, 90, 100)]
US = [(d, b) for d in (6, 7, 8, 9, 10, 12, 13, 15) for b in (2.5, 3, 3.25, 3.5, 4)]
WEIGHTS = {
    "light": ((10, 6), (0.375, 0.25)),
    "medium": ((12, 8), (0.5, 0.3125)),
    "heavy": ((16, 10), (0.625, 0.375)),
}


def build(p: Problem) -> None:
    setting = SETTINGS[p.choose("setting", SETTINGS)]
    backs = p.choose("facing", ["back to back", "toe to toe"]) == "back to back"
    sizes = {f"{d} x {b}": (d, b) for d, b in (US if p.us else SI)}
    size = *sizes[p.choose("channel", sizes)], *WEIGHTS[p.choose("weight", WEIGHTS)][p.us]
    depth, width, flange, web = (number * p.unit("mm").factor for number in size)
    one = Section(named.channel(width, depth, flange, web))
    A = _listed(p, "A", "area of one channel", one.area, "mm**2")
    c = _listed(p, "c", "distance of its centroid from its back", one.centroid_x, "mm")
    I_x1 = _listed(p, "I_x_1", "its second moment about its axis of symmetry", one.Ixx, "mm**4")
    about_back = one.Iyy + one.area * one.centroid_x**2
    I_b = _listed(p, "I_b", "its second moment about its back", about_back, "mm**4")
    room = (0.25 * depth, depth) if backs else (2.4 * width, max(1.3 * depth, 3.6 * width))
    gaps = "40 to 500 by 5 mm", "1.5 to 20 by 0.25 in"
    s = p.draw("s", "distance between the backs", *gaps, between=room)

    if I_b.value <= A.value * c.value**2:
        raise Misfit("no channel has so small a second moment about its back.")
    # Only the audit compares the answers with these.
    true = cache(lambda: _stand_ins(A.value, c.value, I_x1.value, I_b.value, s.value / 2, backs))

    p.ask(
        "One channel",
        "Find the second moment of one channel about the axis through its own centroid that is "
        "parallel to its back.",
    )
    why = (
        "The parallel-axis theorem links an axis through the centroid to one other axis. It cannot "
        "go straight from the back of the channel to the $y$ axis, so go by the centroid."
    )
    I_G = p.line("I_G", p.use("parallel-axis/centroidal", I=I_b, A=A, h=c), why)
    p.answer(
        "own_second_moment",
        I_G,
        "one channel's second moment about its own vertical axis",
        2,
        true=lambda: true()["I_G"],
    )

    p.ask("The pair", "Find the second moments of the pair about the $x$ and $y$ axes.")
    why = "Both centroids lie on the $x$ axis, so about it the channels simply add."
    I_x = p.line("I_x", 2 * I_x1, why)
    p.answer(
        "second_moment_x",
        I_x,
        "second moment of the pair about the $x$ axis",
        1,
        true=lambda: true()["I_x"],
    )
    why = (
        f"Each centroid is $c$ {'farther from' if backs else 'nearer to'} the $y$ axis than the "
        "back is, which puts it $h$ from that axis. Move each channel's $I_G$ through $h$."
    )
    h = p.line("h", s / 2 + c if backs else s / 2 - c, why)
    I_y = p.line("I_y", 2 * p.use("parallel-axis/I", I_G=I_G, A=A, h=h))
    p.answer(
        "second_moment_y",
        I_y,
        "second moment of the pair about the $y$ axis",
        3,
        true=lambda: true()["I_y"],
    )

    p.ask(
        "Polar moment",
        "Find the polar moment of area of the pair about its centroid, and the polar radius of "
        "gyration.",
    )
    why = "The polar moment is the sum of the second moments about two axes at right angles."
    J = p.line("J", p.use("perpendicular-axis/polar", I_x=I_x, I_y=I_y), why)
    p.answer("polar_moment", J, "polar moment of area", 2, true=lambda: true()["J"])
    why = "The whole area, $2A$, placed on a ring of radius $k$ would have the same polar moment."
    k = p.line("k", p.use("perpendicular-axis/gyration", I=J, A=2 * A), why)
    p.answer("polar_radius_of_gyration", k, "polar radius of gyration", 2, true=lambda: true()["k"])

    p.check(
        r"Stay with the back of the channel. An element at a distance $u$ from it is $s/2 "
        rf"{'+' if backs else '-'} u$ from the $y$ axis. Square that and sum over the area, in "
        r"which $u$ sums to $Ac$ and $u^2$ to $I_b$."
    )
    moved = I_b + p.use("parallel-axis/transfer", A=A, h=s / 2)
    again = p.line("Iprime_y", 2 * (moved + s * A * c if backs else moved - s * A * c))
    ring = p.line("kprime", p.use("perpendicular-axis/gyration", I=I_x + again, A=2 * A))
    p.agree(ring, k, "This is $k$ again, found without $I_G$ or $h$.")

    advice = "The second moment is least about the centroid, so moving there takes $Ac^2$ away."
    p.slip(I_G, I_b + A * c * c, "Adding $Ac^2$ on the way to the centroid", advice)
    p.slip(h, s / 2, "Measuring $h$ to the back of the channel")
    p.slip(k, p.use("perpendicular-axis/gyration", I=J, A=A), "Dividing by one channel's area")

    p.state(
        f"{setting} is two equal steel channels laced {p.choices['facing']}, with their backs "
        f"{s:=} apart. One channel has an area of {A}, and its centroid is {c:=} from its back. "
        f"Its second moment of area is {I_x1} about its axis of symmetry, and {I_b} about the "
        "line of its back. Ignore the lacing."
    )
    if p.illustrated:
        p.figure(_pair(p, one, s, c, backs))


def _listed(p: Problem, name: str, meaning: str, value: float, unit: str) -> Quantity:
    """A property as a table of sections lists it, to three figures."""
    shown = p.unit(unit)
    return p.draw(name, meaning, f"{float(f'{value / shown.factor:.3g}'):f} {shown.name}")


def _stand_ins(
    area: float, c: float, I_x: float, I_back: float, half: float, backs: bool
) -> dict[str, float]:
    """The answers, from rectangles with a channel's listed properties: a pair for each axis."""

    def pair(width: float, x: float) -> Section:
        return Section([Part(Rectangle(width, area / width, side * x, 0)) for side in (-1, 1)])

    size, x = area**0.5, half + c if backs else half - c
    narrow = root(lambda width: pair(width, x).Ixx - 2 * I_x, size / 100, size)
    wide = root(lambda width: pair(width, c).Iyy - 2 * I_back, size / 100, 100 * size)
    about_x, about_y = pair(narrow, x), pair(wide, x)
    I_G, J = Section(about_y.parts[:1]).Iyy, about_x.Ixx + about_y.Iyy
    k = (J / about_x.area) ** 0.5
    return {"I_G": I_G, "I_x": about_x.Ixx, "I_y": about_y.Iyy, "J": J, "k": k}


def _pair(p: Problem, one: Section, s: Quantity, c: Quantity, backs: bool) -> Scene:
    half, way = s.value / 2, 1 if backs else -1
    parts = [
        Part(Rectangle(box.width, box.depth, side * (half + way * x), y), "steel")
        for side in (-1, 1)
        for box, (x, y) in ((part.shape.bounds, part.shape.centroid) for part in one.parts)
    ]
    pair = Section(parts)
    drawing = SectionDrawing(pair, scale=common_scale(pair, width=190, height=110))
    up = p.convention.y == "up"
    drawing.axes(("$x$", "$y$") if up else ("$y$", "$x$"), 0 if up else -pi / 2)
    x, top = half + way * c.value, one.bounds.top
    drawing.point(x, top / 2).point(-x, top / 2)
    drawing.canvas.line(*drawing.at(x, 0), *drawing.at(x, top), Pen(0.4, (2.5, 2)))
    for start, end, label in ((half, x, "$c$"), (-half, half, "$s$")):
        drawing.dimensions(Dim(start, end, label, "below" if up else "above"))
    return drawing.scene()

"""The standard shapes, with their dimensions and centroidal axes."""

from __future__ import annotations

from math import cos, pi, sin

from problems.figures.canvas import Canvas, arc_points
from problems.figures.scene import CHAIN, DASHED, THIN, Point, Scene
from problems.notes.figures.parts import DARK, HOLE, PALE

# Corners and centroid, in a box one unit deep whose lower left corner is the origin.
_POLYGONS: dict[str, tuple[list[Point], Point]] = {
    "rectangle": ([(0, 0), (0.7, 0), (0.7, 1), (0, 1)], (0.35, 0.5)),
    "triangle": ([(0, 0), (1, 0), (0.68, 1)], (0.56, 1 / 3)),
    "trapezoid": ([(0, 0), (1, 0), (0.75, 1), (0.25, 1)], (0.5, 4 / 9)),
}


def _centroidal_axes(canvas: Canvas, at: Point, box: tuple[float, float, float, float]) -> None:
    (x, y), (left, bottom, right, top) = at, box
    canvas.line(left - 3, y, right + 5, y, CHAIN)
    canvas.line(x, bottom - 3, x, top + 4, CHAIN)
    canvas.dot(x, y)
    canvas.label("$x$", right + 5, y, "e ne")
    canvas.label("$y$", x, top + 4, "n nw ne")


def _polygon(canvas: Canvas, name: str, size: float) -> None:
    unit, centroid = _POLYGONS[name]
    corners = [(size * x, size * y) for x, y in unit]
    x, y, width = size * centroid[0], size * centroid[1], corners[1][0]
    canvas.polygon(corners, PALE)
    _centroidal_axes(canvas, (x, y), (0, 0, width, size * (1 if name == "rectangle" else 0.95)))
    canvas.dimension(0, 0, width, 0, "$b$", -8)
    canvas.dimension(0, 0, 0, size, "$d$", 8)
    if name != "rectangle":
        start = corners[3][0] if name == "trapezoid" else 0
        canvas.dimension(start, size, corners[2][0], size, "$a$", 16)


def _round(canvas: Canvas, name: str, size: float) -> None:
    r = size / 2
    if name == "semicircle":
        r *= 1.25
        canvas.polygon(arc_points(0, 0, r, 0, pi), PALE)
        _centroidal_axes(canvas, (0, 4 * r / (3 * pi)), (-r, 0, r, r))
        canvas.dimension(0, 0, r, 0, "$r$", -8)
        return
    canvas.circle(0, 0, r, PALE)
    if name == "tube":
        canvas.circle(0, 0, 0.62 * r, HOLE)
        canvas.dimension(0, -0.62 * r, 0, 0.62 * r, "$d$", r + 8)
    _centroidal_axes(canvas, (0, 0), (-r, -r, r, r))
    canvas.dimension(-r, 0, r, 0, "$D$" if name == "tube" else "$d$", -r - 8)


def shape(name: str, size: float = 60) -> Scene:
    canvas = Canvas()
    (_polygon if name in _POLYGONS else _round)(canvas, name, size)
    middle = size * _POLYGONS[name][0][1][0] / 2 if name in _POLYGONS else 0
    canvas.titles([(name.capitalize(), middle)])
    return canvas.scene(f"A {name} with its dimensions and its centroidal axes.")


def strips(name: str) -> Scene:
    """A straight-sided shape and one level strip. Its centroid is not shown."""
    canvas, size = Canvas(), 72.0
    corners = [(size * x, size * y) for x, y in _POLYGONS[name][0]]
    width = corners[1][0]

    def ends(y: float) -> tuple[Point, Point]:
        return (corners[-1][0] * y / size, y), (width + (corners[2][0] - width) * y / size, y)

    low, high = ends(0.55 * size), ends(0.55 * size + 5)
    canvas.polygon(corners, PALE)
    canvas.polygon([*low, *high[::-1]], DARK)
    canvas.dimension(0, 0, 0, low[0][1], "$y$", 8)
    canvas.line(-2, low[0][1], *low[0], THIN)
    canvas.label("$dy$", high[1][0] + 2, high[1][1] - 2, "e ne")
    if name != "rectangle":
        canvas.dimension(*low[0], *low[1], "$b_y$", -6)
    canvas.dimension(0, 0, width, 0, "$b$", -8)
    canvas.dimension(width, 0, width, size, "$d$", -20)
    if name != "rectangle":
        start = corners[3][0] if name == "trapezoid" else 0
        canvas.dimension(start, size, corners[2][0], size, "$a$", 8)
    return canvas.scene(f"A {name} with a thin strip at the height $y$ above its base.")


def polar_element(name: str) -> Scene:
    canvas, r, s, angle = Canvas(), 46.0, 30.0, 0.75
    canvas.polygon(arc_points(0, 0, r, 0, pi if name == "semicircle" else 2 * pi), PALE)
    inner = arc_points(0, 0, s, angle, angle + 0.25)
    canvas.polygon([*inner, *arc_points(0, 0, s + 7, angle + 0.25, angle)], DARK)
    canvas.line(0, 0, r, 0, DASHED)
    canvas.line(0, 0, *inner[0], THIN)
    canvas.line(0, 0, *inner[-1], THIN)
    canvas.arc(0, 0, 15, 0, angle, r"$\theta$")
    canvas.label("$s$", 17 * cos(angle + 0.25), 17 * sin(angle + 0.25), "nw w")
    canvas.arrow(0, 0, r * cos(2.7), r * sin(2.7), width=0.4)
    canvas.label("$r$", 0.6 * r * cos(2.7), 0.6 * r * sin(2.7), "ne n")
    x, y = (s + 3.5) * cos(angle + 0.12), (s + 3.5) * sin(angle + 0.12)
    canvas.callout(r"$s\,ds\,d\theta$", x, y, [(42, 42, "e")])
    return canvas.scene(rf"A {name} with an element at the distance $s$ and the angle $\theta$.")

"""Ordinary sections as parts that tabulate.

The lowest fibre is at y = 0. A section that is symmetric left to right is centred on x = 0.
`flange`, `web` and `thickness` are thicknesses; `width` and `depth` are overall.
"""

from derive.mechanics.section import Part
from derive.mechanics.shapes import Circle, Polygon, Rectangle

Parts = tuple[Part, ...]


def rectangle(width: float, depth: float, material: str = "") -> Parts:
    return stack((width, depth), material=material)


def round_bar(diameter: float, material: str = "") -> Parts:
    return (Part(Circle(diameter, 0, diameter / 2), material),)


def stack(*layers: tuple[float, float], material: str = "") -> Parts:
    """Rectangles, each (width, depth), from the bottom up."""
    parts, level = [], 0.0
    for width, depth in layers:
        parts.append(Part(Rectangle(width, depth, 0, level + depth / 2), material))
        level += depth
    return tuple(parts)


def i_section(width: float, depth: float, flange: float, web: float, material: str = "") -> Parts:
    """Bottom flange, web, top flange."""
    return stack((width, flange), (web, depth - 2 * flange), (width, flange), material=material)


def tee(width: float, depth: float, flange: float, web: float, material: str = "") -> Parts:
    """Web, then the flange on top of it."""
    return stack((web, depth - flange), (width, flange), material=material)


def inverted_tee(
    width: float, depth: float, flange: float, web: float, material: str = ""
) -> Parts:
    """Flange, then the web on top of it."""
    return stack((width, flange), (web, depth - flange), material=material)


def channel(
    width: float, depth: float, flange: float, web: float, material: str = "", legs: str = "right"
) -> Parts:
    """The web, then the two legs (flanges), which point up, down, left or right.

    With the legs to one side, the back of the web is at x = 0.
    """
    if legs in ("up", "down"):
        x = (width - flange) / 2
        y = web / 2 if legs == "up" else depth - web / 2
        shapes = [Rectangle(width - 2 * flange, web, 0, y)]
        shapes += [Rectangle(flange, depth, side * x, depth / 2) for side in (-1, 1)]
    else:
        side = {"left": -1, "right": 1}[legs]
        levels = (flange / 2, depth - flange / 2)
        shapes = [Rectangle(web, depth - 2 * flange, side * web / 2, depth / 2)]
        shapes += [Rectangle(width, flange, side * width / 2, y) for y in levels]
    return tuple(Part(shape, material) for shape in shapes)


def box(width: float, depth: float, thickness: float, material: str = "") -> Parts:
    void = Rectangle(width - 2 * thickness, depth - 2 * thickness, 0, depth / 2)
    return *rectangle(width, depth, material), Part(void, material, hole=True)


def tube(diameter: float, thickness: float, material: str = "") -> Parts:
    bore = Circle(diameter - 2 * thickness, 0, diameter / 2)
    return *round_bar(diameter, material), Part(bore, material, hole=True)


def angle(width: float, depth: float, thickness: float, material: str = "") -> Parts:
    """An L with its heel at the origin: the upright leg in full, then the rest of the other."""
    t = thickness
    return (
        Part(Rectangle(t, depth, t / 2, depth / 2), material),
        Part(Rectangle(width - t, t, (width + t) / 2, t / 2), material),
    )


def zed(width: float, depth: float, flange: float, web: float, material: str = "") -> Parts:
    """A Z with its web on x = 0. `width` is that of one flange, the web included."""
    return (
        Part(Rectangle(width - web, flange, width / 2, flange / 2), material),
        Part(Rectangle(web, depth, 0, depth / 2), material),
        Part(Rectangle(width - web, flange, -width / 2, depth - flange / 2), material),
    )


def triangle(width: float, depth: float, material: str = "") -> Parts:
    """Isosceles, with its apex up."""
    return (Part(Polygon([(-width / 2, 0), (width / 2, 0), (0, depth)]), material),)


def trapezoid(width: float, top_width: float, depth: float, material: str = "") -> Parts:
    a, b = width / 2, top_width / 2
    return (Part(Polygon([(-a, 0), (a, 0), (b, depth), (-b, depth)]), material),)

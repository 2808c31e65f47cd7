"""A user's section as the simple shapes that a table can hold."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Circle, Polygon, Rectangle, Semicircle, Shape
from problems.pieces import shapes
from problems.solving.splitting import Strip, split


class Simple(NamedTuple):
    """A part, or a piece of a polygon, with the sizes that its form's formulas take."""

    part: Part
    form: shapes.Form
    sizes: dict[str, float]


def simple_parts(section: Section) -> list[Simple]:
    return [
        Simple(Part(shape, part.material, part.hole), form, sizes)
        for part in section.parts
        for shape, form, sizes in _forms(part.shape)
    ]


def _forms(shape: Shape) -> Iterator[tuple[Shape, shapes.Form, dict[str, float]]]:
    match shape:
        case Rectangle():
            yield shape, shapes.RECTANGLE, {"b": shape.width, "d": shape.depth}
        case Circle():
            yield shape, shapes.CIRCLE, {"d": shape.diameter}
        case Semicircle():
            level = shape.facing in ("up", "down")
            form = shapes.SEMICIRCLE if level else shapes.SIDEWAYS_SEMICIRCLE
            yield shape, form, {"r": shape.diameter / 2}
        case Polygon():
            yield from ((strip.polygon(), *_form_of(strip)) for strip in split(shape))


def _form_of(strip: Strip) -> tuple[shapes.Form, dict[str, float]]:
    (left, right), (start, end), d = strip.below, strip.above, strip.top - strip.bottom
    b, a = right - left, end - start
    if abs(a - b) < 1e-9 * b:
        return shapes.RECTANGLE, {"b": b, "d": d}
    if a and b:
        return shapes.TRAPEZOID, {"a": a, "b": b, "d": d}
    base, apex = (b, start - left) if b else (a, left - start)
    if abs(2 * apex - base) < 1e-9 * base:
        return shapes.ISOSCELES, {"b": base, "d": d}
    apex = apex if abs(apex) > 1e-9 * base else 0.0
    return shapes.TRIANGLE if b else shapes.HANGING_TRIANGLE, {"a": apex, "b": base, "d": d}


def is_symmetrical(section: Section, axis: int) -> bool:
    """Whether the parts mirror each other left to right (axis 0), or top to bottom (axis 1)."""
    x0, y0 = section.centroid_x, section.centroid_y
    size = max(section.bounds.width, section.bounds.depth)

    def outlines(sx: float, sy: float) -> Counter[object]:
        def key(part: Part) -> object:
            corners = part.shape.outline()
            points = {(round(sx * (x - x0), 10), round(sy * (y - y0), 10)) for x, y in corners}
            return section.modular_ratio(part.material), part.hole, frozenset(points)

        return Counter(map(key, section.parts))

    k = 1 / size
    return outlines(k, k) == (outlines(k, -k) if axis else outlines(-k, k))

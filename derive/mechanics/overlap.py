"""The exact area that two shapes share, arcs included.

A shape is the signed sum of the strips under the edges of its outline, so the shared area is
the signed sum, over pairs of edges, of the area under the lower of the two.
"""

from itertools import pairwise
from math import asin, hypot, sqrt
from typing import NamedTuple

from derive.mechanics.shapes import Circle, Point, Rectangle, Semicircle, Shape, sides


class _Edge(NamedTuple):
    """Over left ≤ x ≤ right: a line through (x, y), or else an arc centred there."""

    left: float
    right: float
    sign: int  # 1 with the shape below it, −1 with the shape above
    x: float
    y: float
    slope: float = 0
    radius: float = 0

    def area_under(self, a: float, b: float) -> float:
        if not self.radius:
            return (self.y + self.slope * ((a + b) / 2 - self.x)) * (b - a)
        u, v = (max(-1, min(1, (x - self.x) / self.radius)) for x in (a, b))
        swept = asin(v) - asin(u) + v * sqrt((1 - v) * (1 + v)) - u * sqrt((1 - u) * (1 + u))
        return self.y * (b - a) + self.sign * self.radius**2 * swept / 2


def shared_area(a: Shape, b: Shape) -> float:
    p, q = a.bounds, b.bounds
    left, right = max(p.left, q.left), min(p.right, q.right)
    bottom, top = max(p.bottom, q.bottom), min(p.top, q.top)
    if right <= left or top <= bottom:
        return 0.0
    if isinstance(a, Rectangle) and isinstance(b, Rectangle):
        return (right - left) * (top - bottom)
    first, second = (_edges(shape, (left, bottom), right) for shape in (a, b))
    return sum(
        e.sign * f.sign * _under_both(e, f)
        for e in first
        for f in second
        if e.left < f.right and f.left < e.right
    )


def _edges(shape: Shape, origin: Point, until: float) -> list[_Edge]:
    """Measured from `origin`, less the straight ones wholly left of it or right of `until`."""
    if not isinstance(shape, Circle | Semicircle):
        left, bottom = origin
        return [
            _Edge(
                min(a, b) - left,
                max(a, b) - left,
                1 if b < a else -1,
                a - left,
                y - bottom,
                (end - y) / (b - a),
            )
            for (a, y), (b, end) in sides(shape.outline())
            if (a > left or b > left) and (a < until or b < until) and a != b
        ]
    facing = shape.facing if isinstance(shape, Semicircle) else None
    x, y, r = shape.x - origin[0], shape.y - origin[1], shape.diameter / 2
    left, right = x if facing == "right" else x - r, x if facing == "left" else x + r
    return [
        _Edge(left, right, 1, x, y, radius=0 if facing == "down" else r),
        _Edge(left, right, -1, x, y, radius=0 if facing == "up" else r),
    ]


def _under_both(e: _Edge, f: _Edge) -> float:
    left, right = max(e.left, f.left), min(e.right, f.right)
    cuts = [left, *sorted(x for x in _crossings(e, f) if left < x < right), right]
    return sum(min(e.area_under(a, b), f.area_under(a, b)) for a, b in pairwise(cuts))


def _crossings(e: _Edge, f: _Edge) -> list[float]:
    """The x of every point where the whole lines or circles cross."""
    if e.radius < f.radius:
        e, f = f, e
    dx, dy = f.x - e.x, f.y - e.y
    if not e.radius:
        return [e.x + (dy - f.slope * dx) / (e.slope - f.slope)] if e.slope != f.slope else []
    # Both other cases cut e's circle by a line at some distance along a unit normal.
    if not f.radius:
        norm = hypot(1, f.slope)
        nx, ny = -f.slope / norm, 1 / norm
        distance = dx * nx + dy * ny
    elif gap := hypot(dx, dy):
        nx, ny = dx / gap, dy / gap
        distance = (gap**2 + e.radius**2 - f.radius**2) / (2 * gap)
    else:
        return []
    if abs(distance) >= e.radius:
        return []
    half_chord = sqrt(e.radius**2 - distance**2)
    return [e.x + distance * nx + side * half_chord * ny for side in (-1, 1)]

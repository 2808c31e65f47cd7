"""The visible edge of a material, and where a level line cuts it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import hypot

from problems.figures.scene import Line, Point

_SAME = 1e-4  # points


def boundary(loops: Iterable[Sequence[Point]]) -> list[Line]:
    """The edges left when shared ones cancel. Solids run anticlockwise and holes clockwise."""
    on_line: dict[tuple[int, int, int], list[tuple[float, int, float, float]]] = defaultdict(list)
    for loop in loops:
        x0, y0 = loop[-1]
        for x1, y1 in loop:
            length = hypot(x1 - x0, y1 - y0)
            if length > _SAME:
                c, s = (x1 - x0) / length, (y1 - y0) / length
                if c < -1e-9 or (c < 1e-9 and s < 0):
                    c, s = -c, -s
                # The odd shift keeps round numbers away from the steps of the rounding.
                key = round(c * 1e4), round(s * 1e4), round((y0 * c - x0 * s) * 100 + 0.137)
                on_line[key] += (x0 * c + y0 * s, 1, x0, y0), (x1 * c + y1 * s, -1, x1, y1)
            x0, y0 = x1, y1
    edges: list[Line] = []
    for ends in on_line.values():
        ends.sort()
        cover, last = 0, ends[0]
        for end in ends:
            if cover and end[0] - last[0] > _SAME:
                edges.append((last[2], last[3], end[2], end[3]))
            cover += end[1]
            last = end
    return edges


def cuts(loops: Iterable[Sequence[Point]], y: float) -> list[tuple[float, float]]:
    """The stretches of a level line that lie inside the loops, from left to right."""
    xs = []
    for loop in loops:
        x0, y0 = loop[-1]
        for x1, y1 in loop:
            if (y0 > y) != (y1 > y):
                xs.append(x0 + (y - y0) * (x1 - x0) / (y1 - y0))
            x0, y0 = x1, y1
    if not xs:
        return []
    xs.sort()
    return [(a, b) for a, b in zip(xs[::2], xs[1::2], strict=True) if b - a > 1e-9 * abs(b)]


def spot_on(loops: Sequence[Sequence[Point]], share: float) -> Point | None:
    """A roomy point near the right edge for a leader, `share` of the way up a deep band."""
    levels = sorted({y for loop in loops for _, y in loop}, reverse=True)
    found = []
    for top, bottom in pairwise(levels):
        y = bottom + (top - bottom) * (0.5 if top - bottom < 20 else share)
        if top - bottom > 0.01 and (stretches := cuts(loops, y)):
            a, b = stretches[-1]
            room = round(min(top - bottom, b - a, 12)) if len(levels) < 12 else b
            found.append((room, (max((a + b) / 2, b - 8), y)))
        if len(found) == 20:
            break
    return max(found, key=lambda f: f[0])[1] if found else None


def beyond(loop: Sequence[Point], y: float, way: int) -> list[Point]:
    """The part of a loop above a level line (`way` is 1) or below it (-1); empty if none is."""
    kept: list[Point] = []
    x0, y0 = loop[-1]
    for x1, y1 in loop:
        inside = way * (y1 - y) > _SAME
        if inside != (way * (y0 - y) > _SAME):
            kept.append((x0 + min(1, max(0, (y - y0) / (y1 - y0))) * (x1 - x0), y))
        if inside:
            kept.append((x1, y1))
        x0, y0 = x1, y1
    return kept


def area_and_moments(loop: Sequence[Point]) -> tuple[float, float, float]:
    """∫dA, ∫x dA and ∫y dA, which are all negated for a hole."""
    area = of_x = of_y = 0.0
    x0, y0 = loop[-1]
    for x1, y1 in loop:
        cross = x0 * y1 - x1 * y0
        area, of_x, of_y = area + cross, of_x + cross * (x0 + x1), of_y + cross * (y0 + y1)
        x0, y0 = x1, y1
    return area / 2, of_x / 6, of_y / 6


def distinct(values: Iterable[float], tolerance: float) -> list[float]:
    kept: list[float] = []
    for value in sorted(values):
        if not kept or value - kept[-1] > tolerance:
            kept.append(value)
    return kept

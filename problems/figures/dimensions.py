"""Which dimensions describe a section, and the lanes in which they stand."""

from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Literal, NamedTuple

from derive.mechanics.section import Section
from derive.mechanics.shapes import Bounds, Circle, Polygon, Rectangle, Semicircle
from problems.figures.outline import distinct
from problems.figures.scene import around

Side = Literal["left", "right", "above", "below", "across"]
Formatter = Callable[[float], str]

_MOST_PARTS = 8
_MOST_LEVELS = 2 * _MOST_PARTS + 1  # a longer chain could not be read


class Dim(NamedTuple):
    """From one coordinate to another: y for left and right, x for the other sides.

    One that goes "across" is drawn on the section itself, at the height `at`.
    """

    start: float
    end: float
    label: str
    side: Side = "left"
    at: float = 0.0


def lanes(dims: Iterable[Dim], tolerance: float) -> list[list[Dim]]:
    """Dimensions of one side, innermost lane first; a long one stands outside those it covers."""
    found: list[list[Dim]] = []
    for dim in sorted(dims, key=lambda d: d.end - d.start):
        lane = len(found)
        while lane and not any(
            min(dim.end, other.end) - max(dim.start, other.start) > tolerance
            for other in found[lane - 1]
        ):
            lane -= 1
        if lane == len(found):
            found.append([])
        found[lane].append(dim)
    return found


def extent(section: Section) -> Bounds:
    return Bounds(*around([part.shape.bounds for part in section.parts if not part.hole]))


def automatic(section: Section, length: Formatter) -> list[Dim]:
    """Dimensions that fix every part, but for the diameters of circles."""
    box = extent(section)
    tolerance, middle = 1e-6 * min(box.width, box.depth), (box.left + box.right) / 2
    xs, ys, stacked = [box.left, box.right], [box.bottom, box.top], True
    lower = list(xs)  # those of parts that reach into the lower half
    circles = [part.shape for part in section.parts if isinstance(part.shape, Circle)]
    across = {circle.x for circle in circles}
    symmetric = _is_symmetric(section, middle, tolerance)
    round_ = any(circle.bounds == box for circle in circles)
    for part in section.parts:
        shape, bounds = part.shape, part.shape.bounds
        count = len(xs)
        centred = abs(bounds.left + bounds.right - 2 * middle) < tolerance
        stacked = stacked and centred and (not isinstance(shape, Polygon) or bool(_faces(shape)))
        if isinstance(shape, Circle):
            level = abs(2 * shape.y - box.bottom - box.top) < tolerance
            xs += [] if centred and (round_ or (symmetric and len(across) == 1)) else [shape.x]
            ys += [] if level and round_ else [shape.y]
        else:
            points = (bounds[:2], bounds[2:]) if isinstance(shape, Semicircle) else shape.outline()
            xs += [x for x, _ in points]
            ys += [y for _, y in points]
        if bounds.bottom < (box.bottom + box.top) / 2:
            lower += xs[count:]

    def chain(values: list[float], side: Side, overall: Side | None) -> list[Dim]:
        levels = distinct(values, tolerance)
        links = pairwise(levels) if 2 < len(levels) <= _MOST_LEVELS else ()
        dims = [Dim(a, b, length(b - a), side) for a, b in links]
        if overall and not round_:
            dims.append(Dim(levels[0], levels[-1], length(levels[-1] - levels[0]), overall))
        return dims

    depths = chain(ys, "left", "left")
    if stacked and symmetric and not round_ and len(section.parts) <= _MOST_PARTS:
        return depths + _widths(section, box, length, tolerance)
    upper = [x for x in xs if all(abs(x - other) > tolerance for other in lower[:200])]
    if upper and 5 < len(distinct(xs, tolerance)) <= _MOST_LEVELS and not round_:
        # Two short chains read better than one whose extension lines run through the section.
        above = chain([box.left, box.right, *upper], "above", None)
        return depths + above + chain(lower, "below", "below")
    return depths + chain(xs, "below", "above")


def sized_circles(section: Section) -> list[Circle]:
    """One circle of each diameter, and any other whose size could be mistaken for another's."""
    circles = list(dict.fromkeys(p.shape for p in section.parts if isinstance(p.shape, Circle)))
    first = {circle.diameter: circle for circle in sorted(circles, key=lambda c: c.x + c.y)}
    wanted = [
        circle
        for circle in circles[: 4 * _MOST_PARTS]
        if circle is first[circle.diameter]
        or any(0 < abs(other / circle.diameter - 1) < 0.3 for other in first)
    ]
    return wanted[:_MOST_PARTS]


def _is_symmetric(section: Section, middle: float, tolerance: float) -> bool:
    """Whether each part has a mirror image, so that what looks central can be taken to be."""
    step = 100 * tolerance
    places = {
        (round((p.shape.centroid[0] - middle) / step), round(p.shape.centroid[1] / step))
        for p in section.parts
    }
    return all((-x, y) in places for x, y in places)


def _faces(shape: Polygon) -> list[Bounds]:
    """The bottom and top of a symmetrical trapezium or triangle; nothing for another polygon."""
    box, faces = shape.bounds, []
    for level in (box.bottom, box.top):
        xs = [x for x, y in shape.points if y == level]
        if abs(min(xs) + max(xs) - box.left - box.right) > 1e-9 * box.width:
            return []
        faces.append(Bounds(min(xs), level, max(xs), level))
    return faces if all(y in (box.bottom, box.top) for _, y in shape.points) else []


def _widths(section: Section, box: Bounds, length: Formatter, tolerance: float) -> list[Dim]:
    """Each different width in a stack of centred parts, where it is nearest to hand."""
    boxes = [p.shape.bounds for p in section.parts if isinstance(p.shape, Rectangle | Semicircle)]
    boxes += [f for p in section.parts if isinstance(p.shape, Polygon) for f in _faces(p.shape)]
    dims: list[Dim] = []
    for own in sorted(boxes, key=lambda b: (b.top < box.top - tolerance, b.bottom)):
        if own.width < tolerance or any(abs(d.start - own.left) < tolerance for d in dims):
            continue
        at = own.bottom + 0.3 * own.depth
        side: Side = "above" if own.top > box.top - tolerance else "below"
        inner = side == "below" and own.bottom > box.bottom + tolerance
        if inner and sum(b.bottom < at < b.top for b in boxes) == 1 and own.width < box.width:
            side = "across"
        dims.append(Dim(own.left, own.right, length(own.width), side, at))
    return dims

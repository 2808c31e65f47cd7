"""A section as its question draws it: with an ordinary size in place of each unknown one."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import combinations, pairwise, product
from math import copysign, dist, isclose, log
from typing import NamedTuple, cast

from derive.algebra.dimension import LENGTH
from derive.algebra.expr import Expr, evaluate
from derive.mechanics.faults import crossing_sides, find_fault
from derive.mechanics.shapes import Point, Polygon
from problems.figures.dimensions import Formatter
from problems.figures.outline import distinct
from problems.steps.situation.sections import GivenPart, GivenProperties, GivenSection
from problems.steps.stand_in import in_proportion, length_label, unknowns_in, unknowns_of, values_in
from problems.steps.step import Work
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected
from problems.worksheet.working import Working

# For one, two or three unknowns: how many sizes each is tried at, and then if none of those fits.
_TRIALS = {1: (24, 400), 2: (12, 40), 3: (7, 12)}
_REACH = 25  # times greater or less than the greatest known size
_DEEP = 1.6  # an ordinary depth, in widths
_THINNEST = 0.08  # the share of the whole section at which a wall is easily seen
_MOST_JUDGED = 8  # parts
_MOST_LEVELS = 60


class Shown(NamedTuple):
    """`length` labels the sizes of this `section`. It is `true` if nothing has been moved."""

    section: GivenSection
    length: Formatter
    points: Mapping[str, Point]
    true: bool


def sizes_of(section: GivenSection) -> list[Expr]:
    """All those that are drawn."""
    given = section.given
    if not section.parts:
        sizes = [given.width, given.depth, given.centroid_x, given.centroid_y]
        return [size for size in sizes if size]
    sizes = [size for p in section.parts for size in (p.width, p.depth, p.top_width, p.x, p.y)]
    corners = (size for part in section.parts for point in part.points for size in point)
    return [*filter(None, sizes), *corners, *section.glue_lines]


def as_set(work: Work) -> Shown | None:
    """None if no other size makes a section like it."""
    p, section = work.p, work.section
    points = p.worked.get(("points", section), {})
    if not unknowns_of(p):
        return Shown(section, p.length, points, True)
    sizes = sizes_of(section)
    unknowns = unknowns_in(p, sizes)
    if not unknowns or len(in_proportion([s for s in sizes if s.value], unknowns)) == 1:
        if not (points and (unknowns or _may_be_a_place(work))):
            return Shown(section, p.length, points, True)
        moved = _points(points, section, section)
        return Shown(
            section, p.length, moved, all(dist(moved[n], points[n]) < 1e-5 for n in points)
        )
    for trial in _trials(section, unknowns):
        with suppress(ArithmeticError, ValueError):
            if _is_like(other := _resized(section, trial), section):
                length = partial(_label, p, other)
                return Shown(other, length, _points(points, section, other), False)
    return None


def _label(p: Working, section: GivenSection, size: float) -> str:
    """By what lies between two levels that are so far apart. A known length comes first."""
    gaps = []
    for axis in (0, 1):
        levels = [(level.value, level) for level in _levels(section, axis)[:_MOST_LEVELS]]
        levels.sort(key=lambda pair: pair[0])
        pairs = combinations(levels, 2)
        gaps += [collected(b - a) for (low, a), (high, b) in pairs if isclose(high - low, size)]
    gap = min(gaps, key=lambda gap: (bool(unknowns_in(p, [gap])), len(gap.text)), default=None)
    return length_label(p, gap, "mm") if gap else ""


def _may_be_a_place(work: Work) -> bool:
    """Whether an unknown length could be where a named point is."""
    elsewhere = unknowns_in(work.p, [*work.actions, work.beam.length if work.beam else None])
    return any(q.unit.dimension == LENGTH and q not in elsewhere for q in unknowns_of(work.p))


def _levels(section: GivenSection, axis: int) -> list[Expr]:
    """The x (axis 0) or y (axis 1) of each edge, middle and glue line."""
    if not section.parts:
        given = section.given
        size, centroid = (
            (given.depth, given.centroid_y) if axis else (given.width, given.centroid_x)
        )
        return [ZERO, size, centroid or size / 2] if size else []
    found = [level for part in section.parts for level in part.levels(axis)]
    if axis and section.glue_lines:
        bottom = section.coordinate(1, section.numeric.bounds.bottom) or ZERO
        found += [bottom + height for height in section.glue_lines]
    return found


def _edges(section: GivenSection, axis: int) -> list[Expr]:
    if not section.parts:
        return _levels(section, axis)
    parts = section.parts[:_MOST_JUDGED]
    return [edge for part in parts for edge in part.levels(axis)[: len(part.points) or 2]]


def _trials(section: GivenSection, unknowns: Sequence[Quantity]) -> Iterator[dict[str, Expr]]:
    """Values for the unknowns, the best looking first. Only the known sizes have a say in them."""
    sizes, names = sizes_of(section), [q.name for q in unknowns]
    givens = cast("set[Quantity]", {q for size in sizes for q in size.symbols().values()})
    lengths = (abs(q.value) for q in givens if q.name not in names and q.unit.dimension == LENGTH)
    known, oddness = max(lengths, default=0) or 100, _oddness(section)
    values = values_in(sizes)
    for count in _TRIALS[len(unknowns)]:
        # None is in a simple ratio to another size, whose label it would then be given.
        ranges = [
            [
                copysign(known**q.unit.dimension.length, q.value)
                * _REACH ** (2 * (step + 0.31 * n) / count - 1)
                for step in range(count)
            ]
            for n, q in enumerate(unknowns, 1)
        ]
        ranked = []
        for trial in product(*ranges):
            with suppress(ArithmeticError, ValueError, TypeError):  # as for a negative's root
                odd = oddness(values | dict(zip(names, trial, strict=True)))
                ranked.append((round(odd + 0.01 * sum(log(abs(x)) for x in trial), 9), trial))
        for _, trial in sorted(ranked):
            yield {
                q.name: Quantity(q.name, value, q.unit, q.expr)
                for q, value in zip(unknowns, trial, strict=True)
            }


def _oddness(section: GivenSection) -> Callable[[Mapping[str, float]], float]:
    """How far it is from a usual figure: deeper than wide, with thin walls that can be seen."""
    edges = _edges(section, 0), _edges(section, 1)
    areas = [(-p.width if p.hole else p.width) * p.depth for p in section.parts[:_MOST_JUDGED]]
    tapers = [p.top_width / p.width for p in section.parts if p.outline == "trapezoid"]

    def oddness(values: Mapping[str, float]) -> float:
        xs, ys = (distinct([evaluate(edge, values) for edge in each], 1e-6) for each in edges)
        width, depth = xs[-1] - xs[0], ys[-1] - ys[0]
        gaps = [(b - a) / max(width, depth) for each in (xs, ys) for a, b in pairwise(each)]
        cramped = sum(max(0, log(_THINNEST / gap)) for gap in gaps) / len(gaps)
        filled = sum(evaluate(area, values) for area in areas) / (width * depth)
        shape = abs(log(depth / width / _DEEP))
        taper = sum(abs(log(2 * evaluate(each, values))) for each in tapers)
        return 0.05 * (shape + taper) + 2 * max(0, shape - 0.5) + cramped + 0.4 * filled

    return oddness


def _resized(section: GivenSection, values: Mapping[str, Expr]) -> GivenSection:
    def resized(part: GivenPart) -> GivenPart:
        fields = ("width", "depth", "x", "y", "top_width")
        points = [(x.substitute(values), y.substitute(values)) for x, y in part.points]
        sizes = {field: getattr(part, field).substitute(values) for field in fields}
        return replace(part, points=points, **sizes)

    return replace(
        section,
        parts=list(map(resized, section.parts)),
        given=GivenProperties(*[each and each.substitute(values) for each in section.given]),
        glue_lines=[height.substitute(values) for height in section.glue_lines],
    )


def _is_like(other: GivenSection, true: GivenSection) -> bool:
    """Whether it is a real section, of the same shape and joined in the same way."""
    if (true.words or not true.parts) and _order(other) != _order(true):
        return False
    if not true.parts:
        return True
    if any(min(p.width.value, p.depth.value) <= 0 for p in other.parts if not p.points):
        return False
    section = other.numeric
    outlines = (part.shape for part in section.parts if isinstance(part.shape, Polygon))
    return (
        all(0 < height.value < section.bounds.depth for height in other.glue_lines)
        and not any(crossing_sides(shape.points) for shape in outlines)
        and not find_fault(section)
        and _touching(other) >= _touching(true)
    )


def _order(section: GivenSection) -> list[int]:
    edges = ([edge.value for edge in _edges(section, axis)] for axis in (0, 1))
    return [(a - b > 1e-6) - (b - a > 1e-6) for each in edges for a, b in combinations(each, 2)]


def _touching(section: GivenSection) -> set[tuple[int, int]]:
    boxes = [part.shape.bounds for part in section.numeric.parts[: 4 * _MOST_JUDGED]]
    return {
        (i, j)
        for (i, a), (j, b) in combinations(enumerate(boxes), 2)
        if max(a.left - b.right, b.left - a.right, a.bottom - b.top, b.bottom - a.top) < 1e-6
    }


def _points(
    points: Mapping[str, Point], true: GivenSection, other: GivenSection
) -> dict[str, Point]:
    """One on an edge or a middle stays on it. The rest are spaced evenly between those."""
    if not points:
        return {}

    def moved(axis: int) -> list[float]:
        pairs = zip(_levels(true, axis), _levels(other, axis), strict=True)
        levels = {round(a.value, 6): b.value for a, b in pairs}
        places = [round(point[axis], 6) for point in points.values()]
        for low, high in pairwise(sorted(levels)):
            inside = sorted({place for place in places if low < place < high})
            step = (levels[high] - levels[low]) / (len(inside) + 1)
            levels |= {place: levels[low] + n * step for n, place in enumerate(inside, 1)}
        return [levels.get(place, place) for place in places]

    return dict(zip(points, zip(moved(0), moved(1), strict=True), strict=True))

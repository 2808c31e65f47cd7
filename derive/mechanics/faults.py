"""Finds what makes a list of parts no real section."""

from collections import defaultdict
from collections.abc import Sequence
from math import dist, inf
from typing import Literal, NamedTuple

from derive.mechanics.boxes import BoxTree
from derive.mechanics.overlap import shared_area
from derive.mechanics.region import cross
from derive.mechanics.section import Section
from derive.mechanics.shapes import Point, bounds_of, sides

# An overlap below this share of a part's area is taken for rounding.
SLIVER = 1e-6


class Fault(NamedTuple):
    """`parts` are places in the section's list, from 0."""

    kind: Literal["solids overlap", "holes overlap", "hole outside", "nothing left", "crowded"]
    parts: tuple[int, ...]


def crossing_sides(points: Sequence[Point]) -> tuple[int, int] | None:
    """Two sides of a polygon, by their first corners, that cross or touch though not neighbours."""
    edges = sides(points)
    boxes = [bounds_of(edge) for edge in edges]
    tree = BoxTree(boxes)
    for i, (a, b) in enumerate(edges):
        for j in tree.meeting(boxes[i]):
            c, d = edges[j]
            if 1 < j - i < len(edges) - 1 and _straddles(a, b, c, d) and _straddles(c, d, a, b):
                return i, j
    return None


def _straddles(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether cd meets the line through a and b."""
    noise = 1e-12 * dist(a, b) * (dist(a, c) + dist(a, d))
    turns = cross(a, b, c), cross(a, b, d)
    return min(turns) <= noise and max(turns) >= -noise


def find_fault(section: Section) -> Fault | None:
    """The first fault, or None. A solid may sit in a hole, as a bar does in a drilled block.

    Count solids as +1 and holes as −1 over the plane. The count n must be 0 or 1 everywhere,
    for each material and for all together. That is so just when ∫n(n − 1) dA = 0, and the
    integral needs only the areas that pairs of parts share.
    """
    parts = section.parts
    if not parts:
        return None
    boxes = [part.shape.bounds for part in parts]
    tree = BoxTree(boxes)
    shared: list[dict[int, float]] = [{} for _ in parts]
    allowance = 10_000 + 20 * len(parts)
    for i, part in enumerate(parts):
        for j in tree.meeting(boxes[i]):
            if j <= i:
                continue
            if (allowance := allowance - 1) < 0:
                return _plain_overlap(section, shared) or Fault("crowded", (i,))
            area = shared_area(part.shape, parts[j].shape)
            if area > SLIVER * min(part.shape.area, parts[j].shape.area):
                shared[i][j] = shared[j][i] = area

    if not (any(shared) or any(part.hole for part in parts)):
        return None
    groups: dict[str, set[int]] = defaultdict(set)
    for i, part in enumerate(parts):
        groups[section.material(part.material).name].add(i)
    for members in [*groups.values(), set(range(len(parts)))]:
        if fault := _fault_among(section, members, shared):
            return fault
    return None


def _plain_overlap(section: Section, shared: list[dict[int, float]]) -> Fault | None:
    """With no holes, any shared area is a fault."""
    if any(part.hole for part in section.parts):
        return None
    return next(
        (Fault("solids overlap", (i, min(row))) for i, row in enumerate(shared) if row), None
    )


def _fault_among(
    section: Section, members: set[int], shared: list[dict[int, float]]
) -> Fault | None:
    parts = section.parts
    holes = sorted(i for i in members if parts[i].hole)
    alike, unlike = dict.fromkeys(members, 0.0), dict.fromkeys(members, 0.0)
    for i in members:
        for j in shared[i].keys() & members:
            (alike if parts[i].hole == parts[j].hole else unlike)[i] += shared[i][j]
    for i in holes:
        if unlike[i] < (1 - SLIVER) * parts[i].shape.area:
            return Fault("hole outside", (i,))

    excess = sum(alike.values()) / 2 + sum(parts[i].shape.area - unlike[i] for i in holes)
    if excess > SLIVER * min((parts[i].shape.area for i in members if alike[i]), default=inf):
        # Blame the pair whose overlap the parts of the other kind do least to explain.
        _, i, j = min(
            (min(unlike[i], unlike[j]) / area, i, j)
            for i in members
            for j, area in shared[i].items()
            if j > i and j in members and parts[i].hole == parts[j].hole
        )
        return Fault("holes overlap" if parts[i].hole else "solids overlap", (i, j))

    solid = sum(parts[i].shape.area for i in members if not parts[i].hole)
    if sum(parts[i].shape.area for i in holes) > (1 - SLIVER) * solid:
        return Fault("nothing left", tuple(holes[:1]))
    return None

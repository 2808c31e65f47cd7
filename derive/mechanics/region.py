"""The outer points of what remains when holes are cut from solid shapes."""

from collections.abc import Iterable, Sequence
from math import atan2, dist, hypot, pi

from derive.cached import cached_property
from derive.mechanics.boxes import BoxTree
from derive.mechanics.shapes import (
    DIRECTIONS,
    Bounds,
    Circle,
    Point,
    Semicircle,
    Shape,
    sides,
)

CLOSE = 1e-9
_ROUND = Circle, Semicircle


class Region:
    def __init__(self, solids: Sequence[Shape], holes: Sequence[Shape]) -> None:
        self._shapes = [*solids, *holes]
        self._solid_count, self._has_holes = len(solids), bool(holes)
        self.arcs = [shape for shape in solids if isinstance(shape, _ROUND)]

    @cached_property
    def corners(self) -> list[Point]:
        """Every corner, of a solid or of a hole, that has material beside it."""
        points = dict.fromkeys([point for shape in self._shapes for point in _corners(shape)])
        return self._remaining(points)

    def outer_points(self) -> list[Point]:
        """Points of the material, among which are those farthest up, down, left and right."""
        return self.corners + self._crowns(DIRECTIONS.values())

    def farthest(self, dx: float, dy: float) -> Point:
        """A point of the material at which x·dx + y·dy is greatest."""
        if dx == dy == 0:
            dy = 1
        size = hypot(dx, dy)
        ux, uy = dx / size, dy / size
        points = self.corners + self._crowns([(ux, uy)])
        reaches = [x * ux + y * uy for x, y in points]
        return points[reaches.index(max(reaches))]

    def _crowns(self, directions: Iterable[Point]) -> list[Point]:
        """The points of the arcs that face in these directions, which are unit vectors."""
        if not self.arcs:
            return []
        return self._remaining(
            (arc.x + ux * arc.diameter / 2, arc.y + uy * arc.diameter / 2)
            for ux, uy in directions
            for arc in self.arcs
            if isinstance(arc, Circle) or _dot(DIRECTIONS[arc.facing], (ux, uy)) > 0
        )

    @cached_property
    def _tree(self) -> BoxTree:
        return BoxTree([shape.bounds for shape in self._shapes])

    @cached_property
    def _tolerance(self) -> float:
        boxes = [shape.bounds for shape in self._shapes]
        return max(CLOSE * max(b.width, b.depth, *(1e-5 * abs(v) for v in b)) for b in boxes)

    def _remaining(self, points: Iterable[Point]) -> list[Point]:
        """Those of some points on the shapes' edges that still touch material."""
        return list(filter(self.touches, points) if self._has_holes else points)

    def touches(self, point: Point) -> bool:
        """Whether a point is in the material or on its edge."""
        angle = bend = 0.0
        for i in self._tree.meeting(Bounds(*point, *point), self._tolerance):
            sign = 1 if i < self._solid_count else -1
            filled, curvature = _wedge(self._shapes[i], point, self._tolerance)
            angle += sign * filled
            bend += sign * curvature
        # Where a round hole just touches an edge the angle is nil, yet a cusp of material is left.
        return angle > 1e-7 or (angle > -1e-7 and bend < -(CLOSE**2) / self._tolerance)


def convex_hull(points: Iterable[Point]) -> list[Point]:
    """Anticlockwise, by Andrew's monotone chain; points along a side are left out."""
    ordered = sorted(set(points))
    hull: list[Point] = []
    for run in (ordered, ordered[::-1]):
        chain: list[Point] = []
        for point in run:
            while len(chain) > 1 and cross(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return hull


def cross(origin: Point, a: Point, b: Point) -> float:
    """Positive when origin, a, b turn anticlockwise."""
    return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])


def _dot(a: Point, b: Point) -> float:
    return a[0] * b[0] + a[1] * b[1]


def _corners(shape: Shape) -> Sequence[Point]:
    if isinstance(shape, Circle):
        return ()
    return shape.ends if isinstance(shape, Semicircle) else shape.outline()


def _wedge(shape: Shape, point: Point, tolerance: float) -> tuple[float, float]:
    """The angle that a shape fills around a point, and the summed curvature of its two sides."""
    if not isinstance(shape, _ROUND):
        return _polygon_angle(shape.outline(), point, tolerance), 0
    radius, offset = shape.diameter / 2, (point[0] - shape.x, point[1] - shape.y)
    inside_arc = radius - hypot(*offset)
    inside_flat = (
        _dot(DIRECTIONS[shape.facing], offset) if isinstance(shape, Semicircle) else radius
    )
    if min(inside_arc, inside_flat) < -tolerance:
        return 0, 0
    share = 0.5 if inside_flat <= tolerance else 1
    return (share * pi, share * 2 / radius) if inside_arc <= tolerance else (share * 2 * pi, 0)


def _polygon_angle(outline: Sequence[Point], point: Point, tolerance: float) -> float:
    """The sides that do not pass through a point subtend the angle filled around it."""
    total = 0.0
    for a, b in sides(outline):
        turn = cross(point, a, b)
        along = (a[0] - point[0]) * (b[0] - point[0]) + (a[1] - point[1]) * (b[1] - point[1])
        if abs(turn) > tolerance * dist(a, b):
            total += atan2(turn, along)
    return total

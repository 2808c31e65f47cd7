"""Plane shapes. Second moments are about the shape's own centroid, and y is up."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import cos, fsum, pi, sin
from typing import Literal, NamedTuple

from derive.cached import cached_property

Point = tuple[float, float]
Facing = Literal["up", "down", "left", "right"]

CIRCLE_STEPS = 72
DIRECTIONS: dict[str, Point] = {"right": (1, 0), "up": (0, 1), "left": (-1, 0), "down": (0, -1)}


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def depth(self) -> float:
        return self.top - self.bottom


def bounds_of(points: Iterable[Point]) -> Bounds:
    xs, ys = zip(*points, strict=True)
    return Bounds(min(xs), min(ys), max(xs), max(ys))


def sides(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    """Each corner of a closed outline with the next."""
    return list(zip(points, [*points[1:], *points[:1]], strict=True))


@dataclass(frozen=True)
class Rectangle:
    """(x, y) is the centre."""

    width: float
    depth: float
    x: float = 0
    y: float = 0

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def centroid(self) -> Point:
        return self.x, self.y

    @property
    def Ixx(self) -> float:
        return self.width * self.depth**3 / 12

    @property
    def Iyy(self) -> float:
        return self.depth * self.width**3 / 12

    @property
    def Ixy(self) -> float:
        return 0.0

    @cached_property
    def bounds(self) -> Bounds:
        dx, dy = self.width / 2, self.depth / 2
        return Bounds(self.x - dx, self.y - dy, self.x + dx, self.y + dy)

    def outline(self) -> tuple[Point, ...]:
        left, bottom, right, top = self.bounds
        return (left, bottom), (right, bottom), (right, top), (left, top)


@dataclass(frozen=True)
class Circle:
    """(x, y) is the centre."""

    diameter: float
    x: float = 0
    y: float = 0

    @property
    def area(self) -> float:
        return pi * self.diameter**2 / 4

    @property
    def centroid(self) -> Point:
        return self.x, self.y

    @property
    def Ixx(self) -> float:
        return pi * self.diameter**4 / 64

    @property
    def Iyy(self) -> float:
        return self.Ixx

    @property
    def Ixy(self) -> float:
        return 0.0

    @property
    def bounds(self) -> Bounds:
        r = self.diameter / 2
        return Bounds(self.x - r, self.y - r, self.x + r, self.y + r)

    def outline(self) -> tuple[Point, ...]:
        r = self.diameter / 2
        angles = (2 * pi * k / CIRCLE_STEPS for k in range(CIRCLE_STEPS))
        return tuple((self.x + r * cos(a), self.y + r * sin(a)) for a in angles)


@dataclass(frozen=True)
class Semicircle:
    """(x, y) is the middle of the flat side; the curved side bulges the way it is `facing`."""

    diameter: float
    x: float = 0
    y: float = 0
    facing: Facing = "up"

    @property
    def area(self) -> float:
        return pi * self.diameter**2 / 8

    @property
    def centroid(self) -> Point:
        return self._point(0, 4 / (3 * pi))

    @property
    def Ixx(self) -> float:
        return self._second_moment(self.facing in ("up", "down"))

    @property
    def Iyy(self) -> float:
        return self._second_moment(self.facing in ("left", "right"))

    @property
    def Ixy(self) -> float:
        return 0.0

    @property
    def ends(self) -> tuple[Point, Point]:
        """Where the arc starts and stops, going anticlockwise."""
        return self._point(1, 0), self._point(-1, 0)

    @property
    def bounds(self) -> Bounds:
        return bounds_of([*self.ends, self._point(0, 1)])

    def outline(self) -> tuple[Point, ...]:
        angles = (2 * pi * k / CIRCLE_STEPS for k in range(CIRCLE_STEPS // 2 + 1))
        return tuple(self._point(cos(a), sin(a)) for a in angles)

    def _point(self, along: float, out: float) -> Point:
        """The point so many radii along the flat side and out from it."""
        (dx, dy), r = DIRECTIONS[self.facing], self.diameter / 2
        return self.x + r * (out * dx + along * dy), self.y + r * (out * dy - along * dx)

    def _second_moment(self, parallel_to_flat: bool) -> float:
        return (pi / 8 - (8 / (9 * pi) if parallel_to_flat else 0)) * (self.diameter / 2) ** 4


@dataclass(frozen=True)
class Polygon:
    """Corners in either winding."""

    points: Sequence[Point]

    def __post_init__(self) -> None:
        object.__setattr__(self, "points", tuple((x, y) for x, y in self.points))

    @cached_property
    def area(self) -> float:
        return abs(self._signed_area)

    @cached_property
    def centroid(self) -> Point:
        x, y = self.points[0]
        fan, six_areas = self._fan((x, y)), 6 * self._signed_area
        return (
            x + fsum(c * (x0 + x1) for x0, _, x1, _, c in fan) / six_areas,
            y + fsum(c * (y0 + y1) for _, y0, _, y1, c in fan) / six_areas,
        )

    @cached_property
    def Ixx(self) -> float:
        fan = self._fan(self.centroid)
        return abs(fsum(c * (y0 * y0 + y0 * y1 + y1 * y1) for _, y0, _, y1, c in fan)) / 12

    @cached_property
    def Iyy(self) -> float:
        fan = self._fan(self.centroid)
        return abs(fsum(c * (x0 * x0 + x0 * x1 + x1 * x1) for x0, _, x1, _, c in fan)) / 12

    @cached_property
    def Ixy(self) -> float:
        fan = self._fan(self.centroid)
        total = fsum(c * (x0 * (2 * y0 + y1) + x1 * (y0 + 2 * y1)) for x0, y0, x1, y1, c in fan)
        return total / (24 if self._signed_area > 0 else -24)

    @cached_property
    def bounds(self) -> Bounds:
        return bounds_of(self.points)

    def outline(self) -> tuple[Point, ...]:
        """The corners, anticlockwise like every other outline."""
        return tuple(self.points if self._signed_area > 0 else reversed(self.points))

    @cached_property
    def _signed_area(self) -> float:
        return fsum(triangle[4] for triangle in self._fan(self.points[0])) / 2

    def _fan(self, origin: Point) -> list[tuple[float, float, float, float, float]]:
        """Each side's ends and their cross product, from a near origin so as to keep digits."""
        local = [(x - origin[0], y - origin[1]) for x, y in self.points]
        return [(x0, y0, x1, y1, x0 * y1 - x1 * y0) for (x0, y0), (x1, y1) in sides(local)]


Shape = Rectangle | Circle | Semicircle | Polygon

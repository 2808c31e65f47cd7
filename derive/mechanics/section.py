"""Built-up sections. Several materials are transformed to the one of least E."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import atan2, cos, dist, fsum, hypot, pi, sin
from typing import NamedTuple

from derive.mechanics.region import Region, convex_hull
from derive.mechanics.shapes import CIRCLE_STEPS, Bounds, Point, Shape, sides


@dataclass(frozen=True)
class Material:
    """Both allowable stresses are positive; None means that there is no limit."""

    name: str
    E: float | None = None
    allowable_tension: float | None = None
    allowable_compression: float | None = None


@dataclass(frozen=True)
class Part:
    """A hole names the material that it removes."""

    shape: Shape
    material: str = ""
    hole: bool = False


class Row(NamedTuple):
    """A part's line in the section table: transformed, and negative for a hole."""

    part: Part
    area: float
    x: float
    y: float
    Ixx: float
    Iyy: float
    Ixy: float


class PrincipalAxes(NamedTuple):
    """I1 ≥ I2; `angle` runs anticlockwise from x to the axis of I1, within ±π/2."""

    I1: float
    I2: float
    angle: float


class Moduli(NamedTuple):
    """I/c to each extreme fibre."""

    top: float
    bottom: float
    left: float
    right: float


@dataclass(frozen=True)
class Section:
    """Parts are taken as given: `derive.mechanics.faults` finds overlaps and stray holes."""

    parts: Sequence[Part]
    materials: Sequence[Material] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "parts", tuple(self.parts))
        object.__setattr__(self, "materials", tuple(self.materials))

    def material(self, name: str) -> Material:
        """The material of that name; a part that names none is of the only one given."""
        if not name and len(self.materials) == 1:
            return self.materials[0]
        return self._by_name.get(name) or Material(name)

    @cached_property
    def used_materials(self) -> tuple[Material, ...]:
        return tuple(dict.fromkeys(self.material(part.material) for part in self.parts))

    @cached_property
    def reference(self) -> Material:
        """The material to which the section is transformed."""
        return min(self.used_materials, key=lambda material: material.E or 0)

    def modular_ratio(self, name: str) -> float:
        if len(self.used_materials) == 1:
            return 1.0
        E, least = self.material(name).E, self.reference.E
        if not E or not least:
            raise ValueError("Each material of a composite section needs its E.")
        return E / least

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        rows = []
        for part in self.parts:
            s, m = part.shape, self.modular_ratio(part.material) * (-1 if part.hole else 1)
            rows.append(Row(part, m * s.area, *s.centroid, m * s.Ixx, m * s.Iyy, m * s.Ixy))
        return tuple(rows)

    @cached_property
    def area(self) -> float:
        return fsum(row.area for row in self.rows)

    @cached_property
    def centroid_x(self) -> float:
        return _net([row.area * row.x for row in self.rows], self.area**1.5) / self.area

    @cached_property
    def centroid_y(self) -> float:
        return _net([row.area * row.y for row in self.rows], self.area**1.5) / self.area

    @cached_property
    def Ixx(self) -> float:
        return fsum(row.Ixx + row.area * (row.y - self.centroid_y) ** 2 for row in self.rows)

    @cached_property
    def Iyy(self) -> float:
        return fsum(row.Iyy + row.area * (row.x - self.centroid_x) ** 2 for row in self.rows)

    @cached_property
    def Ixy(self) -> float:
        x, y = self.centroid_x, self.centroid_y
        terms = [row.Ixy + row.area * (row.x - x) * (row.y - y) for row in self.rows]
        return _net(terms, abs(self.Ixx * self.Iyy) ** 0.5)

    @property
    def EI(self) -> float | None:
        """Stiffness under a moment about x, with the beam free to move sideways; None without E."""
        E = self.reference.E
        return None if E is None else E * (self.Ixx - self.Ixy**2 / self.Iyy)

    @cached_property
    def bounds(self) -> Bounds:
        """Of the material that the holes leave."""
        reach = self.farthest
        return Bounds(reach(-1, 0)[0], reach(0, -1)[1], reach(1, 0)[0], reach(0, 1)[1])

    @cached_property
    def principal_axes(self) -> PrincipalAxes:
        mean, half = (self.Ixx + self.Iyy) / 2, _net([self.Ixx, -self.Iyy], self.Ixx) / 2
        radius = hypot(half, self.Ixy)
        return PrincipalAxes(mean + radius, mean - radius, atan2(0.0 - self.Ixy, half) / 2)

    @cached_property
    def moduli(self) -> Moduli:
        left, bottom, right, top = self.bounds
        x, y = self.centroid_x, self.centroid_y
        return Moduli(
            self.Ixx / (top - y),
            self.Ixx / (y - bottom),
            self.Iyy / (x - left),
            self.Iyy / (right - x),
        )

    @cached_property
    def kern(self) -> tuple[Point, ...]:
        """Corners of the kern as eccentricities (ex, ey) from the centroid, anticlockwise.

        Each puts the neutral axis along one side of the section's convex hull. Where the section
        is curved so is the kern, and these are points on its edge.
        """
        hull = convex_hull(p for region in self._regions.values() for p in region.corners)
        lines = [(atan2(a[0] - b[0], b[1] - a[1]), a) for a, b in sides(hull)]
        if any(region.arcs for region in self._regions.values()):
            angles = [angle for angle, _ in lines]
            angles += [2 * pi * k / CIRCLE_STEPS - pi for k in range(CIRCLE_STEPS)]
            lines = [(angle, self.farthest(cos(angle), sin(angle))) for angle in angles]
        corners = []
        for angle, (x, y) in sorted(lines):
            nx, ny = cos(angle), sin(angle)
            scale = -self.area * ((x - self.centroid_x) * nx + (y - self.centroid_y) * ny)
            ex = _net([self.Iyy * nx, self.Ixy * ny], self.Iyy) / scale
            ey = _net([self.Ixy * nx, self.Ixx * ny], self.Ixx) / scale
            corners.append((ex + 0.0, ey + 0.0))
        return tuple(a for a, b in sides(corners) if dist(a, b) > 1e-9 * hypot(*a))

    def farthest(self, dx: float, dy: float, material: str | None = None) -> Point:
        """The point, of one material or of any, that lies farthest in a direction."""
        if material is not None:
            return self._regions[self.material(material).name].farthest(dx, dy)
        points = (region.farthest(dx, dy) for region in self._regions.values())
        return max(points, key=lambda point: point[0] * dx + point[1] * dy)

    @cached_property
    def _by_name(self) -> dict[str, Material]:
        return {material.name: material for material in self.materials}

    @cached_property
    def _regions(self) -> dict[str, Region]:
        shapes: dict[str, tuple[list[Shape], list[Shape]]] = {}
        for part in self.parts:
            solids, holes = shapes.setdefault(self.material(part.material).name, ([], []))
            (holes if part.hole else solids).append(part.shape)
        return {name: Region(solids, holes) for name, (solids, holes) in shapes.items()}


def _net(terms: Sequence[float], scale: float) -> float:
    """The sum, with what is only rounding error made zero, so that symmetry is exact."""
    total = fsum(terms)
    return 0.0 if abs(total) <= 1e-12 * abs(scale) else total

"""Built-up sections. Several materials are transformed to the one of least E."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from math import atan2, cos, dist, fsum, hypot, pi, sin
from typing import Any, Literal, NamedTuple, TypeVar

from derive.cached import cached_property
from derive.mechanics.properties import Missing, Properties
from derive.mechanics.region import Region, convex_hull
from derive.mechanics.shapes import CIRCLE_STEPS, Bounds, Point, Shape, bounds_of, sides

T = TypeVar("T")
Face = Literal["top", "bottom", "left", "right"]
FACES: tuple[Face, ...] = ("top", "bottom", "left", "right")


@dataclass(frozen=True)
class Material:
    """Stresses are positive, and an allowable of None means that there is no limit.

    `density` is weight per volume, in N/mm³.
    """

    name: str
    E: float | None = None
    allowable_tension: float | None = None
    allowable_compression: float | None = None
    density: float | None = None
    yield_stress: float | None = None
    allowable_shear: float | None = None


@dataclass(frozen=True)
class Part:
    """A hole names the material that it removes."""

    shape: Shape
    material: str = ""
    hole: bool = False
    name: str = ""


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
    """Parts are taken as given: `derive.mechanics.faults` finds overlaps and stray holes.

    What is `given` takes the place of what the parts would give. With no parts the section is
    known by that alone, its bottom left corner is the origin, and whatever needs more raises
    `Missing`. A `restrained` section cannot bend sideways. One with a `series` is yet to be chosen
    from the rolled sections of that name.
    """

    parts: Sequence[Part] = ()
    materials: Sequence[Material] = ()
    given: Properties = Properties()  # noqa: RUF009 (it is frozen)
    restrained: bool = False
    series: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "parts", tuple(self.parts))
        object.__setattr__(self, "materials", tuple(self.materials))
        if self.parts and (self.given.depth or self.given.width):
            raise ValueError("A section with a shape has the depth and width of that shape.")

    def material(self, name: str) -> Material:
        """The material of that name; a part that names none is of the only one given."""
        if not name and len(self.materials) == 1:
            return self.materials[0]
        return self._by_name.get(name) or Material(name)

    @cached_property
    def used_materials(self) -> tuple[Material, ...]:
        found = [self.material(part.material) for part in self.parts] or [self.material("")]
        return tuple({material.name: material for material in found}.values())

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
        return self.given.require("area") if self._is_given("area") else self._parts_area

    @cached_property
    def centroid_x(self) -> float:
        if self._is_given("centroid_x"):
            return self.point(self.given.require("centroid_x"), 0)[0]
        return self._parts_centroid[0]

    @cached_property
    def centroid_y(self) -> float:
        if self._is_given("centroid_y"):
            return self.level(self.given.require("centroid_y"))
        return self._parts_centroid[1]

    @cached_property
    def Ixx(self) -> float:
        if self._is_given("Ixx"):
            return self.given.require("Ixx")
        return fsum([row.Ixx + row.area * (row.y - self.centroid_y) ** 2 for row in self.rows])

    @cached_property
    def Iyy(self) -> float:
        if self._is_given("Iyy"):
            return self.given.require("Iyy")
        return fsum([row.Iyy + row.area * (row.x - self.centroid_x) ** 2 for row in self.rows])

    @cached_property
    def Ixy(self) -> float:
        if not self.parts:
            return 0.0
        x, y = self._parts_centroid
        terms = [row.Ixy + row.area * (row.x - x) * (row.y - y) for row in self.rows]
        return _net(terms, abs(self.Ixx * self.Iyy) ** 0.5)

    @cached_property
    def EI(self) -> float | None:
        """Stiffness under a moment about x, less if it bends sideways too; None without E."""
        E = self.reference.E
        if E is None:
            return None
        free = self.Ixy and not self.restrained
        return E * (self.Ixx - self.Ixy**2 / self.Iyy if free else self.Ixx)

    @property
    def weight(self) -> float:
        """Per length of beam."""
        if self.given.weight is not None:
            return self.given.weight
        if any(material.density is None for material in self.used_materials):
            raise Missing("density")
        if len(self.used_materials) == 1:
            return self.area * (self.reference.density or 0)
        return fsum(
            part.shape.area * (self.material(part.material).density or 0) * (-1 if part.hole else 1)
            for part in self.parts
        )

    @cached_property
    def bounds(self) -> Bounds:
        """Of the material that the holes leave."""
        if not self.parts:
            return Bounds(0, 0, self.given.require("width"), self.given.require("depth"))
        return bounds_of([p for region in self._regions.values() for p in region.outer_points()])

    @cached_property
    def principal_axes(self) -> PrincipalAxes:
        mean, half = (self.Ixx + self.Iyy) / 2, _net([self.Ixx, -self.Iyy], self.Ixx) / 2
        radius = hypot(half, self.Ixy)
        return PrincipalAxes(mean + radius, mean - radius, atan2(0.0 - self.Ixy, half) / 2)

    @cached_property
    def moduli(self) -> Moduli:
        return Moduli(*map(self.modulus, FACES))

    def modulus(self, face: Face) -> float:
        """I/c to one face, which may be known where the others are not."""
        Z = self.given.section_modulus
        if face in ("left", "right"):
            return self.Iyy / self.distance_to(face)
        if Z is None:
            return self.Ixx / self.distance_to(face)
        if not self.parts and self.given.centroid_y is None:
            return Z
        return Z * max(self.distance_to("top"), self.distance_to("bottom")) / self.distance_to(face)

    def distance_to(self, face: Face) -> float:
        """From the centroid."""
        if face == "top":
            return (
                self.bounds.top if self.parts else self.given.require("depth")
            ) - self.centroid_y
        if face == "right":
            right = self.bounds.right if self.parts else self.given.require("width")
            return right - self.centroid_x
        left, bottom = self.point(0, 0)
        return self.centroid_y - bottom if face == "bottom" else self.centroid_x - left

    def point(self, across: float, height: float) -> Point:
        """A place that is measured from the left and bottom edges, in the parts' coordinates."""
        left, bottom = self.bounds[:2] if self.parts else (0, 0)
        return left + across, bottom + height

    def level(self, height: float) -> float:
        return self.point(0, height)[1]

    def materials_at(self, x: float, y: float) -> list[str]:
        """The names of those that a point is in or on the edge of: none in a hole or outside."""
        if not self.parts:
            raise Missing("shape")
        return [name for name, region in self._regions.items() if region.touches((x, y))]

    @cached_property
    def kern(self) -> tuple[Point, ...]:
        """Corners of the kern as eccentricities (ex, ey) from the centroid, anticlockwise.

        Each puts the neutral axis along one side of the section's convex hull. Where the section
        is curved so is the kern, and these are points on its edge.
        """
        if not self.parts:
            raise Missing("shape")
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
        if not self.parts:
            raise Missing("shape")
        if material is not None:
            return self._regions[self.material(material).name].farthest(dx, dy)
        points = (region.farthest(dx, dy) for region in self._regions.values())
        return max(points, key=lambda point: point[0] * dx + point[1] * dy)

    def kept(self, find: Callable[..., T], *options: Hashable) -> T:
        """`find(self, *options)`, worked once. An outside cache would have to hash every part."""
        key = find, options
        if key not in self._kept:
            self._kept[key] = find(self, *options)
        return self._kept[key]

    @cached_property
    def _kept(self) -> dict[tuple[object, ...], Any]:
        return {}

    def _is_given(self, name: str) -> bool:
        return not self.parts or getattr(self.given, name) is not None

    @cached_property
    def _parts_area(self) -> float:
        return fsum([row.area for row in self.rows])

    @cached_property
    def _parts_centroid(self) -> Point:
        area = self._parts_area
        x = _net([row.area * row.x for row in self.rows], area**1.5)
        y = _net([row.area * row.y for row in self.rows], area**1.5)
        return x / area, y / area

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

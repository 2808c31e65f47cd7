"""A section whose sizes are quantities.

An ordinary shape rests on y = 0, and is centred on x = 0 if it is symmetrical. `flange`, `web` and
`thickness` are thicknesses; `width` and `depth` are overall.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple

from derive.algebra.expr import Expr, Operand, lift, total
from derive.cached import cached_property
from derive.mechanics.properties import Missing, Properties
from derive.mechanics.section import Material, Part, Section
from derive.mechanics.shapes import Circle, Facing, Polygon, Rectangle, Semicircle, Shape
from derive.record import record
from problems.refusals import Misfit
from problems.worksheet.quantity import amount
from problems.worksheet.terms import collected

Outline = Literal["rectangle", "circle", "semicircle", "triangle", "trapezoid", "polygon"]
_ZERO = lift(0)


class GivenMaterial(NamedTuple):
    """`tension` and `compression` are its allowable stresses, both positive."""

    name: str
    E: Expr | None = None
    tension: Expr | None = None
    compression: Expr | None = None
    density: Expr | None = None  # as a weight per volume
    yield_stress: Expr | None = None
    allowable_shear: Expr | None = None

    @property
    def numeric(self) -> Material:
        return Material(self.name, *[q.value if q else None for q in self[1:]])


class GivenProperties(NamedTuple):
    """What a table lists. The centroid is from the bottom left corner; `weight` is per length."""

    area: Expr | None = None
    Ixx: Expr | None = None
    Iyy: Expr | None = None
    section_modulus: Expr | None = None
    depth: Expr | None = None
    width: Expr | None = None
    centroid_x: Expr | None = None
    centroid_y: Expr | None = None
    plastic_modulus: Expr | None = None
    weight: Expr | None = None

    @property
    def numeric(self) -> Properties:
        return Properties(*[q.value if q else None for q in self])


@record
class GivenPart:
    """(x, y) is the middle of its width and depth, or of a semicircle's flat side.

    A round shape's width and depth are both its diameter. A polygon has only its `points`.
    """

    name: str
    outline: Outline
    width: Expr
    depth: Expr
    x: Expr = _ZERO
    y: Expr = _ZERO
    material: str = ""
    hole: bool = False
    top_width: Expr = _ZERO
    facing: Facing = "up"
    points: Sequence[tuple[Expr, Expr]] = ()

    @cached_property
    def numeric(self) -> Part:
        return Part(self._shape(), self.material, self.hole, self.name)

    def _shape(self) -> Shape:
        # No integer and no negative zero, so that equal sections are the same to the bit.
        b, d, x, y = [size.value + 0.0 for size in (self.width, self.depth, self.x, self.y)]
        if self.outline == "polygon":
            return Polygon([(u.value + x, v.value + y) for u, v in self.points])
        if self.outline == "rectangle":
            return Rectangle(b, d, x, y)
        if self.outline == "circle":
            return Circle(d, x, y)
        if self.outline == "semicircle":
            return Semicircle(d, x, y, self.facing)
        a, low, high = self.top_width.value, y - d / 2, y + d / 2
        corners = [(x - b / 2, low), (x + b / 2, low), (x + a / 2, high), (x - a / 2, high)]
        return Polygon(list(dict.fromkeys(corners)))

    @cached_property
    def _measured(self) -> dict[int, list[tuple[Expr, float]]]:
        return {}

    def measured(self, axis: int) -> list[tuple[Expr, float]]:
        """The `levels`, with their values."""
        if axis not in self._measured:
            self._measured[axis] = [(level, level.value) for level in self.levels(axis)]
        return self._measured[axis]

    def levels(self, axis: int) -> list[Expr]:
        """The x (axis 0) or the y (axis 1) of its edges, corners and middle."""
        middle, size = (self.y, self.depth) if axis else (self.x, self.width)
        if self.points:
            return [point[axis] + middle for point in self.points]
        found = [middle - size / 2, middle + size / 2, middle]
        if self.outline == "trapezoid" and not axis:
            found += [middle - self.top_width / 2, middle + self.top_width / 2]
        return found


@dataclass(frozen=True, eq=False)
class GivenSection:
    """`words` describes an ordinary shape, as in "a rectangle 100 mm wide and 200 mm deep".

    What is `given` takes the place of what the parts would give, and there need be no parts.
    """

    parts: Sequence[GivenPart]
    materials: Sequence[GivenMaterial] = ()
    words: str = ""
    given: GivenProperties = GivenProperties()  # noqa: RUF009 (it is a tuple)
    restrained: bool = False
    rolled: str = ""  # its name in the tables
    series: str = ""  # of the rolled sections from which it is yet to be chosen
    tilt: float = 0  # how far anticlockwise it stands, as on a roof; it changes no value
    glue_lines: Sequence[Expr] = ()  # their heights above the bottom face

    @cached_property
    def numeric(self) -> Section:
        parts, materials = [p.numeric for p in self.parts], [m.numeric for m in self.materials]
        return _shared(Section(parts, materials, self.given.numeric, self.restrained, self.series))

    @cached_property
    def is_given(self) -> bool:
        """Whether its area, centroid or stiffness does not follow from a shape."""
        return not self.parts or any(self.given._replace(plastic_modulus=None, weight=None))

    def of(self, material: GivenMaterial | str) -> GivenSection:
        """The same shape, all in one material."""
        material = GivenMaterial(material) if isinstance(material, str) else material
        parts = [replace(part, material=material.name) for part in self.parts]
        return replace(self, parts=parts, materials=[material])

    def named(self, name: str) -> GivenSection:
        """The same shape, known by that name as a part of a larger section."""
        return replace(self, parts=[replace(part, name=name) for part in self.parts])

    def moved(self, right: Operand = 0, up: Operand = 0) -> GivenSection:
        parts = [replace(p, x=collected(p.x + right), y=collected(p.y + up)) for p in self.parts]
        return replace(self, parts=parts)

    def as_hole(self) -> GivenSection:
        return replace(self, parts=[replace(part, hole=not part.hole) for part in self.parts])

    def material(self, name: str) -> GivenMaterial:
        name = self.numeric.material(name).name
        given = [each for each in self.materials if each.name == name]
        return given[0] if given else GivenMaterial(name)

    def coordinate(self, axis: int, value: float) -> Expr | None:
        """The simplest expression for an x (axis 0) or a y (axis 1) at which a part has an edge."""
        if not self.parts:
            raise Missing("shape")
        if (axis, value) not in self._coordinates:
            self._coordinates[axis, value] = self._simplest(axis, value)
        return self._coordinates[axis, value]

    @cached_property
    def _coordinates(self) -> dict[tuple[int, float], Expr | None]:
        return {}

    def _simplest(self, axis: int, value: float) -> Expr | None:
        box = self.numeric.bounds
        close, found = 1e-9 * max(box.width, box.depth), []
        for part in self.parts:
            bounds = part.numeric.shape.bounds
            if bounds[axis] - close <= value <= bounds[axis + 2] + close:
                found += [e for e, level in part.measured(axis) if abs(level - value) <= close]
            if len(found) > 3:
                break
        return min(map(collected, found), key=lambda expr: len(expr.text), default=None)


@lru_cache(maxsize=512)
def _shared(section: Section) -> Section:
    """An equal section that may have been solved already, in a trial or for another student."""
    return section


def material(
    name: str,
    E: Expr | None = None,
    allowable: Expr | None = None,
    *,
    tension: Expr | None = None,
    compression: Expr | None = None,
    density: Expr | None = None,
    yield_stress: Expr | None = None,
    allowable_shear: Expr | None = None,
) -> GivenMaterial:
    limits = tension or allowable, compression or allowable
    return GivenMaterial(name, E, *limits, density, yield_stress, allowable_shear)


def joined(*pieces: GivenSection) -> GivenSection:
    """One section of several shapes, each already moved to its place."""
    materials = {each.name: each for piece in pieces for each in piece.materials}
    return GivenSection([part for piece in pieces for part in piece.parts], [*materials.values()])


def by_properties(**properties: Expr) -> GivenSection:
    """Known by any of the fields of `GivenProperties`, and by no shape."""
    return GivenSection([], given=GivenProperties(**properties))


def rectangle(width: Expr, depth: Expr) -> GivenSection:
    words = f"a rectangle {amount(width)} wide and {amount(depth)} deep"
    return GivenSection([_block("", width, depth, 0, depth / 2)], words=words)


def circle(diameter: Expr) -> GivenSection:
    part = GivenPart("", "circle", diameter, diameter, y=diameter / 2)
    return GivenSection([part], words=f"a solid circle of diameter {amount(diameter)}")


def semicircle(diameter: Expr, facing: Facing = "up") -> GivenSection:
    """The middle of its flat side is at the origin."""
    side = {"up": "at the bottom", "down": "on top", "left": "on the right", "right": "on the left"}
    words = f"a semicircle of diameter {amount(diameter)}, with its flat side {side[facing]}"
    return GivenSection([GivenPart("", "semicircle", diameter, diameter, facing=facing)], (), words)


def triangle(width: Expr, depth: Expr) -> GivenSection:
    words = f"an isosceles triangle {amount(width)} wide at its base and {amount(depth)} high"
    return GivenSection([GivenPart("", "triangle", width, depth, y=depth / 2)], words=words)


def trapezoid(width: Expr, top_width: Expr, depth: Expr) -> GivenSection:
    words = (
        f"a symmetrical trapezoid {amount(depth)} deep, {amount(width)} wide at the bottom and "
        f"{amount(top_width)} wide at the top"
    )
    part = GivenPart("", "trapezoid", width, depth, y=depth / 2, top_width=top_width)
    return GivenSection([part], words=words)


def polygon(points: Sequence[tuple[Operand, Operand]]) -> GivenSection:
    corners = [(lift(x), lift(y)) for x, y in points]
    return GivenSection([GivenPart("", "polygon", _ZERO, _ZERO, points=corners)])


def stack(*layers: tuple[str, Expr, Expr], words: str = "") -> GivenSection:
    """Rectangles centred on one another, each (name, width, depth), from the top down."""
    depths = [depth for *_, depth in layers]
    parts = [
        _block(name, width, depth, 0, total([*depths[place + 1 :], depth / 2]))
        for place, (name, width, depth) in enumerate(layers)
    ]
    return GivenSection(parts, words=words)


def i_section(width: Expr, depth: Expr, flange: Expr, web: Expr) -> GivenSection:
    _fits("flange", flange, 2, "depth", depth)
    _fits("web", web, 1, "width", width)
    return stack(
        ("top flange", width, flange),
        ("web", web, depth - 2 * flange),
        ("bottom flange", width, flange),
        words=f"an I-section {amount(depth)} deep overall, with flanges {amount(width)} wide and "
        f"{amount(flange)} thick and a web {amount(web)} thick",
    )


def tee(width: Expr, depth: Expr, flange: Expr, web: Expr, inverted: bool = False) -> GivenSection:
    _fits("flange", flange, 1, "depth", depth)
    _fits("web", web, 1, "width", width)
    layers = [("flange", width, flange), ("web", web, depth - flange)]
    return stack(
        *(layers[::-1] if inverted else layers),
        words=f"a T-section {amount(depth)} deep overall, with a flange {amount(width)} wide and "
        f"{amount(flange)} thick at the {'bottom' if inverted else 'top'} and a web {amount(web)} "
        "thick",
    )


def channel(
    width: Expr, depth: Expr, flange: Expr, web: Expr, legs: Facing = "right"
) -> GivenSection:
    """The legs are its flanges. If they point to one side, the back of the web is on x = 0."""
    if legs in ("up", "down"):
        _fits("flange", flange, 2, "width", width)
        _fits("web", web, 1, "depth", depth)
        x, y = (width - flange) / 2, web / 2 if legs == "up" else depth - web / 2
        parts = [
            _block("web", width - 2 * flange, web, 0, y),
            _block("left leg", flange, depth, -x, depth / 2),
            _block("right leg", flange, depth, x, depth / 2),
        ]
    else:
        _fits("flange", flange, 2, "depth", depth)
        _fits("web", web, 1, "width", width)
        way = 1 if legs == "right" else -1
        parts = [
            _block("top flange", width, flange, way * width / 2, depth - flange / 2),
            _block("web", web, depth - 2 * flange, way * web / 2, depth / 2),
            _block("bottom flange", width, flange, way * width / 2, flange / 2),
        ]
    words = (
        f"a channel {amount(width)} wide and {amount(depth)} deep overall, with a web "
        f"{amount(web)} thick and two legs {amount(flange)} thick that point {legs}"
    )
    return GivenSection(parts, words=words)


def zed(width: Expr, depth: Expr, flange: Expr, web: Expr, top: str = "left") -> GivenSection:
    """Its web is on x = 0, and its top flange points to the left or the right.

    `width` is one flange's, with the web.
    """
    out = -width / 2 if top == "left" else width / 2
    _fits("flange", flange, 2, "depth", depth)
    _fits("web", web, 1, "width", width)
    parts = [
        _block("top flange", width - web, flange, out, depth - flange / 2),
        _block("web", web, depth, 0, depth / 2),
        _block("bottom flange", width - web, flange, -out, flange / 2),
    ]
    words = (
        f"a zed {amount(depth)} deep, with a web {amount(web)} thick and flanges {amount(flange)} "
        f"thick and {amount(width)} wide including the web"
    )
    return GivenSection(parts, words=words)


def angle(width: Expr, depth: Expr, thickness: Expr, heel: str = "bottom left") -> GivenSection:
    """An L with its heel in that corner. Its left edge is on x = 0."""
    _fits("thickness", thickness, 1, "width", width)
    _fits("thickness", thickness, 1, "depth", depth)
    t = thickness
    upright, level = (
        (t / 2, (width + t) / 2) if "left" in heel else (width - t / 2, (width - t) / 2)
    )
    parts = [
        _block("upright leg", t, depth, upright, depth / 2),
        _block("level leg", width - t, t, level, t / 2 if "bottom" in heel else depth - t / 2),
    ]
    words = (
        f"an angle {amount(depth)} deep and {amount(width)} wide overall, with both legs "
        f"{amount(t)} thick"
    )
    return GivenSection(parts, words=words)


def box(width: Expr, depth: Expr, thickness: Expr) -> GivenSection:
    _fits("thickness", thickness, 2, "width", width)
    _fits("thickness", thickness, 2, "depth", depth)
    void = _block("void", width - 2 * thickness, depth - 2 * thickness, 0, depth / 2)
    words = (
        f"a box {amount(width)} wide and {amount(depth)} deep overall, with walls "
        f"{amount(thickness)} thick"
    )
    parts = [_block("outline", width, depth, 0, depth / 2), replace(void, hole=True)]
    return GivenSection(parts, words=words)


def tube(diameter: Expr, thickness: Expr) -> GivenSection:
    _fits("thickness", thickness, 2, "diameter", diameter)
    bore = diameter - 2 * thickness
    parts = [
        GivenPart("outline", "circle", diameter, diameter, y=diameter / 2),
        GivenPart("bore", "circle", bore, bore, y=diameter / 2, hole=True),
    ]
    words = (
        f"a round tube of outside diameter {amount(diameter)}, with a wall {amount(thickness)} "
        "thick"
    )
    return GivenSection(parts, words=words)


def _block(name: str, width: Expr, depth: Expr, x: Operand, y: Operand) -> GivenPart:
    return GivenPart(name, "rectangle", width, depth, collected(x), collected(y))


def _fits(key: str, thickness: Expr, count: int, within: str, size: Expr) -> None:
    if count * thickness.value >= size.value * (1 - 1e-9):
        room = f"half of '{within}'" if count == 2 else f"'{within}'"
        raise Misfit(f"'{key}' is a wall's thickness. Make it less than {room}.")

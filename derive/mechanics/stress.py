"""Direct stress, positive in tension, from bending about both axes and axial force."""

from dataclasses import dataclass, replace
from math import atan, copysign, cos, hypot, inf, isnan, nan, pi, sin
from typing import NamedTuple

from derive.mechanics.cuts import Side, cuts
from derive.mechanics.edges import Moments
from derive.mechanics.properties import Missing
from derive.mechanics.section import Face, Section
from derive.mechanics.shapes import Point
from derive.record import record


@dataclass(frozen=True)
class Actions:
    """`moment` sags; `moment_y` compresses the +x side; `axial` pulls, (ex, ey) off centre.

    `shear` acts along y. A `radius` of the neutral layer, positive for sagging, takes the place
    of `moment`.
    """

    moment: float = 0
    moment_y: float = 0
    axial: float = 0
    ex: float = 0
    ey: float = 0
    shear: float = 0
    radius: float | None = None

    def inclined(self, angle: float) -> "Actions":
        """`moment` split into M·cos about x and M·sin about y, and `shear` cut to its y part."""
        c, s = cos(angle), sin(angle)
        # A right angle must leave nothing about the other axis.
        c, s = 0.0 if abs(c) < 1e-15 else c, 0.0 if abs(s) < 1e-15 else s
        M, M_y = self.moment * c, self.moment_y + self.moment * s
        return Actions(M, M_y, self.axial, self.ex, self.ey, self.shear * c, self.radius)

    @property
    def net_moment(self) -> float:
        """The sagging moment about the centroid, that of the axial force included."""
        return self.moment - self.axial * self.ey

    @property
    def net_moment_y(self) -> float:
        return self.moment_y - self.axial * self.ex


class Critical(NamedTuple):
    """A stress, and the point (in the parts' coordinates) and material in which it occurs.

    A coordinate is NaN where a section's given properties do not settle it.
    """

    value: float
    point: Point
    material: str


@record
class Stresses:
    """In the reference material σ = direct + per_x·x + per_y·y, with x and y from the centroid.

    `per_y` is NaN for a section that has a modulus but no Ixx. `moment` is the one about x, kept
    so that a given section modulus can set the stresses at the faces.
    """

    section: Section
    direct: float
    per_x: float
    per_y: float
    moment: float | None = None

    def at(self, x: float, y: float, material: str | None = None) -> float:
        """At a point in the parts' coordinates; in the reference material if none is named."""
        section = self.section
        terms = (
            self.direct,
            self.per_x and self.per_x * (x - section.centroid_x),
            self._per_y and self.per_y * (y - section.centroid_y),
        )
        return _sum(*terms) * (1 if material is None else section.modular_ratio(material))

    def material_at(self, y: float, x: float | None = None, side: Side | None = None) -> str:
        """The one material at a level, or at a point. None, or several, is an error."""
        section = self.section
        if section.parts:
            names = cuts(section).materials(y, side, x)
        else:
            sizes = ((y, section.given.depth or inf), (x or 0, section.given.width or inf))
            inside = all(0 <= place <= size * (1 + 1e-9) for place, size in sizes)
            names = [section.reference.name] if inside else []
        if not names:
            raise ValueError("There is no material at that place.")
        if len(names) > 1:
            raise ValueError(f"{' and '.join(names)} are both at that place. Say which is meant.")
        return names[0]

    def stress(
        self,
        y: float,
        x: float | None = None,
        side: Side | None = None,
        material: str | None = None,
    ) -> float:
        """In the material that is there. `x` is needed only if the stress varies across."""
        if material is None:
            material = self.material_at(y, x, side)
        elif self.section.parts:
            there = cuts(self.section).materials(y, side, x)
            if self.section.material(material).name not in there:
                raise ValueError(f"There is no {material or 'material'} at that place.")
        return self.at(self._across(x), y, material)

    def strain(self, y: float, x: float | None = None) -> float:
        """The same in every material, since plane sections stay plane."""
        return self.at(self._across(x), y) / _modulus(self.section)

    @property
    def curvature(self) -> float:
        """Positive for sagging. Where the beam bends sideways too, it is the resultant."""
        size = hypot(self.per_x, self._per_y) / _modulus(self.section)
        return copysign(size, 0.0 - (self.per_y or self.per_x))

    @property
    def radius(self) -> float:
        """Of the neutral layer, with the sign of the curvature; infinite for a straight beam."""
        return 1 / self.curvature if self.curvature else inf

    def force_on(self, region: Moments) -> float:
        """The tension on a band or on some parts, whose moments come from `cuts`."""
        A, Q, Q_y, _, _ = region
        return _sum(self.direct * A, self.per_x * Q_y, self._per_y * Q)

    def moment_on(self, region: Moments) -> float:
        """The sagging moment that they carry, about the section's centroid."""
        _, Q, _, I, I_xy = region
        return 0.0 - _sum(self.direct * Q, self.per_x * I_xy, self._per_y * I)

    def greatest(self, material: str | None = None) -> Critical:
        """The algebraic maximum, in one material or in any."""
        return self._extreme(1, material)

    def least(self, material: str | None = None) -> Critical:
        """The algebraic minimum, in one material or in any."""
        return self._extreme(-1, material)

    @property
    def neutral_axis_angle(self) -> float | None:
        """Anticlockwise from x, within ±π/2; None if the stress is uniform."""
        if self.per_y:
            return atan(-self.per_x / self._per_y) + 0.0 if self.per_x else 0.0
        return pi / 2 if self.per_x else None

    @property
    def _per_y(self) -> float:
        if isnan(self.per_y):
            raise Missing("Ixx")
        return self.per_y

    def _across(self, x: float | None) -> float:
        if x is None and self.per_x:
            raise ValueError("The stress varies across the section. Say how far across.")
        return x or 0

    def _extreme(self, sign: int, material: str | None) -> Critical:
        if not self.section.parts:
            return self._at_corner(sign)
        if material is None:
            found = [self._extreme(sign, each.name) for each in self.section.used_materials]
            return max(found, key=lambda critical: sign * critical.value)
        point = self.section.farthest(sign * self.per_x, sign * self.per_y, material)
        return Critical(self._by_modulus().at(*point, material), point, material)

    def _by_modulus(self) -> "Stresses":
        """Scaled so that the faces have the stress M/Z, if Z is given beside a shape."""
        section = self.section
        if section.given.section_modulus is None or self.moment is None:
            return self
        scale = section.Ixx / (section.modulus("top") * section.distance_to("top"))
        return replace(self, per_y=self.per_y * scale)

    def _at_corner(self, sign: int) -> Critical:
        """A section with no shape is taken to reach the corners of its width and depth."""
        section, terms, x, y = self.section, [self.direct], nan, nan
        if self.per_y:
            rises = self.per_y > 0 if self.moment is None else self.moment < 0
            face: Face = "top" if rises == (sign > 0) else "bottom"
            if self.moment is None:
                terms.append(sign * abs(self.per_y) * section.distance_to(face))
            else:
                terms.append(sign * abs(self.moment) / section.modulus(face))
            y = (section.given.depth or nan) if face == "top" else 0
        if self.per_x:
            face = "right" if sign * self.per_x > 0 else "left"
            terms.append(sign * abs(self.per_x) * section.distance_to(face))
            x = (section.given.width or nan) if face == "right" else 0
        return Critical(_sum(*terms), (x, y), section.reference.name)


def stresses(section: Section, actions: Actions) -> Stresses:
    """The restraint of a restrained section takes all of the moment about y."""
    if actions.radius is not None:
        if not section.parts and actions == Actions(radius=actions.radius, shear=actions.shear):
            return Stresses(section, 0.0, 0.0, -_modulus(section) / actions.radius)  # needs no Ixx
        actions = replace(actions, moment=moment_for_radius(section, actions.radius), radius=None)
    Mx, My = actions.net_moment, 0 if section.restrained else actions.net_moment_y
    direct = actions.axial / section.area if actions.axial else 0.0
    if section.parts and not section.restrained:
        determinant = section.Ixx * section.Iyy - section.Ixy**2
        per_x = (Mx * section.Ixy - My * section.Ixx) / determinant
        per_y = (My * section.Ixy - Mx * section.Iyy) / determinant
        return Stresses(section, direct, per_x, per_y, Mx)
    try:
        per_y = -Mx / section.Ixx if Mx else 0.0
    except Missing:
        if section.given.section_modulus is None:
            raise
        per_y = nan
    return Stresses(section, direct, -My / section.Iyy if My else 0.0, per_y, Mx)


def moment_for_radius(section: Section, radius: float) -> float:
    """The moment about x that bends the neutral layer to a radius."""
    return stresses(section, Actions(moment=1)).radius / radius


def _modulus(section: Section) -> float:
    if section.reference.E is None:
        raise Missing("E")
    return section.reference.E


def _sum(*terms: float) -> float:
    """With what is only rounding error made zero."""
    total = sum(terms)
    return 0.0 if abs(total) <= 1e-12 * max(map(abs, terms)) else total


class Limit(NamedTuple):
    """The size of moment that brings a point of one material to an allowable stress."""

    moment: float
    material: str
    tension: bool
    allowable: float
    point: Point


def limits(section: Section, hogging: bool = False) -> tuple[Limit, ...]:
    """Every limit that bending about x can reach, the governing one first."""
    return section.kept(_limits, hogging)


def _limits(section: Section, hogging: bool) -> tuple[Limit, ...]:
    per_unit = stresses(section, Actions(moment=-1 if hogging else 1))
    found = []
    for material in section.used_materials:
        name = material.name
        ends = per_unit.greatest(name), per_unit.least(name)
        # A face on the neutral axis, give or take rounding, never reaches a limit.
        noise = 1e-9 * max(abs(end.value) for end in ends)
        allowables = material.allowable_tension, material.allowable_compression
        for sign, end, allowable in zip((1, -1), ends, allowables, strict=True):
            if allowable is not None and sign * end.value > noise:
                found.append(
                    Limit(allowable / abs(end.value), name, sign > 0, allowable, end.point)
                )
    return tuple(sorted(found))


def moment_of_resistance(section: Section, hogging: bool = False) -> float | None:
    """The size of the greatest allowable moment about x; None if nothing limits it."""
    found = limits(section, hogging)
    return found[0].moment if found else None

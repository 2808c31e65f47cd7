"""Direct stress, positive in tension, from bending about both axes and axial force."""

from dataclasses import dataclass
from math import atan, pi
from typing import NamedTuple

from derive.mechanics.section import Section
from derive.mechanics.shapes import Point


@dataclass(frozen=True)
class Actions:
    """`moment` sags; `moment_y` compresses the +x side; `axial` pulls, (ex, ey) off centre."""

    moment: float = 0
    moment_y: float = 0
    axial: float = 0
    ex: float = 0
    ey: float = 0

    @property
    def net_moment(self) -> float:
        """The sagging moment about the centroid, that of the axial force included."""
        return self.moment - self.axial * self.ey

    @property
    def net_moment_y(self) -> float:
        return self.moment_y - self.axial * self.ex


class Critical(NamedTuple):
    """A stress, and the point (in the parts' coordinates) and material in which it occurs."""

    value: float
    point: Point
    material: str


@dataclass(frozen=True)
class Stresses:
    """In the reference material σ = direct + per_x·x + per_y·y, with x and y from the centroid."""

    section: Section
    direct: float
    per_x: float
    per_y: float

    def at(self, x: float, y: float, material: str | None = None) -> float:
        """At a point in the parts' coordinates; in the reference material if none is named."""
        section = self.section
        terms = (
            self.direct,
            self.per_x * (x - section.centroid_x),
            self.per_y * (y - section.centroid_y),
        )
        if abs(sum(terms)) <= 1e-12 * max(map(abs, terms)):
            return 0.0
        return sum(terms) * (1 if material is None else section.modular_ratio(material))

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
            return atan(-self.per_x / self.per_y) + 0.0
        return pi / 2 if self.per_x else None

    def _extreme(self, sign: int, material: str | None) -> Critical:
        names = [m.name for m in self.section.used_materials] if material is None else [material]
        found = []
        for name in names:
            point = self.section.farthest(sign * self.per_x, sign * self.per_y, name)
            found.append(Critical(self.at(*point, name), point, name))
        return max(found, key=lambda critical: sign * critical.value)


def stresses(section: Section, actions: Actions) -> Stresses:
    Mx, My = actions.net_moment, actions.net_moment_y
    determinant = section.Ixx * section.Iyy - section.Ixy**2
    return Stresses(
        section,
        direct=actions.axial / section.area,
        per_x=(Mx * section.Ixy - My * section.Ixx) / determinant,
        per_y=(My * section.Ixy - Mx * section.Iyy) / determinant,
    )


class Limit(NamedTuple):
    """The size of moment that brings a point of one material to an allowable stress."""

    moment: float
    material: str
    tension: bool
    allowable: float
    point: Point


def limits(section: Section, hogging: bool = False) -> tuple[Limit, ...]:
    """Every limit that bending about x can reach, the governing one first."""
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

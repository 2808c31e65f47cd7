"""A cross-section drawn to scale, with whatever the caller chooses to mark on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from math import cos, pi, sin
from typing import Literal, Self

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Circle, Shape
from problems.figures.canvas import WHITE, Spot, arc_points, side_towards
from problems.figures.dimensions import Dim, Formatter, automatic, extent, sized_circles
from problems.figures.lettering import measure
from problems.figures.outline import area_and_moments, beyond, cuts, spot_on
from problems.figures.scene import CHAIN, DASHED, SOLID, THIN, Pen, Point, Scene
from problems.figures.view import SectionView
from problems.page.text import literal

_ANY_SIDE = " ne nw se sw e w n s"
_LONGEST_NAME = 18
_SHADED = Pen(0.8, fill=0.58)
_SLOPES = (0.7, -0.7, 1.15, -1.15, 0.35, -0.35, 0.92, -0.92)  # of diameters, in radians


def common_scale(*sections: Section, width: float = 120, height: float = 92) -> float:
    """Points per millimetre at which every one of the sections fits the given room."""
    return min(min(width / box.width, height / box.depth) for box in map(extent, sections))


class SectionDrawing(SectionView):
    """The bare section. Each method adds one thing and returns the drawing; `scene` ends it.

    Coordinates are the section's own. `tilt` turns it anticlockwise, and `parts` draws the joints
    between parts and numbers them. `squeeze` narrows widths against depths.
    """

    def __init__(
        self,
        section: Section,
        *,
        scale: float | None = None,
        tilt: float = 0.0,
        parts: bool = False,
        squeeze: float = 1.0,
        pens: Mapping[str, Pen] | None = None,
    ) -> None:
        scale = scale or common_scale(section)
        super().__init__(section, scale=scale, tilt=tilt, parts=parts, squeeze=squeeze, pens=pens)
        self.axis: float | None = None  # height in points of a level neutral axis
        self.facts: list[str] = []
        self._callouts: list[tuple[str, Point]] = []
        self._axis_label = ""
        self._axes: list[tuple[float, float, float, str, bool]] = []  # u, v, angle, label, dashed
        self._arm: tuple[float, float, float] | None = None  # u, v and radius of a marked angle
        if parts:
            self._number_parts()

    def auto_dimensions(self, length: Formatter) -> Self:
        """Every size that fixes the section, the places of its holes included."""
        for circle in sized_circles(self.section):
            self.diameter(circle, "Ø" + length(circle.diameter))
        for circle in self._circles[:12]:
            u, v = self._local(circle.x, circle.y)
            arm = min(3.5, circle.diameter * self.scale / 2 + 1.5)
            for du, dv in ((arm, 0), (0, arm)):
                self.canvas.line(*self._turn(u - du, v - dv), *self._turn(u + du, v + dv), THIN)
        return self.dimensions(*automatic(self.section, length))

    def diameter(self, circle: Circle, label: str) -> Self:
        """A line through the centre, led out to its label. Each takes a different slope."""
        slope = _SLOPES[sum(f.startswith("diameter") for f in self.facts) % len(_SLOPES)]
        c, s, r = cos(slope), sin(slope), circle.diameter * self.scale / 2
        x, y = self.at(circle.x, circle.y)
        out = self._reach(x, y, slope) + 8
        middle = (self.box.left + self.box.right) / 2, self._middle
        if (circle.x, circle.y) == middle and any(
            each.bounds == self.box for each in self._circles
        ):
            out = self.width / 2 + 10
        self.canvas.span(x - r * c, y - r * s, x + r * c, y + r * s, "", (0, 1))
        ex, ey = x + out * c, y + out * s
        self.canvas.curve(((x + r * c, y + r * s), (ex, ey), (ex + 5, ey)), THIN)
        self.canvas.label(label, ex + 5, ey, "e ne se")
        self.right = max(self.right, ex + 8 + measure(label)[0])
        self.facts.append(f"diameter {label}")
        return self

    def materials(self, labels: Mapping[str, str] | None = None) -> Self:
        """Name each material on a leader, or only those in `labels`, by the text given there."""
        if labels is None:
            labels = {
                name: literal(name if len(name) <= _LONGEST_NAME else name[:15] + "...")
                for name in self._loops
            }
        for place, (name, label) in enumerate(labels.items()):
            loops = self._loops[self.section.material(name).name]
            if label and (spot := spot_on(loops, (0.8, 0.25)[place % 2])):
                self._callouts.append((label, spot))
        return self

    def callout(self, x: float, y: float, label: str) -> Self:
        self._callouts.append((label, self._local(x, y)))
        return self

    def neutral_axis(
        self,
        y: float | None = None,
        *,
        x: float | None = None,
        angle: float = 0,
        label: str = "N.A.",
        angle_label: str = "",
    ) -> Self:
        """Through the centroid unless a point is given, and at `angle` anticlockwise from x.

        `angle_label` names that angle, on an arc from the x direction.
        """
        u, v = self._local(
            self.section.centroid_x if x is None else x, self.section.centroid_y if y is None else y
        )
        self.facts.append("the neutral axis is marked")
        if angle and angle_label:
            radius = self._mark_angle(u, v, angle, angle_label)
            self._ray(u, v, angle, label, CHAIN, radius + 9 - self._reach(u, v, angle))
        elif angle or self._tilt:
            self._ray(u, v, angle, label, CHAIN, 12)
        else:
            self.axis, self._axis_label = v, label
        return self

    def centroid(self, label: str = "$G$") -> Self:
        x, y = self.at(self.section.centroid_x, self.section.centroid_y)
        self.canvas.circle(x, y, 2.8, WHITE)
        for start in (0, pi):
            self.canvas.polygon([(x, y), *arc_points(x, y, 2.8, start, start + pi / 2)], SOLID)
        self._name(label, x, y, 3.0)
        self.facts.append("the centroid is marked")
        return self

    def axes(
        self,
        labels: tuple[str, str] = ("$x$", "$y$"),
        angle: float = 0,
        origin: Point | None = None,
    ) -> Self:
        """Through the centroid unless an origin is given. Principal axes are at an angle."""
        u, v = self._local(*(origin or (self.section.centroid_x, self.section.centroid_y)))
        turned = bool(angle) and set(labels) != {"$x$", "$y$"}
        self._axes += [(u, v, angle + k * pi / 2, labels[k], turned) for k in (0, 1)]
        for side in ("right", "above"):
            self._gaps[side] = max(self._gaps[side], 30)
        self.facts.append(f"axes {labels[0]} and {labels[1]}")
        return self

    def point(self, x: float, y: float, label: str = "") -> Self:
        u, v = self.at(x, y)
        self.canvas.dot(u, v, 1.7)
        self._name(label, u, v, 1.5)
        self.facts.append(f"point {label}")
        return self

    def shade(self, *shapes: Shape) -> Self:
        """Darken a region, such as the flange that a question asks about."""
        self._fill([self.loop(shape) for shape in shapes], _SHADED)
        self.facts.append("a part is shaded")
        return self

    def shade_parts(self, parts: Iterable[Part]) -> Self:
        """Darken some of the section's parts, less the holes among them."""
        self._fill([self.loop(part.shape)[:: -1 if part.hole else 1] for part in parts], _SHADED)
        self.facts.append("a part is shaded")
        return self

    def shade_beyond(
        self,
        y: float,
        label: str = "",
        arm: str = "",
        side: Literal["above", "below"] | None = None,
    ) -> Self:
        """Darken all that lies beyond a cut at the height y: the area of a first moment.

        That is the side away from the centroid unless `side` says otherwise. `label` names the
        area, and `arm` the distance from the section's centroid to the area's.
        """
        axis, level = self.section.centroid_y, self._local(0, y)[1]
        side = side or ("below" if y < axis - 1e-9 * self.box.depth else "above")
        area = of_u = of_v = 0.0
        shaded: list[list[Point]] = []
        for name, loops in self._beyond(level, 1 if side == "above" else -1).items():
            hatch = self._pens[name].hatch if len(self._loops) > 1 else ""
            self._fill(loops, _SHADED._replace(hatch=hatch), cut=True)
            shaded += loops
            for a, u, v in map(area_and_moments, loops):
                ratio = self.section.modular_ratio(name)
                area, of_u, of_v = area + ratio * a, of_u + ratio * u, of_v + ratio * v
        if area < 1e-6:
            return self
        u, v = of_u / area, of_v / area
        if arm:
            self.canvas.dot(*self._turn(u, v), 1.4)
            self._anchors.append((u, v))
            self.dimensions(Dim(axis, self.box.bottom + v / self.scale, arm))
        if label and (spot := spot_on(shaded, 0.5)):
            self._callouts.append((label, spot))
        self.facts.append(f"the area {side} a level cut is shaded")
        return self

    def glue_line(self, y: float, label: str = "") -> Self:
        """A level joint, above which the grain starts afresh. Add them from the bottom up."""
        level = self._local(0, y)[1]
        for name, loops in self._beyond(level, 1).items():
            self._fill(loops, self._pens[name], cut=True)
        if label and (stretches := cuts(self._all_loops(), level + 0.01)):
            a, b = stretches[-1]
            self._callouts.append((label, (max((a + b) / 2, b - 8), level)))
        return self

    def nail(self, x: float, head: float, point: float, label: str = "") -> Self:
        """An upright nail, between those two levels."""
        (u, v), (_, tip) = self.at(x, head), self.at(x, point)
        self.canvas.line(u, v, u, tip, Pen(1.1))
        self.canvas.line(u - 2.5, v, u + 2.5, v, Pen(1.8))
        if label:
            self.callout(x, (3 * head + point) / 4, label)
            self.facts.append("nails cross the joints")
        return self

    def kern(self, label: str = "kern") -> Self:
        x, y = self.section.centroid_x, self.section.centroid_y
        corners = [self._local(x + ex, y + ey) for ex, ey in self.section.kern]
        self.canvas.polygon([self._turn(*p) for p in corners], Pen(0.55, fill=0.6))
        (u, v), (a, b) = self._local(x, y), max(corners, key=lambda p: p[0] - 0.9 * p[1])
        self._callouts.append((label, (u + 0.6 * (a - u), v + 0.6 * (b - v))))
        self.facts.append("the kern is shaded")
        return self

    def load(self, angle: float, label: str, angle_label: str = "") -> Self:
        """A force aimed at the centroid from `angle` anticlockwise of the section's +y axis."""
        u, v = self._local(self.section.centroid_x, self.section.centroid_y)
        x, y = self._turn(u, v)
        up, near = pi / 2 + self._tilt, self._reach(u, v, pi / 2 + angle) + 1.5
        c, s = cos(up + angle), sin(up + angle)
        far = max(near, self._reach(u, v, pi / 2)) + 32
        self.canvas.line(x, y, x + near * c, y + near * s, DASHED)
        self.canvas.arrow(x + far * c, y + far * s, x + near * c, y + near * s, label, 1.2)
        self._loaded = True
        if angle_label:
            self.canvas.line(x, y, x + far * cos(up), y + far * sin(up), DASHED)
            self.canvas.arc(x, y, far - 13, up, up + angle, angle_label)
        self.facts.append(f"load {label}" + (f" at {angle_label}" if angle_label else ""))
        return self

    def slope(self, label: str) -> Self:
        """The roof under a tilted section, and its angle to the horizontal."""
        ends = self._turn(-46, 0), self._turn(self.width + 46, 0)
        self.canvas.ground(*ends[0], *ends[1])
        (x, y), rising = min(ends, key=lambda p: p[1]), self._tilt > 0
        self.canvas.line(x, y, x + (52 if rising else -52), y, THIN)
        level = 0 if rising else pi
        self.canvas.arc(x, y, 42, level, level + self._tilt)
        c, s = cos(level + self._tilt * 0.3), sin(level + self._tilt * 0.3)
        side = "e" if rising else "w"
        spots = [(x + r * c, y + r * s, side) for r in (42, 48)]
        self.canvas.place(label, [*spots, (x + 42 * c, y, "s")])
        self.facts.append(f"on a slope of {label}")
        return self

    def finish(self) -> str:
        """Draw what had to wait for the rest, and describe the section."""
        sizes = ", ".join(
            f"{d.label} {'deep' if d.side in ('left', 'right') else 'wide'}" for d in self._dims
        )
        self._draw_axes()
        if self.axis is not None:
            self.canvas.line(-6, self.axis, self.width + 8, self.axis, CHAIN)
            if self._axis_label:
                self.canvas.label(self._axis_label, self.width + 8, self.axis, "e ne se")
                self._gaps["right"] = max(self._gaps["right"], measure(self._axis_label)[0] + 17)
        self._draw_dimensions()
        clear = self._clear + 9
        for label, (u, v) in self._callouts:
            rises = (5, -5, 12, -12, 20) if v > self.height / 2 else (-5, 5, -12, 12, -20)
            spots = [(*self._turn(clear, v + rise), "e") for rise in rises]
            self.canvas.callout(label, *self._turn(u, v), spots)
            self.right = max(self.right, clear + 3 + measure(label)[0])
        names = " and ".join(literal(name) for name in self._loops if name)
        facts = [f"Cross-section of {names}" if names else "Cross-section", sizes, *self.facts]
        return "; ".join(filter(None, facts + [label for label, _ in self._callouts]))

    def scene(self, title: str = "") -> Scene:
        description = self.finish()
        self.canvas.titles([(title, self._turn(self.width / 2, self.height / 2)[0])])
        return self.canvas.scene(f"{title}: {description}." if title else f"{description}.")

    def leave_axis_unnamed(self) -> str:
        """The neutral axis's label, for a caller that carries the axis on and names it there."""
        label, self._axis_label = self._axis_label, ""
        return label

    @property
    def _middle(self) -> float:
        return (self.box.bottom + self.box.top) / 2

    def _beyond(self, level: float, way: int) -> dict[str, list[list[Point]]]:
        """What there is of each material on one side of a level."""
        found = {
            name: [kept for loop in loops if (kept := beyond(loop, level, way))]
            for name, loops in self._loops.items()
        }
        return {name: loops for name, loops in found.items() if loops}

    def _number_parts(self) -> None:
        holes = [self.loop(part.shape) for part in self.section.parts if part.hole]
        for number, part in enumerate(self.section.parts[:12], 1):
            loop = self.loop(part.shape)
            u, v = self._local(*part.shape.centroid)
            v += (max(y for _, y in loop) - v) * (
                0.5 if self.scale * part.shape.bounds.depth > 20 else 0
            )
            if part.hole:  # at its centre, well clear of the wall
                self._callouts.append((f"({number})", self._local(*part.shape.centroid)))
                continue
            a, b = (cuts([loop], v) or [(u, u)])[-1]
            a = max([a, *(end for hole in holes for _, end in cuts([hole], v) if end < b)])
            self._callouts.append((f"({number})", (max((a + b) / 2, b - 6), v)))

    def _mark_angle(self, u: float, v: float, angle: float, label: str) -> float:
        """An arc from the x direction, wide enough to clear the section. Returns its radius."""
        turns = [angle * k / 8 for k in range(9)]
        radius = max(34.0, max(self._reach(u, v, turn) for turn in turns) + 8)
        (x, y), tilt = self._turn(u, v), self._tilt
        self.canvas.arc(x, y, radius, tilt, tilt + angle, arrow=radius * abs(angle) > 9)
        spots: list[Spot] = []
        for extra, share in ((0, 0.5), (0, 0.7), (0, 0.3), (5, 0.5), (11, 0.5)):
            c, s = cos(tilt + share * angle), sin(tilt + share * angle)
            spots.append((x + (radius + extra) * c, y + (radius + extra) * s, side_towards(c, s)))
        # A small angle has no room between its arms, so its label goes across the x direction.
        across = "s" if angle > 0 else "n"
        tip = self._turn(u + radius, v)
        spots[3:3] = [(*tip, across), (*tip, across + "e")]
        self.canvas.place(label, spots)
        self._arm = u, v, radius
        self._gaps["right"] = max(self._gaps["right"], u + radius + 26 - self.width)
        self.facts.append(f"at {label} to the x axis")
        return radius

    def _draw_axes(self) -> None:
        """They wait for the rest, since the x axis serves as the arm of a marked angle."""
        arm = self._arm
        for u, v, turn, label, dashed in self._axes:
            beyond = 15.0
            if arm and not turn and (u, v) == arm[:2]:
                beyond, arm = arm[2] + 14 - self._reach(u, v, 0), None
            x, y = self._ray(u, v, turn, label, DASHED if dashed else THIN, beyond)
            self.canvas.head(x, y, cos(turn + self._tilt), sin(turn + self._tilt))
        if arm:
            u, v, radius = arm
            self.canvas.line(*self._turn(u, v), *self._turn(u + radius + 5, v), THIN)

    def _reach(self, u: float, v: float, angle: float) -> float:
        """How far it is in that direction to the rectangle that holds the section."""
        c, s = cos(angle), sin(angle)
        ways = ((self.width - u if c > 0 else u, abs(c)), (self.height - v if s > 0 else v, abs(s)))
        return max(0.0, min(gap / rate for gap, rate in ways if rate > 1e-9))

    def _ray(self, u: float, v: float, angle: float, label: str, pen: Pen, beyond: float) -> Point:
        ahead, behind = self._reach(u, v, angle) + beyond, self._reach(u, v, angle + pi) + 6
        (x, y), c, s = self._turn(u, v), cos(angle + self._tilt), sin(angle + self._tilt)
        tip, tail = (x + ahead * c, y + ahead * s), (x - behind * c, y - behind * s)
        self.canvas.line(*tail, *tip, pen)
        self.canvas.label(label, *tip, side_towards(c, s) + _ANY_SIDE)
        return tip

    def _name(self, label: str, x: float, y: float, radius: float) -> None:
        cx, cy = self._turn(self.width / 2, self.height / 2)
        east, north = (1 if x >= cx - 0.01 else -1), (1 if y >= cy - 0.01 else -1)
        steps = [
            (east, north),
            (east, -north),
            (-east, north),
            (east, 0),
            (0, north),
            (-east, -north),
        ]
        spots: list[Spot] = [
            (x + r * a, y + r * b, side_towards(a, b))
            for r in (radius, radius + 3)
            for a, b in steps
        ]
        self.canvas.place(label, spots)

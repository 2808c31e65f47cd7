"""A section placed on a canvas, hatched and dimensioned."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from math import cos, hypot, sin
from typing import Self

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Circle, Rectangle, Shape
from problems.figures.canvas import Canvas, arc_points, flat, side_towards
from problems.figures.dimensions import Dim, extent, lanes
from problems.figures.hatching import material_pens
from problems.figures.lettering import measure, spread
from problems.figures.outline import boundary, cuts
from problems.figures.scene import OUTLINE, THIN, Line, Pen, Point

_MOST_BOARDS = 40
_SHORT = 11.0  # points: a dimension longer than this surely has its arrows inside
_MOST_EDGES = 24  # of an outline that is drawn edge by edge even where none is shared

Piece = tuple[Part, list[Point]]  # a part and its loop


class SectionView:
    """Before any tilt, the canvas's origin is the lower left corner of the section's extent."""

    def __init__(
        self,
        section: Section,
        *,
        scale: float,
        tilt: float = 0.0,
        parts: bool = False,
        squeeze: float = 1.0,
        pens: Mapping[str, Pen] | None = None,
    ) -> None:
        self.section, self.canvas, self.box = section, Canvas(), extent(section)
        box = self.box
        self.scale = scale
        self._across, self._tilt = self.scale * squeeze, tilt
        self._cos, self._sin = cos(tilt), sin(tilt)
        self.width, self.height = box.width * self._across, box.depth * self.scale
        self.left, self.right = -6.0, self.width  # how far marks reach, for drawing beside it
        self._clear = self.width  # where callouts start
        self._dims: list[Dim] = []
        self._gaps = {"left": 11.0, "right": 11.0, "above": 10.0, "below": 10.0}
        self._loaded = False
        self._loops: dict[str, list[list[Point]]] = {}
        self._pieces: dict[str, list[Piece]] = {}
        self._circles: list[Circle] = []
        for part in section.parts:
            loop = self.loop(part.shape)[:: -1 if part.hole else 1]
            name = section.material(part.material).name
            self._loops.setdefault(name, []).append(loop)
            self._pieces.setdefault(name, []).append((part, loop))
            if isinstance(part.shape, Circle):
                self._circles.append(part.shape)
        self._pens = pens or material_pens(self._loops)
        self._anchors = [self._local(c.x, c.y) for c in self._circles]  # dimensioned points
        for name, loops in self._loops.items():
            grained = pens is None and self._pens[name].hatch == "timber"
            for piece in self._boards(name) if grained else [loops]:
                whole = parts or (not grained and self._is_tube(name))
                self._fill(piece, self._pens[name], joints=whole)

    def at(self, x: float, y: float) -> Point:
        """Where a point of the section is on the canvas."""
        return self._turn(*self._local(x, y))

    def dimensions(self, *dims: Dim) -> Self:
        for dim in dims:
            if dim.start > dim.end:
                dim = dim._replace(start=dim.end, end=dim.start)
            if dim.start < dim.end:
                self._dims.append(dim)
        return self

    def _local(self, x: float, y: float) -> Point:
        return (x - self.box.left) * self._across, (y - self.box.bottom) * self.scale

    def _turn(self, u: float, v: float) -> Point:
        return u * self._cos - v * self._sin, u * self._sin + v * self._cos

    def loop(self, shape: Shape) -> list[Point]:
        """A shape's outline in points, before any tilt."""
        if isinstance(shape, Circle) and self._across == self.scale:
            return arc_points(*self._local(shape.x, shape.y), shape.diameter * self.scale / 2)[:-1]
        left, bottom, across, up = self.box.left, self.box.bottom, self._across, self.scale
        return [((x - left) * across, (y - bottom) * up) for x, y in shape.outline()]

    def _boards(self, name: str) -> list[list[list[Point]]]:
        """Each rectangle of timber with its holes: a board, whose grain ends at its joints."""
        solids = [(part.shape, loop) for part, loop in self._pieces[name] if not part.hole]
        holes = [(part.shape, loop) for part, loop in self._pieces[name] if part.hole]
        if len(solids) > _MOST_BOARDS or not all(isinstance(s, Rectangle) for s, _ in solids):
            return [self._loops[name]]
        boards = [[loop] for _, loop in solids]
        for hole, loop in holes:
            owners = (b for b, (s, _) in zip(boards, solids, strict=True) if _holds(s, hole))
            if (board := next(owners, None)) is None:
                return [self._loops[name]]
            board.append(loop)
        halved = len(solids) == len(holes) == 1 and self._halves(solids[0][0], holes[0][0])
        return halved or boards

    def _is_tube(self, name: str) -> bool:
        """Whether a material is two unlike circles, in whose many edges none can be shared."""
        shapes = [part.shape for part, _ in self._pieces[name]]
        round_ = len(shapes) == 2 and all(isinstance(shape, Circle) for shape in shapes)
        return round_ and shapes[0] != shapes[1] and sum(map(len, self._loops[name])) > _MOST_EDGES

    def _halves(self, solid: Shape, hole: Shape) -> list[list[list[Point]]]:
        """A plate can be buried in timber only between two pieces, which meet in line with it."""
        if not isinstance(hole, Rectangle):
            return []
        timber, slot = solid.bounds, hole.bounds
        filled = any(part.shape == hole and not part.hole for part in self.section.parts)
        buried = timber.bottom < slot.bottom and slot.top < timber.top
        if not (filled and buried and slot.depth > slot.width):
            return []
        joint = (slot.left + slot.right) / 2
        halves = []
        for face, back in ((timber.left, slot.left), (timber.right, slot.right)):
            corners = [(face, timber.bottom), (joint, timber.bottom), (joint, slot.bottom)]
            corners += [(back, slot.bottom), (back, slot.top)]
            corners += [(joint, slot.top), (joint, timber.top), (face, timber.top)]
            halves.append([[self._local(x, y) for x, y in corners]])
        return halves

    def _fill(
        self, loops: Sequence[list[Point]], pen: Pen, joints: bool = False, cut: bool = False
    ) -> None:
        """A loop that has been `cut` may run back along itself, where no line is wanted."""
        if self._tilt:
            loops = [[self._turn(*p) for p in loop] for loop in loops]
        closed = [flat([*loop, loop[0]]) for loop in loops]
        edges = [] if joints or (len(loops) == 1 and not cut) else boundary(loops)
        if not edges or (len(edges) > _MOST_EDGES and _length(closed) - _length(edges) < 0.01):
            self.canvas.path(closed, pen)
        else:
            self.canvas.path(closed, Pen(0, fill=pen.fill, hatch=pen.hatch))
            self.canvas.path(edges, OUTLINE)

    def _draw_dimensions(self) -> None:
        if not self._dims:
            return
        by_side: dict[str, list[Dim]] = {}
        for dim in self._dims:
            by_side.setdefault(dim.side, []).append(dim)
        if "below" in by_side and self._tilt:  # a roof is in the way
            by_side.setdefault("above", []).extend(by_side.pop("below"))
        elif self._loaded and not self._tilt and "above" in by_side and "below" not in by_side:
            by_side["below"] = by_side.pop("above")
        corners = [p for loop in self._all_loops() for p in loop]
        for circle in self._circles:
            x, y, r = circle.x, circle.y, circle.diameter / 2
            corners += [self._local(*p) for p in ((x - r, y), (x + r, y), (x, y - r), (x, y + r))]
        for side, dims in by_side.items():
            if side == "across":
                for dim in dims:
                    ends = (*self.at(dim.start, dim.at), *self.at(dim.end, dim.at))
                    self.canvas.span(*ends, dim.label, self._turn(0, 1))
            else:
                self._draw_side(side, dims, corners)

    def _draw_side(self, side: str, dims: Iterable[Dim], corners: list[Point]) -> None:
        upright, out = side in ("left", "right"), 1 if side in ("right", "above") else -1
        origin, scale = (self.box.bottom, self.scale) if upright else (self.box.left, self._across)
        edge = 0.0 if out < 0 else self.width if upright else self.height
        if not upright:
            corners = [(v, u) for u, v in corners]

        def spot(level: float, along: float) -> Point:
            return self._turn(level, along) if upright else self._turn(along, level)

        level, outward, reaches = edge + out * self._gaps[side], spot(out, 0), {}
        for lane in lanes(dims, 0.01 / scale):
            lane.sort()
            ends = [((d.start - origin) * scale, (d.end - origin) * scale) for d in lane]
            widths = [measure(dim.label)[0] for dim in lane]
            crowded = len(lane) > 3 and not self._tilt
            fan, places = _fanned(ends, widths, upright) if crowded else (0, [])
            for k, (a, b) in enumerate(ends):
                label, tails = lane[k].label, (True, True)
                if b - a < _SHORT:
                    tails = (
                        not any(a - 9 < d <= a + 0.01 for _, d in ends if d != b),
                        not any(b - 0.01 <= c < b + 9 for c, _ in ends if c != a),
                    )
                (x0, y0), (x1, y1) = spot(level, a), spot(level, b)
                self.canvas.span(x0, y0, x1, y1, "" if fan else label, outward, tails)
                if fan and label:
                    tip = spot(level + out * fan, places[k])
                    bend = spot(level + out * 3.5, (a + b) / 2)
                    self.canvas.curve((spot(level, (a + b) / 2), bend, tip), THIN)
                    self.canvas.place(label, [(*tip, side_towards(*outward))])
                reaches[round(a, 2)] = reaches[round(b, 2)] = level
            level += out * (fan + (max(widths) + 8 if upright else 15))
        if side == "right":
            self._clear = level - 5
            self.right = max(self.right, self._clear)
        elif side == "left":
            self.left = level
        for along, end in reaches.items():
            start = self._extension_start(upright, out, along, corners, edge)
            self.canvas.line(*spot(start + 2 * out, along), *spot(end + 2 * out, along), THIN)

    def _extension_start(
        self, upright: bool, out: int, along: float, corners: list[Point], edge: float
    ) -> float:
        """What an extension line points to: a marked centre, a corner, or else the outline."""
        step = 1 if upright else -1
        if self._anchors:
            centres = [point[::step] for point in self._anchors]
            if near := [out * u for u, v in centres if abs(v - along) < 0.02]:
                return out * min(near)
        if near := [out * u for u, v in corners if -0.02 < v - along < 0.02]:
            return out * max(near)
        loops = [[(p[::step][0], p[::step][1]) for p in loop] for loop in self._all_loops()]
        return out * max((out * u for cut in cuts(loops, along) for u in cut), default=out * edge)

    def _all_loops(self) -> list[list[Point]]:
        return [loop for loops in self._loops.values() for loop in loops]


def _fanned(
    ends: Sequence[tuple[float, float]], widths: Sequence[float], upright: bool
) -> tuple[float, list[float]]:
    """A crowded chain's labels, spaced out in order: the length of their leaders, and where."""
    middles = [(a + b) / 2 for a, b in ends]
    places = spread(middles, [9.5 if upright else width + 5 for width in widths])
    moved = max(abs(p - m) for p, m in zip(places, middles, strict=True))
    return min(8 + moved / 4, 18) if moved > 3 else 0, places


def _length(lines: Iterable[Line]) -> float:
    return sum(
        hypot(line[i + 2] - line[i], line[i + 3] - line[i + 1])
        for line in lines
        for i in range(0, len(line) - 2, 2)
    )


def _holds(outer: Shape, inner: Shape) -> bool:
    a, b, slack = outer.bounds, inner.bounds, 1e-9 * outer.bounds.width
    return min(b.left - a.left, b.bottom - a.bottom, a.right - b.right, a.top - b.top) > -slack

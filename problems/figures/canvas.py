"""A sheet to draw on, in points with y upward, that finds room for its own labels."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache, wraps
from itertools import count
from math import ceil, cos, hypot, inf, pi, sin, tau
from typing import Any, Concatenate, ParamSpec, TypeVar, cast

from problems.figures.hatching import material_pens
from problems.figures.lettering import measure
from problems.figures.scene import (
    MAX_WIDTH,
    MEDIUM,
    OUTLINE,
    SOLID,
    THIN,
    Box,
    Label,
    Line,
    Path,
    Pen,
    Point,
    Scene,
    around,
    crosses,
    is_area,
    touches,
)

Spot = tuple[float, float, str]  # a point, and the compass side of it on which a label stands
P = ParamSpec("P")
T = TypeVar("T")

GROUND = Pen(0, hatch="ground")
WHITE = Pen(0.55, fill=1.0)
COMPASS = {
    "c": (0, 0),
    "e": (1, 0),
    "ne": (1, 1),
    "n": (0, 1),
    "nw": (-1, 1),
    "w": (-1, 0),
    "sw": (-1, -1),
    "s": (0, -1),
    "se": (1, -1),
}
_SIDES = {step: side for side, step in COMPASS.items()}
_BEARINGS = [(cos(a * pi / 12), sin(a * pi / 12)) for a in (3, 9, -3, -9, 1, 11, -1, -11, 5, 7)]
_BEARINGS += [(cos(a * pi / 12), sin(a * pi / 12)) for a in (-5, -7, 0, 12, 6, -6)]
_GAP = 2.6  # between a point and its label
_CLEAR = 1.0  # kept free round a label


def side_towards(dx: float, dy: float) -> str:
    """The compass side nearest to a direction."""
    least = 0.38 * hypot(dx, dy)
    return _SIDES[(dx > least) - (dx < -least), (dy > least) - (dy < -least)]


@lru_cache(maxsize=256)
def _unit_arc(start: float, end: float, steps: int) -> tuple[Point, ...]:
    angles = (start + (end - start) * i / steps for i in range(steps + 1))
    return tuple((cos(a), sin(a)) for a in angles)


def arc_points(
    x: float, y: float, radius: float, start: float = 0, end: float = tau
) -> list[Point]:
    """Points on an arc, near enough together to look smooth at that radius in points."""
    steps = max(2, ceil(abs(end - start) * (1.2 + radius**0.5 * 1.1)))
    return [(x + radius * c, y + radius * s) for c, s in _unit_arc(start, end, steps)]


def flat(points: Iterable[Point]) -> Line:
    line: list[float] = []
    for point in points:
        line += point
    return tuple(line)


def _set(text: str, x: float, y: float, side: str) -> Label:
    width, height, depth = measure(text)
    east, north = COMPASS[side]
    gap = _GAP * 0.8 if east and north else _GAP
    x += east * gap
    y += gap + depth if north > 0 else -gap - height if north else -2.6
    align = (1 - east) / 2
    left = x - align * width
    return Label(text, x, y, align, (left, y - depth, left + width, y + height))


def reusable(draw: Callable[Concatenate[Canvas, P], T]) -> Callable[Concatenate[Canvas, P], T]:
    """For a part of many figures, such as a support: it is drawn once, and afterwards copied.

    `draw` may only add paths, and takes and returns immutable values, by position.
    """

    @lru_cache(maxsize=512, typed=True)
    def drawn(*args: Any) -> tuple[list[Path], T]:
        canvas = Canvas()
        result = cast("Callable[..., T]", draw)(canvas, *_unsigned(args))
        assert not (canvas._labels or canvas._waiting), "a reusable part has no labels"
        return canvas._paths, result

    @wraps(draw)
    def copied(canvas: Canvas, /, *args: Any) -> T:
        paths, result = drawn(*args)
        canvas._paths += paths
        return result

    return cast("Callable[Concatenate[Canvas, P], T]", copied)


def _unsigned(value: Any) -> Any:
    """A cache takes -0.0 for 0.0, but they print differently, so only the second is drawn."""
    if type(value) is tuple:
        return tuple(map(_unsigned, value))
    return value + 0.0 if type(value) is float else value


class Canvas:
    """Draw in any order, then call `scene`, which places the labels clear of all that is drawn."""

    def __init__(self) -> None:
        self._paths: list[Path] = []
        self._labels: list[Label] = []
        self._waiting: list[tuple[str, Iterable[Spot], Point | None, bool]] = []

    def path(self, lines: Iterable[Line], pen: Pen = OUTLINE) -> None:
        """Several flat polylines (x, y, x, y, ...) at once. Those of an area must be closed."""
        lines = tuple(lines)
        if lines:
            every = lines[0] if len(lines) == 1 else [v for line in lines for v in line]
            if not every:
                raise ValueError("A line needs some points.")
            xs, ys = every[::2], every[1::2]
            self._paths.append(Path(lines, pen, (min(xs), min(ys), max(xs), max(ys))))

    def line(self, x0: float, y0: float, x1: float, y1: float, pen: Pen = MEDIUM) -> None:
        left, right = (x0, x1) if x0 < x1 else (x1, x0)
        box = (left, y0, right, y1) if y0 < y1 else (left, y1, right, y0)
        self._paths.append(Path(((x0, y0, x1, y1),), pen, box))

    def curve(self, points: Iterable[Point], pen: Pen = OUTLINE) -> None:
        self.path((flat(points),), pen._replace(fill=None, hatch="") if is_area(pen) else pen)

    def polygon(self, points: Iterable[Point], pen: Pen | str = OUTLINE) -> None:
        """A closed outline. A material's name in place of a pen hatches it."""
        line = flat(points)
        self.path((line + line[:2],), _pen(pen))

    def rectangle(
        self, x0: float, y0: float, x1: float, y1: float, pen: Pen | str = OUTLINE
    ) -> None:
        self.path(((x0, y0, x1, y0, x1, y1, x0, y1, x0, y0),), _pen(pen))

    def circle(self, x: float, y: float, radius: float, pen: Pen | str = OUTLINE) -> None:
        self.polygon(arc_points(x, y, radius)[:-1], pen)

    def dot(self, x: float, y: float, radius: float = 1.5) -> None:
        """A stroke of no length, which a round pen makes a disc."""
        box = (x - radius, y - radius, x + radius, y + radius)
        self._paths.append(Path(((x, y, x, y),), Pen(2 * radius), box))

    def head(self, x: float, y: float, dx: float, dy: float, size: float = 4.2) -> None:
        """An arrowhead with its tip at (x, y), pointing along the unit vector (dx, dy)."""
        bx, by, half = x - size * dx, y - size * dy, size * 0.26
        line = (x, y, bx - half * dy, by + half * dx, bx + half * dy, by - half * dx, x, y)
        left, right = (x - half, bx + half) if x < bx else (bx - half, x + half)
        box = (left, y - half, right, by + half) if y < by else (left, by - half, right, y + half)
        self._paths.append(Path((line,), SOLID, box))

    def arrow(
        self, x0: float, y0: float, x1: float, y1: float, label: str = "", width: float = 1.0
    ) -> None:
        """From tail to tip, labelled at the tail."""
        length = hypot(x1 - x0, y1 - y0)
        dx, dy, size = (x1 - x0) / length, (y1 - y0) / length, min(3.2 + 3.3 * width, length)
        self.line(x0, y0, x1 - 0.8 * size * dx, y1 - 0.8 * size * dy, Pen(width))
        self.head(x1, y1, dx, dy, size)
        if label:
            self.label(label, x0, y0, side_towards(-dx, -dy) + " e w n s")

    def arc(
        self,
        x: float,
        y: float,
        radius: float,
        start: float,
        end: float,
        label: str = "",
        pen: Pen = THIN,
        arrow: bool = False,
    ) -> None:
        """Angles are radians anticlockwise from +x. With an arrow at its end it is a couple."""
        if arrow:
            size = 3.2 + 3.0 * pen.width
            neck = end - (size if end > start else -size) / radius
            dx, dy = cos(end) - cos(neck), sin(end) - sin(neck)
            chord = hypot(dx, dy)
            self.head(x + radius * cos(end), y + radius * sin(end), dx / chord, dy / chord, size)
        self.curve(arc_points(x, y, radius, start, neck if arrow else end), pen)
        if label:
            c, s = cos((start + end) / 2), sin((start + end) / 2)
            spots = [(x + r * c, y + r * s, side_towards(c, s)) for r in (radius, radius + 6)]
            for angle in (end, start):
                away = 1 if angle > (start + end) / 2 else -1
                c, s = cos(angle), sin(angle)
                spots.append((x + radius * c, y + radius * s, side_towards(-s * away, c * away)))
            self.place(label, spots)

    def ground(self, x0: float, y0: float, x1: float, y1: float, depth: float = 4.5) -> None:
        """A fixed surface, hatched on the right of the way from the first point to the second."""
        k = depth / hypot(x1 - x0, y1 - y0)
        dx, dy = (y1 - y0) * k, (x0 - x1) * k
        self.polygon(((x0, y0), (x1, y1), (x1 + dx, y1 + dy), (x0 + dx, y0 + dy)), GROUND)
        self.line(x0, y0, x1, y1, OUTLINE)

    def dimension(
        self, x0: float, y0: float, x1: float, y1: float, label: str, offset: float = 0.0
    ) -> None:
        """The distance between two points, drawn `offset` to the left of the way between them."""
        length = hypot(x1 - x0, y1 - y0)
        dx, dy = (x1 - x0) / length, (y1 - y0) / length
        nx, ny = (-dy, dx) if offset >= 0 else (dy, -dx)
        far = abs(offset)
        if far > 2:
            for x, y in ((x0, y0), (x1, y1)):
                self.line(x + 2 * nx, y + 2 * ny, x + (far + 2) * nx, y + (far + 2) * ny, THIN)
        self.span(x0 + far * nx, y0 + far * ny, x1 + far * nx, y1 + far * ny, label, (nx, ny))

    def span(
        self,
        x0: float,
        y0: float,
        x1: float,
        y1: float,
        label: str,
        outward: Point,
        tails: tuple[bool, bool] = (True, True),
    ) -> None:
        """A dimension line alone, labelled on its outward side if there is room.

        A short one has its arrows outside, at those ends where `tails` allows them.
        """
        length = hypot(x1 - x0, y1 - y0)
        dx, dy = (x1 - x0) / length, (y1 - y0) / length
        before = after = 0.0
        if length >= 10:
            self.head(x0, y0, -dx, -dy)
            self.head(x1, y1, dx, dy)
        else:
            if tails[0]:
                before = 8.0
                self.head(x0, y0, dx, dy)
            if tails[1]:
                after = 8.0
                self.head(x1, y1, -dx, -dy)
        ax, ay, bx, by = x0 - before * dx, y0 - before * dy, x1 + after * dx, y1 + after * dy
        self.line(ax, ay, bx, by, THIN)
        if label:
            way = -1 if before > after else 1  # a short one's label leans towards its free end
            slides = (0, 6 * way, -6 * way, 3, -3) if length < 20 else (0, 4, -4, 9, -9)
            ends = ((bx, by, dx, dy), (ax, ay, -dx, -dy))[::way]
            middle, end_first = ((x0 + x1) / 2, (y0 + y1) / 2), before != after and abs(dx) > 0.9
            spots = _span_spots(middle, (dx, dy), outward, slides, ends, end_first)
            self._waiting.append((label, spots, middle, False))

    def label(self, text: str, x: float, y: float, sides: str = "c") -> None:
        """Text by a point, on the first free one of the compass sides, such as "ne nw s"."""
        self.place(text, [(x, y, side) for side in sides.split()])

    def fix(self, text: str, x: float, y: float, side: str) -> None:
        """Text exactly there, in room that the caller has kept clear."""
        self._labels.append(_set(text, x, y, side))

    def place(self, text: str, spots: Sequence[Spot], optional: bool = False) -> None:
        """Text at the first free spot; failing that on a leader, or left out if `optional`."""
        if text:
            self._waiting.append((text, spots, None if optional else spots[0][:2], False))

    def callout(self, text: str, x: float, y: float, spots: Sequence[Spot] = ()) -> None:
        """Text on a leader from a point to the first free spot, or else to any room nearby."""
        if text:
            self._waiting.append((text, spots, (x, y), True))

    def bounds(self) -> Box:
        """The extent of all so far, for which the waiting labels are given their places."""
        waiting, self._waiting = self._waiting, []
        # Labels that fit where they were wanted come first, so that no leader takes their room.
        for text, _, target, _ in [w for w in waiting if not self._settle(*w)]:
            if target:
                self._lead_away(text, target)
        return self._extent()

    def titles(self, titles: Iterable[tuple[str, float]]) -> None:
        """Texts centred on their x, in a row under everything drawn so far."""
        wanted = [(text, x) for text, x in titles if text]
        if wanted:
            y = self.bounds()[1] - 10
            for text, x in wanted:
                self._settle(text, ((x, y - 11 * row, "c") for row in count()), None, False)

    def scene(self, description: str) -> Scene:
        """The finished figure. The description, in markup, is what a screen reader says."""
        left, bottom, right, top = self.bounds()
        size = (right - left + 2, top - bottom + 2)
        paths, labels = tuple(self._paths), tuple(self._labels)
        return Scene(*size, paths, labels, description, left - 1, bottom - 1)

    def _extent(self) -> Box:
        return around([path.box for path in self._paths] + [label.box for label in self._labels])

    def _settle(self, text: str, spots: Iterable[Spot], target: Point | None, lead: bool) -> bool:
        least, most = self._limits() if lead else (-inf, inf)
        for x, y, side in spots:
            label = _set(text, x, y, side)
            if label.box[0] < least or label.box[2] > most or not self.is_free(label.box):
                continue
            if lead and target:
                leader = (*target, x, y)
                if crosses(leader, _padded(label.box)) or self.strikes_label(leader):
                    continue
                self.line(*leader, THIN)
                self.dot(*target, 0.8)
            self._labels.append(label)
            return True
        return False

    def _limits(self) -> tuple[float, float]:
        """How far left and right a leader may take a label, if the figure is to fit the page."""
        if not (self._paths or self._labels):
            return -inf, inf
        left, _, right, _ = self._extent()
        spare = max(0.0, MAX_WIDTH - 2 - (right - left))
        return left - spare, right + spare

    def _lead_away(self, text: str, target: Point) -> None:
        def nearby() -> Iterator[Spot]:
            for reach in (9, 15, 22, 30, 40, 52, 66, 84, 110):
                for c, s in _BEARINGS:
                    yield target[0] + reach * c, target[1] + reach * s, side_towards(c, s)

        if self._settle(text, nearby(), target, True):
            return
        # No leader can get out, so the label stands alone: as near as it can, or above the rest.
        if not self._settle(text, nearby(), target, False):
            self._labels.append(_set(text, target[0], self._extent()[3], "n"))

    def strikes_label(self, line: Line) -> bool:
        return any(crosses(line, _padded(label.box)) for label in self._labels)

    def is_free(self, box: Box) -> bool:
        """Whether text could stand there, clear of the lines and of the labels placed so far."""
        left, bottom, right, top = box = _padded(box)
        for label in self._labels:
            a, b, c, d = label.box
            if b < top and bottom < d and a - 2 < right and left < c + 2:
                return False
        for path in self._paths:
            a, b, c, d = path.box
            if b >= top or bottom >= d or a >= right or left >= c:
                continue
            if path.pen.width > 2 * _CLEAR or touches(path, box):
                return False
        return True


def _padded(box: Box) -> Box:
    return box[0] - _CLEAR, box[1] - _CLEAR, box[2] + _CLEAR, box[3] + _CLEAR


def _pen(pen: Pen | str) -> Pen:
    return material_pens([pen])[pen] if isinstance(pen, str) else pen


def _span_spots(
    middle: Point,
    along: Point,
    outward: Point,
    slides: Iterable[float],
    ends: Sequence[tuple[float, float, float, float]],
    end_first: bool,
) -> Iterator[Spot]:
    """Beside a dimension line, beyond its ends, or inside it. Most labels take the first."""
    (x, y), (dx, dy), (nx, ny) = middle, along, outward
    if end_first:
        yield *ends[0][:2], side_towards(*ends[0][2:])
    out = side_towards(nx, ny)
    for k in slides:
        yield x + nx + k * dx, y + ny + k * dy, out
    for u, v, du, dv in () if end_first else ends:
        yield u, v, side_towards(du, dv)
    yield x, y, side_towards(-nx, -ny)

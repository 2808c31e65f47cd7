"""A finished figure, in points with y upward, and the check that it is legible."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations
from math import inf
from typing import NamedTuple

from problems.figures.lettering import spoken

MAX_WIDTH = 440.0

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top
Line = tuple[float, ...]  # x, y, x, y, ...


class Pen(NamedTuple):
    """`fill` is a grey from 0 (black) to 1. A pen of no width draws no outline."""

    width: float
    dash: tuple[float, ...] = ()
    fill: float | None = None
    hatch: str = ""
    grey: float = 0.0


OUTLINE = Pen(0.8)
MEDIUM = Pen(0.55)
THIN = Pen(0.3)
DASHED = Pen(0.4, (2.5, 2))
CHAIN = Pen(0.45, (7, 2, 1, 2))
CENTRE = CHAIN._replace(width=THIN.width)
SOLID = Pen(0, fill=0.0)


class Path(NamedTuple):
    """Polylines. With a fill or a hatch they are closed, and one inside another is a hole."""

    lines: tuple[Line, ...]
    pen: Pen
    box: Box


class Label(NamedTuple):
    """Markup set on the baseline `y`. `align` is the share of its width that lies left of `x`."""

    text: str
    x: float
    y: float
    align: float
    box: Box


@dataclass(frozen=True, slots=True)
class Scene:
    """`summary` is markup. `left` and `bottom` are the coordinates of the lower left corner."""

    width: float
    height: float
    paths: tuple[Path, ...]
    labels: tuple[Label, ...]
    summary: str
    left: float = 0.0
    bottom: float = 0.0

    @property
    def description(self) -> str:
        """The figure in plain words, for a screen reader."""
        return spoken(self.summary)


def is_area(pen: Pen) -> bool:
    return pen.fill is not None or bool(pen.hatch)


def overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def around(boxes: Iterable[Box]) -> Box:
    """The least box that holds them all."""
    left, bottom, right, top = inf, inf, -inf, -inf
    for a, b, c, d in boxes:
        if a < left:
            left = a
        if b < bottom:
            bottom = b
        if c > right:
            right = c
        if d > top:
            top = d
    if left == inf:
        raise ValueError("There is nothing to draw.")
    return left, bottom, right, top


def crosses(line: Line, box: Box) -> bool:
    """Whether any segment of a polyline enters the box."""
    left, bottom, right, top = box
    x0, y0 = line[0], line[1]
    for i in range(2, len(line), 2):
        x1, y1 = line[i], line[i + 1]
        if (
            (x0 > left or x1 > left)
            and (x0 < right or x1 < right)
            and (y0 > bottom or y1 > bottom)
            and (y0 < top or y1 < top)
        ):
            dx, dy = x1 - x0, y1 - y0
            off_centre = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
            if abs(off_centre) <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
                return True
        x0, y0 = x1, y1
    return False


def encloses(lines: tuple[Line, ...], x: float, y: float) -> bool:
    """Whether a point is inside closed polylines, by the even-odd rule."""
    inside = False
    for line in lines:
        x0, y0 = line[-2], line[-1]
        for i in range(0, len(line), 2):
            x1, y1 = line[i], line[i + 1]
            if (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0):
                inside = not inside
            x0, y0 = x1, y1
    return inside


def touches(path: Path, box: Box) -> bool:
    """Whether the box meets a line, hatching or a dark fill. Text may stand on a pale fill."""
    for line in path.lines:
        if crosses(line, box):
            return True
    pen = path.pen
    busy = pen.hatch or (pen.fill is not None and pen.fill < 0.85)
    return bool(busy) and encloses(path.lines, box[0], box[1])


def collisions(scene: Scene) -> list[str]:
    """A sentence for each fault that would make the figure hard to read."""
    faults = [
        f"label {a.text!r} touches label {b.text!r}"
        for a, b in combinations(scene.labels, 2)
        if overlap(a.box, b.box)
    ]
    inked = []
    for path in scene.paths:
        ink, (a, b, c, d) = path.pen.width / 2, path.box
        inked.append((a - ink, b - ink, c + ink, d + ink, path))
    for label in scene.labels:
        left, bottom, right, top = label.box
        for a, b, c, d, path in inked:
            if b > top or bottom > d or a > right or left > c:
                continue
            ink = path.pen.width / 2
            if touches(path, (left - ink, bottom - ink, right + ink, top + ink)):
                faults.append(f"label {label.text!r} touches a line or hatching")
                break
        if not (
            scene.left <= left <= right <= scene.left + scene.width
            and scene.bottom <= bottom <= top <= scene.bottom + scene.height
        ):
            faults.append(f"label {label.text!r} lies outside the figure")
    if scene.width > MAX_WIDTH:
        faults.append(f"the figure is {scene.width:.0f} pt wide, and the limit is {MAX_WIDTH:.0f}")
    return faults

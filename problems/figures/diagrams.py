"""Shear and moment diagrams, drawn on a beam's canvas."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from typing import Literal

from derive.mechanics.beam import Analysis, Extreme
from derive.mechanics.segment import Polynomial, Segment, evaluate
from problems.figures.canvas import Canvas
from problems.figures.dimensions import Formatter
from problems.figures.scene import MEDIUM, THIN, Pen

_HEIGHT = 50.0
_MOST_VALUES = 12
_MOST_ZEROS = 4
_BY_ZERO = [
    (east * reach, north * 0.5, side)
    for east, north, side in ((1, 1, "ne"), (-1, -1, "sw"), (-1, 1, "nw"), (1, -1, "se"))
    for reach in (0, 4)
]
_DIAGRAM = Pen(0.75, fill=0.84)


def draw_diagram(
    kind: Literal["shear", "moment"],
    canvas: Canvas,
    solution: Analysis,
    scale: float,
    label: Formatter | None,
    position: Formatter | None,
    title: str,
    top: float,
) -> str:
    """Draws below the height `top`, and returns the diagram in words."""
    shear = kind == "shear"
    keys = solution.key_shears if shear else solution.key_moments
    plot = _Plot(canvas, solution, scale, top, keys)
    plot.curve(lambda segment: segment.shear if shear else segment.moment, title)
    zeros = solution.zero_shear if shear else solution.contraflexure
    return f"{kind} diagram {plot.values(label)}{plot.zeros(zeros, position)}"


class _Plot:
    def __init__(
        self, canvas: Canvas, solution: Analysis, scale: float, top: float, keys: Sequence[Extreme]
    ) -> None:
        self.canvas, self.solution, self.scale, self.keys = canvas, solution, scale, keys
        self.high, self.low = max(0, max(keys).value), min(0, min(keys).value)
        height = _HEIGHT if self.high and self.low else 0.8 * _HEIGHT
        self.per_unit = height / (self.high - self.low or 1)
        self.base = top - self.high * self.per_unit

    def curve(self, polynomial: Callable[[Segment], Polynomial], title: str) -> None:
        scale, base, width = self.scale, self.base, self.solution.beam.length * self.scale
        points = [(0.0, base)]
        for segment in self.solution.segments:
            terms, length = polynomial(segment), segment.length
            steps = 1 + int(1.4 * (length * scale) ** 0.5) if any(terms[2:]) else 1
            for k in range(steps + 1):
                s = length * k / steps
                y = base + evaluate(terms, s) * self.per_unit
                points.append(((segment.start_at + s) * scale, y))
        self.canvas.polygon([*points, (width, base)], _DIAGRAM)
        self.canvas.line(-4, base, width + 4, base, MEDIUM)
        self.canvas.label(title, -6, base, "w nw sw")

    def values(self, label: Formatter | None) -> str:
        """The extremes always, and other key values where there is room."""
        if label is None:
            return "without values"
        keys = [(k.at * self.scale, k.value * self.per_unit, k.value) for k in self.keys]
        marks: list[tuple[float, float, float, str]] = []
        for i, (x, h, value) in enumerate(keys):
            if abs(h) < 1e-6 or (i and abs(keys[i - 1][1] - h) < 1e-6):
                continue
            last = i
            while last + 1 < len(keys) and abs(keys[last + 1][1] - h) < 1e-6:
                last += 1
            lean = ""  # a value at a jump stands on its own side of it
            if last == i and 0 < i < len(keys) - 1:
                lean = "e" if keys[i - 1][0] == x else "w" if keys[i + 1][0] == x else ""
            marks.append(((x + keys[last][0]) / 2, h, value, lean))
        extremes = [pick(marks, key=lambda m: m[1]) for pick in (max, min) if marks]
        extremes = [m for m, sign in zip(extremes, (1, -1), strict=False) if sign * m[1] > 0]
        others = [mark for mark in marks if mark not in extremes]
        # Outward from the axis, so that the two values at a small jump stand in their true order.
        others = sorted(others[:: len(others) // _MOST_VALUES + 1], key=lambda m: abs(m[1]))
        texts, inner = [], [x for x, _, _ in keys[1:-1]]
        for mark in extremes + others:
            x, h, value, lean = mark
            y = self.base + h
            texts.append(label(value))
            crowded = len(marks) > _MOST_VALUES and mark not in extremes
            spots = [(x, y + lift, side) for lift, side in _offsets(h > 0, lean)]
            self.canvas.place(texts[-1], spots[:3] if crowded else spots, optional=crowded)
            if not lean and len(marks) <= _MOST_VALUES and x in inner:
                self.canvas.line(x, self.base, x, y, THIN)
        return "reaching " + (" and ".join(texts[: len(extremes)]) or "zero")

    def zeros(self, places: Sequence[float], position: Formatter | None) -> str:
        """Crossings between key points; one at a jump is where a load or support already is."""
        if position is None:
            return ""
        jumps = {a.at for a, b in pairwise(self.keys) if a.at == b.at and a.value * b.value < 0}
        smooth = [at for at in places if at not in jumps][: _MOST_ZEROS + 1]
        if not 0 < len(smooth) <= _MOST_ZEROS:
            return ""
        texts = [position(at) for at in smooth]
        for at, text in zip(smooth, texts, strict=True):
            x, y = at * self.scale, self.base
            self.canvas.dot(x, y, 1.4)
            self.canvas.place(text, [(x + dx, y + dy, side) for dx, dy, side in _BY_ZERO])
        return ", zero at " + " and ".join(texts)


@cache
def _offsets(above: bool, lean: str) -> tuple[tuple[int, str], ...]:
    """Where to try a value's label: how far over its point, and on which side."""
    out, way = ("n", 1) if above else ("s", -1)
    sides = (out, out + (lean or "e"), out + ("w" if lean != "w" else "e"))
    lifts = (0, 3, 6, 9) if lean else (0, 3)
    return *((way * lift, side) for lift in lifts for side in sides), (0, "e"), (0, "w")

"""What the drawings have in common. All sizes are in points."""

from __future__ import annotations

from collections.abc import Sequence

from derive.convention import Direction
from problems.figures.canvas import Canvas
from problems.figures.scene import CHAIN, MEDIUM, THIN, Pen, Point

PALE = Pen(0.8, fill=0.94)
DARK = Pen(0.4, fill=0.65)
BLOCK = Pen(0.55, fill=0.9)
HOLE = Pen(0.8, fill=1.0)


def sense(y: Direction) -> int:
    """The way that positive y runs on the page."""
    return 1 if y == "up" else -1


def axis(canvas: Canvas, left: float, right: float, level: float = 0, name: str = "N.A.") -> None:
    canvas.line(left, level, right, level, CHAIN)
    canvas.label(name, right, level, "e ne se")


def coordinate(canvas: Canvas, tail: Point, tip: Point, name: str) -> None:
    """An axis with an arrowhead, named at its tip."""
    canvas.arrow(*tail, *tip, width=0.4)
    upright = abs(tip[1] - tail[1]) > abs(tip[0] - tail[0])
    ahead = ("n" if tip[1] > tail[1] else "s") if upright else "e"
    canvas.label(name, *tip, f"{ahead} ne se nw sw")


def height(
    canvas: Canvas, x: float, low: float, high: float, name: str, right: bool = False
) -> None:
    """A vertical distance, with a tick at each end."""
    for level in (low, high):
        canvas.line(x - 2.5, level, x + 2.5, level, THIN)
    canvas.span(x, low, x, high, name, (1 if right else -1, 0))


def block(canvas: Canvas, x: float, run: Sequence[Point], ends: Sequence[str] = ()) -> None:
    """A diagram on the upright line at x, from (value, level) pairs, with its two ends named."""
    points = [(x + value, level) for value, level in run]
    canvas.polygon([(x, run[0][1]), *points, (x, run[-1][1])], BLOCK)
    canvas.line(x, run[0][1], x, run[-1][1], MEDIUM)
    for name, (value, level) in zip(ends, (run[0], run[-1]), strict=False):
        canvas.label(name, x + value, level, "w nw sw" if value < 0 else "e ne se")

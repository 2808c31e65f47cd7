"""The members, columns and plans that carry eccentric loads."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from math import cos, pi, sin

from problems.authoring import Canvas, Pen, Scene

Point = tuple[float, float]
CORNERS = {"A": (-1, 1), "B": (1, 1), "C": (1, -1), "D": (-1, -1)}

_BODY, _BLOCK, _KERN = Pen(0.8, fill=0.94), Pen(0.7, fill=0.84), Pen(0.55, fill=0.66)
_WHITE, _THIN = Pen(0.55, fill=1.0), Pen(0.3)
_CENTRE, _DASHED = Pen(0.3, (7, 2, 1, 2)), Pen(0.4, (2.5, 2))


def pier_plan(size: Point, at: Point, sides: Sequence[str], offsets: Sequence[str]) -> Scene:
    """`sides` label the sides along x and y, and `offsets` the load's distances along them."""
    canvas, scale = Canvas(), min(180 / size[0], 130 / size[1])
    w, h, x, y = size[0] * scale / 2, size[1] * scale / 2, at[0] * scale, at[1] * scale
    east, north = (1 if x > 0 else -1), (1 if y > 0 else -1)
    canvas.rectangle(-w, -h, w, h, _BODY)
    canvas.line(-w - 5, 0, w + 5, 0, _CENTRE)
    canvas.line(0, -h - 5, 0, h + 5, _CENTRE)
    canvas.dot(x, y, 2.4)
    canvas.label("$P$", x + 1.5 * east, y + 1.5 * north, _corner(east, north))
    top, edge = north * (h + 12), east * (w + 12)
    canvas.line(x, y, x, top + 2 * north, _THIN)
    canvas.line(x, y, edge + 2 * east, y, _THIN)
    canvas.line(0, north * (h + 5), 0, top + 2 * north, _THIN)
    canvas.line(east * (w + 5), 0, edge + 2 * east, 0, _THIN)
    canvas.span(0, top, x, top, offsets[0], (0, north))
    canvas.span(edge, 0, edge, y, offsets[1], (east, 0))
    canvas.dimension(-w, -north * h, w, -north * h, sides[0], -north * 16)
    canvas.dimension(-east * w, -h, -east * w, h, sides[1], east * 16)
    for name, (i, j) in CORNERS.items():
        canvas.label(name, i * (w - 1), j * (h - 1), _corner(-i, -j))
    return canvas.scene(
        f"Plan of a pier {sides[0]} by {sides[1]}, with corners A to D clockwise from the top "
        f"left. The load is {offsets[0]} and {offsets[1]} from the centre lines."
    )


def _corner(east: int, north: int) -> str:
    return ("n" if north > 0 else "s") + ("e" if east > 0 else "w")


def _shaft(canvas: Canvas, half: float, height: float) -> None:
    canvas.ground(-half - 16, 0, half + 16, 0)
    canvas.rectangle(-half, 0, half, height, _BODY)
    canvas.line(0, -8, 0, height, _CENTRE)
    canvas.label("A", -half, 1, "nw")
    canvas.label("B", half, 1, "ne")


def bracketed_column(reach: float, central: str, outer: str, arm: str) -> Scene:
    """`reach` is the bracket load's distance from the axis, in diameters."""
    canvas, half, height, seat = Canvas(), 17, 92, 66
    x = 2 * half * reach
    canvas.polygon([(half, seat), (x + 7, seat), (x + 7, seat - 5), (half, seat - 26)], _BLOCK)
    _shaft(canvas, half, height)
    top = height + 32
    canvas.arrow(0, top, 0, height)
    canvas.label(central, 0, top, "nw n")
    canvas.arrow(x, top, x, seat)
    canvas.label(outer, x, top, "ne n")
    canvas.span(0, height + 14, x, height + 14, "", (0, 1))
    canvas.place(arm, [(x / 2, height + 15, "n"), (x + 1, height + 14, "e")])
    return canvas.scene(
        f"A column with {central} on its axis, and {outer} on a bracket {arm} from the axis. "
        "Side B is under the bracket and side A is opposite."
    )


def pushed_pier(load: str, push: str, height: str, size: str) -> Scene:
    canvas, half, top = Canvas(), 19, 92
    _shaft(canvas, half, top)
    canvas.arrow(0, top + 26, 0, top, load)
    canvas.arrow(-half - 30, top, -half, top, push)
    canvas.dimension(-half, -5, half, -5, size, -9)
    canvas.line(half + 2, top, half + 28, top, _THIN)
    canvas.line(half + 18, 0, half + 28, 0, _THIN)
    canvas.span(half + 26, 0, half + 26, top, height, (1, 0))
    return canvas.scene(
        f"A pier {height} high and {size} across. At its top {load} acts down its axis, and "
        f"{push} pushes it from side A towards side B."
    )


@cache
def pier_free_body() -> Scene:
    """The pier lifted off its base, which pushes back at a distance e towards B."""
    canvas, half, top, e = Canvas(), 26, 70, 16
    canvas.rectangle(-half, 0, half, top, _BODY)
    canvas.line(0, -24, 0, top, _CENTRE)
    canvas.label("A", -half, 1, "nw")
    canvas.label("B", half, 1, "ne")
    canvas.arrow(0, top + 20, 0, top, "$P$")
    canvas.arrow(-half - 24, top, -half, top, "$H$")
    canvas.arrow(e, -28, e, 0, "$P$")
    canvas.arrow(-6, -5, -half - 6, -5)
    canvas.label("$H$", -half - 6, -5, "w sw")
    canvas.span(0, -18, e, -18, "$e$", (0, -1))
    canvas.dimension(half, 0, half, top, "$h$", -20)
    return canvas.scene(
        "Free body of the pier. The base pushes back with $H$, and up with $P$ at $e$ towards B."
    )


def kern_plan(size: Point, kern: float, at: float, round_: bool, room: float, title: str) -> Scene:
    """A round or rectangular plan, whose kern reaches `kern` along x, and a resultant `at`.

    `room` is the length that is drawn at full size, so that two plans can share a scale.
    """
    canvas, scale = Canvas(), (96 if round_ else 120) / room
    w, h, r = size[0] * scale / 2, size[1] * scale / 2, kern * scale
    if round_:
        canvas.circle(0, 0, w, _BODY)
        canvas.circle(0, 0, r, _KERN)
    else:
        canvas.rectangle(-w, -h, w, h, _BODY)
        canvas.polygon([(r, 0), (0, h / 3), (-r, 0), (0, -h / 3)], _KERN)
    canvas.line(-w - 4, 0, w + 4, 0, _CENTRE)
    canvas.dot(at * scale, 0, 2.4)
    canvas.fix("A", -w - 4, 0, "w")
    canvas.fix("B", w + 4, 0, "e")
    canvas.callout("kern", -r / 4, min(r, h / 3) / 2, [(-w - 2, 0.7 * h, "w")])
    canvas.callout("resultant", at * scale, 0, [(w + 2, 0.7 * h, "e")])
    canvas.titles([(title, 0)])
    where = "inside" if at < 0.99 * kern else "outside" if at > 1.01 * kern else "on the edge of"
    return canvas.scene(f"Plan of the section. The resultant is {where} the kern.")


def crank(angle: float, above: bool, arm: str, angle_label: str) -> Scene:
    """An arm on a shaft. The thrust on its pin comes from `above` or below, at `angle`."""
    canvas, pin, cut, up = Canvas(), 140, 44, 1 if above else -1
    canvas.polygon([(0, 16), (pin, 9), (pin, -9), (0, -16)], _BODY)
    canvas.polygon([(28, 9), (pin - 18, 4.5), (pin - 18, -4.5), (28, -9)], Pen(0.4, fill=0.86))
    canvas.circle(0, 0, 24, _BODY)
    canvas.circle(0, 0, 12, "steel")
    canvas.rectangle(-3, 9, 3, 15, _WHITE)
    canvas.circle(pin, 0, 13, _BODY)
    canvas.circle(pin, 0, 5.5, _WHITE)
    canvas.line(-30, 0, pin + 52, 0, _CENTRE)
    canvas.line(cut, -22, cut, 22, Pen(0.8, (4, 2)))
    canvas.label("X", cut, 22 * up, "n" if above else "s")
    canvas.label("X", cut, -22 * up, "w")
    c, s = cos(angle), up * sin(angle)
    canvas.arrow(pin + 58 * c, 58 * s, pin, 0, "$F$", 1.2)
    canvas.arc(pin, 0, 32, 0, up * angle, angle_label, Pen(0.55))
    level = -36 * up
    canvas.line(cut, -24 * up, cut, level - 2 * up, _THIN)
    canvas.line(pin, -15 * up, pin, level - 2 * up, _THIN)
    canvas.span(cut, level, pin, level, arm, (0, -up))
    return canvas.scene(
        f"A level crank on a shaft. A thrust $F$ from {'above' if above else 'below'} meets its "
        f"pin at {angle_label} to the axis, {arm} from the section X–X."
    )


@cache
def crank_free_body(above: bool) -> Scene:
    """The arm from section X–X to the pin, with the thrust resolved."""
    canvas, pin, up = Canvas(), 72, 1 if above else -1
    canvas.polygon([(0, 13), (pin, 8), (pin, -8), (0, -13)], _BODY)
    canvas.circle(pin, 0, 11, _BODY)
    canvas.circle(pin, 0, 4, _WHITE)
    canvas.arrow(pin + 32, 0, pin, 0)
    canvas.label(r"$F\cos\theta$", pin + 28, 2 * up, "n ne" if above else "s se")
    canvas.arrow(pin, 34 * up, pin, 0, r"$F\sin\theta$")
    canvas.arrow(-36, 0, -8, 0, r"$F\cos\theta$")
    canvas.arrow(-4, -15 * up, -4, 15 * up)
    canvas.label(r"$F\sin\theta$", -2, 17 * up, "ne" if above else "se")
    canvas.arc(0, 0, 22, pi - 0.9 * up, pi + 0.9 * up, pen=Pen(1.0), arrow=True)
    canvas.label(r"$Fa\sin\theta$", -16, -18 * up, "w")
    canvas.dimension(0, -13 * up, pin, -13 * up, "$a$", -12 * up)
    return canvas.scene(
        "The arm from X–X to the pin. At the cut a thrust, a shear force and a moment balance $F$."
    )


def loaded_span(tie: bool, uniform: bool, load: str, span: str, eccentricity: str) -> Scene:
    """A simple span, drawn deep enough to show a pull above its axis or a thrust below it."""
    canvas, length, half = Canvas(), 190, 19
    y = 12 if tie else -12
    canvas.rectangle(0, -half, length, half, _BODY)
    canvas.line(-6, 0, length + 6, 0, _CENTRE)
    canvas.line(0, y, length, y, _DASHED)
    canvas.span(length / 4, 0, length / 4, y, eccentricity, (1, 0))
    for x, out in ((0, -1), (length, 1)):
        tail, tip = (x, x + 26 * out) if tie else (x + 26 * out, x)
        canvas.arrow(tail, y, tip, y)
        canvas.label("$P$", x + 26 * out, y, "e" if x else "w")
        base = -half - (7.6 if x else 11)
        canvas.polygon([(x, -half), (x - 6, base), (x + 6, base)], _WHITE)
        canvas.ground(x - 10, -half - 11, x + 10, -half - 11, 3.5)
    for shift in (-3.3, 3.3):
        canvas.circle(length + shift, -half - 9.3, 1.7, _WHITE)
    canvas.dimension(0, -half - 15, length, -half - 15, span, -9)
    if uniform:
        for step in range(15):
            canvas.arrow(length * step / 14, half + 14, length * step / 14, half, width=0.45)
        canvas.line(0, half + 14, length, half + 14)
        canvas.label(load, length / 2, half + 14, "n")
    else:
        canvas.arrow(length / 2, half + 26, length / 2, half, load)
    return canvas.scene(
        f"A simple span of {span} under {load}. A force $P$ "
        f"{'pulls' if tie else 'pushes'} on its ends, {eccentricity} "
        f"{'above' if tie else 'below'} the axis. The depth is exaggerated."
    )

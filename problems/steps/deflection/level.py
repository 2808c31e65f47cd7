"""Where the beam is level between two lettered points, which is where it deflects most."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from math import factorial, gcd, isclose
from typing import NamedTuple

from derive.algebra.expr import Expr, call, lift, symbol
from derive.algebra.tex import SYMBOLIC
from derive.mechanics.segment import derivative
from problems.page.blocks import Equation
from problems.page.numbers import rounded
from problems.refusals import Refusal
from problems.steps.beam import macaulay
from problems.steps.beam.layout import Layout, PointForce, layout_of
from problems.steps.beam.macaulay import Curve, along
from problems.steps.beam.reactions import bent
from problems.steps.beam.rigidity import flexibility, true_rigidity
from problems.steps.step import Work, once
from problems.worksheet.confirm import confirm
from problems.worksheet.pruning import ZERO, is_zero, pruned
from problems.worksheet.terms import collected

# The value at the start of a stretch that multiplies each power of s in its slope, and the sign.
_POWERS = (("theta_0", 1), ("M_0", -1), ("V_0", -1), ("w_0", 1), ("k", 1))
_ROOTS = {1: (), 2: ("sqrt",), 3: ("cbrt",), 4: ("sqrt", "sqrt")}
_LEVELS: tuple[macaulay.Level, ...] = ("EItheta", "M", "V")


class Level(NamedTuple):
    """`x` is from A, and `tag` is the subscript of results there."""

    x: Expr
    tag: str


def is_symmetrical(work: Work) -> bool:
    curve, L = work.solution.curve(true_rigidity(work)), work.solution.beam.length
    size, shares = abs(curve.greatest().value), (0, 0.07, 0.19, 0.31, 0.43)
    gaps = (curve.deflection(share * L) - curve.deflection(L - share * L) for share in shares)
    return all(abs(gap) <= 1e-9 * size for gap in gaps)


@once("beam")
def level_at(work: Work, x: float, tag: str) -> Level:
    """The place that the mechanics puts at x, by the shortest argument that fixes it."""
    layout, L = layout_of(work), work.beam.length
    if isclose(2 * x, L.value, rel_tol=1e-6) and is_symmetrical(work):
        work.p.say("The beam and its loads are symmetrical, so it is level at its middle.")
        return Level(collected(L / 2), "mid")
    if found := _under_one_load(layout, x, tag):
        return Level(found, tag)
    return Level(_by_slope(bent(work), x, tag), tag)


def _under_one_load(layout: Layout, x: float, tag: str) -> Expr | None:
    work, end = layout.work, layout.points[-1]
    beam = layout.solution.beam
    simple = beam.is_ordinary and not layout.walls and layout.supports.keys() == {"A", end}
    if not simple or len(layout.loads) != 1 or not isinstance(load := layout.loads[0], PointForce):
        return None
    far, near = ("A", end) if layout.at[load.at] > x else (end, "A")
    a, b = layout.apart(far, load.at), layout.apart(load.at, near)
    why = (
        "The deflection is greatest where the slope is zero. With a single point load, that place "
        f"lies in the longer part of the span, at this distance from {far}:"
    )
    reach = work.p.use("standard-deflections/peak-at", a=a, b=b)
    if far == "A":
        return layout.line(f"x_{tag}", reach, "m", why, x)
    s = work.line(f"s_{tag}", reach, why, unit="m")
    found = layout.line(f"x_{tag}", layout.distance("A", end) - s, "m", "Measure it from A.", x)
    work.slip(found, s, f"Measuring the distance from {end}, not from A,")
    return found


def _by_slope(curve: Curve, x: float, tag: str) -> Expr:
    work, layout = curve.work, curve.layout
    left = max(point for point in layout.points if layout.at[point] < x)
    right = layout.points[layout.points.index(left) + 1]
    # From a wall, or from the end at which a triangle of load starts, the equation is simpler.
    turned = not _has_formula(_powers(curve, left, 1)) and _has_formula(_powers(curve, right, -1))
    origin, way = (right, -1) if turned else (left, 1)
    work.p.say(
        "The deflection peaks where the slope is zero. Try the stretch "
        f"{left}{right}, and see that the root falls inside it. Measure "
        f"${'x' if origin == 'A' else 's'}$ from {origin}, and start from the values there."
    )
    start = _start(curve, origin, way)
    name, true = f"{'x' if origin == 'A' else 's'}_{tag}", abs(x - layout.at[origin])
    slope: Callable[[Expr], Expr] = partial(along, layout, "EItheta", **start)
    label = r"EI\theta" if way > 0 else r"-EI\theta"
    powers = [n for n, (role, _) in enumerate(_POWERS) if not is_zero(start[role])]
    if _has_formula(powers):
        root = min(_roots(start, powers), key=lambda root: _miss(root, true))
        why = ""
        if len(powers) == 3:
            order = powers[1] - powers[0]
            unknown = SYMBOLIC.tex(symbol(name) ** order if order > 1 else symbol(name))
            why = f"This gives a quadratic in ${unknown}$. Keep the root that lies in the stretch."
        s: Expr = work.p.solve(work.name(name), slope, why, label=label, root=root, unit="m")
    else:
        work.p.show(Equation((label, SYMBOLIC.tex(slope(symbol(name))), "0")))
        s = _by_trial(layout, name, start, true)
    confirm(name, s.value, true, 100 * layout.solution.beam.length)
    work.p.provisos.rising(s, 0, s, layout.gap(left, right))
    if origin == "A":
        return s
    found = layout.line(
        f"x_{tag}", layout.distance("A", origin) + way * s, "m", "Measure it from A.", x
    )
    work.slip(found, s, f"Measuring the distance from {origin}, not from A,")
    return found


def _powers(curve: Curve, origin: str, way: int) -> list[int]:
    """Those of s that the slope holds, with s from one end of a stretch."""
    solution = curve.layout.solution
    index = curve.layout.points.index(origin) - (way < 0)
    shape = solution.curve(true_rigidity(curve.work))
    segment, polynomial = shape.segments[index], derivative(shape.rises[index])
    s, sizes = 0 if way > 0 else segment.length, []
    for n in range(len(_POWERS)):
        sizes.append(abs(sum(c * s**k for k, c in enumerate(polynomial))) * segment.length**n)
        polynomial = derivative(polynomial)
    return [n for n, size in enumerate(sizes) if size > 1e-9 * max(sizes)]


def _has_formula(powers: list[int]) -> bool:
    """Whether it is linear or quadratic in some power of s, once a root at s = 0 is set aside."""
    return len(powers) == 2 or (len(powers) == 3 and powers[0] + powers[2] == 2 * powers[1])


def _start(curve: Curve, origin: str, way: int) -> dict[str, Expr]:
    """The values that set the slope along a stretch, as seen from one of its ends."""
    past, n = way > 0, flexibility(curve.work, origin, "right" if way > 0 else "left")
    powers = _powers(curve, origin, way)
    found = dict.fromkeys((role for role, _ in _POWERS), ZERO)
    for power in powers:
        role = _POWERS[power][0]
        if power < len(_LEVELS):
            value = curve.value(_LEVELS[power], origin, past)
        else:
            value = curve.loading(origin, past)[role]
        found[role] = pruned((1 if power % 2 else way) * (n if power else lift(1)) * value)
    return found


def _roots(start: dict[str, Expr], powers: list[int]) -> list[Expr]:
    whole = factorial(powers[-1])
    numbers = [_POWERS[n][1] * whole // factorial(n) for n in powers]
    common = gcd(*numbers) * (1 if numbers[-1] > 0 else -1)
    (m_c, *middle, m_a), (c, *between, a) = (
        [number // common for number in numbers],
        [start[_POWERS[n][0]] for n in powers],
    )
    if not middle:
        values = [_times(-m_c, c) / _times(m_a, a)]
    else:
        m_b, b = middle[0], between[0]
        halved = 2 if m_b % 2 == 0 else 1
        square = _times((m_b // halved) ** 2, b**2) + _times(-4 // halved**2 * m_a * m_c, a) * c
        top, bottom = _times(-m_b // halved, b), _times(2 // halved * m_a, a)
        values = [(top + call("sqrt", square)) / bottom, (top - call("sqrt", square)) / bottom]
    order = powers[1] - powers[0]
    for function in _ROOTS[order]:
        values = [call(function, value) for value in values]
    return list(map(pruned, values))


def _times(number: int, value: Expr) -> Expr:
    return abs(number) * value if number > 0 else -(abs(number) * value)


def _miss(root: Expr, true: float) -> float:
    try:
        return abs(root.value - true)
    except ValueError:  # the root of a negative number
        return float("inf")


def _by_trial(layout: Layout, name: str, start: dict[str, Expr], true: float) -> Expr:
    """A trial value, and a step of Newton's method, which both checks it and follows any slip."""
    p = layout.work.p
    if p.open and p.open.algebra and p.open.algebra.in_letters:
        raise Refusal(
            "the formula will not close: the slope is zero at the root of a cubic or a quartic. "
            "Ask for the deflection at a place, or give the letters values."
        )
    factor = p.unit("m").factor
    bending = {role: value for role, value in start.items() if role != "theta_0"}

    def improved(s: Expr) -> Expr:
        return s + along(layout, "EItheta", s, **start) / along(layout, "M", s, **bending)

    trials = (rounded(true / factor, figures) * factor for figures in range(3, 9))
    near = next((s for s in trials if isclose(improved(lift(s)).value, true, rel_tol=2e-7)), true)
    trial = p.measured(f"{name[0]}_0", near, "m", of=())
    why = (
        f"This has no simple formula for its root. Trial and error gives about {trial:=}, and a "
        "step of Newton's method shows that this hardly needs to change."
    )
    found = layout.work.line(name, improved(trial), why, unit="m")
    scale = true * along(layout, "M", lift(true), **bending).value
    p.found_by_trial(found, lambda s: along(layout, "EItheta", s, **start) / scale)
    return found

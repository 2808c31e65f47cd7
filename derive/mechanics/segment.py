"""A length of beam over which shear and moment are each one polynomial."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from math import copysign, sqrt
from typing import Literal, NamedTuple

from derive.mechanics.layout import SAME_PLACE

Polynomial = tuple[float, ...]  # coefficients, the constant first
Side = Literal["left", "right"]


class Extreme(NamedTuple):
    value: float
    at: float


def evaluate(polynomial: Sequence[float], s: float) -> float:
    total = 0.0
    for coefficient in reversed(polynomial):
        total = total * s + coefficient
    return total


def integral(polynomial: Sequence[float], constant: float = 0) -> Polynomial:
    return constant, *[c / power for power, c in enumerate(polynomial, 1)]


def derivative(polynomial: Sequence[float]) -> Polynomial:
    return tuple(power * c for power, c in enumerate(polynomial))[1:]


class Segment(NamedTuple):
    """`shear` and `moment` are polynomials in s = x − start_at."""

    start_at: float
    end_at: float
    shear: Polynomial
    moment: Polynomial

    @property
    def length(self) -> float:
        return self.end_at - self.start_at

    def shear_at(self, x: float) -> float:
        return evaluate(self.shear, x - self.start_at)

    def moment_at(self, x: float) -> float:
        return evaluate(self.moment, x - self.start_at)

    def shear_stations(self) -> list[float]:
        """The ends and any point of zero load: the shear is monotonic between them."""
        _, b, c = self.shear
        return self._stations([-b / (2 * c)] if c else [])

    def moment_stations(self) -> list[float]:
        """The ends and any points of zero shear: the moment is monotonic between them."""
        a, b, c = self.shear
        if b * b - 4 * a * c <= 0:
            return self._stations([])
        q = -(b + copysign(sqrt(b * b - 4 * a * c), b)) / 2  # the form that keeps its digits
        return self._stations([a / q, q / c] if c else [a / q])

    def integral_of_moment_squared(self) -> float:
        terms = [c * self.length**power for power, c in enumerate(self.moment)]
        return self.length * sum(
            a * b / (i + j + 1) for i, a in enumerate(terms) for j, b in enumerate(terms)
        )

    def _stations(self, offsets: list[float]) -> list[float]:
        start, end = self.start_at, self.end_at
        inside = [start + s for s in sorted(offsets) if 1e-9 < s / (end - start) < 1 - 1e-9]
        return [start, *inside, end]


def locate(starts: Sequence[float], length: float, x: float, side: Side | None) -> int | None:
    """The segment just to one side of x. With no side: the right, except at the right-hand end."""
    step = 2 * SAME_PLACE * length
    x += -step if side == "left" or (side is None and x > length - step) else step
    return bisect_right(starts, x) - 1 if 0 <= x <= length else None


def sign_changes(
    pieces: Sequence[tuple[Polynomial, list[float]]], noise: float
) -> tuple[float, ...]:
    """Where a diagram changes sign, smoothly or by a jump.

    Each piece is a polynomial and the stations between which it is monotonic. A stretch of
    zero between opposite signs is reported once, at its start.
    """
    changes = []
    last_sign, last_at = 0, 0.0
    for polynomial, stations in pieces:
        origin = stations[0]
        for a, b in pairwise(stations):
            at_a, at_b = evaluate(polynomial, a - origin), evaluate(polynomial, b - origin)
            first, second = (at_a > noise) - (at_a < -noise), (at_b > noise) - (at_b < -noise)
            if (first or second) * last_sign < 0:
                changes.append(last_at)
            if first * second < 0:
                changes.append(origin + _root(polynomial, a - origin, b - origin))
            if first or second:
                last_sign, last_at = second or first, b
    return tuple(changes)


def _root(polynomial: Polynomial, low: float, high: float) -> float:
    rising = evaluate(polynomial, low) < 0
    for _ in range(60):
        middle = (low + high) / 2
        value = evaluate(polynomial, middle)
        if value == 0:
            break
        low, high = (middle, high) if (value < 0) == rising else (low, middle)
    return middle


def bend(
    segments: Sequence[Segment], slope: float, rise: float
) -> tuple[list[Polynomial], float, float]:
    """Integrate M twice: each segment's curve, and the last slope and rise, all times EI."""
    curves = []
    for segment in segments:
        slopes = integral(segment.moment, slope)
        curves.append(integral(slopes, rise))
        slope, rise = evaluate(slopes, segment.length), evaluate(curves[-1], segment.length)
    return curves, slope, rise


def leftmost(values: Sequence[Extreme], sign: int, noise: float) -> Extreme:
    """The first of the greatest values, or with a `sign` of −1 of the least."""
    enough = max([sign * extreme.value for extreme in values]) - noise
    return next(extreme for extreme in values if sign * extreme.value >= enough)


def clean(value: float, noise: float) -> float:
    return 0.0 if abs(value) <= noise else value

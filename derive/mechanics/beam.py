"""Straight beams of constant EI, with x from the left end.

Loads are positive downward, couples clockwise, reactions upward and bending moments sagging.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import fsum
from typing import Literal, NamedTuple

from derive.mechanics.segment import Polynomial, Segment, bend, evaluate, integral, sign_changes

Side = Literal["left", "right"]

# Positions closer than this share of the length are one: "1 ft" and "12 in" differ as floats.
SAME_PLACE = 1e-9


@dataclass(frozen=True)
class Support:
    type: Literal["pin", "roller", "fixed"]
    at: float


@dataclass(frozen=True)
class PointLoad:
    at: float
    force: float


@dataclass(frozen=True)
class DistributedLoad:
    """The intensity runs linearly from `start` to `end`."""

    start_at: float
    end_at: float
    start: float
    end: float

    @property
    def force(self) -> float:
        return (self.start + self.end) / 2 * (self.end_at - self.start_at)


@dataclass(frozen=True)
class Couple:
    at: float
    moment: float


Load = PointLoad | DistributedLoad | Couple


@dataclass(frozen=True)
class Beam:
    length: float
    supports: Sequence[Support]
    loads: Sequence[Load] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "supports", tuple(self.supports))
        object.__setattr__(self, "loads", tuple(self.loads))

    @property
    def redundancy(self) -> int:
        """Reactions beyond the two that statics can find; negative for a mechanism."""
        return sum(2 if support.type == "fixed" else 1 for support in self.supports) - 2


class Reaction(NamedTuple):
    """`moment` is the clockwise couple of a wall on the beam.

    It equals the bending moment at a wall on the left, and minus that at a wall on the right.
    """

    support: Support
    force: float
    moment: float


class Extreme(NamedTuple):
    value: float
    at: float


@dataclass(frozen=True)
class Solution:
    """Reactions and segments run left to right. Shear is the upward force left of the cut.

    Values within `noise` of zero, as forces, are rounding error and are returned as zero.
    """

    beam: Beam
    reactions: tuple[Reaction, ...]
    segments: tuple[Segment, ...]
    noise: float

    def shear(self, x: float, side: Side | None = None) -> float:
        """Just to one side of x. With no side: the right, except at the right-hand end."""
        i = self._index(x, side)
        return 0.0 if i is None else _clean(self.segments[i].shear_at(x), self.noise)

    def moment(self, x: float, side: Side | None = None) -> float:
        """Just to one side of x, as for the shear."""
        i = self._index(x, side)
        return 0.0 if i is None else _clean(self.segments[i].moment_at(x), self._moment_noise)

    @cached_property
    def key_shears(self) -> tuple[Extreme, ...]:
        """The shear at both ends of each segment and at each turning point."""
        return tuple(
            Extreme(_clean(segment.shear_at(x), self.noise), x)
            for segment in self.segments
            for x in segment.shear_stations()
        )

    @cached_property
    def key_moments(self) -> tuple[Extreme, ...]:
        """The moment at both ends of each segment and at each turning point."""
        return tuple(
            Extreme(_clean(segment.moment_at(x), self._moment_noise), x)
            for segment in self.segments
            for x in segment.moment_stations()
        )

    @cached_property
    def shear_max(self) -> Extreme:
        return _leftmost(self.key_shears, 1, self.noise)

    @cached_property
    def shear_min(self) -> Extreme:
        return _leftmost(self.key_shears, -1, self.noise)

    @cached_property
    def moment_max(self) -> Extreme:
        return _leftmost(self.key_moments, 1, self._moment_noise)

    @cached_property
    def moment_min(self) -> Extreme:
        return _leftmost(self.key_moments, -1, self._moment_noise)

    @cached_property
    def zero_shear(self) -> tuple[float, ...]:
        """Where the shear changes sign, smoothly or by a jump."""
        return sign_changes([(s.shear, s.shear_stations()) for s in self.segments], self.noise)

    @cached_property
    def contraflexure(self) -> tuple[float, ...]:
        """Where the moment changes sign, smoothly or by a jump."""
        pieces = [(s.moment, s.moment_stations()) for s in self.segments]
        return sign_changes(pieces, self._moment_noise)

    def strain_energy(self, EI: float) -> float:
        return fsum(segment.integral_of_moment_squared() for segment in self.segments) / (2 * EI)

    def deflection(self, x: float, EI: float) -> float:
        """Downward, like the loads."""
        i = self._index(x, None)
        if i is None:
            raise ValueError("The point is off the beam.")
        return -evaluate(self._elastic_curve[i], x - self._starts[i]) / EI

    @cached_property
    def _elastic_curve(self) -> list[Polynomial]:
        """EI times the rise of each segment."""
        at = [reaction.support.at for reaction in self.reactions]
        cuts = [bisect_left(self._starts, x - SAME_PLACE * self.beam.length) for x in at]
        curves: list[Polynomial] = []
        first_slope = slope = 0.0
        for i, j in pairwise(cuts):
            span = self.segments[i:j]
            start = -bend(span, 0, 0)[2] / (span[-1].end_at - span[0].start_at)
            first_slope = first_slope if curves else start
            more, slope, _ = bend(span, start, 0)
            curves += more
        _, turn, rise = bend(self.segments[: cuts[0]], 0, 0)
        tip_slope = first_slope - turn
        left = bend(self.segments[: cuts[0]], tip_slope, -rise - tip_slope * at[0])[0]
        return left + curves + bend(self.segments[cuts[-1] :], slope, 0)[0]

    @property
    def _moment_noise(self) -> float:
        return self.noise * self.beam.length / len(self.reactions)

    @cached_property
    def _starts(self) -> list[float]:
        return [segment.start_at for segment in self.segments]

    def _index(self, x: float, side: Side | None) -> int | None:
        length = self.beam.length
        step = 2 * SAME_PLACE * length
        x += -step if side == "left" or (side is None and x > length - step) else step
        return bisect_right(self._starts, x) - 1 if 0 <= x <= length else None


def analyse(beam: Beam) -> Solution:
    """Solve any beam that stands: statics for overhangs, slope compatibility between supports."""
    if beam.redundancy < 0:
        raise ValueError("The beam is a mechanism.")
    loading = _Loading(beam)
    supports = sorted(beam.supports, key=lambda support: support.at)
    nodes = [loading.node[support.at] for support in supports]
    if len(set(nodes)) < len(nodes):
        raise ValueError("Two supports are at the same place.")
    forces, couples, last = loading.forces, loading.couples, len(loading.x) - 1

    # Each stretch is started afresh from its own end actions, so no error runs along the beam.
    left, *before = loading.march(0, nodes[0], -forces[0], couples[0])
    before = before if left else [0.0, 0.0]
    after = [0.0, 0.0]
    if nodes[-1] < last:
        _, shear, moment = loading.march(nodes[-1], last, 0, 0)
        shear = forces[last] - shear
        after = [shear, -couples[last] - moment - shear * (beam.length - loading.x[nodes[-1]])]
    spans = [loading.span(i, j) for i, j in pairwise(nodes)]
    jumps = [couples[node] for node in nodes]
    jumps[0] += before[1]
    jumps[-1] -= after[1]
    end_moments = _end_moments(spans, [support.type == "fixed" for support in supports], jumps)

    segments, reactions = left, []
    for k, (support, node) in enumerate(zip(supports, nodes, strict=True)):
        if k < len(spans):
            (start, end), span = end_moments[k], spans[k]
            shear, moment, stop = span.shear + (end - start) / span.length, start, nodes[k + 1]
        else:
            shear, moment, stop = after[0], after[1], last
        force = _clean(shear - before[0] + forces[node], loading.noise)
        wall = moment - before[1] - couples[node] if support.type == "fixed" else 0.0
        reactions.append(Reaction(support, force, _clean(wall, loading.noise * beam.length)))
        more, *before = loading.march(node, stop, shear, moment)
        segments += more
    return Solution(beam, tuple(reactions), tuple(segments), loading.noise)


class _Span(NamedTuple):
    """A span taken as simply supported: its left shear, and EI times each end's rotation."""

    length: float
    shear: float
    left_turn: float
    right_turn: float


class _Loading:
    """The loads gathered at the nodes that bound the segments."""

    def __init__(self, beam: Beam) -> None:
        places = {0.0, beam.length, *(support.at for support in beam.supports)}
        for load in beam.loads:
            if isinstance(load, DistributedLoad):
                places.update((load.start_at, load.end_at))
            else:
                places.add(load.at)
        close = SAME_PLACE * beam.length
        if min(places) < -close or max(places) > beam.length + close:
            raise ValueError("A load or a support is off the beam.")
        self.x: list[float] = []
        self.node: dict[float, int] = {}
        for place in sorted(places):
            if not self.x or place - self.x[-1] > close:
                self.x.append(place)
            self.node[place] = len(self.x) - 1
        self.x[0], self.x[-1] = 0.0, beam.length

        count = len(self.x)
        self.forces, self.couples = [0.0] * count, [0.0] * count
        steps, kinks, opened = [0.0] * count, [0.0] * count, [0] * count
        size = 0.0
        for load in beam.loads:
            if isinstance(load, PointLoad):
                self.forces[self.node[load.at]] += load.force
                size += abs(load.force)
            elif isinstance(load, Couple):
                self.couples[self.node[load.at]] += load.moment
                size += abs(load.moment) / beam.length
            else:
                i, j = self.node[load.start_at], self.node[load.end_at]
                if j <= i:
                    raise ValueError("A distributed load must end to the right of its start.")
                extent = self.x[j] - self.x[i]
                for node, sign, intensity in ((i, 1, load.start), (j, -1, load.end)):
                    steps[node] += sign * intensity
                    kinks[node] += sign * (load.end - load.start) / extent
                    opened[node] += sign
                    size += abs(intensity) * extent / 2
        self.noise = 1e-12 * size

        self._intensity: list[tuple[float, float]] = []  # at each segment's start, and its gradient
        w, gradient, active = 0.0, 0.0, 0
        for i in range(count - 1):
            active += opened[i]
            w, gradient = (w + steps[i], gradient + kinks[i]) if active else (0.0, 0.0)
            self._intensity.append((w, gradient))
            w += gradient * (self.x[i + 1] - self.x[i])

    def march(
        self, first: int, last: int, shear: float, moment: float
    ) -> tuple[list[Segment], float, float]:
        """From V and M just right of one node: the segments, and V and M just left of another."""
        segments = []
        for i in range(first, last):
            if i > first:
                shear, moment = shear - self.forces[i], moment + self.couples[i]
            w, gradient = self._intensity[i]
            V = (shear, 0.0 - w, 0.0 - gradient / 2)
            segment = Segment(self.x[i], self.x[i + 1], V, integral(V, moment))
            segments.append(segment)
            shear, moment = segment.shear_at(segment.end_at), segment.moment_at(segment.end_at)
        return segments, shear, moment

    def span(self, first: int, last: int) -> _Span:
        length = self.x[last] - self.x[first]
        segments, _, moment = self.march(first, last, 0, 0)
        _, turn, rise = bend(segments, 0, 0)
        left_turn = rise / length - moment * length / 6
        return _Span(length, -moment / length, left_turn, turn - moment * length / 2 - left_turn)


def _end_moments(
    spans: list[_Span], fixed: list[bool], jumps: list[float]
) -> list[tuple[float, float]]:
    """The bending moments at both ends of each span, by the slope-deflection equations.

    The unknowns are EI times the slope at each support. The system is tridiagonal and
    diagonally dominant, so plain elimination is stable however many spans there are.
    """
    stiffness = [2 / span.length for span in spans]
    built_in = [
        (k * (s.right_turn - 2 * s.left_turn), k * (s.left_turn - 2 * s.right_turn))
        for k, s in zip(stiffness, spans, strict=True)
    ]
    sweep = [(0.0, 0.0)]  # slope = offset − share × the next slope
    rows = zip(
        fixed,
        jumps,
        pairwise([0, *stiffness, 0]),
        pairwise([(0, 0), *built_in, (0, 0)]),
        strict=True,
    )
    for is_fixed, jump, (k_left, k_right), (on_left, on_right) in rows:
        if is_fixed:
            sweep.append((0.0, 0.0))
            continue
        offset, share = sweep[-1]
        pivot = 2 * (k_left + k_right) - k_left * share
        sweep.append(((on_right[0] - on_left[1] - jump - k_left * offset) / pivot, k_right / pivot))
    slopes = [0.0]
    for offset, share in reversed(sweep[1:]):
        slopes.append(offset - share * slopes[-1])
    ends = [
        (start - k * (2 * a + b), end + k * (a + 2 * b))
        for k, (start, end), (a, b) in zip(
            stiffness, built_in, pairwise(slopes[:0:-1]), strict=True
        )
    ]
    # Statics gives the outermost moments exactly.
    if not fixed[0]:
        ends[0] = jumps[0], ends[0][1]
    if not fixed[-1]:
        ends[-1] = ends[-1][0], -jumps[-1]
    return ends


def _leftmost(values: Sequence[Extreme], sign: int, noise: float) -> Extreme:
    best = max(sign * extreme.value for extreme in values)
    return next(extreme for extreme in values if sign * extreme.value >= best - noise)


def _clean(value: float, noise: float) -> float:
    return 0.0 if abs(value) <= noise else value

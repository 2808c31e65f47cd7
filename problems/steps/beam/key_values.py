"""What is read from a beam's diagrams: peaks, extremes, and where the moment is zero."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from itertools import count
from operator import mul
from typing import NamedTuple

from derive.algebra.expr import Expr, call, symbol
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.mechanics.beam import Side
from problems.page.text import listed
from problems.steps.beam.diagrams import MOMENT_LAW, Diagrams, Stretch, diagrams_of
from problems.steps.beam.layout import Terms
from problems.steps.step import Work
from problems.worksheet.confirm import confirm
from problems.worksheet.pruning import ZERO, is_zero, pruned

_PEAKS = {
    "V": "The peak is where the distributed load is zero.",
    "M": "The peak is where the shear force is zero.",
}
_MOST_COMPARED = 3


class Key(NamedTuple):
    """A value on a diagram: to one side of a lettered point, or else between two, at `x()`."""

    value: Expr
    point: str
    side: Side
    x: Callable[[], Expr]


def key_values_of(work: Work, in_full: bool = False) -> KeyValues:
    """Works the diagrams first, if that is still to do. `in_full` is as for `diagrams_of`."""
    if (key := (KeyValues, work.beam)) not in work.p.worked:
        work.p.worked[key] = KeyValues(diagrams_of(work, in_full))
    return work.p.worked[key]


class KeyValues:
    def __init__(self, diagrams: Diagrams) -> None:
        self.diagrams, self.layout = diagrams, diagrams.layout
        self.work, self.p = diagrams.work, diagrams.p
        self._peaks: list[Key] | None = None
        self._shear_keys: list[Key] | None = None
        self._numbers = count(1)

    def _root(
        self, stretch: Stretch, label: str, terms: Terms, root: Expr | None, true: float, why: str
    ) -> tuple[int, Expr, Expr]:
        """Where a diagram is zero: the place's number, and how far it is into the stretch and
        from the left end."""
        n, start = next(self._numbers), stretch.start
        letter = "x" if start == "A" else "s"
        why += f" Let this be ${letter}_{{{n}}}$ from {start}."
        name = self.work.name(f"{letter}_{n}")
        into = self.p.solve(name, terms, why, label=label, root=root, unit="m")
        confirm(name, into.value, true - stretch.segment.start_at, 100 * stretch.segment.length)
        self.p.provisos.rising(into, 0, into, self.layout.gap(start, stretch.end))
        if start == "A":
            return n, into, into
        why = "Measure it from A."
        x = self.layout.line(f"x_{n}", self.layout.distance("A", start) + into, "m", why, true)
        self.work.slip(x, into, f"Measuring the distance from {start}, not from A,")
        return n, into, x

    def peaks(self) -> list[Key]:
        """The turning points of the moment that lie between the lettered points."""
        if self._peaks is None:
            self._peaks = []
            solution = self.layout.solution
            close = 1e-7 * solution.beam.length
            for stretch in self.diagrams.stretches:
                for x in stretch.segment.moment_stations()[1:-1]:
                    # A shear that only touches zero, as at the tip of a triangle, makes no peak.
                    if any(abs(x - crossing) < close for crossing in solution.zero_shear):
                        self._peaks.append(self._peak(stretch, x))
        return self._peaks

    def _peak(self, stretch: Stretch, x: float) -> Key:
        V, w, k, root = stretch.V, stretch.w, stretch.k, None
        if not is_zero(k):
            # The formula finds the root under a downward load; the other is its mirror.
            s = 1 if w.value + k.value * (x - stretch.segment.start_at) > 0 else -1
            root = pruned(
                self.p.use("load-shear-moment/linear-zero-shear", V_0=s * V, w_0=s * w, k=s * k)
            )
        why = (
            f"The moment peaks where the shear is zero, between {stretch.start} and {stretch.end}."
        )
        n, into, place = self._root(
            stretch, "V", partial(self.diagrams.shear_in, stretch), root, x, why
        )
        true = self.layout.solution.moment(x)
        moment = self.layout.line(
            f"M_{n}", self.diagrams.moment_in(stretch, into), "kN*m", "", true
        )
        wrong, advice = stretch.M + V * into, "The load on that length has a moment too."
        # Another stretch may have a peak too, where the same slip gives another value.
        where = stretch.start + stretch.end
        name = f"Leaving the distributed load out of the peak moment in {where}"
        self.work.slip(moment, wrong, name, advice)
        if is_zero(k) and {stretch.start, stretch.end} <= self.layout.forces.keys():
            simple = w * self.layout.distance(stretch.start, stretch.end) ** 2 / 8
            name = f"Using $wL^2/8$ for the span {where}, as if it had no moment at its ends,"
            self.work.slip(moment, simple, name)
        return Key(moment, "", "left", lambda: place)

    def _turning_shears(self) -> list[Key]:
        """The shear wherever a varying load passes through zero."""
        found = []
        for stretch in self.diagrams.stretches:
            for x in stretch.segment.shear_stations()[1:-1] if not is_zero(stretch.k) else ():
                why = f"The shear peaks where the load is zero, after {stretch.start}."
                load = partial(lambda w, k, s: w + k * s, stretch.w, stretch.k)
                n, into, _ = self._root(stretch, "", load, None, x, why)
                shear, true = self.diagrams.shear_in(stretch, into), self.layout.solution.shear(x)
                found.append(
                    Key(self.layout.line(f"V_{n}", shear, "kN", "", true), "", "left", lambda: ZERO)
                )
        return found

    def _keys(self, values: dict[tuple[str, str], Expr]) -> list[Key]:
        return [
            Key(value, point, "left" if side == "left" else "right", partial(self._reach, point))
            for (point, side), value in values.items()
        ]

    def _reach(self, point: str) -> Expr:
        return self.layout.distance("A", point)

    def key_moments(self) -> list[Key]:
        return [*self._keys(self.layout.moments), *self.peaks()]

    def place_of(self, x: float) -> Expr:
        """The distance from A of the peak that lies there."""
        return min((key.x() for key in self.peaks()), key=lambda place: abs(place.value - x))

    def extreme_moment(self, sign: int) -> Expr:
        words = ("sagging moment", "hogging moment")[sign < 0]
        return self._extreme("M", "kN*m", words, self.key_moments(), sign)

    def extreme_shear(self, sign: int) -> Expr:
        if self._shear_keys is None:
            self._shear_keys = [*self._keys(self.layout.shears), *self._turning_shears()]
        words = ("positive shear force", "negative shear force")[sign < 0]
        return self._extreme("V", "kN", words, self._shear_keys, sign)

    def _extreme(self, letter: str, unit: str, words: str, keys: list[Key], sign: int) -> Expr:
        distinct: dict[str, Key] = {}
        for key in keys:
            distinct.setdefault(key.value.text, key)
        best, *others = sorted(distinct.values(), key=lambda key: -sign * key.value.value)
        rivals = [key.value for key in others[: _MOST_COMPARED - 1] if sign * key.value.value > 0]
        end, place = "max" if sign > 0 else "min", f"at {best.point or 'that peak'}"
        if rivals and math.isclose(rivals[0].value, best.value.value):
            equals = dict.fromkeys(key.point or "that peak" for key in (best, others[0]))
            place = (
                f"at {listed(sorted(equals))}" if best.point or others[0].point else "at both peaks"
            )
        why = f"The {words} is greatest {place}."
        if sign * best.value.value <= 0:
            why = f"There is no {words}. The value comes nearest to it {place}."
        every = [key.value for key in (best, *others) if key.point or sign * key.value.value > 0]
        size = partial(mul, sign)
        if not rivals:
            if best.point:
                self.p.say(why)
            # The line may be a result in its own right too, such as a wall's moment.
            so_far = self.p.quantities.keys() - ({best.value.text} - self.p.boxed)
            if any(key.value.value for key in others):  # else it is taken, whatever its sign
                self.p.provisos.greatest(best.value, [best.value], every, size, spared=so_far)
            return best.value
        # The rivals stay in the line, unprinted, since a slip may make one of them the greatest.
        name = self.work.name(f"{letter}_{end}")
        self.p.say(f"{why[:-1]}, so ${symbol_tex(name)} = {SYMBOLIC.tex(best.value)}$.")
        found = self.p.cell(name, call(end, best.value, *rivals), unit=unit)
        self.p.provisos.greatest(found, [best.value, *rivals], every, size)
        if not best.point and not others[0].point:
            advice = "Compare all the peaks."
            self.work.slip(found, rivals[0], "Taking the smaller peak", advice)
        elif not best.point:
            advice = _PEAKS[letter]
            self.work.slip(found, rivals[0], "Looking only at the supports and loads", advice)
        return found

    def _by_trial(self, stretch: Stretch, x: float) -> Expr:
        # In a condition it comes before the unknowns, where a replay cannot find it again.
        of = None if self.p.open and self.p.open.solving else ()
        found, start = self.work.carried("x_c", x, "m", of), self.layout.gap("A", stretch.start)
        moment = partial(self.diagrams.moment_in, stretch)
        scale = max(abs(key.value) for key in self.layout.solution.key_moments)
        self.p.found_by_trial(found, lambda at: moment(at - start) / scale)
        self.p.provisos.rising(found, start, found, self.layout.gap("A", stretch.end))
        return found

    def contraflexure(self, x: float) -> Expr:
        """The distance from A of a place where the moment changes sign."""
        if point := self.layout.point_at(x):
            self.p.say(f"The bending moment changes sign at {point}.")
            return self._reach(point)
        stretch = next(each for each in self.diagrams.stretches if x < each.segment.end_at)
        V, M, w, use = stretch.V, stretch.M, stretch.w, self.p.use
        why = f"The moment passes through zero between {stretch.start} and {stretch.end}."
        if not is_zero(stretch.k):
            self.p.say(f"{why} With $s$ measured from {stretch.start}, it is the cubic")
            self.p.quote(MOMENT_LAW, M_0=M, V_0=V, w_0=w, k=stretch.k, x=symbol("s"))
            self.p.say("Its root is found by trial, and measured from A.")
            return self._by_trial(stretch, x)
        root = None
        if not is_zero(w) and is_zero(M):
            root = use("load-shear-moment/contraflexure-from-zero", V_0=V, w=w)
        elif not is_zero(w):
            after = w.value * (x - stretch.segment.start_at) > V.value
            key = "contraflexure" if after else "contraflexure-before"
            root = use(f"load-shear-moment/{key}", V_0=V, M_0=M, w=w)
        return self._root(stretch, "M", partial(self.diagrams.moment_in, stretch), root, x, why)[2]

"""A beam as its question draws it: with an ordinary size in place of each unknown one."""

from __future__ import annotations

from bisect import bisect
from dataclasses import replace
from itertools import accumulate, pairwise

from derive.algebra.expr import Expr
from derive.mechanics import beam as mechanics
from problems.steps.situation.beams import GivenBeam, GivenSpread
from problems.steps.stand_in import disguised, unknowns_in, unknowns_of
from problems.steps.step import Work
from problems.worksheet.pruning import ZERO

_SPAN = 3  # an ordinary one, in overhangs


class AsSet:
    """The `beam` has no weight of its own, and is `true` if it is otherwise to scale.

    Its points keep their order, since the question and the solution know them by their letters.
    """

    def __init__(self, work: Work) -> None:
        self.beam, self.true, given = work.solution.beam, True, work.beam
        if len(self.beam.loads) > len(given.loads):
            self.beam = replace(self.beam, loads=self.beam.loads[: len(given.loads)])
        self._places: list[Expr] = []
        self._xs: list[float] = []
        self._drawn: list[float] = []
        if unknowns_of(work.p):
            self._move_points(work)
            self._level_loads(work)

    def at(self, x: float) -> float:
        """Where one of its points is drawn."""
        return self._drawn[_nearest(self._xs, x)] if self._drawn else x

    def between(self, start: float, end: float) -> Expr | None:
        """What a length of the drawing stands for, unless the points are in their true places."""
        if not self._drawn:
            return None
        first, last = (self._places[_nearest(self._drawn, x)] for x in (start, end))
        return last - first

    def _move_points(self, work: Work) -> None:
        if not (unknowns := unknowns_in(work.p, places := _places(work.beam))):
            return
        beam, close = self.beam, mechanics.SAME_PLACE * self.beam.length
        for place in sorted(places, key=lambda place: place.value):
            if not self._xs or place.value - self._xs[-1] > close:
                self._places.append(place)
                self._xs.append(place.value)
        held = [support.at for support in beam.supports]
        middles = ((a + b) / 2 for a, b in pairwise(self._xs))
        usual = [_SPAN if min(held) < x < max(held) else 1 for x in middles]
        if not (gaps := disguised([b - a for a, b in pairwise(self._places)], usual, unknowns)):
            return
        self._drawn, at = [0, *accumulate(gaps)], self.at

        def moved(load: mechanics.Load) -> mechanics.Load:
            if isinstance(load, mechanics.DistributedLoad):
                return replace(load, start_at=at(load.start_at), end_at=at(load.end_at))
            return replace(load, at=at(load.at))

        stretches = [mechanics.Stretch(at(s.start_at), at(s.end_at), s.EI) for s in beam.stretches]
        supports = [replace(support, at=at(support.at)) for support in beam.supports]
        loads, hinges = list(map(moved, beam.loads)), list(map(at, beam.hinges))
        self.beam = mechanics.Beam(self._drawn[-1], supports, loads, stretches or None, hinges)
        self.true = False

    def _level_loads(self, work: Work) -> None:
        """A distributed load is drawn as high as it is intense."""
        spread = {n: w for n, w in enumerate(work.beam.loads) if isinstance(w, GivenSpread)}
        sizes = [size for w in spread.values() for size in (w.first, w.last) if size.value]
        unknowns = unknowns_in(work.p, sizes)
        if not (unknowns and (heights := disguised(sizes, [1] * len(sizes), unknowns))):
            return
        height, loads = dict(zip(sizes, heights, strict=True)), list(self.beam.loads)
        for n, w in spread.items():
            if isinstance(load := loads[n], mechanics.DistributedLoad):
                loads[n] = replace(load, start=height.get(w.first, 0), end=height.get(w.last, 0))
        self.beam, self.true = replace(self.beam, loads=loads), False


def _places(beam: GivenBeam) -> list[Expr]:
    found = [ZERO, beam.length, *(support.at for support in beam.supports), *beam.hinges]
    found += [stretch.start for stretch in beam.stretches]
    for load in beam.loads:
        found += [load.start, load.end or ZERO] if isinstance(load, GivenSpread) else [load.at]
    return found


def _nearest(xs: list[float], x: float) -> int:
    after = min(bisect(xs, x), len(xs) - 1)
    return after - 1 if after and x - xs[after - 1] < xs[after] - x else after

"""A beam in symbols: its lettered points, the distances between them, and its loads."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import Literal, NamedTuple

from derive.algebra.expr import Expr, Operand, symbol, total
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.cached import cached_property
from derive.mechanics import beam as mechanics
from problems.page.blocks import Equation
from problems.steps.section.weight import weight
from problems.steps.situation.beams import GivenForce, GivenSpread
from problems.steps.step import Work, once
from problems.worksheet.confirm import confirm
from problems.worksheet.pruning import ZERO, is_zero, pruned
from problems.worksheet.terms import collected

LETTERS = "ABCDEFGHJKPQ"
_MOST_LOADS, _MOST_UNKNOWNS = 10, 8
_CLOSEST = 1 / 500


class PointForce(NamedTuple):
    at: str
    size: Expr


class PointCouple(NamedTuple):
    at: str
    size: Expr


class Spread(NamedTuple):
    """A distributed load, from one point to another."""

    start: str
    end: str
    first: Expr
    last: Expr

    @property
    def uniform(self) -> bool:
        return self.first.text == self.last.text


Load = PointForce | PointCouple | Spread
Terms = Callable[[Expr], Expr]


def is_crowded(work: Work) -> bool:
    """Whether the beam has too many points to letter, or any too close for a calculator."""
    return bool(work.p.worked.get("tabulate")) or _is_intricate(work)


@once("beam")
def _is_intricate(work: Work) -> bool:
    beam, segments = work.solution.beam, work.solution.segments
    close = min(segment.length for segment in segments) < _CLOSEST * beam.length
    many = len(segments) >= len(LETTERS) or len(beam.loads) > _MOST_LOADS
    # The constants of the elastic curve, and any reactions that must be found with them.
    unknowns = 2 + len(beam.hinges)
    unknowns += beam.redundancy and beam.redundancy + unknowns
    many |= not beam.is_ordinary and unknowns > _MOST_UNKNOWNS
    return close or many


def lettered(work: Work) -> dict[str, float]:
    """The place of each end, support and load, by its letter. A crowded beam has none."""
    places = [0.0, *(segment.end_at for segment in work.solution.segments)]
    return {} if is_crowded(work) else dict(zip(LETTERS, places, strict=False))


@once("beam")
def layout_of(work: Work) -> Layout:
    return Layout(work)


class Layout:
    """Points are letters, in order from the left. A cut between B and C has a name such as Bx1.

    `stretches` has each EI by the point where it starts. A hinge's force acts upward on the part to
    its right. `forces` and `couples` are the reactions found so far, by point. Once the diagrams
    have been worked, `shears` and `moments` hold their values, as `shears["B", "left"]`.
    `by_cut["M", "B", "left"]` is a value found from a free body, and the part that was kept.
    """

    def __init__(self, work: Work) -> None:
        self.work, self.solution, beam = work, work.solution, work.beam
        self.illustrated, self.at = work.illustrated, lettered(work)
        self.points = "".join(self.at)
        self._places: dict[str, Expr] = {"A": ZERO, self.points[-1]: beam.length}
        self.given = {self._point(each.at): each for each in beam.supports}
        self.supports = {point: each.type for point, each in self.given.items()}
        self.hinges = sorted(map(self._point, beam.hinges))
        self.stretches = {self._point(each.start): each.EI for each in beam.stretches}
        self.applied: list[Load] = []
        for load in beam.loads:
            if isinstance(load, GivenSpread):
                ends = self._point(load.start), self._point(load.end or beam.length)
                first, last = (size if size.value else ZERO for size in (load.first, load.last))
                self.applied += [Spread(*ends, first, last)] if first.value or last.value else []
            else:
                kind = PointForce if isinstance(load, GivenForce) else PointCouple
                point = self._point(load.at)
                self.applied += [kind(point, load.size)] if load.size.value else []
        self.forces = {point: each.force for point, each in self.given.items() if each.force}
        self.finish: Callable[[], None] | None = None  # finds the reactions that are still to come
        self.is_drawn = True  # a closing check does without the free body
        self.hinge_forces: dict[str, Expr] = {}
        self.couples: dict[str, Expr] = {}
        self.shears: dict[tuple[str, str], Expr] = {}
        self.moments: dict[tuple[str, str], Expr] = {}
        self.by_cut: dict[tuple[str, str, str], tuple[Expr, mechanics.Side]] = {}
        self._distances: dict[tuple[str, str], Expr] = {}
        self._intensities: dict[tuple[Spread, str], Expr] = {}

    @cached_property
    def loads(self) -> list[Load]:
        """Those that are applied and the beam's own weight, which is worked when first needed."""
        if not self.work.beam.self_weight:
            return self.applied
        own, whole = weight(self.work), ("A", self.points[-1])
        alike = [x for x in self.applied if isinstance(x, Spread) and x.uniform and x[:2] == whole]
        if alike:
            why = "Add the beam's own weight to the uniform load."
            own = self.work.line(
                "w_total", total([*(x.first for x in alike), own]), why, unit="kN/m"
            )
        return [*(x for x in self.applied if x not in alike), Spread(*whole, own, own)]

    @property
    def walls(self) -> list[str]:
        return sorted(point for point, kind in self.supports.items() if kind == "fixed")

    def _point(self, place: Expr) -> str:
        x = place.value
        point = min(self.points, key=lambda letter: abs(self.at[letter] - x))
        self._places.setdefault(point, place)
        return point

    def apart(self, first: str, second: str) -> Expr:
        return self.distance(min(first, second), max(first, second))

    def place(self, point: str) -> Expr:
        """Its distance from the left end, as it was given."""
        return self._places[point]

    def point_at(self, x: float) -> str:
        """The letter of the point at that place, or "" if there is none."""
        close = 2 * mechanics.SAME_PLACE * self.solution.beam.length
        return next((point for point in self.points if abs(self.at[point] - x) <= close), "")

    def cut(self, x: Expr) -> str:
        """A further point, which lies between two of the lettered ones."""
        before = max(point for point in self.points if self.at[point] < x.value)
        name = f"{before}x{len(self.at)}"
        self.at[name], self._places[name] = x.value, x
        return name

    def distance(self, start: str, end: str) -> Expr:
        """Negative if `end` is left of `start`."""
        if end < start:
            return -self.distance(end, start)
        if (start, end) not in self._distances:
            self._distances[start, end] = self._measure(start, end)
        return self._distances[start, end]

    def gap(self, start: str, end: str) -> Expr:
        """As `distance`, but never given a symbol, since it is not to be printed."""
        return self._places[end] - self._places[start]

    def _measure(self, start: str, end: str) -> Expr:
        if len(start + end) > 2:
            near, far = (
                self.distance("A", point) if point in self.points else self._places[point]
                for point in (start, end)
            )
            return collected(far - near)
        gap = collected(self._places[end] - self._places[start])
        found = self.work.read_off(f"L_{start}{end}", gap, "m", most=1)
        if found is not gap:
            words = f"{found:s} = {self.work.p.length(found.value, 'm')}"
            sentence = f"Write {words} for the distance from {start} to {end}, and so on."
            self.work.p.define("distances", found.name, sentence)
        return found

    def scale(self, unit: str) -> float:
        """The size that a result in that unit could have, which sets its rounding error."""
        dimension, beam = self.work.p.unit(unit).dimension, self.solution.beam
        return self.solution.total_load**dimension.force * beam.length**dimension.length

    def line(
        self, name: str, expr: Operand, unit: str, why: str = "", true: float | None = None
    ) -> Expr:
        """A worked line. One that comes to nothing gives a written zero, which later lines drop."""
        expr = pruned(expr)
        if self.is_something(name, expr.value, unit, true) or self.work.p.is_open(expr):
            return self.work.line(name, expr, why, unit=unit)
        middle = () if is_zero(expr) else (SYMBOLIC.tex(expr),)
        return self._zero(why, Equation((symbol_tex(name), *middle, "0"), ", ".join(expr.sources)))

    def balance(
        self,
        name: str,
        label: str,
        terms: Terms,
        unit: str,
        why: str,
        true: float,
        root: Expr | None = None,
    ) -> Expr:
        """An equation, solved for its one unknown. Give the `root` if that occurs twice in it."""
        if abs(true) <= 1e-11 * self.scale(unit) and not self.work.p.is_open(terms(ZERO)):
            filled = pruned(terms(ZERO))
            confirm(
                name, filled.value, 0, 100 * self.scale(unit) * max(1, self.at[self.points[-1]])
            )
            stated = SYMBOLIC.tex(pruned(terms(symbol(name))))
            links = label, stated, rf"0, \text{{ so }} {symbol_tex(name)} = 0"
            return self._zero(why, Equation(tuple(filter(None, links))))
        name = self.work.name(name)
        found = self.work.p.solve(name, terms, why, label=label, root=root, unit=unit)
        self.is_something(name, found.value, unit, true)
        return found

    def is_something(self, name: str, value: float, unit: str, true: float | None) -> bool:
        if true is None:
            return bool(value)
        scale = self.scale(unit)
        # A short span turns a small error in a moment into a large one in a force.
        confirm(name, value, true, 100 * scale)
        return bool(value) and abs(true) > 1e-11 * scale

    def _zero(self, why: str, equation: Equation) -> Expr:
        if why:
            self.work.p.say(why)
        self.work.p.show(equation)
        return ZERO

    def reaction(self, point: str) -> mechanics.Reaction:
        """What the general solver finds at that support."""
        return self.solution.reactions[sorted(self.supports).index(point)]

    def wall_symbol(self, point: str) -> str:
        """A wall's clockwise couple is the bending moment only at the left end of the beam."""
        alone = not any(isinstance(load, PointCouple) for load in self.acting_at(point))
        return "M_A" if point == "A" and alone else f"M_{point}_wall"

    def intensity(self, load: Spread, point: str) -> Expr:
        if load.uniform or point in (load.start, load.end):
            return load.first if point == load.start else load.last
        if (load, point) not in self._intensities:
            rise = (load.last - load.first) * self.distance(load.start, point)
            name, place = (point, point) if point in self.points else ("x", "the cut")
            self._intensities[load, point] = self.line(
                f"w_{name}",
                load.first + rise / self.distance(load.start, load.end),
                "kN/m",
                f"By proportion, the varying load has this intensity at {place}.",
            )
        return self._intensities[load, point]

    def between(self, start: str, end: str) -> list[Load]:
        """The loads between two points, without any that act at the points themselves."""
        found: list[Load] = []
        for load in self.loads:
            if not isinstance(load, Spread):
                found += [load] if start < load.at < end else []
            elif (a := max(start, load.start)) < (b := min(end, load.end)):
                found.append(Spread(a, b, self.intensity(load, a), self.intensity(load, b)))
        return found

    def acting_at(self, point: str) -> list[Load]:
        return [load for load in self.loads if not isinstance(load, Spread) and load.at == point]

    def on_link(self, start: str, end: str) -> list[Load]:
        """The loads on a part between hinges. One at a hinge counts with the part on its left."""
        first = self.acting_at(start) if start == "A" else []
        return [*first, *self.between(start, end), *self.acting_at(end)]

    def beyond(self, point: str, side: Literal["left", "right"]) -> list[Load]:
        """All loads on one side of a point, without those at it."""
        end = self.points[0 if side == "left" else -1]
        return [*self.between(*sorted((point, end))), *self.acting_at(end)] if end != point else []

    def weight(self, loads: Sequence[Load]) -> Expr:
        """The sum of their forces."""
        return total(force for load in loads for force in self._forces(load))

    def turning(self, loads: Sequence[Load], about: str, sense: int = 1) -> Expr:
        """The sum of their moments: clockwise, or with a `sense` of −1 anticlockwise."""
        terms = []
        for load in loads:
            if isinstance(load, PointCouple):
                terms.append(sense * load.size)
            forces = self._forces(load)[::sense]
            terms += [F * a for F, a in zip(forces, self._arms(load, about, sense), strict=True)]
        return total(terms)

    def known(self, letter: str, point: str, side: str) -> Expr | None:
        """The shear force "V" or the moment "M" there, if it has been worked."""
        if (letter, point, side) in self.by_cut:
            return self.by_cut[letter, point, side][0]
        if (
            (letter, point) == ("M", "A")
            and point in self.couples
            and self.wall_symbol(point) == "M_A"
        ):
            return self.couples[point]
        return (self.shears if letter == "V" else self.moments).get((point, side))

    def _forces(self, load: Load) -> list[Expr]:
        """A varying load is a triangle for each of its ends."""
        if not isinstance(load, Spread):
            return [load.size] if isinstance(load, PointForce) else []
        length = self.distance(load.start, load.end)
        if load.uniform:
            return [load.first * length]
        return [load.first * length / 2, load.last * length / 2]

    def _arms(self, load: Load, about: str, sense: int) -> Iterator[Expr]:
        if isinstance(load, PointForce):
            yield self.distance(*(about, load.at)[::sense])
        elif isinstance(load, Spread):
            length = self.distance(load.start, load.end)
            offset = self.distance(*(about, (load.start, load.end)[::sense][0])[::sense])
            for part in [length / 2] if load.uniform else [length / 3, 2 * length / 3]:
                yield part + offset if offset.op == "neg" else offset + part

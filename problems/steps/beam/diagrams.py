"""Shear force and bending moment all along a beam, worked from its left end."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from derive.algebra.expr import Expr, symbol, total
from derive.algebra.tex import SYMBOLIC
from derive.mechanics.beam import Side
from derive.mechanics.segment import Segment
from problems.page.text import listed
from problems.steps.beam.layout import Layout, PointCouple, PointForce, Spread
from problems.steps.beam.reactions import held
from problems.steps.step import Work
from problems.worksheet.pruning import ZERO, is_zero, pruned
from problems.worksheet.quantity import Quantity
from problems.worksheet.working import Cell

_SHAPES = {
    "no load": "the shear is constant and the moment follows a straight line",
    "a uniform load": "the shear follows a straight line and the moment a parabola",
    "a varying load": "the shear follows a parabola and the moment a cubic",
}
_STARTS = {
    "V": "The shear starts as the force at A, which is negative if it acts downward.",
    "M": "The moment starts as the couple at A, which sags the beam if it is clockwise.",
}
_SHEAR_LAW = "load-shear-moment/linear-shear"
MOMENT_LAW = "load-shear-moment/linear-moment"


class Stretch(NamedTuple):
    """From one point to the next. V, M and w are at its start, and k is the gradient of w."""

    start: str
    end: str
    V: Expr
    M: Expr
    w: Expr
    k: Expr
    segment: Segment


def diagrams_of(work: Work, in_full: bool = False) -> Diagrams:
    """The values at the lettered points: line by line if they are the point, else in a table."""
    if (key := (Diagrams, work.beam)) not in work.p.worked:
        layout = held(work)
        tabulated = bool(layout.by_cut) or (not in_full and len(layout.points) > 2)
        diagrams = work.p.worked[key] = Diagrams(layout, tabulated)
        diagrams.march()
    return work.p.worked[key]


class Diagrams:
    def __init__(self, layout: Layout, tabulated: bool) -> None:
        self.layout, self.work, self.p = layout, layout.work, layout.work.p
        self.stretches: list[Stretch] = []
        self._tabulated = tabulated

    def march(self) -> None:
        self._say(
            "Work from the left end. The shear force $V$ is the net upward force left of a cut, "
            "and the bending moment $M$ is positive when it sags the beam."
        )
        ends = pairwise(self.layout.points)
        for (a, b), segment in zip(ends, self.layout.solution.segments, strict=True):
            self._cross(a)
            self._run(a, b, segment)
        if self._tabulated:
            self._table()

    def _say(self, text: str) -> None:
        if not self._tabulated:
            self.p.say(text)

    def _table(self) -> None:
        layout, p = self.layout, self.p
        loads = {"w_0": [s.w for s in self.stretches], "k": [s.k for s in self.stretches]}
        absent = {name: ZERO for name, values in loads.items() if all(map(is_zero, values))}
        known = {
            "V_0": symbol("V_R"),
            "w_0": symbol("w"),
            "k": symbol("k"),
            "x": symbol("s"),
            **absent,
        }
        shear = SYMBOLIC.tex(p.use(_SHEAR_LAW, **known), nested=True)
        moment = SYMBOLIC.tex(p.use(MOMENT_LAW, M_0=symbol("M"), **known), nested=True)
        couples = any(self._jumps(point)[1] for point in layout.points[1:-1])
        where = ""
        if not absent:
            where = ", where the load starts at that row's $w$ and changes at the rate $k$"
        elif "k" not in absent:
            where = ", where the load starts from zero and changes at the rate $k$"
        elif "w_0" not in absent:
            where = ", where $w$ is the load on that stretch"
        p.say(
            "Work from A. Just left and right of a point the shear force is $V_L$ and $V_R$: it "
            f"jumps at each force{', as the moment does at a couple' if couples else ''}. At a "
            f"distance $s$ past a point, the shear force is ${shear}$ and the moment is "
            f"${moment}${where}. The table's $s$ reaches the next point."
        )

        def column(name: str, values: list[Expr | None], unit: str) -> list[Cell]:
            return [
                "" if value is None else "$0$" if is_zero(value) else self._cell(name, value, unit)
                for value in values
            ]

        def sides(values: dict[tuple[str, str], Expr], *order: str) -> list[Expr | None]:
            found = ([values.get((point, side)) for side in order] for point in layout.points)
            return [next(filter(None, each), None) for each in found]

        columns = {
            "$V_L$": column("V", sides(layout.shears, "left"), "kN"),
            "$V_R$": column("V", sides(layout.shears, "right"), "kN"),
        }
        for heading, *order in (
            (("$M_L$", "left"), ("$M_R$", "right")) if couples else (("$M$", "left", "right"),)
        ):
            columns[heading] = column("M", sides(layout.moments, *order), "kN*m")
        lengths: list[Expr | None] = [layout.distance(s.start, s.end) for s in self.stretches]
        columns["$s$"] = column("s", [*lengths, None], "m")
        if "w_0" not in absent:
            columns["$w$"] = column("w", [*(s.w for s in self.stretches), None], "kN/m")
        if "k" not in absent:
            columns["$k$"] = column("k", [*(s.k for s in self.stretches), None], "kN/m**2")
        p.table(["", *columns], list(zip(layout.points, *columns.values(), strict=True)))

    def _cell(self, name: str, value: Expr, unit: str) -> Quantity:
        if isinstance(value, Quantity) and value.unit is self.p.unit(unit):
            return value
        return self.p.cell(self.work.name(f"{name}_row{len(self.p.quantities)}"), value, unit=unit)

    def shear_in(self, stretch: Stretch, x: Expr) -> Expr:
        return self.p.use(_SHEAR_LAW, V_0=stretch.V, w_0=stretch.w, k=stretch.k, x=x)

    def moment_in(self, stretch: Stretch, x: Expr) -> Expr:
        return self.p.use(MOMENT_LAW, M_0=stretch.M, V_0=stretch.V, w_0=stretch.w, k=stretch.k, x=x)

    def _jumps(self, point: str) -> tuple[list[Expr], list[Expr]]:
        """The upward forces and the clockwise couples at a point."""
        layout, loads = self.layout, self.layout.acting_at(point)
        forces = [layout.forces.get(point, ZERO)]
        forces += [-load.size for load in loads if isinstance(load, PointForce)]
        couples = [layout.couples.get(point, ZERO)]
        couples += [load.size for load in loads if isinstance(load, PointCouple)]
        return [f for f in forces if not is_zero(f)], [c for c in couples if not is_zero(c)]

    def _value(self, letter: str, point: str, side: Side, expr: Expr, why: str) -> None:
        layout, is_shear = self.layout, letter == "V"
        jumps = self._jumps(point)[not is_shear] and point in layout.points[1:-1]
        name = f"{letter}_{point}_{side[0].upper()}" if jumps else f"{letter}_{point}"
        true = (layout.solution.shear if is_shear else layout.solution.moment)(
            layout.at[point], side
        )
        if jumps and not self._tabulated and self.work.first_time("sides"):
            why = f"{why} The subscripts $L$ and $R$ mean just left and just right of {point}."
        values, unit = (layout.shears, "kN") if is_shear else (layout.moments, "kN*m")
        if (letter, point, side) in layout.by_cut:
            values[point, side] = layout.by_cut[letter, point, side][0]
        elif not self._tabulated:
            values[point, side] = layout.line(name, expr, unit, why.strip(), true)
        elif layout.is_something(name, pruned(expr).value, unit, true):
            values[point, side] = self.p.cell(self.work.name(name), pruned(expr), unit=unit)
        else:
            values[point, side] = ZERO

    def _start(self, V: Expr, M: Expr) -> None:
        """A value that is zero, or has a symbol already, needs no line of its own."""
        self.layout.shears["A", "right"], self.layout.moments["A", "right"] = V, M
        values = {"V": ("shear", V), "M": ("moment", M)}
        plain = [
            f"the {word} is {f'{value:=}' if isinstance(value, Quantity) else 'zero'}"
            for word, value in values.values()
            if not value.args
        ]
        if is_zero(V) and is_zero(M):
            self._say("Both are zero at A.")
        elif plain:
            self._say(f"At A {listed(plain)}.")
        for letter, (_, value) in values.items():
            if value.args:
                self._value(letter, "A", "right", value, _STARTS[letter])

    def _cross(self, point: str) -> None:
        layout, (forces, couples) = self.layout, self._jumps(point)
        if point == "A":
            self._start(pruned(total(forces)), pruned(total(couples)))
            return
        V = layout.shears[point, "right"] = layout.shears[point, "left"]
        M = layout.moments[point, "right"] = layout.moments[point, "left"]
        if forces:
            why = f"The shear jumps at {point}."
            if self.work.first_time("force jump"):
                why = f"The force at {point} makes the shear jump, in the direction of the force."
            self._value("V", point, "right", total([V, *forces]), why)
        if couples:
            why = f"The moment jumps at {point}."
            if self.work.first_time("couple jump"):
                why = f"The couple at {point} makes the moment jump, upward if it is clockwise."
            self._value("M", point, "right", total([M, *couples]), why)
            jumped = layout.moments[point, "right"]
            if ("M", point, "right") not in layout.by_cut:
                name = f"Making the moment jump the wrong way at {point}"
                advice = "From left to right, a clockwise couple adds a sagging moment."
                self.work.slip(jumped, M - total(couples), name, advice)

    def _run(self, a: str, b: str, segment: Segment) -> None:
        layout, (w, k) = self.layout, self._loading(a, b, segment)
        stretch = Stretch(
            a, b, layout.shears[a, "right"], layout.moments[a, "right"], w, k, segment
        )
        self.stretches.append(stretch)
        kind = "a varying load" if not is_zero(k) else "no load" if is_zero(w) else "a uniform load"
        if kind == "no load" and is_zero(stretch.V):
            layout.shears[b, "left"], layout.moments[b, "left"] = stretch.V, stretch.M
            held = f"at {stretch.M:=}" if isinstance(stretch.M, Quantity) else "zero"
            self._say(f"From {a} to {b} there is no load and no shear, so the moment stays {held}.")
            return
        why = f"From {a} to {b} there is {kind}."
        if self.work.first_time(kind):
            why = f"From {a} to {b} there is {kind}, so {_SHAPES[kind]}."
        length = layout.distance(a, b)
        # A table has a row for the point, from which later lines take the shear by its own name.
        if kind == "no load" and not (self._tabulated and not self._jumps(b)[0]):
            layout.shears[b, "left"] = stretch.V
        else:
            self._value("V", b, "left", self.shear_in(stretch, length), why)
            why = ""
        if b == layout.points[-1] and not layout.solution.moment(segment.end_at, "left"):
            why = f"{why} The moment comes back to zero at the end {b}, as it must."
        self._value("M", b, "left", self.moment_in(stretch, length), why)

    def _loading(self, a: str, b: str, segment: Segment) -> tuple[Expr, Expr]:
        layout = self.layout
        spreads = [load for load in layout.loads if isinstance(load, Spread)]
        loads = [load for load in spreads if load.start <= a < load.end]
        w = pruned(total(layout.intensity(load, a) for load in loads))
        if len(loads) > 1 and w.args:
            why = f"Add the distributed loads just right of {a}."
            w = layout.line(f"w_{a}{b}", w, "kN/m", why, -segment.shear[1])
        varying = [load for load in loads if not load.uniform]
        if not varying:
            return w, ZERO
        if varying == [load for load in spreads if not load.uniform and load.start < a <= load.end]:
            return w, self.stretches[-1].k
        k = total((x.last - x.first) / layout.distance(x.start, x.end) for x in varying)
        why = f"Beyond {a} the intensity of the load changes by $k$ in each unit of length."
        return w, layout.line(f"k_{a}{b}", k, "kN/m**2", why, -2 * segment.shear[2])

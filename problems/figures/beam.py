"""A loaded beam, with its shear and moment diagrams under it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import pi
from typing import Self

from derive.mechanics.beam import Beam, Couple, DistributedLoad, PointLoad, Solution, Support
from problems.figures.canvas import WHITE, Canvas
from problems.figures.diagrams import draw_moment, draw_shear
from problems.figures.dimensions import Formatter
from problems.figures.lettering import measure
from problems.figures.outline import distinct
from problems.figures.scene import MEDIUM, OUTLINE, THIN, Line, Pen, Scene

_HALF = 2.75  # of the beam's drawn depth
_MOST_LINKS = 10
_MOST_LABELS = 6  # of couples, and of distributed loads
_LAYERS = 3
_SUPPORT = Pen(0.55, fill=0.93)

LoadLabel = str | tuple[str, str]


def spread(wanted: Sequence[float], widths: Sequence[float]) -> list[float]:
    """Centres, in order and as near as can be to those wanted, at which no widths overlap."""
    groups: list[tuple[float, int, float]] = []  # sum of wished-for left ends, count, width
    for centre, width in zip(wanted, widths, strict=True):
        total, count = centre - width / 2, 1
        while groups and groups[-1][0] / groups[-1][1] + groups[-1][2] > total / count:
            before, more, wide = groups.pop()
            total, count, width = before + total - count * wide, count + more, width + wide
        groups.append((total, count, width))
    centres: list[float] = []
    for total, count, _ in groups:
        left = total / count
        for width in widths[len(centres) : len(centres) + count]:
            centres.append(left + width / 2)
            left += width
    return centres


class BeamDrawing:
    """The beam and its loads, with a label for each load in order; `scene` ends it.

    A varying load may have a pair of labels, for its two ends. `width` is the drawn length in
    points. Without `supports` it is a free body.
    """

    def __init__(
        self,
        beam: Beam,
        labels: Sequence[LoadLabel] = (),
        *,
        width: float = 230,
        supports: bool = True,
    ) -> None:
        self.beam, self.canvas, self.width = beam, Canvas(), width
        self.scale = width / beam.length
        self._supported = supports
        self._floor = -_HALF  # the lowest that anything under the beam reaches
        self._feet: dict[float, float] = {}  # where an extension line may start, by position
        self._taken: list[tuple[float, float]] = []  # stretches under the beam that reactions fill
        self._chain: list[float] = []
        self._length: Formatter = str
        self._diagrams: list[tuple[bool, Solution, Formatter | None, Formatter | None, str]] = []
        kinds = ", ".join(support.type for support in beam.supports)
        self._facts = [
            f"Beam with supports, in turn: {kinds}" if supports else "Beam as a free body"
        ]
        self.canvas.rectangle(0, -_HALF, width, _HALF, Pen(0.7, fill=0.8))
        for support in beam.supports if supports else ():
            self._support(support)
        loads = list(zip(beam.loads, labels or [""] * len(beam.loads), strict=True))
        top = self._distributed([(w, t) for w, t in loads if isinstance(w, DistributedLoad)])
        couples = [(c, _joined(t)) for c, t in loads if isinstance(c, Couple) and c.moment]
        for place, (couple, label) in enumerate(couples):
            self._couple(couple, label if place < _MOST_LABELS else "")
        points = [
            (p.at, p.force, _joined(t)) for p, t in loads if isinstance(p, PointLoad) and p.force
        ]
        self._forces(points, _HALF, max(top + 19, 29))
        self._facts += [_described(load, _joined(label)) for load, label in loads[:12]]

    def dimensions(self, length: Formatter, at: Iterable[float] | None = None) -> Self:
        """A chain through the ends and the given places, or else every support and load."""
        beam = self.beam
        choices = [list(at)] if at is not None else [_stations(beam), [s.at for s in beam.supports]]
        chains = (distinct([0, beam.length, *xs], 1e-6 * beam.length) for xs in [*choices, []])
        self._chain = next(chain for chain in chains if len(chain) <= _MOST_LINKS + 1)
        self._length = length
        return self

    def points(self, names: Mapping[float, str]) -> Self:
        """Letters, by position."""
        for at, name in names.items():
            x = at * self.scale
            end = (-1 if x < 0.01 else 1) * (x < 0.01 or x > self.width - 0.01)
            held = [s.type for s in self.beam.supports if s.at == at and self._supported]
            if end and held != ["fixed"]:
                spots = [(x + end, 0.0, "e" if end > 0 else "w"), (x + 5 * end, -_HALF, "s")]
            elif end:
                spots = [(x - end, -_HALF - 1, "sw" if end > 0 else "se")]
            else:
                spots = []
            for gap in (0, 4, 8):
                spots += [(x + gap, -_HALF - 0.5, "se"), (x - gap, -_HALF - 0.5, "sw")]
            self.canvas.place(name, spots)
            if not held and not end:
                self.canvas.line(x, -_HALF, x, _HALF, MEDIUM)
        self._facts.append("points " + ", ".join(names.values()))
        return self

    def reactions(self, labels: Sequence[str], moments: Sequence[str] = ()) -> Self:
        """An upward arrow at each support from left to right, and a couple at each wall.

        The couples are drawn hogging, so a label gives the size of a hogging moment.
        """
        held = sorted(self.beam.supports, key=lambda support: support.at)
        start = self._floor - 1 if self._supported else -_HALF
        forces = [(s.at, -1.0, label) for s, label in zip(held, labels, strict=True)]
        self._floor = self._forces(forces, start, start - 21) - 8
        for wall, label in zip((s for s in held if s.type == "fixed"), moments, strict=False):
            x, left = wall.at * self.scale, wall.at < self.beam.length / 2
            sweep = (1.3 * pi, 0.65 * pi) if left else (-0.3 * pi, 0.35 * pi)
            self.canvas.arc(x, 0, 15, sweep[1], sweep[0], label, OUTLINE, arrow=True)
        self._facts.append("reactions " + ", ".join([*labels, *moments]))
        return self

    def axial(self, label: str, tension: bool = True) -> Self:
        """A force along the beam at each end that is not built in."""
        walls = {s.at for s in self.beam.supports if s.type == "fixed" and self._supported}
        for at, out in ((0.0, -1), (self.beam.length, 1)):
            if at not in walls:
                near, far = at * self.scale + out, at * self.scale + 26 * out
                self.canvas.arrow(*((near, 0, far, 0) if tension else (far, 0, near, 0)))
                spots = [(far - 10 * out, 1.5, "n"), (near + 3 * out, 2, "ne" if out > 0 else "nw")]
                self.canvas.place(label, spots)
        self._facts.append(f"axial {'tension' if tension else 'compression'} {label}")
        return self

    def shear(
        self,
        solution: Solution,
        label: Formatter | None,
        *,
        position: Formatter | None = None,
        title: str = "$V$",
    ) -> Self:
        """`label` words the key values, and `position` the places of zero shear."""
        self._diagrams.append((True, solution, label, position, title))
        return self

    def moment(
        self,
        solution: Solution,
        label: Formatter | None,
        *,
        position: Formatter | None = None,
        title: str = "$M$",
    ) -> Self:
        """Sagging is drawn upward. `position` words the points of contraflexure."""
        self._diagrams.append((False, solution, label, position, title))
        return self

    def scene(self, title: str = "") -> Scene:
        if self._chain:
            self._draw_chain()
        for is_shear, solution, label, position, name in self._diagrams:
            draw = draw_shear if is_shear else draw_moment
            top = self.canvas.bounds()[1] - 19
            self._facts.append(draw(self.canvas, solution, self.scale, top, label, position, name))
        self.canvas.titles([(title, self.width / 2)])
        return self.canvas.scene("; ".join(self._facts) + ".")

    def _support(self, support: Support) -> None:
        canvas, x, foot = self.canvas, support.at * self.scale, -_HALF - 11
        if support.type != "fixed":
            base = foot + 3.4 * (support.type == "roller")
            canvas.polygon(((x, -_HALF), (x - 6, base), (x + 6, base)), _SUPPORT)
            for shift in (-3.3, 3.3) if support.type == "roller" else ():
                canvas.circle(x + shift, foot + 1.7, 1.7, WHITE)
            canvas.ground(x - 10, foot, x + 10, foot, 3.5)
        elif x < 0.01:
            canvas.ground(x, 17, x, -17, 6)
        elif x > self.width - 0.01:
            canvas.ground(x, -17, x, 17, 6)
        else:
            canvas.ground(x - 7, -_HALF, x + 7, -_HALF, 12)
            canvas.ground(x + 7, _HALF, x - 7, _HALF, 12)
        self._floor = self._feet[support.at] = foot - 4

    def _distributed(self, loads: list[tuple[DistributedLoad, LoadLabel]]) -> float:
        """Loads that overlap are stacked. Returns the height reached."""
        loads = [(w, label) for w, label in loads if w.start or w.end]
        peak = max((max(abs(w.start), abs(w.end)) for w, _ in loads), default=0)
        layers: list[list[tuple[DistributedLoad, LoadLabel]]] = []
        for place, (w, label) in enumerate(sorted(loads, key=lambda pair: -abs(pair[0].force))):
            free = (
                layer
                for layer in layers
                if all(w.end_at <= v.start_at or v.end_at <= w.start_at for v, _ in layer[-40:])
            )
            layer = next(free, None)
            if layer is None and len(layers) < _LAYERS:
                layers.append([])
            (layers[-1] if layer is None else layer).append(
                (w, label if place < _MOST_LABELS else "")
            )
        base = top = _HALF
        for layer in layers:
            for w, label in layer:
                own = max(abs(w.start), abs(w.end))
                height = max(9.0, (14 if w.start == w.end else 20) * own / peak)
                self._block(w, label, base, height / own)
                top = max(top, base + height)
            base = top + (13 if any(label for _, label in layer) else 2)
        return top

    def _block(self, w: DistributedLoad, label: LoadLabel, base: float, per_unit: float) -> None:
        canvas, x0, x1 = self.canvas, w.start_at * self.scale, w.end_at * self.scale
        h0, h1, steps = w.start * per_unit, w.end * per_unit, max(1, round((x1 - x0) / 13))
        shafts: list[Line] = []
        heads: list[Line] = []
        for k in range(steps + 1):
            x, h = x0 + (x1 - x0) * k / steps, h0 + (h1 - h0) * k / steps
            shafts.append((x, base, x, base + abs(h)))
            if abs(h) > 4.5:
                tip, neck = (base, base + 4) if h > 0 else (base - h, base - h - 4)
                heads.append((x, tip, x - 1.2, neck, x + 1.2, neck, x, tip))
        zero = (x0 + (x1 - x0) * h0 / (h0 - h1), base) if h0 * h1 < 0 else ()
        shafts.append((x0, base + abs(h0), *zero, x1, base + abs(h1)))
        if base > _HALF:
            shafts.append((x0, base, x1, base))
        canvas.path(shafts, Pen(0.45))
        canvas.path(heads, Pen(0, fill=0.0))
        if not isinstance(label, str):
            for text, x, h in zip(label, (x0, x1), (abs(h0), abs(h1)), strict=True):
                sides = ("n", "nw", "ne")
                canvas.place(text, [(x, base + h + k, side) for k in (0, 3, 7) for side in sides])
            return
        top = base + max(abs(h0), abs(h1))
        shares = (0.5, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85, 0.05, 0.95)
        spots = [(x0 + (x1 - x0) * share, top, "n") for share in shares]
        if h0 != h1 and not h0 * h1:
            x = x0 if h0 else x1
            spots[:0] = [(x, top, "n"), (x, top + 1, "ne" if h0 else "nw")]
        canvas.place(label, [*spots, (x1, top, "ne"), (x0, top, "nw")])

    def _couple(self, couple: Couple, label: str) -> None:
        x, sweep = couple.at * self.scale, (1.25 * pi, -0.27 * pi)
        if couple.moment < 0:
            sweep = (-0.25 * pi, 1.27 * pi)
        self.canvas.dot(x, 0, 1.2)
        self.canvas.arc(x, 0, 12, *sweep, pen=Pen(0.9), arrow=True)
        spots = [(x, 12.5, "n"), (x + 8, 10, "ne"), (x - 8, 10, "nw"), (x, 18, "n")]
        self.canvas.place(label, [*spots, (x + 13, -_HALF - 1, "se"), (x - 13, -_HALF - 1, "sw")])
        self._floor = min(self._floor, -12)

    def _forces(self, forces: list[tuple[float, float, str]], near: float, far: float) -> float:
        """Arrows between two heights, with a row of labels beyond. Returns the row's height."""
        canvas, out, room = self.canvas, 1 if far > near else -1, self.width + 50
        for x, down in {(round(at * self.scale, 1), force > 0): 0 for at, force, _ in forces}:
            high, low = max(near, far), min(near, far)
            canvas.arrow(x, high if down else low, x, low if down else high)
        named: list[tuple[float, str]] = []
        for at, _, label in sorted(forces, key=lambda force: -abs(force[1])):
            room -= measure(label)[0] + 6
            if label and (room > 0 or not named):
                named.append((at * self.scale, label))
        named.sort()
        widths = [measure(label)[0] + 6 for _, label in named]
        centres = spread([x for x, _ in named], widths)
        moved = [abs(c - x) - w / 2 for c, (x, _), w in zip(centres, named, widths, strict=True)]
        lift = 0.0 if max(moved, default=-9) < -4 else min(8 + max(0, *moved) / 5, 20)
        for centre, (x, label) in zip(centres, named, strict=True):
            if lift:
                canvas.line(x, far + out, centre, far + out * lift, THIN)
            canvas.fix(label, centre, far + out * lift, "n" if out > 0 else "s")
            if out < 0:
                half = measure(label)[0] / 2 + 1
                self._taken += [(centre - half, centre + half), (x - 1, x + 1)]
        return far + out * lift

    def _draw_chain(self) -> None:
        canvas, y = self.canvas, min(self._floor, -10) - 15
        for at in self._chain:
            x = at * self.scale
            start = self._feet.get(at, -_HALF - 0.5)
            if any(left < x < right for left, right in self._taken):
                start = self._floor - 4
            canvas.line(x, start - 2, x, y - 2.5, THIN)
        labels = [self._length(b - a) for a, b in pairwise(self._chain)]
        tight = []
        for (a, b), label in zip(pairwise(self._chain), labels, strict=True):
            a, b = a * self.scale, b * self.scale
            canvas.span(a, y, b, y, "", (0, 1), (a < 0.01, b > self.width - 0.01))
            if measure(label)[0] + 4 < b - a:
                canvas.place(label, [((a + b) / 2, y + 0.5, "n"), ((a + b) / 2, y - 1.5, "s")])
            elif label:
                tight.append(((a + b) / 2, label))
        centres = spread([x for x, _ in tight], [measure(label)[0] + 6 for _, label in tight])
        led = any(abs(centre - x) > 3 for centre, (x, _) in zip(centres, tight, strict=True))
        for centre, (x, label) in zip(centres, tight, strict=True):
            if led:
                canvas.curve(((x, y), (x, y - 3.5), (centre, y - 9)), THIN)
            canvas.fix(label, centre, y - (9 if led else 2), "s")
        self._facts.append("lengths from the left " + ", ".join(labels))


def _stations(beam: Beam) -> list[float]:
    found = [support.at for support in beam.supports]
    for load in beam.loads:
        found += [load.start_at, load.end_at] if isinstance(load, DistributedLoad) else [load.at]
    return found


def _joined(label: LoadLabel) -> str:
    return label if isinstance(label, str) else " to ".join(filter(None, label))


def _described(load: PointLoad | DistributedLoad | Couple, label: str) -> str:
    if isinstance(load, Couple):
        return f"{'clockwise' if load.moment > 0 else 'anticlockwise'} couple {label}"
    way = "downward" if load.force >= 0 else "upward"
    if isinstance(load, PointLoad):
        return f"{way} point load {label}"
    return f"{way} {'uniform' if load.start == load.end else 'linearly varying'} load {label}"

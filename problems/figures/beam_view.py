"""A length of beam on a canvas, with its loads, letters and chain of dimensions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise
from math import radians

from derive.mechanics.beam import Beam, Couple, DistributedLoad, Load, PointLoad
from problems.figures.canvas import Canvas, Spot, reusable
from problems.figures.lettering import measure, spread
from problems.figures.outline import distinct
from problems.figures.scene import MEDIUM, SOLID, THIN, Line, Pen, Point, Scene

HALF = 2.75  # of the beam's drawn depth
BEAM = Pen(0.7, fill=0.8)
COUPLE = Pen(0.9)
_MOST_LINKS = 10
_MOST_LABELS = 6  # of couples, and of distributed loads
_LAYERS = 3
_RADIUS = 12.0  # of a couple
# The arc of a couple on each side of its point, in degrees, running anticlockwise.
_ARCS = {"n": (-45, 227), "s": (198, 342), "w": (118, 236), "e": (-56, 62)}
_UNDER = ((1, "se"), (-1, "sw"))

LoadLabel = str | tuple[str, str]
Labelled = tuple[Load, LoadLabel]
Stretch = tuple[float, float]


def labelled(beam: Beam, labels: Sequence[LoadLabel]) -> list[Labelled]:
    return list(zip(beam.loads, labels or [""] * len(beam.loads), strict=True))


class BeamView:
    """The place `at` is drawn at x = `at` × `scale`, and the beam runs between the x of `ends`."""

    def __init__(self, scale: float, ends: Stretch) -> None:
        self.canvas, self.scale, self.ends = Canvas(), scale, ends
        self.width = ends[1] - ends[0]
        self.facts: list[str] = []
        self.floor = -HALF  # the lowest that anything under the beam reaches
        self.feet: dict[float, float] = {}  # where an extension line may start, by position
        self.above: list[Stretch] = []  # what a couple must keep clear of, on each side
        self.below: list[Stretch] = []
        self._taken: list[Stretch] = []  # under the beam, filled by reactions
        self._gaps: list[Stretch] = []  # left in a distributed load's arrows, for other loads

    def draw_loads(
        self, loads: Sequence[Labelled], walls: Mapping[float, str] | None = None
    ) -> None:
        """`walls` are the clockwise couples that hold a free body."""
        blocks, points, couples = [], [], []
        for load, label in loads:
            if isinstance(load, DistributedLoad):
                if load.start or load.end:
                    blocks.append((load, label))
                    self.above.append((load.start_at * self.scale, load.end_at * self.scale))
            elif isinstance(load, PointLoad):
                if load.force:
                    points.append((load.at, load.force, _joined(label)))
                    self.above.append((load.at * self.scale - 1, load.at * self.scale + 1))
            elif load.moment:
                couples.append((load, _joined(label)))
        for at, label in (walls or {}).items():
            self.draw_couple(at, True, label, _RADIUS + 3)
        for place, (couple, label) in enumerate(couples):
            self.draw_couple(couple.at, couple.moment > 0, label if place < _MOST_LABELS else "")
        self._gaps += [(at * self.scale - 4, at * self.scale + 4) for at, _, _ in points[:12]]
        top = self._distributed(blocks) if blocks else HALF
        if points:
            self._forces(points, HALF, max(top + 17, 31 if couples else 26))
        self.facts += [_described(load, _joined(label)) for load, label in loads[:12]]

    def draw_reactions(self, forces: Iterable[tuple[float, str]], top: float = -HALF) -> None:
        """Upward arrows whose tips are at the height `top`."""
        if arrows := [(at, -1.0, label) for at, label in forces]:
            self.floor = min(self.floor, self._forces(arrows, top, top - 19) - 8)

    def draw_couple(self, at: float, clockwise: bool, label: str, radius: float = _RADIUS) -> None:
        """An arc round the point, on whichever side of it is clear of other arrows."""
        x = at * self.scale
        side = self._clear_side(x, radius)
        _couple(self.canvas, x, radius, side, clockwise)
        over: list[Spot] = [(x, radius + 0.5, "n"), (x + 8, 10, "ne"), (x - 8, 10, "nw")]
        under: list[Spot] = [(x + k * (radius + 1), -HALF - 1, s) for k, s in _UNDER]
        under += [(x + k * 7, -radius + 2, s) for k, s in _UNDER]
        if side in "we":
            way = 1 if side == "e" else -1
            over = [(x + way * radius, 0, side), (x + way * 8, 9, "n" + side)]
            self.above.append((x + way * radius - 1, x + way * radius + 1))
            under.sort(key=lambda spot: spot[2] != "s" + side)
        self.canvas.place(label, [*under, *over] if side == "s" else [*over, (x, 18, "n"), *under])
        if side == "s":
            self.feet.setdefault(at, -radius)
        elif side == "n":
            self._gaps.append((x - radius - 3, x + radius + 3))
        self.floor = min(self.floor, -radius - 4 * (side == "s"))

    def draw_letter(self, at: float, name: str, outside: bool = True, tick: bool = False) -> None:
        """A point's name: beyond the end of the beam if it may go `outside`, or else under it."""
        x, end = at * self.scale, self.end(at * self.scale)
        self.canvas.place(name, _letter_spots(x, end, outside))
        if tick and not end:
            self.canvas.line(x, -HALF, x, HALF, MEDIUM)

    def draw_chain(self, places: Sequence[float], labels: Sequence[str]) -> None:
        """Dimensions from each place to the next, under all else."""
        canvas, y = self.canvas, min(self.floor, -10) - 14
        extensions = []
        for at in places:
            x = at * self.scale
            start = self.feet.get(at, -HALF - 0.5)
            for left, right in self._taken:
                if left < x < right:
                    start = self.floor - 2
            extensions.append((x, start))
        _chain(canvas, tuple(extensions), y)
        tight = []
        for ((a, _), (b, _)), label in zip(pairwise(extensions), labels, strict=True):
            if measure(label)[0] + 4 < b - a:
                canvas.place(label, [((a + b) / 2, y - 0.5, "n"), ((a + b) / 2, y - 1.5, "s")])
            elif label:
                tight.append(((a + b) / 2, label))
        if tight:
            self._label_tight(tight, y)
        self.facts.append("lengths from the left " + ", ".join(labels))

    def scene(self, title: str = "") -> Scene:
        self.canvas.titles([(title, sum(self.ends) / 2)])
        return self.canvas.scene("; ".join(self.facts) + ".")

    def end(self, x: float) -> int:
        """-1 at the left end, 1 at the right, and 0 between."""
        return (x > self.ends[1] - 0.01) - (x < self.ends[0] + 0.01)

    def _label_tight(self, links: Sequence[tuple[float, str]], y: float) -> None:
        """Under the chain, for links too short to hold their labels, each with its middle."""
        centres = spread([x for x, _ in links], [measure(label)[0] + 6 for _, label in links])
        led = any(abs(centre - x) > 3 for centre, (x, _) in zip(centres, links, strict=True))
        for centre, (x, label) in zip(centres, links, strict=True):
            if led:
                self.canvas.curve(((x, y), (x, y - 3.5), (centre, y - 9)), THIN)
            self.canvas.fix(label, centre, y - (9 if led else 2), "s")

    def _clear_side(self, x: float, radius: float) -> str:
        def clear(taken: Iterable[Stretch], left: float, right: float) -> bool:
            return not any(a < x + right and x + left < b for a, b in taken)

        reach, both = radius + 2, self.above + self.below
        needs = {
            "n": (self.above, -reach, reach),
            "w": (both, -reach, -4.5),
            "e": (both, 4.5, reach),
            "s": (self.below, -reach, reach),
        }
        order = ("wnse", "nswe", "ensw")[self.end(x) + 1]
        return next((side for side in order if clear(*needs[side])), "n")

    def _distributed(self, loads: list[tuple[DistributedLoad, LoadLabel]]) -> float:
        """Loads that overlap are stacked. Returns the height reached."""
        peak = max([max(abs(w.start), abs(w.end)) for w, _ in loads])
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
        base = top = HALF
        for layer in layers:
            for w, label in layer:
                own = max(abs(w.start), abs(w.end))
                height = max(9.0, (14 if w.start == w.end else 20) * own / peak)
                self._block(w, label, base, height / own)
                top = max(top, base + height)
            base = top + (16 if any(label for _, label in layer) else 2)
        return top

    def _block(self, w: DistributedLoad, label: LoadLabel, base: float, per_unit: float) -> None:
        canvas, x0, x1 = self.canvas, w.start_at * self.scale, w.end_at * self.scale
        h0, h1 = w.start * per_unit, w.end * per_unit
        gaps = [(a, b) for a, b in self._gaps if a < x1 and x0 < b] if base == HALF else []
        _load_arrows(canvas, x0, x1, base, h0, h1, tuple(gaps))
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

    def _forces(self, forces: list[tuple[float, float, str]], near: float, far: float) -> float:
        """Arrows between two heights, with a row of labels beyond. Returns the row's height."""
        canvas, out = self.canvas, 1 if far > near else -1
        low, high = (near, far) if far > near else (far, near)
        senses = {(at, force > 0) for at, force, _ in forces}
        placed, drawn = [], set()
        for order, (at, force, label) in enumerate(forces):
            # Opposed forces at one place stand side by side, or they would make a two-headed arrow.
            shift = (-2 if force > 0 else 2) / self.scale if (at, force < 0) in senses else 0
            placed.append((-abs(force), order, (at + shift) * self.scale, label))
            x = round((at + shift) * self.scale, 1)
            if (arrow := (x, high, low) if force > 0 else (x, low, high)) not in drawn:
                drawn.add(arrow)
                _force_arrow(canvas, *arrow)
        room = min(max(self.width, 230) + 90, 400)
        named: list[tuple[float, str]] = []
        for _, _, x, label in sorted(placed):  # the largest have the first claim to a label
            room -= measure(label)[0] + 6
            if label and (room > 0 or not named):
                named.append((x, label))
        named.sort()
        centres, lift = _row(tuple([(x, measure(label)[0] + 6) for x, label in named]))
        for centre, (x, label) in zip(centres, named, strict=True):
            if lift:
                canvas.line(x, far + out, centre, far + out * lift, THIN)
            canvas.fix(label, centre, far + out * lift, "n" if out > 0 else "s")
            if out < 0:
                half = measure(label)[0] / 2 + 1
                self._taken += [(centre - half, centre + half), (x - 1, x + 1)]
        return far + out * lift


@lru_cache(maxsize=512)
def _row(labels: tuple[tuple[float, float], ...]) -> tuple[tuple[float, ...], float]:
    """From each label's x and width: their centres, and the height that any leaders need."""
    centres = spread([x for x, _ in labels], [width for _, width in labels])
    moved = [abs(c - x) - width / 2 for c, (x, width) in zip(centres, labels, strict=True)]
    lift = 0.0 if max(moved, default=-9) < -4 else min(8 + max(0, *moved) / 5, 20)
    return tuple(centres), lift


@lru_cache(maxsize=512)
def _letter_spots(x: float, end: int, outside: bool) -> tuple[Spot, ...]:
    spots: list[Spot] = []
    if end and outside:
        spots += [(x + end, 0.0, "e" if end > 0 else "w"), (x + 5 * end, -HALF, "s")]
    elif end:
        spots.append((x - end, -HALF - 1, "sw" if end > 0 else "se"))
    spots += [(x + k * gap, -HALF - 0.5, side) for gap in (0, 1.5, 4, 8) for k, side in _UNDER]
    spots += [(x, HALF, side) for side in ("n", "ne", "nw")]
    spots += [(x + k, -HALF - 10, side) for k, side in _UNDER]
    spots += [(x + 13 * k, -HALF - 0.5, side) for k, side in _UNDER]
    return tuple(spots)


@reusable
def _force_arrow(canvas: Canvas, x: float, tail: float, tip: float) -> None:
    canvas.arrow(x, tail, x, tip)


@reusable
def _couple(canvas: Canvas, x: float, radius: float, side: str, clockwise: bool) -> None:
    start, end = map(radians, _ARCS[side][:: -1 if clockwise else 1])
    canvas.dot(x, 0, 1.2)
    canvas.arc(x, 0, radius, start, end, pen=COUPLE, arrow=True)


@reusable
def _load_arrows(
    canvas: Canvas, x0: float, x1: float, base: float, h0: float, h1: float, gaps: Sequence[Stretch]
) -> None:
    """A distributed load, `h0` high at one end and `h1` at the other. They are positive down."""
    steps = max(1, round((x1 - x0) / 13))
    shafts: list[Line] = []
    heads: list[Line] = []
    for k in range(steps + 1):
        x, h = x0 + (x1 - x0) * k / steps, h0 + (h1 - h0) * k / steps
        if gaps and 0 < k < steps and any(a < x < b for a, b in gaps):
            continue
        shafts.append((x, base, x, base + abs(h)))
        if abs(h) > 4.5:
            tip, neck = (base, base + 4) if h > 0 else (base - h, base - h - 4)
            heads.append((x, tip, x - 1.2, neck, x + 1.2, neck, x, tip))
    zero = (x0 + (x1 - x0) * h0 / (h0 - h1), base) if h0 * h1 < 0 else ()
    shafts.append((x0, base + abs(h0), *zero, x1, base + abs(h1)))
    if base > HALF:
        shafts.append((x0, base, x1, base))
    canvas.path(shafts, Pen(0.45))
    canvas.path(heads, SOLID)


@reusable
def _chain(canvas: Canvas, extensions: Sequence[Point], y: float) -> None:
    """Unlabelled dimensions at the height y, between lines that run down from these points."""
    for x, start in extensions:
        canvas.line(x, start - 2, x, y - 2.5, THIN)
    for link, ((a, _), (b, _)) in enumerate(pairwise(extensions), 1):
        canvas.span(a, y, b, y, "", (0, 1), (link == 1, link == len(extensions) - 1))


def stations(loads: Iterable[Load]) -> list[float]:
    """Where each load stands, or starts and ends."""
    found: list[float] = []
    for load in loads:
        found += [load.start_at, load.end_at] if isinstance(load, DistributedLoad) else [load.at]
    return found


def chain_through(always: Sequence[float], *choices: Iterable[float], close: float) -> list[float]:
    """The places `always`, with the first choice that leaves a chain short enough to read."""
    chains = (distinct([*always, *places], close) for places in (*choices, ()))
    return next(chain for chain in chains if len(chain) <= _MOST_LINKS + 1)


def _joined(label: LoadLabel) -> str:
    return label if isinstance(label, str) else " to ".join(filter(None, label))


def _described(load: Load, label: str) -> str:
    if isinstance(load, Couple):
        return f"{'clockwise' if load.moment > 0 else 'anticlockwise'} couple {label}"
    way = "downward" if load.force >= 0 else "upward"
    if isinstance(load, PointLoad):
        return f"{way} point load {label}"
    return f"{way} {'uniform' if load.start == load.end else 'linearly varying'} load {label}"

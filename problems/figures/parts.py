"""A section's parts, named, with the heights of their centroids: the figure for its table."""

from collections.abc import Iterator, Sequence
from math import cos, hypot, pi, sin

from derive.mechanics.section import Section
from problems.figures.canvas import WHITE, Canvas
from problems.figures.dimensions import extent
from problems.figures.lettering import measure, spread
from problems.figures.outline import cuts
from problems.figures.scene import CHAIN, THIN, Box, Pen, Point, Scene
from problems.figures.view import SectionView

_GREYS = (0.93, 0.85, 0.98, 0.89)  # pale enough to carry text
_ROW = 10.0  # from one line of text to the next
_WIDEST_LANES = 190.0
_LEAST_DEPTH = 34.0
_LEVELS = (0.5, 0.75, 0.25, 0.87, 0.13, 0.62, 0.38, 0.98, 0.02)  # shares of a part's depth
# Leftward first, since the dimensions are on the right.
_BEARINGS = [(cos(a * pi / 6), sin(a * pi / 6)) for a in (6, 5, 7, 4, 8, 3, 9, 0, 1, -1, 2, -2)]

Level = tuple[float, float, list[str]]  # x of the leftmost centroid there, its y, and the labels


def numbered_parts(
    section: Section,
    names: Sequence[str],
    heights: Sequence[str],
    axis: str = "",
    from_axis: bool = False,
    across: Sequence[str] = (),
) -> Scene:
    """`names` and `heights` label each part and its centroid's height; empty ones are left out.

    `axis` labels the height of the whole section's centroid. With `from_axis`, the parts' heights
    are measured from there, and only those above it may have one. `across` labels the distances of
    the parts' centroids from the left edge.
    """
    box = extent(section)
    scale = min((120 if box.width < 3 * box.depth else 170) / box.width, 80 / box.depth)
    squeeze = min(1.0, scale * box.depth / _LEAST_DEPTH) if scale * box.depth < 22 else 1.0
    pens = {m.name: Pen(0.7, fill=_GREYS[k % 4]) for k, m in enumerate(section.used_materials)}
    view = SectionView(section, scale=scale / squeeze, squeeze=squeeze, parts=True, pens=pens)
    canvas, base = view.canvas, view.at(0, section.bounds.bottom)[1]
    centroids = [view.at(*part.shape.centroid) for part in section.parts]
    for x, y in centroids:
        canvas.dot(x, y, 1.4)
    loops = [view.loop(part.shape) for part in section.parts]
    foot = [x for loop in loops for x, y in loop if y < base + 0.3]
    middle = view.at(0, section.centroid_y)[1]
    if levels := _levels(centroids, heights):
        start, datum = (view.width + 5, middle) if from_axis else (max(foot) + 2, base)
        reach = _dimension(canvas, levels, view.width + 11, datum)
        canvas.line(start, datum, reach + 2.5, datum, THIN)
    corner = min(map(min, loops))[1]
    for lane, ((x, y), label) in enumerate(sorted(zip(centroids, across, strict=False)), 1):
        below = base + 4 - 15 * lane
        canvas.line(0, corner - 2, 0, below - 2.5, THIN)
        canvas.line(x, y, x, below - 2.5, THIN)
        canvas.span(0, below, x, below, label, (0, -1))
    level = middle if axis else None
    if level is not None:
        canvas.line(0, level, view.width + 5, level, CHAIN)
    _Names(view, loops, base, level).draw(names)
    if level is not None:
        x = min(canvas.bounds()[0], 0) - 9
        canvas.line(x - 2.5, level, 0, level, CHAIN)
        canvas.line(x - 2.5, base, min(foot) - 2, base, THIN)
        canvas.span(x, base, x, level, axis, (-1, 0))
    if squeeze < 1:
        canvas.titles([("Widths not to scale", view.width / 2)])
    facts = [
        f"{'hole' if part.hole else 'part'} {name}" + (f", centroid at {height}" if height else "")
        for part, name, height in zip(section.parts, names, heights, strict=True)
        if name or height
    ]
    facts += [f"centroidal axis at {axis}"] if axis else []
    whole = f"The section's parts, with heights from its {'centroid' if from_axis else 'base'}"
    return canvas.scene("; ".join([whole, *facts]) + ".")


def _levels(centroids: Sequence[Point], heights: Sequence[str]) -> list[Level]:
    """From the bottom up. Centroids at one height share a dimension."""
    found: dict[float, Level] = {}
    for (x, y), label in zip(centroids, heights, strict=True):
        if label:
            left, _, labels = found.get(round(y, 4), (x, y, []))
            found[round(y, 4)] = min(left, x), y, labels if label in labels else [*labels, label]
    return [found[y] for y in sorted(found)]


def _dimension(canvas: Canvas, levels: Sequence[Level], x: float, base: float) -> float:
    """A dimension to each level, the shortest innermost. Returns the x of the outermost.

    Each has its labels beside it if they fit. Otherwise all the labels stand in one column.
    """
    widths = [max(measure(label)[0] for label in labels) + 9 for *_, labels in levels]
    ceilings = [y for _, y, _ in levels[1:]] + [float("inf")]
    beside = sum(widths) <= _WIDEST_LANES and all(
        _ROW * len(labels) + 3 < ceiling - base
        for (*_, labels), ceiling in zip(levels, ceilings, strict=True)
    )
    lanes = [x + (sum(widths[:k]) if beside else 6.5 * k) for k in range(len(levels))]
    for (start, y, labels), lane in zip(levels, lanes, strict=True):
        canvas.line(start, y, (lane if beside else lanes[-1]) + 2.5, y, THIN)
        if abs(y - base) > 0.01:
            canvas.span(lane, base, lane, y, "", (1, 0))
        if beside:
            top = max((base + y) / 2, base + _ROW * len(labels) / 2 + 1.5)
            top += _ROW * (len(labels) - 1) / 2
            for row, label in enumerate(labels):
                canvas.fix(label, lane + 1, top - _ROW * row, "e")
    if not beside:
        rows = [(y, label) for _, y, labels in levels for label in labels[::-1]]
        places, edge = spread([y for y, _ in rows], [_ROW] * len(rows)), lanes[-1] + 2.5
        for (y, label), place in zip(rows, places, strict=True):
            canvas.curve(((edge, y), (edge + 9, place), (edge + 11, place)), THIN)
            canvas.fix(label, edge + 11, place, "e")
    return lanes[-1]


class _Names:
    """Each name in a ring: on its part if there is room, or else outside on a leader."""

    def __init__(
        self, view: SectionView, loops: list[list[Point]], base: float, axis: float | None
    ) -> None:
        self.view, self.canvas, self.loops = view, view.canvas, loops
        self.lines = [] if axis is None else [base, axis]  # levels still to be ruled on the left

    def draw(self, names: Sequence[str]) -> None:
        outside = []
        for place, name in enumerate(names):
            if name:
                spots = self._spots(place)
                inside = (
                    p for room, p in spots if room > 12 and self.canvas.is_free(_box(name, p))
                )
                if spot := next(inside, None):
                    self._ring(name, spot)
                else:
                    outside.append((name, spots))
        for name, spots in outside:
            best = max(min(room, 3) for room, _ in spots)
            self._lead(name, [point for room, point in spots if room >= best][:8])

    def _spots(self, place: int) -> list[tuple[float, Point]]:
        """Points of a part that belong to no other, if any do, each with the width there."""
        parts, loop = self.view.section.parts, self.loops[place]
        own = parts[place]
        others = list(zip(parts, self.loops, strict=True))
        smaller = [other for part, other in others if part.shape.area < own.shape.area]
        holes = [other for part, other in others if part.hole and not own.hole]
        found = (_room(loop, taken) for taken in (smaller + holes, smaller, []))
        return next(filter(None, found), [(0.0, self.view.at(*own.shape.centroid))])

    def _lead(self, name: str, targets: Sequence[Point]) -> None:
        for (x, y), spot in self._around(targets) if _is_short(name) else ():
            box = _box(name, spot)
            if (
                self._is_outside(box)
                and self.canvas.is_free(box)
                and not self.canvas.strikes_label((x, y, *spot))
            ):
                share = 1 - _radius(name) / hypot(spot[0] - x, spot[1] - y)
                self.canvas.line(x, y, x + share * (spot[0] - x), y + share * (spot[1] - y), THIN)
                self._ring(name, spot)
                return
        self.canvas.callout(name, *targets[0])
        self.canvas.bounds()  # places it now, so that later rings keep clear

    def _around(self, targets: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
        # A leader that ended at a centroid would be taken for part of its dimension.
        clear = [(x, y) for x, y in targets if self._off_centre(x, y)] or targets
        for reach in (14, 20, 28, 38, 52, 70):
            for c, s in _BEARINGS:
                for x, y in clear[:3]:
                    yield (x, y), (x + reach * c, y + reach * s)

    def _off_centre(self, x: float, y: float) -> bool:
        centroids = (self.view.at(*part.shape.centroid) for part in self.view.section.parts)
        return all(hypot(x - u, y - v) > 4 for u, v in centroids)

    def _is_outside(self, box: Box) -> bool:
        left, bottom, right, top = box
        if right > self.view.width + 8 or any(bottom - 1 < y < top + 1 for y in self.lines):
            return False
        x, y = (left + right) / 2, (bottom + top) / 2
        return not any(a < x < b for loop in self.loops for a, b in cuts([loop], y))

    def _ring(self, name: str, spot: Point) -> None:
        if _is_short(name):
            self.canvas.circle(*spot, _radius(name), WHITE._replace(width=0.4))
        self.canvas.fix(name, spot[0], spot[1] - 0.1, "c")


def _room(loop: list[Point], taken: Sequence[list[Point]]) -> list[tuple[float, Point]]:
    low, high = min(y for _, y in loop), max(y for _, y in loop)
    found: list[tuple[float, Point]] = []
    for share in _LEVELS:
        y = low + share * (high - low)
        stretches = cuts([loop], y)
        for other in taken:
            for c, d in cuts([other], y):
                pieces = [p for a, b in stretches for p in ((a, min(b, c)), (max(a, d), b))]
                stretches = [(a, b) for a, b in pieces if b - a > 1e-6]
        for a, b in stretches:
            found += [(b - a, (a + k * (b - a), y)) for k in (0.25, 0.5)[b - a < 30 :]]
    return found


def _is_short(name: str) -> bool:
    return measure(name)[0] < 12


def _radius(name: str) -> float:
    width, height, depth = measure(name)
    return hypot(width / 2, max(height - 2.7, depth + 2.7)) + 1.2


def _box(name: str, spot: Point) -> Box:
    across = _radius(name) - 0.4
    up = across if _is_short(name) else 4.8
    return spot[0] - across, spot[1] - up, spot[0] + across, spot[1] + up

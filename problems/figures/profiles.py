"""Strain and stress blocks beside a section, at its vertical scale. Tension is to the right."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from derive.mechanics.section import Section
from problems.figures.canvas import Canvas, Spot
from problems.figures.dimensions import Formatter
from problems.figures.lettering import measure
from problems.figures.scene import CENTRE, MAX_WIDTH, MEDIUM, Pen, Scene
from problems.figures.section import SectionDrawing

Run = Sequence[tuple[float, float]]  # (y, value), joined by straight lines

_GREYS = (0.84, 0.66, 0.5)
_ARROW = 30.0
_LEAST_SHARE = 0.15  # of the largest peak, for a diagram to be legible at its scale
_SLIVER, _CROWDED = 9.0, 18.0  # points
# Where to try "tension" or "compression", as shares of a block's width and of its depth.
_WORD_SPOTS = ((0.1, 0.4), (0.15, 0.7), (0.45, 0.33), (0.65, 0.4), (0.7, 0.75), (1, 0.5), (1, 0.75))


class Resultant(NamedTuple):
    """A resultant at the height y."""

    y: float
    tension: bool
    label: str


class Profile(NamedTuple):
    """One diagram: a run for each material, and resultants with the lever arm between them.

    `label` words the values at the ends and jumps of each run, and at the peak of a curve.
    `marks` are further labels, as (y, value, text). `signs` writes which side is in tension.
    `full_scale` is the value that would fill the diagram's width, if not its own peak.
    `names` are those of the runs' materials. Each is written beside its greatest value.
    """

    runs: Sequence[Run] = ()
    title: str = ""
    label: Formatter | None = None
    marks: Sequence[tuple[float, float, str]] = ()
    forces: Sequence[Resultant] = ()
    lever: str = ""
    signs: bool = True
    full_scale: float = 0.0
    names: Sequence[str] = ()


def bending_runs(section: Section, gradient: float, stress: bool = True) -> list[Run]:
    """Runs of `gradient` × (y − ȳ), which for stress is multiplied by each modular ratio."""
    centre = section.centroid_y
    spans: dict[float, list[list[float]]] = {}
    solids = [part for part in section.parts if not part.hole]
    for part in sorted(solids, key=lambda part: part.shape.bounds.bottom):
        _, low, _, high = part.shape.bounds
        found = spans.setdefault(section.modular_ratio(part.material) if stress else 1.0, [])
        if found and (not stress or low <= found[-1][1] + 1e-9 * (high - low)):
            found[-1][1] = max(found[-1][1], high)
        else:
            found.append([low, high])
    return [[(y, m * gradient * (y - centre)) for y in span] for m in spans for span in spans[m]]


def to_one_scale(*diagrams: Profile, always: bool = False) -> list[Profile]:
    """The diagrams drawn to the scale of the largest, so that the eye can compare them.

    Unless `always`, one that would be too thin to read keeps its scale, and its title says so.
    """
    peaks = [_peak(diagram) for diagram in diagrams]
    largest = max(peaks)
    return [
        diagram._replace(full_scale=largest)
        if always or not 0 < peak < _LEAST_SHARE * largest
        else diagram._replace(title=f"{diagram.title} (enlarged)".lstrip())
        for diagram, peak in zip(diagrams, peaks, strict=True)
    ]


def _peak(profile: Profile) -> float:
    return max([abs(value) for run in profile.runs for _, value in run], default=0.0)


def _alike_to_one_scale(diagrams: Sequence[Profile]) -> list[Profile]:
    """Diagrams show the same kind of value if they word a value in the same way."""
    kinds: dict[str, list[int]] = {}
    sample = max(map(_peak, diagrams))
    for place, diagram in enumerate(diagrams):
        if diagram.label and diagram.runs and not diagram.full_scale:
            kinds.setdefault(diagram.label(sample), []).append(place)
    scaled = list(diagrams)
    for wording, places in kinds.items():
        if places[1:] and any(map(str.isalpha, wording)):  # bare numbers could be anything
            for place, diagram in zip(
                places, to_one_scale(*(diagrams[k] for k in places)), strict=True
            ):
                scaled[place] = diagram
    return scaled


def _marks(profile: Profile, peak: float, scale: float) -> list[tuple[float, float, str]]:
    found: dict[tuple[float, str], tuple[float, float, str]] = {}
    for run in profile.runs if profile.label else ():
        keys = [run[0], run[-1], max(run, key=lambda point: abs(point[1]))]
        if len(profile.runs) > 1 and abs(run[-1][0] - run[0][0]) * scale < _SLIVER:
            keys = keys[2:]  # a thin plate has room for one label
        flat = set()
        for a, b in pairwise(run):
            if a[0] == b[0]:
                keys += a, b
            if a[1] == b[1]:
                flat.add(a[1])
        for y, value in dict.fromkeys(map(tuple, keys)):
            if abs(value) > 1e-6 * peak and profile.label:
                text = profile.label(value)
                # A uniform block needs its value once.
                found.setdefault((0.0 if value in flat else y, text), (y, value, text))
    marks = sorted([*found.values(), *profile.marks], key=lambda mark: -abs(mark[1]))
    unnamed = dict.fromkeys(profile.names)
    for place, (y, value, text) in enumerate(marks):
        for name, run in zip(profile.names, profile.runs, strict=False):
            if name in unnamed and (y, value) in run:
                marks[place] = y, value, f"{text}, {name}"
                del unnamed[name]
                break
    return marks


class _Column:
    """A profile with the room that it needs on each side of its base line."""

    def __init__(self, profile: Profile, drawing: SectionDrawing) -> None:
        self.profile, self.drawing = profile, drawing
        values = [value for run in profile.runs for _, value in run] + [0.0]
        self.peak = max(max(values), -min(values), profile.full_scale) or 1.0
        self.shares = (-min(values) / self.peak, max(values) / self.peak)
        self.marks = _marks(profile, self.peak, drawing.scale)
        self._ends = {y: self._open_side(y) for y, _, _ in self.marks}
        self._across = {(y, value) for y, value, _ in self.marks if self._goes_across(y, value)}

    def room(self, size: float) -> tuple[float, float]:
        profile = self.profile
        room = [max(size * share, measure(profile.title)[0] / 2, 4) for share in self.shares]
        for side, word in enumerate((48, 30) if profile.signs and not profile.forces else ()):
            if self.shares[side]:
                room[side] = max(room[side], word + 0.6 * size * self.shares[side])
        for y, value, text in self.marks:
            if (y, value) in self._across:
                room[value < 0] = max(room[value < 0], measure(text)[0] + 12)
                continue
            reach = size * abs(value) / self.peak + measure(text)[0] + 3
            if self._is_sliver(value, size):
                reach += 0 if self._ends[y] else 10
            elif self._is_centred(y, size):
                reach -= measure(text)[0] / 2
            room[value > 0] = max(room[value > 0], reach)
        if profile.forces:
            names = max(measure(force.label)[0] for force in profile.forces) / 2
            lever = measure(profile.lever)[0] + 12 if profile.lever else 0
            room[1] = max(room[1], _ARROW + max(lever, names - _ARROW / 2), 2 * names + 4)
        return room[0], room[1]

    def _open_side(self, y: float) -> str:
        """The side that is open, at the top or bottom fibre."""
        v = self.drawing.at(0, y)[1]
        return "n" if v > self.drawing.height - 0.01 else "s" if v < 0.01 else ""

    def _from_axis(self, y: float) -> float:
        """In points, upward."""
        axis = self.drawing.axis
        return inf if axis is None else self.drawing.at(0, y)[1] - axis

    def _goes_across(self, y: float, value: float) -> bool:
        """Whether it is the lesser value at a joint so near the axis that only one label fits."""
        if self._ends[y] or abs(self._from_axis(y)) >= _CROWDED:
            return False
        return any(
            abs(level - y) < 1e-6 and other * value > value**2 for level, other, _ in self.marks
        )

    def _is_sliver(self, value: float, size: float) -> bool:
        return size * abs(value) < _SLIVER * self.peak

    def _is_centred(self, y: float, size: float) -> bool:
        """Whether a label may stand over an end fibre, where no sliver's label needs the room."""
        end = self._ends[y]
        return bool(end) and not any(
            self._ends[level] == end and self._is_sliver(value, size)
            for level, value, _ in self.marks
        )

    def draw(self, canvas: Canvas, base: float, size: float) -> None:
        profile, drawing, per_unit = self.profile, self.drawing, size / self.peak
        bottom, scale = drawing.box.bottom, drawing.scale
        runs = [[(base + v * per_unit, (y - bottom) * scale) for y, v in r] for r in profile.runs]
        runs.sort(key=lambda run: -max([abs(x - base) for x, _ in run]))
        drawn: list[tuple[float, float]] = []
        for run in runs:
            low, high = sorted((run[0][1], run[-1][1]))
            layer = sum(min(high, b) - max(low, a) > 0.01 for a, b in drawn)
            drawn.append((low, high))
            pen = Pen(0.7, fill=_GREYS[min(layer, 2)])
            canvas.polygon([(base, run[0][1]), *run, (base, run[-1][1])], pen)
        canvas.line(base, 0, base, drawing.height, MEDIUM)
        for y, value, text in self.marks:
            x, v = base + value * per_unit, (y - bottom) * scale
            out = "e" if value > 0 else "w"
            inward, outward = ("s", "n") if v > drawing.height / 2 else ("n", "s")
            over = self._ends[y] if self._is_centred(y, size) else ""
            sides = [over, out, inward + out, outward + out]
            spots: list[Spot] = [(x, v, side) for side in sides if side]
            spots[2:2] = [(x, v + (-2 if inward == "s" else 2), out)]
            if (y, value) in self._across:
                way, up = (-1 if value > 0 else 1), (1 if self._from_axis(y) > 0 else -1)
                across = [(base + 9 * way, v + up * k, "w" if way < 0 else "e") for k in (6, 10, 2)]
                canvas.callout(text, x, v, across)
            elif not self._is_sliver(value, size):
                if self._ends[y] and not over:  # leave the corner to the sliver's label
                    spots.insert(0, (x, v + (-4 if inward == "s" else 4), out))
                canvas.place(text, spots)
            elif self._ends[y]:
                clear = [(x, v + k * (1 if outward == "n" else -1), outward + out) for k in (0, 9)]
                canvas.place(text, [clear[0], *spots, clear[1]])
            else:
                self._lead_from_sliver(canvas, text, x, v, 1 if value > 0 else -1, size)
        self._resultants(canvas, base)
        if profile.signs and not profile.forces:
            self._signs(canvas, base, [point for run in runs for point in run])

    def _lead_from_sliver(
        self, canvas: Canvas, text: str, x: float, v: float, way: int, size: float
    ) -> None:
        """The label stays on the side of its sign, beyond any larger block that is in the way."""
        inward = -1 if v > self.drawing.height / 2 else 1
        if (axis := self.drawing.axis) is not None and abs(v - axis) < _CROWDED:
            inward = 1 if v > axis else -1  # away from the axis, whose line is in the way
        spots: list[Spot] = [
            (x + way * reach, v + inward * rise, "e" if way > 0 else "w")
            for reach in (9, 16, 24, 34, 46, size + 6)
            for rise in (7, 0, -7, 12, 18)
        ]
        canvas.callout(text, x, v, spots)

    def _resultants(self, canvas: Canvas, base: float) -> None:
        levels = [self.drawing.at(0, force.y)[1] for force in self.profile.forces]
        for force, v in zip(self.profile.forces, levels, strict=True):
            tail, tip = (base, base + _ARROW) if force.tension else (base + _ARROW, base)
            canvas.arrow(tail, v, tip, v, width=1.1)
            out = "n" if v > sum(levels) / len(levels) else "s"
            shift = 1.5 if out == "n" else -1.5
            spots = [(base + _ARROW / 2, v + shift, out), (base + 1, v + shift, out + "e")]
            canvas.place(force.label, [*spots, (base + _ARROW, v, "e"), (base, v, "w")])
        if self.profile.lever:
            x = base + _ARROW
            canvas.dimension(x, max(levels), x, min(levels), self.profile.lever, 7)

    def _signs(self, canvas: Canvas, base: float, points: list[tuple[float, float]]) -> None:
        """Each word goes beside its block, as near to the base line as it fits."""
        middle = self.drawing.height / 2 if self.drawing.axis is None else self.drawing.axis
        for word, sign, side in (("compression", -1, "w"), ("tension", 1, "e")):
            block = [(sign * (x - base), v) for x, v in points if sign * (x - base) > 0.01]
            if block:
                far = max([v for _, v in block], key=lambda v: abs(v - middle))
                reach = max(block)[0]
                # Between two values, the word would seem to belong to one of them.
                inner = [
                    abs(self._from_axis(y))
                    for y, value, _ in self.marks
                    if sign * value > 0 and not (self._ends[y] or self.profile.names)
                ]
                limit = min(inner, default=inf) - _SLIVER / 2
                spots = [
                    (base + sign * (reach * out + 1), middle + (far - middle) * up, side)
                    for out, up in _WORD_SPOTS
                    if abs(far - middle) * up < limit
                ]
                canvas.place(word, spots, optional=True)


def profiles(
    drawing: SectionDrawing,
    *diagrams: Profile,
    title: str = "",
    one_scale: bool = True,
    width: float = MAX_WIDTH,
) -> Scene:
    """The section, under which `title` goes, and each diagram in turn to its right.

    With `one_scale`, diagrams that are labelled in the same unit share a scale.
    """
    canvas, axis_label = drawing.canvas, drawing.leave_axis_unnamed()
    description = drawing.finish()
    scaled = _alike_to_one_scale(diagrams) if one_scale and diagrams[1:] else diagrams
    columns = [_Column(profile, drawing) for profile in scaled]
    free = width - 26 - (drawing.right - drawing.left)
    for size in (56.0, 42.0, 33.0)[len(columns) > 1 :]:
        rooms = [column.room(size) for column in columns]
        needed = sum(left + right + 12 for left, right in rooms)
        if needed <= free:
            break
    # Neighbours' labels are mostly at different heights, so a tight row can close up.
    closing = min(1.0, (free - rooms[-1][1]) / (needed - rooms[-1][1]))
    x, titles = drawing.right, [(title, drawing.width / 2)]
    for column, (left, right) in zip(columns, rooms, strict=True):
        base = x + (left + 12) * closing
        column.draw(canvas, base, size)
        titles.append((column.profile.title, base + (_ARROW / 2 if column.profile.forces else 0)))
        x = base + right * closing
        values = ", ".join(text for *_, text in (*column.marks, *column.profile.forces))
        description += f". {column.profile.title or 'Diagram'} over the depth: {values or 'shape'}"
    if drawing.axis is not None:
        last = columns[-1]
        end = base + (_ARROW if last.profile.forces else max(size * last.shares[1], 8) + 6)
        canvas.line(drawing.width + 10, drawing.axis, end, drawing.axis, CENTRE)
        spots = [(drawing.width + 10, drawing.axis, side) for side in ("ne", "se")]
        beyond = [(end, drawing.axis, "e")]
        canvas.place(axis_label, beyond + spots if closing == 1 else spots + beyond)
    canvas.titles(titles)
    return canvas.scene(description + ".")

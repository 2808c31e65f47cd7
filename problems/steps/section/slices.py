"""What a section has at a level or between two, in the symbols of its sizes.

A level is a height above the bottom face.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from derive.algebra.expr import Expr, call, total
from derive.mechanics.cuts import Side
from derive.mechanics.shapes import Semicircle
from derive.record import record
from problems.page.text import capitalised
from problems.refusals import Refusal
from problems.steps.section import forms
from problems.steps.section.parts import Simple, from_edge, simple_parts
from problems.steps.section.properties import part_name
from problems.steps.section.transformed import ratios
from problems.steps.step import Work, once
from problems.worksheet.pruning import ZERO, pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected
from problems.worksheet.working import Cell

MOST_SLICES = 40
_ROUND = (forms.CIRCLE, forms.SEMICIRCLE, forms.SIDEWAYS_SEMICIRCLE)


@record
class Slice:
    """A simple shape with its centroid at the level `Y`. Only a rectangle has `b` and `d`.

    `count` is negative for a void, and 2 for a pair.
    """

    name: str
    material: str
    count: float
    A: Expr
    Y: Expr
    I_G: Expr
    b: Expr | None = None
    d: Expr | None = None

    def times(self, value: Expr) -> Expr:
        """One shape's value, for as many as there are."""
        return pruned(value / (1 / self.count) if abs(self.count) < 1 else self.count * value)


def level_of(work: Work, y: float) -> Expr:
    """The level of an edge, from its y in the coordinates of the data."""
    return from_edge(work, 1, y)


def top_level(work: Work) -> Expr:
    return level_of(work, work.section.numeric.bounds.top)


def y_of(work: Work, level: Expr) -> float:
    return work.section.numeric.level(level.value)


def same_level(work: Work, first: float, second: float) -> bool:
    return abs(first - second) <= 1e-9 * work.section.numeric.bounds.depth


def slices(
    work: Work,
    low: Expr | None = None,
    high: Expr | None = None,
    parts: Collection[int] | None = None,
) -> list[Slice]:
    """All that lies between two levels, of every part or of those at some places in the list."""
    found: dict[object, Slice] = {}
    for index, simple in enumerate(simple_parts(work)):
        for one in _cut(work, index, low, high) if parts is None or simple.source in parts else ():
            key = one.material, one.count > 0, one.A.text, one.Y.text
            if twin := found.get(key):
                name = twin.name if one.name == twin.name else f"{twin.name} and {one.name}"
                one = replace(one, name=name, count=twin.count + one.count)
            found[key] = one
    if len(found) > MOST_SLICES:
        raise Refusal(f"it needs over {MOST_SLICES} simple shapes. Give the section fewer parts.")
    return list(found.values())


def fit_a_line(work: Work, rows: Sequence[Slice], most: int) -> bool:
    """Whether they are few, and sized by symbols that the reader has been given."""
    names = {name for row in rows for value in (row.A, row.Y) for name in value.symbols()}
    return len(rows) <= most and work.p.incidental.isdisjoint(names)


def count_between(work: Work, low: float, high: float) -> int:
    """How many simple shapes reach between two values of y. Nothing is printed."""
    hair = 1e-9 * work.section.numeric.bounds.depth
    boxes = (simple.part.shape.bounds for simple in simple_parts(work))
    return sum(box.top > low + hair and box.bottom < high - hair for box in boxes)


def widths(
    work: Work, level: Expr, side: Side, parts: Collection[int] | None = None
) -> dict[str, Expr]:
    """Of each material, just to one side of a level."""
    section = work.section.numeric
    y = y_of(work, level) + (2e-9 if side == "above" else -2e-9) * section.bounds.depth
    found: dict[str, Expr] = {}
    for simple in simple_parts(work):
        box, name = simple.part.shape.bounds, section.material(simple.part.material).name
        if box.bottom < y < box.top and (parts is None or simple.source in parts):
            width = _width(work, simple, level)
            found[name] = found.get(name, ZERO) + (-width if simple.part.hole else width)
    found = {name: collected(width) for name, width in found.items()}
    return {name: b for name, b in found.items() if b.value > 1e-7 * section.bounds.width}


def forms_between(work: Work, low: float, high: float) -> set[forms.Form]:
    """Those of the shapes that reach between two values of y."""
    hair = 1e-9 * work.section.numeric.bounds.depth
    boxes = ((simple.form, simple.part.shape.bounds) for simple in simple_parts(work))
    return {form for form, box in boxes if box.top > low + hair and box.bottom < high - hair}


def is_round(shapes: Collection[forms.Form]) -> bool:
    return any(form in _ROUND for form in shapes)


def _ends(work: Work, simple: Simple) -> tuple[Expr, Expr]:
    box = simple.part.shape.bounds
    return level_of(work, box.bottom), level_of(work, box.top)


def _width(work: Work, simple: Simple, level: Expr) -> Expr:
    if simple.form is forms.RECTANGLE:
        return simple.sizes["b"]
    (bottom, top), sizes = _ends(work, simple), simple.sizes
    if simple.form in _ROUND:
        r, centre = _circle(work, simple)
        away = collected(level - centre)
        half = r if same_level(work, away.value, 0) else call("sqrt", r**2 - away**2)
        if same_level(work, abs(away.value), r.value):
            return ZERO
        return half if simple.form is forms.SIDEWAYS_SEMICIRCLE else collected(2 * half)
    shape = simple.part.shape
    below, above = sizes["b"], sizes["a"] if simple.form is forms.TRAPEZOID else ZERO
    if simple.form is not forms.TRAPEZOID and 2 * shape.centroid[1] > sum(shape.bounds[1::2]):
        below, above = above, below
    for end, width in ((bottom, below), (top, above)):
        if same_level(work, level.value, end.value):
            return width
    if below.value > above.value:
        return pruned(above + collected(below - above) * collected(top - level) / sizes["d"])
    return pruned(below + collected(above - below) * collected(level - bottom) / sizes["d"])


def _circle(work: Work, simple: Simple) -> tuple[Expr, Expr]:
    """The radius of a round part, and the level of its centre."""
    shape, (bottom, top) = simple.part.shape, _ends(work, simple)
    r = collected(simple.sizes["d"] / 2) if simple.form is forms.CIRCLE else simple.sizes["r"]
    facing = shape.facing if isinstance(shape, Semicircle) else ""
    return r, {"up": bottom, "down": top}.get(facing) or collected(bottom + r)


def _cut(work: Work, index: int, low: Expr | None, high: Expr | None) -> Iterator[Slice]:
    simple = simple_parts(work)[index]
    bottom, top = _ends(work, simple)
    hair = 1e-9 * work.section.numeric.bounds.depth
    start = low if low and low.value > bottom.value + hair else bottom
    end = high if high and high.value < top.value - hair else top
    if end.value - start.value <= hair:
        return
    material = work.section.numeric.material(simple.part.material).name
    name, count = part_name(work, simple), -1 if simple.part.hole else 1
    whole = start is bottom and end is top
    if simple.form is forms.RECTANGLE:
        b, d = collected(simple.sizes["b"]), collected(simple.sizes["d"] if whole else end - start)
        A, I = (simple.form.of(wanted, {"b": b, "d": d}) for wanted in ("area", "Ixx"))
        yield Slice(name, material, count, A, collected((start + end) / 2), I, b, d)
        return
    if whole:
        shapes = [(1.0, _whole(work, index))]
    elif simple.form in _ROUND:
        shapes = _round_band(work, index, start, end)
    else:
        shapes = [(1.0, _taper(work, index, start, end))]
    for share, (label, A, Y, I) in shapes:
        yield Slice(label, material, count * share, A, Y, I)


class _Shape(NamedTuple):
    name: str
    A: Expr
    Y: Expr
    I_G: Expr


def _number(work: Work) -> int:
    work.p.worked["slices"] = work.p.worked.get("slices", 0) + 1
    return work.p.worked["slices"]


def _worked(work: Work, n: int, form: forms.Form, sizes: Mapping[str, Expr], Y: Expr) -> _Shape:
    A = work.line(f"A_p{n}", form.of("area", sizes))
    Y = work.line(f"ybar_p{n}", Y, unit="mm") if Y.sources else Y
    return _Shape(f"piece {n}", A, Y, form.of("Ixx", sizes))


def _introduce(work: Work, n: int, words: str) -> None:
    work.p.say(f"Piece {n} is {words}.")
    if work.first_time("height of a piece"):
        work.p.say(rf"Its centroid is $\bar{{y}}_{{\mathrm{{p{n}}}}}$ above the bottom face.")


@once("section")
def _whole(work: Work, index: int) -> _Shape:
    simple, n = simple_parts(work)[index], _number(work)
    _introduce(work, n, f"the whole {simple.form.name}")
    return _worked(work, n, simple.form, simple.sizes, simple.Y)


@once("section")
def _taper(work: Work, index: int, start: Expr, end: Expr) -> _Shape:
    """A band of a triangle or of a trapezoid."""
    simple, n = simple_parts(work)[index], _number(work)
    _introduce(work, n, f"cut from the {simple.form.name}, whose width changes in proportion")
    below, above = (_width(work, simple, level) for level in (start, end))
    d = work.named(f"d_p{n}", collected(end - start), unit="mm")
    if below.value and above.value:
        sizes = {"b": work.named(f"b_p{n}", below), "a": work.named(f"a_p{n}", above), "d": d}
        Y = start + work.p.use("trapezoid/centroid", **sizes)
        return _worked(work, n, forms.TRAPEZOID, sizes, Y)
    sizes = {"b": work.named(f"b_p{n}", below if below.value else above), "d": d}
    third = work.p.use("triangle/centroid", d=d)
    return _worked(work, n, forms.TRIANGLE, sizes, start + third if below.value else end - third)


def _round_band(work: Work, index: int, start: Expr, end: Expr) -> list[tuple[float, _Shape]]:
    """As one segment less another, both from the nearer of the circle's top and bottom."""
    simple = simple_parts(work)[index]
    r, centre = _circle(work, simple)
    upper = start.value + end.value >= 2 * centre.value
    depths = [
        collected(centre + r - level if upper else level - centre + r)
        for level in ((start, end) if upper else (end, start))
    ]
    share = 0.5 if simple.form is forms.SIDEWAYS_SEMICIRCLE else 1.0
    return [
        (sign * share, _segment(work, index, depth, upper))
        for sign, depth in zip((1, -1), depths, strict=True)
        if not same_level(work, depth.value, 0)
    ]


@once("section")
def _radius(work: Work, index: int) -> Quantity:
    r = _circle(work, simple_parts(work)[index])[0]
    return work.named(f"r_{index + 1}" if simple_parts(work)[1:] else "r", r, unit="mm")


@once("section")
def _segment(work: Work, index: int, depth: Expr, upper: bool) -> _Shape:
    p, n = work.p, _number(work)
    radius, centre = _circle(work, simple_parts(work)[index])
    half = same_level(work, depth.value, radius.value)
    kind = f"the {'top' if upper else 'bottom'} {'half' if half else 'segment'}"
    _introduce(work, n, f"{kind} of a circle of radius {amount(radius)}")
    r = _radius(work, index)
    if half:
        arm = p.use("semicircle/centroid", r=r)
        return _worked(work, n, forms.SEMICIRCLE, {"r": r}, centre + arm if upper else centre - arm)
    if (key := ("segment", work.section, index, depth.text)) in p.worked:
        p.say("It mirrors one that has been worked.")
    else:
        p.worked[key] = _angle_and_area(work, n, r, depth)
    alpha, A = p.worked[key]
    arm = p.use("segment/first-moment", r=r, alpha=alpha) / A
    Y = work.line(f"ybar_p{n}", centre + arm if upper else centre - arm, unit="mm")
    about_centre = p.use("segment/centre", r=r, alpha=alpha)
    I = p.use("parallel-axis/centroidal", I=about_centre, A=A, h=Y - centre)
    return _Shape(f"piece {n}", A, Y, I)


def _angle_and_area(work: Work, n: int, r: Expr, depth: Expr) -> tuple[Quantity, Quantity]:
    if work.first_time("segment"):
        work.p.say(
            r"A segment's depth $d$ gives $\alpha$, half its angle at the centre, in radians."
        )
    d = work.named(f"d_p{n}", depth, unit="mm")
    alpha = work.line(f"alpha_p{n}", 2 * call("atan", call("sqrt", d / (2 * r - d))), unit="rad")
    return alpha, work.line(f"A_p{n}", work.p.use("segment/area", r=r, alpha=alpha))


class SliceTable:
    """A row for each slice. With `transformed`, areas are those of the equivalent section."""

    def __init__(self, work: Work, rows: Sequence[Slice], transformed: bool = False) -> None:
        self._work, self.rows = work, rows
        self._tag = work.p.worked["slice tables"] = work.p.worked.get("slice tables", 0) + 1
        self._m = [ratios(work).get(row.material) if transformed else None for row in rows]
        self._b = [self._cell("b", i, row.b, "mm") if row.b else None for i, row in enumerate(rows)]
        self._d = [self._cell("d", i, row.d, "mm") if row.d else None for i, row in enumerate(rows)]
        self.A = self.column("A", self._each("area"), "mm**2")

    def own_second_moments(self) -> list[Quantity]:
        return self.column("I", self._each("Ixx"), "mm**4")

    def column(self, name: str, values: Sequence[Expr], unit: str) -> list[Quantity]:
        return [self._cell(name, i, value, unit) for i, value in enumerate(values)]

    def total(self, name: str, column: Sequence[Quantity], unit: str) -> Quantity:
        return self._work.p.cell(self._work.name(name), total(column), unit=unit)

    def show(
        self,
        columns: Mapping[str, Sequence[Cell]],
        totals: Mapping[str, Quantity],
        sizes: bool = True,
    ) -> None:
        """Columns by their headings, after those of the `sizes` of the rectangles."""
        first: dict[str, Sequence[Cell]] = {}
        if sizes and any(self._m):
            first["$m$"] = [m if isinstance(m, Quantity) else "$1$" for m in self._m]
        if sizes and any(self._b):
            # In words, since a given such as b_2 may belong to another row.
            first |= {"Width": [b or "" for b in self._b], "Depth": [d or "" for d in self._d]}
        shown = {**first, **columns}
        rows = list(zip(map(_row_name, self.rows), *shown.values(), strict=True))
        sums = [r"$\Sigma$", *(totals.get(heading, "") for heading in shown)] if rows[1:] else []
        self._work.p.table(["Part", *shown], rows, sums)

    def _cell(self, name: str, row: int, value: Expr, unit: str) -> Quantity:
        name = self._work.name(f"{name}_slice{self._tag}_{row + 1}")
        return self._work.p.cell(name, pruned(value), unit=unit)

    def _each(self, wanted: forms.Property) -> list[Expr]:
        found = []
        for row, m, b, d in zip(self.rows, self._m, self._b, self._d, strict=True):
            one = row.A if wanted == "area" else row.I_G
            one = forms.RECTANGLE.of(wanted, {"b": b, "d": d}) if b and d else one
            found.append(row.times(m * one if m else one))
        return found


def _row_name(row: Slice) -> str:
    name, size = capitalised(row.name), abs(row.count)
    if row.count < 0 and "void" not in name.lower() and "bore" not in name.lower():
        name += ", taken away"
    if size == 0.5:
        return f"{name} (half)"
    return name if size == 1 or " and " in name else f"{name} (× {size:g})"

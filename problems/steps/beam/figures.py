"""A beam with its loads: as it is set, as a free body, and over its diagrams."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Literal

from derive.algebra.expr import Expr
from derive.algebra.tex import SYMBOLIC, split_sign, symbol_tex
from derive.mechanics import beam as mechanics
from derive.mechanics.layout import Held
from problems.figures.beam import BeamDrawing, LoadLabel
from problems.figures.free_body import cut, free_body
from problems.figures.scene import Scene, collisions
from problems.steps.beam.layout import Layout, Load, PointForce, Spread, is_crowded, lettered
from problems.steps.beam.rigidity import true_rigidity
from problems.steps.beam.stand_in import AsSet
from problems.steps.situation.beams import GivenLoad, GivenSpread
from problems.steps.stand_in import length_label
from problems.steps.step import Work, figure, once
from problems.worksheet.quantity import amount
from problems.worksheet.terms import collected

_WIDTH, _NARROW, _BESIDE, _CASE, _LETTER = 290, 200, 150, 112, 9  # points
_MOST_CASES = 6
# A figure's detail: 3 is everything, 2 drops the sizes of the loads, 1 the letters too, and 0
# the places of zeros, on a narrower drawing.
_FULL = 3
_Drawn = tuple[list[mechanics.Load], list[LoadLabel]]


def loaded_beam(work: Work, beside_section: bool = False) -> tuple[Scene, str]:
    """For the question, with its caption. What is to be found has no number, and no true size."""
    lengths = work.beam.length.symbols().values()
    found = not work.p.open and any(getattr(q, "expr", None) for q in lengths)
    shown = AsSet(work)

    def length(start: float, end: float) -> str:
        if found:
            whole = work.beam.length
            return amount(collected(round((end - start) / whole.value, 9) * whole))
        gap = shown.between(start, end)
        return length_label(work.p, gap, "m") if gap else _metres(work, end - start)

    def draw(width: float, detail: int) -> Scene:
        drawing = _drawing(work, detail, width, shown).chain(length, at=[] if found else None)
        return (_noted(work, drawing, shown) if detail > 2 else drawing).scene()

    caption = "" if shown.true else "The beam is not to scale."
    if beside_section and not collisions(narrow := draw(_NARROW, _FULL)):
        return narrow, caption
    return _clearest(partial(draw, _WIDTH)), caption


@once("beam")
@figure
def sketch_diagrams(work: Work, with_shear: bool = True) -> None:
    p, solution = work.p, work.solution
    # Moments are labelled in the unit of the last one that was asked for.
    answers = (asked.quantity for asked in reversed(p.asked))
    moments = (q for q in answers if q and q.name.partition("_")[0] == "M")
    unit = next((moment.unit.name for moment in moments), "kN*m")

    def draw(width: float, detail: int) -> Scene:
        drawing = _drawing(work, detail, width)
        position = partial(_position, work) if detail else None
        if with_shear:
            drawing.shear(solution, partial(p.label, unit="kN"), position=position)
        return drawing.moment(solution, partial(p.label, unit=unit), position=position).scene()

    if collisions(scene := draw(_BESIDE, _FULL)):
        scene = _clearest(partial(draw, _WIDTH))
    p.sketch(scene, caption="Sagging is drawn above the axis." if with_shear else "")


@figure
def sketch_deflection(work: Work, marks: Sequence[tuple[float, str]]) -> None:
    """`marks` are places along the beam, each with the label of its ordinate."""
    curve = work.solution.curve(true_rigidity(work)).deflection

    def draw(width: float, detail: int) -> Scene:
        return _drawing(work, detail, width).deflection(curve, marks if detail else ()).scene()

    if collisions(scene := draw(_BESIDE, _FULL)):
        scene = _clearest(partial(draw, _WIDTH))
    if not collisions(scene):
        work.p.sketch(scene, caption="The deflected shape, much exaggerated")


@figure
def sketch_free_body(layout: Layout) -> None:
    work = layout.work
    if not layout.is_drawn:
        return
    scene = free_body(work.solution.beam, _symbols(work), *_held(layout), partial(_metres, work))
    if not collisions(scene) and work.first_time(f"free body {id(layout)}"):
        work.p.sketch(scene, caption="Free body of the beam")


@figure
def sketch_cut(
    layout: Layout,
    x: float,
    side: Literal["left", "right"],
    keep: Literal["left", "right"],
    distance: str = "",
) -> None:
    work = layout.work
    body = work.solution.beam, _symbols(work), *_held(layout), partial(_metres, work)
    intensity = partial(work.p.label, unit="kN/m")
    if not collisions(scene := cut(*body, x, side, keep, distance=distance, intensity=intensity)):
        work.p.sketch(scene)


@figure
def sketch_link(layout: Layout, start: str, end: str) -> None:
    """A part between hinges, with the forces that the hinges put on it. It is drawn once."""
    work, at = layout.work, {point: x - layout.at[start] for point, x in layout.at.items()}
    if not (layout.is_drawn and work.first_time(f"link {start} of {id(layout)}")):
        return
    drawn, labels = _drawn(layout, layout.on_link(start, end), start)
    supports = [point for point in layout.supports if start < point <= end or point == start == "A"]
    forces = {at[point]: f"$R_{point}$" for point in supports}
    if start in layout.hinges:
        forces[0.0] = f"$F_{start}$"
    if end in layout.hinges:
        drawn, labels = [*drawn, mechanics.PointLoad(at[end], 1e-9)], [*labels, f"$F_{end}$"]
    walls = (point for point in supports if point in layout.walls)
    couples = {at[point]: f"${symbol_tex(layout.wall_symbol(point))}$" for point in walls}
    points = {at[point]: point for point in layout.points if start <= point <= end}
    link = mechanics.Beam(at[end], [], drawn)
    scene = free_body(link, labels, forces, couples, points, partial(_metres, work))
    if not collisions(scene):
        work.p.sketch(scene)


@figure
def sketch_released(layout: Layout, kept: Sequence[str], prop: str) -> None:
    """The beam without one support: under its loads, and under that support's force."""
    ends, held = ("A", layout.points[-1]), {at: layout.supports[at] for at in kept}
    force = layout.solution.total_load or 1
    lifted: _Drawn = [mechanics.PointLoad(layout.at[prop], -force)], [f"$R_{prop}$"]
    cases = _drawn(layout, layout.loads, "A"), lifted
    scenes = [_bent(layout, ends, held, *case, prop, layout.points) for case in cases if case[0]]
    if not any(map(collisions, scenes)):
        layout.work.p.sketch(*scenes, caption=f"The beam with no support at {prop}")


@figure
def sketch_cases(
    layout: Layout,
    cases: Sequence[tuple[Load, tuple[str, str]]],
    held: Mapping[str, Held],
    point: str,
) -> None:
    """Each load alone, on the length of beam between its two ends."""
    scenes = [
        _bent(layout, ends, held, *_drawn(layout, [load], ends[0]), point) for load, ends in cases
    ]
    if 0 < len(scenes) <= _MOST_CASES and not any(map(collisions, scenes)):
        layout.work.p.sketch(*scenes)


def _bent(
    layout: Layout,
    ends: tuple[str, str],
    held: Mapping[str, Held],
    loads: Sequence[mechanics.Load],
    labels: Sequence[LoadLabel],
    point: str,
    named: str = "",
) -> Scene:
    at = {name: x - layout.at[ends[0]] for name, x in layout.at.items()}
    supports = [mechanics.Support(kind, at[name]) for name, kind in held.items()]
    beam = mechanics.Beam(at[ends[1]], supports, loads)
    drawing = BeamDrawing(beam, labels, width=_CASE)
    names = {*ends, *held, point, *named}
    drawing.points({at[name]: name for name in layout.points if name in names})
    marks = [] if point in held else [(at[point], "")]
    return drawing.deflection(mechanics.analyse(beam).curve(1).deflection, marks).scene()


def _drawn(layout: Layout, loads: Sequence[Load], origin: str) -> _Drawn:
    """In numbers, with places measured from a point, and their labels in symbols."""
    at = {point: x - layout.at[origin] for point, x in layout.at.items()}
    drawn: list[mechanics.Load] = []
    for load in loads:
        if isinstance(load, Spread):
            sizes = load.first.value, load.last.value
            drawn.append(mechanics.DistributedLoad(at[load.start], at[load.end], *sizes))
        else:
            kind = mechanics.PointLoad if isinstance(load, PointForce) else mechanics.Couple
            drawn.append(kind(at[load.at], load.size.value))
    return drawn, [_label(load, _size) for load in loads]


def _noted(work: Work, drawing: BeamDrawing, shown: AsSet) -> BeamDrawing:
    """With the stiffness of each spring, each settlement, and the EI of each stretch."""
    beam = work.beam
    if is_crowded(work):
        return drawing
    supports = {
        shown.at(each.at.value): amount(size, "size")
        for each in beam.supports
        if (size := each.stiffness or each.settlement)
    }
    words = {"rigid": "rigid", "section": ""}
    stretches = [
        words[EI] if isinstance(EI, str) else f"${SYMBOLIC.tex(EI, nested=True)}$"
        for _, _, EI in beam.stretches
    ]
    return drawing.notes(supports=supports, stretches=stretches)


def _held(layout: Layout) -> tuple[Mapping[float, str], Mapping[float, str], Mapping[float, str]]:
    """The labels of the reactions, of the walls' couples and of the points."""
    at, walls = layout.at, [point for point, kind in layout.supports.items() if kind == "fixed"]
    return (
        {at[point]: f"$R_{point}$" for point in layout.supports},
        {at[point]: f"${symbol_tex(layout.wall_symbol(point))}$" for point in walls},
        {at[point]: point for point in layout.points},
    )


def _position(work: Work, x: float) -> str:
    return f"$x = {label[1:]}" if (label := work.p.label(x, "m")) else ""


def _metres(work: Work, x: float) -> str:
    return work.p.length(x, "m")


def _clearest(draw: Callable[[int], Scene]) -> Scene:
    """The drawing in the most detail at which its labels all stand clear."""
    for detail in range(_FULL, 0, -1):
        if not collisions(scene := draw(detail)):
            return scene
    return draw(0)


def _drawing(work: Work, detail: int, width: float, shown: AsSet | None = None) -> BeamDrawing:
    beam, labels = work.solution.beam, _labels(work, partial(amount, style="size"))
    points = lettered(work)
    if shown:
        beam, labels = shown.beam, labels[: len(shown.beam.loads)]
        points = {name: shown.at(x) for name, x in points.items()}
    drawing = BeamDrawing(beam, labels if detail > 2 else [], width=width if detail else _NARROW)
    # Letters that jostle could be set out of order, so a cluster has none.
    near = _LETTER / drawing.scale
    jostled = {x for a, b in pairwise(sorted(points.values())) if b - a < near for x in (a, b)}
    letters = {at: name for name, at in points.items() if at not in jostled}
    return drawing.points(letters) if letters and detail > 1 else drawing


def _symbols(work: Work) -> list[LoadLabel]:
    return _labels(work, _size)


def _size(expr: Expr) -> str:
    """As the equations have it. An arrow shows its own direction, so a label is a size."""
    negative, rest = split_sign(expr)
    shown = abs(expr) if expr.value < 0 and not negative else rest if expr.value < 0 else expr
    return f"${SYMBOLIC.tex(shown, nested=True)}$"


def _labels(work: Work, size: Callable[[Expr], str]) -> list[LoadLabel]:
    own_weight = ["$w_s$"] if work.beam.self_weight else []
    return [*(_label(load, size) for load in work.beam.loads), *own_weight]


def _label(load: Load | GivenLoad, size: Callable[[Expr], str]) -> LoadLabel:
    if not isinstance(load, Spread | GivenSpread):
        return size(load.size) if load.size.value else ""
    first, last = load.first, load.last
    if first.value and last.value and first.value != last.value:
        return size(first), size(last)
    return size(first) if first.value else size(last) if last.value else ""

"""A beam of many or crowded loads or supports, worked in tables.

Each row follows from the one before. Carried as worked lines, such a chain would need ever more
figures to read back, so the tables show the general solver's values, and they are checked instead.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import compress, pairwise
from math import fsum
from typing import NamedTuple

from derive.mechanics.beam import DistributedLoad, Load, PointLoad
from derive.mechanics.segment import Segment, bend
from problems.page.blocks import Table
from problems.page.numbers import number_tex
from problems.steps.beam.figures import sketch_diagrams
from problems.steps.section.weight import weight
from problems.steps.step import Work, once
from problems.worksheet.confirm import confirm
from problems.worksheet.quantity import Quantity

_FIGURES = 5
Cell = str | float


class _Span(NamedTuple):
    """Its end moments, and EI times the inward rotations that its own loads would cause."""

    length: float
    left_moment: float
    right_moment: float
    left_turn: float
    right_turn: float


def table(
    work: Work, columns: Sequence[str], rows: Iterable[Sequence[Cell]], figures: int = _FIGURES
) -> Table:
    """A column is a heading, with its unit after a bar if it holds numbers."""
    rows = list(rows)
    filled = [any(row[i] != "" for row in rows) for i in range(len(columns))]
    columns, rows = list(compress(columns, filled)), [list(compress(r, filled)) for r in rows]
    heads, names = zip(*(column.partition("|")[::2] for column in columns), strict=True)
    units = [work.p.unit(name) for name in names]
    noise = [
        1e-12
        * work.solution.total_load**u.dimension.force
        * work.solution.beam.length**u.dimension.length
        for u in units
    ]

    def printed(cell: Cell, column: int) -> str:
        if isinstance(cell, str):
            return cell
        number = cell / units[column].factor if abs(cell) > noise[column] else 0
        return f"${number_tex(number, figures)}$"

    under = tuple(f"(${unit.tex[2:]}$)" if unit.name else "" for unit in units)
    body = tuple(tuple(printed(cell, i) for i, cell in enumerate(row)) for row in rows)
    return Table("".join("r" if name else "l" for name in names), (heads, under), body)


@once("beam")
def reactions(work: Work) -> None:
    beam = work.solution.beam
    if work.beam.self_weight:
        work.p.say(f"The beam's own weight is a further uniform load of {weight(work):=}.")
    if beam.redundancy and beam.is_ordinary:
        _compatibility(work)
    elif beam.redundancy:
        work.p.say(
            "Statics alone cannot find the reactions. Keep them as unknowns, integrate "
            "$EIv'' = -M$ along the beam, and require the deflection $v$ to be that of each "
            "support and the slope to be zero at each wall. Solve these with the equations of "
            "statics."
        )
    if beam.hinges:
        work.p.say("Each hinge carries no moment, which gives one more equation.")
    work.p.say(
        "Moments about a support, and then the balance of vertical forces, give the reactions."
    )
    rows = [
        (str(n), r.support.at, r.force, r.moment if r.support.type == "fixed" else "")
        for n, r in enumerate(work.solution.reactions, 1)
    ]
    work.p.show(table(work, ("Support", "$x$|m", "Force|kN", "Wall's couple|kN*m"), rows))


def _compatibility(work: Work) -> None:
    spans = list(_spans(work))
    work.p.say(
        "Statics alone cannot find the reactions. Cut the beam over its supports into simple "
        r"spans, and let $\phi$ be $EI$ times the inward rotation of a span's end under its "
        "own loads. The beam has no kink over a support, so the moments $M_1$, $M_2$ and $M_3$ "
        "over three in a row, with spans $L_1$ and $L_2$ between them, must satisfy"
    )
    work.p.quote("compatibility/three-moments", E=1, I=1)
    work.p.say(
        "At a wall, only the one span enters. Solved together, these equations give the "
        "bending moment just inside each end of each span."
    )
    columns = ("Span", "$L$|m", "$M$, left|kN*m", "$M$, right|kN*m")
    turns = (r"$\phi$, left|kN*m**2", r"$\phi$, right|kN*m**2")
    rows = [(f"{n} to {n + 1}", s.length, *s[3:], *s[1:3]) for n, s in enumerate(spans, 1)]
    work.p.show(table(work, (*columns[:2], *turns, *columns[2:]), rows))
    # Six times the inward rotation of each end of each span, between those of no span.
    ends = [(0.0, 0.0)]
    for L, M_1, M_2, left, right in spans:
        ends.append((6 * left + (2 * M_1 + M_2) * L, 6 * right + (2 * M_2 + M_1) * L))
    scale = work.solution.total_load * work.solution.beam.length**2
    for (n, r), (before, after) in zip(
        enumerate(work.solution.reactions, 1), pairwise([*ends, ends[0]]), strict=True
    ):
        if r.support.type == "fixed":
            confirm(f"the slope at support {n}", abs(before[1]) + abs(after[0]), 0, scale)
        elif 1 < n <= len(spans):
            confirm(f"the kink at support {n}", before[1] + after[0], 0, scale)


def _spans(work: Work) -> Iterable[_Span]:
    segments, done = work.solution.segments, 0
    close = 1e-9 * work.solution.beam.length
    for left, right in pairwise(r.support.at for r in work.solution.reactions):
        own: list[Segment] = []
        while done < len(segments) and segments[done].end_at <= right + close:
            own += [segments[done]] if segments[done].start_at >= left - close else []
            done += 1
        L, M_1, M_2 = right - left, own[0].moment[0], own[-1].moment_at(own[-1].end_at)
        _, area, first_moment = bend(own, 0, 0)
        # What is left of each rotation once the end moments' part is taken away.
        turn = first_moment / L
        yield _Span(
            L, M_1, M_2, turn - (2 * M_1 + M_2) * L / 6, area - turn - (M_1 + 2 * M_2) * L / 6
        )


@once("beam")
def stretches(work: Work) -> None:
    reactions(work)
    work.p.say(
        "Work from the left end, a stretch at a time. The shear $V$ is the net upward force "
        "left of a cut; it jumps at each force, and the moment $M$ at each couple. If a "
        "stretch starts with $V_0$, $M_0$ and a load $w_0$ that grows at the rate $k$, then "
        "at $x$ along it"
    )
    work.p.quote("load-shear-moment/linear-shear")
    work.p.quote("load-shear-moment/linear-moment")
    shear, moment = work.solution.shear, work.solution.moment
    rows = [
        (
            *(a, b, -V[1], -2 * V[2]),
            *(shear(a, "right"), shear(b, "left"), moment(a, "right"), moment(b, "left")),
        )
        for a, b, V, _ in work.solution.segments
    ]
    columns = ("From|m", "To|m", "$w_0$|kN/m", "$k$|kN/m**2", "$V_0$|kN", "$V$, end|kN")
    work.p.show(table(work, (*columns, "$M_0$|kN*m", "$M$, end|kN*m"), rows))


@once("beam")
def peaks(work: Work) -> None:
    stretches(work)
    p, solution = work.p, work.solution
    p.say("The moment is greatest at the end of a stretch, or where the shear is zero within one.")
    if inside := [x for segment in solution.segments for x in segment.moment_stations()[1:-1]]:
        rows = [(x, solution.moment(x)) for x in inside]
        p.show(table(work, ("Zero shear at|m", "$M$|kN*m"), rows))
    if solution.moment_max.value or solution.moment_min.value:
        p.defer(lambda: sketch_diagrams(work))


@once("beam")
def contraflexure(work: Work) -> None:
    stretches(work)
    work.p.say("The bending moment changes sign at these distances from the left end.")
    places = work.solution.contraflexure
    width = min(len(places), 6)
    padded: list[Cell] = [*places, *[""] * (-len(places) % width)]
    lines = (padded[i : i + width] for i in range(0, len(padded), width))
    work.p.show(table(work, ["$x$|m"] * width, lines))


def check(work: Work) -> None:
    w, reactions = work.p, work.solution.reactions
    loads = [_resultant(load) for load in work.solution.beam.loads]
    down, turning = (fsum(load[i] for load in loads) for i in (0, 1))
    up = fsum(r.force for r in reactions)
    held = fsum(r.force * r.support.at - r.moment for r in reactions)
    confirm("the sum of the reactions", up, down, work.solution.total_load)
    confirm(
        "the moment of the reactions",
        held,
        turning,
        work.solution.total_load * work.solution.beam.length,
    )
    w.checks += 1
    w.say("The reactions balance the loads, in force and in moment about the left end.")
    rows = [("Loads", down, turning), ("Reactions", up, held)]
    w.show(table(work, ("", "Force|kN", "Moment|kN*m"), rows))


def _resultant(load: Load) -> tuple[float, float]:
    """Its force, and its clockwise moment about the left end."""
    if isinstance(load, DistributedLoad):
        extent = load.end_at - load.start_at
        return load.force, load.force * load.start_at + (load.start + 2 * load.end) * extent**2 / 6
    return (load.force, load.force * load.at) if isinstance(load, PointLoad) else (0, load.moment)


def carried(work: Work, name: str, value: float, unit: str) -> Quantity:
    """A force, a moment or a place from the tables. A slip in the section seldom moves it."""
    return work.carried(name, value, unit, of=None if work.beam.section else work.beam)

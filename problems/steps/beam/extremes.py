"""The greatest shear forces and bending moments along a beam, and its diagrams."""

import math
from functools import partial

from derive.algebra.expr import call
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.mechanics.case import Case
from problems.page.text import listed
from problems.refusals import Misfit
from problems.steps.beam import tables
from problems.steps.beam.cuts import SAGGING, SHEAR_SIGN, Cut, check_other_side
from problems.steps.beam.figures import sketch_diagrams
from problems.steps.beam.key_values import key_values_of
from problems.steps.beam.layout import is_crowded, layout_of
from problems.steps.beam.reactions import as_quantity, check_balance, held, solved
from problems.steps.beam.standard import check_standard, standard_case, standard_moment
from problems.steps.step import Found, Sketch, Where, Work, once, step
from problems.worksheet.pruning import is_zero
from problems.worksheet.quantity import Quantity

_ENDS = {1: "max", -1: "min"}
_PEAK_HINT = "The moment peaks where the shear force changes sign, or at a wall or a couple."


def _true(work: Work, action: str, sign: int) -> float:
    return getattr(work.solution, f"{action}_{_ENDS[sign]}").value


def _is_standard(work: Work, sign: int) -> bool:
    """Once the reactions are known, the moment follows from them and not from a formula."""
    case = standard_case(work)
    return bool(case and case.cantilever == (sign < 0) and not layout_of(work).moments)


@once("beam")
def extreme_moment(work: Work, sign: int) -> Quantity:
    """The algebraic maximum for a `sign` of 1, and the minimum for −1."""
    name = f"M_{_ENDS[sign]}"
    if is_crowded(work):
        tables.peaks(work)
        return tables.carried(work, name, _true(work, "moment", sign), "kN*m")
    if (case := standard_case(work)) and _is_standard(work, sign):
        return standard_moment(work, case)
    if not _true(work, "moment", sign):
        work.p.say(f"No part of the beam {'sags' if sign > 0 else 'hogs'}.")
        return work.carried(name, 0, "kN*m")
    found = key_values_of(work).extreme_moment(sign)
    work.p.defer(partial(sketch_diagrams, work))
    return as_quantity(work, name, found, "kN*m")


def critical_moments(work: Work) -> list[Quantity]:
    """The greatest sagging and hogging moments, of those that exist."""
    return [extreme_moment(work, s) for s in (1, -1) if s * _true(work, "moment", s) > 0]


def governing_moment(work: Work) -> Quantity:
    """The moment of greatest size, with its sign."""
    moments = critical_moments(work) or [extreme_moment(work, 1)]
    return max(moments, key=lambda M: abs(M.value) * (1 + 1e-9 * (M.value > 0)))


def true_governing(case: Case) -> float:
    """In the plane of a beam's loads, before it is resolved."""
    if case.solution:
        return max(case.solution.moment_max.value, case.solution.moment_min.value, key=_size)
    return case.actions.moment if case.actions else 0.0


def _size(value: float) -> float:
    return abs(value) * (1 + 1e-9 * (value > 0))


@once("beam")
def extreme_shear(work: Work, sign: int) -> Quantity:
    name = f"V_{_ENDS[sign]}"
    if is_crowded(work):
        tables.stretches(work)
        return tables.carried(work, name, _true(work, "shear", sign), "kN")
    found = key_values_of(work).extreme_shear(sign)
    work.p.defer(partial(sketch_diagrams, work))
    return as_quantity(work, name, found, "kN")


def check_beam(work: Work, sign: int = 0, found: Quantity | None = None) -> None:
    """Of the greatest moment of that sign, as it was `found`, or else of the whole diagrams."""
    if is_crowded(work):
        return tables.check(work)
    layout, case = layout_of(work), standard_case(work)
    if case and not layout.moments:
        return check_standard(work, case, extreme_moment(work, -1 if case.cantilever else 1))
    places = key_values_of(work).key_moments()
    inner = [key for key in places if key.point not in (layout.points[0], layout.points[-1])]
    best = max(inner, key=lambda key: sign * key.value.value or abs(key.value.value), default=None)
    if best is None or is_zero(best.value):
        return check_balance(held(work))
    point = best.point or layout.cut(best.x())
    boxed = found if found and math.isclose(found.value, best.value.value) else best.value
    check_other_side(work, "moment", Cut(point, best.side, "left"), boxed)


def _moment(sign: int, work: Work, where: Where) -> Found:
    M = extreme_moment(work, sign)
    sense = "sagging" if sign > 0 else "hogging"
    label = f"greatest {sense} moment"
    if sign * M.value <= 0:
        label = f"algebraically {'greatest' if sign > 0 else 'least'} bending moment"
    elif sign > 0 and work.solution.moment_min.value >= 0:
        return Found(M, "greatest bending moment", "", partial(check_beam, work, sign, M))
    return Found(
        M, label, "" if sign > 0 and M.value > 0 else SAGGING, partial(check_beam, work, sign, M)
    )


def _where_reached(work: Work, peak: float) -> str:
    """Every lettered point that has that moment, since a symmetrical beam has it more than once."""
    solution, layout = work.solution, layout_of(work)
    places = [key.at for key in solution.key_moments if math.isclose(key.value, peak, rel_tol=1e-9)]
    points = list(dict.fromkeys(filter(None, map(layout.point_at, places))))
    middle = solution.moment((places[0] + places[-1]) / 2)
    if points[1:] and "".join(points) in layout.points and math.isclose(middle, peak, rel_tol=1e-9):
        return f"That moment acts all the way from {points[0]} to {points[-1]}."
    return f"That moment acts at {listed(points)}."


def _moment_at(sign: int, work: Work, where: Where) -> Found:
    name, extreme = f"x_{_ENDS[sign]}", getattr(work.solution, f"moment_{_ENDS[sign]}")
    if is_crowded(work):
        tables.peaks(work)
        x = tables.carried(work, name, extreme.at, "m")
    elif point := layout_of(work).point_at(extreme.at):
        extreme_moment(work, sign)
        work.p.say(_where_reached(work, extreme.value))
        x = as_quantity(work, name, layout_of(work).distance("A", point), "m")
    else:
        x = as_quantity(work, name, key_values_of(work).place_of(extreme.at), "m")
        work.p.defer(partial(sketch_diagrams, work))
    reached = {round(key.at, 3) for key in work.solution.key_moments if key.value == extreme.value}
    section = "first section" if len(reached) > 1 else "section"
    sense = ("sagging" if sign > 0 else "hogging") if sign * extreme.value > 0 else ""
    moment = f"greatest {sense}" if sense else "greatest" if sign > 0 else "least"
    label = f"distance from the left end to the {section} of {moment} moment"
    return Found(x, label, "", partial(check_beam, work, sign))


def _shear(sign: int, work: Work, where: Where) -> Found:
    V = extreme_shear(work, sign)
    label = f"greatest {'positive' if sign > 0 else 'negative'} shear force"
    if sign * V.value <= 0:
        label = f"algebraically {'greatest' if sign > 0 else 'least'} shear force"
    return Found(V, label, SHEAR_SIGN, partial(check_beam, work))


def _extreme(name: str, part: str, case: Case, where: Where) -> float:
    return getattr(getattr(solved(case), name), part)


moment_max, moment_min = (
    step(
        f"moment_{end}",
        "moment",
        "Bending moment",
        true=partial(_extreme, f"moment_{end}", "value"),
        needs="beam",
        marks=3,
        hint=_PEAK_HINT,
    )(partial(_moment, sign))
    for sign, end in _ENDS.items()
)
moment_max_at, moment_min_at = (
    step(
        f"moment_{end}_at",
        "beam_length",
        "Where the moment peaks",
        true=partial(_extreme, f"moment_{end}", "at"),
        needs="beam",
        hint=_PEAK_HINT,
    )(partial(_moment_at, sign))
    for sign, end in _ENDS.items()
)
shear_max, shear_min = (
    step(
        f"shear_{end}",
        "force",
        "Shear force",
        true=partial(_extreme, f"shear_{end}", "value"),
        needs="beam",
        hint="Find the reactions, and follow the shear force along the beam from its left end.",
    )(partial(_shear, sign))
    for sign, end in _ENDS.items()
)


@once("beam")
def moment_size(work: Work) -> Quantity:
    moments = critical_moments(work) or [extreme_moment(work, 1)]
    if len(moments) == 1 and moments[0].value >= 0:
        return moments[0]
    sizes = [abs(M) if M.value < 0 else M for M in moments]
    why = "Only the size of the moment matters here."
    if not sizes[1:]:
        return work.line("M", sizes[0], why, unit="kN*m")
    name, hogs = work.name("M"), governing_moment(work).value < 0
    if math.isclose(*(size.value for size in sizes)):
        verdict = "The sagging and hogging moments are equal in size"
    else:
        verdict = f"The {'hogging' if hogs else 'sagging'} moment is the larger"
    work.p.say(f"{why} {verdict}, so ${symbol_tex(name)} = {SYMBOLIC.tex(sizes[hogs])}$.")
    return work.p.cell(name, call("max", *sizes), unit="kN*m")


@step(
    "moment_size",
    "moment",
    "Bending moment",
    true=lambda case, where: abs(true_governing(case)),
    needs="beam",
    marks=3,
    hint=_PEAK_HINT,
)
def greatest_size(work: Work, where: Where) -> Found:
    sign = 1 if true_governing(work.case) >= 0 else -1
    label = "size of the greatest bending moment"
    return Found(moment_size(work), label, "", partial(check_beam, work, sign))


def _contraflexure(case: Case, where: Where) -> float:
    places = solved(case).contraflexure
    if where.number > len(places):
        raise Misfit(f"the beam's bending moment changes sign {len(places)} time(s). Ask for less.")
    return places[where.number - 1]


@step(
    "contraflexure",
    "beam_length",
    "Contraflexure",
    true=_contraflexure,
    needs="beam",
    takes="number",
    hint="Write the bending moment in the stretch where it changes sign, and set it to zero.",
)
def contraflexure(work: Work, where: Where) -> Found:
    true = _contraflexure(work.case, where)
    which = "the point" if len(work.solution.contraflexure) == 1 else f"point {where.number}"
    label = f"distance from the left end to {which} of contraflexure"
    if is_crowded(work):
        tables.contraflexure(work)
        return Found(tables.carried(work, "x_c", true, "m"), label, "", partial(tables.check, work))
    x = as_quantity(work, "x_c", key_values_of(work).contraflexure(true), "m")
    work.p.defer(partial(sketch_diagrams, work))
    layout = layout_of(work)

    def check() -> None:
        if layout.point_at(true):
            return check_beam(work)
        check_other_side(work, "moment", Cut(layout.cut(x), "left", "left"), 0 * x)

    return Found(x, label, "", check)


@step(
    "diagrams",
    "number",
    "Diagrams",
    true=None,
    needs="beam",
    marks=4,
    hint="Find the values at each support and load, and join them with the right kind of curve.",
)
def diagrams(work: Work, where: Where) -> Sketch:
    p, solution = work.p, work.solution
    if is_crowded(work):
        tables.peaks(work)
    else:
        key_values_of(work, in_full=True).peaks()
    sketch_diagrams(work)
    shear, moment = (
        " to ".join(dict.fromkeys(p.label(extreme.value, unit) for extreme in pair))
        for pair, unit in (
            ((solution.shear_min, solution.shear_max), "kN"),
            ((solution.moment_min, solution.moment_max), "kN*m"),
        )
    )
    checklist = [
        "the right line or curve in each stretch",
        "each jump and peak in its place",
        f"a shear force of {shear}",
        f"a moment of {moment}",
    ]
    question = "Draw the shear force and bending moment diagrams, and mark their key values."
    return Sketch(question, "pair of diagrams", checklist, partial(check_beam, work))

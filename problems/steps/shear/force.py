"""The size of the shear force that a section carries."""

from __future__ import annotations

import math
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call, total
from derive.algebra.tex import SYMBOLIC, symbol_tex
from derive.mechanics.beam import Side
from derive.mechanics.case import Case
from problems.refusals import Refusal
from problems.steps.beam.cuts import action_at, place_words
from problems.steps.beam.extremes import check_beam, extreme_shear
from problems.steps.beam.layout import PointCouple, Spread, is_crowded, layout_of
from problems.steps.beam.reactions import held, solved
from problems.steps.beam.standard import standard_case
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.confirm import confirm
from problems.worksheet.quantity import Quantity

_ONLY_SIZE = "Only the size of the shear force matters here."


def _side(case: Case, where: Where) -> Side:
    """The inside at an end of the beam. At a jump it is as given, or else the worse side."""
    solution, x = solved(case), cast(Expr, where.at).value
    if not 1e-9 < x / solution.beam.length < 1 - 1e-9:
        return "right" if x < solution.beam.length / 2 else "left"
    if where.side in ("left", "right"):
        return cast(Side, where.side)
    left, right = abs(solution.shear(x, "left")), abs(solution.shear(x, "right"))
    return "right" if right > left + 1e-7 * solution.total_load else "left"


def true_shear(case: Case, where: Where) -> float:
    """At `where.at`, or else the greatest."""
    if not case.beam:
        if not (case.actions and case.actions.shear):
            raise Refusal('there is no shear force. Add one, as in [actions] shear = "20 kN".')
        return abs(case.actions.shear)
    if case.beam.load_angle:
        raise Refusal("the shear formula is for upright loads. Remove 'load_angle'.")
    solution = solved(case)
    if where.at:
        return abs(solution.shear(where.at.value, _side(case, where)))
    return max(solution.shear_max.value, -solution.shear_min.value)


def shear_force(work: Work, where: Where) -> Quantity:
    if not work.beam:
        return _size(work, cast(Expr, work.actions.shear))
    if where.at:
        return _size(work, action_at(work, "shear", where.at, _side(work.case, where)))
    return greatest_shear(work)


def along_words(work: Work, where: Where) -> str:
    """The section of the beam that is meant, to end a label."""
    if not where.at:
        return ", where the shear force is greatest" if work.beam else ""
    left, right = (work.solution.shear(where.at.value, side) for side in ("left", "right"))
    jumps = abs(left - right) > 1e-7 * work.solution.total_load
    return f", {place_words(work, where._replace(side=_side(work.case, where) if jumps else ''))}"


@once("beam", "actions")
def _size(work: Work, V: Expr) -> Quantity:
    if V.value >= 0:
        return work.named("V", V, unit="kN")
    return work.line("V_size" if "V" in work.p.quantities else "V", abs(V), _ONLY_SIZE, unit="kN")


def _larger(work: Work, why: str, *sizes: Expr) -> Quantity:
    """Of two shear forces, chosen in words."""
    name, larger = work.name("V"), max(sizes, key=lambda size: size.value)
    first, second = (f"${SYMBOLIC.tex(size)}$" for size in sizes)
    verdict = f"Take the larger of {first} and {second}:"
    if math.isclose(*(size.value for size in sizes)):
        verdict, larger = f"Here {first} and {second} are equal, so", sizes[0]
    V = work.p.cell(name, call("max", *sizes), unit="kN")
    confirm(name, V.value, true_shear(work.case, Where()))
    work.p.say(f"{why} {verdict} ${symbol_tex(name)} = {SYMBOLIC.tex(larger)}$.")
    return V


def _is_plain_span(work: Work) -> bool:
    """Whether it rests on its two ends, under downward loads that lie between them."""
    if is_crowded(work):
        return False
    layout = layout_of(work)
    ends = layout.points[0], layout.points[-1]
    if layout.walls or set(layout.supports) != set(ends) or any(map(layout.acting_at, ends)):
        return False
    sizes = (x[2:] if isinstance(x, Spread) else x[1:] for x in layout.loads)
    downward = all(size.value >= 0 for each in sizes for size in each)
    return (
        bool(layout.loads)
        and downward
        and not any(isinstance(x, PointCouple) for x in layout.loads)
    )


@once("beam")
def greatest_shear(work: Work) -> Quantity:
    p, true = work.p, true_shear(work.case, Where())
    if case := standard_case(work):
        L, w, W = work.beam.length, case.w, case.W
        why = "The shear force is greatest beside a support, which carries half of the load."
        terms = [p.use("load-shear-moment/udl-reaction", w=w, L=L)] if w else []
        terms += [p.use("load-shear-moment/central-reaction", W=W)] if W else []
        if case.cantilever:
            why = "The shear force is greatest at the wall, which carries the whole load."
            terms = [*([w * L] if w else []), *([W] if W else [])]
        V = work.line("V", total(terms), why, unit="kN", true=true)
        if not case.cantilever:
            work.slip(
                V, 2 * V, "Taking the whole load as the shear force", "Two supports share it."
            )
        return V
    if _is_plain_span(work):
        why = "Every load acts downward, so the shear force is greatest beside a support."
        reactions = [R for _, R in sorted(held(work).forces.items())]
        return _larger(work, why, *reactions)
    solution = work.solution
    sizes = {1: solution.shear_max.value, -1: -solution.shear_min.value}
    ends = [extreme_shear(work, sign) for sign, size in sizes.items() if size > 0]
    if not ends[1:]:
        return _size(work, ends[0] if ends else extreme_shear(work, 1))
    return _larger(work, _ONLY_SIZE, ends[0], abs(ends[1]))


@step(
    "shear_size",
    "force",
    "Shear force",
    true=true_shear,
    needs="beam",
    hint="The shear force is greatest beside a support, unless some load acts upward.",
)
def shear_size(work: Work, where: Where) -> Found:
    label = "size of the greatest shear force"
    return Found(greatest_shear(work), label, "", partial(check_beam, work))

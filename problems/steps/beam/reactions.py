"""The forces and moments that the supports exert."""

from functools import partial
from typing import cast

from derive.algebra.dimension import Dimension, dimension_of
from derive.algebra.expr import Expr, total
from derive.mechanics.beam import Analysis, Reaction
from derive.mechanics.case import Case
from problems.refusals import Refusal
from problems.steps.beam import statics, tables
from problems.steps.beam.figures import sketch_free_body
from problems.steps.beam.hinges import by_links
from problems.steps.beam.layout import Layout, Load, PointCouple, PointForce, is_crowded, layout_of
from problems.steps.beam.macaulay import Curve, curve_of
from problems.steps.beam.redundants import by_three_moments
from problems.steps.beam.released import release
from problems.steps.step import Found, Sketch, Where, Work, once, step
from problems.worksheet.pruning import ZERO, is_zero, pruned
from problems.worksheet.quantity import Quantity


def solved(case: Case) -> Analysis:
    return cast(Analysis, case.solution)


def as_quantity(work: Work, name: str, found: Expr, unit: str) -> Quantity:
    """A written zero, or a distance in the givens' symbols, as something that can be boxed."""
    if is_zero(found):
        return work.p.cell(work.name(name), 0, unit=unit)
    return work.named(name, found, unit=unit)


@once("beam")
def held(work: Work) -> Layout:
    """The beam's layout, with all its reactions found."""
    layout = made_determinate(work)
    if len(layout.forces) + len(layout.couples) == len(layout.supports) + len(layout.walls):
        return layout
    if layout.finish or layout.hinges:
        (layout.finish or partial(by_links, layout))()
        return layout
    if work.solution.beam.redundancy:
        work.p.say("Statics now gives the other reactions.")
        sketch_free_body(layout)
    if layout.walls:
        statics.at_wall(layout, *layout.walls)
    elif len(missing := layout.supports.keys() - layout.forces.keys()) == 1:
        statics.resolve(layout, *missing)
    else:
        statics.on_two_supports(layout)
    return layout


@once("beam")
def made_determinate(work: Work) -> Layout:
    """With at least those reactions found that statics cannot find."""
    layout, beam = layout_of(work), work.solution.beam
    if not layout.loads and not (beam.redundancy and any(s.settlement for s in beam.supports)):
        work.p.say("With no load, there are no reactions.")
        layout.forces = dict.fromkeys(layout.supports, ZERO)
        layout.couples = dict.fromkeys(layout.walls, ZERO)
    elif not beam.redundancy:
        if not layout.hinges and not layout.forces:  # a given force was used with its free body
            sketch_free_body(layout)
    elif not release(layout):
        sketch_free_body(layout)
        (by_three_moments if beam.is_ordinary else curve_of)(layout)
    return layout


def reaction_at(work: Work, point: str) -> Expr:
    return made_determinate(work).forces.get(point) or held(work).forces[point]


def bent(work: Work, way: int = 1, brief: bool = False) -> Curve:
    """The elastic curve, with as many reactions as it needs."""
    layout = layout_of(work)
    end = layout.points[::way][-1]
    far, others = layout.given.get(end), layout.supports.keys() - {end}
    simple = len(layout.supports) == 2 and not layout.walls and layout.loads
    if brief and simple and far and not far.stiffness:
        (near,) = others
        if near not in layout.forces:
            statics.about_other(layout, near, end)
    elif others:
        held(work)
    return curve_of(layout, way, brief)


def _support(case: Case, where: Where) -> Reaction:
    reactions = solved(case).reactions
    if where.number > len(reactions):
        raise Refusal(f"the beam has no support {where.number}. Count 1 to {len(reactions)}.")
    return reactions[where.number - 1]


def _wall(case: Case, where: Where) -> float:
    if (reaction := _support(case, where)).support.type != "fixed":
        raise Refusal(f'support {where.number} from the left is not "fixed", so it has no moment.')
    return reaction.moment


@step(
    "reaction",
    "force",
    "Reactions",
    true=lambda case, where: _support(case, where).force,
    needs="beam",
    takes="number",
    hint="Draw the free body of the whole beam, and take moments about one of its supports.",
)
def reaction(work: Work, where: Where) -> Found:
    true, sign = _support(work.case, where).force, "taking upward as positive"
    if is_crowded(work):
        tables.reactions(work)
        R = tables.carried(work, f"R_{where.number}", true, "kN")
        label = f"reaction at support {where.number} from the left"
        return Found(R, label, sign, partial(tables.check, work))
    point = sorted(layout_of(work).supports)[where.number - 1]
    R = as_quantity(work, f"R_{point}", reaction_at(work, point), "kN")
    return Found(R, f"reaction at {point}", sign, partial(check_reactions, work, point))


@step(
    "wall_moment",
    "moment",
    "Moment at the wall",
    true=_wall,
    needs="beam",
    takes="number",
    hint="Draw the free body with a couple at the wall, and take moments about the wall.",
)
def wall_moment(work: Work, where: Where) -> Found:
    true, sign = _wall(work.case, where), "taking clockwise as positive"
    if is_crowded(work):
        tables.reactions(work)
        M = tables.carried(work, f"M_{where.number}_wall", true, "kN*m")
        label = f"moment that support {where.number} from the left exerts on the beam"
        return Found(M, label, sign, partial(tables.check, work))
    layout = made_determinate(work)
    point = sorted(layout.supports)[where.number - 1]
    couple = layout.couples.get(point) or held(work).couples[point]
    M = as_quantity(work, layout.wall_symbol(point), couple, "kN*m")
    label = f"moment that the wall at {point} exerts on the beam"
    return Found(M, label, sign, partial(check_reactions, work, point))


@step(
    "free_body",
    "number",
    "Free body",
    true=None,
    needs="beam",
    hint="Take each support away, and put in its place the force or couple that it can exert.",
)
def free_body(work: Work, where: Where) -> Sketch:
    if is_crowded(work):
        raise Refusal("the beam has too many loads and supports to draw. Remove 'free_body'.")
    layout = layout_of(work)
    sketch_free_body(layout)
    checklist = ["every load", *(f"a force at {point}" for point in sorted(layout.supports))]
    checklist += [f"a couple at {point}" for point in layout.walls]
    return Sketch("Draw the free body of the whole beam.", "free body", checklist)


def check_reactions(work: Work, point: str) -> None:
    """Wrong reactions of an indeterminate beam may well balance, so they must also fit it."""
    layout_of(work).is_drawn = False
    layout = held(work)
    # The curve must hold the reaction itself, or those at a wall that were worked from it.
    from_prop = layout.walls == ["A"] and work.solution.beam.redundancy == 1 and not layout.finish
    way = -1 if point == max(layout.supports) and not from_prop else 1
    if not work.solution.beam.redundancy or not any(R.value for R in layout.forces.values()):
        return check_balance(layout)
    work.p.say("With these reactions, the beam must fit its supports.")
    # A curve that was used to find the reactions has no condition to spare.
    spare = bent(work, way, brief=True).spare or bent(work, -way, brief=True).spare
    tests = [each for each in spare if not is_zero(each.terms)]
    if not tests:
        return check_balance(layout)
    words, _, terms, _ = tests[-1]
    parts = _terms_of(terms)
    unit = "kN*m**3" if _measure(terms) == work.p.unit("kN*m**3").dimension else "kN*m**2"
    why = f"{words}, so the positive terms there, $T_1$, must cancel the negative ones, $T_2$."
    plus = layout.line("T_1", total(x for x in parts if x.value > 0), unit, why)
    minus = total(pruned(-x) for x in parts if x.value <= 0)
    found = layout.line("T_2", minus, unit, "", plus.value)
    if isinstance(found, Quantity):
        work.p.agree(found, plus, "They do.")
    else:
        work.p.checks += 1


def _terms_of(expr: Expr) -> list[Expr]:
    if expr.op not in ("add", "sub"):
        return [expr]
    first, last = expr.args
    return [*_terms_of(first), last if expr.op == "add" else -last]


def _measure(expr: Expr) -> Dimension | None:
    return dimension_of(expr, lambda leaf: cast(Quantity, leaf).unit.dimension)


def check_balance(layout: Layout) -> None:
    """Moments about the end of the beam that did not serve to find the reactions."""
    points, p = layout.points, layout.work.p
    end, sense = (points[0], 1) if min(layout.forces) == points[-1] else (points[-1], -1)
    reactions: list[Load] = [PointForce(at, R) for at, R in layout.forces.items()]
    reactions += [PointCouple(at, -couple) for at, couple in layout.couples.items()]
    why = f"Take moments about {end}. The reactions must balance the loads."
    loads = layout.line("sum_M_loads", layout.turning(layout.loads, end, sense), "kN*m", why)
    held = layout.turning(reactions, end, sense)
    found = layout.line("sum_M_reactions", held, "kN*m", "", loads.value)
    if isinstance(found, Quantity):
        p.agree(found, loads, "They balance.")
    else:
        p.checks += 1

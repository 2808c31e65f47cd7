"""The shear force and the bending moment at one section, from the free body beside a cut."""

from functools import partial
from typing import Literal, NamedTuple, cast

from derive.algebra.expr import Expr
from derive.mechanics.beam import Side
from derive.mechanics.case import Case
from problems.refusals import Misfit
from problems.steps.beam import statics, tables
from problems.steps.beam.figures import sketch_cut
from problems.steps.beam.layout import Layout, Load, PointCouple, PointForce, is_crowded, layout_of
from problems.steps.beam.reactions import as_quantity, held, made_determinate, solved
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity, amount

Action = Literal["shear", "moment"]
SAGGING = "taking sagging as positive"
SHEAR_SIGN = "taking it as positive when the net force on the left of the section is upward"


class Cut(NamedTuple):
    """Just to one `side` of a point. The free body is the part on the side to `keep`."""

    point: str
    side: Side
    keep: Side


def side_of(case: Case, where: Where, action: Action) -> Side:
    """The side of the point that is meant: the inside at an end, and as given at a jump."""
    solution, x = solved(case), cast(Expr, where.at).value
    if not 1e-9 < x / solution.beam.length < 1 - 1e-9:
        return "right" if x < solution.beam.length / 2 else "left"
    if where.side in ("left", "right"):
        return cast(Side, where.side)
    left, right = (getattr(solution, action)(x, side) for side in ("left", "right"))
    size = solution.total_load * (solution.beam.length if action == "moment" else 1)
    if abs(left - right) > 1e-7 * size:
        raise Misfit(f'the {action} jumps at that place. Add side = "left" or side = "right".')
    return "left"


def true_at(action: Action, case: Case, where: Where) -> float:
    x = cast(Expr, where.at).value
    return getattr(solved(case), action)(x, side_of(case, where, action))


def place_words(work: Work, where: Where) -> str:
    """Such as "just left of B", or "2 m from A"."""
    at = cast(Expr, where.at)
    beside = where.side in ("left", "right") and 1e-9 < at.value / work.beam.length.value < 1 - 1e-9
    if point := "" if is_crowded(work) else layout_of(work).point_at(at.value):
        return f"just {where.side} of {point}" if beside else f"at {point}"
    distance = f"{amount(at)} from {'the left end' if is_crowded(work) else 'A'}"
    return f"just {where.side} of the point {distance}" if beside else f"at {distance}"


def _beside(layout: Layout, point: str, side: str) -> str:
    jumps = (point in layout.supports or layout.acting_at(point)) and point in layout.points[1:-1]
    return f"just {side} of {point}" if jumps else f"at {point}"


@once("beam")
def _cut(work: Work, at: Expr, side: Side) -> Cut:
    layout = layout_of(work)
    point = layout.point_at(at.value)
    places = [
        (support, support < point or (support == point and side == "right"))
        for support in layout.supports
    ]
    if not point:
        places = [(support, layout.at[support] < at.value) for support in layout.supports]
    on_left = sum(left for _, left in places)
    # A part with no support on it needs no reaction. Otherwise the shorter part has fewer loads.
    keep: Side = "left" if at.value <= layout.solution.beam.length / 2 * (1 + 1e-9) else "right"
    if on_left in (0, len(places)) and not layout.forces:
        keep = "right" if on_left else "left"
    else:
        held(work)
    if point:
        place = _beside(layout, point, side)
    else:
        x = work.named("x", at, "Find the distance of the section from A.", "m")
        point, place = layout.cut(x), f"at {x:s} = {work.p.length(x.value, 'm')} from A"
    why = f"Cut the beam {place}, and take the part on the {keep} as a free body."
    if work.first_time("cut"):
        why += " The shear force $V$ and the bending moment $M$ are drawn in their positive senses."
    work.p.say(why)
    sketch_cut(layout, at.value, side, keep)
    return Cut(point, side, keep)


def _acting(layout: Layout, cut: Cut) -> tuple[list[Load], list[Load]]:
    """The loads on the free body, and its reactions, which are upward and clockwise."""
    point, side, keep = cut

    def kept(at: str) -> bool:
        return side != keep if at == point else (at < point) == (keep == "left")

    loads = layout.beyond(point, keep) + (layout.acting_at(point) if kept(point) else [])
    reactions: list[Load] = [PointForce(at, R) for at, R in layout.forces.items() if kept(at)]
    return loads, reactions + [PointCouple(at, -M) for at, M in layout.couples.items() if kept(at)]


def _upward(layout: Layout, cut: Cut) -> Expr:
    loads, reactions = _acting(layout, cut)
    return layout.weight(reactions) - layout.weight(loads)


def _sagging(layout: Layout, cut: Cut) -> Expr:
    """The moment about the cut of all that acts on the free body, positive if it sags the beam."""
    loads, reactions = _acting(layout, cut)
    sense = -1 if cut.keep == "left" else 1
    return layout.turning(reactions, cut.point, sense) - layout.turning(loads, cut.point, sense)


def _is_free(layout: Layout, point: str, side: Side) -> bool:
    """Whether the section beside a support is on an overhang."""
    return point == (min if side == "left" else max)(layout.supports)


def _name(layout: Layout, letter: str, cut: Cut, jumps: bool) -> str:
    if cut.point not in layout.points:
        return f"{letter}_x"
    return f"{letter}_{cut.point}_{cut.side[0].upper()}" if jumps else f"{letter}_{cut.point}"


@once("beam")
def action_at(work: Work, action: Action, at: Expr, side: Side) -> Quantity:
    letter, unit = ("V", "kN") if action == "shear" else ("M", "kN*m")
    value = getattr(work.solution, action)
    true = value(at.value, side)
    if is_crowded(work):
        tables.stretches(work)
        work.p.say("Put the distance into the formula for the stretch that holds the section.")
        return tables.carried(work, f"{letter}_x", true, unit)
    layout = layout_of(work)
    point = layout.point_at(at.value)
    if point in layout.supports and len(layout.supports) > 1 and not _is_free(layout, point, side):
        # Finding the reactions may give the moment there on the way.
        made_determinate(work)
        if not layout.known(letter, point, side):
            held(work)
    if known := layout.known(letter, point, side):
        return as_quantity(work, f"{letter}_{point}", known, unit)
    cut = _cut(work, at, side)
    inside = 0 < at.value < work.beam.length.value
    jumps = inside and abs(value(at.value, "left") - value(at.value, "right")) > 1e-9 * abs(true)
    name = _name(layout, letter, cut, jumps)
    resultants = statics.resultants(layout, _acting(layout, cut)[0])
    place = f" at {cut.point}" if cut.point in layout.points else ""
    if action == "shear":
        upward, way = _upward(layout, cut), -1 if cut.keep == "left" else 1
        why = f"Resolve vertically, upward positive.{resultants}"
        found = layout.balance(name, statics.VERTICAL, lambda V: upward + way * V, unit, why, true)
        work.slip(
            found, -found, f"Taking the shear{place} on the wrong face of the cut", SHEAR_ADVICE
        )
    else:
        sagging = _sagging(layout, cut)
        sense = "clockwise" if cut.keep == "left" else "anticlockwise"
        why = f"Take moments about the cut, {sense} positive.{resultants}"
        found = layout.balance(name, r"\Sigma M", lambda M: sagging - M, unit, why, true)
        work.slip(found, -found, f"Giving the bending moment{place} the wrong sign", MOMENT_ADVICE)
    for each in (side,) if jumps else ("left", "right"):
        layout.by_cut[letter, cut.point, each] = found, cut.keep
    return as_quantity(work, name, found, unit)


SHEAR_ADVICE = "A positive shear force acts downward on the part to the left of the cut."
MOMENT_ADVICE = "A moment is positive when it sags the beam, whichever part is the free body."


def check_other_side(work: Work, action: Action, cut: Cut, found: Expr) -> None:
    """`found` came from the part that `cut` keeps. The other part must give the same."""
    layout = held(work)
    key = "V" if action == "shear" else "M", cut.point, cut.side
    kept = layout.by_cut[key][1] if key in layout.by_cut else cut.keep
    other = cut._replace(keep="right" if kept == "left" else "left")
    if action == "shear":
        again, unit = (1 if other.keep == "left" else -1) * _upward(layout, other), "kN"
    else:
        again, unit = _sagging(layout, other), "kN*m"
    place = (
        _beside(layout, cut.point, cut.side) if cut.point in layout.points else "at the same place"
    )
    why = f"Cut the beam {place}, and take the part on the {other.keep} as the free body instead."
    name = "Vprime" if action == "shear" else "Mprime"
    line = layout.line(name, pruned(again), unit, why, found.value)
    if isinstance(line, Quantity):
        work.p.agree(line, found, "The two parts of the beam agree.")
    else:
        work.p.say("This part too gives zero there.")
        work.p.checks += 1


def _at_point(action: Action, work: Work, where: Where) -> Found:
    at, side = cast(Expr, where.at), side_of(work.case, where, action)
    found = action_at(work, action, at, side)

    def check() -> None:
        if is_crowded(work):
            return tables.check(work)
        layout = layout_of(work)
        point = layout.point_at(at.value)
        marched = layout.known("V" if action == "shear" else "M", point, side)
        cut = Cut(point, side, "left") if marched else _cut(work, at, side)
        check_other_side(work, action, cut, found)

    words = ("shear force", SHEAR_SIGN) if action == "shear" else ("bending moment", SAGGING)
    return Found(found, f"{words[0]} {place_words(work, where)}", words[1], check)


shear = step(
    "shear",
    "force",
    "Shear force",
    true=partial(true_at, "shear"),
    needs="beam",
    must="at",
    takes="side",
    hint="Cut the beam at the section, and resolve vertically for the part on one side.",
)(partial(_at_point, "shear"))

moment = step(
    "moment",
    "moment",
    "Bending moment",
    true=partial(true_at, "moment"),
    needs="beam",
    must="at",
    takes="side",
    hint="Cut the beam at the section, and take moments about the cut for the part on one side.",
)(partial(_at_point, "moment"))

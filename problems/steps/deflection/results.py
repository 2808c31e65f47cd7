"""The steps: the slope and the deflection at a place, the greatest deflection, and the shape."""

from __future__ import annotations

import math
from functools import partial
from typing import cast

from derive.algebra.expr import Expr
from derive.algebra.tex import symbol_tex
from derive.mechanics.beam import Extreme
from derive.mechanics.case import Case
from problems.page.text import listed
from problems.refusals import Refusal
from problems.steps.beam.cuts import place_words
from problems.steps.beam.figures import sketch_deflection
from problems.steps.beam.layout import is_crowded, layout_of
from problems.steps.beam.reactions import as_quantity, check_reactions
from problems.steps.beam.rigidity import is_stiffness_known
from problems.steps.deflection import tables
from problems.steps.deflection.integration import integrated
from problems.steps.deflection.level import is_symmetrical, level_at
from problems.steps.deflection.places import Movement, is_superposed, point_for, side_of, true_curve
from problems.steps.deflection.superposition import can_superpose, hinge_wall, superposed
from problems.steps.deflection.unit_load import by_unit_load, carriers
from problems.steps.situation.beams import WANTED_EI
from problems.steps.step import Found, Sketch, Where, Work, once, step
from problems.worksheet.quantity import Quantity

DOWNWARD, CLOCKWISE = "taking downward as positive", "taking clockwise as positive"
_HINT = "Write $M$ for the whole beam, integrate $EIv'' = -M$ twice, and use the supports."
_PEAK_HINT = "The deflection is greatest where the slope is zero, or at a free end."
_MOST_PEAKS = 3
_LEAST_RIVAL = 0.4  # as a share of the greatest deflection: a smaller one is plain from the shape
_MARKS = "deflection marks"


@once("beam", "section")
def moved(work: Work, movement: Movement, by_cases: bool) -> Quantity:
    if by_cases and not (can_superpose(work) or hinge_wall(layout_of(work), movement)):
        raise Refusal(
            "the standard cases cover a beam of one EI with no hinge, and a varying load only if "
            "it fills a span or starts at the root of an overhang. Remove 'method'."
        )
    found = superposed(work, movement) if by_cases else integrated(work, movement)
    return as_quantity(work, movement.name, found, movement.unit)


def _draw(work: Work, x: float, found: Quantity | None) -> None:
    """The shape is drawn once, at the end of the part, with each deflection found by then."""
    key = _MARKS, work.beam
    if key not in work.p.worked:
        marks = work.p.worked[key] = {}
        work.p.defer(lambda: sketch_deflection(work, list(marks.items())))
    if found and found.value:
        work.p.worked[key].setdefault(x, f"${symbol_tex(found.name)}$")


def _check(work: Work, movement: Movement, by_cases: bool, found: Quantity) -> None:
    """By another method than the one that found it. The shape is drawn, if it has not been."""
    p = work.p
    _draw(work, 0, None)
    p.finish_stage()
    layout_of(work).is_drawn = False
    if by_cases and not layout_of(work).hinges:
        p.say("Use the elastic curve instead.")
        again = integrated(work, movement, brief=True)
    elif can_superpose(work):
        p.say("Add up the standard cases instead.")
        again = superposed(work, movement, brief=True)
    elif found.value and (held := carriers(layout_of(work), movement)):
        again = by_unit_load(work, movement, held)
    else:
        p.say("Work from the other end instead.")
        again = integrated(work, movement, -1, brief=True)
    if isinstance(again, Quantity) and again is not found and found.value:
        p.agree(again, found, "The two methods agree.")
    else:
        check_reactions(work, min(layout_of(work).supports))


def _from_table(work: Work, name: str, true: float, unit: str, where: Where) -> Quantity:
    if is_superposed(where):
        raise Refusal("the beam has too many loads to take one at a time. Remove 'method'.")
    tables.movements(work)
    if where.at:
        work.p.say("Put the distance into the formula for the stretch that holds the place.")
    elif work.first_time("greatest in the table"):
        work.p.say("The deflection is greatest at an end of a stretch, or where the slope is zero.")
    return work.carried(name, true, unit)


def _true_at(slope: bool, case: Case, where: Where) -> float:
    is_superposed(where)
    curve, x = true_curve(case), cast(Expr, where.at).value
    return curve.slope(x, side_of(case, where)) if slope else curve.deflection(x)


def _at_point(slope: bool, work: Work, where: Where) -> Found:
    at, by_cases = cast(Expr, where.at), is_superposed(where)
    if is_crowded(work):
        true, plain = _true_at(slope, work.case, where), Movement(slope, "", "x")
        found = _from_table(work, plain.name, true, plain.unit, where)
        check = partial(tables.check, work)
    else:
        point, tag = point_for(work, at)
        if slope and point in layout_of(work).hinges:
            side = side_of(work.case, where)
            movement = Movement(slope, point, f"{tag}_{side[0].upper()}", side)
        else:
            movement = Movement(slope, point, tag)
        found = moved(work, movement, by_cases)
        check = partial(_check, work, movement, by_cases, found)
    if not slope:
        _draw(work, at.value, found)
    place = place_words(work, where)
    if not is_crowded(work) and movement.tag == "mid":
        overhangs = not {"A", layout_of(work).points[-1]} <= layout_of(work).supports.keys()
        place = "midway between the supports" if overhangs else "at mid-span"
    if slope:
        return Found(found, f"slope {place}", CLOCKWISE, check)
    return Found(found, f"{_downward(work)} {place}", DOWNWARD, check)


def _downward(work: Work) -> str:
    return "vertical deflection" if work.beam.load_angle else "deflection"


deflection = step(
    "deflection",
    "section_length",
    "Deflection",
    true=partial(_true_at, False),
    needs="beam EI",
    must="at",
    takes="method",
    marks=4,
    hint=_HINT,
)(partial(_at_point, False))

slope = step(
    "slope",
    "slope",
    "Slope",
    true=partial(_true_at, True),
    needs="beam EI",
    must="at",
    takes="side method",
    marks=3,
    hint=_HINT,
)(partial(_at_point, True))


def _greatest(case: Case, where: Where) -> Extreme:
    is_superposed(where)
    curve = true_curve(case)
    at = curve._replace(divisor=abs(curve.divisor)).greatest().at
    return Extreme(curve.deflection(at), at)


def _peaks(work: Work) -> list[Extreme]:
    """The greatest deflection, and then any other peak that is near enough to rival it."""
    best, keys = _greatest(work.case, Where()), true_curve(work.case).key_deflections()
    close = 1e-7 * work.solution.beam.length
    keys = [key for n, key in enumerate(keys) if not n or key.at - keys[n - 1].at > close]
    found = [best]
    for n, (value, at) in sorted(enumerate(keys), key=lambda pair: -abs(pair[1].value)):
        beside = keys[max(n - 1, 0) : n + 2]
        is_peak = all(value * (value - other.value) >= 0 for other in beside)
        is_new = not any(math.isclose(value, other.value, rel_tol=1e-7) for other in found)
        if is_peak and is_new and abs(value) > _LEAST_RIVAL * abs(best.value):
            found.append(Extreme(value, at))
    return found[:_MOST_PEAKS]


@once("beam", "section")
def _place_of(work: Work, x: float, tag: str) -> tuple[Movement, Expr]:
    """The point at which the deflection peaks, and its distance from A."""
    layout = layout_of(work)
    near = (at for at in layout.points if abs(layout.at[at] - x) < 1e-7 * work.beam.length.value)
    if not (point := next(near, "")):
        place, tag = level_at(work, x, tag)
        return Movement(False, layout.cut(place), tag), place
    if point in layout.hinges:
        work.p.say(f"The deflection peaks at the hinge {point}, where the slope changes sign.")
    elif point in layout.supports and point in (layout.points[0], layout.points[-1]):
        work.p.say(f"The deflection grows all the way to the support {point}.")
    elif point in (layout.points[0], layout.points[-1]):
        work.p.say(f"The deflection grows all the way to the free end {point}.")
    elif math.isclose(2 * x, work.beam.length.value) and is_symmetrical(work):
        work.p.say(
            f"The beam and its loads are symmetrical, so it is level at its middle, {point}."
        )
    else:
        work.p.say(f"The beam is level at {point}, so the deflection peaks there.")
    return Movement(False, point, point), layout.distance("A", point)


@once("beam", "section")
def _worked_peak(work: Work, by_cases: bool) -> tuple[Movement, Expr, Quantity]:
    peaks, found = _peaks(work), list[tuple[Movement, Expr, Quantity]]()
    if peaks[1:]:
        work.p.say("The deflection has more than one peak, so find each and compare them.")
    for n, peak in enumerate(sorted(peaks, key=lambda peak: peak.at), 1):
        movement, x = _place_of(work, peak.at, str(n) if peaks[1:] else "max")
        v = moved(work, movement, by_cases)
        _draw(work, peak.at, v)
        found.insert(0 if peak is peaks[0] else len(found), (movement, x, v))
    if found[1:]:
        sizes = listed([f"{v:=}" for _, _, v in found])
        work.p.say(f"Of {sizes}, the first is the greatest in size.")
        for line in found[0][1:]:
            work.p.provisos.greatest(line, [found[0][2]], [v for _, _, v in found])
    return found[0]


def _check_peak(work: Work, by_cases: bool) -> None:
    movement, _, found = _worked_peak(work, by_cases)
    _check(work, movement, by_cases, found)


@step(
    "deflection_max",
    "section_length",
    "Greatest deflection",
    true=lambda case, where: _greatest(case, where).value,
    needs="beam EI",
    takes="method",
    marks=4,
    hint=_PEAK_HINT,
)
def deflection_max(work: Work, where: Where) -> Found:
    label, true = f"greatest {_downward(work)}", _greatest(work.case, where)
    if is_crowded(work):
        found = _from_table(work, "v_max", true.value, "mm", where)
        _draw(work, true.at, found)
        return Found(found, label, DOWNWARD, partial(tables.check, work))
    if not true.value:
        work.p.say("Nothing bends or moves the beam.")
        check = partial(check_reactions, work, min(layout_of(work).supports))
        return Found(work.carried("v_max", 0, "mm"), label, DOWNWARD, check)
    by_cases = is_superposed(where)
    return Found(
        _worked_peak(work, by_cases)[2], label, DOWNWARD, partial(_check_peak, work, by_cases)
    )


@step(
    "deflection_max_at",
    "beam_length",
    "Where the deflection peaks",
    true=lambda case, where: _greatest(case, where).at,
    needs="beam EI",
    takes="method",
    marks=3,
    hint=_PEAK_HINT,
)
def deflection_max_at(work: Work, where: Where) -> Found:
    true, by_cases = _greatest(work.case, where), is_superposed(where)
    keys = true_curve(work.case).key_deflections()
    alike = (key.at for key in keys if math.isclose(abs(key.value), abs(true.value), rel_tol=1e-9))
    again = max(alike, default=0) > true.at + 1e-6 * work.solution.beam.length
    label = (
        f"distance from the left end to the {'first ' if again else ''}point of greatest deflection"
    )
    if is_crowded(work):
        x = _from_table(work, "x_max", true.at, "m", where)
        return Found(x, label, "", partial(tables.check, work))
    if _peaks(work)[1:]:
        place = _worked_peak(work, by_cases)[1]
    else:
        place = _place_of(work, true.at, "max")[1]
    found = as_quantity(work, "x_max", place, "m")
    middle = work.beam.length / 2
    if true.at and not math.isclose(middle.value, true.at) and true.at < work.beam.length.value:
        advice = "It is at the middle only if the beam and its loads are symmetrical."
        work.slip(found, middle, "Taking the greatest deflection to be at the middle", advice)
    return Found(found, label, "", partial(_check_peak, work, by_cases))


@step(
    "deflected_shape",
    "number",
    "Deflected shape",
    true=None,
    needs="beam",
    marks=1,
    hint="The beam passes through its supports, and curves the way that the moment bends it.",
)
def deflected_shape(work: Work, where: Where) -> Sketch:
    beam = work.solution.beam
    if (beam.has_moving_support or beam.stretches) and not is_stiffness_known(work):
        raise Refusal(f"'deflected_shape' needs {WANTED_EI}.")
    _draw(work, 0, None)
    sags, hogs = work.solution.moment_max.value > 0, work.solution.moment_min.value < 0
    curve = "a curve" if sags == hogs else "a sagging curve" if sags else "a hogging curve"
    shown = {
        f"{curve} through the supports" if beam.supports[1:] else curve: True,
        "zero slope where the beam is built in": any(
            each.type == "fixed" for each in beam.supports
        ),
        "a straight line where the beam is rigid": any(
            math.isinf(each.EI) for each in beam.stretches
        ),
        "a kink at each hinge": beam.hinges,
        "a change between sagging and hogging where the moment changes sign": sags and hogs,
    }
    checklist = [words for words, is_there in shown.items() if is_there]
    return Sketch("Sketch the deflected shape.", "sketch of the deflected shape", checklist)

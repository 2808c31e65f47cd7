"""The greatest slope: at an end, beside a hinge, or where the bending moment changes sign."""

from __future__ import annotations

import math
from typing import NamedTuple, cast

from derive.algebra.expr import Expr
from derive.mechanics.case import Case
from problems.page.text import listed
from problems.refusals import Misfit, Refusal
from problems.steps.beam.extremes import contraflexure
from problems.steps.beam.layout import is_crowded, layout_of
from problems.steps.beam.reactions import solved
from problems.steps.deflection.places import is_superposed, true_curve
from problems.steps.deflection.results import CLOCKWISE, slope
from problems.steps.step import Found, Where, Work, run, step

_MOST_PEAKS = 3
_LEAST_RIVAL = 0.4  # as a share of the greatest slope: a smaller one is plain from the shape


class _Peak(NamedTuple):
    value: float
    at: float
    side: str


def _peaks(case: Case) -> list[_Peak]:
    """The greatest in size first, and of equal ones the leftmost. Then any that rival it."""
    curve, solution = true_curve(case), solved(case)
    beam = solution.beam
    turning = {0, beam.length, *beam.hinges, *solution.contraflexure}
    places = sorted({*turning, *(key.at for key in curve.key_deflections())})
    peaks = [_Peak(curve.slope(x, "left"), x, "left" * (x in beam.hinges)) for x in places]
    peaks += [_Peak(curve.slope(x, "right"), x, "right") for x in beam.hinges]
    if not (most := max(abs(peak.value) for peak in peaks)):
        raise Misfit("nothing bends or tilts the beam, so it has no greatest slope. Add a load.")
    peaks.sort(key=lambda peak: (-round(abs(peak.value) / most, 9), peak.at))
    found = peaks[:1]
    for peak in (peak for peak in peaks if peak.at in turning):
        is_new = not any(math.isclose(peak.value, other.value) for other in found)
        if is_new and abs(peak.value) > _LEAST_RIVAL * most:
            found.append(peak)
    return found[:_MOST_PEAKS]


def _true(case: Case, where: Where) -> float:
    is_superposed(where)
    return _peaks(case)[0].value


def _place(work: Work, x: float) -> Expr:
    layout, zeros = layout_of(work), work.solution.contraflexure
    if point := layout.point_at(x):
        return layout.distance("A", point)
    number = 1 + min(range(len(zeros)), key=lambda n: abs(zeros[n] - x))
    return cast(Found, run(work, contraflexure, Where(number=number))).quantity


@step(
    "slope_max",
    "slope",
    "Greatest slope",
    true=_true,
    needs="beam EI",
    takes="method",
    marks=3,
    hint="The slope is greatest at an end, beside a hinge, or where the moment changes sign.",
)
def slope_max(work: Work, where: Where) -> Found:
    if is_crowded(work):
        raise Refusal("the beam has too many points to compare their slopes. Ask for a 'slope'.")
    peaks = _peaks(work.case)
    work.p.say(
        "The slope goes on changing the same way for as long as the moment keeps its sign. So it "
        "peaks only at an end, beside a hinge, or where the moment changes sign."
    )
    worked = {
        peak: run(work, slope, Where(_place(work, peak.at), side=peak.side, method=where.method))
        for peak in sorted(peaks, key=lambda peak: peak.at)
    }
    found = [cast(Found, worked[peak]) for peak in peaks]
    if found[1:]:
        sizes = listed([f"{each.quantity:=}" for each in found])
        work.p.say(f"Of {sizes}, none is greater in size than the first.")
        slopes = [each.quantity for each in found]
        work.p.provisos.greatest(slopes[0], slopes[:1], slopes)
    tied = peaks[1:] and math.isclose(peaks[0].value, -peaks[1].value)
    label = f"{'leftmost ' if tied else ''}slope of greatest size"
    return Found(found[0].quantity, label, CLOCKWISE, found[0].check)

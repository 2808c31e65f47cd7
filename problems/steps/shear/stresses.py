"""The shear stress at a level or in a joint, its greatest value, and its diagram."""

from __future__ import annotations

import math
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, total
from derive.mechanics import shear
from derive.mechanics.case import Case
from derive.mechanics.cuts import Side, cuts
from derive.mechanics.section import Section
from problems.refusals import Misfit, refusing
from problems.steps.section import forms
from problems.steps.section.parts import from_edge, simple_parts
from problems.steps.section.properties import centroid, second_moment, table_of
from problems.steps.section.slices import forms_between, same_level, widths, y_of
from problems.steps.section.transformed import is_composite, ratios, subscript
from problems.steps.section.wording import name_of
from problems.steps.shear.figures import jumps, sketch_shear_stress
from problems.steps.shear.first_moment import (
    Cut,
    cut_at_y,
    cut_of,
    first_moment,
    first_moment_again,
    is_face,
    level_words,
    parts_with_holes,
    sheared,
    sketch_area,
    true_first_moment,
    true_level,
)
from problems.steps.shear.force import along_words, shear_force, true_shear
from problems.steps.step import Choice, Found, Sketch, Where, Work, once, step
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected

_SIDES: tuple[Side, Side] = ("above", "below")
_HINT = r"Use $\tau = VQ/(Ib)$, with the width of the cut and the first moment of all beyond it."
_LEVELS = ("at the neutral axis", "at the top or bottom face", "between the axis and a face")


class Place(NamedTuple):
    """A cut, the side of it whose width counts, and the material that carries the stress."""

    cut: Cut
    side: Side = "above"
    material: str = ""


@once("section")
def width(work: Work, place: Place) -> Expr:
    """That which carries the stress. Of materials side by side it is the equivalent width."""
    cut, p = place.cut, work.p
    if cut.parts:
        joints = shear.joints(work.section.numeric, cut.parts)
        b = collected(total(joint.sign * _length(work, joint) for joint in joints))
        why = "The joints that hold it share the flow, so add up their widths."
        why = why if joints[1:] else "The stress acts over the width of the joint that holds it."
        return work.line(f"b_joint{cut.tag}", b, why, unit="mm")
    each, m = widths(work, cast(Expr, cut.level), place.side), ratios(work)
    if len(each) == 1:
        b = each[place.material]
        return work.named(f"b_cut{cut.tag}", b, "The cut passes through this width.", "mm")
    p.say(
        "Materials side by side share the flow as their stiffnesses do: use the equivalent width."
    )
    equivalent = total(m[name] * b if name in m else b for name, b in each.items())
    return work.line(f"b_e{cut.tag}", equivalent, unit="mm")


def _length(work: Work, joint: shear.Joint) -> Expr:
    for axis in (0, 1):
        if same_level(work, joint.start[1 - axis], joint.end[1 - axis]):
            low, high = sorted((joint.start[axis], joint.end[axis]))
            return from_edge(work, axis, high) - from_edge(work, axis, low)
    return work.p.measured("b_slope", math.dist(joint.start, joint.end), "mm", work.section)


def formula(work: Work, place: Place, Q: Expr, **known: Expr) -> Expr:
    """The shear formula at a place, for the stress if V is known, and for V if the stress is."""
    cut, b, m = place.cut, width(work, place), ratios(work).get(place.material)
    beside = (
        cut.level
        and len(cuts(work.section.numeric).materials(y_of(work, cut.level), place.side)) > 1
    )
    key = "shear-flow/glue" if cut.parts else "shear-stress/stress"
    return work.p.use(key, Q=m * Q if m and beside else Q, I=second_moment(work), b=b, **known)


def stress_at(work: Work, V: Quantity, place: Place, name: str = "") -> Quantity:
    """Worked once, under the first name that it is given."""
    section, cut = work.section.numeric, place.cut
    b = cuts(section).width(y_of(work, cut.level), place.side) if cut.level else 0
    key = "shear stress", work.section, V.name, cut.tag, place.material, f"{b:.6g}"
    if key not in work.p.worked:
        work.p.worked[key] = _stress(work, V, place, name)
    return work.p.worked[key]


def _stress(work: Work, V: Quantity, place: Place, name: str) -> Quantity:
    cut, section = place.cut, work.section.numeric
    second_moment(work)
    Q = first_moment(work, cut)
    mark = f"_{subscript(work, place.material)}" if is_composite(work) and place.material else ""
    name = name or f"tau{mark}{cut.tag}"
    if is_face(work, cut):
        work.p.say("So is the shear stress.")
        return work.carried(name, 0, "MPa")
    other: Side = "below" if place.side == "above" else "above"
    sides = [
        cuts(section).width(y_of(work, cut.level), s) for s in (place.side, other) if cut.level
    ]
    stepped = bool(sides) and abs(sides[0] - sides[1]) > 1e-6 * section.bounds.width
    why = f"The width that counts is the one just {place.side} the cut." if stepped else ""
    if name in work.p.quantities and stepped:
        name = f"{name}_{place.side}"
    tau = work.line(name, formula(work, place, Q, V=V), why, unit="MPa")
    work.p.slip_unconverted(tau, V, usual=True)
    if sizes := rectangle_sizes(work):
        advice = "The shear stress varies over the depth, from zero at each face."
        work.slip(tau, V / (sizes["b"] * sizes["d"]), "Taking the mean stress, $V/A$,", advice)
    if stepped and not is_composite(work):
        b, wrong = width(work, place), widths(work, cast(Expr, cut.level), other)[place.material]
        advice = "The width in the formula is that of the cut itself."
        work.slip(
            tau, tau * b / wrong, "Dividing by the width on the other side of the step", advice
        )
    return tau


def check_stress(work: Work, V: Quantity, place: Place, tau: Quantity) -> None:
    p, cut = work.p, place.cut
    if (sizes := rectangle_sizes(work)) and cut.level and cut.tag != "_NA":
        y = collected(cut.level - centroid(work, 1))
        why = "Find the distance from the axis to the cut."
        y = work.line("y_cut", y if y.value > 0 else collected(-y), why)
        why = "Over a rectangle the stress follows a known parabola."
        again = p.use("shear-stress/rectangle", V=V, y=y, **sizes)
        return p.agree(work.line("tauprime", again, why, unit="MPa"), tau, "The two routes agree.")
    if sizes:
        p.say("Use the general formula in place of the rectangle's.")
    Q = first_moment(work, cut) if sizes else first_moment_again(work, cut)
    again = work.line("tauprime", formula(work, place, Q, V=V), unit="MPa")
    p.agree(again, tau, "This is the same stress.")


def rectangle_sizes(work: Work) -> dict[str, Expr]:
    """If the section is one solid rectangle."""
    parts = simple_parts(work)
    plain = len(parts) == 1 and parts[0].form is forms.RECTANGLE
    return parts[0].sizes if plain and work.section.numeric.given.Ixx is None else {}


def _worst(section: Section, y: float, where: Where) -> tuple[float, Side, str]:
    """Under a unit shear. Of the sides and materials that `where` leaves open, the greatest."""
    found = [
        (shear.shear_stress(section, 1, y, side, name), side, name)
        for side in _SIDES
        if where.side == side or where.side not in _SIDES
        for name in cuts(section).materials(y, side)
        if where.material in ("", name)
    ]
    if not found:
        raise Misfit(f"there is no {where.material or 'material'} at that height. Move it.")
    return max(found, key=lambda each: each[0])


def _true_stress(case: Case, where: Where) -> float:
    section, Q, V = sheared(case), true_first_moment(case, where), true_shear(case, where)
    with refusing():
        if where.height:
            return V * _worst(section, true_level(section, where.height), where)[0]
        b = shear.joint_width(section, parts_with_holes(section, where.part))
    if b <= 1e-7 * section.bounds.width:
        raise Misfit(f"'{where.part}' has no straight joint with the rest. Ask for its shear_flow.")
    return V * Q / (section.Ixx * b)


@step(
    "shear_stress",
    "stress",
    "Shear stress",
    true=_true_stress,
    needs="section loading",
    takes="height part side at material",
    marks=3,
    hint=_HINT,
)
def shear_stress(work: Work, where: Where) -> Found:
    section, V = work.section.numeric, shear_force(work, where)
    second_moment(work)
    place = Place(cut := cut_of(work, where))
    label = f"mean shear stress in the joint between the {where.part} and the rest"
    if where.height:
        y = y_of(work, where.height)
        place = Place(cut, *_worst(section, y, where)[1:])
        stepped = any(same_level(work, y, level) for level, *_ in jumps(section, 1))
        inside = f"in the {name_of(section.material(place.material))} " * is_composite(work)
        label = f"shear stress {inside}{level_words(work, where.height, place.side * stepped)}"
    sketch_area(work, cut)
    tau = stress_at(work, V, place)
    check = None if is_face(work, cut) else partial(check_stress, work, V, place, tau)
    return Found(tau, label + along_words(work, where), "", check)


def _peak(case: Case, material: str = "") -> shear.GreatestShear:
    """Under a unit shear."""
    with refusing():
        return shear.greatest_shear_stress(sheared(case), 1, material or None)


def _peaks_at_axis(case: Case, material: str = "") -> bool:
    section = sheared(case)
    return abs(_peak(case, material).y - section.centroid_y) < 1e-7 * section.bounds.depth


@once("section")
def peak_place(work: Work, material: str) -> Place:
    """Where the stress is greatest, and why."""
    p, section, peak = work.p, work.section.numeric, _peak(work.case, material)
    second_moment(work)
    central = _peaks_at_axis(work.case, material)
    if not central:
        side = "above" if peak.y > section.centroid_y else "below"
        p.say(
            "$Q$ is greatest at the neutral axis, but the stress goes as $Q$ over the width of "
            f"the cut. Here that is greatest {side} the axis."
        )
    elif work.first_time("peak shear"):
        p.say(
            "The stress goes as $Q$ over the width of the cut. Here that is greatest at the "
            "neutral axis."
        )
    cut = cut_at_y(work, section.centroid_y if central else peak.y)
    return Place(cut, peak.side, peak.material)


@once("section")
def greatest_stress(work: Work, V: Quantity, material: str) -> tuple[Quantity, Place]:
    p = work.p
    name = f"tau_{subscript(work, material)}_max" if material and is_composite(work) else "tau_max"
    if sizes := rectangle_sizes(work):
        why = (
            "Over a rectangle the shear stress follows a parabola. It is zero at the top and "
            "bottom, and greatest at the neutral axis, where it is one and a half times the mean."
        )
        tau = work.line(name, p.use("shear-stress/peak", V=V, **sizes), why, unit="MPa")
        advice = "The faces carry no shear stress, so the middle must carry more than the mean."
        work.slip(tau, V / (sizes["b"] * sizes["d"]), "Taking the mean for the greatest", advice)
        return tau, rectangle_peak(work)
    place = peak_place(work, material)
    sketch_area(work, place.cut)
    tau = stress_at(work, V, place, name)
    if not is_composite(work) and p.worked.get(("tabulated", work.section)):
        advice = "The stress is far from uniform: the parts near the faces carry very little."
        work.slip(
            tau, V / table_of(work).area, "Dividing the shear force by the whole area", advice
        )
    return tau, place


def rectangle_peak(work: Work) -> Place:
    """The middle of a rectangle. Nothing is printed."""
    middle = collected(rectangle_sizes(work)["d"] / 2)
    return Place(Cut("_NA", "above", middle), "above", work.section.numeric.reference.name)


def _greatest(work: Work, where: Where) -> tuple[Quantity, partial[None]]:
    V = shear_force(work, where)
    tau, place = greatest_stress(work, V, where.material)
    if V.value:
        work.p.defer(partial(sketch_shear_stress, work, V.value))
    return tau, partial(check_stress, work, V, place, tau)


def _true_greatest(case: Case, where: Where) -> float:
    return _peak(case, where.material).value * true_shear(case, where)


@step(
    "shear_stress_max",
    "stress",
    "Greatest shear stress",
    true=_true_greatest,
    needs="section loading",
    takes="at side material",
    marks=3,
    hint=f"{_HINT} It is greatest where $Q/b$ is, which is usually at the neutral axis.",
)
def shear_stress_max(work: Work, where: Where) -> Found:
    tau, check = _greatest(work, where)
    label = "greatest shear stress"
    if where.material and is_composite(work):
        label += f" in the {name_of(work.section.numeric.material(where.material))}"
    return Found(tau, label + (along_words(work, where) if where.at else ""), "", check)


@step(
    "shear_stress_max_level",
    "number",
    "Where the shear stress peaks",
    true=None,
    needs="section loading",
    marks=1,
    hint="The stress goes as $Q/b$, and no area lies beyond a face.",
)
def shear_stress_max_level(work: Work, where: Where) -> Choice:
    _true_greatest(work.case, where)
    check, central = _greatest(work, where)[1], _peaks_at_axis(work.case)
    question = "Say at what level of the section the shear stress is greatest."
    label = "level of the greatest shear stress"
    return Choice(question, label, _LEVELS, _LEVELS[0 if central else 2], check)


@step(
    "shear_stress_diagram",
    "stress",
    "Shear stress diagram",
    true=None,
    needs="section loading",
    takes="at side",
    hint="The stress is zero at both faces, and jumps wherever the width does.",
)
def shear_stress_diagram(work: Work, where: Where) -> Sketch:
    if not _true_greatest(work.case, where):
        raise Misfit("the shear force there is zero, so there is no stress to draw. Move 'at'.")
    section, (tau, check) = work.section.numeric, _greatest(work, where)
    shapes = forms_between(work, section.bounds.bottom, section.bounds.top)
    checklist = ["zero at the top and bottom faces"]
    if shapes == {forms.RECTANGLE}:
        checklist.append("a parabola wherever the width is constant")
    if jumps(section, 1):
        checklist.append("a jump wherever the width steps")
    level = _LEVELS[0 if _peaks_at_axis(work.case) else 2]
    checklist.append(f"a peak of {tau} {level}")
    question = f"Sketch the shear stress over the depth{along_words(work, where)}."
    return Sketch(question, "shear stress diagram", checklist, check)

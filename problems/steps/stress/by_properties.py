"""Stresses in a section that has no shape, or whose section modulus is given.

These take the place of the steps of the same names, which find their fibres on a shape.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, call, total
from derive.mechanics.case import Case
from derive.mechanics.stress import Stresses, limits
from problems.figures.envelope import SHAPE_NOT_SHOWN, Envelope
from problems.figures.scene import collisions
from problems.refusals import Misfit, Refusal
from problems.steps.beam.extremes import critical_moments, governing_moment
from problems.steps.section.parts import overall
from problems.steps.section.properties import (
    Face,
    centroid,
    extreme_fibre,
    has_one_modulus,
    second_moment,
    section_modulus,
)
from problems.steps.section.transformed import modulus, section_of
from problems.steps.step import Found, Sketch, Step, Where, Work, figure, once
from problems.steps.stress import resistance, stresses
from problems.steps.stress.figures import sketch_blocks
from problems.steps.stress.levels import level_at, level_words
from problems.steps.stress.loading import (
    Loading,
    critical_loadings,
    is_skew,
    loading_at,
    name_point,
    section_words,
    true_field,
)
from problems.steps.stress.provisos import keep_bent
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

_TENSION = "taking tension as positive"


class Term(NamedTuple):
    """The stress that one action causes. `back` turns that stress into the action again."""

    stress: Expr
    action: Expr
    back: Callable[[Expr], Expr]
    letter: str = "M"


class Summed(NamedTuple):
    sigma: Quantity
    terms: Sequence[Term]
    words: str


def _size(quantity: Expr) -> Expr:
    return abs(quantity) if quantity.value < 0 else quantity


def _direct(work: Work, loading: Loading) -> list[Term]:
    if not loading.field.axial:
        return []
    N, A = loading.field.axial
    return [Term(work.p.use("eccentric-load/direct", P=N, A=A), N, lambda stress: stress * A, "N")]


def _check(work: Work, found: Summed, sigma: Expr | None = None) -> None:
    """Take away the other stresses, and work back from what is left to the action."""
    acting = [term for term in found.terms if term.stress.value]
    if not acting:
        return work.p.say("Nothing acts on that fibre, so it has no stress.")
    main, left = max(acting, key=lambda term: abs(term.stress.value)), sigma or found.sigma
    why = "Work back from the stress to what causes it."
    if others := [term.stress for term in acting if term is not main]:
        reason = "Take away the smaller shares of the stress."
        left = work.line("sigmaprime", left - total(others), reason, unit="MPa")
    again = work.line(f"{main.letter}prime", main.back(left), why)
    action, *more = main.action.symbols().values()
    remark = f"This is {action:s}." if action is main.action else f"This is the size of {action:s}."
    work.p.agree(again, main.action, "This is what was applied." if more else remark)


@once("section", "actions")
def _outermost(work: Work, loading: Loading, sign: int) -> Summed:
    """The greatest (1) or the least (−1) stress under one loading."""
    p, field, terms = work.p, loading.field, _direct(work, loading)
    place: list[str] = []

    def signed(stress: Expr) -> Expr:
        return stress if sign > 0 else -stress

    if M := field.M_x:
        face: Face = "bottom" if sign * M.value > 0 else "top"
        if work.section.given.section_modulus:
            stress = p.use("section-modulus/stress", M=_size(M), Z=section_modulus(work, face))
        else:
            known = {"I": second_moment(work), "c": extreme_fibre(work, face)}
            stress = p.use("flexure-formula/size", M=_size(M), **known)

        def back(stress: Expr) -> Expr:
            Z = section_modulus(work, face)
            return p.use("section-modulus/moment", sigma=signed(stress), Z=Z)

        terms.append(Term(signed(stress), _size(M), back))
        place.append(face)
    if M := field.M_y:
        side, xbar = "left" if sign * M.value > 0 else "right", centroid(work, 0)
        c = xbar if side == "left" else collected(overall(work, 0) - xbar)
        sizes = {"I": cast(Quantity, field.inertia.I_y), "c": c}
        stress = signed(p.use("flexure-formula/size", M=_size(M), **sizes))
        terms.append(
            Term(
                stress, _size(M), lambda s: p.use("flexure-formula/size", sigma=signed(s), **sizes)
            )
        )
        place.append(side)
    words = f"the {' '.join(place)} {'corner' if place[1:] else 'face'}" if place else "every fibre"
    why = f"Bending {'stretches' if sign > 0 else 'compresses'} {words} most." if place else ""
    if place[1:]:
        verb = "stretches" if sign > 0 else "compresses"
        why = (
            f"{field.M_x:s} {verb} the {place[0]}, and {field.M_y:s} the {place[1]} side, so the "
            f"sizes of their stresses add at {words}."
        )
    why += " Add the direct stress." if place and field.axial else ""
    name = "_".join(["sigma", *place]) + loading.suffix
    sigma = work.line(name, total(term.stress for term in terms) if terms else 0, why, unit="MPa")
    true = (loading.exact.greatest() if sign > 0 else loading.exact.least()).value
    if place[1:] and work.section.parts and not math.isclose(true, sigma.value, rel_tol=1e-6):
        raise Refusal("this shape has no corner there. Remove 'section_modulus' from [section].")
    if field.M_x and not field.axial:
        p.slip_unconverted(sigma, field.M_x, usual=True)
        if not work.section.given.section_modulus and has_one_modulus(work) and not place[1:]:
            advice = "The face is only half the depth from the neutral axis."
            work.slip(sigma, 2 * sigma, "Taking the whole depth as the distance to a face", advice)
    if len(terms) > 1:
        advice = "Each action adds its own stress at that place."
        work.slip(sigma, terms[-1].stress, "Counting only one of the actions", advice)
    work.slip(sigma, -sigma, "Mixing up tension and compression")
    _sketch_later(work, loading)
    return Summed(sigma, terms, words)


def _sketch_later(work: Work, loading: Loading) -> None:
    if work.p.illustrated and work.first_time(f"given stresses drawn {id(work.section)} {loading}"):
        work.p.defer(partial(_sketch, work, loading.exact))


def _sketch(work: Work, field: Stresses) -> None:
    p, section = work.p, field.section
    if not (field.per_x or field.per_y):
        return
    if section.parts:
        # A table rounds Z and I apart, so the diagram is scaled to the stress that Z gives.
        level = replace(
            field,
            per_y=field.per_y * section.Ixx / section.modulus("top") / section.distance_to("top"),
            moment=None,
        )
        return sketch_blocks(p, {"Stress": level})
    if field.per_x:
        return _sketch_corners(work, field)
    if not section.given.depth:
        return
    drawing, least, greatest = Envelope(section), field.least(), field.greatest()
    caption = f"Tension is to the right. {SHAPE_NOT_SHOWN}"
    bottom, top = sorted((least, greatest), key=lambda end: end.point[1])
    drawing.stress(bottom.value, top.value, partial(p.label, unit="MPa"))
    p.sketch(drawing.scene(), caption=caption)


def _with_axis(work: Work, field: Stresses) -> Envelope | None:
    """A section that has no shape, with its sloping neutral axis if that crosses it."""
    section, squared = field.section, field.per_x**2 + field.per_y**2
    if not (section.given.depth and section.given.width):
        return None
    if field.least().value * field.greatest().value >= 0:
        return None
    x = section.centroid_x - field.direct * field.per_x / squared
    y = section.centroid_y - field.direct * field.per_y / squared
    drawing = Envelope(section).axes(work.p.convention.y)
    return drawing.neutral_axis((x, y), field.neutral_axis_angle or 0)


def _sketch_corners(work: Work, field: Stresses) -> None:
    """Which side is in tension, by the two corners that are farthest from the axis."""
    if not (drawing := _with_axis(work, field)):
        return
    drawing.points(work.p.worked.get(("points", work.section), {}))
    for words, end in (("compression", field.least()), ("tension", field.greatest())):
        x, y = (drawing.scale * value for value in end.point)
        way, sides = (1, "n nw ne") if y > drawing.centre[1] else (-1, "s sw se")
        drawing.canvas.label(words, x, y + 3 * way, sides)
    if not collisions(scene := drawing.scene()):
        work.p.sketch(scene)


@figure
def sketch_axis(work: Work, field: Stresses) -> None:
    """The neutral axis, and its angle if it passes through the centroid."""
    if not work.first_time(f"axis of {id(work.section)} {field.per_x} {field.per_y}"):
        return
    if not (drawing := _with_axis(work, field)):
        return
    if not field.direct:
        radius = min(drawing.width, drawing.height) / 2 + 14  # so that the label clears the outline
        drawing.canvas.arc(*drawing.centre, radius, 0, field.neutral_axis_angle or 0, r"$\beta$")
    if not collisions(scene := drawing.scene()):
        work.p.sketch(scene)


def _extreme(sign: int, work: Work, where: Where) -> Found:
    loadings = [loading_at(work, where)] if where.at else critical_loadings(work)
    moments: list[Quantity] = []
    if loadings[1:] and has_one_modulus(work) and not work.situation.actions:
        work.p.say("The two faces have the same modulus, so the larger moment governs.")
        loadings = [max(loadings, key=lambda each: abs(each.exact.moment or 0))]
        moments = critical_moments(work)
    found = [_outermost(work, each, sign) for each in loadings]
    first = max(found, key=lambda each: sign * each.sigma.value)
    sigma, end = first.sigma, "max" if sign > 0 else "min"
    if found[1:]:
        both = call(end, *(each.sigma for each in found))
        sigma = work.line(f"sigma_{end}", both, f"It is greatest at {first.words}.", unit="MPa")
    if moments:
        work.p.provisos.greatest(sigma, [governing_moment(work)], moments)
    for each in loadings:
        keep_bent(work, sigma, each.field)
    label = f"greatest {'tensile' if sign > 0 else 'compressive'} stress"
    if sign * sigma.value <= 0:
        label = f"algebraically {'greatest' if sign > 0 else 'least'} stress"
    label += section_words(work, where) if where.at else ""
    signs = "" if sign > 0 < sigma.value else _TENSION
    return Found(sigma, label, signs, partial(_check, work, first, sigma))


def _diagram(work: Work, where: Where) -> Sketch:
    loading = loading_at(work, where)
    least, greatest = (_outermost(work, loading, sign) for sign in (-1, 1))
    checklist = ["a straight line"]
    if least.sigma.value < 0 < greatest.sigma.value:
        checklist.append("zero at the neutral axis")
    checklist += [f"{each.sigma:+} at {each.words}" for each in (least, greatest)]
    question = f"Sketch the stress over the depth{section_words(work, where)}."
    return Sketch(question, "stress diagram", checklist, partial(_check, work, greatest))


def _true_stress(case: Case, where: Where) -> float:
    given, height = section_of(case).given, cast(Expr, where.height).value
    if is_skew(case) and not where.across:
        raise Refusal("the stress varies across this section, so it needs 'across'. Add it.")
    for key, place, size in (
        ("height", where.height, given.depth),
        ("across", where.across, given.width),
    ):
        if place and not 0 <= place.value <= (size or math.inf) * (1 + 1e-9):
            raise Misfit(f"'{key}' is outside the section. It runs from the bottom left corner.")
    return true_field(case, where).at(where.across.value if where.across else 0, height)


@once("section", "actions")
def _at_point(work: Work, loading: Loading, height: Expr, across: Expr | None, name: str) -> Summed:
    p, field, terms = work.p, loading.field, _direct(work, loading)
    tag, y = level_at(work, height)
    if name:
        name_point(work, name, (across.value if across else 0, height.value))
        tag = name
    x: Expr | int = 0
    words, I_x, I_y = level_words(work, height), field.inertia.I_x, field.inertia.I_y or 0
    if field.M_x:
        stress = p.use("flexure-formula/stress", M=field.M_x, y=y, I=I_x)
        terms.append(
            Term(stress, field.M_x, lambda s: p.use("flexure-formula/stress", sigma=s, y=y, I=I_x))
        )
    if field.M_y and across:
        words += (
            f" and {amount(across)} from the left edge" if across.value else " and at the left edge"
        )
        why = "Measure $x$ to the right from the centroid." if work.first_time("x") else ""
        x = work.line(f"x_{tag}", collected(across - centroid(work, 0)), why, unit="mm")
        terms.append(Term(-field.M_y * x / I_y, field.M_y, lambda s: -s * I_y / x))
    why = "The stress grows in proportion to the distance from the neutral axis."
    why = "Add the stresses that the actions cause there." if terms[1:] else why
    why = why if work.first_time("flexure") else ""
    sigma = work.line(f"sigma_{tag}{loading.suffix}", pruned(field.at(x, y)), why, unit="MPa")
    if terms[1:]:
        advice = "Each action adds its own stress at that place."
        work.slip(sigma, sigma - terms[-1].stress, "Leaving out one of the actions", advice)
    work.slip(sigma, -sigma, "Mixing up tension and compression")
    _sketch_later(work, loading)
    return Summed(sigma, terms, f"at {name}" if name else words)


def _asked(work: Work, where: Where) -> Summed:
    height = cast(Expr, where.height)
    return _at_point(work, loading_at(work, where), height, where.across, where.point)


def _stress(work: Work, where: Where) -> Found:
    found = _asked(work, where)
    label = f"stress {found.words}{section_words(work, where)}"
    return Found(found.sigma, label, _TENSION, partial(_check, work, found))


def _strain(work: Work, where: Where) -> Found:
    found = _asked(work, where)
    E, why = modulus(work, ""), "The fibre is elastic, so Hooke's law gives its strain."
    name = found.sigma.name.replace("sigma", "epsilon")
    epsilon = work.line(name, work.p.use("stress/hooke", sigma=found.sigma, E=E), why, unit="um/m")
    label = f"strain {found.words}{section_words(work, where)}"
    check = partial(_check, work, found, E * epsilon)
    return Found(epsilon, label, "taking stretching as positive", check)


def _is_even(work: Work) -> bool:
    material = work.section.numeric.reference
    return material.allowable_tension == material.allowable_compression and has_one_modulus(work)


def _resistance(hogging: bool, work: Work, where: Where) -> Found:
    p, material = work.p, work.section.material("")
    kept: dict[float, tuple[bool, Expr, Face]] = {}
    for limit in limits(work.section.numeric, hogging):
        if where.sense in ("", "tension" if limit.tension else "compression"):
            f = cast(Expr, material.tension if limit.tension else material.compression)
            face: Face = "top" if limit.tension == hogging else "bottom"
            kept.setdefault(limit.allowable, (limit.tension, f, face))
    moments = []
    for tension, f, face in kept.values():
        Z, mark = section_modulus(work, face), "R" if len(kept) == 1 else "t" if tension else "c"
        why = f"The {face} face reaches the allowable {'tension' if tension else 'compression'}."
        if len(kept) == 1 and not where.sense and _is_even(work):
            why = "The top and bottom faces reach the allowable stress together."
        formula = p.use("section-modulus/moment", sigma=f, Z=Z)
        moments.append(work.line(f"M_{mark}{'_hog' * hogging}", formula, why))
    M = moments[0]
    if moments[1:]:
        why = "No limit may be exceeded, so the moment of resistance is the least of these."
        M = work.line(f"M_R{'_hog' * hogging}", call("min", *moments), why)
        work.slip(M, call("max", *moments), "Taking the larger of the moments")
    _, f, face = next(iter(kept.values()))
    work.slip(M, M / 2, "Halving the section modulus")

    def check() -> None:
        stress = p.use("section-modulus/stress", M=M, Z=section_modulus(work, face))
        again = work.line("sigmaprime", stress, "Find the stress that this moment causes.")
        p.agree(again, f, "This is the allowable stress.")

    label = f"{'hogging' if hogging else 'sagging'} moment of resistance"
    return Found(M, label, "as a positive number" if hogging else "", check)


def _instead(usual: Step, need: str, work: Callable[[Work, Where], Found | Sketch]) -> Step:
    return usual._replace(work=work, needs=(need, *usual.needs))


stress_max = _instead(stresses.stress_max, "modulus", partial(_extreme, 1))
stress_min = _instead(stresses.stress_min, "modulus", partial(_extreme, -1))
stress_diagram = _instead(stresses.stress_diagram, "modulus", _diagram)
sagging = _instead(resistance.sagging, "modulus", partial(_resistance, False))
hogging = _instead(resistance.hogging, "modulus", partial(_resistance, True))
stress = _instead(stresses.stress, "no shape", _stress)._replace(true=_true_stress)
strain = _instead(stresses.strain, "no shape", _strain)._replace(
    true=lambda case, where: _true_stress(case, where) / cast(float, section_of(case).reference.E),
)

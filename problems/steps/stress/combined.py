"""The parts that a stress is made of: the direct stress, and the bending stress about each axis."""

from __future__ import annotations

from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call, total
from derive.mechanics.case import Case
from derive.mechanics.stress import Actions, Stresses
from problems.figures.eccentric import moved_force
from problems.refusals import Misfit, Refusal
from problems.steps.section.parts import is_symmetrical, overall
from problems.steps.section.properties import (
    area,
    centroid,
    extreme_fibre,
    second_moment,
    second_moment_y,
    section_modulus,
)
from problems.steps.section.transformed import section_of
from problems.steps.step import Found, Where, Work, figure, once, step
from problems.steps.stress.applied import inclined_moment_y
from problems.steps.stress.checks import check_moment
from problems.steps.stress.loading import (
    Fibre,
    Loading,
    axial_force,
    is_round,
    is_skew,
    moment_about_x,
    moment_about_y,
    moment_at,
    section_words,
    true_field,
)
from problems.worksheet.pruning import ZERO, pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

TENSION = "taking tension as positive"
# By the signs of the bending stresses from the moments about x and y.
_EFFECTS = {
    (1, 1): "Both moments stretch {at}.",
    (-1, -1): "Both moments compress {at}.",
    (1, -1): "{M_x:s} stretches {at}, but {M_y:s} compresses it.",
    (-1, 1): "{M_x:s} compresses {at}, but {M_y:s} stretches it.",
    (1, 0): "The moment stretches {at}.",
    (-1, 0): "The moment compresses {at}.",
    (0, 1): "The moment stretches {at}.",
    (0, -1): "The moment compresses {at}.",
}


def _plain_field(case: Case, where: Where) -> Stresses:
    section = section_of(case)
    if section.used_materials[1:]:
        raise Refusal("each material has its own stress. Ask for 'stress' in one of them.")
    return true_field(case, where)


@once("section", "actions")
def direct_stress(work: Work) -> Quantity:
    _sketch_moved_force(work)
    N, A = cast(Quantity, axial_force(work)), area(work)
    why = "Acting at the centroid, the force would stress the whole section alike."
    sigma = work.line(
        "sigma_direct", work.p.use("eccentric-load/direct", P=N, A=A), why, unit="MPa"
    )
    if N.value < 0:
        work.slip(sigma, -sigma, "Taking the direct stress of a thrust as tensile")
    return sigma


@figure
def _sketch_moved_force(work: Work) -> None:
    """Only where the force alone bends the member, and about its horizontal axis."""
    N, e = work.actions.axial, work.actions.ey
    if N and e and e.value and not (work.beam or work.actions.moment or is_skew(work.case)):
        scene = moved_force(e.value > 0, N.value > 0, amount(N, "size"), amount(e, "size"))
        work.p.sketch(scene, caption="Move the force to the centroid, and add its moment.")


def _true_direct(case: Case, where: Where) -> float:
    if not (direct := _plain_field(case, where).direct):
        raise Refusal("there is no axial force, and so no direct stress. Add 'axial' to [actions].")
    return direct


@step(
    "direct_stress",
    "stress",
    "Direct stress",
    true=_true_direct,
    needs="section loading",
    marks=1,
    hint="The direct stress is the axial force over the whole area, wherever the force acts.",
)
def direct(work: Work, where: Where) -> Found:
    sigma = direct_stress(work)

    def check() -> None:
        why = "The stress over the whole area must add up to the force."
        N = work.line("Nprime", sigma * area(work), why, unit="kN")
        work.p.agree(N, cast(Quantity, axial_force(work)), "It does.")

    return Found(sigma, "direct stress", TENSION, check)


@once("section")
def farthest_fibre(work: Work, axis: str) -> Expr:
    """The greatest distance from the centroidal axis "x" or "y" to an edge."""
    if axis == "x":
        top, bottom = extreme_fibre(work, "top"), extreme_fibre(work, "bottom")
        return top if top.text == bottom.text else work.line("c", call("max", top, bottom))
    left = centroid(work, 0)
    if is_symmetrical(work, 0):
        return left
    return work.line("c_y", call("max", left, collected(overall(work, 0) - left)))


@once("section", "actions")
def bending_size(work: Work, axis: str, M: Quantity, suffix: str = "") -> Quantity:
    """The size of the greatest stress that the moment about that axis would cause alone."""
    p, size = work.p, abs(M) if M.value < 0 else M
    both = (work.actions.ex or work.actions.moment_y) and (
        work.actions.ey or work.actions.moment or work.beam
    )
    if is_round(work):
        stress = p.use("section-modulus/stress", M=size, Z=section_modulus(work, "bottom"))
        why = "A round section has the same modulus about every axis."
    else:
        I = second_moment(work) if axis == "x" else second_moment_y(work)
        stress = p.use("flexure-formula/size", M=size, c=farthest_fibre(work, axis), I=I)
        why = f"The stress from {M:s} is greatest at the edge that is farthest from its axis."
    sigma = work.line(f"sigma_bend{f'_{axis}' if both else ''}{suffix}", stress, why, unit="MPa")
    p.slip_unconverted(sigma, M, usual=True)
    return sigma


def _signs(loading: Loading, fibre: Fibre) -> tuple[int, int]:
    exact, (x, y) = loading.exact, fibre.point
    parts = (
        exact.per_y * (y - exact.section.centroid_y) if loading.field.M_x else 0,
        exact.per_x * (x - exact.section.centroid_x) if loading.field.M_y else 0,
    )
    about_x, about_y = ((part > 0) - (part < 0) for part in parts)
    return about_x, about_y


def effect_words(loading: Loading, fibre: Fibre) -> str:
    """Whether each moment stretches or compresses a point, where the axes are principal."""
    sentence = _EFFECTS.get(_signs(loading, fibre), "")
    return sentence.format(at=fibre.words, M_x=loading.field.M_x, M_y=loading.field.M_y)


def summed(work: Work, loading: Loading, fibre: Fibre) -> tuple[Expr, Expr]:
    """The direct stress and the signed bending stress at an outermost fibre."""
    field, direct, bending = loading.field, direct_stress(work), ZERO
    for axis, M, sign in zip("xy", (field.M_x, field.M_y), _signs(loading, fibre), strict=True):
        if M:
            size = bending_size(work, axis, M, loading.suffix if axis == "x" else "")
            bending = bending + size if sign > 0 else bending - size
    return direct, pruned(bending)


def _true_bending(axis: str, case: Case, where: Where) -> float:
    field = _plain_field(case, where)
    section, box = field.section, field.section.bounds
    if case.beam and case.beam.load_angle:
        raise Refusal("it is not worked for a beam with a 'load_angle'. Ask for 'stress'.")
    if section.Ixy:
        raise Refusal("with a product of area the two axes do not bend apart. Ask for 'stress'.")
    if axis == "x":
        size = abs(field.per_y) * max(box.top - section.centroid_y, section.centroid_y - box.bottom)
    else:
        size = abs(field.per_x) * max(box.right - section.centroid_x, section.centroid_x - box.left)
    if not size:
        raise Misfit(f"there is no moment about the {axis} axis. Ask for the other one.")
    return size


def _bending(axis: str, work: Work, where: Where) -> Found:
    M, suffix = moment_about_x(work, moment_at(work, where)) if axis == "x" else (None, "")
    M = cast(Quantity, M or moment_about_y(work))
    sigma = bending_size(work, axis, M, suffix)
    label = "size of the greatest bending stress"
    if is_skew(work.case):
        label += f" about the {'horizontal' if axis == 'x' else 'vertical'} axis"

    def check() -> None:
        if axis == "y":
            known = {"sigma": sigma, "I": second_moment_y(work), "c": farthest_fibre(work, "y")}
            moment, why = work.p.use("flexure-formula/size", **known), "Work back from the stress."
            again = work.line("Mprime", moment, why, unit=M.unit.name)
            return work.p.agree(again, abs(M), f"This is the size of {M:s}.")
        top, bottom = extreme_fibre(work, "top"), extreme_fibre(work, "bottom")
        at_top = top.value > bottom.value * (1 + 1e-9)
        y = work.p.above(top) if at_top else work.p.below(bottom)
        check_moment(work, sigma if (M.value > 0) != at_top else -sigma, y, M)

    return Found(sigma, f"{label}{section_words(work, where)}", "", check)


about_x, about_y = (
    step(
        name,
        "stress",
        "Bending stress",
        true=partial(_true_bending, axis),
        needs="section loading",
        takes="at side",
        hint="Find the moment about that axis, with any from a force off the centroid. Its stress "
        "is greatest at the farthest edge.",
    )(partial(_bending, axis))
    for name, axis in (("bending_stress", "x"), ("bending_stress_y", "y"))
)


def _true_moment(axis: str, case: Case, where: Where) -> float:
    actions = case.actions or Actions()
    if case.beam or actions.radius:
        raise Refusal("it resolves the moments and forces of [actions]. Ask a beam for 'moment'.")
    sideways = 0 if section_of(case).restrained else actions.net_moment_y
    if not (moment := actions.net_moment if axis == "x" else sideways):
        raise Misfit(f"there is no moment about the {axis} axis. Ask for the other one.")
    return moment


def _moment(axis: str, work: Work, where: Where) -> Found:
    M = moment_about_x(work, moment_at(work, where))[0] if axis == "x" else moment_about_y(work)
    label = f"bending moment about the {'horizontal' if axis == 'x' else 'vertical'} axis"
    sign = f"taking it as positive if it compresses the {'top' if axis == 'x' else 'right side'}"
    actions = work.actions

    def check() -> None:
        both = moment_about_x(work, moment_at(work, where))[0], moment_about_y(work)
        why = "The two components must make up the whole moment."
        whole = call("sqrt", total(each**2 for each in both if each))
        again = work.line("Mprime", whole, why, unit="kN*m")
        work.p.agree(again, abs(cast(Expr, actions.moment)), "They do.")

    found, e = Found(cast(Quantity, M), label, sign), actions.ey if axis == "x" else actions.ex
    if axial_force(work) and e and e.value:
        return found._replace(check=partial(_check_arm, work, where, axis, found.quantity, e))
    resolved = actions.angle and not (actions.axial or work.section.restrained)
    return found._replace(check=check) if resolved else found


def _check_arm(work: Work, where: Where, axis: str, M: Quantity, e: Expr) -> None:
    p, actions = work.p, work.actions
    applied: Expr | None
    if axis == "x":
        applied, e = moment_at(work, where), p.above(e)
    else:
        applied = inclined_moment_y(work) if actions.angle else actions.moment_y
    known = {"P": cast(Quantity, axial_force(work)), f"M_{axis}": M - applied if applied else M}
    why = "Work back from the axial force's share of the moment to the place where it acts."
    again = work.line("eprime", p.use(f"eccentric-load/moment-{axis}", **known), why, unit="mm")
    p.agree(again, e, "This is the coordinate of the force.")


moment_x, moment_y = (
    step(
        f"moment_{axis}",
        "moment",
        "Moments",
        true=partial(_true_moment, axis),
        needs="section loading",
        marks=1,
        hint="Resolve an inclined moment along the axes, and add that of any eccentric force.",
    )(partial(_moment, axis))
    for axis in "xy"
)

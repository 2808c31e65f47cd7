"""The shear force that a section may carry, and whether shear or bending limits a beam's load."""

from __future__ import annotations

import math
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call
from derive.mechanics import shear
from derive.mechanics.case import Case
from derive.mechanics.stress import moment_of_resistance
from problems.refusals import Misfit, Refusal, refusing
from problems.steps.beam.extremes import critical_moments
from problems.steps.beam.reactions import solved
from problems.steps.section.transformed import is_composite, subscript
from problems.steps.section.wording import name_of
from problems.steps.shear.first_moment import (
    first_moment,
    first_moment_again,
    sheared,
    sketch_area,
)
from problems.steps.shear.force import greatest_shear, true_shear
from problems.steps.shear.stresses import (
    Place,
    formula,
    peak_place,
    rectangle_peak,
    rectangle_sizes,
)
from problems.steps.step import Choice, Found, Where, Work, once, run, step
from problems.steps.stress import resistance as bending
from problems.worksheet.quantity import Quantity

_HINT = "Compare the greatest moment and shear force with those that the section may carry."


def _true_resistance(case: Case, where: Where) -> float:
    with refusing():
        found = shear.shear_resistance(sheared(case))
    if found is None:
        raise Refusal('it needs a limit, as in [materials] timber = {allowable_shear = "1 MPa"}.')
    return found


@once("section")
def _resistance(work: Work) -> tuple[Quantity, Place, Expr]:
    """With the place that governs, and its allowable stress.

    It is not called $V_R$, which in a beam's table is the shear force just right of a point.
    """
    p, found = work.p, []
    limited = [m for m in work.section.numeric.used_materials if m.allowable_shear]
    for material in limited:
        f = cast(Expr, work.section.material(material.name).allowable_shear)
        name = f"V_{subscript(work, material.name)}" if limited[1:] else "V_allow"
        if sizes := rectangle_sizes(work):
            place, force = rectangle_peak(work), p.use("shear-stress/peak", tau_max=f, **sizes)
            why = "In a rectangle the greatest shear stress is one and a half times the mean."
        else:
            place = peak_place(work, material.name if is_composite(work) else "")
            sketch_area(work, place.cut)
            force = formula(work, place, first_moment(work, place.cut), tau=f)
            why = f"Let the {name_of(material)} reach its allowable shear stress there."
        V = work.line(name, force, why, unit="kN")
        if sizes:
            advice = "The faces carry no shear stress, so the middle must carry more than the mean."
            work.slip(V, 1.5 * V, "Letting the mean shear stress reach the limit", advice)
        found.append((V, place, f))
    V, place, f = min(found, key=lambda each: each[0].value)
    if found[1:]:
        least = call("min", *(each[0] for each in found))
        V = work.line("V_allow", least, "No limit may be exceeded, so take the least.")
    return V, place, f


def _check_stress(work: Work, V: Expr) -> None:
    """That shear force must bring the critical level to its allowable stress."""
    _, place, f = _resistance(work)
    plain = rectangle_sizes(work)
    if plain:
        work.p.say("Use the general formula to find the greatest shear stress under that force.")
    Q = first_moment(work, place.cut) if plain else first_moment_again(work, place.cut)
    tau = work.line("tauprime", formula(work, place, Q, V=V), unit="MPa")
    work.p.agree(tau, f, "This is the allowable shear stress.")


@step(
    "shear_resistance",
    "force",
    "Shear resistance",
    true=_true_resistance,
    needs="section",
    marks=3,
    hint=r"Set $\tau = VQ/(Ib)$ to the allowable stress at the level where it is greatest.",
)
def shear_resistance(work: Work, where: Where) -> Found:
    V = _resistance(work)[0]
    label = "greatest shear force that the section may carry"
    return Found(V, label, "", partial(_check_stress, work, V))


def _true_factors(case: Case) -> dict[str, float]:
    """By how much the loads may be multiplied before each limit is reached."""
    solution, section = solved(case), sheared(case)
    if case.actions:
        raise Refusal("only the beam's own loads can be multiplied. Remove [actions].")
    if any(s.settlement for s in solution.beam.supports):
        raise Refusal("a settlement does not grow with the loads. Remove it.")
    moments = {False: solution.moment_max.value, True: -solution.moment_min.value}
    limits = {hogs: moment_of_resistance(section, hogging=hogs) for hogs in moments}
    V, V_allow = true_shear(case, Where()), _true_resistance(case, Where())
    factors = [(limits[hogs] or 0) / M for hogs, M in moments.items() if M > 0]
    if not (V and factors and all(factors)):
        raise Misfit(
            "it needs a load that shears the beam, and bends it towards an allowable stress."
        )
    return {"bending": min(factors), "shear": V_allow / V}


@once("beam", "section")
def _factors(work: Work) -> tuple[Quantity, Found]:
    """The least, and the moment of resistance that limits the bending."""
    section, moments, V = work.section.numeric, critical_moments(work), greatest_shear(work)
    limits = [moment_of_resistance(section, hogging=hogs) or 0 for hogs in (False, True)]
    alike = abs(limits[0] - limits[1]) <= 1e-9 * limits[0]
    every = moments
    if alike:
        moments = [max(moments, key=lambda M: abs(M.value))]
    steps = [bending.hogging if M.value < 0 and not alike else bending.sagging for M in moments]
    resisted = [cast(Found, run(work, each, Where())) for each in steps]
    V_allow = _resistance(work)[0]
    work.p.say(
        "Moments and shear forces grow in step with the loads. Find the factor for each limit."
    )
    factors = []
    for M, M_R in zip(moments, resisted, strict=True):
        name = ("n_sag" if M.value > 0 else "n_hog") if moments[1:] else "n_bending"
        factors.append(work.line(name, M_R.quantity / (M if M.value > 0 else abs(M))))
    critical = resisted[factors.index(min(factors, key=lambda n: n.value))]
    factors.append(work.line("n_shear", V_allow / V))
    why = "No limit may be exceeded, so the least of these governs."
    n = work.line("n", call("min", *factors), why, limit="upper")
    work.p.provisos.greatest(n, moments, every)
    advice = "The beam must be safe in both bending and shear, so the smaller factor is the limit."
    work.slip(n, call("max", *factors), "Taking the greater factor", advice)
    return n, critical


def _governing(case: Case) -> str:
    factors = _true_factors(case)
    return min(factors, key=factors.__getitem__)


def _check_factor(work: Work) -> None:
    n, M_R = _factors(work)
    if _governing(work.case) == "shear":
        why = "Multiply the greatest shear force by that factor."
        return _check_stress(work, work.line("Vprime", n * greatest_shear(work), why, unit="kN"))
    M = next(
        M
        for M in critical_moments(work)
        if math.isclose(n.value * abs(M.value), M_R.quantity.value)
    )
    why = "Multiply the greatest moment by that factor."
    found = work.line("M_n", n * (M if M.value > 0 else abs(M)), why, unit="kN*m")
    work.p.agree(found, M_R.quantity, "This is the moment of resistance.")
    if M_R.check:
        M_R.check()


@step(
    "load_factor",
    "number",
    "Load factor",
    true=lambda case, where: min(_true_factors(case).values()),
    needs="beam section allowable",
    hint=_HINT,
)
def load_factor(work: Work, where: Where) -> Found:
    label = "greatest factor by which the loads may be multiplied"
    limits = "within the allowable stresses in bending and in shear"
    return Found(_factors(work)[0], label, limits, partial(_check_factor, work))


@step(
    "bending_or_shear",
    "number",
    "What governs",
    true=None,
    needs="beam section allowable",
    marks=1,
    hint=_HINT,
)
def bending_or_shear(work: Work, where: Where) -> Choice:
    factors = _true_factors(work.case)
    work.p.prefer(max(factors.values()) > 1.08 * min(factors.values()))
    _factors(work)
    question = "Say whether bending or shear limits the load."
    right, check = _governing(work.case), partial(_check_factor, work)
    return Choice(question, "limit that governs", list(factors), right, check)

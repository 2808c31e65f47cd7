"""The moment of resistance: the greatest moment at which no fibre passes its allowable stress."""

from __future__ import annotations

import math
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call
from derive.mechanics.case import Case
from derive.mechanics.stress import Actions, Limit, Stresses, limits, stresses
from problems.page.text import capitalised, runs
from problems.refusals import Misfit, Refusal
from problems.steps.library import look_up
from problems.steps.section.parts import from_edge
from problems.steps.section.principal import inertia_of
from problems.steps.section.properties import (
    centroid,
    extreme_fibre,
    second_moment,
)
from problems.steps.section.transformed import is_composite, joint_at, ratios, section_of, subscript
from problems.steps.section.wording import name_of
from problems.steps.situation.whole import Situation
from problems.steps.step import Choice, Found, Where, Work, once, run, step
from problems.steps.stress.checks import check_moment, stress_about_neutral_axis
from problems.steps.stress.composite import check_rigidities, has_rigidities
from problems.steps.stress.field import StressField
from problems.steps.stress.figures import sketch_blocks
from problems.steps.stress.loading import fibre_at, is_skew
from problems.steps.stress.provisos import keep_farther
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected


def _candidates(case: Case, hogging: bool, where: Where) -> list[Limit]:
    """The governing limit first. Of a material's two equal limits only the nearer can matter."""
    kept: dict[tuple[str, float], Limit] = {}
    for limit in limits(section_of(case), hogging):
        sense = "tension" if limit.tension else "compression"
        if where.material in ("", limit.material) and where.sense in ("", sense):
            kept.setdefault((limit.material, limit.allowable), limit)
    if not kept:
        moment = "hogging" if hogging else "sagging"
        raise Misfit(f"a {moment} moment reaches no such allowable stress. Give one that it does.")
    return list(kept.values())


def limit_words(work: Work, limit: Limit) -> str:
    """Such as "the steel", or "tension"."""
    material = work.section.numeric.material(limit.material)
    sense = "tension" if limit.tension else "compression"
    if material.allowable_tension == material.allowable_compression:
        return f"the {name_of(material)}"
    return f"{sense} in the {name_of(material)}" if is_composite(work) else sense


def _allowable(work: Work, limit: Limit) -> Expr:
    material = work.section.material(limit.material)
    return cast(Expr, material.tension if limit.tension else material.compression)


def _distance(work: Work, limit: Limit) -> tuple[Expr, str]:
    """From the neutral axis to the fibre that reaches the limit, and that fibre in words."""
    box = work.section.numeric.bounds
    for face, level in (("top", box.top), ("bottom", box.bottom)):
        if abs(limit.point[1] - level) < 1e-9 * box.depth:
            return extreme_fibre(work, face), f"the {face} face"  # type: ignore[arg-type]
    if joint := joint_at(work, limit.point[1]):
        c = collected(from_edge(work, 1, limit.point[1]) - centroid(work, 1))
        return c if c.value > 0 else collected(-c), joint[1]
    fibre = fibre_at(work, limit.point, limit.material)
    return abs(fibre.y) if fibre.y.value < 0 else fibre.y, fibre.words


@once("section")
def _trial(work: Work) -> StressField:
    inertia = inertia_of(work)
    M = work.p.measured("M_trial", work.p.unit("kN*m").factor, "kN*m", of=())
    work.p.say(
        f"Stress is proportional to moment, so scale the stresses of {M:=}. A hogging moment "
        "reverses their signs."
    )
    return StressField(work.p, inertia, M, suffix="_trial")


@once("section")
def _at_limit(work: Work, limit: Limit, hogging: bool, alone: bool) -> Quantity:
    """The size of the moment that brings one fibre to its allowable stress."""
    p, f, m = work.p, _allowable(work, limit), ratios(work).get(limit.material)
    material = work.section.numeric.material(limit.material)
    marks = [subscript(work, limit.material)] if is_composite(work) else []
    if material.allowable_tension != material.allowable_compression:
        marks.append("t" if limit.tension else "c")
    name = "_".join(["M", *(["R"] if alone else marks), *(["hog"] if hogging else [])])
    reaches = f"{capitalised(limit_words(work, limit))} reaches its allowable stress at"
    if material.allowable_tension != material.allowable_compression:
        reaches = f"{capitalised(limit_words(work, limit))} reaches its limit at"
    if work.section.numeric.Ixy and not work.section.restrained:
        trial, fibre = _trial(work), fibre_at(work, limit.point, limit.material)
        stress = trial.at(fibre.x, fibre.y)
        why = f"{reaches} {fibre.words}."
        sigma = work.line(f"sigma_{fibre.tag}_trial", m * stress if m else stress, why, unit="MPa")
        moment = cast(Quantity, trial.M_x) * f / abs(sigma)
        return work.line(name, moment, true=limit.moment)
    I, (c, words) = second_moment(work), _distance(work, limit)
    known = {"sigma": f, "I": I, "c": c}
    why, moment = f"{reaches} {words}.", p.use("flexure-formula/size", **known)
    if m:
        why += f" It carries {m:s} times the stress of the equivalent section."
        moment = p.use("transformed-section/size", m=m, **known)
    at_a_face = words in ("the top face", "the bottom face") and work.section.parts
    unequal = material.allowable_tension != material.allowable_compression
    depth = from_edge(work, 1, work.section.numeric.bounds.top) if unequal and at_a_face else None
    M = work.line(name, moment, why, true=limit.moment)
    if depth and not m and not math.isclose(depth.value, 2 * c.value):
        sense = "tensile" if limit.tension else "compressive"
        work.slip(M, M * c / (depth - c), f"Pairing the {sense} limit with the wrong face")
    elif m:
        work.slip(M, M * m, f"Leaving $m$ out of the limit for the {name_of(material)}")
    elif not isinstance(c, Quantity):
        advice = "The extreme fibre is only half the depth from the neutral axis."
        work.slip(M, M / 2, "Using the whole depth as the distance to the extreme fibre", advice)
    return M


def _resistance(hogging: bool, work: Work, where: Where) -> Found:
    # The other actions are left out, so the work is that of the bare section.
    bent = bool(work.actions.moment)
    work = Work(work.p, Situation(section=work.section), work.suffix)
    section, p = work.section.numeric, work.p
    candidates = _candidates(work.case, hogging, where)
    first, alone = candidates[0], len(_candidates(work.case, hogging, Where())) == 1
    second_moment(work)
    in_order = sorted(candidates, key=lambda limit: (limit.material, not limit.tension))
    moments = [_at_limit(work, limit, hogging, alone) for limit in in_order]
    M = moments[0]
    if moments[1:]:
        why = (
            "No limit may be exceeded, so the moment of resistance is the least of these: "
            f"{limit_words(work, first)} governs."
        )
        M = work.line("M_R_hog" if hogging else "M_R", call("min", *moments), why)
        advice = "Every part of the section must be safe, so the smallest moment is the limit."
        work.slip(M, call("max", *moments), "Taking the largest of the moments", advice)
    for limit in () if where.sense or section.Ixy or not section.parts else candidates:
        material = section.material(limit.material)
        if material.allowable_tension == material.allowable_compression:
            keep_farther(work, M, limit.material, above=limit.tension == hogging)
    sense = "hogging" if hogging else "sagging"
    both = [limits(section, each)[:1] for each in (False, True)]
    alike = all(both) and math.isclose(both[0][0].moment, both[1][0].moment)
    label = "moment of resistance" if alike else f"{sense} moment of resistance"
    if (where.material or where.sense) and not alone:
        label = f"{sense} moment that brings {limit_words(work, first)} to its limit"
    elif not (is_skew(work.case) or bent):
        field = stresses(section, Actions(-M.value if hogging else M.value))
        p.defer(partial(_sketch, work, field))

    def check() -> None:
        f, m = _allowable(work, first), ratios(work).get(first.material)
        if section.Ixy and not section.restrained:
            trial, fibre = _trial(work), fibre_at(work, first.point, first.material)
            size = abs(stress_about_neutral_axis(work, trial, fibre))
            scaled = (m * size if m else size) * M / cast(Quantity, trial.M_x)
            again = work.line("fprime", scaled, f"Scale that stress up to {M:s}.", unit="MPa")
            return p.agree(again, f, "This is the allowable stress.")
        c, words = _distance(work, first)
        if has_rigidities(work):
            return check_rigidities(work, first.material, f, p.below(c), words, M)
        p.say(f"Start from the allowable stress at {words}.")
        check_moment(work, f / m if m else f, p.below(c), M)

    return Found(M, label, "as a positive number" if hogging else "", check)


def _sketch(work: Work, field: Stresses) -> None:
    """Unless the stresses under this moment have been drawn as part of another result."""
    if not work.p.worked.get(("stresses drawn", work.section)):
        work.p.worked["resistance drawn", work.section] = field
        sketch_blocks(work.p, {"Stress": field})


sagging, hogging = (
    step(
        name,
        "moment",
        "Moment of resistance",
        true=partial(lambda hogs, case, where: _candidates(case, hogs, where)[0].moment, hogs),
        needs="section allowable",
        takes="material sense",
        marks=3,
        hint="Find the moment that brings each critical fibre to its allowable stress, and take "
        "the least.",
    )(partial(_resistance, hogs))
    for name, hogs in (("moment_of_resistance", False), ("moment_of_resistance_hogging", True))
)


@step(
    "governs",
    "number",
    "What governs",
    true=None,
    needs="section allowable",
    marks=1,
    hint="The limit that governs is the one reached at the smallest moment.",
)
def governs(work: Work, where: Where) -> Choice:
    candidates = _candidates(work.case, False, where)
    if len(candidates) < 2:
        raise Refusal("'governs' needs two allowable stresses to choose between.")
    work.p.prefer(candidates[1].moment > 1.05 * candidates[0].moment)
    found = run(work, *look_up("moment_of_resistance", work.situation, **where.given()))
    options = ["".join(runs(limit_words(work, each))).removeprefix("the ") for each in candidates]
    what = (
        "material" if all(limit_words(work, c).startswith("the ") for c in candidates) else "limit"
    )
    question = f"Say which {what} governs the sagging moment of resistance."
    return Choice(question, f"{what} that governs", sorted(options), options[0], found.check)

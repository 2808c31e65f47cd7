"""The moments at first yield and at full plasticity, and the ratio between them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call, total
from derive.mechanics import plastic
from derive.mechanics.case import Case
from derive.mechanics.section import Section
from problems.refusals import Refusal
from problems.steps.plastic.axis import (
    axis_level,
    strength,
    true_axis,
    yielding,
)
from problems.steps.plastic.figures import sketch_first_yield
from problems.steps.section import forms
from problems.steps.section.nested import is_mirrored, nested_shapes
from problems.steps.section.parts import simple_parts
from problems.steps.section.properties import (
    Face,
    centroid,
    has_one_modulus,
    second_moment,
    section_modulus,
)
from problems.steps.section.slices import Slice, SliceTable, level_of, slices
from problems.steps.section.table import Y_BAR
from problems.steps.section.transformed import is_composite, ratios, subscript
from problems.steps.section.wording import name_of
from problems.steps.step import Choice, Found, Where, Work, once, step
from problems.steps.stress.checks import check_moment
from problems.steps.stress.provisos import keep_farther
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected

_MOST_IN_A_LINE = 4
_SOLIDS = {forms.RECTANGLE: "plastic-axis/rectangle", forms.CIRCLE: "plastic-axis/circle"}
_PLASTIC_HINT = "Cut the section at the plastic axis, and add the first moments of both halves."


def _farther(work: Work) -> Face:
    section = work.section.numeric
    top = not has_one_modulus(work) and section.modulus("top") < section.modulus("bottom")
    return "top" if top else "bottom"


@once("section")
def _elastic_modulus(work: Work) -> Quantity:
    if work.section.parts:
        if not work.section.given.section_modulus:
            second_moment(work)
        sketch_first_yield(work)
    where = "the top and bottom faces"
    if not has_one_modulus(work):
        where = f"the {_farther(work)} face, which is the farther from the centroid"
    work.p.say(f"Yield begins at {where}. Until then the section is elastic.")
    return section_modulus(work, _farther(work))


@once("section")
def first_yield(work: Work) -> tuple[Quantity, Callable[[], None] | None]:
    """With its check."""
    p, section = work.p, work.section.numeric
    if not is_composite(work):
        Z, f = _elastic_modulus(work), strength(work)
        M = work.line("M_Y", p.use("section-modulus/moment", sigma=f, Z=Z), unit="kN*m")
        if work.section.is_given:
            return M, None
        keep_farther(work, M, section.reference.name, above=_farther(work) == "top")
        return M, partial(_check_first_yield, work, M, section.reference.name)
    I, moments = second_moment(work), {}
    p.say("Find the moment at which each material's farthest fibre would yield.")
    for material in section.used_materials:
        name, mark = material.name, subscript(work, material.name)
        c = work.line(f"c_{mark}", _reach(work, name), f"For the {name_of(material)}:", unit="mm")
        low, high = (section.farthest(0, k, name)[1] - section.centroid_y for k in (-1, 1))
        keep_farther(work, c, name, above=high > -low)
        known = {"m": ratios(work).get(name, 1), "sigma": strength(work, name), "I": I, "c": c}
        moments[name] = work.line(f"M_{mark}", p.use("transformed-section/size", **known))
    M = work.line("M_Y", call("min", *moments.values()), "Yield begins at the least of these.")
    work.slip(M, call("max", *moments.values()), "Taking the greatest of the moments")
    first = min(moments, key=lambda name: moments[name].value)
    return M, partial(_check_first_yield, work, M, first)


def _reach(work: Work, material: str) -> Expr:
    """From the neutral axis to a material's farthest fibre."""
    low, high = (level_of(work, work.section.numeric.farthest(0, k, material)[1]) for k in (-1, 1))
    ybar = centroid(work, 1)
    return collected(max(ybar - low, high - ybar, key=lambda reach: reach.value))


def _check_first_yield(work: Work, M: Quantity, material: str) -> None:
    f, m = strength(work, material), ratios(work).get(material)
    work.p.say("Start from the yield stress in the fibre that reaches it first.")
    check_moment(work, f / m if m else f, work.p.below(_reach(work, material)), M)


def _halves(work: Work, both: bool) -> tuple[list[Slice], list[Slice]]:
    axis = axis_level(work)
    return slices(work, low=axis), slices(work, high=axis) if both else []


def _sides_named(above: Sequence[Slice], below: Sequence[Slice]) -> list[Slice]:
    split = {row.name for row in above} & {row.name for row in below}
    return [
        replace(row, name=f"{row.name}, {side}") if row.name in split else row
        for side, rows in (("above", above), ("below", below))
        for row in rows
    ]


@once("section")
def _about_axis(work: Work) -> Quantity:
    """The plastic modulus, or with several materials the plastic moment."""
    p, axis, mirrored = work.p, axis_level(work), is_mirrored(work)
    above, below = _halves(work, both=not mirrored)
    p.say(
        r"Cut the section at the plastic axis. Each piece carries a force $\sigma_Y A_i$ at its "
        "centroid, a distance $a$ from the axis. The pushes above and the pulls below all turn the "
        "same way, so their moments add."
    )
    if mirrored:
        p.say("The halves are alike, so take the upper one and double it.")
    rows = _sides_named(above, below)
    table = SliceTable(work, rows)
    arms = [*(row.Y - axis for row in above), *(axis - row.Y for row in below)]
    a = table.column("a", [collected(arm) for arm in arms], "mm")
    moments = [p.use("centroid/first-moment", A=A, ybar=y) for A, y in zip(table.A, a, strict=True)]
    columns, heading, name, unit = {"$A_i$": table.A, "$a$": a}, "$A_ia$", "sum_Aa", "mm**3"
    if is_composite(work):
        f = columns[r"$\sigma_Y$"] = table.column(
            "f", [strength(work, r.material) for r in rows], "MPa"
        )
        moments = [stress * moment for stress, moment in zip(f, moments, strict=True)]
        heading, name, unit = r"$\sigma_Y A_ia$", "sum_M", "kN*m"
    columns[heading] = table.column("Aa", moments, unit)
    whole = table.total(name, columns[heading], unit)
    table.show(columns, {heading: whole})
    found = work.line(
        "M_p" if is_composite(work) else "Z_p", 2 * whole if mirrored else whole, unit=unit
    )
    advice = "The pull below the axis has a moment about it, just as the push above does."
    upper = total(columns[heading][: len(above)])
    work.slip(found, upper, "Counting the area on only one side of the axis", advice)
    return found


@once("section")
def plastic_modulus(work: Work) -> Quantity:
    if given := work.section.given.plastic_modulus:
        return work.named("Z_p", given, unit="mm**3")
    parts = simple_parts(work)
    if parts[1:] or parts[0].form not in _SOLIDS:
        return _about_axis(work)
    axis_level(work)
    why = (
        "The plastic modulus is half of the area times the distance between the centroids of the "
        f"halves. For a {parts[0].form.name} that is a standard result."
    )
    Z_p = work.line("Z_p", work.p.use(_SOLIDS[parts[0].form], **parts[0].sizes), why)
    advice = "The pull below the axis has a moment about it, just as the push above does."
    work.slip(Z_p, Z_p / 2, "Counting the area on only one side of the axis", advice)
    return Z_p


@once("section")
def plastic_moment(work: Work) -> Quantity:
    if is_composite(work):
        return _about_axis(work)
    Z_p = plastic_modulus(work)
    why = "Every fibre is at the yield stress, so that stress multiplies the plastic modulus."
    moment = work.p.use("plastic-axis/moment", sigma_Y=strength(work), Z_p=Z_p)
    return work.line("M_p", moment, why, unit="kN*m")


def _about_bottom(work: Work) -> Quantity:
    """Equal and opposite forces have the same moment about any level."""
    p, (above, below) = work.p, _halves(work, both=True)
    name, unit = ("Mprime_p", "kN*m") if is_composite(work) else ("Zprime_p", "mm**3")
    p.say(
        "If the push equals the pull, they have the same moment about any level. Take moments "
        f"about the bottom face, with each centroid ${Y_BAR}$ above it and the pulls negative."
    )
    rows, signs = _sides_named(above, below), [1] * len(above) + [-1] * len(below)
    table = SliceTable(work, rows)
    y = table.column("y", [row.Y for row in rows], "mm")
    terms = [sign * A * arm for sign, A, arm in zip(signs, table.A, y, strict=True)]
    heading = rf"$\pm A_i{Y_BAR}$"
    if is_composite(work):
        terms = [term * strength(work, row.material) for term, row in zip(terms, rows, strict=True)]
        heading = rf"$\pm\sigma_Y A_i{Y_BAR}$"
    moments = table.column("Ay", terms, unit)
    found = table.total(name, moments, unit)
    p.say(f"The last column gives {found:s}.")
    table.show({"$A_i$": table.A, f"${Y_BAR}$": y, heading: moments}, {heading: found}, sizes=False)
    return found


def _modulus_again(work: Work) -> Quantity:
    shapes = nested_shapes(work)
    if not 1 < len(shapes) <= _MOST_IN_A_LINE:
        return _about_bottom(work)
    why = (
        "Build the section from whole shapes that are centred on the axis, adding or removing each."
    )
    terms = (sign * work.p.use(_SOLIDS[form], **sizes) for sign, form, sizes in shapes)
    return work.line("Zprime_p", total(terms), why, unit="mm**3")


def moment_again(work: Work) -> Quantity:
    """The plastic moment, by a route that the working did not take."""
    if is_composite(work):
        return _about_bottom(work)
    moment = work.p.use("plastic-axis/moment", sigma_Y=strength(work), Z_p=_modulus_again(work))
    return work.line("Mprime_p", moment, unit="kN*m")


def _checked(
    work: Work, again: Callable[[], Quantity], found: Quantity
) -> Callable[[], None] | None:
    """A modulus that is given has no second route."""
    if work.section.given.plastic_modulus:
        return None
    return lambda: work.p.agree(again(), found, "The two routes agree.")


def fully_plastic(case: Case, strengths: bool = True) -> Section:
    section = yielding(case, strengths)
    if not section.parts and section.given.plastic_modulus is None:
        raise Refusal("it needs the section's 'shape', or its 'plastic_modulus'. Give one.")
    if section.given.plastic_modulus is None:
        true_axis(case)
    elif section.used_materials[1:]:
        raise Refusal("several materials have no one 'plastic_modulus'. Remove it.")
    return section


def _true_modulus(case: Case, where: Where) -> float:
    if cast(Section, case.section).used_materials[1:]:
        raise Refusal("a plastic modulus belongs to one material. Ask for 'plastic_moment'.")
    return plastic.plastic_modulus(fully_plastic(case, strengths=False))


@step(
    "yield_moment",
    "moment",
    "First yield",
    true=lambda case, where: plastic.yield_moment(yielding(case)),
    needs="section",
    hint="Yield begins where the elastic stress is greatest, farthest from the neutral axis.",
)
def yield_moment(work: Work, where: Where) -> Found:
    M, check = first_yield(work)
    return Found(M, "moment at first yield", "", check)


@step(
    "plastic_modulus",
    "section_modulus",
    "Plastic modulus",
    true=_true_modulus,
    needs="section",
    marks=3,
    hint=_PLASTIC_HINT,
)
def plastic_modulus_step(work: Work, where: Where) -> Found:
    Z_p = plastic_modulus(work)
    return Found(
        Z_p, "plastic section modulus", "", _checked(work, partial(_modulus_again, work), Z_p)
    )


@step(
    "plastic_moment",
    "moment",
    "Plastic moment",
    true=lambda case, where: plastic.plastic_moment(fully_plastic(case)),
    needs="section",
    marks=3,
    hint=_PLASTIC_HINT,
)
def plastic_moment_step(work: Work, where: Where) -> Found:
    M = plastic_moment(work)
    return Found(M, "plastic moment", "", _checked(work, partial(moment_again, work), M))


@once("section")
def _shape_factor(work: Work) -> Found:
    p, again = work.p, _modulus_again
    if is_composite(work):
        elastic, whole, again = first_yield(work)[0], plastic_moment(work), moment_again
        f = work.line("f", whole / elastic, "The shape factor compares the two moments.")
    else:
        elastic, whole = _elastic_modulus(work), plastic_modulus(work)
        why = (
            "The shape factor is $M_p/M_Y$. The yield stress cancels, which leaves only the shape."
        )
        f = work.line("f", p.use("plastic-axis/shape-factor", Z_p=whole, Z=elastic), why)
    work.slip(f, elastic / whole, "Inverting the ratio")
    return Found(
        f, "shape factor", "", _checked(work, lambda: work.line("fprime", again(work) / elastic), f)
    )


def _true_factor(case: Case, where: Where) -> float:
    return plastic.shape_factor(fully_plastic(case, strengths=False))


@step(
    "shape_factor",
    "number",
    "Shape factor",
    true=_true_factor,
    needs="section",
    hint="Divide the plastic moment by the moment at first yield.",
)
def shape_factor(work: Work, where: Where) -> Found:
    return _shape_factor(work)


_AGAINST_A_RECTANGLE = {
    "less": "This is less than a rectangle's 1.5: more of the material is near the faces, where it "
    "is almost fully stressed at first yield.",
    "the same": "This is the same as a rectangle's 1.5.",
    "more": "This is more than a rectangle's 1.5: more of the material is near the axis, where it "
    "is hardly stressed at first yield.",
}


@step(
    "shape_factor_comparison",
    "number",
    "Shape factor",
    true=None,
    needs="section",
    marks=1,
    hint="A solid rectangle's shape factor is 1.5.",
)
def shape_factor_comparison(work: Work, where: Where) -> Choice:
    true = _true_factor(work.case, where)
    right = "the same" if math.isclose(true, 1.5) else "more" if true > 1.5 else "less"
    work.p.prefer(right == "the same" or abs(true - 1.5) > 0.03)
    check = _shape_factor(work).check
    work.p.say(_AGAINST_A_RECTANGLE[right])
    question = "Say whether the shape factor is less or more than that of a solid rectangle."
    return Choice(
        question,
        "shape factor compared with a rectangle's",
        list(_AGAINST_A_RECTANGLE),
        right,
        check,
    )

"""The plastic axis: the level at which the push above balances the pull below."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call, lift, total
from derive.mechanics import plastic
from derive.mechanics.case import Case
from derive.mechanics.cuts import Side, cuts
from derive.mechanics.section import Section
from problems.refusals import Misfit, Refusal, refusing
from problems.steps.plastic.figures import sketch_fully_plastic
from problems.steps.section import forms
from problems.steps.section.nested import is_mirrored
from problems.steps.section.slices import (
    Slice,
    SliceTable,
    fit_a_line,
    forms_between,
    is_round,
    level_of,
    same_level,
    slices,
    top_level,
    widths,
)
from problems.steps.section.transformed import is_composite, section_of
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.pruning import ZERO, pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

_MOST_IN_A_LINE = 4
_HINT = "The push above the axis equals the pull below it, so in one material it halves the area."


def yielding(case: Case, strengths: bool = True) -> Section:
    """The section, if it bends about a level axis. Several materials always need `strengths`."""
    section = section_of(case)
    if section.Ixy and not section.restrained:
        raise Refusal(
            "this section bends sideways too, so its axis is not level. If it is held against "
            "that, add restrained = true to [section]."
        )
    for material in section.used_materials if strengths or section.used_materials[1:] else ():
        if material.yield_stress is None:
            example = f'{material.name[:24] or "steel"} = {{yield = "250 MPa"}}'
            raise Refusal(f"it needs a yield stress, as in [materials] {example}. Add it.")
    return section


def shaped(section: Section) -> Section:
    if not section.parts:
        raise Refusal("it needs the section's shape, not only its properties. Give 'shape'.")
    return section


def strength(work: Work, material: str = "") -> Expr:
    name = material or work.section.numeric.reference.name
    return cast(Expr, work.section.material(name).yield_stress)


def true_axis(case: Case) -> float:
    """In the coordinates of the data."""
    section = shaped(yielding(case, strengths=False))
    with refusing():
        axis = plastic.plastic_axis(section)
    cut = cuts(section)
    if not all(cut.materials(axis, side) for side in ("above", "below")):
        raise Misfit("the section has a gap where its plastic axis would be. Join its parts.")
    return axis


def _weighted(work: Work, material: str, value: Expr) -> Expr:
    """An area as the force that it carries, if the materials differ."""
    return strength(work, material) * value if is_composite(work) else value


def _sum(work: Work, name: str, rows: Sequence[Slice], why: str) -> Quantity:
    """Of their areas, or with several materials of their forces at yield."""
    unit = "kN" if is_composite(work) else "mm**2"
    name = f"{'F' if is_composite(work) else 'A'}_{name}"
    if fit_a_line(work, rows, _MOST_IN_A_LINE):
        terms = (row.times(_weighted(work, row.material, row.A)) for row in rows)
        return work.line(name, total(terms), why, unit=unit)
    table = SliceTable(work, rows)
    each = [_weighted(work, row.material, A) for row, A in zip(rows, table.A, strict=True)]
    columns = {"$A_i$": table.A}
    if is_composite(work):
        columns[r"$\sigma_Y A_i$"] = table.column("F", each, unit)
    heading = list(columns)[-1]
    found = table.total(name, columns[heading], unit)
    work.p.say(f"{why} The last column gives {found:s}.".strip())
    table.show(columns, {heading: found})
    return found


def _width(work: Work, y: float, side: Side) -> Expr:
    each = widths(work, level_of(work, y), side)
    return total(_weighted(work, name, b) for name, b in each.items())


@once("section")
def axis_depth(work: Work) -> Expr:
    """Below the top face."""
    p, section, axis = work.p, work.section.numeric, true_axis(work.case)
    if is_mirrored(work):
        sketch_fully_plastic(work, axis)
        p.say("By symmetry the plastic axis is at mid-depth.")
        return collected(top_level(work) / 2)
    what = "force at yield" if is_composite(work) else "area"
    p.say(
        "Once the whole section has yielded, every fibre is at its yield stress. The push then "
        f"equals the pull only if the axis has half of the {what} on each side. Let it be $d_p$ "
        "below the top face."
    )
    sketch_fully_plastic(work, axis, "$d_p$")
    whole = _sum(work, "total", slices(work), "")
    layer = cuts(section).layers_at(axis, "above")[0]
    low, high = (section.centroid_y + level for level in layer[:2])
    shapes, half = forms_between(work, low, high), p.use("plastic-axis/half", A=whole)
    if is_round(shapes):
        depth = work.carried("d_p", section.bounds.top - axis, "mm", of=(work.section, whole))
        p.say(f"The axis cuts a round part, so it must be found by trial. That gives {depth:=}.")
        p.say("The area above it shows that the trial is right.")
        upper = _sum(work, "above", slices(work, low=collected(top_level(work) - depth)), "")
        p.agree(upper, half, "This is half of the whole.")
        return depth
    above: Expr = ZERO
    start = collected(top_level(work) - level_of(work, high))
    why = "The layer at the top holds at least half, so the axis lies within it."
    if not same_level(work, high, section.bounds.top):
        reach = f"Take the {what} in the top {amount(start)}, down to a change of width."
        above = _sum(work, "above", slices(work, low=level_of(work, high)), reach)
        why = "That is less than half, and the layer below makes up the rest."
    b = _width(work, high, "below")
    if shapes == {forms.RECTANGLE}:
        name = work.name("d_p")
        depth = p.solve(name, lambda d: above + b * collected(d - start) - half, why, unit="mm")
    else:
        depth = _in_taper(work, (low, high), start, pruned(half - above), why)
    # Its formula, and the pieces on each side of it, are those of an axis in this layer.
    over, under = (work.section.coordinate(1, y) or lift(y) for y in (high, low))
    end = start + over - under
    p.provisos.rising(depth, start, depth, end, spared=[depth.name, "Y_p"])
    p.provisos.rising(depth, start, depth.expr or depth, end)
    work.slip(depth, top_level(work) / 2, "Putting the axis at mid-depth")
    if not is_composite(work) and (centre := _centroid_depth(work)):
        advice = "The centroid balances first moments of area; the plastic axis balances the areas."
        work.slip(depth, centre, "Leaving the axis at the centroid", advice)
    return depth


def _centroid_depth(work: Work) -> Expr | None:
    """Of a few rectangles, for a slip. Nothing is printed."""
    box = work.section.numeric.bounds
    if forms_between(work, box.bottom, box.top) != {forms.RECTANGLE}:
        return None
    rows = slices(work)
    moment = total(row.times(row.A) * row.Y for row in rows)
    return top_level(work) - moment / total(row.times(row.A) for row in rows)


def _in_taper(
    work: Work, layer: tuple[float, float], start: Expr, wanted: Expr, why: str
) -> Quantity:
    """The width changes steadily, so the area down to the axis is a quadratic in its depth."""
    p, (low, high) = work.p, layer
    b, end = _width(work, high, "below"), _width(work, low, "above")
    rise = collected(level_of(work, high) - level_of(work, low))
    unit = "MPa" if is_composite(work) else ""
    why += " Going down that layer, the width grows at the rate $k$."
    k = work.line("k", collected(end - b) / rise, why, unit=unit)
    u = call("sqrt", 2 * wanted / k)
    if b.value:
        u = 2 * wanted / (b + call("sqrt", b**2 + 2 * k * wanted))

    def terms(d: Expr) -> Expr:
        return k * collected(d - start) ** 2 / 2 + b * collected(d - start) - wanted

    return p.solve(work.name("d_p"), terms, root=pruned(start + u), unit="mm")


def axis_level(work: Work) -> Expr:
    return collected(top_level(work) - axis_depth(work))


def _check(work: Work, level: Expr) -> None:
    """`level` is where the answer puts the axis."""
    box = work.section.numeric.bounds
    if is_mirrored(work) and is_round(forms_between(work, box.bottom, box.top)):
        # The standard area of half a circle would take the level for granted.
        why = "The two halves are alike only if the axis is as far from one face as from the other."
        depth = work.line("dprime_p", top_level(work) - level, why, unit="mm")
        return work.p.agree(depth, level, "This is its height above the bottom face too.")
    above = _sum(work, "c", slices(work, low=level), "Add up all that lies above that level.")
    below = _sum(work, "t", slices(work, high=level), "Do the same below it.")
    work.p.agree(above, below, "They are equal, so the push balances the pull.")


@once("section")
def _height(work: Work) -> Quantity:
    return work.line("Y_p", axis_level(work), unit="mm")


@step(
    "plastic_axis",
    "section_length",
    "Plastic axis",
    true=lambda case, where: true_axis(case) - section_of(case).bounds.bottom,
    needs="section",
    marks=3,
    hint=_HINT,
)
def plastic_axis(work: Work, where: Where) -> Found:
    y = _height(work)
    label = "height of the plastic axis above the bottom face"
    return Found(y, label, "", partial(_check, work, y))


@step(
    "plastic_axis_depth",
    "section_length",
    "Plastic axis",
    true=lambda case, where: -true_axis(case) + section_of(case).bounds.top,
    needs="section",
    marks=3,
    hint=_HINT,
)
def plastic_axis_depth(work: Work, where: Where) -> Found:
    depth = work.named("d_p", axis_depth(work), unit="mm")
    label = "depth of the plastic axis below the top face"
    return Found(depth, label, "", partial(_check, work, collected(top_level(work) - depth)))

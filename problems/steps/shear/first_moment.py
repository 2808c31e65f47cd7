"""Q: the first moment, about the neutral axis, of all beyond a level or of one part."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, total
from derive.algebra.tex import symbol_tex
from derive.mechanics import shear
from derive.mechanics.case import Case
from derive.mechanics.cuts import Side, cuts
from derive.mechanics.section import Section
from problems.refusals import Misfit, Refusal, refusing
from problems.steps.section import forms
from problems.steps.section.nested import Nested, nested_shapes
from problems.steps.section.parts import parts_named
from problems.steps.section.properties import centroid
from problems.steps.section.slices import (
    Slice,
    SliceTable,
    count_between,
    fit_a_line,
    level_of,
    same_level,
    slices,
    top_level,
    y_of,
)
from problems.steps.section.transformed import is_composite, ratios, section_of
from problems.steps.section.wording import name_of
from problems.steps.shear.figures import sketch_beyond, sketch_part
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.pruning import ZERO, pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

_MOST_NESTED = 3
_ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


class Cut(NamedTuple):
    """A `level`, or the joints around the `parts` at these places in the section's list.

    The area of its first moment is centred on that `side` of the neutral axis. `tag` ends the
    symbols of its results.
    """

    tag: str
    side: Side
    level: Expr | None = None
    parts: frozenset[int] = frozenset()

    def __repr__(self) -> str:
        return self.tag


def sheared(case: Case) -> Section:
    """The section, if the shear formula can be worked for it."""
    section = section_of(case)
    if not section.parts:
        raise Refusal("shear needs the section's shape, not only its properties. Give 'shape'.")
    if section.given.centroid_y is not None:
        raise Refusal("shear needs the centroid of the shape itself. Remove 'centroid_y'.")
    if section.Ixy and not section.restrained:
        raise Refusal(
            "this section bends sideways too, so the shear formula does not hold for it. If it is "
            "held against that, add restrained = true to [section]."
        )
    return section


def parts_with_holes(section: Section, name: str) -> frozenset[int]:
    """Their places in the list, with those of the holes that are cut in them."""
    with refusing():
        return cuts(section).with_holes(parts_named(section, name))


def true_level(section: Section, height: Expr, key: str = "height") -> float:
    if not -1e-9 <= height.value / section.bounds.depth <= 1 + 1e-9:
        raise Misfit(f"'{key}' is outside the section. It runs up from the bottom face.")
    return section.level(height.value)


def true_first_moment(case: Case, where: Where) -> float:
    section = sheared(case)
    if bool(where.height) == bool(where.part):
        raise Refusal("say where with 'height' or with 'part'. Give one of the two.")
    if where.height:
        return shear.first_moment(section, true_level(section, where.height))
    Q = abs(cuts(section).of_parts(parts_with_holes(section, where.part)).first_moment)
    if 1e-9 * section.area * section.bounds.depth >= Q:
        raise Misfit(
            f"'{where.part}' is centred on the neutral axis, so the flows in its joints cancel. "
            "Name a part that lies above or below it."
        )
    return Q


def cut_of(work: Work, where: Where) -> Cut:
    if where.height:
        return cut_at(work, where.height)
    section = work.section.numeric
    parts = parts_with_holes(section, where.part)
    side: Side = "above" if cuts(section).of_parts(parts).first_moment > 0 else "below"
    return _known(work, parts, Cut("", side, None, parts))


def cut_at(work: Work, level: Expr) -> Cut:
    """A level is cut once, however it was described."""
    section, y = work.section.numeric, y_of(work, level)
    box, key = section.bounds, round(level.value / section.bounds.depth, 9)
    if not same_level(work, y, section.centroid_y):
        return _known(work, key, Cut("", "above" if y > section.centroid_y else "below", level))
    fewer_below = count_between(work, box.bottom, y) < count_between(work, y, box.top)
    return Cut("_NA", "below" if fewer_below else "above", centroid(work, 1))


def cut_at_y(work: Work, y: float) -> Cut:
    """At the neutral axis, at an edge, or at a level that only a search can find."""
    if same_level(work, y, work.section.numeric.centroid_y):
        return cut_at(work, centroid(work, 1))
    if work.section.coordinate(1, y):
        return cut_at(work, level_of(work, y))
    return cut_at(work, _searched(work, y))


@once("section")
def _searched(work: Work, y: float) -> Quantity:
    height = y - work.section.numeric.bounds.bottom
    level = work.carried("Y_peak", height, "mm", of=(work.section, centroid(work, 1)))
    work.p.say(f"A search over the depth puts it {level:=} above the bottom face.")
    return level


def _known(work: Work, key: object, cut: Cut) -> Cut:
    """Later cuts take Roman numerals, since Q_2 is part 2's entry in the centroid's table."""
    known = work.p.worked.setdefault(("cuts", work.section), {})
    tens, units = divmod(len(known) + 1, 10)
    tag = f"_{'X' * tens}{_ROMAN[units]}" if known else ""
    return known.setdefault(key, cut._replace(tag=tag))


def is_face(work: Work, cut: Cut) -> bool:
    box = work.section.numeric.bounds
    return bool(cut.level) and any(
        same_level(work, y_of(work, cast(Expr, cut.level)), y) for y in (box.bottom, box.top)
    )


def level_words(work: Work, height: Expr, side: str = "") -> str:
    """Such as "at the neutral axis", or "just below the level 88 mm above the bottom face"."""
    section, y = work.section.numeric, y_of(work, height)
    known = {
        "the bottom face": [section.bounds.bottom],
        "the top face": [section.bounds.top],
        "the neutral axis": [section.centroid_y],
    }
    if len(joints := work.section.glue_lines) == 1:
        known["the glue line"] = [y_of(work, joints[0])]
    level = f"the level {amount(height)} above the bottom face"
    level = next((name for name, (at,) in known.items() if same_level(work, y, at)), level)
    return f"just {side} {level}" if side else f"at {level}"


@once("section")
def sketch_area(work: Work, cut: Cut) -> None:
    centroid(work, 1)
    if cut.parts:
        sketch_part(work, cut.parts)
    elif not is_face(work, cut):
        y, box = y_of(work, cast(Expr, cut.level)), work.section.numeric.bounds
        # Several areas have an arm each, so that of their common centroid would only mislead.
        alone = (
            count_between(work, *((y, box.top) if cut.side == "above" else (box.bottom, y))) == 1
        )
        sketch_beyond(work, y, cut.side, f"${symbol_tex(f'ybarprime{cut.tag}')}$" if alone else "")


def _beyond(work: Work, cut: Cut, other: bool = False) -> list[Slice]:
    if cut.parts:
        rest = set(range(len(work.section.parts))) - cut.parts
        return slices(work, parts=rest if other else cut.parts)
    if (cut.side == "above") != other:
        return slices(work, low=cut.level)
    return slices(work, high=cut.level)


@once("section")
def first_moment(work: Work, cut: Cut) -> Quantity:
    p, name, ybar = work.p, f"Q{cut.tag}", centroid(work, 1)
    if is_face(work, cut):
        p.say(f"No area lies beyond a face, so {(Q := work.carried(name, 0, 'mm**3')):s} is zero.")
        return Q
    if cut.parts:
        part = work.section.parts[min(cut.parts, key=lambda i: (work.section.parts[i].hole, i))]
        p.say(f"Take the first moment of the {part.name} about the neutral axis.")
    elif cut.tag == "_NA":
        p.say(f"Take the first moment of the area {cut.side} the neutral axis.")
    else:
        level = amount(cast(Expr, cut.level))
        p.say(f"Cut at {level} above the bottom face, and take the area {cut.side} the cut.")
    rows = _beyond(work, cut)
    arms = [collected(row.Y - ybar if cut.side == "above" else ybar - row.Y) for row in rows]
    if not fit_a_line(work, rows, 1):
        return _tabulated(work, name, rows, arms)
    if work.first_time("arm of an area"):
        symbol = symbol_tex(f"ybarprime{cut.tag}")
        p.say(f"$Q$ is the area times the distance ${symbol}$ from the axis to its centroid.")
    arm = work.line(f"ybarprime{cut.tag}", arms[0], unit="mm")
    Q = work.line(name, _term(work, rows[0], arm))
    if rows[0].d:
        advice = "The arm runs from the neutral axis to the centroid of the area."
        wrong = "Measuring the arm to the edge of the area"
        work.slip(arm, arm + (rows[0].d / 2 if cut.tag == "_NA" else -rows[0].d / 2), wrong, advice)
    return Q


def _term(work: Work, row: Slice, arm: Expr) -> Expr:
    m = ratios(work).get(row.material)
    return pruned(work.p.use("shear-stress/Q", A=row.times(m * row.A if m else row.A), ybar=arm))


def _tabulated(work: Work, name: str, rows: Sequence[Slice], arms: Sequence[Expr]) -> Quantity:
    table, heading = SliceTable(work, rows, transformed=True), r"$A'\bar{y}'$"
    ybar = table.column("ybarprime", arms, "mm")
    terms = [work.p.use("shear-stress/Q", A=A, ybar=y) for A, y in zip(table.A, ybar, strict=True)]
    moments = table.column("Q", terms, "mm**3")
    Q = table.total(name, moments, "mm**3")
    if work.first_time("first moment"):
        area = "equivalent area" if is_composite(work) else "area"
        work.p.say(rf"Each {area} $A'$ has its centroid $\bar{{y}}'$ from the neutral axis.")
    work.p.say(f"The last column gives {Q:s}.")
    table.show({"$A'$": table.A, r"$\bar{y}'$": ybar, heading: moments}, {heading: Q})
    if rows[1:] and all(row.count > 0 for row in rows):
        least = min(moments, key=lambda moment: moment.value)
        work.slip(Q, Q - least, "Leaving part of the area out of $Q$")
    return Q


def _by_whole_rectangles(work: Work, level: Expr, shapes: Sequence[Nested]) -> Quantity:
    """In a symmetrical section the other side would only repeat the working."""
    y = collected(level - top_level(work) / 2)
    y = ZERO if same_level(work, y.value, 0) else y if y.value > 0 else collected(-y)
    if y is not ZERO:
        y = work.line("y_cut", y, "Find the distance from the axis to the cut.", unit="mm")
    terms = (
        sign * work.p.use("shear-stress/rectangle-Q", y=y, **sizes)
        for sign, _, sizes in shapes
        if sizes["d"].value / 2 > y.value * (1 + 1e-9)
    )
    why = "Find $Q$ again, by adding or removing whole rectangles that are centred on the axis."
    return work.line("Qprime", total(terms), why, unit="mm**3")


def first_moment_again(work: Work, cut: Cut) -> Quantity:
    """By a route that the working did not take."""
    shapes = nested_shapes(work) if cut.level else []
    if 1 < len(shapes) <= _MOST_NESTED and all(s.form is forms.RECTANGLE for s in shapes):
        return _by_whole_rectangles(work, cast(Expr, cut.level), shapes)
    ybar, rest = centroid(work, 1), "the rest of the section" if cut.parts else "the other side"
    work.p.say(
        f"The whole section has no first moment about the neutral axis, so {rest} must give the "
        "same $Q$. Take distances on that side as positive."
    )
    rows = _beyond(work, cut, other=True)
    arms = [collected(ybar - row.Y if cut.side == "above" else row.Y - ybar) for row in rows]
    if not fit_a_line(work, rows, 1):
        return _tabulated(work, "Qprime", rows, arms)
    return work.line("Qprime", _term(work, rows[0], arms[0]), unit="mm**3")


def _check(work: Work, cut: Cut) -> None:
    work.p.agree(
        first_moment_again(work, cut), first_moment(work, cut), "This is the same first moment."
    )


@step(
    "first_moment",
    "section_modulus",
    "First moment",
    true=true_first_moment,
    needs="section",
    takes="height part side at",
    hint="Multiply the area beyond the cut by the distance from the neutral axis to its centroid.",
)
def first_moment_step(work: Work, where: Where) -> Found:
    cut = cut_of(work, where)
    sketch_area(work, cut)
    area = f"the {where.part}"
    if where.height:
        area = f"the area {cut.side} {level_words(work, where.height).removeprefix('at ')}"
    about = "about the neutral axis"
    if is_composite(work):
        about += f" of the equivalent {name_of(work.section.numeric.reference)} section"
    check = None if is_face(work, cut) else partial(_check, work, cut)
    return Found(first_moment(work, cut), f"first moment of {area}", about, check)

"""What acts on a section, and the points in it at which a stress is wanted."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, Operand
from derive.mechanics.case import Case
from derive.mechanics.shapes import Point
from derive.mechanics.stress import Actions, Stresses, stresses
from problems.refusals import Refusal
from problems.steps.beam.cuts import action_at, place_words, side_of, true_at
from problems.steps.beam.extremes import (
    critical_moments,
    extreme_moment,
    governing_moment,
    true_governing,
)
from problems.steps.section.parts import from_edge, is_concentric, is_symmetrical, overall
from problems.steps.section.principal import Inertia, given_inertia, inertia_of
from problems.steps.section.properties import area, centroid, second_moment, second_moment_y
from problems.steps.section.transformed import is_composite, joint_at, section_of
from problems.steps.section.wording import name_of
from problems.steps.step import Where, Work, once
from problems.steps.stress.applied import (
    applied_moment,
    explain_sign_of_moment_y,
    inclined_moment_y,
    resolved,
)
from problems.steps.stress.field import StressField
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected


class Loading(NamedTuple):
    """The actions at one section. `suffix` marks its symbols, and `title` its diagram."""

    title: str
    suffix: str
    field: StressField
    exact: Stresses

    def __repr__(self) -> str:
        return f"{self.title} {self.suffix} {self.field.M_x}"


class Fibre(NamedTuple):
    """A point that a stress is wanted at. `tag` is a subscript, and x and y are from G.

    At an `outermost` one the stress is the direct stress, plus or minus each greatest bending one.
    """

    tag: str
    words: str
    x: Operand
    y: Expr
    point: Point
    outermost: bool = False


def is_skew(case: Case) -> bool:
    """Whether the stress varies across the width too."""
    actions, section = case.actions or Actions(), section_of(case)
    sideways = section.Ixy or actions.moment_y or (actions.axial and actions.ex)
    return bool(sideways or (case.beam and case.beam.load_angle)) and not section.restrained


def true_field(case: Case, where: Where) -> Stresses:
    """At `where.at`, or else where the moment is greatest."""
    moment = true_at("moment", case, where) if where.at else true_governing(case)
    return stresses(section_of(case), case.actions_under(moment))


def section_words(work: Work, where: Where) -> str:
    if where.at:
        return f" {place_words(work, where)}"
    return " at the section of greatest bending moment" if work.beam else ""


def moment_at(work: Work, where: Where) -> Quantity | None:
    if where.at:
        return action_at(work, "moment", where.at, side_of(work.case, where, "moment"))
    if work.beam:
        M = governing_moment(work)
        work.p.provisos.greatest(M, [M], critical_moments(work), spared=[M.name])
        return M
    return _given_moment(work)


@once("section", "actions")
def _given_moment(work: Work) -> Quantity | None:
    if work.actions.radius or work.actions.angle:
        return applied_moment(work)
    M = work.actions.moment
    if not M or not M.value:
        return None
    why = "The moment hogs, so it is negative." if M.value < 0 else "The moment sags."
    taken = "M" in work.p.quantities and not work.actions.axial
    return work.named("M_x" if taken else "M", M, why, "kN*m")


def loading_at(work: Work, where: Where) -> Loading:
    return loading(work, moment_at(work, where))


def critical_loadings(work: Work) -> list[Loading]:
    """Those that can govern: for a beam, at its greatest and its least moment."""
    if not work.beam:
        return [loading(work, _given_moment(work))]
    solution, section = work.solution, work.section.numeric
    ends = {1: solution.moment_max.value, -1: solution.moment_min.value}
    signs = [sign for sign, moment in ends.items() if sign * moment > 0] or [1]
    fields = {
        sign: stresses(section, replace(work.actions.numeric, moment=M)) for sign, M in ends.items()
    }
    # With an axial force, a beam that only sags may be most stressed where its moment is least.
    mine, other = fields[-signs[0]], fields[signs[0]]
    if (
        len(signs) == 1
        and work.situation.actions
        and any(
            mine.greatest(m.name).value > other.greatest(m.name).value
            or mine.least(m.name).value < other.least(m.name).value
            for m in section.used_materials
        )
    ):
        signs.append(-signs[0])
    return [loading(work, M) for M in [extreme_moment(work, sign) for sign in signs]]


@once("beam", "section", "actions")
def loading(work: Work, M: Quantity | None) -> Loading:
    """The field of stress under that moment and the other actions."""
    exact = work.case.actions_under(M.value if M else 0)
    N, (M_x, suffix), M_y = axial_force(work), moment_about_x(work, M), moment_about_y(work)
    if M and work.beam and work.beam.load_angle:
        M_x, M_y = resolved(work, M, work.beam.load_angle, suffix)
    if work.section.rolled or not work.section.parts:
        inertia = given_inertia(work, is_skew(work.case))
    elif not is_skew(work.case):
        inertia = Inertia(second_moment(work))
    elif is_round(work):
        inertia = Inertia(second_moment(work), second_moment(work))
    elif is_symmetrical(work, 0) or is_symmetrical(work, 1):
        if not N and work.first_time("principal"):
            work.p.say(
                "With an axis of symmetry, each moment bends the section about its own axis."
            )
        inertia = Inertia(second_moment(work), second_moment_y(work))
    else:
        inertia = inertia_of(work)
    axial = (N, area(work)) if N else None
    field = StressField(work.p, inertia, M_x, M_y, axial=axial, suffix=suffix + work.suffix)
    return Loading(_names(work, M)[0], suffix, field, stresses(work.section.numeric, exact))


def is_round(work: Work) -> bool:
    """Whether it is a round bar or a tube, which bends alike about every axis."""
    circles = all(part.outline == "circle" for part in work.section.parts)
    return bool(work.section.parts) and circles and all(is_concentric(work, k) for k in (0, 1))


def _names(work: Work, M: Quantity | None) -> tuple[str, str]:
    """The title and the suffix of the loading that has this moment."""
    # A beam's moment keeps its title when it is applied to the section alone.
    solution = work.case.solution or (work.p.case and work.p.case.solution)
    if not (M and solution):
        return "Stress", ""
    ends = solution.moment_max.value, solution.moment_min.value
    if not any(math.isclose(M.value, end) for end in ends):
        return (f"Under {M:s}", "_" + M.name.partition("_")[2]) if work.beam else ("Stress", "")
    both = ends[0] > 0 > ends[1] or (work.beam and work.situation.actions)
    title = "Sagging" if M.value > 0 else "Hogging" if M.value else "No moment"
    return title, {"Sagging": "_sag", "Hogging": "_hog"}.get(title, "_0") if both else ""


@once("actions")
def axial_force(work: Work) -> Quantity | None:
    N = work.actions.axial
    why = "Tension is positive, so a thrust is a negative force."
    return work.named("N", N, why if N.value < 0 else "", "kN") if N and N.value else None


@once("beam", "actions")
def moment_about_x(work: Work, M: Quantity | None) -> tuple[Quantity | None, str]:
    """That moment with any from the axial force, and the suffix of its symbols."""
    true = replace(work.actions.numeric, moment=M.value if M else 0).net_moment
    suffix = _names(work, M)[1]
    return _with_eccentricity(work, "x", M, work.actions.ey, true, suffix), suffix


@once("section", "actions")
def moment_about_y(work: Work) -> Quantity | None:
    if work.section and work.section.restrained:
        if work.actions.numeric.net_moment_y:
            work.p.say("The restraint takes all of the moment about the vertical axis.")
        return None
    given, true = work.actions.moment_y, work.actions.numeric.net_moment_y
    if (given and given.value) or true:
        explain_sign_of_moment_y(work, work.actions.moment if work.actions.angle else given)
    M = work.named("M_y", given, unit="kN*m") if given and given.value else None
    M = inclined_moment_y(work) if work.actions.angle else M
    return _with_eccentricity(work, "y", M, work.actions.ex, true, "")


def _with_eccentricity(
    work: Work, axis: str, M: Quantity | None, e: Expr | None, true: float, suffix: str
) -> Quantity | None:
    N = axial_force(work)
    if N and e and e.value:
        arm = {"e_y": work.p.above(e)} if axis == "x" else {"e_x": e}
        moment = (M or ZERO) + work.p.use(f"eccentric-load/moment-{axis}", P=N, **arm)
        why = "A force off the centroid acts like the same force at the centroid, with a moment."
        why = why if work.first_time("eccentric") else ""
        if M:
            why += " Add the moment of the axial force."
        elif axis == "x" and work.actions.ex and not work.beam:  # it may be a plan
            why += " Take $M_x$ as positive if it compresses the side at the top of the figure."
        elif axis == "x":
            why += " Take $M_x$ as positive if it compresses the top, as sagging does."
        given, scale, unit = M, abs(N.value * e.value), "kN*m" if M else "N*mm"
        M = work.line(f"M_{axis}{suffix}", moment, why.strip(), unit=unit, true=true, scale=scale)
        advice = "The side nearer the force takes more of it."
        # Where the stresses are added by their sizes, that step has this slip.
        if given or not is_symmetrical(work, int(axis == "x")):
            work.slip(M, 2 * (given or ZERO) - M, "Bending the section the wrong way", advice)
    return M if M and M.value else None


def named_points(work: Work) -> dict[str, Point]:
    """Those that the question has given a letter."""
    return work.p.worked.setdefault(("points", work.section), {})


def name_point(work: Work, name: str, point: Point) -> None:
    if not re.fullmatch("[A-Z]", name):
        raise Refusal("'point' names the place. Make it one capital letter, as in \"A\".")
    if math.dist(named_points(work).setdefault(name, point), point) > 1e-6:
        raise Refusal(f"two places are both called {name}. Give one another 'point'.")


def fibre_at(work: Work, point: Point, material: str = "") -> Fibre:
    """A corner or a face, by its coordinates in the data."""
    return _located(work, _Place(point, material, None, None))


def fibre_of(work: Work, where: Where) -> Fibre:
    box, height = work.section.numeric.bounds, cast(Expr, where.height)
    x = box.left + where.across.value if where.across else work.section.numeric.centroid_x
    point = x, box.bottom + height.value
    if where.point:
        name_point(work, where.point, point)
    return _located(work, _Place(point, "", height, where.across), where.point)


def _located(work: Work, place: _Place, name: str = "") -> Fibre:
    key = _key(work, place.point)
    same = (letter for letter, point in named_points(work).items() if _key(work, point) == key)
    return _fibre(work, key, name or next(same, ""), _is_outermost(work, place.point), place)


def _is_outermost(work: Work, point: Point) -> bool:
    """Whether an axial force bends the section, and the point is at an edge for each moment."""
    section, actions = work.section.numeric, work.actions.numeric
    if not (actions.axial and section.parts) or section.restrained:
        return False
    if section.Ixy or is_composite(work) or (work.beam and work.beam.load_angle):
        return False
    box, bent = section.bounds, (actions.net_moment_y, work.beam or actions.net_moment)
    return any(bent) and all(
        is_symmetrical(work, axis)
        and min(abs(point[axis] - edge) for edge in box[axis::2]) < 1e-9 * box.depth
        for axis in (0, 1)
        if bent[axis]
    )


def say_axes(work: Work) -> bool:
    """Whether it was said now, and not earlier."""
    if first := work.first_time("y"):
        way = {"up": "upward", "down": "downward"}[work.p.convention.y]
        if is_skew(work.case):
            work.p.say(f"Measure $x$ to the right and $y$ {way}, both from the centroid.")
        elif work.actions.axial:
            work.p.say(f"Measure $y$ {way} from the centroid.")
        else:
            work.p.say(f"Measure $y$ {way} from the neutral axis.")
    return first


def _key(work: Work, point: Point) -> tuple[float, float]:
    box = work.section.numeric.bounds
    x, y = (point[0] - box.left) / box.width, (point[1] - box.bottom) / box.depth
    return round(x, 9) + 0.0 if is_skew(work.case) else -1, round(y, 9) + 0.0


class _Place(NamedTuple):
    point: Point
    material: str
    height: Expr | None
    across: Expr | None

    def __repr__(self) -> str:
        return ""  # a fibre is located once, however it was described


@once("section")
def _fibre(work: Work, key: tuple[float, float], name: str, outer: bool, place: _Place) -> Fibre:
    p, point, skew = work.p, place.point, key[0] >= 0
    if outer:
        return _outermost(work, key, name, point)
    ybar = centroid(work, 1)
    announced = say_axes(work)
    Y = place.height or from_edge(work, 1, point[1])
    if key[1] in (0, 1):
        Y = overall(work, 1) if key[1] else ZERO
    tag, words = ("bottom", "the bottom face") if key[1] == 0 else ("top", "the top face")
    why = ""
    if name:
        tag = words = name
        Y = work.read_off(f"Y_{tag}", Y, "mm") if Y.args else Y
    elif not skew and (joint := joint_at(work, point[1])):
        tag, words = joint
        why = f"Find $y$ for {words}."
    elif skew or key[1] not in (0, 1):
        number = p.worked["fibres"] = p.worked.get("fibres", 0) + 1
        tag, words = (f"P{number}",) * 2 if skew else (str(number), f"level {number}")
        height = f"{p.length(Y.value)} above the bottom face"
        why = f"Let level {number} be {height}."
        if meeting := _meeting(work, point[1]):
            why = f"Let level {number} be where {meeting}, {height}."
        if place.material and is_composite(work) and not skew:
            section = work.section.numeric
            upper = (
                point[1] >= section.farthest(0, 1, place.material)[1] - 1e-9 * section.bounds.depth
            )
            material = name_of(section.material(place.material))
            edge = f"the {'top' if upper else 'bottom'} of the {material}"
            why = f"Let level {number} be {edge}, {height}."
        Y = work.read_off(f"Y_{tag}", Y, "mm") if Y.args else Y
    x: Operand = 0
    if not (skew or why or announced):
        why = f"Find $y$ for {words}."
    if skew:
        X, xbar = place.across or from_edge(work, 0, point[0]), centroid(work, 0)
        if not name and set(key) <= {0, 1}:
            corner = f"{'top' if key[1] else 'bottom'} {'right' if key[0] else 'left'}"
            why = f"{tag} is the {corner} corner."
        elif not name:
            why = f"{tag} is {p.length(X.value)} from the left edge and {p.length(Y.value)} up."
        X = work.read_off(f"X_{tag}", X, "mm") if X.args else X
        x, why = work.line(f"x_{tag}", collected(X - xbar), why, unit="mm"), ""
    y = work.line(f"y_{tag}", collected(p.above(Y - ybar)), why, unit="mm")
    if not skew and key[1] in (0, 1) and not isinstance(ybar, Quantity):
        work.slip(y, 2 * y, "Taking the whole depth as the distance to the face")
    elif not skew and 0 < key[1] <= 1:
        advice = "In the flexure formula, $y$ is measured from the centroid."
        work.slip(y, p.above(Y), "Measuring $y$ from the bottom face", advice)
    return Fibre(tag, words, x, y, point)


def _meeting(work: Work, level: float) -> str:
    """Such as "the web meets the top flange", if one named part ends there and one begins."""
    section = work.section.numeric
    solid, close = [part for part in section.parts if not part.hole], 1e-9 * section.bounds.depth
    below = [part.name for part in solid if abs(part.shape.bounds.top - level) < close]
    above = [part.name for part in solid if abs(part.shape.bounds.bottom - level) < close]
    if len(below) == len(above) == 1 and all(below + above) and below != above:
        return f"the {below[0]} meets the {above[0]}"
    return ""


def _outermost(work: Work, key: tuple[float, float], name: str, point: Point) -> Fibre:
    """It needs no lines, as its coordinates are half the width and half the depth."""
    actions, edges = work.actions.numeric, []
    x = y = ZERO
    if work.beam or actions.net_moment:
        y = collected(work.p.above(overall(work, 1) * (1 if key[1] else -1) / 2))
        edges.append("top" if key[1] else "bottom")
    if actions.net_moment_y:
        x = collected(overall(work, 0) * (1 if key[0] else -1) / 2)
        edges.append("right" if key[0] else "left")
    words = f"the {' '.join(edges)} {'corner' if edges[1:] else 'face'}"
    return Fibre(name or "_".join(edges), name or words, x, y, point, outermost=True)

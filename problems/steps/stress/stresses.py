"""The direct stress at a point of a section, and the greatest stresses in it."""

from __future__ import annotations

import math
from functools import partial
from itertools import product
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, call
from derive.mechanics.case import Case
from derive.mechanics.cuts import Side, cuts
from derive.mechanics.shapes import DIRECTIONS, Circle, Point, Semicircle
from derive.mechanics.stress import stresses
from problems.refusals import Misfit, Refusal
from problems.steps.section.transformed import (
    is_composite,
    joint_at,
    modulus,
    ratios,
    section_of,
    subscript,
)
from problems.steps.section.wording import name_of
from problems.steps.step import Found, Sketch, Where, Work, once, step
from problems.steps.stress.checks import check_stress
from problems.steps.stress.combined import TENSION, effect_words, summed
from problems.steps.stress.composite import slip_outer_face
from problems.steps.stress.figures import sketch_blocks, sketch_points, sketch_sum
from problems.steps.stress.loading import (
    Fibre,
    Loading,
    critical_loadings,
    fibre_at,
    fibre_of,
    is_skew,
    loading_at,
    named_points,
    section_words,
    true_field,
)
from problems.steps.stress.provisos import keep_outermost
from problems.worksheet.quantity import Quantity, amount

_SIDES = ("above", "below")
_FLEXURE_HINT = "Find the moment and the section's properties, then use the flexure formula."

# By whether the section sags, and whether tension (1) or compression (−1) is wanted.
FACE_OF_EXTREME = {
    (True, 1): "Sagging stretches the bottom face most.",
    (True, -1): "Sagging compresses the top face most.",
    (False, 1): "Hogging stretches the top face most.",
    (False, -1): "Hogging compresses the bottom face most.",
}
# One material of several may not reach a face.
_FIBRE_OF_EXTREME = {
    (True, 1): "Sagging stretches the {} most at its lowest fibre.",
    (True, -1): "Sagging compresses the {} most at its highest fibre.",
    (False, 1): "Hogging stretches the {} most at its highest fibre.",
    (False, -1): "Hogging compresses the {} most at its lowest fibre.",
}


class Stress(NamedTuple):
    value: Quantity
    loading: Loading
    fibre: Fibre
    material: str


def stress_at(work: Work, loading: Loading, fibre: Fibre, material: str) -> Stress:
    _sketch_later(work, loading, fibre)
    return _stress(work, loading, fibre, material)


@once("section", "actions")
def _stress(work: Work, loading: Loading, fibre: Fibre, material: str) -> Stress:
    p, field, exact = work.p, loading.field, loading.exact
    m, section = ratios(work).get(material), work.section.numeric
    stress, parts = field.at(fibre.x, fibre.y), None
    why = [_principle(loading)] if work.first_time("flexure") else []
    if fibre.outermost and (field.M_x or field.M_y):
        parts = summed(work, loading, fibre)
        stress = parts[0] + parts[1]
    if parts or (field.M_x and field.M_y and not field.gradients):
        why.append(effect_words(loading, fibre))
    if m and field.M_x and not (field.M_y or field.axial or field.gradients):
        stress = p.use(
            "transformed-section/flexure", m=m, M=field.M_x, y=fibre.y, I=field.inertia.I_x
        )
    elif m:
        stress = m * stress
    if m and work.first_time(f"real stress in {material}"):
        name = name_of(section.material(material))
        why.append(f"The {name} carries {m:s} times the stress of the equivalent section.")
    mark = f"_{subscript(work, material)}" if is_composite(work) else ""
    size = max(section.bounds.width, section.bounds.depth)
    sigma = work.line(
        f"sigma{mark}_{fibre.tag}{loading.suffix}",
        stress,
        " ".join(why),
        unit="MPa",
        true=exact.at(*fibre.point, material),
        scale=1e4 * (abs(exact.direct) + (abs(exact.per_x) + abs(exact.per_y)) * size),
    )
    if m:
        advice = "The equivalent section spreads that material's force over $m$ times the width."
        name = name_of(section.material(material))
        work.slip(sigma, sigma / m, f"Leaving $m$ out of the stress in the {name}", advice)
        slip_outer_face(work, sigma, fibre, material)
    if field.axial and (field.M_x or field.M_y) and not m:
        advice = "The axial force stresses every fibre, on top of the bending."
        bending = parts[1] if parts else field.bending(fibre.x, fibre.y)
        work.slip(sigma, bending, "Leaving out the direct stress", advice)
        if parts:
            work.slip(sigma, parts[0] - bending, "Adding the bending stress on the wrong side")
    elif field.gradients and field.M_x and not m and work.first_time("simple formula"):
        advice = "That formula holds only about a principal axis, and here $I_{xy}$ is not zero."
        simple = p.use("flexure-formula/stress", M=field.M_x, y=fibre.y, I=field.inertia.I_x)
        work.slip(sigma, simple, "Using the simple flexure formula about the $x$ axis", advice)
    elif field.M_x and field.M_y and not (m or field.gradients) and work.first_time("sideways"):
        advice = "It may be the smaller moment, but a narrow section resists it poorly."
        work.slip(sigma, field.bending(0, fibre.y), "Leaving out the moment about $y$", advice)
    elif field.M_x and field.M_x.name in stress.symbols() and not field.axial:
        p.slip_unconverted(sigma, field.M_x, usual=True)
    return Stress(sigma, loading, fibre, material)


def _principle(loading: Loading) -> str:
    field = loading.field
    if not (field.M_x or field.M_y):
        return "With no moment about the centroid, every fibre has the same strain."
    if field.gradients or (field.M_x and field.M_y):
        if field.axial:
            return "At each point add the direct stress to the bending stresses from both axes."
        return "At each point add the bending stresses from both axes."
    if field.axial:
        return "Add the direct stress, which is the same everywhere, to the bending stress."
    return "The stress grows in proportion to the distance from the neutral axis."


def _sketch_later(work: Work, loading: Loading, fibre: Fibre) -> None:
    """One figure for all the stresses of a part, after the last of them."""
    drawn = work.p.worked.setdefault(("stresses drawn", work.section), set())
    waiting = work.p.worked.setdefault(("stresses to draw", work.section), [])
    at_joint = not is_skew(work.case) and joint_at(work, fibre.point[1])
    always_shown = fibre.tag in ("top", "bottom") or bool(at_joint)
    if (repr(loading), always_shown or fibre.tag) in drawn:
        return
    drawn.update({(repr(loading), True), (repr(loading), fibre.tag)})
    if not waiting:
        work.p.defer(partial(_sketch, work, waiting))
    waiting.append((loading, fibre))


def _sketch(work: Work, waiting: list[tuple[Loading, Fibre]]) -> None:
    bent = {each.title: each.exact for each, _ in waiting if each.field.M_x or each.field.M_y}
    fibres = [fibre for _, fibre in waiting]
    waiting.clear()
    titles = list(bent)
    first = bent[titles[0]] if len(titles) == 1 else None
    if first and all(fibre.outermost for fibre in fibres) and not (first.per_x and first.per_y):
        return sketch_sum(work.p, first, named_points(work))
    if is_skew(work.case):
        for title in titles:
            sketch_points(work, bent[title], fibres)
            if not work.p.parts or work.p.worked.get(("diagram asked", work.section)):
                sketch_blocks(work.p, {"Stress": bent[title]})
        return
    levels, strain = [fibre.point[1] for fibre in fibres], bool(work.p.worked.get("strain"))
    shown = work.p.worked.get(("resistance drawn", work.section))
    if shown and len(titles) == 1 and math.isclose(shown.per_y, bent[titles[0]].per_y):
        return
    for start in range(0, len(titles), 2):
        pair = {title: bent[title] for title in titles[start : start + 2]}
        sketch_blocks(
            work.p, pair if len(titles) > 1 else {"Stress": bent[titles[0]]}, levels, strain
        )


def _true_extreme(sign: int, case: Case, where: Where) -> float:
    section = section_of(case)
    fields = [stresses(section, actions) for actions in case.critical_actions]
    if where.at:
        fields = [true_field(case, where)]
    ends = ((f.greatest if sign > 0 else f.least)(where.material or None).value for f in fields)
    return sign * max(sign * value for value in ends)


def _extreme(sign: int, work: Work, where: Where) -> Found:
    section, true = work.section.numeric, _true_extreme(sign, work.case, where)
    loadings = [loading_at(work, where)] if where.at else critical_loadings(work)
    names = [where.material] if where.material else [m.name for m in section.used_materials]
    ends = [
        (each, (each.exact.greatest if sign > 0 else each.exact.least)(name))
        for each in loadings
        for name in names
    ]
    sense = "tensile" if sign > 0 else "compressive"
    inside = f" in the {name_of(section.material(where.material))}" if where.material else ""
    place = (
        f"{inside if is_composite(work) else ''}{section_words(work, where) if where.at else ''}"
    )
    label, name = f"greatest {sense} stress{place}", "sigma_max" if sign > 0 else "sigma_min"
    if sign * true <= 0:
        label = f"algebraically {'greatest' if sign > 0 else 'least'} stress{place}"
    best = max(sign * end.value for _, end in ends)
    rivals = [(each, end) for each, end in ends if sign * end.value > 0 or sign * end.value == best]
    if len({each.title for each, _ in rivals}) > 1 and work.first_time("both moments"):
        work.p.say("The smaller moment may act on the farther face, so examine both moments.")
    field = loadings[0].field
    if len(ends) == 1 and field.M_x and not (field.axial or is_skew(work.case)):
        sentences = _FIBRE_OF_EXTREME if is_composite(work) else FACE_OF_EXTREME
        material = name_of(section.material(names[0]))
        work.p.say(sentences[field.M_x.value > 0, sign].format(material))
    fibres = [fibre_at(work, end.point, end.material) for _, end in rivals]
    found = [
        stress_at(work, each, fibre, end.material)
        for (each, end), fibre in zip(rivals, fibres, strict=True)
    ]
    first = max(found, key=lambda stress: sign * stress.value.value)
    sigma = first.value
    if not true and sigma.value:
        work.p.say("Where the beam has no bending moment, the stress is zero.")
        sigma = work.carried(name, 0, "MPa")
    elif found[1:]:
        within = f" in the {name_of(section.material(first.material))}" if names[1:] else ""
        under = f" under the {first.loading.title.lower()} moment" if loadings[1:] else ""
        under = "" if first.loading.suffix == "_0" else under
        why = f"It is greatest{within} at {first.fibre.words}{under}."
        sigma = work.line(name, call(name[6:], *(s.value for s in found)), why, unit="MPa")
        first = first._replace(value=sigma)  # so that the check is of the boxed result
    for each, end in rivals:
        keep_outermost(work, sigma, each.field, sign, end.point, end.material)
    return Found(sigma, label, "" if sign * true > 0 < sign else TENSION, _check(work, first))


def _check(work: Work, stress: Stress) -> partial[None]:
    return partial(check_stress, work, stress.loading, stress.fibre, stress.material, stress.value)


stress_max, stress_min = (
    step(
        f"stress_{end}",
        "stress",
        "Greatest stress",
        true=partial(_true_extreme, sign),
        needs="section loading",
        takes="material at side",
        marks=3,
        hint=f"{_FLEXURE_HINT} The stress is greatest farthest from the neutral axis.",
    )(partial(_extreme, sign))
    for sign, end in ((1, "max"), (-1, "min"))
)


def point_of(case: Case, where: Where) -> tuple[Point, str]:
    """The point that is meant, in the coordinates of the data, and the material there."""
    section, height = section_of(case), cast(Expr, where.height).value
    box = section.bounds
    if is_skew(case) and not where.across:
        raise Refusal("the stress varies across this section, so it needs 'across'. Add it.")
    for key, value, size in (
        ("height", where.height, box.depth),
        ("across", where.across, box.width),
    ):
        if value and not -1e-9 <= value.value / size <= 1 + 1e-9:
            raise Misfit(f"'{key}' is outside the section. It runs from the bottom left corner.")
    x, y = box.left + where.across.value if where.across else None, box.bottom + height
    names = cuts(section).materials(y, cast(Side, where.side) if where.side in _SIDES else None, x)
    if not names or (where.material and where.material not in names):
        raise Misfit(f"there is no {where.material or 'material'} at that point. Move it.")
    if len(names) > 1 and not where.material:
        raise Misfit(f"several materials meet there. Add 'material', one of: {', '.join(names)}.")
    return (section.centroid_x if x is None else x, y), where.material or names[0]


def _in_words(work: Work, where: Where, material: str) -> str:
    section, height = work.section.numeric, cast(Expr, where.height)
    share = round(height.value / section.bounds.depth, 9)
    place = {0: "at the bottom face", 1: "at the top face"}.get(share)  # type: ignore[call-overload]
    place = place or f"at {amount(height)} above the bottom face"
    if where.across:
        across = where.across.value / section.bounds.width
        edge = {0: "the left edge", 1: "the right edge"}.get(round(across, 9))  # type: ignore[call-overload]
        place += f" and at {edge}" if edge else f" and {amount(where.across)} from the left edge"
    if where.point:
        place = f"at {where.point}" + ("" if _is_evident(work, where) else f" ({place[3:]})")
    inside = f"in the {name_of(section.material(material))} " if is_composite(work) else ""
    along = section_words(work, where)
    return f"{inside}{place}{',' if along else ''}{along}"


def _is_evident(work: Work, where: Where) -> bool:
    """Whether a figure that marks the point fixes it, as it does a corner or a circle's crown."""
    section, point = work.section.numeric, point_of(work.case, where)[0]
    box = section.bounds
    close = 1e-9 * max(box.width, box.depth)
    if not where.across:
        return min(abs(point[1] - box.bottom), abs(point[1] - box.top)) <= close
    known = [] if section.parts else list(product((box.left, box.right), (box.bottom, box.top)))
    for shape in (part.shape for part in section.parts):
        if isinstance(shape, Circle):
            radius = shape.diameter / 2
            known += [(shape.x + radius * u, shape.y + radius * v) for u, v in DIRECTIONS.values()]
        elif not isinstance(shape, Semicircle):
            known += shape.outline()
    return any(math.dist(each, point) <= close for each in known)


def _at_point(work: Work, where: Where) -> Stress:
    loading = loading_at(work, where)
    return stress_at(work, loading, fibre_of(work, where), point_of(work.case, where)[1])


def _true_stress(case: Case, where: Where) -> float:
    point, material = point_of(case, where)
    return true_field(case, where).at(*point, material)


@step(
    "stress",
    "stress",
    "Stress",
    true=_true_stress,
    needs="section loading",
    must="height",
    takes="across at side material point",
    hint=f"{_FLEXURE_HINT} Measure $y$ from the centroid.",
)
def stress(work: Work, where: Where) -> Found:
    found = _at_point(work, where)
    work.slip(found.value, -found.value, "Mixing up tension and compression")
    label = f"stress {_in_words(work, where, found.material)}"
    return Found(found.value, label, TENSION, _check(work, found))


def _true_strain(case: Case, where: Where) -> float:
    E = section_of(case).material(point_of(case, where)[1]).E
    return _true_stress(case, where) / cast(float, E)


@step(
    "strain",
    "strain",
    "Strain",
    true=_true_strain,
    needs="section loading E",
    must="height",
    takes="across at side material point",
    hint="Find the stress there, and divide it by Young's modulus.",
)
def strain(work: Work, where: Where) -> Found:
    found = _at_point(work, where)
    work.p.worked["strain"] = True
    hooke = work.p.use("stress/hooke", sigma=found.value, E=modulus(work, found.material))
    why = "The fibre is elastic, so Hooke's law gives its strain."
    epsilon = work.line(f"epsilon_{found.fibre.tag}{found.loading.suffix}", hooke, why, unit="um/m")
    work.slip(epsilon, -epsilon, "Mixing up stretching and shortening")
    label = f"strain {_in_words(work, where, found.material)}"
    return Found(epsilon, label, "taking stretching as positive", _check(work, found))


@step(
    "stress_diagram",
    "stress",
    "Stress diagram",
    true=None,
    needs="section loading",
    takes="at side",
    hint="Mark the stress at each face. Within one material it follows a straight line.",
)
def stress_diagram(work: Work, where: Where) -> Sketch:
    loading, section = loading_at(work, where), work.section.numeric
    work.p.worked["diagram asked", work.section] = True
    found = [
        stress_at(work, loading, fibre_at(work, end.point, end.material), end.material)
        for material in section.used_materials
        for end in (loading.exact.least(material.name), loading.exact.greatest(material.name))
    ]
    least, *_, greatest = sorted(found, key=lambda each: each.value.value)
    checklist = ["a straight line"]
    if is_composite(work):
        checklist = ["a straight line in each material", "a change by the modular ratio at a joint"]
    if least.value.value < 0 < greatest.value.value:
        checklist.append("zero at the neutral axis")
    checklist += [f"{each.value:+} at {each.fibre.words}" for each in (least, greatest)]
    question = f"Sketch the stress over the depth{section_words(work, where)}."
    return Sketch(question, "stress diagram", checklist, _check(work, greatest))

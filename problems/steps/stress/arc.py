"""A section that is bent to a given radius: the geometry fixes its strains, and all else follows.

These take the place of the steps of the same names, which start from a moment.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import cast

from derive.algebra.expr import Expr, call
from derive.mechanics.case import Case
from derive.mechanics.stress import Actions, moment_for_radius
from derive.mechanics.stress import stresses as field_of
from problems.figures.envelope import SHAPE_NOT_SHOWN, Envelope
from problems.refusals import Refusal
from problems.steps.section.parts import from_edge, overall
from problems.steps.section.properties import centroid, second_moment
from problems.steps.section.transformed import is_composite, modulus, section_of, subscript
from problems.steps.section.wording import name_of
from problems.steps.step import Found, Step, Where, Work, once, step
from problems.steps.stress import bending, by_properties, stresses
from problems.steps.stress.applied import applied_moment, given_radius
from problems.steps.stress.checks import check_moment
from problems.steps.stress.figures import sketch_blocks
from problems.steps.stress.levels import level_at, level_words
from problems.worksheet.pruning import ZERO, pruned
from problems.worksheet.quantity import Quantity

_Truth = Callable[[Case, Where], float] | None
_TENSION = "taking tension as positive"
_HINT = "The strain is the distance from the neutral layer divided by its radius."


def _has_faces(work: Work) -> bool:
    return bool(work.section.parts or work.section.given.depth)


def _ends(work: Work, material: str) -> tuple[Expr, Expr]:
    """The heights of the bottom and the top of a material."""
    section = work.section.numeric
    if not is_composite(work):
        return ZERO, overall(work, 1)
    low, high = (from_edge(work, 1, section.farthest(0, way, material)[1]) for way in (-1, 1))
    return low, high


@once("section", "actions")
def _strain(work: Work, tag: str, y: Quantity) -> Quantity:
    rho = given_radius(work)
    why = "The curvature is known before any force is, and it fixes the strain in every fibre."
    strain = work.p.use("strain/radius", y=y, rho=rho)
    if work.first_time("arc"):
        work.p.defer(partial(_sketch, work))
    else:
        why = ""
    epsilon = work.line(f"epsilon_{tag}", strain, why, unit="um/m")
    work.p.slip_unconverted(epsilon, rho, usual=True)
    work.slip(epsilon, -epsilon, "Mixing up stretching and shortening")
    return epsilon


def _stress_at(work: Work, height: Expr, material: str) -> Quantity:
    return _hooke(work, *level_at(work, height), material)


@once("section", "actions")
def _hooke(work: Work, tag: str, y: Quantity, material: str) -> Quantity:
    epsilon = _strain(work, tag, y)
    mark = f"_{subscript(work, material)}" if is_composite(work) else ""
    why = "The fibre stays elastic, so Hooke's law gives its stress."
    hooke = work.p.use("stress/hooke", E=modulus(work, material), epsilon=epsilon)
    name = f"sigma{mark}_{tag}"
    return work.line(name, hooke, why if work.first_time("hooke") else "", unit="MPa")


def _sketch(work: Work) -> None:
    section = work.section.numeric
    field = field_of(section, work.actions.numeric)
    if section.parts:
        sketch_blocks(work.p, {"Stress": field}, with_strain=True)
    elif depth := section.given.depth:
        label = partial(work.p.label, unit="MPa")
        scene = Envelope(section).stress(field.at(0, 0), field.at(0, depth), label).scene()
        work.p.sketch(scene, caption=SHAPE_NOT_SHOWN)


def _check(work: Work, height: Expr, stress: Expr, material: str) -> None:
    """`stress` is in that material, at that height."""
    p, section, y = work.p, work.section.numeric, level_at(work, height)[1]
    if not y.value:
        return p.say("That fibre is in the neutral layer, whose length does not change.")
    if section.parts and not is_composite(work):
        M = applied_moment(work)
        p.say("The stresses must add up to the moment that the curvature gives.")
        return check_moment(work, stress, y, cast(Quantity, M))
    why = "Work back from the stress to the radius."
    back = p.use("strain/radius", epsilon=stress / modulus(work, material), y=y)
    again = work.line("rhoprime", back, why, unit=given_radius(work).unit.name)
    p.agree(again, given_radius(work), "This is the radius of the neutral layer.")


def _true_stress(case: Case, where: Where) -> float:
    usual = stresses.stress if section_of(case).parts else by_properties.stress
    return usual.true(case, where) if usual.true else 0


def _material(case: Case, where: Where) -> str:
    section = section_of(case)
    return stresses.point_of(case, where)[1] if section.parts else section.reference.name


def _inside(work: Work, material: str) -> str:
    name = name_of(work.section.numeric.material(material))
    return f" in the {name}" if is_composite(work) and material else ""


def _stress(work: Work, where: Where) -> Found:
    height, material = cast(Expr, where.height), _material(work.case, where)
    sigma = _stress_at(work, height, material)
    label = f"stress{_inside(work, material)} {level_words(work, height)}"
    return Found(sigma, label, _TENSION, partial(_check, work, height, sigma, material))


def _true_strain(case: Case, where: Where) -> float:
    E = section_of(case).material(_material(case, where)).E
    return _true_stress(case, where) / cast(float, E)


def _strain_step(work: Work, where: Where) -> Found:
    height, material = cast(Expr, where.height), _material(work.case, where)
    epsilon = _strain(work, *level_at(work, height))

    def check() -> None:
        _check(work, height, _stress_at(work, height, material), material)

    label = f"strain {level_words(work, height)}"
    return Found(epsilon, label, "taking stretching as positive", check)


def _true_extreme(sign: int, case: Case, where: Where) -> float:
    field = field_of(section_of(case), case.actions or Actions())
    field = replace(field, moment=None)  # the radius sets the stress, whatever modulus is given
    return (field.greatest if sign > 0 else field.least)(where.material or None).value


def _extreme(sign: int, work: Work, where: Where) -> Found:
    names = [m.name for m in work.section.numeric.used_materials if where.material in ("", m.name)]
    upper = sign * given_radius(work).value < 0
    ends = [(_ends(work, name)[upper], name) for name in names]
    if not is_composite(work):
        centroid(work, 1)  # first, so that its table does not part the sentence from the face
        work.p.say(stresses.FACE_OF_EXTREME[given_radius(work).value > 0, sign])
    found = [(_stress_at(work, *end), *end) for end in ends]
    first, height, material = max(found, key=lambda each: sign * each[0].value)
    sigma, end = first, "max" if sign > 0 else "min"
    if found[1:]:
        why = f"It is greatest{_inside(work, material)}."
        sigma = work.line(f"sigma_{end}", call(end, *(each[0] for each in found)), why, unit="MPa")
    label = f"greatest {'tensile' if sign > 0 else 'compressive'} stress"
    if sign * sigma.value <= 0:
        label = f"algebraically {'greatest' if sign > 0 else 'least'} stress"
    check = partial(_check, work, height, sigma, material)
    signs = "" if sign > 0 < sigma.value else _TENSION
    return Found(sigma, label + _inside(work, where.material), signs, check)


def _curvature(work: Work, where: Where) -> Found:
    rho, why = given_radius(work), "The curvature is the reciprocal of the radius."
    kappa = work.line("kappa", work.p.use("curvature/radius", rho=rho), why, unit="1/m")
    work.slip(kappa, kappa / 2, "Using the diameter of the arc as its radius")

    def check() -> None:
        name = work.section.numeric.reference.name
        if not _has_faces(work):
            again = work.line("rhoprime", 1 / kappa, "Invert it again.", unit=rho.unit.name)
            return work.p.agree(again, rho, "This is the radius.")
        bottom = _ends(work, name)[0]
        y, E = level_at(work, bottom)[1], modulus(work, name)
        stress = work.p.use("stress/stress", E=E, kappa=kappa, y=y)
        _check(work, bottom, work.line("sigmaprime", stress, unit="MPa"), name)

    return Found(kappa, "curvature", "taking sagging as positive", check)


def _instead(usual: Step, work: Callable[[Work, Where], Found], true: _Truth) -> Step:
    return usual._replace(work=work, true=true, needs=("radius alone", *usual.needs), hint=_HINT)


stress = _instead(stresses.stress, _stress, _true_stress)
strain = _instead(stresses.strain, _strain_step, _true_strain)
stress_max = _instead(stresses.stress_max, partial(_extreme, 1), partial(_true_extreme, 1))
stress_min = _instead(stresses.stress_min, partial(_extreme, -1), partial(_true_extreme, -1))
curvature = _instead(bending.curvature, _curvature, bending.curvature.true)


def _true_moment(case: Case, where: Where) -> float:
    return moment_for_radius(section_of(case), cast(float, cast(Actions, case.actions).radius))


@step(
    "moment",
    "moment",
    "Bending moment",
    true=_true_moment,
    needs="radius section E",
    marks=3,
    hint=r"The moment that holds a curvature is $EI/\rho$.",
)
def holding_moment(work: Work, where: Where) -> Found:
    M, name = cast(Quantity, applied_moment(work)), work.section.numeric.reference.name

    def check() -> None:
        if not _has_faces(work):
            rho, stiffness = (
                given_radius(work),
                {"E": modulus(work, name), "I": second_moment(work)},
            )
            back = work.p.use("moment-curvature/radius", M=M, **stiffness)
            again = work.line("rhoprime", back, "Work back from the moment.", unit=rho.unit.name)
            return work.p.agree(again, rho, "This is the radius.")
        bottom = _ends(work, name)[0]
        y = level_at(work, bottom)[1]
        if not y.value:
            bottom = _ends(work, name)[1]
            y = level_at(work, bottom)[1]
        stress = _stress_at(work, bottom, name)
        work.p.say("The stresses that the curvature causes must add up to that moment.")
        check_moment(work, stress, y, M)

    return Found(M, "bending moment", "taking sagging as positive", check)


def _limits(case: Case) -> list[tuple[float, str, bool, bool]]:
    """For each allowable stress that is reached: the radius, the material, and whether the
    limit is in tension and at the top. The largest radius is first."""
    section, found = section_of(case), dict[object, tuple[float, str, bool, bool]]()
    if section.Ixy and not section.restrained:
        raise Refusal("this section bends sideways too. Add restrained = true under [section].")
    hogs = bool(case.actions and (case.actions.radius or case.actions.moment) < 0)
    field = replace(field_of(section, Actions(radius=-1 if hogs else 1)), moment=None)
    for material in section.used_materials:
        ends = field.greatest(material.name).value, -field.least(material.name).value
        allowed = material.allowable_tension, material.allowable_compression
        for tension, stress, f in zip((True, False), ends, allowed, strict=True):
            if f and stress > 1e-9 * max(ends):
                limit = stress / f, material.name, tension, tension == hogs
                found[material.name, f] = max(limit, found.get((material.name, f), limit))
    if not found:
        raise Refusal("no allowable stress is reached. Give one that is.")
    return sorted(found.values(), reverse=True)


def _first_to_limit(work: Work, top: bool) -> str:
    section, face = work.section.numeric, "top" if top else "bottom"
    material = section.reference
    if material.allowable_tension != material.allowable_compression:
        return f"Only the {face} face has a limit."
    if math.isclose(section.distance_to("top"), section.distance_to("bottom")):
        return "The two faces are equally far from the neutral layer, so either will do."
    return f"The {face} face is farther from the neutral layer, so it reaches that stress first."


@step(
    "least_radius",
    "beam_length",
    "Least radius",
    true=lambda case, where: _limits(case)[0][0],
    needs="section E allowable",
    marks=3,
    hint="Turn the allowable stress into a strain, and that into a radius.",
)
def least_radius(work: Work, where: Where) -> Found:
    p, limits, radii = work.p, _limits(work.case), []
    p.say("Work from the allowable stress to a strain, and from that to a radius.")
    if not (limits[1:] or is_composite(work)):
        p.say(_first_to_limit(work, limits[0][3]))
    for number, (_, name, tension, top) in enumerate(limits, 1):
        material, mark = work.section.material(name), f"_{number}" if limits[1:] else ""
        f, E = (
            cast(Expr, material.tension if tension else material.compression),
            modulus(work, name),
        )
        y = level_at(work, _ends(work, name)[top])[1]
        why = f"For {'tension' if tension else 'compression'}{_inside(work, name)}:" * bool(mark)
        strain = work.line(
            f"epsilon_a{mark}", p.use("stress/hooke", sigma=f, E=E), why, unit="um/m"
        )
        size = p.use("strain/radius", epsilon=strain, y=y)
        size = pruned(size if size.value > 0 else -size)
        radii.append((work.line(f"rho{mark or '_min'}", size, unit="m"), f, E, y))
    rho, f, E, y = radii[0]
    if radii[1:]:
        why = "No limit may be exceeded, so the least radius is the largest of these."
        rho = work.line("rho_min", call("max", *(each[0] for each in radii)), why, unit="m")
        work.slip(rho, call("min", *(each[0] for each in radii)), "Taking the smallest radius")
    else:
        work.slip(rho, 2 * rho, "Giving the diameter instead of the radius")

    def check() -> None:
        why = "Find the size of the stress at that radius."
        again = work.line(
            "sigmaprime", pruned(E * (y if y.value > 0 else -y) / rho), why, unit="MPa"
        )
        p.agree(again, f, "This is the allowable stress.")

    rho.limit = "lower"
    return Found(rho, "least radius to which the neutral layer may be bent", "", check)

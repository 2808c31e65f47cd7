"""The balanced rectangle, in which the concrete and the steel reach their limits together."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from derive.algebra.expr import Expr, symbol
from derive.mechanics.case import Case
from derive.mechanics.concrete import Concrete
from derive.mechanics.search import NoRoot
from problems.refusals import Misfit, Refusal
from problems.steps.beam.extremes import true_governing
from problems.steps.concrete.bars import name_bars
from problems.steps.concrete.cracked import concrete_of, size_of
from problems.steps.concrete.figures import Labels, sketch_blocks, tex, valued
from problems.steps.concrete.resistance import allowable
from problems.steps.concrete.stresses import moment_of
from problems.steps.situation.whole import Situation
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.quantity import Quantity

_SYMBOLS = {"width": "b", "effective_depth": "d", "steel_area": "A_s"}
_HINT = "With both materials at their limits, similar triangles of strain place the neutral axis."


def _with(work: Work, field: str, size: Quantity) -> Work:
    concrete = work.concrete._replace(**{field: size})  # type: ignore[arg-type]
    rest = work.situation
    return Work(work.p, Situation(rest.beam, rest.section, rest.actions, concrete), work.suffix)


def balanced_of(case: Case) -> Concrete:
    concrete = concrete_of(case)
    if concrete.flange_width or concrete.compression_steel_area:
        raise Refusal("a balanced section needs a rectangle with no compression steel.")
    if not (concrete.allowable_concrete and concrete.allowable_steel):
        raise Refusal("a balanced section needs 'allowable_concrete' and 'allowable_steel'.")
    try:
        return concrete.balanced()
    except NoRoot:
        raise Misfit("no steel can balance these allowable stresses. Check their units.") from None


def _true_moment(case: Case, where: Where) -> float:
    return balanced_of(case).resistances["concrete"]


def _true_size(field: str, case: Case, where: Where) -> float:
    """Balanced sections are all alike, so the moment of one scales as its bd²."""
    if not (share := abs(true_governing(case)) / _true_moment(case, where)):
        raise Misfit("there is no moment to design for. Add a [beam] with loads, or [actions].")
    return getattr(case.concrete, field) * (share if field == "width" else math.sqrt(share))


def _is_open(work: Work, field: str) -> bool:
    """Whether the field only holds the place of what is to be found."""
    value = getattr(work.concrete, field)
    return isinstance(value, Quantity) and work.p.quantities.get(value.name) is not value


def symbol_for(work: Work, field: str, mark: str = "b") -> str:
    """That of an open field, or else one that tells the designed value from the given one."""
    return (
        getattr(work.concrete, field).name if _is_open(work, field) else f"{_SYMBOLS[field]}_{mark}"
    )


def _ratio(work: Work) -> Quantity:
    limits = allowable(work, "concrete"), allowable(work, "steel")
    return _similar_triangles(work, size_of(work, "modular_ratio"), *limits)


@once()
def _similar_triangles(work: Work, m: Quantity, f_c: Quantity, f_s: Quantity) -> Quantity:
    p, name, d = work.p, work.name("k"), work.concrete.effective_depth
    k, d = symbol(name), d if isinstance(d, Quantity) else size_of(work, "effective_depth")
    exact = balanced_of(work.case)
    if _is_open(work, "width") or _is_open(work, "effective_depth"):
        exact = replace(exact, width=exact.effective_depth / 2).balanced()
    limits = [valued(work, f"{f:s}", f.value, "MPa") for f in (f_c, f_s)]
    labels = Labels(tex(k * d), tex(d), limits[0], limits[1], lever=tex(d * (1 - k / 3)))
    sketch_blocks(work, exact, labels, "The balanced section.")
    found = p.solve(
        name,
        lambda k: f_c / k - f_s / (m * (1 - k)),
        f"Both materials are at their allowable stresses, and the steel is {m:s} times as stiff. "
        f"The neutral axis lies a fraction {tex(k)} of the way from the compressed face to the "
        "steel. Strain is in proportion to distance from the axis, so similar triangles give:",
        root=p.use("rc-balanced/ratio", t=f_s, m=m, c=f_c),
    )
    advice = f"The similar triangles are of strain, so {f_s:s} must first be divided by {m:s}."
    work.slip(found, 1 / (1 + f_s / f_c), "Leaving $m$ out of the similar triangles", advice)
    return found


def _say_couple(work: Work, b: Expr, d: Expr, M: Expr) -> None:
    k, f_c = _ratio(work), allowable(work, "concrete")
    work.p.say(
        f"The push in the concrete is its mean stress {tex(f_c / 2)} times the area "
        f"{tex(b * k * d)}. The moment is that push times the lever arm {tex(d * (1 - k / 3))}."
    )
    if isinstance(M, Quantity):
        work.p.quote("rc-balanced/moment", M=M, b=b, d=d, c=f_c, k=k)


@once("beam", "actions", "concrete")
def _size(work: Work, field: str, name: str) -> Quantity:
    p, M, k, f_c = work.p, moment_of(work), _ratio(work), allowable(work, "concrete")
    name = p.fresh(name)
    if field == "width":
        d = size_of(work, "effective_depth")
        _say_couple(work, symbol(name), d, M)
        size = p.use("rc-balanced/moment", M=M, d=d, c=f_c, k=k)
    else:
        b = size_of(work, "width")
        _say_couple(work, b, symbol(name), M)
        size = p.use("rc-balanced/depth", M=M, b=b, c=f_c, k=k)
    found = p.line(name, size, unit="mm", limit="lower")
    p.slip_unconverted(found, M, usual=True)
    return found


def rectangle(work: Work) -> tuple[Quantity, Quantity]:
    return size_of(work, "width"), size_of(work, "effective_depth")


@once("concrete")
def _steel(work: Work, name: str) -> Quantity:
    p, k, (b, d) = work.p, _ratio(work), rectangle(work)
    f_c, f_s = allowable(work, "concrete"), allowable(work, "steel")
    why = "The pull in the steel, at its allowable stress, must equal the push in the concrete."
    area = p.use("rc-balanced/steel", b=b, h=k * d, c=f_c, t=f_s)
    A = p.line(p.fresh(name), area, why, unit="mm**2", limit="lower")
    work.slip(A, 2 * A, "Taking the concrete's stress as uniform above the axis")
    p.defer(partial(name_bars, work, b, d, A))
    return A


def check_design(work: Work, A: Expr, M: Quantity) -> None:
    """Of the rectangle with that steel, which should be at its limit under that moment."""
    p, (b, d), m = work.p, rectangle(work), size_of(work, "modular_ratio")
    why = "Analyse the section afresh, from its unrounded sizes alone."
    h = work.line("hprime", p.use("rc-neutral-axis/depth", m=m, A=A, b=b, d=d), why, unit="mm")
    moment = p.use("rc-resistance/concrete", b=b, h=h, c=allowable(work, "concrete"), d=d)
    again = work.line("Mprime", moment, unit="kN*m")
    p.agree(again, M, f"The concrete reaches its allowable stress just at {M:s}.")


def _check_ratio(work: Work, k: Expr) -> None:
    m, f_c = size_of(work, "modular_ratio"), allowable(work, "concrete")
    why = "With the concrete at its limit and the axis there, find the stress in the steel."
    again = work.line("sigmaprime_s", m * f_c * (1 - k) / k, why, unit="MPa")
    work.p.agree(again, allowable(work, "steel"), "It is at its limit too.")


@step(
    "balanced_ratio",
    "number",
    "Neutral axis",
    true=lambda case, where: (
        balanced_of(case).neutral_axis_depth / balanced_of(case).effective_depth
    ),
    needs="concrete",
    hint=_HINT,
)
def balanced_ratio(work: Work, where: Where) -> Found:
    label = "ratio of neutral axis depth to effective depth when balanced"
    return Found(_ratio(work), label, "", partial(_check_ratio, work, _ratio(work)))


@step(
    "balanced_axis_depth",
    "section_length",
    "Neutral axis",
    true=lambda case, where: balanced_of(case).neutral_axis_depth,
    needs="concrete",
    hint=_HINT,
)
def balanced_axis_depth(work: Work, where: Where) -> Found:
    k, d = _ratio(work), size_of(work, "effective_depth")
    name, why = "h" if _is_open(work, "steel_area") else "h_b", f"The ratio {k:s} places the axis."
    h = work.line(name, work.p.use("rc-balanced/axis", k=k, d=d), why, unit="mm")
    label = "depth of the neutral axis of the balanced section"
    return Found(h, label, "", partial(_check_ratio, work, h / d))


@once("concrete")
def _moment(work: Work) -> Quantity:
    k, (b, d) = _ratio(work), rectangle(work)
    _say_couple(work, b, d, symbol("M_b"))
    moment = work.p.use("rc-balanced/moment", b=b, d=d, c=allowable(work, "concrete"), k=k)
    return work.line("M_b", moment, unit="kN*m")


def _check_moment(work: Work, M: Quantity) -> None:
    """By the pull, with the steel that first moments need for that axis."""
    p, k, (b, d), m = work.p, _ratio(work), rectangle(work), size_of(work, "modular_ratio")
    why = "Find the steel whose first moment puts the axis there, and the moment of its pull."
    area = p.use("rc-resistance/steel-for-depth", b=b, h=k * d, m=m, d=d)
    A, f_s = work.line("Aprime_s", area, why, unit="mm**2"), allowable(work, "steel")
    again = work.line("Mprime", p.use("rc-resistance/steel", A=A, t=f_s, d=d, h=k * d), unit="kN*m")
    p.agree(again, M, f"The steel reaches its allowable stress just at {M:s}.")


@step(
    "balanced_moment",
    "moment",
    "Balanced section",
    true=_true_moment,
    needs="concrete",
    marks=3,
    hint=_HINT,
)
def balanced_moment(work: Work, where: Where) -> Found:
    M = _moment(work)
    return Found(M, "moment of the balanced section", "", partial(_check_moment, work, M))


@step(
    "balanced_steel_area",
    "area",
    "Steel",
    true=lambda case, where: balanced_of(case).steel_area,
    needs="concrete",
    hint=f"{_HINT} Then the pull must equal the push.",
)
def balanced_steel_area(work: Work, where: Where) -> Found:
    A = _steel(work, symbol_for(work, "steel_area"))

    def check() -> None:
        designed = math.isclose(abs(true_governing(work.case)), _true_moment(work.case, where))
        check_design(work, A, moment_of(work) if designed else _moment(work))

    return Found(A, "area of steel that balances the section", "", check)


@step(
    "balanced_steel_ratio",
    "number",
    "Steel",
    true=lambda case, where: (
        balanced_of(case).steel_area / balanced_of(case).width / balanced_of(case).effective_depth
    ),
    needs="concrete",
    hint=f"{_HINT} Then the pull must equal the push.",
)
def balanced_steel_ratio(work: Work, where: Where) -> Found:
    A, (b, d) = _steel(work, symbol_for(work, "steel_area")), rectangle(work)
    why = "The steel ratio is the area of steel over the product of width and effective depth."
    ratio = work.line("p_b", A / (b * d), why, unit="percent")

    def check() -> None:
        again = work.line("Aprime_s", ratio * b * d, "Find the area again.", unit="mm**2")
        check_design(work, again, _moment(work))

    return Found(ratio, "steel ratio of the balanced section", "", check)


@step(
    "balanced_lever_arm",
    "section_length",
    "Lever arm",
    true=lambda case, where: balanced_of(case).lever_arm,
    needs="concrete",
    marks=1,
    hint=_HINT,
)
def balanced_lever_arm(work: Work, where: Where) -> Found:
    k, d = _ratio(work), size_of(work, "effective_depth")
    why = "The push acts at the centroid of its triangle of stress, a third of the way to the axis."
    a = work.line("a_b", work.p.use("rc-resistance/arm", d=d, h=k * d), why, unit="mm")
    advice = "The stress block is a triangle, so its force acts a third of the way in, not half."
    work.slip(a, d - k * d / 2, "Taking the lever arm as $d - kd/2$", advice)
    label = "lever arm of the balanced section"
    return Found(a, label, "", partial(_check_ratio, work, 3 * (1 - a / d)))


def _designed(field: str, work: Work, where: Where) -> Found:
    size = _size(work, field, symbol_for(work, field))
    label = f"{field.replace('_', ' ')} of the balanced section"
    return Found(size, label, "", partial(_check_moment, _with(work, field, size), moment_of(work)))


balanced_width, balanced_depth = (
    step(
        name,
        "section_length",
        title,
        true=partial(_true_size, field),
        needs="concrete loading",
        marks=3,
        hint=f"{_HINT} Then the push times its lever arm must equal the moment.",
    )(partial(_designed, field))
    for name, title, field in (
        ("balanced_width", "Width", "width"),
        ("balanced_depth", "Effective depth", "effective_depth"),
    )
)

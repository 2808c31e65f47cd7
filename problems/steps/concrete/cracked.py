"""The cracked section: its steel, neutral axis, lever arm and second moment."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, symbol
from derive.mechanics.case import Case
from derive.mechanics.concrete import Concrete
from problems.refusals import Misfit, Refusal
from problems.steps.beam.extremes import true_governing
from problems.steps.concrete.figures import (
    Labels,
    couple_labels,
    sketch_blocks,
    sketch_cracked,
    tex,
)
from problems.steps.situation.whole import GivenBars
from problems.steps.step import Choice, Found, Where, Work, once, step
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity

_SYMBOLS = {
    "width": "b",
    "effective_depth": "d",
    "modular_ratio": "m",
    "flange_width": "b_f",
    "flange_depth": "t_f",
    "compression_steel_depth": "d_c",
}


class Cracked(NamedTuple):
    """`b` is the width at the neutral axis, and `h` that axis's depth.

    `areas` are the equivalent areas and their depths, as the derivations name them. There are none
    for a plain section: one rectangle of compressed concrete, and one layer of steel.
    """

    b: Quantity
    d: Quantity
    A: Quantity
    m: Quantity
    h: Quantity
    areas: dict[str, Expr]


def concrete_of(case: Case) -> Concrete:
    concrete = cast(Concrete, case.concrete)
    if concrete.flange_width:
        moments = [actions.moment for actions in case.critical_actions]
        if min(moments, default=0) < 0:
            raise Misfit(
                "concrete.flange_width: the beam hogs, which cracks its flange. Use loads that "
                "only sag, or remove the flange and work the web as a rectangle."
            )
    return concrete


@once("concrete")
def size_of(work: Work, field: str) -> Quantity:
    return work.named(_SYMBOLS[field], getattr(work.concrete, field))


@once()
def _area(work: Work, name: str, area: Expr, bars: GivenBars | None, steel: str) -> Quantity:
    why = f"Add up the areas of the {steel}." if bars else ""
    if work.concrete.steel_ratio and name == "A_s":
        why = "The steel ratio is the area of steel over the product of width and effective depth."
    A = work.named(name, area, why, "mm**2")
    if bars and bars.number.value > 1:
        work.slip(A, A / bars.number, "Using the area of one bar")
    return A


def steel_area(work: Work) -> Quantity:
    given = work.concrete
    steel = "bars in tension" if given.compression_steel_area else "bars"
    return _area(work, "A_s", given.steel_area, given.bars, steel)


def compression_area(work: Work) -> Quantity:
    area, bars = cast(Expr, work.concrete.compression_steel_area), work.concrete.compression_bars
    return _area(work, "A_sc", area, bars, "compression bars")


@once("concrete")
def cracked(work: Work) -> Cracked:
    """With its neutral axis found."""
    p, exact, A = work.p, work.concrete.numeric, steel_area(work)
    sizes = {field: size_of(work, field) for field in _SYMBOLS if getattr(work.concrete, field)}
    b, d, m = sizes["width"], sizes["effective_depth"], sizes["modular_ratio"]
    name, A_sc, weight = work.name("h"), None, cast(Expr, m)
    if exact.compression_steel_depth:
        A_sc = compression_area(work)
        weight = m - 1 if exact.neutral_axis_depth >= exact.compression_steel_depth else m
    sketch_cracked(work, sizes, tex(symbol(name)), (tex(m * A), tex(weight * A_sc) if A_sc else ""))
    p.say(
        f"The concrete cracks on the tension side, so only a depth {tex(symbol(name))} of it "
        f"works. The steel acts like concrete of {m:s} times its area."
    )
    areas: dict[str, Expr] = {}
    if A_sc:
        areas |= {"A_c": _compression(work, A_sc, weight), "d_c": sizes["compression_steel_depth"]}
    moments = _try_flange(work, m * A, areas) if exact.flange_width else ()
    if exact.flange_width:
        if exact.axis_is_in_web:
            b_f, t = sizes["flange_width"], sizes["flange_depth"]
            why = "Take the web right up to the top, and the rest of the flange as one area."
            outstands = work.line("A_f", p.use("rc-flanged/outstands", b_f=b_f, b=b, t=t), why)
            areas |= {"A_f": outstands, "t": t}
        else:
            b = sizes["flange_width"]
    why = "About the neutral axis, the first moments of area on its two sides must balance."
    if areas:
        areas["A_e"] = m * A
        p.say(why)
        h = _gathered_root(work, name, b, d, areas)
    else:
        h = p.solve(
            name,
            lambda h: b * h**2 / 2 - m * A * (d - h),
            f"{why} Take the positive root of the quadratic.",
            root=p.use("rc-neutral-axis/depth", m=m, A=A, b=b, d=d),
            unit="mm",
        )
    if moments:
        p.provisos.rising(h, *moments)
    if exact.flange_width and not exact.axis_is_in_web and not areas:
        wrong = p.use("rc-neutral-axis/depth", m=m, A=A, b=sizes["width"], d=d)
        work.slip(h, wrong, "Using the width of the web", "The compressed concrete is all flange.")
    work.slip(h, d / 2, "Putting the neutral axis at half the effective depth")
    return Cracked(b, d, A, m, h, areas)


def _compression(work: Work, A_sc: Quantity, weight: Expr) -> Quantity:
    m = size_of(work, "modular_ratio")
    if weight is m:
        why = "The axis proves to lie above the compression bars, so they too are in tension."
        return work.line("A_c", work.p.use("transformed-section/width", m=m, b=A_sc), why)
    why = (
        "The compression bars take the place of concrete that is counted already, so they add only "
        f"{tex(m - 1)} times their area."
    )
    return work.line("A_c", work.p.use("rc-doubly/area", m=m, A_sc=A_sc), why)


def _try_flange(work: Work, steel: Expr, areas: dict[str, Expr]) -> tuple[Quantity, Quantity]:
    """Say whether the axis is in the flange or in the web, by two first moments: lesser first."""
    p, d, t = work.p, size_of(work, "effective_depth"), size_of(work, "flange_depth")
    above = p.use("rc-flanged/trial", b_f=size_of(work, "flange_width"), t=t)
    if areas:
        # Whatever the axis does, these bars are counted as they are in the quadratic.
        above += areas["A_c"] * (t - areas["d_c"])
    why = "Try the axis at the underside of the flange, and compare the first moments about it."
    Q_above = work.line("Q_above", above, why)
    Q_below = work.line("Q_below", p.use("centroid/first-moment", A=steel, ybar=d - t))
    if work.concrete.numeric.axis_is_in_web:
        p.say("The first moment below is the greater, so the axis lies lower, in the web.")
        return Q_above, Q_below
    p.say(
        "The first moment above is the greater, so the axis lies in the flange, and the web "
        "plays no part."
    )
    return Q_below, Q_above


def _formula(areas: dict[str, Expr], result: str) -> tuple[str, dict[str, Expr]]:
    """The key of a result for a section that is not plain, and the areas that it takes."""
    if "A_c" in areas:
        return f"rc-doubly/{result}", {"A_f": ZERO, "t": ZERO} | areas
    return f"rc-flanged/{result}", areas


def _gathered_root(work: Work, name: str, b: Expr, d: Expr, areas: dict[str, Expr]) -> Quantity:
    p, (key, known) = work.p, _formula(areas, "balance")
    p.quote(key, b=b, d=d, h=symbol(name), **known)
    why = "To solve this, first add up these areas and their moments about the compressed face."
    alone = {letter: value for letter, value in known.items() if letter.startswith("A")}
    total = work.line("A_t", p.use(_formula(areas, "total")[0], **alone), why)
    Q = work.line("Q_t", p.use(_formula(areas, "first-moment")[0], d=d, **known))
    root = p.use(_formula(areas, "depth")[0], A_t=total, Q_t=Q, b=b)
    why = "Take the positive root of the quadratic."
    return p.solve(name, lambda h: b * h**2 / 2 + total * h - Q, why, root=root, unit="mm")


@once("concrete")
def inertia(work: Work) -> Quantity:
    p, (b, d, A, m, h, areas) = work.p, cracked(work)
    why = (
        "Find the second moment of the cracked section about the neutral axis, with the steel "
        "counted as its equivalent area of concrete."
    )
    if not areas:
        return work.line("I", p.use("rc-resistance/inertia", b=b, h=h, m=m, A=A, d=d), why)
    key, known = _formula(areas, "inertia")
    I = work.line("I", p.use(key, b=b, h=h, d=d, **known), why)
    advice = "Far from the axis, the steel gives much of the stiffness."
    work.slip(I, I - m * A * (d - h) ** 2, "Leaving the tension steel out of $I$", advice)
    return I


@once("concrete")
def arm(work: Work) -> Quantity:
    p, (_, d, A, m, h, areas) = work.p, cracked(work)
    if areas:
        apart = p.use(_formula(areas, "arm")[0], I=inertia(work), A_e=m * A, d=d, h=h)
        return work.line("a", apart, "The lever arm is the moment over the pull in the steel.")
    lever = tex(symbol(work.name("a")))
    labels = Labels(f"{h:s}", f"{d:s}", r"$\sigma_c$", r"$\sigma_s$", lever=lever)
    exact, caption = work.concrete.numeric, "The push and the pull form a couple."
    applied = true_governing(work.case)
    moment = applied or min(exact.resistances.values(), default=0)
    if moment and not p.open:
        caption = f"The couple under the {'applied moment' if applied else 'moment of resistance'}."
    sketch_blocks(work, exact, couple_labels(work, exact, moment, labels), caption)
    why = (
        f"The push in the concrete acts at the centroid of its triangle of stress, {tex(h / 3)} "
        f"from the compressed face. The lever arm {lever} runs from there to the pull in the steel."
    )
    a = work.line("a", p.use("rc-resistance/arm", d=d, h=h), why)
    advice = "The stress block is a triangle, so its force acts a third of the way in, not half."
    if not work.concrete.flange_width:
        work.slip(a, d - h / 2, "Taking the lever arm as $d - h/2$", advice)
    return a


def check_axis(work: Work) -> None:
    p, (b, d, A, m, h, areas) = work.p, cracked(work)
    above = p.use("centroid/first-moment", A=b * h, ybar=h / 2)
    if "A_f" in areas:
        above += areas["A_f"] * (h - areas["t"] / 2)
    if "A_c" in areas:
        above += areas["A_c"] * (h - areas["d_c"])
    p.say("Find the first moment about the axis of the tension steel, and of all the rest.")
    Q_s = work.line("Q_s", p.use("centroid/first-moment", A=m * A, ybar=d - h))
    p.agree(work.line("Q_c", above), Q_s, "They are equal, so the neutral axis is in its place.")


def check_couple(work: Work, concrete: Expr, steel: Expr, M: Expr, bars: Expr | None) -> None:
    """From the sizes of the stresses in the concrete and the steel, and that in any other bars.

    The forces are a couple only if the axis is right, so the moment tests that too.
    """
    p, (b, d, A, m, h, areas) = work.p, cracked(work)
    p.say("Find the real forces, and take their moments about the compressed face.")
    T = work.line("T", p.use("rc-neutral-axis/tension", A=A, t=steel))
    wide = size_of(work, "flange_width") if "A_f" in areas else b
    C = work.line("C", p.use("rc-neutral-axis/compression", b=wide, h=h, c=concrete))
    moment = T * d - C * h / 3
    if t := areas.get("t"):
        why = "That push was spread as wide as the flange, so take away the part beside the web."
        void = p.use("rc-neutral-axis/compression", b=wide - b, h=h - t, c=concrete * (h - t) / h)
        moment += work.line("C_0", void, why) * (t + (h - t) / 3)
    if bars:
        why = "The compression bars add their force, less that of any concrete that they displace."
        force = work.line("F_sc", areas["A_c"] * bars / m, why)
        moment += force * areas["d_c"]
    again = work.line("Mprime", moment, unit="kN*m")
    p.agree(again, M, f"This is {tex(M)}, so the stresses carry the moment.")


def _check_inertia(work: Work) -> None:
    """By way of the compressed face."""
    p, (b, d, A, m, h, areas) = work.p, cracked(work)
    moment, whole = p.use("rectangle/base", b=b, d=h) + m * A * d**2, b * h + m * A
    if "A_f" in areas:
        moment, whole = moment + areas["A_f"] * areas["t"] ** 2 / 3, whole + areas["A_f"]
    if "A_c" in areas:
        moment, whole = moment + areas["A_c"] * areas["d_c"] ** 2, whole + areas["A_c"]
    why = "Find the second moment about the compressed face, and move it to the neutral axis."
    I_face, A_all = work.line("I_face", moment, why), work.line("A_all", whole)
    again = work.line("Iprime", p.use("parallel-axis/centroidal", I=I_face, A=A_all, h=h))
    p.agree(again, inertia(work), "The two routes agree, as they can only if the axis is right.")


def _check_arm(work: Work) -> None:
    _, d, A, m, h, areas = cracked(work)
    if areas:
        _check_inertia(work)
        again = work.line("Iprime_a", m * A * (d - h) * arm(work), "The lever arm gives it too.")
        return work.p.agree(again, inertia(work), "It is the same.")
    lever = work.p.use("rc-resistance/arm-from-inertia", I=inertia(work), m=m, A=A, d=d, h=h)
    again = work.line("aprime", lever, "The flexure formula gives the pull, and so the arm.")
    work.p.agree(again, arm(work), "This is the same lever arm.")


@step(
    "steel_area",
    "area",
    "Steel",
    true=lambda case, where: concrete_of(case).steel_area,
    needs="concrete",
    marks=1,
    hint=r"A bar of diameter $\phi$ has the area $\pi\phi^2/4$; a steel ratio is a share of $bd$.",
)
def steel_area_step(work: Work, where: Where) -> Found:
    A, given = steel_area(work), work.concrete

    def check() -> None:
        if not given.bars:
            return check_axis(work)
        area = given.bars.number * work.p.use("circle/area", r=given.bars.diameter / 2)
        again = work.line("Aprime_s", area, "Work from the radius, in place of the diameter.")
        work.p.agree(again, A, "This is the same area.")

    steel = "tension steel" if given.compression_steel_area else "steel"
    return Found(A, f"area of the {steel}", "", check)


@step(
    "neutral_axis_depth",
    "section_length",
    "Neutral axis",
    true=lambda case, where: concrete_of(case).neutral_axis_depth,
    needs="concrete",
    marks=3,
    hint="About the neutral axis, the compressed concrete and the steel have equal first moments.",
)
def neutral_axis_depth(work: Work, where: Where) -> Found:
    label = "depth of the neutral axis from the compressed face"
    return Found(cracked(work).h, label, "", partial(check_axis, work))


@step(
    "axis_place",
    "number",
    "Neutral axis",
    true=None,
    needs="concrete",
    marks=1,
    hint="Compare the first moments of the flange and of the steel about the flange's underside.",
)
def axis_place(work: Work, where: Where) -> Choice:
    exact = concrete_of(work.case)
    if not exact.flange_depth:
        raise Refusal("'axis_place' needs a flange. Add 'flange_width' and 'flange_depth'.")
    work.p.prefer(abs(cracked(work).h.value / exact.flange_depth - 1) > 0.05)
    question = "Say whether the neutral axis is in the flange or in the web."
    place, check = "web" if exact.axis_is_in_web else "flange", partial(check_axis, work)
    return Choice(question, "place of the neutral axis", ["flange", "web"], place, check)


@step(
    "lever_arm",
    "section_length",
    "Lever arm",
    true=lambda case, where: concrete_of(case).lever_arm,
    needs="concrete",
    marks=1,
    hint="It runs from the line of the push to the steel in tension.",
)
def lever_arm(work: Work, where: Where) -> Found:
    return Found(arm(work), "lever arm", "", partial(_check_arm, work))


@step(
    "Ixx",
    "second_moment",
    "Second moment",
    true=lambda case, where: concrete_of(case).Ixx,
    needs="concrete",
    hint="Count only the compressed concrete, and the steel as its equivalent area of concrete.",
)
def Ixx(work: Work, where: Where) -> Found:
    label = "second moment of area of the cracked section, as concrete"
    return Found(inertia(work), label, "", partial(_check_inertia, work))

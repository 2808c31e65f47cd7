"""The moment that a section carries once it has yielded to leave an elastic core."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, lift, total
from derive.mechanics import plastic
from derive.mechanics.case import Case
from problems.refusals import Misfit, Refusal, refusing
from problems.steps.plastic.axis import shaped, strength, yielding
from problems.steps.plastic.figures import sketch_partly_plastic
from problems.steps.section import forms
from problems.steps.section.nested import is_mirrored, nested_shapes
from problems.steps.section.slices import (
    Slice,
    SliceTable,
    fit_a_line,
    same_level,
    slices,
    top_level,
)
from problems.steps.section.table import Y_BAR
from problems.steps.step import Found, Sketch, Where, Work, once, step
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected
from problems.worksheet.working import Cell

_MOST_IN_A_LINE = 3
_HINT = "Treat the core as an elastic beam that is just yielding, and add the zones beyond it."


class Core(NamedTuple):
    """Levels of the neutral axis and of the core's edges. Yield begins `c` from the axis."""

    axis: Expr
    low: Expr
    high: Expr
    c: Expr


def true_state(case: Case, where: Where) -> plastic.PartlyPlastic:
    if len(shaped(yielding(case)).used_materials) > 1:
        raise Refusal("each material yields at its own depth, so there is no one core. Use one.")
    section, core = yielding(case), cast(Expr, where.core).value
    if not 1e-6 < core / section.bounds.depth <= 1 + 1e-9:
        raise Misfit(
            "'core' must be above zero, and no deeper than the section. With no core, ask for "
            "'plastic_moment'."
        )
    if section.given.centroid_y is not None:
        raise Refusal("the axis moves as yield spreads. Remove 'centroid_y'.")
    with refusing():
        return plastic.elastoplastic(section, core)


def _locate(work: Work, where: Where) -> Core:
    p, depth, top = work.p, cast(Expr, where.core), top_level(work)
    box, state = work.section.numeric.bounds, true_state(work.case, where)
    if is_mirrored(work):
        sketch_partly_plastic(work, state)
        p.say("By symmetry the neutral axis stays at mid-depth.")
        c = work.line("c", collected(depth / 2), "Yield begins $c$ from the axis.", unit="mm")
        middle, low, high = (collected((top + k * depth) / 2) for k in (0, -1, 1))
        return Core(middle, low, high, c)
    axis = work.carried("Y_n", state.axis - box.bottom, "mm", of=(work.section, depth))
    p.say(
        "The neutral axis moves as yield spreads, to keep the push equal to the pull. Trial puts "
        f"it {axis:=} above the bottom face."
    )
    sketch_partly_plastic(work, state)
    low, high, why = axis - depth / 2, axis + depth / 2, "Yield begins $c$ from the axis."
    if same_level(work, state.high, box.top) and state.high - state.axis <= state.axis - state.low:
        low, high, why = top - depth, top, f"The top face has not yet yielded. {why}"
    elif same_level(work, state.low, box.bottom):
        low, high, why = ZERO, depth, f"The bottom face has not yet yielded. {why}"
    reach = max(axis - low, high - axis, key=lambda each: each.value)
    return Core(
        axis, collected(low), collected(high), work.line("c", collected(reach), why, unit="mm")
    )


def _zones(work: Work, core: Core, both: bool) -> list[tuple[int, Slice]]:
    """The slices that have yielded, each with 1 if it is above the axis and −1 if below."""
    above = [(1, row) for row in slices(work, low=core.high)]
    return above + ([(-1, row) for row in slices(work, high=core.low)] if both else [])


@once("section")
def yielded_moment(work: Work, core: Core) -> Expr:
    p, mirrored = work.p, is_mirrored(work)
    zones = _zones(work, core, both=not mirrored)
    if not zones:
        return ZERO
    p.say(
        r"Each piece that has yielded carries $\sigma_Y A_i$ at its centroid, a distance $a$ "
        "from the axis. Add their first moments to get $Q_y$."
    )
    if mirrored:
        p.say(r"The two zones are alike, so find $Q_\mathrm{top}$ for the upper one and double it.")
    names = {1: "top", -1: "bottom"}
    rows = [row if mirrored else replace(row, name=f"{row.name}, {names[k]}") for k, row in zones]
    table = SliceTable(work, rows)
    a = table.column("a", [collected(k * (row.Y - core.axis)) for k, row in zones], "mm")
    terms = [p.use("centroid/first-moment", A=A, ybar=y) for A, y in zip(table.A, a, strict=True)]
    moments = table.column("Aa", terms, "mm**3")
    whole = table.total("Q_top" if mirrored else "Q_y", moments, "mm**3")
    table.show({"$A_i$": table.A, "$a$": a, "$A_ia$": moments}, {"$A_ia$": whole})
    if not mirrored:
        return whole
    Q = work.line("Q_y", 2 * whole, unit="mm**3")
    work.slip(Q, whole, "Counting only one of the two zones that have yielded")
    return Q


@once("section")
def core_inertia(work: Work, core: Core) -> Quantity:
    p, rows = work.p, slices(work, core.low, core.high)
    why = "The core bends like an elastic beam, so find its second moment about the axis."
    arms = [collected(row.Y - core.axis) for row in rows]
    if fit_a_line(work, rows, _MOST_IN_A_LINE) and all(same_level(work, h.value, 0) for h in arms):
        return work.line("I_e", total(row.times(row.I_G) for row in rows), why, unit="mm**4")
    table, heading = SliceTable(work, rows), "$I_G + A_ih^2$"
    h, own = table.column("h", arms, "mm"), table.own_second_moments()
    moved = [
        p.use("parallel-axis/I", I_G=I, A=A, h=a) for I, A, a in zip(own, table.A, h, strict=True)
    ]
    each = table.column("Ie", moved, "mm**4")
    I = table.total("I_e", each, "mm**4")
    p.say(f"{why} The last column gives {I:s}.")
    table.show({"$A_i$": table.A, "$h$": h, "$I_G$": own, heading: each}, {heading: I})
    return I


@once("section")
def partly_plastic(work: Work, where: Where) -> tuple[Quantity, Core]:
    core = _locate(work, where)
    if work.section.rolled:
        work.p.say("Take the section as three plates, without its fillets.")
    I, Q, f = core_inertia(work, core), yielded_moment(work, core), strength(work)
    moment = work.p.use("partly-plastic/moment", sigma_Y=f, I_e=I, c=core.c, Q_y=Q)
    M = work.line(
        "M", moment, "The core's edge is just at yield. Add the two moments.", unit="kN*m"
    )
    advice = "The core carries a triangle of stress, which has a moment of its own."
    work.slip(M, f * Q, "Leaving out the elastic core", advice)
    return M, core


def _check(work: Work, M: Quantity, core: Core, depth: Expr) -> None:
    p, f, shapes = work.p, strength(work), nested_shapes(work)
    if not 0 < len(shapes) <= _MOST_IN_A_LINE or any(s.form is not forms.RECTANGLE for s in shapes):
        return _check_by_forces(work, M, core)
    if not shapes[1:]:
        moment = p.use("partly-plastic/rectangle", sigma_Y=f, d_e=depth, **shapes[0].sizes)
        found = work.line("Mprime", moment, "Use the standard result for a rectangle.", unit="kN*m")
        return p.agree(found, M, "The two routes agree.")
    p.say("Build the section from whole rectangles centred on the axis, adding or removing each.")
    terms = []
    for number, (sign, _, sizes) in enumerate(shapes, 1):
        size = f"{amount(sizes['b'])} wide and {amount(sizes['d'])} deep"
        why = f"Rectangle {number}, {size}, is partly plastic."
        moment = p.use("partly-plastic/rectangle", sigma_Y=f, d_e=depth, **sizes)
        if sizes["d"].value < depth.value * (1 + 1e-9):
            why = f"Rectangle {number}, {size}, lies within the core, so it is elastic."
            moment = f * p.use("rectangle/Ixx", **sizes) / core.c
        terms.append(sign * work.line(f"M_{number}", moment, why, unit="kN*m"))
    found = work.line("Mprime", total(terms), unit="kN*m")
    p.agree(found, M, "The two routes agree.")


def _check_by_forces(work: Work, M: Quantity, core: Core) -> None:
    """About the bottom face, which gives the same moment only if the axis is right."""
    p, zones = work.p, _zones(work, core, both=True)
    inner: Sequence[Slice] = slices(work, core.low, core.high)
    p.say(
        "If the push equals the pull, they have the same moment about any level. Use the bottom "
        rf"face. A piece with its centroid at the height ${Y_BAR}$ carries $k\sigma_Y A_i$, where "
        r"$k$ is $\pm 1$ if it has yielded. In the core $k$ grows with height, which adds $I_G/c$."
    )
    rows = [replace(row, name=f"{row.name}, yielded") for _, row in zones]
    table = SliceTable(work, [*rows, *(replace(row, name=f"{row.name}, core") for row in inner)])
    y = table.column("y", [row.Y for row in table.rows], "mm")
    shares = [lift(sign) for sign, _ in zones] + [(Y - core.axis) / core.c for Y in y[len(zones) :]]
    k, own = table.column("k", shares, ""), table.own_second_moments()
    couples = [ZERO] * len(zones) + [I / core.c for I in own[len(zones) :]]
    terms = [s * A * Y + T for s, A, Y, T in zip(k, table.A, y, couples, strict=True)]
    moments, heading = table.column("kAy", terms, "mm**3"), f"$kA_i{Y_BAR} + I_G/c$"
    whole = table.total("Zprime", moments, "mm**3")
    shown: list[Cell] = [*[""] * len(zones), *own[len(zones) :]]
    p.say(f"The last column gives {whole:s}.")
    columns: dict[str, Sequence[Cell]] = {
        "$A_i$": table.A,
        f"${Y_BAR}$": y,
        "$k$": k,
        "$I_G$": shown,
        heading: moments,
    }
    table.show(columns, {heading: whole}, sizes=False)
    found = work.line("Mprime", strength(work) * whole, unit="kN*m")
    p.agree(found, M, "This is the same moment, so the axis is right too.")


def with_core(where: Where) -> str:
    return f"when the elastic core is {amount(cast(Expr, where.core))} deep"


@step(
    "elastoplastic_moment",
    "moment",
    "Partly plastic moment",
    true=lambda case, where: true_state(case, where).moment,
    needs="section",
    must="core",
    marks=4,
    hint=_HINT,
)
def elastoplastic_moment(work: Work, where: Where) -> Found:
    M, core = partly_plastic(work, where)
    check = partial(_check, work, M, core, cast(Expr, where.core))
    return Found(M, f"bending moment {with_core(where)}", "", check)


@step(
    "elastoplastic_diagram",
    "stress",
    "Partly plastic stress",
    true=None,
    needs="section",
    must="core",
    marks=1,
    hint="The stress follows a straight line across the core, and cannot pass the yield stress.",
)
def elastoplastic_diagram(work: Work, where: Where) -> Sketch:
    true_state(work.case, where)
    M, core = partly_plastic(work, where)
    checklist = [
        "a constant yield stress in each zone beyond the core",
        "a straight line across the core that passes through zero at the neutral axis",
    ]
    check = partial(_check, work, M, core, cast(Expr, where.core))
    return Sketch(
        f"Sketch the stress over the depth {with_core(where)}.", "stress diagram", checklist, check
    )

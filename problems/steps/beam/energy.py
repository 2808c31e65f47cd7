"""The strain energy of bending."""

from __future__ import annotations

import math
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import compress

from derive.algebra.expr import Expr, Operand, total
from derive.mechanics.case import Case
from problems.refusals import Refusal
from problems.steps.beam import tables
from problems.steps.beam.layout import is_crowded, layout_of
from problems.steps.beam.moment_laws import Law, integral, introduce, law_of, rigidity_of, stretches
from problems.steps.beam.reactions import as_quantity, solved
from problems.steps.beam.rigidity import flexural_rigidity
from problems.steps.beam.standard import Standard, standard_case
from problems.steps.situation.beams import GivenForce, GivenLoad, GivenSpread
from problems.steps.situation.whole import Situation
from problems.steps.step import Choice, Found, Where, Work, once, step
from problems.worksheet.pruning import ZERO, is_zero, pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

_UNITS = ("m", "kN*m", "kN", "kN/m", "kN/m**2")
_HINT = "Write the bending moment along each stretch, and integrate $M^2/(2EI)$."
_MOST_COMPARED = 4


def _true(case: Case, where: Where) -> float:
    if case.actions:
        raise Refusal("'strain_energy' is that of the beam's bending alone. Remove [actions].")
    if solved(case).beam.load_angle:
        raise Refusal("'strain_energy' is for upright loads. Remove 'load_angle'.")
    return solved(case).strain_energy(case.EI)


def _standard(work: Work) -> Standard | None:
    return None if work.beam.stretches else standard_case(work)


@once("beam", "section")
def energy(work: Work) -> Quantity:
    flexural_rigidity(work)
    if work.first_time("energy"):
        work.p.say(
            r"A slice of length $dx$ stores $M^{2}\,dx/(2EI)$. Add the slices up along the beam."
        )
    if is_crowded(work):
        U = _tabulated(work)
    elif (case := _standard(work)) and not case.cantilever:
        U = as_quantity(work, "U", _by_halves(work, case), "J")
    else:
        U = as_quantity(work, "U", _by_stretches(work), "J")
    work.slip(U, 2 * U, "Leaving out the 2 in $M^2/(2EI)$", "A load grows from zero as it works.")
    return U


def _by_halves(work: Work, case: Standard) -> Expr:
    L, w = work.beam.length, case.w or ZERO
    R = pruned(((case.W or ZERO) + w * L) / 2)
    law = Law("A", layout_of(work).points[-1], collected(L / 2), ZERO, R, w, ZERO)
    why = (
        "Each support carries half the load. The halves are alike, so take twice the energy of "
        "the left one. That cancels the 2 in $M^2/(2EI)$."
    )
    M = introduce(work, law, why)
    return integral(work, "U", law, (M, M), Fraction(1), "J")


def _by_stretches(work: Work) -> Expr:
    ends, shares = stretches(layout_of(work)), []
    for law in [law_of(work, *each) for each in ends]:
        M, name = introduce(work, law), f"U_{law.name}" if ends[1:] else "U"
        shares.append(integral(work, name, law, (M, M), Fraction(1, 2), "J"))
    found = pruned(total(shares))
    return work.line("U", found, "Add the stretches.", unit="J") if found.args else found


def _tabulated(work: Work) -> Quantity:
    tables.stretches(work)
    work.p.say("For a length $L$ that starts with $M_0$, $V_0$ and a load $w_0$ that grows at $k$:")
    work.p.quote("strain-energy/stretch-energy")
    solution, EI = work.solution, work.case.EI
    shares = solution.strain_energies(EI)
    rows = [(*s[:2], U) for s, U in zip(solution.segments, shares, strict=True)]
    whole = solution.strain_energy(EI)
    work.p.show(tables.table(work, ("From|m", "To|m", "$U$|J"), [*rows, ("Sum", "", whole)]))
    return work.carried("U", whole, "J")


def _check(work: Work, U: Quantity) -> None:
    if is_crowded(work) or not U.value:
        return tables.check(work) if is_crowded(work) else None
    case = _standard(work)
    again = _by_work_done(work, case) if case else _from_other_ends(work)
    work.p.agree(again, U, "This equals the energy that was found.")


def _by_work_done(work: Work, case: Standard) -> Quantity:
    p = work.p
    known: dict[str, Operand] = {"L": work.beam.length, "E": flexural_rigidity(work), "I": 1}
    point, spread = (
        ("cantilever-point", "cantilever-udl") if case.cantilever else ("central", "udl")
    )
    done = [p.use(f"strain-energy/{spread}-energy", w=case.w, **known)] if case.w else []
    if not case.W:
        return work.line("Uprime", done[0], "Use the standard result for this beam.", unit="J")
    why = r"The energy is the work done. The point load sinks by $\delta_1$ as it grows from zero."
    own = work.line("delta_1", p.use(f"strain-energy/{point}", W=case.W, **known), why, unit="mm")
    done.insert(0, case.W * own / 2)
    if case.w:
        why = (
            r"The uniform load then does its own work, and lowers the point load by $\delta_2$. "
            "The point load is already at its full value, so this work is not halved."
        )
        more = p.use(f"strain-energy/{spread}", w=case.w, **known)
        done.append(case.W * work.line("delta_2", more, why, unit="mm"))
    return work.line("Uprime", total(done), unit="J")


def _from_other_ends(work: Work) -> Quantity:
    p = work.p
    laws = [law_of(work, end, origin, True) for origin, end in stretches(layout_of(work))]
    p.say(
        "Integrate along each stretch from its other end. There the moment is $M_0$, its gradient "
        "$V_0$ and the load $w_0$."
    )
    columns = [True] * 5 + [any(not is_zero(law.k) for law in laws), True]
    rows, shares = [], []
    for law in laws:
        values = {"L": law.length, "M_0": law.M, "V_0": law.V, "w_0": law.w, "k": law.k}
        cells = {
            name: "$0$" if is_zero(q) else p.cell(work.name(f"{name}_{law.name}_U"), q, unit=unit)
            for (name, q), unit in zip(values.items(), _UNITS, strict=True)
        }
        known = {name: 0 if isinstance(q, str) else q for name, q in cells.items()}
        EI = rigidity_of(work, law)
        share = pruned(p.use("strain-energy/stretch-energy", E=EI, I=1, **known)) if EI else ZERO
        if not is_zero(share):
            shares.append(p.cell(work.name(f"Uprime_{law.name}"), share, unit="J"))
        row = [law.origin + law.end, *cells.values(), "$0$" if is_zero(share) else shares[-1]]
        rows.append(list(compress(row, columns)))
    whole = p.cell(work.name("Uprime"), total(shares), unit="J")
    header = ["Stretch", "Length", "$M_0$", "$V_0$", "$w_0$", "$k$", "$U'$"]
    p.table(list(compress(header, columns)), rows, [r"$\Sigma$", *[""] * (sum(columns) - 2), whole])
    return whole


@step("strain_energy", "energy", "Strain energy", true=_true, needs="beam EI", marks=4, hint=_HINT)
def strain_energy(work: Work, where: Where) -> Found:
    U, alone = energy(work), work.p.worked.get(("energies alone", work.beam), {})
    if len(alone) == len(work.beam.loads) > 1 and all(
        map(partial(_precedes, work, U), alone.values())
    ):
        advice = "Superposition holds for moments and deflections, but not for energy."
        work.slip(U, total(alone.values()), "Adding the energies of the separate loads", advice)
    return Found(U, "strain energy of bending", "", partial(_check, work, U))


def _precedes(work: Work, later: Quantity, earlier: Quantity) -> bool:
    order = list(work.p.quantities)
    return order.index(earlier.name) < order.index(later.name)


def _true_alone(case: Case, where: Where) -> float:
    beam = solved(case).beam
    if where.number > len(beam.loads):
        raise Refusal(f"the beam has no load {where.number}. Count 1 to {len(beam.loads)}.")
    if any(support.settlement for support in beam.supports):
        raise Refusal("no load acts alone while a support settles. Remove 'settlement'.")
    return _true(replace(case, beam=replace(beam, loads=[beam.loads[where.number - 1]])), where)


@once("beam", "section")
def _alone(work: Work, number: int) -> tuple[Work, Quantity]:
    if work.beam.self_weight:
        raise Refusal("no load acts alone on a beam with its own weight. Remove 'self_weight'.")
    flexural_rigidity(work)
    beam = replace(work.beam, loads=[work.beam.loads[number - 1]])
    rest = work.situation.section, work.situation.actions, work.situation.concrete
    alone = Work(work.p, Situation(beam, *rest), f"_{number}{work.suffix}")
    work.p.say(f"Take the {_load_words(work, number)} alone.")
    U = work.p.worked.setdefault(("energies alone", work.beam), {})[number] = energy(alone)
    return alone, U


def _kind(load: GivenLoad) -> str:
    if isinstance(load, GivenSpread):
        return "uniform load" if load.first.value == load.last.value else "varying load"
    return "point load" if isinstance(load, GivenForce) else "couple"


def _load_words(work: Work, number: int) -> str:
    load = work.beam.loads[number - 1]
    if sum(_kind(each) == _kind(load) for each in work.beam.loads) == 1:
        return _kind(load)
    if isinstance(load, GivenSpread):
        return f"{_kind(load)} that starts {amount(load.start)} from the left end"
    return f"{_kind(load)} of {amount(load.size, 'size')} at {amount(load.at)} from the left end"


@step(
    "energy_alone",
    "energy",
    "Each load alone",
    true=_true_alone,
    needs="beam EI",
    takes="number",
    hint=_HINT,
)
def energy_alone(work: Work, where: Where) -> Found:
    alone, U = _alone(work, where.number)
    label = f"strain energy under the {_load_words(work, where.number)} alone"
    return Found(U, label, "", partial(_check, alone, U))


@step(
    "energy_comparison",
    "number",
    "Energies do not add",
    true=None,
    needs="beam EI",
    marks=1,
    hint="Moments add, but the energy goes as their square.",
)
def energy_comparison(work: Work, where: Where) -> Choice:
    numbers = range(1, len(work.beam.loads) + 1)
    if not 1 < len(numbers) <= _MOST_COMPARED:
        raise Refusal(f"'energy_comparison' needs a beam with 2 to {_MOST_COMPARED} loads.")
    apart = sum(_true_alone(work.case, Where(number=number)) for number in numbers)
    together = _true(work.case, where)
    right = "the same" if math.isclose(apart, together) else "more" if together > apart else "less"
    work.p.prefer(right == "the same" or not math.isclose(apart, together, rel_tol=0.05))
    alone, U = [_alone(work, number)[1] for number in numbers], energy(work)
    why = (
        "Moments add, but energy goes as their square, which has cross terms between the "
        "loads. The sum of the separate energies leaves those out."
    )
    work.line("U_sum", total(alone), why, unit="J")
    question = "Say whether the energy is less or more than the sum of those of the separate loads."
    label = "energy compared with the sum for the separate loads"
    return Choice(question, label, ("less", "the same", "more"), right, partial(_check, work, U))

"""Choosing the lightest rolled section of a series, allowing for its own weight."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr
from derive.mechanics.case import Case
from derive.mechanics.rolled import Rolled
from derive.mechanics.selection import greatest_moment, modulus_of, stress_in, weight_of
from problems.page.units import unit
from problems.steps.beam.extremes import moment_size, true_governing
from problems.steps.section.rolled_table import chosen, listed_unit, printed_name, shortlist, trials
from problems.steps.section.weight import as_weight
from problems.steps.situation.beams import udl
from problems.steps.situation.whole import Situation
from problems.steps.step import Choice, Found, Where, Work, once, run, step
from problems.steps.stress.design import required_modulus
from problems.steps.stress.loading import moment_at
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity

_HINT = (
    "Choose for the loads alone. Then add that section's own weight, and see if it still serves."
)
_CLEAR = 0.02  # a section's stress is this far from the allowable, so that rounding decides nothing


class Tried(NamedTuple):
    """`added` is the moment of its own weight, where that simply adds to the loads' moment."""

    Z: Quantity
    M: Expr
    sigma: Quantity
    added: Expr | None


def _from_table(work: Work, entry: Rolled, name: str, value: float, si: str) -> Quantity:
    found = Quantity(work.name(name), value, unit(listed_unit(entry, si)))
    work.p.incidental.add(found.name)
    return work.p.datum(found)


def _loads_alone(work: Work) -> Expr:
    M = moment_size(work) if work.beam else cast(Quantity, moment_at(work, Where()))
    return abs(M) if M.value < 0 else M


def _with_weight(work: Work, w: Expr, number: int) -> tuple[Quantity, Expr | None]:
    """The size of the greatest moment, and the weight's share if the two simply add."""
    p, beam, true = work.p, work.beam, greatest_moment(work.case, w.value)
    cantilever = len(beam.supports) == 1
    own = p.use(
        f"load-shear-moment/{'cantilever-udl' if cantilever else 'udl'}", w=w, L=beam.length
    )
    own = pruned(-own) if cantilever else own
    if math.isclose((both := _loads_alone(work) + own).value, true, rel_tol=1e-9):
        why = "The beam's weight is a uniform load, whose moment is greatest at the same place."
        if true_governing(work.case) > 0:  # the loads' peak may be flat, and named by one end
            why = (
                "The beam's weight is a uniform load, whose moment is greatest at mid-span. The "
                "loads' moment has its greatest value there too, so the two add."
            )
        why = why if work.first_time("own weight") else ""
        return work.line(f"M_t{number}", both, why, unit="kN*m"), own
    p.say("The beam's weight is one more uniform load. Work the beam again with that on it.")
    heavier = Situation(replace(beam, loads=(*beam.loads, udl(w))))
    M = moment_size(Work(p, heavier, f"{work.suffix}_t{number}"))
    p.finish_stage()
    return M, None


def _own_weight(work: Work, entry: Rolled, Z: Quantity, number: int) -> Quantity:
    """A listed mass is turned into a weight in words, since the two are not equal."""
    p, by_mass = work.p, listed_unit(entry, "kN/m") == "kg/m"
    name = f"m_t{number}" if by_mass else f"w_t{number}"
    listed = _from_table(work, entry, name, weight_of(entry), "kN/m")
    if not by_mass:
        p.say(f"Try {printed_name(entry)}, with {Z:=} and {listed:=}.")
        return listed
    p.say(f"Try {printed_name(entry)}, with {Z:=} and a mass of {listed}.")
    w = work.carried(f"w_t{number}", as_weight(work, listed).value, "kN/m", of=())
    p.say(f"So the beam weighs {w:=}.")
    return w


def _try(work: Work, entry: Rolled, number: int) -> Tried:
    p, M, added = work.p, _loads_alone(work), None
    Z = _from_table(work, entry, f"Z_t{number}", modulus_of(entry), "mm**3")
    if work.beam:
        M, added = _with_weight(work, _own_weight(work, entry, Z, number), number)
    else:
        p.say(f"It is {printed_name(entry)}, with {Z:=}.")
    stress = p.use("section-modulus/stress", M=M, Z=Z)
    sigma = work.line(f"sigma_t{number}", stress, unit="MPa", true=stress_in(entry, work.case))
    return Tried(Z, M, sigma, added)


@once("beam", "section", "actions")
def _chosen(work: Work) -> Tried:
    p, entries = work.p, trials(work.case)
    p.worked["shortlist", work.section] = True
    f = cast(Expr, work.section.material("").tension)
    needed = cast(Found, run(work, required_modulus, Where())).quantity
    _loads_alone(work)
    p.finish_stage()
    if modulus_of(entries[0]) < needed.value:
        p.say("The beam's own weight relieves its greatest moment, so a smaller modulus may serve.")
    else:
        p.say(f"Start with the lightest section in the table whose modulus is at least {needed:s}.")
    stresses = []
    for number, entry in enumerate(entries, 1):
        tried = _try(work, entry, number)
        stresses.append(tried.sigma)
        if entry is not entries[-1]:
            why = "That is over the allowable stress. Take the next lightest section with a modulus"
            larger = p.use("section-modulus/required", M=tried.M, sigma=f)
            work.line(f"Z_min_{number + 1}", larger, f"{why} of at least")
    p.say("That is within the allowable stress, and no lighter section serves.")
    # The same section must pass, those before it fail, and no lighter one come into question.
    lighter = (e for e in shortlist(work.case) if weight_of(e) < weight_of(entries[0]))
    p.provisos.rising(tried.sigma, max(map(modulus_of, lighter), default=0), needed)
    p.provisos.rising(tried.sigma, tried.sigma, f)
    for failed in stresses[:-1]:
        p.provisos.rising(tried.sigma, f, failed)
    for entry in shortlist(work.case):
        if weight_of(entry) <= weight_of(entries[-1]):
            p.prefer(abs(stress_in(entry, work.case) / f.value - 1) > _CLEAR)
    if work.beam:
        advice = "The beam must carry itself too, or too light a section may be chosen."
        bare = p.use("section-modulus/stress", M=_loads_alone(work), Z=tried.Z)
        work.slip(tried.sigma, bare, "Leaving this section's own weight out", advice)
    return tried


def _check(work: Work) -> None:
    p, (Z, M, sigma, added) = work.p, _chosen(work)
    moment = p.use("section-modulus/moment", sigma=sigma, Z=Z)
    if added:
        why = "From the moment that this stress carries, take away that of the beam's own weight."
        again = work.line("Mprime", moment - added, why, unit="kN*m")
        return p.agree(again, _loads_alone(work), "What is left is the moment of the loads.")
    again = work.line("Mprime", moment, "Work back from the stress.", unit="kN*m")
    p.agree(again, M, "This is the size of the greatest moment.")


@step(
    "lightest_section",
    "number",
    "Choice of section",
    true=None,
    needs="series loading allowable",
    marks=3,
    hint=_HINT,
)
def lightest_section(work: Work, where: Where) -> Choice:
    _chosen(work)
    question = "Choose the lightest section in the table that can carry the moment."
    if work.beam:
        question = "Choose the lightest section in the table that can carry the loads and itself."
    names = [entry.name for entry in shortlist(work.case)]
    right = chosen(work.case).name
    return Choice(question, "lightest adequate section", names, right, partial(_check, work))


def _true_stress(case: Case, where: Where) -> float:
    return stress_in(chosen(case), case)


@step(
    "chosen_stress",
    "stress",
    "Stress in the chosen section",
    true=_true_stress,
    needs="series loading allowable",
    hint=_HINT,
)
def chosen_stress(work: Work, where: Where) -> Found:
    label = "greatest bending stress in the lightest adequate section"
    label += ", its own weight included" if work.beam else ""
    return Found(_chosen(work).sigma, label, "", partial(_check, work))

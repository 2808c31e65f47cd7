"""A question file as a problem kind: draw its values, test them, then work what it asks."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, cast

from genprobs.casefile.asks import Ask, read_asks, work_ask
from genprobs.casefile.balanced import open_fields, work_balanced
from genprobs.casefile.conditions import read_conditions
from genprobs.casefile.fields import refusal
from genprobs.casefile.probe import probe
from genprobs.casefile.reader import CaseFile
from genprobs.casefile.requirements import sensible
from genprobs.casefile.settled import Settled, places_of, unsettled_order
from genprobs.casefile.situation import Drawn
from genprobs.casefile.wording import worded
from genprobs.errors import InputError
from problems.page.text import listed, literal
from problems.question.problem import Problem
from problems.question.template import Template
from problems.refusals import Misfit, Refusal
from problems.steps.solver import Steps
from problems.steps.unknowns import Unknowns
from problems.worksheet.polynomial import NoPolynomial, Polynomials
from problems.worksheet.quantity import Quantity
from problems.worksheet.unknown import Algebra, OpenSymbols

if TYPE_CHECKING:
    from problems.worksheet.letters import InLetters

_OTHER_SAMPLES = 24


def template_of(
    file: CaseFile, name: str, *, built_in: bool = False, probed: bool = False
) -> Template:
    """A lecturer's own file is checked in all its alternatives, and is stored in manifests."""
    if not (built_in or probed) and not probe(file):
        raise InputError(
            f"{file.origin}: it asks for nothing. Add an [[ask]], as in "
            '[[ask]] and then find = "moment_max".'
        )
    title = literal(file.title or "Bending problem")
    stored = None if built_in else file.data
    build = partial(_build, file)
    return Template(name, title, file.difficulty, build, file.origin, stored, file.description)


def _build(file: CaseFile, p: Problem) -> None:
    p.lenient = True
    drawn = Drawn(file, p)
    if not drawn.file.get("ask"):
        raise Refusal("with these choices it asks for nothing. Add an [[ask]].")
    if not (drawn.values.open_names("?") or drawn.values.open_names("letter")):
        if "conditions" in drawn.file:
            raise refusal("conditions", 'there is no unknown for them to fix. Make a given "?".')
        asks = sensible(drawn)
        return _work(drawn, drawn.steps(), asks, None)
    settled = Settled(drawn, sensible)
    if open_fields(settled):
        return work_balanced(settled)
    try:
        _work_open(settled, by_algebra=True)
    except NoPolynomial:
        p.start_again()
        _work_open(settled, by_algebra=False)
    if settled.letters:
        _confirm_formulas(settled, p)


def _work(
    drawn: Drawn, steps: Steps, asks: Sequence[Ask], unknowns: Unknowns | None, start: int = 0
) -> None:
    """The asks from the place `start` on rest on the unknowns."""
    worked = [
        work_ask(ask, steps, drawn, unknowns if place >= start else None)
        for place, ask in enumerate(asks)
    ]
    chosen = [(on, ask) for on, ask in zip(worked, asks, strict=True) if ask.table.flag("check")]
    asked = [ask.find for ask in asks]
    conditions = [*unknowns.sentences(), *unknowns.aims(asked)] if unknowns else []
    names = drawn.values.open_names("?")
    for on, ask in (pair for pair in chosen if pair[1].find not in names):
        on.check(ask.find, **ask.where)
    if unknowns and any(ask.find in names for _, ask in chosen or [(steps, asks[-1])]):
        unknowns.check()
    elif not chosen:
        steps.check()
    steps.state(worded(drawn.file, "text", drawn), more=conditions)


def _work_open(settled: Settled, by_algebra: bool) -> None:
    """With letters or unknowns. If not `by_algebra`, an unknown is shown as found by trial."""
    givens = settled.for_the_page()
    drawn = settled.drawn.again(givens, for_the_page=True)
    p, situation, asks = drawn.p, drawn.situation, read_asks(drawn)
    conditions = read_conditions(drawn) if settled.unknowns else []
    steps = drawn.steps()
    letters, unknowns = (
        [cast(Quantity, drawn.values.given(name)) for name in names if name in p.quantities]
        for names in (settled.letters, settled.unknowns)
    )
    algebra: Algebra | None = Polynomials(unknowns) if by_algebra else None
    if letters:
        from problems.worksheet.letters import Letters

        units = {name: p.unit(name) for name in ("kN", "m", "N", "mm")}
        algebra = Letters([*letters, *unknowns], units)
    p.open_up(OpenSymbols(algebra, [*letters, *unknowns], places_of(situation)))
    if not unknowns:
        return _work(drawn, steps, asks, None)
    found = Unknowns(steps, unknowns, conditions, partial(settled.conditions, givens))
    _work(drawn, steps, asks, found, settled.first_to_need_them(asks))


def _confirm_formulas(settled: Settled, p: Problem) -> None:
    """Each formula was worked for one sample of the letters. It must hold for all the others."""

    def fails(other: Drawn) -> str:
        values = {name: other.values.given(name).value for name in settled.letters}
        for asked in (asked for asked in p.asked if asked.name in other.answers):
            quantity, true = (
                cast(Quantity, asked.formula or asked.quantity),
                other.answers[asked.name],
            )
            found = cast("InLetters", quantity.form).at(values) if quantity.form else quantity.value
            if not math.isclose(abs(found - true.value), 0, abs_tol=1e-6 * abs(true.value) + 1e-12):
                return asked.name
        return ""

    mine = settled.drawn
    nudged = {
        name: mine.values.given(name).value * (1 + 1e-4 * place)
        for place, name in enumerate(settled.letters, 1)
    }
    try:
        searched = fails(settled.at_sample(mine.values.open.sample, nudged))
    except Misfit:
        searched = ""
    if searched:
        raise Refusal(
            f"the formula for '{searched}' will not close, as it is found by a search. Give "
            f"{listed(settled.letters)} values, or ask for it at a stated place."
        )
    others = [(other, fails(other)) for other in settled.others(_OTHER_SAMPLES)]
    cast(OpenSymbols, p.open).samples = [
        {name: each.values.given(name).value for name in settled.letters}
        for each in (mine, *(other for other, _ in others))
    ]
    for other, name in (pair for pair in others if pair[1]):
        order = unsettled_order([mine, *(each for each, wrong in others if not wrong)], other)
        raise refusal("require", f"the formula for '{name}' depends on {order}. Say which here.")

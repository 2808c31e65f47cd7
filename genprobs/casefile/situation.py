"""One draw of a file's situation: its beam, section, actions and concrete, as quantities."""

from __future__ import annotations

from derive.cached import cached_property
from genprobs.casefile.actions import check_radius, read_actions
from genprobs.casefile.alternatives import Chooser
from genprobs.casefile.beams import read_beam
from genprobs.casefile.concrete import read_concrete
from genprobs.casefile.fields import Table, at, refusal
from genprobs.casefile.givens import named_unit
from genprobs.casefile.open_givens import OpenGivens
from genprobs.casefile.reader import CaseFile
from genprobs.casefile.sections import read_section
from genprobs.casefile.units import Units, choose_units, printed_units
from genprobs.casefile.values import Values
from genprobs.errors import InputError
from genprobs.inputs.quantities import read_unit
from problems.page.units import KINDS, unit
from problems.question.problem import Problem
from problems.refusals import Refusal
from problems.steps.concrete.cracked import concrete_of
from problems.steps.library import is_result, needs_of
from problems.steps.situation.beams import GivenBeam
from problems.steps.situation.sections import GivenSection
from problems.steps.situation.whole import GivenActions, GivenConcrete, Situation
from problems.steps.solver import Steps, situation_on, true_value
from problems.worksheet.quantity import Quantity

MAX_ASKS = 60
_NO_UNITS = Table({})
KEYS = (
    *("format", "title", "description", "difficulty", "text", "require", "given", "choose"),
    *("beam", "section", "materials", "actions", "concrete", "units", "ask", "conditions"),
)


class Drawn:
    """Each table is read when it is first needed, so that a load can be drawn to suit a section."""

    def __init__(self, file: CaseFile, p: Problem, choose: Chooser | None = None) -> None:
        self.draws, self.chosen = p, file.alternatives.chosen(choose or p.choose, p.us)
        self.file = self.chosen.table.only(*KEYS)
        self._start(p, OpenGivens())

    def _start(self, sheet: Problem, open_givens: OpenGivens) -> None:
        self.p, self.values = (
            sheet,
            Values(sheet, self.draws, self.chosen, self.result, open_givens),
        )
        self.answers: dict[str, Quantity] = {}
        self.known_section: GivenSection | None = None  # once read, if nothing in it is open

    def again(self, open_givens: OpenGivens, for_the_page: bool = False) -> Drawn:
        """The same draw with these values for its letters and unknowns, by default as a trial."""
        p, other = self.draws, Drawn.__new__(Drawn)
        other.draws, other.chosen, other.file = p, self.chosen, self.file
        other._start(p if for_the_page else Problem(p.source, "si", p.convention), open_givens)
        return other

    @cached_property
    def beam(self) -> GivenBeam | None:
        table = self.file.table("beam")
        return read_beam(table, self.values) if table else None

    @cached_property
    def section(self) -> GivenSection | None:
        if not (table := self.file.table("section")):
            return None
        before = self.values.open_reads
        section = read_section(table, self.file, self.values)
        if self.values.open_reads == before:
            self.known_section = section
        return section

    @cached_property
    def actions(self) -> GivenActions | None:
        table = self.file.table("actions")
        return read_actions(table, self.values) if table else None

    @cached_property
    def concrete(self) -> GivenConcrete | None:
        if not (table := self.file.table("concrete")):
            return None
        finds = [str(ask.get("find")) for ask in self.file.tables("ask", MAX_ASKS)]
        balanced = bool(finds) and all(find.lower().startswith("balanced_") for find in finds)
        return read_concrete(table, self.values, balanced and "conditions" not in self.file)

    @cached_property
    def situation(self) -> Situation:
        self._check_tables()
        whole = situation_on(self.p, self.beam, self.section, self.actions, self.concrete)
        self._check_actions()
        check_radius(whole)
        if self.concrete and self.concrete.flange_width:
            concrete_of(whole.case)  # it refuses a moment that would crack the flange
        return whole

    @cached_property
    def units(self) -> Units:
        """Of each kind of result. Read the situation first, since it is the units of that."""
        table, chosen = self.file.table("units") or _NO_UNITS, {}
        for kind in table.only(*KINDS).among(tuple(KINDS)):
            with at(table.field(kind)):
                chosen[kind] = read_unit(table.text(kind, 30))
                if named_unit(chosen[kind]).dimension != unit(KINDS[kind]).dimension:
                    raise InputError(f"it must be a unit such as {KINDS[kind]}.")
        return choose_units(self.values.tally, chosen)

    def steps(self) -> Steps:
        _ = self.situation  # the units are those that reading it has met
        self.p.units = printed_units(self.units)
        return Steps(self.p, self.beam, self.section, self.actions, self.concrete)

    def result(self, name: str) -> Quantity | None:
        """An answer, or any other result by the mechanics, from as few tables as it needs."""
        if name in self.answers:
            return self.answers[name]
        if not is_result(name):
            return None
        needs = needs_of(name, "concrete" in self.file)
        if needs == {"beam"}:
            section = self.section if self.beam and self.beam.uses_section else None
            situation = situation_on(self.p, self.beam, section, None, None)
        elif needs.isdisjoint({"beam", "loading"}):
            situation = situation_on(self.p, None, self.section, None, self.concrete)
        else:
            situation = self.situation
        return true_value(situation, name)

    def _check_tables(self) -> None:
        file = self.file
        if not file.among(("beam", "section", "concrete")):
            raise Refusal("there is nothing to solve. Add a [beam], a [section] or [concrete].")
        if "section" in file and "concrete" in file:
            raise refusal("concrete", "it stands in place of [section]. Remove one of the two.")
        if file.get("materials") and "section" not in file:
            raise refusal("materials", "there is no [section] to be made of them. Add one.")
        if "actions" in file and not ("section" in file or "concrete" in file):
            raise refusal("actions", "there is no [section] for them to act on. Add one.")

    def _check_actions(self) -> None:
        if not self.actions:
            return
        numeric = self.actions.numeric
        if self.beam and numeric.moment:
            raise refusal("actions.moment", "the [beam] gives the moment. Remove one of the two.")
        if self.beam and numeric.shear:
            raise refusal("actions.shear", "the [beam] gives the shear. Remove one of the two.")
        if (numeric.ex or numeric.ey) and not self.actions.axial:
            raise refusal("actions", "'ex' and 'ey' place an axial force. Add 'axial'.")
        if self.concrete and (numeric.axial or numeric.moment_y):
            raise refusal("actions", "[concrete] takes 'moment' alone. Remove the others.")

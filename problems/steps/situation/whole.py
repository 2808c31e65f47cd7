"""All that is given in one bending problem."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from derive.algebra.expr import Expr
from derive.cached import cached_property
from derive.mechanics.case import Case
from derive.mechanics.concrete import Concrete
from derive.mechanics.stress import Actions
from derive.theory import formula
from problems.refusals import Refusal
from problems.steps.situation.beams import GivenBeam
from problems.steps.situation.sections import GivenSection


class GivenActions(NamedTuple):
    """`moment` sags; `moment_y` compresses the +x side; `axial` pulls, (ex, ey) off centre.

    The `radius` of the neutral layer, positive for sagging, may take the place of `moment`. An
    `angle` splits `moment` into M·cos about x and M·sin about y.
    """

    moment: Expr | None = None
    moment_y: Expr | None = None
    axial: Expr | None = None
    ex: Expr | None = None
    ey: Expr | None = None
    shear: Expr | None = None
    radius: Expr | None = None
    angle: Expr | None = None

    @property
    def numeric(self) -> Actions:
        moment, moment_y, axial, ex, ey, shear = [q.value if q else 0 for q in self[:6]]
        radius = self.radius.value if self.radius else None
        found = Actions(moment, moment_y, axial, ex, ey, shear, radius)
        return replace(found.inclined(self.angle.value), shear=shear) if self.angle else found


class GivenBars(NamedTuple):
    number: Expr
    diameter: Expr

    @property
    def area(self) -> Expr:
        return self.number * formula("circle/diameter-area")(d=self.diameter)


class GivenConcrete(NamedTuple):
    """A cracked section, with depths from its compressed face. With a flange, `width` is the web's.

    `bars`, `compression_bars` and `steel_ratio` say how an area is made up, for words and figures.
    If the steel is `to_be_designed`, its area only holds the place of the balanced one.
    """

    width: Expr
    effective_depth: Expr
    steel_area: Expr
    modular_ratio: Expr
    allowable_concrete: Expr | None = None
    allowable_steel: Expr | None = None
    flange_width: Expr | None = None
    flange_depth: Expr | None = None
    compression_steel_area: Expr | None = None
    compression_steel_depth: Expr | None = None
    bars: GivenBars | None = None
    compression_bars: GivenBars | None = None
    steel_ratio: Expr | None = None
    to_be_designed: bool = False

    @property
    def numeric(self) -> Concrete:
        b, d, A, m = (q.value for q in self[:4])
        return Concrete(b, d, A, m, *(q.value if q else None for q in self[4:10]))


class Situation:
    """It does not change, and so keeps the `true_values` that have been found in it."""

    def __init__(
        self,
        beam: GivenBeam | None = None,
        section: GivenSection | None = None,
        actions: GivenActions | None = None,
        concrete: GivenConcrete | None = None,
    ) -> None:
        self.beam = beam and beam.made_of(section)
        self.section, self.actions, self.concrete = section, actions, concrete
        self.true_values: dict[object, float] = {}
        if beam and beam.load_angle and (actions or concrete):
            raise Refusal("beam.load_angle: it cannot go with [actions] or [concrete]. Remove one.")

    def under(self, moment: Expr) -> Situation:
        """The same section under this sagging moment alone."""
        return Situation(None, self.section, GivenActions(moment), self.concrete)

    @cached_property
    def case(self) -> Case:
        """The same in numbers, for the general solver."""
        return Case(
            beam=self.beam.numeric if self.beam else None,
            section=self.section.numeric if self.section else None,
            actions=self.actions.numeric if self.actions else None,
            concrete=self.concrete.numeric if self.concrete else None,
        )

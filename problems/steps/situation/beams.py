"""A beam whose sizes and loads are quantities, with positions from its left end.

Loads are positive downward and couples clockwise.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

from derive.algebra.expr import Expr, Operand, lift
from derive.cached import cached_property
from derive.mechanics import beam as mechanics
from derive.mechanics.layout import Held
from derive.mechanics.properties import Missing
from problems.refusals import Misfit, Refusal
from problems.steps.situation.sections import GivenSection
from problems.worksheet.quantity import unit_of

WANTED_EI = 'EI. Give it under [beam], as in EI = "5000 kN*m^2", or give a [section] and its E'


class GivenSupport(NamedTuple):
    """`force` is its reaction, if the question gives that. `settlement` is downward."""

    type: Held
    at: Expr
    force: Expr | None = None
    settlement: Expr | None = None
    stiffness: Expr | None = None

    @property
    def numeric(self) -> mechanics.Support:
        sunk = self.settlement.value if self.settlement else 0
        stiffness = self.stiffness.value if self.stiffness else None
        return mechanics.Support(self.type, self.at.value, sunk, stiffness)

    def settling(self, settlement: Expr) -> GivenSupport:
        return self._replace(settlement=settlement if settlement.value else None)


class GivenStretch(NamedTuple):
    """A length of beam with one EI: a value, "rigid", or that of the "section"."""

    start: Expr
    end: Expr
    EI: Expr | Literal["rigid", "section"]


class GivenForce(NamedTuple):
    at: Expr
    size: Expr


class GivenCouple(NamedTuple):
    at: Expr
    size: Expr


class GivenSpread(NamedTuple):
    """Its intensity runs from `first` to `last`. With no `end`, it reaches the end of the beam."""

    start: Expr
    end: Expr | None
    first: Expr
    last: Expr


GivenLoad = GivenForce | GivenCouple | GivenSpread


@dataclass(frozen=True, eq=False)
class GivenBeam:
    """It has one `EI`, or `stretches` from end to end, or else the EI of its section.

    A situation gives it its `section`, if the forces on it may depend on that.
    """

    length: Expr
    supports: Sequence[GivenSupport]
    loads: Sequence[GivenLoad]
    EI: Expr | None = None
    stretches: Sequence[GivenStretch] = ()
    hinges: Sequence[Expr] = ()
    load_angle: Expr | None = None
    self_weight: bool = False
    section: GivenSection | None = None

    @cached_property
    def numeric(self) -> mechanics.Beam:
        loads = list(map(self._numeric, self.loads))
        if self.self_weight and self.section:
            weight = self.section.numeric.weight
            loads.append(mechanics.DistributedLoad(0, self.length.value, weight, weight))
        words = {"rigid": mechanics.RIGID, "section": self._section_EI}
        stretches = [
            mechanics.Stretch(start.value, end.value, own)
            for start, end, EI in self.stretches
            if (own := words[EI] if isinstance(EI, str) else EI.value)
        ]
        return mechanics.Beam(
            self.length.value,
            [support.numeric for support in self.supports],
            loads,
            self.EI.value if self.EI else stretches or None,
            [hinge.value for hinge in self.hinges],
            self.load_angle.value if self.load_angle else 0,
        )

    @property
    def _section_EI(self) -> float | None:
        with suppress(Missing):
            return self.section.numeric.EI if self.section else None
        return None

    @cached_property
    def uses_section(self) -> bool:
        moves = any(support.settlement or support.stiffness for support in self.supports)
        borrows = any(stretch.EI == "section" for stretch in self.stretches)
        return self.self_weight or borrows or (moves and not (self.EI or self.stretches))

    @cached_property
    def _made(self) -> dict[GivenSection | None, GivenBeam]:
        return {self.section: self} if self.section else {}

    def made_of(self, section: GivenSection | None) -> GivenBeam:
        """One beam for each section, so that working is shared only where it is the same."""
        if not self.uses_section:
            return self
        if section not in self._made:
            # The step that chooses from a series adds the weight of each section that it tries.
            weighs = self.self_weight and not (section and section.series)
            made = replace(self, section=section, self_weight=weighs)
            made._check_section()
            self._made[section] = made
        return self._made[section]

    def _check_section(self) -> None:
        if self.self_weight:
            try:
                if not (self.section and self.section.numeric.weight):
                    raise Missing("section")
            except Missing:
                cause = "it needs a [section] that is rolled, or has an area and a 'density'."
                raise _placed(Refusal(f"beam.self_weight: {cause} Add what is missing.")) from None
        if self._section_EI or self.EI:
            return
        if any(stretch.EI == "section" for stretch in self.stretches):
            cause = (
                "the stretches leave a gap. Cover the whole beam, or give a [section] and its E."
            )
            raise _placed(Refusal(f"beam.EI: {cause}"))
        if self.numeric.redundancy and self.numeric.has_moving_support and not self.stretches:
            cause = f"where a spare support moves, the reactions need {WANTED_EI}."
            raise _placed(Refusal(f"beam.supports: {cause}"))

    def _numeric(self, load: GivenLoad) -> mechanics.Load:
        if isinstance(load, GivenSpread):
            values = load.start, load.end or self.length, load.first, load.last
            return mechanics.DistributedLoad(*[each.value for each in values])
        kind = mechanics.PointLoad if isinstance(load, GivenForce) else mechanics.Couple
        return kind(load.at.value, load.size.value)


def _placed(error: Refusal) -> Refusal:
    error.placed = True
    return error


def pin(at: Operand) -> GivenSupport:
    return GivenSupport("pin", lift(at))


def roller(at: Operand) -> GivenSupport:
    return GivenSupport("roller", lift(at))


def fixed(at: Operand, force: Expr | None = None) -> GivenSupport:
    return GivenSupport("fixed", lift(at), force)


def spring(at: Operand, stiffness: Expr) -> GivenSupport:
    return GivenSupport("spring", lift(at), stiffness=stiffness)


def stretch(start: Operand, end: Expr, EI: Expr | Literal["rigid"]) -> GivenStretch:
    return GivenStretch(lift(start), end, EI)


def point(at: Operand, force: Expr) -> GivenLoad:
    return GivenForce(lift(at), force)


def couple(at: Operand, moment: Expr) -> GivenLoad:
    return GivenCouple(lift(at), moment)


def udl(intensity: Expr, start: Operand = 0, end: Expr | None = None) -> GivenLoad:
    return GivenSpread(lift(start), end, intensity, intensity)


def linear(first: Operand, last: Operand, start: Operand = 0, end: Expr | None = None) -> GivenLoad:
    return GivenSpread(lift(start), end, lift(first), lift(last))


def simple_span(length: Expr, *loads: GivenLoad) -> GivenBeam:
    return beam(length, [pin(0), roller(length)], loads)


def cantilever(length: Expr, *loads: GivenLoad) -> GivenBeam:
    """Built in at its left end."""
    return beam(length, [fixed(0)], loads)


def beam(
    length: Expr,
    supports: Sequence[GivenSupport],
    loads: Sequence[GivenLoad],
    *,
    EI: Expr | Sequence[GivenStretch] | None = None,
    hinges: Sequence[Expr] = (),
    load_angle: Expr | None = None,
    self_weight: bool = False,
) -> GivenBeam:
    """Any beam that stands, and whose loads are on it."""
    if length.value <= 0:
        raise Misfit("beam.length: it must be greater than zero.")
    angle = load_angle if load_angle and load_angle.value else None
    given = GivenBeam(
        length, tuple(supports), tuple(loads), None, (), tuple(hinges), angle, self_weight
    )
    if isinstance(EI, Expr):
        given = replace(given, EI=EI)
    elif EI:
        stretches = _end_to_end(given, EI)
        if all(each.EI == "rigid" for each in stretches):
            raise Refusal("beam.EI: the whole beam is rigid. Give some part of it an EI.")
        only = stretches[0].EI if len(stretches) == 1 else None
        given = (
            replace(given, EI=only)
            if isinstance(only, Expr)
            else replace(given, stretches=stretches)
        )
    unit, numeric = unit_of(length), given.numeric
    close = mechanics.SAME_PLACE * numeric.length

    def write(x: float) -> str:
        return f"{x / unit.factor:.10g} {unit.text}"

    for number, support in enumerate(numeric.supports, 1):
        check_on_beam(given, support.at, f"beam.supports[{number}].at")
    for (a, i), (b, j) in pairwise(sorted((s.at, n) for n, s in enumerate(numeric.supports, 1))):
        if b - a <= 1e-6 * numeric.length:
            raise Misfit(
                f"beam.supports[{j}].at: supports {i} and {j} are both at {write(a)}, "
                "so their shares of the load cannot be found. Remove or move one."
            )
    for number, load in enumerate(numeric.loads, 1):
        place = f"beam.loads[{number}]"
        if not isinstance(load, mechanics.DistributedLoad):
            check_on_beam(given, load.at, f"{place}.at")
            continue
        check_on_beam(given, load.start_at, f"{place}.from")
        check_on_beam(given, load.end_at, f"{place}.to")
        if load.end_at - load.start_at <= 4 * close:
            fix = "Swap them." if load.end_at < load.start_at else "Use a point load."
            raise Misfit(
                f"{place}: 'from' ({write(load.start_at)}) must be less than "
                f"'to' ({write(load.end_at)}). {fix}"
            )
    for number, hinge in enumerate(numeric.hinges, 1):
        check_on_beam(given, hinge, f"beam.hinges[{number}]")
        if not 4 * close < hinge < numeric.length - 4 * close:
            cause = 'it is at an end of the beam. Remove it, and use a "pin" there.'
            raise Misfit(f"beam.hinges[{number}]: {cause}")
    if angle and (self_weight or numeric.has_moving_support):
        raise Refusal(
            "beam.load_angle: the beam's own weight, a spring and a settlement all act vertically, "
            "so they cannot go with it. Remove one or the other."
        )
    _check_stands(numeric)
    return given


def _check_stands(beam: mechanics.Beam) -> None:
    if beam.is_mechanism and not beam.hinges:
        raise Refusal(
            "beam.supports: the beam is a mechanism, free to move. "
            'Give it two supports, or one that is "fixed".'
        )
    if beam.is_mechanism:
        raise Misfit(
            "beam.hinges: the beam is a mechanism, as a part of it can turn about a hinge without "
            'bending. Remove a hinge, add a support, or make a support "fixed".'
        )
    if beam.hinges or beam.stretches:
        try:
            mechanics.analyse(beam, EI=1e12)  # whether it can be solved does not depend on the EI
        except ValueError as error:
            place = "beam.hinges" if "hinge" in str(error) else "beam.EI"
            raise Misfit(f"{place}: {str(error)[0].lower()}{str(error)[1:]}") from None


def _end_to_end(given: GivenBeam, stretches: Sequence[GivenStretch]) -> tuple[GivenStretch, ...]:
    """In order, with the section's EI in any gap."""
    close, reached, found = 4 * mechanics.SAME_PLACE * given.length.value, lift(0), []
    for number, each in sorted(enumerate(stretches, 1), key=lambda pair: pair[1].start.value):
        place = f"beam.EI[{number}]"
        check_on_beam(given, each.start.value, f"{place}.from")
        check_on_beam(given, each.end.value, f"{place}.to")
        if each.end.value - each.start.value <= close:
            raise Misfit(f"{place}: 'from' must be less than 'to'. Check them.")
        if each.start.value < reached.value - close:
            raise Misfit(f"{place}: it overlaps another stretch. Start it where that one ends.")
        if each.start.value > reached.value + close:
            found.append(GivenStretch(reached, each.start, "section"))
        found.append(each)
        reached = each.end
    if reached.value < given.length.value - close:
        found.append(GivenStretch(reached, given.length, "section"))
    return tuple(found)


def check_on_beam(given: GivenBeam, x: float, place: str) -> None:
    length = given.length.value
    if not -mechanics.SAME_PLACE <= x / length <= 1 + mechanics.SAME_PLACE:
        unit = unit_of(given.length)
        raise Misfit(
            f"{place}: {x / unit.factor:.10g} {unit.text} is off the beam. "
            f"Give a position from 0 to {length / unit.factor:.10g} {unit.text}."
        )

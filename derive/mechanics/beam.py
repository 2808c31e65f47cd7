"""The reactions, shear, moment and deflection of a straight beam, with x from the left end.

Loads and deflections are positive downward, couples and slopes clockwise, reactions upward and
bending moments sagging.
"""

from dataclasses import dataclass
from math import fsum

from derive.cached import cached_property
from derive.mechanics import spans, transfer
from derive.mechanics.curve import ElasticCurve
from derive.mechanics.layout import (
    RIGID,
    SAME_PLACE,
    Beam,
    Couple,
    DistributedLoad,
    Load,
    Mechanism,
    PointLoad,
    Stretch,
    Support,
)
from derive.mechanics.loading import NOISE, Loading, Reaction
from derive.mechanics.properties import Missing
from derive.mechanics.segment import (
    Extreme,
    Polynomial,
    Segment,
    Side,
    clean,
    leftmost,
    locate,
    sign_changes,
)

__all__ = [
    "RIGID",
    "SAME_PLACE",
    "Analysis",
    "Beam",
    "Couple",
    "DistributedLoad",
    "Extreme",
    "Load",
    "Mechanism",
    "PointLoad",
    "Reaction",
    "Side",
    "Stretch",
    "Support",
    "analyse",
]


@dataclass(frozen=True)
class Analysis:
    """Reactions and segments run left to right. Shear is the upward force left of the cut.

    Values within `noise` of zero, as forces, are rounding error and are returned as zero.
    Wherever an EI is passed, it serves for those parts of the beam that have none of their own.
    `rises` is the elastic curve of a beam that is not ordinary, if its stiffness is known.
    """

    beam: Beam
    reactions: tuple[Reaction, ...]
    segments: tuple[Segment, ...]
    noise: float
    EI: float | None = None
    rises: tuple[Polynomial, ...] = ()

    @property
    def total_load(self) -> float:
        """The sizes of all the loads added up, as a force."""
        return self.noise / NOISE

    def shear(self, x: float, side: Side | None = None) -> float:
        """Just to one side of x. With no side: the right, except at the right-hand end."""
        i = self._index(x, side)
        return 0.0 if i is None else clean(self.segments[i].shear_at(x), self.noise)

    def moment(self, x: float, side: Side | None = None) -> float:
        """Just to one side of x, as for the shear."""
        i = self._index(x, side)
        return 0.0 if i is None else clean(self.segments[i].moment_at(x), self._moment_noise)

    @cached_property
    def key_shears(self) -> tuple[Extreme, ...]:
        """The shear at both ends of each segment and at each turning point."""
        found = [(s.shear_at(x), x) for s in self.segments for x in s.shear_stations()]
        return tuple([Extreme(clean(shear, self.noise), x) for shear, x in found])

    @cached_property
    def key_moments(self) -> tuple[Extreme, ...]:
        """The moment at both ends of each segment and at each turning point."""
        found = [(s.moment_at(x), x) for s in self.segments for x in s.moment_stations()]
        return tuple([Extreme(clean(moment, self._moment_noise), x) for moment, x in found])

    @cached_property
    def shear_max(self) -> Extreme:
        return leftmost(self.key_shears, 1, self.noise)

    @cached_property
    def shear_min(self) -> Extreme:
        return leftmost(self.key_shears, -1, self.noise)

    @cached_property
    def moment_max(self) -> Extreme:
        return leftmost(self.key_moments, 1, self._moment_noise)

    @cached_property
    def moment_min(self) -> Extreme:
        return leftmost(self.key_moments, -1, self._moment_noise)

    @cached_property
    def zero_shear(self) -> tuple[float, ...]:
        """Where the shear changes sign, smoothly or by a jump."""
        return sign_changes([(s.shear, s.shear_stations()) for s in self.segments], self.noise)

    @cached_property
    def contraflexure(self) -> tuple[float, ...]:
        """Where the moment changes sign, smoothly or by a jump."""
        pieces = [(s.moment, s.moment_stations()) for s in self.segments]
        return sign_changes(pieces, self._moment_noise)

    def strain_energy(self, EI: float | None = None) -> float:
        """Of bending: what a spring stores is left out."""
        return fsum(self.strain_energies(EI))

    def strain_energies(self, EI: float | None = None) -> list[float]:
        """That of each segment."""
        if self.beam.is_ordinary:
            own = self._uniform(EI)
            return [segment.integral_of_moment_squared() / (2 * own) for segment in self.segments]
        solved = self._with(EI)
        nodes = [*solved._starts, self.beam.length]
        pairs = zip(solved.segments, transfer.rigidities(self.beam, nodes, solved.EI), strict=True)
        return [segment.integral_of_moment_squared() / (2 * own) for segment, own in pairs]

    def deflection(self, x: float, EI: float | None = None) -> float:
        """Downward, like the loads."""
        return self.curve(EI).deflection(x)

    def slope(self, x: float, EI: float | None = None, side: Side | None = None) -> float:
        """Clockwise. At a hinge it is taken to one side, as for the shear."""
        return self.curve(EI).slope(x, side)

    def deflection_max(self, EI: float | None = None) -> Extreme:
        """The one of greatest size, with its sign; the leftmost of equals."""
        return self.curve(EI).greatest()

    def curve(self, EI: float | None = None) -> ElasticCurve:
        if self.beam.is_ordinary:
            return self._curve._replace(divisor=self._uniform(EI))
        return self._with(EI)._curve

    @cached_property
    def _curve(self) -> ElasticCurve:
        places = [reaction.support.at for reaction in self.reactions]
        return ElasticCurve.of(self.segments, self.rises or spans.rises(self.segments, places))

    def _uniform(self, EI: float | None) -> float:
        found = self.beam.EI if isinstance(self.beam.EI, int | float) else EI or self.EI
        if found is None:
            raise Missing("EI")
        return found

    def _with(self, EI: float | None) -> "Analysis":
        """Solved again if need be, since on springs the forces too depend on EI."""
        solved = self if EI in (None, self.EI) else analyse(self.beam, EI)
        if not solved.rises:
            raise Missing("EI")
        return solved

    @cached_property
    def _moment_noise(self) -> float:
        return self.noise * self.beam.length / len(self.reactions)

    @cached_property
    def _starts(self) -> list[float]:
        return [segment.start_at for segment in self.segments]

    def _index(self, x: float, side: Side | None) -> int | None:
        return locate(self._starts, self.beam.length, x, side)


def analyse(beam: Beam, EI: float | None = None) -> Analysis:
    """Solve any beam that stands. The forces need no EI, unless a redundant support can move."""
    if beam.is_mechanism:
        raise Mechanism("The beam is a mechanism.")
    loading = Loading(beam)
    supports = sorted(beam.supports, key=lambda support: support.at)
    if len({loading.node[support.at] for support in supports}) < len(supports):
        raise ValueError("Two supports are at the same place.")
    if beam.is_ordinary:
        reactions, segments = spans.solve(loading, supports)
        return Analysis(beam, tuple(reactions), tuple(segments), loading.noise, EI)
    reactions, segments, noise, rises = transfer.solve(beam, loading, supports, EI)
    return Analysis(beam, tuple(reactions), tuple(segments), noise, EI, tuple(rises))

"""A straight beam with its supports and loads, and whether it stands. x is from the left end.

Loads and settlements are positive downward, and couples clockwise.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import inf
from typing import Literal, NamedTuple

# Positions closer than this share of the length are one: "1 ft" and "12 in" differ as floats.
SAME_PLACE = 1e-9
RIGID = inf
Held = Literal["pin", "roller", "fixed", "spring"]


class Mechanism(ValueError):
    """The beam, or a part of it, can move without bending."""


@dataclass(frozen=True)
class Support:
    """A spring's `stiffness` is force per deflection, and its `settlement` is that of its foot."""

    type: Held
    at: float
    settlement: float = 0
    stiffness: float | None = None

    def __post_init__(self) -> None:
        if (self.type == "spring") != (0 < (self.stiffness or 0) < inf):
            raise ValueError("A spring, and only a spring, has a stiffness, which is above zero.")


@dataclass(frozen=True)
class PointLoad:
    at: float
    force: float


@dataclass(frozen=True)
class DistributedLoad:
    """The intensity runs linearly from `start` to `end`."""

    start_at: float
    end_at: float
    start: float
    end: float

    @property
    def force(self) -> float:
        return (self.start + self.end) / 2 * (self.end_at - self.start_at)


@dataclass(frozen=True)
class Couple:
    at: float
    moment: float


Load = PointLoad | DistributedLoad | Couple


@dataclass(frozen=True)
class Stretch:
    """A length of beam with one EI, which may be `RIGID`."""

    start_at: float
    end_at: float
    EI: float


@dataclass(frozen=True)
class Beam:
    """With no `EI` the beam is uniform. `load_angle` tilts the plane of the loads from y."""

    length: float
    supports: Sequence[Support]
    loads: Sequence[Load] = ()
    EI: float | Sequence[Stretch] | None = None
    hinges: Sequence[float] = ()
    load_angle: float = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "supports", tuple(self.supports))
        object.__setattr__(self, "loads", tuple(self.loads))
        object.__setattr__(self, "hinges", tuple(self.hinges))
        if self.EI is None:
            return
        if isinstance(self.EI, int | float):
            values = [self.EI]
        else:
            object.__setattr__(self, "EI", tuple(self.EI))
            values = [stretch.EI for stretch in self.EI]
        if not all(value > 0 for value in values):
            raise ValueError("EI must be above zero.")

    @property
    def redundancy(self) -> int:
        """Reactions beyond those that statics can find. If it is negative the beam is a mechanism.

        With hinges, one part may be a mechanism while another has reactions to spare.
        """
        reactions = sum([2 if support.type == "fixed" else 1 for support in self.supports])
        return reactions - 2 - len(self.hinges)

    @property
    def is_mechanism(self) -> bool:
        if not self.hinges:
            return self.redundancy < 0
        return restraint(self.supports, self.hinges, SAME_PLACE * self.length).free > 0

    @property
    def stretches(self) -> tuple[Stretch, ...]:
        """From left to right; none if the beam has one EI."""
        if self.EI is None or isinstance(self.EI, int | float):
            return ()
        return tuple(sorted(self.EI, key=lambda stretch: stretch.start_at))

    @property
    def has_moving_support(self) -> bool:
        return any(support.settlement or support.stiffness for support in self.supports)

    @property
    def is_ordinary(self) -> bool:
        """Uniform, flexible and unbroken, on supports that stay where they are."""
        return not (self.hinges or self.stretches or self.has_moving_support or self.EI == RIGID)


class Restraint(NamedTuple):
    """The ways in which rigid links can still move, and the reactions that they have to spare."""

    free: int
    spare: int


def restraint(supports: Iterable[Support], hinges: Iterable[float], close: float) -> Restraint:
    """Count from the left, following the link that the count has reached."""
    # A support at a hinge is met first, as part of the link to the left.
    events: list[tuple[float, str]] = [(s.at, s.type) for s in supports]
    events += [(at + close, "hinge") for at in hinges]
    free = spare = 0
    motions, pivot = 2, 0.0  # with one motion left, the link turns about the pivot
    for at, kind in sorted(events):
        if kind != "hinge":
            held = 2 if kind == "fixed" else 1
            spare += max(held - motions, 0)
            motions, pivot = max(motions - held, 0), at
            continue
        hinge_moves = motions == 2 or (motions == 1 and at - pivot > 2 * close)
        free += motions - hinge_moves
        motions, pivot = 1 + hinge_moves, at
    return Restraint(free + motions, spare)

"""Straight beams of constant EI, with x from the left end.

Loads are positive downward, couples clockwise, reactions upward and bending moments sagging.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Support:
    type: Literal["pin", "roller", "fixed"]
    at: float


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
class Beam:
    length: float
    supports: Sequence[Support]
    loads: Sequence[Load] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "supports", tuple(self.supports))
        object.__setattr__(self, "loads", tuple(self.loads))

    @property
    def redundancy(self) -> int:
        """Reactions beyond the two that statics can find; negative for a mechanism."""
        return sum(2 if support.type == "fixed" else 1 for support in self.supports) - 2

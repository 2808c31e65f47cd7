"""Reinforced concrete: cracked, elastic, with no tension in the concrete."""

from dataclasses import dataclass, replace
from math import fsum, sqrt

from derive.cached import cached_property
from derive.mechanics.search import root


@dataclass(frozen=True)
class Concrete:
    """The steel lies on whichever side is in tension, so only the size of a moment matters.

    Depths are from the compressed face, where any flange lies; `width` is then the web's.
    Compression steel counts as m − 1 times its area, for the concrete that it displaces, or as
    m times if the axis proves to be above it.
    """

    width: float
    effective_depth: float
    steel_area: float
    modular_ratio: float
    allowable_concrete: float | None = None
    allowable_steel: float | None = None
    flange_width: float | None = None
    flange_depth: float | None = None
    compression_steel_area: float | None = None
    compression_steel_depth: float | None = None

    def __post_init__(self) -> None:
        if (self.flange_width is None) != (self.flange_depth is None):
            raise ValueError("A flange needs both its width and its depth.")
        if (self.compression_steel_area is None) != (self.compression_steel_depth is None):
            raise ValueError("Compression steel needs both its area and its depth.")
        if self.flange_width is not None and self.flange_width < self.width:
            raise ValueError("The flange must be at least as wide as the web.")
        depth = self.compression_steel_depth
        if depth is not None and not 0 < depth < self.effective_depth:
            raise ValueError("Compression steel must lie between the face and the tension steel.")

    @cached_property
    def neutral_axis_depth(self) -> float:
        """Where the first moment of the transformed section is zero: bh²/2 + Ah − Q = 0."""
        # That moment grows with h, so its sign at a depth tells which side the axis is on.
        depths = (self.flange_depth, self.compression_steel_depth)
        passed = [depth for depth in depths if depth and self._first_moment(depth) < 0]
        width, areas = self._transformed(max(passed, default=0))
        A, Q = fsum(area for area, _ in areas), fsum(area * depth for area, depth in areas)
        return 2 * Q / (A + sqrt(A * A + 2 * width * Q))

    @property
    def axis_is_in_web(self) -> bool:
        """Whether there is a flange, and the neutral axis is below it."""
        return self.flange_depth is not None and self.neutral_axis_depth >= self.flange_depth

    @property
    def lever_arm(self) -> float:
        """From the tension steel to the resultant of the other stresses."""
        return 1 / (self.steel_area * self.stress_steel(1))

    @cached_property
    def Ixx(self) -> float:
        """Of the cracked section, transformed to concrete."""
        h = self.neutral_axis_depth
        width, areas = self._transformed(h)
        own = self._outstands * (self.flange_depth or 0) ** 3 / 12 if self.axis_is_in_web else 0
        return width * h**3 / 3 + own + fsum(area * (depth - h) ** 2 for area, depth in areas)

    def stress_concrete(self, moment: float, depth: float = 0) -> float:
        """At the compressed face unless a depth is given: negative, or zero where it is cracked."""
        return min(0.0, self._stress(moment, depth))

    def stress_steel(self, moment: float) -> float:
        return self.modular_ratio * self._stress(moment, self.effective_depth)

    def stress_compression_steel(self, moment: float) -> float:
        """Negative, unless the axis is above that steel."""
        if self.compression_steel_depth is None:
            raise ValueError("The section has no compression steel.")
        return self.modular_ratio * self._stress(moment, self.compression_steel_depth)

    @property
    def resistances(self) -> dict[str, float]:
        """The moment at which each reaches its limit, if it has one.

        The keys are "concrete", "steel" and "compression_steel".
        """
        found = {}
        if self.allowable_concrete is not None:
            found["concrete"] = -self.allowable_concrete / self.stress_concrete(1)
        if self.allowable_steel is not None:
            found["steel"] = self.allowable_steel / self.stress_steel(1)
            if self.compression_steel_area and (stress := self.stress_compression_steel(1)):
                found["compression_steel"] = self.allowable_steel / abs(stress)
        return found

    @property
    def moment_of_resistance(self) -> float | None:
        return min(self.resistances.values(), default=None)

    def balanced(self) -> "Concrete":
        """With the tension steel at which it and the concrete reach their limits together."""

        def excess(area: float) -> float:
            moments = replace(self, steel_area=area).resistances
            return moments["steel"] / moments["concrete"] - 1

        whole = (self.flange_width or self.width) * self.effective_depth
        return replace(self, steel_area=root(excess, 1e-9 * whole, whole))

    @property
    def _outstands(self) -> float:
        """The width of the flange beyond the web."""
        return (self.flange_width or self.width) - self.width

    def _stress(self, moment: float, depth: float) -> float:
        return abs(moment) * (depth - self.neutral_axis_depth) / self.Ixx

    def _transformed(self, h: float) -> tuple[float, list[tuple[float, float]]]:
        """With the axis just below h: the width there, and each other area with its depth."""
        m, width = self.modular_ratio, self.flange_width or self.width
        areas = [(m * self.steel_area, self.effective_depth)]
        if self.flange_depth and h >= self.flange_depth:
            width = self.width
            areas.append((self._outstands * self.flange_depth, self.flange_depth / 2))
        if self.compression_steel_area and (depth := self.compression_steel_depth):
            areas.append(((m - 1 if h >= depth else m) * self.compression_steel_area, depth))
        return width, areas

    def _first_moment(self, h: float) -> float:
        width, areas = self._transformed(h)
        return width * h * h / 2 + fsum(area * (h - depth) for area, depth in areas)

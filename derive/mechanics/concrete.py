"""A singly reinforced rectangle: cracked, elastic, with no tension in the concrete."""

from dataclasses import dataclass
from math import sqrt


@dataclass(frozen=True)
class Concrete:
    """The steel lies on whichever side is in tension, so only the size of a moment matters."""

    width: float
    effective_depth: float
    steel_area: float
    modular_ratio: float
    allowable_concrete: float | None = None
    allowable_steel: float | None = None

    @property
    def neutral_axis_depth(self) -> float:
        """From the compressed face: the positive root of bh²/2 = mA(d − h)."""
        d = self.effective_depth
        return 2 * d / (1 + sqrt(1 + 2 * self.width * d / (self.modular_ratio * self.steel_area)))

    @property
    def lever_arm(self) -> float:
        return self.effective_depth - self.neutral_axis_depth / 3

    @property
    def Ixx(self) -> float:
        """Of the cracked section, transformed to concrete."""
        h = self.neutral_axis_depth
        steel = self.modular_ratio * self.steel_area * (self.effective_depth - h) ** 2
        return self.width * h**3 / 3 + steel

    def stress_concrete(self, moment: float) -> float:
        """At the compressed face, and so negative."""
        return 0.0 - 2 * abs(moment) / (self.width * self.neutral_axis_depth * self.lever_arm)

    def stress_steel(self, moment: float) -> float:
        return abs(moment) / (self.steel_area * self.lever_arm)

    @property
    def resistances(self) -> dict[str, float]:
        """The moment at which "concrete" and "steel" each reach their limit, if they have one."""
        found = {}
        if self.allowable_concrete is not None:
            found["concrete"] = -self.allowable_concrete / self.stress_concrete(1)
        if self.allowable_steel is not None:
            found["steel"] = self.allowable_steel / self.stress_steel(1)
        return found

    @property
    def moment_of_resistance(self) -> float | None:
        return min(self.resistances.values(), default=None)

"""The span, the question's figure and the trial sections of both beams of uniform strength."""

from __future__ import annotations

from collections.abc import Callable
from math import isclose, log

from problems.authoring import BeamDrawing, Problem, Quantity, Steps, beams, sections

from ._figures import unknown_section

FULLY_STRESSED = "Set the modulus of the rectangle equal to the moment there over the stress."


def reaching(stress: Callable[[float], float], limit: Quantity, trial: float) -> float:
    """The length at which a stress that goes as a power of it reaches the limit.

    Two trials give the power, and a third confirms the result. A search takes about twenty.
    """
    first = stress(trial)
    power = log(first / stress(trial / 2), 2)
    length: float = trial * (limit.value / first) ** (1 / power)
    if not isclose(stress(length), limit.value, rel_tol=1e-9):
        raise ValueError("the stress does not go as a power of that length")
    return length


class Span:
    """A cantilever with its tip at A, or a simple span AC. X is drawn at one of `places` from A."""

    def __init__(
        self, p: Problem, cantilever: bool, L: Quantity, W: Quantity, places: tuple[str, str]
    ) -> None:
        self.p, self.cantilever, self.L, self.W = p, cantilever, L, W
        self.reach = L.value / (1 if cantilever else 2)  # from A to the greatest moment
        within = 0.35 * self.reach, 0.7 * self.reach
        self.x = p.draw("x", "distance to the marked section", *places, between=within)
        self.beam = beams.simple_span(L, beams.point(L / 2, W))
        if cantilever:
            self.beam = beams.beam(L, [beams.fixed(L)], [beams.point(0, W)])
        self.steps = Steps(p, self.beam)
        self.peak = "the fixed end" if cantilever else "mid-span"
        self.law = (
            f"As far as {self.peak}, the size of the moment grows in proportion to the distance "
            f"from A. At X it is {'$Wx$' if cantilever else '$Wx/2$'}. Put that into the same rule."
        )

    def described(self) -> str:
        if self.cantilever:
            return f"is a cantilever {self.L} long, with a load {self.W:=} at its free end A"
        return f"is simply supported at A and C, {self.L} apart, with a central load {self.W:=}"

    def ask_greatest(self, size: str) -> Quantity:
        """Start the part on the greatest "depth" or "width", and answer its greatest moment."""
        self.p.ask(
            f"Greatest {size}",
            f"Find the size of the greatest bending moment, and the {size} needed at {self.peak}.",
        )
        hint = f"The moment is greatest at {self.peak}. Cut the beam there, and take moments."
        return self.steps.answer("moment_size", name="greatest_moment", marks=1, hint=hint)

    def rule(self, size: str) -> str:
        """The formula for the "depth" or the "width" at a distance from A."""
        return f"uniform-strength/{'cantilever-' if self.cantilever else ''}{size}"

    def true(self, result: str, b: float, d: float, x: float) -> float:
        """By the mechanics, for a trial rectangle at a distance from A."""
        width, depth, at = (Quantity("trial", size, self.p.unit("mm")) for size in (b, d, x))
        return Steps(self.p, self.beam, sections.rectangle(width, depth)).true(result, at=at)

    def true_depth(self, b: Quantity, x: float, limit: Quantity, result: str) -> float:
        """That which brings the result to its limit."""
        return reaching(lambda d: self.true(result, b.value, d, x), limit, b.value)

    def true_width(self, d: Quantity, x: float, f: Quantity) -> float:
        return reaching(lambda b: self.true("stress_max", b, d.value, x), f, d.value)

    def show(self, width: str, depth: str, material: str) -> None:
        """The question's figure, which hides the shape."""
        p, x = self.p, self.x.value
        if not p.illustrated:
            return
        points = {0: "A", x: "X", self.reach: "B"} | (
            {} if self.cantilever else {self.L.value: "C"}
        )
        drawing = BeamDrawing(self.beam.numeric, [f"{self.W}"]).points(points)
        drawing.dimensions(lambda length: p.length(length, "m"), [x, self.reach])
        p.figure(
            drawing.scene(),
            unknown_section(width, depth, material),
            caption="The beam's shape is not shown, and its section is not to scale.",
        )

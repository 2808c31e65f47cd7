"""A loaded beam, with its shear and moment diagrams under it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from math import pi
from typing import Self

from derive.mechanics.beam import Analysis, Beam
from problems.figures.beam_view import HALF, BeamView, LoadLabel, chain_through, labelled, stations
from problems.figures.deflection import draw_deflection
from problems.figures.diagrams import draw_diagram
from problems.figures.dimensions import Formatter
from problems.figures.member import draw_hinges, draw_member, label_member, steps
from problems.figures.scene import OUTLINE, Scene
from problems.figures.supports import draw_support, label_support

__all__ = ["BeamDrawing", "LoadLabel"]


class BeamDrawing(BeamView):
    """The beam and its loads, with a label for each load in order; `scene` ends it.

    A varying load may have a pair of labels, for its two ends. `width` is the drawn length in
    points. Without `supports` it is a free body. The supports at `jacks` are drawn as jacks.
    """

    def __init__(
        self,
        beam: Beam,
        labels: Sequence[LoadLabel] = (),
        *,
        width: float = 230,
        supports: bool = True,
        jacks: Collection[float] = (),
    ) -> None:
        super().__init__(width / beam.length, (0, width))
        self.beam, self._supported = beam, supports
        self._chain: list[float] = []
        self._links: list[str] = []
        self._diagrams: list[Callable[[float], str]] = []  # each draws below a height
        kinds = ["jack" if support.at in jacks else support.type for support in beam.supports]
        self.facts.append(
            f"Beam with supports, in turn: {', '.join(kinds)}"
            if supports
            else "Beam as a free body"
        )
        draw_member(self, beam)
        for support, kind in zip(beam.supports, kinds, strict=True):
            x, half = support.at * self.scale, 7 if support.type == "fixed" else 4
            self.below.append((x - half, x + half))
            if supports:
                draw_support(self, support, kind)
        self.draw_loads(labelled(beam, labels))

    def dimensions(self, length: Formatter, at: Iterable[float] | None = None) -> Self:
        """A chain through the ends and the given places, or else all that is on the beam."""
        return self.chain(lambda start, end: length(end - start), at)

    def chain(
        self, label: Callable[[float, float], str], at: Iterable[float] | None = None
    ) -> Self:
        """As `dimensions`, with each link labelled from the places of its two ends."""
        beam, held = self.beam, [support.at for support in self.beam.supports]
        held += [*beam.hinges, *steps(beam)]
        choices = [at] if at is not None else [held + stations(beam.loads), held]
        self._chain = chain_through((0, beam.length), *choices, close=1e-6 * beam.length)
        self._links = [label(start, end) for start, end in pairwise(self._chain)]
        return self

    def points(self, names: Mapping[float, str]) -> Self:
        """Letters, by position."""
        held: dict[float, list[str]] = {}
        for support in self.beam.supports if self._supported else ():
            held.setdefault(support.at, []).append(support.type)
        for at, name in names.items():
            self.draw_letter(at, name, outside=held.get(at) != ["fixed"], tick=at not in held)
        self.facts.append("points " + ", ".join(names.values()))
        return self

    def notes(
        self,
        *,
        supports: Mapping[float, str] | None = None,
        hinges: Sequence[str] = (),
        stretches: Sequence[str] = (),
    ) -> Self:
        """Labels for supports by position, such as a spring's stiffness or a settlement.

        Those for the hinges, and for the stretches of one EI, run from left to right.
        """
        held = {support.at: support for support in self.beam.supports if self._supported}
        for at, label in (supports or {}).items():
            if held and label:
                label_support(self, held[min(held, key=lambda x: abs(x - at))], label)
        label_member(self, self.beam, hinges, stretches)
        return self

    def reactions(self, labels: Sequence[str], moments: Sequence[str] = ()) -> Self:
        """An upward arrow at each support from left to right, and a couple at each wall.

        The couples are drawn hogging, so a label gives the size of a hogging moment.
        """
        held = sorted(self.beam.supports, key=lambda support: support.at)
        forces = [(s.at, label) for s, label in zip(held, labels, strict=True)]
        self.draw_reactions(forces, self.floor - 1 if self._supported else -HALF)
        for wall, label in zip((s for s in held if s.type == "fixed"), moments, strict=False):
            x, left = wall.at * self.scale, wall.at < self.beam.length / 2
            sweep = (1.3 * pi, 0.65 * pi) if left else (-0.3 * pi, 0.35 * pi)
            self.canvas.arc(x, 0, 15, sweep[1], sweep[0], label, OUTLINE, arrow=True)
        self.facts.append("reactions " + ", ".join([*labels, *moments]))
        return self

    def axial(self, label: str, tension: bool = True) -> Self:
        """A force along the beam at each end that is not built in."""
        walls = {s.at for s in self.beam.supports if s.type == "fixed" and self._supported}
        for at, out in ((0.0, -1), (self.beam.length, 1)):
            if at not in walls:
                near, far = at * self.scale + out, at * self.scale + 26 * out
                self.canvas.arrow(*((near, 0, far, 0) if tension else (far, 0, near, 0)))
                spots = [(far - 10 * out, 1.5, "n"), (near + 3 * out, 2, "ne" if out > 0 else "nw")]
                self.canvas.place(label, spots)
        self.facts.append(f"axial {'tension' if tension else 'compression'} {label}")
        return self

    def shear(
        self,
        solution: Analysis,
        label: Formatter | None,
        *,
        position: Formatter | None = None,
        title: str = "$V$",
    ) -> Self:
        """`label` words the key values, and `position` the places of zero shear."""
        draw = partial(draw_diagram, "shear", self.canvas, solution, self.scale)
        self._diagrams.append(lambda top: draw(label, position, title, top))
        return self

    def moment(
        self,
        solution: Analysis,
        label: Formatter | None,
        *,
        position: Formatter | None = None,
        title: str = "$M$",
    ) -> Self:
        """Sagging is drawn upward. `position` words the points of contraflexure."""
        draw = partial(draw_diagram, "moment", self.canvas, solution, self.scale)
        self._diagrams.append(lambda top: draw(label, position, title, top))
        return self

    def deflection(
        self,
        curve: Callable[[float], float],
        marks: Sequence[tuple[float, str]] = (),
        title: str = "",
    ) -> Self:
        """The deflected shape, exaggerated. `curve` is positive downward.

        Each of `marks` is a place along the beam and the label of the ordinate there.
        """
        self._diagrams.append(
            lambda top: draw_deflection(
                self.canvas, self.beam, self.scale, top, curve, marks, title
            )
        )
        return self

    def scene(self, title: str = "") -> Scene:
        draw_hinges(self, self.beam)
        if self._chain:
            self.draw_chain(self._chain, self._links)
        for draw in self._diagrams:
            self.facts.append(draw(self.canvas.bounds()[1] - 19))
        return super().scene(title)

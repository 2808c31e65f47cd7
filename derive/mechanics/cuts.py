"""Level cuts through a section: widths, materials, and the moments of a band or of some parts.

x and y are in the parts' coordinates; `Section.point` turns a place that is measured from the
left and bottom edges into them. Moments are those of the transformed section.
"""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import fsum, inf
from typing import Literal, NamedTuple

from derive.cached import cached_property
from derive.mechanics.edges import Edge, Moments, edges_of, total
from derive.mechanics.faults import SLIVER
from derive.mechanics.overlap import shared_area
from derive.mechanics.properties import Missing
from derive.mechanics.section import Section

Side = Literal["above", "below"]
# Parts are picked by name, or by their places in the section's list.
Parts = Iterable[str | int]

# Levels closer than this share of the depth are one.
SAME_LEVEL = 1e-9


class Layer(NamedTuple):
    """A band within which no edge starts or stops. Its levels are from the centroid.

    Each edge comes with the place of its part, and is weighted by that part's modular ratio.
    """

    low: float
    high: float
    edges: list[tuple[int, Edge]]

    def width(self, level: float) -> float:
        return fsum([edge.weight * edge.x_at(level) for _, edge in self.edges])

    def moments(self, low: float, high: float) -> Moments:
        return total(edge.moments(low, high) for _, edge in self.edges)

    def of(self, parts: frozenset[int]) -> "Layer":
        return Layer(self.low, self.high, [entry for entry in self.edges if entry[0] in parts])


class Cuts:
    """Get one from `cuts(section)`."""

    def __init__(self, section: Section) -> None:
        if not section.parts:
            raise Missing("shape")
        self.section = section
        self.close = SAME_LEVEL * section.bounds.depth
        origin = section.centroid_x, section.centroid_y
        edges = [
            (i, edge)
            for i, part in enumerate(section.parts)
            for edge in edges_of(
                part.shape, origin, section.modular_ratio(part.material) * (-1 if part.hole else 1)
            )
        ]
        self._held: dict[float, list[str]] = {}  # the materials of a layer, by its lower level
        self._levels: list[float] = []
        for level in sorted({end for _, edge in edges for end in (edge.low, edge.high)}):
            if not self._levels or level - self._levels[-1] > self.close:
                self._levels.append(level)
        self.layers = [Layer(low, high, []) for low, high in pairwise(self._levels)]
        for i, edge in edges:
            first, last = (bisect_right(self._levels, end) - 1 for end in (edge.low, edge.high))
            for layer in self.layers[first:last]:
                layer.edges.append((i, edge))

    def width(self, y: float, side: Side | None = None, material: str | None = None) -> float:
        """The true width of one material or of all. At a step with no `side`, the narrower."""
        names = self._members if material is None else [self.section.material(material).name]
        level = y - self.section.centroid_y
        widths = (
            sum(self.material_width(layer, level, name) for name in names)
            for layer in self.layers_at(y, side)
        )
        return min(filter(None, widths), default=0.0)

    def materials(self, y: float, side: Side | None = None, x: float | None = None) -> list[str]:
        """Those at a level, or with `x` at a point. With no `side`, a joint has both."""
        if x is not None:
            touching = self.section.materials_at(x, y)
            if side is None:
                return touching
            beside = [name for name in touching if name in self.materials(y, side)]
            return [name for name in beside if len(beside) == 1 or self._spans(name, x, y, side)]
        held = {name for layer in self.layers_at(y, side) for name in self._held_by(layer)}
        return [name for name in self._members if name in held]

    def band(self, low: float = -inf, high: float = inf, material: str | None = None) -> Moments:
        """Of all that lies between two levels, or of one material there."""
        pieces = self.between(low, high)
        if material is not None:
            members = self._members[self.section.material(material).name]
            pieces = ((layer.of(members), a, b) for layer, a, b in pieces)
        return total(layer.moments(a, b) for layer, a, b in pieces)

    def above(self, y: float) -> Moments:
        """Of all that lies above a level: its `first_moment` is the Q of the shear formula."""
        level = y - self.section.centroid_y
        i = min(max(bisect_right(self._levels, level) - 1, 0), len(self.layers) - 1)
        layer = self.layers[i]
        inside = layer.moments(min(max(level, layer.low), layer.high), layer.high)
        return total([self._above_layers[i], inside])

    def of_parts(self, parts: Parts) -> Moments:
        """Of some parts, less the holes that are cut in them."""
        x0, y0, found = self.section.centroid_x, self.section.centroid_y, []
        for row in (self.section.rows[i] for i in self.with_holes(parts)):
            A, x, y = row.area, row.x - x0, row.y - y0
            found.append(Moments(A, A * y, A * x, row.Ixx + A * y * y, row.Ixy + A * x * y))
        return total(found)

    def with_holes(self, parts: Parts) -> frozenset[int]:
        """The places of those parts, and of the holes that are cut in them."""
        every, chosen = self.section.parts, set()
        for wanted in parts:
            found = {i for i, part in enumerate(every) if wanted in (i, part.name or None)}
            if not found:
                raise ValueError(f"The section has no part {wanted!r}.")
            chosen |= found
        solids = {i for i in chosen if not every[i].hole}
        if not solids:
            raise ValueError("A hole alone carries nothing. Name a solid part.")
        for hole in (i for i, part in enumerate(every) if part.hole and i not in chosen):
            cut = self._cut_by(hole)
            if cut & solids:
                if not cut <= solids:
                    raise ValueError("A hole crosses the edge of that part. Give it as two holes.")
                chosen.add(hole)
        return frozenset(chosen)

    def layers_at(self, y: float, side: Side | None) -> list[Layer]:
        """The layer on that side of a level, or those on both; none beyond the section."""
        level = y - self.section.centroid_y
        steps = {"above": [2], "below": [-2], None: [-2, 2]}[side]
        places = {bisect_right(self._levels, level + step * self.close) - 1 for step in steps}
        return [self.layers[i] for i in sorted(places) if 0 <= i < len(self.layers)]

    def between(self, low: float, high: float) -> Iterator[tuple[Layer, float, float]]:
        """Each layer that a band meets, with the levels that they share, from the centroid."""
        if low > high:
            raise ValueError("Give the lower height of a band first.")
        low, high = low - self.section.centroid_y, high - self.section.centroid_y
        for layer in self.layers:
            if layer.low < high and low < layer.high:
                yield layer, max(low, layer.low), min(high, layer.high)

    def material_width(self, layer: Layer, level: float, name: str) -> float:
        width = layer.of(self._members[name]).width(level) / self.section.modular_ratio(name)
        # A round edge is steep at its end, where a rounding of the level is much magnified.
        return width if width > 1e-7 * self.section.bounds.width else 0.0

    def holds(self, layer: Layer, name: str) -> bool:
        """Whether a layer has any of a material."""
        levels = (layer.low + share * (layer.high - layer.low) for share in (0.3, 0.5))
        return any(self.material_width(layer, level, name) for level in levels)

    def _held_by(self, layer: Layer) -> list[str]:
        if layer.low not in self._held:
            self._held[layer.low] = [name for name in self._members if self.holds(layer, name)]
        return self._held[layer.low]

    def _spans(self, name: str, x: float, y: float, side: Side) -> bool:
        """Whether the material on that side of a level reaches a point of it."""
        x, level = x - self.section.centroid_x, y - self.section.centroid_y
        layers = (layer.of(self._members[name]) for layer in self.layers_at(y, side))
        edges = [edge for layer in layers for _, edge in layer.edges]
        return any(
            sum(edge.weight for edge in edges if edge.x_at(level) > near) > 0.5
            for near in (x - self.close, x + self.close)
        )

    def _cut_by(self, hole: int) -> set[int]:
        """The solids that a hole is cut in: the least that holds it all, or else all it meets."""
        parts, void = self.section.parts, self.section.parts[hole].shape
        kin = self._members[self.section.material(parts[hole].material).name]
        shares = {i: shared_area(void, parts[i].shape) for i in kin if not parts[i].hole}
        # A solid that lies wholly within the hole sits in it, and is not cut by it.
        met = {
            i
            for i, share in shares.items()
            if SLIVER * void.area < share < (1 - SLIVER) * parts[i].shape.area
        }
        around = [i for i in met if shares[i] > (1 - SLIVER) * void.area]
        return {min(around, key=lambda i: parts[i].shape.area)} if around else met

    @cached_property
    def _members(self) -> dict[str, frozenset[int]]:
        names = [self.section.material(part.material).name for part in self.section.parts]
        return {
            name: frozenset(i for i, other in enumerate(names) if other == name)
            for name in dict.fromkeys(names)
        }

    @cached_property
    def _above_layers(self) -> list[Moments]:
        sums = [Moments()]
        for layer in self.layers[:0:-1]:
            sums.append(total([sums[-1], layer.moments(layer.low, layer.high)]))
        return sums[::-1]


def cuts(section: Section) -> Cuts:
    return section.kept(Cuts)

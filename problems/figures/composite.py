"""Sections that stand for another: the transformed section, and cracked concrete."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import copysign

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Polygon, Rectangle
from problems.figures.dimensions import Dim, Formatter, automatic, extent
from problems.figures.hatching import material_pens
from problems.figures.outline import cuts, distinct
from problems.figures.scene import Pen, Point
from problems.figures.section import SectionDrawing, common_scale

_THINNEST, _NARROWEST = 6, 12  # points: a part that is smaller shows no shading


def transformed(section: Section, into: str | None = None) -> Section:
    """Every width times its modular ratio, centred on x = 0. Parts keep their material's name."""
    box = extent(section)
    loops: dict[str, list[tuple[Point, ...]]] = {}
    for part in section.parts:
        loops.setdefault(section.material(part.material).name, []).append(part.shape.outline())
    unit = 1.0 if into is None else section.modular_ratio(into)
    ratios = {name: section.modular_ratio(name) / unit for name in loops}
    middle, hair = (box.left + box.right) / 2, box.depth * 1e-9
    levels = distinct((y for each in loops.values() for loop in each for _, y in loop), 1e3 * hair)
    parts = []
    for low, high in pairwise(levels):
        layers = []
        for name, each in loops.items():
            if stretches := cuts(each, (low + high) / 2):
                reach = max(middle - stretches[0][0], stretches[-1][1] - middle)
                ends = (cuts(each, low + 2e3 * hair), cuts(each, high - 2e3 * hair))
                halves = [sum(b - a for a, b in end) * ratios[name] / 2 for end in ends]
                layers.append((reach, name, halves[0], halves[1]))
        a = b = 0.0  # half-widths so far, at the bottom and the top of this band
        for _, name, wider_low, wider_high in sorted(layers):
            c, d = a + wider_low, b + wider_high
            for p, q, r, s in [(a, c, d, b), (-c, -a, -b, -d)] if a or b else [(-c, c, d, -d)]:
                if abs(p - s) + abs(q - r) < hair:
                    parts.append(
                        Part(Rectangle(q - p, high - low, (p + q) / 2, (low + high) / 2), name)
                    )
                else:
                    parts.append(Part(Polygon([(p, low), (q, low), (r, high), (s, high)]), name))
            a, b = c, d
    return Section(parts)


def transformed_drawing(
    section: Section,
    length: Formatter | None = None,
    *,
    into: str | None = None,
    scale: float | None = None,
    width: float = 170,
) -> SectionDrawing:
    """The section as one material, darker where it stands for another, with its neutral axis.

    Depths are to `scale`, and widths are squeezed if they would pass `width` points. With `length`
    it is dimensioned.
    """
    shape, scale = transformed(section, into), scale or common_scale(section)
    pens = _pens(section, section.reference.name if into is None else into)
    squeeze = min(1.0, width / (extent(shape).width * scale))
    drawing = SectionDrawing(shape, scale=scale, squeeze=squeeze, pens=pens)
    drawing.facts.append("transformed to one material")
    if length:
        drawing.dimensions(*_dimensions(shape, length))
    return drawing.neutral_axis(section.centroid_y, x=0)


def transformed_sketch(
    section: Section, length: Formatter, more: Sequence[Dim], width: float, depth: float
) -> tuple[SectionDrawing, bool]:
    """Of rectangles, with `more` heights marked, and whether it is to scale.

    It is about `width` by `depth` points, and a part that would be a mere line is enlarged.
    """
    shape = transformed(section)
    whole, boxes = extent(shape), [part.shape.bounds for part in shape.parts]
    scale = depth / whole.depth
    across = min(scale, width / whole.width)
    up = _stretched((y for b in boxes for y in b[1::2]), scale)
    # Widening the middle moves the rest outward, so that widths keep their order.
    core = across * min(box.width for box in boxes if box.left < 0 < box.right)

    def out(x: float) -> float:
        return across * x + copysign(max(0, _NARROWEST - core) / 2, x)

    parts = []
    for part, box in zip(shape.parts, boxes, strict=True):
        a, b, c, d = out(box.left), up(box.bottom), out(box.right), up(box.top)
        parts.append(Part(Rectangle(c - a, d - b, (a + c) / 2, (b + d) / 2), part.material))
    drawing = SectionDrawing(Section(parts), scale=1, pens=_pens(section, section.reference.name))
    drawing.facts.append("transformed to one material")
    for dim in (*_dimensions(shape, length), *more):
        to = up if dim.side in ("left", "right") else out
        drawing.dimensions(Dim(to(dim.start), to(dim.end), dim.label, dim.side, up(dim.at)))
    to_scale = abs(drawing.width - whole.width * scale) + up(whole.top) - depth < 0.01
    return drawing.neutral_axis(up(section.centroid_y), x=0), to_scale


def _stretched(edges: Iterable[float], scale: float) -> Callable[[float], float]:
    """From a level to points, with room to see the layer between each edge and the next."""
    gaps = pairwise(distinct(edges, 1e-6 / scale))
    layers = [(a, b, max(_THINNEST, (b - a) * scale)) for a, b in gaps]

    def up(level: float) -> float:
        height = 0.0
        for low, high, depth in layers:
            if level > low:
                height += depth if level > high else depth * ((level - low) / (high - low))
        return height

    return up


def _pens(section: Section, name: str) -> dict[str, Pen]:
    names = [material.name for material in section.used_materials]
    pen = material_pens(names)[name]
    return {each: pen if each == name else pen._replace(fill=0.78) for each in names}


def _dimensions(shape: Section, length: Formatter) -> list[Dim]:
    """The depths, and the width of each piece from the centre line rightward."""
    dims = automatic(shape, length)
    depths = [dim for dim in dims if dim.side == "left"]
    depths = depths[:-1] or depths
    boxes = [part.shape.bounds for part in shape.parts]
    pieces = {round(box.width, 6): box for box in boxes if box.right > 0}
    if len(pieces) > 4 or all(box.left < 0 for box in pieces.values()):
        return depths + [dim for dim in dims if dim.side != "left"]
    middle = (min(box.bottom for box in boxes) + max(box.top for box in boxes)) / 2
    for box in pieces.values():
        upper = box.bottom > middle or box.left > 0  # or its label would run into the next
        depths.append(Dim(box.left, box.right, length(box.width), "above" if upper else "below"))
    whole = extent(shape)
    if whole.width > max(pieces) + 1e-5:
        depths.append(Dim(whole.left, whole.right, length(whole.width), "below"))
    return depths


def concrete_drawing(
    width: float,
    effective_depth: float,
    *,
    depth: float | None = None,
    bars: int = 3,
    label: str = "",
    cracked: float | None = None,
    hogging: bool = False,
    scale: float | None = None,
    flange: tuple[float, float] | None = None,
    compression: tuple[int, float, str] | None = None,
) -> SectionDrawing:
    """A reinforced section whose top face is y = 0, so the bars are at y = -effective_depth.

    `label` names the bars. `cracked` is the neutral axis's depth, below which nothing is hatched.
    `hogging` turns it over: the compressed face is still y = 0, and the bars are above it.
    `flange` is a width and a depth; `compression` is the number, depth and label of more bars.
    """
    way = 1 if hogging else -1

    def outline(down_to: float) -> list[Point]:
        wide, thick = flange or (width, down_to)
        right = [(wide / 2, 0.0), (wide / 2, way * min(thick, down_to))]
        if thick < down_to:
            right += [(width / 2, way * thick), (width / 2, way * down_to)]
        return list(dict.fromkeys([*right, *[(-x, y) for x, y in reversed(right)]]))

    whole = Section([Part(Polygon(outline(depth or 1.12 * effective_depth)), "concrete")])
    pens = None if cracked is None else {"concrete": Pen(0.45, (2.5, 2))}
    drawing = SectionDrawing(whole, scale=scale, pens=pens)
    if cracked is not None:
        corners = [drawing.at(*corner) for corner in outline(cracked)]
        drawing.canvas.polygon(corners, Pen(0.8, fill=0.84, hatch="concrete"))
        drawing.neutral_axis(way * cracked)
        drawing.facts.append("cracked outside the compression zone")
    drawing.facts.append(f"bars near the {'top' if hogging else 'bottom'} face")
    for count, level, name in filter(None, [(bars, effective_depth, label), compression]):
        xs = [width * (0.68 * k / (count - 1) - 0.34) for k in range(count)] if count > 1 else [0.0]
        for x in xs:
            radius = min(2.3, 0.26 * width * drawing.scale / count)
            drawing.canvas.dot(*drawing.at(x, way * level), radius)
        if name:
            drawing.callout(xs[-1], way * level, name)
    return drawing

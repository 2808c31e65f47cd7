"""A reinforced concrete section: as it is cast, as it is cracked, and with its stresses."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from derive.algebra.expr import Expr
from derive.algebra.tex import SYMBOLIC
from derive.mechanics.concrete import Concrete
from problems.figures.composite import concrete_drawing
from problems.figures.dimensions import Dim
from problems.figures.profiles import Profile, Resultant, profiles
from problems.figures.scene import Scene
from problems.figures.section import SectionDrawing
from problems.steps.beam.extremes import true_governing
from problems.steps.situation.whole import GivenBars
from problems.steps.stand_in import unknowns_in
from problems.steps.step import Work, figure
from problems.worksheet.quantity import Quantity, amount

_MOST_BARS_DRAWN = 8
_STEEL_SCALE = "Steel stress is drawn at $1/m$ of the concrete's scale."


class Labels(NamedTuple):
    """Of a figure of the stress block. `lever` and `force` add the couple to it."""

    axis: str
    depth: str
    concrete: str
    steel: str
    compression: str = ""
    lever: str = ""
    force: str = "$F$"


def tex(expr: Expr) -> str:
    return f"${SYMBOLIC.tex(expr, nested=True)}$"


def valued(work: Work, symbol: str, value: float, unit: str) -> str:
    """A label with its number, unless the working is in letters or in terms of an unknown."""
    return symbol if work.p.open else f"{symbol[:-1]} = {work.p.label(value, unit)[1:]}"


def couple_labels(
    work: Work, exact: Concrete, moment: float, names: Labels, limit: bool = False
) -> Labels:
    """The `names` with their values under that moment. A `limit` is an allowable stress's size."""
    concrete = exact.stress_concrete(moment)
    names = names._replace(lever=valued(work, names.lever, exact.lever_arm, "mm"))
    if not moment:
        return names
    return names._replace(
        concrete=valued(work, names.concrete, -concrete if limit else concrete, "MPa"),
        steel=valued(work, names.steel, exact.stress_steel(moment), "MPa"),
        force=valued(work, names.force, abs(moment) / exact.lever_arm, "kN"),
    )


def _way(work: Work) -> int:
    """The sign of y at the steel, with the compressed face at y = 0."""
    return 1 if true_governing(work.case) < 0 else -1


def _legible(shape: Concrete, widest: float) -> tuple[Concrete, str]:
    """No wider than so many depths, nor too thin to draw, with a note if that changes it."""
    d, wide = shape.effective_depth, shape.flange_width or shape.width
    top = max(0.3 * d, min(wide, widest * d))
    web = max(0.3 * d, min(shape.width, 0.6 * top)) if shape.width < wide else top
    web = shape.width if top == wide and shape.width > 0.2 * d else web
    drawn = replace(shape, width=web, flange_width=shape.flange_width and top)
    return drawn, "" if drawn == shape else "Widths are not to scale."


def _ordinary(shape: Concrete) -> Concrete:
    """Of the same kind, in proportions that owe nothing to its own."""
    d = shape.effective_depth
    return replace(
        shape,
        width=d / (2.2 if shape.flange_width else 1.5),
        flange_width=shape.flange_width and 1.4 * d,
        flange_depth=shape.flange_depth and 0.24 * d,
        compression_steel_depth=shape.compression_steel_depth and 0.14 * d,
    )


def _drawing(
    work: Work,
    shape: Concrete,
    labels: tuple[str, str] = ("", ""),
    cracked: float | None = None,
    height: float = 92,
    as_set: bool = False,
) -> SectionDrawing:
    def count(bars: GivenBars | None, usual: int) -> int:
        if not bars or (as_set and unknowns_in(work.p, [bars.number])):
            return usual
        return min(round(bars.number.value), _MOST_BARS_DRAWN)

    given, d, d_c = work.concrete, shape.effective_depth, shape.compression_steel_depth
    wide = shape.flange_width or shape.width
    depth = d + max(0.12 * d, 0.05 * shape.width)  # so that a slab's bars are drawn inside it
    return concrete_drawing(
        shape.width,
        d,
        depth=depth,
        bars=count(given.bars, 3),
        label=labels[0],
        cracked=cracked,
        hogging=_way(work) > 0,
        scale=min(height / depth, 150 / wide),
        flange=(wide, shape.flange_depth) if shape.flange_depth else None,
        compression=(count(given.compression_bars, 2), d_c, labels[1]) if d_c else None,
    )


def _sizes(work: Work, shape: Concrete, names: dict[str, str]) -> list[Dim]:
    """Those of the section's fields that `names` labels."""
    way, dims = _way(work), []
    face, back = ("below", "above") if way > 0 else ("above", "below")
    for field, name in names.items():
        size = getattr(shape, field)
        if field.endswith("width"):
            side = back if field == "width" and shape.flange_width else face
            dims.append(Dim(-size / 2, size / 2, name, side))  # type: ignore[arg-type]
        else:
            dims.append(Dim(0, way * size, name))
    return dims


_SIZES = ("width", "flange_width", "flange_depth", "compression_steel_depth", "effective_depth")


def concrete_scene(work: Work) -> tuple[Scene, str]:
    """For the question, with its caption."""
    given = work.concrete

    def steel(area: Expr | None, bars: GivenBars | None) -> str:
        if bars:
            return f"{amount(bars.number)} × Ø{amount(bars.diameter)}"
        return amount(area) if isinstance(area, Quantity) and not given.to_be_designed else "steel"

    sizes = {field: size for field in _SIZES if (size := getattr(given, field))}
    shape, caption = _legible(given.numeric, 8)
    if any(q.expr for size in sizes.values() for q in size.symbols().values()):
        caption = "Not to scale."  # or a ruler would give the size that is to be found
        shape = _ordinary(shape)
    labels = (
        steel(given.steel_area, given.bars),
        steel(given.compression_steel_area, given.compression_bars),
    )
    names = {field: amount(size) for field, size in sizes.items()}
    drawing = _drawing(work, shape, labels, as_set=True)
    return drawing.dimensions(*_sizes(work, shape, names)).scene(), caption


@figure
def sketch_cracked(
    work: Work, sizes: dict[str, Quantity], axis: str, steel: tuple[str, str]
) -> None:
    """What works of the section, in symbols. `steel` names the two layers' equivalent areas."""
    exact = work.concrete.numeric
    shape, h = _legible(exact, 1.2)[0], exact.neutral_axis_depth
    drawing = _drawing(work, shape, steel, h, height=86)
    names = {field: f"{sizes[field]:s}" for field in _SIZES if field in sizes}
    drawing.dimensions(*_sizes(work, shape, names), Dim(0, _way(work) * h, axis))
    work.p.sketch(drawing.scene())


@figure
def sketch_blocks(work: Work, exact: Concrete, labels: Labels, caption: str) -> None:
    """The cracked section, with its strain and stress and perhaps its couple."""
    way, d, h = _way(work), exact.effective_depth, exact.neutral_axis_depth
    axis, steel, stretch = way * h, way * d, (d - h) / h
    shape, note = _legible(exact, 1.2 if exact.flange_width and not labels.lever else 0.8)
    drawing = _drawing(work, shape, cracked=h, height=80)
    drawing.dimensions(Dim(0, axis, labels.axis), Dim(0, steel, labels.depth))
    ends = [(0, -1, r"$\varepsilon_c$"), (steel, stretch, r"$\varepsilon_s$")]
    diagrams = [Profile([[(0, -1), (steel, stretch)]], "Strain", marks=ends, signs=False)]
    bars = [(steel, stretch, labels.steel)]
    if d_c := exact.compression_steel_depth:
        bars.append((way * d_c, (d_c - h) / h, labels.compression))
    runs = [[(y - 0.015 * d, value), (y + 0.015 * d, value)] for y, value, _ in bars]
    marks = [(0, -1, labels.concrete), *bars]
    diagrams.append(Profile([[(0, -1), (axis, 0)], *runs], "Stress", marks=marks, signs=False))
    if labels.lever:
        forces = [Resultant(axis / 3, False, labels.force), Resultant(steel, True, labels.force)]
        diagrams.append(Profile(title="Couple", forces=forces, lever=labels.lever))
    work.p.sketch(profiles(drawing, *diagrams), caption=f"{caption} {_STEEL_SCALE} {note}".strip())

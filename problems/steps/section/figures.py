"""Drawings of a section, whatever its proportions."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import product
from math import copysign, cos, isclose, radians

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Circle, Rectangle, Shape
from problems.figures.dimensions import Dim, extent
from problems.figures.envelope import Envelope
from problems.figures.parts import numbered_parts
from problems.figures.scene import Scene, collisions
from problems.figures.section import SectionDrawing, common_scale
from problems.steps.section.parts import parts_named
from problems.steps.section.stand_in import as_set
from problems.steps.section.wording import name_of
from problems.steps.situation.sections import GivenSection
from problems.steps.stand_in import unknowns_in
from problems.steps.step import Work, figure
from problems.worksheet.quantity import amount, unit_of
from problems.worksheet.working import Working

MOST_NUMBERED = 8
_MOST_ACROSS = 3
_WIDTH = 220
_ANY_ANGLE = radians(25)


def drawn(section: Section, *, parts: bool = False) -> SectionDrawing:
    """To scale, and as large as the page allows."""
    return SectionDrawing(section, scale=full_scale(section), parts=parts)


def full_scale(section: Section) -> float:
    return common_scale(section, width=_WIDTH, height=100)


def legible(section: Section, *, parts: bool = False) -> SectionDrawing:
    """For a figure with no angles in it: a very wide section has its depths enlarged."""
    box = extent(section)
    if box.width < 6 * box.depth or any(isinstance(p.shape, Circle) for p in section.parts):
        return drawn(section, parts=parts)
    scale = 70 / box.depth
    return SectionDrawing(section, scale=scale, squeeze=_WIDTH / (box.width * scale), parts=parts)


def scale_note(drawing: SectionDrawing) -> str:
    squeezed = drawing.width < 0.999 * drawing.box.width * drawing.scale
    return "Widths are not to the scale of the depths." if squeezed else ""


def glued(section: GivenSection, drawing: SectionDrawing, label: str = "") -> SectionDrawing:
    """With the section's glue lines, of which the highest has the label."""
    levels = sorted(section.numeric.level(each.value) for each in section.glue_lines)
    for y in levels:
        drawing.glue_line(y, label if y == levels[-1] else "")
    return drawing


def small_drawing(work: Work, height: float = 76, width: float = 96) -> SectionDrawing:
    """Narrow enough to stand beside its working. A very wide section is squeezed."""
    section = work.section.numeric
    box = extent(section)
    scale = max(min(width / box.width, height / box.depth), 0.6 * height / box.depth)
    drawing = SectionDrawing(section, scale=scale, squeeze=min(1, width / (box.width * scale)))
    return glued(work.section, drawing)


def sketch_first_clear(work: Work, scenes: Iterable[Callable[[], Scene]], caption: str) -> None:
    """The first of these whose labels all stand clear."""
    for draw in scenes:
        if not collisions(scene := draw()):
            note = scale_note(small_drawing(work))
            return work.p.sketch(scene, caption=f"{caption} {note}".strip())


def directions(p: Working, drawing: SectionDrawing) -> SectionDrawing:
    """Show which way x and y run, beside the section."""
    x, y, up = drawing.width + 75, drawing.height / 2, 1 if p.convention.y == "up" else -1
    for label, dx, dy, side in (("$x$", 22, 0, "e"), ("$y$", 0, 22 * up, "n" if up > 0 else "s")):
        drawing.canvas.arrow(x, y, x + dx, y + dy, width=0.5)
        drawing.canvas.label(label, x + dx, y + dy, side)
    return drawing


def shade_in_question(work: Work, shapes: Sequence[Shape]) -> None:
    """Have the question's figure darken the region that is asked about."""
    work.p.worked.setdefault(("shaded", work.section), {})[tuple(shapes)] = None


def nail_in_question(work: Work, part: str, rows: int) -> None:
    """Have the question's figure show the rows of nails that hold a plank."""
    work.p.worked["nailed", work.section] = part, rows


def _nail(work: Work, drawing: SectionDrawing) -> None:
    """Only in timber, and where each row has the edge of one upright plank to go into."""
    name, rows = work.p.worked.get(("nailed", work.section), ("", 0))
    if not name:
        return
    section = drawing.section
    planks = all(type(part.shape) is Rectangle and not part.hole for part in section.parts)
    if not (planks and {m.name for m in section.used_materials} <= {"timber", "wood"}):
        return
    held, nails = parts_named(section, name), []
    boxes = [part.shape.bounds for part in section.parts]
    for (place, flat), upright in product(enumerate(boxes), boxes):
        x, reach = (upright.left + upright.right) / 2, min(flat.depth, upright.depth / 3)
        if upright.width < min(flat.width, upright.depth) and flat.left < x < flat.right:
            if isclose(flat.bottom, upright.top, abs_tol=1e-6):
                nails.append((place in held, x, flat.top, flat.bottom - reach))
            elif isclose(flat.top, upright.bottom, abs_tol=1e-6):
                nails.append((place in held, x, flat.bottom, flat.top + reach))
    if sum(holds for holds, *_ in nails) == rows:
        for number, (_, x, head, point) in enumerate(sorted(nails, reverse=True)):
            drawing.nail(x, head, point, "" if number else "nail")


def dimensioned(work: Work, beside_beam: bool = False) -> tuple[Scene, str] | None:
    """For the question, with its caption. None if too little is known of the section."""
    known, alpha = work.section.given, work.actions.angle
    if not (work.section.parts or (known.depth and known.width)) or not (shown := as_set(work)):
        return None
    p, (given, length, points, true) = work.p, shown
    section, slant = given.numeric, alpha.value if alpha else 0
    loading = amount(alpha, "size") if alpha and cos(slant) > 0 else ""
    if loading and unknowns_in(p, [alpha]):
        slant, true = copysign(_ANY_ANGLE, slant), False
    if not section.parts:
        outline = Envelope(section).dimensions(length).axes(p.convention.y).points(points)
        if loading:
            outline.load(slant, loading)
        caption = "The section just fills the dashed rectangle."
        return outline.scene(), caption if true else f"{caption} It is not to scale."
    numbered = not given.words and 1 < len(section.parts) <= MOST_NUMBERED
    numbered &= not p.worked.get(("parts unlisted", work.section))
    several = len(section.used_materials) > 1
    if beside_beam and (box := extent(section)).width < 3 * box.depth:
        scale = common_scale(section, height=92 if numbered or several else 76)
        drawing = SectionDrawing(section, scale=scale, parts=numbered and not several)
    else:
        drawing = legible(section, parts=numbered and not several)
    glued(given, drawing, "glue line")
    _nail(work, drawing)
    for height in given.glue_lines if len(section.parts) == 1 else ():
        below_top = section.bounds.depth - height.value
        drawing.dimensions(Dim(section.level(height.value), section.bounds.top, length(below_top)))
    shaded = list(p.worked.get(("shaded", work.section), ()))
    if len(shaded) == 1:
        pairs = zip(work.section.numeric.parts, section.parts, strict=True)
        drawing.shade(*(part.shape for own, part in pairs if own.shape in shaded[0]))
    if given.rolled:
        unit = unit_of(given.parts[0].width).name
        drawing.auto_dimensions(lambda size: p.length(size, unit))
    else:
        drawing.auto_dimensions(length)
    if loading:
        drawing.load(-slant, "plane of loading", loading)
    if p.worked.get(("product asked", work.section)):
        directions(p, drawing)
    for letter, (x, y) in points.items():
        drawing.point(x, y, letter)
    if several and len(section.used_materials) <= 4:
        drawing.materials({each.name: name_of(each) for each in section.used_materials})
    return drawing.scene(), scale_note(drawing) if true else "The section is not to scale."


@figure
def sketch_parts(work: Work, parts: Sequence[Part], from_axis: bool) -> None:
    """The numbered parts, with the height of each one's centroid if there is room.

    Where symmetry gives the centroid, the table has only the heights `from_axis`.
    """
    if len(parts) > MOST_NUMBERED:
        return
    section = Section(parts, work.section.numeric.materials)
    names = [str(number) for number in range(1, len(parts) + 1)]
    labels = [rf"$\bar{{y}}_{name}$" for name in names]
    if from_axis:
        axis = section.centroid_y + 1e-6 * section.bounds.depth
        above = (part.shape.centroid[1] > axis for part in parts)
        labels = [f"$h_{n}$" if is_above else "" for n, is_above in enumerate(above, 1)]
    tries: list[tuple[list[str], list[str]]] = [(labels, []), ([""] * len(names), [])]
    if not (from_axis or work.section.restrained) and len(parts) <= _MOST_ACROSS and section.Ixy:
        tries.insert(0, (labels, [rf"$\bar{{x}}_{name}$" for name in names]))
    for heights, across in tries:
        scene = numbered_parts(section, names, heights, r"$\bar{y}$", from_axis, across)
        if not collisions(scene):
            return work.p.sketch(scene)

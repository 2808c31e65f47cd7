"""Where the neutral axis lies, and how the stress varies across a section."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import pairwise
from math import atan, cos, isclose, pi, sin

from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Point, Polygon
from derive.mechanics.stress import Stresses
from problems.figures.dimensions import extent
from problems.figures.eccentric import offset_bar, superposition
from problems.figures.profiles import Profile, Run, profiles
from problems.figures.scene import Scene, collisions
from problems.figures.section import SectionDrawing
from problems.steps.section.figures import MOST_NUMBERED, full_scale, scale_note
from problems.steps.section.parts import is_symmetrical
from problems.steps.section.principal import axis_labels
from problems.steps.section.wording import name_of
from problems.steps.step import Work, figure
from problems.steps.stress.loading import Fibre, is_skew
from problems.worksheet.quantity import amount
from problems.worksheet.working import Working

_MOST_LABELLED_RUNS = 4
_LONGEST_NAME = 14
# A corner that is known by its place needs no name beside it.
_SHORT = dict.fromkeys(("top_left", "top_right", "bottom_left", "bottom_right"), "")


@figure
def sketch_points(work: Work, field: Stresses, fibres: Sequence[Fibre]) -> None:
    """The section with the stress at each point, and the neutral axis where that is on it."""
    w, plain = work.p, not work.section.numeric.used_materials[1:]
    names = {fibre.point: _SHORT.get(fibre.tag, fibre.tag) for fibre in fibres[:MOST_NUMBERED]}
    on_it = _ends(field)[0] * _ends(field)[1] < 0

    def draw(with_axes: bool, with_values: bool) -> Scene:
        drawing = _tilted(work)
        if with_axes:
            drawing.axes(*axis_labels(w))
        if on_it:
            x, y = _point_on_axis(field)
            drawing.neutral_axis(y, x=x, angle=field.neutral_axis_angle or 0)
        for point, name in names.items():
            value = w.label(field.at(*point), "MPa") if with_values else ""
            drawing.point(*point, ": ".join(filter(None, (name, value))))
        return drawing.scene()

    caption = "The stress grows with distance from the neutral axis."
    if not on_it:
        caption = "The neutral axis misses the section, which is all in stress of one sign."
    axes = not all(fibre.outermost for fibre in fibres)
    tries = (draw(*detail) for detail in ((axes, plain), (axes, False), (False, False)))
    w.sketch(_first_clear(tries), caption=caption)


@figure
def sketch_axis(work: Work, field: Stresses, moments: Point) -> None:
    """The axes, the plane of loading and the neutral axis with its angle.

    `moments` are those about x and about y.
    """
    w, angle = work.p, field.neutral_axis_angle or 0
    x, y = _point_on_axis(field)
    load = -atan(moments[1] / moments[0]) if moments[0] else pi / 2
    caption = "The neutral axis is not at right angles to the plane of loading."
    if isclose(angle, load, abs_tol=1e-6):
        caption = "Here the neutral axis is at right angles to the plane of loading."
    if field.direct:
        caption = "The direct stress moves the neutral axis off the centroid."
    if not _ends(field)[0] * _ends(field)[1] < 0:
        x, y = field.section.centroid_x, field.section.centroid_y
        caption = "The neutral axis misses the section. It is parallel to the line drawn."

    def draw(with_load: bool, with_axes: bool, with_angle: bool) -> Scene:
        drawing = _tilted(work)
        if with_axes:
            drawing.axes(*axis_labels(w))
        if with_load and not field.direct:
            drawing.load(load, "plane of loading")
        label = r"$\beta$" if with_angle else ""
        return drawing.neutral_axis(y, x=x, angle=angle, angle_label=label).scene()

    details = (True, True, True), (False, True, True), (False, False, True), (False, False, False)
    w.sketch(_first_clear(draw(*detail) for detail in details), caption=caption)


def _tilted(work: Work) -> SectionDrawing:
    section = work.section.numeric
    return SectionDrawing(section, scale=full_scale(section), tilt=work.section.tilt)


def _first_clear(scenes: Iterable[Scene]) -> Scene:
    """The first whose labels all stand clear, or else the last."""
    for scene in scenes:
        if not collisions(scene):
            break
    return scene


def _point_on_axis(field: Stresses) -> Point:
    """The centroid, or else a point between the extreme fibres, which is sure to be in view."""
    section, (least, greatest) = field.section, _ends(field)
    if not field.direct:
        return section.centroid_x, section.centroid_y
    (a, b), (c, d) = (section.farthest(k * field.per_x, k * field.per_y) for k in (-1, 1))
    share = least / (least - greatest)
    return a + share * (c - a), b + share * (d - b)


@figure
def sketch_sum(w: Working, field: Stresses, points: Mapping[str, Point]) -> None:
    """The direct stress, the bending stress about one axis, and their sum."""
    section, box = field.section, field.section.bounds
    x, y = section.centroid_x, section.centroid_y
    faces = [(box.left, y), (box.right, y)] if field.per_x else [(x, box.top), (x, box.bottom)]
    first, second = (field.at(*face) for face in faces)
    blocks = [
        ("Direct", field.direct, field.direct),
        ("Bending", first - field.direct, second - field.direct),
        ("Total", first, second),
    ]
    ends, caption = None, "The stresses add. Tension is drawn to the right."
    if field.per_x:
        names = {round((u - box.left) / box.width, 6): name for name, (u, _) in points.items()}
        ends = names.get(0, "L"), names.get(1, "R")
        caption = "The stresses add, from left to right. Tension is drawn above the line."
    w.sketch(superposition(blocks, partial(w.label, unit="MPa"), ends), caption=caption)


def loaded_length(work: Work) -> list[Scene]:
    """For the question: a bar from the side, if it carries only a force above or below its axis."""
    N, e = work.actions.axial, work.actions.ey
    if (
        work.beam
        or not (work.section and N and e)
        or work.actions.numeric.moment
        or is_skew(work.case)
    ):
        return []
    if not (work.section.parts and is_symmetrical(work, 1)):
        return []
    offset = e.value / work.section.numeric.bounds.depth
    if not 0.2 <= abs(offset) <= 0.5:
        return []
    return [offset_bar(offset, N.value > 0, amount(N, "size"), amount(e, "size"))]


@figure
def sketch_blocks(
    w: Working,
    fields: Mapping[str, Stresses],
    levels: Sequence[float] = (),
    with_strain: bool = False,
) -> None:
    """Strain and stress against distance from the neutral axis, which is drawn level.

    `fields` are one or two loadings, by their titles. The stress is labelled at the `levels` too.
    """
    field = next(iter(fields.values()))
    section, angle = field.section, field.neutral_axis_angle or 0
    c, s = cos(angle), sin(angle)

    def turn(x: float, y: float) -> Point:
        return x * c + y * s, y * c - x * s

    def stress(v: float, loaded: Stresses = field) -> float:
        return loaded.at(-v * s, v * c)

    turned = turned_section(section, angle) if angle else section
    spans: list[tuple[float, Sequence[float]]] = []
    names: list[str] = []
    for material in section.used_materials:
        m, name = section.modular_ratio(material.name), material.name
        low, high = (turn(*section.farthest(-k * s, k * c, name))[1] for k in (-1, 1))
        for start, end in _spans(turned, name, low, high):
            hair = 1e-6 * (end - start)
            inside = sorted({v for v in levels if start + hair < v < end - hair and not angle})
            spans += [(m, pair) for pair in pairwise([start, *inside, end])]
        names += [name_of(material)] * (len(spans) - len(names))
    low, high = min(span[0] for _, span in spans), max(span[1] for _, span in spans)

    box = extent(turned)
    scale = (68 if len(section.used_materials) == 1 else 88) / box.depth
    squeeze = min(
        1.0, (110 if section.reference.E or len(fields) > 1 else 190) / (box.width * scale)
    )
    if squeeze > 0.6:
        scale, squeeze = scale * squeeze, 1.0
    drawing = SectionDrawing(turned, scale=scale, squeeze=squeeze)
    if stress(low) * stress(high) < 0 and (len(fields) == 1 or not field.direct):
        drawing.neutral_axis(low + (high - low) * stress(low) / (stress(low) - stress(high)))
    diagrams = [
        _stress_profile(w, [[(v, m * stress(v, each)) for v in span] for m, span in spans], title)
        for title, each in fields.items()
    ]
    if section.used_materials[1:] and max(map(len, names)) <= _LONGEST_NAME:
        diagrams[0] = diagrams[0]._replace(names=names)
    notes = ["The section is turned so that the neutral axis is level." if angle else ""]
    if len(fields) > 1:
        diagrams = [diagram._replace(signs=False) for diagram in diagrams]
        notes.append("Stress, with tension to the right.")
    elif (E := section.reference.E) and (with_strain or len(section.used_materials) > 1):
        strain = [[(v, stress(v) / E) for v in (low, high)]]
        diagrams.insert(0, Profile(strain, "Strain", partial(w.label, unit="um/m"), signs=False))
    notes.append(scale_note(drawing))
    # Two plain diagrams are kept narrow enough to stand beside their working.
    plain = len(fields) > 1 and len(spans) == 1 and drawing.width < 70
    scene = profiles(drawing, *diagrams, width=270) if plain else profiles(drawing, *diagrams)
    w.sketch(scene, caption=" ".join(filter(None, notes)))


def turned_section(section: Section, angle: float) -> Section:
    """Its outline, turned clockwise about the origin."""
    c, s = cos(angle), sin(angle)
    parts = [
        Part(
            Polygon([(x * c + y * s, y * c - x * s) for x, y in part.shape.outline()]),
            part.material,
            part.hole,
        )
        for part in section.parts
    ]
    return Section(parts, section.materials)


def _ends(field: Stresses) -> list[float]:
    """The least and greatest stress of the transformed section."""
    return [field.at(*field.section.farthest(k * field.per_x, k * field.per_y)) for k in (-1, 1)]


def _spans(section: Section, material: str, low: float, high: float) -> list[list[float]]:
    """The heights over which a material is found, between its exact extremes."""
    mine = (p for p in section.parts if section.material(p.material).name == material)
    spans: list[list[float]] = []
    for bottom, top in sorted(p.shape.bounds[1::2] for p in mine if not p.hole):
        if spans and bottom <= spans[-1][1] + 1e-6 * (high - low):
            spans[-1][1] = max(spans[-1][1], top)
        elif top > low and bottom < high:
            spans.append([bottom, top])
    spans[0][0], spans[-1][1] = low, high
    return spans


def _stress_profile(w: Working, runs: list[Run], title: str) -> Profile:
    label = partial(w.label, unit="MPa")
    if len(runs) <= _MOST_LABELLED_RUNS:
        return Profile(runs, title, label)
    ends = sorted((point for run in runs for point in run), key=lambda point: point[1])
    return Profile(runs, title, marks=[(y, v, label(v)) for y, v in (ends[0], ends[-1])])

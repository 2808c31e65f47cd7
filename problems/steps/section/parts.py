"""A section as the simple shapes that a table can hold, and the places of its edges."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from derive.algebra.expr import Expr
from derive.mechanics.properties import Missing
from derive.mechanics.section import Part, Section
from derive.mechanics.shapes import Polygon
from derive.theory import formula
from problems.page.text import runs
from problems.refusals import Refusal
from problems.steps.section import forms
from problems.steps.section.given import stated_size
from problems.steps.section.splitting import Strip, split
from problems.steps.situation.sections import GivenPart
from problems.steps.step import Work, once
from problems.worksheet.pruning import ZERO
from problems.worksheet.quantity import Quantity
from problems.worksheet.terms import collected

_WAYS = {"right": (0, 1), "left": (0, -1), "up": (1, 1), "down": (1, -1)}


class Simple(NamedTuple):
    """A part, or a piece of a polygon, with the sizes that its form's formulas take.

    Its centroid is `X` from the section's left edge and `Y` above its bottom. `source` is the
    place of the given part that it came from.
    """

    name: str
    part: Part
    form: forms.Form
    sizes: dict[str, Expr]
    X: Expr
    Y: Expr
    source: int = 0


@once("section")
def simple_parts(work: Work) -> list[Simple]:
    found: list[Simple] = []
    for index, given in enumerate(work.section.parts):
        if isinstance(given.numeric.shape, Polygon) and given.points:
            strips = _strips(work, given, given.numeric.shape, len(found))
            found += [strip._replace(source=index) for strip in strips]
        else:
            form, sizes, centroid = _simple(given)
            X, Y = (collected(centroid[axis] - origin(work, axis)) for axis in (0, 1))
            found.append(Simple(given.name, given.numeric, form, sizes, X, Y, index))
    return found


def _simple(given: GivenPart) -> tuple[forms.Form, dict[str, Expr], list[Expr]]:
    b, d, centroid = given.width, given.depth, [given.x, given.y]
    if given.outline == "rectangle":
        return forms.RECTANGLE, {"b": b, "d": d}, centroid
    if given.outline == "circle":
        return forms.CIRCLE, {"d": d}, centroid
    if given.outline == "semicircle":
        r, (axis, way) = collected(d / 2), _WAYS[given.facing]
        # Not times `way`: a multiple of a proved term does not cancel with the term itself.
        rise = formula("semicircle/centroid")(r=r)
        centroid[axis] = centroid[axis] + rise if way > 0 else centroid[axis] - rise
        return forms.SEMICIRCLE if axis else forms.SIDEWAYS_SEMICIRCLE, {"r": r}, centroid
    if given.outline == "triangle":
        centroid[1] += formula("triangle/centroid")(d=d) - d / 2
        return forms.ISOSCELES, {"b": b, "d": d}, centroid
    sizes = {"a": given.top_width, "b": b, "d": d}
    centroid[1] += formula("trapezoid/centroid")(**sizes) - d / 2
    return forms.TRAPEZOID, sizes, centroid


def parts_named(section: Section, name: str) -> list[int]:
    """Their places in the section's list. Letter case is forgiven."""
    if not section.parts:
        raise Missing("shape")
    found = [i for i, part in enumerate(section.parts) if part.name.casefold() == name.casefold()]
    if not found:
        names = list(dict.fromkeys("".join(runs(p.name)) for p in section.parts if p.name))
        fix = f"It has: {', '.join(names[:9])}." if names else "Give that part a 'name'."
        raise Refusal(f"the section has no part '{''.join(runs(name))}'. {fix}")
    return found


def part_named(section: Section, name: str) -> int:
    first, *others = parts_named(section, name)
    if others:
        raise Refusal(f"several parts are called '{''.join(runs(name))}'. Rename all but one.")
    return first


@once("section")
def centroid_above_base(work: Work, index: int) -> Quantity:
    """Of one of the given parts. A later table of the parts takes it up."""
    given = work.section.parts[index]
    if given.points:
        raise Refusal("a polygon has no standard centroid. Make it a section of its own.")
    form, _, (_, y) = _simple(given)
    flat = given.outline == "semicircle" and given.facing == "up"
    rise = collected(y - given.y + (0 if flat else given.depth / 2))
    why = f"Use the standard result for a {form.name}."
    half = given.numeric.shape.bounds.depth / 2
    if rise.value < 0.999 * half:
        why += " Most of its area is low down, so its centroid is below half its height."
    found = work.line("ybar_c", rise, why, unit="mm")
    work.p.worked["above base", given.numeric] = found
    if abs(rise.value - half) > 0.001 * half:
        wrong = given.depth / (4 if given.outline == "semicircle" else 2)
        work.slip(found, wrong, f"Putting the centroid of the {form.name} at half its height")
    return found


def _strips(work: Work, given: GivenPart, polygon: Polygon, before: int) -> Iterator[Simple]:
    box = work.section.numeric.bounds
    noise = 1e-10 * max(box.width, box.depth)
    for number, strip in enumerate(split(polygon), before + 1):
        shape, (form, sizes) = strip.polygon(), _form_of(strip)
        x, y = shape.centroid
        values = {**sizes, "X": x - box.left, "Y": y - box.bottom}
        read = {
            letter: work.p.measured(
                f"{letter}_{number}", value * (abs(value) > noise), "mm", work.section
            )
            for letter, value in values.items()
        }
        part = Part(shape, given.material, given.hole)
        yield Simple(given.name, part, form, {s: read[s] for s in sizes}, read["X"], read["Y"])


@once("section")
def origin(work: Work, axis: int) -> Expr:
    """The coordinate of the section's left edge (axis 0) or of its bottom (axis 1)."""
    if not work.section.parts:
        return ZERO
    return _coordinate(work, axis, work.section.numeric.bounds[axis])


def from_edge(work: Work, axis: int, coordinate: float) -> Expr:
    """How far that x is from the section's left edge, or that y above its bottom."""
    return collected(_coordinate(work, axis, coordinate) - origin(work, axis))


def _coordinate(work: Work, axis: int, value: float) -> Expr:
    section = work.section
    return section.coordinate(axis, value) or work.p.measured("XY"[axis], value, "mm", section)


@once("section")
def overall(work: Work, axis: int) -> Expr:
    """The section's overall width (axis 0) or depth (axis 1)."""
    if not work.section.parts:
        return stated_size(work, axis)
    size = from_edge(work, axis, work.section.numeric.bounds[axis + 2])
    name, words = ("D", "deep") if axis else ("B", "wide")
    found = work.read_off(name, size, "mm")
    if found is not size:
        work.p.say(f"The section is {found:s} = {work.p.length(size.value)} {words} overall.")
    return found


def _form_of(strip: Strip) -> tuple[forms.Form, dict[str, float]]:
    (left, right), (start, end), d = strip.below, strip.above, strip.top - strip.bottom
    b, a = right - left, end - start
    if abs(a - b) < 1e-9 * b:
        return forms.RECTANGLE, {"b": b, "d": d}
    if a and b:
        return forms.TRAPEZOID, {"a": a, "b": b, "d": d}
    base, apex = (b, start - left) if b else (a, left - start)
    if abs(2 * apex - base) < 1e-9 * base:
        return forms.ISOSCELES, {"b": base, "d": d}
    apex = apex if abs(apex) > 1e-9 * base else 0.0
    return forms.TRIANGLE if b else forms.HANGING_TRIANGLE, {"a": apex, "b": base, "d": d}


@once("section")
def is_symmetrical(work: Work, axis: int) -> bool:
    """Whether the parts mirror each other left to right (axis 0), or top to bottom (axis 1)."""
    section = work.section.numeric
    if not section.parts:
        return not (work.section.given.centroid_y if axis else work.section.given.centroid_x)
    return section.kept(_is_unchanged, *((1, -1) if axis else (-1, 1)))


def has_half_turn(work: Work) -> bool:
    """Whether half a turn about its centroid leaves it as it was, as it does a zed."""
    return bool(work.section.parts) and work.section.numeric.kept(_is_unchanged, -1, -1)


def _is_unchanged(section: Section, x_sign: int, y_sign: int) -> bool:
    """When x and y, from the centroid, are multiplied by these signs."""
    return section.kept(_outlines, 1, 1) == _outlines(section, x_sign, y_sign)


def _outlines(section: Section, x_sign: int, y_sign: int) -> Counter[object]:
    x0, y0 = section.centroid_x, section.centroid_y
    size = max(section.bounds.width, section.bounds.depth)
    sx, sy = 1e10 * x_sign / size, 1e10 * y_sign / size  # so that ten figures are compared

    def key(part: Part) -> object:
        points = {(round(sx * (x - x0)), round(sy * (y - y0))) for x, y in part.shape.outline()}
        return section.modular_ratio(part.material), part.hole, frozenset(points)

    return Counter(map(key, section.parts))


def is_concentric(work: Work, axis: int = 1) -> bool:
    """Whether it is a few rectangles and circles, all centred on one centroidal axis."""
    section, parts = work.section.numeric, simple_parts(work)
    if not parts:
        return False
    middle = section.centroid_y if axis else section.centroid_x
    return len(parts) <= 5 and all(
        simple.form in (forms.RECTANGLE, forms.CIRCLE)
        and abs(simple.part.shape.centroid[axis] - middle) < 1e-9 * section.bounds.depth
        for simple in parts
    )

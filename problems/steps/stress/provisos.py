"""That the fibre which a step picked is still the critical one, when a slip is replayed."""

from __future__ import annotations

import math

from derive.algebra.expr import lift
from derive.mechanics.shapes import Point
from problems.steps.section.properties import centroid
from problems.steps.step import Work
from problems.steps.stress.field import StressField
from problems.worksheet.evaluation import real_value
from problems.worksheet.provisos import Values
from problems.worksheet.quantity import Quantity


def keep_bent(work: Work, sigma: Quantity, field: StressField) -> None:
    """The stress is an extreme only while each moment bends the section the same way."""
    for M in filter(None, (field.M_x, field.M_y)):
        work.p.provisos.rising(sigma, *((0, M) if M.value > 0 else (M, 0)))


def keep_outermost(
    work: Work, sigma: Quantity, field: StressField, sign: int, point: Point, material: str
) -> None:
    """The stress is an extreme only while that point is the farthest from the neutral axis."""
    if not (field.gradients or (field.M_x and field.M_y)):
        return keep_bent(work, sigma, field)
    section, up = work.section.numeric, 1 if work.p.convention.y == "up" else -1
    slopes = field.bending(1, 0), field.bending(0, up)

    def holds(values: Values) -> bool:
        dx, dy = (sign * real_value(slope, values) for slope in slopes)
        if not 0 < math.hypot(dx, dy) < math.inf:
            return False
        x, y = section.farthest(dx, dy, material)
        reach = (x - section.centroid_x) * dx + (y - section.centroid_y) * dy
        return (x - point[0]) * dx + (y - point[1]) * dy <= 1e-3 * abs(reach)

    work.p.provisos.add(sigma, slopes, holds)


def keep_farther(work: Work, line: Quantity, material: str, above: bool) -> None:
    """The line takes the material's fibre `above` the axis, or that below, to be the farther."""
    section, ybar = work.section, centroid(work, 1)

    def holds(values: Values) -> bool:
        numeric = section.numeric
        levels = numeric.bounds.bottom, *(numeric.farthest(0, k, material)[1] for k in (-1, 1))
        base, low, high = (real_value(section.coordinate(1, y) or lift(y), values) for y in levels)
        excess = (low + high) / 2 - base - real_value(ybar, values)
        return (excess if above else -excess) >= -1e-6 * (high - low)

    if isinstance(ybar, Quantity) and ybar.expr:
        work.p.provisos.add(line, [ybar], holds)

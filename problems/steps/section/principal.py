"""The principal axes of a section that has a product of area."""

from __future__ import annotations

import math
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, call
from problems.figures.section import SectionDrawing
from problems.steps.section.figures import directions, drawn
from problems.steps.section.properties import (
    product,
    second_moment,
    second_moment_y,
)
from problems.steps.section.transformed import section_of
from problems.steps.step import Found, Where, Work, once, step
from problems.worksheet.quantity import Quantity
from problems.worksheet.working import Working


class Inertia(NamedTuple):
    """About the centroid. `I_xy` is in the lecturer's convention, and None where it is zero."""

    I_x: Quantity
    I_y: Quantity | None = None
    I_xy: Quantity | None = None

    def values(self) -> dict[str, Expr | float]:
        """By the names that the proved formulas use."""
        return {"I_x": self.I_x, "I_y": self.I_y or 0, "I_xy": self.I_xy or 0}


def principal_moments(p: Working, inertia: Inertia) -> tuple[Quantity, Quantity]:
    why = (
        "As the axes turn about the centroid, the product of area vanishes at one position. The "
        "second moments about these principal axes are the greatest and the least of all."
    )
    I_1 = p.line(p.fresh("I_1"), p.use("perpendicular-axis/major", **inertia.values()), why)
    return I_1, p.line(p.fresh("I_2"), p.use("perpendicular-axis/minor", **inertia.values()))


def principal_angle(p: Working, inertia: Inertia) -> Quantity:
    """From x to the nearer principal axis, turning towards y. The second moments must differ."""
    return p.line(
        p.fresh("theta"),
        p.use("perpendicular-axis/angle", **inertia.values()),
        r"The nearer principal axis lies at $\theta$ from the $x$ axis, turning towards $y$.",
        unit="deg",
    )


def anticlockwise(p: Working, angle: Quantity) -> Quantity:
    """An angle that turns from x towards y, as one that turns anticlockwise on the page."""
    if p.convention.y == "up":
        return angle
    why = "With $y$ downward, turning towards $y$ is clockwise, so change the sign."
    return p.line(p.fresh(f"{angle.name}_a"), -angle, why, unit="deg")


def axis_labels(p: Working) -> tuple[tuple[str, str], float]:
    """What `SectionDrawing.axes` takes to draw x and y in the lecturer's convention."""
    return (("$x$", "$y$"), 0.0) if p.convention.y == "up" else (("$y$", "$x$"), -math.pi / 2)


def show_axes(p: Working, drawing: SectionDrawing, beside: bool = False) -> SectionDrawing:
    """Draw x and y in the lecturer's convention, through the centroid or `beside` the section."""
    return directions(p, drawing) if beside else drawing.axes(*axis_labels(p))


@once("section")
def inertia_of(work: Work) -> Inertia:
    return Inertia(second_moment(work), second_moment_y(work), product(work))


def given_inertia(work: Work, skew: bool) -> Inertia:
    """Of a section with no product of area. I_x is None where a modulus stands in for it."""
    given = work.section.given
    known = given.Ixx or given.depth or not given.section_modulus
    I_x = second_moment(work) if known else cast(Quantity, None)
    return Inertia(I_x, second_moment_y(work) if skew else None)


@once("section")
def _principal(work: Work) -> tuple[Quantity, Quantity]:
    inertia = inertia_of(work)
    if inertia.I_xy:
        return principal_moments(work.p, inertia)
    work.p.say("With no product of area, $x$ and $y$ are themselves the principal axes.")
    both = inertia.I_x, cast(Quantity, inertia.I_y)
    return work.line("I_1", call("max", *both)), work.line("I_2", call("min", *both))


def _check_invariant(work: Work) -> None:
    (I_1, I_2), inertia = _principal(work), inertia_of(work)
    why = "Turning the axes leaves $I_xI_y - I_{xy}^2$ as it was, so the principal values give"
    I_y, I_xy = cast(Quantity, inertia.I_y), inertia.I_xy or 0
    again = work.line("Iprime_x", I_1 * (I_2 / I_y) + I_xy * (I_xy / I_y if I_xy else 0), why)
    work.p.agree(again, inertia.I_x, "This is the second moment about $x$.")


def _moment(index: int, work: Work, where: Where) -> Found:
    label = f"{('greater', 'lesser')[index]} principal second moment of area"
    return Found(_principal(work)[index], label, "", partial(_check_invariant, work))


I1, I2 = (
    step(
        f"I{index + 1}",
        "second_moment",
        "Principal second moments",
        true=partial(lambda i, case, where: section_of(case).principal_axes[i], index),
        needs="section",
        hint="They are the centre of Mohr's circle, plus and minus its radius.",
    )(partial(_moment, index))
    for index in (0, 1)
)


@step(
    "principal_angle",
    "angle",
    "Principal axes",
    true=lambda case, where: section_of(case).principal_axes.angle,
    needs="section",
    hint="Find the angle at which the product of area vanishes, then see which axis that is.",
)
def angle_of_major_axis(work: Work, where: Where) -> Found:
    p, section, inertia = work.p, work.section.numeric, inertia_of(work)
    true = section.principal_axes.angle
    if not inertia.I_xy:
        p.say("With no product of area, the axis of the greater second moment is $x$ or $y$.")
        angle = work.carried("theta", true, "deg")
    elif math.isclose(section.Ixx, section.Iyy, rel_tol=1e-9):
        p.say("With equal second moments about $x$ and $y$, the axes lie at half a right angle.")
        angle = work.carried("theta", true, "deg")
    else:
        towards_y = principal_angle(p, inertia)
        if section.Ixx > section.Iyy:
            p.say("As $I_x > I_y$, that is the axis of the greater second moment.")
        angle = anticlockwise(p, towards_y)
        work.slip(angle, 2 * angle, r"Giving $2\theta$ for $\theta$")
        if section.Iyy > section.Ixx:
            right = p.measured("phi", math.pi / 2, "deg", of=())
            why = r"As $I_y > I_x$ that is the axis of $I_2$, so turn by $\phi = 90^\circ$."
            turned = angle + right if true > 0 else angle - right
            angle = work.line("theta_major", turned, why, unit="deg")
    if section.parts and p.illustrated:
        drawing = drawn(section).axes(*axis_labels(p)).axes(("1", "2"), true)
        caption = "The principal axes"
        p.defer(lambda: p.sketch(drawing.scene(), caption=caption))

    def check() -> None:
        I_1, turned = _principal(work)[0], angle
        if p.convention.y == "down" and angle.value:
            why = "The formula for turned axes takes its angle from $x$ towards $y$."
            turned = work.line("theta_u", -angle, why, unit="deg")
        why = "Turn the axes through that angle, and find the second moment about the new axis."
        rotated = p.use("perpendicular-axis/rotated", **inertia.values(), theta=turned)
        p.agree(work.line("I_u", rotated, why), I_1, "This is the greater principal value.")

    label = "angle from the horizontal to the axis of the greater principal second moment"
    return Found(angle, label, "taking anticlockwise as positive", check)

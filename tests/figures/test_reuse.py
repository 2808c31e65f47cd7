"""Parts that are drawn once and copied must not make a figure depend on those before it."""

import pytest

from derive.mechanics.beam import Beam, Couple, DistributedLoad, PointLoad, Support
from derive.mechanics.section import Section
from problems.figures import beam_view, supports
from problems.figures.beam import BeamDrawing
from problems.figures.canvas import Canvas, reusable
from problems.figures.section import SectionDrawing


def test_a_part_is_drawn_once_and_stays_as_it_was():
    calls = []

    @reusable
    def tick(canvas, x):
        calls.append(x)
        canvas.line(x, 0, x, 5)
        return 5

    first, second = Canvas(), Canvas()
    assert tick(first, 1.0) == 5
    first.dot(9, 9)
    assert tick(second, 1.0) == 5
    assert calls == [1.0]
    assert second.scene("").paths == first.scene("").paths[:1]


@pytest.mark.parametrize("zeros", [(0.0, -0.0), (-0.0, 0.0)])
def test_the_sign_of_an_earlier_zero_does_not_show(zeros):
    @reusable
    def stroke(canvas, x, end):
        canvas.line(x, 1.0, *end)

    for zero in zeros:
        stroke(canvas := Canvas(), zero, (zero, 2.0))
        assert repr(canvas.scene("").paths[0].lines) == "((0.0, 1.0, 0.0, 2.0),)"


def test_a_part_cannot_lose_its_label_unnoticed():
    with pytest.raises(AssertionError):
        reusable(lambda canvas: canvas.label("A", 0, 0))(Canvas())


def test_beams_that_share_parts_are_drawn_as_they_would_be_afresh(monkeypatch):
    udl = DistributedLoad(0, 6000, 2, 2)
    loadings = [
        [udl],
        [udl, PointLoad(3000, 5)],
        [udl, PointLoad(3000, -5)],
        [udl, Couple(3000, 5)],
        [udl, Couple(3000, -5)],
        [DistributedLoad(0, 6000, -2, -2)],
    ]
    holds = [
        [Support("pin", 0), Support("roller", 6000)],
        [Support("pin", 0), Support("roller", 6000, settlement=4)],
        [Support("fixed", 0)],
        [Support("fixed", 6000)],
    ]

    def scenes():
        drawings = [BeamDrawing(Beam(6000, held, loads)) for held in holds for loads in loadings]
        return [each.dimensions(str).points({0: "A", 3000: "B"}).scene() for each in drawings]

    copied = scenes()
    for module in (beam_view, supports):
        for name, value in vars(module).items():
            if hasattr(value, "__wrapped__"):
                monkeypatch.setattr(module, name, value.__wrapped__)
    assert scenes() == copied


@pytest.mark.parametrize(
    "draw",
    [lambda: Canvas().scene(""), lambda: Canvas().polygon([]), lambda: SectionDrawing(Section())],
)
def test_nothing_has_no_extent(draw):
    with pytest.raises(ValueError, match=r"nothing to draw|needs some points"):
        draw()

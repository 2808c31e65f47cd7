"""The shear templates against a model of thin strips."""

import pytest
from pytest import approx

from problems.audit.printed import lines_read_back
from problems.topics.shear._shared import shear_profile
from tests.templates.slices import elastic, strips, welded
from tests.templates.support import data, variants


def first_moment(cut, above):
    centre, _ = elastic(cut)
    return sum((y - centre) * A for y, A in cut if y > above)


@pytest.mark.parametrize("units", ["si", "us"])
def test_rectangle(units):
    for variant in variants("shear/rectangle", 20, units):
        given, found = data(variant)
        b, d, t, L = (given[name] for name in "bdtL")
        V = given["w"] * L / 2 if "w" in given else given["W"] * (1 - given["a"] / L)
        cut = strips((b, d - t), (b, t))
        (centre, I), Q = elastic(cut), first_moment(cut, d - t)
        expected = [V, V * first_moment(cut, centre) / (I * b), Q, V * Q / (I * b)]
        assert list(found.values()) == approx(expected, rel=1e-4)
        variant.solution()
        assert list(lines_read_back(variant.problem.lines)) == []


@pytest.mark.parametrize("units", ["si", "us"])
def test_flanged(units):
    for variant in variants("shear/flanged", 20, units):
        given, found = data(variant)
        layers = welded(**given)
        cut, junction = strips(*layers), sum(depth for _, depth in layers[:-1])
        centre, I = elastic(cut)
        assert centre < junction
        stresses = [
            given["V"] * first_moment(cut, y) / I / given["t_w"] for y in (junction, centre)
        ]
        assert list(found.values()) == approx([centre, I, *stresses], rel=1e-4)
        variant.solution()
        assert list(lines_read_back(variant.problem.lines)) == []


def test_the_drawn_curve_passes_through_the_answers():
    for variant in variants("shear/flanged", 6):
        p, (_, found) = variant.problem, data(variant)
        (run,) = shear_profile(p, p.case.section, p.quantities["V"], []).runs
        stresses = [tau for _, tau in run]
        assert (stresses[0], stresses[-1]) == approx((0, 0), abs=1e-9)
        assert approx(found["shear_stress_junction"]) in stresses
        assert max(stresses) == approx(found["shear_stress_max"], rel=0.01)

"""The plastic templates against a model of thin strips."""

import pytest
from pytest import approx

from problems.audit.printed import lines_read_back
from tests.templates.slices import elastic, strips, welded
from tests.templates.support import data, solved, variants


def plastic(cut):
    """The height that halves the area, and the plastic modulus."""
    wanted, middle = sum(A for _, A in cut) / 2, 0
    while wanted > cut[middle][1]:
        wanted -= cut[middle][1]
        middle += 1
    axis = cut[middle][0]
    return axis, sum(abs(y - axis) * A for y, A in cut)


@pytest.mark.parametrize("units", ["si", "us"])
def test_plastic_moment(units):
    shapes = set()
    for variant in variants("plastic/plastic-moment", 20, units):
        given, found = data(variant)
        choices, layers = variant.problem.choices, welded(**given)
        axis, Z_p = plastic(strips(*layers))
        h, M = sum(depth for _, depth in layers) - axis, Z_p * given["sigma_Y"]
        load = 8 * M / given["L"] ** 2 if choices["load"] == "uniform" else 4 * M / given["L"]
        assert found.pop("plastic_axis_depth") == approx(h, rel=0.01)
        assert list(found.values()) == approx([Z_p, M, load], rel=1e-4)
        assert (h < given["t_f"]) == choices["shape"].endswith("flange")
        variant.solution()
        assert list(lines_read_back(variant.problem.lines)) == []
        shapes.add(choices["shape"])
    assert len(shapes) == 3


def symmetrical(shape, b, d, t=0, t_f=0, t_w=0, **_):
    outer, width = {
        "I": ((b, t_f), t_w),
        "box": ((b, t), 2 * t),
        "cross": ((t, (d - t) / 2), b),
    }[shape]
    return strips(outer, (width, d - 2 * outer[1]), outer)


@pytest.mark.parametrize("units", ["si", "us"])
def test_shape_factor(units):
    for variant in variants("plastic/shape-factor", 20, units):
        given, found = data(variant)
        shape, f = variant.problem.choices["shape"], given["sigma_Y"]
        cut = symmetrical(shape, **given)
        (c, I), (_, Z_p) = elastic(cut), plastic(cut)
        assert list(found.values()) == approx([I, f * I / c, Z_p, f * Z_p, Z_p * c / I], rel=1e-4)
        assert (found["shape_factor"] > 1.5) == (shape == "cross")
        variant.solution()
        assert list(lines_read_back(variant.problem.lines)) == []


def test_an_i_that_is_all_web_has_the_shape_factor_of_a_rectangle():
    sizes = {"b": "100 mm", "d": "200 mm", "t_f": "20 mm", "t_w": "100 mm", "sigma_Y": "250 MPa"}
    found = solved("plastic/shape-factor", {"shape": "I", "setting": "frame"}, **sizes)
    assert (found["shape_factor"], found["plastic_moment"]) == approx((1.5, 250))

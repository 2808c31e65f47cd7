import pytest

from tests.templates.support import data, solved, variants

PROPPED = {"L": "3 m", "a": "2 m", "w": "30 kN/m", "W": "20 kN", "I": "40e6 mm**4", "d": "200 mm"}


def test_a_propped_cantilever_with_its_wall_reaction_given():
    found = solved(
        "diagrams/propped", {"setting": "landing", "prop": "measured"}, **PROPPED, R_A="65 kN"
    )
    expected = {"prop_force": 45, "wall_moment_1": -40, "moment_max": 30, "greatest_stress": 100}
    assert found == pytest.approx(expected)


def test_a_rigid_prop():
    found = solved("diagrams/propped", {"setting": "landing", "prop": "rigid"}, **PROPPED)
    assert found["prop_force"] == pytest.approx(110 - 65.880, rel=1e-4)
    assert found["wall_moment_1"] == pytest.approx(-42.639, rel=1e-4)


def test_the_overhang_of_the_channel():
    choices = {"setting": "jetty", "overhang": "right", "uniform load": "whole beam"}
    found = solved("diagrams/overhang", choices, L="3 m", a="1.5 m", w="3 kN/m", W="0 kN")
    assert list(found.values()) == pytest.approx([3.375, 10.125, -3.375, 1.125, 1.8984, 2.25], 1e-4)


@pytest.mark.parametrize("units", ["si", "us"])
def test_the_moment_under_the_load_by_its_influence_line(units):
    for variant in variants("diagrams/simple-span", 25, units):
        given, found = data(variant)
        beam = variant.problem.case.beam
        (spread, point), L = beam.loads, beam.length
        p, q, x = spread.start_at, spread.end_at, point.at
        left = (min(q, x) ** 2 - min(p, x) ** 2) / 2 * (L - x) / L
        right = ((L - max(p, x)) ** 2 - (L - max(q, x)) ** 2) / 2 * x / L
        expected = given["W"] * x * (L - x) / L + given["w"] * (left + right)
        assert found["moment_at_load"] == pytest.approx(expected)


def test_contraflexure_mirrors_the_far_support_in_the_peak():
    for variant in variants("diagrams/overhang", 25):
        given, found = data(variant)
        support = 0 if variant.problem.choices["overhang"] == "right" else given["L"] + given["a"]
        assert found["contraflexure"] == pytest.approx(2 * found["moment_max_at"] - support)


def test_the_cantilever_from_its_free_end():
    for variant in variants("diagrams/cantilever", 25):
        given, found = data(variant)
        a, b, w, W = (given[name] for name in "abwW")
        if "C_B" in given:
            clockwise = given["C_B"] * (
                1 if variant.problem.choices["sense"] == "clockwise" else -1
            )
            expected = {"moment_right": -W * b, "moment_left": -W * b - clockwise}
        else:
            beyond = w * b / (a + b) * b / 2
            expected = {"shear_left": beyond + W, "moment_at_load": -beyond * b / 3}
        assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_the_prop_and_the_stress():
    for variant in variants("diagrams/propped", 25):
        given, found = data(variant)
        L, a, w, W = (given[name] for name in "LawW")
        rigid = 3 * w * L / 8 + W * a**2 * (3 * L - a) / (2 * L**3)
        R = w * L + W - given["R_A"] if "R_A" in given else rigid
        places = (L * i / 2000 for i in range(2001))
        moments = [R * (L - x) - w * (L - x) ** 2 / 2 - W * max(a - x, 0) for x in places]
        stress = max(map(abs, moments)) * given["d"] / 2 / given["I"]
        assert found["prop_force"] == pytest.approx(R)
        assert found["greatest_stress"] == pytest.approx(stress, rel=1e-3)

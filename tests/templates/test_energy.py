import pytest

from tests.templates.support import data, variants


def integral(f, length):
    """Boole's rule, which is exact up to fifth powers."""
    return length / 90 * sum(n * f(length * i / 4) for i, n in enumerate((7, 32, 12, 32, 7)))


def energy(W, w, L, cantilever):
    """Times EI."""
    if cantilever:
        return integral(lambda x: (W * x + w * x**2 / 2) ** 2 / 2, L)
    return integral(lambda x: (W * x / 2 + w * x * (L - x) / 2) ** 2, L / 2)


@pytest.mark.parametrize("units", ["si", "us"])
def test_stored_energy_by_quadrature(units):
    for variant in variants("energy/stored-energy", 25, units):
        given, found = data(variant)
        W, w, L, EI = given["W"], given["w"], given["L"], given["E"] * found["Ixx"]
        cantilever = variant.problem.choices["support"] == "cantilever"
        for name, loads in (("energy_point", (W, 0)), ("energy_uniform", (0, w))):
            assert found[name] == pytest.approx(energy(*loads, L, cantilever) / EI)


def energies(W, w, a, b, overhangs):
    """Those of AB and of BC, times EI."""
    if overhangs:
        left, right = w * (a**2 - b**2) / (2 * a) - W * b / a, -W
    else:
        left, right = (w * (a + b) / 2 + W * arm / (a + b) for arm in (b, a))
    return (
        integral(lambda x: (left * x - w * x**2 / 2) ** 2 / 2, a),
        integral(lambda x: (right * x - w * x**2 / 2) ** 2 / 2, b),
    )


@pytest.mark.parametrize("units", ["si", "us"])
def test_each_share_is_the_rate_of_change_of_its_energy(units):
    for variant in variants("energy/castigliano", 25, units):
        given, found = data(variant)
        W, *rest = (given[name] for name in "Wwab")
        overhangs = variant.problem.choices["beam"] == "overhang"
        more, less = (energies(W + change, *rest, overhangs) for change in (50, -50))
        shares = [
            (x - y) / (100 * given["E"] * given["I"]) for x, y in zip(more, less, strict=True)
        ]
        assert [found["share_AB"], found["share_BC"]] == pytest.approx(shares)
        assert found["deflection"] == pytest.approx(sum(shares))

"""Slopes, deflections, hinges, springs, settlements and steps of EI."""

import random
from dataclasses import replace
from itertools import combinations, product
from math import radians, sqrt

import numpy
import pytest
from pytest import approx

from derive.mechanics import named
from derive.mechanics.beam import (
    RIGID,
    Beam,
    Couple,
    DistributedLoad,
    Mechanism,
    PointLoad,
    Stretch,
    Support,
    analyse,
)
from derive.mechanics.case import Case, results
from derive.mechanics.properties import Missing
from derive.mechanics.section import Material, Section
from tests.mechanics.random_cases import random_beam, random_jointed_beam

L, EI = 5000, 2e13
SIMPLE = [Support("pin", 0), Support("roller", L)]
WALL = Support("fixed", 0)
UDL = [DistributedLoad(0, L, 6, 6)]


def forces(solution):
    return [reaction.force for reaction in solution.reactions]


def test_a_simple_span_under_an_off_centre_load():
    solution = analyse(Beam(L, SIMPLE, [PointLoad(3000, 5e3)], EI))
    assert (solution.slope(0), solution.deflection(3000)) == approx((0.00035, 0.6))
    assert solution.deflection_max() == approx((0.617342, sqrt((L**2 - 2000**2) / 3)))
    assert solution.slope(0, side="left") == solution.slope(0)
    assert (solution.deflection(0), solution.deflection(L)) == (0, 0)


def test_the_greatest_deflection_keeps_its_sign():
    assert analyse(Beam(L, [WALL], [Couple(L, -4e6)])).deflection_max(EI) == approx((-2.5, L))
    twisted = analyse(Beam(L, SIMPLE, [Couple(L / 2, 1e7)]), EI).deflection_max()
    assert twisted == approx((-1e7 * L**2 / (72 * sqrt(3) * EI), L / sqrt(12)))


def test_two_cantilevers_joined_by_a_hinge_need_no_stiffness():
    ends = [WALL, Support("fixed", 3000)]
    solution = analyse(Beam(3000, ends, [DistributedLoad(0, 2000, 10, 10)], hinges=[2000]))
    assert forces(solution) == approx([4e4 / 3, 2e4 / 3])
    assert solution.moment(2000) == 0
    assert solution.slope(2000, EI, "right") == approx(-2e4 / 3 * 1000**2 / (2 * EI))
    assert solution.slope(2000, EI, "left") == approx(0, abs=1e-15)
    with pytest.raises(Missing, match="EI"):
        solution.deflection(2000)


def test_a_prop_that_is_sprung_and_settles():
    beam = Beam(L, [WALL, Support("spring", L, settlement=4, stiffness=900)], UDL)
    prop = (6 * L**4 / (8 * EI) - 4) / (L**3 / (3 * EI) + 1 / 900)
    assert forces(analyse(beam, EI))[1] == approx(prop)
    assert analyse(beam, 3 * EI).deflection(L, EI) == approx(4 + prop / 900)
    with pytest.raises(Missing, match="EI"):
        analyse(beam)


def test_a_determinate_beam_is_not_strained_by_its_supports_moving():
    supports = [Support("spring", 0, stiffness=500), Support("roller", L, settlement=10)]
    assert forces(analyse(Beam(L, supports, UDL))) == approx([15e3, 15e3])
    unloaded = analyse(Beam(L, supports, EI=EI))
    assert (forces(unloaded), unloaded.contraflexure) == ([0, 0], ())
    assert (unloaded.slope(1000), *unloaded.deflection_max()) == approx((10 / L, 10, L))


def test_a_stepped_cantilever_takes_the_sections_stiffness_where_it_has_none():
    beam = Beam(L, [WALL], [PointLoad(L, 800)], [Stretch(0, L / 2, 2 * EI)])
    tip = 3 * 800 * L**3 / (16 * EI)
    assert analyse(beam).deflection(L, EI) == approx(tip)
    assert analyse(beam, EI).strain_energy() == approx(800 * tip / 2)


def test_a_rigid_beam_on_three_springs():
    springs = [Support("spring", x, stiffness=200) for x in (0, L / 2, L)]
    solution = analyse(Beam(L, springs, [PointLoad(L / 4, 1200)], RIGID))
    assert forces(solution) == approx([700, 400, 100])
    assert solution.deflection_max() == approx((3.5, 0))


def test_a_rigid_stretch_is_the_limit_of_a_stiff_one():
    solved = 0
    for seed in range(150):
        beam = random_jointed_beam(random.Random(seed), rigid=True)
        stiff = analyse(replace(beam, EI=[replace(s, EI=min(s.EI, 1e22)) for s in beam.EI]))
        try:
            rigid = analyse(beam)
        except ValueError as error:
            assert "rigid stretch" in str(error) and beam.redundancy > 0
            continue
        solved += 1
        assert forces(rigid) == approx(forces(stiff), rel=1e-4, abs=0.1)
        assert abs(rigid.deflection_max().value) == approx(
            abs(stiff.deflection_max().value), rel=1e-4, abs=1e-4
        )
    assert solved > 100


def test_both_routes_agree_on_ordinary_beams():
    for seed in range(100):
        beam = random_beam(random.Random(seed))
        a, b = analyse(beam, EI), analyse(replace(beam, EI=[Stretch(0, beam.length, EI)]))
        assert forces(a) == approx(forces(b), rel=1e-9)
        assert a.contraflexure == approx(b.contraflexure)
        assert a.strain_energy() == approx(b.strain_energy())
        assert a.deflection_max().value == approx(b.deflection_max().value, rel=1e-9)


def test_the_greatest_deflection_matches_close_sampling():
    for seed in range(60):
        beam = random_jointed_beam(random.Random(seed))
        curve = analyse(beam).curve()
        sampled = max(abs(curve.deflection(beam.length * i / 480)) for i in range(481))
        assert sampled * (1 - 1e-9) <= abs(curve.greatest().value) <= sampled * 1.001


def test_a_thousand_sprung_spans_stay_accurate():
    supports = [Support("spring", 1000 * i, stiffness=4e4) for i in range(1001)]
    solution = analyse(Beam(1e6, supports, [DistributedLoad(0, 1e6, 12, 12)], 1e12))
    assert solution.moment(500_000) == approx(-1e6, rel=1e-8)
    assert solution.deflection(500_000) == approx(0.3, rel=1e-8)
    assert forces(solution) == approx(forces(solution)[::-1], rel=1e-8)


def test_mechanisms_are_those_whose_links_can_move():
    """Every layout on five places, against the rank of the constraints on the links' ends."""
    for kinds in product([None, "pin", "fixed"], repeat=5):
        supports = [Support(kind, x) for x, kind in enumerate(kinds) if kind]
        places = [x for x in (1, 2, 3) if kinds[x] != "fixed"]
        for hinges in (chosen for n in (1, 2, 3) for chosen in combinations(places, n)):
            ends = [0, *hinges, 4]
            held = [s.at for s in supports]
            held += [abs(s.at - 0.1) for s in supports if s.type == "fixed"]
            rows = [numpy.interp(held, ends, motion) for motion in numpy.eye(len(ends))]
            moves = not held or numpy.linalg.matrix_rank(numpy.array(rows)) < len(ends)
            assert Beam(4, supports, hinges=hinges).is_mechanism == moves, (kinds, hinges)


def test_a_mechanism_with_enough_reactions_is_refused():
    supports = [WALL, Support("pin", 1000), Support("pin", 2000)]
    with pytest.raises(Mechanism):
        analyse(Beam(L, supports, UDL, hinges=[3000]))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"hinges": [1000], "loads": [Couple(1000, 1)]}, "to one side"),
        ({"hinges": [L + 1]}, "mechanism|off the beam"),
        ({"hinges": [0]}, "between the ends"),
        ({"EI": [Stretch(0, 3000, EI), Stretch(2000, L, EI)]}, "overlap"),
        ({"EI": [Stretch(0, 3000, EI)]}, "'EI'"),
        ({"EI": [Stretch(0, L, 0)]}, "above zero"),
        ({"EI": -EI}, "above zero"),
        ({"EI": RIGID}, "more supports than it needs"),
    ],
)
def test_a_beam_that_makes_no_sense_is_refused(change, message):
    with pytest.raises(ValueError, match=message):
        analyse(replace(Beam(L, [WALL, Support("fixed", L)], UDL), **change))


def test_a_case_with_an_inclined_load():
    section = Section(named.rectangle(100, 200), [Material("", 1e4)])
    purlin = Case(beam=Beam(L, SIMPLE, UDL, load_angle=radians(30)), section=section)
    M = 6 * L**2 / 8
    stress = M * sqrt(0.75) / (100 * 200**2 / 6) + M / 2 / (200 * 100**2 / 6)
    assert results(purlin)["stress_max"].value == approx(stress)
    assert "strain_energy" not in results(purlin)

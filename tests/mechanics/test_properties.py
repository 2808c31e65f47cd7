"""What must hold of any beam or section, and awkward ones worked by hand."""

import random
from collections import Counter
from itertools import pairwise, product
from math import hypot, sqrt

import pytest
from pytest import approx

from derive.mechanics import named
from derive.mechanics.beam import Beam, Couple, DistributedLoad, PointLoad, Support, analyse
from derive.mechanics.faults import find_fault
from derive.mechanics.section import Material, Part, Section
from derive.mechanics.shapes import Circle, Polygon, Rectangle, Semicircle, sides
from derive.mechanics.stress import Actions, limits, stresses
from tests.mechanics.random_cases import random_beam, random_section

BEAMS = [random_beam(random.Random(1000 + seed)) for seed in range(100)]


def test_reactions_balance_the_loads():
    for beam in BEAMS:
        reactions = analyse(beam).reactions
        force = -sum(r.force for r in reactions)
        clockwise = sum(r.moment - r.force * r.support.at for r in reactions)
        for load in beam.loads:
            if isinstance(load, Couple):
                clockwise += load.moment
                continue
            force += load.force
            if isinstance(load, PointLoad):
                clockwise += load.force * load.at
            else:
                a, b = load.start_at, load.end_at
                clockwise += (b - a) * (load.start * (2 * a + b) + load.end * (a + 2 * b)) / 6
        assert (force, clockwise / beam.length) == approx((0, 0), abs=1e-5)


def test_mirroring_a_beam_mirrors_its_results():
    def mirrored(load, L):
        if isinstance(load, PointLoad):
            return PointLoad(L - load.at, load.force)
        if isinstance(load, Couple):
            return Couple(L - load.at, -load.moment)
        return DistributedLoad(L - load.end_at, L - load.start_at, load.end, load.start)

    for beam in BEAMS:
        L = beam.length
        supports = [Support(s.type, L - s.at) for s in beam.supports]
        a, b = analyse(beam), analyse(Beam(L, supports, [mirrored(q, L) for q in beam.loads]))
        assert [r.force for r in a.reactions] == approx([r.force for r in b.reactions[::-1]])
        assert a.moment_max.value == approx(b.moment_max.value)
        assert a.moment_min.value == approx(b.moment_min.value)
        assert a.shear_max.value == approx(-b.shear_min.value)
        assert a.strain_energy(1e12) == approx(b.strain_energy(1e12))


def test_extremes_and_sign_changes_match_close_sampling():
    for beam in BEAMS[:40]:
        s = analyse(beam)
        places = [(beam.length * i / 600, side) for i in range(601) for side in ("left", "right")]
        for diagram, low, high, changes in (
            (s.moment, s.moment_min, s.moment_max, s.contraflexure),
            (s.shear, s.shear_min, s.shear_max, s.zero_shear),
        ):
            values = [diagram(*place) for place in places[1:-1]]
            slack = 1e-3 * max(map(abs, values))
            assert (low.value, high.value) == approx((min(values), max(values)), abs=slack)
            assert len(changes) == sum(a * b < 0 for a, b in pairwise(v for v in values if v))


def test_a_thousand_equal_spans_reach_the_built_in_moment():
    supports = [Support("pin", 1000 * i) for i in range(1001)]
    solution = analyse(Beam(1e6, supports, [DistributedLoad(0, 1e6, 12, 12)]))
    assert solution.moment(500_000) == approx(-12 * 1000**2 / 12, rel=1e-9)
    assert solution.reactions[0].force == approx(12_000 * (3 + sqrt(3)) / 12, rel=1e-9)


def test_energy_and_contraflexure_of_a_built_in_beam():
    ends = [Support("fixed", 0), Support("fixed", 6000)]
    solution = analyse(Beam(6000, ends, [DistributedLoad(0, 6000, 10, 10)]))
    assert solution.strain_energy(2e12) == approx(10**2 * 6000**5 / (1440 * 2e12))
    assert solution.contraflexure == approx([3000 - 3000 / sqrt(3), 3000 + 3000 / sqrt(3)])
    assert [r.moment for r in solution.reactions] == approx([-3e7, 3e7])


@pytest.mark.parametrize("seed", [s for s in range(32) if s % 8 not in (3, 5, 6)])
def test_stresses_return_the_actions(seed):
    """Integrated over triangles by the mid-side rule, which is exact for quadratics."""
    rng = random.Random(seed)
    section = random_section(rng, seed)
    M, My, N, ex, ey = (rng.uniform(-size, size) for size in (1e7, 1e7, 1e5, 30, 30))
    field = stresses(section, Actions(M, My, N, ex, ey))
    force = about_x = about_y = 0
    for part in section.parts:
        for (x0, y0), (x1, y1) in sides(part.shape.outline()):
            weight = (x0 * y1 - x1 * y0) / (-6 if part.hole else 6)
            for x, y in ((x0 / 2, y0 / 2), (x1 / 2, y1 / 2), ((x0 + x1) / 2, (y0 + y1) / 2)):
                share = weight * field.at(x, y, part.material)
                force += share
                about_x -= share * (y - section.centroid_y - ey)
                about_y -= share * (x - section.centroid_x - ex)
    assert (force, about_x, about_y) == approx((N, M, My))


@pytest.mark.parametrize("seed", [0, 1, 2, 4, 7, 8, 9])
def test_mirroring_a_section_keeps_its_stresses(seed):
    section = random_section(random.Random(seed), seed)
    parts = [
        Part(Polygon([(-x, y) for x, y in part.shape.outline()]), part.material, part.hole)
        for part in section.parts
    ]
    a = stresses(section, Actions(5e6, 2e6, 1e4, 10, 20))
    b = stresses(Section(parts, section.materials), Actions(5e6, -2e6, 1e4, -10, 20))
    assert (a.greatest().value, a.least().value) == approx((b.greatest().value, b.least().value))


@pytest.mark.parametrize("seed", range(16))
def test_a_thrust_on_the_kern_just_avoids_tension(seed):
    section = random_section(random.Random(seed), seed)
    assert find_fault(section) is None
    assert len(section.kern) >= 3
    for ex, ey in section.kern:
        field = stresses(section, Actions(axial=-1e5, ex=ex, ey=ey))
        assert field.greatest().value == approx(0, abs=1e-6)


def test_middle_third_and_middle_quarter():
    corners = {(round(x, 9), round(y, 9)) for x, y in Section(named.rectangle(60, 120)).kern}
    assert corners == {(10, 0), (-10, 0), (0, 20), (0, -20)}
    for corner in Section(named.tube(100, 10)).kern:
        assert hypot(*corner) == approx((100**2 + 80**2) / (8 * 100))


def test_holes_that_cut_an_edge_away_move_the_extreme_fibre():
    def top(solid, hole):
        return Section([Part(solid), Part(hole, hole=True)]).bounds.top

    assert top(Rectangle(10, 20), Rectangle(10, 4, 0, 8)) == 6
    assert top(Circle(20), Semicircle(20)) == approx(0)
    assert top(Circle(20), Circle(6, 0, 7)) == 10


def test_a_plate_below_the_axis_has_no_limit_in_compression():
    parts = [Part(Rectangle(100, 150, 0, 85), "wood"), Part(Rectangle(100, 10, 0, 5), "steel")]
    section = Section(parts, [Material("wood", 1e4), Material("steel", 2e5, 100, 1)])
    assert [(limit.material, limit.tension) for limit in limits(section)] == [("steel", True)]


def test_faults_and_bounds_match_a_count_of_grid_squares():
    rng = random.Random(3)
    sound = 0
    for _ in range(3000):
        parts, counts = [], {"a": Counter(), "b": Counter()}
        for i in range(rng.randint(2, 4)):
            (x0, x1), (y0, y1) = (sorted(rng.sample(range(4), 2)) for _ in "xy")
            name, hole = rng.choice("aaab"), i > 0 and rng.random() < 0.5
            block = Rectangle(x1 - x0, y1 - y0, (x0 + x1) / 2, (y0 + y1) / 2)
            parts.append(Part(rng.choice([block, Polygon(block.outline())]), name, hole))
            for square in product(range(x0, x1), range(y0, y1)):
                counts[name][square] += -1 if hole else 1
        both = counts["a"] + counts["b"]
        layers = [both, *(count for count in counts.values() if count)]
        real = all(
            min(c.values(), default=0) >= 0 and max(c.values(), default=0) == 1 for c in layers
        )
        section = Section(parts, [Material("a", 1), Material("b", 2)])
        assert (find_fault(section) is None) == real, parts
        if real:
            sound += 1
            xs, ys = zip(*both, strict=True)
            assert section.bounds == (min(xs), min(ys), max(xs) + 1, max(ys) + 1), parts
    assert sound > 200

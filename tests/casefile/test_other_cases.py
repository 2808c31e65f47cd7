"""A mistake may lead to another case than the solution's. Each student's working is done here."""

import math

import pytest
from pytest import approx

from genprobs.catalogue import Catalogue
from genprobs.marking.verdicts import Outcome
from problems.audit.variant import complete
from problems.question.template import Style
from tests.casefile.questions import point, rectangle, simple_span, udl
from tests.casefile.test_slips_with_unknowns import (
    AT_MID_SPAN,
    CUBED,
    marked,
    quoted,
    two_loads,
    variant_of,
)
from tests.steps.support import sheet

WRONG, FOLLOWED = Outcome.WRONG, Outcome.FOLLOWED
SHARED = "Sharing the load equally between the supports"
LEFT_OUT = "Leaving a point load out of the vertical balance"
SEMICIRCLE = {"shape": "semicircle", "diameter": "d"}
TIMBER = {"timber": {"allowable": "12 MPa", "E": "10 GPa"}}


def asking(*results, **tables):
    asks = [each if isinstance(each, dict) else {"find": each} for each in results]
    return sheet({"ask": asks, **tables}).variant


def overhanging(*loads):
    return simple_span("4 m", *loads) | {"length": "6 m"}


def zero_of(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) * function(low) > 0 else (low, middle)
    return low


@pytest.mark.parametrize(
    "P",
    [(6 * 16 - 18 * 4.7) / 2, (6 * 20 - 18 * 4.7) / 4, 36 - 6 * 4.7],
    ids=["moments about A", "moments about C", "vertical forces"],
)
def test_a_second_unknown_follows_from_a_wrong_first(P):
    assert marked(two_loads(), w=4.7, P=P) == {"w": WRONG, "P": FOLLOWED}


def test_a_second_unknown_that_fits_no_condition_is_wrong():
    assert marked(two_loads(), w=4.7, P=6.6) == {"w": WRONG, "P": WRONG}


def test_a_later_answer_follows_by_way_of_an_unknown_that_is_left_blank():
    # R_A is 20, and the load is 2 m from it.
    assert marked(two_loads(), w=4.7, moment_max=40 - 2 * 4.7)["moment_max"] == FOLLOWED


def test_a_size_follows_from_a_wrong_load():
    conditions = [
        {"find": "reaction_1", "equals": "10 kN"},
        {"find": "stress_max", "equals": "12 MPa"},
    ]
    beam, section = simple_span("4 m", udl("w")), rectangle("b", "2*b")
    variant = variant_of("wb", beam=beam, section=section, conditions=conditions)
    b = math.cbrt(1.5 * (6.3 * 4000**2 / 8) / 12)
    assert marked(variant, w=6.3, b=b) == {"w": WRONG, "b": FOLLOWED}


def joist(*earlier):
    """It needs 271 mm for deflection, and under its 10 kN m, 224 mm for stress."""
    return asking(
        *earlier,
        "d",
        given={"d": "?"},
        beam=simple_span("4 m", udl("5 kN/m")),
        section=rectangle("100 mm", "d"),
        materials=TIMBER,
        conditions=[{"find": "deflection_max", "at_most": "10 mm"}],
    )


def depth_for_stress(M):
    return math.sqrt(6 * M * 1e6 / (100 * 12))


def test_a_slip_may_make_another_limit_govern():
    variant = joist()
    assert quoted(variant, AT_MID_SPAN) == approx({"d": depth_for_stress(20)})
    assert marked(variant, d=depth_for_stress(20)) == {"d": AT_MID_SPAN}


def test_no_value_is_quoted_where_a_slip_lets_no_size_meet_the_limits():
    # With I = db³/12 the stress is 6M/b³ = 60 MPa, whatever the depth.
    assert not quoted(joist(), CUBED)


def test_a_wrong_answer_is_followed_into_the_limit_that_then_governs():
    variant = joist("moment_max")
    assert marked(variant, moment_max=17.3, d=depth_for_stress(17.3))["d"] == FOLLOWED
    assert marked(variant, moment_max=11.3, d=depth_for_stress(11.3))["d"] == WRONG
    assert marked(variant, moment_max=10, d=depth_for_stress(10))["d"] == WRONG


def test_no_value_is_quoted_from_a_moment_that_no_longer_governs():
    # The moments are 19 and −14 kN m. The first still governs if R_A is 18.5, but not if −11.
    beam = overhanging(point("1 m", "30 kN"), point("6 m", "7 kN"))
    stress = {"find": "stress", "height": "0 mm"}
    variant = asking(stress, beam=beam, section=rectangle("100 mm", "300 mm"))
    assert quoted(variant, SHARED) == approx({"stress": 18.5 / 1.5})
    assert not quoted(variant, LEFT_OUT)


def test_no_value_is_quoted_from_a_level_that_was_found_for_another_size():
    variant = variant_of(
        "d",
        "plastic_moment",
        beam=simple_span("4 m", udl("5 kN/m")),
        section=SEMICIRCLE,
        materials={"steel": {"yield": "250 MPa", "allowable": "150 MPa"}},
    )
    assert quoted(variant, AT_MID_SPAN) == approx({"d": math.cbrt(2) * variant.answers[0].value})


def test_a_moment_from_a_table_stands_when_only_the_section_slips():
    loads = [point(f"{n / 2} m", "1 kN") for n in range(1, 30)]
    beam, M = simple_span("15 m", *loads), 14.5 * 7.5 - sum(n / 2 for n in range(15))
    variant = variant_of("b", beam=beam, section=rectangle("b", "2*b"), materials=TIMBER)
    assert quoted(variant, CUBED) == approx({"b": math.cbrt(6e6 * M / 12)})


def under_a_growing_load():
    load = {"type": "linear", "start": "4 kN/m", "end": "10 kN/m"}
    return asking("reaction_1", "contraflexure", beam=overhanging(load, point("1 m", "10 kN")))


def contraflexure_for(R_A):
    return zero_of(lambda x: R_A * x - 2 * x**2 - x**3 / 6 - 10 * (x - 1), 1, 4)


def test_the_root_of_a_cubic_is_found_again():
    variant = under_a_growing_load()
    assert quoted(variant, LEFT_OUT)["contraflexure"] == approx(contraflexure_for(3.5))
    found = marked(variant, reaction_1=15.2, contraflexure=contraflexure_for(15.2))
    assert found == {"reaction_1": WRONG, "contraflexure": FOLLOWED}


def test_the_place_of_zero_slope_is_found_again():
    beam = simple_span("6 m", udl("4 kN/m"), point("1 m", "10 kN")) | {"EI": "5000 kN*m**2"}
    R_A = 61 / 3 - 10
    C = -(R_A * 6**3 / 6 - 6**4 / 6 - 10 * 5**3 / 6) / 6
    x = zero_of(lambda x: R_A * x**2 / 2 - 2 * x**3 / 3 - 5 * (x - 1) ** 2 + C, 3.5, 6)
    variant = asking("reaction_1", "deflection_max_at", beam=beam)
    assert quoted(variant, LEFT_OUT)["deflection_max_at"] == approx(x)


@pytest.mark.parametrize("kind", ["design/lightest-section", "design/rolled-section"])
def test_no_stress_is_quoted_in_a_section_that_the_slip_would_rule_out(kind):
    for seed in range(4):
        variant = Catalogue().template(kind).draw(Style(), seed)
        assert not any(name.endswith("stress") for name in quoted(variant, AT_MID_SPAN))


def test_no_modulus_is_quoted_from_pieces_cut_for_an_axis_in_another_layer():
    # Half the area is in the top 14 mm of the flange. Mid-depth is in the web.
    tee = {"shape": "tee", "width": "200 mm", "depth": "180 mm", "flange": "20 mm", "web": "10 mm"}
    variant = asking("plastic_modulus", section=tee)
    slip = "Putting the axis at mid-depth"
    assert slip in {each.name for each in variant.problem.slips} and not quoted(variant, slip)


def test_no_greatest_tension_is_quoted_from_a_corner_that_a_slip_relieves():
    for seed in range(6):
        variant = Catalogue().template("skew/purlin").draw(Style(), seed)
        slip = "Getting the sense of the sideways moment wrong"
        assert slip in {each.name for each in variant.problem.slips}
        assert "stress_max" not in quoted(variant, slip)


def test_the_height_of_a_misplaced_plastic_axis_is_quoted():
    tee = {"shape": "tee", "width": "200 mm", "depth": "180 mm", "flange": "20 mm", "web": "10 mm"}
    found = quoted(asking("plastic_axis", section=tee), "Leaving the axis at the centroid")
    assert found == approx({"plastic_axis": (4000 * 170 + 1600 * 80) / 5600})


def test_the_level_of_greatest_shear_stress_stands_when_only_the_loads_slip():
    variant = variant_of(
        "w",
        beam=simple_span("4 m", udl("w")),
        section=SEMICIRCLE | {"diameter": "300 mm"},
        materials={"steel": {"allowable": "150 MPa", "allowable_shear": "90 MPa"}},
    )
    assert quoted(variant, AT_MID_SPAN) == approx({"w": variant.answers[0].value / 2})


def test_nothing_is_quoted_from_an_unknown_that_a_root_by_trial_fixed():
    # Sharing the load would make w negative, so the right w says nothing of that reaction.
    beam = overhanging({"type": "linear", "start": "4 kN/m", "end": "w"}, point("1 m", "10 kN"))
    conditions = [{"find": "contraflexure", "equals": "2.5 m"}]
    assert not quoted(variant_of("w", "reaction_1", beam=beam, conditions=conditions), SHARED)


@pytest.mark.parametrize("span", ["4 m", "letter"])
def test_a_slip_that_has_no_value_is_still_named(span):
    # With R_A negative, the formula would put the peak off the end of the beam.
    beam = simple_span("L", udl("8 kN/m")) | {"length": "1.375*L"}
    variant = asking("moment_max_at", given={"L": span}, beam=beam)
    assert "placed at C gives a wrong" in variant.solution()[-1].text
    assert not any("slip" in fault for fault in complete(variant))


def test_nothing_follows_from_another_unknown_than_the_one_that_was_written():
    # With w = 4.7 the vertical forces give P = 7.8. The written P would make R_A 18.5.
    R_A = 3 * 4.7 + 7.8 * 4 / 6
    found = marked(two_loads(), w=4.7, P=6.6, moment_max=(R_A - 7.8) ** 2 / 9.4 + 2 * 7.8)
    assert found["moment_max"] == WRONG


def test_a_cantilevers_only_moment_is_quoted_with_the_wrong_sign():
    wall = {"type": "fixed", "at": "0 m"}
    beam = {"length": "2 m", "supports": [wall], "loads": [point("1.5 m", "4 kN")]}
    slip = "Giving the wall's moment at A the wrong sign"
    assert quoted(asking("moment_min", beam=beam), slip) == approx({"moment_min": 6})

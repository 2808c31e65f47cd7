"""What is printed of results that rest on letters or unknowns must hold without their values."""

from tests.casefile.questions import point, rectangle, simple_span, udl
from tests.steps.support import faults, sheet, words

TEE = {"shape": "tee", "width": "180 mm", "depth": "200 mm", "flange": "20 mm", "web": "14 mm"}


def test_a_table_may_hold_an_unknown_that_has_been_found():
    beam = simple_span("6 m", udl("w"), point("1.5 m", "P")) | {"length": "7 m"}
    conditions = [
        {"find": "moment", "at": "2.5 m", "equals": "21.2 kN*m"},
        {"find": "reaction_1", "equals": "16.2 kN"},
    ]
    question = {
        "given": {"w": "?", "P": "?"},
        "beam": beam,
        "section": {"shape": "triangle", "width": "150 mm", "depth": "200 mm"},
        "materials": {"steel": {"allowable": "140 MPa", "allowable_shear": "60 MPa"}},
        "conditions": conditions,
        "ask": [{"find": "w"}],
    }
    assert not faults(sheet(question))


def test_an_order_that_rests_on_an_unknown_is_only_supposed():
    # A light enough P leaves the hogging moment to give the greater stress.
    beam = simple_span("4 m", point("2 m", "P"), point("5 m", "6 kN")) | {"length": "5 m"}
    question = {
        "given": {"P": "?"},
        "beam": beam,
        "section": TEE,
        "conditions": [{"find": "stress_max", "equals": "150 MPa"}],
        "ask": [{"find": "P"}],
    }
    sagging, hogging = (
        r"\sigma_{\mathrm{bottom},\mathrm{sag}}",
        r"\sigma_{\mathrm{top},\mathrm{hog}}",
    )
    assert rf"\text{{if }} {sagging} \ge {hogging}, \text{{ then }}" in words(sheet(question))


def test_in_letters_the_rivals_that_lose_are_not_ranked():
    # Two limits are unrelated letters, so either of their moments may be the greater.
    parts = [
        rectangle("100 mm", "20 mm") | {"y": f"{20 * n} mm", "material": name}
        for n, name in enumerate(("alloy", "brass", "steel"))
    ]
    materials = {
        "alloy": {"E": "70 GPa", "allowable": "f"},
        "brass": {"E": "100 GPa", "allowable": "g"},
        "steel": {"E": "200 GPa", "allowable": "k"},
    }
    question = {
        "given": dict.fromkeys("fgk", "letter"),
        "require": ["k < f", "k < g"],
        "section": {"parts": parts},
        "materials": materials,
        "ask": [{"find": "moment_of_resistance"}],
    }
    text = words(sheet(question))
    assert any(rf"M_{{s}} \le M_{{{x}}} \text{{ and }} M_{{{y}}}," in text for x, y in ("ab", "ba"))

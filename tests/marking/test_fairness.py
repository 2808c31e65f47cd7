"""Answers that a person would accept, or would want to see. Each is worked here from the givens."""

import math
import runpy
from collections import Counter
from pathlib import Path

import pytest

from genprobs.exam.settings import Marking
from genprobs.manifest.reading import StoredProblem, StoredStudent
from genprobs.marking.credit import Policy
from genprobs.marking.entries import Entry
from genprobs.marking.judge import judge
from genprobs.marking.script import Marker
from problems.question.template import Style, Template
from tests.marking.support import CATALOGUE, drawn, givens, keys, sat

NOTHING = ({}, {})
GIRDER = drawn("flexure/i-girder")
CONCRETE = drawn("concrete/stresses", lambda problem: -60 < keys(problem).get("moment_min", 0) < -9)
SHAFT = drawn("design/least-size", lambda problem: 36.5 < keys(problem)["least_size"] < 39.4)


def scaled(problem, factor, *names):
    return {name: keys(problem)[name] * factor for name in names}


def test_words_of_sense():
    key = {name: abs(value) for name, value in keys(CONCRETE).items()}
    cells = {
        "moment_min": f"{key['moment_min']:.3g} kNm hogging",
        "stress_concrete": f"{key['stress_concrete']:.3g} MPa compression",
        "stress_steel": f"{key['stress_steel']:.3g} T",
    }
    assert sat(CONCRETE, **cells) == NOTHING
    assert sat(CONCRETE, stress_steel=f"{key['stress_steel']:.3g} C")[0] == {"stress_steel": 0}


def test_a_strain_or_a_share_as_a_plain_number():
    drum, flange = drawn("curvature/drum"), drawn("flexure/flange-force")
    assert sat(drum, **scaled(drum, 1e-6, "strain")) == NOTHING
    assert sat(flange, **scaled(flange, 0.01, "flange_share")) == NOTHING


def test_a_size_or_a_load_rounded_to_its_safe_side():
    least = keys(SHAFT)["least_size"]
    assert sat(SHAFT, least_size=math.ceil(least)) == sat(SHAFT, least_size=40) == NOTHING
    assert sat(SHAFT, least_size=35) == ({"least_size": 0}, {})
    tee = drawn("design/tee-load", lambda problem: 17.3 < keys(problem)["allowable_load"] < 18.6)
    load = keys(tee)["allowable_load"]
    assert sat(tee, allowable_load=math.floor(load)) == NOTHING
    assert sat(tee, allowable_load=15) == ({"allowable_load": 0}, {"allowable_load": 0.5})
    assert sat(tee, allowable_load=20) == ({"allowable_load": 0}, {})


def test_one_unit_slip_is_one_deduction():
    slipped = scaled(GIRDER, 1e-3, "stress_max", "stress_junction")
    assert sat(GIRDER, **slipped) == ({"stress_max": 0}, {"stress_max": 0.5})
    slipped = scaled(CONCRETE, 1e-3, "stress_concrete", "stress_steel")
    assert sat(CONCRETE, Marking(), **slipped)[0] == {"stress_concrete": 0.5}
    slipped = scaled(SHAFT, 1e-3, "required_modulus") | scaled(
        SHAFT, 0.1, "least_size", "larger_size"
    )
    assert sat(SHAFT, **slipped)[0] == {"required_modulus": 0}


def test_a_wrong_value_that_has_no_box_is_one_deduction_or_listed():
    given, moment = givens(CONCRETE), -1e6 * keys(CONCRETE)["moment_min"]
    b, d, m = given["b"], given["d"], given["m"]
    area = (given["n"] - 1) * math.pi * given["phi"] ** 2 / 4  # a bar short
    h = (math.sqrt((m * area) ** 2 + 2 * b * m * area * d) - m * area) / b
    arm = d - h / 3
    cells = {"neutral_axis_depth": h, "lever_arm": arm, "stress_steel": moment / area / arm}
    cells["stress_concrete"] = -2 * moment / (b * h * arm)
    lost, listed = sat(CONCRETE, **cells)
    assert {name for name in lost if listed.get(name) != 1} == {"neutral_axis_depth"}
    assert sat(CONCRETE, accept=True, **cells) == ({"neutral_axis_depth": 0}, {})


def test_what_follows_from_a_slip_that_lands_on_100_is_listed():
    factor = -100 / keys(CONCRETE)["moment_min"]
    stresses = scaled(CONCRETE, factor, "stress_concrete", "stress_steel")
    lost, listed = sat(CONCRETE, moment_min=-100, **stresses)
    assert {name for name in lost if listed.get(name) != 1} == {"moment_min"}


def test_what_follows_from_a_blank_box_is_listed():
    lost, listed = sat(GIRDER, Ixx="", **scaled(GIRDER, 1.11, "stress_max", "stress_junction"))
    assert (lost, listed) == ({"Ixx": 0, "stress_max": 0}, {"stress_max": 1})
    assert "stress_max" in sat(GIRDER, Ixx="", **scaled(GIRDER, 1.11, "stress_max"))[1]


ROUGH = drawn("flexure/i-girder", lambda problem: 122 < keys(problem)["stress_max"] < 124.5)


@pytest.mark.parametrize(
    ("setting", "cell"),
    [
        ("wrong_sign", -keys(ROUGH)["stress_max"]),
        ("power_of_ten", 10 * keys(ROUGH)["stress_max"]),
        ("too_few_figures", 120),
    ],
)
def test_a_near_miss_earns_what_the_policy_says_and_is_listed(setting, cell):
    for marking, earned, suggested in [
        (None, 0, 0.5),
        (Marking(), 0.5, 0.5),
        (Marking(**{setting: 0.25}), 0.25, 0.25),
        (Marking(**{setting: 0}), 0, 0),
    ]:
        assert sat(ROUGH, marking, stress_max=cell) == (
            {"stress_max": earned},
            {"stress_max": suggested},
        )
    assert sat(ROUGH, Marking(**{setting: 1}), stress_max=cell) == NOTHING


def test_an_unclear_cell_earns_nothing_until_its_suggestion_is_taken():
    cell = f"{keys(GIRDER)['stress_max']:.3g} kN"
    assert sat(GIRDER, stress_max=cell) == ({"stress_max": 0}, {"stress_max": 1})
    assert sat(GIRDER, accept=True, stress_max=cell) == NOTHING


def test_a_near_miss_among_guesses_earns_nothing():
    guesses = {"moment_max": 7, "Ixx": 13, "stress_junction": 3, "stress_max": 120}
    assert set(sat(ROUGH, Marking(), **guesses)[0].values()) == {0}


OFFSET = drawn(
    "flexure/rolled-beam",
    lambda problem: {"offset", "flange"} <= set(problem.choices.values()),
)


def zeros(problem):
    return dict.fromkeys(keys(problem), 0)


def paper(*questions, accept=False):
    """Each question is a problem and its boxes."""
    entries = [
        Entry(2, "1", str(number), name, f"{value:.4g}")
        for number, (_, boxes) in enumerate(questions, 1)
        for name, value in boxes.items()
    ]
    student = StoredStudent(id="1", name="", problems=[problem for problem, _ in questions])
    return Marker(Style(), CATALOGUE, Policy(Marking(), accept), quiz=True).mark(student, entries)


def test_zeros_are_listed_if_a_misread_length_would_put_the_load_on_a_support():
    script, given = paper((OFFSET, zeros(OFFSET))), givens(OFFSET)
    assert [(q.part, q.mark, q.suggested) for q in script.queries] == [
        (mark.part, 0, 0) for mark in script.marks[1:]
    ]
    assert f"L taken as {given['a']:g} m, not {given['L']:g} m." in script.queries[0].problem
    assert paper((OFFSET, zeros(OFFSET)), accept=True).earned() == 0
    assert sat(GIRDER, **zeros(GIRDER))[1] == {}


def test_those_zeros_are_suggested_in_full_only_beside_working():
    worked = (GIRDER, keys(GIRDER))
    script = paper((OFFSET, zeros(OFFSET)), worked)
    assert script.earned(1) == 0
    assert [q.suggested for q in script.queries] == [m.out_of for m in script.marks[1:3]]
    assert [q.suggested for q in paper((GIRDER, zeros(GIRDER)), worked).queries] == [0, 0, 0]
    idle = paper((OFFSET, zeros(OFFSET)), (OFFSET, zeros(OFFSET)))
    assert (idle.earned(), idle.queries) == (0, [])


def test_a_miscopied_figure_can_give_zeros_too():
    def build(p):
        load, span = p.draw("W", "load", "24 kN"), p.draw("L", "span", "5.2 m")
        p.ask("Both", "Find them both.")
        arm = p.line("c", span - 2 * p.draw("a", "overhang", "1.25 m"))
        p.answer("M", moment := p.line("M", load * arm / 4), "moment", 1)
        p.answer("half", p.line("M_1", moment / 2), "half of it", 1)

    variant = Template("own/overhangs", "Overhangs", 1, build).draw(Style(), 1)
    stored = StoredProblem.model_validate(variant.record()).answers
    verdict = judge(variant, stored, {"M": 0, "half": 0})["half"]
    assert verdict.check.endswith("L taken as 2.5 m, not 5.2 m.")


def test_simulated_students():
    """A small run of benchmarks/marking.py, over every kind of problem."""
    benchmark = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "marking.py"))
    simulated = benchmark["Class"](draws=1)
    counts = sum((found for _, found in simulated.honest(220)), Counter())
    assert counts["later and off"] > 200 and counts["lost unlisted"] == 0
    assert counts["later and lost"] < counts["later and off"] / 4
    for work in ("guesser", "copier", "idler"):
        assert simulated.idle(benchmark[work], 8, 5)["gained"] == 0

"""The questions on the theory. The proof checker is the judge of every planted error."""

import pytest

from derive import theory
from derive.convention import Convention
from derive.proof.check import Checker
from derive.proof.steps import ProofError
from genprobs.render.html import Html
from problems.audit.printed import texts
from problems.audit.run import faults_of
from problems.document import Boxed, Table
from problems.problem import Stored
from problems.template import Style
from problems.topics.concepts._errors import ERRORS, oriented
from problems.topics.concepts._passages import PASSAGES, PROMPTS
from problems.topics.concepts._situations import SITUATIONS
from problems.topics.concepts.planted_error import both_versions
from tests.templates.support import CATALOGUE

DERIVATION = CATALOGUE.template("concepts/derivation")
PLANTED = CATALOGUE.template("concepts/planted-error")
EVERY_ERROR = [(name, line) for name, errors in ERRORS.items() for line in errors]


def planted(name, line, situation="hook", y="up"):
    choices = {"passage": name, "error": line, "situation": situation}
    return PLANTED.rebuild(Style("si", Convention(y)), Stored({}, choices))


def printed(variant):
    return " ".join(texts(variant.question()))


def refused(name, error, y):
    """The keys of the lines that the checker refuses, with the student's lines in the theory."""
    wrong = {PASSAGES[name].keys(label)[0]: oriented(text, y) for label, text in error.lines}
    derivations = [
        each._replace(steps=tuple(s._replace(text=wrong.get(s.key, s.text)) for s in each.steps))
        for each in theory.derivations(y)
    ]
    checker, found = Checker(derivations, theory.premises()), []
    argued = [row for row in both_versions(name, error, y)[1] if row.cites]
    assert len(argued) >= 2
    assert wrong.keys() <= {row.name.key for row in argued}
    for row in argued:
        step = checker.steps[row.name.key]
        assert [side.text for side in step.statement.sides] == [s.text for s in row.statement.sides]
        if wrong.keys() & {step.key, *(cited.key for cited in step.cites)}:
            try:
                checker.check(step)
            except ProofError as fault:
                assert "cannot" not in fault.why, fault.why
                found.append(step.key)
    return found


@pytest.mark.parametrize(("name", "line"), EVERY_ERROR)
def test_the_checker_refuses_the_planted_line_and_no_other(name, line):
    error = ERRORS[name][line]
    up, down = ([row.tex for row in both_versions(name, error, y)[1]] for y in ("up", "down"))
    for y in ("up",) if up == down else ("up", "down"):
        (key,) = refused(name, error, y)
        right, shown = both_versions(name, error, y)
        place = [row.name.key if row.cites else "" for row in shown].index(key)
        variant = planted(name, line, y=y)
        assert f"Line ({place + 1})" in texts(variant.solution())
        assert right[-1].tex != shown[-1].tex
        assert not any(
            good.tex in printed(variant)
            for good, bad in zip(right, shown, strict=True)
            if good.tex not in bad.tex
        )


def test_every_error_and_every_situation_prints_a_sound_and_different_problem():
    variants = [planted(name, line) for name, line in EVERY_ERROR]
    variants += [planted(*EVERY_ERROR[0], other) for other in SITUATIONS if other != "hook"]
    assert len({printed(variant) for variant in variants}) == len(variants)
    for variant in variants:
        assert (variant.marks, list(faults_of(variant))) == (10, [])


@pytest.mark.parametrize("situation", SITUATIONS.values(), ids=SITUATIONS)
def test_a_situation_breaks_an_assumption_that_its_result_rests_on(situation):
    premises = {premise.name: premise for premise in theory.premises_of(situation.result)}
    assert premises[situation.premise].kind == "assumption"


@pytest.mark.parametrize("y", ["up", "down"])
def test_every_derivation_question_is_sound_and_different_and_hides_its_answers(y):
    variants = list(DERIVATION.every(Style("si", Convention(y))))
    assert len({printed(variant) for variant in variants}) == len(variants) >= 200
    for variant in variants:
        assert (variant.marks, list(faults_of(variant))) == (10, [])
        assert 2 <= len(variant.problem.parts) <= 3
        (table,) = (block for block in variant.question() if isinstance(block, Table))
        for box in (b for b in variant.solution() if isinstance(b, Boxed)):
            assert not any(row[1].startswith(box.text[:-1] + r"\vphantom") for row in table.rows)


def test_every_passage_and_prompt_is_used():
    variants = list(DERIVATION.every(Style()))
    used = {variant.problem.choices["passage"] for variant in variants}
    assert used == {name for name, passage in PASSAGES.items() if passage.tasks}
    assert used | ERRORS.keys() == PASSAGES.keys()
    assert set(PROMPTS.values()) <= {part for v in variants for part in v.problem.parts}


def test_the_stress_couple_is_asked_and_marked_as_a_textbook_has_it():
    lines = "stress-couple/force, stress-couple/third, stress-couple/arm"
    variant = DERIVATION.rebuild(Style(), Stored({}, {"passage": "stress couple", "lines": lines}))
    assert variant.problem.parts[0] == r"Find $F$ in terms of $b$, $d$ and $\sigma$."
    solution = " ".join(texts(variant.solution()))
    for answer in (r"F = \frac{\sigma b d}{4}", r"y_{F} = \frac{d}{3}", r"a = \frac{2 d}{3}"):
        assert answer in solution
        assert answer not in printed(variant)
    assert "<math" in Html(Convention()).body([*variant.question(), *variant.solution()])

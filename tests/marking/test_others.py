"""Choices, multiple choice and formulas, from the paper to the marks; and method marks."""

import pytest

from genprobs.exam.settings import Marking
from genprobs.manifest.reading import StoredProblem, StoredStudent
from genprobs.marking.credit import Policy
from genprobs.marking.entries import Entry
from genprobs.marking.script import Marker
from problems.page.text import runs
from problems.question.formulas import slips_in
from problems.question.method import method_marks
from problems.question.template import Style, Template
from tests.exam.support import build, papers, run, table, words
from tests.marking.support import CATALOGUE, mark, saved

QUESTIONS = """
answer_sheet = true
[[questions]]
template = "composite/recessed-plate"
style = "choice"
[[questions]]
template = "concrete/least-steel"
[[questions]]
template = "letters/cantilever"
"""


def drawn(kind):
    return CATALOGUE.template(kind).draw(Style(), 1)


def marked(record, awarded="", **cells):
    """By name, each answer's mark; and the suggestion for each that is listed."""
    student = StoredStudent(id="1", name="", problems=[StoredProblem.model_validate(record)])
    entries = [Entry(2, "1", "1", name, text, awarded=awarded) for name, text in cells.items()]
    script = Marker(Style(), CATALOGUE, Policy(Marking())).mark(student, entries)
    names = {mark.part: mark.name for mark in script.marks}
    return {m.name: m for m in script.marks}, {names[q.part]: q.suggested for q in script.queries}


def test_a_choice_is_marked_by_its_words_or_its_letter():
    record = drawn("concrete/least-steel").record()
    for text, earned in {"Concrete governs": 1, "a": 1, "steel": 0, "B": 0, "": 0}.items():
        marks, listed = marked(record, governs=text)
        assert (marks["governs"].earned, "governs" in listed) == (earned, False), text
    assert marked(record, governs="not steel")[1]["governs"] == 0
    assert marked(record, "0.5", governs="steel")[0]["governs"].earned == 0.5


def test_what_was_set_as_a_written_answer_stays_with_the_tutor():
    record = drawn("concrete/least-steel").record() | {"other_answers": None}
    marks, listed = marked(record, governs="concrete")
    assert marks["governs"].verdict.outcome.value == "unmarked" and listed["governs"] is None


def test_an_option_is_all_or_nothing_and_its_slip_is_named():
    variant = drawn("composite/recessed-plate").as_multiple_choice(3)
    name, options = next(p for p in variant.offered.items() if any(o.slip for o in p[1].each))
    right, wrong = options.right, next(option for option in options.each if option.slip)

    def result(text):
        marks, listed = marked(variant.record(), **{name: text})
        return marks[name].earned / marks[name].out_of, marks[name].verdict.slip, name in listed

    for text in (right.letter.lower(), f"{right.value:g}", f"({right.letter}) {right.value:g}"):
        assert result(text) == (1, "", False)
    assert result(wrong.letter) == (0, wrong.slip.name, False)
    for text in (f"{right.letter}, {wrong.letter}", "ABCD", f"{wrong.letter} {right.value:g}"):
        assert result(text) == (0, "", True)


def test_a_formula_is_marked_and_an_unreadable_one_is_listed():
    variant = drawn("letters/simple-span")
    asked = variant.asked[-1]

    def result(text):
        marks, listed = marked(variant.record(), **{asked.name: text})
        found = marks[asked.name]
        return found.earned / found.out_of, found.verdict.outcome.value, asked.name in listed

    assert result(f"v = 2*({asked.right})/2") == (1, "right", False)
    assert result(f"-({asked.right})") == (0.5, "part marks", True)
    assert result(f"L*{asked.right}") == (0, "wrong", False)
    assert result(f"({asked.right}") == (0, "unmarked", True)
    formula, slip = next(slips_in(variant.problem, asked))
    assert marked(variant.record(), **{asked.name: formula.text})[0][asked.name].verdict.slip in (
        slip.name,
        "Wrong sign",
    )


def test_method_marks_follow_the_working_that_is_new_to_each_answer():
    def square(p):
        b, M = p.given("b", "side", 30, "mm"), p.given("M", "moment", 9e5, "N*mm")
        p.ask("Modulus", "Find the section modulus.")
        Z = p.line("Z", p.line("I", b**4 / 12) / p.line("c", b / 2))
        p.line("A", b * b)
        p.answer("modulus", Z, "modulus", 4)
        p.answer("stress", p.line("sigma", M / Z), "stress", 1.5)

    found = method_marks(Template("own/square", "Square", 1, square).draw(Style(), 0))
    assert [credit.marks for credit in found["modulus"]] == [1, 1, 1, 1]
    shown = [credit.text for credit in found["modulus"]]
    assert r"I = 67\,500" in shown[0] and "c = 15.0" in shown[1] and "A =" not in "".join(shown)
    assert found["stress"] == [(1, r"the method for $\sigma$"), (0.5, "the answer")]


@pytest.mark.parametrize("kind", ["sections/angle", "design/cover-plates", "shear/web-share"])
def test_method_marks_name_a_cell_by_its_column_and_never_by_its_hidden_symbol(kind):
    texts = " ".join(c.text for credits in method_marks(drawn(kind)).values() for c in credits)
    shown = "".join(runs(texts))
    assert "row" not in shown and "slice" not in shown
    assert kind != "sections/angle" or "in column h_y" in shown


@pytest.mark.parametrize("kind", ["composite/recessed-plate", "design/tee-load", "skew/purlin"])
def test_method_marks_add_up_in_halves(kind):
    for total in (10, 17, 40):
        variant = drawn(kind).worth(total)
        found = method_marks(variant)
        for answer in (answer for answer in variant.answers if answer.marks >= 1):
            shares = [credit.marks for credit in found[answer.name]]
            assert sum(shares) == pytest.approx(answer.marks) and len(shares) > 1
            assert min(shares) >= 0.5 and all(share % 0.5 == 0 for share in shares[:-1])


def test_an_exam_of_options_and_formulas_is_printed_rebuilt_and_marked(tmp_path):
    assert build(tmp_path, QUESTIONS, ["7"]).exit_code == 0
    exam = tmp_path / "exam"
    plate, steel, letters = papers(exam)["7"]
    paper, scheme = words(exam / "papers/7.pdf"), words(exam / "solutions/7.pdf")
    assert "write its letter" in paper and "(A) concrete" in paper and "(D)" in paper
    assert "the method for" in scheme and "(option" in scheme and "(option" not in paper

    assert run("rebuild", exam, "-o", tmp_path / "again", "--jobs", 1).exit_code == 0
    assert words(tmp_path / "again/papers/7.pdf") == paper

    keys = [
        {name: options["right"] for name, options in plate["multiple_choice"].items()},
        {answer["name"]: f"{answer['value']:.4g}" for answer in steel["answers"]},
        {answer["name"]: f"{answer['value']:.4g}" for answer in letters["answers"]},
    ]
    for known, problem in zip(keys, (plate, steel, letters), strict=True):
        known |= {other["name"]: other["right"] for other in problem["other_answers"]}
    typed = [keys[int(r["question"]) - 1][r["answer"]] for r in table(exam / "responses.csv")]
    header = list(table(exam / "responses-by-student.csv")[0])
    mark(exam, saved(tmp_path / "typed.csv", [header, ["7", "Name 7", *typed]]))
    (grades,) = table(exam / "marks/gradebook.csv")
    assert (grades["percent"], grades["note"]) == ("100", "")

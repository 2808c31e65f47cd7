"""The reader of typed answers. tests/site/test_browser.py gives the site the same cases."""

from math import isfinite

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from genprobs.inputs.senses import signs_for
from genprobs.inputs.typed import decimal_mark, read_typed
from tests.marking.typed_cases import CASES, ROWS, agrees


@pytest.mark.parametrize(("box", "text", "mark", "meaning"), ROWS, ids=[row[1] for row in ROWS])
def test_the_table_of_cases(box, text, mark, meaning):
    typed = read_typed(text, box, mark)
    assert agrees(meaning, *typed), typed


@pytest.mark.parametrize(
    ("texts", "mark"),
    [
        (["243.8", "4,950"], "."),
        (["σ = 61,5 MPa", "9.167", "0,125"], ","),
        (["1.234.567"], ","),
        (["1,234.5"], "."),
        (["4,950", "9.167", "12"], ""),
        (["2.5", "2,5"], ""),
    ],
)
def test_a_writers_decimal_mark(texts, mark):
    assert decimal_mark(texts) == mark


def test_the_signs_of_one_wording_follow_each_key_and_are_not_shared():
    def compression(key):
        return signs_for("stress", "greatest compressive stress", "MPa", key).pop("compression")

    assert [compression(key) for key in (8.7, -8.7, 8.7)] == [1, -1, 1]


PIECES = [*"0123456789.,eE-+ ^*/()=:'\"%²·", "x10", "kN", "m", "in", "C", "at", "hogging", "999"]


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(st.sampled_from(CASES), st.lists(st.sampled_from(PIECES)).map("".join) | st.text())
def test_any_text_gives_finite_numbers_or_none(case, text):
    typed = read_typed(text, case[0])
    assert all(map(isfinite, (typed.value or 0, *typed.others)))

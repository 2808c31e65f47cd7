"""One precision to a column, so long as the printed numbers still give the printed results."""

import re

import pytest

from derive.convention import Convention
from genprobs.catalogue import Catalogue
from problems.page.blocks import Table
from problems.question.template import Style
from problems.worksheet.working import Working


def columns(table):
    """With a space as an underscore."""
    cells = zip(*table.rows, *table.footer, strict=True)
    return [[re.sub(r"\\phantom\{.*\}", "_", c).strip("$") for c in column] for column in cells]


def arms(reused=False):
    """24.71 cannot gain a figure, since it is worked from 35.29."""
    w = Working(Convention(), {})
    d = w.given("d", "", 60, "mm")
    h = [w.cell("h_1", d * 11 / 68), w.cell("h_2", d - w.cell("y", d * 10 / 17))]
    parts = [w.cell(f"s_{n}", arm * 7 / 3) for n, arm in enumerate(h)]
    w.table(["$h$", "$s$"], list(zip(h, parts, strict=True)), ["", w.cell("s", sum(parts))])
    if reused:
        w.line("e", 3 * h[0])
    return columns(w.blocks()[0])[0][:2]


def test_a_figure_that_nothing_needs_is_dropped():
    assert arms() == ["9.71", "24.71"]


def test_a_figure_that_a_later_line_needs_is_kept():
    assert arms(reused=True) == ["9.706", "24.71_"]


def test_a_whole_number_that_is_written_in_takes_the_places_of_its_column():
    w = Working(Convention(), {})
    m = w.cell("m", w.given("E_s", "", 210, "MPa") / w.given("E_t", "", 12.5, "MPa"))
    w.table(["$m$"], [["$1$"], [m], ["$0$"]])
    assert columns(w.blocks()[0]) == [["1.0", "16.8", "0_"]]


def test_an_exact_number_gains_no_zeros_that_its_inputs_do_not_give():
    w = Working(Convention(), {})
    P = w.given("P", "", 1000, "kN")
    left, R = w.cell("V_L", -P * 347 / 30), w.cell("R", P * 596 / 30)
    w.table(["$V_L$", "$V_R$"], [["", w.cell("V_A", P * 7 / 3)], [left, w.cell("V_R", left + R)]])
    w.line("rest", R - 19 * P)  # which needs R as 19.8667
    # -11.57 + 19.8667 is 8.297: so 8.30, or else 8.300 from a longer shear force.
    assert columns(w.blocks()[0]) == [["", "-11.57"], ["2.33", "8.30"]]
    w.line("half", w.quantities["V_A"] / 2)
    assert columns(w.blocks()[0]) == [["", "-11.567"], ["2.333", "8.300"]]


@pytest.mark.parametrize("name", ["sections/built-up", "sections/void", "shear/flanged"])
@pytest.mark.parametrize("units", ["si", "us"])
def test_printed_areas_and_arms_give_the_printed_transfer_terms(name, units):
    (kind,) = (kind for kind in Catalogue().select() if kind.id == name)
    checked = 0
    for seed in range(3):
        for table in kind.draw(Style(units), seed).solution():
            if not (isinstance(table, Table) and table.header and "$A_ih^2$" in table.header[0]):
                continue
            read = {}
            for head, unit, cells in zip(*table.header, columns(table), strict=True):
                power = re.search(r"10\^\{(-?\d+)", unit)
                scale = 10.0 ** int(power[1] if power else 0)
                digits = [cell.rstrip("_").replace(r"\,", "") for cell in cells[:-1]]
                read[head.strip("$").split(" =")[0]] = [(d, scale) for d in digits]
            for row in zip(read["A_i"], read["h"], read["A_ih^2"], strict=True):
                A, h, term = (float(digits) * scale for digits, scale in row)
                place = 10.0 ** -len(row[2][0].partition(".")[2]) * row[2][1]
                assert abs(A * h**2 - term) <= 1.001 * place
                checked += 1
    assert checked


def test_a_column_may_hold_numbers_of_any_two_sizes():
    w = Working(Convention(), {})
    d = w.given("d", "", 100, "mm")
    w.table(["$h$"], [[w.cell("h_1", d * 1e15 / 7)], [w.cell("h_2", d / 7e15)]])
    assert columns(w.blocks()[0])[0][0].startswith("14.29")

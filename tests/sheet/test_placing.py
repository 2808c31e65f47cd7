"""Where figures and headings fall, wherever on the page the working starts."""

import re

import pikepdf
import pytest

import genprobs
from derive.convention import Convention
from genprobs.catalogue import Catalogue
from genprobs.commands.options import press_of
from genprobs.render.beside import TEXT_WIDTH, Beside, arranged
from problems.page.blocks import Document, Equation, Figure, Heading, Paragraph, Table
from problems.question.template import Style
from tests.exam.support import FIXTURES, pages
from tests.sheet.support import SIX, planned

TEE = {
    "given": {"L": "3 to 6 by 0.5 m", "a": "1, 1.5 m", "P": "2 to 6 by 1 kN"},
    "beam": {
        "length": "L + a",
        "supports": [{"type": "pin", "at": "0"}, {"type": "roller", "at": "L"}],
        "loads": [
            {"type": "udl", "intensity": "4 kN/m"},
            {"type": "point", "at": "L + a", "force": "P"},
        ],
    },
    "section": {"shape": "tee", "width": "150 mm", "depth": "200 mm"}
    | {"flange": "20 mm", "web": "12 mm"},
}


@pytest.mark.parametrize("first", ["moment_max", "reaction_1", "stress_min"])
def test_two_asks_are_solved_in_two_pages(tmp_path, first):
    solution = genprobs.solve(TEE | {"ask": [{"find": first}, {"find": "stress_max"}]})
    with pikepdf.open(solution.write(tmp_path / "out")) as pdf:
        assert len(pdf.pages) <= 2


@pytest.mark.parametrize("frames", [(), (FIXTURES / "release-1/frames",)], ids=["new", "first"])
def test_a_figure_shares_a_page_with_its_heading_and_its_working(tmp_path, frames):
    (variant,) = planned(tmp_path, SIX[:1]).variants
    (scene,) = next(block for block in variant.question() if isinstance(block, Figure)).scenes
    steps = [Equation((r"\mathrm{step}", str(n))) for n in range(12)]
    problem = (Heading("Stage"), Figure((scene,), "Caption"), *steps)
    documents = [
        Document("T", "", (*[Paragraph("Filler.")] * lines, *problem)) for lines in range(30, 54)
    ]
    press = press_of("auto", "a4", Convention(), frames)
    run = press.typeset(press.source(documents), "placing")
    found = [page for page in pages(run.pdf) if "Caption" in page]
    assert len(found) == len(documents) and not run.overfull
    assert all("Stage" in page and re.search(r"step ?= ?0", page) for page in found)
    assert {"Filler" in page for page in found} == {True, False}


def solution_of(name):
    (kind,) = (kind for kind in Catalogue().select() if kind.id == name)
    return kind.draw(Style(), 0).solution()


def test_the_table_of_data_shares_a_page_with_the_first_working():
    heading, data, *_ = solution_of("plastic/plastic-moment")
    assert isinstance(data, Table)
    working = (Heading("Stage"), *[Equation((r"\mathrm{step}", str(n))) for n in range(12)])
    documents = [
        Document("T", "", (*[Paragraph("Filler.")] * lines, heading, data, *working))
        for lines in range(38, 54)
    ]
    press = press_of("auto", "a4", Convention())
    run = press.typeset(press.source(documents), "data")
    found = [page for page in pages(run.pdf) if "Solution" in page]
    assert len(found) == len(documents)
    assert all("Span" in page and re.search(r"step ?= ?0", page) for page in found)
    assert {"Filler" in page for page in found} == {True, False}


@pytest.mark.parametrize("name", ["plastic/plastic-moment", "composite/three-materials"])
def test_data_and_a_first_line_fill_a_page_that_has_no_room_for_their_figure(name):
    blocks = solution_of(name)[:12]
    # These leave between a quarter and a sixth of the page.
    documents = [Document("T", "", (*[Paragraph("Filler.")] * n, *blocks)) for n in range(36, 42)]
    press = press_of("auto", "a4", Convention())
    found = pages(press.typeset(press.source(documents), "data").pdf)
    first = [page for page in found if "Filler" in page]
    assert all("=" in page.partition("(a)")[2] for page in first)
    caption = next(block.caption for block in blocks if isinstance(block, Figure))[:12]
    assert sum(caption in page for page in found) == len(documents)
    assert caption not in first[-1]


@pytest.mark.parametrize("name", ["deflection/simple-span", "design/unequal-flanges"])
def test_a_free_body_or_numbered_parts_never_follow_their_working(name):
    beside = next(e for e in arranged(solution_of(name), TEXT_WIDTH) if isinstance(e, Beside))
    assert beside.groups[1:] and not beside.may_wait


def test_printed_data_spread_across_the_page_in_the_same_order():
    entries = [(f"Meaning number {n} of the six", f"$x_{n}$") for n in range(6)]
    data = Table("ll", (), tuple(entries), leads=True)
    (wide,), (narrow,) = arranged([data], TEXT_WIDTH), arranged([data], 200)
    assert [row[1::2] for row in wide.rows] == [
        ("$x_0$", "$x_2$", "$x_4$"),
        ("$x_1$", "$x_3$", "$x_5$"),
    ]
    assert wide.leads and narrow == data

"""A sheet's folder and pages."""

from dataclasses import replace
from pathlib import Path

import pikepdf
import pytest
from PIL import Image

from genprobs.commands.options import press_of
from genprobs.problem_set import Look
from genprobs.render.latex import Latex
from problems.page.blocks import Boxed, Equation, Figure, Heading, Note
from tests.exam.support import PLATE, build, files, manifest, pages, run, words
from tests.sheet.support import SIX, SPAN, planned, saved

HEAD = {"institution": "Ecole & Co_1", "course": "ME 201 #2", "logo": "my crest.png"}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.new("RGBA", (900, 600), (0, 0, 128, 255)).save("my crest.png")
    Path("span.toml").write_text(SPAN)
    return tmp_path


def logos(path):
    with pikepdf.open(path) as pdf:
        streams = (each for each in pdf.objects if isinstance(each, pikepdf.Stream))
        return [each.read_bytes()[:3] for each in streams if each.get("/Subtype") == "/Image"]


def outline(path):
    with pikepdf.open(path) as pdf, pdf.open_outline() as marks:
        return str(pdf.docinfo.Title), str(pdf.Root.Lang), [mark.title for mark in marks.root]


@pytest.mark.parametrize(("seed", "units"), [(s, u) for s in range(3) for u in ("si", "us")])
def test_six_problems_and_their_answers_fit_two_pages(folder, seed, units):
    problems = planned(
        folder, SIX, seed=seed, units=units, layout="compact", answers="back", **HEAD
    )
    press = press_of("auto", "a4", problems.style.convention)
    source, pdf = press.whole(problems.questions(), "questions.pdf")
    found = pages(pdf)
    assert len(found) == 2 and "Answers" in found[1]
    figures = (b for v in problems.variants for b in v.question() if isinstance(b, Figure))
    assert source.count(r"\gpscene{\copy") == sum(len(figure.scenes) for figure in figures) >= 6


def test_a_sheet_comes_back_from_its_own_file_and_from_its_manifest(folder):
    questions = [{"file": "span.toml", "set": {"L": "4 m", "w": "7 kN/m"}, "marks": 12}, SIX[0]]
    path = saved(folder, questions, layout="compact", answers="back", solutions="brief", **HEAD)
    result = run("sheet", path, "-o", "first", "--jobs", 1)
    assert (result.exit_code, result.stderr) == (0, "")
    text = words("first/questions.pdf")
    assert "Ecole & Co_1 ME 201 #2" in text and "[12 marks]" in text
    assert "14" in text.split("Answers")[1] and logos("first/questions.pdf") == [b"\0\0\x80"]
    title, language, marks = outline("first/questions.pdf")
    assert (title, language) == ("Tutorial: Questions", "en")
    assert marks[::2] == ["Problem 1. A simple span", "Answers"]
    Path("span.toml").unlink()
    Path("my crest.png").unlink()
    Path("manifest.json").write_bytes(Path("first/manifest.json").read_bytes())
    run("sheet", "first/sheet.toml", "-o", "second", "--jobs", 1)
    run("rebuild", "manifest.json", "-o", "third", "--jobs", 1)
    assert files(folder / "first") == files(folder / "second") == files(folder / "third")


def test_a_set_from_the_command_line_holds_its_sheet(folder):
    look = ("--layout", "compact", "--answers", "beside", "--solutions", "brief")
    run("--topic", "diagrams", "-n", 2, *look, "--format", "moodle", "-o", "first")
    assert manifest(folder / "first")["title"] == "Bending of beams: shear and moment diagrams"
    run("sheet", "first", "--format", "moodle", "-o", "second")
    assert files(folder / "first") == files(folder / "second")


def test_answers_are_printed_only_where_they_are_asked_for(folder):
    problems = planned(folder, [{"file": "span.toml", "set": {"L": "6 m", "w": "7 kN/m"}}])

    def body(answers):
        blocks = replace(problems, look=Look(answers=answers)).questions().blocks
        return Latex(problems.style.convention).body(blocks).partition(r"\end{gptogether}")[::2]

    found = [["31.5" + r"\," in text for text in body(at)] for at in ("none", "beside", "back")]
    assert found == [[False, False], [True, False], [False, True]]


def test_compact_answers_in_one_unit_are_told_apart(folder):
    problems = planned(folder, ["diagrams/simple-span"], layout="compact", answers="back")
    answers = problems.questions().blocks[-1].text
    assert "R_{A}" in answers or "R_A" in answers


def test_a_brief_solution_has_every_answer_and_nothing_extra(folder):
    full, brief = (planned(folder, SIX, solutions=s).solutions().blocks for s in ("full", "brief"))

    def extras(blocks):
        return (
            any(isinstance(block, Note) for block in blocks),
            Heading("Check") in blocks,
            any(isinstance(block, Equation) and block.aside for block in blocks),
        )

    assert (extras(full), extras(brief)) == ((True,) * 3, (False,) * 3)
    assert [b for b in brief if isinstance(b, Boxed)] == [b for b in full if isinstance(b, Boxed)]


def test_an_exam_takes_the_same_settings(folder):
    top = 'title = "T"\nlogo = "my crest.png"\nlayout = "compact"\nsolutions = "brief"\n'
    assert build(folder, PLATE + 'set = {b = "150 mm"}\n', ["1", "2"], top=top).exit_code == 0
    drawn = [s["problems"][0]["parameters"] for s in manifest(folder / "exam")["students"]]
    assert [each["b"]["value"] for each in drawn] == [150, 150] and drawn[0] != drawn[1]
    assert logos("exam/papers/1.pdf") == [b"\0\0\x80"]
    assert outline("exam/papers/1.pdf") == ("T", "en", ["Question 1"])
    assert "Common slip" not in words("exam/solutions/1.pdf")
    Path("my crest.png").unlink()
    run("rebuild", "exam", "-o", "again", "--jobs", 1)
    assert files(folder / "again") == files(folder / "exam")


@pytest.mark.parametrize(
    ("logo", "message"), [("span.toml", "PNG, JPEG or PDF"), ("lost.png", "does not exist")]
)
def test_a_logo_that_cannot_be_read_is_refused(folder, logo, message):
    result = run("sheet", saved(folder, SIX[:1], logo=logo), "-o", "out")
    assert result.exit_code == 2 and "logo" in result.stderr and message in result.stderr
    assert not Path("out").exists()


def test_a_frame_is_copied_and_never_overwritten(folder):
    assert run("new", "frame", "header").exit_code == 0
    assert r"\gptitle" in Path("my-templates/header.tex.j2").read_text("utf-8")
    assert "--force" in run("new", "frame", "header.tex.j2").stderr
    assert "Did you mean 'preamble'" in run("new", "frame", "premable").stderr

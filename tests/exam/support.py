"""Running commands as a lecturer does, and reading what they write."""

import csv
import json
from pathlib import Path

import pypdfium2
from click.testing import CliRunner

from genprobs.cli import cli

FIXTURES = Path(__file__).parents[1] / "fixtures"
PLATE = '[[questions]]\ntemplate = "composite/recessed-plate"\n'
TOPIC = '[[questions]]\ntopic = "composite"\n'

# One variant for each size, and an answer in words as well as one in numbers.
SQUARE = """
TITLE = "The secret method"
DIFFICULTY = 1


def build(p):
    a = p.draw("a", "side", "SIZES mm")
    p.state(f"A square bar has sides of {a}.")
    p.ask("Area", "Find its area.")
    p.answer("area", p.line("A", a * a), "area", 2)
    p.ask("Axis", "Where is its neutral axis?")
    p.written("axis", "Through the centroid.", "place of the axis", 3)
"""
OWN = '[[questions]]\ntemplate = "own/square"\n'


def run(*arguments):
    return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)


def own_templates(folder, sizes="11 to 99 by 1"):
    (folder / "mine").mkdir()
    (folder / "mine/square.py").write_text(SQUARE.replace("SIZES", sizes))
    return "--templates", folder / "mine"


def build(folder, questions, students, *options, top='title = "Test 2"\nseed = 918273645\n'):
    """Build folder/exam for the students, given as IDs or as (ID, name)."""
    folder.mkdir(exist_ok=True)
    (folder / "exam.toml").write_text(top + questions, encoding="utf-8")
    rows = [s if isinstance(s, tuple) else (s, f"Name {s}") for s in students]
    with (folder / "class.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "name"), *rows])
    places = ("--roster", folder / "class.csv", "-o", folder / "exam")
    return run("exam", folder / "exam.toml", *places, "--jobs", 1, *options)


def manifest(folder):
    return json.loads((folder / "manifest.json").read_bytes())


def papers(folder):
    return {student["id"]: student["problems"] for student in manifest(folder)["students"]}


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def pages(pdf):
    document = pypdfium2.PdfDocument(pdf)
    return [" ".join(page.get_textpage().get_text_range().split()) for page in document]


def words(pdf):
    return " ".join(pages(pdf))


def files(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*.*")}

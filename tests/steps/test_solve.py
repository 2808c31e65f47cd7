import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pikepdf
import pytest
from click.testing import CliRunner

import genprobs
from derive.convention import Convention
from genprobs.cli import cli
from genprobs.commands.options import press_of
from problems.audit import printed
from problems.steps.step import step
from tests.steps.support import faults, sheet, words

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "examples").glob("*.toml"))
MANUAL = (ROOT / "docs" / "cases.md").read_text(encoding="utf-8")


def example(language):
    return re.search(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


def cantilever(length="2 m", force="3 kN", **more):
    beam = {
        "length": length,
        "supports": [{"type": "fixed", "at": "0 m"}],
        "loads": [{"type": "point", "at": length, "force": force}],
    }
    return {"beam": beam, **more}


@pytest.fixture
def floor(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("floor.toml").write_text(example("toml"), encoding="utf-8")


def run(*arguments):
    return CliRunner().invoke(cli, ["solve", *arguments])


def test_the_examples_read_back_and_fit_the_page():
    sheets = [sheet(tomllib.loads(path.read_text())) for path in EXAMPLES]
    assert len(sheets) >= 8
    assert [fault for each in sheets for fault in faults(each)] == []
    press = press_of("auto", "a4", Convention())
    assert not press.engine.typeset(press.source([s.document for s in sheets]), "all").overfull


@pytest.mark.parametrize("count", [1, 30])
@pytest.mark.parametrize(("length", "force"), [("2 m", "3 kN"), ("80 in", "600 lb")])
def test_strain_energy_of_a_cantilever(length, force, count):
    section = {"shape": "rectangle", "width": "50 mm", "depth": "200 mm"}
    data = cantilever(length, force, section=section, materials={"oak": {"E": "10 GPa"}})
    data["beam"]["loads"] *= count
    working = sheet(data).working
    W, L = count * working.case.beam.loads[0].force, working.case.beam.length
    assert working.quantities["U"].value == pytest.approx(W**2 * L**3 / (6e4 * 50 * 200**3 / 12))
    assert not list(printed.lines_read_back(working.lines))


def test_json_needs_no_latex_and_writes_nothing(floor, monkeypatch):
    monkeypatch.setattr("genprobs.pdf.engine.find_engine", None)
    result = run("floor.toml", "--json")
    hogging = json.loads(result.stdout)["results"]["moment_min"]
    assert hogging == {"value": pytest.approx(-3 * 1.5**2 / 2), "unit": "kN*m"}
    assert [path.name for path in Path().iterdir()] == ["floor.toml"]


def test_the_pdf_is_written_once_unless_forced(floor):
    assert run("floor.toml").stdout.strip() == str(Path("output/solution"))
    assert run("floor.toml", "-o", "output/solution").exit_code == 2
    again = run("floor.toml", "-o", "output/solution", "--force", "--json", "--paper", "letter")
    assert "reaction_2" in json.loads(again.stdout)["results"]
    with pikepdf.open("output/solution/solution.pdf") as pdf:
        assert float(pdf.pages[0].mediabox[2]) == pytest.approx(612)


def test_bad_input_is_named_and_leaves_nothing(floor):
    Path("floor.toml").write_text(example("toml").replace('"1 m"', '"9 m"'), encoding="utf-8")
    result = run("floor.toml")
    assert result.exit_code == 2
    assert "beam.loads[2].at" in result.stderr
    assert not Path("output").exists()


def test_the_manuals_python_runs(floor):
    exec(example("python"), {})
    assert Path("floor/solution.pdf").read_bytes().startswith(b"%PDF")


def test_a_notebook_shows_maths_and_keeps_text_as_text():
    solution = genprobs.solve(cantilever(title="<b>$5 or $6</b> *x*"))
    assert solution["moment_min"]._repr_latex_() == r"$-6\,\mathrm{kN{\cdot}m}$"
    assert r"| $3\,\mathrm{kN}$ |" in solution._repr_markdown_()
    title, _, page = solution.working._repr_markdown_().partition("\n")
    assert not re.search(r"<b>|[$*]", title)
    assert r"R_{A} = 3\,\mathrm{kN}$$" in page
    assert page.count("data:image/svg+xml") == 3


def test_the_api_refuses_with_the_mend():
    with pytest.raises(genprobs.InputError, match="no unit"):
        genprobs.solve(cantilever(length="2"))
    with pytest.raises(genprobs.GenprobsError, match="Did you mean 'down'"):
        genprobs.solve(cantilever(), convention="downward")
    with pytest.raises(KeyError, match="Did you mean 'moment_max'"):
        genprobs.solve(cantilever())["moment_maxx"]


def test_importing_the_package_loads_nothing_else():
    code = "import genprobs, sys; print([m for m in sys.modules if m.startswith('genprobs.')])"
    shown = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert shown.stdout.strip() == "['genprobs.own_names']"


def page(data):
    solution = sheet(data)
    assert not list(printed.lines_read_back(solution.working.lines))
    return solution.working.quantities, words(solution)


def span(*loads, ends=("pin", "roller")):
    supports = [{"type": kind, "at": at} for kind, at in zip(ends, ("0 m", "6 m"), strict=True)]
    return {"beam": {"length": "6 m", "supports": supports, "loads": list(loads)}}


def point(at, force="10 kN"):
    return {"type": "point", "at": at, "force": force}


def test_a_load_of_no_size_is_left_out_of_the_working():
    nothing = {"type": "udl", "intensity": "0 kN/m"}
    found, _ = page(span(point("3 m"), nothing, ends=("fixed", "fixed")))
    assert (found["x_1"].value, found["M_min"].value) == pytest.approx((1500, -10e3 * 6000 / 8))


def test_a_peak_is_placed_wherever_it_is_reached():
    assert "all the way from B to C" in page(span(point("2 m"), point("4 m")))[1]
    built_in = span(point("3 m"), ends=("fixed", "fixed"))
    assert "acts at A and C" in page(built_in)[1]


@pytest.mark.parametrize(
    ("length", "force", "moment"), [("10 ft", "4 kN", "kN*m"), ("3 m", "900 lb", "lbf*ft")]
)
def test_mixed_units_give_a_moment_in_one_system(length, force, moment):
    assert genprobs.solve(cantilever(length, force))["moment_min"].unit == moment


@pytest.mark.parametrize("shape", ["tee", "box"])
@pytest.mark.parametrize("unit", ["mm", "cm", "m", "in", "ft"])
def test_the_stresses_return_the_moment_in_any_units(shape, unit):
    thin = {"flange": 1, "web": 1} if shape == "tee" else {"thickness": 1}
    sizes = {key: f"{size} {unit}" for key, size in {"width": 6, "depth": 9, **thin}.items()}
    actions = {"moment": "5e6 Nmm", "axial": "-20 kN"}
    found, _ = page({"section": {"shape": shape, **sizes}, "actions": actions})
    assert found["Mprime"].value == pytest.approx(5e6)


def test_a_limit_shows_the_figures_that_round_it_down():
    section = {"shape": "rectangle", "width": "100 mm", "depth": "300 mm"}
    _, text = page({"section": section, "materials": {"steel": {"allowable": "136.66 MPa"}}})
    assert "204.99" in text  # 136.66 × 100 × 300²/6


def test_a_step_of_an_unknown_kind_is_refused_where_it_is_declared():
    with pytest.raises(ValueError, match=r"perimeter has the kind 'length'.*section_length"):
        step("perimeter", "length", "Perimeter", true=None, needs="section", hint="")

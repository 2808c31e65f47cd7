"""The manual's commands work as written, its links lead somewhere, and its catalogue is current."""

import re
import runpy
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from genprobs.cli import cli

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
COMMAND = re.compile(r"^(?:\$ |scripts/)?genprobs (.+)", re.MULTILINE)
# What a page takes it that the reader has made already.
MADE_BEFORE = {
    "cases.md": ["new case floor.toml"],
    "publishing.md": [
        *("--topic shear -n 1 -o week6", "--topic energy -n 1 -o week7"),
        *("new exam", "exam exam.toml --roster class.csv -o test2"),
    ],
}


def commands(page):
    blocks = re.findall(r"```(?:sh|console)\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    return COMMAND.findall("".join(blocks))


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page_run_in_order(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("id,name\n1,Student One\n2,Student Two\n")
    for command in [*MADE_BEFORE.get(page.name, []), *commands(page)]:
        words = shlex.split(command, comments=True)
        if words[0] == "verify":  # scripts/test runs the proofs; here only the options are tried
            words.append("--formulas")
        result = CliRunner().invoke(cli, words, catch_exceptions=False)
        assert result.exit_code == 0, f"genprobs {command}\n{result.output}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    text = page.read_text("utf-8")
    for name, anchor in re.findall(r'(?:\]\(|src=")(?!http)([\w./-]*)#?([\w-]*)[)"]', text):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_catalogue_page_is_current():
    script = runpy.run_path(str(ROOT / "scripts" / "catalogue.py"))
    assert script["PAGE"].read_text("utf-8") == script["page"](), "run scripts/catalogue.py"

"""`--format html,moodle,canvas` and `genprobs site`, run as a lecturer runs them."""

import csv
import json
import os
import posixpath
import re
import shutil
import subprocess
import sys

import pypdfium2
import pytest

from tests.site.support import files, run

SEED = "987654321"
SET = ["--template", "composite/recessed-plate", "-n", "2", "--seed", SEED]
NAMES = {"001": "Ada Lovelace", "x/y": "=Bob Stone"}
BASE = "https://example.edu/beams/"


def words(pdf):
    return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))


def assert_links_lead_somewhere(site):
    found = files(site)
    for name in (name for name in found if name.endswith(".html")):
        for link in re.findall(r'(?:href|src)="(?!data:|#)(.*?)"', found[name].decode()):
            assert posixpath.normpath(posixpath.join(posixpath.dirname(name), link)) in found


def links(exam):
    with (exam / "links.csv").open(encoding="utf-8-sig", newline="") as file:
        return {row["id"]: row["link"] for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("set") / f"seed-{SEED}"
    run(*SET, "--format", "html,moodle,canvas", "-o", folder)
    return folder


@pytest.fixture(scope="module")
def unpublished(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    question = '[[questions]]\ntemplate = "composite/recessed-plate"\nmarks = 25\n'
    (folder / "exam.toml").write_text(f'title = "Test 2"\nseed = {SEED}\n{question}')
    (folder / "class.csv").write_text("id,name\n" + "".join(f"{i},{n}\n" for i, n in NAMES.items()))
    run("exam", folder / "exam.toml", "--roster", folder / "class.csv", "-o", folder / "exam")
    return folder / "exam"


@pytest.fixture
def exam(unpublished, tmp_path):
    return shutil.copytree(unpublished, tmp_path / "exam")


def test_the_same_seed_gives_the_same_bytes_with_no_other_program(made, tmp_path):
    command = [sys.executable, "-m", "genprobs", *SET, "--format", "html,moodle,canvas"]
    environment = os.environ | {"PYTHONHASHSEED": "5", "PATH": "", "TZ": "Asia/Tokyo"}
    subprocess.run([*command, "-o", tmp_path], env=environment, check=True, capture_output=True)
    assert files(tmp_path) == files(made)
    assert {"site/index.html", "moodle.xml", "canvas.zip"} < set(files(made))


def test_a_site_from_a_manifest_is_the_one_made_with_the_set(made, tmp_path):
    run("site", made, "-o", tmp_path)
    published = files(tmp_path)
    del published[".genprobs-files.json"]
    assert published == files(made / "site")


def test_each_problem_has_its_own_pdfs_and_key_and_the_seed_is_nowhere(made):
    assert_links_lead_somewhere(made / "site")
    [folder] = (made / "site").glob("1-*")
    question, solution = words(folder / "02-question.pdf"), words(folder / "02-solution.pdf")
    assert "Problem 2" in question and "Solution" not in question
    assert "Problem 2" in solution and "Solution" in solution and "Problem 1" not in solution
    assert "flexure" in words(folder / "derivations.pdf").lower()

    page = (folder / "02.html").read_text("utf-8").replace("&#34;", '"')
    keys = [json.loads(key) for key in re.findall(r'data-key="(\{.*?\})"', page)]
    answers = json.loads((made / "manifest.json").read_bytes())["problems"][1]["answers"]
    for key, answer in zip(keys, answers, strict=True):
        assert key["value"] == pytest.approx(answer["value"])
        assert key["tolerance"] == answer["tolerance"]
    for name, data in files(made / "site").items():
        assert SEED not in name + (words(data) if name.endswith(".pdf") else data.decode())


def test_sets_with_one_title_are_kept_apart_and_listed_under_one_topic(made, tmp_path):
    twin = shutil.copytree(made, tmp_path / "twin")
    run("site", made, twin, made, "--no-solutions", "-o", tmp_path / "site")
    index = (tmp_path / "site/index.html").read_text("utf-8")
    assert len(set(re.findall(r'href="(.*?\d\d\.html)"', index))) == 4
    assert index.count("Composite beams") == 1
    assert_links_lead_somewhere(tmp_path / "site")


@pytest.mark.parametrize("command", ["site", "generate"])
def test_no_solutions_leaves_no_answer_even_over_an_earlier_site(made, tmp_path, command):
    arguments = ["site", made] if command == "site" else [*SET, "--format", "html"]
    site = tmp_path if command == "site" else tmp_path / "site"
    key = json.loads((made / "manifest.json").read_bytes())["problems"][0]["answers"][1]
    signs = ["data-key", "gives this", "Common slip", f"{key['value']:.8g}"[:5]]

    def shown():
        found = files(site).items()
        texts = (words(d) if name.endswith(".pdf") else d.decode() for name, d in found)
        text = re.sub(r'<path .*?>|base64,[^"]*', "", " ".join(texts))
        return [sign for sign in signs if sign in text]

    run(*arguments, "-o", tmp_path)
    assert shown() == signs
    run(*arguments, "-o", tmp_path, "--no-solutions", "--force")
    assert shown() == []
    assert not any(re.search("solution|derivation|answers|manifest", name) for name in files(site))
    assert_links_lead_somewhere(site)


@pytest.mark.parametrize("command", ["sheet", "rebuild"])
def test_a_sheet_or_a_rebuilt_set_can_be_published_without_solutions(made, tmp_path, command):
    assert "--format html" in run(command, made, "--no-solutions", "-o", tmp_path, status=2)
    run(command, made, "--format", "html", "--no-solutions", "-o", tmp_path)
    site = files(tmp_path / "site")
    assert any(name.endswith("01.html") for name in site)
    assert not any("solution" in name or b"data-key" in data for name, data in site.items())


def test_no_seed_is_announced_for_a_set_that_is_refused(made):
    assert "Seed" not in run(*SET[:4], "-o", made, status=2)


@pytest.mark.parametrize(
    ("name", "command"),
    [("01.html", ""), ("01-solution.pdf", ""), ("01.html", "sheet"), ("01.html", "rebuild")],
)
def test_an_edited_solution_is_not_left_behind_unnoticed(made, tmp_path, name, command):
    folder = shutil.copytree(made, tmp_path / "set")
    [path] = folder.glob(f"site/*/{name}")
    path.write_bytes(path.read_bytes() + b"\n")
    before = files(folder)
    source = [command, made] if command else SET
    again = [*source, "--format", "html", "--no-solutions", "--force", "-o", folder]
    assert f"{name} holds a solution" in run(*again, status=2)
    assert files(folder) == before


def test_new_numbers_differ_and_keep_what_the_sheet_fixed(tmp_path):
    question = '[[questions]]\ntemplate = "design/tee-load"\nset = {L = "4.5 m"}\nmarks = 30\n'
    (tmp_path / "sheet.toml").write_text(f'title = "A"\nseed = 1\n{question}')
    run("sheet", tmp_path / "sheet.toml", "--format", "html", "--variants", 2, "-o", tmp_path / "a")
    pages = {path.name: path.read_text("utf-8") for path in tmp_path.glob("a/site/1-*/*.html")}
    assert set(pages) == {"01.html", "01-2.html", "01-3.html"}
    assert len({re.search('data-key="(.*?)"', page)[1] for page in pages.values()}) == 3
    for name, page in pages.items():
        assert "<mn>4.5</mn>" in page.partition("<form")[0] and "30 marks" in page
        assert ("01-solution.pdf" in page) == (name == "01.html")


def test_there_are_no_new_numbers_for_an_exam_or_without_solutions(made, exam, tmp_path):
    site = tmp_path / "site"
    assert len(list(made.glob("site/*/0?-?.html"))) == 2 * 4
    assert "--format html" in run(*SET, "--variants", 2, "-o", site, status=2)
    for arguments in ([made, "--no-solutions"], [exam, "--publish-exam"]):
        assert "no new numbers" in run("site", *arguments, "--variants", 2, "-o", site, status=2)
        run("site", *arguments, "-o", site, "--force")
        assert not any(b"New numbers" in data for data in files(site).values())
        assert not list(site.rglob("0?-?.html"))


def test_a_lecturers_frame_replaces_the_shipped_one(made, tmp_path):
    (tmp_path / "site.css.j2").write_text("body { color: teal }")
    run("site", made, "--no-solutions", "--templates", tmp_path, "-o", tmp_path / "site")
    assert (tmp_path / "site/site.css").read_text() == "body { color: teal }"


def test_bad_requests_are_refused_with_nothing_written(made, exam, tmp_path):
    site, before = tmp_path / "site", files(tmp_path)
    assert "--publish-exam" in run("site", made, exam, "-o", site, status=2)
    assert "manifest.json" in run("site", tmp_path, "-o", site, status=2)
    assert "--format html" in run(*SET, "--no-solutions", "-o", site, status=2)
    assert "https://" in run("site", made, "--base-url", "beams", "-o", site, status=2)
    for holder in (exam, tmp_path):
        refusal = run("site", exam, "--publish-exam", "--force", "-o", holder, status=2)
        assert "would be published" in refusal
    assert files(tmp_path) == before and not site.exists()


def test_a_student_finds_their_solution_by_their_link_alone(exam, tmp_path):
    site = tmp_path / "site"
    run("site", exam, "--publish-exam", "--base-url", BASE[:-1], "-o", site)
    assert_links_lead_somewhere(site)
    assert set(links(exam)) == set(NAMES)
    assert "'=Bob" in (exam / "links.csv").read_text("utf-8-sig")
    for student, link in links(exam).items():
        address = re.fullmatch(rf"{BASE}students/([a-z2-7]{{24}})/index\.html", link)[1]
        own = site / "students" / address
        assert NAMES[student] in words(own / "solution.pdf")
        assert "25 marks" in (own / "01.html").read_text("utf-8")
        for name, data in files(site).items():
            text = words(data) if name.endswith(".pdf") else data.decode()
            assert address not in text and SEED not in text
            assert NAMES[student] not in text or (address in name and name.endswith(".pdf"))
    assert (site / "students/index.html").exists()


def test_addresses_last_and_do_not_follow_from_the_exam(exam, unpublished, tmp_path):
    run("site", exam, "--publish-exam", "-o", tmp_path / "a")
    first = links(exam)
    run("site", exam, "--publish-exam", "-o", tmp_path / "b")
    assert links(exam) == first and files(tmp_path / "a") == files(tmp_path / "b")
    twin = shutil.copytree(unpublished, tmp_path / "twin")
    run("site", twin, "--publish-exam", "-o", tmp_path / "c")
    assert set(links(twin).values()).isdisjoint(first.values())


def test_solutions_and_old_addresses_can_be_withdrawn(exam, tmp_path):
    site = tmp_path / "site"
    publish = ["site", exam, "--publish-exam", "-o", site]
    run(*publish)
    before = files(site)
    run(*publish, status=2)
    assert files(site) == before

    run(*publish, "--force", "--no-solutions")
    assert {path.name for path in site.rglob("*.pdf")} == {"paper.pdf"}
    assert not any(b"data-key" in data for data in files(site).values())

    old = links(exam)
    (exam / "site-key.txt").unlink()
    run(*publish, "--force")
    assert not any((site / link).parent.exists() for link in old.values())
    assert all((site / link).exists() for link in links(exam).values())


def test_faults_in_the_exams_folder_are_named(exam, tmp_path):
    publish = ["site", exam, "--publish-exam", "-o", tmp_path / "site"]
    (exam / "links.csv").write_text("my own list")
    assert "links.csv exists" in run(*publish, status=2)
    assert (exam / "links.csv").read_text() == "my own list"
    (exam / "solutions/001.pdf").unlink()
    assert "001.pdf is missing" in run(*publish, status=2)
    (exam / "site-key.txt").write_text("")
    assert "site-key.txt is damaged" in run(*publish, status=2)
    assert not (tmp_path / "site").exists()

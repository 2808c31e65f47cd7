"""Who gets which paper, and what happens when the class or the exam changes."""

import json

from tests.exam.support import OWN, PLATE, TOPIC, build, manifest, own_templates, papers, words


def sides(folder):
    return {id_: paper[0]["parameters"]["a"]["value"] for id_, paper in papers(folder).items()}


def test_a_paper_depends_on_the_seed_and_the_id_alone(tmp_path):
    build(tmp_path / "a", TOPIC + PLATE + TOPIC, ["1", "2", "3"])
    build(tmp_path / "b", TOPIC + PLATE + TOPIC, [("3", "Renamed"), "9", "1"])
    first, second = papers(tmp_path / "a/exam"), papers(tmp_path / "b/exam")
    assert (first["1"], first["3"]) == (second["1"], second["3"]) and first["1"] != first["3"]
    (templates,) = {tuple(p["template"] for p in paper) for paper in (first | second).values()}
    assert len(set(templates)) == 3


def test_a_varied_question_keeps_its_marks_and_repeats_no_template(tmp_path):
    build(tmp_path, f"{TOPIC}vary = true\n" * 2 + PLATE, list("abcdef"))
    drawn = papers(tmp_path / "exam").values()
    assert len({paper[0]["template"] for paper in drawn}) > 1
    assert all(len({p["template"] for p in paper}) == 3 for paper in drawn)
    assert len({tuple(p["marks"] for p in paper) for paper in drawn}) == 1


def test_a_topic_prefers_a_template_that_a_program_can_mark(tmp_path):
    options = own_templates(tmp_path)
    source = (tmp_path / "mine/square.py").read_text()
    (tmp_path / "mine/numbers_only.py").write_text(source.partition('    p.ask("Axis"')[0])
    for name in "abcd":
        (tmp_path / f"mine/{name}.py").write_text(source)
    build(tmp_path, '[[questions]]\ntopic = "own"\n', ["1"], *options)
    assert papers(tmp_path / "exam")["1"][0]["template"] == "own/numbers-only"


def test_twins_are_redrawn_whatever_the_order_and_newcomers_give_way(tmp_path):
    options = own_templates(tmp_path, "11 to 16 by 1")
    result = build(tmp_path, OWN, list("defgh"), *options)
    before = sides(tmp_path / "exam")
    assert "Redrawn" in result.stderr and len(set(before.values())) == 5
    for id_, side in before.items():
        assert f"sides of {side}" in words(tmp_path / f"exam/papers/{id_}.pdf")
        assert f"sides of {side}" in words(tmp_path / "exam/print.pdf").partition(f"Name {id_}")[2]
    build(tmp_path / "reversed", OWN, list("hgfed"), *options)
    assert sides(tmp_path / "reversed/exam") == before

    build(tmp_path, OWN, list("adefgh"), *options, "--force")
    after = sides(tmp_path / "exam")
    assert after.items() > before.items() and len(set(after.values())) == 6

    result = build(tmp_path, OWN, list("abdefgh"), *options, "--force")
    assert result.exit_code == 2 and "only 6 different papers, for 7 students" in result.stderr
    assert sides(tmp_path / "exam") == after


def test_building_again_keeps_the_seed_the_stored_papers_and_typed_responses(tmp_path):
    exam, top = tmp_path / "exam", 'title = "Test"\n'
    build(tmp_path, PLATE + TOPIC, ["1", "2"], top=top)
    stored = manifest(exam)
    # No draw gives this width, so it can only come back from the manifest.
    stored["students"][0]["problems"][0]["parameters"]["b"]["value"] = 333
    (exam / "manifest.json").write_text(json.dumps(stored))
    (exam / "responses.csv").write_text("typed by hand")
    assert build(tmp_path, PLATE + TOPIC, ["1"], top=top).exit_code == 2

    result = build(tmp_path, f"{PLATE}marks = 40\n{PLATE}", ["3", "1"], "--force", top=top)
    assert "Question 2 has changed" in result.stderr and "added: 1; removed: 1" in result.stderr
    assert manifest(exam)["seed"] == stored["seed"]
    kept = papers(exam)["1"][0]
    assert kept["parameters"] == stored["students"][0]["problems"][0]["parameters"]
    assert kept["marks"] == 40 == sum(answer["marks"] for answer in kept["answers"])
    assert (exam / "responses.edited.csv").read_text() == "typed by hand"
    assert not (exam / "papers/2.pdf").exists()

    result = build(tmp_path, PLATE, ["1"], "--force", top=f"{top}seed = 5\n")
    assert "every paper is new" in result.stderr
    assert papers(exam)["1"][0]["parameters"]["b"]["value"] != 333

import os
import pickle
import platform
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pikepdf
import pypdfium2
import pytest
from PIL import Image

from genprobs.errors import GenprobsError
from genprobs.pdf.engine import Engine, LatexError, find_engine
from genprobs.pdf.plain_path import is_plain, placed_in
from genprobs.pdf.split import Batch, join_pdfs
from tests.plumbing.support import contents, document, has_ended, page_texts, program

HELLO = document("Hello")


def embedded():
    engine = find_engine()
    if engine.kind != "embedded":
        pytest.skip("the embedded pdfLaTeX does not run here")
    return engine


def test_same_bytes_from_any_thread_and_no_trace(temporary):
    engine = pickle.loads(pickle.dumps(find_engine()))
    with ThreadPoolExecutor(2) as pool:
        first, second = pool.map(lambda name: engine.typeset(HELLO, name).pdf, "ab")
    assert first == second
    assert page_texts(first) == ["Hello"]
    with pikepdf.open(BytesIO(first)) as pdf:
        assert "/CreationDate" not in pdf.docinfo and "/ID" not in pdf.trailer
    assert not list(temporary.iterdir())


def test_the_users_settings_do_not_matter(tmp_path, monkeypatch):
    expected = find_engine().typeset(HELLO, "a").pdf
    (tmp_path / "article.cls").write_text(r"\broken")
    for name in ("TEXINPUTS", "TEXMF", "TEXMFHOME", "TEXMFCNF", "TEXFORMATS"):
        monkeypatch.setenv(name, str(tmp_path))
    monkeypatch.delenv("HOME", raising=False)
    monkeypatch.setenv("LC_ALL", "C")
    assert find_engine().typeset(HELLO, "a").pdf == expected


def test_install_in_an_odd_path_is_not_written_to(tmp_path):
    original = embedded().program
    home = tmp_path / "Zoë's files" / "TinyTeX"
    copy = home / original.relative_to(original.parents[2])
    copy.parent.mkdir(parents=True)
    shutil.copy(original, copy)
    for tree in ("texmf-dist", "texmf-var"):
        (home / tree).symlink_to(original.parents[2] / tree)
    before = sorted(home.parent.glob("*/*")), contents(copy.parent)
    assert page_texts(Engine("embedded", copy).typeset(HELLO, "a").pdf) == ["Hello"]
    assert (sorted(home.parent.glob("*/*")), contents(copy.parent)) == before


def test_assets_overfull_boxes_and_no_shell(tmp_path):
    Image.new("L", (4, 4)).save(tmp_path / "my logo.png")
    body = r"\includegraphics{logo.png}\hbox to 1pt{wide} shell\the\pdfshellescape"
    source = document(body, r"\usepackage{graphicx}")
    result = find_engine().typeset(source, "a", {"logo.png": tmp_path / "my logo.png"})
    assert len(result.overfull) == 1
    assert "shell0" in page_texts(result.pdf)[0]


def test_another_typeface_gets_the_whole_font_map():
    pdf = embedded().typeset(document(r"\fontfamily{bch}\selectfont Hello"), "a").pdf
    assert page_texts(pdf) == ["Hello"]


def test_failure_gives_the_cause_and_keeps_the_source(temporary):
    source = document(r"\nonsense")
    with pytest.raises(LatexError, match=r"(?s)Undefined control.*l\.3 \\nonsense") as caught:
        find_engine().typeset(source, "questions")
    (kept,) = temporary.glob("*/questions.tex")
    assert kept.read_text() == source
    assert str(kept) in str(pickle.loads(pickle.dumps(caught.value)))


def test_a_hang_is_stopped(temporary):
    with pytest.raises(LatexError, match=r"stopped after 0\.5 s"):
        replace(find_engine(), time_limit=0.5).typeset(document(r"\def\x{\x}\x"), "a")
    assert [path.name[:15] for path in temporary.iterdir()] == ["genprobs-failed"]


def test_a_hung_program_is_ended(tmp_path, temporary):
    hang = program(tmp_path / "hang", f"echo $$ > '{tmp_path}/pid'; exec sleep 100")
    with pytest.raises(LatexError):
        Engine("system", hang, time_limit=1).typeset(HELLO, "a")
    assert has_ended(int((tmp_path / "pid").read_text()))


def test_full_disk(tmp_path, temporary):
    full = program(tmp_path / "full", "echo 'fwrite: No space left on device'; exit 1")
    with pytest.raises(LatexError, match="is full"):
        Engine("system", full).typeset(HELLO, "a")


def test_system_engine(tmp_path, monkeypatch):
    program(tmp_path / "pdflatex", f"exec '{find_engine().program}' \"$@\"")
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    engine = find_engine("system")
    assert engine.program == tmp_path / "pdflatex"
    assert page_texts(engine.typeset(HELLO, "a").pdf) == ["Hello"]


def test_arm_linux_falls_back_or_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(platform, "machine", lambda: "aarch64")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(GenprobsError, match="apt-get install texlive-latex-base"):
        find_engine("auto")
    program(tmp_path / "pdflatex", "")
    assert find_engine("auto").kind == "system"
    with pytest.raises(GenprobsError, match="--engine system"):
        find_engine("embedded")


def marked(word):
    return rf"\pdfdest name{{{word}}}fit\pdfoutline goto name{{{word}}}{{{word}}}{word}"


def test_split_and_join():
    source = document(r"\newpage ".join(map(marked, ["Ann", "Bob", "Bo", "Cy"])))
    batch = Batch(find_engine().typeset(source, "a").pdf, [0, 1, 3])
    papers = [batch.cut(pages, "Zoë's (test)") for pages in batch.documents]
    assert [page_texts(paper) for paper in papers] == [["Ann"], ["Bob", "Bo"], ["Cy"]]
    assert batch.cut(range(1, 3), "Zoë's (test)") == papers[1]
    with pikepdf.open(BytesIO(papers[1])) as pdf:
        assert pdf.check_pdf_syntax() == []
        streams = [item.read_bytes() for item in pdf.objects if isinstance(item, pikepdf.Stream)]
        assert sum(b"]TJ" in stream for stream in streams) == 2
        assert dict(pdf.docinfo) == {"/Title": "Zoë's (test)"} and pdf.Root.Lang == "en"
        marks = [
            (m.title, pdf.pages.index(pikepdf.Page(m.destination[0])))
            for m in pdf.open_outline().root
        ]
        assert marks == [("Bob", 0), ("Bo", 1)]

    last = find_engine().typeset(document("Zed"), "b").pdf
    joined = join_pdfs([batch.for_printing(batch.documents), last], "All")
    assert page_texts(joined) == ["Ann", "", "Bob", "Bo", "Cy", "", "Zed"]
    with pikepdf.open(BytesIO(joined)) as pdf:
        fonts = {f.objgen for p in pdf.pages for _, f in p.resources.get("/Font", {}).items()}
        assert len(fonts) == 2  # one subset from each batch


@pytest.mark.parametrize("packed", [0, 2])
def test_a_link_brings_no_other_page_into_a_paper(packed):
    link = r"\leavevmode\pdfstartlink goto page 2{/Fit}Ann\pdfendlink"
    note = r"\pdfannot{/Subtype/Text/Contents(100\csname @percentchar\endcsname: 1 0 R)}"
    settings = rf"\pdfobjcompresslevel={packed}\pdfpagesattr{{/Rotate 180}}"
    source = settings + document(rf"{link}{note}\newpage {marked('Bob')}")
    whole = find_engine().typeset(source, "a").pdf
    assert (b"/ObjStm" in whole) == bool(packed)
    batch = Batch(whole, [0, 1])
    ann, bob = (batch.cut(pages, "") for pages in batch.documents)
    assert (page_texts(ann), page_texts(bob)) == (["Ann"], ["Bob"])
    with pikepdf.open(BytesIO(ann)) as pdf:
        assert pdf.check_pdf_syntax() == []
        streams = [item.read_bytes() for item in pdf.objects if isinstance(item, pikepdf.Stream)]
        assert sum(b"]TJ" in stream for stream in streams) == 1
        assert [note.get("/Contents") for note in pdf.pages[0].Annots].count("100%: 1 0 R") == 1
    assert pypdfium2.PdfDocument(ann)[0].get_rotation() == 180
    with pikepdf.open(BytesIO(bob)) as pdf:
        assert [mark.title for mark in pdf.open_outline().root] == ["Bob"]


def test_compact_fonts_draw_the_same_page_in_a_third_of_the_room():
    words = r"Zo\"e {\bfseries fixes} \textsf{beams}: $\sigma_x=\sqrt{\frac{My}{I}}\int\sum$"
    source = document(words).replace(r"\begin{document}", r"\usepackage{lmodern}\begin{document}")
    whole = find_engine().typeset(source, "a").pdf
    compact = Batch(whole, [0]).cut(range(1), "")
    before, after = (
        pypdfium2.PdfDocument(pdf)[0].render(scale=4, grayscale=True).to_numpy().astype(int)
        for pdf in (whole, compact)
    )
    assert abs(before - after).sum() < 0.05 * (255 - before).sum()
    assert len(compact) < len(whole) / 3 and page_texts(compact) == page_texts(whole)


def test_fonts_of_one_encoding_share_their_map_to_unicode():
    words = r"fine {\bfseries bold} {\small small} $\sigma$"
    source = document(words).replace(r"\begin{document}", r"\usepackage{lmodern}\begin{document}")
    compact = Batch(find_engine().typeset(source, "a").pdf, [0]).cut(range(1), "")
    with pikepdf.open(BytesIO(compact)) as pdf:
        maps = [font.ToUnicode.objgen for _, font in pdf.pages[0].Resources.Font.items()]
    assert (len(maps), len(set(maps))) == (4, 2)
    assert "fine bold small σ" in page_texts(compact)[0]


@pytest.fixture
def awkward(tmp_path, monkeypatch):
    """The embedded TeX, as if installed in a folder whose name it cannot read."""
    program = placed_in(tmp_path / "Uni, Dépt {x}/a/b/c", embedded().program)
    monkeypatch.setattr("genprobs.pdf.engine._embedded_program", lambda: program)
    return program


def test_the_embedded_tex_runs_from_an_awkward_folder(awkward, monkeypatch):
    engine = find_engine("embedded")
    assert engine.program == awkward and page_texts(engine.typeset(HELLO, "a").pdf) == ["Hello"]
    monkeypatch.setattr("genprobs.pdf.engine.is_plain", lambda path: True)
    with pytest.raises(LatexError):
        engine.typeset(HELLO, "a")


def test_with_nowhere_to_move_it_the_systems_tex_is_used_or_named(awkward, tmp_path, monkeypatch):
    monkeypatch.setattr("genprobs.pdf.engine.plain_folder", lambda preferred: None)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(GenprobsError, match=r"(?s)Uni, Dépt.*English letters.*--engine system"):
        find_engine()
    program(tmp_path / "pdflatex", "")
    assert find_engine().kind == "system"


def test_on_windows_a_path_outside_ascii_is_not_plain(monkeypatch):
    assert is_plain(Path("/Users/Zoë/my work"))
    monkeypatch.setattr("sys.platform", "win32")
    assert is_plain(Path("/Users/Zoe/my work")) and not is_plain(Path("/Users/李明"))


PREAMBLE = "\\documentclass{article}\n\\usepackage{lmodern}\n"


def test_a_head_start_gives_the_same_pdf_and_line_numbers():
    engine = find_engine("embedded")
    source = PREAMBLE + "\\begin{document}\n\\hbox to1pt{Too wide}\n\\end{document}\n"
    with engine.head_start(PREAMBLE):
        other = engine.typeset(source.replace("article", "report"), "other")
        early, late = engine.typeset(source, "early"), engine.typeset(source, "late")
    assert ["preamble.tex" in run.log for run in (other, early, late)] == [False, True, False]
    assert (early.pdf, early.overfull) == (late.pdf, late.overfull)
    assert "at line 4" in early.overfull[0]


def test_a_failure_after_a_head_start_is_reported_as_usual():
    engine = find_engine("embedded")
    with engine.head_start(PREAMBLE), pytest.raises(LatexError, match=r"l\.3 .*\\nonsense"):
        engine.typeset(PREAMBLE + "\\begin{document}\\nonsense\\end{document}", "bad")

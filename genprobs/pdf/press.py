"""From documents to PDFs, with one lecturer's engine, paper, notation and frames."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from derive.convention import Convention
from derive.record import record
from genprobs.notices import notice
from genprobs.pdf.engine import Engine, Typeset, find_engine
from genprobs.pdf.head_start import BEGIN
from genprobs.pdf.split import Batch
from genprobs.render.beside import FIRST_TEXT_WIDTH, GAP, TEXT_WIDTH
from genprobs.render.escape import latex_text
from genprobs.render.fonts import check_font
from genprobs.render.frames import Frames
from genprobs.render.latex import Latex, pdf_text
from genprobs.render.logo import pdf_image
from genprobs.render.picture import with_hatching
from genprobs.render.shaping import with_scripts
from genprobs.runtime.threads import side_by_side
from problems.notes.tags import notes_folder
from problems.page.blocks import Document, Letterhead

_BARE = Letterhead()
# The most that a tighter setting saves, as a share of each page, and the longest that is tried.
_SAVED, _MOST_TIGHTENED = 0.25, 5


@record
class Press:
    engine: Engine
    paper: str
    convention: Convention
    frames: Frames
    fonts: tuple[Path, ...] = ()
    site: str = ""  # the address of a site that has the notes, with its last slash

    def source(self, documents: Sequence[Document], tight: bool = False) -> str:
        """A .tex file that compiles alone. The documents share the first one's letterhead."""
        latex = self.latex
        filled = [
            {
                "title": latex_text(document.title),
                "subtitle": latex_text(document.subtitle),
                "remark": latex.text(document.remark),
                "body": latex.body(document.blocks, bookmarks=True),
            }
            for document in documents
        ]
        first = documents[0]
        head = first.letterhead
        lines = [latex_text(line) for line in (head.institution, head.course, head.date) if line]
        look = {
            "tight": tight,
            "spaced": first.spaced,
            "letterhead": lines if head != _BARE else None,
        }
        return self.pages("document.tex.j2", full_title(first), head.logo, look, documents=filled)

    def head_start(self, jobs: int) -> AbstractContextManager[None]:
        """For one of a set's documents. A lecturer's own frames may need files that come later."""
        if jobs == 1 or self.frames.folders:
            return nullcontext()
        preamble = self._filled("document.tex.j2", {"documents": []}).partition(BEGIN)[0]
        return self.engine.head_start(preamble)

    @property
    def latex(self) -> Latex:
        own_page = self.frames.overrides("preamble.tex.j2")
        notes = self.site and self.site + notes_folder(self.convention)
        return Latex(self.convention, FIRST_TEXT_WIDTH if own_page else TEXT_WIDTH, notes)

    def pages(
        self,
        frame: str,
        title: str,
        logo: bytes = b"",
        look: Mapping[str, object] | None = None,
        **values: object,
    ) -> str:
        """A frame that holds blocks, filled. `title` is the one that a PDF reader shows."""
        placing = self.frames.fill(
            "placing.tex.j2",
            **{"title": pdf_text(title), "gap": GAP, "logo": logo and pdf_image(logo)},
            **{"tight": False, "spaced": False, "letterhead": None, **(look or {})},
        )
        return self._finished(self._filled(frame, values).replace(BEGIN, placing + BEGIN, 1))

    def fill(self, frame: str, **values: object) -> str:
        return self._finished(self._filled(frame, values))

    def _filled(self, frame: str, values: Mapping[str, object]) -> str:
        return self.frames.fill(frame, paper=self.paper, **values)

    def _finished(self, source: str) -> str:
        return with_scripts(with_hatching(source), self.fonts)

    def typeset(self, source: str, name: str) -> Typeset:
        result = self.engine.typeset(source, name, self.frames.pictures(source))
        if result.overfull:
            notice(f"In {name}, something runs into the margin: {result.overfull[0]}")
        return result

    def whole(self, document: Document, name: str, source: str = "") -> tuple[str, bytes]:
        """Its source and its PDF, which are those of a tighter setting if that saves a page."""
        source = source or self.source([document])
        run = self.typeset(source, name)
        pages, filled = _ending(run)
        if document.snug and 1 < pages <= _MOST_TIGHTENED and filled < _SAVED * (pages - 1):
            tight = self.source([document], tight=True)
            if _ending(again := self.typeset(tight, name))[0] < pages:
                return tight, again.pdf
        return source, run.pdf

    def write(
        self,
        documents: Mapping[str, Document],
        folder: Path,
        jobs: int = 1,
        meanwhile: Callable[[], None] = lambda: None,
    ) -> None:
        """Write NAME.pdf and source/NAME.tex for each document, typesetting side by side."""
        (folder / "source").mkdir(exist_ok=True)
        runs = {}
        with side_by_side(jobs) as submit:
            for name, document in documents.items():
                runs[name] = submit(self.whole, document, f"{name}.pdf", self.source([document]))
            meanwhile()
            for name, run in runs.items():
                source, pdf = run.result()
                self.keep_source(source, name, folder)
                (folder / f"{name}.pdf").write_bytes(pdf)

    def keep_source(self, source: str, name: str, folder: Path) -> None:
        """Write source/NAME.tex, with the pictures that it needs."""
        (folder / "source" / f"{name}.tex").write_bytes(source.encode())
        for picture, path in self.frames.pictures(source).items():
            (folder / "source" / picture).write_bytes(path.read_bytes())

    def separately(self, documents: Sequence[Document], name: str) -> list[bytes]:
        """A PDF per document, cut from one run: starting LaTeX costs more than a few pages."""
        batch = batch_of(self.typeset(self.source(documents), name))
        return list(map(batch.cut, batch.documents, map(full_title, documents)))


def press_for(
    engine: str,
    paper: str,
    convention: Convention,
    folders: Sequence[Path] = (),
    fonts: tuple[Path, ...] = (),
    site: str = "",
) -> Press:
    for font in fonts:
        check_font(font)
    return Press(find_engine(engine), paper, convention, Frames(tuple(folders)), fonts, site)


def _ending(run: Typeset) -> tuple[int, float]:
    """The number of pages, and the share of the last that is used."""
    found = re.search(r"(?m)^genprobs-end (\d+) (\d+)", run.log)
    return (int(found[1]), int(found[2]) / 100) if found else (0, 0)


def full_title(document: Document) -> str:
    return ": ".join(filter(None, (document.title, document.subtitle)))


def batch_of(run: Typeset) -> Batch:
    """A document starts at each page that the log marks with genprobs-start."""
    return Batch(run.pdf, [int(page) for page in re.findall(r"(?m)^genprobs-start (\d+)", run.log)])

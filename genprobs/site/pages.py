"""Writing a site: an index by topic, a page per problem, and the PDFs that they link to."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from hashlib import sha256
from pathlib import Path

from anyascii import anyascii
from markupsafe import Markup

from derive.convention import Convention
from derive.record import record
from genprobs.catalogue import TOPIC_TITLES
from genprobs.pdf.chapters import chapter_pages
from genprobs.pdf.press import Press
from genprobs.problem_set import ProblemSet
from genprobs.render.frames import SHIPPED, Frames
from genprobs.render.html import Html, plain
from genprobs.site import problem
from genprobs.site.boxes import as_json
from genprobs.site.fresh import further_variants
from genprobs.site.notes import notes_pages
from genprobs.site.replay import lines_between_answers
from problems.notes.lecture import lecture_notes
from problems.notes.tags import notes_folder
from problems.page.blocks import Document
from problems.question.pages import reading_guide
from problems.question.variant import Variant

PRIVATE = "students"
LEVELS = {1: "Introductory", 2: "Standard", 3: "Demanding"}


@record
class Link:
    """`href` is from the folder of the link's set."""

    href: str
    text: str


@record
class Listed:
    """`records` has the name under which a browser keeps the answers to each of its variants."""

    href: str
    name: str
    title: Markup
    topic: str
    level: str
    marks: float
    records: list[str]


@record
class Shelf:
    """A set or a student's paper. `folder` is the way to it from its index."""

    title: str
    folder: str
    problems: list[Listed]
    downloads: list[Link]


@dataclass
class Site:
    """`variants` is how many times each problem of a set offers new numbers, if not the usual."""

    folder: Path
    frames: Frames
    solutions: bool
    variants: int | None = None
    shelves: list[Shelf] = field(default_factory=list)

    def add_set(self, problems: ProblemSet, press: Press) -> None:
        folder = self._new_folder(problems.title)
        press = replace(press, site=press.site or "../")
        kinds = {"question": "Question"}
        pdfs = {Link("questions.pdf", "All questions"): _pdf(problems.questions(), press)}
        if self.solutions:
            kinds["solution"] = "Worked solution"
            pdfs[Link("solutions.pdf", "All worked solutions")] = _pdf(problems.solutions(), press)
            # The notes go with the solutions, since they answer the questions on theory.
            pdfs[Link("derivations.pdf", "Derivation notes")] = _notes(press)
        for link, pdf in pdfs.items():
            (folder / link.href).write_bytes(pdf)
        further = further_variants(problems, self.variants if self.solutions else 0)
        versions = [[first, *rest] for first, rest in zip(problems.variants, further, strict=True)]
        listed = _listed(versions, "Problem", Html(problems.style.convention))
        own: list[list[Link]] = [[] for _ in listed]
        for kind, text in kinds.items():
            for entry, links, pdf in zip(
                listed, own, problems.one_by_one(press, kind), strict=True
            ):
                links.append(Link(entry.href.replace(".html", f"-{kind}.pdf"), text))
                (folder / links[-1].href).write_bytes(pdf)
        shelf = Shelf(plain(problems.title), f"{folder.name}/", listed, list(pdfs))
        self._problems(folder, shelf, versions, own, "../index.html")
        self.shelves.append(shelf)

    def add_paper(
        self, address: str, title: str, variants: Sequence[Variant], pdfs: Mapping[str, bytes]
    ) -> str:
        """One student's pages, to which nothing links. `pdfs` has "paper", perhaps "solution"."""
        folder = self.folder / PRIVATE / address
        folder.mkdir(parents=True)
        texts = {"paper": "Your paper", "solution": "Your worked solution"}
        for name, pdf in pdfs.items():
            (folder / f"{name}.pdf").write_bytes(pdf)
        downloads = [Link(f"{name}.pdf", texts[name]) for name in pdfs]
        versions = [[variant] for variant in variants]
        listed = _listed(versions, "Question", Html(variants[0].problem.convention))
        shelf = Shelf(plain(title), "", listed, downloads)
        self._problems(folder, shelf, versions, [[] for _ in listed], "index.html")
        self._index(folder, shelf.title, [shelf], {"Your questions": [(shelf, e) for e in listed]})
        return f"{PRIVATE}/{address}/index.html"

    def finish(self, title: str) -> None:
        topics: dict[str, list[tuple[Shelf, Listed]]] = {name: [] for name in TOPIC_TITLES.values()}
        for shelf in self.shelves:
            for entry in shelf.problems:
                topics.setdefault(entry.topic, []).append((shelf, entry))
        topics = {name: entries for name, entries in topics.items() if entries}
        self._index(self.folder, plain(title), self.shelves, topics)
        if (self.folder / PRIVATE).is_dir():
            # Some hosts list a folder that has no index.
            self._index(self.folder / PRIVATE, plain(title), [], {})
        write_style(self.folder, self.frames, solutions=self.solutions)
        # Apart, so that a lecturer's copy of an earlier site.css leaves nothing unstyled.
        self._write(self.folder / "practice.css", "site-practice.css.j2")
        if self.solutions:
            self._write(self.folder / "site.js", "site.js.j2")

    def _new_folder(self, title: str) -> Path:
        """Named after the title: the name of the lecturer's own folder may hold a seed."""
        stem = re.sub(r"[^a-z0-9]+", "-", anyascii(title).lower())[:48].strip("-")
        folder = self.folder / f"{len(self.shelves) + 1}-{stem or 'problems'}"
        folder.mkdir(parents=True)
        return folder

    def _index(
        self, folder: Path, title: str, shelves: Sequence[Shelf], topics: Mapping[str, object]
    ) -> None:
        path = folder / "index.html"
        self._write(path, "site-index.html.j2", title=title, shelves=shelves, topics=topics)

    def _problems(
        self,
        folder: Path,
        shelf: Shelf,
        versions: Sequence[Sequence[Variant]],
        downloads: Sequence[list[Link]],
        index: str,
    ) -> None:
        """Each problem's first version is the one in the PDFs."""
        neighbours = [None, *shelf.problems, None]
        for place, (entry, variants) in enumerate(zip(shelf.problems, versions, strict=True)):
            later = (entry.href.replace(".", f"-{n}.") for n in range(2, len(variants) + 1))
            pages = [entry.href, *later]
            for turn, variant in enumerate(variants):
                html = self._html(variant.problem.convention, folder)
                self._write(
                    folder / pages[turn],
                    "site-problem.html.j2",
                    title=shelf.title,
                    index=index,
                    problem=replace(entry, marks=variant.marks),
                    previous=neighbours[place],
                    next=neighbours[place + 2],
                    versions=pages,
                    version=turn,
                    statement=html.body(variant.problem.statement),
                    parts=problem.parts(variant, html, self.solutions),
                    stages=problem.stages(variant, html) if self.solutions else [],
                    lines=as_json(lines_between_answers(variant)) if self.solutions else "",
                    guide=html.text(reading_guide(html.convention)),
                    downloads=[*([] if turn else downloads[place]), *shelf.downloads],
                )

    def _html(self, convention: Convention, folder: Path) -> Html:
        """For the pages in that folder. The notes that they link to are written on first use."""
        notes = notes_folder(convention)
        if self.solutions and not (self.folder / notes).is_dir():
            (self.folder / notes).mkdir()
            for href, title, body in notes_pages(convention):
                path = self.folder / notes / href
                self._write(path, "site-notes.html.j2", title=title, body=body, y=convention.y)
        return Html(convention, notes="../" * len(folder.relative_to(self.folder).parts) + notes)

    def _write(self, path: Path, frame: str, **values: object) -> None:
        steps = path.relative_to(self.folder).parts[:-1]
        common = {"root": "../" * len(steps), "private": PRIVATE in steps[:1]}
        text = self.frames.fill(frame, solutions=self.solutions, **common, **values)
        path.write_bytes(text.encode())


def write_style(folder: Path, frames: Frames, solutions: bool = True) -> None:
    # In the style sheet, since some browsers load no font file for a page opened from disk.
    font = b64encode((SHIPPED / "site-font.woff2").read_bytes()).decode()
    style = frames.fill("site.css.j2", font=font, solutions=solutions, root="", private=False)
    (folder / "site.css").write_bytes(style.encode())
    (folder / "font-licence.txt").write_bytes((SHIPPED / "site-font-licence.txt").read_bytes())


def _listed(versions: Sequence[Sequence[Variant]], noun: str, html: Html) -> list[Listed]:
    width = max(2, len(str(len(versions))))
    return [
        Listed(
            f"{number:0{width}}.html",
            f"{noun} {number}",
            html.text(first.template.title),
            topic_title(first.template.topic),
            LEVELS[first.template.difficulty],
            first.marks,
            [_record(variant) for variant in (first, *rest)],
        )
        for number, (first, *rest) in enumerate(versions, 1)
    ]


def _record(variant: Variant) -> str:
    """From the problem itself, so that answers outlast a new upload, but not new numbers."""
    options = [[option.text for option in each.each] for each in variant.offered.values()]
    key = [f"{answer.value:.4g}" for answer in variant.answers]
    asked = [(each.name, each.right, each.checklist) for each in variant.asked]
    words = as_json([variant.template.id, variant.problem.choices, key, asked, options])
    return sha256(words.encode("utf-8", "replace")).hexdigest()[:16]


def topic_title(name: str) -> str:
    return TOPIC_TITLES.get(name) or name.replace("-", " ").capitalize()


def _pdf(document: Document, press: Press) -> bytes:
    return press.whole(document, f"the site's {document.subtitle.lower()}")[1]


@cache
def _notes(press: Press) -> bytes:
    pages = chapter_pages(press, lecture_notes(press.convention), "derivations.pdf")
    notes = lecture_notes(press.convention, pages=pages)
    return press.typeset(press.source([notes]), "derivations.pdf").pdf

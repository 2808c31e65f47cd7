"""Blocks as LaTeX. The macros that give them their look are in the preamble frame."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache, partial

from pylatex import NoEscape, Tabular, Tabularx
from pylatex.base_classes import Environment, LatexObject

from derive.cached import cached_property
from derive.convention import Convention
from derive.record import record
from genprobs.render.beside import TEXT_WIDTH, Alone, Beside, arranged
from genprobs.render.escape import latex_text
from genprobs.render.picture import picture
from genprobs.render.sizes import figure_width
from problems.figures.lettering import spoken
from problems.notes.tags import tags
from problems.page import blocks as doc
from problems.page.text import runs

# A table cannot break, so a long one is printed as several that each fit a page.
_ROWS_PER_TABLE = 30
_ROWS = "<rows>"
_CELL = {"l": r"#\unskip\hfil", "c": r"\hfil#\unskip\hfil", "r": r"\hfil#\unskip"}
_CELL["p"] = (
    r"\vtop{\baselineskip\normalbaselineskip\lineskip\normallineskip\lineskiplimit0pt"
    r"\rightskip0pt plus1fil\noindent\vrule width0pt height\arraystretch\ht\strutbox\relax#\unskip"
    r"\nobreak\vrule width0pt depth\arraystretch\dp\strutbox}"
)
_FIRST_BOX = 17001  # far above those that packages are given, and below those of an exam's frames


class Verbatim(LatexObject):
    """Text that is LaTeX already."""

    def __init__(self, source: str) -> None:
        super().__init__()
        self.source = source

    def dumps(self) -> str:
        return self.source


def _macro(name: str, *arguments: str) -> str:
    """A call whose arguments are LaTeX. A PyLaTeX object for each would double the time."""
    return f"\\{name}{{{'}{'.join(arguments)}}}"


class Together(Environment):
    _latex_name = "gptogether"
    content_separator = "\n"


_NO_BREAK = r"\par\nobreak"
_LEADS = r"\par\penalty10001 "  # by which a heading, too, knows not to break the page


@cache
def _remembering(convention: Convention) -> Callable[[str], str]:
    return lru_cache(maxsize=16384)(partial(_text, convention))


def _text(convention: Convention, markup: str) -> str:
    pieces = runs(markup)
    pieces[::2] = map(latex_text, pieces[::2])
    pieces[1::2] = [_maths(tex, convention) for tex in pieces[1::2]]
    return "$".join(pieces).replace("$$", "")


def _maths(tex: str, convention: Convention) -> str:
    # A power of ten is part of its number: set close, and never broken from it.
    return convention.letters(tex).replace(r"\times10^", r"{\times}10^")


@record
class Latex:
    """`width` is that of the text, in points. If it is not known, nothing is set side by side.

    `notes` is the address of a site's notes, to which the grey tags then link.
    """

    convention: Convention
    width: float | None = TEXT_WIDTH
    notes: str = ""

    @cached_property
    def text(self) -> Callable[[str], str]:
        """Markup as LaTeX."""
        return _remembering(self.convention)

    def body(self, blocks: Iterable[doc.Block], bookmarks: bool = False) -> str:
        return "\n".join(self._placed(list(blocks), bookmarks))

    def objects(self, blocks: Sequence[doc.Block], bookmarks: bool = False) -> list[LatexObject]:
        """The blocks as PyLaTeX objects, with their figures placed."""
        return list(map(Verbatim, self._placed(blocks, bookmarks)))

    def _placed(self, blocks: Sequence[doc.Block], bookmarks: bool) -> list[str]:
        marked = _bookmarked(blocks) if bookmarks else set()
        found: list[str] = []
        for entry in arranged(blocks, self.width) if self.width else blocks:
            if isinstance(entry, Beside):
                found += self._beside(entry)
            elif isinstance(entry, Alone):
                alone = self._figure(entry.figure, rf"\gpalone{{{entry.reserve:.0f}pt}}")
                found += [alone, _NO_BREAK] if entry.leads else [_NO_BREAK, alone]
            elif isinstance(entry, doc.Together):
                found.append(Together(data=self.objects(entry.blocks, bookmarks)).dumps())
            else:
                found.append(self._block(entry, id(entry) in marked))
        return found

    def _beside(self, beside: Beside) -> Iterator[str]:
        side, width = "r" if beside.figure.inset else "l", f"{figure_width(beside.figure):.1f}pt"
        yield self._figure(beside.figure, _macro("gpbeside", side, width))
        urgency = {beside.latest: "2", beside.latest + beside.may_wait: "1"}
        for place, group in enumerate(beside.groups):
            working = "\n".join(self._block(block) for block in group)
            yield _macro("gpwith", urgency.get(place, "0"), working)
        yield r"\gpendbeside"

    def _block(self, block: doc.Block, marked: bool = False) -> str:
        text = self.text
        match block:
            case doc.Paragraph():
                if block.leads:
                    return _macro("gpreason", text(block.text))
                return r"\nobreak " * block.follows + text(block.text) + r"\par"
            case doc.Equation():
                sides = block.tex[0] + r" \gpis ".join(["}{", *block.tex[1:]])
                return _macro(
                    "gpline", _maths(sides, self.convention), _tags(block.aside, self.notes, text)
                )
            case doc.Heading():
                name = "gpchapter" if block.level == 1 else "gpstage"
                mark = bookmark(spoken(block.text)) if marked else ""
                return _macro(name, mark + text(block.text), text(block.aside))
            case doc.Item():
                return _macro("gpitem", text(block.label), text(block.text), text(block.aside))
            case doc.Boxed():
                return _macro("gpboxed", text(block.text), text(block.aside))
            case doc.Note():
                return _macro("gpnote", text(block.title), text(block.text))
            case doc.Figure():
                return self._figure(block)
            case doc.Table():
                starts = range(0, len(block.rows), _ROWS_PER_TABLE)
                tables = "\n".join(self._table(block, start) for start in starts)
                return tables + _LEADS * block.leads
            case doc.Together():
                return Together(data=self.objects(block.blocks)).dumps()

    def _figure(self, figure: doc.Figure, placing: str = "") -> str:
        """Its scenes are set in boxes first, since each macro would read all their paths again."""
        boxes = dict(enumerate(figure.scenes, _FIRST_BOX))
        drawn = "".join([f"\\setbox{n}{picture(s, self.convention)}%\n" for n, s in boxes.items()])
        row = r"\gpgap".join([rf"\gpscene{{\copy{n} }}" for n in boxes])
        shown = _macro("gpfigure", row, self.text(figure.caption))
        return drawn + (f"{placing}{{{shown}}}" if placing else shown)

    def _table(self, block: doc.Table, start: int) -> str:
        end = start + _ROWS_PER_TABLE
        last = end >= len(block.rows)
        groups = (block.header, block.rows[start:end], block.footer if last else ())
        table = self._ruled(block.align, [rows for rows in groups if rows])
        if self.width and (prose := block.align.count("p")):
            # Prose shares the width that the rest leaves. tabularx would set it all three times.
            cells = (zip(block.align, row, strict=False) for rows in groups for row in rows)
            rest = [["" if letter == "p" else cell for letter, cell in row] for row in cells]
            trial = self._ruled(block.align.replace("p", "l"), [rest])
            share = rf"\hsize\dimexpr(\hsize-\wd0-9sp)/{prose}\relax\ifdim\hsize<6em\hsize6em\fi"
            table = rf"\setbox0\hbox{{{trial}}}{share}{table}"
        return _macro("gptable", table, _tags(block.aside, self.notes, self.text) if last else "")

    def _ruled(self, align: str, groups: Sequence[Sequence[Sequence[str]]]) -> str:
        # A fragment's tables are a lecturer's to edit.
        table, row_end, rule = (_halign if self.width else _tabular)(align)
        # The empty group keeps a leading [ or * from being read as an option of \\.
        body = rule.join(
            "".join([f"{{}}{' & '.join(map(self.text, row))}{row_end}" for row in rows])
            for rows in groups
        )
        return table.replace(_ROWS, body)


@lru_cache(maxsize=256)
def _tabular(align: str) -> tuple[str, str, str]:
    """A ruled table with a gap for its rows, the end of a row, and a rule."""
    columns = align.replace("p", r">{\raggedright\arraybackslash}X")
    table = (Tabularx if "p" in align else Tabular)(NoEscape(columns), width=len(align))
    table.add_hline()
    table.append(NoEscape(_ROWS))
    table.add_hline()
    return table.dumps().replace(f"{_ROWS}%\n", _ROWS), "\\\\%\n", "\\hline%\n"


@lru_cache(maxsize=256)
def _halign(align: str) -> tuple[str, str, str]:
    """The same table in TeX's primitives. A tabular takes longer to start than to fill."""
    rule = "\\noalign{\\hrule height\\arrayrulewidth}\n"
    strut = r"\vrule width0pt height\arraystretch\ht\strutbox depth\arraystretch\dp\strutbox"
    columns = "&".join(rf"\kern\tabcolsep{_CELL[letter]}\kern\tabcolsep" for letter in align)
    rows = rf"\halign{{{strut}{columns}\cr{rule}{_ROWS}{rule}}}"
    return rf"$\vcenter{{\baselineskip0pt\lineskip0pt{rows}}}$", "\\cr\n", rule


@lru_cache(maxsize=1024)
def _tags(aside: str, notes: str, text: Callable[[str], str]) -> str:
    return ", ".join(
        _link(notes + page, text(words)) if notes and page else text(words)
        for words, page in tags(aside)
    )


def _link(address: str, text: str) -> str:
    """The address is in hexadecimal, so that none of it is read as LaTeX."""
    action = f"/Subtype/Link/Border[0 0 0]/A<</S/URI/URI<{address.encode().hex()}>>>"
    return rf"\pdfstartlink user{{{action}}}{text}\pdfendlink{{}}"


def _bookmarked(blocks: Sequence[doc.Block]) -> set[int]:
    """The chapters' headings, by identity, or if there are none those of the stages."""
    inner = (b for block in blocks for b in getattr(block, "blocks", (block,)))
    headings = [block for block in inner if isinstance(block, doc.Heading)]
    top = min((heading.level for heading in headings), default=1)
    return {id(heading) for heading in headings if heading.level == top}


def bookmark(text: str) -> str:
    """To go at the start of a heading's text."""
    return _macro("gpbookmark", pdf_text(text))


def pdf_text(text: str) -> str:
    """Any text as the digits of a PDF's hexadecimal string."""
    return "FEFF" + " ".join(text.split()).encode("utf-16-be", "replace").hex().upper()

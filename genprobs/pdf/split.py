"""Cutting papers out of one typeset batch, and joining papers for the printer."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count

from genprobs.pdf.compact_fonts import compact_fonts
from genprobs.pdf.objects import STRING, Object, read, written

# The numbers of the objects that each new PDF has of its own. They are above any of pdfTeX's.
_CATALOGUE, _INFO, _TREE, _OUTLINE = range(10**9, 10**9 + 4)
_PLACE = re.compile(rb"\[\s*(\d+) 0 R[^]]*\]")
_KIDS = re.compile(rb"/Kids\s*\[([^]]*)\]")
_PARENT = re.compile(rb"/Parent\s+\d+ 0 R")


class _Pages:
    """A PDF's pages by their objects' numbers, set apart from all that they may use.

    So a link from one page to another cannot bring one student's page into another's paper.
    """

    def __init__(self, pdf: bytes) -> None:
        self.shared, self.catalogue = read(pdf)
        root = self.catalogue.number(b"Pages")
        # What every page inherits, such as a size.
        self.inherited = re.sub(rb"/Count\s+\d+", b"", _KIDS.sub(b"", self.shared[root].text))[2:-2]
        self.pages = dict(self._taken(root))

    def _taken(self, number: int) -> Iterator[tuple[int, Object]]:
        text = self.shared.pop(number).text
        if kids := _KIDS.search(text):
            for kid in Object.of(kids[1]).references:
                yield from self._taken(kid)
        else:
            yield number, Object.of(_PARENT.sub(b"/Parent %d 0 R" % _TREE, text))


class Batch(_Pages):
    """Many documents typeset in one run. `starts` are their first pages, counted from 0.

    What is cut from it embeds the batch's font subsets, so its bytes depend on its neighbours.
    """

    def __init__(self, pdf: bytes, starts: Sequence[int]) -> None:
        super().__init__(pdf)
        compact_fonts(self.shared)
        self._numbers = list(self.pages)
        ends = [*starts[1:], len(self.pages)]
        self.documents = [range(first, end) for first, end in zip(starts, ends, strict=False)]
        self._bookmarks: dict[int, list[bytes]] = {}
        for page, entries in _bookmarks(self.shared, self.catalogue):
            self._bookmarks.setdefault(page, []).append(entries)

    def cut(self, pages: range, title: str) -> bytes:
        """A PDF of those pages, with their bookmarks and nothing else of the batch."""
        chosen = self._chosen(pages)
        marks = [entries for page in chosen for entries in self._bookmarks.get(page, ())]
        return _document(chosen, self.shared, self.inherited, title, marks)

    def for_printing(self, documents: Sequence[range]) -> bytes:
        """Those documents as one PDF, each starting on a fresh sheet when printed double-sided."""
        chosen: dict[int, Object] = {}
        for blank, pages in zip(count(_OUTLINE), documents):
            chosen |= self._chosen(pages)
            if len(pages) % 2:
                size = re.findall(rb"/MediaBox\s*\[[^]]*\]", next(reversed(chosen.values())).text)
                entries = b"/Type/Page/Parent %d 0 R/Resources<<>>%b" % (_TREE, b"".join(size))
                chosen[blank] = Object.of(b"<<%b>>" % entries)
        return _document(chosen, self.shared, self.inherited, "", [])

    def _chosen(self, pages: range) -> dict[int, Object]:
        return {number: self.pages[number] for number in self._numbers[pages.start : pages.stop]}


def join_pdfs(pdfs: Iterable[bytes], title: str) -> bytes:
    pages: dict[int, Object] = {}
    shared: dict[int, Object] = {}
    inherited, before = b"", 0
    for part in map(_Pages, pdfs):
        for joined, own in ((pages, part.pages), (shared, part.shared)):
            for number, (form, references, stream) in own.items():
                moved = tuple([n if n == _TREE else n + before for n in references])
                joined[number + before] = Object(form, moved, stream)
        inherited, before = inherited or part.inherited, max(*pages, *shared)
    return _document(pages, shared, inherited, title, [])


def _bookmarks(objects: Mapping[int, Object], catalogue: Object) -> Iterator[tuple[int, bytes]]:
    """The page of each, in order, with the entries that give its title and its place."""
    lists = b"".join(item.text for item in objects.values() if b"/Names" in item.form)
    named = {name: int(number) for name, number in re.findall(rb"(%b)\s*(\d+) 0 R" % STRING, lists)}
    waiting = [catalogue.number(b"Outlines")]
    while waiting:
        if not (mark := objects.get(waiting.pop())):
            continue
        waiting += mark.number(b"Next"), mark.number(b"First")
        action = objects.get(mark.number(b"A"), mark)
        name = re.search(rb"/D\s*(%b)" % STRING, action.text)
        target = objects.get(named.get(name[1], 0) if name else action.number(b"D"), action)
        if (title := mark.number(b"Title")) and (place := _PLACE.search(target.text)):
            yield int(place[1]), b"/Title %b/Dest%b" % (objects[title].text, place[0])


def _document(
    pages: Mapping[int, Object],
    shared: Mapping[int, Object],
    inherited: bytes,
    title: str,
    bookmarks: Sequence[bytes],
) -> bytes:
    """With its title, language and bookmarks."""
    kids = b" ".join([b"%d 0 R" % number for number in pages])
    entries = b"/Type/Catalog/Pages %d 0 R/Lang(en)" % _TREE
    entries += b"/ViewerPreferences<</DisplayDocTitle true>>" if title else b""
    texts = {
        _INFO: b"/Title<FEFF%b>" % title.encode("utf-16-be", "replace").hex().encode(),
        _TREE: b"%b/Count %d/Kids[%b]" % (inherited, len(pages), kids),
    }
    if bookmarks:
        first, last = _OUTLINE + 1, _OUTLINE + len(bookmarks)
        entries += b"/Outlines %d 0 R" % _OUTLINE
        texts[_OUTLINE] = b"/First %d 0 R/Last %d 0 R/Count %d" % (first, last, len(bookmarks))
        for number, mark in enumerate(bookmarks, first):
            texts[number] = b"%b/Parent %d 0 R" % (mark, _OUTLINE)
            texts[number] += b"/Prev %d 0 R" % (number - 1) if number > first else b""
            texts[number] += b"/Next %d 0 R" % (number + 1) if number < last else b""
    texts[_CATALOGUE] = entries
    own = {**pages, **{number: Object.of(b"<<%b>>" % text) for number, text in texts.items()}}
    return written(lambda number: own.get(number) or shared.get(number), _CATALOGUE, _INFO)

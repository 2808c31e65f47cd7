"""A PDF from pdfTeX as its numbered objects, and a new PDF of some of them."""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable
from contextlib import closing
from io import BytesIO
from itertools import accumulate, pairwise
from typing import NamedTuple

STRING = rb"\((?:\\.|[^\\)])*\)"
_STREAM = re.compile(rb">>(?=\s*stream\r?\n)")
# Strings are matched too, so that no text in one is taken for a reference.
_REFERENCE = re.compile(rb"(%b)|(?<![\w.])(\d++) 0 R\b" % STRING, re.DOTALL)
_TRAILER = re.compile(rb"trailer(.*)startxref\s+(\d+)", re.DOTALL)


class Object(NamedTuple):
    """`form` has a gap for each of the `references`. `stream` is with its keywords, if any."""

    form: bytes
    references: tuple[int, ...]
    stream: bytes

    @classmethod
    def of(cls, text: bytes, stream: bytes = b"") -> Object:
        pieces = _REFERENCE.split(text.replace(b"%", b"%%"))
        strings, numbers = pieces[1::3], pieces[2::3]
        pieces[1::3], pieces[2::3] = [each or b"%b" for each in strings], [b""] * len(numbers)
        return cls(b"".join(pieces), tuple(map(int, filter(None, numbers))), stream)

    @property
    def text(self) -> bytes:
        return self.form % tuple([b"%d 0 R" % number for number in self.references])

    def number(self, key: bytes) -> int:
        """The number, or the number of the object, that follows a key. Zero if there is none."""
        found = re.search(rb"/%b\s+(\d+)" % key, self.text)
        return int(found[1]) if found else 0

    @property
    def data(self) -> bytes:
        data = self.stream.partition(b"stream")[2].partition(b"\n")[2][: self.number(b"Length")]
        return zlib.decompress(data) if b"FlateDecode" in self.form else data


def read(pdf: bytes) -> tuple[dict[int, Object], Object]:
    """Its objects by number, and its catalogue."""
    if not _TRAILER.search(pdf[-2000:]):
        pdf = _unpacked(pdf)
    trailer, table = _TRAILER.findall(pdf[-2000:])[-1]
    starts, number = {}, 0
    for entry in map(bytes.split, pdf[int(table) : pdf.rindex(b"trailer")].splitlines()[1:]):
        if entry[2:] == [b"n"]:
            starts[int(entry[0])] = number
        number = int(entry[0]) if len(entry) == 2 else number + 1
    objects = {}
    for start, end in pairwise([*sorted(starts), int(table)]):
        body = pdf[pdf.index(b"obj", start) + 3 : pdf.rindex(b"endobj", start, end)].strip()
        split = found.end() if (found := _STREAM.search(body)) else len(body)
        objects[starts[start]] = Object.of(body[:split], body[split:])
    return objects, objects[Object.of(trailer).number(b"Root")]


def _unpacked(pdf: bytes) -> bytes:
    """A lecturer's own frame may have had pdfTeX pack the objects into streams."""
    from pypdfium2 import PdfDocument

    with closing(PdfDocument(pdf)) as document:
        document.save(output := BytesIO())
    return output.getvalue()


def written(find: Callable[[int], Object | None], catalogue: int, info: int) -> bytes:
    """Those two objects, and all that they lead to. A reference that is not found becomes null."""
    order, names = [find(catalogue), find(info)], {catalogue: b"1 0 R", info: b"2 0 R"}
    pieces = [b"%PDF-1.5\n%\xd0\xd4\xc5\xd8\n"]
    for place, item in enumerate(order, 1):  # which grows as it is read
        assert item
        for number in item.references:
            if number not in names:
                if other := find(number):
                    order.append(other)
                names[number] = b"%d 0 R" % len(order) if other else b"null"
        text = item.form % tuple(map(names.__getitem__, item.references))
        pieces.append(b"%d 0 obj\n%b%b\nendobj\n" % (place, text, item.stream))
    *starts, end = accumulate(map(len, pieces))
    pieces.append(b"xref\n0 %d\n0000000000 65535 f \n" % len(pieces))
    pieces.append(b"%010d 00000 n \n" * len(starts) % tuple(starts))
    trailer = b"trailer\n<</Size %d/Root 1 0 R/Info 2 0 R>>\nstartxref\n%d\n%%%%EOF\n"
    return b"".join([*pieces, trailer % (len(order) + 1, end)])

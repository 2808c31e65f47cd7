"""Latin Modern in the compact font format, which takes a fifth of the room of pdfTeX's Type 1.

Every student's PDF carries its own copy of each font, so they are most of a class's folder.
"""

from __future__ import annotations

import re
import zlib
from contextlib import suppress
from functools import lru_cache

from genprobs.pdf.objects import Object

_LATIN_MODERN = re.compile(rb"/FontName\s*/(\w+\+LM[\w-]+)")
_GLYPH_LIST = re.compile(rb"/CharSet \([^)]*\)")
_PROGRAM = re.compile(rb"(?:dup (\d+)|/(\S+)) (\d+) (?:RD|-\|) ")
_FONT_KEY, _GLYPH_KEY, _PADDING = 55665, 4330, 4
# Holds every glyph, the tall brackets too. Finding the true bounds means drawing them all again.
_BOUNDS = [-600, -3000, 2000, 1200]
_outlines: dict[str, dict[str, object]] = {}  # by font and glyph, since batches' subsets overlap


def compact_fonts(objects: dict[int, Object]) -> None:
    """Other fonts are left alone."""
    maps: dict[bytes, int] = {}
    for number, item in list(objects.items()):
        # One that cannot be read is not pdfTeX's own, as in a logo's PDF.
        if b"/FontFile " in item.form and (name := _LATIN_MODERN.search(item.form)):
            with suppress(ValueError, LookupError, zlib.error):
                old, new = item.number(b"FontFile"), max(objects) + 1
                objects[new] = _compact(name[1].decode(), _private_part(objects[old]))
                text = _GLYPH_LIST.sub(b"", item.text)
                entry = b"/FontFile %d" % old, b"/FontFile3 %d" % new
                objects[number] = Object.of(text.replace(*entry))
        elif b"/ToUnicode " in item.form:
            with suppress(LookupError, zlib.error):
                objects[number] = _sharing_map(item, objects, maps)


def _sharing_map(font: Object, objects: dict[int, Object], maps: dict[bytes, int]) -> Object:
    """Each font has a map from its codes to Unicode, and most differ only in their names."""
    own = font.number(b"ToUnicode")
    mapping = objects[own].data.partition(b"begincodespacerange")[2]
    first = maps.setdefault(mapping, own) if mapping else own
    return font._replace(references=tuple(first if n == own else n for n in font.references))


def _private_part(file: Object) -> bytes:
    """The encrypted part of a Type 1 font, which holds its glyphs."""
    return file.data[file.number(b"Length1") :][: file.number(b"Length2")]


@lru_cache(maxsize=128)
def _compact(name: str, encrypted: bytes) -> Object:
    from fontTools.fontBuilder import FontBuilder
    from fontTools.misc.psCharStrings import T1CharString
    from fontTools.pens.t2CharStringPen import T2CharStringPen

    plain, place = _decrypted(encrypted, _FONT_KEY), 0
    routines: dict[int, T1CharString] = {}
    glyphs: dict[str, T1CharString] = {}
    while found := _PROGRAM.search(plain, place):
        place = found.end() + int(found[3])
        program = T1CharString(_decrypted(plain[found.end() : place], _GLYPH_KEY), subrs=routines)
        if found[1]:
            routines[int(found[1])] = program
        else:
            glyphs[found[2].decode()] = program
    if not glyphs:
        raise ValueError("no glyphs")
    known = _outlines.setdefault(name.partition("+")[2], {})
    for glyph in glyphs.keys() - known.keys():
        pen = T2CharStringPen(None, glyphs)
        glyphs[glyph].draw(pen)
        pen._width = glyphs[glyph].width  # known only once it is drawn
        known[glyph] = pen.getCharString()
    outlines = {glyph: known[glyph] for glyph in glyphs}
    builder = FontBuilder(1000, isTTF=False)
    builder.setupGlyphOrder(sorted(outlines, key=lambda glyph: (glyph != ".notdef", glyph)))
    builder.setupCFF(name, {"FontBBox": _BOUNDS}, outlines, {})
    builder.font.recalcBBoxes = False
    data = zlib.compress(builder.font["CFF "].compile(builder.font))
    head = b"<</Subtype/Type1C/Filter/FlateDecode/Length %d>>" % len(data)
    return Object.of(head, b"\nstream\n%b\nendstream" % data)


def _decrypted(data: bytes, key: int) -> bytes:
    """fontTools has this too, but calls a function for every byte."""
    plain = bytearray()
    for byte in data:
        plain.append(byte ^ (key >> 8))
        key = ((byte + key) * 52845 + 22719) & 0xFFFF
    return bytes(plain[_PADDING:])

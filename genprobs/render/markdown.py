"""Blocks as Markdown with LaTeX maths, which is what a notebook displays."""

from __future__ import annotations

import re
from base64 import b64encode
from collections.abc import Iterable

from derive.convention import Convention
from derive.record import record
from genprobs.render.svg import svg
from problems.figures.scene import Scene
from problems.page import blocks as doc
from problems.page.text import runs

_SPECIAL = re.compile(r"[\\`*_\[\]<>&|#~!]")
_RULES = {"l": ":--", "p": ":--", "c": ":-:", "r": "--:"}


def _escaped(prose: str) -> str:
    """Numbered entities mean nothing to Markdown; a lone span hides a dollar sign from MathJax."""
    safe = _SPECIAL.sub(lambda mark: f"&#{ord(mark[0])};", re.sub(r"[\r\n]+", " ", prose))
    return safe.replace("$", "<span>&#36;</span>")


@record
class Markdown:
    convention: Convention

    def document(self, document: doc.Document) -> str:
        title = f"## {_escaped(document.title)}"
        return "\n\n".join([title, self.text(document.remark), self.body(document.blocks)])

    def text(self, markup: str) -> str:
        pieces = runs(markup)
        pieces[::2] = map(_escaped, pieces[::2])
        pieces[1::2] = map(self.convention.letters, pieces[1::2])
        return "$".join(pieces).replace("$$", "")

    def body(self, blocks: Iterable[doc.Block]) -> str:
        return "\n\n".join(map(self.block, blocks))

    def block(self, block: doc.Block) -> str:
        match block:
            case doc.Paragraph():
                return self.text(block.text)
            case doc.Equation():
                return f"$${self.convention.letters(' = '.join(block.tex))}$$"
            case doc.Heading():
                return f"{'#' * (block.level + 2)} {self.text(block.text)}"
            case doc.Item():
                return self.text(f"{block.label} {block.text}")
            case doc.Boxed():
                return f"> {self.text(block.text)}"
            case doc.Note():
                return f"**{self.text(block.title)}.** {self.text(block.text)}"
            case doc.Figure():
                return f"{' '.join(map(self._image, block.scenes))}\n\n{self.text(block.caption)}"
            case doc.Table():
                return self._table(block)
            case doc.Together():
                return self.body(block.blocks)

    def _image(self, scene: Scene) -> str:
        data = b64encode(svg(scene, self.convention).encode()).decode()
        return f'<img alt="Figure" src="data:image/svg+xml;base64,{data}">'

    def _table(self, table: doc.Table) -> str:
        head = [" ".join(column) for column in zip(*table.header, strict=True)]
        rows = (head or [""] * len(table.align), *table.rows, *table.footer)
        lines = [[self.text(cell).replace("|", r"\vert ") for cell in row] for row in rows]
        lines.insert(1, [_RULES[letter] for letter in table.align])
        return "\n".join(f"| {' | '.join(line)} |" for line in lines)

"""The gallery: one page from which a lecturer chooses problem kinds."""

from __future__ import annotations

import json
import shlex
from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup

from derive.record import record
from genprobs.catalogue import Catalogue
from genprobs.render.frames import Frames
from genprobs.render.html import Html, plain
from genprobs.site.pages import LEVELS, topic_title, write_style
from problems.figures.scene import Scene
from problems.page.blocks import Figure
from problems.question.pages import wording
from problems.question.template import Style, Template
from problems.question.variant import Variant

SEED = 1


@record
class Card:
    """`flags` are those that a command needs to find the kind."""

    template: Template
    title: Markup
    description: str
    marks: float
    picture: Markup
    sample: Markup
    command: str
    lines: str
    flags: str


def sample_of(template: Template, style: Style) -> Variant:
    """The problem that `--template ID --seed 1` sets first."""
    return template.draw(style, SEED, 0, 0)


def picture_of(variant: Variant) -> Scene | None:
    """The question's first figure, or else the solution's."""
    for blocks in (variant.question, variant.solution):
        for figure in (block for block in blocks() if isinstance(block, Figure)):
            return max(figure.scenes, key=lambda scene: scene.width * scene.height)
    return None


def write_gallery(
    folder: Path,
    templates: Sequence[Template],
    style: Style,
    catalogue: Catalogue,
    folders: Sequence[Path],
) -> None:
    """`folders` are the lecturer's own, of templates and frames."""
    own = "".join(f" --templates {shlex.quote(plain(str(path)))}" for path in folders)
    topics: dict[str, list[Card]] = {}
    for template in templates:
        card = _card(template, style, "" if catalogue.is_built_in(template.id) else own)
        topics.setdefault(topic_title(template.topic), []).append(card)
    frames = Frames(tuple(folders))
    page = frames.fill("gallery.html.j2", topics=topics, levels=LEVELS, units=style.units)
    (folder / "index.html").write_bytes(page.encode())
    write_style(folder, frames)


def _card(template: Template, style: Style, flags: str) -> Card:
    variant, html = sample_of(template, style), Html(style.convention)
    scene = picture_of(variant)
    units = " --units us" if style.units == "us" else ""
    return Card(
        template,
        html.text(template.title),
        plain(template.description),
        variant.marks,
        html.scene(scene) if scene else Markup(),
        html.body(wording(variant, answered=True)),
        f"genprobs --template {template.id} -n 1 --seed {SEED}{units}{flags}",
        f"[[questions]]\ntemplate = {json.dumps(template.id, ensure_ascii=False)}",
        flags,
    )

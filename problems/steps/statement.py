"""A question's statement and figure, written from its situation."""

from collections.abc import Sequence

from problems.page.blocks import Block, Figure, Paragraph
from problems.page.text import tagged
from problems.steps.beam.figures import loaded_beam
from problems.steps.beam.layout import is_crowded
from problems.steps.beam.wording import beam_sentences, beam_tables, weight_sentences
from problems.steps.concrete.figures import concrete_scene
from problems.steps.concrete.wording import concrete_sentences
from problems.steps.section.figures import dimensioned
from problems.steps.section.stand_in import sizes_of
from problems.steps.section.wording import (
    actions_sentences,
    material_sentences,
    restraint_sentences,
    section_sentences,
    section_tables,
)
from problems.steps.stand_in import unknowns_in
from problems.steps.step import Work
from problems.steps.stress.figures import loaded_length


def statement_of(work: Work, text: str = "", more: Sequence[str] = ()) -> list[Block]:
    """The author's `text`, and then each sentence or table that gives a datum which it does not."""
    stated = set(tagged(text))

    def is_needed(words: str) -> bool:
        return not text or not stated.issuperset(tagged(words))

    sentences, tables = [], []
    if work.beam and is_crowded(work):
        tables.append(beam_tables(work))
    elif work.beam:
        sentences += beam_sentences(work)
    if work.section:
        sentences += section_sentences(work)
        tables += (own := section_tables(work))
        listed = any(isinstance(t[0], Paragraph) and is_needed(t[0].text) for t in own)
        work.p.worked["parts unlisted", work.section] = not listed
        sentences += [s for each in work.section.materials for s in material_sentences(each)]
    if work.concrete:
        sentences += concrete_sentences(work)
    sentences = [text, *filter(is_needed, [*sentences, *actions_sentences(work), *more])]
    sentences += [*weight_sentences(work, text), *restraint_sentences(work)]
    blocks: list[Block] = [Paragraph(" ".join(filter(None, sentences)))] if any(sentences) else []
    for table in tables:
        intro = table[0].text if isinstance(table[0], Paragraph) else ""
        blocks += table if is_needed(intro) or (work.section and work.section.series) else []
    return blocks


def figures_of(work: Work) -> Figure:
    drawn = [loaded_beam(work, bool(work.section or work.concrete))] if work.beam else []
    if work.section and (section := dimensioned(work, bool(work.beam))):
        # The side view shows the force's offset as a share of the depth.
        if not unknowns_in(work.p, [work.actions.ey, *sizes_of(work.section)]):
            drawn += [(scene, "") for scene in loaded_length(work)]
        drawn.append(section)
    if work.concrete:
        drawn.append(concrete_scene(work))
    captions = (caption for _, caption in drawn if caption)
    return Figure(tuple(scene for scene, _ in drawn), " ".join(captions))

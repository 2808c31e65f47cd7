"""Where each figure stands on a printed page, and which blocks may stand beside it.

Only widths are settled here. TeX knows the true heights and the room left on the page, so it
decides where the column ends (templates/placing.tex.j2).
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, takewhile
from typing import NamedTuple, TypeGuard

from genprobs.render.sizes import figure_width, fits, height
from problems.page import blocks as doc
from problems.page.entries import entries_of, layouts

TEXT_WIDTH = 492
# That of the first page frames, which a lecturer may have copied.
FIRST_TEXT_WIDTH = 452
GAP = 14
_NARROWEST_WORKING, _NARROWEST_WORDING = 180, 205
# Shares of a figure's height: of working worth a column, and of that which goes overleaf with it.
_LEAST_FILLED, _LEAST_KEPT = 0.3, 0.55
# In a column so narrow, one step can run far past the foot of its figure.
_CRAMPED, _MOST_OVERRUN = 215, 1.2
_A_STEP = 45
_FULLEST = 0.97  # of the width, since a table full of prose may be wider than its estimate

Group = list[doc.Block]


class Beside(NamedTuple):
    """No page break parts a group. The figure starts level with the `latest`, or an earlier one.

    If it `may_wait`, and the page has room for that group alone, it starts with the next.
    """

    figure: doc.Figure
    groups: Sequence[Group]
    latest: int
    may_wait: bool = False


class Alone(NamedTuple):
    """It is kept with the working that it `leads`, or else with what precedes it.

    `reserve` is the height of what must follow it on the same page.
    """

    figure: doc.Figure
    leads: bool
    reserve: float


Placed = doc.Block | Beside | Alone


def arranged(blocks: Sequence[doc.Block], width: float) -> list[Placed]:
    found: list[Placed] = []
    place = 0
    while place < len(blocks):
        block, place = blocks[place], place + 1
        if not isinstance(block, doc.Figure):
            found.append(_spread(block, width) if _is_data(block) else block)
            continue
        ahead = blocks[place : place + 40]
        choice = (_inset if block.inset else _with_working)(block, found[-40:], ahead, width)
        if choice:
            beside, before, after = choice
            found[len(found) - before :] = [beside]
            place += after
        else:
            found.append(_alone(block, ahead, width))
    return found


def _is_data(block: Placed) -> TypeGuard[doc.Table]:
    return isinstance(block, doc.Table) and block.leads


def _spread(data: doc.Table, width: float) -> doc.Table:
    """In as few rows as the page allows, since they all go overleaf if the first working does."""
    lower = takewhile(lambda table: len(table.rows) < len(data.rows), layouts(entries_of(data)))
    return next((table for table in lower if fits(table, _FULLEST * width)), data)


def _alone(figure: doc.Figure, ahead: Sequence[doc.Block], width: float) -> Alone:
    if tied := list(takewhile(_follows, ahead)):
        return Alone(figure, False, _height(tied, width))
    working = doc.Paragraph | doc.Equation | doc.Table
    leads = bool(ahead) and isinstance(ahead[0], working)
    return Alone(figure, leads, _A_STEP if leads else 0)


def _with_working(
    figure: doc.Figure, behind: Sequence[Placed], ahead: Sequence[doc.Block], width: float
) -> tuple[Beside, int, int] | None:
    """A figure takes the working that follows it, and then if there is room what precedes it."""
    column = width - figure_width(figure) - GAP
    in_question = bool(ahead) and isinstance(ahead[0], doc.Item)
    if column < _NARROWEST_WORKING or in_question:
        return None
    tall = height(figure, figure_width(figure))
    after = _fitting(ahead, column)
    while after and _leads(after[-1]):
        after.pop()
    if any(isinstance(block, doc.Figure) for block in ahead[len(after) : len(after) + 2]):
        after = _share(after, column, tall)
    before: Group = []
    filled = _height(after, column)
    for group in reversed(_groups(_fitting(behind[::-1], column)[::-1])):
        if filled + 0.5 * (more := _height(group, column)) > tall:
            break
        before[:0], filled = group, filled + more
    if filled < _LEAST_FILLED * tall:
        return None
    groups, latest = _groups([*before, *after]), len(_groups([*before, *after[:1]])) - 1
    if column < _CRAMPED and _height(groups[latest], column) > _MOST_OVERRUN * tall:
        return None
    kept = filled - _height(chain(*groups[:latest]), column)
    while latest and kept < _LEAST_KEPT * tall:
        latest -= 1
        kept += _height(groups[latest], column)
    may_wait = (
        latest + 1 < len(groups)
        and _after_data(behind[: len(behind) - len(before)])
        and _needs_no_figure(groups[latest])
    )
    return Beside(figure, groups, latest, may_wait), len(before), len(after)


def _after_data(behind: Sequence[Placed]) -> bool:
    """Whether the data would go overleaf with the figure, and so leave a wide gap."""
    for block in reversed(behind):
        if _is_data(block):
            return True
        if not (isinstance(block, doc.Heading) or _leads(block)):
            break
    return False


def _needs_no_figure(group: Group) -> bool:
    """Plain lines on the way to an answer. A sum of forces or a table is read off its figure."""
    lines = [block for block in group if not isinstance(block, doc.Paragraph)]
    return bool(lines) and all(
        isinstance(line, doc.Equation) and not line.tex[0].startswith(r"\Sigma") for line in lines
    )


def _share(blocks: Group, column: float, tall: float) -> Group:
    """No more than fills the column, which leaves the rest for the next figure."""
    taken: Group = []
    filled = 0.0
    for group in _groups(blocks):
        more = _height(group, column)
        if taken and filled + 0.45 * more > tall:
            break
        taken, filled = taken + group, filled + more
    return taken


def _inset(
    figure: doc.Figure, behind: Sequence[Placed], ahead: Sequence[doc.Block], width: float
) -> tuple[Beside, int, int] | None:
    """At the right of a question. Scenes that do not fit there stay under the wording."""
    # Scenes that share a caption stay together.
    for split in range(1 if figure.caption else len(figure.scenes)):
        side = replace(figure, scenes=figure.scenes[split:])
        column = width - figure_width(side) - GAP
        rest = [doc.Figure(figure.scenes[:split])] if split else []
        if column < _NARROWEST_WORDING or not all(fits(each, column) for each in rest):
            continue
        before = _fitting(behind[::-1], column, doc.Item)[::-1]
        after = _fitting(ahead, column, doc.Item)
        # The parts stand all beside the figure or all under it, so that their marks line up.
        groups = [group for group in ([*before, *rest], after) if group]
        if groups:
            return Beside(side, groups, 0), len(before), len(after)
    return None


def _fitting(blocks: Iterable[Placed], column: float, also: type[doc.Block] = doc.Boxed) -> Group:
    """The first of the blocks, for as long as they are text that fits the column."""
    taken: Group = []
    kinds = doc.Paragraph, doc.Equation, doc.Table, also
    for block in blocks:
        if not (isinstance(block, kinds) and fits(block, column)):
            break
        taken.append(block)
    return taken


def _groups(blocks: Sequence[doc.Block]) -> list[Group]:
    groups: list[Group] = []
    for block in blocks:
        if groups and (_follows(block) or _leads(groups[-1][-1])):
            groups[-1].append(block)
        else:
            groups.append([block])
    return groups


def _leads(block: Placed) -> bool:
    return isinstance(block, (doc.Paragraph, doc.Table)) and block.leads


def _follows(block: doc.Block) -> bool:
    tied = isinstance(block, doc.Paragraph) and block.follows
    return tied or isinstance(block, (doc.Boxed, doc.Note))


def _height(blocks: Iterable[doc.Block], width: float) -> float:
    return sum([height(block, width) for block in blocks])

"""The force and the moment that one part of a section carries, or a band between two heights."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

from derive.algebra.expr import Expr, total
from derive.mechanics.case import Case
from derive.mechanics.cuts import cuts
from derive.mechanics.edges import Moments
from derive.mechanics.stress import Actions, Stresses
from problems.refusals import Misfit, Refusal
from problems.steps.section.figures import shade_in_question
from problems.steps.section.inertia_checks import is_few_rectangles
from problems.steps.section.parts import parts_named
from problems.steps.section.properties import centroid, second_moment
from problems.steps.section.slices import Slice, slices
from problems.steps.section.transformed import ratios, section_of
from problems.steps.step import Found, Where, Work, once, step
from problems.steps.stress.figures import sketch_blocks
from problems.steps.stress.loading import (
    Loading,
    is_skew,
    loading_at,
    say_axes,
    section_words,
    true_field,
)
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity, amount
from problems.worksheet.terms import collected

_MOST_PIECES = 12


class Region(NamedTuple):
    """`words` follow "the", and `mark` goes on symbols. Nothing is printed until `pieces` or
    `rest`, the remainder of the section, is called."""

    words: str
    mark: str
    levels: Sequence[float]
    pieces: Callable[[], list[Slice]]
    rest: Callable[[], list[Slice]]

    def __repr__(self) -> str:
        return f"{self.words} {self.mark}"

    def others(self) -> Region:
        return Region(f"rest, without the {self.words}", "rest", (), self.rest, self.pieces)


def _places(case: Case, where: Where) -> frozenset[int]:
    try:
        return cuts(section_of(case)).with_holes(parts_named(section_of(case), where.part))
    except Refusal:
        raise
    except ValueError as error:
        if not section_of(case).parts:
            raise
        raise Refusal(f"{str(error)[0].lower()}{str(error)[1:]}") from None


def _true_region(case: Case, where: Where) -> Moments:
    section = section_of(case)
    if bool(where.part) == bool(where.heights):
        raise Refusal("say which area is meant, by 'part' or by 'heights' but not by both.")
    if is_skew(case):
        raise Refusal("a part's share is found only for bending about the horizontal axis.")
    if not where.heights:
        return cuts(section).of_parts(_places(case, where))
    band, (low, high) = cuts(section), (height.value for height in where.heights)
    if not -band.close <= low < high - band.close <= section.bounds.depth:
        raise Misfit("'heights' must be a lower and then a higher level within the section.")
    found = band.band(section.level(low), section.level(high))
    if not found[0] > 0:
        raise Misfit("there is no material between those heights. Move them.")
    return found


def _region(work: Work, where: Where) -> Region:
    section = work.section.numeric
    if where.heights:
        low, high = where.heights
        words = f"area from {amount(low)} to {amount(high)} above the bottom face"

        def outside() -> list[Slice]:
            return slices(work, high=low) + slices(work, low=high)

        levels = [section.level(height.value) for height in where.heights]
        return Region(words, "A", levels, partial(slices, work, low, high), outside)
    places = _places(work.case, where)
    parts = [section.parts[place] for place in sorted(places)]
    if not any(part.hole for part in parts):
        shade_in_question(work, [part.shape for part in parts])
    initial, rest = where.part.split()[-1][0].lower(), set(range(len(section.parts))) - places
    inside, others = (partial(slices, work, parts=each) for each in (places, rest))
    mark = initial if "a" <= initial <= "z" else "A"
    return Region(where.part, mark, parts[0].shape.bounds[1::2], inside, others)


class _Placed(NamedTuple):
    """A piece, with its area, the y of its centroid and the modular ratio of its material."""

    piece: Slice
    mark: str
    A: Quantity
    y: Quantity
    m: Quantity | None

    def real(self, value: Expr) -> Expr:
        return self.m * value if self.m else value


@once("section")
def _placed(work: Work, region: Region) -> list[_Placed]:
    p, ybar, found = work.p, centroid(work, 1), []
    if len(pieces := region.pieces()) > _MOST_PIECES:
        raise Refusal(f"that area has over {_MOST_PIECES} pieces. Ask about a smaller one.")
    say_axes(work)
    for number, piece in enumerate(pieces, 1):
        mark = f"{region.mark}_{number}" if pieces[1:] else region.mark
        why = f"Find the area of the {piece.name} and the $y$ of its own centroid."
        why += " What is taken away counts as negative." if piece.count < 0 else ""
        A = work.line(f"A_{mark}", piece.times(piece.A), why)
        y = work.line(f"y_{mark}", collected(p.above(piece.Y - ybar)), unit="mm")
        found.append(_Placed(piece, mark, A, y, ratios(work).get(piece.material)))
    return found


def _differs_from_modulus(work: Work, field: Stresses) -> bool:
    """Whether the top face's stress prints differently by I and by a given modulus."""
    section = field.section
    if not (section.given.section_modulus and field.moment):
        return False
    both = field.per_y * section.distance_to("top"), field.moment / section.modulus("top")
    return len({work.p.label(abs(stress), "MPa") for stress in both}) > 1


def _sketch(work: Work, loading: Loading, region: Region) -> None:
    drawn = work.p.worked.setdefault(("regions drawn", work.section), set())
    if repr(loading) not in drawn and loading.field.M_x:
        drawn.add(repr(loading))
        sketch_blocks(work.p, {"Stress": loading.exact}, region.levels)
        if _differs_from_modulus(work, loading.exact):
            work.p.say(
                "These stresses come from the second moment. It is rounded separately from the "
                "section modulus, so the two may give slightly different stresses at a face."
            )


@once("section", "actions")
def _force(work: Work, loading: Loading, region: Region) -> Quantity:
    why = "Stress varies linearly, so its mean over an area is its value at that area's centroid."
    terms, pieces = [], _placed(work, region)
    for each in pieces:
        stress, name = each.real(loading.field.at(0, each.y)), f"sigma_{each.mark}{loading.suffix}"
        sigma = work.line(name, stress, why if work.first_time("mean stress") else "", unit="MPa")
        terms.append(sigma * each.A)
    F = work.line(f"F_{region.mark}{loading.suffix}", total(terms), unit="kN")
    d, y = pieces[0].piece.d, pieces[0].y
    if d and y.value and not (pieces[1:] or loading.field.axial):
        advice = "Only the outer edge carries that stress; the rest of the area carries less."
        edge = y + d / 2 if y.value > 0 else y - d / 2
        work.slip(F, F * edge / y, "Using the greatest stress for the whole area", advice)
    work.slip(F, -F, "Mixing up tension and compression")
    return F


@once("section", "actions")
def _share_of_I(work: Work, region: Region) -> Quantity:
    terms, own = [], []
    for each in _placed(work, region):
        I_G = each.piece.times(each.piece.I_G)
        terms.append(each.real(work.p.use("parallel-axis/I", I_G=I_G, A=each.A, h=each.y)))
        own.append(each.real(I_G))
    why = (
        "A strip's force and its lever arm both grow with $y$. So an area carries moment in "
        "proportion to its second moment about the neutral axis."
    )
    I_A = work.line(f"I_{region.mark}", total(terms), why if work.first_time("share") else "")
    advice = "It must be moved to the neutral axis of the whole section."
    work.slip(I_A, total(own), "Using the area's second moment about its own centroid", advice)
    return I_A


@once("section", "actions")
def _moment(work: Work, loading: Loading, region: Region, size: bool) -> Quantity:
    M, I_A = cast(Quantity, loading.field.M_x), _share_of_I(work, region)
    known = {"M": abs(M) if size and M.value < 0 else M, "I": loading.field.inertia.I_x}
    share = work.p.use("partial-area-force/share", I_A=I_A, **known)
    return work.line(f"M_{region.mark}{loading.suffix}", share, unit="kN*m")


def _has_rest(work: Work, region: Region) -> bool:
    """Whether the rest is a few rectangles that make up the section's own properties."""
    return is_few_rectangles(work) and not work.section.is_given and 0 < len(region.rest()) <= 3


def _check_by_edges(work: Work, loading: Loading, region: Region, F: Quantity) -> None:
    pieces, forces = _placed(work, region), []
    if pieces[3:] or not all(each.piece.d for each in pieces):
        return _check_as_one(work, loading, pieces, F)
    work.p.say("The mean stress on a rectangle is also the mean of those at its two edges.")
    for each in pieces:
        half, edges = cast(Expr, each.piece.d) / 2, []
        for edge, way in (("upper", work.p.above), ("lower", work.p.below)):
            stress = each.real(loading.field.at(0, collected(each.y + way(half))))
            edges.append(work.line(f"sigma_{each.mark}_{edge}", stress, unit="MPa"))
        forces.append(total(edges) / 2 * each.A)
    work.p.agree(work.line("Fprime", total(forces), unit="kN"), F, "This is the same force.")


def _check_as_one(work: Work, loading: Loading, pieces: Sequence[_Placed], F: Quantity) -> None:
    why = "Take the area as a whole, by its first moment about the section's centroid."
    Q = work.line("Qprime", total(each.real(each.A) * each.y for each in pieces), why, unit="mm**3")
    force = loading.field.bending(0, Q)
    if axial := loading.field.axial:
        force += axial[0] * total(each.real(each.A) for each in pieces) / axial[1]
    work.p.agree(work.line("Fprime", pruned(force), unit="kN"), F, "This is the same force.")


def _check_force(work: Work, loading: Loading, region: Region, F: Quantity) -> None:
    N = loading.field.axial[0] if loading.field.axial else None
    if not _has_rest(work, region):
        return _check_by_edges(work, loading, region, F)
    work.p.say("The forces on the whole section must balance, so find the force on the rest of it.")
    rest = _force(work, loading, region.others())
    if N:
        return work.p.agree(work.line("Nprime", F + rest), N, "This is the axial force.")
    work.p.agree(rest, -F, f"This is equal and opposite to {F:s}.")


def _check_moment(work: Work, loading: Loading, region: Region, carried: Expr, size: bool) -> None:
    M = cast(Quantity, loading.field.M_x)
    if not _has_rest(work, region):
        known = {"I": loading.field.inertia.I_x, "I_A": _share_of_I(work, region)}
        whole = work.p.use("partial-area-force/share", M_p=carried, **known)
        again = work.line("Mprime", whole, "Scale it up to the whole section.", unit="kN*m")
        return work.p.agree(again, abs(M) if size else M, "This is the whole moment.")
    work.p.say("The rest of the section must carry the rest of the moment.")
    rest = _moment(work, loading, region.others(), size)
    whole = work.line("Mprime", carried + rest, unit="kN*m")
    work.p.agree(whole, abs(M) if size else M, "Together they make up the whole moment.")


def _true_force(case: Case, where: Where) -> float:
    field, region = true_field(case, where), _true_region(case, where)
    force, noise = field.force_on(region), 1e-12 * field.per_y * field.section.bounds.depth
    return force if abs(force) > abs(noise * region[0]) else 0.0


@step(
    "force_on",
    "force",
    "Force",
    true=_true_force,
    needs="section loading",
    takes="part heights at side",
    marks=3,
    hint="The force on an area is that area times the stress at its own centroid.",
)
def force_on(work: Work, where: Where) -> Found:
    loading, region = loading_at(work, where), _region(work, where)
    _sketch(work, loading, region)
    F, label = _force(work, loading, region), f"force on the {region.words}"
    # A force that is zero by symmetry has nothing to be compared with.
    testable = _true_force(work.case, where) or (loading.field.axial and _has_rest(work, region))
    check = partial(_check_force, work, loading, region, F) if testable else None
    return Found(F, label + section_words(work, where), "taking tension as positive", check)


def _true_moment(case: Case, where: Where) -> float:
    region, field = _true_region(case, where), true_field(case, where)
    if field.direct:
        raise Refusal("a part's moment is found only where there is no axial force.")
    if not field.per_y:
        raise Misfit("there is no bending moment there to be shared. Choose another place.")
    return field.moment_on(region)


def _carried(size: bool, work: Work, where: Where) -> Found:
    loading, region = loading_at(work, where), _region(work, where)
    _sketch(work, loading, region)
    M, label = _moment(work, loading, region, size), f"moment carried by the {region.words}"
    label = (f"size of the {label}" if size else label) + section_words(work, where)
    check = partial(_check_moment, work, loading, region, M, size)
    return Found(M, label, "" if size else "taking sagging as positive", check)


_SHARE_HINT = "An area carries moment in proportion to its second moment about the neutral axis."
moment_on, moment_size_on = (
    step(
        name,
        "moment",
        "Share of the moment",
        true=true,
        needs="section loading",
        takes="part heights at side",
        hint=_SHARE_HINT,
    )(partial(_carried, size))
    for name, size, true in (
        ("moment_on", False, _true_moment),
        ("moment_size_on", True, lambda case, where: abs(_true_moment(case, where))),
    )
)


@step(
    "moment_share",
    "number",
    "Share of the moment",
    true=lambda case, where: _true_moment(case, where) / (true_field(case, where).moment or 1),
    needs="loading section",
    takes="part heights at side",
    marks=1,
    hint=_SHARE_HINT,
)
def moment_share(work: Work, where: Where) -> Found:
    loading, region = loading_at(work, where), _region(work, where)
    M, I_A = cast(Quantity, loading.field.M_x), _share_of_I(work, region)
    why = "Its share $r$ of the moment is its share of the second moment."
    r = work.line("r", I_A / loading.field.inertia.I_x, why, unit="percent")
    check = partial(_check_moment, work, loading, region, r * (abs(M) if M.value < 0 else M), True)
    return Found(r, f"share of the moment carried by the {region.words}", "", check)


def _true_share_unloaded(case: Case, where: Where) -> float:
    return _true_moment(replace(case, actions=Actions(1)), where)


def _share_unloaded(work: Work, where: Where) -> Found:
    """The share is the same for any moment, so none need be given."""
    region, I = _region(work, where), second_moment(work)
    why = "Its share $r$ of any moment is its share of the second moment."
    r = work.line("r", _share_of_I(work, region) / I, why, unit="percent")

    def check() -> None:
        if not _has_rest(work, region):
            why = "Scale the area's second moment up to the whole section."
            whole = work.line("Iprime", _share_of_I(work, region) / r, why, unit="mm**4")
            return work.p.agree(whole, I, "This is the section's second moment.")
        work.p.say("The rest of the section must make up the rest of the second moment.")
        whole = work.line("Iprime", r * I + _share_of_I(work, region.others()), unit="mm**4")
        work.p.agree(whole, I, "Together they make up the whole of it.")

    return Found(r, f"share of a bending moment carried by the {region.words}", "", check)


share_unloaded = moment_share._replace(
    work=_share_unloaded,
    true=_true_share_unloaded,
    needs=("no loading", "section"),
    takes=("part", "heights"),
)

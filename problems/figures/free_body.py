"""A beam with its supports taken away, whole or cut in two."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from math import pi, radians
from typing import Literal

from derive.mechanics.beam import Beam, Couple, DistributedLoad
from problems.figures.beam_view import (
    COUPLE,
    HALF,
    BeamView,
    Labelled,
    LoadLabel,
    chain_through,
    labelled,
    stations,
)
from problems.figures.dimensions import Formatter
from problems.figures.member import draw_hinges, draw_member, label_member, steps
from problems.figures.scene import Pen, Scene

_WIDTH = 180.0
_LEAST_WIDTH = 70.0  # of a cut piece, which is enlarged if it would be shorter
_ROOM = 42.0  # wanted for each dimension of a cut piece
_CLOSE = 1e-6  # as a share of the beam's length


def free_body(
    beam: Beam,
    labels: Sequence[LoadLabel],
    forces: Mapping[float, str],
    couples: Mapping[float, str],
    points: Mapping[float, str],
    length: Formatter,
    *,
    hinges: Sequence[str] = (),
    stretches: Sequence[str] = (),
) -> Scene:
    """The loads, an upward arrow at each of `forces` and a clockwise one at each of `couples`.

    `hinges` and `stretches` label the hinges and the lengths of one EI, from left to right.
    """
    view = BeamView(_WIDTH / beam.length, (0, _WIDTH))
    view.facts.append("Free body of the beam")
    draw_member(view, beam)
    _draw(view, labelled(beam, labels), forces, couples, points)
    draw_hinges(view, beam)
    label_member(view, beam, hinges, stretches)
    held = [*forces, *couples, *beam.hinges, *(steps(beam) if stretches else ())]
    every = [*held, *stations(beam.loads)]
    places = chain_through(
        (0, beam.length), [*every, *points], every, held, close=_CLOSE * beam.length
    )
    view.draw_chain(places, [length(b - a) for a, b in pairwise(places)])
    return view.scene()


def cut(
    beam: Beam,
    labels: Sequence[LoadLabel],
    forces: Mapping[float, str],
    couples: Mapping[float, str],
    points: Mapping[float, str],
    length: Formatter,
    at: float,
    side: Literal["left", "right"],
    keep: Literal["left", "right"] = "left",
    shear: str = "$V$",
    moment: str = "$M$",
    distance: str = "",
    *,
    intensity: Formatter | None = None,
) -> Scene:
    """The piece on one side of a cut made just `side` of `at`, with V and M in positive senses.

    `distance` replaces the number on the stretch next to the cut. A varying load loses the label
    of the end that is cut off; `intensity` words its size at the cut instead.
    """
    way, close = 1 if keep == "left" else -1, _CLOSE * beam.length  # the face looks along `way`
    # Places are measured from the cut, or an enlarged piece could lie beyond TeX's reach.
    end, inclusive = (0.0 if keep == "left" else beam.length) - at, side != keep

    def kept(x: float) -> bool:
        return way * (x - at) < (close if inclusive else -close)

    loads: list[Labelled] = []
    for load, label in labelled(beam, labels):
        if isinstance(load, DistributedLoad):
            loads += _cut_short(load, label, at, way, close, intensity)
        elif kept(load.at):
            loads.append((replace(load, at=load.at - at), label))
    forces = {x - at: label for x, label in forces.items() if kept(x)}
    couples = {x - at: label for x, label in couples.items() if kept(x)}
    points = {x - at: name for x, name in points.items() if way * (x - at) < close}

    held = [*forces, *couples, *(x - at for x in beam.hinges if kept(x))]
    every = [*held, *stations(load for load, _ in loads)]
    # The stretch that `distance` names must stay the same however the chain is thinned.
    inner = [x for x in (*every, *points) if abs(x) > close]
    last = max(inner, key=lambda x: way * x, default=end)
    places = chain_through((end, last, 0.0), [*every, *points], every, held, close=close)
    lengths = [length(b - a) for a, b in pairwise(places)]
    if distance and lengths:
        lengths[-1 if keep == "left" else 0] = distance

    scale = _WIDTH / beam.length
    if lengths:
        scale = max(scale, min(max(_LEAST_WIDTH, _ROOM * len(lengths)), _WIDTH) / abs(end))
    face = way * _stub(close, loads, forces, couples, bare=not lengths)
    view = BeamView(scale, (min(end * scale, face), max(end * scale, face)))
    view.facts.append(f"Free body of the beam to the {keep} of a cut")
    draw_member(view, beam, at)
    _draw_face(view, face, way, shear, moment)
    _draw(view, loads, forces, couples, points, face)
    draw_hinges(view, beam, at)
    if lengths:
        view.draw_chain(places, lengths)
    return view.scene()


def _cut_short(
    w: DistributedLoad,
    label: LoadLabel,
    at: float,
    way: int,
    close: float,
    intensity: Formatter | None,
) -> list[Labelled]:
    """What is left of a load on the kept piece, placed from the cut."""
    w = replace(w, start_at=w.start_at - at, end_at=w.end_at - at)
    near, far = (w.start_at, w.end_at)[::way]
    if way * near > -close:
        return []
    if way * far < close:
        return [(w, label)]
    size = w.start - (w.end - w.start) * w.start_at / (w.end_at - w.start_at)
    if w.start != w.end:
        if isinstance(label, str):  # a single label gives the peak
            label = (label, "") if abs(w.start) > abs(w.end) else ("", label)
        text = intensity(abs(size)) if intensity else ""
        label = (label[0], text) if way > 0 else (text, label[1])
    if way > 0:
        return [(DistributedLoad(w.start_at, 0, w.start, size), label)]
    return [(DistributedLoad(0, w.end_at, size, w.end), label)]


def _stub(
    close: float,
    loads: Sequence[Labelled],
    forces: Iterable[float],
    couples: Iterable[float],
    bare: bool,
) -> float:
    """How far the piece is drawn past the cut, to show that what acts just there is on it."""
    turning = [*couples, *(load.at for load, _ in loads if isinstance(load, Couple))]
    pushing = [*forces, *(load.at for load, _ in loads if not isinstance(load, DistributedLoad))]
    if bare or any(abs(x) < close for x in turning):
        return 18.0
    return 9.0 if any(abs(x) < close for x in pushing) else 0.0


def _draw_face(view: BeamView, x: float, way: int, shear: str, moment: str) -> None:
    """Positive shear turns the piece clockwise, and a sagging moment pushes on its top."""
    canvas, out, beside = view.canvas, "e" if way > 0 else "w", x + 5 * way
    canvas.line(x, -HALF - 1.5, x, HALF + 1.5, Pen(1.1))
    if shear:
        canvas.arrow(beside, 11 * way, beside, -13 * way, width=0.9)
        ends = [(beside - way, -13, "s" + out), (beside - way, 13, "n" + out)]
        canvas.place(shear, ends[::way])
        view.facts.append(f"{'downward' if way > 0 else 'upward'} shear force {shear} at the cut")
    if moment:
        middle, half = 0 if way > 0 else pi, radians(48) * way
        canvas.arc(x + 3 * way, 0, 14, middle - half, middle + half, pen=COUPLE, arrow=True)
        canvas.label(moment, x + 17.5 * way, 0, f"{out} n{out} s{out}")
        view.facts.append(f"sagging moment {moment} at the cut")
    taken = (min(beside, x + 18 * way), max(beside, x + 18 * way))
    view.above.append(taken)
    view.below.append(taken)
    view.floor = -12


def _draw(
    view: BeamView,
    loads: Sequence[Labelled],
    forces: Mapping[float, str],
    couples: Mapping[float, str],
    points: Mapping[float, str],
    face: float | None = None,
) -> None:
    view.below += [(at * view.scale - 1, at * view.scale + 1) for at in forces]
    for at, name in points.items():
        at_face = face is not None and abs(at * view.scale - face) < 0.01
        view.draw_letter(at, name, outside=not at_face, tick=True)
    view.draw_loads(loads, walls=couples)
    view.draw_reactions(forces.items())
    view.facts += [f"upward reaction {label}" for label in forces.values()]
    view.facts += [f"clockwise reaction {label}" for label in couples.values()]
    if points:
        view.facts.append("points " + ", ".join(points.values()))

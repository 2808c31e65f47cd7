"""A beam with its loads, and its free body over the shear and moment diagrams."""

from collections.abc import Callable, Mapping

from derive.mechanics.beam import Beam, Couple, Load, PointLoad, Solution
from problems.figures.beam import BeamDrawing, LoadLabel
from problems.figures.scene import Scene, collisions
from problems.working import Working

_WIDTH = 290


def loaded_beam(w: Working, beam: Beam, points: Mapping[str, float]) -> Scene:
    def draw(detail: int) -> Scene:
        labels = [_label(w, load) for load in beam.loads] if detail > 1 else []
        drawing = BeamDrawing(beam, labels, width=_WIDTH)
        if detail in (3, 1):
            drawing.points({at: name for name, at in points.items()})
        return drawing.dimensions(lambda x: w.length(x, "m")).scene()

    return _clearest(draw)


def sketch_diagrams(
    w: Working, solution: Solution, points: Mapping[str, float], beam: Beam | None = None
) -> None:
    """`beam` is what is drawn, if that is not the one solved."""
    drawn = beam or solution.beam

    def draw(detail: int) -> Scene:
        labels = [_label(w, load) for load in drawn.loads] if detail > 2 else []
        drawing = BeamDrawing(drawn, labels, width=_WIDTH)
        if detail > 1:
            drawing.points({at: name for name, at in points.items()})
        position = (lambda x: f"$x = {w.label(x, 'm')[1:]}") if detail else None
        drawing.shear(solution, lambda V: w.label(V, "kN"), position=position)
        return drawing.moment(solution, lambda M: w.label(M, "kN*m"), position=position).scene()

    caption = "Shear force $V$ and bending moment $M$. Sagging is drawn above the axis."
    w.sketch(_clearest(draw), caption=caption)


def _clearest(draw: Callable[[int], Scene]) -> Scene:
    """The drawing with the most labels that all stand clear."""
    for detail in (3, 2, 1):
        if not collisions(scene := draw(detail)):
            return scene
    return draw(0)


def _label(w: Working, load: Load) -> LoadLabel:
    if isinstance(load, PointLoad):
        return w.length(abs(load.force), "kN")
    if isinstance(load, Couple):
        return w.length(abs(load.moment), "kN*m")
    first, last = (w.length(abs(size), "kN/m") if size else "" for size in (load.start, load.end))
    return (first, last) if first and last and load.start != load.end else first or last

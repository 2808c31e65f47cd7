"""Finds which of many bounding boxes meet a given one, without trying them all."""

from collections.abc import Iterator, Sequence

from derive.mechanics.shapes import Bounds

LEAF = 8


class BoxTree:
    """Boxes halved again and again, each time along the way that they spread most."""

    def __init__(self, boxes: Sequence[Bounds], members: Sequence[int] | None = None) -> None:
        self._boxes = boxes
        self._members = range(len(boxes)) if members is None else members
        self._halves: tuple[BoxTree, ...] = ()
        if len(self._members) > LEAF:
            lefts, bottoms, rights, tops = zip(*(boxes[i] for i in self._members), strict=True)
            self._extent = Bounds(min(lefts), min(bottoms), max(rights), max(tops))
            across = _spread(lefts, rights) > _spread(bottoms, tops)
            low, high = (0, 2) if across else (1, 3)
            order = sorted(self._members, key=lambda i: boxes[i][low] + boxes[i][high])
            half = len(order) // 2
            self._halves = BoxTree(boxes, order[:half]), BoxTree(boxes, order[half:])

    def meeting(self, box: Bounds, margin: float = 0) -> Iterator[int]:
        """The places of the boxes that come within `margin` of this one."""
        left, bottom, right, top = (
            box[0] - margin,
            box[1] - margin,
            box[2] + margin,
            box[3] + margin,
        )
        pending = [self]
        while pending:
            node = pending.pop()
            if node._halves:
                b = node._extent
                if b[0] <= right and left <= b[2] and b[1] <= top and bottom <= b[3]:
                    pending += node._halves
                continue
            for i in node._members:
                b = self._boxes[i]
                if b[0] <= right and left <= b[2] and b[1] <= top and bottom <= b[3]:
                    yield i


def _spread(lows: Sequence[float], highs: Sequence[float]) -> float:
    """How many boxes of average size fit end to end in the range that these cover."""
    return (max(highs) - min(lows)) / (sum(highs) - sum(lows) or 1e-300)

"""The tables that give a built-up section's centroid and second moment of area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from derive.algebra.expr import Expr, total
from problems.problem import Problem
from problems.quantity import Quantity
from problems.working import Working


@dataclass(frozen=True)
class Piece:
    """A rectangle whose centre is `y` above the base. `count` is -1 for a void, 2 for a pair."""

    name: str
    width: Expr
    depth: Expr
    y: Expr
    count: int = 1


class SectionTable:
    """Call `centroid`, unless symmetry gives it, then `second_moment`.

    `suffix`, such as "_2", keeps the symbols of a second section in one problem apart.
    """

    area: Quantity
    own: Quantity
    transfer: Quantity
    I: Quantity

    def __init__(self, p: Working, pieces: Sequence[Piece], suffix: str = "") -> None:
        self._p, self._pieces, self._suffix = p, pieces, suffix
        self._b = self._column("b", [piece.width for piece in pieces])
        self._d = self._column("d", [piece.depth for piece in pieces])
        self.y = self._column("y", [piece.y for piece in pieces])
        self.A = self._column("A", self._of_each("rectangle/area"))
        self._tabulated = False

    def centroid(self, datum: str = "the bottom face") -> Quantity:
        p = self._p
        p.say(
            f"Take moments of area about {datum}: $y$ is the height of each part's own "
            f"centroid above it.{self._counting()}"
        )
        pairs = zip(self.A, self.y, strict=True)
        Ay = self._column("Ay", [p.use("centroid/first-moment", A=A, ybar=y) for A, y in pairs])
        self.area, moment = self._total("A", self.A), self._total("Ay", Ay)
        p.table(
            ["Part", "$b$", "$d$", "$A = bd$", "$y$", "$Ay$"],
            self._rows(self._b, self._d, self.A, self.y, Ay),
            [r"$\Sigma$", "", "", self.area, "", moment],
        )
        self._tabulated = True
        return p.line("ybar" + self._suffix, p.use("centroid/y", sum_Ay=moment, sum_A=self.area))

    def second_moment(self, axis: Expr, name: str = "I") -> Quantity:
        """About the level `axis` above the base."""
        p = self._p
        p.say(
            "Each part has its own second moment $I_G$, and adds $Ah^2$ because its centroid is "
            f"a height $h$ above the section's.{'' if self._tabulated else self._counting()}"
        )
        own = self._column("I", self._of_each("rectangle/Ixx"))
        h = self._column("h", [y - axis for y in self.y])
        pairs = zip(self.A, h, strict=True)
        moved = self._column("Ah", [p.use("parallel-axis/transfer", A=A, h=h) for A, h in pairs])
        self.own, self.transfer = self._total("I_G", own), self._total("Ah2", moved)
        sizes = [] if self._tabulated else [self._b, self._d]
        p.table(
            ["Part", *["$b$", "$d$"][: len(sizes)], "$I_G = bd^3/12$", "$A$", "$h$", "$Ah^2$"],
            self._rows(*sizes, own, self.A, h, moved),
            [r"$\Sigma$", *[""] * len(sizes), self.own, "", "", self.transfer],
        )
        self.I = p.line(name, self.own + self.transfer)
        return self.I

    def slip_no_transfer(self, p: Problem) -> None:
        advice = "Area far from the axis does most of the work."
        p.slip(self.I, self.own, "Leaving out the $Ah^2$ terms", advice)

    def _of_each(self, key: str) -> list[Expr]:
        found = []
        for piece, b, d in zip(self._pieces, self._b, self._d, strict=True):
            one = self._p.use(key, b=b, d=d)
            found.append(one if piece.count == 1 else piece.count * one)
        return found

    def _counting(self) -> str:
        counts = {piece.count for piece in self._pieces}
        void = " A void counts as negative." if min(counts) < 0 else ""
        return void + (" Equal parts at one level share a row." if max(counts) > 1 else "")

    def _column(self, name: str, exprs: Sequence[Expr]) -> list[Quantity]:
        return [self._p.cell(f"{name}_row{i}{self._suffix}", e) for i, e in enumerate(exprs, 1)]

    def _total(self, name: str, column: Sequence[Quantity]) -> Quantity:
        return self._p.cell(f"sum_{name}{self._suffix}", total(column))

    def _rows(self, *columns: Sequence[Quantity]) -> list[tuple[str | Quantity, ...]]:
        names = [p.name + (f" (× {p.count})" if p.count > 1 else "") for p in self._pieces]
        return list(zip(names, *columns, strict=True))

"""What fixes an unknown: a result with a stated value, or with a limit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from derive.algebra.expr import Expr
from problems.worksheet.pruning import pruned
from problems.worksheet.quantity import Quantity


class Condition(NamedTuple):
    """A result that `equals` a value, or whose size may not pass it.

    An allowable stress has a `sign`, since it limits only tension (1) or only compression (−1).
    `true` is the result by the mechanics, once the unknowns have their values. The value may
    be another `result`, such as the plastic moment.
    """

    find: str
    where: Mapping[str, Any]
    value: Expr
    equals: bool
    true: float
    sign: int = 0
    result: str = ""
    in_text: bool = False  # the author's own words state it

    @property
    def use(self) -> float:
        """The share of the limit that is reached."""
        return (self.sign * self.true if self.sign else abs(self.true)) / self.value.value

    @property
    def is_bending(self) -> bool:
        """Whether it is an allowable tension or compression."""
        return bool(self.sign) and self.find in ("stress_max", "stress_min")

    @property
    def is_one_given(self) -> bool:
        """If not, as with 0 or L/360, a text could show all its values and still leave it out."""
        return isinstance(self.value, Quantity) and bool(self.value.value) and not self.result

    @property
    def has_own_data(self) -> bool:
        """Whether it rests on values that only its own wording states."""
        return "spacing" in self.where or "fastener" in self.where

    @property
    def target(self) -> Expr:
        return self.value if self.equals or self.true > 0 else pruned(-self.value)

    def use_by(self, found: Quantity) -> Expr:
        """As `use`, but from the worked line."""
        return (self.sign * found if self.sign else abs(found)) / self.value

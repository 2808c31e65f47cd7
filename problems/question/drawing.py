"""Where a problem gets its givens and choices: drawn, fixed by a sheet, or stored."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Any, Literal

from derive.algebra.expr import Expr, Operand
from derive.convention import Convention
from derive.record import record
from problems.page.numbers import last_place, rounded
from problems.page.units import KIPS, POUNDS, Unit
from problems.page.units import unit as named_unit
from problems.question.sampling import Fixed, Imperfect, Offer, Rejected, Source, sizes
from problems.refusals import Misfit
from problems.worksheet.quantity import Quantity
from problems.worksheet.working import Working

Units = Literal["si", "us"]
_SHARES = 9


@record
class Stored:
    """Values to use in place of drawing: a manifest's `parameters` and `choices`.

    Marking needs the working alone, and then the problem is not `illustrated`. It goes by the
    stored key, so only for multiple choice must the problem be `keyed`, with tolerances and slips.
    """

    parameters: Mapping[str, Mapping[str, Any]]
    choices: Mapping[str, str] = field(default_factory=dict)
    illustrated: bool = True
    keyed: bool = True


class NotStored(LookupError):
    """The template needs a value that the stored problem does not hold."""


class Drawing(Working):
    def __init__(self, source: Source | Stored, units: Units, convention: Convention) -> None:
        super().__init__(convention, KIPS if units == "us" else {})
        self.us = units == "us"
        self.source = source
        self.illustrated = not isinstance(source, Stored) or source.illustrated
        self.parameters: dict[str, Quantity] = {}
        self.choices: dict[str, str] = {}
        self.fussy = False  # whether `prefer` may reject the draw
        self.lenient = False  # whether a key that is less than ideal is better than none

    def in_pounds(self) -> None:
        """In a US problem, print results in lb and psi, not kip and ksi."""
        if self.us:
            self.units = dict(POUNDS)

    def choose(
        self, name: str, options: Sequence[str] | Mapping[str, object], *, earlier: str = ""
    ) -> str:
        """One of the options, each equally often however many draws are then rejected.

        `earlier` serves a manifest that was stored before the template had this choice.
        """
        names = list(options)
        if earlier and isinstance(self.source, Stored) and name not in self.source.choices:
            return earlier
        if not isinstance(self.source, Stored):
            self.choices[name] = names[self.source.index(len(names), kept_as=name)]
            if isinstance(self.source, Fixed):
                self.choices[name] = self.source.option(name, names, self.choices[name])
        elif self.source.choices.get(name) in names:
            self.choices[name] = self.source.choices[name]
        else:
            raise NotStored(f"the choice '{name}', one of {', '.join(names)}")
        return self.choices[name]

    def draw(
        self,
        name: str,
        meaning: str,
        si: str,
        us: str = "",
        *,
        between: tuple[Operand, Operand] | None = None,
        symbol: str = "",
    ) -> Quantity:
        """A given from "100 to 200 by 25 mm" or "10, 12, 16 mm", perhaps only `between` bounds.

        It is stored as `name`, and printed so too unless it has a `symbol`.
        """
        found = self.pick(name, meaning, *sizes(us if self.us and us else si), between=between)
        if symbol:
            del self.quantities[name]
            found = Quantity(symbol, found.value, found.unit, meaning=meaning)
            self.parameters[name] = self.datum(found)
        return found

    def pick(
        self,
        name: str,
        meaning: str,
        numbers: Sequence[float],
        unit: Unit,
        *,
        between: tuple[Operand, Operand] | None = None,
    ) -> Quantity:
        if isinstance(self.source, Stored):
            return self._stored(self.source, name, meaning, unit, positive=min(numbers) > 0)
        if (
            fixed := self._fixed(name, Offer(meaning, numbers, unit), min(numbers) > 0)
        ) is not None:
            low, high = map(size_of, between or (fixed, fixed))
            within = low - 1e-9 * abs(low) <= fixed.value <= high + 1e-9 * abs(high)
            self.require(within, f"{name} is out of proportion to the other givens")
            return fixed
        if between:
            low, high = (size_of(bound) / unit.factor for bound in between)
            numbers = tuple(n for n in numbers if low - 1e-9 <= n <= high + 1e-9)
            self.require(bool(numbers), f"given.{name}: none of its values lies between its bounds")
        return self._parameter(name, meaning, numbers[self.source.index(len(numbers))], unit)

    def fit(
        self,
        name: str,
        meaning: str,
        to: Operand,
        unit: str,
        share: tuple[float, float] = (0.6, 0.95),
    ) -> Quantity:
        """A given that is a random share of `to`, made round: a load that suits the section."""
        shown = self.unit(unit)
        if isinstance(self.source, Stored):
            return self._stored(self.source, name, meaning, shown, positive=False)
        if (fixed := self._fixed(name, Offer(meaning, (), shown), size_of(to))) is not None:
            least, most = sorted(abs(each * size_of(to)) for each in share)
            # Rounding moves a drawn value this far past its share.
            suits = 0.95 * least <= abs(fixed.value) <= 1.05 * most
            self.require(suits, f"no sizes that it draws suit that {meaning or name}")
            return fixed
        low, high = share
        fraction = low + (high - low) * self.source.index(_SHARES) / (_SHARES - 1)
        number = fraction * size_of(to) / shown.factor
        self.require(number != 0, f"given.{name}: it comes to zero")
        step = last_place(number, 2)
        if abs(number) > 50 * step:
            step *= 5 if step != 1 else 1
        return self._parameter(name, meaning, rounded(round(number / step) * step, 3), shown)

    def _fixed(self, name: str, offer: Offer, sign: float) -> Quantity | None:
        if not isinstance(self.source, Fixed):
            return None
        if not (amount := self.source.amount(name, offer, sign)):
            return None
        self.source.index(1)  # so that the later givens are drawn as they would have been
        return self._parameter(name, offer.meaning, *amount)

    def _stored(
        self, stored: Stored, name: str, meaning: str, like: Unit, positive: bool
    ) -> Quantity:
        if name not in stored.parameters:
            raise NotStored(f"the parameter '{name}' ({meaning})")
        number, unit = stored.parameters[name]["value"], named_unit(stored.parameters[name]["unit"])
        which = f"the stored {name} ({meaning})" if meaning else f"the stored {name}"
        if unit.dimension != like.dimension:
            raise Misfit(f"{which} is in {unit.text or 'no unit'}. Give it in {like.text}.")
        if positive and number <= 0:
            raise Misfit(f"{which} is {number:g}. It must be greater than zero.")
        return self._parameter(name, meaning, number, unit)

    def _parameter(self, name: str, meaning: str, number: float, unit: Unit) -> Quantity:
        quantity = Quantity(name, number * unit.factor, unit, meaning=meaning)
        self.parameters[name] = self.datum(quantity)
        return quantity

    def require(self, sensible: bool, why: str = "") -> None:
        """Draw again unless this holds. Stored values are taken as they are."""
        if not sensible and not isinstance(self.source, Stored):
            raise Rejected(why)

    def prefer(self, ideal: bool) -> None:
        """Draw again unless this holds, but not for ever: the ranges may never allow it."""
        if not ideal and self.fussy:
            raise Imperfect

    def insist(self, ideal: bool) -> None:
        """On a fair key. An author can mend a template, but a lecturer's question must be set."""
        (self.prefer if self.lenient else self.require)(ideal)

    def require_apart(self, first: Expr, second: Expr, by: float = 0.08) -> None:
        """Draw again on a near tie, which honest rounding could decide either way."""
        a, b = abs(first.value), abs(second.value)
        self.require(abs(a - b) >= by * max(a, b))


def size_of(operand: Operand) -> float:
    return operand.value if isinstance(operand, Expr) else operand

"""Each quantity's number in each unit that it is printed in, and the conversions between them."""

from __future__ import annotations

from problems.page.units import Unit
from problems.worksheet.lines import Reading, settle
from problems.worksheet.quantity import Quantity


class Readings:
    def __init__(self) -> None:
        self.known: dict[tuple[str, Unit], Reading] = {}
        self.unprinted: list[Reading] = []  # conversions that the next line is to be preceded by
        self._settled = 0

    def of(self, quantity: Quantity) -> Reading:
        """In its own unit."""
        return self.known[quantity.name, quantity.unit]

    def add(self, reading: Reading) -> Reading:
        self.known[reading.quantity.name, reading.unit] = reading
        return reading

    def convert(self, quantity: Quantity, source: Unit, target: Unit) -> Reading:
        return self.add(Reading(quantity, target, quantity, (self.known[quantity.name, source],)))

    def renew(self, quantity: Quantity, *inputs: Reading) -> Reading:
        """Read it afresh, and forget how it read in any unit before."""
        self.known = {key: r for key, r in self.known.items() if key[0] != quantity.name}
        self._settled = 0
        return self.add(Reading(quantity, quantity.unit, quantity, inputs))

    def bring_up_to_date(self, quantity: Quantity) -> None:
        """A line that was worked in terms of an unknown gets its value when it is next needed."""
        old = self.of(quantity)
        if old.form is not quantity.form:
            self.unprinted.append(self.renew(quantity, old))

    def settled(self) -> list[Reading]:
        """The numbers that are worked out, once it is settled how many figures each shows."""
        readings = list(self.known.values())
        if self._settled != len(readings):
            settle(readings)
            self._settled = len(readings)
        return [reading for reading in readings if reading.inputs and not reading.form]

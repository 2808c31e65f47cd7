"""Ductile beams bent past first yield, until the whole section is plastic."""

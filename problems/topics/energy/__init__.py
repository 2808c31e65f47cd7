"""Strain energy, and the deflections that follow from it."""

"""Beams of two materials."""

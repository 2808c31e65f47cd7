"""Bending about two axes at once."""

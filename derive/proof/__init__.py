"""Derivations as data, and the checker. Only the checker's modules import sympy."""

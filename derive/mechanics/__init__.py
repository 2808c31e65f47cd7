"""Sections, beams and stresses: immutable values and pure functions, in N and mm."""

"""Reactions, and the diagrams of shear force and bending moment."""

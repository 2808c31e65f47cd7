"""Figures as scenes: lines and labels in points, which any output format can draw."""

"""Curvature, strain and moment: the geometry of a bent beam."""

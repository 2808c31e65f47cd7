"""Axial force with bending: eccentric loads and the kern."""

"""Beams shaped so that every section is fully stressed."""
